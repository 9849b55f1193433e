//! Keeps all of TF as bytes, for a job that replaces the program for a while. The copy is on disk meanwhile.

use super::{
    Fault, Session, Step,
    data::{
        builds::Store,
        tf::{self, Guess, Tf},
        upgrade::Saved,
    },
    facts::Facts,
};
use std::path::{Path, PathBuf};

pub struct TableCopy {
    pub path: PathBuf,
    /// It was left by an earlier run that did not finish.
    pub is_old: bool,
    bytes: Vec<u8>,
    tf: Tf,
}

impl TableCopy {
    pub fn path_for(directory: &Path, name: &str, facts: &Facts) -> PathBuf {
        directory.join(Store::file_stem(name, &facts.serial) + ".tf")
    }

    /// The copy that an unfinished job has left for this terminal, or else a new one.
    pub fn take(
        session: &mut Session,
        facts: &Facts,
        directory: &Path,
        name: &str,
    ) -> Result<Self, Fault> {
        session.begin(Step::SavingTable);
        let (path, tf) = (Self::path_for(directory, name, facts), Tf::new(facts.table));
        let found = Saved::read(&path).map_err(Fault::job)?;
        let is_old = found.is_some();
        let mut saved = found.unwrap_or_default();
        if !is_old {
            saved.bytes = tf.read(session, 0..tf.size, Guess::default())?;
            tf::trim(&mut saved.bytes);
            saved.write(&path).map_err(Fault::job)?;
        }
        Ok(Self {
            path,
            is_old,
            bytes: saved.bytes,
            tf,
        })
    }

    /// Writes the copy into a TF that has just been cleared, and checks it.
    pub fn restore(&self, session: &mut Session) -> Result<(), Fault> {
        session.begin(Step::RestoringTable);
        self.tf.write(session, 0, &self.bytes)
    }
}
