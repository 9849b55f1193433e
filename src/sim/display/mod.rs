//! The display field D, the screen behind it, and AKTUELL, which refreshes it (4.7, 5.5, chapter 7).

mod emulator;
mod pixels;
mod screen;

pub use pixels::Ink;
pub use screen::{Glyph, Screen};

use super::{Done, Terminal, memory::Cells, require};
use crate::terminal::{Charset, Field, Panel, STATIONS, cv, error};
use emulator::{ESC, Emulator};

const MOST_REFRESHES: usize = 10;

/// Something on a display that `A` can keep up to date.
#[derive(Clone)]
pub enum Live {
    Copy {
        from: Cells,
        into: Cells,
    },
    Clock {
        centre: (i64, i64),
        radius: i64,
        hands: i64,
    },
}

struct Refresh {
    live: Live,
    /// What was last put on the display.
    shown: Vec<u8>,
}

pub struct Display {
    pub emulator: Emulator,
    /// What the last `K` or `GR` put on a display.
    pub latest: Option<Live>,
    refreshes: Vec<Refresh>,
}

impl Display {
    pub fn new(panel: Panel) -> Self {
        Self {
            emulator: Emulator::new(panel, b'1', Charset::German),
            latest: None,
            refreshes: Vec::new(),
        }
    }
}

impl Terminal {
    /// What a display shows. A station's has two rows, taken from its field.
    pub fn screen(&self, station: u32) -> Screen {
        let (Ok(field), 1..) = (self.memory.find(Field::Display, station, 0), station) else {
            return self.display.emulator.screen().clone();
        };
        let columns = self.display_columns(station);
        let (visible, hidden) = self.memory.get(field).split_at(2 * columns);
        // Typing into the rows that are not shown is mirrored as stars.
        let mirrored = visible
            .iter()
            .zip(hidden)
            .map(|(&byte, &below)| if below == b' ' { byte } else { b'*' });
        Screen::of_text(columns, mirrored.map(|byte| self.charset().letter(byte)))
    }

    /// The display's character set, as set up.
    pub fn charset(&self) -> Charset {
        Charset::of_setting(self.setup[cv::CHARSET]).unwrap_or(Charset::German)
    }

    pub(super) fn display_columns(&self, station: u32) -> usize {
        match station {
            0 => self.display.emulator.screen().columns(),
            _ if self.setup[cv::station(station)] == cv::STATION_MODE_A => 16,
            _ => 20,
        }
    }

    /// Clears the displays, and sets the font and the character sets anew.
    pub(super) fn reset_display(&mut self) {
        let font = self.memory.byte(self.memory.parameter(20), 23);
        let emulator = Emulator::new(self.target.model.panel, font, self.charset());
        let (setup, screen) = (self.memory.field(Field::Setup), emulator.screen());
        self.memory
            .put_number(setup, cv::ROWS.start, cv::ROWS.len(), screen.rows() as u32);
        self.memory.put_number(
            setup,
            cv::COLUMNS.start,
            cv::COLUMNS.len(),
            screen.columns() as u32,
        );
        self.display = Display {
            emulator,
            latest: None,
            refreshes: Vec::new(),
        };
        for station in 0..=STATIONS {
            if let Ok(field) = self.memory.find(Field::Display, station, 0) {
                self.memory.get_mut(field).fill(b' ');
            }
        }
    }

    /// A statement writes D, which ends the refreshes in its way.
    pub(super) fn write_display(&mut self, cells: Cells, bytes: &[u8]) {
        let station = self.memory.slot(cells).station;
        let several = station == 0 && self.refreshes_several();
        let memory = &self.memory;
        self.display.refreshes.retain(|refresh| match refresh.live {
            Live::Copy { into, .. } if several => !into.overlaps(cells),
            Live::Copy { into, .. } => memory.slot(into).station != station,
            Live::Clock { .. } => several || station != 0,
        });
        self.display.latest = None;
        self.show(cells, bytes, None);
    }

    /// The keypad writes D, which ends only a refresh that it overwrites.
    pub(super) fn echo(&mut self, cells: Cells, bytes: &[u8], mask: Option<u8>) {
        self.display.refreshes.retain(
            |refresh| !matches!(refresh.live, Live::Copy { into, .. } if into.overlaps(cells)),
        );
        self.show(cells, bytes, mask);
    }

    fn show(&mut self, cells: Cells, bytes: &[u8], mask: Option<u8>) {
        self.memory.put(cells, 0, bytes);
        if self.memory.slot(cells).station == 0 {
            let masked = mask.map(|mask| vec![mask; bytes.len()]);
            let offset = self.memory.offsets(cells).start;
            if offset < self.display.emulator.screen().size() || bytes.first() == Some(&ESC) {
                self.display
                    .emulator
                    .write_at(offset, masked.as_deref().unwrap_or(bytes));
            }
            if self.display.emulator.take_cleared() {
                self.display.refreshes.clear();
            }
        }
    }

    /// The firmware's own text, which does not go into D.
    pub(super) fn show_message(&mut self, row: usize, text: &[u8]) {
        let offset = row * self.display_columns(0);
        self.display.emulator.write_at(offset, text);
    }

    /// Bytes from the host, at the cursor.
    pub(super) fn show_stream(&mut self, bytes: &[u8]) {
        self.display.refreshes.clear();
        self.display.emulator.write(bytes);
    }

    fn refreshes_several(&self) -> bool {
        self.memory.byte(self.memory.parameter(20), 0) == b'1'
    }

    /// `A`
    pub(super) fn start_refresh(&mut self) -> Done {
        let Some(live) = self.display.latest.take() else {
            return Ok(());
        };
        let is_local = |live: &Live| !matches!(live, Live::Copy { into, .. } if self.memory.slot(*into).station != 0);
        let local = self
            .display
            .refreshes
            .iter()
            .filter(|refresh| is_local(&refresh.live))
            .count();
        require(
            !is_local(&live) || local < MOST_REFRESHES,
            error::TOO_MANY_REFRESHES,
        )?;
        self.display.refreshes.push(Refresh {
            shown: self.current(&live),
            live,
        });
        Ok(())
    }

    fn current(&self, live: &Live) -> Vec<u8> {
        match *live {
            Live::Copy { from, into } => self.copied_bytes(from, into.len()),
            Live::Clock { .. } => vec![
                self.local_time().hour() as u8,
                self.local_time().minute() as u8,
            ],
        }
    }

    pub(super) fn refresh_display(&mut self) {
        let mut refreshes = std::mem::take(&mut self.display.refreshes);
        for Refresh { live, shown } in &mut refreshes {
            let current = self.current(live);
            if current != *shown {
                match *live {
                    Live::Copy { into, .. } => self.show(into, &current, None),
                    Live::Clock {
                        centre,
                        radius,
                        hands,
                    } => self.draw_clock(centre, radius, hands),
                }
                *shown = current;
            }
        }
        self.display.refreshes = refreshes;
    }

    pub(super) fn draw_clock(&mut self, centre: (i64, i64), radius: i64, hands: i64) {
        let time = self.local_time();
        if let Some(pixels) = self.display.emulator.pixels() {
            pixels.clock(
                centre,
                radius,
                hands,
                i64::from(time.hour()) * 60 + i64::from(time.minute()),
            );
        }
    }
}
