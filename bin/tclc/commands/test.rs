//! `tclc test`

use crate::{
    cli,
    commands::{loaded::Loadable, workspace::Workspace},
    ui::console::{self, Stop},
};
use std::{
    collections::{BTreeMap, btree_map::Entry},
    io,
    path::{Path, PathBuf},
};
use tclc::{
    base::{
        diagnostic::{self, Format},
        paths::{Unreadable, files_below, has_extension},
        source::{Disk, Sources},
        text::printable,
    },
    compile::reading::Library,
    tools::scenario::{
        self, EXTENSION, Failure, Scenario,
        report::{Coverage, TestResult, junit},
    },
};

/// The scenario files at a path, in the order of their names.
fn gather(path: &Path, found: &mut Vec<PathBuf>) -> Result<(), Unreadable> {
    if path.is_dir() {
        found.extend(files_below(path, EXTENSION)?);
    } else {
        found.push(path.into());
    }
    Ok(())
}

/// A scenario, read into the sources of its program, so that one diagnostic can point into both.
struct Suite {
    path: PathBuf,
    program: Vec<PathBuf>,
    scenario: Scenario,
}

fn read(
    path: &Path,
    arguments: &cli::Test,
    workspace: &Workspace,
    programs: &mut BTreeMap<Vec<PathBuf>, Loadable>,
) -> Result<Suite, Stop> {
    let mut library = Library::new(
        &Disk,
        workspace.project.options.encoding,
        Default::default(),
    );
    let (file, doubt) = library.open(path)?;
    let parse = |sources: &Sources, file| {
        let parsed = doubt.clone().map_or_else(
            || scenario::parse(file, sources.file(file)),
            |doubt| Err(vec![doubt]),
        );
        parsed.map_err(|errors| {
            console::report(&errors, sources, workspace.format);
            Stop::Errors
        })
    };
    let named: Vec<PathBuf> = parse(&library.sources, file)?
        .program
        .iter()
        .map(|name| path.with_file_name(name))
        .collect();
    let program = if named.is_empty() {
        arguments.program.clone()
    } else {
        named
    };
    let loadable = match programs.entry(program.clone()) {
        Entry::Occupied(known) => known.into_mut(),
        Entry::Vacant(new) => {
            new.insert(Loadable::new(workspace.build(&program)?, workspace, true)?)
        }
    };
    let (sources, text) = (&mut loadable.built.sources, library.sources.file(file));
    let file = sources.add(&text.name, text.text.clone());
    Ok(Suite {
        path: path.into(),
        program,
        scenario: parse(sources, file)?,
    })
}

fn describe(failure: &Failure, sources: &Sources, format: Format) -> String {
    let mut text = Vec::new();
    // Writing to a vector cannot fail.
    let _ = diagnostic::render([(&failure.diagnostic, sources)], format, &mut text);
    format!(
        "{}{}last labels passed: {}\n",
        String::from_utf8_lossy(&text),
        failure.display,
        printable(&failure.last_labels.join(" > "))
    )
}

pub fn run(arguments: &cli::Test) -> Result<(), Stop> {
    let workspace = Workspace::open(&arguments.building, &arguments.scenarios)?;
    let mut paths = Vec::new();
    let in_project = workspace.project.tests.iter().filter(|path| {
        arguments.scenarios.is_empty() && (path.exists() || has_extension(path, EXTENSION))
    });
    arguments
        .scenarios
        .iter()
        .chain(in_project)
        .try_for_each(|path| gather(path, &mut paths))?;
    let mut programs = BTreeMap::new();
    let suites = paths
        .iter()
        .map(|path| read(path, arguments, &workspace, &mut programs))
        .collect::<Result<Vec<_>, _>>()?;

    let (mut results, mut coverage) = (Vec::new(), Coverage::default());
    for Suite {
        path,
        program,
        scenario,
    } in &suites
    {
        let Loadable {
            built,
            plan,
            statements,
        } = &programs[program];
        let origins: Vec<_> = statements.iter().map(|statement| statement.1).collect();
        for test in scenario.tests.iter().filter(|test| {
            arguments
                .filter
                .as_ref()
                .is_none_or(|filter| test.name.contains(filter))
        }) {
            let outcome = scenario::run(&scenario.prelude, test, &built.program, plan, &origins);
            coverage.add(
                statements.iter().map(|(op, span)| (op, *span)),
                &outcome.runs,
                &built.sources,
            );
            let file = path.display().to_string();
            let verdict = if outcome.failure.is_some() {
                "FAILED"
            } else {
                "ok    "
            };
            let details = outcome.failure.iter().map(|failure| {
                describe(
                    failure,
                    &built.sources,
                    console::style(workspace.format, &io::stdout()),
                )
            });
            console::print(&format!(
                "{verdict} {}: {}\n{}",
                printable(&file),
                printable(&test.name),
                details.collect::<String>()
            ))?;
            let failure = outcome.failure.map(|failure| {
                (
                    failure.diagnostic.message.clone(),
                    describe(&failure, &built.sources, Format::Human { colour: false }),
                )
            });
            results.push(TestResult {
                file,
                name: test.name.clone(),
                line: built.sources.location(test.span).line,
                failure,
            });
        }
    }
    if results.is_empty() {
        let remedy = if suites.is_empty() {
            format!("put a .{EXTENSION} file into the folder tests, or name one")
        } else {
            "no test's name contains the filter".into()
        };
        return Err(Stop::Usage(format!("there is no test to run; {remedy}")));
    }
    paths.extend(
        programs
            .into_values()
            .flat_map(|program| program.built.inputs),
    );
    finish(arguments, &results, &coverage, &paths)
}

fn finish(
    arguments: &cli::Test,
    results: &[TestResult],
    coverage: &Coverage,
    inputs: &[PathBuf],
) -> Result<(), Stop> {
    let (xml, lcov) = (
        junit(results)
            .map_err(|error| Stop::Usage(format!("cannot write the results: {error}")))?,
        coverage.lcov(),
    );
    let outputs = [
        (arguments.junit.as_deref(), &xml[..]),
        (arguments.lcov.as_deref(), lcov.as_bytes()),
    ];
    console::write_outputs(
        &outputs
            .into_iter()
            .filter_map(|(path, bytes)| Some((path?, bytes)))
            .collect::<Vec<_>>(),
        inputs,
    )?;
    let failed = results
        .iter()
        .filter(|result| result.failure.is_some())
        .count();
    let (reached, all) = coverage.statements();
    let percent = (100 * reached).checked_div(all).unwrap_or(100);
    console::print(&format!(
        "\n{reached} of {all} statements ran ({percent}%)\n{} passed, {failed} failed\n",
        results.len() - failed
    ))?;
    let too_low = arguments
        .min_coverage
        .filter(|&least| percent < least.into());
    too_low.iter().for_each(|least| {
        console::note(format!(
            "error: the coverage is below {least}%; --lcov shows the lines that never ran"
        ))
    });
    if failed == 0 && too_low.is_none() {
        Ok(())
    } else {
        Err(Stop::Errors)
    }
}
