//! How a file was saved, so that changed text can be saved the same way.

use std::borrow::Cow;

/// From letters to bytes.
#[derive(Clone, Debug)]
pub(super) enum Coding {
    Utf8,
    Utf16 {
        big_endian: bool,
    },
    /// The letters of the bytes from 128 up.
    Single(Vec<char>),
}

#[derive(Clone, Debug)]
pub struct SavedForm<'a> {
    pub(super) coding: Coding,
    pub(super) mark: Vec<u8>,
    /// The text as it was, with its own line ends, and where its content ends.
    pub(super) original: Cow<'a, str>,
    pub(super) content: usize,
}

impl SavedForm<'_> {
    fn line_ends(&self) -> Vec<&'static str> {
        let (mut ends, mut rest) = (Vec::new(), &self.original[..self.content]);
        while let Some(at) = rest.find(['\r', '\n']) {
            let end = ["\r\n", "\r\0", "\r"]
                .into_iter()
                .find(|end| rest[at..].starts_with(end))
                .unwrap_or("\n");
            ends.push(end);
            rest = &rest[at + end.len()..];
        }
        ends
    }

    /// The bytes for a text with LF line ends, or the first letter that the file's encoding lacks.
    ///
    /// Each line keeps its own end. If the number of lines has changed, all get the end of the first.
    pub fn encode(&self, text: &str) -> Result<Vec<u8>, char> {
        let mut ends = self.line_ends();
        let breaks = text.matches('\n').count();
        if ends.len() != breaks {
            ends = vec![ends.first().copied().unwrap_or("\n"); breaks];
        }
        let lines = text
            .split('\n')
            .zip(ends.into_iter().chain([&self.original[self.content..]]));
        let text: String = lines.flat_map(|(line, end)| [line, end]).collect();
        let mut bytes = self.mark.clone();
        match &self.coding {
            Coding::Utf8 => bytes.extend(text.bytes()),
            Coding::Utf16 { big_endian: true } => {
                bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes))
            }
            Coding::Utf16 { big_endian: false } => {
                bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes))
            }
            Coding::Single(upper_half) => {
                for letter in text.chars() {
                    if letter.is_ascii() {
                        bytes.push(letter as u8);
                    } else {
                        let nth = upper_half.iter().position(|&known| known == letter);
                        bytes.push(0x80 + nth.ok_or(letter)? as u8);
                    }
                }
            }
        }
        Ok(bytes)
    }
}
