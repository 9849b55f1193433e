//! Removes the old program, so that nothing of it reaches into the new one.

use super::{
    LAST_ERROR, TO_HOST,
    guard::{FLAG, FLAG_CELL, Guard, SIGNATURE},
};
use crate::{
    base::hex::unhex,
    compile::emit::stream::{CLEAR_STATUS_LABELS, clearing_records},
    host::{
        Cause, Disturbance, Fault, LinkError, ProgramState, Session,
        read::{self, DIGITS, PROGRAM_BYTES, text, unreadable},
        session::{Answer, Complaint, Parcel, Token},
    },
    terminal::{Field, STATIONS, error},
};
use std::time::Duration;

/// More than any code for the stub can take.
pub const STUB_BYTES: usize = 48;
/// How far into DL a guard is looked for.
const HEAD_BYTES: usize = 108;
/// How long a probe after a reset may take before a second one follows it.
const SECOND_PROBE_TIME: Duration = Duration::from_secs(1);
/// Some terminal's `R,S` may spare the label of the error routine too.
const CLEAR_ERROR_LABEL: &str = "K,'0000',TR+27:";
/// Jumps to label 0. If that is missing, the number of the last error says so afterwards.
const JUMP_TO_LABEL_ZERO: &str = "IK,'000',TR+10:@0:";
const ERROR_NUMBER: &str = "TR+10,3";

/// What a terminal says straight after its reset.
pub struct AfterReset {
    /// TR+6, before errors were routed to us.
    pub routing: u8,
    /// The cell of the guard's flag.
    pub key_switch: u8,
    pub program_bytes: usize,
}

/// A label 0 that does nothing, and the label at which a guard stops.
fn stub(guard: Option<Guard>) -> String {
    match guard {
        Some(guard) => format!("D#0:#{}:S:", guard.labels.stop),
        None => "D#0:S:".into(),
    }
}

/// Three labels for code of our own, which is gone again before the program comes.
pub fn spare_labels(guard: Guard) -> [u32; 3] {
    let is_taken = |label| label == guard.labels.stop || label == guard.labels.start;
    let mut label = 0;
    [(); 3].map(|()| {
        label += 1;
        while is_taken(label) {
            label += 1;
        }
        label
    })
}

/// Code that starts at the second spare label, clears the label of each digital input, and sets P5
/// if the terminal does what the guard relies on. It ends even if the terminal refuses any of its
/// statements, since each loop goes on only while its counter is above 0.
fn trial_code(guard: Guard) -> String {
    let [first, local, remote] = spare_labels(guard);
    let last_local = Field::Input.indices(0).end - 1;
    let last_remote = Field::Input.indices(1).end - 1;
    [
        // Of two equal labels, the later must count.
        format!("D#{first}:#{local}:S:"),
        format!("#{local}:K,'00',E(P11)+2:I,P11,0-{last_local}:P,P11,>'00',@{local}:"),
        format!("#{remote}:K,'00',E[(P12)+1](P4)+2:I,P4,0-{last_remote}:P,P4,>'0',@{remote}:"),
        format!("I,P12,0-{}:P,P12,>'00',@{remote}:", STATIONS - 1),
        format!("P,{FLAG_CELL},<>\"{FLAG:02X}\",@{first}:K,'1',P5:S:"),
    ]
    .concat()
}

fn shows_label_zero(error_number: &[u8]) -> Result<bool, Fault> {
    Ok(read::number(error_number)? != usize::from(error::UNDEFINED_LABEL))
}

impl Session<'_> {
    fn send_probe_before(&mut self, statements: &str) -> Result<Token, LinkError> {
        let (probe, token) = self.probe();
        self.send(format!("I{probe}{statements}\r").as_bytes())?;
        Ok(token)
    }

    /// Sends `I` records that clear the fields, and sees by the mark that they have.
    ///
    /// The statements of `sequel` run after that proof, and may run twice.
    pub(super) fn clear_fields(&mut self, parcel: &Parcel, sequel: &str) -> Result<Answer, Fault> {
        let scratch = self.scratch()?;
        self.restart_mark = Some(scratch.mark());
        let mut marking = None;
        if self.goes_step_by_step() {
            self.ask(&scratch.set_mark())?;
        } else {
            marking = Some(self.send_with_probe(scratch.set_mark().as_bytes(), false)?);
        }
        for record in &parcel.records {
            self.send_as(record, parcel.is_secret)?;
        }
        let mut tokens = vec![self.send_probe_before(sequel)?];
        if let Some(token) = marking {
            self.answer(token)?;
        }
        // The reset may empty `$3`, and the first probe with it.
        let mut answer = self.answer_within(&tokens, SECOND_PROBE_TIME + self.line_time(512))?;
        if answer.is_none() {
            if !self.could_send_into_prompt() {
                tokens.push(self.send_probe_before(sequel)?);
            }
            answer = self.answer_within(&tokens, self.patience())?;
        }
        self.restart_mark = None;
        match answer {
            Some(answer) if answer.has_restarted => Ok(answer),
            Some(_) => Err(Disturbance::NoReset.into()),
            None => Err(LinkError::Silent(self.link.timeout).into()),
        }
    }

    /// The statement with which the terminal hands itself the stub. So it needs no more records
    /// from a host that may be dead by then.
    pub(super) fn stub_statement(guard: Option<Guard>) -> String {
        format!("WR,$1,'{}':", stub(guard))
    }

    /// Loads the stub if the terminal has not. `used` is how much of DL was loaded a moment ago.
    fn supply_stub(&mut self, guard: Option<Guard>, mut used: usize) -> Result<(), Fault> {
        // The terminal may still have been busy with its own record.
        if used == 0 {
            used = self.program_bytes()?;
        }
        if used == 0 {
            self.send(format!("{}\r", stub(guard)).as_bytes())?;
            used = self.program_bytes()?;
        }
        // The jump that checks it must not start what a lost reset has left.
        if used > STUB_BYTES {
            return Err(unreadable());
        }
        Ok(())
    }

    /// Makes sure that DL holds the stub and nothing else.
    pub(super) fn confirm_stub(&mut self, guard: Option<Guard>, used: usize) -> Result<(), Fault> {
        self.supply_stub(guard, used)?;
        if !self.jump_to_label_zero()? {
            return Err(unreadable());
        }
        self.state.program = ProgramState::Parked;
        Ok(())
    }

    /// Leaves a program that does nothing. A reset then neither starts half a program, nor is a
    /// cold start.
    pub(in crate::host) fn park(&mut self) -> Result<(), Fault> {
        let after = self.reset(&Self::stub_statement(None), 0)?;
        self.confirm_stub(None, after.program_bytes)
    }

    /// Resets for a load, with the stub if there is a guard. Errors come to us afterwards.
    pub(super) fn reset_for_load(&mut self, guard: Option<Guard>) -> Result<AfterReset, Fault> {
        match guard {
            Some(_) => self.reset(&Self::stub_statement(guard), TO_HOST),
            None => self.reset("", TO_HOST),
        }
    }

    /// Sends `R,S:` with `rest` in its record, clears the labels of the status events, and sets
    /// `routing_bits` in TR+6. All that takes one round trip.
    fn reset(&mut self, rest: &str, routing_bits: u8) -> Result<AfterReset, Fault> {
        // If this reset is lost, what an earlier attempt has loaded is still there.
        let may_hold_half = matches!(
            self.state.program,
            ProgramState::Half | ProgramState::Loaded
        );
        self.state.program = if may_hold_half {
            ProgramState::Half
        } else {
            ProgramState::Emptied
        };
        let scratch = self.scratch()?.after_reset();
        self.scratch = Some(scratch.clone());
        self.restart_mark = Some(scratch.mark());
        let (probe, token) = self.probe();
        let sequel = [
            format!("{CLEAR_STATUS_LABELS}{CLEAR_ERROR_LABEL}"),
            format!("OR,TR+6,\"{routing_bits:02X}\",TR+6:"),
            scratch.set_mark(),
            scratch.calculate(&[PROGRAM_BYTES]),
            format!("KW,0,{FLAG_CELL},{}:", scratch.cell(DIGITS)),
            text(&scratch.cells(DIGITS + 2)),
            scratch.restore(),
            probe,
        ];
        let reset = Parcel::of(&format!("IR,S:{rest}"));
        let routing = self.clear_fields(&reset, &sequel.concat())?.routing;
        self.state.program = ProgramState::Emptied;
        self.restart_mark = Some(scratch.mark());
        let answer = self.answer(token)?;
        if answer.routing != routing | routing_bits {
            return Err(Disturbance::ErrorsNotRouted.into());
        }
        let reply = answer.replies.concat();
        let (used, flag) = reply.split_at_checked(DIGITS).ok_or_else(unreadable)?;
        let Some(&[key_switch]) = unhex(flag).as_deref() else {
            return Err(unreadable());
        };
        Ok(AfterReset {
            routing,
            key_switch,
            program_bytes: read::number(used)?,
        })
    }

    /// Clears the label of each digital input, a statement for each.
    pub(super) fn disarm_inputs(&mut self) -> Result<(), Fault> {
        self.query::<0>(&clearing_records()).map(drop)
    }

    /// Confirms the stub, sets the guard's flag, and runs the [`trial_code`], whose loops take a
    /// tenth of the bytes of [`Self::disarm_inputs`]. Returns the cells of the last error.
    pub(super) fn raise_guard(&mut self, guard: Guard, used: usize) -> Result<Vec<u8>, Fault> {
        self.supply_stub(Some(guard), used)?;
        let [first, local, _] = spare_labels(guard);
        let errors = text(&format!("{ERROR_NUMBER}&{LAST_ERROR}"));
        let records = [
            JUMP_TO_LABEL_ZERO.into(),
            format!("I{errors}K,\"{FLAG:02X}\",{FLAG_CELL}:"),
            trial_code(guard),
            format!("I@{local}:"),
            format!("I{}K,'0',P5:R,D,{first}:", text("P5")),
        ];
        let answer = self.put_parcels(&records.map(|record| Parcel::of(&record)))?;
        let [errors, has_run] = &answer.replies[..] else {
            return Err(unreadable());
        };
        // The number comes twice, the second time after the letter of the process.
        let (number, last_error) = errors.split_at_checked(3).ok_or_else(unreadable)?;
        let is_garbled = last_error.get(1..4) != Some(number)
            || answer.complaints.iter().any(Complaint::is_from_loading);
        if is_garbled || !shows_label_zero(number)? {
            return Err(unreadable());
        }
        self.state.program = ProgramState::Parked;
        if has_run != b"1" {
            return Err(Disturbance::GuardNotTaken.into());
        }
        Ok(last_error.into())
    }

    /// Jumps to label 0, which is what a warm start does. Returns whether it is there.
    pub(in crate::host) fn jump_to_label_zero(&mut self) -> Result<bool, Fault> {
        self.send(format!("{JUMP_TO_LABEL_ZERO}\r").as_bytes())?;
        let [number] = self.agreed(|session| session.query(&[text(ERROR_NUMBER)]))?;
        shows_label_zero(&number)
    }

    /// Whether a guard stands near the start of DL, which shows a label 0 without running it.
    pub(in crate::host) fn shows_guard(&mut self, program_bytes: usize) -> Result<bool, Fault> {
        let head = self.read([("DL", 0..program_bytes.min(HEAD_BYTES))]);
        match head {
            Ok(head) => Ok(head.windows(SIGNATURE.len()).any(|part| part == SIGNATURE)),
            // A terminal may not let DL be read.
            Err(fault) if matches!(fault.cause, Cause::Disturbed(_)) => Ok(false),
            Err(fault) => Err(fault),
        }
    }

    /// Whether a load has begun on this terminal, and has not reached its start.
    pub fn has_unfinished_load(&mut self) -> Result<bool, Fault> {
        Ok(self.agreed(|session| session.read([(FLAG_CELL, 0..1)]))? == [FLAG])
    }
}
