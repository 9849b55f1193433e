//! Reads a file into the rows of a table, and checks all of it.

use super::{Rows, rows::key_of};
use crate::{
    base::{
        paths::Unreadable,
        source::{Encoding, Files},
        text::plural,
    },
    compile::program::{Column, Program, Table, displaced},
    host::data::{
        sheet::{self, HEADING_ROWS, Origin, Row, Sheet, SheetError, plain_heading},
        value::{self, BadValue, charset_of},
    },
    syntax::{Base, Place},
    terminal::{Charset, Field},
};
use std::{
    collections::HashMap,
    path::{Path, PathBuf},
};

/// After so many, the rest of a file is not checked.
const MOST_MISTAKES: usize = 20;
/// How much of a cell a message repeats.
const SHOWN_LETTERS: usize = 40;

/// A table, and the rows that a file gives it.
#[derive(Clone, Debug)]
pub struct Filling {
    pub table: Table,
    pub rows: Rows,
    pub path: PathBuf,
}

#[derive(Debug, thiserror::Error)]
pub enum TableError {
    #[error("{0}")]
    NoSuchTable(String),
    #[error(transparent)]
    Unreadable(#[from] Unreadable),
    #[error("{}", self.lines().join("; "))]
    Faulty {
        path: PathBuf,
        mistakes: Vec<Mistake>,
    },
}

impl TableError {
    /// One for each mistake.
    pub fn lines(&self) -> Vec<String> {
        let Self::Faulty { path, mistakes } = self else {
            return vec![self.to_string()];
        };
        let line = |mistake| format!("{}: {mistake}", path.display());
        mistakes.iter().map(line).collect()
    }
}

#[derive(Debug, thiserror::Error)]
pub enum Mistake {
    #[error(transparent)]
    Sheet(#[from] SheetError),
    #[error("no row has the headings {0}; write them above the first row of data")]
    NoHeadings(String),
    #[error("{}no column has the heading `{column}`; the headings are {found}", in_row(*row))]
    MissingColumn {
        row: usize,
        column: String,
        found: String,
    },
    #[error("{}two columns have the heading `{column}`; rename the one that you do not want", in_row(*row))]
    RepeatedColumn { row: usize, column: String },
    #[error(
        "the sheets `{first}` and `{second}` both have these headings; rename the one that you \
         want to `{table}`"
    )]
    SeveralSheets {
        first: String,
        second: String,
        table: String,
    },
    #[error("row {row}, column `{column}`: `{cell}` {cause}")]
    Value {
        row: usize,
        column: String,
        cell: String,
        cause: BadValue,
    },
    #[error("row {row}, column `{column}`: it is missing; give it a value, or null")]
    MissingCell { row: usize, column: String },
    #[error("row {row}, column `{column}`: the key is empty; fill it in, or delete the row")]
    EmptyKey { row: usize, column: String },
    #[error(
        "row {row}, column `{column}`: `{cell}` is the key of row {first} already; delete one of the two"
    )]
    RepeatedKey {
        row: usize,
        column: String,
        cell: String,
        first: usize,
    },
    #[error(
        "row {row}: it has more cells than the headings; put a cell in double quotes if it holds the separator"
    )]
    TooManyCells { row: usize },
    #[error(
        "row {row}: the table has room for {}, but the file has {has}; declare a larger table", plural(*room, "row")
    )]
    TooManyRows { row: usize, room: usize, has: usize },
    #[error("the rows after row {row} were not checked")]
    Unchecked { row: usize },
}

/// JSON has its headings in no row.
fn in_row(row: usize) -> String {
    match row {
        0 => String::new(),
        _ => format!("row {row}: "),
    }
}

fn shortened(cell: &str) -> String {
    match cell.trim().char_indices().nth(SHOWN_LETTERS) {
        Some((end, _)) => format!("{}...", &cell.trim()[..end]),
        None => cell.trim().into(),
    }
}

fn listed<'a>(names: impl Iterator<Item = &'a str>) -> String {
    let quoted = |name| format!("`{}`", shortened(name));
    let shown: Vec<String> = names.take(MOST_MISTAKES).map(quoted).collect();
    shown.join(", ")
}

impl Filling {
    pub fn read(
        program: &Program,
        name: &str,
        path: &Path,
        files: &dyn Files,
    ) -> Result<Self, TableError> {
        Self::read_as(program, name, path, None, files)
    }

    /// The same for a file that is neither Unicode nor Windows-1252.
    pub fn read_as(
        program: &Program,
        name: &str,
        path: &Path,
        encoding: Option<Encoding>,
        files: &dyn Files,
    ) -> Result<Self, TableError> {
        let table = program.table(name).map_err(TableError::NoSuchTable)?;
        let bytes = files.read(path).map_err(|cause| Unreadable {
            path: path.into(),
            cause,
        })?;
        let reader = Reader::new(table, charset_of(program));
        match reader.rows(&bytes, encoding) {
            Ok(rows) => Ok(Self {
                table: table.clone(),
                rows,
                path: path.into(),
            }),
            Err(mistakes) => Err(TableError::Faulty {
                path: path.into(),
                mistakes,
            }),
        }
    }

    /// Those of `[tables]`.
    pub fn read_all(
        program: &Program,
        tables: &[(String, PathBuf)],
        files: &dyn Files,
    ) -> Result<Vec<Self>, TableError> {
        let read = |(name, path): &(String, PathBuf)| Self::read(program, name, path, files);
        tables.iter().map(read).collect()
    }

    /// All of the table, and then its count.
    pub fn writes(&self) -> Vec<(Place, Vec<u8>)> {
        let tf = Place {
            base: Base::Plain(Field::Table),
            offset: None,
        };
        let placed = |(offset, bytes)| (displaced(&tf, &(offset as u32).into()), bytes);
        let parts = self.rows.in_tf(&self.table);
        parts.into_iter().map(placed).collect()
    }
}

struct Reader<'a> {
    table: &'a Table,
    charset: Charset,
    /// The members that a file gives, each with its plain heading. A constant needs no column.
    wanted: Vec<(&'a Column, String)>,
}

impl<'a> Reader<'a> {
    fn new(table: &'a Table, charset: Charset) -> Self {
        let given = table.columns.iter().filter(|it| it.constant.is_none());
        Self {
            table,
            charset,
            wanted: given.map(|it| (it, plain_heading(&it.name))).collect(),
        }
    }

    fn rows(&self, bytes: &[u8], encoding: Option<Encoding>) -> Result<Rows, Vec<Mistake>> {
        let sheets = sheet::read(bytes, encoding, &|row| self.headings_in(row));
        let sheets = sheets.map_err(|error| vec![error.into()])?;
        if sheets.iter().all(|sheet| sheet.rows.is_empty()) {
            return Ok(Rows::default());
        }
        let (sheet, first) = self.find_headings(&sheets).map_err(|it| vec![it])?;
        let (headings, data) = (&sheet.rows[first], &sheet.rows[first + 1..]);
        let positions = self.positions(headings)?;
        // Lists that are made for printing repeat their headings on each page.
        let data: Vec<&Row> = data
            .iter()
            .filter(|it| it.cells != headings.cells)
            .collect();
        let room = self.table.capacity as usize;
        if let Some(extra) = data.get(room) {
            let (row, has) = (extra.number, data.len());
            return Err(vec![Mistake::TooManyRows { row, room, has }]);
        }

        let (mut rows, mut mistakes, mut keys) = (Rows::default(), Vec::new(), HashMap::new());
        for row in data {
            let is_shifted = row.cells.last().is_some_and(|it| it.0 >= headings.width);
            if sheet.origin == Origin::Delimited && is_shifted {
                mistakes.push(Mistake::TooManyCells { row: row.number });
            } else if let Some(bytes) = self.row(row, &positions, sheet.origin, &mut mistakes) {
                mistakes.extend(self.repeated_key(row.number, &bytes, &mut keys));
                rows.0.push(bytes);
            }
            if mistakes.len() >= MOST_MISTAKES {
                mistakes.push(Mistake::Unchecked { row: row.number });
                break;
            }
        }
        if !mistakes.is_empty() {
            return Err(mistakes);
        }
        rows.settle(self.table);
        Ok(rows)
    }

    fn headings_in(&self, row: &Row) -> usize {
        let cells: Vec<String> = row.cells.iter().map(|it| plain_heading(&it.1)).collect();
        let wanted = self.wanted.iter();
        wanted.filter(|(_, it)| cells.contains(it)).count()
    }

    /// The sheet that is meant, and the index of its row of headings.
    fn find_headings<'s>(&self, sheets: &'s [Sheet]) -> Result<(&'s Sheet, usize), Mistake> {
        let is_named =
            |sheet: &Sheet| plain_heading(&sheet.name) == plain_heading(&self.table.name);
        let has_named = sheets.iter().any(is_named);
        let (mut best, mut most) = (None::<(&Sheet, usize)>, 0);
        for sheet in sheets.iter().filter(|it| is_named(it) || !has_named) {
            for (index, row) in sheet.rows.iter().enumerate().take(HEADING_ROWS) {
                let count = self.headings_in(row);
                if let Some((first, _)) = best
                    && count == self.wanted.len()
                    && count == most
                    && first.name != sheet.name
                {
                    return Err(Mistake::SeveralSheets {
                        first: first.name.clone(),
                        second: sheet.name.clone(),
                        table: self.table.name.clone(),
                    });
                }
                if count > most {
                    (best, most) = (Some((sheet, index)), count);
                }
            }
        }
        best.ok_or_else(|| Mistake::NoHeadings(listed(self.wanted.iter().map(|it| &*it.0.name))))
    }

    /// For each member that is wanted, its column in the file.
    fn positions(&self, headings: &Row) -> Result<Vec<usize>, Vec<Mistake>> {
        let plain = |(position, cell): &(usize, String)| (*position, plain_heading(cell));
        let cells: Vec<(usize, String)> = headings.cells.iter().map(plain).collect();
        let (mut positions, mut mistakes) = (Vec::new(), Vec::new());
        for (member, heading) in &self.wanted {
            let (row, column) = (headings.number, member.name.clone());
            let mut found = cells.iter().filter(|cell| cell.1 == *heading);
            match (found.next(), found.next()) {
                (Some(cell), None) => positions.push(cell.0),
                (Some(_), Some(_)) => mistakes.push(Mistake::RepeatedColumn { row, column }),
                (None, _) => {
                    let found = listed(headings.cells.iter().map(|cell| &*cell.1));
                    mistakes.push(Mistake::MissingColumn { row, column, found });
                }
            }
        }
        if mistakes.is_empty() {
            return Ok(positions);
        }
        mistakes.truncate(MOST_MISTAKES);
        Err(mistakes)
    }

    /// The bytes of a row, unless it adds to the mistakes.
    fn row(
        &self,
        cells: &Row,
        positions: &[usize],
        origin: Origin,
        mistakes: &mut Vec<Mistake>,
    ) -> Option<Vec<u8>> {
        let mut bytes: Vec<u8> = self.table.columns.iter().flat_map(value::empty).collect();
        let before = mistakes.len();
        for ((member, _), &position) in self.wanted.iter().zip(positions) {
            let (row, column) = (cells.number, member.name.clone());
            let cell = cells.cell(position);
            if cell.is_none() && origin == Origin::Json {
                mistakes.push(Mistake::MissingCell { row, column });
                continue;
            }
            let cell = cell.unwrap_or_default();
            if cell.trim().is_empty() && self.table.key_column() == Some(member) {
                mistakes.push(Mistake::EmptyKey { row, column });
                continue;
            }
            match value::from_cell(cell, member, self.charset) {
                Ok(value) => bytes[member.range()].copy_from_slice(&value),
                Err(cause) => mistakes.push(Mistake::Value {
                    row,
                    column,
                    cell: shortened(cell),
                    cause,
                }),
            }
        }
        if mistakes.len() > before {
            return None;
        }
        Some(bytes)
    }

    /// `keys` has the first row of each key so far.
    fn repeated_key(
        &self,
        row: usize,
        bytes: &[u8],
        keys: &mut HashMap<Vec<u8>, usize>,
    ) -> Option<Mistake> {
        let (member, key) = (self.table.key_column()?, key_of(self.table, bytes));
        let first = *keys.entry(key.into()).or_insert(row);
        if first == row {
            return None;
        }
        Some(Mistake::RepeatedKey {
            row,
            column: member.name.clone(),
            cell: shortened(&value::to_cell(key, member, self.charset, false)),
            first,
        })
    }
}
