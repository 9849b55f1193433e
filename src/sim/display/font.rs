//! The shapes of the letters.
//!
//! They are not the terminal's, which the manual does not give. The letters are the "misc-fixed" fonts of X.Org,
//! which are in the public domain, as the crate embedded-graphics has them. The lines and corners are our own.

use embedded_graphics::{
    geometry::{OriginDimensions, Point},
    image::GetPixel,
    mono_font::{MonoFont, iso_8859_1, iso_8859_2, iso_8859_5, iso_8859_15, mapping},
    pixelcolor::BinaryColor,
};
use foldhash::{HashMap, HashMapExt};
use std::sync::OnceLock;

/// The pixels of a letter: a byte for each row from the top, with the leftmost pixel in the lowest bit.
pub type Pixels = [u8; 16];

/// For each part of ISO 8859: its letters, and its fonts of 6 by 10, 6 by 13 and 8 by 13 pixels.
#[rustfmt::skip]
const PARTS: [(&mapping::StrGlyphMapping, [&MonoFont; 3]); 4] = [
    (&mapping::ISO_8859_1, [&iso_8859_1::FONT_6X10, &iso_8859_1::FONT_6X13, &iso_8859_1::FONT_8X13]),
    (&mapping::ISO_8859_2, [&iso_8859_2::FONT_6X10, &iso_8859_2::FONT_6X13, &iso_8859_2::FONT_8X13]),
    (&mapping::ISO_8859_5, [&iso_8859_5::FONT_6X10, &iso_8859_5::FONT_6X13, &iso_8859_5::FONT_8X13]),
    (&mapping::ISO_8859_15, [&iso_8859_15::FONT_6X10, &iso_8859_15::FONT_6X13, &iso_8859_15::FONT_8X13]),
];

/// The lines from the middle of a cell: up, down, left and right.
#[rustfmt::skip]
const JUNCTIONS: [(char, &str); 11] = [
    ('│', "ud"), ('─', "lr"), ('┌', "dr"), ('┐', "dl"), ('└', "ur"), ('┘', "ul"),
    ('├', "udr"), ('┤', "udl"), ('┬', "dlr"), ('┴', "ulr"), ('┼', "udlr"),
];

/// Horizontal lines, with their distance from the top in quarters of the cell.
const RULES: [(char, usize); 5] = [('‾', 0), ('⎺', 0), ('⎻', 1), ('⎼', 3), ('⎽', 4)];

/// Signs of the line-drawing set, 5 pixels wide, with the leftmost in the highest bit.
#[rustfmt::skip]
const SIGNS: [(char, [u8; 7]); 5] = [
    ('◆', [0b00000, 0b00100, 0b01110, 0b11111, 0b01110, 0b00100, 0b00000]),
    ('≤', [0b00011, 0b01100, 0b10000, 0b01100, 0b00011, 0b00000, 0b11111]),
    ('≥', [0b11000, 0b00110, 0b00001, 0b00110, 0b11000, 0b00000, 0b11111]),
    ('≠', [0b00000, 0b00010, 0b11111, 0b00100, 0b11111, 0b01000, 0b00000]),
    ('π', [0b00000, 0b00000, 0b11111, 0b01010, 0b01010, 0b01010, 0b01001]),
];

#[derive(Debug)]
pub struct Font {
    pub width: usize,
    pub height: usize,
    letters: HashMap<char, Pixels>,
}

impl Font {
    /// For cells of 6 or 8 pixels across, and 8 or 16 down.
    pub fn of((width, height): (usize, usize)) -> &'static Self {
        static FONTS: [[OnceLock<Font>; 2]; 2] = [const { [const { OnceLock::new() }; 2] }; 2];
        FONTS[usize::from(width > 6)][usize::from(height > 8)]
            .get_or_init(|| Self::new(width, height))
    }

    /// A letter that the font lacks is a question mark.
    pub fn pixels(&self, letter: char) -> Pixels {
        let known = self.letters.get(&letter).or(self.letters.get(&'?'));
        known.copied().unwrap_or_default()
    }

    fn new(width: usize, height: usize) -> Self {
        let mut font = Self {
            width,
            height,
            letters: HashMap::new(),
        };
        let size = match (width, height) {
            (_, 8) => 0,
            (6, _) => 1,
            _ => 2,
        };
        for (letters, fonts) in PARTS {
            for (index, letter) in letters.chars().enumerate() {
                if !font.letters.contains_key(&letter) {
                    font.add_from(fonts[size], index, letter);
                }
            }
        }
        font.add_line_drawing();
        font
    }

    fn add(&mut self, letter: char, is_dark: impl Fn(usize, usize) -> bool) {
        let mut pixels = Pixels::default();
        for (y, row) in pixels.iter_mut().enumerate().take(self.height) {
            for x in 0..self.width {
                *row |= u8::from(is_dark(x, y)) << x;
            }
        }
        self.letters.insert(letter, pixels);
    }

    /// Puts a smaller shape into the middle of the cell.
    fn add_centred(
        &mut self,
        letter: char,
        size: (usize, usize),
        is_dark: impl Fn(usize, usize) -> bool,
    ) {
        let (left, top) = ((self.width - size.0) / 2, (self.height - size.1) / 2);
        self.add(letter, |x, y| {
            let is_inside = (left..left + size.0).contains(&x) && (top..top + size.1).contains(&y);
            is_inside && is_dark(x - left, y - top)
        });
    }

    fn add_from(&mut self, source: &MonoFont, index: usize, letter: char) {
        let size = source.character_size;
        let (width, height) = (size.width as usize, size.height as usize);
        let per_row = source.image.size().width as usize / width;
        let (left, top) = (index % per_row * width, index / per_row * height);
        let mut rows = vec![0u8; height];
        for (y, row) in rows.iter_mut().enumerate() {
            for x in 0..width {
                let point = Point::new((left + x) as i32, (top + y) as i32);
                *row |= u8::from(source.image.pixel(point) == Some(BinaryColor::On)) << x;
            }
        }
        if height > self.height {
            drop_two_rows(&mut rows);
        }
        self.add_centred(letter, (width, rows.len()), |x, y| rows[y] >> x & 1 == 1);
    }

    fn add_line_drawing(&mut self) {
        let (middle_x, middle_y) = ((self.width - 1) / 2, (self.height - 1) / 2);
        for (letter, arms) in JUNCTIONS {
            self.add(letter, |x, y| {
                let is_upright =
                    (y <= middle_y && arms.contains('u')) || (y >= middle_y && arms.contains('d'));
                let is_level =
                    (x <= middle_x && arms.contains('l')) || (x >= middle_x && arms.contains('r'));
                (x == middle_x && is_upright) || (y == middle_y && is_level)
            });
        }
        for (letter, quarters) in RULES {
            let row = (self.height - 1) * quarters / 4;
            self.add(letter, |_, y| y == row);
        }
        for (letter, rows) in SIGNS {
            self.add_centred(letter, (5, 7), |x, y| rows[y] >> (4 - x) & 1 == 1);
        }
        self.add('▒', |x, y| (x + y) % 2 == 0);
    }
}

/// Makes a letter of 10 rows fit into 8. One row goes below the baseline, and one above it.
fn drop_two_rows(rows: &mut Vec<u8>) {
    const BASELINE: usize = 7;
    let has_descender = rows[BASELINE + 2] != 0;
    rows.remove(if has_descender {
        BASELINE + 1
    } else {
        BASELINE + 2
    });
    // Only an accent takes the top row. Then the row goes that is most like the one above it.
    let has_accent = rows[0] != 0;
    let least_missed = (1..=BASELINE).min_by_key(|&y| (rows[y] ^ rows[y - 1]).count_ones());
    rows.remove(if has_accent {
        least_missed.unwrap_or(0)
    } else {
        0
    });
}
