//! What can run, and at which depth of calls.

use super::{Goal, Graph, Kind, NodeId, Way, table};
use crate::{
    syntax::{Clear, Op, Reset},
    terminal::{Address, CALL_DEPTH, Target},
};
use std::collections::VecDeque;

/// The bit for an empty call stack, and those for every other depth.
pub const TOP: u32 = 1;
pub const IN_CALL: u32 = (1 << (CALL_DEPTH + 1)) - 2;

impl Graph {
    /// Spreads bits from `seeds` until nothing changes. `step` passes on what follows from a statement's bits.
    pub fn spread(
        &self,
        states: &mut [u32],
        seeds: impl IntoIterator<Item = (NodeId, u32)>,
        mut step: impl FnMut(NodeId, u32, &mut Vec<(NodeId, u32)>),
    ) {
        let (mut waiting, mut passed): (VecDeque<_>, _) = (seeds.into_iter().collect(), Vec::new());
        // Straight code goes first, and jumps wait their turn, so that few statements are passed twice.
        let mut straight = None;
        while let Some((id, bits)) = straight.take().or_else(|| waiting.pop_front()) {
            if states[id] | bits != states[id] {
                states[id] |= bits;
                step(id, states[id], &mut passed);
                for &(next, bits) in passed
                    .iter()
                    .filter(|&&(next, bits)| states[next] | bits != states[next])
                {
                    if next == id + 1 && straight.is_none() {
                        straight = Some((next, bits))
                    } else {
                        waiting.push_back((next, bits))
                    }
                }
                passed.clear();
            }
        }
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

    /// For each statement, whether it is a label that a computed jump, call or event may go to.
    pub fn computed_goals(&self) -> Vec<bool> {
        // How many ranges begin at each number, less those that end there.
        let mut changes = [(); 2].map(|()| vec![0i32; Target::MOST_LABELS as usize + 1]);
        for link in &self.links {
            if let Goal::Computed(numbers) = &link.goal
                && !numbers.is_empty()
            {
                let changes = &mut changes[table(self.nodes[link.from].address)];
                changes[numbers.start as usize] += 1;
                changes[numbers.end as usize] -= 1;
            }
        }
        let mut goals = vec![false; self.nodes.len()];
        for (labels, changes) in self.labels.iter().zip(changes) {
            let mut open = 0;
            for (label, change) in labels.iter().zip(changes) {
                open += change;
                label.iter().for_each(|&id| goals[id as usize] = open > 0);
            }
        }
        goals
    }

    /// For each statement, whether a path within its event leads from it to one that `is_end`.
    pub fn leads_to(&self, through_calls: bool, is_end: impl Fn(NodeId) -> bool) -> Vec<bool> {
        let mut jumps: Vec<(NodeId, NodeId)> = (self.links.iter())
            .filter(|link| {
                matches!(link.way, Way::Jump | Way::Branch)
                    || (through_calls && link.way == Way::Call)
            })
            .filter_map(|link| Some((link.node()?, link.from)))
            .collect();
        let gaps = self
            .nodes
            .iter()
            .enumerate()
            .filter(|(_, node)| node.goes_on());
        jumps.extend(
            gaps.filter_map(|(id, node)| Some((node.next().filter(|&next| next != id + 1)?, id))),
        );
        jumps.sort_unstable();
        let mut leads: Vec<bool> = (0..self.nodes.len()).map(is_end).collect();
        let mut waiting: Vec<NodeId> = (0..leads.len()).filter(|&id| leads[id]).collect();
        while let Some(id) = waiting.pop() {
            let falls = |&before: &NodeId| {
                self.nodes[before].goes_on() && self.nodes[before].next() == Some(id)
            };
            let jumpers = jumps[jumps.partition_point(|jump| jump.0 < id)..]
                .iter()
                .take_while(|jump| jump.0 == id);
            for before in id
                .checked_sub(1)
                .filter(falls)
                .into_iter()
                .chain(jumpers.map(|jump| jump.1))
            {
                if !std::mem::replace(&mut leads[before], true) {
                    waiting.push(before);
                }
            }
        }
        leads
    }

    pub(super) fn reach(&mut self) {
        self.returns = self.leads_to(false, |id| self.nodes[id].kind == Kind::Return);
        let starts = || self.starts().map(|id| (id, TOP));
        let mut sure = vec![0; self.nodes.len()];
        self.spread(&mut sure, starts(), |id, depths, passed| {
            self.pass_depths(id, depths, false, passed)
        });

        let is_goal = self.computed_goals();
        let goals: Vec<NodeId> = (0..is_goal.len()).filter(|&id| is_goal[id]).collect();
        let (mut maybe, mut of_goals) = (vec![0; self.nodes.len()], 0);
        let mut step = |id: NodeId, depths: u32, passed: &mut Vec<(NodeId, u32)>| {
            self.pass_depths(id, depths, true, passed);
            for link in self
                .links_from(id)
                .iter()
                .filter(|link| matches!(link.goal, Goal::Computed(_)))
            {
                // Which depths these are does not matter, and counting them up would take a pass for each.
                let depths = entered(link.way, depths);
                let depths = if depths & IN_CALL == 0 {
                    depths
                } else {
                    depths | IN_CALL
                };
                if of_goals | depths != of_goals {
                    of_goals |= depths;
                    passed.extend(goals.iter().map(|&goal| (goal, of_goals)));
                }
            }
        };
        self.spread(&mut maybe, starts(), &mut step);
        // Only the host can use the labels that are left, and it may jump to them or call them.
        // What is loaded already may run on into a part that starts without a label.
        let follows_load =
            |id: NodeId| id == 0 || self.nodes[id - 1].address != self.nodes[id].address;
        let is_entry = |&id: &NodeId| {
            self.nodes[id].kind == Kind::Label
                || (!self.is_complete(self.nodes[id].address) && follows_load(id))
        };
        let left: Vec<_> = (0..maybe.len())
            .filter(|&id| maybe[id] == 0)
            .filter(is_entry)
            .map(|id| (id, TOP | IN_CALL))
            .collect();
        self.spread(&mut maybe, left, &mut step);
        (self.sure, self.maybe) = (sure, maybe);
    }

    fn pass_depths(
        &self,
        id: NodeId,
        depths: u32,
        doubtful: bool,
        passed: &mut Vec<(NodeId, u32)>,
    ) {
        let (node, links) = (&self.nodes[id], self.links_from(id));
        for link in links {
            // The manual lets an error handler stop, so it is not sure to be a subroutine like the others.
            let is_handler = matches!(link.way, Way::Event(event) if event.is_call());
            passed.extend(
                link.node()
                    .filter(|_| doubtful || !is_handler)
                    .map(|goal| (goal, entered(link.way, depths))),
            );
        }
        // A terminal goes on after a statement that fails.
        let may_fail = node.kind == Kind::Jump && links.iter().any(|link| link.node().is_none());
        let after = match node.kind {
            Kind::Reset if empties_call_stack(&self.op(id)) => TOP,
            Kind::Call
                if !doubtful && self.callee(id).is_some_and(|callee| !self.returns[callee]) =>
            {
                0
            }
            _ if node.goes_on() || (doubtful && may_fail) => depths,
            _ => 0,
        };
        passed.extend(node.next().map(|next| (next, after)));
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
