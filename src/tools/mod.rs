//! What puts the other layers to work for a person: projects, editors, tests, a served terminal.

pub mod dap;
pub mod loaded;
pub mod lsp;
pub mod monitor;
pub mod play;
pub mod project;
pub mod scenario;
pub mod serve;
