//! Where computed jumps go, as far as the program's own writes tell.

use super::{Context, Entry, Section};
use crate::{
    analysis::flow::{Event, Extent, Goal, Graph, Link, NodeId, Way, constant_bytes},
    syntax::{Number, Op, Visit},
    terminal::decimal,
};
use std::collections::{BTreeSet, HashMap};

/// With more values than this, a list of goals tells nothing.
const MOST_VALUES: u32 = 100;

/// Each cell takes a pass over all ranges of bytes.
const MOST_CELLS: usize = 1000;

pub struct Jump {
    link: usize,
    /// `None` if it could not be resolved.
    pub goals: Option<Vec<NodeId>>,
}

impl Jump {
    pub fn link<'g>(&self, graph: &'g Graph) -> &'g Link {
        &graph.links[self.link]
    }
}

#[derive(Default)]
struct ComputedLabels(Vec<Number>);

impl Visit for ComputedLabels {
    fn on_label(&mut self, label: &Number) {
        self.0
            .extend(label.constant().is_none().then(|| label.clone()));
    }
}

/// The cell that a statement's only computed label comes from.
fn pointer(context: &Context, link: &Link) -> Option<Extent> {
    let mut labels = ComputedLabels::default();
    labels.statement(&context.graph.op(link.from));
    let [label] = &labels.0[..] else { return None };
    let mut terms = label
        .terms()
        .iter()
        .filter(|term| term.constant().is_none());
    let (Some(Number::Content(content)), None) = (terms.next(), terms.next()) else {
        return None;
    };
    let rest = Extent::of(&content.place, &context.program.target)
        .filter(|it| !it.is_computed && it.index.is_some())?;
    Some(Extent {
        length: Some(
            content
                .length
                .as_ref()
                .map_or(rest.length, Number::constant)?,
        ),
        ..rest
    })
}

/// What one write can leave in a cell.
fn written(op: &Op, extent: &Extent, cell: &Extent) -> Option<Vec<u32>> {
    let (outer, inner) = (extent.bytes(), cell.bytes());
    let start = inner
        .start
        .checked_sub(outer.start)
        .filter(|_| inner.end <= outer.end && !extent.is_computed)?;
    Some(match op {
        Op::Copy { from, .. } => decimal(constant_bytes(from)?.get(start..start + inner.len())?)
            .into_iter()
            .collect(),
        Op::Fill { with, .. } => decimal(&constant_bytes(with)?.repeat(inner.len().min(16)))
            .into_iter()
            .collect(),
        Op::Count { low, high, .. } if outer == inner => {
            (low.constant()?..=high.constant().filter(|&it| it < MOST_VALUES)?).collect()
        }
        _ => return None,
    })
}

/// The values of a cell, if only constants and counters go into it. Failing that, a single digit has only ten.
fn values(context: &Context, cell: &Extent) -> Option<BTreeSet<u32>> {
    let stored = || {
        let mut all = BTreeSet::new();
        for (extent, [_, writers]) in context
            .accesses
            .iter()
            .filter(|access| access.0.meets(cell))
        {
            for &id in writers {
                all.extend(written(&context.graph.op(id as usize), extent, cell)?);
            }
        }
        Some(all).filter(|all| !all.is_empty())
    };
    let is_own = cell
        .index
        .is_some_and(|index| cell.field.is_free(index.into()));
    is_own
        .then(stored)
        .flatten()
        .or_else(|| (cell.length == Some(1)).then(|| (0..10).collect()))
}

pub fn resolve(context: &Context) -> Vec<Jump> {
    let (graph, mut known) = (&context.graph, HashMap::new());
    let mut goals = |link: &Link, base: u32| {
        let cell = pointer(context, link)
            .filter(|cell| known.len() < MOST_CELLS || known.contains_key(cell))?;
        let values = known
            .entry(cell)
            .or_insert_with(|| values(context, &cell))
            .as_ref()?;
        let labels = values.iter().filter_map(|value| {
            graph.label(graph.nodes[link.from].address, value.checked_add(base)?)
        });
        Some(labels.collect())
    };
    let jumps =
        graph
            .links
            .iter()
            .enumerate()
            .filter_map(|(nth, link)| match (&link.goal, link.way) {
                (Goal::Computed(_), Way::Event(Event::Cell(..))) => Some(Jump {
                    link: nth,
                    goals: None,
                }),
                (Goal::Computed(numbers), _) => Some(Jump {
                    link: nth,
                    goals: goals(link, numbers.start),
                }),
                _ => None,
            });
    jumps.collect()
}

pub fn section(context: &Context, jumps: &[Jump]) -> Section {
    let unresolved = jumps
        .iter()
        .filter(|jump| jump.goals.is_none())
        .filter_map(|jump| {
            let link = jump.link(&context.graph);
            let Goal::Computed(numbers) = &link.goal else {
                return None;
            };
            let (first, last) = (
                numbers.start,
                numbers.end.saturating_sub(1).max(numbers.start),
            );
            let what = if let Way::Event(event) = link.way {
                format!("for {event}, ")
            } else {
                String::new()
            };
            let entry = Entry::new(
                context.text_of(link.from),
                format!("{what}any label from {first} to {last}"),
            );
            Some(Entry {
                defined: Some(context.graph.nodes[link.from].span),
                ..entry.fact("first", first).fact("last", last)
            })
        });
    Section::new(
        "unresolved",
        "Computed jumps that could not be resolved",
        unresolved.collect(),
    )
}
