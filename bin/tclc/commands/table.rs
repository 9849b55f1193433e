//! `tclc table`

use crate::ui::console::Stop;

pub fn run(_: &crate::cli::Table) -> Result<(), Stop> {
    Err(Stop::Usage("`table` is not built yet".into()))
}
