//! `tclc completions`

use crate::{
    cli::{self, Cli},
    ui::console::{self, Stop},
};
use clap::CommandFactory;

pub fn run(arguments: &cli::Completions) -> Result<(), Stop> {
    // The generator panics if it cannot write, so it gets no stream that can fail.
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut Cli::command(), "tclc", &mut script);
    console::print(&String::from_utf8_lossy(&script))
}
