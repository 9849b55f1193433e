//! What a display shows: a grid of letters, over pixels where the display has them.

use super::pixels::Pixels;
use crate::base::text::printable_letter;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glyph {
    pub letter: char,
    pub inverse: bool,
}

pub const BLANK: Glyph = Glyph {
    letter: ' ',
    inverse: false,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum RowSize {
    #[default]
    Single,
    Wide,
    UpperHalf,
    LowerHalf,
}

#[derive(Clone, Debug)]
pub struct Row {
    pub glyphs: Vec<Glyph>,
    pub size: RowSize,
}

#[derive(Clone, Debug)]
pub struct Screen {
    pub(super) grid: Vec<Row>,
    pub(super) pixels: Option<Pixels>,
    columns: usize,
}

impl Screen {
    pub(super) fn new(columns: usize, rows: usize, pixels: Option<Pixels>) -> Self {
        Self {
            grid: vec![
                Row {
                    glyphs: vec![BLANK; columns],
                    size: RowSize::Single
                };
                rows
            ],
            pixels,
            columns,
        }
    }

    pub(super) fn of_text(columns: usize, letters: impl Iterator<Item = char>) -> Self {
        let glyphs: Vec<_> = letters
            .map(|letter| Glyph {
                letter: printable_letter(letter),
                inverse: false,
            })
            .collect();
        let grid = glyphs
            .chunks(columns)
            .map(|row| Row {
                glyphs: row.to_vec(),
                size: RowSize::Single,
            })
            .collect();
        Self {
            grid,
            pixels: None,
            columns,
        }
    }

    pub fn columns(&self) -> usize {
        self.columns
    }

    pub fn rows(&self) -> usize {
        self.grid.len()
    }

    pub(super) fn size(&self) -> usize {
        self.columns * self.rows()
    }

    /// The letters of a row, without the blanks at its end.
    pub fn text(&self, row: usize) -> String {
        let letters: String = self.visible(row).iter().map(|glyph| glyph.letter).collect();
        letters.trim_end().into()
    }

    /// A row of double width shows only its first half.
    fn visible(&self, row: usize) -> &[Glyph] {
        self.grid.get(row).map_or(&[], |row| {
            &row.glyphs[..self.columns / if row.size == RowSize::Single { 1 } else { 2 }]
        })
    }

    pub fn pixel(&self, x: usize, y: usize) -> bool {
        self.pixels.as_ref().is_some_and(|pixels| pixels.get(x, y))
    }

    /// Pixels across and down one letter.
    pub(super) fn cell(&self) -> (usize, usize) {
        self.pixels.as_ref().map_or((1, 1), |pixels| {
            (pixels.width / self.columns, pixels.height / self.rows())
        })
    }

    /// A row as a console can draw it: wide letters spaced out, and graphics as Braille dots between the letters.
    pub fn picture(&self, row: usize) -> Vec<Glyph> {
        let visible = self.visible(row);
        let step = self.columns / visible.len().max(1);
        let drawn = |column: usize| match visible.get(column / step) {
            Some(glyph) if glyph.letter != ' ' && column.is_multiple_of(step) => *glyph,
            glyph => Glyph {
                letter: self.dots(column, row),
                inverse: glyph.is_some_and(|glyph| glyph.inverse),
            },
        };
        (0..self.columns).map(drawn).collect()
    }

    fn dots(&self, column: usize, row: usize) -> char {
        const BITS: [(usize, usize); 8] = [
            (0, 0),
            (0, 1),
            (0, 2),
            (1, 0),
            (1, 1),
            (1, 2),
            (0, 3),
            (1, 3),
        ];
        let (width, height) = self.cell();
        let is_set = |&(across, down): &(usize, usize)| {
            let (x, y) = (
                column * width + across * width / 2,
                row * height + down * height / 4,
            );
            (x..x + width / 2).any(|x| (y..y + height / 4).any(|y| self.pixel(x, y)))
        };
        let bits = BITS
            .iter()
            .rev()
            .fold(0, |bits, dot| bits << 1 | u32::from(is_set(dot)));
        char::from_u32(0x2800 + bits)
            .filter(|_| bits != 0)
            .unwrap_or(' ')
    }

    /// The whole display in a frame, a line for each row.
    pub fn framed(&self) -> String {
        let edge = "─".repeat(self.columns);
        let row = |row| {
            format!(
                "│{}│\n",
                self.picture(row)
                    .iter()
                    .map(|glyph| glyph.letter)
                    .collect::<String>()
            )
        };
        format!(
            "┌{edge}┐\n{}└{edge}┘\n",
            (0..self.rows()).map(row).collect::<String>()
        )
    }
}
