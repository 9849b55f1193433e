//! The source that may hold a password or a key. A report gets committed and passed round, so it shows none.

use crate::{
    analysis::{flow::Graph, index::Index},
    base::{diagnostic::macro_calls, source::Span},
    compile::{build::Build, program::NameKind},
};
use std::collections::BTreeSet;

pub const MASK: &str = "(secret)";

/// In order, and apart from each other.
#[derive(Default)]
pub struct Secrets(Vec<Span>);

impl Secrets {
    /// Statements that write such a cell, the macro calls that lead to them, and the constants that those name.
    pub fn find(build: &Build, graph: &Graph, index: &Index) -> Self {
        let (mut waiting, mut found) = (Vec::new(), BTreeSet::new());
        let setup_writes = graph
            .writes()
            .filter(|write| write.extent.field == crate::terminal::Field::Setup);
        for node in setup_writes
            .filter(|write| graph.op(write.node()).writes_secret())
            .map(|write| &graph.nodes[write.node()])
        {
            let calls = macro_calls(build.notes.chain(node.origin));
            waiting.extend(calls.map(|call| call.span).chain([node.span]));
        }
        while let Some(span) = waiting.pop() {
            if found.insert(span) {
                let constants = index
                    .mentions_in(span)
                    .map(|nth| &index.definitions[nth])
                    .filter(|it| it.kind == NameKind::Constant);
                waiting.extend(constants.map(|it| {
                    Span::new(
                        it.span.file,
                        build
                            .sources
                            .file(it.span.file)
                            .line_at(it.span.start as usize),
                    )
                }));
            }
        }
        Self(found.into_iter().collect())
    }

    pub fn covers(&self, span: Span) -> bool {
        let before = self
            .0
            .partition_point(|secret| (secret.file, secret.start) <= (span.file, span.start));
        self.0[..before]
            .last()
            .is_some_and(|secret| secret.file == span.file && span.start < secret.end)
    }
}
