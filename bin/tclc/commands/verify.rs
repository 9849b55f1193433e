//! `tclc verify`

use crate::ui::console::Stop;

pub fn run(_: &crate::cli::Verify) -> Result<(), Stop> {
    Err(Stop::Usage("`verify` is not built yet".into()))
}
