//! Works out the new content of TF from the old, by the names in the two programs. It needs no terminal.

use super::{
    Loss, Step,
    convert::{Converter, Misfit, empty, holds_nothing},
};
use crate::{
    base::text::printable_bytes,
    compile::program::{LayoutId, LayoutKind, Program, Table, Variable, offset_in_tf},
    host::data::{
        table::{Rows, cells_of, count_cells, counted, key_of},
        tf::{CLEARED, is_cleared, part, put, trim},
    },
    terminal::decimal,
};
use std::{
    collections::{HashMap, HashSet},
    ops::Range,
};

pub struct Carrying<'a> {
    pub old: &'a Program,
    /// TF as the old program has it. Cleared cells at its end may be left out.
    pub content: &'a [u8],
    pub new: &'a Program,
    /// Every variable is carried, and the bytes of none stay. Otherwise only the tables are.
    pub keeps_all: bool,
    /// The offsets of the new tables that a file fills.
    pub filled: &'a [u32],
    /// TF as the new program once had it. That gives what the old program has no place for.
    pub earlier: Option<&'a [u8]>,
}

#[derive(Debug, Default)]
pub struct Carried {
    /// The start of TF, without the tables.
    pub variables: Vec<u8>,
    pub tables: Vec<(Table, Rows)>,
    pub steps: Vec<Step>,
    pub table_losses: Vec<Loss>,
    pub variable_losses: Vec<Loss>,
    /// The names of texts that hold only digits, and get blanks after them.
    pub padded_numbers: Vec<String>,
}

/// A variable with a fixed place in TF.
#[derive(Clone)]
struct Placed<'a> {
    variable: &'a Variable,
    cells: Range<usize>,
    table: Option<&'a Table>,
    /// It is a table's count.
    is_count: bool,
    /// It only gives another name to a part of some other variable.
    is_view: bool,
}

/// Those that lie first come first, and a variable before those within it.
fn placed(program: &Program) -> Vec<Placed<'_>> {
    let mut all = Vec::new();
    for variable in &program.variables {
        let Some(offset) = offset_in_tf(&variable.place) else {
            continue;
        };
        let is_this = |name: &str, at: u32| name == variable.name && at == offset;
        let mut counts = program.tables.iter().flat_map(|table| &table.count);
        let start = offset as usize;
        all.push(Placed {
            variable,
            cells: start..start + program.layouts.size(variable.layout) as usize,
            table: program
                .tables
                .iter()
                .find(|it| is_this(&it.name, it.offset)),
            is_count: counts.any(|it| is_this(&it.name, it.offset)),
            is_view: false,
        });
    }
    all.sort_by_key(|it| {
        (
            it.cells.start,
            usize::MAX - it.cells.end,
            it.table.is_none(),
        )
    });
    let mut covered = 0;
    for it in &mut all {
        it.is_view = it.cells.end <= covered && it.table.is_none();
        covered = covered.max(it.cells.end);
    }
    all
}

/// For each of `from`, the index of its namesake among `among`: in the same module, or else the only one.
fn namesakes(from: &[Placed], among: &[Placed]) -> Vec<Option<usize>> {
    let mut by_name: HashMap<&str, [Vec<usize>; 2]> = HashMap::new();
    for (side, all) in [from, among].into_iter().enumerate() {
        for (index, it) in all.iter().enumerate() {
            by_name.entry(&it.variable.name).or_default()[side].push(index);
        }
    }
    let namesake = |it: &Placed| match by_name.get(&*it.variable.name)? {
        [ours, theirs] if ours.len() == 1 && theirs.len() == 1 => Some(theirs[0]),
        [_, theirs] => {
            let is_in_module =
                |&&index: &&usize| among[index].variable.module == it.variable.module;
            theirs.iter().find(is_in_module).copied()
        }
    };
    from.iter().map(namesake).collect()
}

/// The old variables that are no tables yet, but become a table or its count.
pub fn becoming_tables(old: &Program, new: &Program) -> Vec<Range<usize>> {
    let (old, new) = (placed(old), placed(new));
    let mut cells = Vec::new();
    for (was, namesake) in old.iter().zip(namesakes(&old, &new)) {
        let is_part = |it: &Placed| it.table.is_some() || it.is_count;
        if !is_part(was) && namesake.is_some_and(|index| is_part(&new[index])) {
            cells.push(was.cells.clone());
        }
    }
    cells
}

/// The rows of a table in a copy of TF. Fails with what its count holds, if that is no number of rows.
pub fn rows_in(content: &[u8], table: &Table) -> Result<Rows, Vec<u8>> {
    let mut length = table.capacity as usize;
    if let Some(count) = &table.count {
        let digits = part(content, count_cells(count));
        length = counted(table, &digits).ok_or(digits)?;
    }
    Ok(Rows::of(table, &part(content, cells_of(table, 0..length))))
}

struct Carrier<'a> {
    given: &'a Carrying<'a>,
    old: Vec<Placed<'a>>,
    result: Carried,
}

impl Carrying<'_> {
    pub fn run(&self) -> Carried {
        let (old, new) = (placed(self.old), placed(self.new));
        let (sources, targets) = (namesakes(&new, &old), namesakes(&old, &new));
        let mut carrier = Carrier {
            given: self,
            old: old.clone(),
            result: Carried::default(),
        };
        if self.keeps_all {
            carrier.result.variables = self.content.to_vec();
            for was in &old {
                let length = self.content.len();
                let cells = was.cells.start.min(length)..was.cells.end.min(length);
                carrier.result.variables[cells].fill(CLEARED);
            }
        }
        let uncovered = carrier.result.variables.clone();
        for (is, source) in new.iter().zip(sources) {
            let was = source.map(|index| &old[index]);
            carrier.make_room(is, was, &uncovered);
            match is.table {
                Some(table) => carrier.table(table, was),
                None if is.is_count => {}
                None => carrier.variable(is, was),
            }
        }
        for (was, target) in old.iter().zip(targets) {
            if target.is_none() {
                carrier.drop(was);
            }
        }
        let mut result = carrier.result;
        trim(&mut result.variables);
        result
    }
}

impl Carrier<'_> {
    /// A new variable that is pinned gives a name to the bytes that lie there. Any other takes their place.
    fn make_room(&mut self, is: &Placed, was: Option<&Placed>, uncovered: &[u8]) {
        let bytes = part(uncovered, is.cells.clone());
        let is_naming = was.is_none() && is.variable.is_pinned;
        if is_naming || is.is_view || is_cleared(&bytes) {
            return;
        }
        let is_used = |&byte: &u8| byte != CLEARED;
        let first = bytes.iter().position(is_used).unwrap_or_default();
        let last = bytes.iter().rposition(is_used).unwrap_or_default();
        self.result.variable_losses.push(Loss::Overwritten {
            name: is.variable.name.clone(),
            cells: is.cells.start + first..is.cells.start + last + 1,
        });
        let cleared = vec![CLEARED; bytes.len()];
        put(&mut self.result.variables, is.cells.start, &cleared);
    }

    fn drop(&mut self, was: &Placed) {
        let (name, content) = (was.variable.name.clone(), self.given.content);
        if let Some(table) = was.table {
            let rows = self.rows_of_table(table).0.len();
            if rows > 0 {
                self.result.table_losses.push(Loss::NoPlace { name, rows });
            }
            return;
        }
        let bytes = part(content, was.cells.clone());
        let is_empty = holds_nothing(self.given.old, was.variable.layout, &bytes);
        if self.given.keeps_all && !was.is_view && !was.is_count && !is_empty {
            self.result
                .variable_losses
                .push(Loss::NoPlace { name, rows: 0 });
        }
    }

    fn converter(&self) -> Converter<'_> {
        Converter {
            old: self.given.old,
            new: self.given.new,
            misfits: Vec::new(),
        }
    }

    fn variable(&mut self, is: &Placed, was: Option<&Placed>) {
        let given = self.given;
        let was_in_table = was.is_some_and(|was| was.table.is_some() || was.is_count);
        if !given.keeps_all && !was_in_table {
            return;
        }
        let earlier = given.earlier.map(|content| part(content, is.cells.clone()));
        let Some(was) = was else {
            if let Some(bytes) = earlier
                && !is.is_view
            {
                put(&mut self.result.variables, is.cells.start, &bytes);
            }
            return;
        };
        let source = match was.table {
            Some(table) => part(&self.rows_of_table(table).0.concat(), 0..was.cells.len()),
            None => part(given.content, was.cells.clone()),
        };
        if is_cleared(&source) || (was.is_view && is.is_view) {
            return;
        }
        let (from, into) = (was.variable.layout, is.variable.layout);
        let mut bytes = earlier.unwrap_or_else(|| empty(given.new, into));
        let mut converter = self.converter();
        converter.convert("", (from, &source), (into, &mut bytes));
        let misfits = converter.misfits;
        put(&mut self.result.variables, is.cells.start, &bytes);
        let name = &is.variable.name;
        let losses = self.summed_up(name, misfits, false);
        match was.table {
            Some(_) => self.result.table_losses.extend(losses),
            None => self.result.variable_losses.extend(losses),
        }
        self.result.steps.push(Step::Variable {
            name: name.clone(),
            from: was.cells.clone(),
            into: is.cells.clone(),
        });
    }

    fn rows_of_table(&mut self, table: &Table) -> Rows {
        rows_in(self.given.content, table).unwrap_or_else(|digits| {
            self.result.table_losses.push(Loss::Count {
                name: table.name.clone(),
                digits: printable_bytes(&digits),
            });
            Rows::default()
        })
    }

    /// The rows of an old variable that becomes `table`, and their layout.
    fn old_rows(&mut self, table: &Table, was: &Placed) -> (Rows, LayoutId) {
        let (old, content) = (self.given.old, self.given.content);
        if let Some(old_table) = was.table {
            return (self.rows_of_table(old_table), old_table.row);
        }
        let (row, size) = match old.layouts.kind(was.variable.layout) {
            Some(&LayoutKind::Array { element, .. }) => (element, old.layouts.size(element)),
            _ if was.cells.len().is_multiple_of(table.row_size as usize) => {
                // It had no structure, so its bytes are taken as they are.
                (LayoutId(u32::MAX), table.row_size)
            }
            _ => (was.variable.layout, was.cells.len() as u32),
        };
        let bytes = part(content, was.cells.clone());
        let mut rows = Rows(bytes.chunks_exact(size as usize).map(Vec::from).collect());
        let is_count = |it: &&Placed| {
            let is_named = table
                .count
                .as_ref()
                .is_some_and(|count| count.name == it.variable.name);
            is_named && it.table.is_none()
        };
        let mut counts: Vec<&Placed> = self.old.iter().filter(is_count).collect();
        counts.sort_by_key(|it| it.variable.module != was.variable.module);
        let digits = counts.first().map(|it| part(content, it.cells.clone()));
        match digits.and_then(|digits| decimal(&digits)) {
            Some(length) => rows.0.truncate(length as usize),
            None => rows.drop_cleared_end(),
        }
        (rows, row)
    }

    fn table(&mut self, table: &Table, was: Option<&Placed>) {
        let given = self.given;
        if given.filled.contains(&table.offset) {
            return;
        }
        let earlier = given
            .earlier
            .and_then(|content| rows_in(content, table).ok());
        let earlier = earlier.unwrap_or_default();
        let mut rows = match was {
            Some(was) => {
                let (rows, layout) = self.old_rows(table, was);
                self.converted_rows(table, (layout, &rows), &earlier)
            }
            None => earlier,
        };
        let (name, room) = (table.name.clone(), table.capacity as usize);
        if rows.0.len() > room {
            let (name, has) = (name.clone(), rows.0.len());
            self.result
                .table_losses
                .push(Loss::Rows { name, has, room });
            rows.0.truncate(room);
        }
        rows.settle(table);
        if !rows.0.is_empty() {
            let count = rows.0.len();
            self.result.steps.push(Step::Table { name, rows: count });
            self.result.tables.push((table.clone(), rows));
        }
    }

    fn converted_rows(
        &mut self,
        table: &Table,
        (layout, old): (LayoutId, &Rows),
        earlier: &Rows,
    ) -> Rows {
        let blank = empty(self.given.new, table.row);
        let by_key: HashMap<&[u8], &Vec<u8>> = earlier
            .0
            .iter()
            .map(|row| (key_of(table, row), row))
            .collect();
        let (mut rows, mut misfits) = (Rows::default(), Vec::new());
        for (index, source) in old.0.iter().enumerate() {
            let convert = |start: &Vec<u8>| {
                let (mut row, mut converter) = (start.clone(), self.converter());
                converter.convert("", (layout, source), (table.row, &mut row));
                (row, converter.misfits)
            };
            let (mut row, found) = convert(&blank);
            let same_row = match table.key {
                Some(_) => by_key.get(key_of(table, &row)).copied(),
                None => earlier.0.get(index),
            };
            if let Some(start) = same_row {
                row = convert(start).0;
            }
            misfits.extend(found);
            rows.0.push(row);
        }
        let losses = self.summed_up(&table.name, misfits, true);
        self.result.table_losses.extend(losses);
        self.check_keys(table, old, &rows);
        rows
    }

    /// A program finds only the first of two rows with one key.
    fn check_keys(&mut self, table: &Table, old: &Rows, new: &Rows) {
        if table.key.is_none() || old == new {
            return;
        }
        let keys: HashSet<&[u8]> = new.0.iter().map(|row| key_of(table, row)).collect();
        let rows = new.0.len() - keys.len();
        if rows > 0 {
            let name = table.name.clone();
            self.result
                .table_losses
                .push(Loss::RepeatedKeys { name, rows });
        }
    }

    /// One loss for each member, however many rows or entries have it.
    fn summed_up(&mut self, name: &str, misfits: Vec<Misfit>, counts_rows: bool) -> Vec<Loss> {
        let (mut losses, mut by_member) = (Vec::new(), HashMap::new());
        for misfit in misfits {
            let (path, value) = match misfit {
                Misfit::NoPlace(path) => (path, None),
                Misfit::Value(path, value) => (path, Some(value)),
                Misfit::PaddedNumber(path) => {
                    let name = without_indices(&format!("{name}{path}"));
                    if !self.result.padded_numbers.contains(&name) {
                        self.result.padded_numbers.push(name);
                    }
                    continue;
                }
            };
            let index = *by_member.entry(without_indices(&path)).or_insert_with(|| {
                let (name, rows) = (format!("{name}{path}"), 0);
                losses.push(match value {
                    Some(value) => Loss::Value { name, value, rows },
                    None => Loss::NoPlace { name, rows },
                });
                losses.len() - 1
            });
            if let Loss::Value { rows, .. } | Loss::NoPlace { rows, .. } = &mut losses[index] {
                *rows += usize::from(counts_rows);
            }
        }
        losses
    }
}

/// `days[3].start` is `days.start`.
fn without_indices(path: &str) -> String {
    path.split(['[', ']']).step_by(2).collect()
}
