//! Translates between a terminal's numbers and a program's names, for `tclc monitor`.

use crate::{
    base::source::{Files, Sources, Span},
    compile::{Options, build::build, program::Program},
    host::{Plan, Unloadable},
    syntax::is_name_byte,
    terminal::{
        Address, decimal,
        error::{self, ErrorLine, Position, Process},
    },
};
use std::{
    io,
    path::{Path, PathBuf},
};

/// The source of each loaded statement, by its position in an error line.
pub struct Places<'a> {
    program: &'a Program,
    statements: Vec<(Position, Option<u32>, Span)>,
}

impl<'a> Places<'a> {
    pub fn of(program: &'a Program) -> Self {
        let all = program.loaded_statements().into_iter();
        Self {
            program,
            statements: all
                .map(|(it, span)| (it.position.as_reported(), it.op.label(), span))
                .collect(),
        }
    }

    /// Of two equal labels, the terminal uses the last.
    pub fn statement_at(&self, position: Position) -> Option<Span> {
        self.statements
            .iter()
            .rfind(|statement| statement.0 == position)
            .map(|statement| statement.2)
    }

    /// What an error line or a traced label means, and where that is in the source.
    pub fn explain(&self, record: &[u8], sources: &Sources) -> Option<String> {
        let at = |span: Span| {
            format!(
                "{}: {}",
                sources.place(span),
                sources.text(span).lines().next().unwrap_or_default()
            )
        };
        if let Some(line) = ErrorLine::find(record) {
            let statement = self
                .statement_at(line.position)
                .filter(|_| line.process == Process::INTERP);
            let place = statement
                .map(|span| format!(", at {}", at(span)))
                .unwrap_or_default();
            return Some(format!("{}{place}", error::meaning(line.number)));
        }
        // Two routing bytes may come first.
        let label = decimal(
            record
                .last_chunk::<4>()
                .filter(|_| matches!(record.len(), 4 | 6))?,
        )?;
        let statement = self
            .statements
            .iter()
            .rfind(|statement| statement.1 == Some(label))?;
        Some(format!(
            "{} at {}",
            self.program.label_name(label),
            sources.place(statement.2)
        ))
    }
}

struct OneFile(String);

impl Files for OneFile {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.identity(path)
            .map(|_| self.0.clone().into())
            .ok_or(io::ErrorKind::NotFound.into())
    }

    fn identity(&self, path: &Path) -> Option<PathBuf> {
        path.file_stem()
            .is_some_and(|stem| stem == "typed")
            .then(|| path.into())
    }
}

/// The records for a typed line. It is a record, or a variable or field after `?`.
///
/// Unless `force` is given, it must be one that `flash` would send.
pub fn records(line: &str, program: &Program, force: bool) -> Result<Vec<Vec<u8>>, String> {
    let line = line
        .strip_prefix('?')
        .map_or(line.into(), |place| format!("ISR,{}:", place.trim()));
    let (file, text) = match line
        .strip_prefix(Address::Immediate.letter())
        .map(|statements| declared(statements, program))
    {
        Some(Some(source)) => ("typed.tcs", source?),
        _ => ("typed.tcl", line),
    };
    let as_typed =
        (force && file == "typed.tcl" && text.is_ascii()).then(|| format!("{text}\r").into_bytes());
    let options = Options {
        target: program.target.clone(),
        ..Options::default()
    };
    let built =
        build(&[file.into()], &options, &OneFile(text)).map_err(|error| error.to_string())?;
    let words = |found: &crate::base::diagnostic::Diagnostic| match &found.help {
        Some(help) => format!("{}; {help}", found.message),
        None => found.message.clone(),
    };
    let Some(mut typed) = built.program else {
        let faults = built
            .diagnostics
            .iter()
            .filter(|it| it.is_error())
            .map(words);
        return as_typed
            .map(|record| vec![record])
            .ok_or_else(|| faults.collect());
    };
    if file.ends_with(".tcs") {
        // Symbolic source gets a reset of its own, as its first record and statement.
        typed.records.drain(..typed.records.len().min(1));
        typed.origins.drain(..typed.origins.len().min(1));
    }
    match Plan::new(&typed, false) {
        Err(Unloadable::Unsafe(found)) if !force => {
            Err(format!("{}; --force allows it", found.message))
        }
        _ => Ok(typed.records.iter().map(|record| record.bytes()).collect()),
    }
}

/// Statements as a module that declares the names in them, or `None` if they have none.
fn declared(statements: &str, program: &Program) -> Option<Result<String, String>> {
    let (mut module, mut text, mut rest) = (String::new(), String::new(), statements);
    while let Some(first) = rest.chars().next() {
        let is_in_path = |letter: char| {
            letter.is_ascii() && (is_name_byte(letter as u8, false) || "[].".contains(letter))
        };
        let is_fill = text
            .rsplit(':')
            .next()
            .is_some_and(|statement| statement.starts_with("F,"))
            && rest.get(1..2) == Some(":");
        let is_name = first.is_ascii() && is_name_byte(first as u8, true) && !is_fill;
        let length = match first {
            '\'' | '"' => rest[1..].find(first).map_or(rest.len(), |end| end + 2),
            '!' => {
                let mut is_quoted = false;
                rest.find(|letter| {
                    is_quoted ^= letter == '\'';
                    letter == ':' && !is_quoted
                })
                .unwrap_or(rest.len())
            }
            _ if is_name => rest
                .find(|letter| !is_in_path(letter))
                .unwrap_or(rest.len()),
            _ => first.len_utf8(),
        };
        let token;
        (token, rest) = rest.split_at(length);
        if !is_name {
            text += token;
            continue;
        }
        let name = format!("typed_{}", text.len());
        let declaration = match text.ends_with(['@', '%']) {
            true => program
                .label_number(token)
                .map(|number| format!(".const {name} = {number}\n")),
            false => program
                .locate(token)
                .map(|(place, length)| format!(".var {name} {} at {place}\n", length.unwrap_or(1))),
        };
        match declaration {
            Ok(declaration) => module += &declaration,
            Err(cause) => return Some(Err(cause)),
        }
        text += &name;
    }
    (!module.is_empty()).then(|| Ok(format!("{module}.area after\n{text}")))
}
