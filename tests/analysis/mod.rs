//! Tests of the layer `analysis`, a file for each subject.

mod browser;
mod explain;
mod foresee;
mod lift;
mod lint;
mod rules;
mod sequences;
mod slips;
mod xref;
