//! What a statement leaves in a cell.

use super::{Bytes, Candidates, Origin, Tracer, candidates::MOST_VALUES};
use crate::{
    analysis::flow::{Extent, NodeId, constant_bytes},
    syntax::{Arithmetic, Bare, Number, Op, Piece, TextOperand},
    terminal::{Field, NUMBER_DIGITS, decimal},
};
use std::ops::Range;

/// Stands for the bytes of ER that a short result leaves alone.
const UNTOUCHED: u8 = 0xFF;

/// The number that arithmetic has left at the start of ER.
pub fn left_aligned(bytes: &Bytes) -> Option<u32> {
    decimal(bytes.split(|&byte| byte == UNTOUCHED).next()?)
}

fn joined(left: &Bytes, right: &Bytes) -> Option<Bytes> {
    Some([&left[..], &right[..]].concat())
}

/// The bytes that a short write leaves alone. If they vary, nothing tells which go with the new ones.
fn settled(kept: Candidates<Bytes>) -> Candidates<Bytes> {
    let expected = kept.all.iter().filter(|it| it.is_expected).count();
    if kept.is_open || expected > 1 {
        return kept.unexpected();
    }
    match &kept.all[..] {
        [only] => Candidates::one(only.value.clone(), Origin::Constant),
        _ => kept,
    }
}

/// Some bytes of each number, when it is written with `width` digits.
fn digits(numbers: Candidates<u32>, width: usize, part: &Range<usize>) -> Candidates<Bytes> {
    numbers.convert(|number| {
        let text = format!("{number:0width$}");
        if text.len() > width {
            return None;
        }
        Some(text.as_bytes().get(part.clone())?.to_vec())
    })
}

impl Tracer<'_> {
    /// What a cell can hold just after a statement has run.
    pub fn after(&mut self, id: NodeId, cell: Extent) -> Candidates<Bytes> {
        let is_plain = cell.index.is_some() && cell.station.is_some();
        let Some(written) = self.graph.fixed_write(id, &cell) else {
            return Candidates::unknown();
        };
        if !self.spend(1) || written.length.is_none() || (!is_plain && cell.is_free()) {
            return Candidates::unknown();
        }
        let (outer, inner) = (written.bytes(), cell.bytes());
        let shared = inner.start.max(outer.start)..inner.end.min(outer.end);
        let part = shared.start - outer.start..shared.end - outer.start;
        let mut values = self.stored(id, &written, part);
        if inner.start < shared.start {
            let kept = self.before(id, cell.part(inner.start..shared.start));
            values = settled(kept).combine(&values, joined);
        }
        if shared.end < inner.end {
            let kept = self.before(id, cell.part(shared.end..inner.end));
            values = values.combine(&settled(kept), joined);
        }
        values
    }

    /// A part of the bytes that a statement writes.
    fn stored(&mut self, id: NodeId, written: &Extent, part: Range<usize>) -> Candidates<Bytes> {
        let width = written.bytes().len();
        match &self.graph.op(id) {
            Op::Copy { from, length, .. }
                if length.as_ref().is_none_or(|it| it.constant().is_some()) =>
            {
                self.text(from, part, id)
            }
            Op::Fill { with, .. } => match constant_bytes(with).as_deref() {
                Some(&[fill]) => Candidates::one(vec![fill; part.len()], Origin::Stored(id)),
                _ => Candidates::unknown(),
            },
            Op::Count { low, high, .. } => digits(counted(id, low, high), width, &part),
            Op::Arithmetic {
                kind,
                left,
                right,
                into,
                ..
            } => {
                let results = self.calculated(id, *kind, left, right);
                match into {
                    Some(into) if into.field() == Some(written.field) => {
                        digits(results, width, &part)
                    }
                    None if written.field == Field::Result => results.convert(|result| {
                        let mut text = result.to_string().into_bytes();
                        text.resize(NUMBER_DIGITS, UNTOUCHED);
                        Some(text.get(part.clone())?.to_vec())
                    }),
                    _ => Candidates::unknown(),
                }
            }
            Op::Bare(Bare::Align) => {
                let results = self.before(id, Extent::whole(Field::Result, 0));
                digits(results.convert(left_aligned), NUMBER_DIGITS, &part)
            }
            _ => Candidates::unknown(),
        }
    }

    fn calculated(
        &mut self,
        id: NodeId,
        kind: Arithmetic,
        left: &Number,
        right: &Number,
    ) -> Candidates<u32> {
        let (left, right) = (self.number(left, id), self.number(right, id));
        let mut results = left.combine(&right, |&left, &right| match kind {
            Arithmetic::Add => left.checked_add(right),
            Arithmetic::Subtract => Some(left.abs_diff(right)),
            Arithmetic::Multiply => left.checked_mul(right),
            Arithmetic::Divide => left.checked_div(right),
        });
        for result in &mut results.all {
            if result.origin == Origin::Constant {
                result.origin = Origin::Stored(id);
            }
        }
        // Most often the cell counts itself up, and these are only its first few values.
        if results.is_open {
            return results.unexpected();
        }
        results
    }

    /// A part of the text that a statement reads.
    fn text(&mut self, source: &TextOperand, part: Range<usize>, at: NodeId) -> Candidates<Bytes> {
        match source {
            TextOperand::Constant(constant) => match constant.bytes.get(part) {
                Some(bytes) => Candidates::one(bytes.to_vec(), Origin::Stored(at)),
                None => Candidates::unknown(),
            },
            TextOperand::Place(place) => self.content(place, part, at),
            TextOperand::Join(pieces) => self.joined_text(pieces, part, at),
            TextOperand::Symbol(_) => Candidates::unknown(),
        }
    }

    fn joined_text(
        &mut self,
        pieces: &[Piece],
        part: Range<usize>,
        at: NodeId,
    ) -> Candidates<Bytes> {
        let (mut values, mut start) = (Candidates::one(Vec::new(), Origin::Constant), 0);
        for piece in pieces {
            if start >= part.end {
                break;
            }
            let Some(length) = self.graph.length_of(piece) else {
                return Candidates::unknown();
            };
            let own = part.start.saturating_sub(start)..length.min(part.end - start);
            if !own.is_empty() {
                let text = self.text(&piece.source, own, at);
                values = values.combine(&text, joined);
            }
            start += length;
        }
        values
    }
}

/// The values of a counter. One that may run up to all nines is usually put back long before.
fn counted(id: NodeId, low: &Number, high: &Number) -> Candidates<u32> {
    let (Some(low), Some(high)) = (low.constant(), high.constant()) else {
        return Candidates::unknown();
    };
    if high.saturating_sub(low) as usize >= MOST_VALUES {
        return Candidates::unknown();
    }
    let mut values = Candidates::none();
    for value in low..=high {
        values.add(value, Origin::Stored(id), !matches!(high, 9 | 99));
    }
    values
}
