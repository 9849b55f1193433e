//! Tests of the layer `tools`, a file for each subject.

mod lsp;
mod monitor;
mod playing;
mod projects;
mod scenarios;
mod serving;
mod truth;
