//! Tries each slip on the simulator and on lint.

use super::plant::{Slip, SlipKind, slips};
use std::{
    collections::BTreeMap,
    error::Error,
    fmt, fs, io,
    path::{Path, PathBuf},
};
use tclc::{
    analysis::lint::lint,
    base::{
        paths::has_extension,
        source::{Disk, Files, Sources, Unsaved},
    },
    compile::build::{Build, build},
    host::Plan,
    sim::{Activity, Line, Terminal},
    tools::{
        loaded::{Equipment, Subject},
        project::{self, Project},
        scenario::{self, Pace, Progress, Run, START, Scenario, Test, scenario_files},
    },
};
use tempfile::TempDir;

/// Nine in ten.
const GOAL_PERCENT: usize = 90;
/// No example needs this many between two stops. `tclc test` is more patient, which would take most of the time here.
const MOST_STATEMENTS: u64 = 20_000;

pub struct Example {
    project: Project,
    scenarios: Vec<Scenario>,
    /// A project is tried in a copy, since a failing test leaves pictures beside its scenario.
    _copy: Option<TempDir>,
}

fn copy_directory(from: &Path, to: &Path) -> io::Result<()> {
    fs::create_dir(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        if entry.path().is_dir() {
            copy_directory(&entry.path(), &to.join(entry.file_name()))?;
        } else {
            fs::copy(entry.path(), to.join(entry.file_name()))?;
        }
    }
    Ok(())
}

fn read_all(paths: &[PathBuf]) -> Result<Vec<Scenario>, Box<dyn Error>> {
    let mut all = Vec::new();
    for path in paths {
        all.push(scenario::read(path, None, &Disk)?.scenario);
    }
    Ok(all)
}

impl Example {
    /// A project's directory, or a record file with the scenario of the same name.
    pub fn open(path: &Path) -> Result<Self, Box<dyn Error>> {
        if has_extension(path, "tcl") {
            let project = Project {
                sources: vec![path.into()],
                ..Project::default()
            };
            let scenarios = read_all(&[path.with_extension("scenario")])?;
            return Ok(Self {
                project,
                scenarios,
                _copy: None,
            });
        }
        let copy = tempfile::tempdir()?;
        let directory = copy.path().join(path.file_name().unwrap_or_default());
        copy_directory(path, &directory)?;
        let Ok(project) = Project::open(Some(&directory.join(project::FILE_NAME)), None, &Disk)?
        else {
            return Err(format!("the project in {} is faulty", path.display()).into());
        };
        let scenarios = read_all(&scenario_files(&[], &project.tests)?)?;
        Ok(Self {
            project,
            scenarios,
            _copy: Some(copy),
        })
    }

    fn lint(&self, files: &dyn Files) -> Result<Build, Box<dyn Error>> {
        let project = &self.project;
        Ok(lint(
            &project.sources,
            &project.options,
            &project.lint_settings(),
            files,
        )?)
    }

    /// Whether every test passes, unless the program cannot be built or loaded.
    fn passes(&self, files: &dyn Files) -> Option<bool> {
        let built = build(&self.project.sources, &self.project.options, files).ok()?;
        let program = built.program?;
        let plan = Plan::new(&program, true).ok()?;
        let subject = Subject::new(program, plan, built.sources, built.inputs);
        let passes = |scenario: &Scenario| {
            scenario
                .tests
                .iter()
                .all(|test| passes(&subject, scenario, test))
        };
        Some(!hangs_at_start(&subject) && self.scenarios.iter().all(passes))
    }
}

/// The loader would wait long for such a program.
fn hangs_at_start(subject: &Subject) -> bool {
    let mut terminal = Terminal::new(&subject.program.target, START);
    terminal.connect(Line::Network);
    for record in &subject.program.records {
        terminal.receive(&record.bytes());
        if terminal.run(MOST_STATEMENTS) == Activity::Busy {
            return true;
        }
    }
    false
}

fn passes(subject: &Subject, scenario: &Scenario, test: &Test) -> bool {
    let equipment = Equipment::default().for_test(&scenario.prelude, &test.steps);
    let mut terminal = equipment.new_terminal(&subject.program.target, START);
    let Ok(loading) = subject.load_into(&mut terminal) else {
        return false;
    };
    let mut run = Run::after_load(subject, terminal, &loading);
    if run.append_test(&scenario.prelude, test).is_err() {
        return false;
    }
    while run.terminal.run(MOST_STATEMENTS) != Activity::Busy {
        match run.advance(Pace::ToItsStop) {
            Ok(Progress::Finished) => return true,
            Ok(_) => {}
            Err(_) => break,
        }
    }
    false
}

/// All in `examples/`, and the program that `tclc init` writes.
pub fn examples(repository: &Path) -> Result<Vec<Example>, Box<dyn Error>> {
    let mut paths = vec![repository.join("bin/tclc/commands/template")];
    for entry in fs::read_dir(repository.join("examples"))? {
        let path = entry?.path();
        if has_extension(&path, "tcl") || path.join(project::FILE_NAME).is_file() {
            paths.push(path);
        }
    }
    paths.sort();
    paths.iter().map(|path| Example::open(path)).collect()
}

#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub planted: usize,
    /// They build and load, and fail a test.
    pub harmful: usize,
    pub found: usize,
}

#[derive(Default)]
pub struct Tally {
    by_kind: BTreeMap<SlipKind, Counts>,
    pub missed: Vec<String>,
}

impl Tally {
    pub fn total(&self) -> Counts {
        let mut total = Counts::default();
        for counts in self.by_kind.values() {
            total.planted += counts.planted;
            total.harmful += counts.harmful;
            total.found += counts.found;
        }
        total
    }

    pub fn meets_goal(&self) -> bool {
        let total = self.total();
        total.harmful > 0 && 100 * total.found >= GOAL_PERCENT * total.harmful
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(
            out,
            "| Slip | Planted | Fail a test | Found |\n| --- | ---: | ---: | ---: |"
        )?;
        for (
            kind,
            Counts {
                planted,
                harmful,
                found,
            },
        ) in &self.by_kind
        {
            writeln!(
                out,
                "| {} | {planted} | {harmful} | {found} |",
                kind.words()
            )?;
        }
        let Counts {
            planted,
            harmful,
            found,
        } = self.total();
        let percent = 100.0 * found as f64 / harmful.max(1) as f64;
        write!(
            out,
            "| All | {planted} | {harmful} | {found} ({percent:.0} %) |"
        )
    }
}

/// The files as they are, but for one slip.
fn with_slip<'a>(sources: &Sources, slip: &Slip) -> Option<Unsaved<'a>> {
    let (file, mut files) = (sources.file(slip.span.file), Unsaved::over(&Disk));
    let mut text = file.text.clone();
    text.replace_range(slip.span.range(), &slip.text);
    files
        .unsaved
        .insert(files.key(file.path.as_ref()?), text.into());
    Some(files)
}

/// It fails if an example has a finding or a failing test before any slip.
pub fn measure(examples: &[Example]) -> Result<Tally, Box<dyn Error>> {
    let mut tally = Tally::default();
    for example in examples {
        let clean = example.lint(&Disk)?;
        let (Some(program), [], Some(true)) = (
            &clean.program,
            &clean.diagnostics[..],
            example.passes(&Disk),
        ) else {
            return Err(format!("{:?} is not clean to begin with", example.project.sources).into());
        };
        for slip in slips(program, &clean.sources) {
            let Some(files) = with_slip(&clean.sources, &slip) else {
                continue;
            };
            let counts = tally.by_kind.entry(slip.kind).or_default();
            counts.planted += 1;
            if example.passes(&files) != Some(false) {
                continue;
            }
            counts.harmful += 1;
            if example.lint(&files)?.diagnostics.is_empty() {
                let (place, old) = (
                    clean.sources.place(slip.span),
                    clean.sources.text(slip.span),
                );
                tally
                    .missed
                    .push(format!("{place}: `{old}` became `{}`", slip.text));
            } else {
                counts.found += 1;
            }
        }
    }
    Ok(tally)
}
