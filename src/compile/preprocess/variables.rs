//! The second pass: gives each variable its place in TF.

use super::{
    evaluator::{Aspect, Evaluator},
    symbols::{Declared, Progress, SymbolId},
    value::Value,
};
use crate::{
    base::diagnostic::{Code, Diagnostic},
    compile::program::{LayoutId, Variable, displaced},
    syntax::{Base, Name, Place},
    terminal::{Field, Target},
};
use std::{collections::BTreeMap, ops::Range};

/// A variable's bytes in TF.
struct Extent {
    id: SymbolId,
    bytes: Range<u64>,
}

impl Extent {
    fn size(&self) -> u64 {
        self.bytes.end - self.bytes.start
    }
}

struct Placer<'e, 'a, 'f> {
    eval: &'e mut Evaluator<'a, 'f>,
    /// Of each variable that has one.
    layouts: BTreeMap<SymbolId, LayoutId>,
}

/// The variables without a fault, in the order of their declaration.
pub fn place(eval: &mut Evaluator, modules: &[String]) -> BTreeMap<SymbolId, Variable> {
    let mut layouts = BTreeMap::new();
    for id in 0..eval.symbols.entries.len() {
        if matches!(eval.symbols.declared(id), Declared::Var(..))
            && let Ok(layout) = eval.variable_layout(id)
        {
            layouts.insert(id, layout);
        }
    }
    let mut placer = Placer { eval, layouts };
    let pinned = placer.pinned_in_tf();
    placer.warn_of_overlaps(&pinned);
    let mut extents = placer.fill_gaps(&pinned);
    extents.extend(pinned);
    placer.check_size_of_tf(extents);
    placer.finish(modules)
}

impl Placer<'_, '_, '_> {
    /// Sorted by their start.
    fn pinned_in_tf(&mut self) -> Vec<Extent> {
        let mut pinned = Vec::new();
        for (&id, &layout) in &self.layouts {
            let Declared::Var(_, Some(place)) = self.eval.symbols.declared(id) else {
                continue;
            };
            // An offset that reads a variable fails here, since that has no place yet. It pins nothing.
            if place.field() == Some(Field::Table)
                && let Some(Value::Spot(spot)) = self
                    .eval
                    .tentatively(|eval| eval.resolve(id, Aspect::Place))
                && let Some(start) = spot.place.constant_offset()
            {
                let (start, size) = (u64::from(start), u64::from(self.eval.layouts.size(layout)));
                pinned.push(Extent {
                    id,
                    bytes: start..start + size,
                });
            }
        }
        pinned.sort_by_key(|extent| extent.bytes.start);
        pinned
    }

    /// Gives each of the others the next free bytes, in order, around the pinned ones.
    fn fill_gaps(&mut self, pinned: &[Extent]) -> Vec<Extent> {
        let start_of_tf = Place {
            base: Base::Plain(Field::Table),
            offset: None,
        };
        let (mut placed, mut next, mut pinned) = (Vec::new(), 0, pinned.iter().peekable());
        for (&id, &layout) in &self.layouts {
            if !matches!(self.eval.symbols.declared(id), Declared::Var(_, None)) {
                continue;
            }
            let size = u64::from(self.eval.layouts.size(layout));
            while let Some(extent) = pinned.next_if(|extent| extent.bytes.start < next + size) {
                next = next.max(extent.bytes.end);
            }
            let offset = u32::try_from(next).unwrap_or(u32::MAX);
            let spot = self
                .eval
                .variable_at(id, layout, displaced(&start_of_tf, &offset.into()));
            self.eval.symbols.entries[id].place = Progress::Known(Value::Spot(spot));
            placed.push(Extent {
                id,
                bytes: next..next + size,
            });
            next += size;
        }
        placed
    }

    fn finish(self, modules: &[String]) -> BTreeMap<SymbolId, Variable> {
        let mut variables = BTreeMap::new();
        for (id, layout) in self.layouts {
            let Ok(Value::Spot(spot)) = self.eval.resolve(id, Aspect::Place) else {
                continue;
            };
            let entry = &self.eval.symbols.entries[id];
            let variable = Variable {
                name: entry.name.text.to_string(),
                module: modules[entry.site.scope.module].clone(),
                place: spot.place,
                is_pinned: matches!(*entry.declared, Declared::Var(_, Some(_))),
                layout,
                span: entry.name.span,
            };
            variables.insert(id, variable);
        }
        variables
    }

    fn name(&self, extent: &Extent) -> &Name {
        &self.eval.symbols.entries[extent.id].name
    }

    fn describe(&self, extent: &Extent) -> String {
        let (first, last) = (extent.bytes.start, extent.bytes.end - 1);
        format!("`{}` (TF+{first} to TF+{last})", self.name(extent).text)
    }

    fn report(&mut self, extent: &Extent, found: Diagnostic) {
        let chain = &self.eval.symbols.entries[extent.id].site.scope.chain;
        self.eval.findings.add(found, chain);
    }

    fn warn_of_overlaps(&mut self, pinned: &[Extent]) {
        let Some((mut furthest, others)) = pinned.split_first() else {
            return;
        };
        for extent in others {
            let (name, other) = (self.name(extent), self.name(furthest));
            // Each module that includes a pinned variable has its own name for the same bytes.
            if extent.bytes.start < furthest.bytes.end && name.span != other.span {
                let message = format!(
                    "{} overlaps {}",
                    self.describe(extent),
                    self.describe(furthest)
                );
                let help = format!(
                    "move one, or leave out its `at`; to share the bytes on purpose, write `at {}`",
                    other.text
                );
                let found = Diagnostic::warning(Code::OVERLAPPING_VARIABLES, name.span, message)
                    .related(other.span, "the other variable")
                    .help(help);
                self.report(extent, found);
            }
            if extent.bytes.end > furthest.bytes.end {
                furthest = extent;
            }
        }
    }

    fn check_size_of_tf(&mut self, mut extents: Vec<Extent>) {
        extents.sort_by_key(|extent| extent.bytes.end);
        let size = self.eval.options.target.table_bytes() as u64;
        let (fitting, beyond) =
            extents.split_at(extents.partition_point(|it| it.bytes.end <= size));
        let (Some(first), Some(last)) = (beyond.first(), beyond.last()) else {
            return;
        };
        let needed = last.bytes.end.div_ceil(1024);
        let needed = needed.next_multiple_of(Target::MEMORY_STEP.into());
        let message = format!(
            "{} does not fit into TF, which has {size} bytes",
            self.describe(first)
        );
        let help = format!(
            "set `tf = \"{needed}k\"` under [target] in tclc.toml, or pass --tf {needed}k, and set the terminal to match"
        );
        let mut found =
            Diagnostic::error(Code::TfOverflow, self.name(first).span, message).help(help);
        if let Some(largest) = fitting.iter().max_by_key(|extent| extent.size()) {
            let note = format!("the largest before it is {}", self.describe(largest));
            found = found.related(self.name(largest).span, note);
        }
        self.report(first, found);
    }
}
