//! Goes back from a statement to the writes that decide what a cell holds there.

use super::{Bytes, Candidates, MOST_DEPTH, Origin, Tracer, guard::Guards};
use crate::{
    analysis::flow::{Extent, Kind, NodeId, Way},
    terminal::Field,
};
use foldhash::HashSet;

/// How far one question goes back, and how far it goes into a subroutine.
const MOST_STEPS: usize = 500;

/// One question.
struct Question {
    cell: Extent,
    found: Candidates<Bytes>,
    /// The statements before which the cell's content is still wanted.
    waiting: Vec<(NodeId, Guards)>,
}

impl Question {
    fn add(&mut self, values: Candidates<Bytes>, guards: &Guards, unchecked: Option<NodeId>) {
        let length = self.cell.bytes().len();
        self.found.merge(guards.filter(values, length, unchecked));
    }
}

/// The values of the status cells that programs jump by: those to expect, and those that need a setting.
fn status_values(cell: &Extent) -> Option<(&'static [u8], &'static [u8])> {
    if cell.length != Some(1) {
        return None;
    }
    match (cell.field, cell.index?, cell.offset) {
        (Field::Link, _, 0) => Some((b"01", b"3")),
        (Field::Parameter, 1, 0) | (Field::Input, _, 0) => Some((b"01", b"")),
        (Field::Parameter, 3, 0) => Some((b"01", b"234")),
        (Field::Date, _, 4) => Some((b"0123456", b"")),
        _ => None,
    }
}

fn zeros(cell: &Extent) -> Candidates<Bytes> {
    Candidates::one(vec![b'0'; cell.bytes().len()], Origin::Start).unexpected()
}

impl Tracer<'_> {
    /// What a cell can hold just before a statement runs.
    pub fn before(&mut self, at: NodeId, cell: Extent) -> Candidates<Bytes> {
        if self.depth >= MOST_DEPTH {
            return Candidates::unknown();
        }
        self.depth += 1;
        let mut question = Question {
            cell,
            found: Candidates::none(),
            waiting: vec![(at, Guards::default())],
        };
        let mut seen = HashSet::default();
        while let Some((id, guards)) = question.waiting.pop() {
            if !self.spend(1) {
                question.found.is_open = true;
                break;
            }
            if !seen.insert((id, guards.clone())) {
                continue;
            }
            let is_entry = seen.len() > MOST_STEPS || self.go_back(&mut question, id, &guards);
            if is_entry {
                let values = self.at_event(cell);
                self.spend(values.all.len());
                question.add(values, &guards, None);
            }
        }
        self.depth -= 1;
        question.found
    }

    /// Takes each way to a statement. Returns whether an event, a start or the host can begin there too.
    fn go_back(&mut self, question: &mut Question, id: NodeId, guards: &Guards) -> bool {
        let graph = self.graph;
        let (mut has_way, mut is_entry) = (false, graph.nodes[id].label() == Some(0));
        if let Some(previous) = graph.falls_into(id) {
            self.step_over(question, previous, guards.clone(), false);
            has_way = true;
        }
        for link in graph.arrivals(id) {
            if !self.spend(1) {
                return true;
            }
            match link.way {
                Way::Jump | Way::Call => question.waiting.push((link.from, guards.clone())),
                Way::Branch => self.step_over(question, link.from, guards.clone(), true),
                Way::Event(_) => is_entry = true,
                Way::Overlay => continue,
            }
            has_way = true;
        }
        is_entry || !has_way
    }

    fn step_over(
        &mut self,
        question: &mut Question,
        id: NodeId,
        mut guards: Guards,
        has_jumped: bool,
    ) {
        let (graph, cell) = (self.graph, question.cell);
        let kind = graph.nodes[id].kind;
        if graph.fixed_write(id, &cell).is_some() {
            let is_unchecked = kind == Kind::Read && !self.trusts_input;
            let reader = if is_unchecked { Some(id) } else { None };
            let values = self.after(id, cell);
            question.add(values, &guards, reader);
            return;
        }
        if kind == Kind::Reset && graph.op(id).clears_fields() && cell.is_free() {
            question.add(zeros(&cell), &guards, None);
            return;
        }
        if kind == Kind::Call {
            let Some(writers) = self.writers_in_call(id, &cell) else {
                let values = self.at_event(cell);
                question.add(values.unexpected(), &guards, None);
                return;
            };
            for &writer in &writers {
                let values = self.after(writer, cell);
                question.add(values, &guards, None);
            }
            guards.has_doubt |= !writers.is_empty();
        }
        // A computed offset in TF is taken to stay in its table. In another field it may hit anything.
        let roams = |it: &Extent| it.is_computed && it.field != Field::Table && it.meets(&cell);
        if graph
            .accesses_of(id)
            .iter()
            .any(|it| it.writes && roams(&it.extent))
        {
            question.found.is_open = true;
            guards.has_doubt = true;
        }
        if graph.links_from(id).iter().any(|it| it.way == Way::Branch) {
            guards.pass(graph, id, &cell, has_jumped);
        }
        question.waiting.push((id, guards));
    }

    /// The statements that write a cell during a call, unless it is not known all that runs.
    fn writers_in_call(&mut self, call: NodeId, cell: &Extent) -> Option<Vec<NodeId>> {
        let graph = self.graph;
        let (mut writers, mut seen) = (Vec::new(), HashSet::default());
        let mut waiting: Vec<NodeId> = graph.callees(call).collect();
        if graph.has_unknown_way(call) {
            return None;
        }
        while let Some(id) = waiting.pop() {
            if !seen.insert(id) {
                continue;
            }
            if !self.spend(1) || seen.len() > MOST_STEPS || graph.has_unknown_way(id) {
                return None;
            }
            if graph.fixed_write(id, cell).is_some() {
                writers.push(id);
            }
            waiting.extend(graph.successors(id).chain(graph.callees(id)));
        }
        Some(writers)
    }

    /// What a cell can hold when any part of the program may have run.
    pub(super) fn at_event(&mut self, cell: Extent) -> Candidates<Bytes> {
        if let Some(known) = self.at_events.get(&cell) {
            return known.clone();
        }
        // A cell whose value depends on itself gets this answer.
        self.at_events.insert(cell, Candidates::unknown());
        let values = self.stored_anywhere(cell);
        self.at_events.insert(cell, values.clone());
        values
    }

    fn stored_anywhere(&mut self, cell: Extent) -> Candidates<Bytes> {
        if let Some((expected, possible)) = status_values(&cell) {
            let mut values = Candidates::none();
            for digit in expected.iter().chain(possible) {
                values.add(vec![*digit], Origin::Outside, expected.contains(digit));
            }
            return values;
        }
        if !cell.is_free() {
            return Candidates::unknown();
        }
        let writes = self.writes_to(cell).unwrap_or_default();
        // These fields serve many purposes in turn, unless all that write these bytes write just them.
        let is_scratch = matches!(cell.field, Field::S | Field::T | Field::Result);
        let is_shared = is_scratch && writes.iter().any(|it| it.1 != cell);
        if writes.is_empty() || is_shared {
            return Candidates::unknown();
        }
        let mut values = zeros(&cell);
        for (id, _) in writes {
            let mut stored = self.after(id, cell);
            // Filling and zeroing put a cell out of use more often than they choose a case.
            let is_fill = self.graph.nodes[id].kind == Kind::Fill;
            for it in &mut stored.all {
                if is_fill || it.value.iter().all(|&digit| digit == b'0') {
                    (it.is_expected, it.origin) = (false, Origin::Start);
                }
            }
            values.merge(stored);
        }
        values
    }
}
