//! Tests of the layer `tools`, a file for each subject.

mod lsp;
mod monitor;
mod projects;
mod scenarios;
mod serving;
