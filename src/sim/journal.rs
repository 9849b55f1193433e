//! What has happened inside a terminal, for a test that must know more than a host can see.

use super::Terminal;
use crate::syntax::Op;

#[derive(Clone, Debug)]
pub enum Happening {
    /// A statement of DL has run.
    Ran {
        /// Its place among the loaded statements.
        index: usize,
        op: Op,
        /// How many statements were loaded at that moment.
        loaded: usize,
    },
    /// A booking has entered `$4`.
    Booked(Vec<u8>),
    WarmStart,
    ColdStart,
    WrongPassword,
}

impl Terminal {
    /// From now on, keeps all that happens until [`Terminal::take_journal`] takes it.
    pub fn keep_journal(&mut self) {
        self.journal.get_or_insert_default();
    }

    pub fn take_journal(&mut self) -> Vec<Happening> {
        self.journal
            .as_mut()
            .map(std::mem::take)
            .unwrap_or_default()
    }

    pub(super) fn note(&mut self, happening: Happening) {
        if let Some(journal) = &mut self.journal {
            journal.push(happening);
        }
    }
}
