//! The linker: drops what nothing can reach, numbers the labels, and fills records. The same input gives the same bytes.

mod numbering;
mod object;
mod packing;
mod provenance;
mod reach;

pub use object::{Control, Label, LabelKind, Module, Object, ObjectLine};

use crate::{
    base::{
        diagnostic::{Chain, Code, Diagnostic, macro_calls},
        parallel::Threads,
        source::Span,
    },
    compile::{
        Options,
        program::{NamedLabel, Notes, Program},
    },
    syntax::{self, Area, Clear, Op, Reset},
    terminal::{Address, EEPROM_BYTES},
};

/// How the lines become a record stream.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    /// Reset, the four areas, start.
    ByArea,
    /// One record file, which keeps its own `I` records in their places.
    AsWritten,
}

pub struct Linked {
    pub program: Program,
    pub notes: Notes,
    /// The number of each label, unless it was dropped.
    pub numbers: Vec<Option<u32>>,
}

/// The result is complete only if no error was added to `found`.
pub fn link(
    mut object: Object,
    order: Order,
    options: &Options,
    found: &mut Vec<Diagnostic>,
) -> Linked {
    let target = &options.target;
    if order == Order::ByArea {
        let loads = object.loads();
        let position = |line: &ObjectLine| (loads[line.module], line.area as u8);
        if !object.lines.is_sorted_by_key(position) {
            object.lines.sort_by_key(position);
        }
    }
    let dropped = if options.keeps_dead_code {
        Vec::new()
    } else {
        reach::drop_unreachable(&mut object)
    };
    if order == Order::ByArea {
        if object.modules.len() > 1 {
            found.extend(reach::open_ends(&object));
        }
        frame(&mut object, found);
    }
    let at_record_start = packing::settle_anchors(&mut object);
    let numbers = numbering::assign(&object, order, target, found);
    let ((records, origins), (labels, chains, (provenance, expansions))) =
        Threads::for_items(object.lines.len()).both(
            || packing::pack(&object, &numbers, &at_record_start),
            || {
                (
                    named_labels(&object, &numbers),
                    chains(&object),
                    provenance::trace(&object),
                )
            },
        );
    let program = Program {
        labels,
        provenance,
        expansions,
        ..Program::of_records(target, records, origins)
    };
    found.extend(eeprom_overflow(&program));
    Linked {
        program,
        notes: Notes {
            chains,
            dropped,
            ..Notes::default()
        },
        numbers,
    }
}

fn named_labels(object: &Object, numbers: &[Option<u32>]) -> Vec<NamedLabel> {
    let mut all = Vec::new();
    for (label, number) in object.labels.iter().zip(numbers) {
        if let (Some(name), Some(number)) = (label.name(), *number) {
            let address = if label.area == Area::Eeprom {
                Address::Eeprom
            } else {
                Address::Download
            };
            all.push(NamedLabel {
                name: name.to_string(),
                module: object.modules[label.module].name.clone(),
                is_in_macro: macro_calls(&label.chain).next().is_some(),
                address,
                number,
                span: label.span,
            });
        }
    }
    all
}

/// One for each statement.
fn chains(object: &Object) -> Vec<Chain> {
    let mut all = Vec::with_capacity(object.lines.len());
    for line in &object.lines {
        if line.control != Control::Data {
            all.push(line.chain.clone());
        }
    }
    all
}

/// Checks that each area has its `#0`, and puts the reset and the start around the first load. An overlay gets neither.
fn frame(object: &mut Object, found: &mut Vec<Diagnostic>) {
    let is_start = |line: &ObjectLine| match line.control {
        Control::Label(id) => matches!(object.label(id).kind, LabelKind::Numbered(0)),
        _ => false,
    };
    if let Some(first) = object.lines.iter().find(|line| line.area == Area::Eeprom)
        && !is_start(first)
    {
        let message =
            "the eeprom area does not start with `#0:`, so a terminal would not recognise it";
        let error = Diagnostic::error(Code::EepromStart, first.span, message);
        found.push(error.help("make `#0:` its first statement"));
    }
    let loads = object.loads();
    let end = object.lines.partition_point(|line| loads[line.module] == 0);
    if end == 0 || object.overlay_from().is_some() {
        return;
    }
    let mut first_load = object.lines[..end].iter();
    let span = match first_load.find(|line| line.area == Area::Program && is_start(line)) {
        Some(&ObjectLine { span, .. }) => {
            let start = own_record(
                object,
                &Op::Jump(syntax::JumpTarget::Label(0.into())),
                Area::After,
                span,
            );
            object.lines.insert(end, start);
            span
        }
        None => {
            found.push(no_start(object.lines[0].span));
            object.lines[0].span
        }
    };
    let reset = own_record(
        object,
        &Op::Reset(Reset::Clear(Clear::System)),
        Area::Before,
        span,
    );
    object.lines.insert(0, reset);
}

fn own_record(object: &mut Object, op: &Op, area: Area, span: Span) -> ObjectLine {
    let mut line = object.line(Control::of(op), area, 0, span);
    (line.starts_record, line.is_generated) = (true, true);
    object.print(op, &mut line);
    line
}

pub fn no_start(span: Span) -> Diagnostic {
    let message = "the program has no label 0, so nothing starts it, and the terminal's next reset is a cold start";
    Diagnostic::warning(Code::NO_START, span, message)
        .help("put `#0:` before the first statement to run")
}

fn eeprom_overflow(program: &Program) -> Option<Diagnostic> {
    let size = program.code_size(Address::Eeprom);
    if size <= EEPROM_BYTES {
        return None;
    }
    let mut records = program
        .records
        .iter()
        .filter(|it| it.address == Address::Eeprom);
    let (first, last) = (records.next()?, records.next_back()?);
    let message =
        format!("the eeprom area takes about {size} bytes, but the EEPROM holds {EEPROM_BYTES}");
    let found = Diagnostic::error(Code::EepromOverflow, last.span, message)
        .related(first.span, "the area starts here");
    Some(found.help("no setting enlarges the EEPROM; move code to `.area program`"))
}
