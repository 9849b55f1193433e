//! From a program to its image.

use super::{IMAGE, stored::*};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::{FileId, Sources, Span},
    },
    compile::program::Program,
    syntax::bytecode::{self, Encode},
};

struct Writer<'a> {
    program: &'a Program,
    sources: &'a Sources,
    /// In the order in which origins have named them.
    files: Vec<FileId>,
}

/// `file_name` gives the name under which a source file is stored.
pub fn write(
    program: &Program,
    sources: &Sources,
    file_name: impl Fn(&str) -> String,
) -> Result<Vec<u8>, Diagnostic> {
    let mut writer = Writer {
        program,
        sources,
        files: Vec::new(),
    };
    let mut body = writer.body()?;
    let appendix = writer.appendix();
    for file in writer.files {
        body.files.push(file_name(&sources.file(file).name));
    }
    let mut bytes = Vec::new();
    body.put(&mut bytes);
    appendix.put(&mut bytes);
    Ok(IMAGE.seal(&bytes))
}

impl Writer<'_> {
    fn origin(&mut self, span: Span) -> Origin {
        let known = self.files.iter().position(|&file| file == span.file);
        let file = known.unwrap_or(self.files.len());
        if known.is_none() {
            self.files.push(span.file);
        }
        let location = self.sources.location(span);
        Origin {
            file: file as u32,
            line: location.line as u32,
            column: location.column as u32,
        }
    }

    /// All but the names of the files.
    fn body(&mut self) -> Result<Body, Diagnostic> {
        let program = self.program;
        let (mut text, mut starts, mut records) = (Vec::new(), Vec::new(), Vec::new());
        for record in &program.records {
            starts.push(text.len());
            text.extend_from_slice(&record.text);
            records.push(StoredRecord {
                address: record.address.byte(),
                length: record.text.len() as u32,
                origin: self.origin(record.span),
            });
        }
        let (mut statements, mut done) = (Vec::new(), 0);
        for (compiled, span) in program.statements() {
            if compiled.op.writes_secret() {
                return Err(secret_in_image(span));
            }
            let [start, end] = [compiled.range.start, compiled.range.end]
                .map(|mark| starts[mark.record] + mark.offset);
            statements.push(StoredStatement {
                before: text[done..start].to_vec(),
                code: bytecode::encode(&compiled.op),
                origin: self.origin(span),
            });
            done = end;
        }
        let mut labels = Vec::new();
        for label in &program.labels {
            labels.push(StoredLabel {
                name: label.name.clone(),
                address: label.address.byte(),
                number: label.number,
                origin: self.origin(label.span),
            });
        }
        let mut variables = Vec::new();
        for variable in &program.variables {
            variables.push(StoredVariable {
                name: variable.name.clone(),
                place: variable.place.clone(),
                layout: variable.layout,
                origin: self.origin(variable.span),
            });
        }
        Ok(Body {
            target: program.target.clone(),
            setup: program.setup.texts(),
            files: Vec::new(),
            records,
            statements,
            tail: text[done..].to_vec(),
            labels,
            layouts: program.layouts.0.clone(),
            variables,
        })
    }

    fn appendix(&mut self) -> Appendix {
        let program = self.program;
        let mut appendix = Appendix {
            provenance: program.provenance.clone(),
            ..Appendix::default()
        };
        for label in &program.labels {
            appendix
                .label_modules
                .push((label.module.clone(), label.is_in_macro));
        }
        for (nth, variable) in (0..).zip(&program.variables) {
            appendix
                .variable_modules
                .push((variable.module.clone(), variable.is_pinned));
            if let Some(table) = program.table_of(variable) {
                appendix.tables.push(StoredTable {
                    variable: nth,
                    count: table.count.clone(),
                    key: table.key.map(|key| key as u32),
                    is_sorted: table.is_sorted,
                });
            }
        }
        for booking in &program.bookings {
            appendix.bookings.push(StoredBooking {
                name: booking.name.clone(),
                layout: booking.layout,
                origin: self.origin(booking.span),
            });
        }
        for expansion in &program.expansions {
            appendix.expansions.push(StoredExpansion {
                macro_name: expansion.macro_name.clone(),
                call: self.origin(expansion.call),
                outer: expansion.outer,
            });
        }
        appendix
    }
}

fn secret_in_image(span: Span) -> Diagnostic {
    let message = "this may write a password or a key into CV, and an image must not hold one";
    Diagnostic::error(Code::SecretInImage, span, message)
        .help("keep that statement in a small record file of its own, and flash it separately")
        .without_source()
}
