//! `tclc rollback`

use crate::ui::console::Stop;

pub fn run(_: &crate::cli::Rollback) -> Result<(), Stop> {
    Err(Stop::Usage("`rollback` is not built yet".into()))
}
