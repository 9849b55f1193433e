//! Source files: reading, decoding, and places in them. Knows nothing about TCL.

mod decode;
mod files;
mod form;
mod lines;

pub use decode::{Decoded, Encoding, decode, with_line_feeds};
pub use files::{Disk, FILE_BYTES, Files, Unsaved, read_bounded, refuse_directory};
pub use form::SavedForm;
pub use lines::Lines;

use crate::base::text::printable;
use std::{ops::Range, path::PathBuf};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FileId(u32);

impl FileId {
    pub fn number(self) -> u32 {
        self.0
    }
}

/// A range of bytes in a file's decoded text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub file: FileId,
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(file: FileId, range: Range<usize>) -> Self {
        Self {
            file,
            start: range.start as u32,
            end: range.end as u32,
        }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// A line and a column, both from 1. Columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location {
    pub line: usize,
    pub column: usize,
}

/// A decoded file, in which every line ends with LF.
#[derive(Debug)]
pub struct File {
    pub name: String,
    pub text: String,
    /// Where it was read from, unless its text was made up or cannot be trusted.
    pub path: Option<PathBuf>,
    pub is_symbolic: bool,
    line_starts: Vec<u32>,
    /// How many characters precede each block, so that a column in a huge line costs no more than in a short one.
    /// Empty if each byte is a character.
    characters_before: Vec<u32>,
}

const BLOCK: usize = 256;

fn characters(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte & 0xC0 != 0x80).count()
}

impl File {
    fn new(name: String, text: String) -> Self {
        let after_breaks = memchr::memchr_iter(b'\n', text.as_bytes()).map(|at| at as u32 + 1);
        let line_starts = std::iter::once(0).chain(after_breaks).collect();
        let mut characters_before = Vec::new();
        if !text.is_ascii() {
            let mut total = 0;
            characters_before.push(total);
            for block in text.as_bytes().chunks(BLOCK) {
                total += characters(block) as u32;
                characters_before.push(total);
            }
        }
        Self {
            name,
            text,
            path: None,
            is_symbolic: false,
            line_starts,
            characters_before,
        }
    }

    pub fn is_ascii(&self) -> bool {
        self.characters_before.is_empty()
    }

    fn character_index(&self, offset: usize) -> usize {
        if self.is_ascii() {
            return offset;
        }
        let block = offset / BLOCK;
        self.characters_before[block] as usize
            + characters(&self.text.as_bytes()[block * BLOCK..offset])
    }

    pub fn location(&self, offset: usize) -> Location {
        self.location_from(1, offset)
    }

    /// The same, and quicker if the offset lies in the line `near` or the next.
    pub fn location_from(&self, near: usize, offset: usize) -> Location {
        let offset = offset.min(self.text.len());
        let has_begun = |&start: &u32| start as usize <= offset;
        let line = match self.line_starts.get(near.saturating_sub(1)..) {
            Some([this, next, after, ..]) if has_begun(this) && !has_begun(after) => {
                near.max(1) + usize::from(has_begun(next))
            }
            _ => self.line_starts.partition_point(has_begun),
        };
        let column =
            self.character_index(offset) - self.character_index(self.line_range(line).start) + 1;
        Location { line, column }
    }

    /// The bytes of a line, counted from 1, without its end.
    pub fn line_range(&self, line: usize) -> Range<usize> {
        let start_of = |index: usize| self.line_starts.get(index).map(|&start| start as usize);
        let start = start_of(line.saturating_sub(1)).unwrap_or(self.text.len());
        start..start_of(line).map_or(self.text.len(), |next| next.saturating_sub(1).max(start))
    }

    /// The line in which an offset lies.
    pub fn line_at(&self, offset: usize) -> Range<usize> {
        self.line_range(
            self.line_starts
                .partition_point(|&start| start as usize <= offset),
        )
    }

    /// The text with each range replaced. Of edits that overlap, only the first counts.
    pub fn edited<'a>(&self, edits: impl IntoIterator<Item = (Range<usize>, &'a str)>) -> String {
        let mut edits: Vec<_> = edits.into_iter().collect();
        edits.sort_by_key(|edit| (edit.0.start, edit.0.end));
        edits.dedup();
        let (mut text, mut done) = (String::with_capacity(self.text.len()), 0);
        for (range, new) in edits {
            if let Some(kept) = self.text.get(done..range.start)
                && self.text.is_char_boundary(range.end)
            {
                text.extend([kept, new]);
                done = range.end;
            }
        }
        text + &self.text[done..]
    }

    /// The range of each line.
    pub fn lines(&self) -> impl Iterator<Item = Range<usize>> {
        (1..=self.line_starts.len()).map(|line| self.line_range(line))
    }

    /// The same for the lines that start within `bytes`.
    pub fn lines_in(&self, bytes: Range<usize>) -> impl Iterator<Item = Range<usize>> {
        let lines_before = |offset: usize| {
            self.line_starts
                .partition_point(|&start| (start as usize) < offset)
        };
        (lines_before(bytes.start)..lines_before(bytes.end)).map(|nth| self.line_range(nth + 1))
    }
}

/// Every file of one build.
#[derive(Debug, Default)]
pub struct Sources {
    files: Vec<File>,
}

impl Sources {
    pub fn add(&mut self, name: impl Into<String>, text: String) -> FileId {
        self.files.push(File::new(name.into(), text));
        FileId(self.files.len() as u32 - 1)
    }

    pub fn file_mut(&mut self, id: FileId) -> &mut File {
        &mut self.files[id.0 as usize]
    }

    pub fn files(&self) -> impl Iterator<Item = (FileId, &File)> {
        (0..).map(FileId).zip(&self.files)
    }

    pub fn file(&self, id: FileId) -> &File {
        &self.files[id.0 as usize]
    }

    pub fn text(&self, span: Span) -> &str {
        self.file(span.file)
            .text
            .get(span.range())
            .unwrap_or_default()
    }

    pub fn location(&self, span: Span) -> Location {
        self.file(span.file).location(span.start as usize)
    }

    /// `file:line:column`, safe to print.
    pub fn place(&self, span: Span) -> String {
        let Location { line, column } = self.location(span);
        format!("{}:{line}:{column}", printable(&self.file(span.file).name))
    }
}
