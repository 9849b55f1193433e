//! From the bytes of a file to text with LF line ends.

use super::form::{Coding, Form};
use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use oem_cp::code_table::{DECODING_TABLE_CP437, DECODING_TABLE_CP850};
use std::{ops::Range, str::FromStr};

/// How to read a file that is neither UTF-8 nor UTF-16. Those two are always recognised.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Windows1252,
    Cp437,
    Cp850,
    /// Each byte stands for itself, even in a file that would pass for UTF-8.
    Raw,
}

impl FromStr for Encoding {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.to_ascii_lowercase().as_str() {
            "windows-1252" | "cp1252" => Ok(Self::Windows1252),
            "cp437" => Ok(Self::Cp437),
            "cp850" => Ok(Self::Cp850),
            "raw" | "latin1" | "iso-8859-1" => Ok(Self::Raw),
            _ => Err(format!(
                "unknown encoding `{text}`; choose windows-1252, cp437, cp850 or raw \
                 (UTF-8 and UTF-16 are recognised without this)"
            )),
        }
    }
}

pub struct Decoded<'a> {
    pub text: String,
    /// Where the text cannot be trusted, why, and the remedy.
    pub doubt: Option<(Range<usize>, &'static str, &'static str)>,
    pub form: Form<'a>,
}

/// Decodes a file. `upper_half` gives the letters of a single-byte file whose encoding nobody named.
pub fn decode(
    bytes: &[u8],
    named: Option<Encoding>,
    upper_half: impl Fn(u8) -> char,
) -> Decoded<'_> {
    let (unicode, mark) = match unicode_form(bytes) {
        // No file of ours can start with the bytes of UTF-8's mark, so they are skipped even so.
        Some((encoding, mark)) if named == Some(Encoding::Raw) && encoding == UTF_8 => (None, mark),
        Some((encoding, mark)) if named != Some(Encoding::Raw) => (Some(encoding), mark),
        _ => (None, 0),
    };
    let is_unknown = unicode.is_none() && named.is_none();
    let stray = is_unknown.then(|| stray_byte(bytes)).flatten();
    let named = named
        .or((is_unknown && stray.is_none() && is_windows_text(bytes))
            .then_some(Encoding::Windows1252));
    let (mark, rest) = bytes.split_at(mark);
    let (coding, original, damaged) = match unicode {
        Some(encoding) => {
            let (text, damaged) = encoding.decode_without_bom_handling(rest);
            let coding = if encoding == UTF_8 {
                Coding::Utf8
            } else {
                Coding::Utf16 {
                    big_endian: encoding == UTF_16BE,
                }
            };
            (coding, text, damaged)
        }
        None => {
            let upper: Vec<u8> = (0x80..=0xFF).collect();
            let letters: Vec<char> = match named {
                Some(Encoding::Windows1252) => WINDOWS_1252
                    .decode_without_bom_handling(&upper)
                    .0
                    .chars()
                    .collect(),
                Some(Encoding::Cp437) => DECODING_TABLE_CP437.into(),
                Some(Encoding::Cp850) => DECODING_TABLE_CP850.into(),
                Some(Encoding::Raw) | None => upper.into_iter().map(upper_half).collect(),
            };
            let letter = |&byte: &u8| {
                byte.checked_sub(0x80)
                    .map_or(char::from(byte), |nth| letters[usize::from(nth)])
            };
            let text = rest.iter().map(letter).collect();
            (Coding::Single(letters), text, false)
        }
    };
    let content = before_dos_end(&original);
    let text = with_line_feeds(&original[..content]);
    let find = |wanted: fn(char) -> bool| {
        text.char_indices()
            .find(|&(_, letter)| wanted(letter))
            .map(|(at, letter)| at..at + letter.len_utf8())
    };
    let doubt = if damaged {
        find(|letter| letter == char::REPLACEMENT_CHARACTER).map(|at| {
            (
                at,
                "the file is marked as Unicode, but is damaged here",
                "save it again as UTF-8",
            )
        })
    } else if let Some(stray) = stray {
        // Each byte has become one letter.
        let before: String = original.chars().take(stray).collect();
        let at = with_line_feeds(&before).len().min(text.len());
        Some((
            at..text.ceil_char_boundary(at + 1),
            "the file is mostly UTF-8, but this byte is not",
            "type the letter again, and save the file as UTF-8; or keep all bytes as they are with --encoding raw",
        ))
    } else if unicode.is_none() && named.is_none() {
        find(|letter| ('\u{80}'..='\u{9F}').contains(&letter)).map(|at| {
            (
                at,
                "this byte is a different letter in a DOS code page and in Windows-1252",
                "name the file's encoding: --encoding cp850, cp437 or windows-1252, or raw to keep the bytes",
            )
        })
    } else {
        None
    };
    Decoded {
        text,
        doubt,
        form: Form {
            coding,
            mark: mark.into(),
            original,
            content,
        },
    }
}

/// The Unicode encoding of a file, and the length of its byte-order mark.
fn unicode_form(bytes: &[u8]) -> Option<(&'static encoding_rs::Encoding, usize)> {
    let head = &bytes[..bytes.len().min(64) & !1];
    let mostly_zero = |first: usize| {
        head.iter()
            .skip(first)
            .step_by(2)
            .filter(|&&b| b == 0)
            .count()
            * 8
            > head.len() * 3
    };
    encoding_rs::Encoding::for_bom(bytes).or_else(|| match (mostly_zero(0), mostly_zero(1)) {
        (false, true) => Some((UTF_16LE, 0)),
        (true, false) => Some((UTF_16BE, 0)),
        _ => std::str::from_utf8(bytes).is_ok().then_some((UTF_8, 0)),
    })
}

/// The first byte that is not UTF-8, in a file with at least as many letters that are.
fn stray_byte(bytes: &[u8]) -> Option<usize> {
    let (mut letters, mut strays) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        letters += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        strays += chunk.invalid().len();
    }
    str::from_utf8(bytes)
        .err()
        .filter(|_| letters >= strays)
        .map(|error| error.valid_up_to())
}

/// Whether a file has bytes from 128 to 159, and all of them stand where Windows has its punctuation.
///
/// In a DOS code page they are letters, and so stand inside words.
fn is_windows_text(bytes: &[u8]) -> bool {
    let is_letter = |at: Option<usize>| {
        at.and_then(|at| bytes.get(at))
            .is_some_and(|&it| it.is_ascii_alphabetic() || it >= 0xC0)
    };
    let has_quotes = bytes.contains(&0x93);
    let is_punctuation = |at: usize| {
        let (after_letter, before_letter) = (is_letter(at.checked_sub(1)), is_letter(Some(at + 1)));
        match bytes[at] {
            0x92 => true,                                    // ’
            0x80 | 0x85 => !before_letter,                   // € …
            0x96 | 0x97 => !after_letter,                    // – —
            0x91 | 0x93 => !(after_letter && before_letter), // ‘ “
            0x84 => has_quotes && !after_letter,             // „
            0x94 => has_quotes && !before_letter,            // ”
            _ => false,
        }
    };
    let mut doubtful = (0..bytes.len())
        .filter(|&at| (0x80..=0x9F).contains(&bytes[at]))
        .peekable();
    doubtful.peek().is_some() && doubtful.all(is_punctuation)
}

/// The length of a text without the Ctrl-Z with which DOS ends a file.
fn before_dos_end(text: &str) -> usize {
    let content = text.trim_end_matches(['\x1A', '\r', '\n']);
    text[content.len()..]
        .find('\x1A')
        .map_or(text.len(), |at| content.len() + at)
}

/// Turns CR, CR LF and CR NUL into LF.
pub fn with_line_feeds(text: &str) -> String {
    let mut parts = text.split('\r');
    let mut clean = String::with_capacity(text.len());
    clean.push_str(parts.next().unwrap_or_default());
    for part in parts {
        clean.push('\n');
        clean.push_str(part.strip_prefix(['\n', '\0']).unwrap_or(part));
    }
    clean
}
