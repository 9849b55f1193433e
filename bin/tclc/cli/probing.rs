//! The arguments of `tclc probe`.

use clap::Args;

#[derive(Args)]
pub struct Probe {}
