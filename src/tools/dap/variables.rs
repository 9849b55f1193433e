//! The tree of variables, fields, armed events and ring buffers.

use super::{
    machine::Intervention,
    values::{self, SHOWN_BYTES},
    wire::Refusal,
};
use crate::{
    base::text::{plural, printable},
    compile::program::{LayoutId, LayoutKind},
    sim::Goal,
    terminal::{Field, Ring, STATIONS, Shape, cells, cv, decimal, event_cells, purpose},
    tools::scenario::{Run, time_with_unit},
};
use std::ops::Range;

/// Something that can be unfolded.
#[derive(Clone)]
pub enum Node {
    Variables,
    Fields,
    Events,
    Rings,
    Bookings,
    Display(u32),
    /// A record or a table, by its path.
    Named(String, LayoutId),
    Family(Field),
    /// The documented cells of a field, by its name.
    Cells(String, Field, u32),
    /// A long value in pieces, by its path and length.
    Pieces(String, usize),
}

/// What setting an entry changes.
pub enum Handle {
    Nothing,
    /// A path that can be typed, too.
    Place(String),
    Ring(Ring),
    Timer(u32),
    Input(usize),
}

pub struct Entry {
    pub name: String,
    pub value: String,
    /// What it is for.
    pub meaning: &'static str,
    pub node: Option<Node>,
    pub handle: Handle,
}

impl Entry {
    fn new(name: impl Into<String>, value: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            value: value.into(),
            meaning: "",
            node: None,
            handle: Handle::Nothing,
        }
    }

    pub fn of_place(name: &str, path: &str, run: &Run) -> Self {
        let mut entry = Self {
            handle: Handle::Place(path.into()),
            ..Self::new(name, "")
        };
        match values::read(path, run) {
            Ok(bytes) => {
                entry.value = values::show_start(&bytes, run);
                if bytes.len() > SHOWN_BYTES {
                    entry.node = Some(Node::Pieces(path.into(), bytes.len()));
                }
            }
            Err(refusal) => entry.value = format!("({refusal})"),
        }
        entry
    }

    pub fn of_variable(name: &str, path: &str, layout: LayoutId, run: &Run) -> Self {
        let mut entry = Self::of_place(name, path, run);
        match kind(layout, run) {
            None | Some(LayoutKind::Scalar(_)) => return entry,
            Some(LayoutKind::Record(_)) => {}
            Some(LayoutKind::Array { count, .. }) => entry.value = plural(*count as usize, "row"),
        }
        entry.node = Some(Node::Named(path.into(), layout));
        entry
    }

    pub fn assignment(&self, typed: &str, run: &Run) -> Result<Intervention, Refusal> {
        let typed = typed.trim();
        Ok(match self.handle {
            Handle::Nothing => return Err(Refusal::ReadOnly),
            Handle::Place(ref path) => values::assignment(path, typed, run)?,
            Handle::Ring(ring) => {
                let bytes = values::typed_text(typed, run)?;
                if bytes.len() > ring.capacity() {
                    return Err(Refusal::TooLong {
                        given: bytes.len(),
                        room: ring.capacity(),
                    });
                }
                Intervention::FillRing(ring, bytes)
            }
            Handle::Timer(id) if typed == "off" => Intervention::SetTimer(id, None),
            Handle::Timer(id) => {
                let first_word = typed.split([' ', ',']).next().unwrap_or_default();
                let due = time_with_unit(first_word)
                    .and_then(|time| run.terminal.now().checked_add(time));
                Intervention::SetTimer(id, Some(due.ok_or(Refusal::TimerValue)?))
            }
            Handle::Input(nth) if typed == "off" => Intervention::DisableInput(nth),
            Handle::Input(_) => return Err(Refusal::InputValue),
        })
    }
}

fn kind<'a>(layout: LayoutId, run: &Run<'a>) -> Option<&'a LayoutKind> {
    run.subject.program.layouts.kind(layout)
}

/// The top of the tree.
pub fn scopes(run: &Run) -> Vec<(String, Node)> {
    let mut scopes = vec![
        ("Variables".into(), Node::Variables),
        ("Fields".into(), Node::Fields),
        ("Armed events".into(), Node::Events),
        ("Ring buffers".into(), Node::Rings),
        ("Display".into(), Node::Display(0)),
    ];
    for station in (1..=STATIONS).filter(|&station| run.terminal.has_station(station)) {
        scopes.push((
            format!("Display of station {station}"),
            Node::Display(station),
        ));
    }
    scopes
}

impl Node {
    /// The layout of the variable, row or member that a path names.
    pub fn layout_at(path: &str, run: &Run) -> Option<LayoutId> {
        let program = &run.subject.program;
        let (mut layout, rest) = program.variables.iter().find_map(|variable| {
            let rest = path.strip_prefix(&*program.variable_name(variable))?;
            if rest.is_empty() || rest.starts_with(['.', '[']) {
                Some((variable.layout, rest))
            } else {
                None
            }
        })?;
        for selector in rest.split(['.', '[']).skip(1) {
            layout = match kind(layout, run) {
                Some(LayoutKind::Record(members)) => {
                    members
                        .iter()
                        .find(|member| member.name == selector)?
                        .layout
                }
                Some(LayoutKind::Array { element, .. }) if selector.ends_with(']') => *element,
                _ => return None,
            };
        }
        Some(layout)
    }

    /// How many entries there are, where the editor should fetch them in pages.
    pub fn paged_count(&self, run: &Run) -> Option<usize> {
        match self {
            Self::Named(_, layout) => match kind(*layout, run) {
                Some(LayoutKind::Array { count, .. }) => Some(*count as usize),
                _ => None,
            },
            Self::Pieces(_, length) => Some(length.div_ceil(SHOWN_BYTES)),
            Self::Bookings => Some(run.terminal.bookings().count()),
            _ => None,
        }
    }

    /// `page` counts only where there is a [`Node::paged_count`].
    pub fn entries(&self, page: Range<usize>, run: &Run) -> Vec<Entry> {
        let page = page.start..page.end.min(self.paged_count(run).unwrap_or(0));
        match self {
            Self::Variables => variables(run),
            Self::Fields => fields(run),
            Self::Events => events(run),
            Self::Rings => Ring::all().map(|ring| ring_entry(ring, run)).collect(),
            Self::Bookings => {
                let bookings = run
                    .terminal
                    .bookings()
                    .enumerate()
                    .skip(page.start)
                    .take(page.len());
                bookings
                    .map(|(nth, bytes)| Entry::new(format!("[{nth}]"), values::show(bytes, run)))
                    .collect()
            }
            Self::Display(station) => {
                let screen = run.terminal.screen(*station);
                let row = |row| {
                    Entry::new(
                        format!("row {row}"),
                        format!("'{}'", printable(&screen.text(row))),
                    )
                };
                (0..screen.rows()).map(row).collect()
            }
            Self::Named(path, layout) => parts(path, *layout, page, run),
            Self::Family(field) => family(*field, run),
            Self::Cells(name, field, index) => documented_cells(name, *field, *index, run),
            Self::Pieces(path, length) => page.map(|nth| piece(path, *length, nth, run)).collect(),
        }
    }
}

fn variables(run: &Run) -> Vec<Entry> {
    let program = &run.subject.program;
    let mut entries = Vec::new();
    for variable in &program.variables {
        let name = program.variable_name(variable);
        entries.push(Entry::of_variable(&name, &name, variable.layout, run));
    }
    // A file that several modules include declares its variables in each.
    entries.sort_by(|a, b| a.name.cmp(&b.name));
    entries.dedup_by(|a, b| a.name == b.name);
    entries
}

fn parts(path: &str, layout: LayoutId, page: Range<usize>, run: &Run) -> Vec<Entry> {
    let mut entries = Vec::new();
    match kind(layout, run) {
        None | Some(LayoutKind::Scalar(_)) => {}
        Some(LayoutKind::Record(members)) => {
            for member in members {
                entries.push(Entry::of_variable(
                    &member.name,
                    &format!("{path}.{}", member.name),
                    member.layout,
                    run,
                ));
            }
        }
        Some(LayoutKind::Array { element, .. }) => {
            for nth in page {
                entries.push(Entry::of_variable(
                    &format!("[{nth}]"),
                    &format!("{path}[{nth}]"),
                    *element,
                    run,
                ));
            }
        }
    }
    entries
}

fn piece(path: &str, length: usize, nth: usize, run: &Run) -> Entry {
    let offset = nth * SHOWN_BYTES;
    // The path's own length gives way to that of the piece.
    let start = match path.rsplit_once(',') {
        Some((start, length)) if decimal(length.trim().as_bytes()).is_some() => start,
        _ => path,
    };
    let path = format!("{start}+{offset},{}", SHOWN_BYTES.min(length - offset));
    Entry::of_place(&format!("+{offset}"), &path, run)
}

fn fields(run: &Run) -> Vec<Entry> {
    let mut entries = Vec::new();
    for &field in Field::ALL {
        match field.shape() {
            Shape::Display => {}
            Shape::Plain if field == Field::Program => {}
            Shape::Plain => entries.push(field_entry(field.name(), field, 0, run)),
            _ => {
                let members = plural(members(field, run).len(), "field");
                entries.push(Entry {
                    node: Some(Node::Family(field)),
                    ..Entry::new(format!("{}x", field.name()), members)
                });
            }
        }
    }
    entries.sort_by(|a, b| a.name.cmp(&b.name));
    entries
}

/// The name and the index of each field of a family that this terminal has.
fn members(field: Field, run: &Run) -> Vec<(String, u32)> {
    let terminal = &run.terminal;
    let last_station = if matches!(field.shape(), Shape::PerStation { .. }) {
        STATIONS
    } else {
        0
    };
    let mut members = Vec::new();
    for station in (0..=last_station).filter(|&station| terminal.has_station(station)) {
        for index in field.indices(station) {
            let exists = match field {
                Field::Input | Field::Counter => terminal.has_input(station, index),
                Field::Output | Field::Lamp => terminal.has_output(field, station, index),
                _ => true,
            };
            let at = if station == 0 {
                String::new()
            } else {
                format!("[{station}]")
            };
            if exists {
                members.push((format!("{}{at}{index}", field.name()), index));
            }
        }
    }
    members
}

fn family(field: Field, run: &Run) -> Vec<Entry> {
    members(field, run)
        .iter()
        .map(|(name, index)| field_entry(name, field, *index, run))
        .collect()
}

fn field_entry(name: &str, field: Field, index: u32, run: &Run) -> Entry {
    let mut entry = Entry::of_place(name, name, run);
    entry.meaning = purpose(field, index).0;
    if cells(field, index).nth(1).is_some() {
        entry.node = Some(Node::Cells(name.into(), field, index));
    }
    if field == Field::Setup {
        entry.value = entry.meaning.into();
    }
    entry
}

fn documented_cells(name: &str, field: Field, index: u32, run: &Run) -> Vec<Entry> {
    let mut entries = Vec::new();
    for cell in cells(field, index) {
        let path = format!("{name}+{},{}", cell.bytes.start, cell.bytes.len());
        let is_secret = field == Field::Setup && cv::touches(cv::SECRET, &cell.bytes);
        let entry = if is_secret {
            Entry::new(&path, "(not shown)")
        } else {
            Entry::of_place(&path, &path, run)
        };
        entries.push(Entry {
            meaning: cell.meaning,
            ..entry
        });
    }
    entries
}

fn ring_name(ring: Ring) -> String {
    format!("${:X}", ring.number())
}

fn ring_entry(ring: Ring, run: &Run) -> Entry {
    let mut entry = Entry {
        meaning: ring.purpose(),
        ..Entry::new(ring_name(ring), "")
    };
    match ring {
        Ring::BOOKINGS => {
            entry.value = plural(run.terminal.bookings().count(), "booking");
            entry.node = Some(Node::Bookings);
        }
        Ring::EVENTS => {
            let goals: Vec<String> = run
                .terminal
                .queued_events()
                .into_iter()
                .map(|goal| jump(goal, run))
                .collect();
            entry.value = if goals.is_empty() {
                "no event".into()
            } else {
                goals.join(", ")
            };
        }
        _ => {
            entry.value = values::show(&run.terminal.ring_bytes(ring), run);
            entry.handle = Handle::Ring(ring);
        }
    }
    entry
}

fn jump(goal: Goal, run: &Run) -> String {
    match goal {
        Goal::Label(label) => run.subject.program.label_name(label).replacen('#', "@", 1),
        Goal::Statement(_) => "@@".into(),
    }
}

fn events(run: &Run) -> Vec<Entry> {
    let terminal = &run.terminal;
    let mut entries = Vec::new();
    for (nth, (station, input, goal)) in terminal.enabled_inputs().into_iter().enumerate() {
        let name = if station == 0 {
            input
        } else {
            format!("{input} at {station}")
        };
        entries.push(Entry {
            meaning: "input",
            handle: Handle::Input(nth),
            ..Entry::new(name, jump(goal, run))
        });
    }
    for (id, due, goal) in terminal.timers() {
        let value = format!(
            "{}ms, then {}",
            due.saturating_sub(terminal.now()),
            jump(goal, run)
        );
        entries.push(Entry {
            meaning: "timer",
            handle: Handle::Timer(id),
            ..Entry::new(format!("timer {id}"), value)
        });
    }
    for (ring, count, goal) in terminal.ring_watches() {
        let name = format!("{} at {}", ring_name(ring), plural(count, "byte"));
        entries.push(Entry {
            meaning: "ring buffer",
            ..Entry::new(name, jump(goal, run))
        });
    }
    for &field in Field::ALL {
        add_event_cells(&mut entries, field, run);
    }
    entries
}

/// The cells that hold the label of an event.
fn add_event_cells(entries: &mut Vec<Entry>, field: Field, run: &Run) {
    let fields = if field.shape() == Shape::Plain {
        vec![(field.name().into(), 0)]
    } else {
        members(field, run)
    };
    for (name, index) in fields {
        for (bytes, meaning) in event_cells(field, index) {
            let path = format!("{name}+{},{}", bytes.start, bytes.len());
            if let Some(label @ 1..) = decimal(&values::read(&path, run).unwrap_or_default()) {
                let entry = Entry::new(&path, jump(Goal::Label(label), run));
                entries.push(Entry {
                    meaning,
                    handle: Handle::Place(path),
                    ..entry
                });
            }
        }
    }
}
