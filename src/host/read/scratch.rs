//! A few cells to convert numbers and bytes in, which no program misses.
//!
//! A reader field is the program's only from a reading's event to the next stop (2.3), and `I`
//! records run at stops. Its second half is blank unless a reading is longer than 40 characters.
//! Each record that uses these cells also puts them back, so the host may die at any time.

use super::{text, unreadable};
use crate::{
    base::hex::hex,
    host::{Fault, Session, session::Answer},
};

/// The rarest reader comes first.
const FIELDS: [&str; 3] = ["I", "B", "M"];
const START: usize = 40;
pub const SCRATCH_BYTES: usize = 36;
/// The cells of the mark follow the scratch cells.
const MARK_START: usize = START + SCRATCH_BYTES + 1;
/// What marks a terminal. Every start clears it (8.4.3.1). As a length, it limits no statement.
pub const MARK: &str = "255";

#[derive(Clone)]
pub struct Scratch {
    field: &'static str,
    /// What the cells hold between our records.
    content: Vec<u8>,
}

impl Scratch {
    /// The cells that are tried first, as an operand.
    pub fn first_choice() -> String {
        format!("{}+{START},{SCRATCH_BYTES}", FIELDS[0])
    }

    /// `content` is that of [`Self::first_choice`].
    pub fn if_unused(content: &[u8]) -> Option<Self> {
        let scratch = Self {
            field: FIELDS[0],
            content: content.into(),
        };
        if scratch.is_unused() {
            Some(scratch)
        } else {
            None
        }
    }

    /// What the old program has kept in the cells is not put back after a reset.
    pub fn after_reset(mut self) -> Self {
        if !self.is_unused() {
            self.content = vec![b' '; SCRATCH_BYTES];
        }
        self
    }

    /// The address of one of the cells.
    pub fn cell(&self, offset: usize) -> String {
        format!("{}+{}", self.field, START + offset)
    }

    fn is_unused(&self) -> bool {
        [b' ', b'0']
            .iter()
            .any(|&fill| self.content == [fill; SCRATCH_BYTES])
    }

    /// The statement that puts the cells back.
    pub fn restore(&self) -> String {
        if self.is_unused() {
            format!(
                "F,{},{SCRATCH_BYTES},{}:",
                self.cell(0),
                char::from(self.content[0])
            )
        } else {
            format!("K,\"{}\",{}:", hex(&self.content), self.cell(0))
        }
    }

    pub fn mark(&self) -> String {
        format!("{}+{MARK_START}", self.field)
    }

    pub fn set_mark(&self) -> String {
        format!("K,'{MARK}',{}:", self.mark())
    }

    pub fn clear_mark(&self) -> String {
        let fill = if self.is_unused() {
            self.content[0]
        } else {
            b' '
        };
        format!("F,{},{},{}:", self.mark(), MARK.len(), char::from(fill))
    }

    /// A length for `K` with which it copies nothing once the terminal has restarted.
    pub fn unless_restarted(&self) -> String {
        format!("({},{})", self.mark(), MARK.len())
    }
}

impl Session<'_> {
    /// Chooses the reader field: one in which the program keeps nothing, if there is one.
    pub(in crate::host) fn scratch(&mut self) -> Result<Scratch, Fault> {
        if let Some(known) = &self.scratch {
            return Ok(known.clone());
        }
        let mut chosen = None;
        for field in FIELDS {
            let question = [text(&format!("{field}+{START},{SCRATCH_BYTES}"))];
            let [content] = self.query(&question)?;
            let candidate = Scratch { field, content };
            if candidate.is_unused() {
                chosen = Some(candidate);
                break;
            }
            let is_whole = candidate.content.len() == SCRATCH_BYTES;
            if chosen.is_none() && is_whole && self.query(&question)? == [&candidate.content[..]] {
                chosen = Some(candidate);
            }
        }
        self.scratch = chosen.clone();
        chosen.ok_or_else(unreadable)
    }

    /// Runs statements and marks the terminal. From then on, each probe fails if it has restarted.
    pub(in crate::host) fn watch_for_restart(&mut self, statements: &str) -> Result<Answer, Fault> {
        let scratch = self.scratch()?;
        self.restart_mark = Some(scratch.mark());
        Ok(self.ask(&format!("{statements}{}", scratch.set_mark()))?)
    }

    /// Ends the watch. Returns whether the mark is still there.
    pub(in crate::host) fn is_marked(&mut self) -> Result<bool, Fault> {
        self.restart_mark = None;
        let question = [text(&format!("{},{}", self.scratch()?.mark(), MARK.len()))];
        let [found] = self.agreed(|session| session.query(&question))?;
        Ok(found == MARK.as_bytes())
    }
}
