//! What an upgrade does to the data, and what it cannot carry over, in words.

use crate::{base::text::plural, host::data::table::Filling};
use std::{fmt, ops::Range};

/// Something that is done, and loses nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    Table {
        name: String,
        rows: usize,
    },
    Variable {
        name: String,
        from: Range<usize>,
        into: Range<usize>,
    },
    /// The old layout is not known.
    Bytes(usize),
    Fill {
        name: String,
        rows: usize,
        file: String,
    },
}

impl Step {
    pub fn of_filling(filling: &Filling) -> Self {
        Self::Fill {
            name: filling.table.name.clone(),
            rows: filling.rows.0.len(),
            file: filling.path.display().to_string(),
        }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Table { name, rows } => write!(out, "{} of `{name}`", plural(*rows, "row")),
            Self::Variable { name, from, into } => write!(
                out,
                "`{name}`, from TF+{},{} to TF+{},{}",
                from.start,
                from.len(),
                into.start,
                into.len()
            ),
            Self::Bytes(count) => {
                write!(out, "{} of TF, in their old places", plural(*count, "byte"))
            }
            Self::Fill { name, rows, file } => {
                write!(out, "`{name}` with {} from {file}", plural(*rows, "row"))
            }
        }
    }
}

/// Data that the new build has no room for.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Loss {
    #[error("`{name}` has no place any more{}", in_rows(*rows))]
    NoPlace { name: String, rows: usize },
    #[error("`{name}` cannot hold its value `{value}` any more{}", in_rows(*rows))]
    Value {
        name: String,
        /// The first that does not fit.
        value: String,
        rows: usize,
    },
    #[error("`{name}` has {}, but will have room for {room}", plural(*has, "row"))]
    Rows {
        name: String,
        has: usize,
        room: usize,
    },
    #[error("`{name}` has {} with the key of an earlier one", plural(*rows, "row"))]
    RepeatedKeys { name: String, rows: usize },
    #[error("the count of `{name}` holds `{digits}`, which is not a possible number of rows")]
    Count { name: String, digits: String },
    #[error("TF+{},{} holds bytes of no variable, and `{name}` will lie there", cells.start, cells.len())]
    Overwritten { name: String, cells: Range<usize> },
    #[error("TF holds {has} bytes to keep, but will have only {room}")]
    Room { has: usize, room: usize },
    #[error("{file} has no rows, so `{name}` would be emptied")]
    Emptied { name: String, file: String },
}

/// A variable has no rows to count.
fn in_rows(rows: usize) -> String {
    match rows {
        0 => String::new(),
        _ => format!(" ({})", plural(rows, "row")),
    }
}
