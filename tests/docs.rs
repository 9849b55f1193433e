//! The examples and tables in the docs are true.

#[cfg(target_os = "linux")]
mod connecting;
mod links;
mod page;
mod pages;
mod reader;
mod tutorial;
#[cfg(target_os = "linux")]
mod window;

pub use links::anchor_of;

use crate::{
    compile::without_clearing,
    support::{Folder, build_one, records},
};
use page::{blocks, text_of};
use std::collections::BTreeSet;
use tclc::terminal::{Field, Shape};

#[test]
fn each_example_of_the_language_builds_to_the_records_below_it() {
    let (sources, results) = (
        blocks("docs/language.md", "tcs"),
        blocks("docs/language.md", "records"),
    );
    assert_eq!(sources.len(), results.len());
    for (source, result) in sources.iter().zip(results) {
        let build = build_one("a.tcs", source);
        assert_eq!(records(&build), result.lines().collect::<Vec<_>>());
        assert!(build.diagnostics.is_empty(), "{source}");
    }
}

#[test]
fn the_comments_and_the_table_that_allow_rules_work() {
    let folder = Folder::with(&[
        ("tclc.toml", &blocks("docs/lint.md", "toml")[0]),
        ("a.tcs", &blocks("docs/lint.md", "tcs")[0]),
    ]);
    folder.tclc("lint a.tcs --deny dead-stop").is(0, &[]);
    folder.tclc("fmt --check a.tcs").is(0, &[]);
}

#[test]
fn the_editors_grammars_know_each_statement() {
    for name in [
        "vscode/intus-tcl.tmLanguage.json",
        "vscode/intus-tcs.tmLanguage.json",
        "vim/syntax/intus-tcs.vim",
    ] {
        let text = text_of(&format!("grammar/{name}"))
            .replace("\\|", "|")
            .replace("[0-4]", "[01234]");
        let list = text
            .split("[@%]|")
            .nth(1)
            .unwrap()
            .split([')', '"', '/'])
            .next()
            .unwrap();
        let expanded = list
            .split('|')
            .flat_map(|entry| match entry.split_once('[') {
                Some((first, last)) => last
                    .trim_end_matches(']')
                    .chars()
                    .map(|last| format!("{first}{last}"))
                    .collect(),
                None => vec![entry.to_owned()],
            });
        let known: BTreeSet<String> = expanded
            .chain(["#", "!", "@", "%", "F"].map(String::from))
            .collect();
        assert_eq!(
            known,
            tclc::syntax::Op::NAMES.map(String::from).into(),
            "{name}"
        );
    }
}

#[test]
fn the_scenario_passes() {
    let folder = Folder::with(&[
        ("a.scenario", &blocks("docs/testing.md", "scenario")[0]),
        ("examples/clock.tcl", &text_of("examples/clock.tcl")),
    ]);
    folder.tclc("test a.scenario").is(0, &["1 passed"]);
}

#[test]
fn the_project_file_is_taken() {
    let folder = Folder::with(&[
        ("tclc.toml", &blocks("docs/projects.md", "toml").concat()),
        ("main.tcs", "#0: SR,site&line_end: S:"),
        (
            "staff.tcs",
            ".assert max_staff == 500 && has_pin, 'constants'",
        ),
    ]);
    folder.tclc("build").is(0, &[]);
    assert_eq!(
        without_clearing(&folder.read("build/clock.tcl")),
        b"IR,S:\rD#0:SR,'North gate'&\"0D0A\":S:\rI@0:\r"
    );
}

#[test]
fn the_set_up_is_taken_by_a_terminal() {
    let folder = Folder::with(&[("tclc.toml", &blocks("docs/setup.md", "toml").concat())]);
    folder
        .tclc_with("GATE_PASSWORD", "abc", "config set --to sim")
        .is(0, &["summer_start", "as wanted"]);
}

#[test]
fn the_simulators_table_has_each_statement_and_field() {
    let page = text_of("docs/simulated.md");
    let rows = page
        .split("\n## ")
        .find(|section| section.starts_with("Statements and fields"))
        .unwrap()
        .lines()
        .filter_map(|row| row.split('|').nth(1));
    let (fields, statements): (Vec<_>, Vec<_>) = rows.partition(|cell| cell.starts_with(" Field"));
    let names = |cells: Vec<&str>| -> BTreeSet<String> {
        cells
            .iter()
            .flat_map(|cell| cell.split('`').skip(1).step_by(2))
            .map(Into::into)
            .collect()
    };
    let name = |field: &Field| match field.shape() {
        Shape::Plain | Shape::Display => field.name().into(),
        _ => format!("{}x", field.name()),
    };
    assert_eq!(names(fields), Field::ALL.iter().map(name).collect());
    assert_eq!(names(statements).len(), 41);
}

#[cfg(unix)]
#[test]
fn the_makefile_and_the_workflow_pass_on_a_new_project() {
    let folder = Folder::with(&[("guide.mk", &blocks("docs/projects.md", "make")[0])]);
    folder.tclc("init").is(0, &[]);
    let beside = std::path::Path::new(env!("CARGO_BIN_EXE_tclc"))
        .parent()
        .unwrap();
    let mut make = std::process::Command::new("make");
    make.env(
        "PATH",
        format!("{}:{}", beside.display(), std::env::var("PATH").unwrap()),
    )
    .current_dir(folder.path(""));
    let made = make
        .args(["-f", "guide.mk", "all", "check"])
        .output()
        .unwrap();
    assert!(
        made.status.success(),
        "{}{}",
        String::from_utf8_lossy(&made.stdout),
        String::from_utf8_lossy(&made.stderr)
    );
    folder.tclc("flash build/south.tcb").is(0, &["south"]);
    for step in blocks("docs/projects.md", "yaml")[0]
        .lines()
        .filter_map(|line| line.split_once("run: tclc "))
    {
        folder.tclc(step.1).is(0, &[]);
    }
    assert!(folder.path("build/program.html").exists());
}
