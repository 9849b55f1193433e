//! All the tests, a folder for each layer. Expected values come from the manual's rules and tables, never from tclc.

#![allow(clippy::expect_used, clippy::panic, clippy::unwrap_used)]

mod support;

mod analysis;
mod base;
mod commands;
mod compile;
mod docs;
mod fuzzed;
mod generated;
mod host;
mod layers;
mod robustness;
mod sim;
mod syntax;
mod tools;
#[cfg(windows)]
mod windows;
