//! `tclc dap`

use crate::ui::console::Stop;
use std::io;

pub fn run() -> Result<(), Stop> {
    tclc::tools::dap::serve(io::stdin(), &mut io::stdout().lock())
        .map_err(|error| Stop::Usage(format!("the debug adapter has stopped: {error}")))
}
