//! Tries the assumptions on a terminal, and reports each as holding, differing or not tried.

mod measure;
mod needs;
mod script;
mod takeover;

use super::{Event, Failure, Fault, Session, Step, drain::Drain, facts::Facts};
use crate::terminal::assumptions::{
    self, Assumption, Check, Finding, Need, Report, Task, Trial, Verdict,
};
use needs::Equipment;
use script::Observation;
use std::path::Path;
use takeover::Takeover;

/// A trial that differs is run again, since a line can garble an answer or delay it.
const MOST_RUNS: usize = 3;

/// What a person says to a task.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reply {
    /// Also: it is done.
    Yes,
    No,
    Skip,
}

/// What the user allows. The default only looks.
#[derive(Clone, Copy, Default)]
pub struct Scope<'a> {
    /// Allows the trials that replace the program. The set-up and TF are saved in this directory meanwhile.
    pub directory: Option<&'a Path>,
    pub may_write_eeprom: bool,
    pub person: Option<&'a (dyn Fn(Task) -> Reply + Sync)>,
    /// The names of the assumptions to try, if not all. Those that they build on are tried too.
    pub only: &'a [&'static str],
    pub skip: &'a [&'static str],
}

impl Scope<'_> {
    fn includes(&self, name: &'static str) -> bool {
        let builds_on_it = |wanted: &&str| {
            let trial = assumptions::named(wanted).and_then(Assumption::trial);
            trial.is_some_and(|trial| trial.needs.contains(&Need::Holds(name)))
        };
        let is_wanted =
            self.only.is_empty() || self.only.contains(&name) || self.only.iter().any(builds_on_it);
        is_wanted && !self.skip.contains(&name)
    }
}

/// What outlasts a broken connection.
struct Job<'a, 'd> {
    scope: Scope<'a>,
    name: &'a str,
    drain: Option<&'a mut Drain<'d>>,
    takeover: Option<Takeover>,
    report: Report,
    /// The assumption whose trial is running.
    current: Option<&'static str>,
}

/// Probes the terminal called `name`. Under [`Scope::directory`] it is left with an empty program.
pub fn probe(
    session: &mut Session,
    scope: Scope,
    name: &str,
    drain: Option<&mut Drain>,
) -> Result<Report, Failure> {
    let mut job = Job {
        scope,
        name,
        drain,
        takeover: None,
        report: Report::default(),
        current: None,
    };
    let result = session.attempt(|session| job.run(session));
    session.tap = None;
    let Err(mut failure) = result else {
        return Ok(job.report);
    };
    if let Some(name) = job.current {
        failure.remarks.push(format!(
            "this was the trial `{name}`, which --skip leaves out"
        ));
    }
    if let Some(takeover) = &mut job.takeover {
        takeover.give_up(session, &mut failure);
    }
    Err(failure)
}

impl Job<'_, '_> {
    fn run(&mut self, session: &mut Session) -> Result<(), Fault> {
        let facts = Facts::read(session)?;
        self.report.model = facts.model();
        self.report.version = facts.tcl_version();
        if let Some(directory) = self.scope.directory {
            let takeover = self
                .takeover
                .get_or_insert_with(|| Takeover::new(directory, self.name, &facts));
            takeover.begin(session, &facts, self.drain.as_deref_mut())?;
        }
        let equipment = Equipment::read(session)?;
        let total = assumptions::all().count();
        for assumption in assumptions::all().skip(self.report.findings.len()) {
            let verdict = self.judge(session, assumption, &equipment)?;
            let name = assumption.name.into();
            self.report.findings.push(Finding { name, verdict });
            let done = self.report.findings.len();
            session.tell(Event::Progress { done, total });
        }
        match &mut self.takeover {
            Some(takeover) => takeover.end(session),
            None => Ok(()),
        }
    }

    fn judge(
        &mut self,
        session: &mut Session,
        assumption: &'static Assumption,
        equipment: &Equipment,
    ) -> Result<Verdict, Fault> {
        let not_tried = |why: &str| Ok(Verdict::NotTried { why: why.into() });
        let trial = match &assumption.check {
            Check::Trial(trial) => trial,
            Check::Unsafe(why) | Check::Invisible(why) => return not_tried(why),
        };
        if let Some(why) = self.obstacle(assumption.name, trial, equipment) {
            return not_tried(&why);
        }
        self.current = Some(assumption.name);
        let observation = self.observe(session, trial, equipment)?;
        self.current = None;
        match observation {
            Observation::Impossible(why) => not_tried(why),
            Observation::Seen { text, .. } if text == trial.expects => Ok(Verdict::Holds),
            Observation::Seen { text, detail } => {
                if let Some(quirk) = assumption.quirk_for(&text) {
                    self.report.quirks = self.report.quirks.with(quirk);
                }
                let saw = match detail {
                    Some(detail) => format!("{text} ({detail})"),
                    None => text,
                };
                Ok(Verdict::Differs {
                    saw,
                    expected: trial.expects.into(),
                })
            }
        }
    }

    /// Why a trial cannot be run here.
    fn obstacle(&self, name: &'static str, trial: &Trial, equipment: &Equipment) -> Option<String> {
        if !self.scope.includes(name) {
            return Some("It was left out.".into());
        }
        if trial.needs_person() && self.scope.person.is_none() {
            return Some("It needs --all --interactive.".into());
        }
        if !trial.only_looks() && self.scope.directory.is_none() {
            return Some("It needs --all.".into());
        }
        let is_missing = |need: &&_| !equipment.meets(**need, &self.scope, &self.report);
        trial
            .needs
            .iter()
            .find(is_missing)
            .map(|need| format!("It needs {need}."))
    }

    /// What was expected, or else what two runs agree on.
    fn observe(
        &mut self,
        session: &mut Session,
        trial: &Trial,
        equipment: &Equipment,
    ) -> Result<Observation, Fault> {
        let mut earlier = Vec::new();
        loop {
            if let Some(takeover) = &mut self.takeover {
                takeover.clear(session)?;
            }
            session.begin(Step::Probing);
            let observation = script::run(session, trial, equipment, self.scope.person)?;
            let differs =
                matches!(&observation, Observation::Seen { text, .. } if text != trial.expects);
            let is_last = trial.needs_person() || earlier.len() + 1 == MOST_RUNS;
            if !differs || is_last || earlier.contains(&observation) {
                return Ok(observation);
            }
            earlier.push(observation);
        }
    }
}
