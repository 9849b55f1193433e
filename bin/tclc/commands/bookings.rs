//! `tclc bookings`

use crate::ui::console::Stop;

pub fn run(_: &crate::cli::Bookings) -> Result<(), Stop> {
    Err(Stop::Usage("`bookings` is not built yet".into()))
}
