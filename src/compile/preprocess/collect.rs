//! The first pass: reads modules and their includes, chooses the branches of `.if`, and notes every name.

use super::{
    Assertion, Checked, Input,
    evaluator::Evaluator,
    limit,
    symbols::{Declared, LabelsByArea, Scope, Sited, SourceSite, SymbolId},
    value::Languages,
};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic, Via},
        source::{FileId, Span},
    },
    compile::{
        link::LabelKind,
        program::Program,
        sequence::{Companion, When},
    },
    syntax::*,
    terminal::Bitmap,
};
use std::{
    cell::Cell,
    path::{Path, PathBuf},
    rc::Rc,
    sync::Arc,
};

/// The statements of one module.
pub enum ModuleBody {
    Symbolic(Vec<Sited<Run>>),
    Records(Box<Program>),
}

/// Statements that follow each other.
pub enum Run {
    Parsed(Vec<Placed>),
    Outline(Outline),
}

/// What the later passes work on, beside the names.
#[derive(Default)]
pub struct Collected {
    pub bodies: Vec<ModuleBody>,
    pub assertions: Vec<Sited<Assertion>>,
    pub tables: Vec<Sited<(SymbolId, Vec<TableOption>)>>,
    pub bookings: Vec<Sited<Vec<Name>>>,
    pub companions: Vec<Companion>,
}

/// What is noted until the end of a module.
#[derive(Default)]
struct OpenModule {
    needs_pins: bool,
    /// The files that are being read, the outermost first.
    files: Vec<(FileId, PathBuf)>,
    statements: Vec<Sited<Run>>,
    exports: Vec<Sited<Name>>,
}

struct Collector<'e, 'a, 'f> {
    eval: &'e mut Evaluator<'a, 'f>,
    collected: Collected,
    module: OpenModule,
    includes: usize,
    included_bytes: usize,
    /// The constants up to here have been tried.
    tried: SymbolId,
}

pub fn collect(eval: &mut Evaluator, inputs: Vec<Input>) -> Collected {
    let mut collector = Collector {
        eval,
        collected: Collected::default(),
        module: OpenModule::default(),
        includes: 0,
        included_bytes: 0,
        tried: 0,
    };
    collector.take_given_constants();
    for (module, input) in inputs.into_iter().enumerate() {
        collector.module.needs_pins = matches!(input, Input::Layouts(..));
        let body = match input {
            Input::Records(program) => ModuleBody::Records(program),
            Input::Symbolic(file, path) | Input::Layouts(file, path) => {
                collector.read_module(module, file, path)
            }
        };
        collector.collected.bodies.push(body);
    }
    collector.collected
}

/// The names that statements define as labels.
pub fn defined_labels(all: &[Placed]) -> impl Iterator<Item = &Name> {
    all.iter().filter_map(|placed| match &placed.statement {
        Statement::Op(Op::Label(label)) => Some(&label.reference()?.name),
        _ => None,
    })
}

/// Either separator works on every system.
fn written_path(name: &str) -> PathBuf {
    name.replace('\\', "/").into()
}

impl Collector<'_, '_, '_> {
    fn take_given_constants(&mut self) {
        let eval = &mut *self.eval;
        for (name, value) in &eval.options.constants {
            let sources = &mut eval.library.sources;
            let file = sources.add(format!("the constant {name}"), value.clone());
            let name = Name {
                text: name.as_str().into(),
                span: Span::new(file, 0..value.len()),
            };
            match parse_expression(file, sources.file(file)) {
                Ok(value) => eval.symbols.give(name, value, &eval.site),
                Err(found) if found.help.is_some() => eval.add_finding(found),
                Err(found) => eval.add_finding(found.help(format!(
                    "a string needs single quotes, as in -D \"{}='North gate'\"",
                    name.text
                ))),
            }
        }
    }

    fn read_module(&mut self, module: usize, file: FileId, path: PathBuf) -> ModuleBody {
        self.eval.site = SourceSite::start_of(Scope {
            module,
            ..Scope::default()
        });
        self.read_file(file, path);
        let read = std::mem::take(&mut self.module);
        for Sited { item: name, site } in read.exports {
            self.eval.attempt_at(&site, |eval| export(eval, &name));
        }
        ModuleBody::Symbolic(read.statements)
    }

    fn read_file(&mut self, file: FileId, path: PathBuf) {
        let sources = &mut self.eval.library.sources;
        sources.file_mut(file).is_symbolic = true;
        let (nodes, errors) = parse_script_with_outlines(file, sources.file(file));
        for found in errors {
            self.eval.add_finding(found);
        }
        self.module.files.push((file, path));
        self.read_nodes(nodes);
        self.module.files.pop();
    }

    fn read_nodes(&mut self, nodes: Vec<Node>) {
        for Node { span, item } in nodes {
            if self.eval.findings.is_halted {
                return;
            }
            self.eval.site.span = span;
            let outcome = self.read_item(item);
            self.eval.reported(outcome);
        }
    }

    fn read_item(&mut self, item: Item) -> Checked {
        match item {
            Item::Statements(all) => self.add_run(Run::Parsed(all)),
            Item::Outline(outline) => self.add_run(Run::Outline(outline)),
            // A constant from outside wins.
            Item::Const(name, value) => match self.eval.symbols.given(&name.text) {
                Some(given) => self.eval.symbols.note_use(&name, given),
                None => self.define(name, Declared::Const(value))?,
            },
            Item::Record(name, members) => self.define(name, Declared::Record(members))?,
            Item::Var(name, layout, place) => _ = self.define_variable(name, layout, place)?,
            Item::Table(name, layout, options) => {
                let place = options.iter().find_map(|option| match option {
                    TableOption::At(place) => Some(place.clone()),
                    _ => None,
                });
                let id = self.define_variable(name, layout, place)?;
                self.collected.tables.push(self.eval.sited((id, options)));
            }
            Item::Booking(names) => self.collected.bookings.push(self.eval.sited(names)),
            Item::Macro(body) => self.define(body.name.clone(), Declared::Macro(body))?,
            Item::JumpTable(name, labels) => self.define(name, Declared::JumpTable(labels))?,
            Item::Picture(name, spec) => {
                let bitmap = self.read_picture(&spec.file)?;
                self.define(name, Declared::Picture(bitmap, spec))?;
            }
            Item::Languages(selector, languages) => self.define_languages(selector, languages)?,
            Item::Text(name, spec) => self.define(name, Declared::Text(spec))?,
            Item::Export(names) => {
                for name in names {
                    let site = self.eval.site.moved_to(name.span);
                    self.module.exports.push(Sited { item: name, site });
                }
            }
            Item::Assert(test, message) => {
                let assertion = self.eval.sited(Assertion { test, message });
                self.collected.assertions.push(assertion);
            }
            Item::Area(area) => self.eval.site.area = area,
            Item::Include(name) => self.include(&name)?,
            Item::First(name) => self.add_companion(When::First, &name),
            Item::Then(name) => self.add_companion(When::Then, &name),
            Item::Choose(mut branches) => {
                self.tried = self.eval.try_constants_from(self.tried);
                if let Some(chosen) = self.eval.choose(&branches)? {
                    self.read_nodes(branches.swap_remove(chosen).body);
                }
            }
        }
        Ok(())
    }

    fn add_run(&mut self, run: Run) {
        let (Run::Parsed(known) | Run::Outline(Outline { labels: known, .. })) = &run;
        for name in defined_labels(known) {
            let outcome = self.define_label(name);
            self.eval.reported(outcome);
        }
        self.module.statements.push(self.eval.sited(run));
    }

    fn define(&mut self, name: Name, declared: Declared) -> Checked {
        self.eval.symbols.define(name, declared, &self.eval.site)?;
        Ok(())
    }

    fn define_variable(
        &mut self,
        name: Name,
        layout: TypeSpec,
        place: Option<Place>,
    ) -> Checked<SymbolId> {
        if self.module.needs_pins && place.is_none() {
            let message = format!(
                "`{}` has no place, and a layout file cannot choose one",
                name.text
            );
            let found = Diagnostic::error(Code::BadLayout, name.span, message)
                .help("say where the record file keeps it, as in `at TF+100`");
            return Err(found.into());
        }
        let declared = Declared::Var(layout, place);
        Ok(self.eval.symbols.define(name, declared, &self.eval.site)?)
    }

    fn define_label(&mut self, name: &Name) -> Checked {
        let Evaluator {
            site,
            labels,
            symbols,
            ..
        } = self.eval;
        let label = labels.add(LabelKind::Named(name.text.clone()), site, name.span);
        if let Some(id) = symbols.private(site.scope.module, &name.text)
            && let Declared::Label(known) = symbols.declared(id)
            && let mut areas = known.get()
            && areas.of(site.area).replace(label).is_none()
        {
            known.set(areas);
            return Ok(());
        }
        let mut areas = LabelsByArea::default();
        *areas.of(site.area) = Some(label);
        self.define(name.clone(), Declared::Label(Cell::new(areas)))
    }

    /// Each language is also a constant, for the value that chooses it.
    fn define_languages(
        &mut self,
        selector: Reference,
        languages: Vec<(Name, Option<Constant>)>,
    ) -> Checked {
        let module = self.eval.site.scope.module;
        if let Some(first) = &self.eval.symbols.languages[module] {
            let found = self
                .eval
                .error(Code::DefinedTwice, "this module has its languages already");
            return Err(found
                .related(first.selector.site.span, "they are declared here")
                .into());
        }
        if languages.len() > limit::LANGUAGES {
            let message = format!("there are more than {} languages", limit::LANGUAGES);
            return Err(self.eval.error(Code::Limit, message).into());
        }
        let mut all = Vec::new();
        for (nth, (name, code)) in (0..).zip(languages) {
            let value = code.map_or(Expr::Number(nth), Expr::Constant);
            self.define(name.clone(), Declared::Const(value.clone()))?;
            all.push((name, value));
        }
        let selector = self.eval.sited(selector);
        self.eval.symbols.languages[module] = Some(Rc::new(Languages { selector, all }));
        Ok(())
    }

    /// That of the file which is being read.
    fn directory(&self) -> &Path {
        let directory = self.module.files.last().and_then(|(_, path)| path.parent());
        directory.unwrap_or(Path::new(""))
    }

    fn add_companion(&mut self, when: When, name: &str) {
        let (path, span) = (
            self.directory().join(written_path(name)),
            self.eval.site.span,
        );
        self.collected
            .companions
            .push(Companion { when, path, span });
    }

    /// Looks beside the current file, and then in each include directory.
    fn find_file(&self, name: &str, wanted: &str) -> Checked<PathBuf> {
        let included = self.eval.options.include.iter().map(PathBuf::as_path);
        let mut tried = Vec::new();
        for directory in [self.directory()].into_iter().chain(included) {
            let path = directory.join(written_path(name));
            if self.eval.library.exists(&path) {
                return Ok(path);
            }
            let is_current = directory.as_os_str().is_empty();
            tried.push(if is_current {
                ".".into()
            } else {
                directory.display().to_string()
            });
        }
        let help = format!(
            "looked in {}; add a directory with -I, or under `include` in tclc.toml",
            tried.join(", ")
        );
        let message = format!("there is no {wanted}");
        Err(self.eval.error(Code::Include, message).help(help).into())
    }

    fn read_picture(&mut self, name: &str) -> Checked<Bitmap> {
        let path = self.find_file(name, &format!("picture file `{name}`"))?;
        let bytes = self.eval.library.read(&path);
        let bytes = bytes.map_err(|error| self.eval.error(Code::Include, error.to_string()))?;
        let bitmap = Bitmap::from_png(&bytes);
        let bitmap = bitmap.map_err(|bad| {
            self.eval
                .error(Code::Picture, format!("cannot use `{name}`: {bad}"))
        })?;
        self.count_include(bytes.len() + bitmap.width() * bitmap.height())?;
        Ok(bitmap)
    }

    fn include(&mut self, name: &str) -> Checked {
        let path = self.find_file(name, &format!("file `{name}` to include"))?;
        let opened = self.eval.library.open(&path);
        let (file, doubt) =
            opened.map_err(|error| self.eval.error(Code::Include, error.to_string()))?;
        if self.module.files.iter().any(|open| open.0 == file) {
            let found = self
                .eval
                .error(Code::Cycle, format!("`{name}` includes itself"));
            return Err(found
                .help("move what both files need into a third file")
                .into());
        }
        self.count_include(self.eval.library.sources.file(file).text.len())?;
        let outer = Rc::clone(&self.eval.site.scope);
        let via = Via {
            span: self.eval.site.span,
            macro_name: None,
            outer: outer.chain.clone(),
        };
        // The area that an included file chooses holds on after it.
        self.eval.site.scope = Rc::new(Scope {
            module: outer.module,
            chain: Some(Arc::new(via)),
            ..Scope::default()
        });
        match doubt {
            Some(found) => self.eval.add_finding(found),
            None => self.read_file(file, path),
        }
        self.eval.site.scope = outer;
        Ok(())
    }

    fn count_include(&mut self, bytes: usize) -> Checked {
        self.includes += 1;
        self.included_bytes += bytes;
        let message = if self.module.files.len() > limit::INCLUDE_DEPTH {
            format!("includes nest more than {} deep", limit::INCLUDE_DEPTH)
        } else if self.includes > limit::INCLUDES {
            format!("there are more than {} includes", limit::INCLUDES)
        } else if self.included_bytes > limit::PROGRAM_BYTES {
            format!(
                "the includes add up to more than {} MiB",
                limit::PROGRAM_BYTES >> 20
            )
        } else {
            return Ok(());
        };
        let found = self.eval.error(Code::Limit, message);
        Err(found
            .help("include each file once, from the module itself")
            .into())
    }
}

fn export(eval: &mut Evaluator, name: &Name) -> Checked {
    let id = eval.lookup(name)?;
    match eval.symbols.declared(id) {
        Declared::Macro(_) => {
            let message = format!("`{}` is a macro, and macros are not exported", name.text);
            let found = eval.error(Code::WrongKind, message);
            return Err(found
                .help("put it in a file that each module includes")
                .into());
        }
        Declared::Label(areas) => {
            let LabelsByArea { program, eeprom } = areas.get();
            for label in program.into_iter().chain(eeprom) {
                eval.labels.get(label).exported = true;
            }
        }
        _ => {}
    }
    let first_id = eval.symbols.export(id);
    let (first, own) = (&eval.symbols.entries[first_id], &eval.symbols.entries[id]);
    // Modules that include one file may each export its constants and records.
    let is_copy = first.name.span == own.name.span
        && matches!(*own.declared, Declared::Const(_) | Declared::Record(_));
    if first_id == id || is_copy {
        return Ok(());
    }
    let found = eval
        .error(
            Code::DefinedTwice,
            format!("two modules export `{}`", name.text),
        )
        .related(first.name.span, "the other module's definition")
        .help("rename one, or keep one private");
    Err(found.into())
}
