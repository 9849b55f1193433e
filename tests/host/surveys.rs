//! `tclc info`, the check that a program fits, verification, TF, and dry runs.

use crate::support::{Folder, Rig, Tapped, build_one, in_repository};
use std::time::Duration;
use tclc::{
    host::{
        Link, Plan, Session,
        flash::{Loading, Order, Verify, flash},
    },
    terminal::Target,
};

const PROGRAM: &str = "D#0:I,P4,0-9:K,'hello',D:S:";

#[test]
fn reading_changes_no_field() {
    let folder = Folder::with(&[("a.tcl", PROGRAM)]);
    let sim = folder
        .serve("a.tcl --listen 127.0.0.1:0 --model 3100 --tcl-version 6.10 --labels 2048 --tf 96k");
    let fields = || {
        [
            "ER&EV&EZ&ED&TR&P4&P2&D,40&PN&SP",
            "T,250",
            "S,250",
            "TF,200&P10,14",
        ]
        .map(|pieces| sim.ask(pieces))
    };
    sim.after("ISE,'kept':DI,1,0:SB,1,123:", "T,1");
    let before = fields();
    let info = folder
        .tclc(&format!("info {} --format json", sim.to()))
        .is(0, &[])
        .out;
    let info = &serde_json::from_str::<serde_json::Value>(&info).unwrap()[0];
    let values = [
        "model",
        "version",
        "labels",
        "tf_bytes",
        "memory_kb",
        "battery",
        "bookings_waiting_bytes",
    ]
    .map(|it| info[it].to_string());
    assert_eq!(
        values,
        [
            "\"3100\"", "\"6.10\"", "2048", "98304", "1024", "\"good\"", "5"
        ]
    );
    folder
        .tclc(&format!("info {}", sim.to()))
        .is(0, &["INTUS 3100", "TCLC-SIMULATOR", "5 of 49152 bytes"]);
    folder.tclc(&format!("config get {}", sim.to())).is(0, &[]);
    folder
        .tclc(&format!("flash a.tcl --dry-run --set-clock {}", sim.to()))
        .is(0, &["clears TF", "leave 5 bytes", "start the"]);
    assert_eq!((fields(), sim.waiting()), (before, 5));
}

#[test]
fn a_program_that_does_not_fit_leaves_the_old_one_running() {
    let folder = Folder::with(&[
        ("a.tcl", PROGRAM),
        ("big.tcs", ".var table 50000\n#0: K,'x',table: S:"),
    ]);
    let sim = folder.serve("a.tcl --listen 127.0.0.1:0 --tcl-version 6.10 --model 3100");
    for (arguments, part) in [
        ("a.tcl --model 5500", "for a 5500, but this is a 3100"),
        ("a.tcl --tcl-version 6.70", "the terminal has 6.10"),
        ("big.tcs --tf 96k", "big.tcs:1:6"),
    ] {
        folder
            .tclc(&format!("flash {arguments} {}", sim.to()))
            .is(3, &[part, "unchanged"]);
    }
    assert_eq!(sim.ask("D,5&P4"), "hello1");
    folder
        .tclc(&format!("flash a.tcl --tcl-version 6.0 {}", sim.to()))
        .is(0, &["clears TF", "--keep-tf"]);
}

#[test]
fn a_fingerprint_stands_for_the_second_load() {
    let folder = Folder::with(&[
        ("a.tcl", PROGRAM),
        ("b.tcl", &PROGRAM.replace("hello", "hallo")),
    ]);
    let sim = folder.serve("--listen 127.0.0.1:0");
    let said = folder
        .tclc(&format!("flash a.tcl --verify full {}", sim.to()))
        .is(0, &["verified"])
        .err;
    let known = said.trim().rsplit(' ').next().unwrap();
    folder
        .tclc(&format!("flash a.tcl --fingerprint {known} {}", sim.to()))
        .is(0, &["verified"]);
    folder
        .tclc(&format!("flash b.tcl --fingerprint {known} {}", sim.to()))
        .is(3, &["should be", "not started"]);
    assert_eq!(sim.ask("P4"), "0");
}

#[test]
fn a_second_load_repeats_only_what_shapes_dl() {
    let program = build_one("a.tcl", "IR,S:\nISE,'once':\nJdata\nD#0:S:")
        .program
        .unwrap();
    let (plan, mut rig) = (Plan::new(&program, false).unwrap(), Rig::new());
    let order = Order {
        program: Some((&program, &plan)),
        loading: Loading {
            verify: Verify::SecondLoad,
            is_unguarded: true,
        },
        ..Order::default()
    };
    let mut line = Tapped::new(&mut rig.terminal, |_, record| Ok(record));
    let link = Link {
        timeout: Duration::from_secs(10),
        pace: Some(Duration::from_millis(700)),
        ..Link::default()
    };
    flash(&mut Session::new(&mut line, link), order, "", None).unwrap();
    let count = |record: &str| line.sent.iter().filter(|sent| *sent == record).count();
    assert_eq!(
        ["IR,S:", "ISE,'once':", "Jdata", "D#0:S:"].map(count),
        [2, 1, 1, 2]
    );
    assert!(
        line.terminal.now() >= 700 * line.sent.len() as u64,
        "each record is paced"
    );
}

#[test]
fn tf_is_carried_over_a_load_even_one_that_breaks_off() {
    let program = build_one("a.tcl", "IR,S:\nIK,'new',TF+1:\nD#0:SR,TF,5:S:")
        .program
        .unwrap();
    let (plan, folder) = (Plan::new(&program, false).unwrap(), Folder::with(&[]));
    let (path, mut rig) = (
        folder.path(""),
        Rig::of(&Target {
            table: 3,
            ..Target::default()
        }),
    );
    rig.quietly("K,'table',TF:K,\"0D1327FF\",TF+3068:");
    let order = Order {
        program: Some((&program, &plan)),
        keep_table: Some(&path),
        ..Order::default()
    };
    let mut load = |broken: &str| {
        let cut = |_, record: String| {
            if record.starts_with(broken) {
                Err(std::io::ErrorKind::NotFound.into())
            } else {
                Ok(record)
            }
        };
        let link = Link {
            timeout: Duration::from_secs(10),
            ..Link::default()
        };
        flash(
            &mut Session::new(&mut Tapped::new(&mut rig.terminal, cut), link),
            order,
            "a",
            None,
        )
        .map(drop)
    };
    assert!(
        load("IK,'t")
            .unwrap_err()
            .to_string()
            .contains("its TF is safe in")
    );
    // The released version wrote the same TF in version 1 of the file.
    let (copy, sample) = (
        folder.path("a_TCLC_SIMULATOR.tf"),
        in_repository("tests/samples/table-1.tf"),
    );
    let bytes = |path: &std::path::Path| {
        tclc::host::data::upgrade::Saved::read(path)
            .unwrap()
            .unwrap()
            .bytes
    };
    assert_eq!(bytes(&copy), bytes(&sample));
    std::fs::copy(sample, copy).unwrap();
    load("none").unwrap();
    rig.reconnect();
    assert_eq!(
        (rig.run("KW,0,TF+3068,T,4:SR,TF,5&T,8:"), folder.names()),
        (
            "tnewe0D1327FF".into(),
            vec!["a_TCLC_SIMULATOR.before.tf".into()]
        )
    );
}

#[cfg(unix)]
#[test]
fn ctrl_c_ends_with_the_step_and_no_half_program() {
    use std::io::{BufRead, BufReader};
    let text: String = (1..200).map(|label| format!("D#{label}:S:\n")).collect();
    let folder = Folder::with(&[("a.tcl", &format!("{PROGRAM}\n{text}"))]);
    let sim = folder.serve("--listen 127.0.0.1:0");
    let mut command = folder.command("");
    let arguments = format!("flash a.tcl --pace 30 --trace - {}", sim.to());
    let mut flash = command
        .args(arguments.split(' '))
        .stderr(std::process::Stdio::piped())
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(flash.stderr.take().unwrap())
        .lines()
        .map(Result::unwrap);
    lines.find(|line| line.contains("D#2:")).unwrap();
    assert!(
        std::process::Command::new("sh")
            .args(["-c", &format!("kill -INT {}", flash.id())])
            .status()
            .unwrap()
            .success()
    );
    let last = lines.last().unwrap();
    assert!(
        last.contains("while loading: interrupted") && last.contains("empty one"),
        "{last}"
    );
    assert_eq!(
        (flash.wait().unwrap().code(), sim.after("I@0:", "P4")),
        (Some(3), "0".into())
    );
}
