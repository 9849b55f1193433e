//! `tclc drain`, and `--drain`: each booking is in the log before it leaves the terminal.

use crate::support::{Folder, Host, Served, in_repository};
use serde_json::{Value, json};

const BOOK: &str = "ISE,'one':SE,'AB[tw'&\"F6\":SE,'one':SE,'one':SE,' ':";

fn terminal(folder: &Folder, set_up: &str) -> Served {
    let sim = folder.serve("--listen 127.0.0.1:0");
    let mut host = Host::dial(&sim.address);
    host.send(&format!("IR,S:\rD#0:T3,@1:S:#1:SR,'78':@0:\rI{set_up}"))
        .ask("T,1");
    host.send("R");
    while host.next().is_some() {}
    sim.after(BOOK, "T,1");
    sim
}

fn entries(folder: &Folder) -> Vec<Value> {
    folder
        .text("log")
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

fn column(folder: &Folder, name: &str) -> Value {
    entries(folder)
        .iter()
        .map(|entry| entry[name].clone())
        .collect()
}

#[test]
fn each_mode_of_monout_is_drained_in_order() {
    let formatted = json!(["one", "twö", "one", "one", " "]);
    for (set_up, data, numbers) in [
        (
            "K,'1',P20+22:",
            json!(["one", "AB[twö", "one", "one", " "]),
            json!([null, null, null, null, null]),
        ),
        (
            "C2:",
            formatted.clone(),
            json!([null, null, null, null, null]),
        ),
        (
            "K,'03;',P10+12:K,'1',P3:",
            formatted.clone(),
            json!([null, null, null, null, null]),
        ),
        (
            "K,'3',P3:",
            formatted.clone(),
            json!([null, null, null, null, null]),
        ),
        (
            "K,\"01\",CV+44:K,'2',P10+9:K,'25',P10+12:",
            formatted.clone(),
            json!([1, 2, 3, 4, 5]),
        ),
    ] {
        let folder = Folder::with(&[]);
        let sim = terminal(&folder, set_up);
        let before = sim.ask("P10,14");
        folder
            .tclc(&format!("drain log {}", sim.to()))
            .is(0, &["drained 5 bookings"]);
        assert_eq!(
            (column(&folder, "data"), column(&folder, "number")),
            (data, numbers),
            "{set_up}"
        );
        assert_eq!(
            column(&folder, "maybe_repeat"),
            json!([false, false, false, false, false])
        );
        assert_eq!((sim.waiting(), sim.ask("P10,14")), (0, before));
    }
}

#[test]
fn a_log_is_appended_to_even_after_a_torn_line_and_keeps_format_1() {
    let sample = std::fs::read_to_string(in_repository("tests/samples/bookings-1.jsonl")).unwrap();
    let folder = Folder::with(&[("log", &format!("{sample}{{\"version\":1,\"rec"))]);
    let sim = terminal(&folder, "C2:");
    folder
        .tclc(&format!("drain log {} --format json", sim.to()))
        .is(0, &["\"drained\": 5"]);
    let log = folder.text("log");
    let lines: Vec<&str> = log.strip_prefix(&sample).unwrap().lines().collect();
    let [mut old, mut new] =
        [sample.trim(), lines[2]].map(|line| serde_json::from_str::<Value>(line).unwrap());
    ["received", "terminal"]
        .iter()
        .for_each(|name| assert!(old[name].take().is_string() && new[name].take().is_string()));
    assert_eq!((lines.len(), new), (6, old));
}

#[test]
fn nothing_is_acknowledged_without_a_log_that_keeps_it() {
    let folder = Folder::with(&[("a.tcl", "D#0:S:"), ("folder/file", "")]);
    let sim = terminal(&folder, "C2:");
    let before = sim.waiting();
    for (log, cause) in [
        ("a.tcl", "no booking log"),
        ("folder", "a directory"),
        ("-", "plain file"),
        ("no/such", "cannot write"),
    ] {
        folder
            .tclc(&format!("drain {log} {}", sim.to()))
            .is(2, &[cause]);
    }
    folder
        .tclc(&format!("drain log --trace log {}", sim.to()))
        .is(2, &["something else"]);
    folder
        .tclc(&format!("flash a.tcl --drain log --dry-run {}", sim.to()))
        .is(0, &["drain 21 bytes"]);
    folder.tclc(&format!("flash a.tcl {}", sim.to())).is(0, &[]);
    // The third name is the folder of loaded builds: the dry run has made no log.
    assert_eq!((before, sim.waiting(), folder.names().len()), (21, 21, 3));
    folder
        .tclc(&format!("flash a.tcl --drain log {}", sim.to()))
        .is(0, &["drained 5 bookings", "started"]);
    assert_eq!((entries(&folder).len(), sim.waiting()), (5, 0));
}

#[test]
fn what_leads_to_a_cold_start_is_refused_while_bookings_wait() {
    let folder = Folder::with(&[
        ("no-zero.tcl", "D#5:S:"),
        ("cv.tcl", "IK,\"20\",CV+6:"),
        ("reset.tcl", "IR,S:"),
    ]);
    let sim = terminal(&folder, "C2:");
    for file in ["no-zero.tcl", "cv.tcl", "reset.tcl"] {
        folder
            .tclc(&format!("flash {file} {}", sim.to()))
            .is(3, &["cold start", "--drain", "unchanged"]);
    }
    folder
        .tclc(&format!("flash no-zero.tcl --force {}", sim.to()))
        .is(0, &[]);
    assert_eq!(sim.waiting(), 21);
}
