//! Tests of the layer `compile`, a file for each subject.

mod build;
mod data;
mod images;
mod limits;
mod linker;
mod names;
mod optimizer;
mod overlays;
mod symbolic;
