//! Reading and writing TF with few bytes on the line.

pub mod checksums;
mod reading;
mod writing;

pub use reading::{Guess, Reading, SMALLEST_BLOCK, Tf, joined};
pub use writing::{can_shift, clear, copy, run_all, write, write_all};

use crate::compile::program::{Program, offset_in_tf};

/// What a reset leaves in each cell (8.4.3.2).
pub const CLEARED: u8 = b'0';

pub fn is_cleared(bytes: &[u8]) -> bool {
    bytes.iter().all(|&byte| byte == CLEARED)
}

/// Leaves out the cleared cells at the end.
pub fn trim(bytes: &mut Vec<u8>) {
    let last = bytes.iter().rposition(|&byte| byte != CLEARED);
    bytes.truncate(last.map_or(0, |last| last + 1));
}

/// Some cells of a copy whose cleared end is left out.
pub fn part(content: &[u8], cells: std::ops::Range<usize>) -> Vec<u8> {
    let rest = content.get(cells.start..).unwrap_or_default();
    let mut bytes = rest[..rest.len().min(cells.len())].to_vec();
    bytes.resize(cells.len(), CLEARED);
    bytes
}

/// Writes into such a copy.
pub fn put(content: &mut Vec<u8>, offset: usize, bytes: &[u8]) {
    let end = offset + bytes.len();
    content.resize(content.len().max(end), CLEARED);
    content[offset..end].copy_from_slice(bytes);
}

/// Where the last variable in TF ends.
pub fn used_by(program: &Program) -> usize {
    let mut end = 0;
    for variable in &program.variables {
        if let Some(offset) = offset_in_tf(&variable.place) {
            end = end.max(offset as usize + program.layouts.size(variable.layout) as usize);
        }
    }
    end
}
