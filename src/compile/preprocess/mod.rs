//! From modules to an object for the linker: includes, conditionals, names, macros, blocks, and the layout of TF.
//!
//! It works in three passes. [`collect`] reads every module and notes what it defines. [`variables`] places the
//! variables. [`expand`] then turns each statement into plain TCL, through [`lower`].

mod blocks;
mod collect;
mod data;
mod evaluate;
mod expand;
mod index;
mod lengths;
mod lower;
mod operands;
mod records;
mod symbols;
mod variables;

use crate::{
    base::{
        diagnostic::{Chain, Code, Diagnostic, with_chain},
        source::{FileId, Span},
    },
    compile::{
        Options,
        link::{self, Object, Order},
        program::{Layouts, Notes, Program, Variable, module_name},
        reading::Library,
        sequence::add_companions,
    },
    syntax::{Area, Expr, LabelId, Placed},
};
use foldhash::{HashMap, HashMapExt};
use std::{
    collections::{BTreeMap, HashSet},
    path::PathBuf,
    rc::Rc,
};
use symbols::{Entry, SymbolId, Value};

/// The limits that keep a runaway source from taking the machine. `docs/language.md` states them.
mod limit {
    pub const INCLUDE_DEPTH: usize = 16;
    pub const INCLUDES: usize = 2000;
    pub const MEMBERS: usize = 1000;
    pub const MACRO_DEPTH: usize = 32;
    /// Statements and calls that come out of macros, and the text of a whole program.
    pub const EXPANDED: usize = 500_000;
    pub const PROGRAM_BYTES: usize = 32 << 20;
    /// Definitions and brackets that wait for each other's value.
    pub const EVALUATION_DEPTH: usize = 200;
}

pub enum Input {
    Symbolic(FileId, PathBuf),
    /// Symbolic source whose variables must all be pinned, since they describe a record file.
    Layouts(FileId, PathBuf),
    Records(Box<Program>),
}

/// Of several files with one name, the second holds the module `name_2`.
fn module_names(inputs: &[Input]) -> Vec<String> {
    let mut names = Vec::new();
    for input in inputs {
        let plain = match input {
            Input::Symbolic(_, path) | Input::Layouts(_, path) => module_name(path),
            // A record file has no names.
            Input::Records(_) => String::new(),
        };
        let (mut name, mut nth) = (plain.clone(), 1);
        while names.contains(&name) {
            nth += 1;
            name = format!("{plain}_{nth}");
        }
        names.push(name);
    }
    names
}

/// A failure. It is `None` if it has been reported already.
type Problem = Option<Diagnostic>;
type Done<T = ()> = Result<T, Problem>;

/// What a name means where it is written.
struct Scope {
    module: usize,
    /// A macro's parameters and its own labels.
    locals: HashMap<Box<str>, Value>,
    chain: Chain,
}

impl Scope {
    fn new(module: usize, chain: Chain) -> Rc<Self> {
        Rc::new(Self {
            module,
            locals: HashMap::new(),
            chain,
        })
    }
}

/// Statements or an assertion, with all that surrounded it.
struct Sited<T> {
    item: T,
    span: Span,
    area: Area,
    scope: Rc<Scope>,
}

enum Body {
    Symbolic(Vec<Sited<Vec<Placed>>>),
    Records(Box<Program>),
}

struct Preprocessor<'a, 'f> {
    library: &'a mut Library<'f>,
    settings: &'a Options,
    found: Vec<Diagnostic>,
    seen: HashSet<(Span, String)>,
    /// A limit was passed, so nothing more is tried.
    halted: bool,

    symbols: Vec<Entry>,
    private: Vec<HashMap<Box<str>, SymbolId>>,
    exported: HashMap<Box<str>, SymbolId>,
    given: HashMap<Box<str>, SymbolId>,
    pending: collect::Pending,
    assertions: Vec<Sited<(Expr, Option<String>)>>,

    /// Where the work stands.
    scope: Rc<Scope>,
    span: Span,
    area: Area,
    depth: usize,
    /// Names that are still to be read may be missing, so a failure is not final.
    tentative: bool,
    /// Text is the terminal's bytes already, as in a record file.
    encoded: bool,
    expansion: expand::Expansion,

    layouts: Layouts,
    variables: Vec<Variable>,
    variable_ids: Vec<SymbolId>,
    object: Object,
    /// The label for `@@`, by the index of the line that it stands before.
    anchors: BTreeMap<usize, LabelId>,
    /// The numbers of the labels, once the linker has chosen them.
    numbers: Option<Vec<Option<u32>>>,
    notes: Notes,
    index: Option<index::Index>,
}

/// Builds modules into one program. There is none if any finding is an error.
pub fn build(
    inputs: Vec<Input>,
    settings: &Options,
    library: &mut Library,
) -> (Option<Program>, Notes, Vec<Diagnostic>) {
    let order = if matches!(inputs[..], [Input::Records(_)]) {
        Order::AsWritten
    } else {
        Order::ByArea
    };
    let modules = module_names(&inputs);
    let mut preprocessor = Preprocessor {
        library,
        settings,
        found: Vec::new(),
        seen: HashSet::new(),
        halted: false,
        symbols: Vec::new(),
        private: inputs.iter().map(|_| HashMap::new()).collect(),
        exported: HashMap::new(),
        given: HashMap::new(),
        pending: Default::default(),
        assertions: Vec::new(),
        scope: Scope::new(0, None),
        span: Span::default(),
        area: Area::Program,
        depth: 0,
        tentative: false,
        encoded: false,
        expansion: Default::default(),
        layouts: Layouts::default(),
        variables: Vec::new(),
        variable_ids: Vec::new(),
        object: Object {
            modules,
            ..Object::default()
        },
        anchors: BTreeMap::new(),
        numbers: None,
        notes: Notes::default(),
        index: settings.notes_names.then(Default::default),
    };
    let program = preprocessor.run(inputs, order);
    let names = preprocessor.names();
    (
        program,
        Notes {
            names,
            ..preprocessor.notes
        },
        preprocessor.found,
    )
}

impl Preprocessor<'_, '_> {
    fn run(&mut self, inputs: Vec<Input>, order: Order) -> Option<Program> {
        let bodies = self.collect(inputs);
        // After a syntax error, names are missing through no fault of their users.
        self.is_sound()?;
        self.resolve_definitions();
        self.place_variables();
        let (tables, bookings) = (self.tables(), self.bookings());
        for (module, body) in bodies.into_iter().enumerate() {
            match body {
                Body::Symbolic(statements) => self.expand_module(statements),
                Body::Records(program) => self.take_records(module, &program, order),
            }
        }
        self.is_sound()?;
        self.insert_anchors();
        let linked = link::link(
            std::mem::take(&mut self.object),
            order,
            self.settings,
            &mut self.found,
        );
        self.is_sound()?;
        (self.numbers, self.notes) = (Some(linked.numbers), linked.notes);
        self.check_assertions();
        self.is_sound()?;
        let mut program = Program {
            variables: std::mem::take(&mut self.variables),
            layouts: self.layouts.clone(),
            tables,
            bookings,
            ..linked.program
        };
        let companions = &self.pending.companions;
        self.found.extend(add_companions(
            &mut program,
            &mut self.notes,
            companions,
            self.library,
        ));
        self.is_sound()?;
        Some(program)
    }

    fn is_sound(&self) -> Option<()> {
        (!self.found.iter().any(Diagnostic::is_error)).then_some(())
    }

    /// Notes a finding with the chain that led to it. One that a macro repeats is noted once.
    fn report(&mut self, problem: Problem) {
        if let Some(found) = problem
            .filter(|found| !self.halted && self.seen.insert((found.span, found.message.clone())))
        {
            self.halted = found.code == Code::Limit;
            self.found.push(with_chain(found, &self.scope.chain));
        }
    }

    fn attempt<T>(&mut self, work: impl FnOnce(&mut Self) -> Done<T>) -> Option<T> {
        work(self).map_err(|problem| self.report(problem)).ok()
    }

    /// Does some work as if at another place, and comes back.
    fn at<T>(&mut self, scope: &Rc<Scope>, span: Span, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = (
            std::mem::replace(&mut self.scope, Rc::clone(scope)),
            std::mem::replace(&mut self.span, span),
        );
        let result = work(self);
        (self.scope, self.span) = outer;
        result
    }

    /// An error about the current statement or directive.
    fn error(&self, code: Code, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(code, self.span, message)
    }
}
