//! Finds the data that a load is about to clear, and the layout that it has.

use super::{
    Intent,
    carry::becoming_tables,
    saved::{Saved, set_aside},
};
use crate::{
    compile::program::Program,
    host::{
        Event, Fault, Session, Step,
        data::{
            builds::{BuildId, History, Holding, Store},
            table::{cells_of, count_cells, counted},
            tf::{self, Guess, Tf},
        },
    },
};
use std::{
    borrow::Cow,
    path::{Path, PathBuf},
};

pub struct OldData<'a> {
    pub saved: Saved,
    /// There is none if the layout is unknown.
    pub program: Option<Cow<'a, Program>>,
    /// Where the copy is, or is to be written.
    pub path: PathBuf,
    /// A load that broke off has left it there.
    pub is_from_file: bool,
}

#[derive(Debug, thiserror::Error)]
#[error(
    "its data is that of the build {}, but --from names {}; name the right image, or pass --force", .held.short(), .named.short()
)]
struct WrongFrom {
    held: BuildId,
    named: BuildId,
}

pub struct Search<'a, 's> {
    pub intent: Intent<'a>,
    pub holding: &'s Holding,
    pub history: &'s History,
}

impl<'a> Search<'a, '_> {
    /// `None` if nothing is to be kept.
    pub fn run(&self, session: &mut Session) -> Result<Option<OldData<'a>>, Fault> {
        let name = Store::file_stem(self.intent.terminal, &self.holding.serial) + ".tf";
        let in_store = self.intent.keeping.store.map(Store::terminals_directory);
        let directories = self.intent.directory.into_iter().chain(in_store.as_deref());
        let mut paths: Vec<PathBuf> = directories.map(|directory| directory.join(&name)).collect();
        let Some(own_path) = paths.first().cloned() else {
            return Ok(None);
        };
        paths.extend(
            self.history
                .unfinished()
                .and_then(|load| load.saved.clone()),
        );
        for path in paths {
            let Some(saved) = Saved::read(&path).map_err(Fault::job)? else {
                continue;
            };
            if self.is_out_of_date(session, &saved)? {
                self.set_aside(session, &path, &saved)?;
                continue;
            }
            let program = self.layout_of(saved.build)?;
            if !self.is_wanted(program.as_deref()) {
                return Ok(None);
            }
            return Ok(Some(OldData {
                saved,
                program,
                path,
                is_from_file: true,
            }));
        }

        let build = self.holding.build;
        let program = self.layout_of(build)?;
        if !self.is_wanted(program.as_deref()) {
            return Ok(None);
        }
        let bytes = self.read(session, program.as_deref())?;
        Ok(Some(OldData {
            saved: Saved {
                bytes,
                build,
                program_end: self.holding.program_end.clone(),
            },
            program,
            path: own_path,
            is_from_file: false,
        }))
    }

    fn is_wanted(&self, old: Option<&Program>) -> bool {
        let had_tables = old.is_some_and(|old| !old.tables.is_empty());
        self.intent.keeps_all() || had_tables || !self.intent.new.tables.is_empty()
    }

    /// Whether the terminal has newer data than a copy that a load has left.
    fn is_out_of_date(&self, session: &mut Session, saved: &Saved) -> Result<bool, Fault> {
        if saved.program_end == self.holding.program_end {
            // That load died before its reset, unless it has brought the same code again.
            return Ok(self.holding.build.is_some() || !session.has_unfinished_load()?);
        }
        // A mark shows a load that was finished. `--from` with the copy's build asks for the copy all the same.
        let is_asked_for = self.intent.keeping.from.map(BuildId::of) == saved.build;
        Ok(self.holding.build.is_some() && saved.build.is_some() && !is_asked_for)
    }

    fn set_aside(&self, session: &mut Session, path: &Path, saved: &Saved) -> Result<(), Fault> {
        if self.intent.is_dry_run {
            return Ok(());
        }
        let aside = set_aside(path, "unused").map_err(Fault::job)?;
        if saved.program_end != self.holding.program_end {
            session.tell(Event::Warning(format!(
                "it has had a whole load since its data was last saved, so that copy is not used; it is now {}",
                aside.display()
            )));
        }
        Ok(())
    }

    /// A program without variables, such as a record file, says nothing of the layout of TF.
    fn layout_of(&self, build: Option<BuildId>) -> Result<Option<Cow<'a, Program>>, Fault> {
        if self.intent.keeps_all() && self.intent.new.variables.is_empty() {
            return Ok(None);
        }
        match self.program_of(build)? {
            Some(program) if program.variables.is_empty() => {
                Ok(self.intent.keeping.from.map(Cow::Borrowed))
            }
            program => Ok(program),
        }
    }

    fn program_of(&self, build: Option<BuildId>) -> Result<Option<Cow<'a, Program>>, Fault> {
        let named = self.intent.keeping.from.map(Cow::Borrowed);
        let Some(held) = build else {
            return Ok(named);
        };
        if self.intent.keeping.build == Some(held) {
            return Ok(Some(Cow::Borrowed(self.intent.new)));
        }
        if let Some(store) = self.intent.keeping.store
            && let Some(program) = store.program(held).map_err(Fault::job)?
        {
            return Ok(Some(Cow::Owned(program)));
        }
        match named.as_deref().map(BuildId::of) {
            Some(named) if named != held && !self.intent.keeping.may_lose_data => {
                Err(Fault::job(WrongFrom { held, named }))
            }
            _ => Ok(named),
        }
    }

    /// All of TF, or only what a load without `--keep-tf` carries over.
    fn read(&self, session: &mut Session, old: Option<&Program>) -> Result<Vec<u8>, Fault> {
        session.begin(Step::SavingTable);
        let tf = Tf::in_use(self.holding.tf_bytes, old.map_or(0, tf::used_by));
        let mut content = Vec::new();
        let mut read = |cells: std::ops::Range<usize>| -> Result<Vec<u8>, Fault> {
            let bytes = tf.read(session, cells.clone(), Guess::default())?;
            tf::put(&mut content, cells.start, &bytes);
            Ok(bytes)
        };
        match old {
            Some(old) if !self.intent.keeps_all() => {
                for table in &old.tables {
                    let mut length = table.capacity as usize;
                    if let Some(count) = &table.count {
                        length = counted(table, &read(count_cells(count))?).unwrap_or(length);
                    }
                    read(cells_of(table, 0..length))?;
                }
                for cells in becoming_tables(old, self.intent.new) {
                    read(cells)?;
                }
            }
            _ => _ = read(0..tf.size)?,
        }
        tf::trim(&mut content);
        Ok(content)
    }
}
