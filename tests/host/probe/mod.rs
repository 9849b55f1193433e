//! Tests of `tclc probe`.

mod bench;
mod command;
mod page;
mod quirks;
mod report;
mod safety;
