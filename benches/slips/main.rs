//! Plants slips in the example programs, keeps those that fail a scenario, and counts those that lint finds.
//!
//! `--missed` also lists the others. `docs/lint.md` has the result.
#![allow(clippy::print_stdout)]

mod measure;
mod plant;

use std::{error::Error, path::Path, process::ExitCode};

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let examples = measure::examples(Path::new(env!("CARGO_MANIFEST_DIR")))?;
    let tally = measure::measure(&examples)?;
    if std::env::args().any(|argument| argument == "--missed") {
        println!("{}", tally.missed.join("\n"));
    }
    println!("{tally}");
    Ok(if tally.meets_goal() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}
