//! From the bytes of a file to text with LF line ends.

use super::form::{Coding, SavedForm};
use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use oem_cp::code_table::{DECODING_TABLE_CP437, DECODING_TABLE_CP850};
use std::{borrow::Cow, ops::Range, str::FromStr};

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

/// Why a text cannot be trusted.
#[derive(Clone, Copy)]
enum Doubt {
    Damaged,
    StrayByte,
    UnknownCodePage,
}

/// A place in the text that cannot be trusted, the cause, and the remedy.
type PlacedDoubt = (Range<usize>, &'static str, &'static str);

impl Doubt {
    fn at(self, place: Range<usize>) -> PlacedDoubt {
        let (cause, remedy) = match self {
            Self::Damaged => (
                "the file is marked as Unicode, but is damaged here",
                "save it again as UTF-8",
            ),
            Self::StrayByte => (
                "the file is mostly UTF-8, but this byte is not",
                "type the letter again, and save the file as UTF-8; or keep all bytes as they are with --encoding raw",
            ),
            Self::UnknownCodePage => (
                "this byte is a different letter in a DOS code page and in Windows-1252",
                "name the file's encoding: --encoding cp850, cp437 or windows-1252, or raw to keep the bytes",
            ),
        };
        (place, cause, remedy)
    }
}

pub struct Decoded<'a> {
    pub text: String,
    pub doubt: Option<PlacedDoubt>,
    pub form: SavedForm<'a>,
}

/// Decodes a file. `upper_half` gives the letters of a single-byte file whose encoding nobody named.
pub fn decode(
    bytes: &[u8],
    named: Option<Encoding>,
    upper_half: impl Fn(u8) -> char,
) -> Decoded<'_> {
    let is_raw = named == Some(Encoding::Raw);
    let mark = match unicode_form(bytes) {
        Some((encoding, mark)) if !is_raw => return decode_unicode(bytes, encoding, mark),
        // No file of ours can start with the bytes of UTF-8's mark, so they are skipped even so.
        Some((encoding, mark)) if encoding == UTF_8 => mark,
        _ => 0,
    };
    if let Some(named) = named {
        return decode_single_bytes(bytes, mark, upper_letters(named, upper_half));
    }
    let stray = stray_byte(bytes);
    if stray.is_none() && is_windows_text(bytes) {
        return decode_single_bytes(
            bytes,
            mark,
            upper_letters(Encoding::Windows1252, upper_half),
        );
    }
    let mut decoded = decode_single_bytes(bytes, mark, upper_letters(Encoding::Raw, upper_half));
    let text = &decoded.text;
    decoded.doubt = match stray {
        Some(stray) => {
            // Each byte has become one letter.
            let before: String = decoded.form.original.chars().take(stray).collect();
            let at = with_line_feeds(&before).len().min(text.len());
            Some(Doubt::StrayByte.at(at..text.ceil_char_boundary(at + 1)))
        }
        None => find(
            text,
            |letter| matches!(letter, '\u{80}'..='\u{9F}'),
            Doubt::UnknownCodePage,
        ),
    };
    decoded
}

fn find(text: &str, is_doubtful: fn(char) -> bool, doubt: Doubt) -> Option<PlacedDoubt> {
    let (at, letter) = text.match_indices(is_doubtful).next()?;
    Some(doubt.at(at..at + letter.len()))
}

fn decoded<'a>(original: Cow<'a, str>, coding: Coding, mark: &[u8]) -> Decoded<'a> {
    let content = before_dos_end(&original);
    Decoded {
        text: with_line_feeds(&original[..content]),
        doubt: None,
        form: SavedForm {
            coding,
            mark: mark.into(),
            original,
            content,
        },
    }
}

fn decode_unicode<'a>(
    bytes: &'a [u8],
    encoding: &'static encoding_rs::Encoding,
    mark: usize,
) -> Decoded<'a> {
    let (original, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    let coding = if encoding == UTF_8 {
        Coding::Utf8
    } else {
        Coding::Utf16 {
            big_endian: encoding == UTF_16BE,
        }
    };
    let mut decoded = decoded(original, coding, &bytes[..mark]);
    if is_damaged {
        decoded.doubt = find(
            &decoded.text,
            |it| it == char::REPLACEMENT_CHARACTER,
            Doubt::Damaged,
        );
    }
    decoded
}

fn decode_single_bytes(bytes: &[u8], mark: usize, upper_letters: Vec<char>) -> Decoded<'_> {
    let letter = |&byte: &u8| match byte {
        0..0x80 => char::from(byte),
        _ => upper_letters[usize::from(byte - 0x80)],
    };
    let original = bytes[mark..].iter().map(letter).collect();
    decoded(original, Coding::Single(upper_letters), &bytes[..mark])
}

/// The letters of the bytes from 128 up.
fn upper_letters(encoding: Encoding, raw: impl Fn(u8) -> char) -> Vec<char> {
    let bytes: Vec<u8> = (0x80..=0xFF).collect();
    match encoding {
        Encoding::Windows1252 => WINDOWS_1252
            .decode_without_bom_handling(&bytes)
            .0
            .chars()
            .collect(),
        Encoding::Cp437 => DECODING_TABLE_CP437.into(),
        Encoding::Cp850 => DECODING_TABLE_CP850.into(),
        Encoding::Raw => bytes.into_iter().map(raw).collect(),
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
        _ if str::from_utf8(bytes).is_ok() => Some((UTF_8, 0)),
        _ => None,
    })
}

/// The first byte that is not UTF-8, in a file with at least as many letters that are.
fn stray_byte(bytes: &[u8]) -> Option<usize> {
    let (mut letters, mut strays) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        letters += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        strays += chunk.invalid().len();
    }
    match str::from_utf8(bytes) {
        Err(error) if letters >= strays => Some(error.valid_up_to()),
        _ => None,
    }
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
    let mut clean = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(at) = memchr::memchr(b'\r', rest.as_bytes()) {
        clean.push_str(&rest[..at]);
        clean.push('\n');
        let after = &rest[at + 1..];
        rest = after.strip_prefix(['\n', '\0']).unwrap_or(after);
    }
    clean.push_str(rest);
    clean
}
