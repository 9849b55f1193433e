//! Hover and completion.

use super::{
    navigate::kind_numbers,
    protocol::{Params, Reply},
    workspace::View,
};
use crate::{
    analysis::explain::{Page, STATEMENTS, WORDS, directive_page, field_page, statement_page},
    base::{source::Span, text::markdown_text},
    compile::program::{Definition, Kind},
    syntax::{Class, Token, is_name_byte, parse_place},
    terminal::{Field, Ring, Shape, purpose},
};
use serde_json::{Value, json};

const KEYWORD: u8 = 14;
const FIELD: u8 = 10;

fn about_name(view: &View, definition: &Definition) -> String {
    let program = view.build.program.as_ref();
    let variable = program.and_then(|program| {
        program
            .variables
            .iter()
            .find(|it| it.span == definition.span)
    });
    let label =
        program.and_then(|program| program.labels.iter().find(|it| it.span == definition.span));
    let place = variable
        .map(|it| format!("at {}", it.place))
        .or(label.map(|it| format!("number {}", it.number)));
    let facts: Vec<String> = definition
        .value
        .iter()
        .chain(&place)
        .map(|fact| markdown_text(fact))
        .collect();
    let title = format!(
        "{} `{}`{}{}",
        definition.kind.name(),
        definition.name,
        if facts.is_empty() { "" } else { ": " },
        facts.join(", ")
    );
    let of_system = variable
        .filter(|it| it.place.field() != Some(Field::Table))
        .and_then(|it| field_page(&it.place));
    let parts = [
        title,
        markdown_text(&view.index.description(definition.span)),
        of_system.map(|page| page.markdown("")).unwrap_or_default(),
    ];
    parts
        .into_iter()
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join("\n\n")
}

/// A field's address, from the field's name at or before the token on: `P20+24` is explained on `24` too.
fn about_field(view: &View, tokens: &[Token], nth: usize) -> Option<Page> {
    let text = |token: &Token| &view.text()[token.range.clone()];
    let is_offset = |pair: &[Token]| text(&pair[0]) == "+" && pair[1].class == Class::Number;
    let start = nth
        - 2 * tokens[..=nth]
            .rchunks_exact(2)
            .take_while(|pair| is_offset(pair))
            .count()
            .min(nth / 2);
    let rest = &view.text()[Some(&tokens[start])
        .filter(|token| token.class == Class::Field)?
        .range
        .start..];
    field_page(&parse_place(&rest[..rest.floor_char_boundary(500)])?)
}

pub fn hover(view: &View, params: &Params) -> Reply {
    let (tokens, at) = (&view.tokens(), view.cursor(params).range().start);
    let nth = tokens.partition_point(|token| token.range.end <= at);
    let Some(token) = tokens.get(nth).filter(|token| token.range.contains(&at)) else {
        return Ok(Value::Null);
    };
    let text = &view.text()[token.range.clone()];
    let value = match token.class {
        Class::Name | Class::Label => view
            .mention(params)
            .map(|(_, nth)| about_name(view, &view.index.definitions[nth])),
        Class::Statement => statement_page(text).map(|page| page.markdown("")),
        Class::Directive | Class::Keyword => directive_page(text).map(|page| page.markdown("")),
        Class::Field | Class::Number => {
            about_field(view, tokens, nth).map(|page| page.markdown(""))
        }
        Class::Ring => u32::from_str_radix(&text[1..], 16)
            .ok()
            .and_then(Ring::new)
            .map(|ring| format!("`{text}`: {}", ring.purpose())),
        _ => None,
    };
    let range = view.range(Span::new(view.file, token.range.clone()));
    Ok(json!(value.map(
        |value| json!({ "contents": { "kind": "markdown", "value": value }, "range": range })
    )))
}

fn fields() -> impl Iterator<Item = (String, u8, String)> {
    Field::ALL.iter().flat_map(|&field| {
        let indices = field
            .indices(0)
            .take(if matches!(field, Field::Parameter | Field::Helper) {
                usize::MAX
            } else {
                4
            });
        indices.map(move |index| {
            let suffix = if matches!(field.shape(), Shape::Plain | Shape::Display) {
                String::new()
            } else {
                index.to_string()
            };
            (
                format!("{}{suffix}", field.name()),
                FIELD,
                purpose(field, index).0.into(),
            )
        })
    })
}

pub fn completion(view: &View, params: &Params) -> Reply {
    let (file, cursor) = (view.build.sources.file(view.file), view.cursor(params));
    let is_word = |letter: char| {
        letter.is_ascii_uppercase() || (letter.is_ascii() && is_name_byte(letter as u8, false))
    };
    let mut start = file.text[..cursor.range().start]
        .trim_end_matches(is_word)
        .len();
    let tokens = view.tokens();
    let mut before = tokens[..tokens.partition_point(|token| token.range.start < start)]
        .iter()
        .rev();
    let is_prose = |token: &Token| {
        let is_closed = token.class == Class::Text
            && token.range.len() > 1
            && file.text[token.range.clone()].ends_with(['\'', '"']);
        matches!(token.class, Class::Comment | Class::Remark | Class::Text)
            && start < token.range.end + usize::from(!is_closed)
    };
    if before.clone().next().is_some_and(is_prose) {
        return Ok(json!([]));
    }
    let line = &file.text[file.line_at(start).start..start];
    let previous = before
        .find(|token| token.class != Class::Comment)
        .map(|token| (token, &file.text[token.range.clone()]));
    let follows_directive = previous.is_some_and(|(token, _)| {
        let own = file.line_at(token.range.start);
        own.end < start && file.text[own].trim_start().starts_with('.')
    });
    let names = |wanted: &dyn Fn(Kind) -> bool| -> Vec<(String, u8, String)> {
        let is_in_reach = |it: &&Definition| {
            it.within
                .is_none_or(|at| at.file == view.file && at.range().contains(&cursor.range().start))
        };
        let all = view
            .index
            .definitions
            .iter()
            .filter(|it| wanted(it.kind))
            .filter(is_in_reach);
        all.map(|it| {
            (
                it.name.to_string(),
                kind_numbers(it.kind).1,
                it.value.clone().unwrap_or(it.kind.name().into()),
            )
        })
        .collect()
    };
    let words = |dotted: bool| {
        let all = WORDS
            .iter()
            .filter(move |word| file.is_symbolic && word.0.starts_with('.') == dotted);
        all.map(|word| (word.0.to_owned(), KEYWORD, word.2.to_owned()))
    };
    let is_directive = line.trim_start() == ".";
    let mut items: Vec<(String, u8, String)> = match previous.map_or(":", |previous| previous.1) {
        _ if is_directive => words(true).collect(),
        "@" | "%" => names(&|kind| matches!(kind, Kind::Label | Kind::JumpTable | Kind::Parameter)),
        "." => names(&|kind| kind == Kind::Member),
        "#" => Vec::new(),
        word if word == ":" || follows_directive || (!file.is_symbolic && line.len() <= 1) => {
            // In a record, the word at the start of a line begins with the address byte.
            start = (start + usize::from(!file.is_symbolic && line.is_empty()))
                .min(cursor.range().start);
            let statements = STATEMENTS
                .iter()
                .map(|it| (it.name.to_owned(), KEYWORD, it.title.to_owned()));
            statements
                .chain(words(false))
                .chain(names(&|kind| kind == Kind::Macro))
                .collect()
        }
        _ => names(&|kind| !matches!(kind, Kind::Label | Kind::Macro | Kind::Member))
            .into_iter()
            .chain(fields())
            .collect(),
    };
    items.sort();
    items.dedup_by(|a, b| a.0 == b.0);
    let range = view.range(Span::new(
        view.file,
        start - usize::from(is_directive)..cursor.range().start,
    ));
    let item = |(label, kind, detail): (String, u8, String)| json!({ "label": label, "kind": kind, "detail": detail, "textEdit": { "range": range, "newText": label } });
    Ok(items.into_iter().map(item).collect())
}
