//! Bookings: collecting them as a service, reading a log, and decoding each entry with the layout of the build that made it.

mod decode;
mod export;
pub mod follow;
mod log;
mod makers;
mod once;

pub use decode::{Decoded, Decoder};
pub use export::{Tally, export};
pub use log::{Log, LogError, Logged};
pub use once::drain_once;
