//! Turns a typed line into records, with the program's places, lengths and label numbers.

use crate::{
    base::{
        diagnostic::Diagnostic,
        source::{Files, Sources, Span},
    },
    compile::{
        Options,
        build::build,
        program::{Program, displaced},
    },
    host::{Plan, Unloadable},
    syntax::{
        Base, Expr, Item, Number, Place, Statement, Symbol, TextOperand, Visit, parse_script,
    },
    terminal::{Address, SEND_BYTES},
};
use std::{
    io,
    path::{Path, PathBuf},
};

const RECORD_FILE: &str = "typed.tcl";
const MODULE: &str = "typed.tcs";

/// What ends each piece of a long value but the last, and what starts each but the first.
pub const CONTINUES: &str = "+tclc";
pub const CONTINUED: &str = "tclc+";
const PIECE_BYTES: usize = SEND_BYTES - CONTINUES.len() - CONTINUED.len();

#[derive(Default)]
pub struct Typed {
    pub records: Vec<Vec<u8>>,
    /// They rely on the program's layout or labels.
    pub has_names: bool,
    /// What a long value will put on the line.
    pub answer_bytes: usize,
}

/// The records for a typed line. It is a record, or a variable or field after `?`.
///
/// Unless `force` is given, it must be one that `flash` would send.
pub fn records(line: &str, program: &Program, force: bool) -> Result<Vec<Vec<u8>>, String> {
    translate(line, program, force).map(|typed| typed.records)
}

pub fn translate(line: &str, program: &Program, force: bool) -> Result<Typed, String> {
    let mut line = line.to_owned();
    if let Some(asked) = line.strip_prefix('?').map(str::trim) {
        let statement = format!("SR,{asked}:");
        if let Some((place, length)) = long_value(asked, program) {
            return Ok(Typed {
                records: in_pieces(&place, length),
                has_names: !names_in(&statement).is_empty(),
                answer_bytes: length,
            });
        }
        line = format!("I{statement}");
    }
    let (typed, has_names) = match built(RECORD_FILE, &line, program) {
        Ok(typed) => (typed, false),
        Err(cause) => match with_names(&line, program)? {
            Some(typed) => (typed, true),
            None if force && line.is_ascii() => {
                return Ok(Typed {
                    records: vec![format!("{line}\r").into_bytes()],
                    ..Typed::default()
                });
            }
            None => return Err(cause),
        },
    };
    match Plan::new(&typed, false) {
        Err(Unloadable::Unsafe(found)) if !force => {
            Err(format!("{}; --force allows it", found.message))
        }
        _ => Ok(Typed {
            records: typed.records.iter().map(|record| record.bytes()).collect(),
            has_names,
            answer_bytes: 0,
        }),
    }
}

/// The place and the length of a variable or a field, if that is more than one record holds.
fn long_value(asked: &str, program: &Program) -> Option<(Place, usize)> {
    let (place, length) = program.locate(asked).ok()?;
    let longest = place.field()?.lengths(Some(0), None, &program.target)?;
    let offset = place.constant_offset().unwrap_or_default() as usize;
    let length = match length {
        Some(length) => length.min(*longest.end()),
        None => longest.start().checked_sub(offset)?,
    };
    if length <= SEND_BYTES {
        return None;
    }
    Some((place, length))
}

fn in_pieces(place: &Place, length: usize) -> Vec<Vec<u8>> {
    let mut records = Vec::new();
    for start in (0..length).step_by(PIECE_BYTES) {
        let size = PIECE_BYTES.min(length - start);
        let mut pieces = format!("{},{size}", displaced(place, &(start as u32).into()));
        if start > 0 {
            pieces = format!("'{CONTINUED}'&{pieces}");
        }
        if start + size < length {
            pieces = format!("{pieces}&'{CONTINUES}'");
        }
        records.push(format!("ISR,{pieces}:\r").into_bytes());
    }
    records
}

/// Builds an `I` record as a module that declares the names in it. `None` if it has no names.
fn with_names(line: &str, program: &Program) -> Result<Option<Program>, String> {
    let Some(statements) = line.strip_prefix(Address::Immediate.letter()) else {
        return Ok(None);
    };
    let names = names_in(statements);
    if names.is_empty() {
        return Ok(None);
    }
    let (mut declarations, mut text, mut done) = (String::new(), String::new(), 0);
    for (nth, Name { span, is_label }) in names.into_iter().enumerate() {
        // A name in an index is a part of the name before.
        let Some(before) = statements.get(done..span.range().start) else {
            continue;
        };
        let (written, own) = (&statements[span.range()], format!("typed_{nth}"));
        if is_label {
            declarations += &format!(".const {own} = {}\n", program.label_number(written)?);
        } else {
            let (place, length) = program.locate(written)?;
            declarations += &format!(".var {own} {} at {place}\n", length.unwrap_or(1));
        }
        text += before;
        text += &own;
        done = span.range().end;
    }
    let module = format!("{declarations}.area after\n{text}{}", &statements[done..]);
    let mut typed = built(MODULE, &module, program)?;
    // Symbolic source gets a reset of its own, which is all that the same module without statements has.
    let reset = built(MODULE, ".area after\nS:", program)?;
    let added_records = reset.records.len().saturating_sub(1);
    let added_statements = reset.origins.len().saturating_sub(1);
    typed
        .records
        .drain(..added_records.min(typed.records.len()));
    typed
        .origins
        .drain(..added_statements.min(typed.origins.len()));
    Ok(Some(typed))
}

struct Name {
    span: Span,
    is_label: bool,
}

/// The names that the parser finds, from left to right.
fn names_in(statements: &str) -> Vec<Name> {
    let mut sources = Sources::default();
    let file = sources.add(MODULE, statements.to_owned());
    let mut found = Names(Vec::new());
    for node in parse_script(file, sources.file(file)).0 {
        let Item::Statements(all) = node.item else {
            continue;
        };
        for placed in all {
            if let Statement::Op(op) = &placed.statement {
                found.statement(op);
            }
        }
    }
    found.0.sort_by_key(|name| name.span);
    found.0
}

struct Names(Vec<Name>);

impl Names {
    fn symbol(&mut self, symbol: &Symbol, is_label: bool) {
        match symbol {
            Symbol::Name(reference) => self.0.push(Name {
                span: reference.span,
                is_label,
            }),
            Symbol::Address(label) => self.label(label),
            Symbol::Computed(expression) => self.expression(expression),
            Symbol::Label(_) => {}
        }
    }

    fn expression(&mut self, expression: &Expr) {
        match expression {
            Expr::Name(reference) => self.0.push(Name {
                span: reference.span,
                is_label: false,
            }),
            Expr::Size(place) => self.place(place),
            Expr::Not(inner) | Expr::Negative(inner) => self.expression(inner),
            Expr::Chain(first, rest) => {
                self.expression(first);
                for (_, operand) in rest {
                    self.expression(operand);
                }
            }
            Expr::Number(_) | Expr::Constant(_) | Expr::Defined(_) => {}
        }
    }
}

impl Visit for Names {
    fn on_place(&mut self, place: &Place) {
        if let Base::Named(reference) = &place.base {
            self.0.push(Name {
                span: reference.span,
                is_label: false,
            });
        }
    }

    fn on_number(&mut self, number: &Number) {
        if let Number::Symbol(symbol) = number {
            self.symbol(symbol, false);
        }
    }

    fn on_source(&mut self, source: &TextOperand) {
        if let TextOperand::Symbol(symbol) = source {
            self.symbol(symbol, false);
        }
    }

    /// In `@choices+(S,1)` the first term is the label. It has come by as a number already.
    fn on_label(&mut self, label: &Number) {
        let Some(Number::Symbol(symbol)) = label.terms().first() else {
            return;
        };
        if let Symbol::Name(reference) = &**symbol {
            self.0.retain(|name| name.span != reference.span);
        }
        self.symbol(symbol, true);
    }
}

/// Builds one file for the target of `program`.
fn built(name: &'static str, text: &str, program: &Program) -> Result<Program, String> {
    let options = Options {
        target: program.target.clone(),
        ..Options::default()
    };
    let built = build(&[name.into()], &options, &OneFile { name, text })
        .map_err(|error| error.to_string())?;
    let errors = built.diagnostics.iter().filter(|found| found.is_error());
    built
        .program
        .ok_or_else(|| errors.map(words).collect::<Vec<_>>().join("; "))
}

fn words(found: &Diagnostic) -> String {
    match &found.help {
        Some(help) => format!("{}; {help}", found.message),
        None => found.message.clone(),
    }
}

struct OneFile<'a> {
    name: &'static str,
    text: &'a str,
}

impl Files for OneFile<'_> {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        match self.identity(path) {
            Some(_) => Ok(self.text.into()),
            None => Err(io::ErrorKind::NotFound.into()),
        }
    }

    fn identity(&self, path: &Path) -> Option<PathBuf> {
        if path == Path::new(self.name) {
            Some(path.into())
        } else {
            None
        }
    }
}
