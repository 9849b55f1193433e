//! Images: a program as bytecode, with its source map, names and target. `docs/image-format.md` describes them.

use crate::{
    base::{
        container::{Container, ContainerError},
        diagnostic::{Code, Diagnostic},
        source::{FILE_BYTES, FileId, Sources, Span},
    },
    compile::program::{
        self, Layout, LayoutId, Layouts, Member, NamedLabel, Program, Record, Shape, Variable,
    },
    syntax::{
        Loader, Place,
        bytecode::{self, Encode, Invalid, Reader, fields_in_order},
    },
    terminal::{Address, Target},
};
use std::{collections::BTreeMap, ops::Range};

const IMAGE: Container = Container {
    magic: b"TCLB",
    version: 1,
    name: "image",
};

pub struct Image {
    pub program: Program,
    pub version: u16,
    pub files: Vec<String>,
}

/// A file by its index, a line and a column.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Origin {
    file: u32,
    line: u32,
    column: u32,
}

struct Body {
    target: Target,
    setup: Vec<(String, String)>,
    files: Vec<String>,
    records: Vec<StoredRecord>,
    statements: Vec<StoredStatement>,
    /// What follows the last statement.
    tail: Vec<u8>,
    labels: Vec<StoredLabel>,
    layouts: Vec<Layout>,
    variables: Vec<StoredVariable>,
}

struct StoredRecord {
    address: u8,
    length: u32,
    origin: Origin,
}

struct StoredStatement {
    /// The text between the statement before and this one: blanks, or records that hold no statements.
    before: Vec<u8>,
    code: Vec<u8>,
    origin: Origin,
}

struct StoredLabel {
    name: String,
    address: u8,
    number: u32,
    origin: Origin,
}

struct StoredVariable {
    name: String,
    place: Place,
    layout: LayoutId,
    origin: Origin,
}

fields_in_order! {
    Body { target, setup, files, records, statements, tail, labels, layouts, variables }
    Origin { file, line, column }
    StoredRecord { address, length, origin }
    StoredStatement { before, code, origin }
    StoredLabel { name, address, number, origin }
    StoredVariable { name, place, layout, origin }
    Layout { size, shape }
    Member { name, offset, layout }
}

impl Encode for LayoutId {
    fn put(&self, out: &mut Vec<u8>) {
        self.0.put(out);
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        reader.get().map(Self)
    }
}

bytecode::tagged! {
    Shape { 0 Bytes, 1 Record(members), 2 Array { element, count }, }
}

pub fn is_image(bytes: &[u8]) -> bool {
    bytes.starts_with(IMAGE.magic)
}

/// `file_name` gives the name under which a source file is stored.
pub fn write(
    program: &Program,
    sources: &Sources,
    file_name: impl Fn(&str) -> String,
) -> Result<Vec<u8>, Diagnostic> {
    let mut files: Vec<FileId> = Vec::new();
    let mut origin = |span: Span| {
        let file = files
            .iter()
            .position(|&known| known == span.file)
            .unwrap_or_else(|| {
                files.push(span.file);
                files.len() - 1
            });
        let location = sources.location(span);
        Origin {
            file: file as u32,
            line: location.line as u32,
            column: location.column as u32,
        }
    };
    let (mut text, mut starts, mut records) = (Vec::new(), Vec::new(), Vec::new());
    for record in &program.records {
        starts.push(text.len());
        text.extend_from_slice(&record.text);
        records.push(StoredRecord {
            address: record.address.byte(),
            length: record.text.len() as u32,
            origin: origin(record.span),
        });
    }
    let (mut statements, mut done) = (Vec::new(), 0);
    for (compiled, span) in program.statements() {
        if compiled.op.writes_secret() {
            return Err(Diagnostic::error(
                Code::SecretInImage,
                span,
                "this may write a password or a key into CV, and an image must not hold one",
            )
            .help("keep that statement in a small record file of its own, and flash it separately")
            .without_source());
        }
        let [start, end] = [compiled.range.start, compiled.range.end]
            .map(|mark| starts[mark.record] + mark.offset);
        statements.push(StoredStatement {
            before: text[done..start].to_vec(),
            code: bytecode::encode(&compiled.op),
            origin: origin(span),
        });
        done = end;
    }
    let label = |label: &NamedLabel| StoredLabel {
        name: label.name.clone(),
        address: label.address.byte(),
        number: label.number,
        origin: origin(label.span),
    };
    let labels = program.labels.iter().map(label).collect();
    let variable = |it: &Variable| StoredVariable {
        name: it.name.clone(),
        place: it.place.clone(),
        layout: it.layout,
        origin: origin(it.span),
    };
    let variables = program.variables.iter().map(variable).collect();
    let body = Body {
        target: program.target.clone(),
        setup: program.setup.texts(),
        files: files
            .iter()
            .map(|&file| file_name(&sources.file(file).name))
            .collect(),
        records,
        statements,
        tail: text[done..].to_vec(),
        labels,
        layouts: program.layouts.0.clone(),
        variables,
    };
    let mut bytes = Vec::new();
    body.put(&mut bytes);
    Ok(IMAGE.seal(&bytes))
}

/// Opens an image. It holds no source text, so `sources` gets stand-ins that show each statement at its place.
pub fn read(bytes: &[u8], sources: &mut Sources) -> Result<Image, ContainerError> {
    let body: Body = Reader::new(IMAGE.open(bytes)?)
        .get()
        .map_err(|Invalid| IMAGE.damaged())?;
    let program = unfold(&body, sources).ok_or(IMAGE.damaged())?;
    Ok(Image {
        program,
        version: IMAGE.version,
        files: body.files,
    })
}

fn unfold(body: &Body, sources: &mut Sources) -> Option<Program> {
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
    let others = body
        .records
        .iter()
        .map(|it| it.origin)
        .chain(body.labels.iter().map(|it| it.origin));
    for origin in others.chain(body.variables.iter().map(|it| it.origin)) {
        shown.entry(origin).or_default();
    }
    let spans = stand_ins(&body.files, &shown, sources)?;

    let (mut rest, mut records) = (&text[..], Vec::new());
    for stored in &body.records {
        let text = rest.split_off(..stored.length as usize)?.to_vec();
        records.push(Record {
            address: Address::of(stored.address)?,
            text,
            span: spans[&stored.origin],
        });
    }
    let mut program = Program::of_records(
        &body.target,
        records,
        body.statements.iter().map(|it| spans[&it.origin]).collect(),
    );
    for StoredLabel {
        name,
        address,
        number,
        origin,
    } in &body.labels
    {
        program.labels.push(NamedLabel {
            name: name.clone(),
            address: Address::of(*address)?,
            number: *number,
            span: spans[origin],
        });
    }
    for StoredVariable {
        name,
        place,
        layout,
        origin,
    } in &body.variables
    {
        program.variables.push(Variable {
            name: name.clone(),
            place: place.clone(),
            layout: *layout,
            span: spans[origin],
        });
    }
    body.setup
        .iter()
        .try_for_each(|(name, text)| program.setup.add(name, text))
        .ok()?;
    program.layouts = Layouts(body.layouts.clone());
    let has_sizes = program.layouts.are_sound()
        && program
            .variables
            .iter()
            .all(|it| program.layouts.size(it.layout) > 0);
    (rest.is_empty() && has_sizes && is_loadable(&program)).then_some(program)
}

/// Anyone can put a right checksum on wrong content, so the records are checked as a record file would be.
fn is_loadable(program: &Program) -> bool {
    let (mut loader, mut good, mut bad) = (Loader::new(program.target.labels), 0, false);
    let mut count = |outcome: crate::syntax::Outcome| {
        if outcome.is_ok() {
            good += 1
        } else {
            bad = true
        }
    };
    for record in &program.records {
        program::load(
            &mut loader,
            &[&[record.address.byte()], &record.text[..]].concat(),
            &mut count,
        );
    }
    loader.finish(&mut count);
    !bad && good == program.origins.len()
        && !program
            .records
            .iter()
            .any(|record| record.text.contains(&crate::terminal::CR))
}

/// A statement that is longer than its source was is cut where the next one starts, so that every place stays true.
fn stand_ins(
    files: &[String],
    shown: &BTreeMap<Origin, String>,
    sources: &mut Sources,
) -> Option<BTreeMap<Origin, Span>> {
    let mut spans = BTreeMap::new();
    let mut room = 4 * FILE_BYTES as usize;
    let mut entries = shown.iter().peekable();
    for (index, name) in (0..).zip(files) {
        let (mut text, mut line, mut width) = (String::new(), 1, 0);
        let (mut statements, mut marks) = (Vec::<(Origin, Range<usize>)>::new(), Vec::new());
        while let Some((origin, statement)) = entries.next_if(|(origin, _)| origin.file == index) {
            let (breaks, before) = (
                origin.line.checked_sub(line)? as usize,
                origin.column.checked_sub(1)? as usize,
            );
            (line, width) = (origin.line, if breaks > 0 { 0 } else { width });
            let (blanks, overlap) = (before.saturating_sub(width), width.saturating_sub(before));
            room = room.checked_sub(breaks + blanks + overlap)?;
            text += &("\n".repeat(breaks) + &" ".repeat(blanks));
            width += blanks;
            let start = text
                .char_indices()
                .rev()
                .take(overlap)
                .last()
                .map_or(text.len(), |(at, _)| at);
            if statement.is_empty() {
                marks.push((*origin, start..start));
                continue;
            }
            if let Some((_, previous)) = statements.last_mut() {
                previous.end = previous.end.min(start);
            }
            text.replace_range(start.., statement);
            statements.push((*origin, start..text.len()));
            width = before + statement.chars().count();
        }
        let file = sources.add(name, text);
        spans.extend(
            statements
                .into_iter()
                .chain(marks)
                .map(|(origin, range)| (origin, Span::new(file, range))),
        );
    }
    entries.next().is_none().then_some(spans)
}
