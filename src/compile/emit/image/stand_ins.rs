//! An image holds no source text. Stand-in files show each statement at the place where its source was.

use super::stored::Origin;
use crate::base::source::{FILE_BYTES, Sources, Span};
use std::{collections::BTreeMap, ops::Range};

/// A statement that is longer than its source was is cut where the next one starts, so that every place stays true.
pub fn stand_ins(
    files: &[String],
    shown: &BTreeMap<Origin, String>,
    sources: &mut Sources,
) -> Option<BTreeMap<Origin, Span>> {
    let mut spans = BTreeMap::new();
    let mut room = 4 * FILE_BYTES as usize;
    let mut entries = shown.iter().peekable();
    for (index, name) in (0..).zip(files) {
        let (mut text, mut line, mut width) = (String::new(), 1, 0);
        let (mut statements, mut marks) = (Vec::<(Origin, Range<usize>)>::new(), Vec::new());
        while let Some((origin, statement)) = entries.next_if(|(origin, _)| origin.file == index) {
            let (breaks, before) = (
                origin.line.checked_sub(line)? as usize,
                origin.column.checked_sub(1)? as usize,
            );
            (line, width) = (origin.line, if breaks > 0 { 0 } else { width });
            let (blanks, overlap) = (before.saturating_sub(width), width.saturating_sub(before));
            room = room.checked_sub(breaks + blanks + overlap)?;
            text += &("\n".repeat(breaks) + &" ".repeat(blanks));
            width += blanks;
            let start = text
                .char_indices()
                .rev()
                .take(overlap)
                .last()
                .map_or(text.len(), |(at, _)| at);
            if statement.is_empty() {
                marks.push((*origin, start..start));
                continue;
            }
            if let Some((_, previous)) = statements.last_mut() {
                previous.end = previous.end.min(start);
            }
            text.replace_range(start.., statement);
            statements.push((*origin, start..text.len()));
            width = before + statement.chars().count();
        }
        let file = sources.add(name, text);
        spans.extend(
            statements
                .into_iter()
                .chain(marks)
                .map(|(origin, range)| (origin, Span::new(file, range))),
        );
    }
    // What is left names a file that the image does not have.
    if entries.next().is_some() {
        return None;
    }
    Some(spans)
}
