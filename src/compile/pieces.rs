//! Reads a long record file on several cores.
//!
//! Each piece is read as a file of its own. If none has a finding, then no statement runs over a cut, and together they
//! are what reading the whole gives.

use crate::{
    base::{
        parallel,
        source::{File, FileId, Sources, Span},
    },
    compile::{program::Program, record_file},
    terminal::Target,
};
use std::ops::Range;

/// `None` if the file has to be read as a whole.
pub fn read(id: FileId, file: &File, target: &Target) -> Option<Program> {
    // Data records are compared with their neighbours, so no cut is beside one.
    let are_loaded =
        |before: &[u8], line: &[u8]| before.starts_with(b"D") && line.starts_with(b"D");
    let pieces = parallel::pieces(file.text.as_bytes(), are_loaded);
    if pieces.len() < 2 {
        return None;
    }
    let mut read = parallel::map(&pieces, |piece| read_piece(id, file, piece, target)).into_iter();
    let mut program = read.next()??;
    for later in read {
        program.append(later?);
    }
    Some(program)
}

fn read_piece(id: FileId, whole: &File, piece: Range<usize>, target: &Target) -> Option<Program> {
    let mut apart = Sources::default();
    let own = apart.add("", whole.text[piece.clone()].into());
    let (mut program, found) = record_file::read(id, apart.file(own), target, &mut |_, _| {});
    if !found.is_empty() {
        return None;
    }
    let records = program.records.iter_mut().map(|record| &mut record.span);
    for Span { start, end, .. } in records.chain(&mut program.origins) {
        *start += piece.start as u32;
        *end += piece.start as u32;
    }
    Some(program)
}
