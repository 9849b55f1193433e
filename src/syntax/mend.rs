//! The edits for faults that can have only one meaning.

use super::parser::Dialect;
use crate::base::text::plain_form;
use std::ops::Range;

pub type Edit = (Range<usize>, String);

/// For a statement that begins at `start` in `text`, and that could not be read beyond `at`.
pub(super) fn edits(dialect: Dialect, text: &[u8], start: usize, at: usize) -> Option<Vec<Edit>> {
    let (before, rest) = (text.get(start..at)?, text.get(at..)?);
    let run = |wanted: fn(&u8) -> bool| rest.iter().take_while(|byte| wanted(byte)).count();
    let delete = |at: usize| (at..at + 1, String::new());
    let open_hex = match before.iter().rposition(|byte| !byte.is_ascii_hexdigit()) {
        Some(quote) if before[quote] == b'"' => Some(quote),
        _ => None,
    };
    match rest {
        [_, b'\'', b':', ..] if before.starts_with(b"F,") && before.ends_with(b",'") => {
            Some(vec![delete(at - 1), delete(at + 1)])
        }
        [b'a'..=b'f', ..] if let Some(quote) = open_hex => {
            let digits = run(u8::is_ascii_hexdigit);
            let is_whole = rest.get(digits) == Some(&b'"')
                && (before.len() - quote - 1 + digits).is_multiple_of(2);
            if !is_whole {
                return None;
            }
            let upper = String::from_utf8_lossy(&rest[..digits]).to_ascii_uppercase();
            Some(vec![(at..at + digits, upper)])
        }
        [b' ' | b'\t', ..] if dialect == Dialect::Records && open_hex.is_none() => {
            let blanks = run(|byte| matches!(byte, b' ' | b'\t'));
            // `TF+1 2` may have been meant as 12, or as 1,2.
            let joins = [before.last(), rest.get(blanks)]
                .iter()
                .all(|it| it.is_some_and(u8::is_ascii_alphanumeric));
            let is_fill = before.starts_with(b"F,")
                && before.ends_with(b",")
                && rest.get(blanks) == Some(&b':');
            if joins || is_fill {
                return None;
            }
            Some(vec![(at..at + blanks, String::new())])
        }
        [b'<', ..] if matches!(before.trim_ascii_end(), b"SR," | b"SE,") => {
            let mut quoted = false;
            let end = rest.iter().take(super::STATEMENT_BYTES).position(|&byte| {
                quoted ^= byte == b'\'';
                !quoted && matches!(byte, b'>' | b':')
            })?;
            match rest[end..] {
                [b'>', b':', ..] | [b'>', b',', b'@' | b'T', ..] => {
                    Some(vec![delete(at), delete(at + end)])
                }
                _ => None,
            }
        }
        _ => None,
    }
}

/// Makes plain the typographic letter of a line that lies in `fault`, with its partner if it is a quote.
///
/// One that is part of a text stays.
pub fn straightened(line: &str, fault: Range<usize>) -> Vec<Edit> {
    let letters: Vec<(usize, char)> = line.char_indices().collect();
    let plain = |nth: usize| {
        letters
            .get(nth)
            .map(|&(_, letter)| plain_form(letter).unwrap_or(letter))
    };
    let mut nth = 0;
    while let Some(letter) = plain(nth) {
        let ends_operand = |after: usize| {
            plain(after).is_none_or(|next| ",:&>)-".contains(next))
                || letters[after..].iter().all(|it| it.1 == ' ')
        };
        let closes = |&end: &usize| {
            let is_plain_pair = letters[nth].1 == letter && letters[end].1 == letter;
            plain(end) == Some(letter)
                && (is_plain_pair || ends_operand(end + 1) || line.starts_with('.'))
        };
        let end = if matches!(letter, '\'' | '"') {
            (nth + 1..letters.len()).find(closes)
        } else {
            Some(nth)
        };
        let Some(end) = end else { break };
        let mut edits: Vec<Edit> = [letters[nth], letters[end]]
            .into_iter()
            .filter(|it| it.1 != letter)
            .map(|(at, written)| (at..at + written.len_utf8(), letter.into()))
            .collect();
        edits.dedup();
        if edits
            .iter()
            .any(|edit| edit.0.start < fault.end && fault.start < edit.0.end)
        {
            return edits;
        }
        nth = end + 1;
    }
    Vec::new()
}
