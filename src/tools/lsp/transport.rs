//! The frames that carry messages: headers, an empty line, and JSON of the stated length.

use serde::Serialize;
use std::io::{self, BufRead, Read, Write};

/// Room for the largest source file, with each byte escaped.
const MOST_BYTES: u64 = 6 * crate::base::source::FILE_BYTES + 4096;
const LONGEST_HEADER: u64 = 1024;

fn invalid(message: &str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, message)
}

/// The JSON of the next message, or `None` at the end of the input.
pub fn read_message(input: &mut impl BufRead) -> io::Result<Option<String>> {
    let mut length = None;
    loop {
        let mut line = String::new();
        if input.take(LONGEST_HEADER).read_line(&mut line)? == 0 {
            return Ok(None);
        }
        if line.trim().is_empty() {
            break;
        }
        let Some((name, value)) = line.split_once(':') else {
            return Err(invalid("a message does not start with a header"));
        };
        if name.eq_ignore_ascii_case("Content-Length") {
            length = value.trim().parse::<u64>().ok();
        }
    }
    let Some(length @ ..=MOST_BYTES) = length else {
        return Err(invalid("a message has no usable Content-Length"));
    };
    let mut body = Vec::new();
    if input.take(length).read_to_end(&mut body)? as u64 != length {
        return Ok(None);
    }
    replace_lone_surrogates(&mut body);
    Ok(Some(String::from_utf8_lossy(&body).into_owned()))
}

pub fn write_message(output: &mut impl Write, message: &impl Serialize) -> io::Result<()> {
    let body = serde_json::to_string(message)?;
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}

/// The UTF-16 unit that the JSON escape `\uD83D` at the start of `json` stands for.
fn escaped_unit(json: &[u8]) -> Option<u16> {
    let digits = json.strip_prefix(br"\u")?.get(..4)?;
    u16::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()
}

/// An editor's text can hold half of a UTF-16 pair, but a Rust string cannot.
/// U+FFFD takes its place, which is one unit too, so that columns stay right.
fn replace_lone_surrogates(json: &mut [u8]) {
    const ESCAPE: usize = br"\uD83D".len();
    let mut at = 0;
    while at < json.len() {
        let rest = &mut json[at..];
        at += match (escaped_unit(rest), &*rest) {
            (Some(0xD800..=0xDBFF), _)
                if matches!(escaped_unit(&rest[ESCAPE..]), Some(0xDC00..=0xDFFF)) =>
            {
                2 * ESCAPE
            }
            (Some(0xD800..=0xDFFF), _) => {
                rest[..ESCAPE].copy_from_slice(br"\uFFFD");
                ESCAPE
            }
            (_, [b'\\', ..]) => 2,
            // The half is not escaped, but encoded as if it were a letter.
            (_, [0xED, 0xA0..=0xBF, 0x80..=0xBF, ..]) => {
                char::REPLACEMENT_CHARACTER.encode_utf8(rest).len()
            }
            _ => 1,
        };
    }
}
