//! What changes the source: renaming, quick fixes and formatting.

use super::{
    protocol::{Params, Reply},
    workspace::{View, finding},
};
use crate::{
    analysis::lint::rule_name,
    base::{diagnostic::Diagnostic, source::Span},
    compile::program::Program,
    syntax::{Class, RESERVED, format::format, is_name_byte},
};
use serde_json::{Map, Value, json};

impl View<'_> {
    fn workspace_edit(&self, edits: &[(Span, String)]) -> Value {
        let mut changes = Map::new();
        for (file, uri) in self.uris() {
            let own = edits.iter().filter(|edit| edit.0.file == file);
            let own: Vec<Value> = own
                .map(|(span, text)| json!({ "range": self.range(*span), "newText": text }))
                .collect();
            changes.extend((!own.is_empty()).then(|| (uri, own.into())));
        }
        json!({ "changes": changes })
    }

    fn renameable(&self, params: &Params) -> Result<(Span, usize), String> {
        let (span, nth) = self.mention(params).ok_or("there is no name here")?;
        let definition = &self.index.definitions[nth];
        if definition
            .name
            .starts_with(|first: char| first.is_ascii_digit())
        {
            return Err(
                "a host may rely on a label's number, so it is not changed from here".into(),
            );
        }
        if self.build.sources.file(definition.span.file).path.is_none() {
            return Err(format!(
                "`{}` is set in tclc.toml; rename it there too, by hand",
                definition.name
            ));
        }
        Ok((span, nth))
    }

    /// The comment that allows a rule, at the end of the finding's line or on a line before it.
    fn allowance(&self, found: &Diagnostic) -> Option<(Span, String)> {
        let (file, name) = (
            self.build.sources.file(self.file),
            rule_name(found.code.name()).ok()?,
        );
        let line = file.line_at(found.span.start as usize);
        let comment = if file.is_symbolic {
            let indent = file.text[line.clone()].len() - file.text[line.clone()].trim_start().len();
            format!(
                "{}; tclc allow {name}\n",
                &file.text[line.start..][..indent]
            )
        } else {
            // A record of its own would part a statement that goes on from the line before.
            let tokens = self.tokens();
            let before =
                tokens[..tokens.partition_point(|token| token.range.start < line.start)].last();
            before
                .is_none_or(|token| {
                    token.class == Class::Mark && &file.text[token.range.clone()] == ":"
                })
                .then_some(())?;
            format!(
                "{}!tclc allow {name}:\n",
                file.text.get(line.start..line.start + 1)?
            )
        };
        Some((Span::new(self.file, line.start..line.start), comment))
    }
}

pub fn prepare_rename(view: &View, params: &Params) -> Reply {
    view.renameable(params)
        .map(|(span, _)| json!(view.range(span)))
}

/// It builds the result first, and refuses unless that is the same program.
pub fn rename(view: &View, params: &Params) -> Reply {
    let ((_, nth), name) = (view.renameable(params)?, &params.new_name);
    let is_name = name
        .bytes()
        .enumerate()
        .all(|(at, byte)| is_name_byte(byte, at == 0));
    if name.is_empty() || !is_name || RESERVED.contains(&name.as_str()) {
        return Err(
            "a name takes a to z, digits and `_`, starts with no digit, and is no keyword".into(),
        );
    }
    let before = view
        .build
        .program
        .as_ref()
        .map(Program::stream)
        .ok_or("mend the program's errors first")?;
    let edits: Vec<(Span, String)> = view
        .index
        .mentions_of(nth)
        .map(|span| (span, name.clone()))
        .collect();
    let renamed = view.built_with(&edits).ok_or("a file cannot be read")?;
    if let Some(found) = renamed.diagnostics.iter().find(|found| found.is_error()) {
        return Err(format!("with that name, {}", found.message));
    }
    if renamed.program.as_ref().map(Program::stream) != Some(before) {
        return Err(format!(
            "`{name}` has a meaning there already, so the program would change"
        ));
    }
    Ok(view.workspace_edit(&edits))
}

pub fn quick_fixes(view: &View, params: &Params) -> Reply {
    let [start, end] =
        [params.range.start, params.range.end].map(|position| position.offset(view.text()) as u32);
    let is_there = |found: &&Diagnostic| {
        found.span.file == view.file && found.span.start <= end && start <= found.span.end
    };
    let (mut actions, uris) = (Vec::new(), view.uris());
    for found in view.findings().iter().filter(is_there).take(50) {
        let action = |title: &str, edits: &[(Span, String)], is_preferred: bool| {
            json!({
                "title": title, "kind": "quickfix", "isPreferred": is_preferred, "edit": view.workspace_edit(edits),
                "diagnostics": [finding(found, &view.build.sources, &uris)],
            })
        };
        actions.extend(
            found
                .fix
                .iter()
                .map(|fix| action(&fix.title, &fix.edits, true)),
        );
        actions.extend(
            view.allowance(found)
                .map(|edit| action(&format!("Allow `{}` here", found.code), &[edit], false)),
        );
    }
    Ok(actions.into())
}

/// A file with faults stays as it is. Its faults show already.
pub fn formatting(view: &View, _: &Params) -> Reply {
    let file = view.build.sources.file(view.file);
    let text = file
        .is_symbolic
        .then(|| format(view.file, file).ok())
        .flatten()
        .filter(|text| *text != file.text);
    let whole = view.range(Span::new(view.file, 0..file.text.len()));
    Ok(text
        .into_iter()
        .map(|text| json!({ "range": whole, "newText": text }))
        .collect())
}
