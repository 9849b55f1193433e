//! Text for people: safe to show, set in columns, and rid of what a word processor puts into it.

mod columns;
mod safe;
mod typography;

pub use columns::table;
pub use safe::{markdown_text, printable, printable_bytes, printable_letter};
pub use typography::{plain_form, typographic};

/// Each byte becomes the character with the same number, so that no byte is lost.
pub fn latin1(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

/// A count with its noun, such as "1 booking" or "2 bookings".
pub fn plural(count: usize, noun: &str) -> String {
    let ending = if count == 1 { "" } else { "s" };
    format!("{count} {noun}{ending}")
}
