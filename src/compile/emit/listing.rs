//! The map of a program, and the listing of an image.

use super::image::Image;
use crate::{
    base::{
        source::{Sources, Span},
        text::{plural, printable, printable_bytes, table},
    },
    compile::program::{Column, Program, offset_in_tf},
    syntax::{Constant, bytecode},
    terminal::{Address, EEPROM_BYTES, Field, Target},
};
use std::collections::{BTreeMap, BTreeSet, HashSet};

fn cells<const N: usize>(cells: [&dyn ToString; N]) -> Vec<String> {
    cells.iter().map(|cell| cell.to_string()).collect()
}

/// The bytes of TF that variables with a fixed place cover.
fn bytes_used_in_tf(program: &Program) -> usize {
    let mut extents = BTreeSet::new();
    for variable in &program.variables {
        if let Some(start) = offset_in_tf(&variable.place) {
            let size = program.layouts.size(variable.layout);
            extents.insert((start as usize, start as usize + size as usize));
        }
    }
    let (mut used, mut covered) = (0, 0);
    for (start, end) in extents {
        used += end.saturating_sub(start.max(covered));
        covered = covered.max(end);
    }
    used
}

/// The name and the place of each label, by the letter of its area and its number.
fn labels(program: &Program) -> BTreeMap<(char, u32), (&str, Span)> {
    let mut labels = BTreeMap::new();
    program.each_statement(|compiled, span| {
        if let Some(number) = compiled.op.label() {
            labels.insert((compiled.address.letter(), number), ("", span));
        }
    });
    for label in &program.labels {
        labels.insert(
            (label.address.letter(), label.number),
            (&*label.name, label.span),
        );
    }
    labels
}

fn totals(program: &Program, labels: usize) -> String {
    let target = &program.target;
    let total = |what: &str, used: usize, size: usize| {
        cells([&what, &used, &size.saturating_sub(used), &size])
    };
    table([
        cells([&"", &"used", &"free", &"of"]),
        total("labels", labels, target.labels as usize),
        total("TF bytes", bytes_used_in_tf(program), target.table_bytes()),
        total(
            "DL bytes (estimate)",
            program.code_size(Address::Download),
            target.program_bytes().unwrap_or_default(),
        ),
        total(
            "EEPROM bytes (estimate)",
            program.code_size(Address::Eeprom),
            EEPROM_BYTES,
        ),
    ])
}

fn variables(program: &Program, sources: &Sources) -> String {
    let mut variables: Vec<_> = program.variables.iter().collect();
    variables.sort_by_key(|it| {
        let is_elsewhere = it.place.field() != Some(Field::Table);
        (is_elsewhere, offset_in_tf(&it.place).unwrap_or(u32::MAX))
    });
    // Each module that includes a variable has its own name for it.
    let mut seen = HashSet::new();
    variables.retain(|it| seen.insert((it.span, it.place.to_string())));
    table(variables.iter().map(|it| {
        let place = format!("{},{}", it.place, program.layouts.size(it.layout));
        cells([&place, &it.name, &sources.place(it.span)])
    }))
}

fn columns(columns: &[Column]) -> String {
    table(columns.iter().map(|column| {
        let mut kind = column.kind.to_string();
        if let Some(bytes) = &column.constant {
            let constant = Constant {
                bytes: bytes[..].into(),
                hex: !bytes
                    .iter()
                    .all(|&byte| matches!(byte, b' '..=b'~') && byte != b'\''),
            };
            kind += &format!(" = {constant}");
        }
        cells([
            &format!("+{},{}", column.offset, column.size),
            &column.name,
            &kind,
        ])
    }))
}

/// A section for each table and for each layout of a booking.
fn data(program: &Program) -> String {
    let mut text = String::new();
    let mut add_section = |heading: String, all: &[Column]| {
        text += &format!("\n{}\n{}", printable(&heading), columns(all));
    };
    for table in &program.tables {
        let mut heading = format!(
            "Table {}: {} of {} at TF+{}",
            program.table_name(table),
            plural(table.capacity as usize, "row"),
            plural(table.row_size as usize, "byte"),
            table.offset
        );
        if let Some(count) = &table.count {
            heading += &format!(", count {}", count.name);
        }
        if let Some(key) = table.key_column() {
            heading += &format!(", key {}", key.name);
        }
        if table.is_sorted {
            heading += ", sorted";
        }
        add_section(heading, &table.columns);
    }
    for booking in &program.bookings {
        let size = plural(booking.size as usize, "byte");
        add_section(
            format!("Booking {}: {size}", booking.name),
            &booking.columns,
        );
    }
    text
}

pub fn map(program: &Program, sources: &Sources) -> String {
    let labels = labels(program);
    let loaded = labels
        .keys()
        .filter(|key| key.0 == Address::Download.letter());
    let totals = totals(program, loaded.count());
    let labels = table(labels.iter().map(|((area, number), (name, span))| {
        cells([&format!("{area}#{number}"), name, &sources.place(*span)])
    }));
    let (variables, data) = (variables(program, sources), data(program));
    let (bytes, records) = (program.stream().len(), program.records.len());
    format!(
        "Totals\n{totals}  The download is {bytes} bytes in {records} records.\n\nLabels\n{labels}\nVariables\n{variables}{data}"
    )
}

fn describe(target: &Target) -> String {
    let charset = target
        .charset
        .map_or("as delivered", |charset| charset.name());
    let size = |kilobytes: u32| format!("{kilobytes}k");
    table([
        cells([&"model", &target.model.name]),
        cells([&"version", &target.version]),
        cells([&"charset", &charset]),
        cells([&"memory", &size(target.memory)]),
        cells([&"tf", &size(target.table)]),
        cells([&"bookings", &size(target.bookings)]),
        cells([&"labels", &target.labels]),
        cells([&"line_bits", &if target.seven_bit_line { 7 } else { 8 }]),
    ])
}

/// All that an image holds, with its code disassembled.
pub fn inspect(image: &Image, sources: &Sources) -> String {
    let program = &image.program;
    let setup = table(
        program
            .setup
            .texts()
            .iter()
            .map(|(name, value)| cells([name, value])),
    );
    let files = table(image.files.iter().map(|file| cells([file])));
    let mut statements = program.statements().into_iter().peekable();
    let mut code = Vec::new();
    for (index, record) in program.records.iter().enumerate() {
        let mut heading = Some(format!("{} {}", index + 1, record.address.letter()));
        while let Some((compiled, span)) =
            statements.next_if(|(compiled, _)| compiled.range.start.record == index)
        {
            let hex = crate::base::hex::hex(&bytecode::encode(&compiled.op));
            code.push(cells([
                &heading.take().unwrap_or_default(),
                &sources.place(span),
                &compiled.op,
                &hex,
            ]));
        }
        if let Some(heading) = heading
            && !record.address.holds_statements()
        {
            code.push(cells([
                &heading,
                &sources.place(record.span),
                &printable_bytes(&record.text),
            ]));
        }
    }
    format!(
        "tclc image, format version {}\n\nTarget\n{}\nSet-up\n{setup}\nSource files\n{files}\n{}\nCode: record, source, statement, bytecode\n{}",
        image.version,
        describe(&program.target),
        map(program, sources),
        table(code),
    )
}
