//! Makes the graph from statements as they are read.

use super::{Extension, Goal, Graph, Kind, Node, NodeId, access, table};
use crate::{
    base::source::Span,
    syntax::{Compiled, Op, Reset, bytecode::Encode},
    terminal::{Address, Target},
};

pub struct Builder {
    graph: Graph,
    /// How many statements there have been, comments included.
    origins: u32,
    /// The last statement of each area.
    last: [Option<NodeId>; 2],
    /// The current record, and its first statement.
    record: (usize, u32),
    /// The last reset of the program area.
    load_start: NodeId,
    is_partial: bool,
}

impl Builder {
    pub fn new(target: &Target) -> Self {
        let graph = Graph {
            target: target.clone(),
            ..Graph::default()
        };
        Self {
            graph,
            origins: 0,
            last: [None; 2],
            record: (usize::MAX, 0),
            load_start: 0,
            is_partial: false,
        }
    }

    pub(super) fn reserve(&mut self, statements: usize) {
        self.graph.nodes.reserve(statements);
        self.graph.accesses.reserve(2 * statements);
    }

    pub fn add(
        &mut self,
        Compiled {
            address,
            op,
            range,
            position,
        }: &Compiled,
        span: Span,
    ) {
        self.origins += 1;
        if matches!(op, Op::Comment(_)) {
            return;
        }
        let (id, address, graph) = (self.graph.nodes.len(), *address, &mut self.graph);
        if self.record.0 != range.start.record {
            self.record = (range.start.record, id as u32);
        }
        self.is_partial |= matches!(op, Op::Reset(Reset::Program(Some(_))));
        if address != Address::Immediate {
            if let Some(before) = self.last[table(address)].replace(id) {
                graph.nodes[before].next = Some(id as u32);
            }
        } else if op.rewinds_program() {
            self.is_partial |= self.last[0].take().is_some();
            self.load_start = id;
        }
        if let Some(label) = op
            .label()
            .filter(|&label| label < Target::MOST_LABELS)
            .map(|label| label as usize)
        {
            let labels = &mut graph.labels[table(address)];
            labels.resize(labels.len().max(label + 1), None);
            let earlier = labels[label]
                .replace(id as u32)
                .map(|earlier| earlier as usize);
            let is_still_loaded =
                |&earlier: &usize| earlier >= self.load_start || address == Address::Eeprom;
            graph
                .replaced
                .extend(earlier.filter(is_still_loaded).map(|earlier| (earlier, id)));
        }
        graph.nodes.push(Node {
            kind: Kind::of(op),
            address,
            position: *position,
            span,
            origin: self.origins - 1,
            record_start: self.record.1,
            next: None,
            first_link: graph.links.len() as u32,
            first_access: graph.accesses.len() as u32,
            first_byte: graph.code.len() as u32,
        });
        op.put(&mut graph.code);
        access::collect(id, op, &graph.target, &mut graph.accesses);
        graph.link(id, op);
    }

    pub fn finish(self) -> Graph {
        let mut graph = self.graph;
        for nth in 0..graph.links.len() {
            if let Goal::Missing(number) = graph.links[nth].goal
                && let Some(label) = graph.label(graph.nodes[graph.links[nth].from].address, number)
            {
                graph.links[nth].goal = Goal::At(label);
            }
        }
        graph.extension = match graph.label(Address::Download, 0) {
            _ if self.is_partial || self.last[0].is_none() => Extension::Partial,
            Some(_) => Extension::Whole,
            None => Extension::Headless,
        };
        graph.reach();
        graph
    }
}
