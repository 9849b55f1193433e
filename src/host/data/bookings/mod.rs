//! Bookings: reading a log, and decoding each entry with the layout of the build that made it.

mod decode;
mod export;
mod log;
mod makers;

pub use decode::{Decoded, Decoder};
pub use export::{Tally, export};
pub use log::{Log, LogError, Logged};
