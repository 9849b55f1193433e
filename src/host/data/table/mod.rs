//! The tables of a program: their rows in a file and in a terminal, and what differs between the two.

mod difference;
mod edits;
mod export;
mod filling;
mod jobs;
mod keys;
mod rows;
mod survey;

pub use difference::{Difference, RowChange};
pub use export::export;
pub use filling::{Filling, TableError};
pub(in crate::host) use jobs::Put;
pub use jobs::{Access, Putting, get, put};
pub use rows::Rows;
pub(super) use rows::{cells_of, count_cells, counted, key_of};
