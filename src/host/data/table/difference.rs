//! Which rows of a table differ from those of a file.

use super::{
    Rows,
    rows::{Found, key_of},
};
use crate::{base::text::plural, compile::program::Table};
use std::{collections::HashMap, fmt};

/// What it takes to make the terminal's rows those of the file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Difference {
    pub changes: Vec<RowChange>,
    /// How many rows stand in another order than the rest.
    pub moved: usize,
    /// How many of the changed rows were not read. Some of those may have been right already.
    pub unread: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RowChange {
    /// Its place in the table from 1: the new one, unless it is removed.
    pub number: usize,
    pub old: Option<Vec<u8>>,
    pub new: Option<Vec<u8>>,
}

/// The index of a row among the old ones, and among the new ones.
pub type Pair = (usize, usize);

/// The rows that are in both: by their key, or without one by their place. In the new order.
pub fn pairs(table: &Table, old: &Rows, new: &Rows) -> Vec<Pair> {
    if table.key.is_none() {
        return (0..old.0.len().min(new.0.len()))
            .map(|it| (it, it))
            .collect();
    }
    let mut by_key = HashMap::new();
    for (index, row) in old.0.iter().enumerate() {
        by_key.entry(key_of(table, row)).or_insert(index);
    }
    let mut pairs = Vec::new();
    for (index, row) in new.0.iter().enumerate() {
        if let Some(old_index) = by_key.remove(key_of(table, row)) {
            pairs.push((old_index, index));
        }
    }
    pairs
}

/// As many of the pairs as can keep their order: a longest increasing subsequence.
pub fn in_order(pairs: &[Pair]) -> Vec<Pair> {
    // For each length, the pair that ends the run of that length with the lowest old index.
    let mut ends: Vec<usize> = Vec::new();
    let mut before = Vec::with_capacity(pairs.len());
    for (at, pair) in pairs.iter().enumerate() {
        let length = ends.partition_point(|&end| pairs[end].0 < pair.0);
        before.push(length.checked_sub(1).map(|shorter| ends[shorter]));
        if length == ends.len() {
            ends.push(at);
        } else {
            ends[length] = at;
        }
    }
    let backwards = std::iter::successors(ends.last().copied(), |&at| before[at]);
    let mut run: Vec<Pair> = backwards.map(|at| pairs[at]).collect();
    run.reverse();
    run
}

impl Difference {
    pub(super) fn between(table: &Table, found: &Found, new: &Rows) -> Self {
        let old = &found.rows;
        let pairs = pairs(table, old, new);
        let (mut stays, mut was) = (vec![false; old.0.len()], vec![None; new.0.len()]);
        for &(old_index, new_index) in &pairs {
            stays[old_index] = true;
            was[new_index] = Some(old_index);
        }
        let mut changes = Vec::new();
        for (index, row) in old.0.iter().enumerate() {
            if !stays[index] {
                changes.push(RowChange {
                    number: index + 1,
                    old: Some(row.clone()),
                    new: None,
                });
            }
        }
        for (index, row) in new.0.iter().enumerate() {
            if was[index].is_none_or(|old_index| found.change_of(old_index, row).is_some()) {
                changes.push(RowChange {
                    number: index + 1,
                    old: was[index].map(|old_index| old.0[old_index].clone()),
                    new: Some(row.clone()),
                });
            }
        }
        Self {
            changes,
            moved: pairs.len() - in_order(&pairs).len(),
            unread: pairs
                .iter()
                .filter(|pair| found.unread.contains(&pair.0))
                .count(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.changes.is_empty() && self.moved == 0
    }

    pub fn added(&self) -> usize {
        self.changes.iter().filter(|it| it.old.is_none()).count()
    }

    pub fn removed(&self) -> usize {
        self.changes.iter().filter(|it| it.new.is_none()).count()
    }

    pub fn changed(&self) -> usize {
        self.changes.len() - self.added() - self.removed()
    }
}

impl fmt::Display for Difference {
    /// "2 rows added, 1 row removed"
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut parts = Vec::new();
        let bound = if self.unread > 0 { "up to " } else { "" };
        for (bound, count, verb) in [
            ("", self.added(), "added"),
            (bound, self.changed(), "changed"),
            ("", self.removed(), "removed"),
            ("", self.moved, "moved"),
        ] {
            if count > 0 {
                parts.push(format!("{bound}{} {verb}", plural(count, "row")));
            }
        }
        if parts.is_empty() {
            return out.write_str("no row differs");
        }
        out.write_str(&parts.join(", "))
    }
}
