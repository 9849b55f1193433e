//! The bytes of TF that `PT` and computed offsets reach, which no statement names one by one.

use super::{Extent, Graph, Kind, NodeId, Tracer};
use crate::{
    syntax::{Number, Op, Place, Search, SearchMode, Visit},
    terminal::Field,
};
use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TableRange {
    pub bytes: Range<usize>,
    /// The program does not tell where it ends, so it is taken to go as far as it can.
    pub is_open: bool,
}

/// The places in TF of a statement whose offset is computed.
#[derive(Default)]
struct ComputedPlaces(Vec<Place>);

impl Visit for ComputedPlaces {
    fn on_place(&mut self, place: &Place) {
        if place.field() == Some(Field::Table) && place.constant_offset().is_none() {
            self.0.push(place.clone());
        }
    }
}

struct Finder<'a> {
    graph: &'a Graph,
    tracer: Tracer<'a>,
    tables: Vec<TableRange>,
    /// `PT` searches TF, so an offset that comes from SP points into a table that is known already.
    has_search: bool,
}

impl Finder<'_> {
    /// The highest value that a number can have, and whether the program's own values tell that.
    fn most(&mut self, number: &Number, at: NodeId) -> (usize, bool) {
        let values = self.tracer.number(number, at);
        match values.all.iter().map(|it| it.value).max() {
            Some(most) if !values.is_open => (most as usize, true),
            _ => (self.graph.range_of(number).end as usize - 1, false),
        }
    }

    fn add_search(&mut self, id: NodeId, search: &Search) {
        let Some(table) = self.graph.extent_of(&search.table) else {
            return;
        };
        let (key, extra) = (
            self.most(&search.key_length, id).0,
            self.most(&search.extra_length, id).0,
        );
        let (count, step) = match &search.mode {
            SearchMode::Sorted(count) => (Some(count), key + extra),
            SearchMode::Entries(count) => (count.as_ref(), key + extra),
            SearchMode::Bytes(count) => (count.as_ref(), 1),
        };
        // The host may set the count, so only its digits limit it.
        let length = match count {
            Some(count) if !table.is_computed => {
                (self.graph.range_of(count).end as usize - 1).saturating_mul(step)
            }
            _ => usize::MAX,
        };
        let start = table.offset as usize;
        self.tables.push(TableRange {
            bytes: start..start.saturating_add(length),
            is_open: count.and_then(Number::constant).is_none(),
        });
    }

    /// Whether a term of an offset is SP, or a cell into which the program puts what it works out from SP.
    fn points_to_found_entry(&mut self, term: &Number) -> bool {
        let Number::Content(content) = term else {
            return false;
        };
        let Some(cell) = self.graph.extent_of(&content.place) else {
            return false;
        };
        if cell.field == Field::SearchOffset {
            return true;
        }
        let cell = Extent {
            length: Some(1),
            is_computed: false,
            ..cell
        };
        let reads_offset = |id: NodeId| {
            let accesses = self.graph.accesses_of(id);
            accesses
                .iter()
                .any(|it| !it.writes && it.extent.field == Field::SearchOffset)
        };
        let writes = self.tracer.writes_to(cell).unwrap_or_default();
        writes.iter().any(|write| reads_offset(write.0))
    }

    fn add_computed(&mut self, id: NodeId, place: &Place) {
        let (Some(offset), Some(start)) = (&place.offset, self.graph.extent_of(place)) else {
            return;
        };
        if self.has_search
            && offset
                .terms()
                .iter()
                .any(|it| self.points_to_found_entry(it))
        {
            return;
        }
        let is_own =
            |it: &Extent| it.field == Field::Table && it.is_computed && it.offset == start.offset;
        let own = self
            .graph
            .accesses_of(id)
            .iter()
            .filter(|it| is_own(&it.extent));
        let length = own.map(|it| it.extent.length.unwrap_or(u32::MAX)).max();
        let (last, is_known) = self.most(offset, id);
        self.tables.push(TableRange {
            bytes: start.offset as usize..last.saturating_add(length.unwrap_or(1) as usize),
            is_open: !is_known,
        });
    }
}

impl Graph {
    /// In the order of their starts. They may overlap.
    pub fn tables(&self) -> Vec<TableRange> {
        let mut finder = Finder {
            graph: self,
            tracer: Tracer::new(self),
            tables: Vec::new(),
            has_search: false,
        };
        for (id, op) in self.ops_of(&[Kind::Search]) {
            if let Op::Search(search) = &op
                && search.table.field() == Some(Field::Table)
            {
                finder.add_search(id, search);
                finder.has_search = true;
            }
        }
        let is_computed = |it: &Extent| it.field == Field::Table && it.is_computed;
        for id in 0..self.nodes.len() {
            if self
                .accesses_of(id)
                .iter()
                .any(|it| is_computed(&it.extent))
            {
                let mut places = ComputedPlaces::default();
                places.statement(&self.op(id));
                for place in &places.0 {
                    finder.add_computed(id, place);
                }
            }
        }
        let mut tables = finder.tables;
        for table in &mut tables {
            table.bytes.end = table.bytes.end.min(self.target.table_bytes());
        }
        tables.retain(|table| !table.bytes.is_empty());
        tables.sort_by_key(|table| (table.bytes.start, table.bytes.end));
        tables.dedup();
        tables
    }
}

/// Makes one table of those that share bytes. They come in the order of their starts.
pub fn merged(tables: Vec<TableRange>) -> Vec<TableRange> {
    let mut all: Vec<TableRange> = Vec::new();
    for table in tables {
        match all.last_mut() {
            Some(last) if table.bytes.end <= last.bytes.end => {}
            Some(last) if table.bytes.start < last.bytes.end => {
                last.bytes.end = table.bytes.end;
                last.is_open = table.is_open;
            }
            _ => all.push(table),
        }
    }
    all
}
