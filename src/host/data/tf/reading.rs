//! Finds out what TF holds, by reading only the parts in which a guess is wrong.

use super::{
    CLEARED,
    checksums::{Checksum, RESULT_BYTES},
    part,
    writing::{run_all, write_all},
};
use crate::{
    compile::program::Table,
    host::{
        Fault, Session,
        read::{text, unreadable},
    },
};
use std::{collections::BTreeMap, ops::Range};

/// A checksum costs about 130 bytes on the line, so a smaller block is not worth one.
const SMALLEST_BLOCK: usize = 400;
/// Into how many blocks one that differs is divided at most.
const MOST_PARTS: usize = 16;
/// How many rows may have come or gone in front of a block, for it still to be found in the guess.
const MOST_SHIFT: isize = 16;
/// A running program changes TF, so two readings need agree only on so much at a time.
const STEADY_BYTES: usize = 2160;

/// What some cells probably hold. Cells that are cleared are always thought of.
#[derive(Clone, Copy, Default)]
pub struct Guess<'a> {
    /// It may be longer or shorter than the cells.
    pub bytes: &'a [u8],
    /// Whole rows of this size may have moved. 0 if there are no rows.
    pub row_size: usize,
}

/// The TF of a terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tf {
    pub size: usize,
    /// Where a checksum is worked out, unless that lies within the cells that are read.
    ///
    /// Each record puts these cells back. But one that a cut has torn does not, so they must hold nothing.
    spare: usize,
}

#[derive(Debug, thiserror::Error)]
#[error("the program keeps data up to TF+{end}, but this terminal's TF has {size} bytes")]
struct BeyondTf {
    end: usize,
    size: usize,
}

impl Guess<'_> {
    /// The bytes of a block, counted from the first of `length` cells, if they are among those guessed.
    fn find(&self, block: &Range<usize>, length: usize, sum: Checksum) -> Option<Vec<u8>> {
        let mut shifts = vec![0];
        if self.row_size > 0 {
            shifts.push(self.bytes.len() as isize - length as isize);
            shifts.extend((-MOST_SHIFT..=MOST_SHIFT).map(|rows| rows * self.row_size as isize));
        }
        let starts = shifts
            .into_iter()
            .filter_map(|it| block.start.checked_add_signed(it));
        let mut candidates = starts
            .map(|start| part(self.bytes, start..start + block.len()))
            .chain([vec![CLEARED; block.len()]]);
        candidates.find(|bytes| sum.is_of(bytes))
    }
}

fn divided(block: &Range<usize>) -> Vec<Range<usize>> {
    let parts = (block.len() / SMALLEST_BLOCK).clamp(1, MOST_PARTS);
    let border = |nth: usize| block.start + block.len() * nth / parts;
    (0..parts).map(|nth| border(nth)..border(nth + 1)).collect()
}

/// Joins the blocks that touch.
fn joined(mut blocks: Vec<Range<usize>>) -> Vec<Range<usize>> {
    blocks.sort_by_key(|block| block.start);
    let runs = blocks.chunk_by(|a, b| a.end == b.start);
    runs.map(|run| run[0].start..run[run.len() - 1].end)
        .collect()
}

/// Some cells of TF. Blocks are counted from the first of them.
struct Region<'s, 'a> {
    session: &'s mut Session<'a>,
    cells: Range<usize>,
    /// All sums run up to here.
    end: usize,
}

impl Region<'_, '_> {
    fn read(&mut self, block: &Range<usize>) -> Result<Vec<u8>, Fault> {
        let start = self.cells.start;
        self.session
            .read_bulk("TF", start + block.start..start + block.end)
    }

    fn checksums(&mut self, blocks: &[Range<usize>]) -> Result<Vec<Checksum>, Fault> {
        let (length, end) = (self.end - self.cells.start, self.end);
        let mut starts: Vec<usize> = blocks.iter().flat_map(|it| [it.start, it.end]).collect();
        starts.retain(|&start| start < length);
        starts.sort_unstable();
        starts.dedup();
        let scratch = self.session.scratch()?;
        let saved = scratch.cell(2 * Checksum::DIGITS);
        let mut groups = Vec::new();
        // Two sums fit into a record.
        for pair in starts.chunks(2) {
            let mut group = format!("K,TF+{end},{saved},{RESULT_BYTES}:");
            for (nth, start) in pair.iter().enumerate() {
                let cell = |offset| scratch.cell(nth * Checksum::DIGITS + offset);
                group += &Checksum::statements(self.cells.start + start, end, cell);
            }
            group += &format!("K,{saved},TF+{end},{RESULT_BYTES}:");
            let digits = format!("{},{}", scratch.cell(0), pair.len() * Checksum::DIGITS);
            groups.push(group + &text(&digits));
        }
        let digits = self.session.query_with_scratch(&groups)?.replies.concat();
        if digits.len() != starts.len() * Checksum::DIGITS {
            return Err(unreadable());
        }
        let mut to_end = BTreeMap::from([(length, Checksum::of(&[]))]);
        for (&start, digits) in starts.iter().zip(digits.chunks(Checksum::DIGITS)) {
            // A sum that cannot be read fits nothing, so its blocks are read instead.
            to_end.insert(start, Checksum::from_digits(digits).unwrap_or_default());
        }
        let of_block =
            |it: &Range<usize>| to_end[&it.start].without(to_end[&it.end], length - it.end);
        Ok(blocks.iter().map(of_block).collect())
    }

    /// Fills in the blocks that are as guessed, and returns the others. The whole is known to differ.
    fn compare(&mut self, guess: Guess, content: &mut [u8]) -> Result<Vec<Range<usize>>, Fault> {
        let whole = 0..self.cells.len();
        if whole.len() < 2 * SMALLEST_BLOCK {
            return Ok(Vec::from([whole]));
        }
        let (mut families, mut unknown) = (vec![divided(&whole)], Vec::new());
        while !families.is_empty() {
            let mut sums = self.checksums(&families.concat())?.into_iter();
            for family in std::mem::take(&mut families) {
                let mut differing = Vec::new();
                for (block, sum) in family.iter().zip(&mut sums) {
                    match guess.find(block, content.len(), sum) {
                        Some(bytes) => content[block.clone()].copy_from_slice(&bytes),
                        None => differing.push(block.clone()),
                    }
                }
                // Where nearly all parts differ, looking closer would cost more than it saves.
                let is_hopeless = 4 * differing.len() > 3 * family.len();
                for block in differing {
                    if is_hopeless || block.len() < 2 * SMALLEST_BLOCK {
                        unknown.push(block);
                    } else {
                        families.push(divided(&block));
                    }
                }
            }
        }
        Ok(joined(unknown))
    }

    fn content(&mut self, guess: Guess) -> Result<Vec<u8>, Fault> {
        let whole = 0..self.cells.len();
        let whole_sum = self.checksums(std::slice::from_ref(&whole))?[0];
        if let Some(content) = guess.find(&whole, whole.len(), whole_sum) {
            return Ok(content);
        }
        let mut content = vec![CLEARED; whole.len()];
        let unknown = self.compare(guess, &mut content)?;
        for block in &unknown {
            content[block.clone()].copy_from_slice(&self.read(block)?);
        }
        if unknown.is_empty() || whole_sum.is_of(&content) {
            return Ok(content);
        }
        // The line or the program has changed something. This finds out where.
        for (block, sum) in unknown.iter().zip(self.checksums(&unknown)?) {
            if !sum.is_of(&content[block.clone()]) {
                let cells = self.cells.start + block.start..self.cells.start + block.end;
                content[block.clone()].copy_from_slice(&read_twice(self.session, cells)?);
            }
        }
        Ok(content)
    }
}

/// This needs no checksums, and so also serves a terminal that computes them in another way.
fn read_twice(session: &mut Session, cells: Range<usize>) -> Result<Vec<u8>, Fault> {
    let mut bytes = Vec::new();
    for start in cells.clone().step_by(STEADY_BYTES) {
        let piece = start..cells.end.min(start + STEADY_BYTES);
        bytes.extend(session.agreed(|session| session.read_bulk("TF", piece.clone()))?);
    }
    Ok(bytes)
}

impl Tf {
    /// For a TF that no program uses at the moment, or that is read whole.
    pub fn new(size: usize) -> Self {
        Self { size, spare: 0 }
    }

    /// For one whose variables end at `used`.
    pub fn in_use(size: usize, used: usize) -> Self {
        Self { size, spare: used }
    }

    /// For the first rows of a table. Behind them, the program does not look.
    pub fn for_rows(self, table: &Table, rows: usize) -> Self {
        let free_bytes = (table.capacity as usize).saturating_sub(rows) * table.row_size as usize;
        if table.count.is_some() && free_bytes >= RESULT_BYTES {
            Self::new(self.size)
        } else {
            self
        }
    }

    /// What some cells hold, proved by a checksum or a second reading.
    pub fn read(
        self,
        session: &mut Session,
        cells: Range<usize>,
        guess: Guess,
    ) -> Result<Vec<u8>, Fault> {
        if cells.end > self.size {
            let (end, size) = (cells.end, self.size);
            return Err(Fault::job(BeyondTf { end, size }));
        }
        if cells.len() < SMALLEST_BLOCK / 4 {
            return read_twice(session, cells);
        }
        let end = self.spare.max(cells.end).min(self.size - RESULT_BYTES);
        let summed = cells.start..cells.end.min(end);
        let rest = summed.end..cells.end;
        let mut bytes = Region {
            session,
            cells: summed,
            end,
        }
        .content(guess)?;
        bytes.extend(read_twice(session, rest)?);
        Ok(bytes)
    }

    /// Writes cells at which the program does not look meanwhile, and checks them.
    pub fn write(self, session: &mut Session, offset: usize, bytes: &[u8]) -> Result<(), Fault> {
        run_all(session, &write_all(offset, bytes))?;
        let guess = Guess { bytes, row_size: 0 };
        if self.read(session, offset..offset + bytes.len(), guess)? != bytes {
            return Err(unreadable());
        }
        Ok(())
    }
}
