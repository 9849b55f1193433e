//! Carries out a plan, and starts the program only when the terminal has taken all of it.

use super::{
    Event, Failure, Fault, Plan, ProgramLeft, Session,
    flash::{Order, flash},
    plan::Unit,
    read,
    refusals::locate,
    session::Answer,
    table_copy::TableCopy,
};
use crate::{
    compile::program::Program,
    terminal::{Address, RECORD_BYTES, error},
};
use sha2::{Digest, Sha256};

/// The bit of TR+6 that sends errors to the host.
pub(super) const TO_HOST: u8 = 2;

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

/// Loads a program as it is, with no look at the terminal first.
pub fn load(program: &Program, plan: &Plan, session: &mut Session) -> Result<(), Failure> {
    flash(
        session,
        Order {
            program: Some((program, plan)),
            ..Order::default()
        },
        "",
        None,
    )
    .map(drop)
}

struct Loader<'s, 'a> {
    session: &'s mut Session<'a>,
    plan: &'s Plan,
    /// The bytes of the plan that the terminal has confirmed.
    done: usize,
}

/// Returns the fingerprint of DL, if it was read.
pub(super) fn load_and_start(
    plan: &Plan,
    session: &mut Session,
    verify: Verify,
    table: Option<&TableCopy>,
) -> Result<Option<String>, Fault> {
    let mut loader = Loader {
        session,
        plan,
        done: 0,
    };
    let all: Vec<&Unit> = plan.load.iter().collect();
    let mut expected = None;
    loader.route_errors()?;
    match verify {
        Verify::Errors => {}
        Verify::Fingerprint(known) => expected = Some(known.to_ascii_lowercase()),
        Verify::SecondLoad => {
            // Only what shapes DL is sent twice.
            let shapes =
                |unit: &&Unit| unit.moves_load_pointer || unit.address() == Some(Address::Download);
            loader.send_all(
                &all.iter().copied().filter(shapes).collect::<Vec<_>>(),
                true,
            )?;
            (expected, loader.done) = (Some(loader.fingerprint()?), 0);
            loader.route_errors()?;
        }
    }
    // The file's own records after its reset win over the old TF.
    let (clearing, rest) = all.split_at(
        all.iter()
            .rposition(|unit| unit.clears_routing)
            .map_or(0, |last| last + 1),
    );
    loader.send_all(clearing, true)?;
    if let Some(table) = table {
        table.restore(loader.session)?;
        loader.route_errors()?;
    }
    loader.send_all(rest, true)?;
    loader.check_last_error()?;
    if let Some(expected) = &expected {
        let found = loader.fingerprint()?;
        if found != *expected {
            let other = if verify == Verify::SecondLoad {
                "the load before gave"
            } else {
                "it should be"
            };
            return Err(Fault::garbled(format!(
                "the fingerprint of DL is {found}, but {other} {expected}"
            )));
        }
    }
    loader.start()?;
    loader.send_all(&plan.after.iter().collect::<Vec<_>>(), false)?;
    Ok(expected)
}

fn set_routing(routing: u8) -> String {
    format!("K,\"{routing:02X}\",TR+6:")
}

impl Session<'_> {
    pub(super) fn restore_routing(&mut self) -> Result<(), Fault> {
        Ok(self.ask(&set_routing(self.routing)).map(drop)?)
    }
}

impl Loader<'_, '_> {
    /// It also clears TR+9, which reading uses.
    fn route_errors(&mut self) -> Result<(), Fault> {
        self.session.begin("routing its errors to the host");
        let wanted = self.session.routing | TO_HOST;
        let is_routed = self
            .session
            .ask(&(set_routing(wanted) + "K,'0',TR+9:"))?
            .routing
            == wanted;
        is_routed.then_some(()).ok_or(Fault::garbled(
            "the terminal does not send its errors to the host",
        ))
    }

    /// The line may have lost the report of an error. TR+9 names the process that raised the last one.
    fn check_last_error(&mut self) -> Result<(), Fault> {
        let [process] = self.session.query(&[read::text("TR+9,1")])?;
        let is_clean = process != [error::Process::MONIN.letter()];
        is_clean.then_some(()).ok_or(Fault::garbled(
            "the terminal has refused a statement, and its report was lost",
        ))
    }

    /// A hash of the loaded part of DL. Its code is the terminal's secret, but the same program gives the same bytes.
    fn fingerprint(&mut self) -> Result<String, Fault> {
        self.session.begin("reading the program back");
        let used = self.session.program_bytes()?;
        let code = self.session.read([("DL", 0..used)])?;
        Ok(crate::base::hex::hex(&Sha256::digest(code)[..16]).to_ascii_lowercase())
    }

    /// Sends units in windows, and has each window confirmed before the next.
    fn send_all(&mut self, mut units: &[&Unit], is_routed: bool) -> Result<(), Fault> {
        while let [first, rest @ ..] = units {
            // `D` records are compiled at once, and so would overtake `I` records that still wait.
            let is_alone = |unit: &Unit| unit.clears_routing || unit.sets_routing;
            let (mut bytes, most) = (first.bytes(), self.session.window());
            let fits = |unit: &&&Unit| {
                bytes += unit.bytes();
                unit.address() == first.address()
                    && !is_alone(unit)
                    && !is_alone(first)
                    && bytes <= most
            };
            let window;
            (window, units) = units.split_at(1 + rest.iter().take_while(fits).count());
            if is_routed {
                self.session.begin(if first.is_reset {
                    "resetting it"
                } else {
                    "loading"
                });
                window.iter().for_each(|unit| self.note_state(unit));
            }
            let answer = self.send_window(window)?;
            if is_routed {
                self.keep_routing(first, &answer)?;
            }
            self.advance(window.iter().map(|unit| unit.bytes()).sum());
        }
        Ok(())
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
        let left = &mut self.session.left.program;
        *left = match *left {
            _ if !self.plan.is_whole => ProgramLeft::SomeRecords,
            _ if unit.has_label_zero => ProgramLeft::Half,
            // If this reset is lost, what an earlier attempt has loaded is still there.
            ProgramLeft::Half | ProgramLeft::Loaded => ProgramLeft::Half,
            _ if unit.moves_load_pointer => ProgramLeft::Emptied,
            same => same,
        };
        // A new reset undoes what statements have done, but not what other records have, nor anything without a reset.
        let is_undone = match unit.address() {
            Some(Address::Download | Address::Eeprom) => true,
            Some(Address::Immediate) => self.plan.is_whole || unit.moves_load_pointer,
            _ => false,
        };
        self.session.is_committed |= !is_undone;
    }

    fn send_window(&mut self, window: &[&Unit]) -> Result<Answer, Fault> {
        let mut records = window
            .iter()
            .flat_map(|unit| unit.records.iter().map(|record| (record, unit.is_secret)));
        let sent = records
            .try_for_each(|(record, is_secret)| self.session.send_as(&record.bytes(), is_secret));
        let answer = (sent.and_then(|()| self.session.ask(""))).map_err(|error| {
            Fault::from(error).at(locate(window, &self.session.take_complaints()))
        })?;
        check(window, answer)
    }

    /// Each answer shows TR+6. That tells whether a reset has happened, and what the file's own records have set.
    fn keep_routing(&mut self, unit: &Unit, answer: &Answer) -> Result<(), Fault> {
        let is_ours = answer.routing == self.session.routing | TO_HOST;
        if unit.clears_routing && !unit.sets_routing && is_ours {
            return Err(Fault::garbled("the reset did not take place"));
        }
        if is_ours && !unit.sets_routing {
            return Ok(());
        }
        if unit.address() != Some(Address::Immediate) {
            return Err(Fault::garbled(
                "the terminal was reset meanwhile, so its errors went unseen",
            ));
        }
        self.session.routing = answer.routing;
        self.route_errors()
    }

    /// The probe goes into the same record as the start, straight before it. A program that never stops could not
    /// answer a later one, and an answer to a record of its own would not prove that the start arrived.
    fn start(&mut self) -> Result<(), Fault> {
        let (session, start) = (&mut *self.session, self.plan.start.as_ref());
        session.begin(if start.is_some() {
            "starting the program"
        } else {
            "finishing"
        });
        if start.is_some() {
            session.left.program = ProgramLeft::Loaded;
        }
        let (probe, token) = session.probe();
        let mut text = (set_routing(session.routing) + &probe).into_bytes();
        let own = start
            .iter()
            .flat_map(|unit| &unit.records)
            .flat_map(|record| &record.text);
        text.extend(own.skip_while(|&&byte| byte == b' '));
        for part in text.chunks(RECORD_BYTES) {
            session.send_as(
                &[b"I", part, b"\r"].concat(),
                start.is_some_and(|unit| unit.is_secret),
            )?;
        }
        let answer = session.answer(&[token], 1.0)?;
        let Some(start) = start else { return Ok(()) };
        check(&[start], answer)?;
        session.begin("sending the records after the start");
        (session.left.program, session.is_committed) = (ProgramLeft::Started, true);
        self.advance(start.bytes());
        Ok(())
    }
}

fn check(window: &[&Unit], answer: Answer) -> Result<Answer, Fault> {
    let found = locate(window, &answer.complaints);
    if found.is_empty() {
        return Ok(answer);
    }
    // The build has checked the syntax, so such an error comes from the line.
    let is_garbled = found
        .iter()
        .any(|found| found.terminal_error.is_some_and(error::is_of_form));
    let fault = if is_garbled {
        Fault::garbled
    } else {
        Fault::refusal
    };
    Err(fault("the terminal refused part of it").at(found))
}
