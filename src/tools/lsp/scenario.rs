//! Scenario files in the editor.

use super::{document::Document, findings, navigate::symbol, position};
use crate::{
    base::source::{FileId, Sources},
    tools::scenario::parse,
};
use gen_lsp_types::{Diagnostic, DocumentSymbol, SymbolKind};
use std::collections::BTreeMap;

pub struct ScenarioView {
    sources: Sources,
    file: FileId,
}

impl ScenarioView {
    pub fn new(document: &Document) -> Self {
        let mut sources = Sources::default();
        let file = sources.add(document.path.to_string_lossy(), document.text.clone());
        Self { sources, file }
    }

    pub fn findings(&self) -> Vec<Diagnostic> {
        let errors = parse(self.file, self.sources.file(self.file))
            .err()
            .unwrap_or_default();
        errors
            .iter()
            .map(|found| findings::convert(found, &self.sources, &BTreeMap::new()))
            .collect()
    }

    pub fn outline(&self) -> Vec<DocumentSymbol> {
        let Ok(scenario) = parse(self.file, self.sources.file(self.file)) else {
            return Vec::new();
        };
        let tests = scenario.tests.into_iter();
        tests
            .map(|test| {
                symbol(
                    test.name,
                    SymbolKind::Function,
                    position::range(&self.sources, test.span),
                )
            })
            .collect()
    }
}
