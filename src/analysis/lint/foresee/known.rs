//! What the statements just before have left behind. Nothing can come between them but a jump to a label.

use crate::{
    analysis::flow::{Access, Extent, constant_bytes},
    syntax::{Bare, Base, Device, Number, Op, Place, Reset},
    terminal::Field,
};

/// More would cost time in long programs, and find little.
const MOST_VALUES: usize = 12;
const MOST_BYTES: usize = 16;

/// A reader by its field, the keypad as D, or a key as D with its number.
pub type Input = (Field, Option<u32>);

#[derive(Default)]
pub struct Known {
    values: Vec<(Extent, [u8; MOST_BYTES])>,
    pub enabled: Vec<Input>,
}

/// The device, if it is one of the terminal itself and written out.
pub fn own_input(device: &Device) -> Option<Input> {
    match device {
        Device::Key { station: None, key } => Some((Field::Display, Some(key.constant()?))),
        Device::Keypad(Place {
            base: Base::Display(line),
            ..
        }) if line.station.is_none() => Some((Field::Display, None)),
        Device::Reader {
            place, stations, ..
        } if stations.is_empty() => Some((place.field()?, None)),
        _ => None,
    }
}

impl Known {
    pub fn clear(&mut self) {
        self.values.clear();
        self.enabled.clear();
    }

    pub fn bytes(&self, field: Field, index: u32, offset: usize, length: usize) -> Option<&[u8]> {
        self.values.iter().find_map(|(extent, bytes)| {
            if !extent.is(field, index as u16) {
                return None;
            }
            let start = offset.checked_sub(extent.offset as usize)?;
            bytes[..extent.bytes().len()].get(start..start.checked_add(length)?)
        })
    }

    /// Takes in a statement, unless it is known to fail.
    pub fn follow(&mut self, op: &Op, accesses: &[Access], succeeds: bool) {
        let mut writes = accesses
            .iter()
            .filter(|access| access.writes)
            .map(|access| access.extent);
        for written in writes.clone() {
            self.values.retain(|(extent, _)| !extent.meets(&written));
        }
        let fixed = |length: &Option<Number>| {
            length
                .as_ref()
                .is_none_or(|length| length.constant().is_some())
        };
        match op {
            Op::Call(_) | Op::Bare(Bare::Stop) | Op::Reset(Reset::Clear(_)) => self.clear(),
            Op::Reset(Reset::Inputs(_)) => self.enabled.clear(),
            // While these wait, an input may complete, and a channel may write into TF.
            Op::Read { .. }
            | Op::Send {
                timeout: Some(_), ..
            } => self.clear(),
            Op::Input { choices, .. } if succeeds && self.enabled.len() < 64 => {
                self.enabled.extend(
                    choices
                        .iter()
                        .filter_map(|choice| own_input(&choice.device)),
                );
            }
            Op::Copy { from, length, .. } if succeeds && fixed(length) => {
                if let Some((written, bytes)) = writes.next().zip(constant_bytes(from)) {
                    self.keep(written, bytes.iter().copied());
                }
            }
            Op::Fill { count, with, .. } => match (
                writes.next(),
                count.constant(),
                constant_bytes(with).as_deref(),
            ) {
                (Some(written), Some(count), Some(&[fill]))
                    if succeeds && written.length == Some(count) =>
                {
                    self.keep(written, std::iter::repeat(fill))
                }
                // It may run on into any other field.
                _ => self.values.clear(),
            },
            _ => {}
        }
    }

    fn keep(&mut self, written: Extent, bytes: impl Iterator<Item = u8>) {
        let stays = |index: u16| {
            written.field.is_free(index.into())
                || matches!(
                    written.field,
                    Field::Cycle | Field::CycleLoss | Field::ResultLength
                )
        };
        let is_fixed = !written.is_computed && written.index.is_some_and(stays);
        let (true, Some(length)) = (is_fixed, written.length) else {
            return;
        };
        let mut value = [0; MOST_BYTES];
        value
            .iter_mut()
            .zip(bytes)
            .for_each(|(cell, byte)| *cell = byte);
        if self.values.len() == MOST_VALUES {
            self.values.remove(0);
        }
        self.values.push((
            Extent {
                length: Some(length.min(MOST_BYTES as u32)),
                ..written
            },
            value,
        ));
    }
}
