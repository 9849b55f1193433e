//! Makes a variable of each range of TF that a statement uses with a fixed length, and reserves the tables.

use super::compare::{is_of_open_length, natural, shortest};
use crate::{
    analysis::flow::{Graph, Kind, tables::merged},
    base::source::Span,
    syntax::*,
    terminal::{self, Field, NUMBER_DIGITS, Ring, checksum_bytes},
};
use std::{
    cmp::Reverse,
    collections::{BTreeMap, BTreeSet},
};

/// An offset and a length.
type Bytes = (u32, u32);

pub struct Variables {
    names: BTreeMap<Bytes, String>,
    /// What the program reaches without a name. Declaring it keeps new variables away. With each, why.
    reserved: Vec<(Bytes, String, &'static str)>,
}

pub fn reference(name: &str) -> Reference {
    Reference {
        name: Name {
            text: name.into(),
            span: Span::default(),
        },
        path: Vec::new(),
        span: Span::default(),
    }
}

/// Offers each operand in TF whose length is fixed. If it gets a name, the length that the name carries goes.
struct Namer<F>(F);

impl<F: FnMut(Bytes) -> Option<String>> Namer<F> {
    fn rename(&mut self, place: &mut Place, length: Option<u32>) -> bool {
        let (Some(Field::Table), Some(offset), Some(length @ 1..)) =
            (place.field(), place.constant_offset(), length)
        else {
            return false;
        };
        let Some(name) = (self.0)((offset, length)) else {
            return false;
        };
        *place = Place {
            base: Base::Named(Box::new(reference(&name))),
            offset: None,
        };
        true
    }

    fn rename_source(&mut self, source: &mut TextOperand, length: Option<u32>) -> bool {
        if let TextOperand::Place(place) = source {
            self.rename(place, length)
        } else {
            false
        }
    }

    /// An operand with a length of its own.
    fn single(&mut self, place: &mut Place, length: &mut Option<Number>, most: u32) {
        let fixed = length.as_ref().and_then(Number::constant);
        if fixed <= Some(most) && self.rename(place, fixed) {
            *length = None;
        }
    }

    fn of_pieces(&mut self, pieces: &mut [Piece]) {
        for Piece { source, length } in pieces {
            if let TextOperand::Place(place) = source {
                self.single(place, length, u32::MAX);
            }
        }
    }

    /// Operands that all take the length of the shortest.
    fn together(
        &mut self,
        sources: &mut [&mut TextOperand],
        into: Option<&mut Place>,
        length: &mut Option<Number>,
    ) {
        let result = into
            .as_ref()
            .map(|into| TextOperand::Place((*into).clone()));
        let all = || sources.iter().map(|source| &**source).chain(&result);
        let is_open = length.is_none() && all().any(is_of_open_length);
        let fixed = if is_open {
            None
        } else {
            shortest(length, all().map(natural))
        };
        let mut is_named = into.is_some_and(|into| self.rename(into, fixed));
        sources
            .iter_mut()
            .for_each(|source| is_named |= self.rename_source(source, fixed));
        if is_named {
            *length = None;
        }
    }

    fn operands(&mut self, op: &mut Op) {
        match op {
            Op::Copy { from, into, length } => self.together(&mut [from], Some(into), length),
            Op::Compare {
                condition:
                    Condition {
                        left,
                        test,
                        right,
                        length,
                    },
                ..
            } if *test != Test::Pin => self.together(&mut [left, right], None, length),
            Op::Binary {
                kind: Binary::And | Binary::Or | Binary::Xor,
                left,
                right,
                into,
                length,
            } => self.together(&mut [left, right], Some(into), length),
            Op::Write { source, length, .. } => self.together(&mut [source], None, length),
            Op::Arithmetic {
                into: Some(into),
                length: None,
                ..
            } => _ = self.rename(into, Some(NUMBER_DIGITS as u32)),
            Op::Arithmetic {
                into: Some(into),
                length,
                ..
            } => self.single(into, length, NUMBER_DIGITS as u32),
            Op::Count {
                place,
                length,
                high,
                ..
            } => {
                let width = high.constant().map_or(0, |most| high.counter_width(most));
                if length
                    .as_ref()
                    .and_then(Number::constant)
                    .is_some_and(|room| room as usize >= width)
                {
                    self.single(place, length, NUMBER_DIGITS as u32);
                }
            }
            Op::Read {
                ring, into, length, ..
            } if ring
                .constant()
                .is_some_and(|it| it != u32::from(Ring::BOOKINGS.number())) =>
            {
                self.single(into, length, u32::MAX)
            }
            Op::Fill { place, count, .. } => {
                let is_named = self.rename(place, count.constant());
                *count = if is_named {
                    Number::Size(Box::new(place.clone()))
                } else {
                    count.clone()
                };
            }
            Op::CheckDigit {
                source,
                length: Some(length),
                ..
            } => _ = self.rename_source(source, length.constant()),
            Op::Checksum {
                place,
                length,
                method,
                ..
            } => {
                let method = method
                    .as_ref()
                    .map_or(Some(terminal::DEFAULT_CHECKSUM), Number::constant);
                let sum = method.and_then(checksum_bytes).map(|size| size as u32);
                self.rename(
                    place,
                    length
                        .constant()
                        .zip(sum)
                        .and_then(|(text, sum)| text.checked_add(sum)),
                );
            }
            Op::Search(search) => {
                let entry = search
                    .key_length
                    .constant()
                    .zip(search.extra_length.constant())
                    .and_then(|(key, rest)| key.checked_add(rest));
                self.rename_source(&mut search.key, entry);
                if let SearchMode::Sorted(count) | SearchMode::Entries(Some(count)) = &search.mode {
                    self.rename(
                        &mut search.table,
                        count
                            .constant()
                            .zip(entry)
                            .and_then(|(count, entry)| count.checked_mul(entry)),
                    );
                }
            }
            _ => {}
        }
        self.statement(op);
    }
}

impl<F: FnMut(Bytes) -> Option<String>> Rewrite for Namer<F> {
    fn on_number(&mut self, number: &mut Number) {
        if let Number::Content(content) = number {
            self.single(&mut content.place, &mut content.length, u32::MAX);
        }
    }

    fn on_label(&mut self, label: &mut Number) {
        self.on_number(label);
    }

    fn on_pieces(&mut self, pieces: &mut [Piece]) {
        self.of_pieces(pieces);
    }
}

/// What the statements use of TF by other means than the names, each with a name of its own and the reason.
fn reserved(
    graph: &Graph,
    named: &BTreeSet<Bytes>,
    size: usize,
) -> Vec<(Bytes, String, &'static str)> {
    let mut all = Vec::new();
    for table in merged(graph.tables()) {
        let why = if table.is_open {
            "PT or a computed offset may reach this far; if you know the table's size, put it here"
        } else {
            "PT or a computed offset reaches it"
        };
        let bytes = (table.bytes.start as u32, table.bytes.len() as u32);
        all.push((bytes, format!("table_{}", bytes.0), why));
    }
    // By offset, the furthest that a name from there or before reaches.
    let (mut reach, mut furthest) = (BTreeMap::new(), 0);
    for (offset, length) in named {
        furthest = furthest.max(offset + length);
        reach.insert(*offset, furthest);
    }
    let mut unnamed = BTreeSet::new();
    for access in graph
        .accesses
        .iter()
        .filter(|it| it.extent.field == Field::Table)
    {
        let bytes = access.extent.bytes();
        let covered = reach.range(..=access.extent.offset).next_back();
        let is_named = covered.is_some_and(|(_, &end)| bytes.end <= end as usize);
        if !is_named && bytes.end <= size && graph.nodes[access.node()].kind != Kind::Search {
            unnamed.insert((bytes.start as u32, bytes.len() as u32));
        }
    }
    for (offset, length) in unnamed {
        all.push((
            (offset, length),
            format!("used_{offset}_{length}"),
            "a statement uses it by its address",
        ));
    }
    all
}

impl Variables {
    pub fn of(graph: &Graph, target: &terminal::Target) -> Self {
        let (mut used, mut counters) = (BTreeSet::new(), BTreeSet::new());
        let size = target.table_bytes();
        for id in 0..graph.nodes.len() {
            let mut op = graph.op(id);
            let mut counter = match &op {
                Op::Count { place, .. } => place.constant_offset(),
                _ => None,
            };
            let mut note = |(offset, length): Bytes| {
                if offset as usize + length as usize <= size {
                    used.insert((offset, length));
                }
                // The counter is the first operand to be offered.
                if counter.take() == Some(offset) {
                    counters.insert((offset, length));
                }
                None
            };
            Namer(&mut note).operands(&mut op);
        }
        let mut names = BTreeMap::new();
        for &(offset, length) in &used {
            let kind = if counters.contains(&(offset, length)) {
                "count"
            } else {
                "tf"
            };
            let name = match used.range((offset, 0)..=(offset, u32::MAX)).nth(1) {
                None => format!("{kind}_{offset}"),
                Some(_) => format!("{kind}_{offset}_{length}"),
            };
            names.insert((offset, length), name);
        }
        let mut reserved = reserved(graph, &used, size);
        reserved.retain(|it| !used.contains(&it.0));
        Self { names, reserved }
    }

    pub fn count(&self) -> usize {
        self.names.len() + self.reserved.len()
    }

    pub fn put_in(&self, op: &mut Op) {
        Namer(|bytes: Bytes| self.names.get(&bytes).cloned()).operands(op);
    }

    /// Ranges that share bytes are placed within one variable that covers them all.
    pub fn declarations(&self) -> Vec<String> {
        let named = self
            .names
            .iter()
            .map(|(&bytes, name)| (bytes, name, String::new()));
        let reserved = self
            .reserved
            .iter()
            .map(|(bytes, name, why)| (*bytes, name, format!(" ; {why}")));
        let mut all: Vec<(Bytes, &String, String)> = named.chain(reserved).collect();
        all.sort_by_key(|&((offset, length), ..)| (offset, Reverse(length)));
        let (mut lines, mut rest) = (Vec::new(), &all[..]);
        while let Some(((start, length), name, comment)) = rest.first() {
            let (mut end, mut count) = (start + length, 1);
            while let Some(&((offset, length), ..)) = rest.get(count)
                && offset < end
            {
                (end, count) = (end.max(offset + length), count + 1);
            }
            let (mut inner, after) = rest.split_at(count);
            let mut whole = format!("block_{start}");
            if end - start == *length {
                lines.push(format!(".var {name} {length} at TF+{start}{comment}"));
                (whole, inner) = (name.to_string(), &inner[1..]);
            } else {
                lines.push(format!(".var {whole} {} at TF+{start}", end - start));
            }
            for ((offset, length), name, comment) in inner {
                lines.push(format!(
                    ".var {name} {length} at {whole}+{}{comment}",
                    offset - start
                ));
            }
            rest = after;
        }
        lines
    }
}
