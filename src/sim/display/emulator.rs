//! The VT100 emulator, which carries out the control sequences (7.2 to 7.6).

use super::{
    charsets::Charsets,
    screen::{Direction, Glyph, RowSize, Screen},
    shape::{Ink, Point, Shape, overwriting},
};
use crate::terminal::{Charset, Feature, Panel, Sequence, SequenceReader, Target};
use std::ops::Range;

/// The rows of one `ESC [ = ... s` (7.6.1).
const MOST_PATTERN_ROWS: usize = 16;

#[derive(Clone)]
pub struct Emulator {
    panel: Panel,
    font: u8,
    charset: Charset,
    /// For what the host sends, which may stop within a sequence.
    reader: SequenceReader,
    /// The program's page, and the set-up menu's (7.5).
    pages: [Screen; 2],
    written_page: usize,
    shown_page: usize,
    row: usize,
    /// It may be one past the last, until the next letter wraps.
    column: usize,
    saved_cursor: (usize, usize),
    scroll_region: Range<usize>,
    wraps: bool,
    inverse: bool,
    charsets: Charsets,
    /// A lower half of double height writes its upper half too.
    writes_both_halves: bool,
    /// Text that goes into D is cut off at the last row, where text from the host scrolls.
    clips: bool,
    was_cleared: bool,
}

impl Emulator {
    pub fn new(panel: Panel, font: u8, charset: Charset) -> Self {
        let screen = Screen::new(panel.grid(font), panel.cell(font));
        Self {
            panel,
            font,
            charset,
            reader: SequenceReader::default(),
            scroll_region: 0..screen.rows(),
            pages: [screen.clone(), screen],
            written_page: 0,
            shown_page: 0,
            row: 0,
            column: 0,
            saved_cursor: (0, 0),
            wraps: true,
            inverse: false,
            charsets: Charsets::new(charset),
            writes_both_halves: false,
            clips: false,
            was_cleared: false,
        }
    }

    /// The page that is shown.
    pub fn screen(&self) -> &Screen {
        &self.pages[self.shown_page]
    }

    /// The page that is written.
    pub fn page(&mut self) -> &mut Screen {
        &mut self.pages[self.written_page]
    }

    /// Whether a sequence has cleared the whole screen since the last call.
    pub fn take_cleared(&mut self) -> bool {
        std::mem::take(&mut self.was_cleared)
    }

    pub fn reset_charsets(&mut self) {
        self.charsets = Charsets::new(self.charset);
    }

    /// Writes at the cursor.
    pub fn write(&mut self, bytes: &[u8], target: &Target) {
        for &byte in bytes {
            if let Some(sequence) = self.reader.read(byte) {
                self.carry_out(sequence, target);
            }
        }
    }

    /// Writes at an offset of D, between an `ESC 7` and an `ESC 8`. A sequence must be there in one piece.
    pub fn write_at(&mut self, offset: usize, bytes: &[u8], target: &Target) {
        self.saved_cursor = (self.row, self.column);
        if offset < self.screen().size() {
            let columns = self.screen().columns();
            self.move_to(offset / columns, offset % columns);
        }
        self.clips = true;
        // Most writes are nothing but ASCII letters, which need no decoding.
        let letters = bytes.iter().take_while(|byte| matches!(byte, b' '..=b'~'));
        let (letters, rest) = bytes.split_at(letters.count());
        if target.has(Feature::Display) {
            self.print(letters);
        }
        for sequence in Sequence::all(rest) {
            self.carry_out(sequence, target);
        }
        self.clips = false;
        (self.row, self.column) = self.saved_cursor;
    }

    /// The patterns of the `ESC [ = ... S` sequences in `bytes`, counted from `origin`.
    pub fn patterns(&self, origin: Point, bytes: &[u8]) -> Vec<Shape> {
        let mut patterns = Vec::new();
        for sequence in Sequence::all(bytes) {
            if let Sequence::Command {
                prefix: Some(b'='),
                parameters,
                action: b'S',
            } = sequence
            {
                patterns.extend(self.pattern_at_pixel(origin, &parameters));
            }
        }
        patterns
    }

    fn carry_out(&mut self, sequence: Sequence, target: &Target) {
        if !target.has(sequence.needs().unwrap_or(Feature::Display)) {
            return;
        }
        match sequence {
            Sequence::Letter(0x80..) if !target.has(Feature::Latin1) => self.print(b" "),
            Sequence::Letter(byte) => self.print(&[byte]),
            Sequence::Control(byte) => self.control(byte),
            Sequence::Escape(byte) => self.escape(byte),
            Sequence::RowSize(byte) => self.size_row(byte),
            Sequence::Load { slot, set } => self.charsets.load(slot, set),
            Sequence::Command {
                prefix: None,
                parameters,
                action,
            } => self.command(&parameters, action),
            Sequence::Command {
                prefix: Some(prefix),
                parameters,
                action,
            } => self.private_command(prefix, &parameters, action),
        }
    }

    fn move_to(&mut self, row: usize, column: usize) {
        self.row = row.min(self.screen().rows() - 1);
        self.column = column.min(self.screen().columns() - 1);
    }

    fn next_row(&mut self) {
        let region = self.scroll_region.clone();
        if self.row + 1 == region.end {
            self.page().scroll(region, 1, Direction::Back);
        } else if self.row + 1 < self.screen().rows() {
            self.row += 1;
        }
    }

    fn previous_row(&mut self) {
        let region = self.scroll_region.clone();
        if self.row == region.start {
            self.page().scroll(region, 1, Direction::Forward);
        } else {
            self.row = self.row.saturating_sub(1);
        }
    }

    /// Prints letters, as many at a time as fit into the row.
    fn print(&mut self, mut bytes: &[u8]) {
        while !bytes.is_empty() && self.make_room() {
            let (row, column) = (self.row, self.column);
            let page = &mut self.pages[self.written_page];
            let (fitting, rest) = bytes.split_at(bytes.len().min(page.columns() - column));
            let columns = column..column + fitting.len();
            let glyphs = fitting.iter().map(|&byte| Glyph {
                letter: self.panel.shows(self.charsets.next_letter(byte)),
                inverse: self.inverse,
            });
            page.put(row, column, glyphs);
            if self.writes_both_halves && row > 0 && page.row_size(row) == RowSize::LowerHalf {
                page.repeat_above(row, columns.clone());
            }
            (self.column, bytes) = (columns.end, rest);
        }
    }

    /// Moves a cursor that is past the end of its row. Returns false if there is nowhere to go.
    fn make_room(&mut self) -> bool {
        if self.column < self.screen().columns() {
            return true;
        }
        if !self.wraps {
            self.column -= 1;
        } else if !self.clips {
            self.next_row();
            self.column = 0;
        } else if self.row + 1 < self.screen().rows() {
            self.move_to(self.row + 1, 0);
        } else {
            return false;
        }
        true
    }

    fn control(&mut self, byte: u8) {
        match byte {
            0x08 => self.column = self.column.saturating_sub(1),
            b'\n' => self.next_row(),
            b'\r' => self.column = 0,
            0x0E => self.charsets.left = 1,
            0x0F => self.charsets.left = 0,
            _ => {}
        }
    }

    fn escape(&mut self, byte: u8) {
        match byte {
            b'7' => self.saved_cursor = (self.row, self.column),
            b'8' => (self.row, self.column) = self.saved_cursor,
            b'D' => self.next_row(),
            b'E' => {
                self.next_row();
                self.column = 0;
            }
            b'M' => self.previous_row(),
            b'N' => self.charsets.left_once = Some(2),
            b'O' => self.charsets.left_once = Some(3),
            b'n' => self.charsets.left = 2,
            b'.' => self.charsets.left = 3,
            b'~' => self.charsets.right = 1,
            b'}' => self.charsets.right = 2,
            b':' => self.charsets.right = 3,
            b'c' => {
                *self = Self {
                    clips: self.clips,
                    was_cleared: true,
                    ..Self::new(self.panel, self.font, self.charset)
                }
            }
            _ => {}
        }
    }

    /// 7.4
    fn size_row(&mut self, byte: u8) {
        let row = self.row;
        match byte {
            b'3' => self.page().set_row_size(row, RowSize::UpperHalf),
            b'4' => self.page().set_row_size(row, RowSize::LowerHalf),
            b'5' => {
                self.page().set_row_size(row, RowSize::Single);
                self.writes_both_halves = false;
            }
            b'6' => self.page().set_row_size(row, RowSize::Wide),
            b'7' => self.writes_both_halves = true,
            _ => {}
        }
    }

    /// Tables 7.4, 7.7 and 7.8.
    fn command(&mut self, parameters: &[u16], action: u8) {
        let (first, second) = (parameter(parameters, 0), parameter(parameters, 1));
        let (row, column, count) = (self.row, self.column, first.max(1));
        match action {
            b'A' => self.move_to(row.saturating_sub(count), column),
            b'B' | b'e' => self.move_to(row + count, column),
            b'C' | b'a' => self.move_to(row, column + count),
            b'D' => self.move_to(row, column.saturating_sub(count)),
            b'E' => self.move_to(row + count, 0),
            b'F' => self.move_to(row.saturating_sub(count), 0),
            b'G' | b'`' => self.move_to(row, count - 1),
            b'H' | b'f' => self.move_to(count - 1, second.max(1) - 1),
            b'm' => self.set_attributes(parameters),
            b'r' => self.set_scroll_region(count, second),
            _ => self.edit(action, first),
        }
    }

    /// Of all attributes, only inverse has an effect (table 7.7).
    fn set_attributes(&mut self, attributes: &[u16]) {
        for attribute in attributes {
            match attribute {
                7 => self.inverse = true,
                0 | 27 => self.inverse = false,
                _ => {}
            }
        }
    }

    /// The rows count from 1.
    fn set_scroll_region(&mut self, top: usize, bottom: usize) {
        let rows = self.screen().rows();
        let bottom = if bottom == 0 { rows } else { bottom.min(rows) };
        if top < bottom {
            self.scroll_region = top - 1..bottom;
        }
    }

    /// Table 7.5.
    fn edit(&mut self, action: u8, parameter: usize) {
        let (rows, columns) = (self.screen().rows(), self.screen().columns());
        let (row, column) = (self.row, self.column.min(columns - 1));
        let (count, below) = (parameter.max(1), row..self.scroll_region.end);
        let page = &mut self.pages[self.written_page];
        match (action, parameter) {
            (b'K', 0) => page.erase(row, column..columns),
            (b'K', 1) => page.erase(row, 0..column + 1),
            (b'K', 2) => page.erase(row, 0..columns),
            (b'J', 0) => {
                page.erase(row, column..columns);
                page.erase_rows(row + 1..rows);
                self.was_cleared |= (row, column) == (0, 0);
            }
            (b'J', 1) => {
                page.erase_rows(0..row);
                page.erase(row, 0..column + 1);
                self.was_cleared |= (row, column) == (rows - 1, columns - 1);
            }
            (b'J', 2) => {
                page.erase_rows(0..rows);
                self.was_cleared = true;
            }
            (b'X', _) => page.erase(row, column..column + count),
            (b'P', _) => page.shift(row, column, count, Direction::Back),
            (b'@', _) => page.shift(row, column, count, Direction::Forward),
            (b'M', _) => page.scroll(below, count, Direction::Back),
            (b'L', _) => page.scroll(below, count, Direction::Forward),
            _ => {}
        }
    }

    fn private_command(&mut self, prefix: u8, parameters: &[u16], action: u8) {
        let first = parameter(parameters, 0);
        let page = first.max(1) - 1;
        match (prefix, action) {
            (b'?', b'h' | b'l') if first == 7 => self.wraps = action == b'h',
            (b'=', b'q') if page < self.pages.len() => self.written_page = page,
            (b'=', b'r') if page < self.pages.len() => self.shown_page = page,
            (b'=', b's') => self.draw_pattern_at_cursor(parameters),
            (b'=', b'S') => {
                if let Some(pattern) = self.pattern_at_pixel((0, 0), parameters) {
                    self.page().paint(&pattern, Ink::Invert);
                }
            }
            _ => {}
        }
    }

    /// It takes the place of the letter there (7.6.1).
    fn draw_pattern_at_cursor(&mut self, rows: &[u16]) {
        let (row, column) = (self.row, self.column);
        let page = self.page();
        page.erase(row, column..column + 1);
        let (at, width) = page.cell(row, column);
        let rows = rows[..rows.len().min(MOST_PATTERN_ROWS)].to_vec();
        for (shape, ink) in overwriting(Shape::Pattern { at, width, rows }) {
            page.paint(&shape, ink);
        }
    }

    /// 7.6.2
    fn pattern_at_pixel(&self, origin: Point, parameters: &[u16]) -> Option<Shape> {
        let [y, x, rows @ ..] = parameters else {
            return None;
        };
        Some(Shape::Pattern {
            at: (origin.0 + i64::from(*x), origin.1 + i64::from(*y)),
            width: self.screen().pattern_width(),
            rows: rows.to_vec(),
        })
    }
}

fn parameter(parameters: &[u16], nth: usize) -> usize {
    parameters.get(nth).copied().unwrap_or_default().into()
}
