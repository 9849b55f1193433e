//! The words that fit at the cursor.

use super::view::{View, is_numbered};
use crate::{
    analysis::explain::{STATEMENTS, WORDS},
    base::source::Span,
    compile::program::{Definition, NameKind},
    syntax::{Class, Token},
    terminal::{Field, Shape, purpose},
};
use gen_lsp_types::{CompletionItem, CompletionItemKind, Position, Range, TextEdit};

/// Of inputs, outputs and the like, only the first few are offered.
const MOST_INDICES: usize = 4;

pub fn item(
    label: impl Into<String>,
    kind: CompletionItemKind,
    detail: impl Into<String>,
) -> CompletionItem {
    CompletionItem {
        label: label.into(),
        kind: Some(kind),
        detail: Some(detail.into()),
        ..CompletionItem::default()
    }
}

/// The items in order and once each, made to replace what has been typed of them.
pub fn replacing(typed: Range, mut items: Vec<CompletionItem>) -> Vec<CompletionItem> {
    items.sort_by(|a, b| a.label.cmp(&b.label));
    items.dedup_by(|a, b| a.label == b.label);
    for item in &mut items {
        item.text_edit = Some(TextEdit::new(typed, item.label.clone()).into());
    }
    items
}

pub fn is_word_letter(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || letter == '_'
}

pub fn completion(view: &View, position: Position) -> Vec<CompletionItem> {
    let (source, cursor) = (view.source(), view.offset(position));
    let mut start = source.text[..cursor].trim_end_matches(is_word_letter).len();
    let mut before = view.tokens();
    before.retain(|token| token.range.start < start);
    if before
        .last()
        .is_some_and(|token| is_in_prose(view, token, start))
    {
        return Vec::new();
    }
    before.retain(|token| token.class != Class::Comment);
    let line = &source.text[source.line_at(start).start..start];
    let starts_record = !source.is_symbolic && line.len() <= 1;
    let names = |wanted: fn(NameKind) -> bool| names_in_reach(view, cursor, wanted);
    let items = match before.last().map(|token| view.text(token)) {
        _ if line.trim_start() == "." => {
            start -= ".".len();
            words(view, true)
        }
        Some("@" | "%") => names(|kind| {
            matches!(
                kind,
                NameKind::Label | NameKind::JumpTable | NameKind::Parameter
            )
        }),
        Some(".") => members(view, &before[..before.len() - 1]),
        Some("#") => Vec::new(),
        previous
            if matches!(previous, None | Some(":"))
                || starts_record
                || follows_directive(view, &before, start) =>
        {
            // In a record, the word at the start of a line begins with the address byte.
            if starts_record && line.is_empty() {
                start = cursor.min(start + 1);
            }
            [
                statements(),
                words(view, false),
                names(|kind| kind == NameKind::Macro),
            ]
            .concat()
        }
        _ => [
            names(|kind| !matches!(kind, NameKind::Label | NameKind::Macro | NameKind::Member)),
            fields(),
        ]
        .concat(),
    };
    replacing(view.range(Span::new(view.file, start..cursor)), items)
}

/// Whether `offset` lies in this token, and that is a comment or a text.
fn is_in_prose(view: &View, token: &Token, offset: usize) -> bool {
    let text = view.text(token);
    match token.class {
        Class::Text if text.len() > 1 && text.ends_with(['\'', '"']) => offset < token.range.end,
        Class::Text | Class::Comment | Class::Remark => offset <= token.range.end,
        _ => false,
    }
}

/// Whether the last token belongs to a directive on an earlier line, which ends without a colon.
fn follows_directive(view: &View, before: &[Token], offset: usize) -> bool {
    let Some(last) = before.last() else {
        return false;
    };
    let line = view.source().line_at(last.range.start);
    line.end < offset && view.source().text[line].trim_start().starts_with('.')
}

/// What can follow these tokens and a dot.
fn members(view: &View, tokens: &[Token]) -> Vec<CompletionItem> {
    let definitions = &view.index.definitions;
    let (owner, path) = match reference_before(view, tokens) {
        Some((owner, path)) if definitions[owner].kind != NameKind::Parameter => (owner, path),
        // A macro's parameter can be any record, and so can a name that a fault keeps unknown.
        _ => {
            let all =
                (0..definitions.len()).filter(|&nth| definitions[nth].kind == NameKind::Member);
            return all.map(|nth| name_item(view, nth)).collect();
        }
    };
    if view.is_on_directive(definitions[owner].span, ".picture") {
        return ["width", "height"]
            .map(|name| item(name, CompletionItemKind::Constant, "in pixels"))
            .into();
    }
    match record_at(view, owner, &path) {
        Some(record) => view
            .parts_of(record)
            .map(|(nth, _)| name_item(view, nth))
            .collect(),
        None => Vec::new(),
    }
}

/// For tokens that end with `staff[3].home`: the definition of `staff`, and the names of the members.
fn reference_before<'a>(view: &'a View, mut tokens: &[Token]) -> Option<(usize, Vec<&'a str>)> {
    let mut path = Vec::new();
    loop {
        let (name, rest) = without_index(view, tokens).split_last()?;
        match rest.split_last() {
            Some((dot, owner)) if view.text(dot) == "." => {
                path.insert(0, view.text(name));
                tokens = owner;
            }
            _ => return Some((view.index.mention_in(view.span(name))?.1, path)),
        }
    }
}

/// The record that the members of `path` lead to.
fn record_at(view: &View, owner: usize, path: &[&str]) -> Option<usize> {
    let mut record = view.record_of(owner)?;
    for &name in path {
        let (member, _) = view
            .parts_of(record)
            .find(|(_, member)| *member.name == *name)?;
        record = view.record_of(member)?;
    }
    Some(record)
}

/// The tokens without the `[...]` at their end.
fn without_index<'a>(view: &View, mut tokens: &'a [Token]) -> &'a [Token] {
    let mut depth = 0;
    while let [rest @ .., last] = tokens {
        match view.text(last) {
            "]" => depth += 1,
            _ if depth == 0 => break,
            "[" => depth -= 1,
            _ => {}
        }
        tokens = rest;
    }
    tokens
}

fn name_item(view: &View, nth: usize) -> CompletionItem {
    let Definition {
        name, kind, value, ..
    } = &view.index.definitions[nth];
    let item_kind = match kind {
        NameKind::Constant => CompletionItemKind::Constant,
        NameKind::Record => CompletionItemKind::Struct,
        NameKind::Member => CompletionItemKind::Field,
        NameKind::Macro => CompletionItemKind::Method,
        NameKind::Label => CompletionItemKind::Function,
        NameKind::JumpTable => CompletionItemKind::Enum,
        _ => CompletionItemKind::Variable,
    };
    let detail = match (kind, value) {
        (NameKind::Macro, _) => view.signature(nth),
        (_, Some(value)) => value.clone(),
        (_, None) => kind.name().into(),
    };
    item(&**name, item_kind, detail)
}

fn names_in_reach(view: &View, cursor: usize, wanted: fn(NameKind) -> bool) -> Vec<CompletionItem> {
    let mut items = Vec::new();
    for (nth, definition) in view.index.definitions.iter().enumerate() {
        let is_in_reach = match definition.within {
            Some(body) => body.file == view.file && body.range().contains(&cursor),
            None => !is_private_elsewhere(view, nth),
        };
        if wanted(definition.kind) && is_in_reach {
            items.push(name_item(view, nth));
        }
    }
    items
}

/// Whether another module defines a name, and does not export it.
fn is_private_elsewhere(view: &View, nth: usize) -> bool {
    let definition = &view.index.definitions[nth];
    let span = definition.span;
    let is_elsewhere =
        span.file != view.file && view.is_module(span.file) && view.is_module(view.file);
    let is_global = definition.kind == NameKind::Member || is_numbered(definition);
    let is_export = |mention: Span| view.is_on_directive(mention, ".export");
    is_elsewhere && !is_global && !view.index.uses_of(nth).any(is_export)
}

fn statements() -> Vec<CompletionItem> {
    let all = STATEMENTS.iter();
    all.map(|statement| item(statement.name, CompletionItemKind::Keyword, statement.title))
        .collect()
}

/// The directives, or else the keywords of blocks.
fn words(view: &View, wants_directives: bool) -> Vec<CompletionItem> {
    let mut items = Vec::new();
    for word in WORDS {
        if view.source().is_symbolic && word.0.starts_with('.') == wants_directives {
            items.push(item(word.0, CompletionItemKind::Keyword, word.2));
        }
    }
    items
}

pub fn fields() -> Vec<CompletionItem> {
    let mut items = Vec::new();
    for &field in Field::ALL {
        let most = match field {
            Field::Parameter | Field::Helper => usize::MAX,
            _ => MOST_INDICES,
        };
        for index in field.indices(0).take(most) {
            let label = match field.shape() {
                Shape::Plain | Shape::Display => field.name().into(),
                _ => format!("{}{index}", field.name()),
            };
            items.push(item(
                label,
                CompletionItemKind::Property,
                purpose(field, index).0,
            ));
        }
    }
    items
}
