//! `tclc test`

use crate::{
    cli,
    commands::{loaded, workspace::Workspace},
    ui::console::{self, Stop},
};
use std::{
    io,
    path::{Path, PathBuf},
};
use tclc::{
    base::text::printable,
    tools::scenario::{
        Coverage, EXTENSION, Pictures, Suite, SuiteError, TestResult, junit, scenario_files,
    },
};

pub fn run(arguments: &cli::Test) -> Result<(), Stop> {
    let mut workspace = Workspace::open(&arguments.building, &arguments.scenarios)?;
    let quirks = loaded::quirks(&arguments.variant, &mut workspace)?;
    let files = scenario_files(&arguments.scenarios, &workspace.project.tests)?;
    let build = |named: &[PathBuf]| {
        let program = if named.is_empty() {
            &arguments.program
        } else {
            named
        };
        loaded::subject(program, &workspace)
    };
    let mut suite = match Suite::open(&files, workspace.project.options.encoding, build) {
        Ok(suite) => suite,
        Err(SuiteError::Unreadable(error)) => return Err(error.into()),
        Err(SuiteError::Build(stop)) => return Err(stop),
        Err(SuiteError::Faulty(errors, sources)) => {
            console::report(&errors, &sources, workspace.format);
            return Err(Stop::Errors);
        }
    };
    suite.equipment.quirks = quirks;
    suite.inputs.extend(arguments.variant.probe_report.clone());
    if arguments.accept {
        suite.pictures = Pictures::Accept;
    }

    let mut results = Vec::new();
    let coverage = suite.run(arguments.filter.as_deref().unwrap_or(""), |result| {
        print_result(&result, workspace.format)?;
        results.push(result);
        Ok::<(), Stop>(())
    })?;
    if results.is_empty() {
        let remedy = if files.is_empty() {
            format!("put a .{EXTENSION} file into the directory `tests`, or name one")
        } else {
            "no test's name contains the filter".into()
        };
        return Err(Stop::Usage(format!("there is no test to run; {remedy}")));
    }
    write_reports(arguments, &results, &coverage, &suite.inputs)?;
    summarise(arguments, &results, &coverage)
}

fn print_result(result: &TestResult, format: cli::Format) -> Result<(), Stop> {
    let verdict = if result.failure.is_some() {
        "FAILED"
    } else {
        "ok    "
    };
    let mut text = format!(
        "{verdict} {}: {}\n",
        printable(&result.file),
        printable(result.name)
    );
    for note in &result.notes {
        text += &format!("note: {note}\n");
    }
    if let Some(failure) = &result.failure {
        text += &failure.report(console::style(format, &io::stdout()));
    }
    console::print(&text)
}

fn write_reports(
    arguments: &cli::Test,
    results: &[TestResult],
    coverage: &Coverage,
    inputs: &[PathBuf],
) -> Result<(), Stop> {
    let xml = junit(results)
        .map_err(|error| Stop::Usage(format!("cannot write the results: {error}")))?;
    let lcov = coverage.lcov();
    let mut outputs: Vec<(&Path, &[u8])> = Vec::new();
    if let Some(file) = &arguments.junit {
        outputs.push((file, &xml));
    }
    if let Some(file) = &arguments.lcov {
        outputs.push((file, lcov.as_bytes()));
    }
    console::write_outputs(&outputs, inputs)
}

fn summarise(
    arguments: &cli::Test,
    results: &[TestResult],
    coverage: &Coverage,
) -> Result<(), Stop> {
    let failed = results
        .iter()
        .filter(|result| result.failure.is_some())
        .count();
    let gaps: String = coverage
        .gaps()
        .iter()
        .map(|gap| format!("{gap}\n"))
        .collect();
    let (reached, all) = coverage.statements();
    let percent = coverage.percent();
    let passed = results.len() - failed;
    console::print(&format!(
        "\n{gaps}{reached} of {all} statements ran ({percent}%)\n{passed} passed, {failed} failed\n"
    ))?;
    if let Some(least) = arguments.min_coverage.map(usize::from) {
        if !coverage.reaches(least) {
            console::note(format!(
                "error: the coverage is below {least}%; add tests for the lines that never ran"
            ));
            return Err(Stop::Errors);
        }
        if percent < least {
            console::note(format!(
                "note: --min-coverage {least} is met: with each macro counted once, and not once for each call, the coverage is {}%",
                coverage.percent_as_written()
            ));
        }
    }
    if failed > 0 {
        Err(Stop::Errors)
    } else {
        Ok(())
    }
}
