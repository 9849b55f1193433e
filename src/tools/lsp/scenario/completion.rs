//! The words that fit at the cursor in a scenario.

use super::ScenarioView;
use crate::{
    base::source::Unsaved,
    compile::program::{LayoutId, Program},
    terminal::LAST_KEY,
    tools::{
        lsp::{
            completion::{fields, is_word_letter, item, replacing},
            position,
        },
        scenario::{EXPECTATIONS, STEPS, Usage},
    },
};
use gen_lsp_types::{CompletionItem, CompletionItemKind, Position};
use std::collections::BTreeSet;

fn described(usages: &[Usage]) -> Vec<CompletionItem> {
    usages
        .iter()
        .map(|usage| item(usage.word, CompletionItemKind::Keyword, usage.meaning))
        .collect()
}

fn plain(words: &[&str]) -> Vec<CompletionItem> {
    words
        .iter()
        .map(|&word| item(word, CompletionItemKind::EnumMember, ""))
        .collect()
}

fn keys() -> Vec<CompletionItem> {
    let mut keys = plain(&["ENTER", "CLEAR"]);
    keys.extend(
        (0..=LAST_KEY).map(|key| item(format!("F{key}"), CompletionItemKind::EnumMember, "")),
    );
    keys
}

fn variables(program: &Program) -> Vec<CompletionItem> {
    let mut items = Vec::new();
    for variable in &program.variables {
        let detail = format!("at {}", variable.place);
        items.push(item(
            program.variable_name(variable),
            CompletionItemKind::Variable,
            detail,
        ));
    }
    items
}

fn tables(program: &Program) -> Vec<CompletionItem> {
    let names = program.tables.iter().map(|table| program.table_name(table));
    names
        .map(|name| item(name, CompletionItemKind::Variable, "table"))
        .collect()
}

/// What can follow `owner` and a dot: a record's members, or a module's variables.
fn parts(program: &Program, owner: &str) -> Vec<CompletionItem> {
    let mut names = BTreeSet::new();
    for layout in 0..program.layouts.0.len() {
        names.extend(
            program
                .layouts
                .members(LayoutId(layout as u32))
                .iter()
                .map(|member| &member.name),
        );
    }
    let of_module = program
        .variables
        .iter()
        .filter(|variable| variable.module == owner);
    names.extend(of_module.map(|variable| &variable.name));
    let mut items = Vec::new();
    for name in names {
        if let Ok((place, _)) = program.locate(&format!("{owner}.{name}")) {
            items.push(item(name, CompletionItemKind::Field, format!("at {place}")));
        }
    }
    items
}

impl ScenarioView<'_> {
    pub fn completion(&self, position: Position) -> Vec<CompletionItem> {
        let text = &self.source().text;
        let cursor = position::offset(text, position);
        let line = self.source().line_at(cursor);
        // Texts stand between the odd and the even quotes.
        let pieces: Vec<&str> = text[line.start..cursor].split('\'').collect();
        let is_in_text = pieces.len().is_multiple_of(2);
        let is_in_comment = pieces
            .iter()
            .step_by(2)
            .any(|piece| piece.contains([';', '#']));
        if is_in_text || is_in_comment {
            return Vec::new();
        }
        let word = self.word_at(cursor);
        let start = text[..cursor].trim_end_matches(is_word_letter).len();
        let owner = text[word.range.start..start].strip_suffix('.');
        let of_program = |list: &dyn Fn(&Program) -> Vec<CompletionItem>| {
            // The line that is being typed would make the file faulty, and so hide its `program` lines.
            let mut files = Unsaved::over(&self.workspace.files);
            files.unsaved.insert(
                self.document.key.clone(),
                self.source().edited([(line.clone(), "")]).into(),
            );
            self.with_build(&files, |build| build.program.as_ref().map(list))
                .unwrap_or_default()
        };
        let items = match (&word.before[..], owner) {
            (["expect"], Some(owner)) => of_program(&|program| parts(program, owner)),
            (["expect"], None) => {
                [described(EXPECTATIONS), of_program(&variables), fields()].concat()
            }
            ([], _) => described(STEPS),
            (["table"], _) => of_program(&tables),
            (["expect", "no"], _) => plain(&["display", "record"]),
            (["channel"] | ["expect", "channel"], _) => plain(&["B", "C", "D"]),
            (["expect", output], _) if output.starts_with(['O', 'L']) => {
                plain(&["on", "off", "blinking"])
            }
            (["press"], _) => keys(),
            (["input", _], _) => plain(&["high", "low"]),
            (["power"], _) => plain(&["cut"]),
            (["badge", .., "on"], _) => plain(&["M", "B", "I"]),
            ([.., "at" | "code" | "misread"], _) => Vec::new(),
            (["badge", _, ..], _) => plain(&["at", "on", "code", "misread"]),
            (["press" | "type" | "screenshot", _, ..], _) => plain(&["at"]),
            _ => Vec::new(),
        };
        replacing(self.range(start..cursor), items)
    }
}
