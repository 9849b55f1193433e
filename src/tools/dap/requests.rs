//! Answers the editor's requests about a launched program.

use super::{
    breakpoints::{ERROR_FILTER, Source},
    debugger::{Debugger, State, THREAD},
    frames,
    halts::{Halt, Reason, Spot, Stepping, Stride},
    variables::{self, Entry, Handle, Node},
    wire::{Answer, Refusal, Request},
};
use serde::Deserialize;
use serde_json::{Value, json};
use std::io;

pub fn capabilities() -> Value {
    json!({
        "supportsConfigurationDoneRequest": true,
        "supportsConditionalBreakpoints": true,
        "supportsHitConditionalBreakpoints": true,
        "supportsLogPoints": true,
        "supportsFunctionBreakpoints": true,
        "supportsDataBreakpoints": true,
        "supportsStepBack": true,
        "supportsSteppingGranularity": true,
        "supportsSetVariable": true,
        "supportsSetExpression": true,
        "supportsEvaluateForHovers": true,
        "supportsCompletionsRequest": true,
        "supportsExceptionInfoRequest": true,
        "supportsTerminateRequest": true,
        "exceptionBreakpointFilters": [{ "filter": ERROR_FILTER, "label": "Run-time errors", "default": true }],
    })
}

/// The arguments of all the requests in this file. Each reads those that the protocol gives it.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Arguments {
    granularity: String,
    start_frame: usize,
    levels: usize,
    variables_reference: usize,
    filter: String,
    start: usize,
    count: usize,
    name: String,
    expression: String,
    value: String,
    #[serde(flatten)]
    source: Source,
}

/// To the protocol, a count of 0 means all.
fn most(count: usize) -> usize {
    if count == 0 { usize::MAX } else { count }
}

impl<'a> Debugger<'a, '_> {
    pub(super) fn handle(&mut self, request: Request) -> io::Result<()> {
        let arguments: Arguments = match request.arguments() {
            Ok(arguments) => arguments,
            Err(refusal) => return self.client.respond(&request, Err(refusal)),
        };
        let answer = match &*request.command {
            "continue" | "next" | "stepIn" | "stepOut" | "stepBack" | "reverseContinue" => {
                return self.go(&request, &arguments.granularity);
            }
            "pause" => return self.pause(&request),
            "evaluate" => return self.evaluate(request),
            "terminate" => {
                self.client.respond(&request, Ok(json!({})))?;
                return self.end("the simulator is switched off", 0);
            }
            "threads" => {
                let name = format!(
                    "INTUS {}",
                    self.history.now.run.terminal.target().model.name
                );
                Ok(json!({ "threads": [{ "id": THREAD, "name": name }] }))
            }
            "stackTrace" => self.stack_trace(&arguments),
            "scopes" => Ok(self.scopes()),
            "variables" => self.variables(&arguments),
            "setVariable" => self.set_variable(&arguments)?,
            "setExpression" => self.assign(&arguments.expression, &arguments.value, "value")?,
            "completions" => self.completions(&request),
            "exceptionInfo" => self.exception_info(),
            "dataBreakpointInfo" => self.data_breakpoint_info(&request),
            "source" => {
                let sources = &self.history.now.run.subject.sources;
                arguments
                    .source
                    .find(sources)
                    .map(|file| json!({ "content": sources.file(file).text }))
            }
            _ => self.configure(&request),
        };
        self.client.respond(&request, answer)
    }

    fn halted(&self) -> Result<&Halt<'a>, Refusal> {
        match &self.state {
            State::Halted(halt) => Ok(halt),
            State::Running(_) => Err(Refusal::Running),
            State::Configuring => Err(Refusal::NotLaunched),
            State::Ended => Err(Refusal::Ended),
        }
    }

    fn go(&mut self, request: &Request, granularity: &str) -> io::Result<()> {
        let command = &*request.command;
        let spot = match self.halted() {
            Ok(halt) => halt.spot,
            Err(Refusal::Running) if command == "continue" => Spot::BetweenEvents,
            Err(refusal) => return self.client.respond(request, Err(refusal)),
        };
        let body = if command == "continue" {
            json!({ "allThreadsContinued": true })
        } else {
            json!({})
        };
        self.client.respond(request, Ok(body))?;
        let stride = match command {
            "continue" | "reverseContinue" => None,
            "stepOut" => Some(Stride::Out),
            _ if granularity == "instruction" => Some(Stride::Statement),
            "stepIn" => Some(Stride::In),
            _ => Some(Stride::Over),
        };
        if matches!(command, "stepBack" | "reverseContinue") {
            return self.go_back(spot, stride);
        }
        // The first statement of a macro is next already, so stepping into the call runs nothing.
        if let (Some(Stride::In), Spot::Statement(statement, level)) = (stride, spot)
            && level < statement.innermost_level()
        {
            return self.halt(Halt {
                reason: Reason::Step,
                spot: Spot::Statement(statement, level + 1),
            });
        }
        self.resume(stride.map(|stride| Stepping::new(stride, spot, &self.history.now)));
        Ok(())
    }

    fn pause(&mut self, request: &Request) -> io::Result<()> {
        self.client.respond(request, Ok(json!({})))?;
        match self.state {
            State::Running(_) => self.halt(Halt {
                reason: Reason::Pause,
                spot: Spot::of(&self.history.now),
            }),
            _ => Ok(()),
        }
    }

    fn stack_trace(&self, arguments: &Arguments) -> Answer {
        let all = frames::stack(&self.history.now, self.halted()?.spot, &self.client);
        let page: Vec<&Value> = all
            .iter()
            .skip(arguments.start_frame)
            .take(most(arguments.levels))
            .collect();
        Ok(json!({ "stackFrames": page, "totalFrames": all.len() }))
    }

    fn exception_info(&self) -> Answer {
        let (id, description) = match &self.halted()?.reason {
            Reason::Error(number, text) => (format!("error {number}"), text),
            Reason::Failure(text) => ("test-failed".into(), text),
            _ => return Err(Refusal::Outdated),
        };
        Ok(json!({ "exceptionId": id, "description": description, "breakMode": "always" }))
    }

    fn reference_to(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len()
    }

    fn node(&self, reference: usize) -> Result<&Node, Refusal> {
        self.nodes
            .get(reference.wrapping_sub(1))
            .ok_or(Refusal::Outdated)
    }

    /// TCL has no local variables, so every frame has the same scopes.
    fn scopes(&mut self) -> Value {
        let mut scopes = Vec::new();
        for (name, node) in variables::scopes(&self.history.now.run) {
            scopes.push(json!({ "name": name, "variablesReference": self.reference_to(node), "expensive": false }));
        }
        json!({ "scopes": scopes })
    }

    fn variables(&mut self, arguments: &Arguments) -> Answer {
        let (node, run) = (
            self.node(arguments.variables_reference)?,
            &self.history.now.run,
        );
        let other_kind = if node.paged_count(run).is_some() {
            "named"
        } else {
            "indexed"
        };
        let mut variables = Vec::new();
        if arguments.filter != other_kind {
            let page = arguments.start..arguments.start.saturating_add(most(arguments.count));
            for entry in node.entries(page, run) {
                variables.push(self.describe(entry, "value"));
            }
        }
        Ok(json!({ "variables": variables }))
    }

    /// An entry for the editor, with its value under `key`.
    pub(super) fn describe(&mut self, entry: Entry, key: &str) -> Value {
        let mut described =
            json!({ "name": entry.name, key: entry.value, "variablesReference": 0 });
        if !entry.meaning.is_empty() {
            described["type"] = entry.meaning.into();
        }
        match entry.handle {
            Handle::Place(path) => described["evaluateName"] = path.into(),
            Handle::Nothing => {
                described["presentationHint"] = json!({ "attributes": ["readOnly"] })
            }
            _ => {}
        }
        if let Some(node) = entry.node {
            if let Some(count) = node.paged_count(&self.history.now.run) {
                described["indexedVariables"] = count.into();
            }
            described["variablesReference"] = self.reference_to(node).into();
        }
        described
    }

    pub(super) fn entry(&self, reference: usize, name: &str) -> Result<Entry, Refusal> {
        let entries = self
            .node(reference)?
            .entries(0..usize::MAX, &self.history.now.run);
        entries
            .into_iter()
            .find(|entry| entry.name == name)
            .ok_or(Refusal::Outdated)
    }

    fn set_variable(&mut self, arguments: &Arguments) -> io::Result<Answer> {
        let entry = self.entry(arguments.variables_reference, &arguments.name);
        let done = match entry
            .and_then(|entry| entry.assignment(&arguments.value, &self.history.now.run))
        {
            Ok(intervention) => self.intervene(intervention)?,
            Err(refusal) => Err(refusal),
        };
        Ok(done.map(
            |()| match self.entry(arguments.variables_reference, &arguments.name) {
                Ok(entry) => self.describe(entry, "value"),
                // An event that was switched off is no longer listed.
                Err(_) => json!({ "value": "off" }),
            },
        ))
    }
}
