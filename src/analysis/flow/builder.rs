//! Makes the graph from statements as they are read, and keeps track of what DL holds at each point.

use super::{Goal, Graph, Kind, Link, Load, Node, NodeId, Way, access};
use crate::{
    base::source::Span,
    syntax::{Compiled, Op, Reset, bytecode::Encode},
    terminal::{Address, Target},
};

pub struct Builder {
    graph: Graph,
    /// How many statements there have been, comments included.
    origins: u32,
    /// The statements that DL holds now.
    loaded: Vec<u32>,
    last_in_eeprom: Option<NodeId>,
    /// The current record, and its first statement.
    record: (usize, u32),
    /// A reset has emptied DL, so nothing in it comes from elsewhere.
    is_emptied: bool,
    /// An overlay begins at a label of a program that the terminal must have already.
    lacks_base: bool,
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
            loaded: Vec::new(),
            last_in_eeprom: None,
            record: (usize::MAX, 0),
            is_emptied: false,
            lacks_base: false,
        }
    }

    pub(super) fn reserve(&mut self, statements: usize) {
        self.graph.nodes.reserve(statements);
        self.graph.accesses.reserve(2 * statements);
    }

    pub fn add(&mut self, compiled: &Compiled, span: Span) {
        let (address, op) = (compiled.address, &compiled.op);
        self.origins += 1;
        if matches!(op, Op::Comment(_)) {
            return;
        }
        let id = self.graph.nodes.len();
        if self.record.0 != compiled.range.start.record {
            self.record = (compiled.range.start.record, id as u32);
        }
        let previous = self.append(address, id);
        if let Some(number) = op.label()
            && number < Target::MOST_LABELS
            && let Some(earlier) = self.graph.labels.define(address, number, id)
        {
            self.graph.replaced.push((earlier, id));
        }
        let graph = &mut self.graph;
        graph.nodes.push(Node {
            kind: Kind::of(op),
            address,
            position: compiled.position,
            span,
            origin: self.origins - 1,
            record_start: self.record.1,
            previous: previous.map(|id| id as u32),
            next: None,
            removed_by: None,
            first_link: graph.links.len() as u32,
            first_access: graph.accesses.len() as u32,
            first_byte: graph.code.len() as u32,
        });
        op.put(&mut graph.code);
        access::collect(id, op, &graph.target, &mut graph.accesses);
        graph.link(id, op);
        if address == Address::Immediate && op.rewinds_program() {
            self.rewind(id, op);
        } else if matches!(op, Op::Reset(Reset::Program(Some(_)))) {
            self.graph.has_overlays = true;
            self.graph.awaits_overlay = true;
        }
    }

    /// Puts a statement at the end of its area. Returns the one before it.
    fn append(&mut self, address: Address, id: NodeId) -> Option<NodeId> {
        let previous = match address {
            // An `I` record is not loaded, and anything can happen between two of them.
            Address::Immediate if self.record.1 as NodeId == id => return None,
            Address::Immediate => return Some(id - 1),
            Address::Eeprom => self.last_in_eeprom.replace(id),
            _ => {
                let previous = self.loaded.last().map(|&id| id as NodeId);
                self.loaded.push(id as u32);
                previous
            }
        }?;
        self.graph.nodes[previous].next = Some(id as u32);
        Some(previous)
    }

    /// `R,S` and `R,D` in an `I` record remove all that is loaded, or all from a label on (5.27).
    fn rewind(&mut self, reset: NodeId, op: &Op) {
        let graph = &mut self.graph;
        let kept = if let Op::Reset(Reset::Program(Some(label))) = op {
            graph.has_overlays = true;
            let Some(number) = label.constant() else {
                self.lacks_base = true;
                return;
            };
            match graph.label(Address::Download, number) {
                Some(label) => self.loaded.partition_point(|&id| (id as NodeId) < label),
                None => {
                    self.lacks_base |= !self.is_emptied && self.loaded.is_empty();
                    return;
                }
            }
        } else {
            graph.has_overlays |= !self.loaded.is_empty();
            (self.is_emptied, self.lacks_base) = (true, false);
            0
        };
        for id in self.loaded.drain(kept..) {
            let node = &mut graph.nodes[id as NodeId];
            node.removed_by = Some(reset as u32);
            if let Some(number) = node.label() {
                graph.labels.remove(number, id as NodeId);
            }
        }
    }

    pub fn finish(self) -> Graph {
        let mut graph = self.graph;
        for nth in 0..graph.links.len() {
            let Link { from, way, .. } = graph.links[nth];
            // The host cannot rewind to a label that it has yet to send.
            let is_rewind = way == Way::Overlay && graph.nodes[from].address == Address::Immediate;
            if let Goal::Missing(number) = graph.links[nth].goal
                && let Some(label) = graph.label_from(from, number)
                && (label < from || !is_rewind || self.lacks_base)
            {
                graph.links[nth].goal = Goal::At(label);
            }
        }
        graph.load = if self.lacks_base || self.loaded.is_empty() {
            Load::Partial
        } else if graph.label(Address::Download, 0).is_some() {
            Load::Whole
        } else if graph.awaits_overlay {
            Load::Partial
        } else {
            Load::Headless
        };
        graph.index_arrivals();
        graph.reach_by_written_links();
        graph.follow_values();
        graph
    }
}
