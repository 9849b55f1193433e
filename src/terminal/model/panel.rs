//! The displays (4.6 table 2e, 7.1).

/// A display. The discriminants are the values of CV+25.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Panel {
    Pixels240x64 = 0x07,
    Pixels320x240 = 0x08,
    Text2x40 = 0x09,
    Text2x20 = 0x0A,
    Absent = 0x0B,
    Masks640x480 = 0x0C,
    Masks320x240 = 0x0D,
    Masks480x272 = 0x0E,
}

impl Panel {
    /// The value of P20+23 after a reset.
    pub const USUAL_FONT: u8 = b'1';

    /// Columns and rows, given the font chosen in P20+23 (table 7.3).
    pub fn grid(self, font: u8) -> (usize, usize) {
        match (self, font) {
            (Self::Text2x20, _) => (20, 2),
            (Self::Text2x40 | Self::Absent, _) => (40, 2),
            (Self::Pixels320x240, _) => (40, 15),
            (_, b'2') => (40, 4),
            (_, b'4') => (30, 8),
            (_, b'5') => (30, 4),
            _ => (40, 8),
        }
    }

    /// Pixels across and down one letter. The width is also that of a bit pattern (7.6).
    pub fn cell(self, font: u8) -> (usize, usize) {
        if self.has_two_rows() {
            return (6, 8);
        }
        // A display with masks starts with one that imitates 240 by 64 pixels (7.1.4).
        let (width, height) = self.pixels().unwrap_or((240, 64));
        let (columns, rows) = self.grid(font);
        (width / columns, height / rows)
    }

    pub fn has_two_rows(self) -> bool {
        matches!(self, Self::Text2x20 | Self::Text2x40 | Self::Absent)
    }

    pub fn has_masks(self) -> bool {
        matches!(
            self,
            Self::Masks640x480 | Self::Masks320x240 | Self::Masks480x272
        )
    }

    /// Width and height, where `GR` and the bitmap sequences can draw.
    pub fn pixels(self) -> Option<(usize, usize)> {
        match self {
            Self::Pixels240x64 => Some((240, 64)),
            Self::Pixels320x240 => Some((320, 240)),
            _ => None,
        }
    }

    /// The letter that appears for `letter`: a display of two rows lacks seven of Latin-1 (table 7.2).
    pub fn shows(self, letter: char) -> char {
        match letter {
            '\u{A0}' | '¨' | '¬' | '¯' | '´' | '¸' if self.has_two_rows() => ' ',
            '\u{AD}' if self.has_two_rows() => '-',
            _ => letter,
        }
    }
}
