//! The labels of a program, as the passes come upon them.

use super::symbols::SourceSite;
use crate::{
    base::source::Span,
    compile::link::{Label, LabelKind},
    syntax::{Area, JumpTarget, LabelId, LabelUse, Number, Symbol},
};
use std::collections::{BTreeMap, HashMap};

#[derive(Default)]
pub struct Labels {
    pub all: Vec<Label>,
    pub jump_tables: Vec<(Span, Vec<LabelId>)>,
    /// Where a jump table names each label that has a place in one.
    pub in_tables: HashMap<LabelId, Span>,
    /// Numbers that statements jump to.
    pub mentioned: Vec<(Area, u32)>,
    /// The index of the object's first line from the current source line, which is what `@@` means.
    pub line_start: usize,
    /// The label for `@@`, by the index of the line that it stands before.
    pub anchors: BTreeMap<usize, LabelId>,
}

impl Labels {
    pub fn add(&mut self, kind: LabelKind, site: &SourceSite, span: Span) -> LabelId {
        self.all.push(Label {
            kind,
            area: site.area,
            module: site.scope.module,
            span,
            chain: site.scope.chain.clone(),
            exported: false,
            constant: None,
        });
        LabelId(self.all.len() as u32 - 1)
    }

    pub fn get(&mut self, id: LabelId) -> &mut Label {
        &mut self.all[id.0 as usize]
    }

    /// The label that `@@` means here.
    pub fn anchor(&mut self, site: &SourceSite) -> LabelId {
        if let Some(&known) = self.anchors.get(&self.line_start) {
            return known;
        }
        let id = self.add(LabelKind::Anchor, site, site.span);
        self.anchors.insert(self.line_start, id);
        id
    }
}

/// Stands for a label's number until the linker has chosen it.
pub fn label_number(label: LabelId) -> Number {
    Number::Symbol(Box::new(Symbol::Label(LabelUse {
        label,
        digits: None,
    })))
}

pub fn jump_to(label: LabelId) -> JumpTarget {
    JumpTarget::Label(label_number(label))
}
