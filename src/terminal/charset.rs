//! The character sets of the display (4.6 table 2i, 7.3). The letters come from ISO 646 and ISO 8859.

use encoding_rs::{Encoding, ISO_8859_2, ISO_8859_5, ISO_8859_15};
use std::str::FromStr;

/// The discriminants are the values of CV+39.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(u8)]
pub enum Charset {
    British = 0,
    #[default]
    Latin1 = 1,
    German = 2,
    French = 3,
    Spanish = 4,
    Norwegian = 5,
    Cyrillic = 6,
    Latin2 = 7,
    Latin9 = 8,
}

/// Each set with its name, and the letter that designates it in an escape sequence (table 7.11).
const SETS: [(Charset, &str, u8); 9] = [
    (Charset::British, "iso646-gb", b'A'),
    (Charset::Latin1, "iso8859-1", b'<'),
    (Charset::German, "iso646-de", b'C'),
    (Charset::French, "iso646-fr", b'D'),
    (Charset::Spanish, "iso646-es", b'E'),
    (Charset::Norwegian, "iso646-no", b'F'),
    (Charset::Cyrillic, "iso8859-5", b'G'),
    (Charset::Latin2, "iso8859-2", b'H'),
    (Charset::Latin9, "iso8859-15", b'I'),
];

/// The codes that a national set may replace.
const NATIONAL_CODES: &[u8] = b"#@[\\]`{|}~";

impl Charset {
    pub fn name(self) -> &'static str {
        SETS[self as usize].1
    }

    pub fn of_setting(value: u8) -> Option<Self> {
        SETS.get(usize::from(value)).map(|set| set.0)
    }

    pub fn of_designator(letter: u8) -> Option<Self> {
        SETS.iter().find(|set| set.2 == letter).map(|set| set.0)
    }

    fn national_letters(self) -> Option<&'static str> {
        match self {
            Self::British => Some("£@[\\]`{|}‾"),
            Self::German => Some("#§ÄÖÜ`äöüß"),
            Self::French => Some("£à°ç§µéùè¨"),
            Self::Spanish => Some("£§¡Ñ¿`°ñç~"),
            Self::Norwegian => Some("#@ÆØÅ`æøå‾"),
            _ => None,
        }
    }

    pub fn is_national(self) -> bool {
        self.national_letters().is_some()
    }

    /// The set that shows bytes above 127: Latin-1 beside a national set (table 7.10).
    pub fn upper_half(self) -> Self {
        if self.is_national() {
            Self::Latin1
        } else {
            self
        }
    }

    fn encoding(self) -> Option<&'static Encoding> {
        match self {
            Self::Cyrillic => Some(ISO_8859_5),
            Self::Latin2 => Some(ISO_8859_2),
            Self::Latin9 => Some(ISO_8859_15),
            _ => None,
        }
    }

    /// The letter that a byte shows.
    #[inline]
    pub fn letter(self, byte: u8) -> char {
        if byte == b' ' || byte.is_ascii_alphanumeric() {
            return char::from(byte);
        }
        self.look_up(byte)
    }

    fn look_up(self, byte: u8) -> char {
        let latin1 = char::from(byte);
        if let Some(encoding) = self.encoding() {
            let bytes = [byte];
            let (text, _) = encoding.decode_without_bom_handling(&bytes);
            return text.chars().next().unwrap_or(latin1);
        }
        let position = NATIONAL_CODES.iter().position(|&code| code == byte);
        match (self.national_letters(), position) {
            (Some(letters), Some(position)) => letters.chars().nth(position).unwrap_or(latin1),
            _ => latin1,
        }
    }

    /// The byte for a letter. ASCII stays as it is in every set.
    pub fn byte(self, letter: char) -> Option<u8> {
        match self {
            _ if letter.is_ascii() => Some(letter as u8),
            Self::Latin1 => u8::try_from(letter).ok(),
            _ if self.is_national() => NATIONAL_CODES
                .iter()
                .copied()
                .find(|&code| self.letter(code) == letter),
            _ => (0x80..=0xFF).find(|&code| self.letter(code) == letter),
        }
    }
}

impl FromStr for Charset {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let plain = |name: &str| name.to_ascii_lowercase().replace(['-', '_', ' '], "");
        let wanted = plain(text);
        match wanted.as_str() {
            "latin1" => return Ok(Self::Latin1),
            "latin2" => return Ok(Self::Latin2),
            "latin9" => return Ok(Self::Latin9),
            _ => {}
        }
        match SETS.iter().find(|set| plain(set.1) == wanted) {
            Some(set) => Ok(set.0),
            None => Err(format!(
                "unknown character set `{text}`; choose one of {}",
                SETS.map(|set| set.1).join(", ")
            )),
        }
    }
}
