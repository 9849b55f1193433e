//! The comments of one file, as descriptions of what they stand beside.

use crate::{
    base::source::{File, Span},
    syntax::{Class, Token},
};
use std::ops::Range;

/// A definition is the first of its line if it is among this many tokens.
const LEADING: u8 = 4;

#[derive(Default)]
struct ProseLine {
    /// How many of the leading tokens it has, and where the last of them starts.
    leading: u8,
    last_leading: u32,
    has_code: bool,
    /// In [`Prose::comments`].
    comments: Range<u32>,
}

#[derive(Default)]
pub struct Prose {
    /// Up to the one of the last token, and where that one ends.
    lines: Vec<ProseLine>,
    end: usize,
    comments: Vec<Range<usize>>,
}

impl Prose {
    /// Takes the file's tokens in order.
    pub fn add(&mut self, file: &File, token: &Token) {
        while token.range.start >= self.end {
            let next = self.comments.len() as u32;
            self.lines.push(ProseLine {
                comments: next..next,
                ..ProseLine::default()
            });
            self.end = file.line_range(self.lines.len()).end + 1;
        }
        let Some(line) = self.lines.last_mut() else {
            return;
        };
        if line.leading < LEADING {
            (line.leading, line.last_leading) = (line.leading + 1, token.range.start as u32);
        }
        if matches!(token.class, Class::Comment | Class::Remark) {
            self.comments.push(token.range.clone());
            line.comments.end += 1;
        }
        line.has_code = line.has_code || token.is_code(&file.text);
    }

    pub fn about(&self, file: &File, span: Span) -> String {
        let nth = file.location(span.start as usize).line - 1;
        // Of several definitions in one line, the comments are about the first.
        let Some(own) = self
            .lines
            .get(nth)
            .filter(|line| line.leading > 0 && line.last_leading >= span.start)
        else {
            return String::new();
        };
        let above = self.lines[..nth]
            .iter()
            .rev()
            .take_while(|line| !line.has_code && !line.comments.is_empty());
        let chosen = above.last().map_or(own.comments.clone(), |first| {
            first.comments.start..own.comments.start
        });
        let all = self.comments[chosen.start as usize..chosen.end as usize].iter();
        let words = all.map(|comment| {
            file.text[comment.clone()]
                .trim_start_matches([';', '!'])
                .trim()
        });
        words
            .filter(|words| !words.is_empty() && !words.starts_with("tclc "))
            .collect::<Vec<_>>()
            .join(" ")
    }
}
