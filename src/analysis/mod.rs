//! What can be said of a program without running it.

pub mod explain;
pub mod flow;
pub(crate) mod index;
pub mod lift;
pub mod lint;
pub mod xref;
