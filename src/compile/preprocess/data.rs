//! Checks each `.table` and `.booking`, once the variables have their places.

use super::{
    BuildError, Checked,
    evaluator::{Aspect, Evaluator, wrong_kind},
    symbols::{Declared, Sited, SymbolId},
    value::Value,
};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic, suggest},
        source::Span,
    },
    compile::program::{BadData, BookingLayout, RowCount, Table, Variable, offset_in_tf},
    syntax::{Name, Reference, Selector, TableOption},
};
use std::{collections::BTreeMap, mem::discriminant};

fn refusal(bad: BadData, span: Span) -> Diagnostic {
    Diagnostic::error(Code::BadLayout, span, bad.to_string()).help(bad.help())
}

pub fn tables(
    eval: &mut Evaluator,
    declared: &[Sited<(SymbolId, Vec<TableOption>)>],
    variables: &BTreeMap<SymbolId, Variable>,
) -> Vec<Table> {
    let mut tables: Vec<Table> = Vec::new();
    for Sited {
        item: (id, options),
        site,
    } in declared
    {
        if let Some(variable) = variables.get(id)
            && let Some(table) = eval.attempt_at(site, |eval| table(eval, variable, options))
        {
            // Each module that includes a pinned table has its own name for it.
            let is_copy = |other: &Table| other.span == table.span && other.offset == table.offset;
            if !tables.iter().any(is_copy) {
                tables.push(table);
            }
        }
    }
    tables
}

pub fn bookings(eval: &mut Evaluator, declared: &[Sited<Vec<Name>>]) -> Vec<BookingLayout> {
    let mut all = Vec::new();
    for Sited { item: names, site } in declared {
        for name in names {
            eval.attempt_at(&site.moved_to(name.span), |eval| {
                add_booking(eval, name, &mut all)
            });
        }
    }
    all
}

fn table(eval: &mut Evaluator, variable: &Variable, options: &[TableOption]) -> Checked<Table> {
    let span = variable.span;
    let mut table = Table::of(variable, &eval.layouts).map_err(|bad| refusal(bad, span))?;
    for (nth, option) in options.iter().enumerate() {
        let is_same = |earlier| discriminant(earlier) == discriminant(option);
        if options[..nth].iter().any(is_same) {
            let message = "a table takes each of `at`, `count`, `key` and `sorted` only once";
            return Err(eval.error(Code::BadLayout, message).into());
        }
        match option {
            TableOption::At(_) => {}
            TableOption::Count(count) => table.count = Some(row_count(eval, count)?),
            TableOption::Key(key) => table.key = Some(key_column(eval, &table, key)?),
            TableOption::Sorted => table.is_sorted = true,
        }
    }
    table.check().map_err(|bad| refusal(bad, span))?;
    Ok(table)
}

fn row_count(eval: &mut Evaluator, count: &Reference) -> Checked<RowCount> {
    let value = eval.follow(count, Aspect::Place)?;
    if let Value::Spot(spot) = &value
        && let Some(bound) = &spot.bound
        && let Some(size) = bound.size()
    {
        let offset = offset_in_tf(&spot.place);
        return Ok(RowCount {
            name: bound.name.to_string(),
            offset: offset.ok_or_else(|| refusal(BadData::NoFixedPlace, count.span))?,
            size: size as u32,
        });
    }
    Err(wrong_kind(count, &value, "a variable").into())
}

fn key_column(eval: &mut Evaluator, table: &Table, key: &Reference) -> Checked<usize> {
    if let Some(uses) = &mut eval.symbols.uses {
        uses.add_member(table.row, &key.name);
    }
    let mut name = key.name.text.to_string();
    for selector in &key.path {
        match selector {
            Selector::Member(member) => name += &format!(".{}", member.text),
            Selector::Index(index) => name += &format!("[{}]", eval.integer(index)?),
        }
    }
    let names = || table.columns.iter().map(|column| &*column.name);
    if let Some(nth) = names().position(|column| column == name) {
        return Ok(nth);
    }
    let message = format!("`{}` has no column `{name}`", table.name);
    let all = || format!("its columns are {}", names().collect::<Vec<_>>().join(", "));
    let found = Diagnostic::error(Code::UnknownName, key.span, message);
    Err(found
        .help(suggest(&name, names()).unwrap_or_else(all))
        .into())
}

fn add_booking(eval: &mut Evaluator, name: &Name, all: &mut Vec<BookingLayout>) -> Checked {
    let id = eval.lookup(name)?;
    if !matches!(eval.symbols.declared(id), Declared::Record(_)) {
        let found = eval.error(Code::WrongKind, format!("`{}` is not a record", name.text));
        return Err(found
            .help("`.booking` takes the name of a `.record`")
            .into());
    }
    let Value::Layout(layout, _) = eval.resolve(id, Aspect::Layout)? else {
        return Err(BuildError::Reported);
    };
    let booking = BookingLayout::new(&name.text, layout, &eval.layouts, name.span)
        .map_err(|bad| refusal(bad, name.span))?;
    // Several modules may name one record.
    let is_copy = |it: &BookingLayout| it.name == booking.name && it.columns == booking.columns;
    if all.iter().any(is_copy) {
        return Ok(());
    }
    if let Some(other) = all.iter().find(|other| other.overlaps(&booking)) {
        let message = format!(
            "a booking of the layout `{}` can be taken for one of `{}`",
            booking.name, other.name
        );
        let found = Diagnostic::warning(Code::AmbiguousBooking, name.span, message)
            .related(other.span, "this one has the same size")
            .help("give each a member with a constant of its own, as in `kind 1 = 'C'`");
        eval.add_finding(found);
    }
    all.push(booking);
    Ok(())
}
