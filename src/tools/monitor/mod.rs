//! `tclc monitor`: a dialogue with a terminal, in the names of its program.

mod dialogue;
mod places;
mod typed;

pub use dialogue::{Monitor, Output};
pub use places::Places;
pub use typed::records;
