//! Builds what the request `launch` names.

use super::wire::{Channel, Client, Refusal, Request};
use crate::{
    base::{
        diagnostic::{self, Diagnostic, Format},
        paths::has_extension,
        source::{Disk, Files, Sources},
    },
    compile::build::build,
    host::{Plan, Unloadable},
    terminal::{Quirk, STATIONS},
    tools::{
        loaded::{BadReport, Equipment, SourceLine, Subject, follow_report},
        project::{self, BadManifest, Project},
        scenario::{self, Run, START, Scenario, Step, Test},
    },
};
use serde::Deserialize;
use std::{
    io,
    path::{Path, PathBuf},
};

#[derive(Clone, Copy, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
pub enum Clock {
    /// While the program waits for an event, its time passes as ours does.
    Real,
    /// Time passes only by `wait`.
    Virtual,
}

#[derive(Deserialize)]
#[serde(
    untagged,
    expecting = "`program` takes the name of a file, or a list of them"
)]
enum OneOrMore {
    One(PathBuf),
    More(Vec<PathBuf>),
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Arguments {
    program: Option<OneOrMore>,
    project: Option<PathBuf>,
    scenario: Option<PathBuf>,
    test: Option<String>,
    cwd: PathBuf,
    stop_on_entry: bool,
    no_debug: bool,
    clock: Option<Clock>,
    stations: Vec<u32>,
    quirks: Vec<String>,
    probe_report: Option<PathBuf>,
}

pub struct Launch {
    subject: Subject,
    equipment: Equipment,
    scenario: Scenario,
    test: Option<usize>,
    pub stops_on_entry: bool,
    /// The editor has asked for a run without debugging.
    pub never_stops: bool,
    pub clock: Clock,
}

/// Gathers the diagnostics for the debug console.
#[derive(Default)]
struct Findings(Vec<u8>);

impl Findings {
    fn add(&mut self, all: &[Diagnostic], sources: &Sources) {
        let all = all.iter().map(|found| (found, sources));
        let _cannot_fail = diagnostic::render(all, Format::Human { colour: false }, &mut self.0);
    }

    fn refuse(&mut self, all: &[Diagnostic], sources: &Sources) -> Refusal {
        self.add(all, sources);
        let first = all.iter().find(|found| found.is_error());
        Refusal::Faulty(first.map_or(String::new(), |found| {
            format!("{}: {}", sources.place(found.span), found.message)
        }))
    }
}

impl Launch {
    pub fn prepare(request: &Request, client: &mut Client) -> io::Result<Result<Self, Refusal>> {
        let mut findings = Findings::default();
        let launch = request
            .arguments()
            .and_then(|arguments| Self::new(arguments, &mut findings));
        if !findings.0.is_empty() {
            client.print(Channel::Errors, &String::from_utf8_lossy(&findings.0))?;
        }
        Ok(launch)
    }

    fn new(arguments: Arguments, findings: &mut Findings) -> Result<Self, Refusal> {
        let in_cwd = |path: &PathBuf| arguments.cwd.join(path);
        let mut files: Vec<PathBuf> = match &arguments.program {
            None => Vec::new(),
            Some(OneOrMore::One(file)) => vec![in_cwd(file)],
            Some(OneOrMore::More(files)) => files.iter().map(in_cwd).collect(),
        };
        // An editor passes whichever file is open as the program.
        let open_scenario = files.pop_if(|file| has_extension(file, scenario::EXTENSION));
        let scenario_file = arguments.scenario.as_ref().map(in_cwd).or(open_scenario);
        let mut near: Vec<PathBuf> = files.iter().chain(&scenario_file).cloned().collect();
        near.push(arguments.cwd.clone());
        let manifest = project::choose(
            arguments.project.as_ref().map(in_cwd).as_deref(),
            &near,
            &Disk,
        );
        let mut project = match Project::open(manifest.as_deref(), None, &Disk)? {
            Ok(project) => project,
            Err(BadManifest(found, sources)) => return Err(findings.refuse(&[found], &sources)),
        };
        let mut equipment = equipment(&arguments)?;
        if let Some(report) = &arguments.probe_report {
            match follow_report(&in_cwd(report), &mut project) {
                Ok(reported) => equipment.quirks = equipment.quirks.union(reported),
                Err(BadReport::Unreadable(error)) => return Err(error.into()),
                Err(BadReport::Faulty(found, sources)) => {
                    return Err(findings.refuse(&[found], &sources));
                }
            }
        }
        if let [file] = &files[..]
            && is_module_of(file, &project)
        {
            files.clear();
        }

        let read = scenario_file
            .map(|file| scenario::read(&file, project.options.encoding, &Disk))
            .transpose()?;
        if let Some(read) = &read {
            if !read.errors.is_empty() {
                return Err(findings.refuse(&read.errors, &read.sources));
            }
            if !read.program.is_empty() {
                files.clone_from(&read.program);
            }
        }
        let mut subject = build_subject(&files, &project, findings)?;
        subject.read_tables(&project)?;
        let usual_clock = if read.is_some() {
            Clock::Virtual
        } else {
            Clock::Real
        };
        if read.is_none() && arguments.test.is_some() {
            return Err(Refusal::NoScenario);
        }
        let scenario = read
            .map(|read| read.move_into(&mut subject.sources))
            .unwrap_or_default();
        Ok(Self {
            subject,
            equipment,
            test: choose_test(&scenario.tests, arguments.test.as_deref())?,
            scenario,
            stops_on_entry: arguments.stop_on_entry,
            never_stops: arguments.no_debug,
            clock: arguments.clock.unwrap_or(usual_clock),
        })
    }

    pub fn test(&self) -> Option<&Test> {
        self.scenario.tests.get(self.test?)
    }

    /// The first line from `wanted` on with a step that is going to run.
    pub fn line_with_step(&self, wanted: SourceLine) -> Option<SourceLine> {
        let mut steps: Vec<&Step> = self.scenario.prelude.iter().collect();
        steps.extend(self.test().iter().flat_map(|test| test.steps.iter()));
        let mut lines = Vec::new();
        while let Some(step) = steps.pop() {
            lines.push(SourceLine::of(step.span, &self.subject.sources));
            steps.extend(step.command.inner());
        }
        lines
            .into_iter()
            .filter(|line| line.file == wanted.file && *line >= wanted)
            .min()
    }

    /// A run that stands before the load, with the scenario's steps on its agenda.
    pub fn start(&self) -> Result<Run<'_>, Refusal> {
        let prelude = &self.scenario.prelude;
        let equipment = self
            .equipment
            .for_test(prelude, self.test().map_or(&[], |test| &test.steps));
        let terminal = equipment.new_terminal(&self.subject.program.target, START);
        let loading = self.subject.load_into(&mut terminal.clone());
        let loading = loading.map_err(|failure| Refusal::NotLoaded(failure.to_string()))?;
        let mut run = Run::before_load(&self.subject, terminal, loading);
        match self.test() {
            Some(test) => run.append_test(prelude, test)?,
            None => run.append(prelude),
        }
        Ok(run)
    }
}

fn is_module_of(file: &Path, project: &Project) -> bool {
    let identity = Disk.identity(file);
    identity.is_some()
        && project
            .sources
            .iter()
            .any(|source| Disk.identity(source) == identity)
}

fn build_subject(
    files: &[PathBuf],
    project: &Project,
    findings: &mut Findings,
) -> Result<Subject, Refusal> {
    let files = project.sources_or(files).map_err(|_| Refusal::NoProgram)?;
    let built = project.judged(build(files, &project.options, &Disk)?);
    let Some(program) = built.program else {
        return Err(findings.refuse(&built.diagnostics, &built.sources));
    };
    findings.add(&built.diagnostics, &built.sources);
    match Plan::new(&program, true) {
        Ok(plan) => Ok(Subject::new(program, plan, built.sources, built.inputs)),
        Err(Unloadable::Empty) => Err(Refusal::EmptyProgram),
        Err(Unloadable::Faulty(found) | Unloadable::Unsafe(found)) => {
            Err(findings.refuse(&[found], &built.sources))
        }
    }
}

fn equipment(arguments: &Arguments) -> Result<Equipment, Refusal> {
    if !arguments
        .stations
        .iter()
        .all(|station| (1..=STATIONS).contains(station))
    {
        return Err(Refusal::NoSuchStation);
    }
    let quirks: Result<_, String> = arguments
        .quirks
        .iter()
        .map(|name| name.parse::<Quirk>())
        .collect();
    Ok(Equipment {
        stations: arguments.stations.clone(),
        quirks: quirks.map_err(Refusal::UnknownName)?,
        ..Equipment::default()
    })
}

/// The test of that name, else the first whose name contains it. Without a name, the first there is.
fn choose_test(tests: &[Test], wanted: Option<&str>) -> Result<Option<usize>, Refusal> {
    let name = wanted.unwrap_or("");
    let exact = tests.iter().position(|test| test.name == name);
    match exact.or(tests.iter().position(|test| test.name.contains(name))) {
        None if wanted.is_some() => Err(Refusal::NoTest {
            wanted: name.into(),
            known: tests.iter().map(|test| test.name.clone()).collect(),
        }),
        found => Ok(found),
    }
}
