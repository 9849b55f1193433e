//! The two labels that a loader needs to keep half a program from starting.

use super::Program;
use crate::{
    syntax::{Number, Visit},
    terminal::{Address, Target},
};
use std::collections::HashSet;

/// `flash` loads a test after `#0:` that leads to `stop`, and then `start`, where the program's own code begins.
///
/// So a terminal reports under `start` what follows label 0 in the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GuardLabels {
    pub stop: u32,
    pub start: u32,
}

/// The numbers that statements define as labels, or name as their target.
#[derive(Default)]
struct Used(HashSet<u32>);

impl Visit for Used {
    fn on_label(&mut self, label: &Number) {
        self.0.extend(label.constant());
    }
}

impl Program {
    /// Two numbers that the `D` records do not use. There are none without a label 0, or if the table is full.
    pub fn guard_labels(&self) -> Option<GuardLabels> {
        let (mut used, mut has_label_zero) = (Used::default(), false);
        self.each_statement(|compiled, _| {
            if compiled.address == Address::Download {
                has_label_zero |= compiled.op.label() == Some(0);
                used.statement(&compiled.op);
            }
        });
        if !has_label_zero {
            return None;
        }
        let preferred = (1..Target::FEWEST_LABELS).rev();
        let mut free = preferred
            .chain(Target::FEWEST_LABELS..self.target.labels)
            .filter(|number| !used.0.contains(number));
        let (first, second) = (free.next()?, free.next()?);
        Some(GuardLabels {
            stop: first.min(second),
            start: first.max(second),
        })
    }
}
