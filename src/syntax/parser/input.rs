//! The input statement `E`, and the devices that `R,E` shares with it (5.14).

use super::{
    Element, P, Rule,
    parts::{NO_JUMP, Parts},
};
use crate::{syntax::*, terminal::Field};
use chumsky::prelude::*;

const NO_INPUT: u16 = 72;

fn key(p: &Parts) -> P<Device> {
    let d = p.d;
    let station = p
        .operands
        .number
        .clone()
        .delimited_by(d.byte(b'['), d.byte(b']'));
    let remote = d
        .gap()
        .ignore_then(station.map(Some))
        .then(p.operands.term.clone());
    let local = p.operands.index.clone().map(|key| (None, key));
    just(b'F')
        .ignore_then(local.or(remote))
        .map(|(station, key)| Device::Key { station, key })
        .boxed()
}

/// The keypad, a reader, or a name that stands for a device.
fn text_device(p: &Parts) -> P<Device> {
    let d = p.d;
    let offset = d.byte(b'+').ignore_then(p.operands.number.clone()).or_not();
    let field = d.keyword(
        &[Field::Barcode, Field::Card, Field::Biometric],
        Field::name,
    );
    let place = field.then(offset.clone()).map(|(field, offset)| Place {
        base: Base::Plain(field),
        offset,
    });
    let code_type = d
        .byte(b'*')
        .ignore_then(p.operands.number.clone().map(Some));
    let more = d
        .byte(b',')
        .ignore_then(p.interval.clone())
        .repeated()
        .collect();
    let stations = p
        .interval
        .clone()
        .separated_by(d.byte(b','))
        .at_least(1)
        .collect()
        .map(|stations| (None, stations));
    let selection = code_type
        .then(more)
        .or(stations)
        .delimited_by(d.byte(b'['), d.byte(b']'));
    let reader = place.then(selection.or_not()).map(|(place, selection)| {
        let (code_type, stations) = selection.unwrap_or_default();
        Device::Reader {
            place,
            code_type,
            stations,
        }
    });
    let named = p
        .operands
        .reference
        .clone()
        .then(offset)
        .map(|(name, offset)| Place {
            base: Base::Named(Box::new(name)),
            offset,
        });
    p.operands
        .display
        .clone()
        .or(named)
        .map(Device::Keypad)
        .or(reader)
        .boxed()
}

pub fn device(p: &Parts) -> P<Device> {
    key(p).or(text_device(p)).boxed()
}

pub fn enable(p: &Parts) -> P<Op> {
    let d = p.d;
    let characters = one_of(InputFormat::CHARACTER_TYPES).then_ignore(d.gap());
    let format = p
        .interval
        .clone()
        .then(characters)
        .map(|(lengths, characters)| InputFormat {
            lengths,
            characters,
        });
    let format = p.then(NO_INPUT, &format.boxed(), NO_INPUT, Element::Format);
    let named_key = p
        .operands
        .reference
        .clone()
        .then_ignore(d.byte(b',').then(just(b'@')).rewind());
    let named_key = named_key.map(|name| {
        Device::Keypad(Place {
            base: Base::Named(Box::new(name)),
            offset: None,
        })
    });
    let device = key(p)
        .or(named_key)
        .map(|key| (key, None))
        .or(text_device(p).then(format.map(Some)));
    let one = device
        .then(p.jump(NO_JUMP, NO_JUMP))
        .map(|((device, format), target)| Choice {
            device,
            format,
            target,
        });
    let one = one.need(NO_INPUT, Element::Device).boxed();
    let list = one
        .clone()
        .separated_by(d.byte(b'/'))
        .at_least(1)
        .collect()
        .delimited_by(d.byte(b'('), d.needed(b')', 70));
    let list = list.map(|choices| Op::Input {
        choices,
        bracketed: true,
    });
    let single = one.map(|choice| Op::Input {
        choices: vec![choice],
        bracketed: false,
    });
    d.needed(b',', 69).ignore_then(list.or(single)).boxed()
}
