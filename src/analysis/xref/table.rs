//! The layout of TF, with its gaps and overlaps.

use super::{
    bytes::FixedVariables,
    study::Study,
    topic::{Section, Topic},
};
use crate::{
    analysis::flow::{Extent, tables::merged},
    terminal::Field,
};
use std::{cmp::Reverse, ops::Range};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Usage {
    Variable,
    /// Statements use it by its offset.
    Used,
    /// It runs over the end of another stretch, or is a variable that shares bytes with one.
    Overlap,
    /// `PT` or a computed offset can reach it.
    Reached,
    Gap,
}

impl Usage {
    pub fn name(self) -> &'static str {
        match self {
            Self::Variable => "variable",
            Self::Used => "used",
            Self::Overlap => "overlap",
            Self::Reached => "reached",
            Self::Gap => "gap",
        }
    }
}

pub struct Stretch {
    pub bytes: Range<usize>,
    pub kind: Usage,
    pub name: Option<String>,
    /// How many stretches lie around it, and the one that it overlaps.
    pub level: usize,
    other: Option<usize>,
}

impl Stretch {
    pub fn extent(&self) -> Extent {
        let [offset, length] =
            [self.bytes.start, self.bytes.len()].map(|it| it.min(u32::MAX as usize) as u32);
        Extent {
            offset,
            length: Some(length),
            ..Extent::whole(Field::Table, 0)
        }
    }
}

impl Stretch {
    fn new(bytes: Range<usize>, kind: Usage, name: Option<String>) -> Self {
        Self {
            bytes,
            kind,
            name,
            level: 0,
            other: None,
        }
    }
}

/// What `PT` and computed offsets reach. One that begins in a variable is taken to stay in it.
fn reached(study: &Study, variables: &FixedVariables) -> Vec<Range<usize>> {
    let mut tables = study.tables.clone();
    tables.retain(|table| {
        let first = Extent::whole(Field::Table, 0).part(table.bytes.start..table.bytes.start + 1);
        variables.meeting(&first).next().is_none()
    });
    merged(tables).into_iter().map(|it| it.bytes).collect()
}

/// Adds bytes that have no fixed use.
fn add_between(all: &mut Vec<Stretch>, bytes: Range<usize>, reached: &[Range<usize>]) {
    let mut start = bytes.start;
    let first = reached.partition_point(|table| table.end <= bytes.start);
    for table in reached[first..]
        .iter()
        .take_while(|it| it.start < bytes.end)
    {
        if start < table.start {
            all.push(Stretch::new(start..table.start, Usage::Gap, None));
        }
        let end = table.end.min(bytes.end);
        if start.max(table.start) < end {
            all.push(Stretch::new(
                start.max(table.start)..end,
                Usage::Reached,
                None,
            ));
        }
        start = end;
    }
    if start < bytes.end {
        all.push(Stretch::new(start..bytes.end, Usage::Gap, None));
    }
}

/// In the order of their offsets, each before those inside it.
pub fn stretches(study: &Study) -> Vec<Stretch> {
    let variables = FixedVariables::of(study);
    let mut found = Vec::new();
    for (extent, variable) in variables.all.iter().filter(|it| it.0.field == Field::Table) {
        let name = variables.name_of(variable);
        found.push(Stretch::new(extent.bytes(), Usage::Variable, Some(name)));
    }
    for extent in study.accesses.iter().map(|users| &users.extent) {
        let is_fixed = extent.field == Field::Table && extent.bytes().end < usize::MAX;
        if is_fixed && variables.name(study, extent).is_none() {
            found.push(Stretch::new(extent.bytes(), Usage::Used, None));
        }
    }
    found.sort_by_key(|it| (it.bytes.start, Reverse(it.bytes.end)));
    let reached = reached(study, &variables);
    let (mut all, mut around, mut end) = (Vec::<Stretch>::new(), Vec::<usize>::new(), 0);
    for mut next in found {
        if end < next.bytes.start {
            add_between(&mut all, end..next.bytes.start, &reached);
        }
        end = end.max(next.bytes.end);
        while let Some(outer) = around.pop_if(|outer| all[*outer].bytes.end < next.bytes.end) {
            if next.other.is_none() && all[outer].bytes.end > next.bytes.start {
                next.other = Some(outer);
            }
        }
        if let (None, Some(&outer)) = (next.other, around.last())
            && next.name.is_some()
            && all[outer].name.is_some()
        {
            next.other = Some(outer);
        }
        next.level = around.len();
        if next.other.is_some() {
            next.kind = Usage::Overlap;
        }
        around.push(all.len());
        all.push(next);
    }
    add_between(&mut all, end..study.program.target.table_bytes(), &reached);
    all
}

pub fn section(study: &Study, stretches: &[Stretch]) -> Section {
    let shown = |stretch: &Stretch| stretch.name.clone().unwrap_or(stretch.extent().to_string());
    let topic_of = |stretch: &Stretch| {
        let mut notes: Vec<String> = stretch.name.iter().cloned().collect();
        if let Some(other) = stretch.other {
            notes.push(format!("overlaps {}", shown(&stretches[other])));
        }
        match stretch.kind {
            Usage::Gap => notes.push("gap".into()),
            Usage::Reached => notes.push("PT or a computed offset can reach it".into()),
            _ => {}
        }
        let topic = Topic::new(stretch.extent().to_string(), notes.join(", "));
        let topic = topic
            .fact("offset", stretch.bytes.start)
            .fact("length", stretch.bytes.len())
            .fact("kind", stretch.kind.name());
        Topic {
            level: stretch.level,
            extent: Some(stretch.extent()),
            ..topic.fact("variable", stretch.name.clone())
        }
    };
    let size = study.program.target.table_bytes();
    let bytes_of = |kind: Usage| -> usize {
        let own = stretches.iter().filter(|it| it.kind == kind);
        own.map(|it| it.bytes.len()).sum()
    };
    let (free, reached) = (bytes_of(Usage::Gap), bytes_of(Usage::Reached));
    let fixed = size.saturating_sub(free + reached);
    let mut note = format!("{fixed} of {size} bytes have a fixed use.");
    if reached > 0 {
        note += &format!(" PT and computed offsets can reach {reached} more.");
    }
    let is_unbounded =
        |it: &Extent| it.field == Field::Table && !it.is_computed && it.length.is_none();
    if study.tables.is_empty() && study.accesses.iter().any(|it| is_unbounded(&it.extent)) {
        note += " Some statements compute their length, and may reach into the gaps.";
    }
    Section {
        note,
        ..Section::new(
            "table",
            "Layout of TF",
            stretches.iter().map(topic_of).collect(),
        )
    }
}
