//! The library behind the `tclc` command.
//!
//! It has no stable Rust interface: its modules are public only so that the command, the tests and the
//! benchmarks can reach them. `docs/architecture.md` describes them.

mod bytecode;
mod container;
mod index;
mod link;
mod preprocess;
mod record_file;
mod toml_file;

#[doc(hidden)]
pub mod atomic;
#[doc(hidden)]
pub mod build;
#[doc(hidden)]
pub mod diagnostic;
#[doc(hidden)]
pub mod emit;
#[doc(hidden)]
pub mod explain;
#[doc(hidden)]
pub mod flow;
#[doc(hidden)]
pub mod format;
#[doc(hidden)]
pub mod host;
#[doc(hidden)]
pub mod lift;
#[doc(hidden)]
pub mod lint;
#[doc(hidden)]
pub mod lsp;
#[doc(hidden)]
pub mod monitor;
#[doc(hidden)]
pub mod program;
#[doc(hidden)]
pub mod project;
#[doc(hidden)]
pub mod reading;
#[doc(hidden)]
pub mod scenario;
#[doc(hidden)]
pub mod serve;
#[doc(hidden)]
pub mod setup;
#[doc(hidden)]
pub mod sim;
#[doc(hidden)]
pub mod source;
#[doc(hidden)]
pub mod syntax;
#[doc(hidden)]
pub mod terminal;
#[doc(hidden)]
pub mod wire;
#[doc(hidden)]
pub mod xref;
