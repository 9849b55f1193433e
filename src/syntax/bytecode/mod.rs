//! Our bytecode: statements in prefix form, with nothing lost. `docs/image-format.md` describes it.
//!
//! Images and simulator states store it, so a tag, once given out, keeps its meaning.

mod encode;
mod tags;
mod target;

pub use encode::{Encode, Invalid, Reader};
pub(crate) use encode::{fields_in_order, tagged};

use crate::syntax::{Op, STATEMENT_BYTES};

/// In the program area: the next statement is the first of its record, which is where `@@` goes.
pub const RECORD_START: u8 = 0xFF;

pub fn encode(op: &Op) -> Vec<u8> {
    let mut code = Vec::new();
    op.put(&mut code);
    code
}

/// Takes one statement from the front of `code`.
pub fn decode(code: &mut &[u8]) -> Result<Op, Invalid> {
    // No statement's code is four times its text. The bound keeps forged code from unfolding without end.
    let window = &code[..code.len().min(4 * STATEMENT_BYTES)];
    let mut reader = Reader::new(window);
    let op = reader.get()?;
    *code = &code[window.len() - reader.rest().len()..];
    Ok(op)
}
