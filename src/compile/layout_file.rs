//! A layout file says what a record file keeps in TF and sends as bookings, and adds nothing to its records.
//!
//! It is symbolic source that has a `.table` or a `.booking`, and no statement.

use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::Sources,
    },
    compile::program::Program,
    syntax::{Item, Node, parse_script},
};

pub fn is_layout_file(text: &str) -> bool {
    let declares_data = |line: &str| {
        matches!(
            line.split_ascii_whitespace().next(),
            Some(".table" | ".booking")
        )
    };
    // Searching for the words is much quicker than going through the lines of a long program.
    let has_words = text.contains(".table") || text.contains(".booking");
    if !has_words || !text.lines().any(declares_data) {
        return false;
    }
    let mut sources = Sources::default();
    let id = sources.add("", text.into());
    !has_statements(&parse_script(id, sources.file(id)).0)
}

fn has_statements(nodes: &[Node]) -> bool {
    nodes.iter().any(|node| match &node.item {
        Item::Statements(_) => true,
        Item::Choose(branches) => branches.iter().any(|branch| has_statements(&branch.body)),
        _ => false,
    })
}

/// Gives a program of record files the names that layout files have declared.
pub fn apply(declared: Program, program: &mut Program) -> Result<(), Diagnostic> {
    if let Some(&span) = declared.origins.first() {
        let found = Diagnostic::error(
            Code::Misplaced,
            span,
            "a layout file includes this statement",
        );
        return Err(found.help("include only declarations there"));
    }
    program.variables = declared.variables;
    program.layouts = declared.layouts;
    program.tables = declared.tables;
    program.bookings = declared.bookings;
    Ok(())
}
