//! Makes a variable of each range of TF that a statement uses with a fixed length.

use super::compare::{is_of_open_length, natural, shortest};
use crate::{
    analysis::flow::Graph,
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
        let offset = place
            .constant_offset()
            .filter(|_| place.field() == Some(Field::Table));
        let name = offset
            .zip(length.filter(|&length| length > 0))
            .and_then(&mut self.0);
        name.map(|name| {
            *place = Place {
                base: Base::Named(Box::new(reference(&name))),
                offset: None,
            }
        })
        .is_some()
    }

    fn rename_source(&mut self, source: &mut Source, length: Option<u32>) -> bool {
        if let Source::Place(place) = source {
            self.rename(place, length)
        } else {
            false
        }
    }

    /// An operand with a length of its own.
    fn single(&mut self, place: &mut Place, length: &mut Option<Number>, most: u32) {
        let fixed = length
            .as_ref()
            .and_then(Number::constant)
            .filter(|&length| length <= most);
        length.take_if(|_| self.rename(place, fixed));
    }

    fn of_pieces(&mut self, pieces: &mut [Piece]) {
        for Piece { source, length } in pieces {
            if let Source::Place(place) = source {
                self.single(place, length, u32::MAX);
            }
        }
    }

    /// Operands that all take the length of the shortest.
    fn together(
        &mut self,
        sources: &mut [&mut Source],
        into: Option<&mut Place>,
        length: &mut Option<Number>,
    ) {
        let result = into.as_ref().map(|into| Source::Place((*into).clone()));
        let all = || sources.iter().map(|source| &**source).chain(&result);
        let is_open = length.is_none() && all().any(is_of_open_length);
        let fixed = shortest(length, all().map(natural)).filter(|_| !is_open);
        let mut is_named = into.is_some_and(|into| self.rename(into, fixed));
        sources
            .iter_mut()
            .for_each(|source| is_named |= self.rename_source(source, fixed));
        length.take_if(|_| is_named);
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

impl Variables {
    pub fn of(graph: &Graph, target: &terminal::Target) -> Self {
        let (mut used, mut counters, size) = (
            BTreeSet::new(),
            BTreeSet::new(),
            target.table_bytes() as u64,
        );
        for op in (0..graph.nodes.len()).map(|id| graph.op(id)) {
            let mut is_counter = matches!(op, Op::Count { .. });
            let mut note = |bytes: Bytes| {
                used.extend((u64::from(bytes.0) + u64::from(bytes.1) <= size).then_some(bytes));
                counters.extend(
                    (std::mem::take(&mut is_counter)
                        && op.destination().and_then(Place::constant_offset) == Some(bytes.0))
                    .then_some(bytes),
                );
                None
            };
            Namer(&mut note).operands(&mut op.clone());
        }
        let name = |&(offset, length): &Bytes| {
            let is_alone = used
                .range((offset, 0)..=(offset, u32::MAX))
                .nth(1)
                .is_none();
            let kind = if counters.contains(&(offset, length)) {
                "count"
            } else {
                "tf"
            };
            (
                (offset, length),
                if is_alone {
                    format!("{kind}_{offset}")
                } else {
                    format!("{kind}_{offset}_{length}")
                },
            )
        };
        Self {
            names: used.iter().map(name).collect(),
        }
    }

    pub fn count(&self) -> usize {
        self.names.len()
    }

    pub fn put_in(&self, op: &mut Op) {
        Namer(|bytes: Bytes| self.names.get(&bytes).cloned()).operands(op);
    }

    /// Ranges that share bytes are placed within one variable that covers them all.
    pub fn declarations(&self) -> Vec<String> {
        let mut all: Vec<(&Bytes, &String)> = self.names.iter().collect();
        all.sort_by_key(|&(&(offset, length), _)| (offset, Reverse(length)));
        let (mut lines, mut rest) = (Vec::new(), &all[..]);
        while let Some(&(&(start, length), name)) = rest.first() {
            let mut end = start + length;
            let shares = |&&(&(offset, length), _): &&(&Bytes, &String)| {
                let shares = offset < end;
                end = if shares {
                    end.max(offset + length)
                } else {
                    end
                };
                shares
            };
            let cluster;
            (cluster, rest) = rest.split_at(rest.iter().take_while(shares).count());
            let is_whole = end - start == length;
            let whole = if is_whole {
                name.clone()
            } else {
                format!("block_{start}")
            };
            lines.push(format!(".var {whole} {} at TF+{start}", end - start));
            for (&(offset, length), name) in cluster[usize::from(is_whole)..].iter().copied() {
                lines.push(format!(
                    ".var {name} {length} at {whole}+{}",
                    offset - start
                ));
            }
        }
        lines
    }
}
