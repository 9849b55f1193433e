//! Which statements the tests have run.

use crate::{
    base::{source::Sources, text::printable},
    tools::loaded::{Mapped, Role},
};
use std::collections::{BTreeMap, BTreeSet};

/// A file's name, a line and a column. Unlike a span, it is the same in each program that has the file.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Position {
    file: String,
    line: usize,
    column: usize,
}

struct Count {
    runs: u64,
    /// It is only the jump of an `else` or an `end`.
    is_block_jump: bool,
}

/// How often each statement has run. Labels are no statements. One in a macro counts once for each call.
///
/// A statement is known by its own position, followed by those of the macro calls that lead to it.
#[derive(Default)]
pub struct Coverage(BTreeMap<Vec<Position>, Count>);

/// The runs on one line.
#[derive(Default)]
struct LineCounts {
    /// For each column, those of all expansions together.
    statements: BTreeMap<usize, u64>,
    /// Those of each expansion of each statement, if the line is in a macro.
    expansions: Vec<u64>,
    /// The most of any statement in the macros that the line calls.
    called: u64,
    has_gap: bool,
}

impl LineCounts {
    /// A line counts as often as the statement on it that ran most.
    fn runs(&self) -> u64 {
        self.statements
            .values()
            .copied()
            .fold(self.called, u64::max)
    }
}

impl Coverage {
    pub fn add(&mut self, statement: &Mapped, runs: u64, sources: &Sources) {
        if matches!(statement.role, Role::Label | Role::BlockLabel) {
            return;
        }
        let positions = statement.sites.iter().rev().map(|site| Position {
            file: sources.file(site.span.file).name.clone(),
            line: site.line.number,
            column: sources.location(site.span).column,
        });
        let count = self.0.entry(positions.collect()).or_insert(Count {
            runs: 0,
            is_block_jump: true,
        });
        count.runs += runs;
        count.is_block_jump &= statement.role == Role::BlockJump;
    }

    /// The statements that have run, and all of them.
    pub fn statements(&self) -> (usize, usize) {
        (
            self.0.values().filter(|count| count.runs > 0).count(),
            self.0.len(),
        )
    }

    pub fn percent(&self) -> usize {
        let (reached, all) = self.statements();
        percent(reached, all)
    }

    /// The share if a statement in a macro counts once, and has run if it has in any call.
    pub fn percent_as_written(&self) -> usize {
        let mut written: BTreeMap<Option<&Position>, bool> = BTreeMap::new();
        for (positions, count) in &self.0 {
            *written.entry(positions.first()).or_default() |= count.runs > 0;
        }
        let reached = written.values().filter(|has_run| **has_run).count();
        percent(reached, written.len())
    }

    /// Whether it satisfies `--min-coverage`.
    ///
    /// Version 0.1 counted statements as written, and a threshold that was met then must still be met. But 100 is a
    /// claim that nothing was missed, so it needs every call of every macro.
    pub fn reaches(&self, least: usize) -> bool {
        self.percent() >= least || (least < 100 && self.percent_as_written() >= least)
    }

    fn lines(&self) -> BTreeMap<&str, BTreeMap<usize, LineCounts>> {
        let mut files: BTreeMap<&str, BTreeMap<usize, LineCounts>> = BTreeMap::new();
        for (positions, count) in &self.0 {
            for (nth, position) in positions.iter().enumerate() {
                let line = files
                    .entry(&position.file)
                    .or_default()
                    .entry(position.line)
                    .or_default();
                line.has_gap |= count.runs == 0 && !count.is_block_jump;
                if nth > 0 {
                    line.called = line.called.max(count.runs);
                    continue;
                }
                *line.statements.entry(position.column).or_default() += count.runs;
                if positions.len() > 1 {
                    line.expansions.push(count.runs);
                }
            }
        }
        files
    }

    /// A line of text for each file with lines that never ran, for each with lines that ran only in part, and for each
    /// line of a macro that some calls have not run.
    pub fn gaps(&self) -> Vec<String> {
        let files = self.lines();
        let mut gaps = Vec::new();
        for (heading, has_run) in [("never ran", false), ("ran in part", true)] {
            for (file, lines) in &files {
                if let Some(numbers) =
                    line_ranges(lines, |line| line.has_gap && (line.runs() > 0) == has_run)
                {
                    gaps.push(format!("{heading}: {}:{numbers}", printable(file)));
                }
            }
        }
        let has_run = |position: &Position| files[&*position.file][&position.line].runs() > 0;
        let mut missed: BTreeMap<(&str, usize), BTreeSet<&Position>> = BTreeMap::new();
        for (positions, count) in &self.0 {
            // A call on a line that never ran has been named above.
            if let [own, .., call] = &positions[..]
                && count.runs == 0
                && !count.is_block_jump
                && has_run(call)
            {
                missed
                    .entry((&own.file, own.line))
                    .or_default()
                    .insert(call);
            }
        }
        for ((file, line), calls) in missed {
            let calls = calls
                .iter()
                .map(|call| format!("{}:{}:{}", call.file, call.line, call.column));
            gaps.push(printable(&format!(
                "missed in a macro: {file}:{line}, called at {}",
                listed(calls.collect())
            )));
        }
        gaps
    }

    /// Each expansion of a statement in a macro is a branch.
    pub fn lcov(&self) -> String {
        let mut text = String::new();
        for (file, lines) in self.lines() {
            text += &format!("TN:\nSF:{}\n", printable(file));
            let (mut branches, mut taken) = (0, 0);
            for (number, line) in &lines {
                for (nth, runs) in line.expansions.iter().enumerate() {
                    text += &format!("BRDA:{number},0,{nth},{runs}\n");
                    branches += 1;
                    taken += usize::from(*runs > 0);
                }
            }
            if branches > 0 {
                text += &format!("BRF:{branches}\nBRH:{taken}\n");
            }
            for (number, line) in &lines {
                text += &format!("DA:{number},{}\n", line.runs());
            }
            let reached = lines.values().filter(|line| line.runs() > 0).count();
            text += &format!("LF:{}\nLH:{reached}\nend_of_record\n", lines.len());
        }
        text
    }
}

fn percent(reached: usize, all: usize) -> usize {
    (100 * reached).checked_div(all).unwrap_or(100)
}

/// The wanted lines, as in `4-6, 9`. A line without statements does not end a range.
fn line_ranges(
    lines: &BTreeMap<usize, LineCounts>,
    is_wanted: impl Fn(&LineCounts) -> bool,
) -> Option<String> {
    let marked: Vec<(usize, bool)> = lines
        .iter()
        .map(|(number, line)| (*number, is_wanted(line)))
        .collect();
    let mut ranges = Vec::new();
    for stretch in marked.chunk_by(|a, b| a.1 == b.1) {
        match stretch {
            [(only, true)] => ranges.push(only.to_string()),
            [(first, true), .., (last, _)] => ranges.push(format!("{first}-{last}")),
            _ => {}
        }
    }
    if ranges.is_empty() {
        None
    } else {
        Some(listed(ranges))
    }
}

fn listed(mut items: Vec<String>) -> String {
    const SHOWN: usize = 30;
    if items.len() > SHOWN {
        let more = items.len() - SHOWN;
        items.truncate(SHOWN);
        items.push(format!("and {more} more"));
    }
    items.join(", ")
}
