//! Notes where each name is defined and used, for editors and cross-references.

use super::{
    Preprocessor,
    collect::defined_labels,
    symbols::{Definition, Progress, SymbolId, Value},
};
use crate::{
    base::source::Span,
    compile::program::{self, Kind, LayoutId, LayoutKind, Names},
    syntax::{Item, Name, Node},
};
use std::collections::HashMap;

#[derive(Default)]
pub struct Index {
    uses: Vec<(Span, Span)>,
    members: HashMap<(u32, Box<str>), Span>,
}

fn entry(
    name: &Name,
    kind: Kind,
    within: Option<Span>,
    value: Option<String>,
) -> program::Definition {
    program::Definition {
        name: name.text.clone(),
        span: name.span,
        kind,
        within,
        value,
    }
}

fn own_labels<'a>(body: &'a [Node], labels: &mut Vec<&'a Name>) {
    for node in body {
        match &node.item {
            Item::Statements(all) => labels.extend(defined_labels(all)),
            Item::Choose(branches) => branches
                .iter()
                .for_each(|branch| own_labels(&branch.body, labels)),
            _ => {}
        }
    }
}

impl Preprocessor<'_, '_> {
    pub fn note_use(&mut self, name: &Name, id: SymbolId) {
        if let Some(index) = &mut self.index {
            index.uses.push((name.span, self.symbols[id].name.span));
        }
    }

    pub fn note_member(&mut self, record: LayoutId, name: &Name) {
        if let Some(index) = &mut self.index {
            index
                .members
                .insert((record.0, name.text.clone()), name.span);
        }
    }

    pub fn note_member_use(&mut self, record: LayoutId, name: &Name) {
        if let Some(index) = &mut self.index {
            index.uses.extend(
                index
                    .members
                    .get(&(record.0, name.text.clone()))
                    .map(|&member| (name.span, member)),
            );
        }
    }

    pub fn names(&mut self) -> Names {
        let Some(index) = self.index.take() else {
            return Names::default();
        };
        let mut definitions = Vec::new();
        for symbol in &self.symbols {
            let (value, layout) = match &symbol.progress[0] {
                Progress::Done(Value::Integer(value)) => (Some(value.to_string()), None),
                Progress::Done(Value::Text(text)) => (Some(text.to_string()), None),
                Progress::Done(Value::Layout(layout, _)) => (
                    Some(format!("size {}", self.layouts.size(*layout))),
                    self.layouts.0.get(layout.0 as usize),
                ),
                _ => (None, None),
            };
            let kind = match &*symbol.definition {
                Definition::Const(_) => Kind::Constant,
                Definition::Record(_) => Kind::Record,
                Definition::Var(..) => Kind::Variable,
                Definition::Macro(_) => Kind::Macro,
                Definition::JumpTable(_) => Kind::JumpTable,
                Definition::Label(_) => Kind::Label,
            };
            definitions.push(entry(&symbol.name, kind, None, value));
            match &*symbol.definition {
                Definition::Record(members) => {
                    definitions.extend(members.iter().enumerate().map(|(nth, (name, _))| {
                        let placed = layout.and_then(|layout| match &layout.shape {
                            LayoutKind::Record(placed) => placed.get(nth),
                            _ => None,
                        });
                        let value = placed.map(|it| {
                            format!(
                                "offset {}, size {}",
                                it.offset,
                                self.layouts.size(it.layout)
                            )
                        });
                        entry(name, Kind::Member, None, value)
                    }))
                }
                Definition::Macro(defined) => {
                    let (within, mut labels) = (Some(defined.extent), Vec::new());
                    own_labels(&defined.body, &mut labels);
                    definitions.extend(
                        defined
                            .parameters
                            .iter()
                            .map(|name| entry(name, Kind::Parameter, within, None)),
                    );
                    definitions.extend(
                        labels
                            .into_iter()
                            .map(|name| entry(name, Kind::Label, within, None)),
                    );
                }
                _ => {}
            }
        }
        Names {
            definitions,
            uses: index.uses,
        }
    }
}
