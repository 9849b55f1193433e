//! Sends a plan's units, with the terminal's errors routed to us, and checks what it says of them.

use super::{
    LAST_ERROR, Loader, TO_HOST,
    fingerprint::Kind,
    guard::{FLAG, FLAG_CELL},
    refusals::locate,
    set_routing,
    unit::Unit,
};
use crate::{
    host::{
        Disturbance, Event, Fault, ProgramState, Refusal, Session, Step, read,
        session::{Answer, Complaint, Pipeline},
        transport::Medium,
    },
    terminal::{Address, RECORD_BYTES, error},
};
use std::time::Duration;

/// How long a program gets to answer the last `J` record.
const ANSWER_TIME: Duration = Duration::from_millis(300);

impl Loader<'_, '_> {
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
    pub(super) fn check_last_error(&mut self) -> Result<(), Fault> {
        let Some(before) = &self.last_error else {
            return self.route_errors();
        };
        let [now] = match self.error_after_code.take() {
            Some(known) => [known],
            None => self.session.query(&[read::text(LAST_ERROR)])?,
        };
        if now != *before && now.first() == Some(&error::Process::MONIN.letter()) {
            return Err(Disturbance::ReportLost.into());
        }
        Ok(())
    }

    pub(super) fn send_all(&mut self, units: &[&Unit]) -> Result<(), Fault> {
        // `D` records are compiled at once, and so would overtake `I` records that still wait.
        let locates_guards =
            self.guard.is_some() && self.kind == Some(Kind::Checksums) && !self.additions.is_known;
        let is_located = |unit: &Unit| locates_guards && unit.guarded_texts.is_some();
        let goes_alone = |unit: &Unit| unit.goes_alone() || is_located(unit);
        let go_together =
            |a: &&Unit, b: &&Unit| a.address() == b.address() && !goes_alone(a) && !goes_alone(b);
        for run in units.chunk_by(go_together) {
            let first = run[0];
            self.error_after_code = None;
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
            } else if is_located(first) {
                let start = self.session.program_bytes()?;
                self.send_routed(run)?;
                let end = self.session.program_bytes()?;
                self.additions.guarded_records.push(start..end);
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
                let used = self.session.program_bytes()?;
                self.session.confirm_stub(self.guard, used)?;
                self.session
                    .ask(&format!("K,\"{FLAG:02X}\",{FLAG_CELL}:"))?;
            }
        }
        if let (Some(guard), Some(_)) = (self.guard, self.kind) {
            self.additions.learn(self.session, guard)?;
        }
        Ok(())
    }

    fn remove_old_program(&mut self) -> Result<(), Fault> {
        self.session.begin(Step::Resetting);
        let after = self.session.reset_for_load(self.guard)?;
        self.session.routing = after.routing;
        // An unfinished load has left its flag, in the place of a key that is not turned.
        self.key_switch.get_or_insert(match after.key_switch {
            FLAG => b'0',
            found => found,
        });
        match self.guard {
            Some(guard) => {
                self.last_error = Some(self.session.raise_guard(guard, after.program_bytes)?)
            }
            None => {
                self.route_errors()?;
                self.session.begin(Step::Resetting);
                self.session.disarm_inputs()?;
            }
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
            self.session.clear_fields(&parcel, "")?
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
    pub(super) fn send_run(&mut self, run: &[&Unit]) -> Result<u8, Fault> {
        let parcels: Vec<_> = run
            .iter()
            .map(|unit| unit.parcel(self.guard.is_some()))
            .collect();
        let mut pipeline = Pipeline::new(&parcels);
        let is_code = run[0].address() == Some(Address::Download);
        if is_code {
            pipeline.end_with(read::text(LAST_ERROR));
        }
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
            if is_code {
                self.error_after_code = answer.replies.last().cloned();
            }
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

    pub(super) fn advance(&mut self, bytes: usize) {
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

    pub(super) fn check(&mut self, window: &[&Unit], answer: Answer) -> Result<(), Fault> {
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
