//! The statements that turn a table's old rows into its new ones, under a running program.
//!
//! The statements of one `I` record run with none of the program's between them. Each edit here is
//! one record, and leaves a table that the program can use: whole rows, a count that covers just
//! those, in the order of the key if they were, and with each key that is in the old and the new rows.

use super::{
    Rows,
    difference::{Pair, in_order, pairs},
    rows::{Found, cells_of, count_digits},
};
use crate::{
    compile::program::Table,
    host::data::tf::{clear, copy, write},
    syntax::STATEMENT_BYTES,
    terminal::RECORD_BYTES,
};
use std::ops::Range;

/// What a record holds beside the probe that confirms it.
const ROOM: usize = RECORD_BYTES - 32;
/// What a statement takes beside the bytes that it writes.
pub const STATEMENT_COST: usize = 14;

#[derive(Debug, thiserror::Error)]
#[error(
    "a row is too long to be written by one statement, so the program could see half of it; name the file in [tables], and flash"
)]
pub struct RowTooLong;

/// One record, or one statement that goes on over several.
pub enum Edit {
    /// If it is lost, those after it still do no harm.
    Independent(String),
    /// Those after it rely on it, so the terminal must confirm it first.
    Confirmed(String),
}

pub struct Edits {
    pub all: Vec<Edit>,
    /// Some copy cells that overlap.
    pub shifts_rows: bool,
    /// The new rows from this one on are left to do. They go behind the count, where the program does not look.
    pub appended_from: usize,
}

/// `can_shift` says whether the terminal copies overlapping cells faithfully.
pub fn plan(
    table: &Table,
    found: &Found,
    new: &Rows,
    can_shift: bool,
) -> Result<Edits, RowTooLong> {
    let old = &found.rows;
    let mut editor = Editor {
        table,
        length: old.0.len(),
        edits: Vec::new(),
        shifts_rows: false,
    };
    let pairs = if can_shift {
        pairs(table, old, new)
    } else {
        (0..old.0.len().min(new.0.len()))
            .map(|it| (it, it))
            .collect()
    };
    let staying = in_order(&pairs);
    // For each row that the table has at the moment, what becomes of it.
    let mut fates = vec![Fate::Goes; old.0.len()];
    let has_room_for_both = pairs.len() + (new.0.len() - staying.len()) <= table.capacity as usize;
    if has_room_for_both {
        for &(old_index, _) in &pairs {
            fates[old_index] = Fate::GoesLater;
        }
    }
    for &(old_index, new_index) in &staying {
        fates[old_index] = Fate::Stays(new_index);
    }
    let are_neighbours = |a: &Pair, b: &Pair| (a.0 + 1, a.1 + 1) == *b;
    for run in staying.chunk_by(are_neighbours) {
        editor.change(run, found, new)?;
    }
    editor.remove_all(&mut fates, Fate::Goes);

    let (mut next, mut result) = (0, Vec::new());
    for &fate in &fates {
        if let Fate::Stays(index) = fate {
            editor.insert(result.len(), &new.0[next..index])?;
            result.extend((next..index).map(Fate::Stays));
            next = index + 1;
        }
        result.push(fate);
    }
    if table.count.is_none() || result.contains(&Fate::GoesLater) {
        editor.insert(result.len(), &new.0[next..])?;
        next = new.0.len();
        editor.remove_all(&mut result, Fate::GoesLater);
    }
    Ok(Edits {
        all: editor.edits,
        shifts_rows: editor.shifts_rows,
        appended_from: next,
    })
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Fate {
    /// It becomes this new row.
    Stays(usize),
    Goes,
    /// It moves, and goes only once it stands in its new place too.
    GoesLater,
}

struct Editor<'a> {
    table: &'a Table,
    /// How many rows there are after the statements so far.
    length: usize,
    edits: Vec<Edit>,
    shifts_rows: bool,
}

impl Editor<'_> {
    fn start_of(&self, row: usize) -> usize {
        cells_of(self.table, row..row).start
    }

    /// For a statement that may be longer than a record.
    fn push_write(&mut self, statement: String) -> Result<(), RowTooLong> {
        if statement.len() > STATEMENT_BYTES {
            return Err(RowTooLong);
        }
        self.edits.push(Edit::Independent(statement));
        Ok(())
    }

    fn set_count(&self, length: usize) -> String {
        match &self.table.count {
            Some(count) => write(count.offset as usize, &count_digits(count, length)),
            None => String::new(),
        }
    }

    /// Moves the rows from `first` to the end, so that they start at `target`.
    fn shift(&self, first: usize, target: usize) -> String {
        if first == self.length {
            return String::new();
        }
        copy(
            cells_of(self.table, first..self.length),
            self.start_of(target),
        )
    }

    /// One that fits joins the record of the one before, since the terminal runs them in order.
    fn push_confirmed(&mut self, statements: String) {
        match self.edits.last_mut() {
            Some(Edit::Confirmed(last)) if last.len() + statements.len() <= ROOM => {
                *last += &statements
            }
            _ => self.edits.push(Edit::Confirmed(statements)),
        }
    }

    /// Writes what differs in a run of rows that stay side by side. Parts that lie close together
    /// share a statement, which never ends within a row's part.
    fn change(&mut self, run: &[Pair], found: &Found, new: &Rows) -> Result<(), RowTooLong> {
        let (first_old, first_new) = run[0];
        let bytes = new.0[first_new..first_new + run.len()].concat();
        let start = self.start_of(first_old);
        let statement = |part: &Range<usize>| write(start + part.start, &bytes[part.clone()]);
        let mut parts: Vec<Range<usize>> = Vec::new();
        for &(old_index, new_index) in run {
            let Some(in_row) = found.change_of(old_index, &new.0[new_index]) else {
                continue;
            };
            let row_start = self.start_of(old_index) - start;
            let part = row_start + in_row.start..row_start + in_row.end;
            match parts.last_mut() {
                Some(last)
                    if part.start - last.end <= STATEMENT_COST
                        && statement(&(last.start..part.end)).len() <= RECORD_BYTES =>
                {
                    last.end = part.end
                }
                _ => parts.push(part),
            }
        }
        for part in &parts {
            self.push_write(statement(part))?;
        }
        Ok(())
    }

    /// From the end, so that the rows in front keep their places.
    fn remove_all(&mut self, fates: &mut Vec<Fate>, going: Fate) {
        let mut end = fates.len();
        for run in fates.chunk_by(|a, b| a == b).rev() {
            if run[0] == going {
                self.remove(end - run.len()..end);
            }
            end -= run.len();
        }
        fates.retain(|&fate| fate != going);
    }

    fn remove(&mut self, rows: Range<usize>) {
        let length = self.length - rows.len();
        let mut statements = self.shift(rows.end, rows.start) + &self.set_count(length);
        if self.table.count.is_none() {
            statements += &clear(cells_of(self.table, length..self.length));
        }
        self.push_confirmed(statements);
        self.shifts_rows |= rows.end < self.length;
        self.length = length;
    }

    fn insert(&mut self, mut at: usize, mut rows: &[Vec<u8>]) -> Result<(), RowTooLong> {
        while !rows.is_empty() {
            let fits = |&count: &usize| self.insertion(at, &rows[..count]).concat().len() <= ROOM;
            let fitting = (1..=rows.len()).take_while(fits).last();
            let count = fitting.unwrap_or(1);
            let [shift, write, set_count] = self.insertion(at, &rows[..count]);
            self.shifts_rows |= !shift.is_empty();
            if shift.is_empty() && set_count.is_empty() {
                self.push_write(write)?;
            } else if fitting.is_some() {
                self.push_confirmed(shift + &write + &set_count);
            } else if shift.is_empty() {
                self.push_write(write)?;
                self.push_confirmed(set_count);
            } else {
                // In between, the row that has made room is there twice.
                self.push_confirmed(shift + &set_count);
                self.push_write(write)?;
            }
            (at, rows) = (at + count, &rows[count..]);
            self.length += count;
        }
        Ok(())
    }

    /// The count comes last, so that not even a power cut lets it cover what is no row.
    fn insertion(&self, at: usize, rows: &[Vec<u8>]) -> [String; 3] {
        [
            self.shift(at, at + rows.len()),
            write(self.start_of(at), &rows.concat()),
            self.set_count(self.length + rows.len()),
        ]
    }
}
