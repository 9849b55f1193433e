//! A long run of statements, of which only the labels are kept. The others are parsed again when they are needed.
//!
//! Their trees would take twenty times the size of the source. Filling and freeing that much memory takes longer than a
//! second parse, which another thread does while the statements are used.

use super::{
    Op, Placed, Statement,
    parser::{self, Dialect, Resume, State},
    script::SOURCE_BYTES,
};
use crate::base::{
    parallel::Threads,
    source::{FileId, Span},
};
use bytes::Bytes;

#[derive(Debug, PartialEq)]
pub struct Outline {
    pub labels: Vec<Placed>,
    text: Bytes,
    file: FileId,
    /// Where the text starts in its file.
    base: usize,
}

impl Outline {
    /// `None` if the text is short or may have an error, or if there is only one core.
    pub(super) fn of(text: Bytes, file: FileId, base: usize) -> Option<Self> {
        let threads = Threads::for_text(&text);
        let pieces = threads.pieces(&text, |_, _| true);
        if pieces.len() < 2 {
            return None;
        }
        // If no piece has an error, then no statement runs over a cut.
        let of_pieces = threads.map(&pieces, |piece| {
            // The parser counts references to its input, which threads would have to take turns at.
            let own = Bytes::copy_from_slice(&text[piece.clone()]);
            let mut labels = Vec::new();
            let is_valid = parse(own, file, base + piece.start, &mut |placed| {
                if matches!(placed.statement, Statement::Op(Op::Label(_))) {
                    labels.push(placed);
                }
            });
            (labels, is_valid)
        });
        if of_pieces.iter().any(|(_, is_valid)| !is_valid) {
            return None;
        }
        Some(Self {
            labels: of_pieces.into_iter().flat_map(|it| it.0).collect(),
            text,
            file,
            base,
        })
    }

    /// Goes through all statements, the labels included.
    pub fn each_statement(&self, each: impl FnMut(&Placed)) {
        Threads::for_text(&self.text).pipe(
            |pass| parse(self.text.clone(), self.file, self.base, pass),
            each,
        );
    }
}

/// Returns whether it has got to the end without an error.
fn parse(text: Bytes, file: FileId, base: usize, each: &mut dyn FnMut(Placed)) -> bool {
    let state = State {
        file,
        base,
        ..State::default()
    };
    let mut is_valid = true;
    parser::statements(
        Dialect::Symbolic,
        text,
        0,
        state,
        |range, parsed| match parsed {
            Ok(statement) if range.len() <= SOURCE_BYTES => {
                let span = Span::new(file, base + range.start..base + range.end);
                each(Placed { span, statement });
                Resume::At(range.end)
            }
            _ => {
                is_valid = false;
                Resume::Stop
            }
        },
    );
    is_valid
}
