//! Every command, with a closed pipe, a full disk, a folder in the place of a file, and its own input as its output.

use crate::support::Folder;
use std::process::Stdio;

/// Each of these prints a result.
const PRINTING: [&str; 19] = [
    "build -o -",
    "build -o - --emit image",
    "lint bad.tcl",
    "lint bad.tcl --format sarif",
    "explain errors",
    "fmt --check rough.tcs",
    "xref",
    "xref --format html",
    "lift a.tcl",
    "flash",
    "flash --format json",
    "info",
    "drain log.jsonl --format json",
    "config get",
    "config list",
    "config diff setup.toml",
    "test",
    "inspect a.tcb",
    "completions zsh",
];

fn project() -> Folder {
    let folder = Folder::with(&[
        ("a.tcl", "D#0:S:"),
        ("bad.tcl", "DK:"),
        ("rough.tcs", "   #0:S:"),
        ("sub.tcs/x", ""),
    ]);
    folder.tclc("init").is(0, &[]);
    folder.tclc("build -o a.tcb").is(0, &[]);
    folder.tclc("config get -o setup.toml").is(0, &[]);
    folder.write(
        "setup.toml",
        folder.text("setup.toml").replace("\"10s\"", "\"20s\""),
    );
    folder
}

fn closed_pipe() -> Stdio {
    std::io::pipe().unwrap().1.into()
}

/// The exit status, and standard error unless that is `errors`.
fn run(folder: &Folder, arguments: &str, output: Stdio, errors: Stdio) -> (i32, String) {
    let mut command = folder.command("");
    let ran = command
        .args(arguments.split(' '))
        .stdin(Stdio::null())
        .stdout(output)
        .stderr(errors)
        .output()
        .unwrap();
    (
        ran.status.code().expect(arguments),
        String::from_utf8(ran.stderr).unwrap(),
    )
}

#[test]
fn a_reader_that_has_left_changes_no_status_unless_it_has_missed_a_file() {
    let folder = project();
    let others = [
        "--help",
        "build --no-such-flag",
        "ports",
        "lsp",
        "monitor --for 1",
        "sim --headless --listen nowhere",
    ];
    for arguments in PRINTING.into_iter().chain(others) {
        let usual = folder.tclc(arguments).status;
        let is_file = arguments.contains("-o -") || arguments == "config get";
        assert_eq!(
            run(&folder, arguments, closed_pipe(), closed_pipe()).0,
            if is_file { 2 } else { usual },
            "{arguments}"
        );
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_named() {
    let (folder, full) = (project(), || {
        std::fs::File::create("/dev/full").unwrap().into()
    });
    let named = [
        "build -o /dev/full",
        "build --map /dev/full",
        "xref -o /dev/full",
        "test --junit /dev/full",
    ];
    let printing = PRINTING.map(|arguments| (arguments, full()));
    for (arguments, output) in printing
        .into_iter()
        .chain(named.map(|arguments| (arguments, Stdio::null())))
    {
        let (status, errors) = run(&folder, arguments, output, Stdio::piped());
        assert!(
            status == 2 && errors.contains("No space left"),
            "{arguments}: {status}, {errors}"
        );
        assert_eq!(run(&folder, arguments, full(), full()).0, 2, "{arguments}");
    }
    assert!(
        !folder.path("build/main.tcl").exists(),
        "it would be newer than its map"
    );
}

#[test]
fn a_directory_is_refused_wherever_a_file_belongs() {
    let folder = project();
    let reading = [
        "build",
        "lint",
        "lint --fix",
        "xref",
        "flash",
        "sim --headless",
        "monitor",
        "inspect",
        "test --program",
    ];
    let settings = [
        "config set",
        "config diff",
        "info --to tcp://127.0.0.1:1 --password-file",
    ];
    let writing = [
        "build -o",
        "build --map",
        "build --depfile",
        "xref -o",
        "lift a.tcl -o",
        "drain",
        "flash --drain",
        "flash --trace",
        "config get -o",
        "test --junit",
        "test --lcov",
    ];
    for command in reading.into_iter().chain(settings).chain(writing) {
        folder
            .tclc(&format!("{command} sub.tcs"))
            .is(2, &["sub.tcs", "it is a directory"]);
    }
    folder.tclc("lint .").is(2, &["--project ."]);
    for command in [
        "init",
        "man",
        "sim --listen 127.0.0.1:0 --state",
        "flash --keep-tf",
    ] {
        folder
            .tclc(&format!("{command} a.tcl"))
            .is(2, &["a.tcl", "directory"]);
    }
}

#[test]
fn no_output_replaces_an_input() {
    let folder = project();
    let inputs = [
        "main.tcs",
        "tclc.toml",
        "tests/main.scenario",
        "a.tcl",
        "a.tcb",
        "setup.toml",
    ];
    let before = inputs.map(|name| folder.read(name));
    for arguments in [
        "build -o main.tcs",
        "build -o tests/../tclc.toml",
        "build a.tcl --map ./a.tcl",
        "build a.tcb -o a.tcb",
        "build --depfile main.tcs",
        "xref -o main.tcs",
        "xref -o tclc.toml",
        "flash --trace main.tcs",
        "flash --drain main.tcs",
        "monitor --for 1 --trace main.tcs",
        "drain tclc.toml",
        "config get -o tclc.toml",
        "config set setup.toml --trace setup.toml",
        "test --junit tests/main.scenario",
        "test --lcov main.tcs",
        "init",
    ] {
        folder.tclc(arguments).is(2, &["error: "]);
        assert!(
            inputs.map(|name| folder.read(name)) == before,
            "{arguments}"
        );
    }
}

#[test]
fn control_characters_never_reach_the_console() {
    const EVIL: &str = "\x1B]0;x\x07\u{9B}2J";
    let folder = Folder::with(&[
        (
            "a.tcl",
            &format!("D!{EVIL}:\nD#0:K,'{EVIL}',D:SR,'{EVIL}':SE,'{EVIL}':@(TF,2):\nI@0:"),
        ),
        ("bad.tcl", &format!("DK,{EVIL}:\n{EVIL}")),
        (
            "bad.tcs",
            &format!(".include \"{EVIL}\"\n.assert 0, '{EVIL}'\n"),
        ),
        (
            "a.scenario",
            &format!("program a.tcl\ntest {EVIL}\nexpect record 'x{EVIL}'"),
        ),
        ("bad.scenario", &format!("test a\n{EVIL}")),
        ("p/tclc.toml", "\"\\u001B]0;x\\u0007\" = 1"),
        (
            "q/tclc.toml",
            "terminal = \"\\u001B[2J\"\nsources = [\"\\u001B[2J\"]",
        ),
    ]);
    folder.tclc("build a.tcl -o a.tcb").is(0, &[]);
    let formats = ["human", "short", "json", "terminal", "sarif", "github"];
    let linting = formats
        .into_iter()
        .flat_map(|it| ["bad.tcl", "bad.tcs"].map(|file| format!("lint {file} --format {it}")));
    let reports = ["text", "markdown", "json", "dot", "html"]
        .map(|format| format!("xref a.tcl --format {format}"));
    let others = [
        "lift a.tcl",
        "inspect a.tcb",
        "build a.tcl --map -",
        "flash a.tcl --to sim --trace -",
        "test a.scenario",
        "test a.scenario --junit -",
        "test bad.scenario",
        "build --project p",
        "build --project q",
        "info --project q",
        "explain INTERP:212:0000:0000:004:000 a.tcl",
        &format!("explain {EVIL}"),
        &format!("build --model {EVIL}"),
        &format!("build --{EVIL}"),
    ];
    for arguments in linting.chain(reports).chain(others.map(String::from)) {
        let ran = folder.tclc(&arguments);
        let all = ran.out + &ran.err;
        assert!(
            !all.is_empty() && all.chars().all(|it| it == '\n' || !it.is_control()),
            "{arguments:?}: {all:?}"
        );
    }
}
