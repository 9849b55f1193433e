//! The words of a line of a scenario, and the texts among them.

use crate::{
    base::{
        hex::unhex,
        text::{printable, typographic},
    },
    terminal::Charset,
};
use std::{fmt, ops::Range, str::FromStr};

/// A fault in a line: where in it, and what to do about it.
pub type Fault = (Range<usize>, String);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Part {
    Letter(char),
    Byte(u8),
}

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
    pub fn bytes(&self, charset: Charset) -> Result<Vec<u8>, String> {
        let byte = |part: &Part| match *part {
            Part::Byte(byte) => Ok(byte),
            Part::Letter(letter) => charset
                .byte(letter)
                .ok_or_else(|| format!("the character set {} has no `{letter}`", charset.name())),
        };
        self.parts.iter().map(byte).collect()
    }

    pub fn matches_bytes(&self, bytes: &[u8], charset: Charset) -> bool {
        matches(&self.parts, bytes, |part, &byte| {
            part == Part::Byte(byte)
                || matches!(part, Part::Letter(letter) if charset.byte(letter) == Some(byte))
        })
    }

    /// `anywhere` lets other text stand before and after it.
    pub fn matches_text(&self, text: &str, anywhere: bool) -> bool {
        let margin: &[Part] = if anywhere { &[Part::Letter('*')] } else { &[] };
        let letters: Vec<char> = text.chars().collect();
        matches(
            &[margin, &self.parts, margin].concat(),
            &letters,
            |part, &letter| {
                part == Part::Letter(letter) || u8::try_from(letter).map(Part::Byte) == Ok(part)
            },
        )
    }
}

fn matches<T>(parts: &[Part], items: &[T], same: impl Fn(Part, &T) -> bool) -> bool {
    // Whether the parts so far match the first n items, for each n.
    let mut reach: Vec<bool> = (0..=items.len()).map(|n| n == 0).collect();
    for &part in parts {
        if part == Part::Letter('*') {
            (1..reach.len()).for_each(|n| reach[n] |= reach[n - 1]);
        } else {
            (1..reach.len()).rev().for_each(|n| {
                reach[n] = reach[n - 1] && (part == Part::Letter('?') || same(part, &items[n - 1]))
            });
            reach[0] = false;
        }
    }
    reach[items.len()]
}

impl FromStr for Pattern {
    type Err = String;

    fn from_str(written: &str) -> Result<Self, String> {
        let (mut parts, mut rest) = (Vec::new(), written);
        loop {
            let quote = rest
                .chars()
                .next()
                .filter(|quote| matches!(quote, '\'' | '"'));
            let Some((inside, after)) = quote.and_then(|quote| rest[1..].split_once(quote)) else {
                return Err(written
                    .chars()
                    .find_map(typographic)
                    .unwrap_or("expected a text in quotes, such as 'abc' or 'abc'&\"0D\"")
                    .into());
            };
            if quote == Some('\'') {
                parts.extend(inside.chars().map(Part::Letter));
            } else {
                let bytes = unhex(inside.as_bytes())
                    .ok_or("double quotes hold pairs of hex digits; text goes in single quotes")?;
                parts.extend(bytes.into_iter().map(Part::Byte));
            }
            if after.is_empty() {
                return Ok(Self {
                    parts,
                    written: written.into(),
                });
            }
            rest = after.strip_prefix('&').ok_or("texts are joined with `&`")?;
        }
    }
}

/// Words are parted by blanks outside quotes. `;` starts a comment, and so does `#` at the start of a word.
pub struct Words<'a> {
    line: &'a str,
    at: usize,
    /// The last word that was taken.
    last: Range<usize>,
}

impl<'a> Words<'a> {
    pub fn new(line: &'a str) -> Self {
        Self {
            line,
            at: 0,
            last: 0..0,
        }
    }

    fn upcoming(&self) -> Range<usize> {
        let rest = self.line[self.at..].trim_start();
        let start = self.line.len() - rest.len();
        let mut quote = None;
        let ends = |letter: char| {
            quote = if quote.is_some() {
                quote.filter(|&open| open != letter)
            } else {
                Some(letter).filter(|letter| matches!(letter, '\'' | '"'))
            };
            quote.is_none() && (letter.is_whitespace() || letter == ';')
        };
        start
            ..start
                + if rest.starts_with('#') {
                    0
                } else {
                    rest.find(ends).unwrap_or(rest.len())
                }
    }

    pub fn peek(&self) -> &'a str {
        &self.line[self.upcoming()]
    }

    /// The next word, which is empty at the end of the line.
    pub fn take(&mut self) -> &'a str {
        self.last = self.upcoming();
        self.at = self.last.end;
        &self.line[self.last.clone()]
    }

    pub fn accept(&mut self, word: &str) -> bool {
        self.peek() == word && !self.take().is_empty()
    }

    /// All that is left of the line.
    pub fn rest(&mut self) -> &'a str {
        let start = std::mem::replace(&mut self.at, self.line.len());
        self.line[start..].trim()
    }

    /// A fault at the last word.
    pub fn fault(&self, message: impl Into<String>) -> Fault {
        (self.last.clone(), message.into())
    }

    /// The next word as `read` understands it.
    pub fn read<T>(
        &mut self,
        expected: &str,
        read: impl FnOnce(&'a str) -> Option<T>,
    ) -> Result<T, Fault> {
        read(self.take()).ok_or_else(|| self.fault(format!("expected {expected}")))
    }

    pub fn text(&mut self) -> Result<Pattern, Fault> {
        self.take()
            .parse()
            .map_err(|cause: String| self.fault(cause))
    }

    pub fn end(&mut self) -> Result<(), Fault> {
        self.read("the end of the line", |word| word.is_empty().then_some(()))
    }
}
