//! The debug console, and the expressions of hovers and watches.

use super::{
    debugger::{Debugger, State},
    machine::Intervention,
    values,
    variables::{Entry, Node},
    wire::{Answer, Refusal, Request},
};
use crate::tools::scenario::{
    Command, EXPECTATIONS, Expectation, Miss, STEPS, parse_command, parse_condition,
};
use serde::Deserialize;
use serde_json::{Value, json};
use std::io;

const HELP: &str = "\
badge '00001234'    any step of a scenario, such as press, type, send, ack, wait or expect
staff[0].name       a variable or a field
set count = 3       changes one
display, display 3  draws the terminal's display, or a station's";

#[derive(Deserialize)]
struct Evaluate {
    expression: String,
    context: Option<String>,
}

#[derive(Deserialize)]
struct Completions {
    text: String,
}

fn text_result(text: &str) -> Value {
    json!({ "result": text, "variablesReference": 0 })
}

impl Debugger<'_, '_> {
    /// A step is answered when its turn has come.
    pub(super) fn evaluate(&mut self, request: Request) -> io::Result<()> {
        let answer = match request.arguments::<Evaluate>() {
            Err(refusal) => Err(refusal),
            Ok(Evaluate {
                expression,
                context,
            }) => match (context.as_deref(), parse_command(&expression)) {
                (Some("repl") | None, Ok(Some(command))) => {
                    self.typed.push_back((request, command));
                    return Ok(());
                }
                (Some("repl") | None, Err(no_step)) => {
                    self.console_line(expression.trim(), no_step.into())?
                }
                _ => self.expression(expression.trim()),
            },
        };
        self.client.respond(&request, answer)
    }

    pub(super) fn perform(&mut self, command: Command) -> io::Result<Answer> {
        let is_expectation = matches!(command, Command::Expect(_));
        let takes_input = matches!(&command, Command::Act(action) if action.is_input());
        if let Err(refusal) = self.intervene(Intervention::Step(command))? {
            return Ok(Err(refusal));
        }
        let text = match &self.history.now.run.observed.ignored {
            Some(reason) if takes_input => format!("ignored: {reason}"),
            _ if is_expectation || matches!(self.state, State::Running(_)) => "ok".into(),
            _ => "ok; the program deals with it when you continue".into(),
        };
        Ok(Ok(text_result(&text)))
    }

    /// `no_step` says why the line is none.
    fn console_line(&mut self, line: &str, no_step: Refusal) -> io::Result<Answer> {
        let (verb, rest) = line.split_once(' ').unwrap_or((line, ""));
        if let ("set", Some((path, typed))) = (verb, rest.split_once('=')) {
            return self.assign(path.trim(), typed, "result");
        }
        let no_value = match self.expression(line) {
            Ok(value) => return Ok(Ok(value)),
            Err(refusal) => refusal,
        };
        let terminal = &self.history.now.run.terminal;
        let station = if rest.is_empty() {
            Ok(0)
        } else {
            rest.trim().parse()
        };
        Ok(match (verb, station) {
            ("help", _) => Ok(text_result(HELP)),
            ("display", Ok(station)) if !terminal.has_station(station) => {
                Err(Miss::NoStation(station).into())
            }
            ("display", Ok(station)) => {
                Ok(text_result(terminal.screen(station).framed().trim_end()))
            }
            _ if !rest.is_empty() || STEPS.iter().any(|step| step.word == verb) => Err(no_step),
            _ => Err(no_value),
        })
    }

    /// A variable, a field, or a condition.
    fn expression(&mut self, text: &str) -> Answer {
        let run = &mut self.history.now.run;
        if let Ok(condition) = parse_condition(text)
            && only_looks(&condition)
        {
            return match run.bench().check(&condition) {
                Ok(()) => Ok(text_result("true")),
                Err(Miss::Unmet { .. }) => Ok(text_result("false")),
                Err(miss) => Err(miss.into()),
            };
        }
        values::read(text, run)?;
        let entry = self.entry_at(text);
        Ok(self.describe(entry, "result"))
    }

    /// The entry of the tree that has this path, so that a record can be unfolded wherever it is shown.
    fn entry_at(&self, path: &str) -> Entry {
        let run = &self.history.now.run;
        match Node::layout_at(path, run) {
            Some(layout) => Entry::of_variable(path, path, layout, run),
            None => Entry::of_place(path, path, run),
        }
    }

    /// Answers with the new value under `key`.
    pub(super) fn assign(&mut self, path: &str, typed: &str, key: &str) -> io::Result<Answer> {
        let done = match values::assignment(path, typed, &self.history.now.run) {
            Ok(intervention) => self.intervene(intervention)?,
            Err(refusal) => Err(refusal),
        };
        let entry = self.entry_at(path);
        Ok(done.map(|()| self.describe(entry, key)))
    }

    pub(super) fn completions(&self, request: &Request) -> Answer {
        let Completions { text } = request.arguments()?;
        let usages = match text.split_once(' ') {
            None => STEPS,
            Some(("expect", _)) => EXPECTATIONS,
            Some(_) => &[],
        };
        let mut targets = Vec::new();
        for usage in usages
            .iter()
            .filter(|usage| parse_command(usage.example).is_ok())
        {
            targets
                .push(json!({ "label": usage.word, "type": "keyword", "detail": usage.meaning }));
        }
        for entry in Node::Variables.entries(0..0, &self.history.now.run) {
            targets.push(json!({ "label": entry.name, "type": "variable" }));
        }
        Ok(json!({ "targets": targets }))
    }
}

/// Whether checking it changes nothing, as taking a record would.
pub fn only_looks(expectation: &Expectation) -> bool {
    use Expectation::{Collected, Display, Output, Row, Value, Waiting};
    matches!(
        expectation,
        Display { .. } | Row { .. } | Waiting(_) | Collected(_) | Output { .. } | Value { .. }
    )
}
