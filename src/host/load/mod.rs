//! Carries out a plan, and starts the program only when the terminal has taken all of it.

mod fingerprint;
pub(super) mod fit;
mod guard;
pub(super) mod line_check;
mod objections;
mod park;
mod plan;
mod refusals;
mod unit;

pub use plan::{Plan, Unloadable};

use super::{
    Disturbance, Event, Fault, ProgramState, Refusal, Session, Step, read,
    session::{Answer, Complaint, Pipeline},
    transport::Medium,
};
use crate::terminal::{Address, Quirk, RECORD_BYTES, error};
use fingerprint::Additions;
use guard::{FLAG, FLAG_CELL, Guard};
use refusals::locate;
use std::time::Duration;
use unit::Unit;

/// The bit of TR+6 that sends errors to the host.
pub(super) const TO_HOST: u8 = 2;
/// The cells with the last error, of which the first names its process (4.47).
const LAST_ERROR: &str = "TR+9,18";
/// How long a program gets to answer the last `J` record.
const ANSWER_TIME: Duration = Duration::from_millis(300);

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Verify<'a> {
    /// The terminal has reported no error.
    #[default]
    Errors,
    /// Also, two loads leave the same bytes in DL.
    SecondLoad,
    /// Also, DL has this fingerprint.
    Fingerprint(&'a str),
}

#[derive(Clone, Copy, Default)]
pub struct Loading<'a> {
    pub verify: Verify<'a>,
    /// DL gets the program's records and nothing else, so a reset could start half of it.
    pub is_unguarded: bool,
}

impl Loading<'_> {
    /// The built-in terminal cannot outlive its host, and so needs none.
    fn wants_guard(self, session: &Session) -> bool {
        !self.is_unguarded && session.transport.medium() != Medium::Simulated
    }

    /// Refuses what the guard cannot protect. This changes nothing.
    pub(super) fn check(self, plan: &Plan, session: &mut Session) -> Result<(), Fault> {
        if !self.wants_guard(session) {
            return Ok(());
        }
        if plan.lacks_guard() {
            let warning = "this program leaves no room for a guard, so a power cut during the load could start part of it";
            session.tell(Event::Warning(warning.into()));
        }
        let defeats_guard = [Quirk::P0ReadOnly, Quirk::FirstLabelCounts]
            .iter()
            .any(|&quirk| session.link.quirks.has(quirk));
        if defeats_guard && plan.guard.is_some() {
            return Err(Refusal::NoGuardPossible.into());
        }
        let needs_program = plan
            .units()
            .any(|unit| matches!(unit.address(), Some(Address::Download | Address::Data)));
        if needs_program && !plan.is_whole && session.has_unfinished_load()? {
            return Err(Refusal::UnfinishedLoad.into());
        }
        Ok(())
    }
}

/// What a job adds to a load. After a fault of the line, each is called again.
pub trait Hooks {
    /// TF has been cleared for the last time. The file's own records after its reset win over this.
    fn after_reset(&mut self, _session: &mut Session) -> Result<(), Fault> {
        Ok(())
    }

    /// The program is loaded and verified, and its label 0 is still held by the guard.
    fn before_start(&mut self, _session: &mut Session) -> Result<(), Fault> {
        Ok(())
    }
}

struct Loader<'s, 'a> {
    session: &'s mut Session<'a>,
    plan: &'s Plan,
    hooks: &'s mut dyn Hooks,
    guard: Option<Guard>,
    /// What a fingerprint leaves out, if one is wanted.
    additions: Option<Additions>,
    /// The old program and the labels of its events are gone.
    has_replaced: bool,
    /// What P0 gets back when the guard is lifted.
    key_switch: Option<u8>,
    /// The cells of the last error, as they were when errors were last routed to us.
    last_error: Option<Vec<u8>>,
    has_released: bool,
    /// The bytes of the plan that the terminal has confirmed.
    done: usize,
}

/// Returns the fingerprint of DL, if it was read.
pub(super) fn load_and_start(
    plan: &Plan,
    session: &mut Session,
    loading: Loading,
    hooks: &mut dyn Hooks,
) -> Result<Option<String>, Fault> {
    loading.check(plan, session)?;
    session.overheard.clear();
    let guard = if loading.wants_guard(session) {
        plan.guard
    } else {
        None
    };
    let mut loader = Loader {
        session,
        plan,
        hooks,
        guard,
        additions: if loading.verify == Verify::Errors {
            None
        } else {
            Some(Additions::default())
        },
        has_replaced: false,
        key_switch: None,
        last_error: None,
        has_released: false,
        done: 0,
    };
    let expected = match loading.verify {
        Verify::Errors => None,
        Verify::Fingerprint(known) => Some(known.to_ascii_lowercase()),
        Verify::SecondLoad => loader.trial_load()?,
    };
    loader.load()?;
    if let (Some(found), Some(expected)) = (loader.fingerprint()?, expected.clone())
        && found != expected
    {
        return Err(match loading.verify {
            Verify::SecondLoad => Disturbance::LoadsDiffer { found, expected }.into(),
            _ => Disturbance::WrongFingerprint { found, expected }.into(),
        });
    }
    loader.start()?;
    loader.send_after_start()?;
    Ok(expected)
}

fn set_routing(routing: u8) -> String {
    format!("K,\"{routing:02X}\",TR+6:")
}

impl Session<'_> {
    /// The statements that undo what a load has changed for its own ends.
    fn load_ending(&mut self) -> Result<String, Fault> {
        self.restart_mark = None;
        Ok(set_routing(self.routing) + &self.scratch()?.clear_mark())
    }

    /// After a load that has failed, and that has not replaced the program.
    pub(super) fn restore_routing(&mut self) -> Result<(), Fault> {
        let statements = self.load_ending()?;
        self.ask(&statements)?;
        Ok(())
    }
}

impl Loader<'_, '_> {
    /// Sends only what shapes DL, and returns the fingerprint of that.
    fn trial_load(&mut self) -> Result<Option<String>, Fault> {
        let shapes_code =
            |unit: &&Unit| unit.moves_load_pointer || unit.address() == Some(Address::Download);
        let units: Vec<&Unit> = self.plan.load.iter().filter(shapes_code).collect();
        self.send_all(&units)?;
        let fingerprint = self.fingerprint()?;
        self.has_replaced = false;
        self.done = 0;
        Ok(fingerprint)
    }

    fn load(&mut self) -> Result<(), Fault> {
        let units: Vec<&Unit> = self.plan.load.iter().collect();
        let cleared_by = units
            .iter()
            .rposition(|unit| unit.clears_fields)
            .map_or(0, |last| last + 1);
        let (clearing, rest) = units.split_at(cleared_by);
        if !clearing.is_empty() {
            self.send_all(clearing)?;
            self.hooks.after_reset(self.session)?;
        }
        self.send_all(rest)?;
        self.check_last_error()
    }

    fn fingerprint(&mut self) -> Result<Option<String>, Fault> {
        match &self.additions {
            Some(additions) => self.session.fingerprint(additions).map(Some),
            None => Ok(None),
        }
    }

    fn route_errors(&mut self) -> Result<(), Fault> {
        self.session.begin(Step::RoutingErrors);
        let wanted = self.session.routing | TO_HOST;
        let mut answer = self
            .session
            .watch_for_restart(&(set_routing(wanted) + &read::text(LAST_ERROR)))?;
        if answer.routing != wanted {
            return Err(Disturbance::ErrorsNotRouted.into());
        }
        self.last_error = Some(answer.replies.pop().ok_or_else(read::unreadable)?);
        Ok(())
    }

    /// The line may have lost the report of an error.
    fn check_last_error(&mut self) -> Result<(), Fault> {
        let Some(before) = &self.last_error else {
            return self.route_errors();
        };
        let [now] = self.session.query(&[read::text(LAST_ERROR)])?;
        if now != *before && now.first() == Some(&error::Process::MONIN.letter()) {
            return Err(Disturbance::ReportLost.into());
        }
        Ok(())
    }

    fn send_all(&mut self, units: &[&Unit]) -> Result<(), Fault> {
        // `D` records are compiled at once, and so would overtake `I` records that still wait.
        let go_together =
            |a: &&Unit, b: &&Unit| a.address() == b.address() && !a.goes_alone() && !b.goes_alone();
        for run in units.chunk_by(go_together) {
            let first = run[0];
            if self.plan.is_whole && first.wipes_program {
                self.replace_program(first)?;
                continue;
            }
            if self.last_error.is_none() {
                self.route_errors()?;
            }
            if first.jump.is_some() && self.has_replaced {
                self.start_early()?;
            }
            self.session.begin(if first.is_reset {
                Step::Resetting
            } else {
                Step::Loading
            });
            for unit in run {
                self.note_state(unit);
            }
            if first.clears_fields {
                self.send_clearing(first, "")?;
            } else {
                self.send_routed(run)?;
            }
        }
        Ok(())
    }

    /// Sends a unit that wipes DL. The first such unit also gets rid of all that the old program has left.
    fn replace_program(&mut self, unit: &Unit) -> Result<(), Fault> {
        let is_first = !self.has_replaced;
        if is_first {
            self.remove_old_program()?;
        }
        self.session.begin(Step::Resetting);
        self.has_released = false;
        if is_first && unit.is_reset {
            self.advance(unit.bytes());
        } else {
            self.session.state.program = ProgramState::Emptied;
            let stub = self
                .guard
                .map_or(String::new(), |guard| Session::stub_statement(Some(guard)));
            self.send_clearing(unit, &stub)?;
            if self.guard.is_some() {
                self.session.confirm_stub(self.guard)?;
                self.session
                    .ask(&format!("K,\"{FLAG:02X}\",{FLAG_CELL}:"))?;
            }
        }
        if let (Some(guard), Some(additions)) = (self.guard, &mut self.additions) {
            *additions = self.session.learn_additions(guard)?;
        }
        Ok(())
    }

    fn remove_old_program(&mut self) -> Result<(), Fault> {
        self.session.begin(Step::Resetting);
        self.session.routing = match self.guard {
            Some(guard) => self.session.park_with(Some(guard))?,
            None => self.session.reset("IR,S:\r".into())?,
        };
        if self.key_switch.is_none() {
            // An unfinished load has left its flag, in the place of a key that is not turned.
            let found = self.session.read([(FLAG_CELL, 0..1)])?[0];
            self.key_switch = Some(if found == FLAG { b'0' } else { found });
        }
        self.route_errors()?;
        self.session.begin(Step::Resetting);
        match self.guard {
            Some(guard) => self.session.raise_guard(guard)?,
            None => self.session.disarm_inputs()?,
        }
        self.has_replaced = true;
        Ok(())
    }

    /// Sends a unit of the file that clears the fields or DL, with `statements` of ours at its end.
    fn send_clearing(&mut self, unit: &Unit, statements: &str) -> Result<(), Fault> {
        let mut parcel = unit.parcel(false);
        if let Some(last) = parcel.records.pop() {
            let text = [&last[1..last.len() - 1], statements.as_bytes()].concat();
            parcel.records.extend(
                text.chunks(RECORD_BYTES)
                    .map(|part| [b"I", part, b"\r"].concat()),
            );
        }
        let answer = if unit.clears_fields {
            self.session.clear_fields(&parcel)?
        } else {
            for record in &parcel.records {
                self.session.send_as(record, parcel.is_secret)?;
            }
            self.session.ask("")?
        };
        let routing = answer.routing;
        self.check(&[unit], answer)?;
        if unit.clears_fields || unit.sets_routing {
            self.session.routing = routing;
        }
        self.advance(unit.bytes());
        self.route_errors()
    }

    /// Sends units while errors come to us. Each answer shows TR+6, and so what the file has set.
    fn send_routed(&mut self, run: &[&Unit]) -> Result<(), Fault> {
        let routing = self.send_run(run)?;
        let is_ours = routing == self.session.routing | TO_HOST;
        if is_ours && !run[0].sets_routing {
            return Ok(());
        }
        if run[0].address() == Some(Address::Download) {
            return Err(Disturbance::ErrorsNotRouted.into());
        }
        self.session.routing = routing;
        self.route_errors()
    }

    /// Sends units of one address, and checks what the terminal says of them. Returns TR+6.
    fn send_run(&mut self, run: &[&Unit]) -> Result<u8, Fault> {
        let parcels: Vec<_> = run
            .iter()
            .map(|unit| unit.parcel(self.guard.is_some()))
            .collect();
        let mut pipeline = Pipeline::new(&parcels);
        let mut routing = self.session.routing;
        while let Some((window, answer)) = pipeline.next_answer(self.session) {
            let window = &run[window];
            let answer = match answer {
                Ok(answer) => answer,
                Err(error) => {
                    let complaints = self.session.take_complaints();
                    return Err(
                        Fault::from(error).at(locate(window, &self.as_in_source(complaints)))
                    );
                }
            };
            routing = answer.routing;
            self.check(window, answer)?;
            self.advance(window.iter().map(|unit| unit.bytes()).sum());
        }
        if run[0].address() == Some(Address::Data)
            && self.session.transport.medium() != Medium::Simulated
        {
            self.session.linger(ANSWER_TIME)?;
            let late = self.session.ask("")?.records;
            self.session.overheard.extend(late);
        }
        Ok(routing)
    }

    fn advance(&mut self, bytes: usize) {
        self.done += bytes;
        self.session.tell(Event::Progress {
            done: self.done,
            total: self.plan.bytes(),
        });
    }

    /// Before a unit is sent: the state that it may leave, and whether the load could be done again.
    fn note_state(&mut self, unit: &Unit) {
        let state = &mut self.session.state.program;
        if !self.plan.is_whole {
            *state = ProgramState::SomeRecords;
        } else if unit.has_label_zero && self.guard.is_none() {
            *state = ProgramState::Half;
        }
        // A new reset undoes what statements have done, but not what other records have, nor
        // anything without a reset.
        let can_be_undone = match unit.address() {
            Some(Address::Download | Address::Eeprom) => true,
            Some(Address::Immediate) => self.plan.is_whole || unit.moves_load_pointer,
            _ => false,
        };
        self.session.is_committed |= !can_be_undone;
    }

    /// Returns the statement that lifts the guard.
    fn release(&mut self) -> Result<String, Fault> {
        if std::mem::replace(&mut self.has_released, true) {
            return Ok(String::new());
        }
        self.hooks.before_start(self.session)?;
        Ok(match self.key_switch {
            Some(value) => format!("K,\"{value:02X}\",{FLAG_CELL}:"),
            None => String::new(),
        })
    }

    /// The file jumps into its program, and loads more afterwards.
    fn start_early(&mut self) -> Result<(), Fault> {
        self.check_last_error()?;
        let release = self.release()?;
        self.session.state.program = ProgramState::SomeRecords;
        self.session.ask(&release)?;
        Ok(())
    }

    /// The probe goes into the same record as the start, straight before it. A program that never
    /// stops could not answer a later one, and an answer to a record of its own would not prove
    /// that the start arrived.
    fn start(&mut self) -> Result<(), Fault> {
        let release = self.release()?;
        let start = self.plan.start.as_ref();
        self.session.begin(if start.is_some() {
            Step::Starting
        } else {
            Step::Finishing
        });
        let ending = self.session.load_ending()?;
        if start.is_some() {
            self.session.state.program = ProgramState::Loaded;
        }
        let (probe, token) = self.session.probe();
        let mut text = (ending + &release + &probe).into_bytes();
        let own = start
            .iter()
            .flat_map(|unit| &unit.records)
            .flat_map(|record| &record.text);
        text.extend(own.skip_while(|&&byte| byte == b' '));
        let is_secret = start.is_some_and(|unit| unit.is_secret);
        for part in text.chunks(RECORD_BYTES) {
            self.session
                .send_as(&[b"I", part, b"\r"].concat(), is_secret)?;
        }
        let answer = self.session.answer(token)?;
        let Some(start) = start else { return Ok(()) };
        self.check(&[start], answer)?;
        self.session.state.program = ProgramState::Started;
        self.session.is_committed = true;
        self.advance(start.bytes());
        Ok(())
    }

    fn send_after_start(&mut self) -> Result<(), Fault> {
        let units: Vec<&Unit> = self.plan.after.iter().collect();
        for run in units.chunk_by(|a, b| a.address() == b.address()) {
            self.session.begin(Step::SendingAfterStart);
            self.send_run(run)?;
        }
        Ok(())
    }

    /// The terminal counts the statements after label 0 from the guard's label.
    fn as_in_source(&self, mut complaints: Vec<Complaint>) -> Vec<Complaint> {
        for complaint in &mut complaints {
            if let (Complaint::Error(line), Some(guard)) = (complaint, self.guard)
                && line.position.label == guard.labels.start
            {
                line.position.label = 0;
            }
        }
        complaints
    }

    fn check(&mut self, window: &[&Unit], answer: Answer) -> Result<(), Fault> {
        let found = locate(window, &self.as_in_source(answer.complaints));
        if found.is_empty() {
            if !window.iter().all(|unit| unit.loads_code()) {
                self.session.overheard.extend(answer.records);
            }
            return Ok(());
        }
        // The build has checked the syntax, so such an error comes from the line.
        let is_garbled = found
            .iter()
            .any(|found| found.terminal_error.is_some_and(error::is_of_form));
        let fault: Fault = if is_garbled {
            Disturbance::RecordGarbled.into()
        } else {
            Refusal::Statement.into()
        };
        Err(fault.at(found))
    }
}
