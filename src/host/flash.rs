//! All that `tclc flash` and `tclc config set` do to one terminal, in an order that loses nothing.

pub use super::load::{Loading, Verify, fit::Demands};

use super::{
    Clock, Failure, Fault, Plan, ProgramState, Refusal, Session, Threat,
    configure::{Change, Difference, Effect, Permissions, require_empty},
    data::{
        builds::{BuildId, Holding},
        table::{Filling, Put, Putting},
        tf::{self, Tf},
        upgrade::{DataReport, Earlier, Intent, Keeping, Step, Upgrade},
    },
    drain::Drain,
    facts::Facts,
    load::{Hooks, fit, line_check, load_and_start},
    set_clock,
};
use crate::{
    compile::program::Program,
    terminal::{Quirk, setup::Values, wire::has_checksum},
};
use std::{cell::OnceCell, path::Path};

#[derive(Clone, Copy, Default)]
pub struct Order<'a> {
    pub program: Option<(&'a Program, &'a Plan)>,
    pub setup: Option<&'a Values>,
    pub permissions: Permissions,
    /// `None` loads the program whether it seems to fit or not.
    pub demands: Option<Demands>,
    pub loading: Loading<'a>,
    /// The directory for the copy of TF.
    pub keep_table: Option<&'a Path>,
    pub keeping: Keeping<'a>,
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
    pub data: DataReport,
}

/// What outlasts a broken connection.
struct Job<'a, 'd> {
    order: Order<'a>,
    name: &'a str,
    drain: Option<&'a mut Drain<'d>>,
    change: Option<Change>,
    upgrade: Option<Upgrade<'a>>,
    /// As the terminal gave them last.
    facts: Option<Facts>,
    /// The answer to [`Holding::question`], if it came with those facts.
    program_end: Option<Vec<u8>>,
    /// There is one if the terminal holds the build and the set-up already.
    unchanged_tf: Option<Tf>,
}

/// Loads a program as it is, with no look at the terminal first.
pub fn load(program: &Program, plan: &Plan, session: &mut Session) -> Result<(), Failure> {
    let order = Order {
        program: Some((program, plan)),
        ..Order::default()
    };
    flash(session, order, "", None).map(drop)
}

/// The same, and it fills tables before the start and marks the build.
pub fn load_with_tables(
    program: &Program,
    plan: &Plan,
    fillings: &[Filling],
    session: &mut Session,
) -> Result<(), Failure> {
    let order = Order {
        program: Some((program, plan)),
        keeping: Keeping {
            build: Some(BuildId::of(program)),
            fillings,
            ..Keeping::default()
        },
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
    let mut job = Job::new(order, name, drain);
    let result = session.attempt(|session| job.run(session));
    job.end(session, result)
}

/// Loads the build that the terminal held before. `order` names no program.
pub fn rollback(
    session: &mut Session,
    order: Order,
    name: &str,
    drain: Option<&mut Drain>,
    may_write_eeprom: bool,
) -> Result<Report, Failure> {
    let earlier = OnceCell::new();
    let mut job = Job::new(order, name, drain);
    let result = session.attempt(|session| {
        if earlier.get().is_none() {
            let found = Earlier::find(session, &order.keeping, name, may_write_eeprom)?;
            let earlier = earlier.get_or_init(|| found);
            job.order.program = Some((&earlier.program, &earlier.plan));
            job.order.demands = Some(Demands::of(&earlier.program.target, None, None));
            job.order.keeping.build = Some(earlier.build);
            job.order.keeping.keeps_all = earlier.keeps_all;
            job.order.keeping.is_rollback = true;
        }
        job.run(session)
    });
    job.end(session, result)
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

impl Hooks for Job<'_, '_> {
    fn after_reset(&mut self, session: &mut Session) -> Result<(), Fault> {
        match &mut self.upgrade {
            Some(upgrade) => upgrade.after_reset(session, self.facts.as_ref()),
            None => Ok(()),
        }
    }

    fn before_start(&mut self, session: &mut Session) -> Result<(), Fault> {
        match &self.upgrade {
            Some(upgrade) => upgrade.before_start(session),
            None => Ok(()),
        }
    }

    fn behind_start(&mut self, session: &mut Session) -> Result<(), Fault> {
        match &mut self.upgrade {
            Some(upgrade) => upgrade.behind_start(session),
            None => Ok(()),
        }
    }
}

impl<'a, 'd> Job<'a, 'd> {
    fn new(order: Order<'a>, name: &'a str, drain: Option<&'a mut Drain<'d>>) -> Self {
        Self {
            order,
            name,
            drain,
            change: None,
            upgrade: None,
            facts: None,
            program_end: None,
            unchanged_tf: None,
        }
    }

    fn end(
        self,
        session: &mut Session,
        mut result: Result<Report, Failure>,
    ) -> Result<Report, Failure> {
        if let Err(failure) = &mut result {
            clean_up(session, failure);
            if let Some(upgrade) = &self.upgrade {
                upgrade.after_failure(session, failure);
            }
        }
        result
    }

    fn plan(&self) -> Option<&'a Plan> {
        self.order.program.map(|(_, plan)| plan)
    }

    fn replaces_program(&self) -> bool {
        self.plan().is_some_and(|plan| plan.is_whole)
    }

    fn run(&mut self, session: &mut Session) -> Result<Report, Fault> {
        if self.order.keeping.if_changed && self.replaces_program() {
            self.skip_load_if_unchanged(session)?;
        }
        let order = self.order;
        let mut report = Report::default();
        let facts = self.judge(session)?;
        if order.dry_run {
            self.plan_upgrade(session)?;
            if let Some(facts) = &facts {
                report.waiting = Some(facts.waiting(session)?);
            }
        } else {
            match &facts {
                Some(facts) => self.prepare(session, facts)?,
                None => self.save_data(session)?,
            }
            if let Some(clock) = order.clock {
                set_clock(session, clock)?;
            }
            if let Some(plan) = self.plan() {
                report.fingerprint = load_and_start(plan, session, order.loading, self)?;
                report.answers = session.overheard.clone();
                report.answers.retain(|record| !has_checksum(record));
            }
            if let Some(upgrade) = &mut self.upgrade {
                upgrade.finish(session)?;
            }
        }
        if let Some(tf) = self.unchanged_tf {
            report.data = self.update_tables(session, tf)?;
        } else if let Some(upgrade) = &self.upgrade {
            report.data = upgrade.report.clone();
        }
        if let Some(change) = self.change.take() {
            report.differences = change.differences;
            report.effect = change.effect;
        }
        Ok(report)
    }

    fn skip_load_if_unchanged(&mut self, session: &mut Session) -> Result<(), Fault> {
        let Order {
            keeping,
            permissions,
            ..
        } = self.order;
        let holding = Holding::read(session, keeping.build)?;
        // An earlier attempt may have changed the set-up, which has yet to take effect.
        if holding.build.is_none() || holding.build != keeping.build || self.change.is_some() {
            return Ok(());
        }
        if let Some(wanted) = self.order.setup {
            let facts = Facts::read(session)?;
            let change = Change::plan(session, &facts, wanted, permissions)?;
            if !change.differences.is_empty() || change.effect != Effect::Nothing {
                return Ok(());
            }
        }
        let used = self
            .order
            .program
            .map_or(0, |(program, _)| tf::used_by(program));
        (self.order.program, self.order.setup) = (None, None);
        self.unchanged_tf = Some(Tf::in_use(holding.tf_bytes, used));
        if let (Some(store), Some(build), Some(image), false) = (
            keeping.store,
            keeping.build,
            keeping.image,
            self.order.dry_run,
        ) {
            // It only helps a later upgrade, which will say so if it lacks the image.
            let _ = store.keep_image(build, image);
        }
        Ok(())
    }

    /// The files of `[tables]` may have changed although the build has not.
    fn update_tables(&self, session: &mut Session, tf: Tf) -> Result<DataReport, Fault> {
        let keeping = self.order.keeping;
        let putting = Putting::of(self.order.dry_run, keeping.may_lose_data);
        let mut report = DataReport {
            build: keeping.build,
            is_unchanged: true,
            ..DataReport::default()
        };
        for filling in keeping.fillings {
            if !Put::new(filling, putting).run(session, tf)?.is_empty() {
                report.steps.push(Step::of_filling(filling));
            }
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
        self.program_end = None;
        if let Some(plan) = self.plan() {
            order.loading.check(plan, session)?;
            line_check::check(plan, session)?;
        }
        if let Some(clock) = order.clock {
            clock.check(session)?;
        }
        let does_more_than_load =
            order.setup.is_some() || order.keep_table.is_some() || self.drain.is_some();
        let needs_facts = does_more_than_load || order.dry_run || self.threat(session).is_some();
        if !needs_facts {
            if order.demands.is_some() && order.program.is_some() {
                self.glance(session)?;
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
        self.facts = Some(facts.clone());
        Ok(Some(facts))
    }

    /// The one round trip in which a plain load learns all that it needs.
    fn glance(&mut self, session: &mut Session) -> Result<(), Fault> {
        let mut question = None;
        if self.upgrade.is_none() && self.intent().is_some_and(|it| it.needs_old_build()) {
            question = Holding::question(session)?;
        }
        let (mut facts, program_end) = Facts::glance_with(session, question)?;
        // A misfit may come from a garbled answer, so it is checked again. The terminal catches the opposite.
        if self.check_fit(&facts).is_err() {
            facts = Facts::read(session)?;
            self.check_fit(&facts)?;
        }
        (self.facts, self.program_end) = (Some(facts), program_end);
        Ok(())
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
        // The attempt that has left it so has drained already. Newer bookings outlast a warm start.
        let could_misread_bookings = session.state.setup_pending
            && self.change.as_ref().is_some_and(|change| {
                change.switches_record_numbers() && change.effect == Effect::WarmStart
            });
        if let Some(drain) = &mut self.drain
            && !could_misread_bookings
        {
            drain.run(session, facts)?;
        }
        self.save_data(session)?;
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

    /// There is none if the job leaves TF alone.
    fn intent(&self) -> Option<Intent<'a>> {
        let (program, plan) = self.order.program?;
        let mut keeping = self.order.keeping;
        if !plan.is_whole {
            if !plan.clears_table() {
                return None;
            }
            // The program stays, and so does the layout.
            keeping = Keeping::default();
        }
        Some(Intent {
            keeping,
            directory: self.order.keep_table,
            new: program,
            terminal: self.name,
            new_tf_bytes: self.change.as_ref().map(|change| change.facts.table),
            is_dry_run: self.order.dry_run,
        })
    }

    /// The first attempt finds the data. A later one may meet a terminal that has none any more.
    fn plan_upgrade(&mut self, session: &mut Session) -> Result<(), Fault> {
        if let (None, Some(intent)) = (&self.upgrade, self.intent()) {
            let (facts, program_end) = (self.facts.as_ref(), self.program_end.as_deref());
            self.upgrade = Some(Upgrade::plan(session, intent, facts, program_end)?);
        }
        Ok(())
    }

    fn save_data(&mut self, session: &mut Session) -> Result<(), Fault> {
        self.plan_upgrade(session)?;
        match &mut self.upgrade {
            Some(upgrade) => upgrade.save(session),
            None => Ok(()),
        }
    }
}
