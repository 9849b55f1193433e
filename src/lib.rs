//! The library behind the `tclc` command.
//!
//! It has no stable Rust interface: its modules are public only so that the command, the tests and
//! the benchmarks can reach them. They are eight layers, and each imports only those declared
//! before it. `docs/architecture.md` describes them.

#[doc(hidden)]
pub mod base;

#[doc(hidden)]
pub mod terminal;

#[doc(hidden)]
pub mod syntax;

#[doc(hidden)]
pub mod compile;

#[doc(hidden)]
pub mod analysis;

#[doc(hidden)]
pub mod sim;

#[doc(hidden)]
pub mod host;

#[doc(hidden)]
pub mod tools;
