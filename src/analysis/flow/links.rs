//! Every way from a statement to a label: jumps, calls, and the events of table 2.1.

use super::{Extent, Graph, NodeId, constant_bytes};
use crate::{
    syntax::{Device, Number, Op, Reset, Target},
    terminal::{self, Address, Field, decimal, event_cells},
};
use std::{fmt, ops::Range};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Event {
    Timer(Option<u32>),
    Key(Option<u32>),
    Keypad,
    Reader(Field),
    Ring(Option<u32>),
    /// The cell that holds the label, and what happens.
    Cell(Extent, &'static str),
}

impl Event {
    /// Whether the label is called as a subroutine: the error handler is.
    pub fn is_call(self) -> bool {
        matches!(
            self,
            Self::Cell(
                Extent {
                    field: Field::Trace,
                    ..
                },
                _
            )
        )
    }
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Timer(Some(id)) => write!(f, "timer {id}"),
            Self::Timer(None) => f.write_str("timer"),
            Self::Key(Some(key)) => write!(f, "key F{key}"),
            Self::Key(None) => f.write_str("key"),
            Self::Keypad => f.write_str("keypad"),
            Self::Reader(field) => write!(f, "reader {}", field.name()),
            Self::Ring(Some(ring)) => write!(f, "buffer ${ring:X}"),
            Self::Ring(None) => f.write_str("buffer"),
            Self::Cell(cell, what) => write!(f, "{} {what}", cell.field_name()),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Way {
    Jump,
    /// A jump that depends on how its statement turns out.
    Branch,
    Call,
    /// The statement arms an event, which jumps after a stop.
    Event(Event),
    /// `R,D` names the label from which loading goes on.
    Overlay,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Goal {
    At(NodeId),
    Missing(u32),
    /// The numbers that it can have.
    Computed(Range<u32>),
    /// `@@` in an `I` record.
    Nowhere,
}

#[derive(Clone, Debug)]
pub struct Link {
    pub from: NodeId,
    pub way: Way,
    pub goal: Goal,
}

impl Link {
    pub fn node(&self) -> Option<NodeId> {
        if let Goal::At(id) = self.goal {
            Some(id)
        } else {
            None
        }
    }
}

fn all_numbers(digits: u32) -> u32 {
    10u32.saturating_pow(digits)
}

impl Graph {
    fn goal_of(&self, label: &Number) -> Goal {
        if let Some(number) = label.constant() {
            return Goal::Missing(number);
        }
        let (mut least, mut most) = (0u32, 0u32);
        for term in label.terms() {
            least = least.saturating_add(term.constant().unwrap_or(0));
            most = most.saturating_add(
                term.constant()
                    .or_else(|| self.most_of(term))
                    .unwrap_or(u32::MAX),
            );
        }
        Goal::Computed(least..most.saturating_add(1).min(terminal::Target::MOST_LABELS))
    }

    /// The highest value that the digits of a piece of a field can have.
    fn most_of(&self, term: &Number) -> Option<u32> {
        let Number::Content(content) = term else {
            return None;
        };
        let rest = || Extent::of(&content.place, &self.target)?.length;
        Some(
            all_numbers(
                content
                    .length
                    .as_ref()
                    .and_then(Number::constant)
                    .or_else(rest)?,
            ) - 1,
        )
    }

    /// Adds the links of the newest statement. Their labels count as missing until all have been read.
    pub(super) fn link(&mut self, from: NodeId, op: &Op) {
        let mut links = std::mem::take(&mut self.links);
        let node = &self.nodes[from];
        let mut add = |way: Way, target: &Target| {
            let goal = match target {
                Target::Label(label) => self.goal_of(label),
                Target::RecordStart if node.address == Address::Immediate => Goal::Nowhere,
                Target::RecordStart => Goal::At(node.record_start as usize),
            };
            links.push(Link { from, way, goal });
        };
        match op {
            Op::Jump(target) => add(Way::Jump, target),
            Op::Call(label) => add(Way::Call, &Target::Label(label.clone())),
            Op::Reset(Reset::Program(Some(label))) => {
                add(Way::Overlay, &Target::Label(label.clone()))
            }
            Op::Compare { target, .. }
            | Op::CheckDigit { target, .. }
            | Op::Count {
                wrap: Some(target), ..
            } => add(Way::Branch, target),
            Op::Search(search) => add(Way::Branch, &search.target),
            Op::Read {
                timeout: Some(timeout),
                ..
            } => add(Way::Branch, &timeout.target),
            Op::Send {
                failed, timeout, ..
            } => timeout
                .iter()
                .map(|it| &it.target)
                .chain(failed)
                .for_each(|target| add(Way::Branch, target)),
            Op::Timer { id, timeout } => add(
                Way::Event(Event::Timer(id.as_ref().map_or(Some(0), Number::constant))),
                &timeout.target,
            ),
            Op::Watch { ring, target, .. } => add(Way::Event(Event::Ring(ring.constant())), target),
            Op::Input { choices, .. } => {
                for choice in choices {
                    let event = match &choice.device {
                        Device::Key { key, .. } => Event::Key(key.constant()),
                        Device::Keypad(_) => Event::Keypad,
                        Device::Reader { place, .. } => {
                            Event::Reader(place.field().unwrap_or(Field::Card))
                        }
                    };
                    add(Way::Event(event), &choice.target);
                }
            }
            _ => {}
        }
        let accesses = &self.accesses[node.first_access as usize..];
        for written in accesses
            .iter()
            .filter(|access| access.writes)
            .map(|access| access.extent)
        {
            let cells = event_cells(written.field, written.index.map_or(u32::MAX, u32::from));
            for (bytes, what) in cells.iter().filter(|cell| written.touches(&cell.0)) {
                let (offset, length) = (bytes.start as u32, Some(bytes.len() as u32));
                let way = Way::Event(Event::Cell(
                    Extent {
                        offset,
                        length,
                        is_computed: false,
                        ..written
                    },
                    what,
                ));
                links.extend(Self::stored_goal(op, &written, bytes).map(|goal| Link {
                    from,
                    way,
                    goal,
                }));
            }
        }
        self.links = links;
    }

    /// The label that a write leaves in an event cell. Zeros, and anything but digits, switch the event off.
    fn stored_goal(op: &Op, written: &Extent, cell: &Range<usize>) -> Option<Goal> {
        let covers = !written.is_computed
            && written.bytes().start <= cell.start
            && cell.end <= written.bytes().end;
        let digits = match op {
            Op::Fill { with, .. } => match constant_bytes(with).as_deref() {
                Some([b'0']) => return None,
                fill => fill.map(|fill| fill.repeat(cell.len())).filter(|_| covers),
            },
            Op::Copy { from, length, .. }
                if covers && length.as_ref().is_none_or(|it| it.constant().is_some()) =>
            {
                let start = cell.start - written.bytes().start;
                constant_bytes(from)
                    .and_then(|bytes| Some(bytes.get(start..start + cell.len())?.to_vec()))
            }
            _ => None,
        };
        match digits {
            Some(digits) => decimal(&digits)
                .filter(|&label| label > 0)
                .map(Goal::Missing),
            None => Some(Goal::Computed(
                1..all_numbers(cell.len() as u32).min(terminal::Target::MOST_LABELS),
            )),
        }
    }
}
