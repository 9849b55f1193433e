//! What the command shows, and how.

pub mod console;
