//! Finds out as much of a table's old rows as it takes to replace them.
//!
//! Reading a row costs as much as writing it. So where most rows turn out to differ, the rest is
//! left unread and simply written. That is safe only if the keys are known, since they say which new
//! row may take the place of an old one.

use super::{
    Rows,
    edits::STATEMENT_COST,
    keys::KeySums,
    rows::{Found, cells_of, differing_part, key_of},
};
use crate::{
    compile::program::Table,
    host::{
        Fault, Session,
        data::tf::{self, Guess, Reading, SMALLEST_BLOCK, Tf},
    },
};
use std::{
    collections::{HashMap, HashSet, VecDeque},
    ops::Range,
};

/// So many bytes may be spent on writing rows that were read, for the sake of an exact report.
const ALLOWANCE: usize = 2400;
/// Each so many bytes that are read add one to that.
const READ_FOR_ONE_MORE: usize = 8;
/// A piece is worth a round trip from this size on.
const SMALLEST_PIECE: usize = 1000;

struct Survey<'a> {
    table: &'a Table,
    wanted: &'a Rows,
    /// How many rows the table has now.
    length: usize,
    reading: Reading,
    /// The runs of rows that differ somewhere, and are not yet dealt with.
    open: VecDeque<Range<usize>>,
    /// Runs of rows that stay unread, each with its keys if the table has any.
    unread: Vec<(Range<usize>, Option<Vec<u8>>)>,
}

/// `length` is the number of rows that the count covers.
pub fn survey(
    session: &mut Session,
    tf: Tf,
    table: &Table,
    length: usize,
    wanted: &Rows,
) -> Result<Found, Fault> {
    let row_size = table.row_size as usize;
    let guess = Guess {
        bytes: &wanted.0.concat(),
        row_size,
    };
    let cells = cells_of(table, 0..length);
    let reading = tf.for_rows(table, length).compare(session, cells, guess)?;
    let rows_of = |block: &Range<usize>| block.start / row_size..block.end.div_ceil(row_size);
    let mut survey = Survey {
        table,
        wanted,
        length,
        open: tf::joined(reading.differing.iter().map(rows_of).collect()).into(),
        reading,
        unread: Vec::new(),
    };
    survey.read_while_it_pays(session)?;
    if table.key.is_none() {
        survey.leave_by_place();
    } else if let Some(sums) = KeySums::new(table, length) {
        survey.leave_by_keys(session, &sums)?;
    }
    survey.finish(session)
}

fn pieces(rows: &Range<usize>, most: usize) -> impl Iterator<Item = Range<usize>> {
    let starts = rows.clone().step_by(most);
    starts.map(move |start| start..rows.end.min(start + most))
}

impl Survey<'_> {
    fn row_size(&self) -> usize {
        self.table.row_size as usize
    }

    fn bytes_of(&self, rows: &Range<usize>) -> Range<usize> {
        rows.start * self.row_size()..rows.end * self.row_size()
    }

    fn read_while_it_pays(&mut self, session: &mut Session) -> Result<(), Fault> {
        let (table, row_size) = (self.table, self.row_size());
        let by_key: HashMap<&[u8], &Vec<u8>> =
            HashMap::from_iter(self.wanted.0.iter().map(|row| (key_of(table, row), row)));
        let open_rows: usize = self.open.iter().map(Range::len).sum();
        // Rows that are known to be right cost nothing, which leaves more for the others.
        let mut allowance = ALLOWANCE + (self.length - open_rows) * row_size;
        let mut spent = 0;
        while spent < allowance
            && let Some(run) = self.open.pop_front()
        {
            let affordable = (allowance - spent) / (row_size + STATEMENT_COST);
            let count = affordable.max(SMALLEST_PIECE.div_ceil(row_size));
            let piece = run.start..run.end.min(run.start + count);
            if piece.end < run.end {
                self.open.push_front(piece.end..run.end);
            }
            let bytes = self.bytes_of(&piece);
            self.reading.fetch(session, bytes.clone())?;
            allowance += bytes.len() / READ_FOR_ONE_MORE;
            for (place, old) in piece.zip(self.reading.content[bytes].chunks(row_size)) {
                let new = match table.key {
                    Some(_) => by_key.get(key_of(table, old)).copied(),
                    None => self.wanted.0.get(place),
                };
                let changed = new.map_or(Some(0..row_size), |new| differing_part(old, new));
                spent += changed.map_or(0, |part| part.len() + STATEMENT_COST);
            }
        }
        Ok(())
    }

    /// Without a key, a row is replaced by the new one in its place.
    fn leave_by_place(&mut self) {
        let replaced = self.wanted.0.len();
        for run in std::mem::take(&mut self.open) {
            let border = replaced.clamp(run.start, run.end);
            self.unread.push((run.start..border, None));
            self.open.push_back(border..run.end);
        }
    }

    fn leave_by_keys(&mut self, session: &mut Session, sums: &KeySums) -> Result<(), Fault> {
        let runs = std::mem::take(&mut self.open);
        let mut blocks: VecDeque<Range<usize>> = runs
            .iter()
            .flat_map(|run| pieces(run, sums.block_rows))
            .collect();
        if blocks.is_empty() {
            return Ok(());
        }
        sums.set_up(session)?;
        // Sums that find nothing are a loss, so each question asks for at most twice the last one's finds.
        let mut count = 4;
        while count > 0 && !blocks.is_empty() {
            let asked: Vec<_> = blocks.drain(..count.min(blocks.len())).collect();
            let answers = sums.find(session, &asked, self.wanted)?;
            let found = answers.iter().flatten().count();
            for (block, keys) in asked.into_iter().zip(answers) {
                let half = block.len().div_ceil(2);
                if keys.is_some() {
                    self.unread.push((block, keys));
                } else if block.len() > 1 && half * self.row_size() >= SMALLEST_BLOCK {
                    blocks.extend(pieces(&block, half));
                } else {
                    self.open.push_back(block);
                }
            }
            count = 2 * found;
        }
        self.open.extend(blocks);
        sums.clear_up(session)
    }

    fn finish(mut self, session: &mut Session) -> Result<Found, Fault> {
        for run in tf::joined(std::mem::take(&mut self.open).into()) {
            let bytes = self.bytes_of(&run);
            self.reading.fetch(session, bytes)?;
        }
        let row_size = self.row_size();
        let mut content = self.reading.finish(session)?;
        let mut unread = HashSet::new();
        for (rows, keys) in self.unread {
            let part = &mut content[rows.start * row_size..rows.end * row_size];
            match keys {
                Some(keys) => part.copy_from_slice(&keys),
                None => part.fill(0),
            }
            unread.extend(rows);
        }
        Ok(Found {
            rows: Rows::of(self.table, &content),
            unread,
        })
    }
}
