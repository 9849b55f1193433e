//! The display field D, and the displays of the terminal and its stations behind it (4.7, chapter 7).

mod charsets;
mod emulator;
mod font;
mod refresh;
mod screen;
mod shape;

pub use refresh::Live;
pub use screen::{Glyph, Screen};
pub use shape::{Dial, Ink, Point, Rectangle, Shape};

use super::{Terminal, memory::Cells};
use crate::{
    base::text::printable_letter,
    terminal::{Charset, ESC, Feature, Field, Panel, Quirk, STATIONS, cv},
};
use emulator::Emulator;
use refresh::Refresh;
use shape::Stroke;

/// The cell of P20 that chooses the font.
const FONT: usize = 23;
const STATION_ROWS: usize = 2;
/// Those of the widest display, which also count for a station that has none.
const STATION_COLUMNS: usize = 20;

/// The bytes that a station shows. They differ from its field where hidden input is mirrored.
type StationText = [u8; STATION_ROWS * STATION_COLUMNS];

#[derive(Clone)]
pub struct Display {
    emulator: Emulator,
    /// From station 1 on.
    stations: [StationText; STATIONS as usize],
    /// What the last `K` or `GR` put on a display.
    pub latest: Option<Live>,
    refreshes: Vec<Refresh>,
}

impl Display {
    pub fn new(panel: Panel) -> Self {
        Self {
            emulator: Emulator::new(panel, Panel::USUAL_FONT, Charset::German),
            stations: [[b' '; _]; _],
            latest: None,
            refreshes: Vec::new(),
        }
    }
}

impl Terminal {
    /// What the display of a station shows. Station 0 is the terminal itself.
    pub fn screen(&self, station: u32) -> Screen {
        if !(1..=STATIONS).contains(&station) {
            return self.display.emulator.screen().clone();
        }
        let columns = self.display_columns(station);
        let cell = Panel::Text2x20.cell(Panel::USUAL_FONT);
        let mut screen = Screen::new((columns, STATION_ROWS), cell);
        if self
            .station_kind(station)
            .is_some_and(|kind| kind.columns.is_none())
        {
            return screen;
        }
        let text = &self.display.stations[station as usize - 1][..screen.size()];
        for (row, bytes) in text.chunks(columns).enumerate() {
            let glyphs = bytes.iter().map(|&byte| Glyph {
                letter: printable_letter(self.charset().letter(byte)),
                inverse: false,
            });
            screen.put(row, 0, glyphs);
        }
        screen
    }

    /// The display's character set, as set up. Latin-1 stands in for one that the terminal lacks.
    pub fn charset(&self) -> Charset {
        match Charset::of_setting(self.setup[cv::CHARSET]) {
            Some(charset) if self.target.has_charset(charset) => charset,
            Some(_) => Charset::Latin1,
            None => Charset::German,
        }
    }

    pub(super) fn display_columns(&self, station: u32) -> usize {
        if station == 0 {
            return self.display.emulator.screen().columns();
        }
        let columns = self.station_kind(station).and_then(|kind| kind.columns);
        columns.unwrap_or(STATION_COLUMNS)
    }

    /// Clears every display, and sets the font and the character sets anew.
    pub(super) fn reset_display(&mut self) {
        self.reset_own_display();
        for station in 1..=STATIONS {
            self.display.stations[station as usize - 1].fill(b' ');
            self.clear_display_field(station);
        }
    }

    /// P20+23 has been written. That resets the character sets, and clears a display that has fonts (7.1.2, 7.3.2).
    pub fn font_written(&mut self) {
        if self.target.has(Feature::Fonts) {
            self.reset_own_display();
        } else {
            self.display.emulator.reset_charsets();
        }
    }

    fn reset_own_display(&mut self) {
        let font = self.memory.byte(self.memory.parameter(20), FONT);
        let panel = self.target.model.panel;
        self.display.emulator = Emulator::new(panel, font, self.charset());
        self.clear_display_field(0);
        let (columns, rows) = panel.grid(font);
        let setup = self.memory.field(Field::Setup);
        for (cells, value) in [(cv::ROWS, rows), (cv::COLUMNS, columns)] {
            self.memory
                .put_number(setup, cells.start, cells.len(), value as u32);
        }
    }

    fn clear_display_field(&mut self, station: u32) {
        if let Ok(field) = self.memory.find(Field::Display, station, 0) {
            self.memory.get_mut(field).fill(b' ');
        }
        self.end_refreshes(station);
        self.display.latest = None;
    }

    /// A statement writes D, which ends the refreshes in its way.
    pub(super) fn write_display(&mut self, cells: Cells, bytes: &[u8]) {
        let station = self.memory.slot(cells).station;
        let is_beyond_screen = station == 0
            && self.memory.offsets(cells).start >= self.display.emulator.screen().size();
        if !is_beyond_screen || self.has(Quirk::HiddenWriteStopsRefresh) {
            self.end_single_refresh(station);
        }
        self.end_refreshes_at(cells);
        self.display.latest = None;
        self.store_and_show(cells, bytes);
    }

    /// The keypad writes D, which ends only a refresh that it overwrites. The display shows `shown` for `bytes`.
    pub(super) fn echo(&mut self, cells: Cells, bytes: &[u8], shown: &[u8]) {
        self.end_refreshes_at(cells);
        self.memory.put(cells, 0, bytes);
        self.show(cells, shown);
    }

    /// Typing into the two rows below a station's display is mirrored in the two above (5.14.4).
    pub(super) fn mirror_hidden_input(&mut self, cells: Cells, sign: u8) {
        let station = self.memory.slot(cells).station;
        if station == 0 {
            return;
        }
        let size = STATION_ROWS * self.display_columns(station);
        for offset in self.memory.offsets(cells) {
            if (size..2 * size).contains(&offset) {
                self.display.stations[station as usize - 1][offset - size] = sign;
            }
        }
    }

    fn store_and_show(&mut self, cells: Cells, bytes: &[u8]) {
        self.memory.put(cells, 0, bytes);
        self.show(cells, bytes);
    }

    fn show(&mut self, cells: Cells, bytes: &[u8]) {
        let station = self.memory.slot(cells).station;
        let offset = self.memory.offsets(cells).start;
        if station != 0 {
            let size = STATION_ROWS * self.display_columns(station);
            let text = &mut self.display.stations[station as usize - 1][..size];
            for (shown, &byte) in text.iter_mut().skip(offset).zip(bytes) {
                *shown = byte;
            }
            return;
        }
        let emulator = &mut self.display.emulator;
        if offset < emulator.screen().size() || bytes.first() == Some(&ESC) {
            emulator.write_at(offset, bytes, &self.target);
        }
        if emulator.take_cleared() {
            self.end_refreshes(0);
        }
    }

    /// The firmware's own text, which does not go into D.
    pub(super) fn show_message(&mut self, row: usize, text: &[u8]) {
        let offset = row * self.display_columns(0);
        self.display.emulator.write_at(offset, text, &self.target);
    }

    /// Bytes from the host, at the cursor.
    pub(super) fn show_stream(&mut self, bytes: &[u8]) {
        self.display.emulator.write(bytes, &self.target);
        self.display.emulator.take_cleared();
        self.end_refreshes(0);
    }

    /// `GR` draws, which ends the refreshes in its way.
    pub(super) fn draw_strokes(&mut self, strokes: &[Stroke]) {
        self.end_single_refresh(0);
        for (shape, _) in strokes {
            self.end_refreshes_under(shape);
        }
        self.paint(strokes);
    }

    /// `GR,10`. Without ink, the bitmap replaces what is there.
    pub(super) fn draw_bitmap(&mut self, origin: Point, sequences: &[u8], ink: Option<Ink>) {
        let mut strokes = Vec::new();
        for pattern in self.display.emulator.patterns(origin, sequences) {
            match ink {
                Some(ink) => strokes.push((pattern, ink)),
                None => strokes.extend(shape::overwriting(pattern)),
            }
        }
        self.draw_strokes(&strokes);
    }

    /// `GR,11`
    pub(super) fn draw_clock(&mut self, dial: Dial) {
        self.draw_strokes(&dial.strokes(self.minute_of_day()));
        self.display.latest = Some(Live::Clock(dial));
    }

    fn paint(&mut self, strokes: &[Stroke]) {
        for (shape, ink) in strokes {
            self.display.emulator.page().paint(shape, *ink);
        }
    }
}
