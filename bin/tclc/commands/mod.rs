//! A file for each subcommand. Each takes its flags, calls the library, and prints the result.

mod bookings;
mod build;
mod change;
mod completions;
mod config;
mod dap;
mod drain;
mod explain;
mod flash;
mod fmt;
mod info;
mod init;
mod inspect;
mod lift;
mod lint;
mod loaded;
mod lsp;
mod man;
mod monitor;
mod probe;
mod remote;
mod rollback;
mod sim;
mod table;
mod test;
mod verify;
mod workspace;
mod xref;

use crate::{cli::Command, ui::console::Stop};

pub fn run(command: Command) -> Result<(), Stop> {
    match command {
        Command::Build(arguments) => build::run(&arguments),
        Command::Lint(arguments) => lint::run(&arguments),
        Command::Explain(arguments) => explain::run(&arguments),
        Command::Fmt(arguments) => fmt::run(&arguments),
        Command::Lsp(_) => lsp::run(),
        Command::Xref(arguments) => xref::run(&arguments),
        Command::Lift(arguments) => lift::run(&arguments),
        Command::Flash(arguments) => flash::run(&arguments),
        Command::Info(arguments) => info::run(&arguments),
        Command::Drain(arguments) => drain::run(&arguments),
        Command::Config(command) => config::run(&command),
        Command::Monitor(arguments) => monitor::run(&arguments),
        Command::Bookings(arguments) => bookings::run(&arguments),
        Command::Table(arguments) => table::run(&arguments),
        Command::Verify(arguments) => verify::run(&arguments),
        Command::Rollback(arguments) => rollback::run(&arguments),
        Command::Probe(arguments) => probe::run(&arguments),
        Command::Dap => dap::run(),
        Command::Ports => info::ports(),
        Command::Sim(arguments) => sim::run(&arguments),
        Command::Test(arguments) => test::run(&arguments),
        Command::Inspect(arguments) => inspect::run(&arguments),
        Command::Init(arguments) => init::run(&arguments),
        Command::Completions(arguments) => completions::run(&arguments),
        Command::Man(arguments) => man::run(&arguments),
    }
}
