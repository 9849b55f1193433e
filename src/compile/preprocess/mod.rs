//! From modules to a program: includes, conditionals, names, macros, blocks, and the layout of TF.
//!
//! It works in passes, each with a type of its own. [`collect`] reads every module and notes what it defines.
//! [`variables`] places the variables, and [`data`] checks the tables and bookings among them. [`expand`] turns each
//! statement into plain TCL, through [`lower`], and hands an object to the linker. All of them ask the [`Evaluator`]
//! what a name or an operand stands for.
//!
//! A label has no number in any pass. Only `.assert`, which is checked last, sees those that the linker has chosen.

mod collect;
mod data;
mod evaluator;
mod expand;
mod findings;
mod index;
mod labels;
mod lengths;
mod lower;
mod symbols;
mod value;
mod variables;

use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::FileId,
    },
    compile::{
        Options,
        link::{self, Order},
        program::{Notes, Program, module_name},
        reading::Library,
        sequence::add_companions,
    },
    syntax::Expr,
};
use evaluator::{Evaluator, Phase};
use findings::{BuildError, Checked};
use std::path::PathBuf;
use symbols::Sited;

/// The limits that keep a runaway source from taking the machine. `docs/language.md` states them.
mod limit {
    pub const INCLUDE_DEPTH: usize = 16;
    pub const INCLUDES: usize = 2000;
    pub const MEMBERS: usize = 1000;
    pub const LANGUAGES: usize = 32;
    pub const MACRO_DEPTH: usize = 32;
    /// Statements and calls that come out of macros, and the text of a whole program.
    pub const EXPANDED: usize = 500_000;
    pub const PROGRAM_BYTES: usize = 32 << 20;
    /// Definitions and brackets that wait for each other's value.
    pub const EVALUATION_DEPTH: usize = 200;
}

/// One module.
pub enum Input {
    Symbolic(FileId, PathBuf),
    /// Symbolic source whose variables must all be pinned, since they describe a record file.
    Layouts(FileId, PathBuf),
    Records(Box<Program>),
}

/// `.assert`
struct Assertion {
    test: Expr,
    message: Option<String>,
}

/// Builds modules into one program. There is none if any finding is an error.
pub fn build(
    inputs: Vec<Input>,
    options: &Options,
    library: &mut Library,
) -> (Option<Program>, Notes, Vec<Diagnostic>) {
    let mut evaluator = Evaluator::new(library, options, inputs.len());
    let mut notes = Notes::default();
    let program = run_passes(&mut evaluator, inputs, &mut notes);
    notes.names = index::names(&mut evaluator);
    (program.ok(), notes, evaluator.findings.all)
}

fn run_passes(eval: &mut Evaluator, inputs: Vec<Input>, notes: &mut Notes) -> Checked<Program> {
    let order = match inputs[..] {
        [Input::Records(_)] => Order::AsWritten,
        _ => Order::ByArea,
    };
    let modules = module_names(&inputs);

    let collected = collect::collect(eval, inputs);
    // After a syntax error, names are missing through no fault of their users.
    eval.findings.stop_at_errors()?;
    eval.phase = Phase::Translating;
    eval.resolve_definitions();
    let variables = variables::place(eval, &modules);
    let tables = data::tables(eval, &collected.tables, &variables);
    let bookings = data::bookings(eval, &collected.bookings);
    let (object, asserted_in_macros) = expand::expand(eval, collected.bodies, modules, order);
    eval.findings.stop_at_errors()?;

    let linked = link::link(object, order, eval.options, &mut eval.findings.all);
    eval.findings.stop_at_errors()?;
    *notes = linked.notes;
    eval.phase = Phase::Linked(linked.numbers);
    for assertion in collected.assertions.iter().chain(&asserted_in_macros) {
        check(eval, assertion);
    }
    let mut program = Program {
        variables: variables.into_values().collect(),
        layouts: eval.layouts.clone(),
        tables,
        bookings,
        ..linked.program
    };
    let found = add_companions(&mut program, notes, &collected.companions, eval.library);
    eval.findings.all.extend(found);
    eval.findings.stop_at_errors()?;
    Ok(program)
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

fn check(eval: &mut Evaluator, assertion: &Sited<Assertion>) {
    let Assertion { test, message } = &assertion.item;
    eval.attempt_at(&assertion.site, |eval| {
        if eval.integer(test)? != 0 {
            return Ok(());
        }
        let message = message.as_deref().unwrap_or("the assertion does not hold");
        Err(eval.error(Code::Assertion, message).into())
    });
}
