//! Tests of `tclc probe`.
