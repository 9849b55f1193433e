//! Carries a terminal's data from one build over to the next.

mod carry;
mod convert;
mod findings;

pub use carry::{Carried, Carrying, becoming_tables};
pub use findings::{Loss, Step};
