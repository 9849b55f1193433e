//! The words of a line of a scenario.

use super::pattern::Pattern;
use std::{
    ops::{Range, RangeInclusive},
    str::FromStr,
};

/// What is wrong with a line, and where in it.
#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct LineError {
    pub range: Range<usize>,
    pub message: String,
}

/// Words are separated by blanks outside quotes. `;` starts a comment, and so does `#` at the start of a word.
pub struct Words<'a> {
    line: &'a str,
    at: usize,
    /// The last word that was taken.
    last: Range<usize>,
}

/// The offset of the first letter outside quotes that is wanted.
pub fn find_unquoted(text: &str, is_wanted: impl Fn(char) -> bool) -> Option<usize> {
    let mut open_quote = None;
    for (at, letter) in text.char_indices() {
        match open_quote {
            Some(quote) if quote == letter => open_quote = None,
            None if matches!(letter, '\'' | '"') => open_quote = Some(letter),
            None if is_wanted(letter) => return Some(at),
            _ => {}
        }
    }
    None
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
        if rest.starts_with('#') {
            return start..start;
        }
        let length = find_unquoted(rest, |letter| letter.is_whitespace() || letter == ';');
        start..start + length.unwrap_or(rest.len())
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

    /// Takes the next word if it is this one.
    pub fn accept(&mut self, word: &str) -> bool {
        let is_next = self.peek() == word;
        if is_next {
            self.take();
        }
        is_next
    }

    /// All that is left of the line, with what looks like a comment.
    pub fn rest(&mut self) -> &'a str {
        let start = std::mem::replace(&mut self.at, self.line.len());
        self.line[start..].trim()
    }

    /// An error at the last word.
    pub fn error(&self, message: impl Into<String>) -> LineError {
        LineError {
            range: self.last.clone(),
            message: message.into(),
        }
    }

    pub fn expected(&self, what: &str) -> LineError {
        self.error(format!("expected {what}"))
    }

    /// The next word as `read` understands it.
    pub fn read<T>(
        &mut self,
        what: &str,
        read: impl FnOnce(&'a str) -> Option<T>,
    ) -> Result<T, LineError> {
        read(self.take()).ok_or_else(|| self.expected(what))
    }

    pub fn parse<T: FromStr>(&mut self, what: &str) -> Result<T, LineError> {
        self.read(what, |word| word.parse().ok())
    }

    /// `what` is followed by the range in the error.
    pub fn number_in(&mut self, what: &str, range: RangeInclusive<u32>) -> Result<u32, LineError> {
        match self.take().parse() {
            Ok(number) if range.contains(&number) => Ok(number),
            _ => Err(self.expected(&format!("{what} from {} to {}", range.start(), range.end()))),
        }
    }

    /// The value that belongs to the next word.
    pub fn one_of<T: Copy>(&mut self, what: &str, choices: &[(&str, T)]) -> Result<T, LineError> {
        self.read(what, |word| {
            Some(choices.iter().find(|choice| choice.0 == word)?.1)
        })
    }

    pub fn text(&mut self) -> Result<Pattern, LineError> {
        self.take().parse().map_err(|cause| self.error(cause))
    }

    /// A name with blanks stands in quotes.
    pub fn file_name(&mut self) -> Result<String, LineError> {
        match self.take() {
            "" => Err(self.expected("the name of a file")),
            word => Ok(plain_file_name(word)),
        }
    }

    pub fn end(&mut self) -> Result<(), LineError> {
        match self.take() {
            "" => Ok(()),
            _ => Err(self.expected("the end of the line")),
        }
    }
}

/// Without quotes, and with the separator that every system takes.
pub fn plain_file_name(written: &str) -> String {
    written.trim_matches(['"', '\'']).replace('\\', "/")
}
