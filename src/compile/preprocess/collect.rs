//! The first pass: reads modules and their includes, chooses the branches of `.if`, and notes every name.

use super::{
    Body, Done, Input, Preprocessor, Scope, Sited, limit,
    symbols::{Definition, SymbolId, Want},
};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic, Via},
        source::{FileId, Span},
    },
    compile::{
        link::LabelKind,
        sequence::{Companion, When},
    },
    syntax::*,
};
use std::{
    cell::Cell,
    collections::HashMap,
    path::{Path, PathBuf},
    rc::Rc,
};

#[derive(Default)]
pub struct Pending {
    /// The first pass is under way, so only the names so far are known.
    pub reading: bool,
    /// The files that are being read, the outermost first.
    open: Vec<(FileId, PathBuf)>,
    pub companions: Vec<Companion>,
    needs_pins: bool,
    includes: usize,
    bytes: usize,
    statements: Vec<Sited<Vec<Placed>>>,
    exports: Vec<(Name, Rc<Scope>)>,
    pub tables: Vec<Sited<(SymbolId, Vec<TableOption>)>>,
    pub bookings: Vec<Sited<Vec<Name>>>,
    /// The constants up to here have been tried.
    tried: SymbolId,
    /// The labels that have a place in a jump table.
    pub in_tables: HashMap<LabelId, Span>,
}

/// The names that statements define as labels.
pub fn defined_labels(all: &[Placed]) -> impl Iterator<Item = &Name> {
    all.iter().filter_map(|placed| match &placed.statement {
        Statement::Op(Op::Label(Number::Symbol(symbol)))
            if let Symbol::Name(reference) = &**symbol =>
        {
            Some(&reference.name)
        }
        _ => None,
    })
}

/// Either separator works on every system.
fn written_path(name: &str) -> PathBuf {
    name.replace('\\', "/").into()
}

pub fn defined_twice(name: &Name, first: Span) -> Diagnostic {
    Diagnostic::error(
        Code::DefinedTwice,
        name.span,
        format!("`{}` is defined twice", name.text),
    )
    .related(first, "the first definition")
    .help(if first == name.span {
        "the file is included twice; include it once, or guard it with `.if !defined(...)`"
    } else {
        "rename one of them"
    })
}

impl Preprocessor<'_, '_> {
    pub fn collect(&mut self, inputs: Vec<Input>) -> Vec<Body> {
        self.pending.reading = true;
        for (name, value) in &self.settings.constants {
            let file = self
                .library
                .sources
                .add(format!("the constant {name}"), value.clone());
            if let Some(value) =
                self.attempt(|this| Ok(parse_expression(file, this.library.sources.file(file))?))
            {
                let span = Span::new(file, 0..self.library.sources.file(file).text.len());
                let id = self.add_symbol(
                    Name {
                        text: name.as_str().into(),
                        span,
                    },
                    Definition::Const(value),
                );
                self.given.insert(name.as_str().into(), id);
            }
        }
        let bodies = (0..).zip(inputs).map(|(module, input)| {
            self.pending.needs_pins = matches!(input, Input::Layouts(..));
            match input {
                Input::Records(program) => Body::Records(program),
                Input::Symbolic(file, path) | Input::Layouts(file, path) => {
                    (self.scope, self.area) = (Scope::new(module, None), Area::Program);
                    self.read_file(file, path);
                    for (name, scope) in std::mem::take(&mut self.pending.exports) {
                        self.at(&scope, name.span, |this| {
                            this.attempt(|this| this.export(&name))
                        });
                    }
                    Body::Symbolic(std::mem::take(&mut self.pending.statements))
                }
            }
        });
        let bodies = bodies.collect();
        self.pending.reading = false;
        bodies
    }

    fn read_file(&mut self, file: FileId, path: PathBuf) {
        self.library.sources.file_mut(file).is_symbolic = true;
        let (nodes, errors) = parse_script(file, self.library.sources.file(file));
        errors
            .into_iter()
            .for_each(|found| self.report(Some(found)));
        self.pending.open.push((file, path));
        self.read_nodes(nodes);
        self.pending.open.pop();
    }

    fn read_nodes(&mut self, nodes: Vec<Node>) {
        for Node { span, item } in nodes {
            if self.halted {
                return;
            }
            self.span = span;
            self.attempt(|this| this.read_item(item));
        }
    }

    pub fn sited<T>(&self, item: T) -> Sited<T> {
        Sited {
            item,
            span: self.span,
            area: self.area,
            scope: Rc::clone(&self.scope),
        }
    }

    fn read_item(&mut self, item: Item) -> Done {
        match item {
            Item::Statements(all) => {
                defined_labels(&all)
                    .for_each(|name| _ = self.attempt(|this| this.define_label(name)));
                self.pending.statements.push(self.sited(all));
            }
            // A constant from outside wins.
            Item::Const(name, _) if let Some(&given) = self.given.get(&name.text) => {
                self.note_use(&name, given)
            }
            Item::Const(name, value) => self.define(name, Definition::Const(value))?,
            Item::Record(name, members) => self.define(name, Definition::Record(members))?,
            Item::Var(name, layout, place) => self.define(name, Definition::Var(layout, place))?,
            Item::Table(name, layout, options) => {
                let place = options.iter().find_map(|option| match option {
                    TableOption::At(place) => Some(place.clone()),
                    _ => None,
                });
                self.define(name, Definition::Var(layout, place))?;
                self.pending
                    .tables
                    .push(self.sited((self.symbols.len() - 1, options)));
            }
            Item::Booking(names) => self.pending.bookings.push(self.sited(names)),
            Item::Macro(definition) => {
                self.define(definition.name.clone(), Definition::Macro(definition))?
            }
            Item::JumpTable(name, labels) => self.define(name, Definition::JumpTable(labels))?,
            Item::Export(names) => self
                .pending
                .exports
                .extend(names.into_iter().map(|name| (name, Rc::clone(&self.scope)))),
            Item::Assert(test, message) => self.assertions.push(self.sited((test, message))),
            Item::Area(area) => self.area = area,
            Item::Include(name) => self.include(&name)?,
            Item::First(name) => self.add_companion(When::First, &name),
            Item::Then(name) => self.add_companion(When::Then, &name),
            Item::Choose(mut branches) => {
                self.try_constants();
                if let Some(chosen) = self.choose(&branches)? {
                    self.read_nodes(branches.swap_remove(chosen).body);
                }
            }
        }
        Ok(())
    }

    /// Works out the constants so far in their order, so that a long row of them is no deep recursion later.
    fn try_constants(&mut self) {
        self.tentative = true;
        for id in std::mem::replace(&mut self.pending.tried, self.symbols.len())..self.symbols.len()
        {
            if matches!(*self.symbols[id].definition, Definition::Const(_)) {
                let _tried_again_later = self.resolve(id, Want::Layout);
            }
        }
        self.tentative = false;
    }

    /// The first branch whose condition holds.
    pub fn choose(&mut self, branches: &[Branch]) -> Done<Option<usize>> {
        for (index, branch) in branches.iter().enumerate() {
            self.span = branch.span;
            if branch
                .condition
                .as_ref()
                .map_or(Ok(1), |condition| self.integer(condition))?
                != 0
            {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    fn define(&mut self, name: Name, definition: Definition) -> Done {
        let module = self.scope.module;
        if self.pending.needs_pins && matches!(definition, Definition::Var(_, None)) {
            let message = format!(
                "`{}` has no place, and a layout file cannot choose one",
                name.text
            );
            let found = Diagnostic::error(Code::BadLayout, name.span, message);
            return Err(Some(
                found.help("say where the record file keeps it, as in `at TF+100`"),
            ));
        }
        if let Some(&first) = self.private[module]
            .get(&name.text)
            .or(self.given.get(&name.text))
        {
            return Err(Some(defined_twice(&name, self.symbols[first].name.span)));
        }
        let text = name.text.clone();
        let id = self.add_symbol(name, definition);
        self.private[module].insert(text, id);
        Ok(())
    }

    fn define_label(&mut self, name: &Name) -> Done {
        let mine = usize::from(self.area == Area::Eeprom);
        let mut areas = [None; 2];
        areas[mine] = Some(self.new_label(LabelKind::Named(name.text.clone()), name.span));
        // The eeprom area has labels of its own, so it may use a name again.
        if let Some(Definition::Label(known)) = self.private[self.scope.module]
            .get(&name.text)
            .map(|&id| &*self.symbols[id].definition)
            && known.get()[mine].is_none()
        {
            areas[1 - mine] = known.get()[1 - mine];
            known.set(areas);
            return Ok(());
        }
        self.define(name.clone(), Definition::Label(Cell::new(areas)))
    }

    fn export(&mut self, name: &Name) -> Done {
        let id = self.lookup(name)?;
        let entry = &self.symbols[id];
        match &*entry.definition {
            Definition::Macro(_) => {
                let found = self.error(
                    Code::WrongKind,
                    format!("`{}` is a macro, and macros are not exported", name.text),
                );
                return Err(Some(
                    found.help("put it in a file that each module includes"),
                ));
            }
            Definition::Label(areas) => areas
                .get()
                .into_iter()
                .flatten()
                .for_each(|label| self.object.labels[label.0 as usize].exported = true),
            _ => {}
        }
        let first = &self.symbols[*self.exported.entry(name.text.clone()).or_insert(id)];
        // Modules that include one file may each export its constants and records.
        let is_copy = first.name.span == entry.name.span
            && matches!(
                *entry.definition,
                Definition::Const(_) | Definition::Record(_)
            );
        if std::ptr::eq(first, entry) || is_copy {
            return Ok(());
        }
        let found = self.error(
            Code::DefinedTwice,
            format!("two modules export `{}`", name.text),
        );
        Err(Some(
            found
                .related(first.name.span, "the other module's definition")
                .help("rename one, or keep one private"),
        ))
    }

    /// That of the file which is being read.
    fn folder(&self) -> &Path {
        let file = self.pending.open.last();
        file.and_then(|(_, path)| path.parent())
            .unwrap_or(Path::new(""))
    }

    fn add_companion(&mut self, when: When, name: &str) {
        let (path, span) = (self.folder().join(written_path(name)), self.span);
        self.pending.companions.push(Companion { when, path, span });
    }

    fn include(&mut self, name: &str) -> Done {
        let (relative, beside) = (written_path(name), self.folder());
        let folders: Vec<&Path> = [beside]
            .into_iter()
            .chain(self.settings.include.iter().map(PathBuf::as_path))
            .collect();
        let Some(path) = folders
            .iter()
            .map(|folder| folder.join(&relative))
            .find(|path| self.library.exists(path))
        else {
            let shown = folders.iter().map(|folder| {
                if folder.as_os_str().is_empty() {
                    ".".into()
                } else {
                    folder.display().to_string()
                }
            });
            let help = format!(
                "looked in {}; add a folder with -I, or under `include` in tclc.toml",
                shown.collect::<Vec<_>>().join(", ")
            );
            return Err(Some(
                self.error(
                    Code::Include,
                    format!("there is no file `{name}` to include"),
                )
                .help(help),
            ));
        };
        let (file, doubt) = self
            .library
            .open(&path)
            .map_err(|error| self.error(Code::Include, error.to_string()))?;
        if self.pending.open.iter().any(|open| open.0 == file) {
            return Err(Some(
                self.error(Code::Cycle, format!("`{name}` includes itself"))
                    .help("move what both files need into a third"),
            ));
        }
        self.pending.includes += 1;
        self.pending.bytes += self.library.sources.file(file).text.len();
        for (passed, what) in [
            (
                self.pending.open.len() > limit::INCLUDE_DEPTH,
                format!("includes nest more than {} deep", limit::INCLUDE_DEPTH),
            ),
            (
                self.pending.includes > limit::INCLUDES,
                format!("there are more than {} includes", limit::INCLUDES),
            ),
            (
                self.pending.bytes > limit::PROGRAM_BYTES,
                format!(
                    "the includes add up to more than {} MiB",
                    limit::PROGRAM_BYTES >> 20
                ),
            ),
        ] {
            if passed {
                return Err(Some(
                    self.error(Code::Limit, what)
                        .help("include each file once, from the module itself"),
                ));
            }
        }
        let via = Via {
            span: self.span,
            macro_name: None,
            outer: self.scope.chain.clone(),
        };
        self.at(
            &Scope::new(self.scope.module, Some(Rc::new(via))),
            self.span,
            |this| match doubt {
                Some(found) => this.report(Some(found)),
                None => this.read_file(file, path),
            },
        );
        Ok(())
    }
}
