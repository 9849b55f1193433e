//! What the editor shows about the word under the pointer.

use super::view::View;
use crate::{
    analysis::explain::{directive_page, field_page, statement_page},
    base::text::{markdown_text, printable_bytes},
    compile::program::{BookingLayout, Column, NameKind, NamedLabel, Table, Variable},
    syntax::{Class, Token, parse_place},
    terminal::{Field, Ring},
};
use gen_lsp_types::{Hover, MarkupContent, MarkupKind, Position, Range};

/// No field address is longer.
const LONGEST_PLACE: usize = 500;
const MOST_COLUMNS: usize = 30;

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

/// What a program that builds knows of a name.
#[derive(Default)]
struct Built<'a> {
    variable: Option<&'a Variable>,
    label: Option<&'a NamedLabel>,
    table: Option<&'a Table>,
    booking: Option<&'a BookingLayout>,
}

fn built<'a>(view: &'a View, nth: usize) -> Built<'a> {
    let Some(program) = &view.build.program else {
        return Built::default();
    };
    let span = view.index.definitions[nth].span;
    let variable = program
        .variables
        .iter()
        .find(|variable| variable.span == span);
    let names_it = |booking: &&BookingLayout| {
        view.index
            .mentions_in(booking.span)
            .any(|named| named == nth)
    };
    Built {
        variable,
        label: program.labels.iter().find(|label| label.span == span),
        table: variable.and_then(|variable| program.table_of(variable)),
        booking: program.bookings.iter().find(names_it),
    }
}

fn title(view: &View, nth: usize, built: &Built) -> String {
    let definition = &view.index.definitions[nth];
    let kind = match built {
        Built { table: Some(_), .. } => "table",
        Built {
            booking: Some(_), ..
        } => "booking",
        _ => definition.kind.name(),
    };
    let name = match definition.kind {
        NameKind::Macro => view.signature(nth),
        _ => definition.name.to_string(),
    };
    let mut facts = Vec::from_iter(definition.value.clone());
    if let Some(variable) = built.variable {
        facts.push(format!("at {}", variable.place));
    }
    if let Some(label) = built.label {
        facts.push(format!("number {}", label.number));
    }
    if facts.is_empty() {
        return format!("{kind} `{name}`");
    }
    format!("{kind} `{name}`: {}", markdown_text(&facts.join(", ")))
}

fn about_name(view: &View, nth: usize) -> String {
    let built = built(view, nth);
    let mut paragraphs = vec![title(view, nth, &built)];
    let description = view.index.description(view.index.definitions[nth].span);
    if !description.is_empty() {
        paragraphs.push(markdown_text(&description));
    }
    if let Some(table) = built.table {
        paragraphs.extend([about_rows(table), columns(&table.columns)]);
    } else if let Some(booking) = built.booking {
        paragraphs.push(columns(&booking.columns));
    } else if let Some(record) = view.record_of(nth) {
        paragraphs.push(members(view, record));
    }
    if let Some(Variable { place, .. }) = built.variable
        && place.field() != Some(Field::Table)
        && let Some(page) = field_page(place)
    {
        paragraphs.push(page.markdown(""));
    }
    paragraphs.join("\n\n")
}

fn about_rows(table: &Table) -> String {
    let mut text = format!("{} rows of {} bytes", table.capacity, table.row_size);
    if let Some(count) = &table.count {
        text += &format!(", counted in `{}`", count.name);
    }
    if let Some(key) = table.key_column() {
        let relation = if table.is_sorted { "sorted by" } else { "with" };
        text += &format!(", {relation} the key `{}`", key.name);
    }
    text + "."
}

/// The columns of a table or a booking, as a Markdown table.
fn columns(columns: &[Column]) -> String {
    let mut text = String::from("| Column | Offset | Size | Holds |\n| --- | --- | --- | --- |");
    for column in columns.iter().take(MOST_COLUMNS) {
        let holds = match &column.constant {
            Some(constant) => format!("always '{}'", printable_bytes(constant)),
            None => column.kind.to_string(),
        };
        let Column {
            name, offset, size, ..
        } = column;
        text += &format!(
            "\n| `{name}` | {offset} | {size} | {} |",
            markdown_text(&holds)
        );
    }
    if columns.len() > MOST_COLUMNS {
        text += &format!("\n\n{} more columns follow.", columns.len() - MOST_COLUMNS);
    }
    text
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
