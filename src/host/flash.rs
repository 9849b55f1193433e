//! All that `tclc flash` and `tclc config set` do to one terminal, in an order that loses nothing.

pub use super::load::{Loading, Verify, fit::Demands};

use super::{
    Clock, Event, Failure, Fault, Plan, ProgramState, Refusal, Session, Threat,
    configure::{Change, Difference, Effect, Permissions, require_empty},
    drain::Drain,
    facts::Facts,
    load::{Hooks, fit, line_check, load_and_start},
    set_clock,
    table_copy::TableCopy,
};
use crate::{
    compile::program::Program,
    terminal::{Quirk, setup::Values, wire::has_checksum},
};
use std::path::Path;

#[derive(Clone, Copy, Default)]
pub struct Order<'a> {
    pub program: Option<(&'a Program, &'a Plan)>,
    pub setup: Option<&'a Values>,
    pub permissions: Permissions,
    /// `None` loads the program whether it seems to fit or not.
    pub demands: Option<Demands>,
    pub loading: Loading<'a>,
    /// The folder for the copy of TF.
    pub keep_table: Option<&'a Path>,
    pub clock: Option<Clock<'a>>,
    pub dry_run: bool,
}

/// What was done, or in a dry run would be.
#[derive(Default)]
pub struct Report {
    pub differences: Vec<Difference>,
    pub effect: Effect,
    /// The bytes of bookings in the terminal, which only a dry run asks for.
    pub waiting: Option<usize>,
    pub fingerprint: Option<String>,
    /// What the terminal has sent in answer to the file's `I` and `J` records, without bookings.
    pub answers: Vec<Vec<u8>>,
}

/// What outlasts a broken connection.
struct Job<'a, 'd> {
    order: Order<'a>,
    name: &'a str,
    drain: Option<&'a mut Drain<'d>>,
    change: Option<Change>,
    table: Option<TableCopy>,
}

/// Loads a program as it is, with no look at the terminal first.
pub fn load(program: &Program, plan: &Plan, session: &mut Session) -> Result<(), Failure> {
    let order = Order {
        program: Some((program, plan)),
        ..Order::default()
    };
    flash(session, order, "", None).map(drop)
}

pub fn flash(
    session: &mut Session,
    order: Order,
    name: &str,
    drain: Option<&mut Drain>,
) -> Result<Report, Failure> {
    let mut job = Job {
        order,
        name,
        drain,
        change: None,
        table: None,
    };
    let mut result = session.attempt(|session| job.run(session));
    if let Err(failure) = &mut result {
        clean_up(session, failure);
    }
    if let Some(copy) = &job.table {
        settle_copy(copy, session, result.as_mut().err());
    }
    result
}

/// Leaves no half program behind, if the terminal still listens.
fn clean_up(session: &mut Session, failure: &mut Failure) {
    if !failure.fault.has_link() || !session.is_connected() {
        return;
    }
    // The first fault is what matters, and the state tells whether this has worked.
    let _ = session.uninterrupted(|session| match failure.state.program {
        ProgramState::Emptied | ProgramState::Half | ProgramState::Parked => session.park(),
        ProgramState::SomeRecords => session.restore_routing(),
        _ => Ok(()),
    });
    failure.state = session.state;
}

/// The copy of TF stays only while it is needed. The next load would restore it in the place of a newer TF.
fn settle_copy(copy: &TableCopy, session: &mut Session, failure: Option<&mut Failure>) {
    let path = copy.path.display();
    if let Some(failure) = failure
        && (copy.is_old || failure.state.program != ProgramState::Untouched)
    {
        failure
            .remarks
            .push(format!("its TF is safe in {path}, for the next --keep-tf"));
    } else if let Err(error) = std::fs::remove_file(&copy.path) {
        session.tell(Event::Warning(format!(
            "delete {path}, which is out of date: {error}"
        )));
    }
}

impl Hooks for Job<'_, '_> {
    fn after_reset(&mut self, session: &mut Session) -> Result<(), Fault> {
        match &self.table {
            Some(copy) => copy.restore(session),
            None => Ok(()),
        }
    }
}

impl<'a> Job<'a, '_> {
    fn plan(&self) -> Option<&'a Plan> {
        self.order.program.map(|(_, plan)| plan)
    }

    fn replaces_program(&self) -> bool {
        self.plan().is_some_and(|plan| plan.is_whole)
    }

    fn run(&mut self, session: &mut Session) -> Result<Report, Fault> {
        let order = self.order;
        let mut report = Report::default();
        let facts = self.judge(session)?;
        if order.dry_run {
            if let Some(facts) = &facts {
                report.waiting = Some(facts.waiting(session)?);
            }
        } else {
            if let Some(facts) = &facts {
                self.prepare(session, facts)?;
            }
            if let Some(clock) = order.clock {
                set_clock(session, clock)?;
            }
            if let Some(plan) = self.plan() {
                report.fingerprint = load_and_start(plan, session, order.loading, self)?;
                report.answers = session.overheard.clone();
                report.answers.retain(|record| !has_checksum(record));
            }
        }
        if let Some(change) = self.change.take() {
            report.differences = change.differences;
            report.effect = change.effect;
        }
        Ok(report)
    }

    /// What would lose the bookings, unless they are drained first.
    fn threat(&self, session: &Session) -> Option<Threat> {
        if self.order.permissions.lose_bookings {
            return None;
        }
        let clears_fields = self.plan().is_some_and(Plan::clears_table);
        if let Some(threat) = self.plan().and_then(|plan| plan.threat) {
            Some(threat)
        } else if clears_fields && session.link.quirks.has(Quirk::SystemResetLosesBookings) {
            Some(Threat::ResetEmptiesBookings)
        } else if self.change.as_ref().is_some_and(Change::threatens_bookings) {
            Some(Threat::ColdStart)
        } else {
            None
        }
    }

    /// All the refusals that need no change to the terminal. Returns its facts, if the job needs them.
    fn judge(&mut self, session: &mut Session) -> Result<Option<Facts>, Fault> {
        let order = self.order;
        if let Some(plan) = self.plan() {
            line_check::check(plan, session)?;
        }
        if let Some(clock) = order.clock {
            clock.check(session)?;
        }
        let does_more_than_load =
            order.setup.is_some() || order.keep_table.is_some() || self.drain.is_some();
        let needs_facts = does_more_than_load || order.dry_run || self.threat(session).is_some();
        if !needs_facts {
            // A misfit may come from a garbled answer, so it is checked again. The terminal catches the opposite.
            if order.demands.is_some() && self.check_fit(&Facts::glance(session)?).is_err() {
                self.check_fit(&Facts::read(session)?)?;
            }
            return Ok(None);
        }
        let facts = Facts::read(session)?;
        if let (None, Some(wanted)) = (&self.change, order.setup) {
            self.change = Some(self.plan_change(session, &facts, wanted)?);
        }
        self.check_fit(self.change.as_ref().map_or(&facts, |change| &change.facts))?;
        if let (Some(threat), None) = (self.threat(session), &self.drain) {
            require_empty(session, &facts, threat)?;
        }
        Ok(Some(facts))
    }

    fn plan_change(
        &self,
        session: &mut Session,
        facts: &Facts,
        wanted: &Values,
    ) -> Result<Change, Fault> {
        let mut change = Change::plan(session, facts, wanted, self.order.permissions)?;
        change.check(session, self.order.permissions)?;
        if !self.replaces_program() {
            change.consider_program(session)?;
        }
        let adds_to_program = self.plan().is_some() && !self.replaces_program();
        if adds_to_program && change.effect.is_cold() {
            return Err(Refusal::ColdStartUnderOverlay.into());
        }
        Ok(change)
    }

    fn check_fit(&self, facts: &Facts) -> Result<(), Fault> {
        match (self.order.program, self.order.demands) {
            (Some((program, plan)), Some(demands)) => {
                fit::check(program, plan.is_whole, demands, facts)
            }
            _ => Ok(()),
        }
    }

    /// Drains, saves TF, and changes the set-up.
    fn prepare(&mut self, session: &mut Session, facts: &Facts) -> Result<(), Fault> {
        if let Some(drain) = &mut self.drain {
            drain.run(session, facts)?;
        }
        self.save_table(session, facts)?;
        if self.threat(session) == Some(Threat::ResetEmptiesBookings) {
            session.pause()?;
            match &mut self.drain {
                Some(drain) => drain.run(session, facts)?,
                None => require_empty(session, facts, Threat::ResetEmptiesBookings)?,
            }
        }
        let will_load = self.replaces_program();
        match &mut self.change {
            Some(change) => change.apply(
                session,
                self.order.permissions,
                will_load,
                self.drain.as_deref_mut(),
            ),
            None => Ok(()),
        }
    }

    fn save_table(&mut self, session: &mut Session, facts: &Facts) -> Result<(), Fault> {
        let clears_table = self.plan().is_some_and(Plan::clears_table);
        if let (Some(folder), None, true) = (self.order.keep_table, &self.table, clears_table) {
            self.table = Some(TableCopy::take(session, facts, folder, self.name)?);
        }
        let room = self
            .change
            .as_ref()
            .map_or(facts.table, |change| change.facts.table);
        match &self.table {
            Some(copy) if copy.bytes.len() > room => Err(Refusal::TableTooSmall {
                bytes: copy.bytes.len(),
                room,
            }
            .into()),
            _ => Ok(()),
        }
    }
}
