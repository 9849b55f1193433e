//! The data in a terminal.

mod bookings;
mod carrying;
mod table_files;

use crate::support::{build_one, short};
use tclc::compile::program::Program;

/// The program of some declarations, with a label 0 that does nothing.
#[track_caller]
pub fn program(declarations: &str) -> Program {
    let build = build_one("main.tcs", &format!("{declarations}\n#0: S:\n"));
    let problems = short(&build);
    build.program.expect(&problems)
}

pub const STAFF: &str = "
.record person
    badge 8 digits
    name 12
.end
.var staff_count 4
.table staff person[5] count staff_count key badge
";
