//! Finds the scenarios, and runs their tests.

use super::{
    EXTENSION,
    bench::Pictures,
    coverage::Coverage,
    failure::TestFailure,
    include::{Read, read},
    miss::Miss,
    run::{Pace, Progress, Run, START},
    step::{Scenario, Test},
};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        paths::{Unreadable, files_below, has_extension},
        source::{Disk, Encoding, Files, Sources, Span},
        text::printable,
    },
    host,
    tools::loaded::{Equipment, Placement, Subject},
};
use std::path::{Path, PathBuf};

/// The files that are named and those in the directories that are named, or else the project's.
pub fn scenario_files(
    named: &[PathBuf],
    of_project: &[PathBuf],
) -> Result<Vec<PathBuf>, Unreadable> {
    let mut files = Vec::new();
    for path in if named.is_empty() { of_project } else { named } {
        // A project need not have its directory of tests.
        let is_optional = named.is_empty() && !has_extension(path, EXTENSION);
        if path.is_dir() {
            files.extend(files_below(path, EXTENSION)?);
        } else if path.exists() || !is_optional {
            files.push(path.clone());
        }
    }
    Ok(files)
}

pub enum SuiteError<E> {
    Unreadable(Unreadable),
    /// A scenario has faulty lines.
    Faulty(Vec<Diagnostic>, Sources),
    /// A program could not be built.
    Build(E),
}

struct SuiteFile {
    path: PathBuf,
    scenario: Scenario,
    /// An index in [`Suite::subjects`].
    subject: usize,
}

/// Scenarios with their programs, each of which is built once.
pub struct Suite {
    entries: Vec<SuiteFile>,
    /// Each with the files that name it.
    subjects: Vec<(Vec<PathBuf>, Subject)>,
    /// Every file that was read.
    pub inputs: Vec<PathBuf>,
    pub equipment: Equipment,
    pub pictures: Pictures,
}

pub struct TestResult<'a> {
    pub file: String,
    pub name: &'a str,
    pub line: usize,
    pub failure: Option<TestFailure<'a>>,
    /// What is worth knowing although the test has passed. Each is a line that is safe to print.
    pub notes: Vec<String>,
}

impl Suite {
    /// `build` is given the files that a scenario names as its program, which may be none.
    pub fn open<E>(
        files: &[PathBuf],
        encoding: Option<Encoding>,
        mut build: impl FnMut(&[PathBuf]) -> Result<Subject, E>,
    ) -> Result<Self, SuiteError<E>> {
        let mut all = Vec::new();
        let mut included = Vec::new();
        for path in files {
            let file = read(path, encoding, &Disk).map_err(SuiteError::Unreadable)?;
            if !file.errors.is_empty() {
                return Err(SuiteError::Faulty(file.errors, file.sources));
            }
            included.extend(file.files.iter().skip(1).map(|path| Disk.identity(path)));
            all.push((path, file));
        }
        let mut suite = Self {
            entries: Vec::new(),
            subjects: Vec::new(),
            inputs: Vec::new(),
            equipment: Equipment::default(),
            pictures: Pictures::default(),
        };
        for (path, file) in all {
            if !file.scenario.tests.is_empty() {
                suite
                    .add(path, file, &mut build)
                    .map_err(SuiteError::Build)?;
            } else if !included.contains(&Disk.identity(path)) {
                let found =
                    Diagnostic::error(Code::Scenario, Span::default(), "this file has no test");
                return Err(SuiteError::Faulty(
                    vec![found.help("start one with a line `test NAME`")],
                    file.sources,
                ));
            }
        }
        Ok(suite)
    }

    fn add<E>(
        &mut self,
        path: &Path,
        file: Read,
        build: impl FnOnce(&[PathBuf]) -> Result<Subject, E>,
    ) -> Result<(), E> {
        let subject = match self
            .subjects
            .iter()
            .position(|(named, _)| *named == file.program)
        {
            Some(known) => known,
            None => {
                let subject = build(&file.program)?;
                self.inputs.extend(subject.inputs.iter().cloned());
                self.subjects.push((file.program.clone(), subject));
                self.subjects.len() - 1
            }
        };
        self.inputs.extend(file.files.iter().cloned());
        let scenario = file.move_into(&mut self.subjects[subject].1.sources);
        self.entries.push(SuiteFile {
            path: path.into(),
            scenario,
            subject,
        });
        Ok(())
    }

    /// Runs each test whose name contains `filter`, and passes on its result as soon as there is one.
    pub fn run<'a, E>(
        &'a self,
        filter: &str,
        mut each: impl FnMut(TestResult<'a>) -> Result<(), E>,
    ) -> Result<Coverage, E> {
        let mut totals: Vec<Runs> = self
            .subjects
            .iter()
            .map(|(_, subject)| Runs::new(subject))
            .collect();
        for entry in &self.entries {
            for test in entry
                .scenario
                .tests
                .iter()
                .filter(|test| test.name.contains(filter))
            {
                each(self.run_test(entry, test, &mut totals[entry.subject]))?;
            }
        }
        let mut coverage = Coverage::default();
        for ((_, subject), runs) in self.subjects.iter().zip(totals) {
            for (statement, runs) in subject.map.statements.iter().zip(runs.0) {
                if let Some(runs) = runs {
                    coverage.add(statement, runs, &subject.sources);
                }
            }
        }
        Ok(coverage)
    }

    fn run_test<'a>(
        &'a self,
        entry: &'a SuiteFile,
        test: &'a Test,
        total: &mut Runs,
    ) -> TestResult<'a> {
        let subject = &self.subjects[entry.subject].1;
        let mut result = TestResult {
            file: entry.path.display().to_string(),
            name: &test.name,
            line: subject.sources.location(test.span).line,
            failure: None,
            notes: Vec::new(),
        };
        let equipment = self
            .equipment
            .for_test(&entry.scenario.prelude, &test.steps);
        let mut terminal = equipment.new_terminal(&subject.program.target, START);
        let loading = match subject.load_into(&mut terminal) {
            Ok(loading) => loading,
            Err(failure) => {
                total.add(&Runs(vec![Some(0); subject.map.statements.len()]));
                result.failure = Some(TestFailure::new(
                    not_loaded(failure, test),
                    subject,
                    &terminal,
                    0,
                ));
                return result;
            }
        };
        let mut run = Run::after_load(subject, terminal, &loading);
        run.observed.pictures = self.pictures;
        let mut runs = Runs::new(subject);
        let outcome = run
            .append_test(&entry.scenario.prelude, test)
            .and_then(|()| runs.follow(&mut run));
        runs.note(&run.placement, run.terminal.statement_runs());
        total.add(&runs);
        for file in &run.observed.accepted {
            result.notes.push(printable(&format!(
                "accepted the display as {}",
                file.display()
            )));
        }
        match outcome {
            Err(miss) => result.failure = Some(TestFailure::of_run(&mut run, &miss)),
            Ok(()) => {
                for ignored in run.ignored.iter().filter(|ignored| ignored.is_badge) {
                    let place = subject.sources.place(ignored.step);
                    let advice = "if that is intended, add `expect ignored`";
                    result.notes.push(format!(
                        "{place}: ignored: {}; {advice}",
                        printable(&ignored.reason)
                    ));
                }
            }
        }
        result
    }
}

fn not_loaded(mut failure: host::Failure, test: &Test) -> Diagnostic {
    match failure.fault.diagnostics.pop() {
        Some(found) => found,
        None => Diagnostic::error(
            Code::TestFailed,
            test.span,
            format!("the program could not be loaded: {failure}"),
        ),
    }
}

/// How often each statement of a source map has run. One that was never in DL, as under an overlay, has no count.
struct Runs(Vec<Option<u64>>);

impl Runs {
    fn new(subject: &Subject) -> Self {
        Self(vec![None; subject.map.statements.len()])
    }

    /// Finishes a run. A step that discards the program takes the terminal's counts with it, so they are copied before.
    fn follow(&mut self, run: &mut Run) -> Result<(), Miss> {
        let (mut placement, mut counts) = (run.placement.clone(), Vec::new());
        let outcome = loop {
            match run.advance(Pace::ToItsStop) {
                Err(miss) => break Err(miss),
                Ok(Progress::Finished) => break Ok(()),
                Ok(Progress::BeforeStep(_)) => {
                    if !placement.is_of_same_dl(&run.placement) {
                        self.note(&placement, &counts);
                        placement = run.placement.clone();
                    }
                    run.terminal.statement_runs().clone_into(&mut counts);
                }
                Ok(_) => {}
            }
        };
        self.note(&placement, &counts);
        outcome
    }

    fn note(&mut self, placement: &Placement, counts: &[u64]) {
        for (in_dl, index) in placement.pairs() {
            self.0[index] = self.0[index].max(counts.get(in_dl).copied());
        }
    }

    fn add(&mut self, other: &Self) {
        for (total, runs) in self.0.iter_mut().zip(&other.0) {
            if let Some(runs) = runs {
                *total.get_or_insert(0) += runs;
            }
        }
    }
}
