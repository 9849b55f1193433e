//! All the tests, a file for each subject. Expected values come from the manual's rules and tables, never from tclc.

#![allow(clippy::expect_used, clippy::panic, clippy::unwrap_used)]

mod support;

mod build;
mod channels;
mod clock;
mod diagnostics;
mod digital;
mod display;
mod docs;
mod encodings;
mod flash;
mod grammar;
mod images;
mod inputs;
mod limits;
mod linker;
mod login;
mod monout;
mod optimizer;
mod projects;
mod robustness;
mod run_time_errors;
mod scenarios;
mod serving;
mod starts;
mod statements;
mod symbolic;
mod syntax;
