//! Whether two programs are the same, statement for statement, but for spellings and the numbers of labels.

use super::areas::Areas;
use crate::{
    analysis::flow::{Goal, Graph, NodeId, constant_bytes},
    compile::program::Program,
    syntax::*,
    terminal::{Address, Field, NUMBER_DIGITS},
};

/// Each names a statement of the old program.
pub enum Difference {
    Statement(NodeId),
    /// Its computed jump could now reach other labels.
    Number(NodeId),
}

/// How many bytes a source has, if nothing but its text decides that.
pub fn natural(source: &Source) -> Option<u32> {
    match source {
        Source::Constant(constant) => Some(constant.bytes.len() as u32),
        Source::Place(place) => place.fixed_rest().map(|rest| rest as u32),
        Source::Join(pieces) => pieces
            .iter()
            .try_fold(0u32, |sum, Piece { source, length }| {
                sum.checked_add(shortest(length, [natural(source)].into_iter())?)
            }),
        Source::Symbol(_) => None,
    }
}

/// Whether a setting or the run decides a source's length. TF is long enough for anything.
pub fn is_of_open_length(source: &Source) -> bool {
    let is_open =
        |place: &Place| place.field() == Some(Field::Table) && place.constant_offset().is_some();
    natural(source).is_none() && !matches!(source, Source::Place(place) if is_open(place))
}

/// The length that operands of these lengths are used with. `None` also if the written one exceeds one of them.
pub fn shortest(
    written: &Option<Number>,
    naturals: impl Iterator<Item = Option<u32>>,
) -> Option<u32> {
    let least = naturals.flatten().min();
    written.as_ref().map_or(least, |written| {
        written
            .constant()
            .filter(|&length| least.is_none_or(|least| length <= least))
    })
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
        let (Source::Constant(text), Some(most)) = (&piece.source, most) else {
            all.push(piece.clone());
            continue;
        };
        let before =
            all.pop_if(|last| last.length.is_none() && matches!(last.source, Source::Constant(_)));
        let before = before
            .iter()
            .filter_map(|it| constant_bytes(&it.source))
            .flat_map(|bytes| bytes.into_owned());
        let bytes = before
            .chain(text.bytes.iter().copied().take(most as usize))
            .collect();
        all.push(Piece {
            source: Source::Constant(Constant { bytes, hex: false }),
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

    fn on_target(&mut self, target: &mut Target) {
        if *target == Target::RecordStart {
            *target = Target::Label(0.into());
        }
    }

    fn on_place(&mut self, place: &mut Place) {
        place.offset.take_if(|offset| offset.constant() == Some(0));
    }

    fn on_source(&mut self, source: &mut Source) {
        if let Source::Join(pieces) = source {
            *pieces = merged(pieces);
            if let [
                Piece {
                    source: only @ Source::Constant(_),
                    length: None,
                },
            ] = &pieces[..]
            {
                *source = only.clone();
            }
        }
        if let Source::Constant(constant) = source {
            constant.hex = false;
        }
    }
}

/// The statements that do something, and for each statement the index of the first of those from there on.
fn working(graph: &Graph, ids: impl Iterator<Item = NodeId>) -> (Vec<NodeId>, Vec<usize>) {
    let (mut all, mut ranks) = (Vec::new(), vec![usize::MAX; graph.nodes.len()]);
    for id in ids {
        ranks[id] = all.len();
        all.extend(graph.nodes[id].label().is_none().then_some(id));
    }
    (all, ranks)
}

pub fn difference(old: &Graph, areas: &Areas, new: &Program) -> Option<Difference> {
    let new = &Graph::of(new);
    let adds_start = usize::from(new.label(Address::Download, 0).is_some());
    let (before, old_ranks) = working(old, areas.iter().flat_map(|area| area.1.iter().copied()));
    let (after, new_ranks) = working(new, 1..new.nodes.len().saturating_sub(adds_start));
    let reached =
        |graph: &Graph, ranks: &[usize], address: Address, numbers| -> Vec<(u32, usize)> {
            graph
                .labels_in(address, &numbers)
                .map(|id| (graph.nodes[id].position.label, ranks[id]))
                .collect()
        };
    let mut ranges = std::collections::HashSet::new();
    for (&one, &other) in before.iter().zip(&after) {
        let (address, links) = (
            old.nodes[one].address,
            (old.links_from(one), new.links_from(other)),
        );
        let mut ops = [Plain::of(&old.op(one)), Plain::of(&new.op(other))];
        // The digits that go into an event cell are a label too.
        if matches!(links.0, [link] if super::labels::stores_only_label(old, link) && link.node().is_some())
        {
            ops.iter_mut().for_each(|op| {
                if let Op::Copy { from, .. } = op {
                    *from = Source::Join(Vec::new())
                }
            });
        }
        if ops[0] != ops[1] || address != new.nodes[other].address || links.0.len() != links.1.len()
        {
            return Some(Difference::Statement(one));
        }
        for (a, b) in links.0.iter().zip(links.1) {
            match (&a.goal, &b.goal) {
                (Goal::At(a), Goal::At(b)) if old_ranks[*a] == new_ranks[*b] => {}
                (Goal::Computed(numbers), Goal::Computed(_)) => {
                    let is_new = ranges.insert((address, numbers.clone()));
                    if is_new
                        && reached(old, &old_ranks, address, numbers.clone())
                            != reached(new, &new_ranks, address, numbers.clone())
                    {
                        return Some(Difference::Number(one));
                    }
                }
                (Goal::Missing(_), Goal::At(_)) => return Some(Difference::Number(one)),
                (a @ (Goal::Missing(_) | Goal::Nowhere), b) if a == b => {}
                _ => return Some(Difference::Statement(one)),
            }
        }
    }
    let starts = [Address::Download, Address::Eeprom].map(|area| {
        [(old, &old_ranks), (new, &new_ranks)]
            .map(|(graph, ranks)| graph.label(area, 0).map(|id| ranks[id]))
    });
    let is_same = before.len() == after.len() && starts.iter().all(|[old, new]| old == new);
    (!is_same).then(|| {
        Difference::Statement(
            before
                .get(after.len())
                .or(before.last())
                .copied()
                .unwrap_or(0),
        )
    })
}
