//! What the command shows, and how.

pub mod console;
pub mod progress;
pub mod script;
pub mod signals;
pub mod window;
