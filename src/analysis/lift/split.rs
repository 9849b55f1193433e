//! Divides a load into what symbolic source can say, and the records that are sent before and after that.
//!
//! A build has one order: the reset, `I` records, the EEPROM, the program, `I` records, the start. A record is moved
//! into that order only past others with which it has nothing to do. Where that fails, the source ends.

use crate::{
    analysis::flow::{Event, Graph, Kind, NodeId, Way},
    compile::{emit::stream::clearing_in, program::Program},
    syntax::{Area, JumpTarget, Number, Op, Reset, Visit},
    terminal::{Address, Field},
};
use std::ops::Range;

/// One step of a load.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LoadStep {
    Statement(NodeId),
    /// A record without statements, by its index.
    Data(usize),
}

#[derive(Default)]
pub struct Split {
    pub first: Vec<LoadStep>,
    /// Each area that has statements. The reset and the start that a build adds are in none.
    pub areas: Vec<(Area, Vec<NodeId>)>,
    pub then: Vec<LoadStep>,
    /// The source is an overlay, for which a build adds no reset.
    pub is_overlay: bool,
    /// Whether the build adds `I@0:`, and whether that has to follow `then` instead.
    pub build_starts: bool,
    pub starts_last: bool,
    /// The index of each statement's record.
    pub records: Vec<usize>,
    pub notes: Vec<&'static str>,
}

impl Split {
    pub fn source_statements(&self) -> impl Iterator<Item = NodeId> {
        self.areas.iter().flat_map(|area| area.1.iter().copied())
    }
}

pub fn statements_of(steps: &[LoadStep]) -> impl Iterator<Item = NodeId> {
    steps.iter().filter_map(|step| match step {
        LoadStep::Statement(id) => Some(*id),
        LoadStep::Data(_) => None,
    })
}

fn steps(program: &Program, records: &[usize]) -> Vec<LoadStep> {
    let (mut all, mut next) = (Vec::new(), 0);
    for (index, record) in program.records.iter().enumerate() {
        if !record.address.holds_statements() {
            all.push(LoadStep::Data(index));
        }
        while records.get(next) == Some(&index) {
            all.push(LoadStep::Statement(next));
            next += 1;
        }
    }
    all
}

struct Splitter<'a> {
    graph: &'a Graph,
    steps: Vec<LoadStep>,
}

impl Splitter<'_> {
    fn immediate(&self, step: LoadStep) -> Option<(NodeId, Op)> {
        match step {
            LoadStep::Statement(id) if self.graph.nodes[id].address == Address::Immediate => {
                Some((id, self.graph.op(id)))
            }
            _ => None,
        }
    }

    fn is(&self, step: LoadStep, holds: impl Fn(&Op) -> bool) -> bool {
        self.immediate(step).is_some_and(|it| holds(&it.1))
    }

    fn has_address(&self, step: LoadStep, address: Address) -> bool {
        matches!(step, LoadStep::Statement(id) if self.graph.nodes[id].address == address)
    }

    /// The steps from one `R,S` to the next that load the most, without that reset.
    fn largest_load(&self) -> Range<usize> {
        let (mut best, mut start, mut size) = ((0, 0..0), 0, 0);
        for at in 0..=self.steps.len() {
            match self.steps.get(at) {
                Some(&step) if !self.is(step, Op::is_system_reset) => {
                    size += usize::from(self.has_address(step, Address::Download));
                }
                _ => {
                    if size >= best.0 {
                        best = (size, start..at);
                    }
                    (start, size) = (at + 1, 0);
                }
            }
        }
        best.1
    }

    /// Whether an `I` statement does the same, whatever is loaded after it.
    fn ignores_program(&self, id: NodeId, op: &Op) -> bool {
        struct FreeProgram(bool);
        impl Visit for FreeProgram {
            fn on_number(&mut self, number: &Number) {
                self.0 |= *number == Number::FreeProgram;
            }
        }
        let mut asks = FreeProgram(false);
        asks.statement(op);
        let (mut links, mut accesses) = (
            self.graph.links_from(id).iter(),
            self.graph.accesses_of(id).iter(),
        );
        !asks.0
            && !accesses.any(|it| it.extent.field == Field::Program)
            && links.all(|it| matches!(it.way, Way::Event(Event::Cell(..))))
    }

    /// Whether an `I` statement does the same, whether or not a data record has come before it.
    fn ignores_data(&self, id: NodeId, op: &Op) -> bool {
        let kind = self.graph.nodes[id].kind;
        let mut accesses = self.graph.accesses_of(id).iter();
        self.ignores_program(id, op)
            && !matches!(
                kind,
                Kind::Read | Kind::Write | Kind::Reset | Kind::Arithmetic
            )
            && !accesses.any(|it| it.extent.field == Field::Monin)
    }

    /// The one run of `E` records that the source can hold.
    fn eeprom(&self, steps: Range<usize>) -> Range<usize> {
        let in_eeprom = |&at: &usize| self.has_address(self.steps[at], Address::Eeprom);
        let Some(start) = steps.clone().find(in_eeprom) else {
            return 0..0;
        };
        match self.steps[start] {
            LoadStep::Statement(id) if self.graph.nodes[id].label() == Some(0) => {
                start..start + (start..steps.end).take_while(in_eeprom).count()
            }
            _ => 0..0,
        }
    }

    /// Sorts the steps into areas, and returns the first that cannot follow the others.
    fn fill(&self, steps: Range<usize>, has_start: bool, split: &mut Split) -> usize {
        let is_loaded = |&at: &usize| self.has_address(self.steps[at], Address::Download);
        let first = steps.clone().find(is_loaded).unwrap_or(steps.end);
        let ends = |op: &Op| op.rewinds_program() || (has_start && matches!(op, Op::Jump(_)));
        let end = (first..steps.end).find(|&at| self.is(self.steps[at], ends));
        let end = end.unwrap_or(steps.end);
        let last = (first..end).rfind(is_loaded).unwrap_or(0);
        let eeprom = self.eeprom(steps.start..end);
        let [mut before, mut in_eeprom, mut program, mut after] = [const { Vec::new() }; 4];
        let mut cut = end;
        for at in steps.start..end {
            let step = self.steps[at];
            match (step, self.immediate(step)) {
                (_, Some((id, op))) => {
                    let is_amid = first < at && at < last;
                    if (is_amid && !self.ignores_program(id, &op))
                        || (!split.then.is_empty() && !self.ignores_data(id, &op))
                    {
                        cut = at;
                        break;
                    }
                    if at < first { &mut before } else { &mut after }.push(id);
                }
                (LoadStep::Statement(id), _) if eeprom.contains(&at) => in_eeprom.push(id),
                (LoadStep::Statement(id), _) if is_loaded(&at) => program.push(id),
                _ => split.then.push(step),
            }
        }
        split.areas = vec![
            (Area::Before, before),
            (Area::Eeprom, in_eeprom),
            (Area::Program, program),
            (Area::After, after),
        ];
        split.areas.retain(|area| !area.1.is_empty());
        cut
    }
}

fn begins_overlay(op: &Op) -> bool {
    matches!(op, Op::Reset(Reset::Program(Some(_))))
}

fn is_jump(op: &Op) -> bool {
    matches!(op, Op::Jump(_))
}

fn is_start(op: &Op) -> bool {
    matches!(op, Op::Jump(JumpTarget::Label(it)) if it.constant() == Some(0))
}

impl Splitter<'_> {
    /// The step with which the file begins as an overlay, if it does.
    fn overlay_start(&self) -> Option<usize> {
        let decides = |&step: &LoadStep| {
            self.is(step, Op::rewinds_program) || self.has_address(step, Address::Download)
        };
        let at = self.steps.iter().position(decides)?;
        if self.is(self.steps[at], begins_overlay) {
            Some(at)
        } else {
            None
        }
    }

    /// Decides what goes before the source, and returns the source's first step.
    fn place_reset(&self, start: usize, first_loaded: usize, split: &mut Split) -> usize {
        let steps = &self.steps;
        if start == 0 {
            let Some(at) = self.overlay_start() else {
                split
                    .notes
                    .push("the file has no `IR,S:`, and a build adds one, as flash does");
                return 0;
            };
            (split.is_overlay, split.first) = (true, steps[..at].to_vec());
            return at;
        }
        let last_other = steps[..start]
            .iter()
            .rposition(|&it| !self.is(it, Op::is_system_reset));
        split.first = steps[..last_other.map_or(0, |at| at + 1)].to_vec();
        // A source that begins with `R,D` and a label would be taken for an overlay, so its reset stays written out.
        match steps[start..first_loaded]
            .iter()
            .find_map(|&it| self.immediate(it))
        {
            Some((_, op)) if begins_overlay(&op) => start - 1,
            _ => start,
        }
    }

    /// Decides who starts a source with label 0: the build, or the records after it.
    fn place_start(&self, split: &mut Split) {
        let jumps = split
            .then
            .iter()
            .filter(|&&it| self.is(it, is_jump))
            .count();
        if jumps == 1 && self.is(split.then[0], is_start) {
            split.then.remove(0);
            split.build_starts = true;
        } else if jumps == 0 {
            split.build_starts = split.then.is_empty();
            split.starts_last = !split.build_starts;
            // flash starts no file that jumps by itself, or that begins as an overlay.
            let has_jumped = self.steps.iter().any(|&it| self.is(it, is_jump));
            split
                .notes
                .push(if has_jumped || self.overlay_start().is_some() {
                    "the file never starts the program after loading it, but a build does"
                } else {
                    "the file has no `I@0:`, and a build adds one, as flash does"
                });
        }
    }
}

pub fn split(program: &Program, graph: &Graph) -> Split {
    let mut split = Split::default();
    program.each_statement(|compiled, _| {
        if !matches!(compiled.op, Op::Comment(_)) {
            split.records.push(compiled.range.start.record);
        }
    });
    let splitter = Splitter {
        graph,
        steps: steps(program, &split.records),
    };
    let (steps, mut load) = (&splitter.steps, splitter.largest_load());
    let is_label_zero = |id: NodeId| {
        graph.nodes[id].address == Address::Download && graph.nodes[id].label() == Some(0)
    };
    let is_loaded = |&at: &usize| splitter.has_address(steps[at], Address::Download);
    if let Some(first_loaded) = load.clone().find(is_loaded) {
        load.start = splitter.place_reset(load.start, first_loaded, &mut split);
        let has_start = !split.is_overlay && statements_of(&steps[load.clone()]).any(is_label_zero);
        let cut = splitter.fill(load, has_start, &mut split);
        split.then.extend(&steps[cut..]);
    }
    if split.areas.is_empty() {
        // A source without statements gets no reset and no start, so the records keep their own.
        (split.first, split.then) = (Vec::new(), steps.clone());
        split.notes = vec![
            "the file has no program that a build could load, so all its records stay as they are",
        ];
    }
    // A build writes these again.
    if let (Some(clearing), [(Area::Before, before), _, ..]) =
        (clearing_in(&program.records), &mut split.areas[..])
    {
        before.retain(|&id| !clearing.contains(&split.records[id]));
        split.areas.retain(|area| !area.1.is_empty());
    }
    if !split.is_overlay && split.source_statements().any(is_label_zero) {
        splitter.place_start(&mut split);
    }
    split
}
