//! Puts a fault into words: the cause, and a remedy where one is known.

use super::{
    mend::{self, Edit},
    parser::{DIRECTIVES, Dialect, Element, Expected, ParseError},
};
use crate::{
    base::{
        diagnostic::{Code, suggest},
        text::{printable_letter, typographic},
    },
    terminal::error,
};
use std::ops::Range;

pub struct Advice {
    pub code: Code,
    pub message: String,
    pub help: Option<String>,
    /// The bytes to mark.
    pub range: Range<usize>,
    /// What mends it, if that is certain.
    pub edits: Vec<Edit>,
}

/// `start` is where the statement begins in `text`.
pub fn advise(dialect: Dialect, text: &[u8], start: usize, fault: &ParseError) -> Advice {
    let Expected(number, element) = fault.want();
    let expected = format!("expected {}", element.description());
    if fault.is_about_a_value() {
        let (code, help) = match element {
            Element::DigitPairs => (Code::BadHex, "each byte takes two digits: add a leading 0"),
            Element::DigitsInQuotes => (
                Code::BadNumber,
                "to take the number from a field, put the field in brackets: `(P11)`",
            ),
            _ => (
                if number == error::BAD_HEX {
                    Code::BadHex
                } else {
                    Code::BadNumber
                },
                "numbers have 32 bits",
            ),
        };
        return Advice {
            code,
            message: expected,
            help: Some(help.into()),
            range: fault.start..fault.at,
            edits: Vec::new(),
        };
    }
    let rest = text.get(fault.at..).unwrap_or_default();
    let letter = match dialect {
        Dialect::Records => rest.first().copied().map(char::from),
        Dialect::Symbolic => rest[..rest.len().min(4)]
            .utf8_chunks()
            .next()
            .and_then(|chunk| chunk.valid().chars().next()),
    };
    let found = match letter {
        None | Some('\n') => "nothing more".into(),
        Some(' ') => "a blank".into(),
        Some('\t') => "a tab".into(),
        Some('\u{A0}') => "a no-break space".into(),
        Some(letter) => format!("`{}`", printable_letter(letter)),
    };
    let statement = text.get(start..).unwrap_or_default();
    let help = remedy(
        dialect,
        statement,
        fault.start.saturating_sub(start),
        fault.at.saturating_sub(start),
        element,
        letter,
    );
    let width = letter.filter(|&letter| letter != '\n').map_or(0, |letter| {
        if dialect.is_symbolic() {
            letter.len_utf8()
        } else {
            1
        }
    });
    Advice {
        code: Code::Syntax,
        message: format!("{expected}, but found {found}"),
        help,
        range: fault.start..fault.at + width,
        edits: mend::edits(dialect, text, start, fault.at).unwrap_or_default(),
    }
}

/// `element` and `at` are offsets in `statement`: where the missing element starts, and where reading stopped.
fn remedy(
    dialect: Dialect,
    statement: &[u8],
    element: usize,
    at: usize,
    wanted: Element,
    found: Option<char>,
) -> Option<String> {
    let (before, rest) = statement.split_at_checked(at)?;
    let sends = statement.starts_with(b"SR") || statement.starts_with(b"SE");
    let open = |quote: u8| {
        before
            .get(element..)
            .unwrap_or_default()
            .iter()
            .filter(|&&byte| byte == quote)
            .count()
            % 2
            == 1
    };
    let records = dialect == Dialect::Records;
    if wanted == Element::Directive {
        let word: String = rest
            .iter()
            .take_while(|byte| byte.is_ascii_alphabetic())
            .map(|&byte| char::from(byte))
            .collect();
        return suggest(&word.to_lowercase(), DIRECTIVES.iter().copied())
            .or_else(|| Some(format!("the directives are {}", DIRECTIVES.join(", "))));
    }
    let help = match found {
        _ if statement.starts_with(b"F")
            && before.ends_with(b",'")
            && rest.get(1) == Some(&b'\'') =>
        {
            "F takes its fill character without quotes, as in `F,D,40,-:`"
        }
        _ if wanted == Element::Shallower => "keep the inner value in a field, and use that",
        Some('a'..='f') if open(b'"') => "hex digits are upper case: write A to F",
        Some('\'') if before.ends_with(b"'") => {
            "a string cannot be empty or hold a quote; write a quote in hex, as \"27\""
        }
        Some(_) if open(b'"') => "double quotes hold hex digits; text goes in single quotes",
        None | Some('\n') if open(b'\'') => "the string has no closing quote",
        Some(letter) if typographic(letter).is_some() => typographic(letter)?,
        Some(' ' | '\t') if records => {
            "a blank is not allowed inside a statement, only after its closing `:`; delete this \
             one"
        }
        Some('<') if sends => "SR and SE join without angle brackets: `SR,'a'&T,3:`",
        Some('&') if !sends => "outside SR and SE, put a join in angle brackets: `<'a'&T,3>`",
        Some('0'..='9')
            if matches!(wanted, Element::Text | Element::SimpleText) && element == at =>
        {
            if records {
                "text needs quotes, even digits: `'5'`"
            } else {
                "write `'5'` for this text, or `{5}` to pad it with zeros"
            }
        }
        Some('0'..='9' | 'A'..='D') if wanted == Element::Ring => "a ring buffer starts with `$`",
        Some('0'..='9' | 'a'..='z') if wanted == Element::Jump => "a jump starts with `@`",
        Some('A'..='Z') if wanted == Element::Number => {
            "to take a number from a field, put the field in brackets: `(P11)`"
        }
        Some('a'..='z') if records => {
            "TCL is upper case; names of your own need symbolic source, a .tcs file"
        }
        Some('A'..='Z') if wanted == Element::Name => {
            "upper case is reserved for TCL's statements and fields; names take a to z, digits and \
             `_`"
        }
        Some(_)
            if wanted == Element::Statement
                && !records
                && matches!(statement, [b'a'..=b'z' | b'_', ..]) =>
        {
            "a macro is called as `name(...):`, and TCL's own statements are upper case"
        }
        _ if wanted == Element::Byte(b':') => "a statement ends with `:`",
        _ => return None,
    };
    Some(help.into())
}
