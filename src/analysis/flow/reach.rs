//! What can run, and at which depth of calls.

use super::{Graph, Kind, Link, NodeId, Way};
use crate::{
    syntax::{Clear, Op, Reset},
    terminal::{Address, CALL_DEPTH},
};
use std::collections::VecDeque;

/// The bit for an empty call stack, and those for every other depth.
pub const TOP: u32 = 1;
pub const IN_CALL: u32 = (1 << (CALL_DEPTH + 1)) - 2;

/// Bits on their way to statements.
type Passed = Vec<(NodeId, u32)>;

impl Graph {
    /// Spreads bits from `seeds` until nothing changes. `step` passes on what follows from a statement's bits.
    pub fn spread(
        &self,
        states: &mut [u32],
        seeds: impl IntoIterator<Item = (NodeId, u32)>,
        mut step: impl FnMut(NodeId, u32, &mut Passed),
    ) {
        let mut waiting: VecDeque<_> = seeds.into_iter().collect();
        let mut passed = Vec::new();
        // Straight code goes first, and jumps wait their turn, so that few statements are passed twice.
        let mut straight = None;
        while let Some((id, bits)) = straight.take().or_else(|| waiting.pop_front()) {
            if states[id] | bits == states[id] {
                continue;
            }
            states[id] |= bits;
            step(id, states[id], &mut passed);
            for (next, bits) in passed.drain(..) {
                if states[next] | bits == states[next] {
                    continue;
                }
                if next.abs_diff(id) == 1 && straight.is_none() {
                    straight = Some((next, bits));
                } else {
                    waiting.push_back((next, bits));
                }
            }
        }
    }

    /// For each statement, the bits of all the `seeds` that a path leads to from it, by the ways that `counts`.
    pub fn spread_back(
        &self,
        seeds: impl IntoIterator<Item = (NodeId, u32)>,
        counts: impl Fn(&Link) -> bool,
    ) -> Vec<u32> {
        let mut states = vec![0; self.nodes.len()];
        self.spread(&mut states, seeds, |id, bits, passed| {
            if let Some(previous) = self.falls_into(id)
                && self.nodes[previous].next() == Some(id)
            {
                passed.push((previous, bits));
            }
            for link in self.arrivals(id) {
                if counts(link) {
                    passed.push((link.from, bits));
                }
            }
        });
        states
    }

    /// For each statement, whether a path within its event leads from it to one that `is_end`.
    pub fn leads_to(&self, through_calls: bool, is_end: impl Fn(NodeId) -> bool) -> Vec<bool> {
        let ends = (0..self.nodes.len()).filter(|&id| is_end(id));
        let counts = |link: &Link| link.is_jump() || (through_calls && link.way == Way::Call);
        let leads = self.spread_back(ends.map(|id| (id, 1)), counts);
        leads.into_iter().map(|bits| bits != 0).collect()
    }

    /// Where the terminal starts by itself, and the statements that the host has it run.
    pub fn starts(&self) -> impl Iterator<Item = NodeId> {
        let immediate =
            (0..self.nodes.len()).filter(|&id| self.nodes[id].address == Address::Immediate);
        [Address::Download, Address::Eeprom]
            .into_iter()
            .filter_map(|area| self.label(area, 0))
            .chain(immediate)
    }

    pub(super) fn reach_by_written_links(&mut self) {
        self.find_returns();
        (self.sure, self.maybe) = self
            .threads()
            .both(|| self.depths(), || self.possible_depths());
    }

    pub(super) fn reach_by_all_links(&mut self) {
        self.find_returns();
        self.likely = self.depths();
    }

    fn find_returns(&mut self) {
        self.returns = self.leads_to(false, |id| self.nodes[id].kind == Kind::Return);
    }

    /// The depths that the links so far lead to.
    fn depths(&self) -> Vec<u32> {
        let mut depths = vec![0; self.nodes.len()];
        let starts = self.starts().map(|id| (id, TOP));
        self.spread(&mut depths, starts, |id, depths, passed| {
            self.pass_depths(id, depths, false, passed)
        });
        depths
    }

    fn possible_depths(&self) -> Vec<u32> {
        let is_goal = self.computed_goals();
        let goals: Vec<NodeId> = (0..is_goal.len()).filter(|&id| is_goal[id]).collect();
        let (mut maybe, mut of_goals) = (vec![0; self.nodes.len()], 0);
        let mut step = |id: NodeId, depths: u32, passed: &mut Passed| {
            self.pass_depths(id, depths, true, passed);
            for link in self.links_from(id) {
                if link.computed_numbers().is_none() {
                    continue;
                }
                // Which depths these are does not matter, and counting them up would take a pass for each.
                let mut depths = entered(link.way, depths);
                if depths & IN_CALL != 0 {
                    depths |= IN_CALL;
                }
                if of_goals | depths != of_goals {
                    of_goals |= depths;
                    passed.extend(goals.iter().map(|&goal| (goal, of_goals)));
                }
            }
        };
        self.spread(&mut maybe, self.starts().map(|id| (id, TOP)), &mut step);
        // Only the host can use the labels that are left, and it may jump to them or call them.
        // What is loaded already may run on into a part that starts without a label.
        let mut left = Vec::new();
        for (id, node) in self.nodes.iter().enumerate() {
            let follows_load = id == 0 || self.nodes[id - 1].address != node.address;
            let is_entry =
                node.kind == Kind::Label || (follows_load && !self.is_complete(node.address));
            if is_entry && maybe[id] == 0 {
                left.push((id, TOP | IN_CALL));
            }
        }
        self.spread(&mut maybe, left, &mut step);
        maybe
    }

    fn pass_depths(&self, id: NodeId, depths: u32, doubtful: bool, passed: &mut Passed) {
        let (node, links) = (&self.nodes[id], self.links_from(id));
        for link in links {
            // The manual lets an error handler stop, so it is not sure to be a subroutine like the others.
            let is_handler = matches!(link.way, Way::Event(event) if event.is_call());
            if let Some(goal) = link.node()
                && (doubtful || !is_handler)
            {
                passed.push((goal, entered(link.way, depths)));
            }
        }
        // A terminal goes on after a statement that fails.
        let may_fail = node.kind == Kind::Jump && links.iter().any(|link| link.node().is_none());
        let after = match node.kind {
            Kind::Reset if empties_call_stack(&self.op(id)) => TOP,
            Kind::Call if !doubtful && !self.comes_back(id) => 0,
            _ if node.goes_on() || (doubtful && may_fail) => depths,
            _ => 0,
        };
        if let Some(next) = node.next() {
            passed.push((next, after));
        }
    }

    /// Whether the program may go on after a call.
    pub fn comes_back(&self, call: NodeId) -> bool {
        self.has_unknown_way(call) || self.callees(call).any(|callee| self.returns[callee])
    }
}

fn empties_call_stack(op: &Op) -> bool {
    op.clears_fields() || matches!(op, Op::Reset(Reset::Clear(Clear::Calls)))
}

/// The depths at a link's goal, from those at its statement.
fn entered(way: Way, depths: u32) -> u32 {
    match way {
        Way::Jump | Way::Branch => depths,
        Way::Call => (depths << 1) & IN_CALL,
        Way::Event(event) => TOP << u32::from(event.is_call()),
        Way::Overlay => 0,
    }
}
