//! The second pass: the layouts of records and variables, and their places in TF.

use super::{
    Done, Preprocessor,
    collect::defined_twice,
    limit,
    symbols::{Bound, Definition, Progress, Spot, SymbolId, Value, Want},
};
use crate::{
    base::diagnostic::{Code, Diagnostic},
    compile::program::{LayoutId, LayoutKind, Member, Variable, displaced},
    syntax::*,
    terminal::{Field, Target},
};
use std::{collections::HashMap, ops::Range, rc::Rc};

/// A variable's bytes in TF.
struct Extent {
    id: SymbolId,
    bytes: Range<u64>,
}

impl Preprocessor<'_, '_> {
    pub fn is_variable(&self, name: &Name) -> bool {
        self.find(&name.text)
            .is_some_and(|id| matches!(*self.symbols[id].definition, Definition::Var(..)))
    }

    fn positive(&self, size: i64, what: &str) -> Done<u32> {
        let size = u32::try_from(size)
            .ok()
            .filter(|&size| size > 0)
            .ok_or(size);
        size.map_err(|size| {
            Some(self.error(
                Code::BadSize,
                format!("{what} is {size}, but must be from 1 to {}", u32::MAX),
            ))
        })
    }

    pub fn layout(&mut self, spec: &TypeSpec) -> Done<LayoutId> {
        // `person[3]` reads as a name with an index, but here the index is a count.
        let mut counts = Vec::new();
        let element = match &spec.element {
            Expr::Name(reference)
                if reference
                    .path
                    .iter()
                    .all(|selector| matches!(selector, Selector::Index(_))) =>
            {
                counts.extend(reference.path.iter().filter_map(|selector| match selector {
                    Selector::Index(count) => Some(count),
                    Selector::Member(_) => None,
                }));
                match self.named(&reference.name, Want::Layout)? {
                    Value::Layout(layout, _) if !self.is_variable(&reference.name) => Ok(layout),
                    _ => Err(self.integer(&Expr::Name(Box::new(Reference {
                        path: Vec::new(),
                        ..(**reference).clone()
                    })))?),
                }
            }
            size => Err(self.integer(size)?),
        };
        let mut layout = match element {
            Ok(_) if spec.kind.is_some() || spec.constant.is_some() => {
                let found = self.error(Code::BadLayout, "a record takes no kind and no constant");
                return Err(Some(found.help("give them to its members")));
            }
            Ok(record) => record,
            Err(bytes) => {
                let size = self.positive(bytes, "the size")?;
                let scalar = self.scalar(spec, size)?;
                self.layouts.add(size, LayoutKind::Scalar(scalar))
            }
        };
        for count in counts.into_iter().chain(&spec.counts) {
            let count = self
                .integer(count)
                .and_then(|count| self.positive(count, "the count"))?;
            let size = self.positive(
                i64::from(self.layouts.size(layout)).saturating_mul(count.into()),
                "the size",
            )?;
            layout = self.layouts.add(
                size,
                LayoutKind::Array {
                    element: layout,
                    count,
                },
            );
        }
        Ok(layout)
    }

    pub fn record_layout(&mut self, specs: &[(Name, TypeSpec)]) -> Done<LayoutId> {
        if specs.len() > limit::MEMBERS {
            let found = self.error(
                Code::Limit,
                format!("this record has more than {} members", limit::MEMBERS),
            );
            return Err(Some(
                found.help("group them into tables, or into records of their own"),
            ));
        }
        let (mut members, mut seen, mut size) = (Vec::new(), HashMap::new(), 0);
        for (name, spec) in specs {
            if let Some(first) = seen.insert(&name.text, name.span) {
                return Err(Some(defined_twice(name, first)));
            }
            let layout = self.at(&Rc::clone(&self.scope), name.span, |this| this.layout(spec))?;
            members.push(Member {
                name: name.text.to_string(),
                offset: size,
                layout,
            });
            size = self.positive(
                i64::from(size) + i64::from(self.layouts.size(layout)),
                "the size",
            )?;
        }
        let size = self.positive(size.into(), "the size of this record")?;
        let record = self.layouts.add(size, LayoutKind::Record(members));
        specs
            .iter()
            .for_each(|(name, _)| self.note_member(record, name));
        Ok(record)
    }

    fn variable_layout(&mut self, id: SymbolId) -> Done<(LayoutId, u32)> {
        match self.resolve(id, Want::Layout)? {
            Value::Layout(layout, _) => Ok((layout, self.layouts.size(layout))),
            _ => Err(None),
        }
    }

    fn variable(&mut self, id: SymbolId, place: Place) -> Done<Spot> {
        let ((layout, size), name) = (self.variable_layout(id)?, &self.symbols[id].name);
        let bound = Bound {
            name: (*name.text).into(),
            span: name.span,
            layout: Some(layout),
            room: Some((size, size)),
        };
        Ok(Spot {
            place,
            bound: Some(bound),
        })
    }

    /// A variable with `at`. The others have been given their places by the time that a statement asks.
    pub fn variable_at(&mut self, id: SymbolId, place: Option<&Place>) -> Done<Spot> {
        let place = place.ok_or_else(|| {
            self.error(
                Code::NotConstant,
                "this variable has no place yet where it is used",
            )
        })?;
        let (size, spot) = (self.variable_layout(id)?.1, self.spot(place)?);
        self.check_length(&spot.place)?;
        let field_room = || {
            let longest = match spot.place.field()? {
                Field::SearchOffset => Field::SEARCH_OFFSET_LENGTHS[1],
                Field::Display => Field::Display.length(0)?,
                reader if reader.is_reader() => Field::READER_LENGTHS[1],
                field => field.length(spot.place.constant_index()?)?,
            };
            Some((longest as u32).saturating_sub(spot.place.constant_offset()?))
        };
        let room = spot
            .bound
            .as_ref()
            .and_then(|bound| bound.room)
            .map(|room| room.1)
            .or_else(field_room);
        if let Some(room) = room.filter(|&room| size > room) {
            let within = spot
                .bound
                .map_or(spot.place.to_string(), |bound| format!("`{}`", bound.name));
            let message = format!(
                "`{}` has {size} bytes, but only {room} are left at {within}",
                self.symbols[id].name.text
            );
            return Err(Some(
                self.error(Code::OutsideName, message)
                    .help("make it smaller, or move it"),
            ));
        }
        self.variable(id, spot.place)
    }

    pub fn place_variables(&mut self) {
        let (mut pinned, mut free, mut all) = (Vec::new(), Vec::new(), Vec::new());
        for id in 0..self.symbols.len() {
            let definition = Rc::clone(&self.symbols[id].definition);
            let Definition::Var(_, place) = &*definition else {
                continue;
            };
            let Ok((layout, size)) = self.variable_layout(id) else {
                continue;
            };
            all.push((id, layout));
            match place {
                None => free.push((id, u64::from(size))),
                Some(Place {
                    base: Base::Plain(Field::Table),
                    ..
                }) => {
                    // An offset that reads a variable fails here, since that has no place yet. It pins nothing.
                    self.tentative = true;
                    if let Ok(Value::Spot(spot)) = self.resolve(id, Want::Place) {
                        let start = spot.place.constant_offset().map(u64::from);
                        pinned.extend(start.map(|start| Extent {
                            id,
                            bytes: start..start + u64::from(size),
                        }));
                    }
                    self.tentative = false;
                }
                Some(_) => {}
            }
        }
        pinned.sort_by_key(|extent| extent.bytes.start);
        self.warn_of_overlaps(&pinned);
        let mut placed = fill_gaps(&free, &pinned);
        for Extent { id, bytes } in &placed {
            let start = Place {
                base: Base::Plain(Field::Table),
                offset: None,
            };
            let spot = self.variable(
                *id,
                displaced(&start, &(bytes.start.min(u32::MAX.into()) as u32).into()),
            );
            self.symbols[*id].progress[1] =
                spot.map_or(Progress::Failed, |spot| Progress::Done(Value::Spot(spot)));
        }
        placed.extend(pinned);
        self.check_table_size(placed);
        for (id, layout) in all {
            if let Ok(Value::Spot(Spot { place, .. })) = self.resolve(id, Want::Place) {
                let name = &self.symbols[id].name;
                self.variable_ids.push(id);
                self.variables.push(Variable {
                    name: name.text.to_string(),
                    module: self.object.modules[self.symbols[id].scope.module].clone(),
                    place,
                    is_pinned: matches!(*self.symbols[id].definition, Definition::Var(_, Some(_))),
                    layout,
                    span: name.span,
                });
            }
        }
    }

    fn report_at(&mut self, id: SymbolId, found: Diagnostic) {
        self.at(&Rc::clone(&self.symbols[id].scope), found.span, |this| {
            this.report(Some(found))
        });
    }

    fn describe(&self, extent: &Extent) -> String {
        format!(
            "`{}` (TF+{} to TF+{})",
            self.symbols[extent.id].name.text,
            extent.bytes.start,
            extent.bytes.end - 1
        )
    }

    fn warn_of_overlaps(&mut self, pinned: &[Extent]) {
        let mut furthest: Option<&Extent> = None;
        for extent in pinned {
            let span = self.symbols[extent.id].name.span;
            // Each module that includes a pinned variable has its own name for the same bytes.
            if let Some(other) = furthest.filter(|other| {
                extent.bytes.start < other.bytes.end && self.symbols[other.id].name.span != span
            }) {
                let message = format!(
                    "{} overlaps {}",
                    self.describe(extent),
                    self.describe(other)
                );
                let other = &self.symbols[other.id].name;
                let help = format!(
                    "move one, or leave out its `at`; to share the bytes on purpose, write `at {}`",
                    other.text
                );
                let found = Diagnostic::warning(Code::OVERLAPPING_VARIABLES, span, message)
                    .related(other.span, "the other variable")
                    .help(help);
                self.report_at(extent.id, found);
            }
            furthest = furthest
                .filter(|other| other.bytes.end >= extent.bytes.end)
                .or(Some(extent));
        }
    }

    fn check_table_size(&mut self, mut extents: Vec<Extent>) {
        extents.sort_by_key(|extent| extent.bytes.end);
        let size = self.settings.target.table_bytes() as u64;
        let (fitting, beyond) =
            extents.split_at(extents.partition_point(|extent| extent.bytes.end <= size));
        let (Some(first), Some(last)) = (beyond.first(), beyond.last()) else {
            return;
        };
        let needed = last
            .bytes
            .end
            .div_ceil(1024)
            .next_multiple_of(Target::MEMORY_STEP.into());
        let message = format!(
            "{} does not fit into TF, which has {size} bytes",
            self.describe(first)
        );
        let mut found = Diagnostic::error(Code::TfOverflow, self.symbols[first.id].name.span, message)
            .help(format!("set `tf = \"{needed}k\"` under [target] in tclc.toml, or pass --tf {needed}k, and set the terminal to match"));
        if let Some(largest) = fitting
            .iter()
            .max_by_key(|extent| extent.bytes.end - extent.bytes.start)
        {
            found = found.related(
                self.symbols[largest.id].name.span,
                format!("the largest before it is {}", self.describe(largest)),
            );
        }
        self.report_at(first.id, found);
    }
}

/// Gives each variable the next free bytes, in order, around the pinned ones, which are sorted by their start.
fn fill_gaps(free: &[(SymbolId, u64)], pinned: &[Extent]) -> Vec<Extent> {
    let (mut next, mut pinned) = (0, pinned.iter().peekable());
    let place = |&(id, size): &(SymbolId, u64)| {
        while let Some(extent) = pinned.next_if(|extent| extent.bytes.start < next + size) {
            next = next.max(extent.bytes.end);
        }
        next += size;
        Extent {
            id,
            bytes: next - size..next,
        }
    };
    free.iter().map(place).collect()
}
