//! The one parser, the tree and the one printer. Knows nothing about files, or about what names mean.

mod advice;
pub(crate) mod bytecode;
pub mod format;
mod loader;
mod mend;
mod operand;
mod outline;
mod parser;
mod print;
mod script;
mod statement;
mod symbolic;
mod tokens;
mod visit;

pub use loader::{Compiled, Loader, Mark, Outcome, Refusal, label_advice};
pub use mend::straightened;
pub use operand::*;
pub use outline::Outline;
pub use parser::is_name_byte;
pub use print::{Hole, Print, Printer};
pub use script::{parse_expression, parse_place, parse_script, parse_script_with_outlines};
pub use statement::*;
pub use symbolic::*;
pub use tokens::{Class, Token, each_token, tokens};
pub use visit::{Rewrite, Visit};

/// How deep brackets and blocks may nest.
pub const NESTING: usize = 16;
/// The longest statement, over all the records that it takes.
pub const STATEMENT_BYTES: usize = 4096;
