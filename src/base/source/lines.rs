//! Lines from a pipe or a console, each as soon as it has ended.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::io::{self, BufRead, Bytes};

/// The longest line.
const LINE_BYTES: usize = 1 << 20;

/// A byte-order mark is skipped, and tells UTF-16. A line of other text that is not UTF-8 is read as Windows-1252.
///
/// A line ends with CR, LF or both, which it is given without.
pub struct Lines<R> {
    bytes: Bytes<R>,
    /// Known after the first character.
    encoding: Option<&'static Encoding>,
    follows_cr: bool,
}

impl<R: BufRead> Lines<R> {
    pub fn new(input: R) -> Self {
        Self {
            bytes: input.bytes(),
            encoding: None,
            follows_cr: false,
        }
    }

    /// Reads one byte or, in UTF-16, two. Returns their value, or `None` at the end of the input.
    fn read_unit(&mut self, line: &mut Vec<u8>) -> io::Result<Option<u16>> {
        let Some(first) = self.bytes.next().transpose()? else {
            return Ok(None);
        };
        line.push(first);
        let may_be_mark = self.encoding.is_none() && first >= 0xFE;
        let encoding = *self.encoding.get_or_insert(UTF_8);
        if encoding == UTF_8 && !may_be_mark {
            return Ok(Some(first.into()));
        }
        let Some(second) = self.bytes.next().transpose()? else {
            return Ok(None);
        };
        line.push(second);
        match [first, second] {
            [0xFF, 0xFE] if may_be_mark => self.encoding = Some(UTF_16LE),
            [0xFE, 0xFF] if may_be_mark => self.encoding = Some(UTF_16BE),
            _ => {}
        }
        Ok(Some(if encoding == UTF_16LE {
            u16::from_le_bytes([first, second])
        } else {
            u16::from_be_bytes([first, second])
        }))
    }

    fn read_line(&mut self) -> io::Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        while line.len() <= LINE_BYTES {
            let end = line.len();
            let Some(unit) = self.read_unit(&mut line)? else {
                return Ok(if line.is_empty() { None } else { Some(line) });
            };
            let (is_cr, is_lf) = (unit == u16::from(b'\r'), unit == u16::from(b'\n'));
            let follows_cr = std::mem::replace(&mut self.follows_cr, is_cr);
            if is_cr || is_lf {
                line.truncate(end);
                if is_cr || !follows_cr {
                    return Ok(Some(line));
                }
            }
        }
        Err(io::Error::other("a line is longer than 1 MiB"))
    }

    fn decode(&self, line: &[u8]) -> String {
        let mut encoding = self.encoding.unwrap_or(UTF_8);
        if encoding == UTF_8 && str::from_utf8(line).is_err() {
            encoding = WINDOWS_1252;
        }
        // Files that were joined have a mark each.
        encoding.decode_with_bom_removal(line).0.into_owned()
    }
}

impl<R: BufRead> Iterator for Lines<R> {
    type Item = io::Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        let line = self.read_line().transpose()?;
        Some(line.map(|line| self.decode(&line)))
    }
}
