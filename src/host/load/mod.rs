//! Carries out a plan, and starts the program only when the terminal has taken all of it.

mod fingerprint;
pub(super) mod fit;
mod guard;
pub(super) mod line_check;
mod objections;
mod park;
mod plan;
mod refusals;
mod send;
mod unit;

pub(super) use guard::{FLAG, FLAG_CELL};
pub use plan::{Plan, Unloadable};

use super::{
    Disturbance, Event, Fault, ProgramState, Refusal, Session, Step, session::Complaint,
    transport::Medium,
};
use crate::terminal::{Address, Quirk, RECORD_BYTES};
use fingerprint::{Additions, Kind};
use guard::Guard;
use unit::Unit;

/// The bit of TR+6 that sends errors to the host.
pub(super) const TO_HOST: u8 = 2;
/// The cells with the last error, of which the first names its process (4.47).
const LAST_ERROR: &str = "TR+9,18";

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
            let warning = "this program leaves no room for the guard at label 0, so a power cut during the \
                 load could start part of it";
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

    /// The last record, which lifts the guard and starts the program, is on its way. What is sent
    /// now needs no round trip of its own. Not every load gives this chance.
    fn behind_start(&mut self, _session: &mut Session) -> Result<(), Fault> {
        Ok(())
    }
}

struct Loader<'s, 'a> {
    session: &'s mut Session<'a>,
    plan: &'s Plan,
    hooks: &'s mut dyn Hooks,
    guard: Option<Guard>,
    /// The kind of fingerprint, if one is wanted.
    kind: Option<Kind>,
    /// What a fingerprint leaves out.
    additions: Additions,
    /// The old program and the labels of its events are gone.
    has_replaced: bool,
    /// What P0 gets back when the guard is lifted.
    key_switch: Option<u8>,
    /// The cells of the last error, as they were when errors were last routed to us.
    last_error: Option<Vec<u8>>,
    /// The same cells, if the last records were `D` records and their answer has brought them.
    error_after_code: Option<Vec<u8>>,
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
        kind: match loading.verify {
            Verify::Errors => None,
            Verify::SecondLoad => Some(Kind::best_for(plan)),
            Verify::Fingerprint(known) => Some(Kind::of(known)),
        },
        additions: Additions::default(),
        has_replaced: false,
        key_switch: None,
        last_error: None,
        error_after_code: None,
        has_released: false,
        done: 0,
    };
    let expected = match loading.verify {
        Verify::Errors => None,
        Verify::Fingerprint(known) => Some(known.to_ascii_lowercase()),
        Verify::SecondLoad => loader.trial_load()?,
    };
    loader.load()?;
    let known = match loading.verify {
        Verify::Fingerprint(_) => expected.as_deref(),
        _ => None,
    };
    if let (Some(found), Some(expected)) = (loader.fingerprint(known)?, expected.clone())
        && found != expected
    {
        return Err(match loading.verify {
            Verify::SecondLoad => Disturbance::LoadsDiffer { found, expected }.into(),
            _ if plan.is_whole => Disturbance::WrongFingerprint { found, expected }.into(),
            _ => Disturbance::WrongOverlayFingerprint { found, expected }.into(),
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
        let fingerprint = self.fingerprint(None)?;
        self.additions.is_known = true;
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

    fn fingerprint(&mut self, known: Option<&str>) -> Result<Option<String>, Fault> {
        let Some(kind) = self.kind else {
            return Ok(None);
        };
        let found = (self.session).fingerprint(self.plan, kind, &self.additions, known)?;
        Ok(Some(found))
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
        let lifts_guard = self.guard.is_some() && !release.is_empty();
        if lifts_guard && self.plan.after.is_empty() && !self.session.goes_step_by_step() {
            self.hooks.behind_start(self.session)?;
        }
        let answer = self.session.answer(token)?;
        // `D` records behind the start may have overtaken it.
        if answer.complaints.contains(&Complaint::Full) {
            self.session.put_off(Complaint::Full);
        }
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
}
