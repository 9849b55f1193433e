//! Gives each label its number: the most constrained first, around those that have one already.

use super::{Control, LabelKind, Object, Order};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic, with_chain},
        source::Span,
    },
    syntax::{Area, LabelId, label_advice},
    terminal::{Target, error},
};
use std::cmp::Reverse;

/// Labels that need consecutive numbers. Most are alone.
struct Group<'a> {
    labels: &'a [LabelId],
    /// The highest number that the first may get, and the use that says so.
    highest: u32,
    narrowest: Option<(Span, usize)>,
    uses: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Slot {
    Free,
    Mentioned,
    Taken(LabelId),
}

pub fn assign(
    object: &Object,
    order: Order,
    target: &Target,
    found: &mut Vec<Diagnostic>,
) -> Vec<Option<u32>> {
    let mut numbers = vec![None; object.labels.len()];
    for area in [Area::Program, Area::Eeprom] {
        let defined: Vec<LabelId> = object
            .lines
            .iter()
            .filter_map(|line| match line.control {
                Control::Label(id) if line.area == area => Some(id),
                _ => None,
            })
            .collect();
        let mut numbering = Numbering {
            object,
            entries: vec![Slot::Free; target.labels as usize],
            numbers: &mut numbers,
            defined: &defined,
        };
        numbering.reserve(area, order, found);
        found.extend(numbering.place_all().err());
    }
    numbers
}

struct Numbering<'a> {
    object: &'a Object,
    entries: Vec<Slot>,
    numbers: &'a mut [Option<u32>],
    defined: &'a [LabelId],
}

impl<'a> Numbering<'a> {
    fn reserve(&mut self, area: Area, order: Order, found: &mut Vec<Diagnostic>) {
        let mentioned = self
            .object
            .mentioned
            .iter()
            .filter(|mention| mention.0 == area)
            .map(|mention| mention.1);
        // The numbers below an overlay's are left to the program that it goes on top of.
        let last_reserved = match self.object.overlay_from() {
            Some(number) if area == Area::Program => number.min(Target::MOST_LABELS),
            _ => 0,
        };
        for number in mentioned.chain(0..=last_reserved) {
            if let Some(entry) = self.entries.get_mut(number as usize) {
                *entry = Slot::Mentioned;
            }
        }
        let size = self.entries.len() as u32;
        let loads = self.object.loads();
        let load_of = |id| loads[self.object.label(id).module];
        for &id in self.defined {
            let label = self.object.label(id);
            let LabelKind::Numbered(number) = label.kind else {
                continue;
            };
            self.numbers[id.0 as usize] = Some(number);
            let problem = match self
                .entries
                .get_mut(number as usize)
                .map(|entry| std::mem::replace(entry, Slot::Taken(id)))
            {
                None => Diagnostic::error(
                    Code::LabelTooLarge,
                    label.span,
                    error::meaning(error::LABEL_TOO_LARGE),
                )
                .numbered(error::LABEL_TOO_LARGE)
                .help(label_advice(number, size)),
                // In an overlay, or a record file on its own, the last definition wins, as on the terminal.
                Some(Slot::Taken(other))
                    if order == Order::ByArea && load_of(other) == load_of(id) =>
                {
                    Diagnostic::error(
                        Code::LabelClash,
                        label.span,
                        format!("label {number} is defined twice"),
                    )
                    .related(self.object.label(other).span, "the other definition")
                    .help("give one of them another number, or a name")
                }
                Some(_) => continue,
            };
            found.push(with_chain(problem, &label.chain));
        }
    }

    fn groups(&self) -> Vec<Group<'a>> {
        let object = self.object;
        let mut uses = vec![(0, None::<(Span, usize)>); object.labels.len()];
        for line in &object.lines {
            for hole in object.holes(line) {
                let (count, narrowest) = &mut uses[hole.usage.label.0 as usize];
                *count += 1;
                *narrowest = narrowest
                    .iter()
                    .copied()
                    .chain(hole.usage.digits.map(|digits| (line.span, digits)))
                    .min_by_key(|cell| cell.1);
            }
        }
        let mut waiting = vec![false; object.labels.len()];
        self.defined
            .iter()
            .for_each(|id| waiting[id.0 as usize] = self.numbers[id.0 as usize].is_none());
        let tables = object.jump_tables.iter().map(|table| &table.1[..]);
        let mut groups = Vec::new();
        for labels in tables.chain(self.defined.chunks(1)) {
            // The labels of a table that nothing uses may have been dropped. The others then stand alone.
            if !labels.iter().all(|id| waiting[id.0 as usize]) {
                continue;
            }
            let mut group = Group {
                labels,
                highest: u32::MAX,
                narrowest: None,
                uses: 0,
            };
            for (nth, id) in (0..).zip(labels) {
                waiting[id.0 as usize] = false;
                let (count, narrowest) = uses[id.0 as usize];
                let highest = narrowest.map_or(u32::MAX, |(_, digits)| {
                    (10u32.pow(digits.min(9) as u32) - 1).saturating_sub(nth)
                });
                if highest < group.highest.min(self.entries.len() as u32) {
                    (group.highest, group.narrowest) = (highest, narrowest);
                }
                group.uses += count;
            }
            groups.push(group);
        }
        // Among equals, the most used get the shortest numbers.
        groups.sort_by_key(|group| {
            (
                group.highest,
                Reverse(group.labels.len()),
                Reverse(group.uses),
            )
        });
        groups
    }

    fn place_all(&mut self) -> Result<(), Diagnostic> {
        let mut first_free = 0;
        for group in self.groups() {
            first_free += self.entries[first_free..]
                .iter()
                .take_while(|&&entry| entry != Slot::Free)
                .count();
            let room = self.entries[first_free..]
                .windows(group.labels.len())
                .position(|run| run.iter().all(|&entry| entry == Slot::Free));
            let start = match room {
                Some(at) if (first_free + at) as u32 <= group.highest => first_free + at,
                _ => return Err(self.overflow(&group)),
            };
            for (number, &id) in (start..).zip(group.labels) {
                self.entries[number] = Slot::Taken(id);
                self.numbers[id.0 as usize] = Some(number as u32);
            }
        }
        Ok(())
    }

    fn overflow(&self, group: &Group) -> Diagnostic {
        let label = self.object.label(group.labels[0]);
        let what = if group.labels.len() > 1 {
            format!("the jump table from {}", label.describe())
        } else {
            label.describe()
        };
        let size = self.entries.len();
        let mut found = match group.narrowest {
            Some((span, digits)) => Diagnostic::error(
                Code::LabelOverflow,
                label.span,
                format!("{what} needs a number of {digits} digits, but none is free"),
            )
            .related(span, format!("it is stored in {digits} digits here"))
            .help(
                "no setting gives that field more digits: give numbered labels higher numbers, \
                   or let events share a label",
            ),
            None => {
                let mentioned = self
                    .entries
                    .iter()
                    .filter(|&&entry| entry == Slot::Mentioned)
                    .count();
                let needed = (self.defined.len() + mentioned).max(size + group.labels.len()) as u32;
                let help = match Target::label_table_for(needed) {
                    Some(table) => format!(
                        "set `labels = {table}` in tclc.toml, or pass --labels {table}, and set the terminal to match"
                    ),
                    None => format!(
                        "no terminal has more than {} labels; move repeated code into subroutines",
                        Target::MOST_LABELS
                    ),
                };
                Diagnostic::error(
                    Code::LabelOverflow,
                    label.span,
                    format!("{what} does not fit into the table of {size} labels"),
                )
                .help(help)
            }
        };
        let in_reach = self
            .entries
            .iter()
            .enumerate()
            .take((group.highest as usize).saturating_add(1));
        if let Some((number, &Slot::Taken(other))) = in_reach
            .rev()
            .find(|(_, entry)| matches!(entry, Slot::Taken(_)))
        {
            let other = self.object.label(other);
            found = found.related(
                other.span,
                format!(
                    "{} has the last number in reach, {number}",
                    other.describe()
                ),
            );
        }
        with_chain(found, &label.chain)
    }
}
