//! What lint finds, as the protocol has it.

use super::{position, scenario::ScenarioView, workspace::Workspace};
use crate::base::{
    diagnostic::Diagnostic as Finding,
    source::{FileId, Sources},
    text::printable,
};
use gen_lsp_types::{
    Code, Diagnostic, DiagnosticRelatedInformation, DiagnosticSeverity, Location, Uri,
};
use std::collections::{BTreeMap, HashMap};

/// An editor has no use for more in one program.
const MOST_FINDINGS: usize = 1000;

/// An error that has no place within its file.
pub fn about_file(message: &str) -> Diagnostic {
    Diagnostic {
        severity: Some(DiagnosticSeverity::Error),
        source: Some("tclc".into()),
        message: printable(message).into(),
        ..Diagnostic::default()
    }
}

pub fn convert(found: &Finding, sources: &Sources, uris: &BTreeMap<FileId, Uri>) -> Diagnostic {
    let mut related = Vec::new();
    for (span, note) in &found.related {
        if let Some(uri) = uris.get(&span.file) {
            let location = Location::new(uri.clone(), position::range(sources, *span));
            related.push(DiagnosticRelatedInformation::new(location, printable(note)));
        }
    }
    let mut message = printable(&found.headline());
    if let Some(help) = &found.help {
        message = format!("{message}\n{}", printable(help));
    }
    let severity = if found.is_error() {
        DiagnosticSeverity::Error
    } else {
        DiagnosticSeverity::Warning
    };
    Diagnostic {
        range: position::range(sources, found.span),
        severity: Some(severity),
        code: Some(Code::String(found.code.to_string())),
        message: message.into(),
        related_information: Some(related),
        ..about_file("")
    }
}

/// What lies in a macro or an included file also shows where that is used, which is what is being typed.
fn at_outermost_use(found: &Finding) -> Option<Finding> {
    let &(span, _) = found.related[found.led_by.clone()].last()?;
    if span.file == found.span.file {
        return None;
    }
    let echo = Finding::error(found.code, span, found.headline()).severity(found.severity);
    Some(echo.related(found.span, "it lies here"))
}

impl Workspace<'_> {
    /// Those of each open document, and of each other file that has any.
    pub fn findings(&mut self) -> HashMap<Uri, Vec<Diagnostic>> {
        self.refresh();
        let mut all: HashMap<Uri, Vec<Diagnostic>> = HashMap::new();
        for program in 0..self.programs.len() {
            for (uri, diagnostic) in self.findings_of_program(program) {
                // Two programs may share a file.
                let of_file = all.entry(uri).or_default();
                if !of_file.contains(&diagnostic) {
                    of_file.push(diagnostic);
                }
            }
        }
        for open in self.projects.values() {
            if let Some(fault) = &open.fault
                && let Some(uri) = self.uri(&open.manifest, None)
            {
                all.entry(uri).or_default().push(fault.clone());
            }
        }
        for document in &self.documents {
            let of_file = all.entry(document.uri.clone()).or_default();
            if document.is_scenario() {
                of_file.extend(
                    ScenarioView::new(self, document)
                        .findings()
                        .into_iter()
                        .take(MOST_FINDINGS),
                );
            }
        }
        all
    }

    fn findings_of_program(&self, program: usize) -> Vec<(Uri, Diagnostic)> {
        let build = &self.programs[program].build;
        if build.diagnostics.is_empty() {
            return Vec::new();
        }
        let uris = self.uris(&build.sources, program);
        let mut all = Vec::new();
        for found in build.diagnostics.iter().take(MOST_FINDINGS) {
            let echo = at_outermost_use(found);
            for found in [found].into_iter().chain(&echo) {
                // A constant from the manifest lies in no file, so its finding goes to the first.
                if let Some(uri) = uris.get(&found.span.file).or(uris.values().next()) {
                    all.push((uri.clone(), convert(found, &build.sources, &uris)));
                }
            }
        }
        // A file may be open twice, once through a link.
        for twin in &self.documents {
            let is_twin = |uri: &Uri| {
                self.document(uri)
                    .is_some_and(|open| open.key == twin.key && open.uri != twin.uri)
            };
            if uris.values().any(is_twin) && self.home(twin) == Some(program) {
                let same = all.iter().filter(|(uri, _)| is_twin(uri));
                let copies: Vec<_> = same
                    .map(|(_, diagnostic)| (twin.uri.clone(), diagnostic.clone()))
                    .collect();
                all.extend(copies);
            }
        }
        all
    }
}
