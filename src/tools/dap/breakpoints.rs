//! The requests that set breakpoints.

use super::{
    console::only_looks,
    debugger::{Debugger, State},
    halts::{Breakpoint, Trigger},
    values,
    variables::Handle,
    wire::{Answer, Refusal, Request},
};
use crate::{
    base::{
        paths::has_extension,
        source::{Disk, FileId, Files, Sources},
    },
    tools::{
        loaded::SourceLine,
        scenario::{self, Expectation, parse_condition},
    },
};
use serde::Deserialize;
use serde_json::{Value, json};
use std::path::{Path, PathBuf};

/// The name of the editor's switch for halting at run-time errors.
pub const ERROR_FILTER: &str = "run-time";

/// Any kind of breakpoint, as the editor asks for it.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Wanted {
    line: usize,
    name: String,
    data_id: String,
    condition: Option<String>,
    hit_condition: Option<String>,
    log_message: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Source {
    path: Option<PathBuf>,
    source_reference: u32,
}

impl Source {
    pub fn find(&self, sources: &Sources) -> Result<FileId, Refusal> {
        let identity = self.path.as_deref().and_then(|path| Disk.identity(path));
        for (id, file) in sources.files() {
            let is_same_file = identity.is_some()
                && file.path.as_deref().and_then(|path| Disk.identity(path)) == identity;
            if is_same_file || id.number() + 1 == self.source_reference {
                return Ok(id);
            }
        }
        Err(Refusal::ForeignFile)
    }
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Arguments {
    source: Source,
    breakpoints: Vec<Wanted>,
    filters: Vec<String>,
    variables_reference: usize,
    name: String,
}

impl Debugger<'_, '_> {
    /// The requests that may come before the launch.
    pub(super) fn configure(&mut self, request: &Request) -> Answer {
        let arguments: Arguments = request.arguments()?;
        let subject = self.history.now.run.subject;
        match &*request.command {
            "setBreakpoints" => {
                let file = arguments.source.find(&subject.sources).ok();
                self.breakpoints.retain(
                    |old| !matches!(old.trigger, Trigger::Line(line) if Some(line.file) == file),
                );
                Ok(self.add(&arguments.breakpoints, |this, wanted| {
                    this.line_trigger(file, wanted.line)
                }))
            }
            "setFunctionBreakpoints" => {
                self.breakpoints
                    .retain(|old| !matches!(old.trigger, Trigger::Label(_)));
                Ok(self.add(&arguments.breakpoints, |_, wanted| {
                    let label = subject
                        .program
                        .label_number(wanted.name.trim_start_matches(['#', '@']));
                    label.map(Trigger::Label).map_err(Refusal::UnknownName)
                }))
            }
            "setDataBreakpoints" => {
                self.breakpoints
                    .retain(|old| !matches!(old.trigger, Trigger::Write { .. }));
                Ok(self.add(&arguments.breakpoints, |this, wanted| {
                    this.write_trigger(&wanted.data_id)
                }))
            }
            "setExceptionBreakpoints" => {
                self.halts_at_errors = arguments
                    .filters
                    .iter()
                    .any(|filter| filter == ERROR_FILTER);
                Ok(json!({}))
            }
            "configurationDone" => {
                if let State::Configuring = self.state {
                    self.resume(None);
                }
                Ok(json!({}))
            }
            other => Err(Refusal::UnknownRequest(other.into())),
        }
    }

    fn add(
        &mut self,
        all: &[Wanted],
        trigger: impl Fn(&Self, &Wanted) -> Result<Trigger, Refusal>,
    ) -> Value {
        let mut answers = Vec::new();
        for wanted in all {
            self.last_id += 1;
            let mut answer = json!({ "id": self.last_id, "verified": false });
            match trigger(self, wanted).and_then(|trigger| self.breakpoint(wanted, trigger)) {
                Ok(breakpoint) => {
                    answer["verified"] = true.into();
                    if let Trigger::Line(line) = breakpoint.trigger {
                        answer["line"] = (line.number - 1 + self.client.first_line).into();
                    }
                    self.breakpoints.push(breakpoint);
                }
                Err(refusal) => answer["message"] = refusal.to_string().into(),
            }
            answers.push(answer);
        }
        json!({ "breakpoints": answers })
    }

    fn breakpoint(&self, wanted: &Wanted, trigger: Trigger) -> Result<Breakpoint, Refusal> {
        let condition = match wanted.condition.as_deref().unwrap_or("").trim() {
            "" => None,
            text => Some(self.condition(text)?),
        };
        let hits: u64 = match wanted.hit_condition.as_deref().unwrap_or("").trim() {
            "" => 0,
            count => count
                .trim_start_matches(">=")
                .trim()
                .parse()
                .map_err(|_| Refusal::HitCount)?,
        };
        let message = match &wanted.log_message {
            Some(message) if !message.is_empty() => Some(message.clone()),
            _ => None,
        };
        Ok(Breakpoint {
            id: self.last_id,
            trigger,
            condition,
            hits_to_pass: hits.saturating_sub(1),
            message,
        })
    }

    fn condition(&self, text: &str) -> Result<Expectation, Refusal> {
        let condition = parse_condition(text)?;
        if let Expectation::Value { place, .. } = &condition {
            self.history
                .now
                .run
                .subject
                .program
                .locate(place)
                .map_err(Refusal::UnknownName)?;
        }
        if only_looks(&condition) {
            Ok(condition)
        } else {
            Err(Refusal::ImpureCondition)
        }
    }

    fn line_trigger(&self, file: Option<FileId>, line: usize) -> Result<Trigger, Refusal> {
        let subject = self.history.now.run.subject;
        let file = file.ok_or(Refusal::ForeignFile)?;
        let wanted = SourceLine {
            file,
            number: line.saturating_add(1) - self.client.first_line,
        };
        let line = if has_extension(
            Path::new(&subject.sources.file(file).name),
            scenario::EXTENSION,
        ) {
            self.launch.line_with_step(wanted)
        } else {
            subject.map.line_with_code(wanted)
        };
        line.map(Trigger::Line).ok_or(Refusal::NoCode)
    }

    fn write_trigger(&self, path: &str) -> Result<Trigger, Refusal> {
        let run = &self.history.now.run;
        let (place, length) = run
            .subject
            .program
            .locate(path)
            .map_err(Refusal::UnknownName)?;
        let length = match length {
            Some(length) => length,
            None => values::read(path, run)?.len(),
        };
        Ok(Trigger::Write {
            name: path.into(),
            place,
            length,
        })
    }

    /// A breakpoint on writes is known by the path of its variable.
    pub(super) fn data_breakpoint_info(&self, request: &Request) -> Answer {
        let Arguments {
            variables_reference,
            name,
            ..
        } = request.arguments()?;
        let handle = match variables_reference {
            0 => Handle::Place(name),
            reference => self.entry(reference, &name)?.handle,
        };
        let Handle::Place(path) = handle else {
            return Ok(
                json!({ "dataId": null, "description": "only variables and fields can be watched" }),
            );
        };
        Ok(match self.write_trigger(&path) {
            Ok(_) => {
                json!({ "dataId": path, "description": path, "accessTypes": ["write"], "canPersist": true })
            }
            Err(refusal) => json!({ "dataId": null, "description": refusal.to_string() }),
        })
    }
}
