//! All the tests, a file for each subject. Expected values come from the manual's rules and tables, never from tclc.

#![allow(clippy::expect_used, clippy::panic, clippy::unwrap_used)]

mod support;

mod browser;
mod build;
mod channels;
mod clock;
mod commands;
mod config;
mod diagnostics;
mod digital;
mod display;
mod docs;
mod drain;
mod encodings;
mod explain;
mod faults;
mod flash;
mod fleets;
mod foresee;
mod format;
mod fuzzed;
mod generated;
mod grammar;
mod host_login;
mod images;
mod inputs;
mod lift;
mod limits;
mod linker;
mod lint;
mod login;
mod lsp;
mod monitor;
mod monout;
mod optimizer;
mod projects;
mod robustness;
mod rules;
mod run_time_errors;
mod scenarios;
mod serving;
mod starts;
mod statements;
mod streams;
mod surveys;
mod symbolic;
mod syntax;
mod xref;
