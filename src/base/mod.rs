//! Files, places in them, diagnostics and text for the console. Knows nothing about TCL.

pub mod atomic;
pub(crate) mod container;
pub mod diagnostic;
pub mod hex;
pub mod parallel;
pub mod paths;
pub mod source;
pub mod text;
pub mod time;
pub(crate) mod toml_file;
