//! Each rule finds its trap, and keeps quiet about what only looks like it.

mod data;
mod flow;
mod target;

use crate::support::{Folder, in_repository, lint_with, linted, short};
use tclc::{
    analysis::lint::RULES,
    compile::{Options, build::Build},
    terminal::Target,
};

fn codes(build: &Build) -> Vec<&'static str> {
    build
        .diagnostics
        .iter()
        .map(|found| found.code.name())
        .collect()
}

fn for_target(text: &str, model: &str, version: &str) -> Build {
    let target = Target {
        model: model.parse().unwrap(),
        version: version.parse().unwrap(),
        ..Target::default()
    };
    lint_with(
        if text.starts_with('D') {
            "a.tcl"
        } else {
            "a.tcs"
        },
        text,
        &Options {
            target,
            ..Options::default()
        },
    )
}

#[test]
fn each_rule_reports_its_bad_example_and_nothing_in_its_good_one() {
    for rule in RULES {
        let [bad, good] = [rule.bad, rule.good].map(|text| for_target(text, "3100", "6.70"));
        assert_eq!(codes(&bad), [rule.name], "{}", short(&bad));
        assert!(!bad.diagnostics[0].is_error() && bad.diagnostics[0].help.is_some());
        assert_eq!(short(&good), "", "{}", rule.name);
    }
}

/// Each program with the line of each finding of the rule.
#[track_caller]
fn finds(rule: &str, cases: &[(&str, &[usize])]) {
    assert!(RULES.iter().any(|known| known.name == rule));
    for (text, lines) in cases {
        let build = linted(text);
        assert!(build.program.is_some(), "{}", short(&build));
        let found = build
            .diagnostics
            .iter()
            .filter(|found| found.code.name() == rule);
        assert_eq!(
            found
                .map(|found| build.sources.location(found.span).line)
                .collect::<Vec<_>>(),
            *lines,
            "{text}"
        );
    }
}

#[test]
fn the_examples_are_clean_and_laid_out() {
    let folder = Folder::with(&[]);
    for project in [
        "examples/door",
        "examples/time-clock",
        "bin/tclc/commands/template",
    ]
    .map(in_repository)
    {
        for command in [["lint", "--deny=warnings"], ["fmt", "--check"]] {
            folder
                .run(
                    "",
                    &[&command[..], &["--project", project.to_str().unwrap()]].concat(),
                    b"",
                )
                .is(0, &[]);
        }
    }
    for file in ["examples/clock.tcl", "examples/canteen.tcl"].map(in_repository) {
        folder
            .run(
                "",
                &["lint", "--deny=warnings", file.to_str().unwrap()],
                b"",
            )
            .is(0, &[]);
    }
}
