//! `tclc probe`

use crate::ui::console::Stop;

pub fn run(_: &crate::cli::Probe) -> Result<(), Stop> {
    Err(Stop::Usage("`probe` is not built yet".into()))
}
