//! The one graph of a load: where control can go, and which bytes each statement reads and writes.
//!
//! It follows what DL holds from one reset or overlay to the next, and resolves computed jumps by the values of their
//! cells. `lint`, `xref`, `lift` and the language server read it. It knows nothing about files or names.

mod access;
mod builder;
mod building;
mod extent;
mod follow;
mod labels;
mod links;
mod node;
mod reach;
pub mod tables;
mod values;

pub use access::{Access, constant_bytes};
pub use builder::Builder;
pub use building::build_with_graph;
pub use extent::{Extent, reach_of};
pub use links::{Basis, Event, Goal, Link, Way, event_of};
pub use node::{Kind, Node, NodeId};
pub use reach::{IN_CALL, TOP};
pub use values::{Candidate, Candidates, Origin, Tracer};

use crate::{
    base::parallel::Threads,
    compile::program::Program,
    syntax::{Bare, Content, Op, Piece, Place, TextOperand, bytecode::Reader},
    terminal::{Address, Target},
};
use std::{collections::BTreeMap, sync::OnceLock};

/// How much of what the terminal will hold the load shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Load {
    /// A program with its `#0`.
    #[default]
    Whole,
    /// Statements to load, but no `#0`.
    Headless,
    /// An overlay without its base, or records for a program that is loaded already.
    Partial,
}

#[derive(Default)]
pub struct Graph {
    pub nodes: Vec<Node>,
    /// In the order of their statements, as are `accesses`.
    pub links: Vec<Link>,
    pub accesses: Vec<Access>,
    pub load: Load,
    /// Parts of the program get replaced, so yet another part may bring what it lacks.
    pub has_overlays: bool,
    /// The program itself moves the load pointer back, to take a part that is not known.
    pub awaits_overlay: bool,
    /// Each label that a later one replaces, with that one.
    pub replaced: Vec<(NodeId, NodeId)>,
    /// For each statement, a bit for each depth of calls at which a path of written jumps reaches it.
    pub sure: Vec<u32>,
    /// The same, with the computed jumps as far as they are resolved.
    pub likely: Vec<u32>,
    /// The same, with all that any computed jump, a failed statement or the host might add.
    pub maybe: Vec<u32>,
    /// For each statement, whether a path within its subroutine leads from it to a return.
    pub returns: Vec<bool>,
    labels: labels::Labels,
    /// The indices of the links that arrive at a statement, in the order of those, and where each one's begin.
    arrivals: Vec<u32>,
    first_arrival: Vec<u32>,
    /// Made for the first question about a value that needs it.
    writers: OnceLock<values::Writers>,
    /// The statements as bytecode. As trees they would take twenty times the size of their source.
    code: Vec<u8>,
    target: Target,
}

impl Graph {
    pub fn of(program: &Program) -> Self {
        let mut builder = Builder::new(&program.target);
        builder.reserve(program.origins.len());
        Threads::for_items(program.origins.len()).pipe(
            |pass| program.each_statement(|compiled, span| pass((compiled, span))),
            |(compiled, span)| builder.add(compiled, *span),
        );
        builder.finish()
    }

    /// How many threads are worth starting for work on all statements.
    pub fn threads(&self) -> Threads {
        Threads::for_items(self.nodes.len())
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

    pub fn extent_of(&self, place: &Place) -> Option<Extent> {
        Extent::of(place, &self.target)
    }

    /// How many digits a number such as `(TF+8,3)` has at most.
    pub fn digits_of(&self, content: &Content) -> Option<usize> {
        let written = content.length.as_ref().and_then(|it| it.constant());
        let length = written.or_else(|| self.extent_of(&content.place)?.length)?;
        Some(length as usize)
    }

    /// How many bytes a piece of a join has, unless a run decides that.
    pub fn length_of(&self, Piece { source, length }: &Piece) -> Option<usize> {
        let written = match length {
            Some(length) => Some(length.constant()? as usize),
            None => None,
        };
        match source {
            TextOperand::Place(place) => written.or_else(|| {
                let rest = self.extent_of(place)?;
                if rest.is_computed {
                    return None;
                }
                Some(rest.length? as usize)
            }),
            constant => Some(
                constant_bytes(constant)?
                    .len()
                    .min(written.unwrap_or(usize::MAX)),
            ),
        }
    }

    fn index_arrivals(&mut self) {
        let mut first = vec![0u32; self.nodes.len() + 1];
        for goal in self.links.iter().filter_map(Link::node) {
            first[goal] += 1;
        }
        let mut total = 0;
        for count in &mut first {
            total += *count;
            *count = total;
        }
        // Each entry is the end of its statement's share, and counts down to its start.
        self.arrivals = vec![0; total as usize];
        for (nth, link) in self.links.iter().enumerate().rev() {
            if let Some(goal) = link.node() {
                first[goal] -= 1;
                self.arrivals[first[goal] as usize] = nth as u32;
            }
        }
        self.first_arrival = first;
    }

    /// The links that lead to a statement.
    pub fn arrivals(&self, id: NodeId) -> impl Iterator<Item = &Link> {
        let own = self.first_arrival[id] as usize..self.first_arrival[id + 1] as usize;
        self.arrivals[own]
            .iter()
            .map(|&nth| &self.links[nth as usize])
    }

    /// The statement before this one, if the program can run on from there.
    pub fn falls_into(&self, id: NodeId) -> Option<NodeId> {
        let previous = self.nodes[id].previous? as NodeId;
        if self.nodes[previous].goes_on() {
            Some(previous)
        } else {
            None
        }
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

    /// What a statement writes, if that has a fixed place and shares a byte with a cell.
    pub fn fixed_write(&self, id: NodeId, cell: &Extent) -> Option<Extent> {
        let writes = self.accesses_of(id).iter().filter(|access| access.writes);
        let mut extents = writes.map(|access| access.extent);
        extents.find(|extent| !extent.is_computed && extent.meets(cell))
    }

    /// Whether a statement's area is all there, so that what it lacks is really missing.
    pub fn is_complete(&self, address: Address) -> bool {
        address == Address::Eeprom || self.load == Load::Whole
    }

    /// Where control goes from a statement within the same event and the same subroutine.
    pub fn successors(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        let node = &self.nodes[id];
        let next = if node.goes_on() { node.next() } else { None };
        let jumps = self.links_from(id).iter().filter(|link| link.is_jump());
        next.into_iter().chain(jumps.filter_map(Link::node))
    }

    /// The subroutines that a statement is known to call.
    pub fn callees(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        let calls = self.links_from(id).iter().filter(|it| it.way == Way::Call);
        calls.filter_map(Link::node)
    }

    /// Goes through the successors of a statement, and then its callees. This is quicker than chaining the two.
    pub fn each_onward(&self, id: NodeId, mut each: impl FnMut(NodeId)) {
        self.successors(id).for_each(&mut each);
        self.callees(id).for_each(each);
    }

    /// The subroutine that a statement calls, if its number is written out.
    pub fn written_callee(&self, id: NodeId) -> Option<NodeId> {
        match self.links_from(id).first() {
            Some(link) if link.way == Way::Call => link.node(),
            _ => None,
        }
    }

    /// Whether a statement may jump to, or call, something that the graph does not show.
    pub fn has_unknown_way(&self, id: NodeId) -> bool {
        let is_taken_at_once = |link: &Link| link.is_jump() || link.way == Way::Call;
        let mut links = self.links_from(id).iter();
        links.any(|link| is_taken_at_once(link) && link.is_unknown())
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
