//! Reading and writing TF with few bytes on the line.

/// What a reset leaves in each cell (8.4.3.2).
pub const CLEARED: u8 = b'0';
