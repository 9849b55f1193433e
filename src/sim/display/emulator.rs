//! The VT100 emulator (7.2 to 7.6). vte finds the sequences, and this carries them out.

use super::{
    pixels::{Ink, Pixels},
    screen::{BLANK, Glyph, Row, RowSize, Screen},
};
use crate::terminal::{Charset, Panel};
use std::ops::Range;

pub const ESC: u8 = 0x1B;

/// The line-drawing set of a VT100, from "60" on.
const SEMIGRAPHICS: &str = "◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

/// 128 letters that G0 to G3 can hold.
#[derive(Clone, Copy)]
enum Half {
    Lower(Charset),
    Upper(Charset),
    Semigraphics,
}

impl Half {
    fn letter(self, code: u8) -> char {
        let letter = match self {
            Self::Lower(set) => set.letter(code),
            Self::Upper(set) => set.letter(code | 0x80),
            Self::Semigraphics => SEMIGRAPHICS
                .chars()
                .nth(usize::from(code.wrapping_sub(0x60)))
                .unwrap_or(char::from(code)),
        };
        if letter.is_control() { ' ' } else { letter }
    }
}

/// Where `GR,10` puts a bitmap, and how.
#[derive(Clone, Copy)]
struct Stamp {
    origin: (i64, i64),
    ink: Ink,
    keep_zeros: bool,
}

const BY_SEQUENCE: Stamp = Stamp {
    origin: (0, 0),
    ink: Ink::Invert,
    keep_zeros: true,
};

pub struct Emulator {
    parser: vte::Parser,
    state: State,
}

struct State {
    screen: Screen,
    delivered: (Panel, u8, Charset),
    /// The column may be one past the last, until the next letter wraps.
    row: usize,
    column: usize,
    saved: (usize, usize),
    region: Range<usize>,
    wraps: bool,
    inverse: bool,
    sets: [Half; 4],
    left: usize,
    right: usize,
    single_shift: Option<usize>,
    /// A lower half writes its upper half too.
    doubles: bool,
    /// Text that goes into D is cut off at the last row, where text from the host scrolls.
    clips: bool,
    /// Output goes to page 1, and page 1 is shown: there are no others.
    on_first_page: bool,
    stamp: Stamp,
    cleared: bool,
}

impl Emulator {
    pub fn new(panel: Panel, font: u8, charset: Charset) -> Self {
        Self {
            parser: vte::Parser::new(),
            state: State::new((panel, font, charset)),
        }
    }

    pub fn screen(&self) -> &Screen {
        &self.state.screen
    }

    pub fn pixels(&mut self) -> Option<&mut Pixels> {
        self.state.screen.pixels.as_mut()
    }

    /// Whether a sequence has cleared the whole screen since the last call.
    pub fn take_cleared(&mut self) -> bool {
        std::mem::take(&mut self.state.cleared)
    }

    pub fn write(&mut self, bytes: &[u8]) {
        // vte reads UTF-8, so each byte goes in as the character of the same number.
        let text: String = bytes.iter().copied().map(char::from).collect();
        self.parser.advance(&mut self.state, text.as_bytes());
    }

    /// Writes at an offset of D, and leaves the cursor where it was.
    pub fn write_at(&mut self, offset: usize, bytes: &[u8]) {
        let state = &mut self.state;
        let cursor = (state.row, state.column);
        if offset < state.screen.size() {
            (state.row, state.column) = (
                offset / state.screen.columns(),
                offset % state.screen.columns(),
            );
        }
        state.clips = true;
        self.write(bytes);
        // A sequence has to be written in one piece, so an unfinished one ends here.
        self.parser = vte::Parser::new();
        (self.state.row, self.state.column, self.state.clips) = (cursor.0, cursor.1, false);
    }

    pub fn bitmap(&mut self, origin: (i64, i64), ink: Ink, keep_zeros: bool, sequences: &[u8]) {
        self.state.stamp = Stamp {
            origin,
            ink,
            keep_zeros,
        };
        self.write_at(usize::MAX, sequences);
        self.state.stamp = BY_SEQUENCE;
    }
}

impl State {
    fn new(delivered: (Panel, u8, Charset)) -> Self {
        let (panel, font, charset) = delivered;
        let (columns, rows) = panel.grid(font);
        let halves = [Half::Lower(charset), Half::Upper(charset.upper_half())];
        Self {
            screen: Screen::new(
                columns,
                rows,
                panel
                    .pixels()
                    .map(|(width, height)| Pixels::new(width, height)),
            ),
            delivered,
            row: 0,
            column: 0,
            saved: (0, 0),
            region: 0..rows,
            wraps: true,
            inverse: false,
            sets: [halves[0], halves[1], halves[0], halves[1]],
            left: 0,
            right: 1,
            single_shift: None,
            doubles: false,
            clips: false,
            on_first_page: true,
            stamp: BY_SEQUENCE,
            cleared: false,
        }
    }

    fn move_to(&mut self, row: usize, column: usize) {
        (self.row, self.column) = (
            row.min(self.screen.rows() - 1),
            column.min(self.screen.columns() - 1),
        );
    }

    /// Sets glyphs of a row, and wipes the pixels under them.
    fn put(&mut self, row: usize, columns: Range<usize>, glyph: Glyph) {
        let columns = columns.start..columns.end.min(self.screen.columns());
        let (width, height) = self.screen.cell();
        let Some(glyphs) = self.screen.grid[row]
            .glyphs
            .get_mut(columns.clone())
            .filter(|glyphs| !glyphs.is_empty())
        else {
            return;
        };
        glyphs.fill(glyph);
        if let Some(pixels) = &mut self.screen.pixels {
            let corner = |column: usize, row: usize, less: i64| {
                ((column * width) as i64 - less, (row * height) as i64 - less)
            };
            pixels.fill(
                corner(columns.start, row, 0),
                corner(columns.end, row + 1, 1),
                Ink::Clear,
            );
        }
    }

    fn erase_rows(&mut self, rows: Range<usize>) {
        for row in rows {
            self.put(row, 0..usize::MAX, BLANK);
            self.screen.grid[row].size = RowSize::Single;
        }
    }

    /// Moves `rows` up or down, with blank rows coming in. Bitmaps do not survive that.
    fn scroll(&mut self, rows: Range<usize>, count: usize, up: bool) {
        let blank = Row {
            glyphs: vec![BLANK; self.screen.columns()],
            size: RowSize::Single,
        };
        if let Some(rows) = self.screen.grid.get_mut(rows) {
            shift(rows, count, up, blank);
        }
        if let Some(pixels) = &mut self.screen.pixels {
            *pixels = Pixels::new(pixels.width, pixels.height);
        }
    }

    fn next_row(&mut self) {
        if self.row + 1 == self.region.end {
            self.scroll(self.region.clone(), 1, true);
        } else {
            self.row = (self.row + 1).min(self.screen.rows() - 1);
        }
    }

    fn draw_pattern(&mut self, at: (i64, i64), wide: bool, rows: &[u16], stamp: Stamp) {
        let width = self.screen.cell().0 as i64 * if wide { 2 } else { 1 };
        if let Some(pixels) = &mut self.screen.pixels {
            pixels.pattern(at, width, rows, stamp.ink, stamp.keep_zeros);
        }
    }

    /// `ESC [ = ... s`: replaces the letter at the cursor.
    fn pattern_at_cursor(&mut self, rows: &[u16]) {
        let (width, height) = self.screen.cell();
        let wide = self.screen.grid[self.row].size != RowSize::Single;
        let at = (
            (self.column * width * if wide { 2 } else { 1 }) as i64,
            (self.row * height) as i64,
        );
        if self.screen.pixels.is_some() {
            self.put(self.row, self.column..self.column + 1, BLANK);
            self.draw_pattern(
                at,
                wide,
                &rows[..rows.len().min(16)],
                Stamp {
                    ink: Ink::Set,
                    keep_zeros: false,
                    ..BY_SEQUENCE
                },
            );
        }
    }

    fn edit(&mut self, action: char, first: usize) {
        let (row, column, count) = (
            self.row,
            self.column.min(self.screen.columns() - 1),
            first.max(1),
        );
        match (action, first) {
            ('K' | 'J', 0) => self.put(row, column..usize::MAX, BLANK),
            ('K' | 'J', 1) => self.put(row, 0..column + 1, BLANK),
            ('K', 2) => self.put(row, 0..usize::MAX, BLANK),
            ('X', _) => self.put(row, column..column + count, BLANK),
            ('P' | '@', _) => shift(
                &mut self.screen.grid[row].glyphs[column..],
                count,
                action == 'P',
                BLANK,
            ),
            ('L' | 'M', _) => self.scroll(row..self.region.end, count, action == 'M'),
            _ => {}
        }
        if action == 'J' {
            self.erase_rows(
                [row + 1..self.screen.rows(), 0..row, 0..self.screen.rows()]
                    .into_iter()
                    .nth(first)
                    .unwrap_or(0..0),
            );
            self.cleared |= first == 2;
        }
    }
}

/// Moves items towards the front or the back, with `blank` coming in.
fn shift<T: Clone>(items: &mut [T], count: usize, to_front: bool, blank: T) {
    let (length, count) = (items.len(), count.min(items.len()));
    items.rotate_left(if to_front { count } else { length - count });
    items[if to_front {
        length - count..length
    } else {
        0..count
    }]
    .fill(blank);
}

impl vte::Perform for State {
    fn print(&mut self, letter: char) {
        let byte = letter as u8;
        let set =
            self.single_shift
                .take()
                .unwrap_or(if byte < 0x80 { self.left } else { self.right });
        if self.column == self.screen.columns() {
            match (self.wraps, self.clips) {
                (false, _) => self.column -= 1,
                (true, true) if self.row + 1 == self.screen.rows() => return,
                (true, true) => self.move_to(self.row + 1, 0),
                (true, false) => {
                    self.next_row();
                    self.column = 0;
                }
            }
        }
        let glyph = Glyph {
            letter: self.sets[set].letter(byte & 0x7F),
            inverse: self.inverse,
        };
        let with_upper = self.doubles && self.screen.grid[self.row].size == RowSize::LowerHalf;
        for row in (self.row.saturating_sub(usize::from(with_upper))..=self.row)
            .filter(|_| self.on_first_page)
            .collect::<Vec<_>>()
        {
            self.put(row, self.column..self.column + 1, glyph);
        }
        self.column += 1;
    }

    fn execute(&mut self, byte: u8) {
        match byte {
            0x08 => self.move_to(self.row, self.column.saturating_sub(1)),
            b'\n' => self.next_row(),
            b'\r' => self.column = 0,
            0x0E => self.left = 1,
            0x0F => self.left = 0,
            _ => {}
        }
    }

    fn esc_dispatch(&mut self, intermediates: &[u8], _ignore: bool, byte: u8) {
        match (intermediates, byte) {
            // `ESC .` is complete for the terminal, where vte takes the next byte as part of it.
            ([b'.'], _) => {
                self.left = 3;
                self.print(char::from(byte));
            }
            ([slot @ b'('..=b'+'], _) => {
                let named = Charset::of_designator(byte).map(|set| {
                    if set.is_national() {
                        Half::Lower(set)
                    } else {
                        Half::Upper(set)
                    }
                });
                let special = [
                    (b'B', Half::Lower(Charset::Latin1)),
                    (b'0', Half::Semigraphics),
                ];
                let set = &mut self.sets[usize::from(slot - b'(')];
                *set = named
                    .or(special
                        .iter()
                        .find(|entry| entry.0 == byte)
                        .map(|entry| entry.1))
                    .unwrap_or(*set);
            }
            ([b'#'], b'7') => self.doubles = true,
            ([b'#'], b'3'..=b'6') if self.screen.rows() > 2 => {
                let sizes = [
                    RowSize::UpperHalf,
                    RowSize::LowerHalf,
                    RowSize::Single,
                    RowSize::Wide,
                ];
                self.screen.grid[self.row].size = sizes[usize::from(byte - b'3')];
                self.doubles &= byte != b'5';
            }
            ([], b'7') => self.saved = (self.row, self.column),
            ([], b'8') => (self.row, self.column) = self.saved,
            ([], b'D') => self.next_row(),
            ([], b'E') => {
                self.next_row();
                self.column = 0;
            }
            ([], b'M') if self.row == self.region.start => {
                self.scroll(self.region.clone(), 1, false)
            }
            ([], b'M') => self.row = self.row.saturating_sub(1),
            ([], b'N') => self.single_shift = Some(2),
            ([], b'O') => self.single_shift = Some(3),
            ([], b'n') => self.left = 2,
            ([], b'~') => self.right = 1,
            ([], b'}') => self.right = 2,
            ([], b':') => self.right = 3,
            ([], b'c') => {
                *self = Self {
                    clips: self.clips,
                    cleared: true,
                    ..Self::new(self.delivered)
                }
            }
            _ => {}
        }
    }

    fn csi_dispatch(
        &mut self,
        parameters: &vte::Params,
        intermediates: &[u8],
        _ignore: bool,
        action: char,
    ) {
        let values: Vec<u16> = parameters
            .iter()
            .filter_map(|value| value.first().copied())
            .collect();
        let value = |nth: usize| usize::from(values.get(nth).copied().unwrap_or_default());
        let (row, column, count) = (self.row, self.column, value(0).max(1));
        match (intermediates, action) {
            ([], 'A') => self.move_to(row.saturating_sub(count), column),
            ([], 'B' | 'e') => self.move_to(row + count, column),
            ([], 'C' | 'a') => self.move_to(row, column + count),
            ([], 'D') => self.move_to(row, column.saturating_sub(count)),
            ([], 'E') => self.move_to(row + count, 0),
            ([], 'F') => self.move_to(row.saturating_sub(count), 0),
            ([], 'G' | '`') => self.move_to(row, count - 1),
            ([], 'H' | 'f') => self.move_to(count - 1, value(1).max(1) - 1),
            ([], 'J' | 'K' | 'L' | 'M' | 'P' | 'X' | '@') if self.on_first_page => {
                self.edit(action, value(0))
            }
            ([], 'm') => {
                self.inverse = values
                    .iter()
                    .rfind(|value| matches!(value, 0 | 7 | 27))
                    .map_or(self.inverse, |&value| value == 7)
            }
            ([], 'r') => {
                let end = if value(1) == 0 {
                    self.screen.rows()
                } else {
                    value(1).min(self.screen.rows())
                };
                self.region = if count < end {
                    count - 1..end
                } else {
                    self.region.clone()
                };
            }
            ([b'?'], 'h' | 'l') if value(0) == 7 => self.wraps = action == 'h',
            ([b'='], 'q') => self.on_first_page = count == 1,
            ([b'='], 's') => self.pattern_at_cursor(&values),
            ([b'='], 'S') => {
                let at = (
                    self.stamp.origin.0 + value(1) as i64,
                    self.stamp.origin.1 + value(0) as i64,
                );
                self.draw_pattern(at, false, values.get(2..).unwrap_or_default(), self.stamp);
            }
            _ => {}
        }
    }
}
