//! Cross-references: who uses what, as one report that each format draws in its own way.

mod bytes;
mod data;
mod devices;
mod labels;
mod names;
mod render;
mod report;
mod routines;
mod secrets;
mod select;
mod study;
mod table;
mod topic;

pub use render::Format;
pub use report::Report;
