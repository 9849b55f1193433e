//! Translates between a terminal's numbers and a program's names, for `tclc monitor`.

mod places;
mod typed;

pub use places::Places;
pub use typed::records;
