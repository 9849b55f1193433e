//! Reads TOML that people have typed, and says in their terms what is wrong with it.

use crate::base::{
    diagnostic::{Code, Diagnostic, suggest},
    source::{File, FileId, Span},
    text::typographic,
};
use serde::de::DeserializeOwned;

pub const BACKSLASH: &str =
    "between double quotes, `\\` starts an escape; write a path with `/`, or in single quotes";

/// Keeps a diagnostic from showing a line that may hold a secret.
pub fn discreet(found: Diagnostic, file: &File) -> Diagnostic {
    let line = file.text[file.line_at(found.span.start as usize)].to_ascii_lowercase();
    if ["pas", "pw", "key"].iter().any(|part| line.contains(part)) {
        found.without_source()
    } else {
        found
    }
}

pub fn parse<T: DeserializeOwned>(code: Code, id: FileId, file: &File) -> Result<T, Diagnostic> {
    toml::from_str(&file.text).map_err(|error| {
        let range = error.span().unwrap_or(0..0);
        let (message, help) = explain(
            error.message().trim(),
            &file.text[file.line_at(range.start)],
        );
        discreet(
            Diagnostic::error(code, Span::new(id, range), message).maybe_help(help),
            file,
        )
    })
}

fn explain(message: &str, line: &str) -> (String, Option<String>) {
    // serde lists the keys that it knows in its message, which is the only way to get at them.
    if let Some((key, known)) = message
        .strip_prefix("unknown field `")
        .and_then(|it| it.rsplit_once("`, expected "))
    {
        let known: Vec<&str> = known.split('`').skip(1).step_by(2).collect();
        let help = suggest(&key.to_lowercase(), known.iter().copied());
        return (
            format!("unknown key `{key}`"),
            help.or(Some(format!("the keys here are {}", known.join(", ")))),
        );
    }
    let wants_number = ["a nonzero u32", "u8", "u16", "u32"]
        .into_iter()
        .find_map(|kind| message.strip_suffix(kind));
    let pasted = line
        .split('#')
        .next()
        .unwrap_or_default()
        .chars()
        .filter(|letter| !letter.is_ascii());
    let help = match pasted.filter_map(typographic).next() {
        Some(help) => Some(help.replace("this is", "the line has")),
        None if line.contains('\\') && line.contains('"') => Some(BACKSLASH.into()),
        None if wants_number.is_some() && line.contains(['"', '\'']) => {
            Some("leave out the quotes".into())
        }
        None => None,
    };
    (
        wants_number.map_or(message.into(), |start| format!("{start}a number")),
        help,
    )
}
