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
pub const SMALLEST_BLOCK: usize = 400;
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
    pub fn find(&self, block: &Range<usize>, length: usize, sum: Checksum) -> Option<Vec<u8>> {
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

/// Joins the blocks that touch or overlap. None may lie within another.
pub fn joined(mut blocks: Vec<Range<usize>>) -> Vec<Range<usize>> {
    blocks.sort_by_key(|block| (block.start, block.end));
    let runs = blocks.chunk_by(|a, b| a.end >= b.start);
    runs.map(|run| run[0].start..run[run.len() - 1].end)
        .collect()
}

/// Whether the cells that `PS` writes are seen to be put back. If the line garbles that statement,
/// it may write into the data instead. So a sum that may be a job's last look at the data is checked.
#[derive(Clone, Copy, PartialEq)]
enum Borrowed {
    Checked,
    Trusted,
}

/// Some cells of TF, as far as they are known. Blocks are counted from the first of them.
pub struct Reading {
    /// Those that checksums cover. A few at the very end of TF may follow.
    cells: Range<usize>,
    /// All sums run up to here.
    end: usize,
    whole_sum: Checksum,
    /// It has cleared cells for what is not known.
    pub content: Vec<u8>,
    /// The blocks in which the guess is wrong.
    pub differing: Vec<Range<usize>>,
    /// Those that were read once, and are not proved yet.
    fetched: Vec<Range<usize>>,
}

impl Reading {
    fn in_tf(&self, block: &Range<usize>) -> Range<usize> {
        self.cells.start + block.start..self.cells.start + block.end
    }

    /// Reads a block into `content`.
    pub fn fetch(&mut self, session: &mut Session, block: Range<usize>) -> Result<(), Fault> {
        let block = block.start.min(self.cells.len())..block.end.min(self.cells.len());
        let bytes = session.read_bulk("TF", self.in_tf(&block))?;
        self.content[block.clone()].copy_from_slice(&bytes);
        self.fetched.push(block);
        Ok(())
    }

    /// The content, in which all that was fetched is proved.
    pub fn finish(mut self, session: &mut Session) -> Result<Vec<u8>, Fault> {
        if self.fetched.is_empty() || self.whole_sum.is_of(&self.content[..self.cells.len()]) {
            return Ok(self.content);
        }
        // Some is left unread, or the line or the program has changed something.
        let fetched = joined(std::mem::take(&mut self.fetched));
        let sums = self.checksums(session, &fetched, Borrowed::Trusted)?;
        for (block, sum) in fetched.iter().zip(sums) {
            if !sum.is_of(&self.content[block.clone()]) {
                let bytes = read_twice(session, self.in_tf(block))?;
                self.content[block.clone()].copy_from_slice(&bytes);
            }
        }
        Ok(self.content)
    }

    fn checksums(
        &self,
        session: &mut Session,
        blocks: &[Range<usize>],
        borrowed: Borrowed,
    ) -> Result<Vec<Checksum>, Fault> {
        let (length, end) = (self.end - self.cells.start, self.end);
        let mut starts: Vec<usize> = blocks.iter().flat_map(|it| [it.start, it.end]).collect();
        starts.retain(|&start| start < length);
        starts.sort_unstable();
        starts.dedup();
        let scratch = session.scratch()?;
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
        if borrowed == Borrowed::Checked {
            let look = || scratch.hex("TF", end..end + RESULT_BYTES);
            groups.splice(..0, look());
            groups.extend(look());
        }
        let replies = session.query_with_scratch(&groups)?.replies;
        let digits = match (borrowed, &replies[..]) {
            (Borrowed::Trusted, sums) => sums.concat(),
            (Borrowed::Checked, [before, sums @ .., after]) if before == after => sums.concat(),
            (Borrowed::Checked, _) => return Err(unreadable()),
        };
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

    /// Fills in the blocks that are as guessed, and notes the others.
    fn compare(&mut self, session: &mut Session, guess: Guess) -> Result<(), Fault> {
        let whole = 0..self.cells.len();
        let only_whole = std::slice::from_ref(&whole);
        self.whole_sum = self.checksums(session, only_whole, Borrowed::Checked)?[0];
        if let Some(content) = guess.find(&whole, whole.len(), self.whole_sum) {
            self.content = content;
            return Ok(());
        }
        let (mut open, mut unknown, mut is_hopeless) = (vec![whole], Vec::new(), false);
        loop {
            unknown.extend(open.extract_if(.., |block| block.len() < 2 * SMALLEST_BLOCK));
            // A few changes that are spread evenly spoil all large blocks too. A sample tells.
            if is_hopeless && !open.is_empty() && !guess.bytes.is_empty() {
                let sample = divided(&open[open.len() / 2]);
                is_hopeless = are_nearly_all(&self.sift(session, guess, &sample)?, &sample);
            }
            if is_hopeless || open.is_empty() {
                break;
            }
            let parts: Vec<Range<usize>> = open.iter().flat_map(divided).collect();
            open = self.sift(session, guess, &parts)?;
            is_hopeless = are_nearly_all(&open, &parts);
        }
        self.differing = joined([unknown, open].concat());
        Ok(())
    }

    /// Fills in those of the blocks that are as guessed, and returns the others.
    fn sift(
        &mut self,
        session: &mut Session,
        guess: Guess,
        blocks: &[Range<usize>],
    ) -> Result<Vec<Range<usize>>, Fault> {
        let mut differing = Vec::new();
        let sums = self.checksums(session, blocks, Borrowed::Trusted)?;
        for (block, sum) in blocks.iter().zip(sums) {
            match guess.find(block, self.cells.len(), sum) {
                Some(bytes) => self.content[block.clone()].copy_from_slice(&bytes),
                None => differing.push(block.clone()),
            }
        }
        Ok(differing)
    }
}

/// Where nearly all parts differ, looking closer would cost more than it saves.
fn are_nearly_all(differing: &[Range<usize>], parts: &[Range<usize>]) -> bool {
    4 * differing.len() > 3 * parts.len()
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

    /// Finds out in which blocks of some cells a guess is wrong. Very few cells are simply read.
    pub fn compare(
        self,
        session: &mut Session,
        cells: Range<usize>,
        guess: Guess,
    ) -> Result<Reading, Fault> {
        if cells.end > self.size {
            let (end, size) = (cells.end, self.size);
            return Err(Fault::job(BeyondTf { end, size }));
        }
        let is_worth_a_sum = cells.len() >= SMALLEST_BLOCK / 4;
        let end = if is_worth_a_sum {
            self.spare.max(cells.end).min(self.size - RESULT_BYTES)
        } else {
            cells.start
        };
        let summed = cells.start..cells.end.min(end);
        let rest = summed.end..cells.end;
        let mut reading = Reading {
            content: vec![CLEARED; summed.len()],
            cells: summed,
            end,
            whole_sum: Checksum::default(),
            differing: Vec::new(),
            fetched: Vec::new(),
        };
        if is_worth_a_sum {
            reading.compare(session, guess)?;
        }
        reading.content.extend(read_twice(session, rest)?);
        Ok(reading)
    }

    /// What some cells hold, proved by a checksum or a second reading.
    pub fn read(
        self,
        session: &mut Session,
        cells: Range<usize>,
        guess: Guess,
    ) -> Result<Vec<u8>, Fault> {
        let mut reading = self.compare(session, cells, guess)?;
        for block in reading.differing.clone() {
            reading.fetch(session, block)?;
        }
        reading.finish(session)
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
