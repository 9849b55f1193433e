//! Runs the steps of one trial, and notes what they see.

use super::{
    Reply, measure,
    needs::Equipment,
    takeover::{OWN_BOOKING, QUIET_CHANNELS, restart},
};
use crate::{
    base::text::printable_bytes,
    host::{Event, Fault, Session},
    terminal::{
        assumptions::{Action, Task, Trial},
        error::ErrorLine,
        wire::{Framer, has_checksum},
    },
};
use std::time::Duration;

/// No trial expects more. What goes beyond is not ours, and stays out of the report.
const MOST_RECORDS: usize = 8;
const LONGEST_RECORD: usize = 48;
/// The separator that trials put between the bookings of a block.
const SEPARATOR: u8 = b'/';
/// For the jump of an input to be answered.
const REACTION_TIME: Duration = Duration::from_millis(300);

#[derive(PartialEq)]
pub enum Observation {
    Seen {
        text: String,
        /// A figure that explains the text.
        detail: Option<String>,
    },
    /// Why it has turned out that the trial cannot be run.
    Impossible(&'static str),
}

impl Observation {
    pub fn seen(text: impl Into<String>) -> Self {
        Self::Seen {
            text: text.into(),
            detail: None,
        }
    }
}

struct Run<'r, 's> {
    session: &'r mut Session<'s>,
    equipment: &'r Equipment,
    person: Option<&'r (dyn Fn(Task) -> Reply + Sync)>,
    began: Duration,
    notes: Vec<String>,
    detail: Option<String>,
    /// Set by the step that finds the trial impossible.
    obstacle: Option<&'static str>,
}

pub fn run(
    session: &mut Session,
    trial: &Trial,
    equipment: &Equipment,
    person: Option<&(dyn Fn(Task) -> Reply + Sync)>,
) -> Result<Observation, Fault> {
    let began = session.now();
    let mut run = Run {
        session,
        equipment,
        person,
        began,
        notes: Vec::new(),
        detail: None,
        obstacle: None,
    };
    for &action in trial.actions {
        run.take(action)?;
        if let Some(why) = run.obstacle {
            return Ok(Observation::Impossible(why));
        }
    }
    // Under a running program, what else comes is none of our business.
    if !trial.only_looks() {
        run.catch_up("", short_form)?;
    }
    run.notes.truncate(MOST_RECORDS);
    let text = if run.notes.is_empty() {
        Trial::NOTHING.into()
    } else {
        run.notes.join(Trial::JOIN)
    };
    Ok(Observation::Seen {
        text,
        detail: run.detail,
    })
}

fn exact_form(record: &[u8]) -> String {
    printable_bytes(&record[..record.len().min(LONGEST_RECORD)])
}

/// An error line by its process and number, and our bookings without their checksums.
fn short_form(record: &[u8]) -> String {
    if let Some(line) = ErrorLine::find(record) {
        return format!("{}:{:03}", line.process.name(), line.number);
    }
    if !is_own_booking(record) {
        let may_be_booking = has_checksum(record) && record.iter().any(|byte| b"[]".contains(byte));
        return if may_be_booking {
            "another booking".into()
        } else {
            exact_form(record)
        };
    }
    let mut bookings = Vec::new();
    for booking in record.split(|&byte| byte == SEPARATOR) {
        let checksum = if has_checksum(booking) { 2 } else { 0 };
        bookings.push(&booking[..booking.len() - checksum]);
    }
    exact_form(&bookings.join(&SEPARATOR))
}

fn is_own_booking(record: &[u8]) -> bool {
    record
        .get(1..)
        .is_some_and(|data| data.starts_with(OWN_BOOKING.as_bytes()))
}

impl Run<'_, '_> {
    fn take(&mut self, action: Action) -> Result<(), Fault> {
        match action {
            Action::Send(records) => {
                self.post(records)?;
                // A reset lets the channels send to the host again.
                let statements = if records.contains("R,S:") {
                    QUIET_CHANNELS
                } else {
                    ""
                };
                self.catch_up(statements, short_form)
            }
            Action::SendExact(records) => {
                self.post(records)?;
                self.catch_up("", exact_form)
            }
            Action::Post(records) => self.post(records),
            Action::Listen(millis) => self.listen(Duration::from_millis(millis), |_| false),
            Action::Await { records, seconds } => {
                self.listen(Duration::from_secs(seconds), |notes| notes.len() >= records)
            }
            Action::AwaitText { text, seconds } => self
                .listen(Duration::from_secs(seconds), |notes| {
                    notes.iter().any(|note| note == text)
                }),
            Action::Took { least, most } => {
                let seconds = (self.session.now() - self.began).as_secs();
                let is_in_time = (least..=most).contains(&seconds);
                self.notes.push(if is_in_time {
                    "in time".into()
                } else {
                    format!("after {seconds} s")
                });
                Ok(())
            }
            Action::Restart => restart(self.session),
            Action::Away(millis) => self.stay_away(Duration::from_millis(millis)),
            Action::Look(what) | Action::Measure(what) => {
                match measure::take(self.session, what, self.equipment)? {
                    Observation::Seen { text, detail } => {
                        self.notes.push(text);
                        self.detail = detail;
                    }
                    Observation::Impossible(why) => self.obstacle = Some(why),
                }
                Ok(())
            }
            Action::Ask(task) => self.ask(task),
        }
    }

    fn post(&mut self, records: &str) -> Result<(), Fault> {
        Ok(self.session.send(format!("{records}\r").as_bytes())?)
    }

    /// Runs statements, and notes what has come until the terminal is past them.
    fn catch_up(&mut self, statements: &str, form: fn(&[u8]) -> String) -> Result<(), Fault> {
        let records = self.session.run(statements)?;
        self.notes.extend(records.iter().map(|record| form(record)));
        Ok(())
    }

    fn listen(
        &mut self,
        time: Duration,
        is_enough: impl Fn(&[String]) -> bool,
    ) -> Result<(), Fault> {
        let deadline = self.session.now() + time;
        while !is_enough(&self.notes) && self.notes.len() < MOST_RECORDS {
            let left = deadline.saturating_sub(self.session.now());
            match self.session.next_record(left)? {
                Some(record) => self.notes.push(short_form(&record)),
                None => break,
            }
        }
        Ok(())
    }

    fn stay_away(&mut self, time: Duration) -> Result<(), Fault> {
        if !self.session.transport.hang_up() {
            self.obstacle = Some("It needs a connection that tclc can close and open.");
            return Ok(());
        }
        self.session.transport.pause(time);
        // The greeting passes over the bookings that come meanwhile.
        let heard = measure::overhear(self.session, |session| {
            session.reconnect()?;
            while session.next_record(Duration::ZERO)?.is_some() {}
            Ok(())
        })?;
        for record in Framer::default().extend(&heard.bytes) {
            if is_own_booking(&record) {
                self.notes.push(short_form(&record));
            }
        }
        Ok(())
    }

    fn ask(&mut self, task: Task) -> Result<(), Fault> {
        self.session.tell(Event::Quiet);
        let reply = self.person.map_or(Reply::Skip, |person| person(task));
        match (reply, task.is_question()) {
            (Reply::Yes, true) => self.notes.push("yes".into()),
            (Reply::No, true) => self.notes.push("no".into()),
            (Reply::Yes, false) => return self.listen(REACTION_TIME, |_| false),
            (Reply::No | Reply::Skip, _) => self.obstacle = Some("It was skipped."),
        }
        Ok(())
    }
}
