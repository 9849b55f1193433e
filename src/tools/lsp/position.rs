//! The protocol's positions, whose columns count UTF-16 units.

use crate::base::source::{File, Sources, Span};
use gen_lsp_types::{Position, Range};

fn position(file: &File, offset: usize) -> Position {
    let offset = file.text.floor_char_boundary(offset);
    let location = file.location(offset);
    // Only a letter of four bytes takes two units.
    let before = &file.text.as_bytes()[file.line_range(location.line).start..offset];
    let pairs = before.iter().filter(|&&byte| byte >= 0xF0).count();
    Position::new(
        location.line as u32 - 1,
        (location.column - 1 + pairs) as u32,
    )
}

pub fn range(sources: &Sources, span: Span) -> Range {
    let file = sources.file(span.file);
    Range::new(
        position(file, span.start as usize),
        position(file, span.end as usize),
    )
}

/// The offset of the letter at a position, and whether the position lies between its two units.
/// A position past the end of its line counts as that end.
fn find(text: &str, position: Position) -> (usize, bool) {
    let lines_before = text.split_inclusive('\n').take(position.line as usize);
    let start: usize = lines_before.map(str::len).sum();
    let mut units = 0;
    for (at, letter) in text[start..].char_indices() {
        if letter == '\n' || units == position.character {
            return (start + at, false);
        }
        units += letter.len_utf16() as u32;
        if units > position.character {
            return (start + at, true);
        }
    }
    (text.len(), false)
}

/// In a text whose lines end with LF.
pub fn offset(text: &str, position: Position) -> usize {
    find(text, position).0
}

/// An edit that cuts a UTF-16 pair leaves U+FFFD for the half that stays.
pub fn replace(text: &mut String, range: Range, new: &str) {
    for position in [range.start, range.end] {
        if let (at, true) = find(text, position) {
            text.replace_range(at..at + char::MAX.len_utf8(), "\u{FFFD}\u{FFFD}");
        }
    }
    let (start, end) = (offset(text, range.start), offset(text, range.end));
    text.replace_range(start..end.max(start), new);
}
