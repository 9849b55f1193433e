//! Whether two programs are the same, statement for statement, but for spellings and the numbers of labels.

use super::{
    labels::stores_only_label,
    split::{LoadStep, Split, statements_of},
};
use crate::{
    analysis::flow::{Goal, Graph, Link, NodeId, constant_bytes},
    compile::program::{Program, Record},
    syntax::*,
    terminal::{Address, Field, NUMBER_DIGITS},
};
use std::{collections::HashSet, ops::Range};

/// Each names a part of the old program.
pub enum Difference {
    Statement(NodeId),
    /// Its computed jump could now reach other labels.
    Number(NodeId),
    /// A record without statements, by its index.
    Data(usize),
}

/// How many bytes a source has, if nothing but its text decides that.
pub fn natural(source: &TextOperand) -> Option<u32> {
    match source {
        TextOperand::Constant(constant) => Some(constant.bytes.len() as u32),
        TextOperand::Place(place) => place.fixed_rest().map(|rest| rest as u32),
        TextOperand::Join(pieces) => {
            pieces
                .iter()
                .try_fold(0u32, |sum, Piece { source, length }| {
                    sum.checked_add(shortest(length, [natural(source)].into_iter())?)
                })
        }
        TextOperand::Symbol(_) => None,
    }
}

/// Whether a setting or the run decides a source's length. TF is long enough for anything.
pub fn is_of_open_length(source: &TextOperand) -> bool {
    let is_open =
        |place: &Place| place.field() == Some(Field::Table) && place.constant_offset().is_some();
    natural(source).is_none() && !matches!(source, TextOperand::Place(place) if is_open(place))
}

/// The length that operands of these lengths are used with. `None` also if the written one exceeds one of them.
pub fn shortest(
    written: &Option<Number>,
    naturals: impl Iterator<Item = Option<u32>>,
) -> Option<u32> {
    let least = naturals.flatten().min();
    let Some(written) = written else {
        return least;
    };
    match (written.constant()?, least) {
        (length, Some(least)) if length > least => None,
        (length, _) => Some(length),
    }
}

/// Spells each operand in one way, and takes out the labels that are written out.
struct Plain;

impl Plain {
    fn write_out(length: &mut Option<Number>, naturals: impl IntoIterator<Item = Option<u32>>) {
        *length = length
            .take()
            .or(naturals.into_iter().flatten().min().map(Number::from));
    }

    fn of(op: &Op) -> Op {
        let mut op = op.clone();
        // The digits of an upper bound count.
        let bound = if let Op::Count { high, .. } = &op {
            high.constant().map(|most| (most, high.counter_width(most)))
        } else {
            None
        };
        Self.statement(&mut op);
        let room = |place: &Place| place.fixed_rest().map(|rest| rest as u32);
        match &mut op {
            Op::Copy { from, into, length } => Self::write_out(length, [natural(from), room(into)]),
            Op::Compare { condition: it, .. } if it.test != Test::Pin => {
                Self::write_out(&mut it.length, [natural(&it.left), natural(&it.right)])
            }
            Op::Binary {
                kind: Binary::And | Binary::Or | Binary::Xor,
                left,
                right,
                into,
                length,
            } => Self::write_out(length, [natural(left), natural(right), room(into)]),
            Op::Write { source, length, .. } => Self::write_out(length, [natural(source)]),
            Op::Arithmetic {
                into: Some(into),
                length,
                ..
            } => Self::write_out(length, [room(into), Some(NUMBER_DIGITS as u32)]),
            Op::Count { high, .. } if let Some((value, width)) = bound => {
                *high = Number::Literal(Literal {
                    value,
                    width: width as u16,
                    spelling: Spelling::Bare,
                })
            }
            Op::Graphics { command, .. } => *command = Literal::new(command.value),
            Op::Checksum { method, escape, .. } => [method, escape]
                .into_iter()
                .for_each(|number| Self.optional(number)),
            Op::Send { pieces, .. } => *pieces = merged(pieces),
            _ => {}
        }
        op
    }
}

/// With each constant cut to its length, and neighbouring ones made one.
fn merged(pieces: &[Piece]) -> Vec<Piece> {
    let mut all: Vec<Piece> = Vec::new();
    for piece in pieces {
        let most = piece
            .length
            .as_ref()
            .map_or(Some(u32::MAX), Number::constant);
        let (TextOperand::Constant(text), Some(most)) = (&piece.source, most) else {
            all.push(piece.clone());
            continue;
        };
        let before = all.pop_if(|last| {
            last.length.is_none() && matches!(last.source, TextOperand::Constant(_))
        });
        let before = before
            .iter()
            .filter_map(|it| constant_bytes(&it.source))
            .flat_map(|bytes| bytes.into_owned());
        let bytes = before
            .chain(text.bytes.iter().copied().take(most as usize))
            .collect();
        all.push(Piece {
            source: TextOperand::Constant(Constant { bytes, hex: false }),
            length: None,
        });
    }
    all
}

impl Rewrite for Plain {
    fn on_number(&mut self, number: &mut Number) {
        *number = Number::folded(number.terms().to_vec());
    }

    fn on_label(&mut self, label: &mut Number) {
        self.on_number(label);
        if label.constant().is_some() {
            *label = 0.into();
        }
    }

    fn on_target(&mut self, target: &mut JumpTarget) {
        if *target == JumpTarget::RecordStart {
            *target = JumpTarget::Label(0.into());
        }
    }

    fn on_place(&mut self, place: &mut Place) {
        place.offset.take_if(|offset| offset.constant() == Some(0));
    }

    fn on_source(&mut self, source: &mut TextOperand) {
        if let TextOperand::Join(pieces) = source {
            *pieces = merged(pieces);
            if let [
                Piece {
                    source: only @ TextOperand::Constant(_),
                    length: None,
                },
            ] = &pieces[..]
            {
                *source = only.clone();
            }
        }
        if let TextOperand::Constant(constant) = source {
            constant.hex = false;
        }
    }
}

/// One side of the comparison.
struct Side<'a> {
    graph: &'a Graph,
    /// The statements that do something, in the order of loading. `None` is one that a build adds.
    working: Vec<Option<NodeId>>,
    /// For each statement, the index of the first of those from there on.
    ranks: Vec<usize>,
}

impl<'a> Side<'a> {
    fn new(graph: &'a Graph, order: impl Iterator<Item = Option<NodeId>>) -> Self {
        let (mut working, mut ranks) = (Vec::new(), vec![usize::MAX; graph.nodes.len()]);
        for entry in order {
            if let Some(id) = entry {
                ranks[id] = working.len();
            }
            if entry.is_none_or(|id| graph.nodes[id].label().is_none()) {
                working.push(entry);
            }
        }
        Self {
            graph,
            working,
            ranks,
        }
    }

    fn links(&self, id: NodeId) -> Vec<&Link> {
        let links = self.graph.links_from(id).iter();
        links.filter(|link| link.is_written()).collect()
    }

    /// Each label among these numbers, with the rank of its statement.
    fn labels_in(&self, address: Address, numbers: &Range<u32>) -> Vec<(u32, usize)> {
        let labels = self.graph.labels_in(address, numbers);
        labels
            .map(|id| (self.graph.nodes[id].position.label, self.ranks[id]))
            .collect()
    }
}

struct Comparison<'a> {
    old: Side<'a>,
    new: Side<'a>,
    /// The ranges of computed numbers that have been compared.
    ranges: HashSet<(Address, Range<u32>)>,
}

impl Comparison<'_> {
    fn statement(&mut self, one: NodeId, other: NodeId) -> Option<Difference> {
        let (old, new) = (&self.old, &self.new);
        let (address, old_links, new_links) = (
            old.graph.nodes[one].address,
            old.links(one),
            new.links(other),
        );
        let mut ops = [
            Plain::of(&old.graph.op(one)),
            Plain::of(&new.graph.op(other)),
        ];
        // The digits that go into an event cell are a label too.
        if matches!(old_links[..], [link] if stores_only_label(old.graph, link) && link.node().is_some())
        {
            for op in &mut ops {
                if let Op::Copy { from, .. } = op {
                    *from = TextOperand::Join(Vec::new());
                }
            }
        }
        if ops[0] != ops[1]
            || address != new.graph.nodes[other].address
            || old_links.len() != new_links.len()
        {
            return Some(Difference::Statement(one));
        }
        for (a, b) in old_links.into_iter().zip(new_links) {
            if let (Some(numbers), Some(_)) = (a.computed_numbers(), b.computed_numbers()) {
                let is_new = self.ranges.insert((address, numbers.clone()));
                if is_new && old.labels_in(address, numbers) != new.labels_in(address, numbers) {
                    return Some(Difference::Number(one));
                }
                continue;
            }
            match (&a.goal, &b.goal) {
                (Goal::At(a), Goal::At(b)) if old.ranks[*a] == new.ranks[*b] => {}
                (Goal::Missing(_), Goal::At(_)) => return Some(Difference::Number(one)),
                (a @ (Goal::Missing(_) | Goal::Nowhere), b) if a == b => {}
                _ => return Some(Difference::Statement(one)),
            }
        }
        None
    }

    fn start_alike(&self) -> bool {
        let rank = |side: &Side, area| side.graph.label(area, 0).map(|id| side.ranks[id]);
        let areas = [Address::Download, Address::Eeprom];
        areas
            .into_iter()
            .all(|area| rank(&self.old, area) == rank(&self.new, area))
    }
}

/// The old statements in the order that the new program must have.
fn planned_order(split: &Split) -> Vec<Option<NodeId>> {
    let mut order: Vec<_> = statements_of(&split.first).map(Some).collect();
    if !split.is_overlay && !split.areas.is_empty() {
        order.push(None);
    }
    order.extend(split.source_statements().map(Some));
    if split.build_starts {
        order.push(None);
    }
    order.extend(statements_of(&split.then).map(Some));
    if split.starts_last {
        order.push(None);
    }
    order
}

fn data_differences(old: &Program, split: &Split, new: &Program) -> Vec<Difference> {
    let mut sent = new
        .records
        .iter()
        .filter(|it| !it.address.holds_statements());
    let mut found = Vec::new();
    for step in split.first.iter().chain(&split.then) {
        if let &LoadStep::Data(index) = step
            && sent.next().map(Record::bytes) != Some(old.records[index].bytes())
        {
            found.push(Difference::Data(index));
        }
    }
    found
}

pub fn differences(old: &Program, graph: &Graph, split: &Split, new: &Program) -> Vec<Difference> {
    let new_graph = Graph::of(new);
    let mut comparison = Comparison {
        old: Side::new(graph, planned_order(split).into_iter()),
        new: Side::new(&new_graph, (0..new_graph.nodes.len()).map(Some)),
        ranges: HashSet::new(),
    };
    let (before, after) = (
        comparison.old.working.clone(),
        comparison.new.working.clone(),
    );
    let mut found = data_differences(old, split, new);
    for pair in before.iter().zip(&after) {
        if let (&Some(one), &Some(other)) = pair {
            found.extend(comparison.statement(one, other));
            // Once a statement is lost or added, all after it differ too.
            if before.len() != after.len() && !found.is_empty() {
                return found;
            }
        }
    }
    if found.is_empty() && (before.len() != after.len() || !comparison.start_alike()) {
        let last = before.iter().flatten().next_back();
        found.push(Difference::Statement(last.copied().unwrap_or(0)));
    }
    found
}
