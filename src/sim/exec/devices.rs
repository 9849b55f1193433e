//! The statements for the input devices and the graphic display: `E`, `R,E` and `GR`.

use super::Site;
use crate::{
    sim::{
        Done, Terminal, Trap,
        display::{Ink, Live},
        input::{Enabled, Entry, Medium},
        require,
    },
    syntax::{BITMAP, Choice, Device, InputFormat, Number, Source},
    terminal::{Field, LAST_KEY, STATIONS, cv, error},
};

impl Terminal {
    /// What a device is, and the stations at which it is meant.
    fn locate(&self, device: &Device) -> Done<(Medium, Vec<u32>)> {
        let (medium, stations) = match device {
            Device::Key { station, key } => {
                let key = self.number(key)?;
                if key > LAST_KEY {
                    return Err(Trap::with(error::BAD_KEY, key));
                }
                let station = self.number_or(station, 0)?;
                (Medium::Key(key), vec![station..=station])
            }
            Device::Keypad(place) => {
                let station = self.memory.slot(self.place(place)?).station;
                (Medium::Keypad, vec![station..=station])
            }
            Device::Reader {
                place, stations, ..
            } => {
                let mut ranges = stations
                    .iter()
                    .map(|interval| self.interval(interval))
                    .collect::<Done<Vec<_>>>()?;
                ranges.extend(stations.is_empty().then_some(0..=0));
                (
                    Medium::Reader(
                        place
                            .field()
                            .filter(|field| field.is_reader())
                            .ok_or(error::BAD_CODE)?,
                    ),
                    ranges,
                )
            }
        };
        require(
            stations.iter().all(|range| !range.is_empty()),
            error::BAD_STATION_RANGE,
        )?;
        require(
            stations.iter().all(|range| *range.end() <= STATIONS),
            error::BAD_STATION,
        )?;
        Ok((medium, stations.into_iter().flatten().collect()))
    }

    fn entry(&self, device: &Device, format: &InputFormat) -> Done<Entry> {
        let (cells, code_type) = match device {
            Device::Key { .. } => return Err(error::BAD_CODE.into()),
            Device::Keypad(place) => {
                let cells = self.place(place)?;
                let simple = self.has_simple_keypad(self.memory.slot(cells).station);
                require(
                    !simple || b"ADNZ".contains(&format.characters),
                    error::BAD_INPUT_TYPE,
                )?;
                (cells, None)
            }
            Device::Reader {
                place, code_type, ..
            } => {
                let (cells, code_type) = (self.place(place)?, self.optional(code_type)?);
                let known = matches!(
                    (place.field(), code_type),
                    (_, None)
                        | (Some(Field::Barcode), Some(0..=4))
                        | (Some(Field::Card), Some(1..=3))
                        | (Some(Field::Biometric), _)
                );
                require(known, error::BAD_CODE_TYPE)?;
                require(b"ADNZ".contains(&format.characters), error::BAD_INPUT_TYPE)?;
                (
                    cells.first(cells.len().saturating_sub(Field::READER_STATUS)),
                    code_type.map(|code| code as u32),
                )
            }
        };
        let lengths = self.interval(&format.lengths)?;
        let lengths = *lengths.start() as usize..=*lengths.end() as usize;
        require(
            !lengths.is_empty() && (1..=cells.len()).contains(lengths.end()),
            error::BAD_INPUT,
        )?;
        Ok(Entry {
            cells: cells.first(*lengths.end()),
            lengths,
            characters: format.characters,
            code_type,
        })
    }

    pub(super) fn enable_inputs(&mut self, choices: &[Choice], site: Site) -> Done {
        let mut alternatives = Vec::new();
        for Choice {
            device,
            format,
            target,
        } in choices
        {
            let (medium, mut stations) = self.locate(device)?;
            let is_there = |&station: &u32| {
                self.has_station(station)
                    || (medium == Medium::Reader(Field::Card) && self.is_channel_reader(station))
            };
            let named = stations.len();
            stations.retain(is_there);
            if stations.len() < named {
                self.starred(error::STATION_NOT_SET_UP)?;
            }
            if stations.is_empty() {
                continue;
            }
            let entry = format
                .as_ref()
                .map(|format| self.entry(device, format))
                .transpose()?;
            for station in stations {
                let no_reader = station == 0
                    && matches!(medium, Medium::Reader(_))
                    && self.setup[cv::READER] & 0x70 == cv::READER_PORT_FREE;
                require(!no_reader, error::READER_NOT_SET_UP)?;
                if self.is_enabled(station, medium) {
                    self.starred(error::ENABLED_TWICE)?;
                }
                alternatives.push(Enabled {
                    station,
                    medium,
                    entry: entry.clone(),
                    goal: self.goal(target, site)?,
                });
            }
        }
        self.enable(alternatives);
        Ok(())
    }

    pub(super) fn disable_inputs(&mut self, devices: &[Device]) -> Done {
        if devices.is_empty() {
            self.disable_all_inputs();
        }
        for (medium, stations) in devices
            .iter()
            .map(|device| self.locate(device))
            .collect::<Done<Vec<_>>>()?
        {
            stations
                .into_iter()
                .for_each(|station| self.disable(station, medium));
        }
        Ok(())
    }

    pub(super) fn draw(
        &mut self,
        command: u32,
        numbers: &[Number],
        bitmap: &Option<Source>,
    ) -> Done {
        let values = numbers
            .iter()
            .map(|number| self.number(number).map(i64::from))
            .collect::<Done<Vec<_>>>()?;
        let value = |nth: usize, default: i64| values.get(nth).copied().unwrap_or(default);
        let (a, b) = ((value(0, 0), value(1, 0)), (value(2, 0), value(3, 0)));
        let mode = match command {
            BITMAP => value(2, 0),
            0..=2 => value(4, 0),
            _ => value(3, 0),
        };
        require(mode <= 2, error::BAD_PARAMETER)?;
        let ink = if mode == 1 { Ink::Invert } else { Ink::Set };
        if let Some(bitmap) = bitmap {
            let sequences = self.bytes(&self.text(bitmap)?, usize::MAX)?.into_owned();
            self.display.emulator.bitmap(a, ink, mode != 0, &sequences);
            return Ok(());
        }
        let Some(pixels) = self.display.emulator.pixels() else {
            return Ok(());
        };
        match command {
            0 => pixels.fill(a, b, if mode == 1 { Ink::Invert } else { Ink::Clear }),
            1 if value(6, 0) == 1 => pixels.fill(a, b, ink),
            1 => pixels.frame(a, b, value(5, 1), ink),
            2 => pixels.line(a, b, value(5, 1), ink),
            _ => {
                let (radius, hands) = (value(2, 1), value(4, 1));
                self.draw_clock(a, radius, hands);
                self.display.latest = Some(Live::Clock {
                    centre: a,
                    radius,
                    hands,
                });
            }
        }
        Ok(())
    }
}
