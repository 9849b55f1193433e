//! Tests of the layer `compile`, a file for each subject.

mod build;
mod images;
mod limits;
mod linker;
mod optimizer;
mod symbolic;
