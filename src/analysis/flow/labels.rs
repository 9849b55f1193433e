//! Which statement a label's number means at each point of a load (8.3.1).

use super::{Graph, Link, NodeId};
use crate::terminal::Address;
use std::{collections::BTreeMap, ops::Range};

/// Of a label that overlays replace again and again, only this many earlier forms are followed.
const EARLIER_FORMS: usize = 4;

#[derive(Default)]
pub(super) struct Labels {
    /// By number, once all is loaded: those of the program area, and those of the EEPROM.
    pub current: [Vec<Option<u32>>; 2],
    /// By number: those that a reset has taken away, in the order of their loading.
    pub removed: BTreeMap<u32, Vec<NodeId>>,
}

/// Which of the two label tables a statement uses.
pub(super) fn table(address: Address) -> usize {
    usize::from(address == Address::Eeprom)
}

impl Labels {
    /// Returns the label that the new one replaces.
    pub fn define(&mut self, address: Address, number: u32, id: NodeId) -> Option<NodeId> {
        let labels = &mut self.current[table(address)];
        if labels.len() <= number as usize {
            labels.resize(number as usize + 1, None);
        }
        let earlier = labels[number as usize].replace(id as u32)?;
        Some(earlier as NodeId)
    }

    pub fn remove(&mut self, number: u32, id: NodeId) {
        if let Some(entry) = self.current[0].get_mut(number as usize)
            && *entry == Some(id as u32)
        {
            *entry = None;
            self.removed.entry(number).or_default().push(id);
        }
    }
}

impl Graph {
    /// Where a jump to `number` from a record with this address goes, once all is loaded.
    pub fn label(&self, address: Address, number: u32) -> Option<NodeId> {
        let id = (*self.labels.current[table(address)].get(number as usize)?)?;
        Some(id as NodeId)
    }

    /// The same for one statement. An `I` record sees the labels of its moment, and a statement that a reset removes
    /// sees those from just before.
    pub fn label_from(&self, from: NodeId, number: u32) -> Option<NodeId> {
        let node = &self.nodes[from];
        let moment = match node.address {
            Address::Immediate => Some(from),
            _ => node.removed_by(),
        };
        if let Some(moment) = moment
            && let Some(removed) = self.labels.removed.get(&number)
            && let Some(&latest) = removed[..removed.partition_point(|&id| id < moment)].last()
            && self.nodes[latest].removed_by() >= Some(moment)
        {
            return Some(latest);
        }
        let label = self.label(node.address, number)?;
        if node.removed_by().is_some_and(|reset| reset < label) {
            return None;
        }
        Some(label)
    }

    /// The labels of this number that a loaded statement could reach until an overlay took them away.
    pub(super) fn earlier_labels(&self, from: NodeId, number: u32) -> Vec<NodeId> {
        let node = &self.nodes[from];
        let Some(removed) = self.labels.removed.get(&number) else {
            return Vec::new();
        };
        let mut earlier = Vec::new();
        for &label in removed.iter().rev().take(EARLIER_FORMS) {
            let end = self.nodes[label].removed_by().unwrap_or(NodeId::MAX);
            let outlasts = node.removed_by().is_none_or(|own_end| own_end > end);
            if node.address == Address::Download && from < end && outlasts {
                earlier.push(label);
            }
        }
        earlier
    }

    /// The reset that has last taken away a label of this number.
    pub fn remover_of(&self, number: u32) -> Option<NodeId> {
        self.nodes[*self.labels.removed.get(&number)?.last()?].removed_by()
    }

    /// The labels that exist among `numbers`.
    pub fn labels_in(
        &self,
        address: Address,
        numbers: &Range<u32>,
    ) -> impl Iterator<Item = NodeId> {
        let labels = self.labels.current[table(address)]
            .iter()
            .take(numbers.end as usize)
            .skip(numbers.start as usize);
        labels.flatten().map(|&id| id as NodeId)
    }

    /// For each statement, whether it is a label that the digits of a computed jump, call or event could name.
    pub fn computed_goals(&self) -> Vec<bool> {
        self.goals_of(|_| true)
    }

    /// The same for some of the links.
    pub fn goals_of(&self, counts: impl Fn(&Link) -> bool) -> Vec<bool> {
        // How many ranges begin at each number, less those that end there.
        let mut changes = self
            .labels
            .current
            .each_ref()
            .map(|labels| vec![0i32; labels.len() + 1]);
        for link in self.links.iter().filter(|link| counts(link)) {
            let Some(numbers) = link.computed_numbers() else {
                continue;
            };
            let changes = &mut changes[table(self.nodes[link.from].address)];
            let end = (numbers.end as usize).min(changes.len() - 1);
            if (numbers.start as usize) < end {
                changes[numbers.start as usize] += 1;
                changes[end] -= 1;
            }
        }
        let mut goals = vec![false; self.nodes.len()];
        for (labels, changes) in self.labels.current.iter().zip(changes) {
            let mut open = 0;
            for (label, change) in labels.iter().zip(changes) {
                open += change;
                if let Some(id) = label {
                    goals[*id as usize] = open > 0;
                }
            }
        }
        goals
    }
}
