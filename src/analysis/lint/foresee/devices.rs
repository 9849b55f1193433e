//! What `E`, `R,E` and `GR` ask of their operands (5.14, 5.17).

use super::{Seer, Verdict, foreseen, known::own_input, require, statements::known};
use crate::{
    syntax::{BITMAP, Choice, Device, InputFormat, Interval, Number, TextOperand},
    terminal::{Field, LAST_KEY, error},
};

impl Seer<'_> {
    pub fn interval(&self, interval: &Interval) -> Verdict<(Option<u32>, Option<u32>)> {
        let first = self.number(&interval.first)?;
        Ok((
            first,
            interval
                .last
                .as_ref()
                .map_or(Ok(first), |last| self.number(last))?,
        ))
    }

    pub fn locate(&self, device: &Device) -> Verdict {
        match device {
            Device::Key { station, key } => {
                let key = self.number(key)?.unwrap_or(0);
                require!(
                    key <= LAST_KEY,
                    error::BAD_KEY,
                    "there is no key F{key}",
                    "keys go from F0 to F21"
                );
                self.station(self.number_or(station, 0)?)
            }
            Device::Keypad(place) => self.place(place).map(drop),
            Device::Reader { stations, .. } => {
                let ranges = stations
                    .iter()
                    .map(|stations| self.interval(stations))
                    .collect::<Verdict<Vec<_>>>()?;
                for (first, last) in ranges.iter().filter_map(|(first, last)| first.zip(*last)) {
                    require!(
                        first <= last,
                        error::BAD_STATION_RANGE,
                        "the range {first}-{last} runs backwards",
                        "put the lower station first"
                    );
                }
                ranges
                    .into_iter()
                    .try_for_each(|(first, last)| self.station(last.or(first)))
            }
        }
    }

    fn entry(&self, device: &Device, format: &InputFormat) -> Verdict {
        let (spot, room) = match device {
            Device::Key { .. } => return Ok(()),
            Device::Keypad(place) => self.place(place).map(|spot| (spot, spot.rest.most))?,
            Device::Reader {
                place, code_type, ..
            } => {
                let spot = self.place(place)?;
                let (name, code) = (
                    spot.field.name(),
                    self.optional(code_type)?.flatten().unwrap_or(1),
                );
                let holds = matches!(
                    (spot.field, code),
                    (Field::Barcode, 0..=4) | (Field::Card, 1..=3) | (Field::Biometric, _)
                );
                require!(
                    holds,
                    error::BAD_CODE_TYPE,
                    "{name} has no code type {code}",
                    "B has 0 to 4, and M has 1 to 3"
                );
                let letter = char::from(format.characters);
                require!(
                    "ADNZ".contains(letter),
                    error::BAD_INPUT_TYPE,
                    "a reader does not take the type {letter}",
                    "use A, D, N or Z"
                );
                (spot, spot.rest.most.saturating_sub(Field::READER_STATUS))
            }
        };
        let (least, most) = self.interval(&format.lengths)?;
        let (least, most, place) = (least.unwrap_or(0), known!(most), spot.place);
        require!(
            least <= most && most > 0,
            error::BAD_INPUT,
            "no input has from {least} to {most} characters",
            "put the lower length first"
        );
        require!(
            most as usize <= room,
            error::BAD_INPUT,
            "{most} characters do not fit into the {room} at {place}",
            "allow fewer"
        );
        Ok(())
    }

    pub fn enable(&mut self, choices: &[Choice]) -> Verdict {
        for Choice {
            device,
            format,
            target,
        } in choices
        {
            self.locate(device)?;
            format
                .iter()
                .try_for_each(|format| self.entry(device, format))?;
            if own_input(device).is_some_and(|input| self.known.enabled.contains(&input)) {
                let cause =
                    "an input of this statement has just been enabled, so its first label stays";
                self.silently(Err(foreseen(
                    error::ENABLED_TWICE,
                    cause.into(),
                    "disable it with `R,E` first",
                )));
            }
            self.goal(target)?;
        }
        Ok(())
    }

    pub fn draw(&self, command: u32, numbers: &[Number], bitmap: &Option<TextOperand>) -> Verdict {
        let values = numbers
            .iter()
            .map(|number| self.number(number))
            .collect::<Verdict<Vec<_>>>()?;
        let nth = match command {
            BITMAP => 2,
            0..=2 => 4,
            _ => 3,
        };
        let mode = values.get(nth).copied().flatten().unwrap_or(0);
        require!(
            mode <= 2,
            error::BAD_PARAMETER,
            "GR has no drawing mode {mode}",
            "it has 0, 1 and 2"
        );
        let text = self.text(known!(bitmap))?;
        self.take(&text, text.length)
    }
}
