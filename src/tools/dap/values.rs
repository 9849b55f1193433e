//! Bytes as the editor shows them, and as the user types them.

use super::{machine::Intervention, wire::Refusal};
use crate::{
    base::text::printable,
    terminal::Charset,
    tools::scenario::{Pattern, Run},
};

/// How much of a long value is shown before it is unfolded.
pub const SHOWN_BYTES: usize = 64;

fn charset(run: &Run) -> Charset {
    run.terminal.target().charset.unwrap_or_default()
}

/// As a scenario writes them, so that what is shown can be typed.
pub fn show(bytes: &[u8], run: &Run) -> String {
    Pattern::of_letters(bytes, charset(run)).to_string()
}

pub fn show_start(bytes: &[u8], run: &Run) -> String {
    if bytes.len() <= SHOWN_BYTES {
        return show(bytes, run);
    }
    format!(
        "{} … ({} bytes)",
        show(&bytes[..SHOWN_BYTES], run),
        bytes.len()
    )
}

/// The bytes of a variable or a field, such as `staff[3].name` or `TF+8,4`.
pub fn read(path: &str, run: &Run) -> Result<Vec<u8>, Refusal> {
    let (place, length) = run
        .subject
        .program
        .locate(path)
        .map_err(Refusal::UnknownName)?;
    run.terminal.peek(&place, length).map_err(Refusal::Terminal)
}

/// A text in quotes as in a scenario, or else just what was typed.
pub fn typed_text(typed: &str, run: &Run) -> Result<Vec<u8>, Refusal> {
    let pattern = if typed.starts_with(['\'', '"']) {
        typed.parse().map_err(Refusal::Text)?
    } else {
        Pattern::of_text(typed)
    };
    Ok(pattern.bytes(charset(run))?)
}

/// A number, or `@label`, is padded with zeros to the length of the place, and a text with blanks. A field without a
/// length keeps the rest of its bytes.
pub fn assignment(path: &str, typed: &str, run: &Run) -> Result<Intervention, Refusal> {
    let program = &run.subject.program;
    let (place, length) = program.locate(path).map_err(Refusal::UnknownName)?;
    let room = run
        .terminal
        .peek(&place, length)
        .map_err(Refusal::Terminal)?
        .len();
    let typed = match typed.trim().strip_prefix(['@', '#']) {
        Some(label) => program
            .label_number(label)
            .map_err(Refusal::UnknownName)?
            .to_string(),
        None => typed.trim().into(),
    };
    let is_number = !typed.is_empty() && typed.bytes().all(|byte| byte.is_ascii_digit());
    let mut bytes = typed_text(&typed, run)?;
    if bytes.len() > room {
        return Err(Refusal::TooLong {
            given: bytes.len(),
            room,
        });
    }
    let is_short_field = place.offset.is_none() && room <= NUMBER_FIELD_BYTES;
    if is_number && (length.is_some() || is_short_field) {
        bytes.splice(..0, vec![b'0'; room - bytes.len()]);
    } else if length.is_some() {
        bytes.resize(room, b' ');
    }
    Ok(Intervention::Write(place, bytes))
}

/// A whole field up to this length, such as ER, is taken to hold one number.
const NUMBER_FIELD_BYTES: usize = 10;

/// A log message, with the value of each `{name}` in its place.
pub fn interpolate(message: &str, run: &Run) -> String {
    let mut text = String::new();
    let mut rest = message;
    while let Some((before, inside)) = rest.split_once('{')
        && let Some((path, after)) = inside.split_once('}')
    {
        text += before;
        text += &match read(path, run) {
            Ok(bytes) => show_start(&bytes, run),
            Err(refusal) => format!("({refusal})"),
        };
        rest = after;
    }
    printable(&(text + rest))
}
