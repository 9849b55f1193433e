//! From the statements in a simulated terminal's DL back to their source.

use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::{FileId, Sources, Span},
    },
    compile::program::{GuardLabels, Program},
    sim::{Raised, Terminal},
    syntax::Op,
    terminal::Address,
};
use std::{ops::Range, rc::Rc};

/// A line of a file, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SourceLine {
    pub file: FileId,
    pub number: usize,
}

impl SourceLine {
    pub fn of(span: Span, sources: &Sources) -> Self {
        Self {
            file: span.file,
            number: sources.location(span).line,
        }
    }
}

/// Where a statement is written, or a call of the macro that holds it.
pub struct SourceSite {
    pub span: Span,
    pub line: SourceLine,
    /// The macro that is called here.
    pub callee: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// A label that stands in the source.
    Label,
    /// A label that the compiler has made for a block.
    BlockLabel,
    /// The jump with which `elif`, `else` or `end` leaves the branch before it.
    BlockJump,
    Statement,
}

/// A statement of the program area. A macro has its own for each call.
pub struct Mapped {
    pub op: Op,
    pub role: Role,
    /// The macro calls that lead to it, from the outermost, and then its own place. A *level* is an index here.
    pub sites: Vec<SourceSite>,
    /// The outermost level at which a line begins with this statement.
    pub begins_line: Option<usize>,
    /// The last label of the source above it, outside macros.
    pub under_label: Option<u32>,
}

impl Mapped {
    pub fn span(&self) -> Span {
        self.sites.last().map(|site| site.span).unwrap_or_default()
    }

    pub fn innermost_level(&self) -> usize {
        self.sites.len().saturating_sub(1)
    }

    /// How many macro calls the two statements both lie in.
    pub fn shared_calls(&self, other: &Self) -> usize {
        let pairs = self.sites.iter().zip(&other.sites);
        pairs
            .take_while(|(own, others)| own.callee.is_some() && own.span == others.span)
            .count()
    }

    /// The level at which this statement is the first of `line`.
    pub fn level_that_begins(&self, line: SourceLine) -> Option<usize> {
        (self.begins_line?..self.sites.len()).find(|&level| self.sites[level].line == line)
    }

    fn first_new_line_after(&self, before: &Self) -> Option<usize> {
        let level = self.shared_calls(before).min(self.innermost_level());
        let is_same_line =
            before.sites.get(level).map(|site| site.line) == Some(self.sites[level].line);
        if !is_same_line {
            Some(level)
        } else if level < self.innermost_level() {
            Some(level + 1)
        } else {
            None
        }
    }
}

/// Every statement that a program downloads, also those that a later overlay replaces.
#[derive(Default)]
pub struct SourceMap {
    pub statements: Vec<Mapped>,
    /// The stretches from one label to the next. DL holds each of them whole or not at all.
    blocks: Vec<Range<usize>>,
    guard: Option<GuardLabels>,
}

impl SourceMap {
    pub fn new(program: &Program, sources: &Sources) -> Self {
        let site = |span: Span, callee| SourceSite {
            span,
            line: SourceLine::of(span, sources),
            callee,
        };
        let mut map = Self {
            guard: program.guard_labels(),
            ..Self::default()
        };
        let mut starts_block = true;
        let mut under_label = None;
        for (origin, (compiled, span)) in program.statements().into_iter().enumerate() {
            starts_block |= compiled.address == Address::Immediate && compiled.op.rewinds_program();
            if compiled.address != Address::Download || matches!(compiled.op, Op::Comment(_)) {
                continue;
            }
            let mut sites = vec![site(span, None)];
            let provenance = program.provenance_of(origin);
            for expansion in program.expansions_from(provenance.expansion) {
                sites.push(site(expansion.call, Some(expansion.macro_name.clone())));
            }
            sites.reverse();
            let index = map.statements.len();
            match map.blocks.last_mut() {
                Some(block) if !starts_block && compiled.op.label().is_none() => block.end += 1,
                _ => map.blocks.push(index..index + 1),
            }
            starts_block = false;
            let role = match (compiled.op.label(), provenance.is_generated) {
                (Some(_), false) => Role::Label,
                (Some(_), true) => Role::BlockLabel,
                (None, false) => Role::Statement,
                (None, true) => Role::BlockJump,
            };
            if role == Role::Label && sites.len() == 1 {
                under_label = compiled.op.label();
            }
            map.statements.push(Mapped {
                role,
                under_label,
                op: compiled.op,
                sites,
                begins_line: None,
            });
        }
        map.mark_beginnings();
        map
    }

    /// A line begins with its first statement, and again after each of its labels.
    fn mark_beginnings(&mut self) {
        let mut before: Option<usize> = None;
        let mut label_level = None;
        for index in 0..self.statements.len() {
            let statement = &self.statements[index];
            match statement.role {
                Role::Label => label_level = Some(statement.innermost_level()),
                Role::BlockLabel | Role::BlockJump => {}
                Role::Statement => {
                    let new_line = match before {
                        Some(before) => statement.first_new_line_after(&self.statements[before]),
                        None => Some(0),
                    };
                    let after_label = label_level
                        .take()
                        .map(|level| level.min(statement.innermost_level()));
                    self.statements[index].begins_line =
                        new_line.into_iter().chain(after_label).min();
                    before = Some(index);
                }
            }
        }
    }

    /// The first line from `wanted` on at which a statement begins.
    pub fn line_with_code(&self, wanted: SourceLine) -> Option<SourceLine> {
        let beginnings = self.statements.iter().flat_map(|statement| {
            &statement.sites[statement.begins_line.unwrap_or(statement.sites.len())..]
        });
        beginnings
            .map(|site| site.line)
            .filter(|line| line.file == wanted.file && line.number >= wanted.number)
            .min()
    }

    /// Finds the program's blocks in DL. What a host or a loader has put there besides has no source.
    fn place(&self, terminal: &Terminal) -> Vec<Option<usize>> {
        let loaded: Vec<&Op> = terminal.loaded_statements().collect();
        let mut found = vec![None; loaded.len()];
        let mut claim = |block: &Range<usize>, start: usize| {
            let stretch = start..start + block.len();
            let ops = self.statements[block.clone()]
                .iter()
                .map(|statement| &statement.op);
            let is_there = loaded
                .get(stretch.clone())
                .is_some_and(|there| ops.eq(there.iter().copied()));
            if !is_there || found[stretch.clone()].iter().any(Option::is_some) {
                return None;
            }
            for (at, index) in stretch.zip(block.clone()) {
                found[at] = Some(index);
            }
            Some(start)
        };
        // Of two blocks with one label, the later counts (8.3.1).
        let mut starts = vec![None; self.blocks.len()];
        for (nth, block) in self.blocks.iter().enumerate().rev() {
            let label = self.statements[block.start].op.label();
            let Some(start) = label.and_then(|label| terminal.label_index(label)) else {
                continue;
            };
            starts[nth] = claim(block, start);
            // The loader puts its guard between label 0 and what follows it.
            if let (Some(0), None, Some(guard)) = (label, starts[nth], self.guard)
                && let Some(own_start) = terminal.label_index(guard.start)
                && claim(&(block.start + 1..block.end), own_start + 1).is_some()
            {
                claim(&(block.start..block.start + 1), start);
                starts[nth] = Some(own_start);
            }
        }
        // A block that no label leads to lies next to its neighbour.
        let mut end_of_last = Some(0);
        for (nth, block) in self.blocks.iter().enumerate() {
            if let (None, Some(start)) = (starts[nth], end_of_last) {
                starts[nth] = claim(block, start);
            }
            end_of_last = starts[nth].map(|start| start + block.len());
        }
        let mut start_of_next = Some(loaded.len());
        for (nth, block) in self.blocks.iter().enumerate().rev() {
            if let (None, Some(start)) = (
                starts[nth],
                start_of_next.and_then(|next| next.checked_sub(block.len())),
            ) {
                starts[nth] = claim(block, start);
            }
            start_of_next = starts[nth];
        }
        found
    }
}

/// Which statement of a [`SourceMap`] each statement in DL is.
#[derive(Clone, Default)]
pub struct Placement {
    /// DL's generation and length when this was worked out.
    as_of: (u64, usize),
    indices: Rc<[Option<usize>]>,
}

impl Placement {
    pub fn of(map: &SourceMap, terminal: &Terminal) -> Self {
        let mut placement = Self::default();
        placement.follow(map, terminal);
        placement
    }

    /// Call this whenever DL may have changed. It costs nothing if it has not.
    pub fn follow(&mut self, map: &SourceMap, terminal: &Terminal) {
        let as_of = (
            terminal.program_generation(),
            terminal.statement_runs().len(),
        );
        if self.as_of != as_of {
            *self = Self {
                as_of,
                indices: map.place(terminal).into(),
            };
        }
    }

    /// Whether DL has stayed as it was between two placements of one terminal.
    pub fn is_of_same_dl(&self, other: &Self) -> bool {
        self.as_of == other.as_of
    }

    /// The index in the map of a statement of DL.
    pub fn index(&self, in_dl: usize) -> Option<usize> {
        *self.indices.get(in_dl)?
    }

    pub fn statement<'a>(&self, map: &'a SourceMap, in_dl: usize) -> Option<&'a Mapped> {
        map.statements.get(self.index(in_dl)?)
    }

    /// Each statement of DL that has a source: its index in DL, and in the map.
    pub fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        let all = self.indices.iter().enumerate();
        all.filter_map(|(in_dl, index)| Some((in_dl, (*index)?)))
    }

    /// A run-time error at its source, if that is known.
    pub fn warning(&self, map: &SourceMap, raised: &Raised) -> Option<Diagnostic> {
        let statement = self.statement(map, raised.statement?)?;
        let found = Diagnostic::warning(Code::RunTime, statement.span(), raised.to_string());
        Some(
            with_calls(found, statement)
                .numbered(raised.line.number)
                .shown_as(raised.line),
        )
    }

    /// The last labels of the source that the terminal has passed, the oldest first.
    pub fn last_labels(
        &self,
        map: &SourceMap,
        program: &Program,
        terminal: &Terminal,
    ) -> Vec<String> {
        const SHOWN: usize = 5;
        let mut names = Vec::new();
        for label in terminal.labels_passed() {
            let statement = terminal
                .label_index(label)
                .and_then(|in_dl| self.statement(map, in_dl));
            let has_no_source = map.statements.is_empty();
            if has_no_source || statement.is_some_and(|statement| statement.role == Role::Label) {
                names.push(program.label_name(label));
            }
        }
        names.split_off(names.len().saturating_sub(SHOWN))
    }
}

/// Adds the macro calls that lead to a statement, from the innermost.
pub fn with_calls(mut found: Diagnostic, statement: &Mapped) -> Diagnostic {
    for site in statement.sites.iter().rev() {
        if let Some(name) = &site.callee {
            found = found.related(site.span, format!("in this call of `{name}`"));
        }
    }
    found
}
