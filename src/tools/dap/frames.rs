//! The call stack: subroutines, macro calls, and at the bottom the step of the scenario.

use super::{halts::Spot, machine::Machine, wire::Client};
use crate::{
    base::{
        source::{FileId, Sources, Span},
        text::printable,
    },
    tools::loaded::{Mapped, Subject},
};
use serde_json::{Value, json};
use std::path::Path;

struct Frame {
    name: String,
    span: Option<Span>,
}

/// A frame for the statement's level and for each around it.
fn add_statement(frames: &mut Vec<Frame>, subject: &Subject, statement: &Mapped, level: usize) {
    for level in (0..=level).rev() {
        let name = match level.checked_sub(1) {
            Some(caller) => format!(
                "{}()",
                statement.sites[caller].callee.as_deref().unwrap_or("")
            ),
            None => statement
                .under_label
                .map_or("before the first label".into(), |label| {
                    subject.program.label_name(label)
                }),
        };
        frames.push(Frame {
            name,
            span: Some(statement.sites[level].span),
        });
    }
}

/// From the innermost.
fn frames(machine: &Machine, spot: Spot) -> Vec<Frame> {
    let subject = machine.run.subject;
    let step_frame = |span| Frame {
        name: subject.sources.text(span).trim().into(),
        span: Some(span),
    };
    let mut frames = Vec::new();
    match spot {
        Spot::Step(step) => return vec![step_frame(step)],
        Spot::Statement(statement, level) => add_statement(&mut frames, subject, statement, level),
        Spot::BetweenEvents => {
            let has_stopped = machine.run.terminal.next_statement().is_none();
            frames.push(match machine.latest {
                Some(latest) if has_stopped => Frame {
                    name: "waiting for an event".into(),
                    span: Some(latest.span()),
                },
                _ => Frame {
                    name: "outside the program".into(),
                    span: None,
                },
            });
        }
    }
    for back in machine.run.terminal.call_stack().iter().rev() {
        match back.and_then(|back| machine.statement(back.checked_sub(1)?)) {
            Some(call) => add_statement(&mut frames, subject, call, call.innermost_level()),
            None => frames.push(Frame {
                name: "called by the host, or for an error".into(),
                span: None,
            }),
        }
    }
    frames.extend(machine.step.map(step_frame));
    frames
}

/// A file that is not on the disk, as one in an image, is fetched by its reference.
pub fn source(sources: &Sources, id: FileId) -> Value {
    let file = sources.file(id);
    let name = Path::new(&file.name)
        .file_name()
        .unwrap_or_default()
        .to_string_lossy();
    match file
        .path
        .as_ref()
        .and_then(|path| std::path::absolute(path).ok())
    {
        Some(path) => json!({ "name": name, "path": path.to_string_lossy() }),
        None => json!({ "name": name, "sourceReference": id.number() + 1 }),
    }
}

pub fn stack(machine: &Machine, spot: Spot, client: &Client) -> Vec<Value> {
    let sources = &machine.run.subject.sources;
    // The protocol counts columns in UTF-16 units.
    let position = |file: FileId, offset: u32| {
        let file = sources.file(file);
        let line = file.location(offset as usize).line;
        let before = file
            .text
            .get(file.line_range(line).start..offset as usize)
            .unwrap_or("");
        (
            line - 1 + client.first_line,
            before.encode_utf16().count() + client.first_column,
        )
    };
    let mut all = Vec::new();
    for (id, frame) in (1..).zip(frames(machine, spot)) {
        let name = printable(&frame.name);
        let Some(span) = frame.span else {
            all.push(json!({ "id": id, "name": name, "line": 0, "column": 0, "presentationHint": "label" }));
            continue;
        };
        let ((line, column), (end_line, end_column)) = (
            position(span.file, span.start),
            position(span.file, span.end),
        );
        all.push(json!({
            "id": id,
            "name": name,
            "source": source(sources, span.file),
            "line": line,
            "column": column,
            "endLine": end_line,
            "endColumn": end_column,
        }));
    }
    all
}
