//! From source files to a program, and from a program to its output files.

pub mod build;
pub mod emit;
mod layout_file;
pub(crate) mod link;
mod options;
mod picture;
mod pieces;
mod preprocess;
pub mod program;
pub mod reading;
pub(crate) mod record_file;
pub mod sequence;

pub use options::Options;
