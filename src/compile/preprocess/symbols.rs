//! The table of names, and the values that they stand for.

use super::{Done, Preprocessor, Scope, limit};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic, Fix, nearest},
        source::Span,
    },
    compile::{
        link::{Label, LabelKind},
        program::{LayoutId, displaced},
    },
    syntax::*,
};
use std::{borrow::Cow, rc::Rc};

pub type SymbolId = usize;

pub enum Definition {
    Const(Expr),
    Record(Vec<(Name, TypeSpec)>),
    Var(TypeSpec, Option<Place>),
    Macro(Macro),
    JumpTable(Vec<Name>),
    /// In the program area, and in the eeprom area.
    Label(std::cell::Cell<[Option<LabelId>; 2]>),
}

#[derive(Clone, Default)]
pub enum Progress {
    #[default]
    Waiting,
    Working,
    Failed,
    Done(Value),
}

pub struct Entry {
    pub name: Name,
    pub scope: Rc<Scope>,
    pub area: Area,
    pub definition: Rc<Definition>,
    /// Its value, which for a variable is the layout. A variable's place follows as a second value.
    pub progress: [Progress; 2],
}

/// A place that a name gave, and how far it reaches.
#[derive(Clone, Debug)]
pub struct Bound {
    pub name: Rc<str>,
    pub span: Span,
    /// Unless an offset has moved away from its start.
    pub layout: Option<LayoutId>,
    /// The bytes to the end of the name, and to the end of the whole variable. Not known behind a run-time offset.
    pub room: Option<(u32, u32)>,
}

#[derive(Clone, Debug)]
pub struct Spot {
    pub place: Place,
    pub bound: Option<Bound>,
}

#[derive(Clone, Debug)]
pub enum Value {
    Integer(i64),
    Number(Number),
    /// As the terminal's bytes.
    Text(Constant),
    Spot(Spot),
    Join(Vec<Piece>),
    Label(LabelId),
    Target(Target),
    Ring(RingRef),
    Device(Device),
    /// A record, or one of its members with its offset.
    Layout(LayoutId, Option<u32>),
}

impl Value {
    pub fn describe(&self) -> &'static str {
        match self {
            Self::Integer(_) => "a number",
            Self::Number(number) if number.constant().is_some() => "a number",
            Self::Number(_) => "a number that is known only at run time",
            Self::Text(_) => "a text",
            Self::Spot(Spot { bound: Some(_), .. }) => "a variable",
            Self::Spot(_) => "a field",
            Self::Join(_) => "a join",
            Self::Label(_) | Self::Target(_) => "a label",
            Self::Ring(_) => "a ring buffer",
            Self::Device(_) => "an input device",
            Self::Layout(..) => "a record",
        }
    }
}

/// Which of a variable's two values is wanted.
#[derive(Clone, Copy, PartialEq)]
pub enum Want {
    Layout,
    Place,
}

impl Preprocessor<'_, '_> {
    pub fn add_symbol(&mut self, name: Name, definition: Definition) -> SymbolId {
        let (scope, area) = (Rc::clone(&self.scope), self.area);
        self.symbols.push(Entry {
            name,
            scope,
            area,
            definition: Rc::new(definition),
            progress: Default::default(),
        });
        self.symbols.len() - 1
    }

    pub fn new_label(&mut self, kind: LabelKind, span: Span) -> LabelId {
        self.object.labels.push(Label {
            kind,
            area: self.area,
            module: self.scope.module,
            span,
            chain: self.scope.chain.clone(),
            exported: false,
            constant: None,
        });
        LabelId(self.object.labels.len() as u32 - 1)
    }

    /// The area whose labels a statement here can reach.
    pub fn label_area(&self) -> Area {
        if self.area == Area::Eeprom {
            Area::Eeprom
        } else {
            Area::Program
        }
    }

    pub fn find(&self, name: &str) -> Option<SymbolId> {
        [
            &self.given,
            &self.private[self.scope.module],
            &self.exported,
        ]
        .iter()
        .find_map(|names| names.get(name).copied())
    }

    pub fn lookup(&mut self, name: &Name) -> Done<SymbolId> {
        let id = self
            .find(&name.text)
            .ok_or_else(|| Some(self.unknown(name)))?;
        self.note_use(name, id);
        Ok(id)
    }

    /// Each suggestion reads all the names, so only the first errors get one.
    fn suggests(&self) -> bool {
        self.found.len() < 100 && !self.tentative
    }

    fn unknown(&self, name: &Name) -> Diagnostic {
        let text = &*name.text;
        let found = Diagnostic::error(
            Code::UnknownName,
            name.span,
            format!("`{text}` is not defined"),
        );
        if let Some(&elsewhere) = self.private.iter().find_map(|names| names.get(text)) {
            let entry = &self.symbols[elsewhere];
            let is_macro = matches!(*entry.definition, Definition::Macro(_));
            let help = if is_macro {
                "put the macro in a file that both modules include".into()
            } else {
                format!("add `.export {text}` to that module")
            };
            return found
                .related(entry.name.span, "it is private to another module")
                .help(help);
        }
        let tables = [
            &self.given,
            &self.private[self.scope.module],
            &self.exported,
        ];
        let visible = tables
            .into_iter()
            .flat_map(|names| names.keys())
            .chain(self.scope.locals.keys());
        match self
            .suggests()
            .then(|| nearest(text, visible.map(|name| &**name)))
            .flatten()
        {
            Some(meant) => found.help(format!("did you mean `{meant}`?")).fix(Fix {
                title: format!("Change to `{meant}`"),
                edits: vec![(name.span, meant.into())],
                is_safe: false,
            }),
            None if self.pending.reading => found.help(format!(
                "`.if` sees only the names above it; `defined({text})` tests for one"
            )),
            None => found,
        }
    }

    /// Runs one step of an evaluation that may call itself.
    pub fn deeper<T>(&mut self, work: impl FnOnce(&mut Self) -> Done<T>) -> Done<T> {
        if self.depth == limit::EVALUATION_DEPTH {
            let message = format!(
                "more than {} definitions and brackets wait for each other here",
                limit::EVALUATION_DEPTH
            );
            return Err(Some(
                self.error(Code::Limit, message)
                    .help("define each constant above those that use it"),
            ));
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }

    /// The value of a definition, worked out once.
    pub fn resolve(&mut self, id: SymbolId, want: Want) -> Done<Value> {
        let entry = &mut self.symbols[id];
        let slot =
            usize::from(want == Want::Place && matches!(*entry.definition, Definition::Var(..)));
        let (span, definition) = (entry.name.span, Rc::clone(&entry.definition));
        match &entry.progress[slot] {
            Progress::Done(value) => return Ok(value.clone()),
            Progress::Failed => return Err(None),
            Progress::Working => {
                let message = format!("`{}` is defined in terms of itself", entry.name.text);
                return Err(Some(
                    self.error(Code::Cycle, message)
                        .related(span, "its definition starts here"),
                ));
            }
            Progress::Waiting => entry.progress[slot] = Progress::Working,
        }
        let scope = Rc::clone(&entry.scope);
        let area = std::mem::replace(&mut self.area, entry.area);
        let value = self.at(&scope, span, |this| {
            let value = this.deeper(|this| match &*definition {
                Definition::Const(value) => this.evaluate(value),
                Definition::Record(members) => this
                    .record_layout(members)
                    .map(|layout| Value::Layout(layout, None)),
                Definition::Var(layout, _) if slot == 0 => this
                    .layout(layout)
                    .map(|layout| Value::Layout(layout, None)),
                Definition::Var(_, place) => this.variable_at(id, place.as_ref()).map(Value::Spot),
                Definition::JumpTable(labels) => this.jump_table(labels).map(Value::Label),
                Definition::Macro(_) | Definition::Label(_) => Err(None),
            });
            if this.tentative {
                value
            } else {
                this.attempt(|_| value).ok_or(None)
            }
        });
        self.area = area;
        self.symbols[id].progress[slot] = match &value {
            Ok(value) => Progress::Done(value.clone()),
            Err(_) if self.tentative => Progress::Waiting,
            Err(_) => Progress::Failed,
        };
        value
    }

    /// Reports the faults of definitions that nothing uses, too.
    pub fn resolve_definitions(&mut self) {
        for id in 0..self.symbols.len() {
            let _reported = self.resolve(id, Want::Layout);
        }
    }

    pub fn named(&mut self, name: &Name, want: Want) -> Done<Value> {
        if let Some(value) = self.scope.locals.get(&name.text) {
            return Ok(value.clone());
        }
        let id = self.lookup(name)?;
        let entry = &self.symbols[id];
        let misuse = |what: String| {
            Some(
                Diagnostic::error(Code::WrongKind, name.span, what)
                    .related(entry.name.span, "it is defined here"),
            )
        };
        match &*entry.definition {
            Definition::Macro(_) => Err(misuse(format!("`{}` is a macro, and can only be called", name.text))),
            Definition::Label(areas) => {
                areas.get()[usize::from(self.area == Area::Eeprom)].map(Value::Label).ok_or_else(|| {
                    misuse(format!(
                        "`{}` is a label of the other area: the eeprom area and the program are never loaded together",
                        name.text
                    ))
                })
            }
            _ => self.resolve(id, want),
        }
    }

    /// A name with its members and indices.
    pub fn follow(&mut self, reference: &Reference, want: Want) -> Done<Value> {
        let mut value = self.named(&reference.name, want)?;
        let mut path = Cow::from(&*reference.name.text);
        for selector in &reference.path {
            let layout = match &value {
                Value::Layout(layout, _)
                | Value::Spot(Spot {
                    bound:
                        Some(Bound {
                            layout: Some(layout),
                            ..
                        }),
                    ..
                }) => *layout,
                other => {
                    let message = format!(
                        "`{path}` is {}, which has no members or entries",
                        other.describe()
                    );
                    return Err(Some(Diagnostic::error(
                        Code::WrongKind,
                        reference.span,
                        message,
                    )));
                }
            };
            let (step, written, span) = match selector {
                Selector::Member(member) => {
                    self.note_member_use(layout, member);
                    (
                        self.layouts.member(layout, &path, &member.text),
                        format!(".{}", member.text),
                        member.span,
                    )
                }
                Selector::Index(index) => {
                    let index = self.integer(index)?;
                    (
                        self.layouts.element(layout, &path, index),
                        format!("[{index}]"),
                        reference.span,
                    )
                }
            };
            let (offset, inner) = step.map_err(|bad| {
                let found = Diagnostic::error(Code::OutsideName, span, bad.to_string());
                if self.suggests() {
                    found.maybe_help(bad.help(&self.layouts))
                } else {
                    found
                }
            })?;
            path.to_mut().push_str(&written);
            value = match value {
                Value::Spot(Spot {
                    place,
                    bound: Some(bound),
                }) => {
                    let room = bound
                        .room
                        .map(|(_, outer)| (self.layouts.size(inner), outer - offset));
                    Value::Spot(Spot {
                        place: displaced(&place, &offset.into()),
                        bound: Some(Bound {
                            layout: Some(inner),
                            room,
                            ..bound
                        }),
                    })
                }
                Value::Layout(_, before) => {
                    Value::Layout(inner, Some(before.unwrap_or(0) + offset))
                }
                other => other,
            };
        }
        if let Value::Spot(Spot {
            bound: Some(bound), ..
        }) = &mut value
        {
            bound.span = reference.span;
            if !reference.path.is_empty() {
                bound.name = path.into();
            }
        }
        Ok(value)
    }

    fn jump_table(&mut self, names: &[Name]) -> Done<LabelId> {
        let mut labels = Vec::new();
        for name in names {
            let found = self
                .find(&name.text)
                .filter(|&id| matches!(*self.symbols[id].definition, Definition::JumpTable(_)));
            let (Value::Label(label), None) = (self.named(name, Want::Layout)?, found) else {
                return Err(Some(Diagnostic::error(
                    Code::WrongKind,
                    name.span,
                    format!("`{}` is no label", name.text),
                )));
            };
            if let Some(other) = self.pending.in_tables.insert(label, name.span) {
                let found = Diagnostic::error(
                    Code::LabelClash,
                    name.span,
                    format!("`{}` has a place in a jump table already", name.text),
                );
                return Err(Some(
                    found
                        .related(other, "its other place")
                        .help("put a second label beside it, and use that here"),
                ));
            }
            labels.push(label);
        }
        let exported = self.exported.get(self.library.sources.text(self.span));
        if exported.is_some_and(|&id| self.symbols[id].name.span == self.span) {
            labels
                .iter()
                .for_each(|label| self.object.labels[label.0 as usize].exported = true);
        }
        let first = labels.first().copied().ok_or(None)?;
        self.object.jump_tables.push((self.span, labels));
        Ok(first)
    }
}
