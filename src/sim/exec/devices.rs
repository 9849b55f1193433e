//! The statements for the input devices and the graphic display: `E`, `R,E` and `GR`.

use super::InDl;
use crate::{
    sim::{
        Terminal, Trap,
        display::{Dial, Ink, Rectangle, Shape},
        input::{Enabled, Entry, Medium, Wanted},
        require,
    },
    syntax::{BITMAP, Choice, Device, InputFormat, Interval, Number, TextOperand},
    terminal::{Feature, Field, Keypad, LAST_KEY, Quirk, STATIONS, cv, error, introduced},
};

/// The input types that every keypad and reader takes.
const COMMON_TYPES: &[u8] = b"ADNZ";
const TEMPLATE_DIGITS: usize = 8;
/// The bits of CV+46 that hold the type of the terminal's own reader.
const READER_TYPE_BITS: u8 = 0x70;

/// The commands of `GR`, beside the bitmap and the clock.
const ERASE: u32 = 0;
const RECTANGLE: u32 = 1;
const LINE: u32 = 2;
/// Its drawing modes.
const OVERWRITE: i64 = 0;
const XOR: i64 = 1;
const OR: i64 = 2;

impl Terminal {
    /// What a device is, and the stations at which it is meant.
    fn locate(&self, device: &Device) -> Result<(Medium, Vec<u32>), Trap> {
        match device {
            Device::Key { station, key } => {
                let key = self.number(key)?;
                if key > LAST_KEY {
                    return Err(Trap::with(error::BAD_KEY, key));
                }
                let station = self.number_or(station, 0)?;
                require(station <= STATIONS, error::BAD_STATION)?;
                Ok((Medium::Key(key), vec![station]))
            }
            Device::Keypad(place) => {
                let station = self.memory.slot(self.place(place)?).station;
                Ok((Medium::Keypad, vec![station]))
            }
            Device::Reader {
                place, stations, ..
            } => match place.field() {
                Some(field) if field.is_reader() => {
                    Ok((Medium::Reader(field), self.reader_stations(stations)?))
                }
                _ => Err(error::BAD_CODE.into()),
            },
        }
    }

    fn reader_stations(&self, intervals: &[Interval]) -> Result<Vec<u32>, Trap> {
        if intervals.is_empty() {
            return Ok(vec![0]);
        }
        let mut ranges = Vec::new();
        for interval in intervals {
            let range = self.interval(interval)?;
            require(!range.is_empty(), error::BAD_STATION_RANGE)?;
            ranges.push(range);
        }
        let all_exist = ranges.iter().all(|range| *range.end() <= STATIONS);
        require(all_exist, error::BAD_STATION)?;
        Ok(ranges.into_iter().flatten().collect())
    }

    /// What `[*n]` means for a reader.
    fn wanted(&self, reader: Option<Field>, code_type: &Option<Number>) -> Result<Wanted, Trap> {
        let Some(written) = code_type else {
            return Ok(Wanted::Any);
        };
        let code = self.number(written)?;
        match (reader, code) {
            (Some(Field::Barcode), 0..=4) | (Some(Field::Card), 1..=3) => {
                Ok(Wanted::CodeType(code))
            }
            // Only its eight digits tell a low template number from the two kinds of inductive reader.
            (Some(Field::Biometric), 0 | 1) if self.digits_of(written, code)? < TEMPLATE_DIGITS => {
                Ok(Wanted::CodeType(code))
            }
            (Some(Field::Biometric), _) => Ok(Wanted::Template(code)),
            _ => Err(error::BAD_CODE_TYPE.into()),
        }
    }

    /// The digits with which a number is written, or held in a field.
    fn digits_of(&self, number: &Number, value: u32) -> Result<usize, Trap> {
        match number {
            Number::Content(content) => Ok(self
                .exactly(self.place(&content.place)?, &content.length)?
                .len()),
            _ => Ok(number.counter_width(value)),
        }
    }

    fn entry(&self, device: &Device, format: &InputFormat) -> Result<Entry, Trap> {
        let is_common_type = COMMON_TYPES.contains(&format.characters);
        let (room, wanted) = match device {
            Device::Key { .. } => return Err(error::BAD_CODE.into()),
            Device::Keypad(place) => {
                let cells = self.place(place)?;
                let has_type = match self.keypad(self.memory.slot(cells).station) {
                    Keypad::Full if self.target.version >= introduced::HIDDEN_INPUT => true,
                    Keypad::Full => !matches!(format.characters, b'P' | b'Q'),
                    Keypad::Simple | Keypad::Absent => is_common_type,
                };
                require(has_type, error::BAD_INPUT_TYPE)?;
                (cells, Wanted::Any)
            }
            Device::Reader {
                place, code_type, ..
            } => {
                let cells = self.place(place)?;
                let wanted = self.wanted(place.field(), code_type)?;
                require(is_common_type, error::BAD_INPUT_TYPE)?;
                (
                    cells.first(cells.len().saturating_sub(Field::READER_STATUS)),
                    wanted,
                )
            }
        };
        let lengths = self.interval(&format.lengths)?;
        let (least, most) = (*lengths.start() as usize, *lengths.end() as usize);
        require(
            least <= most && (1..=room.len()).contains(&most),
            error::BAD_INPUT,
        )?;
        Ok(Entry {
            cells: room.first(most),
            lengths: least..=most,
            characters: format.characters,
            wanted,
        })
    }

    fn is_attached(&self, station: u32, medium: Medium) -> bool {
        self.has_station(station)
            || self.channel_reader(station).map(Medium::Reader) == Some(medium)
    }

    /// `E`
    pub(super) fn enable_inputs(&mut self, choices: &[Choice], in_dl: InDl) -> Result<(), Trap> {
        let has_own_reader = self.setup[cv::READER] & READER_TYPE_BITS != cv::READER_PORT_FREE;
        let mut alternatives = Vec::new();
        let mut outcome = Ok(());
        for Choice {
            device,
            format,
            target,
        } in choices
        {
            let (medium, mut stations) = self.locate(device)?;
            let named = stations.len();
            stations.retain(|&station| self.is_attached(station, medium));
            if stations.len() < named {
                outcome = self.starred(error::STATION_NOT_SET_UP);
                if outcome.is_err() && !self.has(Quirk::AbsentStationSkipped) {
                    return outcome;
                }
            }
            if stations.is_empty() {
                continue;
            }
            let entry = match format {
                Some(format) => Some(self.entry(device, format)?),
                None => None,
            };
            for station in stations {
                if station == 0 && matches!(medium, Medium::Reader(_)) {
                    require(has_own_reader, error::READER_NOT_SET_UP)?;
                }
                if self.is_enabled(station, medium) {
                    self.starred(error::ENABLED_TWICE)?;
                }
                alternatives.push(Enabled {
                    station,
                    medium,
                    entry: entry.clone(),
                    goal: self.goal(target, in_dl)?,
                });
            }
        }
        self.enable(alternatives);
        outcome
    }

    /// `R,E`
    pub(super) fn disable_inputs(&mut self, devices: &[Device]) -> Result<(), Trap> {
        if devices.is_empty() {
            self.disable_all_inputs();
        }
        // A statement with an error does nothing, so all devices are checked first.
        let mut located = Vec::new();
        for device in devices {
            located.push(self.locate(device)?);
        }
        for (medium, stations) in located {
            for station in stations {
                self.disable(station, medium);
            }
        }
        Ok(())
    }

    /// `GR`
    pub(super) fn draw(
        &mut self,
        command: u32,
        numbers: &[Number],
        bitmap: &Option<TextOperand>,
    ) -> Result<(), Trap> {
        let mut values = Vec::new();
        for number in numbers {
            values.push(i64::from(self.number(number)?));
        }
        let value = |nth: usize, default: i64| values.get(nth).copied().unwrap_or(default);
        let mode = match command {
            ERASE | RECTANGLE | LINE => value(4, OVERWRITE),
            BITMAP => value(2, OVERWRITE),
            _ => value(3, OVERWRITE),
        };
        require(mode <= OR, error::BAD_PARAMETER)?;
        let sequences = match bitmap {
            Some(bitmap) => self.bytes(&self.text(bitmap)?, usize::MAX)?.into_owned(),
            None => Vec::new(),
        };
        if !self.target.has(Feature::Graphics) {
            return Ok(());
        }
        let ink = match (mode, command) {
            (XOR, _) => Ink::Invert,
            (_, ERASE) => Ink::Clear,
            _ => Ink::Set,
        };
        let (from, to) = ((value(0, 0), value(1, 0)), (value(2, 0), value(3, 0)));
        let outside = Rectangle::between(from, to);
        let (thickness, is_filled) = (value(5, 1), value(6, 0) == 1);
        match command {
            ERASE => self.draw_strokes(&[(Shape::Filled(outside), ink)]),
            RECTANGLE if is_filled => self.draw_strokes(&[(Shape::Filled(outside), ink)]),
            RECTANGLE => self.draw_strokes(&[(Shape::Frame { outside, thickness }, ink)]),
            LINE => self.draw_strokes(&[(
                Shape::Line {
                    from,
                    to,
                    thickness,
                },
                ink,
            )]),
            BITMAP if mode == OVERWRITE => self.draw_bitmap(from, &sequences, None),
            BITMAP => self.draw_bitmap(from, &sequences, Some(ink)),
            _ => self.draw_clock(Dial {
                centre: from,
                radius: value(2, 1),
                hand_width: value(4, 1),
            }),
        }
        Ok(())
    }
}
