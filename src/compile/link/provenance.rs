//! Notes for each statement the expansion of a macro that it belongs to.

use super::{Control, LabelKind, Object};
use crate::{
    base::diagnostic::{Chain, Via},
    compile::program::{Expansion, ExpansionId, Provenance},
};
use foldhash::HashMap;
use std::sync::Arc;

#[derive(Default)]
struct Expansions {
    all: Vec<Expansion>,
    /// Two calls at one place differ only in where they lie in memory.
    known: HashMap<*const Via, ExpansionId>,
}

impl Expansions {
    fn innermost(&mut self, chain: &Chain) -> Option<ExpansionId> {
        let via = chain.as_ref()?;
        // A macro includes no file, so no call lies beyond an include.
        let name = via.macro_name.as_ref()?;
        if let Some(&id) = self.known.get(&Arc::as_ptr(via)) {
            return Some(id);
        }
        let outer = self.innermost(&via.outer);
        let id = ExpansionId(self.all.len() as u32);
        self.all.push(Expansion {
            macro_name: name.to_string(),
            call: via.span,
            outer,
        });
        self.known.insert(Arc::as_ptr(via), id);
        Some(id)
    }
}

/// One provenance for each statement, and the expansions that they name.
pub fn trace(object: &Object) -> (Vec<Provenance>, Vec<Expansion>) {
    let mut expansions = Expansions::default();
    let mut all = Vec::with_capacity(object.lines.len());
    for line in &object.lines {
        let is_generated = match line.control {
            Control::Data => continue,
            Control::Label(id) => matches!(
                object.label(id).kind,
                LabelKind::Generated | LabelKind::Anchor
            ),
            _ => line.is_generated,
        };
        all.push(Provenance {
            expansion: expansions.innermost(&line.chain),
            is_generated,
        });
    }
    (all, expansions.all)
}
