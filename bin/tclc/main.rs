//! The `tclc` command.

mod cli;
mod commands;
mod ui;

use clap::Parser;
use cli::Cli;
use std::{io::ErrorKind, process::ExitCode};
use ui::console::{self, Stop};

/// The limits on nesting assume more stack than Windows gives a main thread.
const STACK_BYTES: usize = 32 << 20;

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
        Err(error) if error.use_stderr() => error.exit(),
        // The help and the version.
        Err(text) => {
            return match text.print() {
                Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                    Stop::Usage(format!("cannot write to standard output: {error}")).exit()
                }
                _ => ExitCode::SUCCESS,
            };
        }
    };
    let worker = std::thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(|| commands::run(command));
    match worker.map(std::thread::JoinHandle::join) {
        Ok(Ok(Ok(()))) => ExitCode::SUCCESS,
        Ok(Ok(Err(stop))) => stop.exit(),
        Ok(Err(panic)) => std::panic::resume_unwind(panic),
        Err(error) => Stop::Usage(format!("cannot start: {error}")).exit(),
    }
}
