//! From a name to its value, which is worked out when it is first asked for.

use super::{Evaluator, Phase};
use crate::{
    base::diagnostic::{Code, Diagnostic, Fix, nearest},
    compile::{
        preprocess::{
            BuildError, Checked, limit,
            symbols::{Declared, Progress, SymbolId},
            value::{Spot, Value},
        },
        program::{LayoutId, displaced},
    },
    syntax::*,
};
use std::{borrow::Cow, rc::Rc};

/// Which of a variable's two values is wanted.
#[derive(Clone, Copy, PartialEq)]
pub enum Aspect {
    Layout,
    Place,
}

impl Evaluator<'_, '_> {
    pub fn find(&self, name: &str) -> Option<SymbolId> {
        self.symbols.find(self.site.scope.module, name)
    }

    pub fn lookup(&mut self, name: &Name) -> Checked<SymbolId> {
        let id = self.find(&name.text).ok_or_else(|| self.unknown(name))?;
        self.symbols.note_use(name, id);
        Ok(id)
    }

    pub fn is_variable(&self, name: &Name) -> bool {
        self.find(&name.text)
            .is_some_and(|id| matches!(self.symbols.declared(id), Declared::Var(..)))
    }

    /// Each suggestion reads all the names, so only the first errors get one.
    fn suggests(&self) -> bool {
        self.findings.all.len() < 100 && !self.is_tentative
    }

    fn unknown(&self, name: &Name) -> Diagnostic {
        let text = &*name.text;
        let found = Diagnostic::error(
            Code::UnknownName,
            name.span,
            format!("`{text}` is not defined"),
        );
        if let Some(elsewhere) = self.symbols.in_any_module(text) {
            let entry = &self.symbols.entries[elsewhere];
            let help = match *entry.declared {
                Declared::Macro(_) => "put the macro in a file that both modules include".into(),
                _ => format!("add `.export {text}` to that module"),
            };
            return found
                .related(entry.name.span, "it is private to another module")
                .help(help);
        }
        let scope = &self.site.scope;
        let locals = scope.locals.keys().map(|name| &**name);
        if self.suggests()
            && let Some(meant) =
                nearest(text, self.symbols.visible_names(scope.module).chain(locals))
        {
            return found.help(format!("did you mean `{meant}`?")).fix(Fix {
                title: format!("Change to `{meant}`"),
                edits: vec![(name.span, meant.into())],
                is_safe: false,
            });
        }
        match self.phase {
            Phase::Reading => found.help(format!(
                "`.if` sees only the names above it; `defined({text})` tests for one"
            )),
            _ => found,
        }
    }

    /// Runs one step of an evaluation that may call itself.
    pub fn deeper<T>(&mut self, work: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<T> {
        if self.depth == limit::EVALUATION_DEPTH {
            let message = format!(
                "more than {} definitions and brackets wait for each other here",
                limit::EVALUATION_DEPTH
            );
            let found = self.error(Code::Limit, message);
            return Err(found
                .help("define each constant above those that use it")
                .into());
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }

    fn progress(&mut self, id: SymbolId, aspect: Aspect) -> &mut Progress {
        let entry = &mut self.symbols.entries[id];
        match (aspect, &*entry.declared) {
            (Aspect::Place, Declared::Var(..)) => &mut entry.place,
            _ => &mut entry.value,
        }
    }

    /// The value of a definition, worked out once.
    pub fn resolve(&mut self, id: SymbolId, aspect: Aspect) -> Checked<Value> {
        match self.progress(id, aspect) {
            Progress::Known(value) => return Ok(value.clone()),
            Progress::Failed => return Err(BuildError::Reported),
            Progress::Working => {
                let name = &self.symbols.entries[id].name;
                let message = format!("`{}` is defined in terms of itself", name.text);
                let found = self.error(Code::Cycle, message);
                return Err(found
                    .related(name.span, "its definition starts here")
                    .into());
            }
            waiting @ Progress::Waiting => *waiting = Progress::Working,
        }
        let site = self.symbols.entries[id].site.clone();
        let work = |eval: &mut Self| eval.deeper(|eval| eval.work_out(id, aspect));
        let value = if self.is_tentative {
            self.at(&site, work)
        } else {
            self.attempt_at(&site, work).ok_or(BuildError::Reported)
        };
        *self.progress(id, aspect) = match &value {
            Ok(value) => Progress::Known(value.clone()),
            Err(_) if self.is_tentative => Progress::Waiting,
            Err(_) => Progress::Failed,
        };
        value
    }

    fn work_out(&mut self, id: SymbolId, aspect: Aspect) -> Checked<Value> {
        let declared = Rc::clone(&self.symbols.entries[id].declared);
        Ok(match &*declared {
            Declared::Const(value) => self.evaluate(value)?,
            Declared::Record(members) => Value::Layout(self.record_layout(members)?, None),
            Declared::Var(spec, _) if aspect == Aspect::Layout => {
                Value::Layout(self.layout(spec)?, None)
            }
            Declared::Var(_, place) => Value::Spot(self.pinned_variable(id, place.as_ref())?),
            Declared::JumpTable(labels) => Value::Label(self.jump_table(id, labels)?),
            Declared::Picture(bitmap, spec) => Value::Picture(Rc::new(self.picture(bitmap, spec)?)),
            Declared::Text(spec) => Value::Translated(Rc::new(self.translated(id, spec)?)),
            // Whoever uses one of these as a value is told so by `named`.
            Declared::Macro(_) | Declared::Label(_) => return Err(BuildError::Reported),
        })
    }

    /// Works out the constants so far in their order, so that a long row of them is no deep recursion later.
    ///
    /// Returns where to go on the next time.
    pub fn try_constants_from(&mut self, first: SymbolId) -> SymbolId {
        let end = self.symbols.entries.len();
        for id in first..end {
            if matches!(self.symbols.declared(id), Declared::Const(_)) {
                self.tentatively(|eval| eval.resolve(id, Aspect::Layout));
            }
        }
        end
    }

    /// Reports the faults of definitions that nothing uses, too.
    pub fn resolve_definitions(&mut self) {
        for id in 0..self.symbols.entries.len() {
            let outcome = self.resolve(id, Aspect::Layout);
            self.reported(outcome);
        }
    }

    pub fn named(&mut self, name: &Name, aspect: Aspect) -> Checked<Value> {
        if let Some(value) = self.site.scope.locals.get(&name.text) {
            return Ok(value.clone());
        }
        let id = self.lookup(name)?;
        let what = match self.symbols.declared(id) {
            Declared::Macro(_) => "a macro, and can only be called",
            Declared::Label(areas) => match *areas.get().of(self.site.area) {
                Some(label) => return Ok(Value::Label(label)),
                None => {
                    "a label of the other area: the eeprom area and the program are never loaded together"
                }
            },
            _ => return self.resolve(id, aspect),
        };
        let found = Diagnostic::error(
            Code::WrongKind,
            name.span,
            format!("`{}` is {what}", name.text),
        )
        .related(self.symbols.entries[id].name.span, "it is defined here");
        Err(found.into())
    }

    /// A name with its members and indices.
    pub fn follow(&mut self, reference: &Reference, aspect: Aspect) -> Checked<Value> {
        let mut value = self.named(&reference.name, aspect)?;
        let mut path = Cow::from(&*reference.name.text);
        for selector in &reference.path {
            if let Value::Picture(picture) = &value
                && let Selector::Member(member) = selector
                && let Some(pixels) = picture.measure(&member.text)
            {
                value = Value::Integer(pixels as i64);
                continue;
            }
            let Some(layout) = value.layout() else {
                let what = value.describe();
                let message = format!("`{path}` is {what}, which has no members or entries");
                return Err(Diagnostic::error(Code::WrongKind, reference.span, message).into());
            };
            let (offset, inner) = self.select(layout, selector, path.to_mut(), reference)?;
            match &mut value {
                Value::Spot(Spot {
                    place,
                    bound: Some(bound),
                }) => {
                    *place = displaced(place, &offset.into());
                    bound.layout = Some(inner);
                    if let Some(room) = &mut bound.room {
                        room.in_name = self.layouts.size(inner);
                        room.in_variable -= offset;
                    }
                }
                Value::Layout(layout, before) => {
                    (*layout, *before) = (inner, Some(before.unwrap_or(0) + offset));
                }
                _ => {}
            }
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

    /// The offset and the layout of a member or an entry, which is added to `path`.
    fn select(
        &mut self,
        layout: LayoutId,
        selector: &Selector,
        path: &mut String,
        reference: &Reference,
    ) -> Checked<(u32, LayoutId)> {
        let (step, span) = match selector {
            Selector::Member(member) => {
                if let Some(uses) = &mut self.symbols.uses {
                    uses.add_member(layout, member);
                }
                let step = self.layouts.member(layout, path, &member.text);
                path.extend([".", &member.text]);
                (step, member.span)
            }
            Selector::Index(index) => {
                let index = self.integer(index)?;
                let step = self.layouts.element(layout, path, index);
                *path += &format!("[{index}]");
                (step, reference.span)
            }
        };
        step.map_err(|bad| {
            let found = Diagnostic::error(Code::OutsideName, span, bad.to_string());
            let help = if self.suggests() {
                bad.help(&self.layouts)
            } else {
                None
            };
            found.maybe_help(help).into()
        })
    }

    /// Returns its first label.
    fn jump_table(&mut self, table: SymbolId, names: &[Name]) -> Checked<LabelId> {
        let mut labels = Vec::new();
        for name in names {
            let is_table = self
                .find(&name.text)
                .is_some_and(|id| matches!(self.symbols.declared(id), Declared::JumpTable(_)));
            let label = match self.named(name, Aspect::Layout)? {
                Value::Label(label) if !is_table => label,
                _ => {
                    let message = format!("`{}` is not a label", name.text);
                    return Err(Diagnostic::error(Code::WrongKind, name.span, message).into());
                }
            };
            if let Some(other) = self.labels.in_tables.insert(label, name.span) {
                let message = format!("`{}` has a place in a jump table already", name.text);
                let found = Diagnostic::error(Code::LabelClash, name.span, message)
                    .related(other, "its other place")
                    .help("put a second label beside it, and use that here");
                return Err(found.into());
            }
            if self.symbols.is_exported(table) {
                self.labels.get(label).exported = true;
            }
            labels.push(label);
        }
        // The grammar asks for at least one.
        let first = *labels.first().ok_or(BuildError::Reported)?;
        self.labels.jump_tables.push((self.site.span, labels));
        Ok(first)
    }
}
