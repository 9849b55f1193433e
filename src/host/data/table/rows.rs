//! The rows of a table, and how they lie in TF.

use crate::{
    compile::program::{RowCount, Table},
    host::data::tf::CLEARED,
    terminal::decimal,
};
use std::{collections::HashSet, ops::Range};

/// The rows that are in use, each as the terminal's bytes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Rows(pub Vec<Vec<u8>>);

/// The rows that a terminal holds, as far as they were read.
#[derive(Default)]
pub struct Found {
    pub rows: Rows,
    /// The indices of those of which only the key is known. Their other bytes are zeros.
    pub unread: HashSet<usize>,
}

impl Found {
    pub fn all(rows: Rows) -> Self {
        Self {
            rows,
            unread: HashSet::new(),
        }
    }

    /// The part of a row that has to be written for it to become `new`.
    pub fn change_of(&self, index: usize, new: &[u8]) -> Option<Range<usize>> {
        if self.unread.contains(&index) {
            return Some(0..new.len());
        }
        differing_part(&self.rows.0[index], new)
    }
}

/// From the first byte in which two rows differ to the last.
pub fn differing_part(old: &[u8], new: &[u8]) -> Option<Range<usize>> {
    let differs = |&at: &usize| old[at] != new[at];
    let (first, last) = (
        (0..new.len()).find(differs)?,
        (0..new.len()).rfind(differs)?,
    );
    Some(first..last + 1)
}

/// The cells of TF in which some of a table's rows lie.
pub fn cells_of(table: &Table, rows: Range<usize>) -> Range<usize> {
    let start = |row: usize| table.offset as usize + row * table.row_size as usize;
    start(rows.start)..start(rows.end)
}

pub fn count_cells(count: &RowCount) -> Range<usize> {
    count.offset as usize..(count.offset + count.size) as usize
}

pub fn count_digits(count: &RowCount, rows: usize) -> Vec<u8> {
    format!("{rows:0width$}", width = count.size as usize).into_bytes()
}

/// The number that a table's count holds, unless that is no possible number of rows.
pub fn counted(table: &Table, digits: &[u8]) -> Option<usize> {
    let number = decimal(digits)?;
    if number > table.capacity {
        return None;
    }
    Some(number as usize)
}

/// What tells a row from the others. Without a key, that is all of it.
pub fn key_of<'a>(table: &Table, row: &'a [u8]) -> &'a [u8] {
    match table.key_column() {
        Some(key) => &row[key.range()],
        None => row,
    }
}

impl Rows {
    /// `bytes` are those that the count covers. A table without a count ends with the last row
    /// that is not as a reset leaves it.
    pub fn of(table: &Table, bytes: &[u8]) -> Self {
        let all = bytes.chunks_exact(table.row_size as usize);
        let mut rows = Self(all.map(Vec::from).collect());
        if table.count.is_none() {
            rows.drop_cleared_end();
        }
        rows
    }

    pub fn drop_cleared_end(&mut self) {
        let is_used = |row: &Vec<u8>| row.iter().any(|&byte| byte != CLEARED);
        let last = self.0.iter().rposition(is_used);
        self.0.truncate(last.map_or(0, |last| last + 1));
    }

    /// Brings them into the order, and to the end, that the table gives them.
    pub fn settle(&mut self, table: &Table) {
        if table.is_sorted {
            self.0
                .sort_by(|a, b| key_of(table, a).cmp(key_of(table, b)));
        }
        if table.count.is_none() {
            self.drop_cleared_end();
        }
    }

    /// All of the table with these rows in it, and then its count: each with its offset in TF.
    pub fn in_tf(&self, table: &Table) -> Vec<(usize, Vec<u8>)> {
        let mut bytes = self.0.concat();
        bytes.resize(table.size() as usize, CLEARED);
        let mut parts = vec![(table.offset as usize, bytes)];
        if let Some(count) = &table.count {
            parts.push((count.offset as usize, count_digits(count, self.0.len())));
        }
        parts
    }
}
