//! Removes the old program, so that nothing of it reaches into the new one.

use super::guard::{FLAG, FLAG_CELL, Guard, SIGNATURE};
use crate::{
    compile::emit::stream::clearing_records,
    host::{
        Cause, Disturbance, Fault, LinkError, ProgramState, Session,
        read::{self, text, unreadable},
        session::{Answer, Parcel},
    },
    terminal::{Field, STATIONS, error},
};
use std::time::Duration;

/// More than any code for the stub can take.
const STUB_BYTES: usize = 48;
/// How far into DL a guard is looked for.
const HEAD_BYTES: usize = 108;
/// How long a probe after a reset may take before a second one follows it.
const SECOND_PROBE_TIME: Duration = Duration::from_secs(1);
/// The labels of events that `R,S` spares, beside those in Ex (5.27), and the error routine's.
const DISARM: &str = "K,'0000',P1+1:K,'0000',P3+1:K,'0000',TR+27:";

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

impl Session<'_> {
    /// Sends `I` records that clear the fields, and sees by the mark that they have.
    pub(super) fn clear_fields(&mut self, parcel: &Parcel) -> Result<Answer, Fault> {
        self.watch_for_restart("")?;
        for record in &parcel.records {
            self.send_as(record, parcel.is_secret)?;
        }
        // The reset may empty `$3`, and the first probe with it.
        let mut tokens = vec![self.send_with_probe(b"", false)?];
        let mut answer = self.answer_within(&tokens, SECOND_PROBE_TIME + self.line_time(512))?;
        if answer.is_none() {
            if !self.could_send_into_prompt() {
                tokens.push(self.send_with_probe(b"", false)?);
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

    /// Makes sure that DL holds the stub and nothing else.
    pub(super) fn confirm_stub(&mut self, guard: Option<Guard>) -> Result<(), Fault> {
        let mut used = self.program_bytes()?;
        if used == 0 {
            self.send(format!("{}\r", stub(guard)).as_bytes())?;
            used = self.program_bytes()?;
        }
        // The jump that checks it must not start what a lost reset has left.
        if used > STUB_BYTES || !self.jump_to_label_zero()? {
            return Err(unreadable());
        }
        self.state.program = ProgramState::Parked;
        Ok(())
    }

    /// Leaves a program that does nothing. A reset then neither starts half a program, nor is a
    /// cold start. Returns TR+6.
    pub(super) fn park_with(&mut self, guard: Option<Guard>) -> Result<u8, Fault> {
        let reset = format!("IR,S:{}\r", Self::stub_statement(guard));
        let routing = self.reset(reset)?;
        self.confirm_stub(guard)?;
        Ok(routing)
    }

    pub(in crate::host) fn park(&mut self) -> Result<(), Fault> {
        self.park_with(None).map(drop)
    }

    /// Sends a record that begins with `R,S:`, and clears the labels of the status events. Returns TR+6.
    pub(super) fn reset(&mut self, record: String) -> Result<u8, Fault> {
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
        self.clear_fields(&Parcel {
            records: vec![record.into()],
            ..Parcel::default()
        })?;
        self.state.program = ProgramState::Emptied;
        Ok(self.watch_for_restart(DISARM)?.routing)
    }

    /// Clears the label of each digital input, a statement for each.
    pub(super) fn disarm_inputs(&mut self) -> Result<(), Fault> {
        self.query::<0>(&clearing_records()).map(drop)
    }

    /// Sets the guard's flag, and clears the label of each digital input in a loop, which takes a
    /// tenth of the bytes. The same code shows that this terminal does what the guard relies on.
    pub(super) fn raise_guard(&mut self, guard: Guard) -> Result<(), Fault> {
        let [first, local, remote] = spare_labels(guard);
        let last_local = Field::Input.indices(0).end - 1;
        let last_remote = Field::Input.indices(1).end - 1;
        let code = [
            // Of two equal labels, the later must count.
            format!("D#{first}:#{local}:S:"),
            format!("#{local}:K,'00',E(P11)+2:I,P11,0-{last_local}:P,P11,>'00',@{local}:"),
            format!("#{remote}:K,'00',E[(P12)+1](P4)+2:I,P4,0-{last_remote}:P,P4,>'0',@{remote}:"),
            format!("I,P12,0-{}:P,P12,>'00',@{remote}:", STATIONS - 1),
            format!("P,{FLAG_CELL},<>\"{FLAG:02X}\",@{first}:K,'1',P5:S:\r"),
        ];
        self.send(code.concat().as_bytes())?;
        let complaints = self
            .ask(&format!("K,\"{FLAG:02X}\",{FLAG_CELL}:"))?
            .complaints;
        if complaints
            .iter()
            .any(|complaint| complaint.is_from_loading())
        {
            return Err(unreadable());
        }
        self.send(format!("I@{local}:\r").as_bytes())?;
        let [has_run] = self.query(&[format!("{}K,'0',P5:R,D,{first}:", text("P5"))])?;
        if has_run != b"1" {
            return Err(Disturbance::GuardNotTaken.into());
        }
        Ok(())
    }

    /// Jumps to label 0, which is what a warm start does. Returns whether it is there.
    pub(in crate::host) fn jump_to_label_zero(&mut self) -> Result<bool, Fault> {
        self.send(b"IK,'000',TR+10:@0:\r")?;
        let [last_error] = self.agreed(|session| session.query(&[text("TR+10,3")]))?;
        Ok(read::number(&last_error)? != usize::from(error::UNDEFINED_LABEL))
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
