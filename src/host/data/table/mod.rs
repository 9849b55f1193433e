//! The tables of a program: their rows in a file and in a terminal, and what differs between the two.

mod difference;
mod export;
mod filling;
mod rows;

pub use difference::{Difference, RowChange};
pub use export::export;
pub use filling::{Filling, TableError};
pub use rows::Rows;
pub(super) use rows::{cells_of, count_cells, counted, key_of};
