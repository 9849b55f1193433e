//! What the comparisons on a path say about a cell.

use super::{Bytes, Candidates, Origin};
use crate::{
    analysis::flow::{Extent, Graph, NodeId, constant_bytes},
    syntax::{Condition, Op, Test, TextOperand},
};

/// A longer chain of comparisons only casts doubt.
const MOST_GUARDS: usize = 12;

/// The start of the cell stands in this relation to the bytes.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Guard {
    allows_less: bool,
    allows_equal: bool,
    allows_greater: bool,
    bytes: Bytes,
}

impl Guard {
    /// If the condition compares the start of the cell with a constant.
    fn of(graph: &Graph, condition: &Condition, cell: &Extent, holds: bool) -> Option<Self> {
        let (place, constant, is_mirrored) = match (&condition.left, &condition.right) {
            (TextOperand::Place(place), constant) => (place, constant, false),
            (constant, TextOperand::Place(place)) => (place, constant, true),
            _ => return None,
        };
        let (compared, mut bytes) = (graph.extent_of(place)?, constant_bytes(constant)?.to_vec());
        if let Some(length) = &condition.length {
            bytes.truncate(length.constant()? as usize);
        }
        bytes.truncate(compared.bytes().len());
        let starts_alike = !compared.is_computed && compared.offset == cell.offset;
        if !starts_alike || !compared.meets(cell) || bytes.len() > cell.bytes().len() {
            return None;
        }
        let (mut less, equal, mut greater) = match condition.test {
            Test::Equal => (false, true, false),
            Test::NotEqual => (true, false, true),
            Test::Less => (true, false, false),
            Test::AtMost => (true, true, false),
            Test::Greater => (false, false, true),
            Test::AtLeast => (false, true, true),
            Test::Pin => return None,
        };
        if is_mirrored {
            std::mem::swap(&mut less, &mut greater);
        }
        Some(Self {
            allows_less: less == holds,
            allows_equal: equal == holds,
            allows_greater: greater == holds,
            bytes,
        })
    }

    fn allows(&self, value: &[u8]) -> bool {
        match value.iter().take(self.bytes.len()).cmp(&self.bytes) {
            std::cmp::Ordering::Less => self.allows_less,
            std::cmp::Ordering::Equal => self.allows_equal,
            std::cmp::Ordering::Greater => self.allows_greater,
        }
    }
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Guards {
    all: Vec<Guard>,
    /// The path has passed a test of the cell that is not understood, so no value is sure to get through.
    pub has_doubt: bool,
}

impl Guards {
    /// Takes in a statement that may jump, and whether it has.
    pub fn pass(&mut self, graph: &Graph, id: NodeId, cell: &Extent, has_jumped: bool) {
        let mut reads = graph.accesses_of(id).iter().filter(|it| !it.writes);
        if !reads.any(|it| !it.extent.is_computed && it.extent.meets(cell)) {
            return;
        }
        let guard = match graph.op(id) {
            Op::Compare { condition, .. } => Guard::of(graph, &condition, cell, has_jumped),
            Op::Send { .. } => return,
            _ => None,
        };
        match guard {
            Some(guard) if self.all.contains(&guard) => {}
            Some(guard) if self.all.len() < MOST_GUARDS => self.all.push(guard),
            _ => self.has_doubt = true,
        }
    }

    /// Keeps what gets through. Of a short cell that could hold anything, that is a few numbers.
    ///
    /// `unchecked` is the statement that has read it, if any digit is to be expected from there.
    pub fn filter(
        &self,
        mut values: Candidates<Bytes>,
        length: usize,
        unchecked: Option<NodeId>,
    ) -> Candidates<Bytes> {
        let limits = |it: &&Guard| it.bytes.len() == length;
        let has_top = self.all.iter().filter(limits).any(|it| !it.allows_greater);
        let has_bottom = self.all.iter().filter(limits).any(|it| !it.allows_less);
        if values.is_open && (length == 1 || (length == 2 && has_top)) {
            values.is_open = false;
            for number in 0..10u32.pow(length as u32) {
                let digits = format!("{number:0length$}").into_bytes();
                let is_within = has_bottom || number > 0;
                match unchecked {
                    Some(reader) if !has_top => {
                        values.add(digits, Origin::Unchecked(reader), is_within)
                    }
                    _ => values.add(digits, Origin::Outside, has_top && is_within),
                }
            }
        }
        let gets_through = |value: &[u8]| self.all.iter().all(|guard| guard.allows(value));
        values.all.retain(|it| gets_through(&it.value));
        if self.has_doubt {
            return values.unexpected();
        }
        values
    }
}
