//! Tests of the layer `base`, a file for each subject.

mod diagnostics;
mod encodings;
mod files;
mod streams;
