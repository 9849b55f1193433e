//! Reads and writes a table in a terminal whose program is running.

use super::{
    Difference, Filling, Rows,
    edits::{self, Edit},
    rows::{Found, cells_of, count_cells, count_digits, counted},
    survey::survey,
};
use crate::{
    base::text::{plural, printable_bytes},
    compile::program::{Program, Table},
    host::{
        Failure, Fault, Session, Step,
        data::{
            builds::{BuildId, Holding},
            tf::{self, Guess, Tf},
        },
    },
};

/// How often the rows are written before it is given up that they stay.
const MOST_PASSES: usize = 3;

/// The build whose layout a job relies on.
#[derive(Clone, Copy)]
pub struct Access {
    pub build: BuildId,
    /// Where its variables end in TF.
    used_bytes: usize,
    /// The user vouches for a terminal that cannot tell its build.
    trusts_unmarked: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Putting {
    Write,
    /// Also when that leaves no row.
    Force,
    /// Only finds what `Write` would do.
    DryRun,
    /// Only finds what differs.
    Compare,
}

impl Putting {
    pub fn of(is_dry_run: bool, force: bool) -> Self {
        match (is_dry_run, force) {
            (false, false) => Self::Write,
            (false, true) => Self::Force,
            (true, false) => Self::DryRun,
            (true, true) => Self::Compare,
        }
    }
}

#[derive(Debug, thiserror::Error)]
enum TableRefusal {
    #[error(
        "it holds the build {}, but these sources give {}, so the table may lie elsewhere; flash them, or name the image that it holds", .found.short(), .wanted.short()
    )]
    OtherBuild { found: BuildId, wanted: BuildId },
    #[error(
        "it cannot tell which build it holds, as its program was not loaded whole by `tclc flash`; flash it, or pass --trust-layout if it runs these sources"
    )]
    Unmarked,
    #[error(
        "the count of `{name}` holds `{digits}`, which is not a possible number of rows; `tclc \
         table put` fixes it"
    )]
    Count { name: String, digits: String },
    #[error("the file has no rows, and the table has {}; --force empties it", plural(*.0, "row"))]
    WouldEmpty(usize),
    #[error("the table does not stay as it is written; does the program change its rows?")]
    Unsteady,
}

impl Access {
    pub fn of(program: &Program, trusts_unmarked: bool) -> Self {
        Self {
            build: BuildId::of(program),
            used_bytes: tf::used_by(program),
            trusts_unmarked,
        }
    }

    fn check(self, session: &mut Session) -> Result<Tf, Fault> {
        let holding = Holding::read(session, Some(self.build))?;
        let wanted = self.build;
        match holding.build {
            Some(found) if found != wanted => {
                Err(Fault::job(TableRefusal::OtherBuild { found, wanted }))
            }
            None if !self.trusts_unmarked => Err(Fault::job(TableRefusal::Unmarked)),
            _ => Ok(Tf::in_use(holding.tf_bytes, self.used_bytes)),
        }
    }
}

/// How many rows the count covers. Fails with what it holds, if that is no number of rows.
fn read_length(
    session: &mut Session,
    tf: Tf,
    table: &Table,
) -> Result<Result<usize, Vec<u8>>, Fault> {
    session.begin(Step::ReadingTable);
    let Some(count) = &table.count else {
        return Ok(Ok(table.capacity as usize));
    };
    let digits = tf.read(session, count_cells(count), Guess::default())?;
    Ok(counted(table, &digits).ok_or(digits))
}

fn read_rows(
    session: &mut Session,
    tf: Tf,
    table: &Table,
    length: usize,
    likely: &Rows,
) -> Result<Rows, Fault> {
    let guess = Guess {
        bytes: &likely.0.concat(),
        row_size: table.row_size as usize,
    };
    let bytes = tf
        .for_rows(table, length)
        .read(session, cells_of(table, 0..length), guess)?;
    Ok(Rows::of(table, &bytes))
}

fn bad_count(table: &Table, digits: &[u8]) -> Fault {
    Fault::job(TableRefusal::Count {
        name: table.name.clone(),
        digits: printable_bytes(digits),
    })
}

pub fn get(session: &mut Session, access: Access, table: &Table) -> Result<Rows, Failure> {
    session.attempt(|session| {
        let tf = access.check(session)?;
        let length =
            read_length(session, tf, table)?.map_err(|digits| bad_count(table, &digits))?;
        read_rows(session, tf, table, length, &Rows::default())
    })
}

/// Makes the table equal to a file. Returns what differed.
pub fn put(
    session: &mut Session,
    access: Access,
    filling: &Filling,
    putting: Putting,
) -> Result<Difference, Failure> {
    let mut job = Put::new(filling, putting);
    let result = session.attempt(|session| {
        let tf = access.check(session)?;
        job.run(session, tf)
    });
    result.map_err(|mut failure| {
        if job.has_written {
            let remark =
                "its table may have old rows and new ones, each of them whole, so run this again";
            failure.remarks.push(remark.into());
        }
        failure
    })
}

/// What outlasts a broken connection.
pub struct Put<'a> {
    filling: &'a Filling,
    putting: Putting,
    /// As it was found first.
    difference: Option<Difference>,
    has_written: bool,
}

impl<'a> Put<'a> {
    pub fn new(filling: &'a Filling, putting: Putting) -> Self {
        Self {
            filling,
            putting,
            difference: None,
            has_written: false,
        }
    }

    /// The terminal must hold the table's build.
    pub fn run(&mut self, session: &mut Session, tf: Tf) -> Result<Difference, Fault> {
        let (table, wanted) = (&self.filling.table, &self.filling.rows);
        let only_looks = matches!(self.putting, Putting::DryRun | Putting::Compare);
        for pass in 0..=MOST_PASSES {
            let may_leave_unread = pass == 0 && !only_looks && !wanted.0.is_empty();
            let (found, has_count) = match read_length(session, tf, table)? {
                Ok(length) if may_leave_unread => {
                    (survey(session, tf, table, length, wanted)?, true)
                }
                Ok(length) => (
                    Found::all(read_rows(session, tf, table, length, wanted)?),
                    true,
                ),
                Err(digits) if self.putting == Putting::Compare => {
                    return Err(bad_count(table, &digits));
                }
                Err(_) => (Found::default(), false),
            };
            let between = || Difference::between(table, &found, wanted);
            let difference = self.difference.get_or_insert_with(between).clone();
            let would_empty = wanted.0.is_empty() && !found.rows.0.is_empty();
            if would_empty && matches!(self.putting, Putting::Write | Putting::DryRun) {
                return Err(Fault::job(TableRefusal::WouldEmpty(found.rows.0.len())));
            }
            let is_equal = has_count && found.unread.is_empty() && found.rows == *wanted;
            if only_looks || is_equal {
                return Ok(difference);
            }
            if pass < MOST_PASSES {
                self.write(session, tf, &found, has_count)?;
            }
        }
        Err(Fault::job(TableRefusal::Unsteady))
    }

    fn write(
        &mut self,
        session: &mut Session,
        tf: Tf,
        found: &Found,
        has_count: bool,
    ) -> Result<(), Fault> {
        let (table, wanted) = (&self.filling.table, &self.filling.rows);
        session.begin(Step::WritingTable);
        let mut edits = edits::plan(table, found, wanted, true).map_err(Fault::job)?;
        if edits.shifts_rows && !tf::can_shift(session)? {
            edits = edits::plan(table, found, wanted, false).map_err(Fault::job)?;
        }
        self.has_written = true;
        let mut waiting = Vec::new();
        for edit in edits.all {
            match edit {
                Edit::Independent(text) => waiting.push(text),
                Edit::Confirmed(text) => {
                    tf::run_all(session, &std::mem::take(&mut waiting))?;
                    session.ask(&text)?;
                }
            }
        }
        tf::run_all(session, &waiting)?;

        let Some(count) = &table.count else {
            return Ok(());
        };
        let appended = wanted.0[edits.appended_from..].concat();
        if appended.is_empty() && has_count {
            return Ok(());
        }
        let start = cells_of(table, edits.appended_from..wanted.0.len()).start;
        tf.for_rows(table, wanted.0.len())
            .write(session, start, &appended)?;
        let digits = count_digits(count, wanted.0.len());
        session.ask(&tf::write(count.offset as usize, &digits))?;
        Ok(())
    }
}
