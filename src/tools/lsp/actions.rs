//! What changes the source: renaming, quick fixes and formatting.

use super::{
    findings,
    view::{View, is_numbered},
};
use crate::{
    analysis::lint::rule_name,
    base::{diagnostic::Diagnostic, source::Span},
    compile::program::Program,
    syntax::{Class, RESERVED, format::format, is_name_byte},
};
use gen_lsp_types::{CodeAction, CodeActionKind, Position, Range, TextEdit, Uri, WorkspaceEdit};
use std::collections::HashMap;

/// The findings at one place that get quick fixes.
const MOST_FIXED: usize = 50;

#[derive(Debug, thiserror::Error)]
pub enum RenameError {
    #[error("there is no name here")]
    NoName,
    #[error("a host may rely on a label's number, so it is not changed from here")]
    NumberedLabel,
    #[error("`{0}` is set in tclc.toml; rename it there too, by hand")]
    SetInManifest(Box<str>),
    #[error("a name takes a to z, digits and `_`, starts with no digit, and is not a keyword")]
    BadName,
    #[error("fix the program's errors first")]
    HasErrors,
    #[error("a file cannot be read")]
    Unreadable,
    #[error("with that name, {0}")]
    CausesError(String),
    #[error("`{0}` has a meaning there already, so the program would change")]
    ChangesProgram(String),
}

fn workspace_edit(view: &View, edits: &[(Span, String)]) -> WorkspaceEdit {
    let mut changes: HashMap<Uri, Vec<TextEdit>> = HashMap::new();
    for (span, text) in edits {
        if let Some(place) = view.location(*span) {
            changes
                .entry(place.uri)
                .or_default()
                .push(TextEdit::new(place.range, text.clone()));
        }
    }
    WorkspaceEdit {
        changes: Some(changes),
        ..WorkspaceEdit::default()
    }
}

fn renameable(view: &View, position: Position) -> Result<(Span, usize), RenameError> {
    let (span, nth) = view.mention(position).ok_or(RenameError::NoName)?;
    let definition = &view.index.definitions[nth];
    if is_numbered(definition) {
        return Err(RenameError::NumberedLabel);
    }
    if view.build.sources.file(definition.span.file).path.is_none() {
        return Err(RenameError::SetInManifest(definition.name.clone()));
    }
    Ok((span, nth))
}

pub fn prepare_rename(view: &View, position: Position) -> Result<Range, RenameError> {
    let (span, _) = renameable(view, position)?;
    Ok(view.range(span))
}

/// It builds the result first, and refuses unless that is the same program.
pub fn rename(view: &View, position: Position, name: &str) -> Result<WorkspaceEdit, RenameError> {
    let (_, nth) = renameable(view, position)?;
    let is_name = name
        .bytes()
        .enumerate()
        .all(|(at, byte)| is_name_byte(byte, at == 0));
    if name.is_empty() || !is_name || RESERVED.contains(&name) {
        return Err(RenameError::BadName);
    }
    let before = view.build.program.as_ref().ok_or(RenameError::HasErrors)?;
    let edits: Vec<(Span, String)> = view
        .index
        .mentions_of(nth)
        .map(|span| (span, name.into()))
        .collect();
    let renamed = view.built_with(&edits).ok_or(RenameError::Unreadable)?;
    if let Some(found) = renamed.diagnostics.iter().find(|found| found.is_error()) {
        return Err(RenameError::CausesError(found.message.to_string()));
    }
    if renamed.program.as_ref().map(Program::stream) != Some(before.stream()) {
        return Err(RenameError::ChangesProgram(name.into()));
    }
    Ok(workspace_edit(view, &edits))
}

/// Whether the statement that is open at `offset` has begun before it.
fn is_within_statement(view: &View, offset: usize) -> bool {
    let tokens = view.tokens();
    match tokens.iter().rfind(|token| token.range.start < offset) {
        Some(before) => before.class != Class::Mark || view.text(before) != ":",
        None => false,
    }
}

/// The comment that allows a finding's rule, as a line before the finding's.
fn allowance(view: &View, found: &Diagnostic) -> Option<(Span, String)> {
    let rule = rule_name(&found.code.to_string()).ok()?;
    let source = view.source();
    let line = source.line_at(found.span.start as usize);
    let text = &source.text[line.clone()];
    let comment = if source.is_symbolic {
        let indent = &text[..text.len() - text.trim_start().len()];
        format!("{indent}; tclc allow {rule}\n")
    } else if is_within_statement(view, line.start) {
        // A record of its own would cut that statement in two.
        return None;
    } else {
        let address = text.get(..1)?;
        format!("{address}!tclc allow {rule}:\n")
    };
    Some((Span::new(view.file, line.start..line.start), comment))
}

pub fn quick_fixes(view: &View, range: Range) -> Vec<CodeAction> {
    let (start, end) = (
        view.offset(range.start) as u32,
        view.offset(range.end) as u32,
    );
    let is_there = |found: &&Diagnostic| {
        found.span.file == view.file && found.span.start <= end && start <= found.span.end
    };
    let mut actions = Vec::new();
    for found in view
        .checked
        .build
        .diagnostics
        .iter()
        .filter(is_there)
        .take(MOST_FIXED)
    {
        let action = |title: String, edits: &[(Span, String)], is_preferred: bool| CodeAction {
            title,
            kind: Some(CodeActionKind::QuickFix),
            is_preferred: Some(is_preferred),
            edit: Some(workspace_edit(view, edits)),
            diagnostics: Some(vec![findings::convert(
                found,
                &view.build.sources,
                &view.uris,
            )]),
            ..CodeAction::default()
        };
        if let Some(fix) = &found.fix {
            actions.push(action(fix.title.to_string(), &fix.edits, true));
        }
        if let Some(edit) = allowance(view, found) {
            actions.push(action(
                format!("Allow `{}` here", found.code),
                &[edit],
                false,
            ));
        }
    }
    actions
}

/// A file with faults stays as it is. Its faults show already.
pub fn formatting(view: &View) -> Vec<TextEdit> {
    let source = view.source();
    if !source.is_symbolic {
        return Vec::new();
    }
    match format(view.file, source) {
        Ok(text) if text != source.text => {
            let whole = Span::new(view.file, 0..source.text.len());
            vec![TextEdit::new(view.range(whole), text)]
        }
        _ => Vec::new(),
    }
}
