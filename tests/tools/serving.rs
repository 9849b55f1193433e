//! `tclc sim` as a server, and its battery-backed state.

use crate::support::{Folder, Host, in_repository};
use std::{collections::BTreeSet, net::Shutdown};

const LISTEN: &str = "--listen 127.0.0.1:0";
const WITH_STATE: &str = "--listen 127.0.0.1:0 --state battery";

#[test]
fn hosts_take_turns_and_the_state_stays() {
    let sim = Folder::with(&[]).serve(LISTEN);
    let mut first = Host::dial(&sim.address);
    assert_eq!(first.next().unwrap(), "77");
    let mut second = Host::dial(&sim.address);
    second.send("IK,'2',T+1:");
    assert_eq!(first.send("IR,S:\rIK,'1',T:").ask("T,2"), "10");
    drop(first);
    assert_eq!(second.ask("T,2"), "12");
}

#[test]
fn a_host_that_closes_after_writing_is_still_served() {
    let sim = Folder::with(&[]).serve(LISTEN);
    let mut host = Host::dial(&sim.address);
    host.send(&format!(
        "IR,S:\rD#0:\r{}DSR,T,4:S:\rI@0:",
        "DI,T,4,0-9999:\r".repeat(2000)
    ))
    .0
    .get_ref()
    .shutdown(Shutdown::Write)
    .unwrap();
    assert_eq!(std::iter::from_fn(|| host.next()).last().unwrap(), "2000");
}

#[test]
fn a_program_that_loops_for_ever_does_not_freeze_the_listener() {
    let sim = Folder::with(&[]).serve(LISTEN);
    let mut host = Host::dial(&sim.address);
    host.send("IR,S:\rIK,'2',TR+6:\rD#1:@1:\rI@1:");
    drop(host);
    let mut host = Host::dial(&sim.address);
    assert_eq!(
        host.send("DK:").next().unwrap(),
        "MONIN:029:0000:0001:002:000"
    );
    assert_eq!(host.send("R").next(), None);
    assert_eq!(Host::dial(&sim.address).next().unwrap(), "77");
}

#[test]
fn after_kill_9_every_booking_that_a_host_has_seen_and_not_acknowledged_is_there() {
    let folder = Folder::with(&[(
        "a.tcl",
        "D#0:K,'1',P20+6:K,'25',P10+12:#1:I,T,6,0-999999:SE,T,6:SR,'['&T,6:T1,@1:S:",
    )]);
    let mut seen = BTreeSet::new();
    for round in 0..6 {
        let sim = folder.serve(&format!("a.tcl {WITH_STATE}"));
        let mut host = Host::dial(&sim.address);
        seen.extend((0..3 + 4 * round).map(|_| host.next().unwrap()[1..7].to_owned()));
    }
    let terminal = tclc::tools::serve::StateDir::open(&folder.path("battery"))
        .unwrap()
        .load(tclc::terminal::Quirks::NONE)
        .unwrap()
        .unwrap();
    let kept: Vec<String> = terminal.bookings().map(crate::support::latin1).collect();
    assert!(
        seen.len() > 10 && seen.iter().all(|booking| kept.contains(booking)),
        "{seen:?} {kept:?}"
    );
    assert_eq!(
        kept,
        (1..=kept.len())
            .map(|count| format!("{count:06}"))
            .collect::<Vec<_>>()
    );
}

#[test]
fn a_confirmed_load_survives_kill_9() {
    let folder = Folder::with(&[("a.tcl", "D#0:K,'loaded',D:S:")]);
    let sim = folder.serve(WITH_STATE);
    folder
        .tclc(&format!("flash a.tcl --to tcp://{}", sim.address))
        .is(0, &[]);
    folder
        .tclc("sim --state battery")
        .is(2, &["another simulator"]);
    drop(sim);
    folder.tclc("sim --state battery").is(0, &["│loaded"]);
}

#[test]
fn a_damaged_state_is_refused_and_left_alone() {
    let folder = Folder::with(&[]);
    folder
        .tclc("sim --state battery")
        .is(0, &["PCS Defaultprogramm v5.1"]);
    let cut = folder.read("battery/terminal.state")[..1000].to_vec();
    folder.write("battery/terminal.state", &cut);
    folder.tclc("sim --state battery").is(2, &["cut short"]);
    assert_eq!(folder.read("battery/terminal.state"), cut);
}

#[test]
fn a_state_of_format_1_opens_whole() {
    let folder = Folder::with(&[]);
    folder.write(
        "battery/terminal.state",
        std::fs::read(in_repository("tests/samples/terminal-1.state")).unwrap(),
    );
    let sim = folder.serve(WITH_STATE);
    let mut host = Host::dial(&sim.address);
    assert_eq!(
        host.ask("D,6&TF,5&P3,1&CV+228,3&P20+57,5"),
        "sampletable3005-0060"
    );
    assert_eq!(host.send("IK,'2',P3:").next().unwrap(), "0041[first48");
    assert_eq!(
        host.send("Q0041\rIK,'2',P3:").next().unwrap(),
        "0042[second9D"
    );
    assert_eq!(host.send("IK,\"01\",CV+8:\rR").next(), None);
    assert_eq!(Host::dial(&sim.address).ask("D,6"), "eeprom");
}
