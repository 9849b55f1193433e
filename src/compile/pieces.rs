//! Reads a long record file on several cores.
//!
//! Each piece is read as if it were a file of its own. If none has a finding, then no statement runs over a cut, and
//! together they are what reading the whole gives.

use crate::{
    base::{
        parallel::Threads,
        source::{File, FileId},
    },
    compile::{program::Program, record_file},
    terminal::Target,
};

/// `None` if the file has to be read as a whole.
pub fn read(id: FileId, file: &File, target: &Target) -> Option<Program> {
    // Data records are compared with their neighbours, so no cut is beside one.
    let are_loaded =
        |before: &[u8], line: &[u8]| before.starts_with(b"D") && line.starts_with(b"D");
    let threads = Threads::for_text(file.text.as_bytes());
    let pieces = threads.pieces(file.text.as_bytes(), are_loaded);
    if pieces.len() < 2 {
        return None;
    }
    let read = threads.map(&pieces, |piece| {
        record_file::read_lines(id, file, piece.clone(), target, &mut |_, _| {})
    });
    let records = read.iter().map(|(piece, _)| piece.records.len()).sum();
    let origins = read.iter().map(|(piece, _)| piece.origins.len()).sum();
    let mut program = Program::of_records(
        target,
        Vec::with_capacity(records),
        Vec::with_capacity(origins),
    );
    for (piece, found) in read {
        if !found.is_empty() {
            return None;
        }
        program.append(piece);
    }
    Some(program)
}
