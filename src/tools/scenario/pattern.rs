//! The texts of a scenario.

use super::miss::Miss;
use crate::{
    base::{
        hex::unhex,
        text::{printable, typographic},
    },
    terminal::Charset,
};
use std::{fmt, str::FromStr};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Part {
    Letter(char),
    Byte(u8),
}

const ANY_LETTER: Part = Part::Letter('?');
const ANY_TEXT: Part = Part::Letter('*');

/// Text as in TCL: `'abc'&"0D"`. Where it is expected, `?` in quotes is any one character and `*` any number.
#[derive(Clone, Debug)]
pub struct Pattern {
    parts: Vec<Part>,
    written: String,
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&printable(&self.written))
    }
}

impl Pattern {
    /// Just these bytes.
    pub fn of_bytes(bytes: &[u8]) -> Self {
        Self::of_parts(bytes.iter().map(|&byte| exact_byte(byte)).collect())
    }

    /// Just these bytes, with those above 127 as the letters that they are in the character set.
    pub fn of_letters(bytes: &[u8], charset: Charset) -> Self {
        let part = |&byte: &u8| {
            let letter = charset.letter(byte);
            let is_letter =
                !byte.is_ascii() && letter.is_alphabetic() && charset.byte(letter) == Some(byte);
            if is_letter {
                Part::Letter(letter)
            } else {
                exact_byte(byte)
            }
        };
        Self::of_parts(bytes.iter().map(part).collect())
    }

    /// Just these letters.
    pub fn of_text(text: &str) -> Self {
        let part = |letter: char| {
            if letter.is_ascii() {
                exact_byte(letter as u8)
            } else {
                Part::Letter(letter)
            }
        };
        Self::of_parts(text.chars().map(part).collect())
    }

    fn of_parts(parts: Vec<Part>) -> Self {
        let is_letter = |part: &Part| matches!(part, Part::Letter(_));
        let mut pieces = Vec::new();
        for piece in parts.chunk_by(|a, b| is_letter(a) == is_letter(b)) {
            let quote = if is_letter(&piece[0]) { '\'' } else { '"' };
            let inside = piece.iter().map(|part| match part {
                Part::Letter(letter) => letter.to_string(),
                Part::Byte(byte) => format!("{byte:02X}"),
            });
            pieces.push(format!("{quote}{}{quote}", inside.collect::<String>()));
        }
        let written = if pieces.is_empty() {
            "''".into()
        } else {
            pieces.join("&")
        };
        Self { parts, written }
    }

    pub fn bytes(&self, charset: Charset) -> Result<Vec<u8>, Miss> {
        let byte = |part: &Part| match *part {
            Part::Byte(byte) => Ok(byte),
            Part::Letter(letter) => charset.byte(letter).ok_or(Miss::NoLetter(charset, letter)),
        };
        self.parts.iter().map(byte).collect()
    }

    pub fn matches_bytes(&self, bytes: &[u8], charset: Charset) -> bool {
        matches(&self.parts, bytes, |part, byte| match part {
            Part::Byte(wanted) => wanted == byte,
            Part::Letter(letter) => charset.byte(letter) == Some(byte),
        })
    }

    pub fn matches_text(&self, text: &str) -> bool {
        matches_letters(&self.parts, text)
    }

    pub fn is_found_in(&self, text: &str) -> bool {
        matches_letters(&[&[ANY_TEXT], &self.parts[..], &[ANY_TEXT]].concat(), text)
    }
}

/// A byte in quotes where it means itself there, and otherwise in hex.
fn exact_byte(byte: u8) -> Part {
    if (b' '..=b'~').contains(&byte) && !b"'?*".contains(&byte) {
        Part::Letter(byte.into())
    } else {
        Part::Byte(byte)
    }
}

fn matches_letters(parts: &[Part], text: &str) -> bool {
    let letters: Vec<char> = text.chars().collect();
    matches(parts, &letters, |part, letter| match part {
        Part::Byte(byte) => char::from(byte) == letter,
        Part::Letter(wanted) => wanted == letter,
    })
}

fn matches<T: Copy>(parts: &[Part], items: &[T], is_same: impl Fn(Part, T) -> bool) -> bool {
    let (mut part, mut item) = (0, 0);
    // The part after the last `*`, and the first item that this `*` has not taken.
    let mut after_star = None;
    while item < items.len() {
        match parts.get(part) {
            Some(&ANY_TEXT) => {
                part += 1;
                after_star = Some((part, item));
            }
            Some(&next) if next == ANY_LETTER || is_same(next, items[item]) => {
                part += 1;
                item += 1;
            }
            _ => {
                let Some((resumed, untaken)) = after_star else {
                    return false;
                };
                (part, item) = (resumed, untaken + 1);
                after_star = Some((part, item));
            }
        }
    }
    parts[part..].iter().all(|&part| part == ANY_TEXT)
}

/// What stands between the quotes that `text` starts with, and what follows them.
fn quoted(text: &str, quote: char) -> Option<(&str, &str)> {
    text.strip_prefix(quote)?.split_once(quote)
}

impl FromStr for Pattern {
    type Err = &'static str;

    fn from_str(written: &str) -> Result<Self, Self::Err> {
        let mut parts = Vec::new();
        let mut rest = written;
        loop {
            if let Some((inside, after)) = quoted(rest, '\'') {
                parts.extend(inside.chars().map(Part::Letter));
                rest = after;
            } else if let Some((inside, after)) = quoted(rest, '"') {
                let bytes = unhex(inside.as_bytes())
                    .ok_or("double quotes hold pairs of hex digits; text goes in single quotes")?;
                parts.extend(bytes.into_iter().map(Part::Byte));
                rest = after;
            } else {
                let advice = written.chars().find_map(typographic);
                return Err(
                    advice.unwrap_or("expected a text in quotes, such as 'abc' or 'abc'&\"0D\"")
                );
            }
            if rest.is_empty() {
                return Ok(Self {
                    parts,
                    written: written.into(),
                });
            }
            rest = rest.strip_prefix('&').ok_or("texts are joined with `&`")?;
        }
    }
}
