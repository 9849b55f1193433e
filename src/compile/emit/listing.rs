//! The map of a program, and the listing of an image.

use super::image::Image;
use crate::{
    base::{
        source::Sources,
        text::{printable_bytes, table},
    },
    compile::program::Program,
    syntax::bytecode,
    terminal::{Address, EEPROM_BYTES, Field, Target},
};
use std::collections::BTreeSet;

fn cells<const N: usize>(cells: [&dyn ToString; N]) -> Vec<String> {
    cells.iter().map(|cell| cell.to_string()).collect()
}

/// The bytes of TF that variables with a fixed place cover.
fn table_use(program: &Program) -> usize {
    let in_table = program
        .variables
        .iter()
        .filter(|variable| variable.place.field() == Some(Field::Table));
    let extents: BTreeSet<_> = in_table
        .filter_map(|it| {
            Some((
                it.place.constant_offset()? as usize,
                program.layouts.size(it.layout) as usize,
            ))
        })
        .collect();
    let cover = |(used, end): (usize, usize), &(start, size): &(usize, usize)| {
        (
            used + (start + size).saturating_sub(start.max(end)),
            end.max(start + size),
        )
    };
    extents.iter().fold((0, 0), cover).0
}

pub fn map(program: &Program, sources: &Sources) -> String {
    let target = &program.target;
    let mut labels = std::collections::BTreeMap::new();
    for (compiled, span) in program.statements() {
        labels.extend(
            compiled
                .op
                .label()
                .map(|number| ((compiled.address.letter(), number), ("", span))),
        );
    }
    labels.extend(program.labels.iter().map(|label| {
        (
            (label.address.letter(), label.number),
            (&*label.name, label.span),
        )
    }));
    let loaded_labels = labels
        .keys()
        .filter(|key| key.0 == Address::Download.letter())
        .count();
    let total = |what: &str, used: usize, size: usize| {
        cells([&what, &used, &size.saturating_sub(used), &size])
    };
    let totals = table([
        cells([&"", &"used", &"free", &"of"]),
        total("labels", loaded_labels, target.labels as usize),
        total("TF bytes", table_use(program), target.table_bytes()),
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
    ]);
    let labels = table(labels.iter().map(|((area, number), (name, span))| {
        cells([&format!("{area}#{number}"), name, &sources.place(*span)])
    }));
    let mut variables: Vec<_> = program.variables.iter().collect();
    variables.sort_by_key(|it| {
        (
            it.place.field() != Some(Field::Table),
            it.place
                .constant_offset()
                .filter(|_| it.place.field() == Some(Field::Table))
                .unwrap_or(u32::MAX),
        )
    });
    // Each module that includes a variable has its own name for it.
    let mut seen = std::collections::HashSet::new();
    variables.retain(|it| seen.insert((it.span, it.place.to_string())));
    let variables = table(variables.iter().map(|it| {
        cells([
            &format!("{},{}", it.place, program.layouts.size(it.layout)),
            &it.name,
            &sources.place(it.span),
        ])
    }));
    let (bytes, records) = (program.stream().len(), program.records.len());
    format!(
        "Totals\n{totals}  The download is {bytes} bytes in {records} records.\n\nLabels\n{labels}\nVariables\n{variables}"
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
        if let Some(heading) = heading.filter(|_| !record.address.holds_statements()) {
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
