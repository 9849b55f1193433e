//! Every way from a statement to a label: jumps, calls, and the events of table 2.1.

use super::{Extent, Graph, NodeId, Origin, constant_bytes};
use crate::{
    syntax::{Device, JumpTarget, Number, Op, Reset},
    terminal::{self, Address, Field, NUMBER_DIGITS, decimal, event_cells},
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
    /// The numbers that its digits can form. The links after it have those that the program is known to use.
    Computed(Range<u32>),
    /// The same, where the links after it have all that the program itself can use.
    Resolved(Range<u32>),
    /// A label that a computed number could name, though nothing says that it does.
    Perhaps(NodeId),
    /// The number is read from this entry of a table, which nothing writes.
    PastTable(Extent),
    /// `@@` in an `I` record.
    Nowhere,
}

/// How the goal of a link is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    /// The statement says it.
    Written,
    /// It is one value of a computed number.
    Value(Origin),
    /// It held until an overlay replaced the label.
    BeforeOverlay,
}

#[derive(Clone, Debug)]
pub struct Link {
    pub from: NodeId,
    pub way: Way,
    pub goal: Goal,
    pub basis: Basis,
}

impl Link {
    pub fn node(&self) -> Option<NodeId> {
        match self.goal {
            Goal::At(id) => Some(id),
            _ => None,
        }
    }

    /// The same, or a label that it perhaps goes to.
    pub fn possible_node(&self) -> Option<NodeId> {
        match self.goal {
            Goal::At(id) | Goal::Perhaps(id) => Some(id),
            _ => None,
        }
    }

    pub fn computed_numbers(&self) -> Option<&Range<u32>> {
        match &self.goal {
            Goal::Computed(numbers) | Goal::Resolved(numbers) => Some(numbers),
            _ => None,
        }
    }

    pub fn is_written(&self) -> bool {
        self.basis == Basis::Written
    }

    /// Whether it may lead somewhere that the graph does not show.
    pub fn is_unknown(&self) -> bool {
        !matches!(self.goal, Goal::At(_) | Goal::Resolved(_))
    }

    pub fn is_jump(&self) -> bool {
        matches!(self.way, Way::Jump | Way::Branch)
    }

    pub fn event(&self) -> Option<Event> {
        match self.way {
            Way::Event(event) => Some(event),
            _ => None,
        }
    }
}

pub fn event_of(device: &Device) -> Event {
    match device {
        Device::Key { key, .. } => Event::Key(key.constant()),
        Device::Keypad(_) => Event::Keypad,
        Device::Reader { place, .. } => Event::Reader(place.field().unwrap_or(Field::Card)),
    }
}

/// The labels that a statement names, each with the way to it.
pub(super) fn targets(op: &Op) -> Vec<(Way, JumpTarget)> {
    let one = |way: Way, target: &JumpTarget| vec![(way, target.clone())];
    match op {
        Op::Jump(target) => one(Way::Jump, target),
        Op::Call(label) => vec![(Way::Call, JumpTarget::Label(label.clone()))],
        Op::Reset(Reset::Program(Some(label))) => {
            vec![(Way::Overlay, JumpTarget::Label(label.clone()))]
        }
        Op::Compare { target, .. }
        | Op::CheckDigit { target, .. }
        | Op::Count {
            wrap: Some(target), ..
        } => one(Way::Branch, target),
        Op::Search(search) => one(Way::Branch, &search.target),
        Op::Read {
            timeout: Some(timeout),
            ..
        } => one(Way::Branch, &timeout.target),
        Op::Send {
            failed, timeout, ..
        } => {
            let all = timeout.iter().map(|it| &it.target).chain(failed);
            all.map(|target| (Way::Branch, target.clone())).collect()
        }
        Op::Timer { id, timeout } => {
            let id = id.as_ref().map_or(Some(0), Number::constant);
            one(Way::Event(Event::Timer(id)), &timeout.target)
        }
        Op::Watch { ring, target, .. } => one(Way::Event(Event::Ring(ring.constant())), target),
        Op::Input { choices, .. } => choices
            .iter()
            .map(|it| (Way::Event(event_of(&it.device)), it.target.clone()))
            .collect(),
        _ => Vec::new(),
    }
}

fn all_numbers(digits: usize) -> u32 {
    10u32.saturating_pow(digits.min(NUMBER_DIGITS) as u32)
}

fn computed(numbers: Range<u32>) -> Goal {
    Goal::Computed(numbers.start..numbers.end.min(terminal::Target::MOST_LABELS))
}

impl Graph {
    /// The values that the digits of a number can form.
    pub fn range_of(&self, number: &Number) -> Range<u32> {
        let (mut least, mut most) = (0u32, 0u32);
        for term in number.terms() {
            let (low, high) = match (term.constant(), term) {
                (Some(value), _) => (value, value),
                (None, Number::Content(content)) => {
                    (0, self.digits_of(content).map_or(u32::MAX, all_numbers) - 1)
                }
                (None, _) => (0, u32::MAX),
            };
            (least, most) = (least.saturating_add(low), most.saturating_add(high));
        }
        least..most.saturating_add(1)
    }

    /// Adds the links of the newest statement. Their labels count as missing until all have been read.
    pub(super) fn link(&mut self, from: NodeId, op: &Op) {
        let node = &self.nodes[from];
        let link = |way, goal| Link {
            from,
            way,
            goal,
            basis: Basis::Written,
        };
        for (way, target) in targets(op) {
            let goal = match &target {
                JumpTarget::Label(label) => match label.constant() {
                    Some(number) => Goal::Missing(number),
                    None => computed(self.range_of(label)),
                },
                JumpTarget::RecordStart if node.address == Address::Immediate => Goal::Nowhere,
                JumpTarget::RecordStart => Goal::At(node.record_start()),
            };
            self.links.push(link(way, goal));
        }
        for access in &self.accesses[node.first_access as usize..] {
            let written = access.extent;
            let index = written.index.map_or(u32::MAX, u32::from);
            for (bytes, what) in event_cells(written.field, index) {
                if access.writes
                    && written.touches(bytes)
                    && let Some(goal) = stored_goal(op, &written, bytes)
                {
                    let event = Event::Cell(written.part(bytes.clone()), what);
                    self.links.push(link(Way::Event(event), goal));
                }
            }
        }
    }
}

/// The label that a write leaves in an event cell. Zeros, and anything but digits, switch the event off.
fn stored_goal(op: &Op, written: &Extent, cell: &Range<usize>) -> Option<Goal> {
    let bytes = written.bytes();
    let covers = !written.is_computed && bytes.start <= cell.start && cell.end <= bytes.end;
    let digits = match op {
        Op::Fill { with, .. } => match constant_bytes(with).as_deref() {
            Some([b'0']) => return None,
            Some(fill) if covers => Some(fill.repeat(cell.len())),
            _ => None,
        },
        Op::Copy { from, length, .. }
            if covers && length.as_ref().is_none_or(|it| it.constant().is_some()) =>
        {
            let part = cell.start - bytes.start..cell.end - bytes.start;
            constant_bytes(from).and_then(|text| Some(text.get(part)?.to_vec()))
        }
        _ => None,
    };
    let Some(digits) = digits else {
        return Some(computed(1..all_numbers(cell.len())));
    };
    match decimal(&digits)? {
        0 => None,
        label => Some(Goal::Missing(label)),
    }
}
