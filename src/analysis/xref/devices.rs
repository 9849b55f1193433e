//! Timers, inputs, ring buffers, and the records that pass between terminal and host.

use super::{
    bytes::FixedVariables,
    study::Study,
    topic::{Section, Topic},
};
use crate::{
    analysis::flow::{Event, Extent, Goal, Kind, Link, Way, constant_bytes, event_of},
    syntax::{Clear, Number, Op, Piece, Reset, RingRef, Send, TextOperand},
    terminal::{Ring, TIMERS},
};
use std::collections::BTreeMap;

/// `None` is one that only a run decides.
type Numbered = BTreeMap<Option<u32>, Topic>;

fn armed(study: &Study, link: &Link) -> String {
    match link.goal {
        Goal::At(goal) | Goal::Perhaps(goal) => format!("armed for {}", study.name_of(goal)),
        Goal::Missing(number) => format!("armed for #{number}"),
        _ => "armed for a computed label".into(),
    }
}

fn timer(all: &mut Numbered, id: Option<u32>) -> &mut Topic {
    let name = || id.map_or("T[(?)]".into(), |id| format!("T[{id}]"));
    all.entry(id)
        .or_insert_with(|| Topic::new(name(), "").fact("number", id))
}

fn ring(all: &mut Numbered, number: Option<u32>) -> &mut Topic {
    let name = || number.map_or("$(?)".into(), |number| format!("${number:X}"));
    all.entry(number)
        .or_insert_with(|| Topic::new(name(), number.and_then(Ring::new).map_or("", Ring::purpose)))
}

fn input(all: &mut BTreeMap<Event, Topic>, event: Event) -> &mut Topic {
    all.entry(event).or_insert_with(|| {
        let name = event.to_string();
        match event {
            Event::Cell(cell, _) => Topic {
                extent: Some(cell),
                ..Topic::new(name, format!("its label is in {cell}"))
            },
            _ => Topic {
                aliases: name.rsplit(' ').take(1).map(Into::into).collect(),
                ..Topic::new(name, "")
            },
        }
    })
}

pub fn sections(study: &Study) -> [Section; 4] {
    let graph = &study.graph;
    let (mut timers, mut rings, mut inputs) = (Numbered::new(), Numbered::new(), BTreeMap::new());
    // The links after a resolved one name its labels.
    for link in graph
        .links
        .iter()
        .filter(|it| !matches!(it.goal, Goal::Resolved(_)))
    {
        let topic = match link.way {
            Way::Event(Event::Timer(id)) => timer(&mut timers, id),
            Way::Event(Event::Ring(number)) => ring(&mut rings, number),
            Way::Event(event) => input(&mut inputs, event),
            _ => continue,
        };
        topic.used(armed(study, link), [study.sites[link.from]]);
    }
    let [mut all_timers, mut all_inputs, mut all_rings] = [(); 3].map(|()| Topic::new("all", ""));
    for (id, op) in graph.ops_of(&[Kind::Send, Kind::Write, Kind::Read, Kind::Reset]) {
        let site = study.sites[id];
        let (bookings, to_host) = (
            Ring::BOOKINGS.number().into(),
            Ring::TO_HOST.number().into(),
        );
        match &op {
            Op::Send { kind, .. } => ring(
                &mut rings,
                Some(if *kind == Send::Booking {
                    bookings
                } else {
                    to_host
                }),
            )
            .used("written", [site]),
            Op::Write { ring: named, .. } => {
                ring(&mut rings, named.constant()).used("written", [site])
            }
            Op::Read { ring: named, .. } => ring(&mut rings, named.constant()).used("read", [site]),
            Op::Reset(reset @ (Reset::Rings(named) | Reset::Watches(named))) => {
                let how = if matches!(reset, Reset::Rings(_)) {
                    "emptied"
                } else {
                    "no longer watched"
                };
                named
                    .iter()
                    .for_each(|named| ring(&mut rings, named.constant()).used(how, [site]));
                if named.is_empty() {
                    all_rings.used(how, [site]);
                }
            }
            Op::Reset(Reset::Timers(named)) => {
                for range in named {
                    let (first, last) = (
                        range.first.constant(),
                        range.last.as_ref().unwrap_or(&range.first).constant(),
                    );
                    let ids = first
                        .zip(last)
                        .map(|(first, last)| (first..=last.min(TIMERS - 1)).map(Some).collect());
                    ids.unwrap_or(vec![None])
                        .into_iter()
                        .for_each(|id| timer(&mut timers, id).used("stopped", [site]));
                }
                if named.is_empty() {
                    all_timers.used("stopped", [site]);
                }
            }
            Op::Reset(Reset::Inputs(named)) => {
                named
                    .iter()
                    .map(event_of)
                    .for_each(|event| input(&mut inputs, event).used("disabled", [site]));
                if named.is_empty() {
                    all_inputs.used("disabled", [site]);
                }
            }
            Op::Reset(Reset::Clear(Clear::Interpreter)) => {
                all_timers.used("stopped", [site]);
                all_inputs.used("disabled", [site]);
                all_rings.used("no longer watched", [site]);
            }
            _ => {}
        }
    }
    let with = |mut topics: Vec<Topic>, all: Topic| {
        if !all.uses.is_empty() {
            topics.push(all);
        }
        topics
    };
    [
        Section::new(
            "timers",
            "Timers",
            with(timers.into_values().collect(), all_timers),
        ),
        Section::new(
            "inputs",
            "Inputs and other events",
            with(inputs.into_values().collect(), all_inputs),
        ),
        Section::new(
            "rings",
            "Ring buffers",
            with(rings.into_values().collect(), all_rings),
        ),
        host(study),
    ]
}

/// One part of a record, and its length if that is fixed.
type Part = (String, Option<u32>);

fn part(
    study: &Study,
    placed: &FixedVariables,
    source: &TextOperand,
    length: &Option<Number>,
) -> Part {
    let written = length.as_ref().map(Number::constant);
    match source {
        TextOperand::Place(place) if let Some(rest) = Extent::of(place, &study.program.target) => {
            let extent = Extent {
                length: written.unwrap_or(rest.length),
                ..rest
            };
            (
                placed
                    .name(study, &extent)
                    .unwrap_or_else(|| extent.to_string()),
                extent.length,
            )
        }
        TextOperand::Constant(text) => (
            text.to_string(),
            written
                .map_or(Some(u32::MAX), |it| it)
                .map(|it| it.min(text.bytes.len() as u32)),
        ),
        _ => (
            "a join".into(),
            constant_bytes(source).map(|bytes| bytes.len() as u32),
        ),
    }
}

fn host(study: &Study) -> Section {
    let placed = FixedVariables::of(study);
    let of_pieces = |pieces: &[Piece]| {
        pieces
            .iter()
            .map(|it| part(study, &placed, &it.source, &it.length))
            .collect()
    };
    let record = |op: &Op| -> Option<(&'static str, Vec<Part>)> {
        let ring = |ring: &RingRef| ring.constant().and_then(Ring::new);
        Some(match op {
            Op::Send { kind, pieces, .. } => (
                if *kind == Send::Booking {
                    "booked"
                } else {
                    "sent"
                },
                of_pieces(pieces),
            ),
            Op::Write {
                ring: named,
                source,
                length,
                ..
            } => {
                let how = [(Ring::BOOKINGS, "booked"), (Ring::TO_HOST, "sent")]
                    .into_iter()
                    .find(|it| Some(it.0) == ring(named))?
                    .1;
                (
                    how,
                    if let TextOperand::Join(pieces) = source {
                        of_pieces(pieces)
                    } else {
                        vec![part(study, &placed, source, length)]
                    },
                )
            }
            Op::Read {
                ring: named,
                into,
                length,
                ..
            } if matches!(ring(named)?, Ring::DATA | Ring::FROM_HOST) => (
                "received",
                vec![part(
                    study,
                    &placed,
                    &TextOperand::Place(into.clone()),
                    length,
                )],
            ),
            _ => return None,
        })
    };
    let mut topics: BTreeMap<(&str, String), Topic> = BTreeMap::new();
    for (id, op) in study.graph.ops_of(&[Kind::Send, Kind::Write, Kind::Read]) {
        let Some((how, parts)) = record(&op) else {
            continue;
        };
        let (names, lengths): (Vec<_>, Vec<_>) = parts.into_iter().unzip();
        let topic = topics
            .entry((how, names.join(" & ")))
            .or_insert_with_key(|key| {
                let length = lengths
                    .into_iter()
                    .try_fold(0u32, |sum, length| sum.checked_add(length?));
                let summary = length.map_or(String::new(), |it| {
                    format!(
                        "{}{it} bytes",
                        if how == "received" { "up to " } else { "" }
                    )
                });
                Topic::new(&key.1, summary)
                    .fact("way", how)
                    .fact("parts", names)
                    .fact("length", length)
            });
        topic.used(how, [study.sites[id]]);
    }
    Section::new(
        "host",
        "Records to and from the host",
        topics.into_values().collect(),
    )
}
