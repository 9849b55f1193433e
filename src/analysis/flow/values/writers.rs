//! Finds the writes to a cell without a look at all the others.

use crate::analysis::flow::{Extent, Graph, NodeId, reach_of};
use foldhash::HashMap;

pub struct Writers {
    /// Each range of bytes with a fixed place and the statements that write it, in the order of field and offset.
    all: Vec<(Extent, Vec<u32>)>,
    /// For each, the furthest that it or one before it in the same field reaches.
    reach: Vec<usize>,
}

impl Writers {
    pub fn of(graph: &Graph) -> Self {
        let mut groups: HashMap<Extent, Vec<u32>> = HashMap::default();
        for write in graph.writes().filter(|it| !it.extent.is_computed) {
            groups
                .entry(write.extent)
                .or_default()
                .push(write.node() as u32);
        }
        let mut all: Vec<_> = groups.into_iter().collect();
        all.sort_unstable_by_key(|group| group.0);
        let reach = reach_of(all.iter().map(|group| &group.0));
        Self { all, reach }
    }

    /// In the order of their statements, and the steps that it has cost.
    pub fn meeting(&self, cell: &Extent) -> (Vec<(NodeId, Extent)>, usize) {
        let end = self.all.partition_point(|(it, _)| {
            (it.whole_field(), it.bytes().start) < (cell.whole_field(), cell.bytes().end)
        });
        let (mut found, mut steps) = (Vec::new(), 0);
        for nth in (0..end).rev() {
            let (extent, ids) = &self.all[nth];
            if extent.whole_field() != cell.whole_field() || self.reach[nth] <= cell.bytes().start {
                break;
            }
            if extent.meets(cell) {
                found.extend(ids.iter().map(|&id| (id as NodeId, *extent)));
            }
            steps += 1;
        }
        found.sort_unstable();
        // Passing one over costs far less than a step through the program.
        let cost = found.len() + steps / 16;
        (found, cost)
    }
}
