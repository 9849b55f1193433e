//! The four stores G0 to G3 for character sets, and which of them shows a byte (7.3).

use crate::terminal::{Charset, Sequence};

/// The line-drawing set of a VT100, from "60" on.
const LINE_DRAWING: &str = "◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

/// The 128 letters that one store holds.
#[derive(Clone, Copy)]
enum Half {
    Lower(Charset),
    Upper(Charset),
    LineDrawing,
}

impl Half {
    #[inline]
    fn letter(self, code: u8) -> char {
        match self {
            Self::Lower(set) => set.letter(code),
            Self::Upper(set) => set.letter(code | 0x80),
            Self::LineDrawing => {
                let nth = usize::from(code.wrapping_sub(0x60));
                LINE_DRAWING.chars().nth(nth).unwrap_or(char::from(code))
            }
        }
    }
}

#[derive(Clone)]
pub struct Charsets {
    stores: [Half; 4],
    /// GL: the store for the bytes below 128.
    pub left: usize,
    /// GR: the store for the others.
    pub right: usize,
    /// GL for the next letter only.
    pub left_once: Option<usize>,
}

impl Charsets {
    /// As table 7.10 has them for the character set in CV+39.
    pub fn new(charset: Charset) -> Self {
        let (lower, upper) = (Half::Lower(charset), Half::Upper(charset.upper_half()));
        Self {
            stores: [lower, upper, lower, upper],
            left: 0,
            right: 1,
            left_once: None,
        }
    }

    /// Table 7.11.
    pub fn load(&mut self, store: usize, designator: u8) {
        self.stores[store] = match (designator, Charset::of_designator(designator)) {
            (Sequence::ASCII, _) => Half::Lower(Charset::Latin1),
            (Sequence::LINE_DRAWING, _) => Half::LineDrawing,
            (_, Some(set)) if set.is_national() => Half::Lower(set),
            (_, Some(set)) => Half::Upper(set),
            (_, None) => return,
        };
    }

    #[inline]
    pub fn next_letter(&mut self, byte: u8) -> char {
        let left = self.left_once.take().unwrap_or(self.left);
        let store = if byte < 0x80 { left } else { self.right };
        match self.stores[store].letter(byte & 0x7F) {
            letter if letter.is_control() => ' ',
            letter => letter,
        }
    }
}
