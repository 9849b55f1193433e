//! The parts of messages that the server reads, and positions, whose columns count UTF-16 units.

use crate::base::source::{File, Sources, Span};
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// A result, or a message for the user.
pub type Reply = Result<Value, String>;

#[derive(Clone, Copy, Default, Deserialize, Serialize)]
pub struct Position {
    pub line: usize,
    pub character: usize,
}

#[derive(Clone, Copy, Default, Deserialize, Serialize)]
pub struct Range {
    pub start: Position,
    pub end: Position,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Document {
    pub uri: String,
    pub language_id: String,
    pub text: String,
}

#[derive(Deserialize)]
pub struct Change {
    pub range: Option<Range>,
    pub text: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Context {
    pub include_declaration: bool,
}

/// Those of every request and notification that the server knows.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Params {
    pub text_document: Document,
    pub content_changes: Vec<Change>,
    pub position: Position,
    pub range: Range,
    pub new_name: String,
    pub context: Context,
}

/// A position past the end of its line, or inside a letter, counts as the end of that.
fn offset_in_line(line: &str, character: usize) -> usize {
    let mut units = 0;
    let is_there = |&(_, letter): &(usize, char)| {
        units += letter.len_utf16();
        units - letter.len_utf16() >= character
    };
    line.char_indices()
        .find(is_there)
        .map_or(line.len(), |(at, _)| at)
}

impl Position {
    pub fn of(file: &File, offset: usize) -> Self {
        let offset = file.text.floor_char_boundary(offset);
        let location = file.location(offset);
        // Only a letter of four bytes takes two units.
        let before = &file.text.as_bytes()[file.line_range(location.line).start..offset];
        Self {
            line: location.line - 1,
            character: location.column - 1 + before.iter().filter(|&&it| it >= 0xF0).count(),
        }
    }

    /// In a text whose lines end with LF.
    pub fn offset(self, text: &str) -> usize {
        let start = self.line.checked_sub(1).map_or(0, |breaks| {
            text.match_indices('\n')
                .nth(breaks)
                .map_or(text.len(), |(at, _)| at + 1)
        });
        start
            + offset_in_line(
                text[start..].split('\n').next().unwrap_or_default(),
                self.character,
            )
    }
}

impl Range {
    pub fn of(sources: &Sources, span: Span) -> Self {
        let [start, end] = [span.start, span.end]
            .map(|offset| Position::of(sources.file(span.file), offset as usize));
        Self { start, end }
    }
}
