//! What the editor shows about the word under the pointer.

use super::view::View;
use crate::{
    analysis::explain::{directive_page, field_page, statement_page},
    base::text::markdown_text,
    compile::program::Kind,
    syntax::{Class, Token, parse_place},
    terminal::{Field, Ring},
};
use gen_lsp_types::{Hover, MarkupContent, MarkupKind, Position, Range};

/// No field address is longer.
const LONGEST_PLACE: usize = 500;

pub fn markdown(text: String, range: Range) -> Hover {
    Hover::new(
        MarkupContent::new(MarkupKind::Markdown, text).into(),
        Some(range),
    )
}

pub fn hover(view: &View, position: Position) -> Option<Hover> {
    let (tokens, at) = (view.tokens(), view.offset(position));
    let nth = tokens.iter().position(|token| token.range.contains(&at))?;
    let token = &tokens[nth];
    let word = view.text(token);
    let text = match token.class {
        Class::Name | Class::Label => about_name(view, view.mention(position)?.1),
        Class::Statement => statement_page(word)?.markdown(""),
        Class::Directive | Class::Keyword => directive_page(word)?.markdown(""),
        Class::Field | Class::Number => about_field(view, &tokens[..=nth])?,
        Class::Ring => {
            let ring = Ring::new(u32::from_str_radix(&word[1..], 16).ok()?)?;
            format!("`{word}`: {}", ring.purpose())
        }
        _ => return None,
    };
    Some(markdown(text, view.range(view.span(token))))
}

fn about_name(view: &View, nth: usize) -> String {
    let definition = &view.index.definitions[nth];
    let mut facts = Vec::from_iter(definition.value.clone());
    let mut about_its_field = None;
    if let Some(program) = &view.build.program {
        if let Some(variable) = program
            .variables
            .iter()
            .find(|variable| variable.span == definition.span)
        {
            facts.push(format!("at {}", variable.place));
            if variable.place.field() != Some(Field::Table) {
                about_its_field = field_page(&variable.place);
            }
        }
        if let Some(label) = program
            .labels
            .iter()
            .find(|label| label.span == definition.span)
        {
            facts.push(format!("number {}", label.number));
        }
    }
    let name = match definition.kind {
        Kind::Macro => view.signature(nth),
        _ => definition.name.to_string(),
    };
    let mut title = format!("{} `{name}`", definition.kind.name());
    if !facts.is_empty() {
        title = format!("{title}: {}", markdown_text(&facts.join(", ")));
    }
    let mut paragraphs = vec![
        title,
        markdown_text(&view.index.description(definition.span)),
    ];
    paragraphs.extend(view.record_of(nth).map(|record| members(view, record)));
    paragraphs.extend(about_its_field.map(|page| page.markdown("")));
    paragraphs.retain(|paragraph| !paragraph.is_empty());
    paragraphs.join("\n\n")
}

/// A list, with a line for each member of a record.
fn members(view: &View, record: usize) -> String {
    let mut lines = Vec::new();
    for (_, member) in view.parts_of(record) {
        lines.push(match &member.value {
            Some(value) => format!("- `{}`: {}", member.name, markdown_text(value)),
            None => format!("- `{}`", member.name),
        });
    }
    lines.join("\n")
}

/// Explains the field address that ends with these tokens, so `P20+24` is explained on `24` too.
fn about_field(view: &View, mut tokens: &[Token]) -> Option<String> {
    while let [before @ .., plus, number] = tokens
        && number.class == Class::Number
        && view.text(plus) == "+"
    {
        tokens = before;
    }
    let field = tokens.last()?;
    if field.class != Class::Field {
        return None;
    }
    let rest = &view.source().text[field.range.start..];
    let place = parse_place(&rest[..rest.floor_char_boundary(LONGEST_PLACE)])?;
    Some(field_page(&place)?.markdown(""))
}
