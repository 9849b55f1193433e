//! Tables and upgrades in the loader's simulation: no row is lost or torn, whatever dies when.

use super::{
    program,
    tables::{people, renamed, visible},
    wire::tf,
};
use crate::{
    host::simulation::{
        Ending, Job, Log, Run,
        history::{History, pick},
        replay, run_seeds,
    },
    support::{Folder, build_one},
};
use fastrand::Rng;
use std::{fmt, ops::Range};
use tclc::{
    base::{hex::hex, paths::files_below},
    compile::program::Program,
    host::{
        Failure, Plan, Session,
        data::{
            builds::{self, BuildId, Holding, Load, Store},
            table::{self, Access, Filling, Putting, Rows},
            upgrade::{Keeping, Saved},
        },
        flash::{Demands, Order, flash, rollback},
    },
    sim::Terminal,
    terminal::Quirk,
};

const OLD: &str = ".record person\nbadge 8 digits\nname 20\n.end
    .var n 4\n.table staff person[60] count n key badge sorted\n.var behind 2";
const NEW: &str = ".record person\nbadge 8 digits\nname 22\n.end
    .var first 3\n.table staff person[70] count n key badge sorted\n.var n 4";

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Put,
    Get,
    Verify,
    Upgrade,
    UpgradeKeepingAll,
    Rollback,
}

struct DataJob {
    kind: Kind,
    old: Program,
    new: Program,
    rows: Rows,
    /// The rows of the file, or the old ones in the new layout.
    wanted: Rows,
    folder: Folder,
    read: Option<Rows>,
    held: Option<BuildId>,
}

impl fmt::Debug for DataJob {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{:?} of {} rows", self.kind, self.rows.0.len())
    }
}

fn any(rng: &mut Rng, _: &History) -> Box<dyn Job> {
    use Kind::*;
    let kind = pick(
        rng,
        &[
            Put,
            Put,
            Put,
            Get,
            Verify,
            Upgrade,
            Upgrade,
            UpgradeKeepingAll,
            Rollback,
        ],
    );
    let mut some_people = || {
        let (mut rows, share) = (people(60), pick(rng, &[0, 5, 9, 10, 10]));
        rows.0.retain(|_| rng.u8(..10) < share);
        for row in &mut rows.0 {
            if rng.u8(..30) == 0 {
                row[8..].reverse();
            }
        }
        rows
    };
    let rows = some_people();
    let wanted = match kind {
        Put => some_people(),
        _ => Rows(
            rows.0
                .iter()
                .map(|row| [row, &b"  "[..]].concat())
                .collect(),
        ),
    };
    Box::new(DataJob {
        kind,
        old: program(OLD),
        new: program(NEW),
        rows,
        wanted,
        folder: Folder::with(&[]),
        read: None,
        held: None,
    })
}

/// A `put` that changes so much that it leaves rows unread.
fn large_put(rng: &mut Rng, _: &History) -> Box<dyn Job> {
    let mut some_people = || {
        let mut rows = people(200);
        for _ in 0..rng.u8(..3) {
            rows.0.remove(rng.usize(..rows.0.len()));
        }
        rows
    };
    Box::new(DataJob {
        kind: Kind::Put,
        old: program(&OLD.replace("[60]", "[250]")),
        new: program(NEW),
        rows: some_people(),
        wanted: renamed(&some_people(), |_| true),
        folder: Folder::with(&[]),
        read: None,
        held: None,
    })
}

fn require(holds: bool, rule: &str) -> Result<(), String> {
    if holds { Ok(()) } else { Err(rule.into()) }
}

/// With these quirks tclc cannot tell the build, and says so.
fn can_tell_build(history: &History) -> bool {
    [
        Quirk::TextsScrambled,
        Quirk::UnreadableCode,
        Quirk::VaryingCode,
    ]
    .iter()
    .all(|&it| !history.has(it))
}

impl DataJob {
    fn store(&self) -> Store {
        Store::of_project(&self.folder.path(""))
    }

    /// The project has loaded the new layout first, so that is where a rollback leads.
    fn remember_loads(&self, serial: &str) {
        let mut history = builds::History {
            terminal: "a".into(),
            serial: serial.into(),
            loads: Vec::new(),
        };
        let mut replaced = None;
        for declarations in [NEW, OLD] {
            let build = build_one("main.tcs", &format!("{declarations}\n#0: S:\n"));
            let program = build.program.unwrap();
            let (id, image) = (
                BuildId::of(&program),
                Store::image_of(&program, &build.sources, str::to_owned),
            );
            self.store().keep_image(id, &image.unwrap()).unwrap();
            let load = Load {
                build: id,
                replaced: replaced.replace(id),
                before: None,
                at: jiff::Timestamp::UNIX_EPOCH,
                waiting_bytes: 0,
                saved: None,
                keeps_all: false,
                is_finished: true,
            };
            history.begin(load, false);
        }
        self.store().keep_history(&history).unwrap();
    }

    fn load(&self, session: &mut Session) -> Result<(), Failure> {
        let (store, keep) = (self.store(), self.folder.path("keep"));
        let mut order = Order {
            keeping: Keeping {
                store: Some(&store),
                ..Keeping::default()
            },
            ..Order::default()
        };
        if self.kind == Kind::Rollback {
            return rollback(session, order, "a", None, false).map(drop);
        }
        let plan = Plan::new(&self.new, false).unwrap();
        order.program = Some((&self.new, &plan));
        order.demands = Some(Demands::default());
        order.keeping.build = Some(BuildId::of(&self.new));
        if self.kind == Kind::UpgradeKeepingAll {
            order.keep_table = Some(&keep);
        }
        flash(session, order, "a", None).map(drop)
    }

    /// Whether a copy in the project's folder holds TF as it was.
    fn is_saved(&self, before: &Terminal) -> bool {
        let used = &tf(before)[..4 + 28 * self.rows.0.len()];
        let holds = |path| {
            let mut bytes = Saved::read(path).unwrap().unwrap().bytes;
            bytes.resize(used.len(), b'0');
            bytes == used
        };
        let folders = [self.store().terminals_directory(), self.folder.path("keep")];
        let copies: Vec<_> = folders
            .iter()
            .flat_map(|it| files_below(it, "tf").unwrap_or_default())
            .collect();
        self.rows.0.is_empty() || copies.iter().map(|path| path.as_path()).any(holds)
    }

    /// The cells of the variable `behind`.
    fn behind(&self) -> Range<usize> {
        let table = &self.old.tables[0];
        let start = (table.offset + table.size()) as usize;
        start..start + 2
    }

    /// A record that a cut has torn may leave a checksum behind the rows or the variables.
    fn is_untouched(&self, run: &Run) -> bool {
        let (rows, behind) = (0..4 + 28 * self.rows.0.len(), self.behind());
        [rows, behind]
            .into_iter()
            .all(|cells| tf(&run.before)[cells.clone()] == tf(&run.after)[cells])
    }

    fn check_put(&self, run: &Run) -> Result<(), String> {
        if run.is_corrupted() && !matches!(run.ending, Ending::Done) {
            return Ok(());
        }
        let found = visible(&run.after, &self.old.tables[0]);
        let is_behind_kept = tf(&run.after)[self.behind()] == *b"00";
        require(
            is_behind_kept || run.is_corrupted(),
            "another variable is changed",
        )?;
        if matches!(run.ending, Ending::Done) {
            return require(
                found == self.wanted,
                "a table is reported that is not there",
            );
        }
        let is_whole = |row| self.rows.0.contains(row) || self.wanted.0.contains(row);
        require(found.0.iter().all(is_whole), "a row is torn")?;
        let has = |rows: &Rows, row: &[u8]| rows.0.iter().any(|other| other[..8] == row[..8]);
        let is_kept = |row: &Vec<u8>| has(&found, row) || !has(&self.wanted, row);
        require(self.rows.0.iter().all(is_kept), "a row is lost")
    }

    fn check_load(&self, run: &Run) -> Result<(), String> {
        if run.is_corrupted() {
            return Ok(());
        }
        let is_untouched = self.is_untouched(run);
        require(
            is_untouched || self.is_saved(&run.before),
            "the old rows are nowhere",
        )?;
        let last_mark = format!("tclc2:{}", &BuildId::of(&self.new).to_string()[16..]);
        let is_marked = run
            .after
            .loaded_statements()
            .any(|op| op.to_string().contains(&last_mark));
        if (is_marked || matches!(run.ending, Ending::Done)) && can_tell_build(run.history) {
            let found = visible(&run.after, &self.new.tables[0]);
            require(found == self.wanted, "the rows are not carried over")?;
        }
        Ok(())
    }
}

impl Job for DataJob {
    fn terminal(&mut self, history: &History) -> Terminal {
        let digits = BuildId::of(&self.old).to_string();
        let (first, second) = digits.split_at(16);
        let mark = format!("DS:SR,'tclc1:{first}':\nDS:SR,'tclc2:{second}':\n");
        let mut filling = format!("IK,'{:04}',TF:\n", self.rows.0.len());
        for (nth, rows) in self.rows.0.chunks(4).enumerate() {
            filling += &format!("IK,\"{}\",TF+{}:\n", hex(&rows.concat()), 4 + nth * 4 * 28);
        }
        if matches!(
            self.kind,
            Kind::Upgrade | Kind::UpgradeKeepingAll | Kind::Rollback
        ) {
            self.remember_loads("TCLC-SIMULATOR");
        }
        let mut history = history.clone();
        history.target.table = (self.behind().end as u32).div_ceil(3072) * 3;
        history.terminal(&(history.old_program() + &mark), &filling)
    }

    fn run(&mut self, session: &mut Session, _: &Log) -> Result<(), Failure> {
        let access = Access::of(&self.old, false);
        let filling = Filling {
            table: self.old.tables[0].clone(),
            rows: self.wanted.clone(),
            path: "staff.csv".into(),
        };
        match self.kind {
            Kind::Put => _ = table::put(session, access, &filling, Putting::Force)?,
            Kind::Get => self.read = Some(table::get(session, access, &filling.table)?),
            Kind::Verify => {
                self.held = session
                    .attempt(|it| Holding::read(it, Some(access.build)))?
                    .build
            }
            Kind::Upgrade | Kind::UpgradeKeepingAll | Kind::Rollback => self.load(session)?,
        }
        Ok(())
    }

    fn check(&self, run: &Run) -> Result<(), String> {
        let is_done = matches!(run.ending, Ending::Done);
        match self.kind {
            Kind::Put => self.check_put(run),
            Kind::Get if run.is_corrupted() => Ok(()),
            Kind::Get => {
                require(self.is_untouched(run), "reading has changed TF")?;
                require(
                    !is_done || self.read.as_ref() == Some(&self.rows),
                    "wrong rows are read",
                )
            }
            Kind::Verify => {
                require(
                    tf(&run.before) == tf(&run.after),
                    "verifying has changed TF",
                )?;
                let is_known = self.held == Some(BuildId::of(&self.old));
                require(
                    !is_done || is_known || !can_tell_build(run.history),
                    "the build is not known",
                )
            }
            Kind::Upgrade | Kind::UpgradeKeepingAll | Kind::Rollback => self.check_load(run),
        }
    }
}

#[test]
fn no_job_does_harm_to_a_table() {
    run_seeds(100, any);
}

/// In this one, a damaged answer said that the terminal cannot move rows.
#[test]
fn a_put_does_not_believe_one_failed_trial() {
    replay(&[19343], any);
}

#[test]
fn no_put_that_leaves_rows_unread_does_harm() {
    run_seeds(40, large_put);
}
