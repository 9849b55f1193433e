//! The values of numbers, and of places whose offset is computed, such as the entries of a jump table.

use super::{Bytes, Candidates, Origin, Tracer, stores::left_aligned};
use crate::{
    analysis::flow::{Extent, NodeId, constant_bytes},
    syntax::{Content, Number, Op, Place},
    terminal::{Field, NUMBER_DIGITS, decimal},
};
use std::ops::Range;

/// Whether this is `(ER,(EZ))`: all the digits of the last result.
fn is_last_result(Content { place, length }: &Content) -> bool {
    let is_whole =
        |place: &Place, field| place.field() == Some(field) && place.constant_offset() == Some(0);
    is_whole(place, Field::Result)
        && matches!(length, Some(Number::Content(it)) if is_whole(&it.place, Field::ResultLength))
}

impl Tracer<'_> {
    /// What a number of a statement can be.
    pub fn number(&mut self, number: &Number, at: NodeId) -> Candidates<u32> {
        if let Some(value) = number.constant() {
            return Candidates::one(value, Origin::Constant);
        }
        let values = match number {
            Number::Sum(sum) => {
                let mut total = Candidates::one(0u32, Origin::Constant);
                for term in &sum.terms {
                    let term = self.number(term, at);
                    total = total.combine(&term, |left, right| left.checked_add(*right));
                }
                total
            }
            Number::Content(content) if is_last_result(content) => {
                let results = self.before(at, Extent::whole(Field::Result, 0));
                results.convert(left_aligned)
            }
            Number::Content(content) => match self.graph.digits_of(content) {
                Some(length @ 1..=NUMBER_DIGITS) => {
                    let texts = self.content(&content.place, 0..length, at);
                    texts.convert(|digits| decimal(digits))
                }
                _ => Candidates::unknown(),
            },
            _ => Candidates::unknown(),
        };
        self.spend(values.all.len());
        values
    }

    /// What some bytes, counted from a place, can be.
    pub(super) fn content(
        &mut self,
        place: &Place,
        part: Range<usize>,
        at: NodeId,
    ) -> Candidates<Bytes> {
        let Some(start) = self.graph.extent_of(place) else {
            return Candidates::unknown();
        };
        let cell_at = |offset: u32| {
            let offset = offset as usize;
            start.part(offset + part.start..offset + part.end)
        };
        if start.index.is_none() || start.station.is_none() {
            return Candidates::unknown();
        }
        if !start.is_computed {
            return self.before(at, cell_at(start.offset));
        }
        let (Some(offset), true) = (&place.offset, start.is_free()) else {
            return Candidates::unknown();
        };
        let mut offsets = self.number(offset, at);
        if offsets.is_open {
            return self.constant_table(cell_at(start.offset));
        }
        offsets.all.sort_by_key(|it| it.value);
        self.entries(offsets.convert(|&offset| Some(cell_at(offset))), at)
    }

    /// What a table holds at these cells, which come in their order.
    fn entries(&mut self, cells: Candidates<Extent>, at: NodeId) -> Candidates<Bytes> {
        let (mut values, mut unwritten) = (Candidates::none(), Vec::new());
        // The entries up to the first gap are meant to be used, whatever is known of the index.
        let (mut has_begun, mut has_ended) = (false, false);
        for cell in cells.all {
            let Some(writes) = self.writes_to(cell.value) else {
                return Candidates::unknown();
            };
            let is_filled = |it: &(NodeId, Extent)| matches!(self.graph.op(it.0), Op::Fill { .. });
            if writes.iter().all(is_filled) {
                has_ended = has_begun;
                unwritten.push(cell);
                continue;
            }
            has_begun = true;
            let entry = self.before(at, cell.value);
            let is_meant = cell.is_expected || !has_ended;
            values.merge(if is_meant { entry } else { entry.unexpected() });
        }
        if !has_begun {
            // The host fills it, or a loop does.
            return Candidates::unknown();
        }
        if let Some(cell) = unwritten.into_iter().find(|it| it.is_expected) {
            let zeros = vec![b'0'; cell.value.bytes().len()];
            values.add(zeros, Origin::PastTable(cell.value), true);
        }
        values
    }

    /// Where the index is not known: the entries of a constant that is all digits, and begins at the table's start.
    fn constant_table(&mut self, first: Extent) -> Candidates<Bytes> {
        let (mut values, width) = (Candidates::unknown(), first.bytes().len());
        for (id, written) in self.writes_to(first).unwrap_or_default() {
            let Op::Copy { from, .. } = self.graph.op(id) else {
                continue;
            };
            let text = constant_bytes(&from).unwrap_or_default();
            let is_table = written.offset == first.offset
                && text.len() > width
                && text.len().is_multiple_of(width)
                && text.iter().all(u8::is_ascii_digit);
            if !is_table || !self.spend(text.len()) {
                continue;
            }
            for entry in text.chunks(width) {
                values.add(
                    entry.to_vec(),
                    Origin::Stored(id),
                    decimal(entry) != Some(0),
                );
            }
        }
        values
    }
}
