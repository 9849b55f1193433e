//! `tclc lsp`

use crate::ui::console::Stop;
use std::io;
use tclc::tools::lsp::{Ending, serve};

pub fn run() -> Result<(), Stop> {
    let cause = match serve(io::stdin(), io::stdout().lock()) {
        Ok(Ending::AfterShutdown) => return Ok(()),
        Ok(Ending::ExitWithoutShutdown) => return Err(Stop::Errors),
        Ok(Ending::InputClosed) => "it did not ask for a shutdown".into(),
        Err(error) => error.to_string(),
    };
    Err(Stop::Usage(format!(
        "the editor has ended the connection: {cause}; `tclc lsp` is for editors to start"
    )))
}
