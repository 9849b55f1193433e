//! Lamps, the horn and digital outputs, with the time limits of P20 (4.19, 4.25).

use super::{Millis, Terminal, Trap, memory::Cells};
use crate::terminal::{Field, cv, error};
use foldhash::HashMap;

const HORN: u32 = 0;
const BLUE: u32 = 3;
/// The first output that an access controller's door modules drive.
const FIRST_DOOR_OUTPUT: u32 = 5;
const LIMIT_STEP: Millis = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Switch {
    Off,
    On,
    Blinking,
}

impl Switch {
    fn of(letter: u8) -> Option<Self> {
        match letter {
            b'A' => Some(Self::Off),
            b'E' => Some(Self::On),
            b'B' => Some(Self::Blinking),
            _ => None,
        }
    }
}

/// What the hardware does, which the fields do not always show: by field, station and index, with when it ends.
#[derive(Clone, Default)]
pub struct Outputs(HashMap<(Field, u32, u32), (Switch, Option<Millis>)>);

impl Terminal {
    /// Whether the hardware has this lamp or output.
    pub fn has_output(&self, field: Field, station: u32, index: u32) -> bool {
        let fitted = if field == Field::Lamp {
            self.target.model.lamps
        } else {
            self.target.model.outputs
        };
        match station {
            0 => index < 64 && fitted >> index & 1 == 1,
            _ => self
                .station_kind(station)
                .is_some_and(|kind| kind.has(field, index)),
        }
    }

    /// The relay that keeps its state through any reset (table 4.6).
    pub(super) fn bistable_output(&self) -> Option<u32> {
        if self.target.model.name == "acm40" {
            Some(2)
        } else {
            None
        }
    }

    /// The real state of a lamp or an output.
    pub fn output(&self, field: Field, station: u32, index: u32) -> Switch {
        let is_own_horn = (field, station, index) == (Field::Lamp, 0, HORN);
        if is_own_horn && self.setup[cv::HORN] & cv::HORN_OFF != 0 {
            return Switch::Off;
        }
        let driven = |index| match self.outputs.0.get(&(field, station, index)) {
            Some(&(state, end))
                if self.has_output(field, station, index)
                    && end.is_none_or(|end| self.now < end) =>
            {
                state
            }
            _ => Switch::Off,
        };
        if (field, station, index) != (Field::Lamp, 0, BLUE)
            || !self.has_output(field, station, index)
        {
            return driven(index);
        }
        // The blue lamp shows whenever green and red do not.
        match driven(BLUE) {
            _ if driven(1) != Switch::Off || driven(2) != Switch::Off => Switch::Off,
            Switch::Blinking => Switch::Blinking,
            _ => Switch::On,
        }
    }

    pub(super) fn switch(&mut self, cells: Cells, letter: u8) -> Result<(), Trap> {
        let slot = *self.memory.slot(cells);
        let Some(state) = Switch::of(letter) else {
            if slot.field == Field::Lamp {
                self.starred(error::BAD_LAMP)?;
            }
            return Err(error::BAD_OUTPUT.into());
        };
        let limit_cell = match (slot.field, slot.station, slot.index) {
            (Field::Lamp, 0, _) | (_, 0, ..FIRST_DOOR_OUTPUT) => None,
            (Field::Lamp, _, HORN) => Some(32),
            (Field::Lamp, ..) => Some(26),
            _ => Some(29),
        };
        let steps =
            limit_cell.and_then(|offset| self.memory.number(self.memory.parameter(20), offset, 3));
        let end = match steps {
            Some(steps @ 1..=254) => Some(self.now + u64::from(steps) * LIMIT_STEP),
            _ => None,
        };
        self.memory.put(cells, 0, &[letter]);
        self.outputs
            .0
            .insert((slot.field, slot.station, slot.index), (state, end));
        Ok(())
    }

    /// At a warm start the terminal's own lamps and outputs follow their fields, and those of stations stay off.
    pub(super) fn restore_outputs(&mut self) {
        self.outputs.0.clear();
        for field in [Field::Lamp, Field::Output] {
            for index in field.indices(0) {
                let state = Switch::of(self.memory.byte(self.memory.indexed(field, index), 0));
                self.outputs
                    .0
                    .extend(state.map(|state| ((field, 0, index), (state, None))));
            }
        }
    }
}
