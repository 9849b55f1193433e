//! What the tests share.

pub mod ebnf;
mod editor;
mod folder;
mod line;
mod memory;
mod rig;

pub use editor::Editor;
pub use folder::{Folder, Host, Served};
pub use line::Tapped;
pub use memory::{InMemory, latin1, stored_file, unlatin1};
pub use rig::Rig;

use proptest::{
    strategy::Strategy,
    test_runner::{Config, RngAlgorithm, TestRng, TestRunner},
};
use std::path::{Path, PathBuf};
use tclc::compile::{Options, build::Build};

/// Under Wine, making it absolute adds the drive.
pub fn in_repository(path: &str) -> PathBuf {
    std::path::absolute(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap()
}

/// Checks a property on the same cases at every run.
pub fn for_all<S: Strategy>(cases: u32, strategy: S, check: impl Fn(S::Value)) {
    let config = Config {
        cases,
        failure_persistence: None,
        max_shrink_iters: 300,
        ..Config::default()
    };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let passes = |value| {
        check(value);
        Ok(())
    };
    runner.run(&strategy, passes).unwrap();
}

/// Builds files as modules, but for those in the folder `inc`.
pub fn build_with(files: &[(&str, &str)], options: &Options) -> Build {
    let paths: Vec<PathBuf> = files
        .iter()
        .filter(|file| !file.0.starts_with("inc/"))
        .map(|file| file.0.into())
        .collect();
    let files: Vec<_> = files
        .iter()
        .map(|(name, text)| (*name, text.as_bytes()))
        .collect();
    tclc::compile::build::build(&paths, options, &InMemory(&files)).unwrap()
}

pub fn build_one(name: &str, text: &str) -> Build {
    build_with(&[(name, text)], &Options::default())
}

pub fn lint_with(name: &str, text: &str, options: &Options) -> Build {
    tclc::analysis::lint::lint(
        &[name.into()],
        options,
        &Default::default(),
        &InMemory(&[(name, text.as_bytes())]),
    )
    .unwrap()
}

/// Text that starts with an address byte is a record file, and all else is symbolic.
pub fn linted(text: &str) -> Build {
    lint_with(
        if text.starts_with(['D', 'E', 'I']) {
            "a.tcl"
        } else {
            "a.tcs"
        },
        text,
        &Options::default(),
    )
}

/// All the diagnostics, one a line.
pub fn short(build: &Build) -> String {
    let mut text = Vec::new();
    tclc::base::diagnostic::render(
        build
            .diagnostics
            .iter()
            .map(|found| (found, &build.sources)),
        tclc::base::diagnostic::Format::Short,
        &mut text,
    )
    .unwrap();
    String::from_utf8(text).unwrap()
}

/// The records of a build that must succeed.
#[track_caller]
pub fn records(build: &Build) -> Vec<String> {
    let program = build
        .program
        .as_ref()
        .unwrap_or_else(|| panic!("{}", short(build)));
    latin1(&program.stream())
        .split_terminator('\r')
        .map(Into::into)
        .collect()
}

/// Asserts that a build fails, and that its diagnostics hold each of `parts`.
#[track_caller]
pub fn refused(build: &Build, parts: &[&str]) {
    let text = short(build);
    assert!(build.program.is_none(), "it builds: {:?}", records(build));
    parts
        .iter()
        .for_each(|part| assert!(text.contains(part), "no {part:?} in {text}"));
}

/// A snapshot with the input above the output.
pub fn snapshot(name: &str, input: &str, output: &str) {
    insta::with_settings!({ snapshot_path => "../../snapshots", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, format!("{}\n{}\n{output}", tclc::base::text::printable(input).replace('␊', "\n").trim_end(), "-".repeat(40)));
    });
}
