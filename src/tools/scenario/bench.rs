//! What a person, a device or a host does to a terminal, and what they have seen of it.

use super::{miss::Miss, picture, step::Action};
use crate::{
    base::source::Disk,
    compile::program::Program,
    host::data::table::Filling,
    sim::{Key, Raised, Reading, Terminal},
    terminal::{CR, Charset},
};
use std::{
    collections::VecDeque,
    path::{Path, PathBuf},
};

/// What `expect picture` does about a display that differs from its file.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Pictures {
    #[default]
    Compare,
    Accept,
}

/// What has come out of a terminal, and waits for an expectation.
#[derive(Clone, Default)]
pub struct Observed {
    /// The records that were sent while the program was loaded. A test may pass them over.
    pub overheard: VecDeque<Vec<u8>>,
    pub records: VecDeque<Vec<u8>>,
    pub errors: VecDeque<Raised>,
    /// How many bookings the host has acknowledged.
    pub collected: usize,
    /// Why the terminal took no notice of the last badge or keys, if it did not.
    pub ignored: Option<String>,
    pub pictures: Pictures,
    /// The picture files that were replaced.
    pub accepted: Vec<PathBuf>,
}

/// A terminal, with all that a step needs. It lets no time pass and runs no statement.
pub struct Bench<'a> {
    pub terminal: &'a mut Terminal,
    pub observed: &'a mut Observed,
    pub program: &'a Program,
}

impl Bench<'_> {
    pub fn charset(&self) -> Charset {
        self.terminal.target().charset.unwrap_or_default()
    }

    pub(super) fn require_station(&self, station: u32) -> Result<(), Miss> {
        if self.terminal.has_station(station) {
            Ok(())
        } else {
            Err(Miss::NoStation(station))
        }
    }

    /// Returns the keys that are to be pressed, which the caller does one by one with [`Bench::press`], since the
    /// program must run between them.
    pub fn act(&mut self, action: &Action) -> Result<Vec<Key>, Miss> {
        self.require_station(action.station())?;
        let charset = self.charset();
        match action {
            Action::SetTime(time) => self.terminal.set_local_time(*time),
            Action::AttachStation(station) => self.terminal.attach_station(*station),
            Action::Press { station, key } => {
                self.observed.ignored = Some(self.refusal("this key", *station));
                return Ok(vec![*key]);
            }
            Action::Type { station, text } => {
                self.observed.ignored = Some(self.refusal("these keys", *station));
                return Ok(text
                    .bytes(charset)?
                    .into_iter()
                    .map(Key::Character)
                    .collect());
            }
            Action::Present {
                station,
                reading,
                data,
            } => {
                let reading = Reading {
                    data: data.bytes(charset)?,
                    ..reading.clone()
                };
                self.observed.ignored = None;
                if !self.terminal.present(*station, reading) {
                    self.observed.ignored = Some(self.refusal("this badge", *station));
                }
            }
            &Action::SetInput {
                station,
                index,
                high,
            } => {
                if !self.terminal.has_input(station, index) {
                    return Err(Miss::NoInput {
                        model: self.terminal.target().model.name,
                        index,
                    });
                }
                self.terminal.set_input(station, index, high);
            }
            Action::Send(_) if !self.terminal.is_connected() => return Err(Miss::HostIsOffline),
            Action::Send(text) => self
                .terminal
                .receive(&[text.bytes(charset)?, vec![CR]].concat()),
            Action::Channel(channel, text) => {
                self.terminal
                    .receive_on_channel(*channel, &text.bytes(charset)?);
            }
            Action::FillTable { name, file } => self.fill_table(name, file)?,
            Action::CutPower => self.terminal.cut_power(),
            Action::Screenshot { station, file } => {
                picture::write(&self.terminal.screen(*station), file)?
            }
        }
        Ok(Vec::new())
    }

    /// All of it changes between two statements, so the program never sees half a row.
    fn fill_table(&mut self, name: &str, file: &Path) -> Result<(), Miss> {
        let filling = Filling::read(self.program, name, file, &Disk)
            .map_err(|error| Miss::BadTable(error.to_string()))?;
        for (place, bytes) in filling.writes() {
            let written = self.terminal.poke(&place, &bytes);
            written.map_err(|number| Miss::NoRoomForTable {
                name: name.into(),
                number,
            })?;
        }
        Ok(())
    }

    pub fn press(&mut self, station: u32, key: Key) {
        if self.terminal.press(station, key) {
            self.observed.ignored = None;
        }
    }

    /// Acknowledges all that the host has been sent. Returns the record that does so.
    pub fn acknowledge(&mut self) -> Result<Vec<u8>, Miss> {
        let (record, bookings) = self
            .terminal
            .acknowledgement()
            .ok_or(Miss::NothingToAcknowledge)?;
        self.terminal.receive(&record);
        self.observed.collected += bookings;
        Ok(record)
    }

    fn refusal(&self, what: &str, station: u32) -> String {
        let mut enabled = Vec::new();
        for (at, input, _) in self.terminal.enabled_inputs() {
            if at == station {
                enabled.push(input);
            }
        }
        let place = if station == 0 {
            String::new()
        } else {
            format!(" at station {station}")
        };
        let wanted = if enabled.is_empty() {
            "no input".into()
        } else {
            enabled.join(" / ")
        };
        format!("nobody took {what}, as the program waits for {wanted}{place}")
    }
}
