//! The command, against a served simulator.

use crate::support::{Folder, Host};

#[test]
fn looking_reports_each_assumption() {
    let folder = Folder::with(&[]);
    folder.tclc("probe --to sim").is(
        0,
        &[
            "holds      line-end",
            "not tried  repeat-block",
            "It needs --all.",
            "differing: 0",
        ],
    );
    let json = folder.tclc("probe --to sim --format json").is(0, &[]).out;
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!(
        json[0]["trials"][1],
        serde_json::json!({ "name": "line-end", "verdict": "holds" })
    );
    assert_eq!(folder.names(), [""; 0]);
}

#[test]
fn a_difference_is_said_in_words_and_the_simulator_follows_the_report() {
    let folder = Folder::with(&[]);
    let trial = "--all --only reset-keeps-bookings";
    let sim = folder.serve("--listen 127.0.0.1:0 --quirk system-reset-loses-bookings");
    folder
        .tclc(&format!("probe {} {trial} -o report.toml", sim.to()))
        .is(
            1,
            &[
                "saw `empty`, but tclc expects `bookings wait`",
                "Do not flash without --drain.",
                "flash it, with --keep-tf",
            ],
        );
    let follower = folder.serve("--listen 127.0.0.1:0 --probe-report report.toml");
    folder
        .tclc(&format!("probe {} {trial}", follower.to()))
        .is(1, &["quirk system-reset-loses-bookings"]);
    assert_eq!(folder.names(), ["report.toml"]);
}

#[test]
fn waiting_bookings_give_status_3() {
    let folder = Folder::with(&[]);
    let sim = folder.serve("--listen 127.0.0.1:0");
    let mut host = Host::dial(&sim.address);
    host.send("ISE,'in':");
    while !host.next().unwrap().contains("in") {}
    drop(host);
    let probe = format!("probe {} --all --only line-end", sim.to());
    folder
        .tclc(&probe)
        .is(3, &["--drain FILE", "Its program is unchanged."]);
    folder
        .tclc(&format!("{probe} --drain log.jsonl"))
        .is(0, &[]);
    assert!(folder.text("log.jsonl").contains("\"data\":\"in\""));
}

#[test]
fn a_person_is_asked_one_thing_at_a_time() {
    let arguments = "probe --to sim --all --interactive --only error-row --only drawing-origin --only exact-length";
    let arguments: Vec<&str> = arguments.split(' ').collect();
    Folder::with(&[])
        .run("", &arguments, b"s\nmaybe\ny\nn\n")
        .is(
            1,
            &[
                "At the terminal, press 1, 2, 3, ENTER, 4, ENTER.",
                "It was skipped.",
                "holds      error-row",
                "DIFFERS    drawing-origin",
                "no quirk for",
            ],
        );
}

#[test]
fn wrong_usage_shows_before_any_trial() {
    let folder = Folder::with(&[("file", "")]);
    folder
        .tclc("probe --to sim --only line-en")
        .is(2, &["did you mean `line-end`"]);
    folder
        .tclc("probe --to sim --interactive")
        .is(2, &["--all"]);
    folder
        .tclc("probe --to sim --all -o file/report.toml")
        .is(2, &["cannot write"]);
    folder
        .tclc("probe --to sim --all --save-in file/x")
        .is(3, &["cannot use", "Its program is unchanged."]);
}
