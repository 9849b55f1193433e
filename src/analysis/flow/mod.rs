//! The one graph of a program: where control can go, and which bytes each statement reads and writes.
//!
//! `lint`, `xref` and `lift` read it. It knows nothing about files or names.

mod access;
mod builder;
mod building;
mod links;
mod node;
mod reach;

pub use access::{Access, Extent, constant_bytes};
pub use builder::Builder;
pub use building::build_with_graph;
pub use links::{Event, Goal, Link, Way};
pub use node::{Kind, Node, NodeId};
pub use reach::{IN_CALL, TOP};

use crate::{
    compile::program::Program,
    syntax::{Bare, Op, bytecode::Reader},
    terminal::{Address, Target},
};
use std::{collections::BTreeMap, ops::Range};

/// How much of what the terminal will hold the file shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Extension {
    /// A program with its `#0`.
    #[default]
    Whole,
    /// Statements to load, but no `#0`.
    Headless,
    /// An overlay, a program that takes overlays, or records for one that is loaded already.
    Partial,
}

#[derive(Default)]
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
    /// The statements as bytecode. As trees they would take twenty times the size of their source.
    code: Vec<u8>,
    target: Target,
}

/// Which of the two label tables a statement uses.
fn table(address: Address) -> usize {
    usize::from(address == Address::Eeprom)
}

impl Graph {
    pub fn of(program: &Program) -> Self {
        let mut builder = Builder::new(&program.target);
        builder.reserve(program.origins.len());
        program.each_statement(|compiled, span| builder.add(&compiled, span));
        builder.finish()
    }

    pub fn code_of(&self, id: NodeId) -> &[u8] {
        let end = self
            .nodes
            .get(id + 1)
            .map_or(self.code.len(), |next| next.first_byte as usize);
        &self.code[self.nodes[id].first_byte as usize..end]
    }

    /// A statement with its operands.
    pub fn op(&self, id: NodeId) -> Op {
        // Whatever the parser has made reads back, as the tests of the grammar show.
        Reader::new(self.code_of(id))
            .get()
            .unwrap_or(Op::Bare(Bare::Nothing))
    }

    pub fn ids_of(&self, kinds: &[Kind]) -> impl Iterator<Item = NodeId> {
        let wanted = kinds
            .iter()
            .fold(0u32, |bits, &kind| bits | 1 << kind as u8);
        (0..self.nodes.len()).filter(move |&id| wanted >> self.nodes[id].kind as u8 & 1 == 1)
    }

    pub fn ops_of(&self, kinds: &[Kind]) -> impl Iterator<Item = (NodeId, Op)> {
        self.ids_of(kinds).map(|id| (id, self.op(id)))
    }

    /// The statement that a jump to `number` from a record with this address goes to.
    pub fn label(&self, address: Address, number: u32) -> Option<NodeId> {
        self.labels[table(address)]
            .get(number as usize)
            .copied()
            .flatten()
            .map(|id| id as usize)
    }

    /// The labels that exist among `numbers`.
    pub fn labels_in(
        &self,
        address: Address,
        numbers: &Range<u32>,
    ) -> impl Iterator<Item = NodeId> {
        let labels = self.labels[table(address)]
            .iter()
            .take(numbers.end as usize)
            .skip(numbers.start as usize);
        labels.flatten().map(|&id| id as usize)
    }

    pub fn links_from(&self, id: NodeId) -> &[Link] {
        let end = self
            .nodes
            .get(id + 1)
            .map_or(self.links.len(), |next| next.first_link as usize);
        &self.links[self.nodes[id].first_link as usize..end]
    }

    pub fn accesses_of(&self, id: NodeId) -> &[Access] {
        let end = self
            .nodes
            .get(id + 1)
            .map_or(self.accesses.len(), |next| next.first_access as usize);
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
        let jumps = self
            .links_from(id)
            .iter()
            .filter(|link| matches!(link.way, Way::Jump | Way::Branch));
        node.next()
            .filter(|_| node.goes_on())
            .into_iter()
            .chain(jumps.filter_map(Link::node))
    }

    /// The subroutine that a statement calls, if that is known.
    pub fn callee(&self, id: NodeId) -> Option<NodeId> {
        self.links_from(id)
            .first()
            .filter(|link| link.way == Way::Call)?
            .node()
    }

    /// For each statement, whether something other than the statement before can lead to it.
    pub fn joins(&self) -> Vec<bool> {
        let mut joins: Vec<bool> = self
            .nodes
            .iter()
            .map(|node| node.kind == Kind::Label)
            .collect();
        self.links
            .iter()
            .filter_map(Link::node)
            .for_each(|id| joins[id] = true);
        for (id, pair) in self.nodes.windows(2).enumerate() {
            let is_one_record = pair[0].record_start == pair[1].record_start;
            joins[id + 1] |=
                !pair[0].goes_on() || (pair[0].next() != Some(id + 1) && !is_one_record);
        }
        joins
    }
}
