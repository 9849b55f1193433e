//! What a cell or a number can be at a statement.
//!
//! A question is answered only when it is asked: by going back from the statement to the writes that can come before
//! it, and by keeping what the comparisons on the way let through. Where an event begins, any write in the whole
//! program counts. All questions together get a number of steps that grows with the program, which keeps the time
//! linear. The answers are likely and not certain, since the host can write any cell.

mod candidates;
mod guard;
mod operands;
mod search;
mod stores;
mod writers;

pub use candidates::{Candidate, Candidates, Origin};
pub(super) use writers::Writers;

use super::{Extent, Graph, NodeId};
use foldhash::HashMap;

/// The content of a cell.
type Bytes = Vec<u8>;

/// Steps for any program, and for each of its statements.
const BASIC_FUEL: usize = 100_000;
const FUEL_PER_STATEMENT: usize = 4;
/// How many copies and calculations a value is followed through.
const MOST_DEPTH: usize = 8;

pub struct Tracer<'a> {
    graph: &'a Graph,
    fuel: usize,
    depth: usize,
    /// What each cell can hold where an event begins.
    at_events: HashMap<Extent, Candidates<Bytes>>,
    /// Whether a digit from a ring buffer is taken to be a sensible one, though nothing checks it.
    pub trusts_input: bool,
}

impl<'a> Tracer<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        Self {
            graph,
            fuel: BASIC_FUEL + FUEL_PER_STATEMENT * graph.nodes.len(),
            depth: 0,
            at_events: HashMap::default(),
            trusts_input: true,
        }
    }

    /// Returns whether that many steps were left.
    fn spend(&mut self, steps: usize) -> bool {
        self.fuel = self.fuel.saturating_sub(steps);
        self.fuel > 0
    }

    /// The writes with a fixed place that share a byte with a cell, each with its statement.
    pub fn writes_to(&mut self, cell: Extent) -> Option<Vec<(NodeId, Extent)>> {
        if self.fuel == 0 {
            return None;
        }
        let writers = self.graph.writers.get_or_init(|| Writers::of(self.graph));
        let (writes, steps) = writers.meeting(&cell);
        self.spend(steps + 1);
        Some(writes)
    }
}
