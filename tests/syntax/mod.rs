//! Tests of the layer `syntax`, a file for each subject.

mod format;
mod grammar;
mod parser;
mod tokens;
