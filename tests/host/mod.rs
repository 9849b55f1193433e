//! Tests of the layer `host`, a file for each subject.

mod budgets;
mod config;
mod data;
mod drain;
mod faults;
mod fingerprints;
mod flash;
mod fleets;
mod history;
mod host_login;
mod lines;
mod probe;
pub mod simulation;
mod surveys;
