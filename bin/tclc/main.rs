//! The `tclc` command.

mod build;
mod change;
mod cli;
mod completions;
mod config;
mod console;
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
mod remote;
mod sim;
mod test;
mod workspace;
mod xref;

use clap::Parser;
use cli::{Cli, Command};
use console::Stop;
use std::process::ExitCode;

/// The limits on nesting assume more stack than Windows gives a main thread.
const STACK_BYTES: usize = 32 << 20;

fn run(command: Command) -> Result<(), Stop> {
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
        Command::Ports => info::ports(),
        Command::Sim(arguments) => sim::run(&arguments),
        Command::Test(arguments) => test::run(&arguments),
        Command::Inspect(arguments) => inspect::run(&arguments),
        Command::Init(arguments) => init::run(&arguments),
        Command::Completions(arguments) => completions::run(&arguments),
        Command::Man(arguments) => man::run(&arguments),
    }
}

fn main() -> ExitCode {
    // On Windows, a console has to be asked for colours, and the shell leaves `*.tcl` to the program.
    anstyle_query::windows::enable_ansi_colors();
    let command = match Cli::try_parse_from(wild::args_os()) {
        Ok(cli) => cli.command,
        // The message repeats the argument, which may be a file's name.
        Err(error)
            if wild::args_os()
                .any(|argument| argument.to_string_lossy().contains(char::is_control)) =>
        {
            error.to_string().lines().for_each(console::note);
            return ExitCode::from(2);
        }
        Err(error) => error.exit(),
    };
    let worker = std::thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(|| run(command));
    match worker.map(std::thread::JoinHandle::join) {
        Ok(Ok(Ok(()))) => ExitCode::SUCCESS,
        Ok(Ok(Err(stop))) => stop.exit(),
        Ok(Err(panic)) => std::panic::resume_unwind(panic),
        Err(error) => Stop::Usage(format!("cannot start: {error}")).exit(),
    }
}
