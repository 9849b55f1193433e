//! `tclc dap`

use crate::ui::console::Stop;

pub fn run() -> Result<(), Stop> {
    Err(Stop::Usage("`dap` is not built yet".into()))
}
