//! The one graph of a program: where control can go, and which bytes each statement reads and writes.
//!
//! `lint`, `xref` and `lift` read it. It knows nothing about files or names.

mod access;
mod links;
mod reach;

pub use access::{Access, Extent, constant_bytes};
pub use links::{Event, Goal, Link, Way};
pub use reach::{IN_CALL, TOP};

use crate::{
    program::Program,
    source::Span,
    syntax::{Bare, Op, Reset},
    terminal::{Address, Target, error::Position},
};
use std::{collections::BTreeMap, ops::Range};

pub type NodeId = usize;

/// A statement. Comments have no node.
pub struct Node {
    pub op: Op,
    pub address: Address,
    pub position: Position,
    pub span: Span,
    /// Its index in [`Program::origins`].
    pub origin: u32,
    /// The first statement of its record, which is where `@@` goes.
    record_start: u32,
    /// The statement after it in the same area.
    next: Option<u32>,
    first_link: u32,
    first_access: u32,
}

impl Node {
    pub fn next(&self) -> Option<NodeId> {
        self.next.map(|next| next as usize)
    }

    pub fn record_start(&self) -> NodeId {
        self.record_start as usize
    }

    pub fn is_stop(&self) -> bool {
        matches!(self.op, Op::Bare(Bare::Stop))
    }

    /// Whether the next statement can follow it, unless it fails.
    pub fn goes_on(&self) -> bool {
        !matches!(self.op, Op::Jump(_) | Op::Return) && !self.is_stop()
    }
}

/// How much of what the terminal will hold the file shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extension {
    /// A program with its `#0`.
    Whole,
    /// Statements to load, but no `#0`.
    Headless,
    /// An overlay, a program that takes overlays, or records for one that is loaded already.
    Partial,
}

pub struct Graph {
    pub nodes: Vec<Node>,
    /// In the order of their statements, as are `accesses`.
    pub links: Vec<Link>,
    pub accesses: Vec<Access>,
    pub extension: Extension,
    /// Each label that a later one replaces, with that one.
    pub replaced: Vec<(NodeId, NodeId)>,
    /// For each statement, a bit for each depth of calls at which a path of known jumps reaches it.
    pub sure: Vec<u32>,
    /// The same, with all that a computed jump, a failed statement or the host might add.
    pub maybe: Vec<u32>,
    /// For each statement, whether a path within its subroutine leads from it to a return.
    pub returns: Vec<bool>,
    /// By number: the labels of the program area, and of the EEPROM.
    labels: [Vec<Option<u32>>; 2],
    target: Target,
}

/// Which of the two label tables a statement uses.
fn table(address: Address) -> usize {
    usize::from(address == Address::Eeprom)
}

impl Graph {
    pub fn of(program: &Program) -> Self {
        let mut graph = Self {
            nodes: Vec::with_capacity(program.origins.len()),
            links: Vec::new(),
            accesses: Vec::with_capacity(2 * program.origins.len()),
            extension: Extension::Whole,
            replaced: Vec::new(),
            sure: Vec::new(),
            maybe: Vec::new(),
            returns: Vec::new(),
            labels: Default::default(),
            target: program.target.clone(),
        };
        graph.read(program);
        for id in 0..graph.nodes.len() {
            let starts = (graph.links.len() as u32, graph.accesses.len() as u32);
            (graph.nodes[id].first_link, graph.nodes[id].first_access) = starts;
            access::collect(id, &graph.nodes[id].op, &graph.target, &mut graph.accesses);
            graph.link(id);
        }
        graph.reach();
        graph
    }

    fn read(&mut self, program: &Program) {
        let (mut last, mut record) = ([None::<usize>; 2], (usize::MAX, 0));
        let (mut origin, mut load_start, mut is_partial) = (0, 0, false);
        program.each_statement(|compiled, span| {
            origin += 1;
            if matches!(compiled.op, Op::Comment(_)) {
                return;
            }
            let (id, address) = (self.nodes.len(), compiled.address);
            if record.0 != compiled.range.start.record {
                record = (compiled.range.start.record, id as u32);
            }
            let rewinds = compiled.op.is_system_reset() || matches!(compiled.op, Op::Reset(Reset::Program(_)));
            is_partial |= matches!(compiled.op, Op::Reset(Reset::Program(Some(_))));
            if address != Address::Immediate {
                if let Some(before) = last[table(address)].replace(id) {
                    self.nodes[before].next = Some(id as u32);
                }
            } else if rewinds {
                is_partial |= last[0].take().is_some();
                load_start = id;
            }
            if let Some(label) = compiled.op.label().map(|label| label as usize) {
                let labels = &mut self.labels[table(address)];
                labels.resize(labels.len().max(label + 1), None);
                let earlier = labels[label].replace(id as u32).map(|earlier| earlier as usize);
                let is_still_loaded = |&earlier: &usize| earlier >= load_start || address == Address::Eeprom;
                self.replaced.extend(earlier.filter(is_still_loaded).map(|earlier| (earlier, id)));
            }
            self.nodes.push(Node {
                op: compiled.op,
                address,
                position: compiled.position,
                span,
                origin: origin - 1,
                record_start: record.1,
                next: None,
                first_link: 0,
                first_access: 0,
            });
        });
        self.extension = match self.label(Address::Download, 0) {
            _ if is_partial || last[0].is_none() => Extension::Partial,
            Some(_) => Extension::Whole,
            None => Extension::Headless,
        };
    }

    /// The statement that a jump to `number` from a record with this address goes to.
    pub fn label(&self, address: Address, number: u32) -> Option<NodeId> {
        self.labels[table(address)].get(number as usize).copied().flatten().map(|id| id as usize)
    }

    /// The labels that exist among `numbers`.
    pub fn labels_in(&self, address: Address, numbers: &Range<u32>) -> impl Iterator<Item = NodeId> {
        let labels = self.labels[table(address)].iter().take(numbers.end as usize).skip(numbers.start as usize);
        labels.flatten().map(|&id| id as usize)
    }

    pub fn links_from(&self, id: NodeId) -> &[Link] {
        let end = self.nodes.get(id + 1).map_or(self.links.len(), |next| next.first_link as usize);
        &self.links[self.nodes[id].first_link as usize..end]
    }

    pub fn accesses_of(&self, id: NodeId) -> &[Access] {
        let end = self.nodes.get(id + 1).map_or(self.accesses.len(), |next| next.first_access as usize);
        &self.accesses[self.nodes[id].first_access as usize..end]
    }

    /// By number: the links to labels that the program lacks.
    pub fn missing_labels(&self) -> BTreeMap<u32, Vec<&Link>> {
        let mut missing: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for link in &self.links {
            if let Goal::Missing(number) = link.goal {
                missing.entry(number).or_default().push(link);
            }
        }
        missing
    }

    pub fn writes(&self) -> impl Iterator<Item = &Access> {
        self.accesses.iter().filter(|access| access.writes)
    }

    /// Whether a statement's area is all there, so that what it lacks is really missing.
    pub fn is_complete(&self, address: Address) -> bool {
        address == Address::Eeprom || self.extension == Extension::Whole
    }

    /// Where control goes from a statement within the same event and the same subroutine.
    pub fn successors(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        let node = &self.nodes[id];
        let jumps = self.links_from(id).iter().filter(|link| matches!(link.way, Way::Jump | Way::Branch));
        node.next().filter(|_| node.goes_on()).into_iter().chain(jumps.filter_map(Link::node))
    }

    /// The subroutine that a statement calls, if that is known.
    pub fn callee(&self, id: NodeId) -> Option<NodeId> {
        self.links_from(id).first().filter(|link| link.way == Way::Call)?.node()
    }

    /// For each statement, whether something other than the statement before can lead to it.
    pub fn joins(&self) -> Vec<bool> {
        let mut joins: Vec<bool> = self.nodes.iter().map(|node| matches!(node.op, Op::Label(_))).collect();
        self.links.iter().filter_map(Link::node).for_each(|id| joins[id] = true);
        for (id, pair) in self.nodes.windows(2).enumerate() {
            let is_one_record = pair[0].record_start == pair[1].record_start;
            joins[id + 1] |= !pair[0].goes_on() || (pair[0].next() != Some(id + 1) && !is_one_record);
        }
        joins
    }
}
