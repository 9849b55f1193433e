//! The layout of TF, with its gaps and overlaps.

use super::{Context, Entry, Section, bytes::Placed};
use crate::{analysis::flow::Extent, terminal::Field};
use std::{cmp::Reverse, ops::Range};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Variable,
    /// Statements use it by its offset.
    Used,
    /// It runs over the end of another piece, or is a variable that shares bytes with one.
    Overlap,
    Gap,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Variable => "variable",
            Self::Used => "used",
            Self::Overlap => "overlap",
            Self::Gap => "gap",
        }
    }
}

pub struct Piece {
    pub bytes: Range<usize>,
    pub kind: Kind,
    pub name: Option<String>,
    /// How many pieces lie around it, and the one that it overlaps.
    pub level: usize,
    other: Option<usize>,
}

impl Piece {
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

/// In the order of their offsets, each before those inside it.
pub fn pieces(context: &Context) -> Vec<Piece> {
    let placed = Placed::of(context);
    let piece = |bytes, kind, name| Piece {
        bytes,
        kind,
        name,
        level: 0,
        other: None,
    };
    let variables = placed.all.iter().filter(|it| it.0.field == Field::Table);
    let mut found: Vec<Piece> = variables
        .map(|it| piece(it.0.bytes(), Kind::Variable, Some(it.1.name.clone())))
        .collect();
    let used = context
        .accesses
        .iter()
        .map(|access| &access.0)
        .filter(|it| it.field == Field::Table && it.bytes().end < usize::MAX);
    found.extend(
        used.filter(|it| placed.name(context, it).is_none())
            .map(|it| piece(it.bytes(), Kind::Used, None)),
    );
    found.sort_by_key(|it| (it.bytes.start, Reverse(it.bytes.end)));
    let (mut all, mut around, mut end) = (Vec::<Piece>::new(), Vec::<usize>::new(), 0);
    for mut next in found {
        all.extend((end < next.bytes.start).then(|| piece(end..next.bytes.start, Kind::Gap, None)));
        end = end.max(next.bytes.end);
        while let Some(outer) = around.pop_if(|outer| all[*outer].bytes.end < next.bytes.end) {
            next.other = next
                .other
                .or(Some(outer).filter(|&outer| all[outer].bytes.end > next.bytes.start));
        }
        next.other = next.other.or(around
            .last()
            .copied()
            .filter(|&outer| next.name.is_some() && all[outer].name.is_some()));
        (next.level, next.kind) = (
            around.len(),
            if next.other.is_some() {
                Kind::Overlap
            } else {
                next.kind
            },
        );
        around.push(all.len());
        all.push(next);
    }
    let size = context.program.target.table_bytes();
    all.extend((end < size).then(|| piece(end..size, Kind::Gap, None)));
    all
}

pub fn section(context: &Context, pieces: &[Piece]) -> Section {
    let shown = |piece: &Piece| piece.name.clone().unwrap_or(piece.extent().to_string());
    let entry = |piece: &Piece| {
        let overlap = piece
            .other
            .map(|other| format!("overlaps {}", shown(&pieces[other])));
        let notes = piece
            .name
            .iter()
            .cloned()
            .chain(overlap)
            .chain((piece.kind == Kind::Gap).then(|| "gap".into()));
        let entry = Entry::new(
            piece.extent().to_string(),
            notes.collect::<Vec<_>>().join(", "),
        );
        let entry = entry
            .fact("offset", piece.bytes.start)
            .fact("length", piece.bytes.len())
            .fact("kind", piece.kind.name());
        Entry {
            level: piece.level,
            extent: Some(piece.extent()),
            ..entry.fact("variable", piece.name.clone())
        }
    };
    let size = context.program.target.table_bytes();
    let free: usize = pieces
        .iter()
        .filter(|piece| piece.kind == Kind::Gap)
        .map(|gap| gap.bytes.len())
        .sum();
    let mut note = format!(
        "{} of {size} bytes have a fixed use.",
        size.saturating_sub(free)
    );
    if context
        .accesses
        .iter()
        .any(|(it, _)| it.field == Field::Table && it.bytes().end == usize::MAX)
    {
        note += " Some statements compute their offset or length, and may reach into the gaps.";
    }
    Section {
        note,
        ..Section::new("table", "Layout of TF", pieces.iter().map(entry).collect())
    }
}
