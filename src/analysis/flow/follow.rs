//! Adds the links that no statement writes out: to computed labels, and to labels that an overlay has replaced.

use super::{
    Basis, Event, Goal, Graph, Link, Way,
    links::targets,
    values::{Candidates, Origin, Tracer},
};
use crate::{
    syntax::{JumpTarget, Number},
    terminal::decimal,
};

/// The second round follows values through the jumps that the first has found.
const ROUNDS: usize = 2;

impl Graph {
    pub(super) fn follow_values(&mut self) {
        let has_computed = self.links.iter().any(|it| it.computed_numbers().is_some());
        if !has_computed && self.labels.removed.is_empty() {
            self.likely = self.sure.clone();
            return;
        }
        let written = self.links.clone();
        for _ in 0..ROUNDS {
            let links = self.with_followed(&written);
            let has_grown = links.len() > written.len();
            self.replace_links(links);
            if !has_grown {
                break;
            }
        }
        self.reach_by_all_links();
    }

    fn replace_links(&mut self, links: Vec<Link>) {
        let mut first = 0;
        for (id, node) in self.nodes.iter_mut().enumerate() {
            first += links[first..].iter().take_while(|it| it.from < id).count();
            node.first_link = first as u32;
        }
        self.links = links;
        self.index_arrivals();
    }

    fn with_followed(&self, written: &[Link]) -> Vec<Link> {
        let mut tracer = Tracer::new(self);
        let mut all = Vec::with_capacity(written.len());
        for links in written.chunk_by(|a, b| a.from == b.from) {
            for (nth, link) in links.iter().enumerate() {
                match link.goal {
                    Goal::Computed(_) => self.add_computed(&mut all, link, nth, &mut tracer),
                    _ => self.add_written(&mut all, link),
                }
            }
        }
        all
    }

    fn add_written(&self, all: &mut Vec<Link>, link: &Link) {
        all.push(link.clone());
        let number = match link.goal {
            Goal::At(label) => self.nodes[label].label(),
            Goal::Missing(number) => Some(number),
            _ => None,
        };
        let Some(number) = number else { return };
        for label in self.earlier_labels(link.from, number) {
            all.push(Link {
                goal: Goal::At(label),
                basis: Basis::BeforeOverlay,
                ..*link
            });
        }
    }

    /// The numbers that the `nth` written link of a statement can have.
    fn numbers_of(&self, link: &Link, nth: usize, tracer: &mut Tracer) -> Candidates<u32> {
        if let Way::Event(Event::Cell(cell, _)) = link.way {
            let mut numbers = tracer.after(link.from, cell).convert(|it| decimal(it));
            // Zero switches the event off.
            numbers.all.retain(|it| it.value > 0);
            return numbers;
        }
        let op = self.op(link.from);
        let Some((_, JumpTarget::Label(label))) = targets(&op).into_iter().nth(nth) else {
            return Candidates::unknown();
        };
        // A jump to a missing label goes on with the next statement, and some programs rely on that.
        let after = self.nodes[link.from].next();
        tracer.trusts_input =
            link.way == Way::Jump && after.is_some_and(|id| self.nodes[id].label().is_none());
        let mut numbers = tracer.number(&label, link.from);
        self.expect_neighbours(link, &label, &mut numbers);
        numbers
    }

    /// Labels that follow the base of `@30+(P4)` without a gap are meant for it, whatever is known of the cell.
    fn expect_neighbours(&self, link: &Link, label: &Number, numbers: &mut Candidates<u32>) {
        let constants = label.terms().iter().filter_map(Number::constant);
        let mut last = constants.fold(0, u32::saturating_add);
        numbers.all.sort_by_key(|it| it.value);
        for number in &mut numbers.all {
            let exists = self.label_from(link.from, number.value).is_some();
            if number.value > 0 && number.value <= last.saturating_add(1) && exists {
                number.is_expected = true;
                last = number.value;
            }
        }
    }

    fn add_computed(&self, all: &mut Vec<Link>, link: &Link, nth: usize, tracer: &mut Tracer) {
        let numbers = self.numbers_of(link, nth, tracer);
        let goal = match &link.goal {
            Goal::Computed(range) if !numbers.is_open => Goal::Resolved(range.clone()),
            goal => goal.clone(),
        };
        all.push(Link { goal, ..*link });
        for number in numbers.all {
            let label = self.label_from(link.from, number.value);
            let goal = match (number.origin, label, number.is_expected) {
                (Origin::PastTable(entry), _, true) => Goal::PastTable(entry),
                (Origin::PastTable(_) | Origin::Start, _, false) | (_, None, false) => continue,
                (_, Some(label), true) => Goal::At(label),
                (_, Some(label), false) => Goal::Perhaps(label),
                (_, None, true) => Goal::Missing(number.value),
            };
            all.push(Link {
                goal,
                basis: Basis::Value(number.origin),
                ..*link
            });
        }
    }
}
