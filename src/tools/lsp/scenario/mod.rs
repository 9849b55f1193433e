//! Scenario files in the editor: findings, hover, definitions and the outline.

mod completion;

use super::{
    document::Document, findings, hover::markdown, navigate::symbol, position, workspace::Workspace,
};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic as Finding},
        source::{File, FileId, Files, Sources, Span},
        text::markdown_text,
    },
    compile::build::Build,
    tools::scenario::{self, Command, EXPECTATIONS, Expectation, STEPS, Step},
};
use gen_lsp_types::{Diagnostic, DocumentSymbol, Hover, Location, Position, Range, SymbolKind};
use std::{collections::BTreeMap, ops, path::PathBuf};

pub struct ScenarioView<'a> {
    workspace: &'a Workspace<'a>,
    document: &'a Document,
    /// Only the document itself.
    sources: Sources,
    file: FileId,
}

/// The word at a position, and those before it on its line.
struct Word<'a> {
    before: Vec<&'a str>,
    text: &'a str,
    range: ops::Range<usize>,
}

impl<'a> ScenarioView<'a> {
    pub fn new(workspace: &'a Workspace, document: &'a Document) -> Self {
        let mut sources = Sources::default();
        let file = sources.add(document.path.to_string_lossy(), document.text.clone());
        Self {
            workspace,
            document,
            sources,
            file,
        }
    }

    fn source(&self) -> &File {
        self.sources.file(self.file)
    }

    fn range(&self, offsets: ops::Range<usize>) -> Range {
        position::range(&self.sources, Span::new(self.file, offsets))
    }

    fn word_at(&self, offset: usize) -> Word<'_> {
        let (text, line) = (&self.source().text, self.source().line_at(offset));
        let is_letter = |letter: char| !letter.is_whitespace();
        let start = line.start + text[line.start..offset].trim_end_matches(is_letter).len();
        let end = line.end - text[offset..line.end].trim_start_matches(is_letter).len();
        Word {
            before: text[line.start..start].split_whitespace().collect(),
            text: &text[start..end],
            range: start..end,
        }
    }

    /// The file that a line such as `program main.tcs` names.
    fn file_on(&self, line: ops::Range<usize>, verb: &str) -> Option<PathBuf> {
        let mut alone = Sources::default();
        let id = alone.add("", self.source().text[line].into());
        let parsed = scenario::parse(id, alone.file(id)).ok()?;
        let name = match (verb, parsed.program.first(), parsed.prelude.first()) {
            ("program", Some(name), _) => name,
            (
                "include",
                _,
                Some(Step {
                    command: Command::Include(name, _),
                    ..
                }),
            ) => name,
            _ => return None,
        };
        Some(self.document.path.with_file_name(name))
    }

    /// Works with the program under test: that of the `program` lines, else the project's.
    fn with_build<T>(
        &self,
        files: &dyn Files,
        work: impl FnOnce(&Build) -> Option<T>,
    ) -> Option<T> {
        let modules = scenario::read(&self.document.path, None, files)
            .ok()?
            .program;
        if modules.is_empty() {
            return work(&self.workspace.program_around(self.document)?.build);
        }
        work(
            &self
                .workspace
                .check_beside(self.document, modules)
                .ok()?
                .build,
        )
    }

    pub fn findings(&self) -> Vec<Diagnostic> {
        let files = &self.workspace.files;
        let Ok(read) = scenario::read(&self.document.path, None, files) else {
            return Vec::new();
        };
        let mut own = self.missing_modules();
        let mut all = Vec::new();
        for error in &read.errors {
            if error.span.file == self.file {
                own.push(error.clone());
            } else {
                let place = read.sources.place(error.span);
                all.push(findings::about_file(&format!(
                    "in an included file, at {place}: {}",
                    error.message
                )));
            }
        }
        self.with_build(files, |build| {
            let program = build.program.as_ref()?;
            let tests = read
                .scenario
                .tests
                .iter()
                .flat_map(|test| test.steps.iter());
            let mut steps: Vec<&Step> = read.scenario.prelude.iter().chain(tests).collect();
            while let Some(step) = steps.pop() {
                match &step.command {
                    Command::Repeat(_, inner) => steps.extend(inner.iter()),
                    Command::Expect(Expectation::Value { place, .. }) => {
                        // It is only a warning, since `tclc test --program` may give another program.
                        if let Err(cause) = program.locate(place) {
                            own.push(Finding::warning(
                                Code::Scenario,
                                step.span,
                                cause.to_string(),
                            ));
                        }
                    }
                    _ => {}
                }
            }
            Some(())
        });
        own.sort_by_key(|found| found.span);
        all.extend(
            own.iter()
                .map(|found| findings::convert(found, &self.sources, &BTreeMap::new())),
        );
        all
    }

    fn missing_modules(&self) -> Vec<Finding> {
        let mut missing = Vec::new();
        for line in self.source().lines() {
            if let Some(path) = self.file_on(line.clone(), "program")
                && !self.workspace.has_file(&path)
            {
                let found = Finding::error(
                    Code::Scenario,
                    Span::new(self.file, line),
                    "there is no such file",
                );
                missing.push(found.help("the path is relative to this scenario's directory"));
            }
        }
        missing
    }

    pub fn hover(&self, position: Position) -> Option<Hover> {
        let word = self.word_at(position::offset(&self.source().text, position));
        let usages = match word.before[..] {
            [] => STEPS,
            ["expect"] | ["expect", "no"] => EXPECTATIONS,
            _ => return None,
        };
        let text = match usages.iter().find(|usage| usage.word == word.text) {
            Some(usage) => format!("{}\n\n```\n{}\n```", usage.meaning, usage.example),
            None if word.before == ["expect"] => self.about_place(word.text)?,
            None => return None,
        };
        Some(markdown(text, self.range(word.range)))
    }

    fn about_place(&self, text: &str) -> Option<String> {
        let (place, length) = self.with_build(&self.workspace.files, |build| {
            build.program.as_ref()?.locate(text).ok()
        })?;
        Some(markdown_text(&format!(
            "{text}: size {}, at {place}",
            length?
        )))
    }

    pub fn definition(&self, position: Position) -> Option<Location> {
        let offset = position::offset(&self.source().text, position);
        let word = self.word_at(offset);
        if word.before == ["expect"] {
            return self.variable_named(word.text);
        }
        let path = self.file_on(self.source().line_at(offset), word.before.first()?)?;
        Some(Location::new(
            self.workspace.uri(&path, None)?,
            Range::default(),
        ))
    }

    /// Where the variable is defined that `staff[2].name` or `door.count` lies in.
    fn variable_named(&self, place: &str) -> Option<Location> {
        let names: Vec<&str> = place.split(['.', '[', '+', ',']).collect();
        self.with_build(&self.workspace.files, |build| {
            let mut variables = build.program.as_ref()?.variables.iter();
            let plain = variables
                .clone()
                .find(|variable| names.starts_with(&[&variable.name]));
            let span = variables
                .find(|variable| names.starts_with(&[&variable.module, &variable.name]))
                .or(plain)?
                .span;
            let uri = self
                .workspace
                .uri(build.sources.file(span.file).path.as_ref()?, None)?;
            Some(Location::new(uri, position::range(&build.sources, span)))
        })
    }

    pub fn outline(&self) -> Vec<DocumentSymbol> {
        let Ok(scenario) = scenario::parse(self.file, self.source()) else {
            return Vec::new();
        };
        let tests = scenario.tests.into_iter();
        tests
            .map(|test| {
                symbol(
                    test.name,
                    SymbolKind::Function,
                    self.range(test.span.range()),
                )
            })
            .collect()
    }
}
