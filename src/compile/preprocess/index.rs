//! Where each name is defined and used, for editors and cross-references.

use super::{
    collect::defined_labels,
    evaluator::Evaluator,
    symbols::{Declared, Progress, SymbolEntry},
    value::Value,
};
use crate::{
    base::source::Span,
    compile::program::{Definition, LayoutId, Layouts, NameKind, Names},
    syntax::{Item, Name, Node},
};
use std::collections::HashMap;

#[derive(Default)]
pub struct Uses {
    /// Each with the place of its definition.
    all: Vec<(Span, Span)>,
    members: HashMap<(u32, Box<str>), Span>,
}

impl Uses {
    pub fn add(&mut self, place: Span, definition: Span) {
        self.all.push((place, definition));
    }

    pub fn define_member(&mut self, record: LayoutId, name: &Name) {
        self.members
            .insert((record.0, name.text.clone()), name.span);
    }

    pub fn add_member(&mut self, record: LayoutId, name: &Name) {
        if let Some(&member) = self.members.get(&(record.0, name.text.clone())) {
            self.add(name.span, member);
        }
    }
}

fn definition(
    name: &Name,
    kind: NameKind,
    within: Option<Span>,
    value: Option<String>,
) -> Definition {
    Definition {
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
            Item::Choose(branches) => {
                for branch in branches {
                    own_labels(&branch.body, labels);
                }
            }
            _ => {}
        }
    }
}

fn summary(value: &Value, layouts: &Layouts) -> Option<String> {
    match value {
        Value::Integer(value) => Some(value.to_string()),
        Value::Text(text) => Some(text.to_string()),
        Value::Layout(layout, _) => Some(format!("size {}", layouts.size(*layout))),
        Value::Picture(picture) => Some(format!("{} by {} pixels", picture.width, picture.height)),
        Value::Translated(text) => {
            let each = text.languages.all.iter().zip(&text.translations);
            let each = each.map(|((language, _), text)| format!("{} {text}", language.text));
            Some(each.collect::<Vec<_>>().join(", "))
        }
        _ => None,
    }
}

/// Adds a symbol, and the members, parameters and labels that it holds.
fn add_definitions(symbol: &SymbolEntry, layouts: &Layouts, all: &mut Vec<Definition>) {
    let value = match &symbol.value {
        Progress::Known(value) => Some(value),
        _ => None,
    };
    let kind = match *symbol.declared {
        Declared::Const(_) | Declared::Picture(..) | Declared::Text(_) => NameKind::Constant,
        Declared::Record(_) => NameKind::Record,
        Declared::Var(..) => NameKind::Variable,
        Declared::Macro(_) => NameKind::Macro,
        Declared::JumpTable(_) => NameKind::JumpTable,
        Declared::Label(_) => NameKind::Label,
    };
    let shown = value.and_then(|value| summary(value, layouts));
    all.push(definition(&symbol.name, kind, None, shown));
    match &*symbol.declared {
        Declared::Record(members) => {
            let layout = value.and_then(Value::layout);
            let placed = layout.map_or(&[][..], |layout| layouts.members(layout));
            for (nth, (name, _)) in members.iter().enumerate() {
                let shown = placed
                    .get(nth)
                    .map(|it| format!("offset {}, size {}", it.offset, layouts.size(it.layout)));
                all.push(definition(name, NameKind::Member, None, shown));
            }
        }
        Declared::Macro(defined) => {
            let (within, mut labels) = (Some(defined.extent), Vec::new());
            own_labels(&defined.body, &mut labels);
            for name in &defined.parameters {
                all.push(definition(name, NameKind::Parameter, within, None));
            }
            for name in labels {
                all.push(definition(name, NameKind::Label, within, None));
            }
        }
        _ => {}
    }
}

/// There are none unless the build was asked for them.
pub fn names(eval: &mut Evaluator) -> Names {
    let Some(uses) = eval.symbols.uses.take() else {
        return Names::default();
    };
    let mut definitions = Vec::new();
    for symbol in &eval.symbols.entries {
        add_definitions(symbol, &eval.layouts, &mut definitions);
    }
    Names {
        definitions,
        uses: uses.all,
    }
}
