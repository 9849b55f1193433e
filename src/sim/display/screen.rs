//! What a display shows: its pixels, and the letters that they make up.

use super::{
    font::Font,
    shape::{Ink, Point, Rectangle, Shape},
};
use crate::terminal::Bitmap;
use std::{ops::Range, sync::OnceLock};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glyph {
    pub letter: char,
    pub inverse: bool,
}

const BLANK: Glyph = Glyph {
    letter: ' ',
    inverse: false,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowSize {
    Single,
    Wide,
    UpperHalf,
    LowerHalf,
}

/// Towards the first row or column, or away from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Back,
    Forward,
}

#[derive(Clone, Debug)]
struct Row {
    glyphs: Vec<Glyph>,
    size: RowSize,
}

impl Row {
    fn blank(columns: usize) -> Self {
        Self {
            glyphs: vec![BLANK; columns],
            size: RowSize::Single,
        }
    }

    /// How many cells one letter takes.
    fn stretch(&self) -> usize {
        if self.size == RowSize::Single { 1 } else { 2 }
    }

    /// A row of double width shows only its first half.
    fn visible(&self) -> &[Glyph] {
        &self.glyphs[..self.glyphs.len() / self.stretch()]
    }

    /// A letter replaces all pixels of its cell. `row` is this row's place on the screen.
    fn draw_letter(&self, row: usize, column: usize, font: &Font, bitmap: &mut Bitmap) {
        let Some(&Glyph { letter, inverse }) = self.visible().get(column) else {
            return;
        };
        let (stretch, height) = (self.stretch(), font.height);
        let width = font.width * stretch;
        let shape = font.pixels(letter);
        for y in 0..height {
            let bits = match self.size {
                RowSize::Single | RowSize::Wide => shape[y],
                RowSize::UpperHalf => shape[y / 2],
                RowSize::LowerHalf => shape[(height + y) / 2],
            };
            let pixels = &mut bitmap.row_mut(row * height + y)[column * width..][..width];
            if bits == 0 {
                pixels.fill(inverse);
                continue;
            }
            for (x, pixel) in pixels.iter_mut().enumerate() {
                *pixel = (bits >> (x / stretch) & 1 == 1) != inverse;
            }
        }
    }
}

#[derive(Clone, Debug)]
pub struct Screen {
    grid: Vec<Row>,
    columns: usize,
    /// The pixels across and down one cell.
    cell_width: usize,
    cell_height: usize,
    /// Until a shape is painted, the pixels follow from the letters. So they are drawn only once somebody needs them.
    bitmap: OnceLock<Bitmap>,
}

impl Screen {
    pub(super) fn new((columns, rows): (usize, usize), cell: (usize, usize)) -> Self {
        Self {
            grid: vec![Row::blank(columns); rows],
            columns,
            cell_width: cell.0,
            cell_height: cell.1,
            bitmap: OnceLock::new(),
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

    /// The display pixel by pixel.
    pub fn bitmap(&self) -> &Bitmap {
        self.bitmap.get_or_init(|| self.draw_letters())
    }

    fn draw_letters(&self) -> Bitmap {
        let (width, height) = self.pixel_size();
        let mut bitmap = Bitmap::new(width, height);
        for (row, line) in self.grid.iter().enumerate() {
            for column in 0..self.columns {
                line.draw_letter(row, column, self.font(), &mut bitmap);
            }
        }
        bitmap
    }

    fn font(&self) -> &'static Font {
        Font::of((self.cell_width, self.cell_height))
    }

    fn pixel_size(&self) -> (usize, usize) {
        (
            self.columns * self.cell_width,
            self.rows() * self.cell_height,
        )
    }

    /// The letters of a row, without the blanks at its end.
    pub fn text(&self, row: usize) -> String {
        let glyphs = self.grid.get(row).map_or(&[][..], Row::visible);
        let letters: String = glyphs.iter().map(|glyph| glyph.letter).collect();
        letters.trim_end().into()
    }

    /// A row as a console can draw it: wide letters spaced out, and graphics as Braille dots between the letters.
    pub fn console_row(&self, row: usize) -> Vec<Glyph> {
        let Some(line) = self.grid.get(row) else {
            return Vec::new();
        };
        let mut glyphs = Vec::new();
        for column in 0..self.columns {
            let Glyph { letter, inverse } = line.glyphs[column / line.stretch()];
            let letter = match letter {
                ' ' => self.dots(row, column, inverse),
                _ if column.is_multiple_of(line.stretch()) => letter,
                _ => ' ',
            };
            glyphs.push(Glyph { letter, inverse });
        }
        glyphs
    }

    /// A cell as a Braille pattern of 2 by 4 dots. A dot shows if one of its pixels differs from the ground.
    fn dots(&self, row: usize, column: usize, ground: bool) -> char {
        const BITS: [[u32; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];
        let Some(bitmap) = self.bitmap.get() else {
            return ' ';
        };
        let (width, height) = (self.cell_width, self.cell_height);
        let mut bits = 0;
        for y in 0..height {
            for x in 0..width {
                if bitmap.get(column * width + x, row * height + y) != ground {
                    bits |= BITS[y * 4 / height][x * 2 / width];
                }
            }
        }
        match bits {
            0 => ' ',
            _ => char::from_u32(0x2800 + bits).unwrap_or(' '),
        }
    }

    /// The whole display in a frame, a line for each row.
    pub fn framed(&self) -> String {
        let edge = "─".repeat(self.columns);
        let mut text = format!("┌{edge}┐\n");
        for row in 0..self.rows() {
            let letters: String = self
                .console_row(row)
                .iter()
                .map(|glyph| glyph.letter)
                .collect();
            text += &format!("│{letters}│\n");
        }
        text + &format!("└{edge}┘\n")
    }

    pub(super) fn area(&self) -> Rectangle {
        let (width, height) = self.pixel_size();
        Rectangle::sized((0, 0), width, height)
    }

    /// The bits of a pattern that is as wide as one letter of normal size.
    pub(super) fn pattern_width(&self) -> usize {
        self.cell_width
    }

    /// The top left pixel of a letter, and its width.
    pub(super) fn cell(&self, row: usize, column: usize) -> (Point, usize) {
        let width = self.cell_width * self.grid[row].stretch();
        (
            ((column * width) as i64, (row * self.cell_height) as i64),
            width,
        )
    }

    /// The pixels that show these offsets of D, as a rectangle for each row.
    pub(super) fn area_of(&self, offsets: Range<usize>) -> Vec<Shape> {
        let mut area = Vec::new();
        for row in 0..self.rows() {
            let first = row * self.columns;
            let start = offsets.start.max(first);
            let end = offsets.end.min(first + self.columns);
            if start < end {
                let (corner, width) = self.cell(row, start - first);
                let rectangle = Rectangle::sized(corner, width * (end - start), self.cell_height);
                area.push(Shape::Filled(rectangle));
            }
        }
        area
    }

    /// Writes into one row, from `column` on. What does not fit is dropped.
    pub(super) fn put(
        &mut self,
        row: usize,
        column: usize,
        glyphs: impl ExactSizeIterator<Item = Glyph>,
    ) {
        let columns = column.min(self.columns)..self.columns.min(column + glyphs.len());
        for (cell, glyph) in self.grid[row].glyphs[columns.clone()]
            .iter_mut()
            .zip(glyphs)
        {
            *cell = glyph;
        }
        self.redraw(row, columns);
    }

    /// Copies letters into the row above.
    pub(super) fn repeat_above(&mut self, row: usize, columns: Range<usize>) {
        let glyphs = self.grid[row].glyphs[columns.clone()].to_vec();
        self.put(row - 1, columns.start, glyphs.into_iter());
    }

    /// Draws letters anew. The bitmaps among them are lost (7.6.1).
    fn redraw(&mut self, row: usize, columns: Range<usize>) {
        let Some(bitmap) = self.bitmap.get_mut() else {
            return;
        };
        let font = Font::of((self.cell_width, self.cell_height));
        for column in columns {
            self.grid[row].draw_letter(row, column, font, bitmap);
        }
    }

    pub(super) fn erase(&mut self, row: usize, columns: Range<usize>) {
        self.put(
            row,
            columns.start,
            std::iter::repeat_n(BLANK, columns.len()),
        );
    }

    pub(super) fn erase_rows(&mut self, rows: Range<usize>) {
        for row in rows {
            self.grid[row].size = RowSize::Single;
            self.erase(row, 0..self.columns);
        }
    }

    pub(super) fn row_size(&self, row: usize) -> RowSize {
        self.grid[row].size
    }

    pub(super) fn set_row_size(&mut self, row: usize, size: RowSize) {
        if self.grid[row].size != size {
            self.grid[row].size = size;
            self.redraw(row, 0..self.columns);
        }
    }

    /// Moves the letters from `column` to the end of the row, with blanks coming in.
    pub(super) fn shift(&mut self, row: usize, column: usize, count: usize, direction: Direction) {
        shift(
            &mut self.grid[row].glyphs[column..],
            count,
            direction,
            BLANK,
        );
        self.redraw(row, column..self.columns);
    }

    /// Moves rows, with blank ones coming in.
    pub(super) fn scroll(&mut self, rows: Range<usize>, count: usize, direction: Direction) {
        let Some(moved) = self.grid.get_mut(rows.clone()) else {
            return;
        };
        shift(moved, count, direction, Row::blank(self.columns));
        for row in rows {
            self.redraw(row, 0..self.columns);
        }
    }

    pub(super) fn paint(&mut self, shape: &Shape, ink: Ink) {
        let mut bitmap = self.bitmap.take().unwrap_or_else(|| self.draw_letters());
        for (x, y) in shape.points(self.area()) {
            let (x, y) = (x as usize, y as usize);
            let dark = match ink {
                Ink::Set => true,
                Ink::Clear => false,
                Ink::Invert => !bitmap.get(x, y),
            };
            bitmap.set(x, y, dark);
        }
        self.bitmap = bitmap.into();
        if shape.is_solid() && ink != Ink::Invert {
            self.forget_letters_under(shape);
        }
    }

    /// A letter can no longer be read once the middle of its cell is covered.
    fn forget_letters_under(&mut self, shape: &Shape) {
        for row in 0..self.rows() {
            for column in 0..self.grid[row].visible().len() {
                if self.grid[row].glyphs[column] == BLANK {
                    continue;
                }
                let ((x, y), width) = self.cell(row, column);
                if shape.contains((x + width as i64 / 2, y + self.cell_height as i64 / 2)) {
                    self.grid[row].glyphs[column] = BLANK;
                }
            }
        }
    }
}

fn shift<T: Clone>(items: &mut [T], count: usize, direction: Direction, blank: T) {
    let count = count.min(items.len());
    if direction == Direction::Back {
        items[..count].fill(blank);
        items.rotate_left(count);
    } else {
        items.rotate_right(count);
        items[..count].fill(blank);
    }
}
