//! What a load does about one terminal's data: before the reset, after it, and at the end.

use super::{
    Carried, Carrying, Intent, Keeping, Loss, Step,
    carry::rows_in,
    old_data::{OldData, Search},
    saved::{Saved, set_aside},
};
use crate::{
    compile::program::Program,
    host::{
        self, Event, Failure, Fault, ProgramState, Session,
        data::{
            builds::{BuildId, History, Holding, Load, Marking, StoreError},
            table::{Rows, cells_of},
            tf::{self, Tf},
        },
        facts::Facts,
    },
};
use std::path::PathBuf;

/// What was done about the data, or in a dry run would be.
#[derive(Clone, Debug, Default)]
pub struct DataReport {
    pub build: Option<BuildId>,
    pub replaced: Option<BuildId>,
    pub steps: Vec<Step>,
    /// What `--force` has given up.
    pub losses: Vec<Loss>,
    /// The file with the old data.
    pub saved: Option<PathBuf>,
    /// The terminal held this build and set-up, and was not loaded.
    pub is_unchanged: bool,
}

#[derive(Debug, thiserror::Error)]
#[error("this would lose data: {}; make room for it, or give it up with --force", .0.iter().map(Loss::to_string).collect::<Vec<_>>().join("; "))]
struct WouldLose(Vec<Loss>);

/// It outlasts a broken connection.
pub struct Upgrade<'a> {
    keeping: Keeping<'a>,
    new: &'a Program,
    keeps_all: bool,
    /// There is none if the terminal was not asked who it is.
    history: Option<History>,
    old: Option<OldData<'a>>,
    carried: Carried,
    /// The size of TF under the new set-up.
    tf: Tf,
    is_saved: bool,
    /// There is one if the mark has gone out straight behind the start.
    marking: Option<Marking>,
    pub report: DataReport,
}

fn warn(session: &mut Session, text: String) {
    session.tell(Event::Warning(text));
}

impl<'a> Upgrade<'a> {
    /// Reads the old data and works out the new. It changes nothing, and refuses to lose any.
    ///
    /// `program_end` is the answer to [`Holding::question`], if that was asked with the facts.
    pub(in crate::host) fn plan(
        session: &mut Session,
        intent: Intent<'a>,
        facts: Option<&Facts>,
        program_end: Option<&[u8]>,
    ) -> Result<Self, Fault> {
        let Intent {
            keeping,
            directory,
            new,
            terminal,
            new_tf_bytes: room,
            ..
        } = intent;
        let mut upgrade = Self {
            keeping,
            new,
            keeps_all: intent.keeps_all(),
            history: None,
            old: None,
            carried: Carried::default(),
            tf: Tf::new(room.unwrap_or(new.target.table_bytes())),
            is_saved: false,
            marking: None,
            report: DataReport {
                build: keeping.build,
                ..DataReport::default()
            },
        };
        if keeping.store.is_some() || directory.is_some() {
            let holding = identify(session, &intent, facts, program_end)?;
            upgrade.tf.size = room.unwrap_or(holding.tf_bytes);
            let history = history_of(&keeping, terminal, &holding)?;
            let search = Search {
                intent,
                holding: &holding,
                history: &history,
            };
            upgrade.old = search.run(session)?;
            let interrupted = history.unfinished().and_then(|load| load.replaced);
            upgrade.report.replaced = holding.build.or(interrupted);
            upgrade.history = Some(history);
        }
        upgrade.carry(session)?;
        upgrade.fill();
        upgrade.check_room();
        if !upgrade.report.losses.is_empty() && !keeping.may_lose_data {
            return Err(Fault::job(WouldLose(upgrade.report.losses)));
        }
        Ok(upgrade)
    }

    fn carry(&mut self, session: &mut Session) -> Result<(), Fault> {
        let Some(old) = &self.old else { return Ok(()) };
        let (content, path) = (&old.saved.bytes, old.path.display());
        if old.is_from_file {
            warn(
                session,
                format!("its data comes from {path}, which an interrupted load has left"),
            );
        }
        let Some(program) = &old.program else {
            if content.is_empty() {
                return Ok(());
            }
            let remedy = "--from IMAGE gives the layout of the program that it holds";
            if self.keeps_all {
                warn(
                    session,
                    format!(
                        "the layout of its TF is unknown, so the bytes are copied to their old places; {remedy}"
                    ),
                );
                self.carried.variables = content.clone();
                self.report.steps.push(Step::Bytes(content.len()));
            } else {
                warn(
                    session,
                    format!(
                        "the layout of its TF is unknown, so no table is carried over, and the reset clears TF; {remedy}"
                    ),
                );
            }
            return Ok(());
        };
        let earlier = self.earlier_data()?;
        let filled: Vec<u32> = self
            .keeping
            .fillings
            .iter()
            .map(|it| it.table.offset)
            .collect();
        let carrying = Carrying {
            old: program,
            content,
            new: self.new,
            keeps_all: self.keeps_all,
            filled: &filled,
            earlier: earlier.as_ref().map(|saved| &saved.bytes[..]),
        };
        self.carried = carrying.run();
        self.report.steps.append(&mut self.carried.steps);
        self.report.losses.append(&mut self.carried.table_losses);
        for loss in std::mem::take(&mut self.carried.variable_losses) {
            // What the newer build has kept for itself must not stand in the way of going back.
            if self.keeping.is_rollback {
                warn(session, loss.to_string());
            } else {
                self.report.losses.push(loss);
            }
        }
        for name in &self.carried.padded_numbers {
            warn(
                session,
                format!(
                    "`{name}` holds a number but is text, so it gets blanks after it; declare it as `digits` to get zeros in front"
                ),
            );
        }
        Ok(())
    }

    /// For a rollback: the data as the build that comes back has left it.
    fn earlier_data(&self) -> Result<Option<Saved>, Fault> {
        let (true, Some(history), Some(replaced)) = (
            self.keeping.is_rollback,
            &self.history,
            self.report.replaced,
        ) else {
            return Ok(None);
        };
        let Some(path) = history
            .load_of(replaced)
            .and_then(|load| load.saved.as_ref())
        else {
            return Ok(None);
        };
        match Saved::read(path).map_err(Fault::job)? {
            Some(saved) if saved.build == self.keeping.build => Ok(Some(saved)),
            _ => Ok(None),
        }
    }

    /// Adds the tables that files give.
    fn fill(&mut self) {
        for filling in self.keeping.fillings {
            if filling.rows.0.is_empty() && self.had_rows(&filling.table.name) {
                self.report.losses.push(Loss::Emptied {
                    name: filling.table.name.clone(),
                    file: filling.path.display().to_string(),
                });
            }
            self.report.steps.push(Step::of_filling(filling));
            self.carried
                .tables
                .push((filling.table.clone(), filling.rows.clone()));
        }
    }

    fn had_rows(&self, name: &str) -> bool {
        let Some(OldData {
            saved,
            program: Some(program),
            ..
        }) = &self.old
        else {
            return false;
        };
        let mut tables = program.tables.iter().filter(|table| table.name == name);
        tables.any(|table| rows_in(&saved.bytes, table) != Ok(Rows::default()))
    }

    fn check_room(&mut self) {
        let (has, room) = (self.carried.variables.len(), self.tf.size);
        if has > room {
            self.report.losses.push(Loss::Room { has, room });
            self.carried.variables.truncate(room);
        }
    }

    /// Puts on the disk what a later run needs if this one dies.
    pub fn save(&mut self, session: &mut Session) -> Result<(), Fault> {
        if self.is_saved {
            return Ok(());
        }
        let mut has_data = false;
        if let Some(old) = &self.old {
            has_data = old.is_from_file || !old.saved.bytes.is_empty();
            if has_data && !old.is_from_file {
                if let Some(store) = self.keeping.store {
                    store.create().map_err(Fault::job)?;
                }
                old.saved.write(&old.path).map_err(Fault::job)?;
            }
            if has_data {
                self.report.saved = Some(old.path.clone());
            }
        }
        self.is_saved = true;
        match self.begin_history() {
            Err(error) if has_data => Err(Fault::job(error)),
            // A project's directory need not be writable.
            Err(error) => {
                warn(
                    session,
                    format!("{error}; so no later upgrade or rollback will know this build"),
                );
                self.history = None;
                Ok(())
            }
            Ok(()) => Ok(()),
        }
    }

    fn begin_history(&mut self) -> Result<(), StoreError> {
        let (Some(store), Some(build), Some(history)) =
            (self.keeping.store, self.keeping.build, &mut self.history)
        else {
            return Ok(());
        };
        if let Some(image) = self.keeping.image {
            store.keep_image(build, image)?;
        }
        let saved = self.report.saved.as_ref();
        let load = Load {
            build,
            replaced: self.report.replaced,
            before: None,
            at: jiff::Timestamp::now(),
            waiting_bytes: 0,
            saved: saved.and_then(|path| std::path::absolute(path).ok()),
            keeps_all: self.keeps_all,
            is_finished: false,
        };
        history.begin(load, self.keeping.is_rollback);
        store.keep_history(history)
    }

    /// The terminal is past the point of refusing, so a history that cannot be written only costs a warning.
    fn note_in_history(&mut self, session: &mut Session, change: impl FnOnce(&mut Load)) {
        let (Some(store), Some(history)) = (self.keeping.store, &mut self.history) else {
            return;
        };
        let Some(load) = history.loads.last_mut() else {
            return;
        };
        change(load);
        if let Err(error) = store.keep_history(history) {
            warn(session, error.to_string());
        }
    }

    /// The old program is gone, and TF is cleared.
    pub fn after_reset(
        &mut self,
        session: &mut Session,
        facts: Option<&Facts>,
    ) -> Result<(), Fault> {
        self.marking = None;
        if let (Some(facts), Some(_)) = (facts, &self.history)
            && !self.new.bookings.is_empty()
        {
            let [mut free, again] = session.numbers(["/$4/"; 2])?;
            if again != free {
                [free] = session.agreed(|session| session.numbers(["/$4/"]))?;
            }
            let waiting_bytes = if facts.may_be_empty(free) {
                0
            } else {
                facts.taken(free)
            };
            self.note_in_history(session, |load| {
                (load.at, load.waiting_bytes) = (jiff::Timestamp::now(), waiting_bytes);
            });
        }
        // The old data is overwritten too, in case this terminal's reset leaves TF as it is.
        let old_length = self.old.as_ref().map_or(0, |old| old.saved.bytes.len());
        let length = self
            .carried
            .variables
            .len()
            .max(old_length.min(self.tf.size));
        self.restore(session, 0, &tf::part(&self.carried.variables, 0..length))
    }

    /// The tables win over what the file's own records have written.
    pub fn before_start(&self, session: &mut Session) -> Result<(), Fault> {
        for (table, rows) in &self.carried.tables {
            for (offset, mut bytes) in rows.in_tf(table) {
                if offset == table.offset as usize && table.count.is_some() {
                    bytes.truncate(cells_of(table, 0..rows.0.len()).len());
                }
                self.restore(session, offset, &bytes)?;
            }
        }
        Ok(())
    }

    fn restore(&self, session: &mut Session, offset: usize, bytes: &[u8]) -> Result<(), Fault> {
        if bytes.is_empty() {
            return Ok(());
        }
        session.begin(host::Step::RestoringTable);
        self.tf.write(session, offset, bytes)
    }

    /// The record that starts the program is on its way.
    pub fn behind_start(&mut self, session: &mut Session) -> Result<(), Fault> {
        if let Some(build) = self.keeping.build {
            self.marking = Some(Marking::send(session, build)?);
        }
        Ok(())
    }

    /// The program is loaded and started.
    pub fn finish(&mut self, session: &mut Session) -> Result<(), Fault> {
        if let Some(build) = self.keeping.build {
            session.uninterrupted(|session| match self.marking.take() {
                Some(marking) => marking.confirm(session),
                None => Marking::send(session, build)?.confirm(session),
            })?;
        }
        if let Some(path) = &self.report.saved {
            match set_aside(path, "before") {
                Ok(aside) => self.report.saved = Some(aside),
                Err(error) => warn(session, format!("{error}; delete it, as it is out of date")),
            }
        }
        let saved = self.report.saved.as_ref();
        let saved = saved.and_then(|path| std::path::absolute(path).ok());
        self.note_in_history(session, |load| {
            (load.saved, load.is_finished) = (saved, true)
        });
        Ok(())
    }

    /// A copy stays only while it is needed. The next load could take it in the place of newer data.
    pub fn after_failure(&self, session: &mut Session, failure: &mut Failure) {
        let (Some(path), Some(old)) = (&self.report.saved, &self.old) else {
            return;
        };
        let shown = path.display();
        if old.is_from_file || failure.state.program != ProgramState::Untouched {
            let next = if self.keeps_all { "--keep-tf" } else { "flash" };
            failure
                .remarks
                .push(format!("its TF is safe in {shown}, for the next {next}"));
        } else if let Err(error) = std::fs::remove_file(path) {
            warn(
                session,
                format!("delete {shown}, which is out of date: {error}"),
            );
        }
    }
}

/// Asks no more than the load needs, since each question costs time on a slow line.
fn identify(
    session: &mut Session,
    intent: &Intent,
    facts: Option<&Facts>,
    program_end: Option<&[u8]>,
) -> Result<Holding, Fault> {
    // Where data is at stake, two readings have to agree.
    let has_data = intent.has_data();
    match (facts, program_end) {
        (Some(facts), Some(end)) if has_data => Holding::read_after(session, facts, end, &[]),
        (Some(facts), Some(end)) => {
            let mut expected = intent.keeping.known_builds();
            expected.extend(intent.keeping.build);
            Holding::read_after(session, facts, end, &expected)
        }
        (Some(facts), None) if !intent.needs_old_build() => Ok(Holding {
            serial: facts.serial.clone(),
            tf_bytes: facts.table,
            build: None,
            program_end: Vec::new(),
        }),
        (Some(_), None) if !has_data => Holding::read(session, intent.keeping.build),
        _ => Holding::read(session, None),
    }
}

pub fn history_of(keeping: &Keeping, terminal: &str, holding: &Holding) -> Result<History, Fault> {
    let Some(store) = keeping.store else {
        return Ok(History::default());
    };
    store
        .history(terminal, &holding.serial, holding.build)
        .map_err(Fault::job)
}
