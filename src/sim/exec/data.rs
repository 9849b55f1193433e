//! Copying, filling, converting and searching.

use super::{
    arithmetic::{big_endian, low_bytes},
    operands::TextValue,
};
use crate::{
    sim::{Terminal, Trap, display::Live, memory::Cells, require},
    syntax::{Number, Place, Search, SearchMode, TextOperand},
    terminal::{Conversion, FILL_BYTES, Field, Quirk, error},
};
use std::borrow::Cow;

/// The figure of [`Quirk::ShortCodeCopies`].
const SHORT_CODE_COPY: usize = 255;

impl Terminal {
    pub(super) fn copy(
        &mut self,
        from: &TextOperand,
        into: &Place,
        length: &Option<Number>,
    ) -> Result<(), Trap> {
        let (text, cells) = (self.text(from)?, self.place(into)?);
        let (possible, wanted) = (text.len().min(cells.len()), self.optional(length)?);
        if wanted.is_some_and(|wanted| wanted > possible) {
            self.starred(error::COPY_TOO_LONG)?;
        }
        let mut cells = cells.first(wanted.unwrap_or(usize::MAX).min(possible));
        match text {
            TextValue::Bytes(bytes) => self.store(cells, &bytes)?,
            TextValue::Cells(from)
                if self.memory.slot(from).inert && self.memory.slot(cells).inert =>
            {
                self.memory.copy(from, cells)
            }
            TextValue::Cells(from) => {
                self.readable(from.first(cells.len()))?;
                let is_code = self.memory.slot(from).field == Field::Program;
                if is_code && self.has(Quirk::ShortCodeCopies) {
                    cells = cells.first(SHORT_CODE_COPY);
                }
                let bytes = self.copied_bytes(from, cells.len()).into_owned();
                self.store(cells, &bytes)?;
                if self.memory.slot(cells).field == Field::Display {
                    self.display.latest = Some(Live::Copy { from, into: cells });
                }
            }
        }
        Ok(())
    }

    /// What `K` takes from a field. Seven bytes of TM are the hour, the minute, and am or pm (4.45).
    pub(in crate::sim) fn copied_bytes(&self, from: Cells, length: usize) -> Cow<'_, [u8]> {
        if length == 7 && from == self.memory.field(Field::Time12) {
            let time = self.memory.get(from);
            return [&time[..5], &time[8..]].concat().into();
        }
        self.shown_bytes(from.first(length)).unwrap_or_default()
    }

    /// `F` goes on into the next fields of the same name. What lies beyond those is not known, and is left alone.
    pub(super) fn fill(
        &mut self,
        place: &Place,
        count: &Number,
        with: &TextOperand,
    ) -> Result<(), Trap> {
        let (mut cells, mut left) = (self.place(place)?, self.number(count)? as usize);
        require((1..=FILL_BYTES).contains(&left), error::BAD_NUMBER)?;
        let character = self
            .bytes(&self.text(with)?, 1)?
            .first()
            .copied()
            .ok_or(error::BAD_CODE)?;
        while left > 0 {
            let part = cells.first(left);
            if self.memory.slot(part).inert {
                self.memory.get_mut(part).fill(character);
            } else {
                self.store(part, &vec![character; part.len()])?;
            }
            left -= part.len();
            match self.memory.neighbour(part) {
                Some(next) => cells = self.memory.visible(next),
                None => break,
            }
        }
        Ok(())
    }

    pub(super) fn convert(
        &mut self,
        mode: &Number,
        from: &TextOperand,
        into: &Place,
        count: &Option<Number>,
    ) -> Result<(), Trap> {
        let conversion = Conversion::of_mode(self.number(mode)?).ok_or(error::BAD_CONVERSION)?;
        let (text, cells) = (self.text(from)?, self.place(into)?);
        let possible = (text.len() / conversion.from).min(cells.len() / conversion.into);
        require(possible > 0, error::CONVERSION_TOO_SHORT)?;
        let count = self.optional(count)?.unwrap_or(usize::MAX).min(possible);
        let radix = u64::from(conversion.radix);
        let mut result = Vec::with_capacity(count * conversion.into);
        for object in self
            .bytes(&text, count * conversion.from)?
            .chunks(conversion.from)
        {
            if conversion.to_text {
                let value = big_endian(object);
                let digit =
                    |place: u32| b"0123456789ABCDEF"[(value / radix.pow(place) % radix) as usize];
                result.extend((0..conversion.into as u32).rev().map(digit));
            } else {
                let step = |value: u64, &digit: &u8| {
                    Some(value * radix + u64::from(char::from(digit).to_digit(conversion.radix)?))
                };
                let value = object.iter().try_fold(0, step).ok_or(error::BAD_NUMBER)?;
                require(value >> (8 * conversion.into) == 0, error::RESULT_TOO_LARGE)?;
                result.extend(low_bytes(value, conversion.into));
            }
        }
        self.store(cells, &result)
    }

    /// `PT`. Returns whether the key was found.
    pub(super) fn search(&mut self, search: &Search) -> Result<bool, Trap> {
        let (text, table) = (self.text(&search.key)?, self.place(&search.table)?);
        let (key_length, extra) = (
            self.number(&search.key_length)? as usize,
            self.number(&search.extra_length)? as usize,
        );
        require(key_length > 0, error::BAD_NUMBER)?;
        require(key_length <= text.len(), error::OUTSIDE_FIELD)?;
        let (step, count) = match &search.mode {
            SearchMode::Sorted(count) => (
                key_length.saturating_add(extra),
                Some(self.number(count)? as usize),
            ),
            SearchMode::Entries(count) => (key_length.saturating_add(extra), self.optional(count)?),
            SearchMode::Bytes(count) => (1, self.optional(count)?),
        };
        let ends_at_count =
            matches!(search.mode, SearchMode::Bytes(_)) && self.has(Quirk::SearchEndsAtCount);
        let searched = match count {
            None => table,
            Some(count) if ends_at_count => table.first(count),
            Some(count) => table.first(count.saturating_mul(step).saturating_add(key_length - 1)),
        };
        let (key, bytes) = (self.bytes(&text, key_length)?, self.readable(searched)?);
        let keys = bytes
            .len()
            .checked_sub(key_length)
            .map_or(0, |last| last / step + 1)
            .min(count.unwrap_or(usize::MAX));
        let key_at = |nth: usize| &bytes[nth * step..][..key_length];
        let found = match search.mode {
            SearchMode::Sorted(_) => bisect(keys, |nth| key_at(nth).cmp(&key)),
            _ => scan(bytes, &key, step, keys, count.is_none()),
        };
        let Some(entry) = found.map(|nth| table.after(nth * step)) else {
            return Ok(false);
        };
        if let TextValue::Cells(key) = text {
            let rest = self.readable(entry.part(key_length, extra))?.to_vec();
            self.store(key.after(key_length), &rest)?;
        }
        let past = if matches!(search.mode, SearchMode::Bytes(_)) {
            0
        } else {
            step
        };
        let offset = self.memory.offsets(entry).start.saturating_add(past);
        self.memory.put_number(
            self.memory.field(Field::SearchOffset),
            0,
            usize::MAX,
            offset as u32,
        );
        Ok(true)
    }
}

/// The first of `count` entries, `step` bytes apart, that starts with a key, which is not empty.
fn scan(table: &[u8], key: &[u8], step: usize, count: usize, ends_at_star: bool) -> Option<usize> {
    let last = key.len() - 1;
    for nth in 0..count {
        let start = nth * step;
        if ends_at_star && table[start] == b'*' {
            break;
        }
        // Keys are mostly numbers, which begin alike.
        if table[start + last] == key[last] && table[start..].starts_with(key) {
            return Some(nth);
        }
    }
    None
}

fn bisect(count: usize, order: impl Fn(usize) -> std::cmp::Ordering) -> Option<usize> {
    let mut range = 0..count;
    while !range.is_empty() {
        let middle = range.start.midpoint(range.end - 1);
        match order(middle) {
            std::cmp::Ordering::Equal => return Some(middle),
            std::cmp::Ordering::Less => range.start = middle + 1,
            std::cmp::Ordering::Greater => range.end = middle,
        }
    }
    None
}
