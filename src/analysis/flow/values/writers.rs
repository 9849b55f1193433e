//! Finds the writes to a cell without a look at all the others.

use crate::analysis::flow::{Extent, Graph, NodeId};
use crate::terminal::Field;

pub struct Writers {
    /// Those with a fixed place, in the order of field and offset.
    all: Vec<(NodeId, Extent)>,
    /// For each, the furthest that it or one before it in the same field reaches.
    reach: Vec<usize>,
}

fn field_of(extent: &Extent) -> (Field, Option<u16>, Option<u16>) {
    (extent.field, extent.station, extent.index)
}

impl Writers {
    pub fn of(graph: &Graph) -> Self {
        let fixed = graph.writes().filter(|it| !it.extent.is_computed);
        let mut all: Vec<_> = fixed.map(|it| (it.node(), it.extent)).collect();
        all.sort_unstable_by_key(|(id, extent)| (field_of(extent), extent.offset, *id));
        let mut reach = Vec::with_capacity(all.len());
        for field in all.chunk_by(|a, b| field_of(&a.1) == field_of(&b.1)) {
            let mut furthest = 0;
            for (_, extent) in field {
                furthest = extent.bytes().end.max(furthest);
                reach.push(furthest);
            }
        }
        Self { all, reach }
    }

    /// In the order of their statements, and how many were looked at.
    pub fn meeting(&self, cell: &Extent) -> (Vec<(NodeId, Extent)>, usize) {
        let end = self.all.partition_point(|(_, it)| {
            (field_of(it), it.bytes().start) < (field_of(cell), cell.bytes().end)
        });
        let (mut found, mut steps) = (Vec::new(), 0);
        for nth in (0..end).rev() {
            let (id, extent) = self.all[nth];
            if field_of(&extent) != field_of(cell) || self.reach[nth] <= cell.bytes().start {
                break;
            }
            if extent.meets(cell) {
                found.push((id, extent));
            }
            steps += 1;
        }
        found.sort_unstable();
        // Passing one over costs far less than a step through the program.
        let cost = found.len() + steps / 16;
        (found, cost)
    }
}
