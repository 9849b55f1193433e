//! Has the terminal compute checksums of a table's keys alone.
//!
//! `UN` copies some rows through a mask that lets only the keys pass (5.37), and `PS` sums the copy
//! up. The mask and the copy lie in the free rows behind the count, where the program does not look.

use super::{Rows, rows::cells_of};
use crate::{
    compile::program::Table,
    host::{
        Fault, Session,
        data::tf::{
            self, Guess, SMALLEST_BLOCK,
            checksums::{Checksum, RESULT_BYTES},
        },
        read::text,
    },
};
use std::ops::Range;

/// A row that has come or gone spoils the sum of its block, which then has to be read.
const LARGEST_BLOCK: usize = 2800;

/// The free rows of one table, as a place to work in.
pub struct KeySums<'a> {
    table: &'a Table,
    /// How many rows the table has now.
    length: usize,
    /// The mask for one row.
    mask: Vec<u8>,
    /// How many rows one sum covers at most.
    pub block_rows: usize,
}

impl<'a> KeySums<'a> {
    /// There are none without enough free rows, or where the key is the whole row.
    pub fn new(table: &'a Table, length: usize) -> Option<Self> {
        let (key, row_size) = (table.key_column()?.range(), table.row_size as usize);
        let free_bytes = cells_of(table, length..table.capacity as usize).len();
        let block_bytes = LARGEST_BLOCK.min(free_bytes.saturating_sub(RESULT_BYTES) / 2);
        let block_rows = block_bytes / row_size;
        let has_room = table.count.is_some() && block_rows * row_size >= SMALLEST_BLOCK;
        if !has_room || key.len() == row_size {
            return None;
        }
        let mut mask = vec![0; row_size];
        mask[key].fill(0xFF);
        Some(Self {
            table,
            length,
            mask,
            block_rows,
        })
    }

    fn mask_cells(&self) -> Range<usize> {
        cells_of(self.table, self.length..self.length + self.block_rows)
    }

    /// Writes the mask for one row, and doubles it until it covers a block.
    pub fn set_up(&self, session: &mut Session) -> Result<(), Fault> {
        let cells = self.mask_cells();
        let mut statements = tf::write_all(cells.start, &self.mask);
        let mut done = self.mask.len();
        while done < cells.len() {
            let more = done.min(cells.len() - done);
            statements.push(tf::copy(
                cells.start..cells.start + more,
                cells.start + done,
            ));
            done += more;
        }
        tf::run_all(session, &statements)
    }

    pub fn clear_up(&self, session: &mut Session) -> Result<(), Fault> {
        let mask = self.mask_cells();
        let used = mask.start..mask.end + mask.len() + RESULT_BYTES;
        tf::run_all(session, &[tf::clear(used)])
    }

    /// For each block of rows: its keys, with zeros between them, if they are a run of the `wanted` keys.
    pub fn find(
        &self,
        session: &mut Session,
        blocks: &[Range<usize>],
        wanted: &Rows,
    ) -> Result<Vec<Option<Vec<u8>>>, Fault> {
        let (scratch, mask) = (session.scratch()?, self.mask_cells());
        let mut groups = Vec::new();
        for block in blocks {
            let (rows, copy) = (cells_of(self.table, block.clone()), mask.end);
            let length = rows.len();
            let masking = format!("UN,TF+{},TF+{},TF+{copy},{length}:", rows.start, mask.start);
            let summing = Checksum::statements(copy, copy + length, |offset| scratch.cell(offset));
            let reply = text(&format!("{},{}", scratch.cell(0), Checksum::DIGITS));
            groups.push(masking + &summing + &reply);
        }
        let replies = session.query_with_scratch(&groups)?.replies;

        let wanted_bytes = wanted.0.iter().flatten().zip(self.mask.iter().cycle());
        let wanted_keys: Vec<u8> = wanted_bytes.map(|(byte, mask)| byte & mask).collect();
        let row_size = self.mask.len();
        let guess = Guess {
            bytes: &wanted_keys,
            row_size,
        };
        let keys_of = |(block, digits): (&Range<usize>, &Vec<u8>)| {
            let bytes = block.start * row_size..block.end * row_size;
            let keys = guess.find(
                &bytes,
                self.length * row_size,
                Checksum::from_digits(digits)?,
            )?;
            // A guess also thinks of cleared cells, which are what a `UN` without effect leaves.
            if tf::is_cleared(&keys) {
                None
            } else {
                Some(keys)
            }
        };
        Ok(blocks.iter().zip(&replies).map(keys_of).collect())
    }
}
