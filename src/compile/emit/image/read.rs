//! From an image of any version to its program.
//!
//! Anyone can put a right checksum on wrong content, so all is checked as a build would check it.

use super::{IMAGE, Image, stand_ins::stand_ins, stored::*};
use crate::{
    base::{
        container::ContainerError,
        paths::has_extension,
        source::{FILE_BYTES, Sources, Span},
    },
    compile::program::{
        self, BookingLayout, Expansion, ExpansionId, Layouts, NamedLabel, Program, Provenance,
        Record, Table, Variable, module_name,
    },
    syntax::{
        Loader, Outcome,
        bytecode::{self, Reader},
    },
    terminal::{Address, CR},
};
use std::{collections::BTreeMap, path::Path};

type Spans = BTreeMap<Origin, Span>;

/// Opens an image. `sources` gets stand-ins for its source files.
pub fn read(bytes: &[u8], sources: &mut Sources) -> Result<Image, ContainerError> {
    let (version, content) = IMAGE.open_versioned(bytes)?;
    let mut reader = Reader::new(content);
    let body: Body = reader.get().or(Err(IMAGE.damaged()))?;
    let appendix = match version {
        1 => Some(appendix_for_version_1(&body)),
        _ => reader.get().ok(),
    };
    let program = appendix.and_then(|appendix| unfold(&body, &appendix, sources));
    Ok(Image {
        program: program.ok_or(IMAGE.damaged())?,
        version,
        files: body.files,
    })
}

/// Version 1 does not know modules, so the file of each definition stands for its module.
fn appendix_for_version_1(body: &Body) -> Appendix {
    let module = |origin: Origin| match body.files.get(origin.file as usize) {
        Some(file) => module_name(Path::new(file)),
        None => String::new(),
    };
    // A build of symbolic source has added its first statement, which is the reset.
    let first_file = body
        .statements
        .first()
        .and_then(|it| body.files.get(it.origin.file as usize));
    let reset = Provenance {
        expansion: None,
        is_generated: first_file.is_some_and(|file| has_extension(Path::new(file), "tcs")),
    };
    Appendix {
        provenance: vec![reset],
        label_modules: body
            .labels
            .iter()
            .map(|it| (module(it.origin), false))
            .collect(),
        variable_modules: body
            .variables
            .iter()
            .map(|it| (module(it.origin), false))
            .collect(),
        ..Appendix::default()
    }
}

fn unfold(body: &Body, appendix: &Appendix, sources: &mut Sources) -> Option<Program> {
    let (mut text, mut shown) = (Vec::new(), BTreeMap::new());
    for statement in &body.statements {
        let op = bytecode::decode(&mut &statement.code[..]).ok()?;
        text.extend([&statement.before[..], &op.to_bytes()].concat());
        shown
            .entry(statement.origin)
            .or_insert_with(|| op.to_string());
        if text.len() as u64 > FILE_BYTES {
            return None;
        }
    }
    text.extend(&body.tail);
    for origin in other_origins(body, appendix) {
        shown.entry(origin).or_default();
    }
    let spans = stand_ins(&body.files, &shown, sources)?;

    let (mut rest, mut records) = (&text[..], Vec::new());
    for stored in &body.records {
        records.push(Record {
            address: Address::of(stored.address)?,
            text: rest.split_off(..stored.length as usize)?.to_vec(),
            span: spans[&stored.origin],
        });
    }
    let origins = body.statements.iter().map(|it| spans[&it.origin]).collect();
    let mut program = Program::of_records(&body.target, records, origins);
    if !rest.is_empty() || !is_loadable(&program) {
        return None;
    }
    for (name, text) in &body.setup {
        program.setup.add(name, text).ok()?;
    }
    add_names(&mut program, body, appendix, &spans)?;
    add_data(&mut program, appendix, &spans)?;
    add_provenance(&mut program, appendix, &spans)?;
    Some(program)
}

/// Those of all but the statements.
fn other_origins(body: &Body, appendix: &Appendix) -> Vec<Origin> {
    let mut all = Vec::new();
    all.extend(body.records.iter().map(|it| it.origin));
    all.extend(body.labels.iter().map(|it| it.origin));
    all.extend(body.variables.iter().map(|it| it.origin));
    all.extend(appendix.bookings.iter().map(|it| it.origin));
    all.extend(appendix.expansions.iter().map(|it| it.call));
    all
}

fn add_names(program: &mut Program, body: &Body, appendix: &Appendix, spans: &Spans) -> Option<()> {
    for (nth, stored) in body.labels.iter().enumerate() {
        let (module, is_in_macro) = appendix.label_modules.get(nth)?.clone();
        program.labels.push(NamedLabel {
            name: stored.name.clone(),
            module,
            is_in_macro,
            address: Address::of(stored.address)?,
            number: stored.number,
            span: spans[&stored.origin],
        });
    }
    program.layouts = Layouts(body.layouts.clone());
    if !program.layouts.are_sound() {
        return None;
    }
    for (nth, stored) in body.variables.iter().enumerate() {
        program.layouts.kind(stored.layout)?;
        let (module, is_pinned) = appendix.variable_modules.get(nth)?.clone();
        program.variables.push(Variable {
            name: stored.name.clone(),
            module,
            is_pinned,
            place: stored.place.clone(),
            layout: stored.layout,
            span: spans[&stored.origin],
        });
    }
    Some(())
}

fn add_data(program: &mut Program, appendix: &Appendix, spans: &Spans) -> Option<()> {
    for stored in &appendix.tables {
        let variable = program.variables.get(stored.variable as usize)?;
        let table = Table {
            count: stored.count.clone(),
            key: stored.key.map(|key| key as usize),
            is_sorted: stored.is_sorted,
            ..Table::of(variable, &program.layouts).ok()?
        };
        table.check().ok()?;
        let end = u64::from(table.offset) + u64::from(table.size());
        if end > program.target.table_bytes() as u64 {
            return None;
        }
        program.tables.push(table);
    }
    for stored in &appendix.bookings {
        let span = spans[&stored.origin];
        let booking = BookingLayout::new(&stored.name, stored.layout, &program.layouts, span);
        program.bookings.push(booking.ok()?);
    }
    Some(())
}

fn add_provenance(program: &mut Program, appendix: &Appendix, spans: &Spans) -> Option<()> {
    let is_among = |id: Option<ExpansionId>, count| id.is_none_or(|id| (id.0 as usize) < count);
    for stored in &appendix.expansions {
        if !is_among(stored.outer, program.expansions.len()) {
            return None;
        }
        program.expansions.push(Expansion {
            macro_name: stored.macro_name.clone(),
            call: spans[&stored.call],
            outer: stored.outer,
        });
    }
    let (all, count) = (&appendix.provenance, program.expansions.len());
    if !all.iter().all(|it| is_among(it.expansion, count)) {
        return None;
    }
    program.provenance = all.clone();
    Some(())
}

fn is_loadable(program: &Program) -> bool {
    let mut loader = Loader::new(program.target.labels);
    let (mut good, mut bad) = (0, 0);
    let mut count = |outcome: Outcome| match outcome {
        Ok(_) => good += 1,
        Err(_) => bad += 1,
    };
    for record in &program.records {
        if record.text.contains(&CR) {
            return false;
        }
        let bytes = [&[record.address.byte()], &record.text[..]].concat();
        program::load(&mut loader, &bytes, &mut count);
    }
    loader.finish(&mut count);
    bad == 0 && good == program.origins.len()
}
