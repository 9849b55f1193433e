//! All that `tclc flash` and `tclc config set` do to one terminal, in an order that loses nothing.

pub use super::{fit::Demands, load::Verify};

use super::{
    Event, Failure, Fault, Plan, ProgramLeft, Session,
    configure::{Change, Difference, Effect, Leave, require_empty},
    drain::Drain,
    facts::Facts,
    fit,
    load::load_and_start,
    set_clock,
    table_copy::TableCopy,
};
use crate::{compile::program::Program, terminal::setup::Values};
use jiff::civil::DateTime;
use std::path::Path;

#[derive(Clone, Copy, Default)]
pub struct Order<'a> {
    pub program: Option<(&'a Program, &'a Plan)>,
    pub setup: Option<&'a Values>,
    pub leave: Leave,
    /// `None` loads the program whether it seems to fit or not.
    pub demands: Option<Demands>,
    pub verify: Verify<'a>,
    /// The folder for the copy of TF.
    pub keep_table: Option<&'a Path>,
    /// Gives local time and UTC.
    pub clock: Option<&'a (dyn Fn() -> [DateTime; 2] + Sync)>,
    pub dry_run: bool,
}

/// What was done, or in a dry run would be.
pub struct Report {
    pub differences: Vec<Difference>,
    pub effect: Effect,
    /// The bytes of bookings in the terminal, which only a dry run asks for.
    pub waiting: Option<usize>,
    pub fingerprint: Option<String>,
}

/// What outlasts a broken connection.
struct Job<'a, 'd> {
    order: Order<'a>,
    name: &'a str,
    drain: Option<&'a mut Drain<'d>>,
    serial: Option<String>,
    change: Option<Change>,
    effect: Effect,
    table: Option<TableCopy>,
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
        serial: None,
        change: None,
        effect: Effect::Nothing,
        table: None,
    };
    let result = match order.dry_run {
        true => session.attempt_tidily(|session| job.run(session)),
        false => session.attempt(|session| job.run(session)),
    };
    let mut result = result.map_err(|failure| clean_up(session, failure));
    if let Some(copy) = &job.table {
        match &mut result {
            Err(failure) if copy.is_old || failure.left.program != ProgramLeft::Untouched => {
                failure.fault.cause += &format!(
                    "; its TF is safe in {}, for the next --keep-tf",
                    copy.path.display()
                );
            }
            // If the copy stayed, the next load would restore it in the place of a newer TF.
            _ => std::fs::remove_file(&copy.path).unwrap_or_else(|error| {
                session.tell(Event::Warning(format!(
                    "delete {}, which is out of date: {error}",
                    copy.path.display()
                )));
            }),
        }
    }
    result
}

/// Leaves no half program behind, if the terminal still listens.
fn clean_up(session: &mut Session, failure: Failure) -> Failure {
    if !failure.fault.has_link {
        return failure;
    }
    session.link.interrupted = None;
    // The first fault is what matters, and the state tells whether this has worked.
    let _ = match failure.left.program {
        ProgramLeft::Emptied | ProgramLeft::Half => session.park(),
        ProgramLeft::SomeRecords => session.restore_routing(),
        _ => Ok(()),
    };
    let is_parked = session.left.program == ProgramLeft::Parked;
    Failure {
        left: if is_parked {
            session.left
        } else {
            failure.left
        },
        ..failure
    }
}

impl Job<'_, '_> {
    fn run(&mut self, session: &mut Session) -> Result<Report, Fault> {
        let order = self.order;
        let plan = order.program.map(|program| program.1);
        let risk = plan
            .and_then(|plan| plan.cold_start_risk)
            .filter(|_| !order.leave.lose_bookings);
        let is_involved =
            order.setup.is_some() || order.keep_table.is_some() || self.drain.is_some();
        let mut waiting = None;
        if is_involved || risk.is_some() || order.dry_run {
            let facts = Facts::read(session)?;
            if *self.serial.get_or_insert_with(|| facts.serial.clone()) != facts.serial {
                return Err(Fault::refusal("another terminal has answered this time"));
            }
            self.judge(session, &facts)?;
            let why =
                risk.or((self.effect == Effect::ColdStart).then_some("this takes a cold start"));
            let is_pending = self
                .change
                .as_ref()
                .is_none_or(|change| change.effect > Effect::Nothing)
                || risk.is_some();
            if let Some(why) =
                why.filter(|_| self.drain.is_none() && !order.leave.lose_bookings && is_pending)
            {
                require_empty(session, &facts, why)?;
            }
            if order.dry_run {
                waiting = Some(facts.waiting(session)?);
            } else {
                self.prepare(session, &facts)?;
            }
        } else if order.demands.is_some() {
            // A misfit may come from a garbled answer, so it is checked again. The terminal catches the opposite.
            let glance = Facts::glance(session)?;
            if self.check_fit(&glance).is_err() {
                self.check_fit(&Facts::read(session)?)?;
            }
        }
        let mut fingerprint = None;
        if !order.dry_run {
            order
                .clock
                .map_or(Ok(()), |clock| set_clock(session, clock))?;
            if let Some(plan) = plan {
                fingerprint = load_and_start(plan, session, order.verify, self.table.as_ref())?;
            }
        }
        let differences = self
            .change
            .take()
            .map(|change| change.differences)
            .unwrap_or_default();
        Ok(Report {
            differences,
            effect: self.effect,
            waiting,
            fingerprint,
        })
    }

    fn check_fit(&self, facts: &Facts) -> Result<(), Fault> {
        let wanted = self.order.program.zip(self.order.demands);
        wanted.map_or(Ok(()), |((program, plan), demands)| {
            fit::check(program, plan.is_whole, demands, facts)
        })
    }

    /// All the refusals that need no change to the terminal.
    fn judge(&mut self, session: &mut Session, facts: &Facts) -> Result<(), Fault> {
        if let (None, Some(wanted)) = (&self.change, self.order.setup) {
            let change = Change::plan(session, facts, wanted, self.order.leave)?;
            change.check(session, self.order.leave)?;
            self.effect = change.effect;
            self.change = Some(change);
        }
        if self.effect == Effect::ColdStart
            && self.order.program.is_some_and(|(_, plan)| !plan.is_whole)
        {
            return Err(Fault::refusal(
                "the set-up takes a cold start, which removes the program that this file adds to",
            ));
        }
        self.check_fit(self.change.as_ref().map_or(facts, |change| &change.facts))
    }

    /// Drains, saves TF, and changes the set-up.
    fn prepare(&mut self, session: &mut Session, facts: &Facts) -> Result<(), Fault> {
        if let Some(drain) = &mut self.drain {
            drain.run(session, facts)?;
        }
        let plan = self.order.program.map(|program| program.1);
        if let Some(folder) = self
            .order
            .keep_table
            .filter(|_| self.table.is_none() && plan.is_some_and(Plan::clears_table))
        {
            self.table = Some(TableCopy::take(session, facts, folder, self.name)?);
        }
        let room = self
            .change
            .as_ref()
            .map_or(facts.table, |change| change.facts.table);
        if let Some(copy) = self.table.as_ref().filter(|copy| copy.bytes.len() > room) {
            return Err(Fault::refusal(format!(
                "TF holds {} bytes to keep, but will have only {room}",
                copy.bytes.len()
            )));
        }
        let Some(change) = &mut self.change else {
            return Ok(());
        };
        let will_load = plan.is_some_and(|plan| plan.is_whole);
        let applied = change.apply(
            session,
            self.order.leave,
            will_load,
            self.drain.as_deref_mut(),
        );
        if session.left.program == ProgramLeft::Wiped {
            self.effect = Effect::ColdStart;
        }
        applied
    }
}
