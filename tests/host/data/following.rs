//! `tclc drain --follow`
#![cfg(unix)]

use super::{Played, Running};
use crate::support::Folder;
use serde_json::Value;
use std::{
    io::{BufRead, BufReader, Read},
    process::{Command, Stdio},
    time::{Duration, Instant},
};

const SOURCE: &str = "#0: E,(M,8N,@read): S:\n#read: SE,'01['&M,8: @0:";

fn follow(folder: &Folder, arguments: &str) -> Running {
    let mut command = folder.command("");
    command
        .args(["drain", "log", "--follow"])
        .args(arguments.split(' '));
    Running(
        command
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap(),
    )
}

/// Sends SIGTERM. Returns what it has printed since.
fn stop(mut service: Running) -> String {
    let id = service.0.id().to_string();
    assert!(Command::new("kill").arg(id).status().unwrap().success());
    assert_eq!(service.0.wait().unwrap().code(), Some(0));
    let mut text = String::new();
    service
        .0
        .stdout
        .take()
        .unwrap()
        .read_to_string(&mut text)
        .unwrap();
    text
}

#[track_caller]
fn await_that(mut has_happened: impl FnMut() -> bool) {
    let began = Instant::now();
    while !has_happened() {
        assert!(
            began.elapsed() < Duration::from_secs(90),
            "it did not happen"
        );
        std::thread::sleep(Duration::from_millis(50));
    }
}

fn book(terminals: &mut Played, badge: u32) {
    await_that(|| terminals.answer(&format!("badge '{badge:08}'")) == "ok");
}

fn await_empty(terminals: &mut Played) {
    await_that(|| terminals.answer("expect waiting 0") == "ok");
}

/// The badges in a log, without repeats.
fn badges(folder: &Folder, log: &str) -> Vec<u32> {
    let entry = |line| serde_json::from_str::<Value>(line).unwrap();
    let text = folder.text(log);
    let badge = |entry: Value| entry["data"].as_str().unwrap().parse().unwrap();
    let mut badges: Vec<u32> = text.lines().map(entry).map(badge).collect();
    badges.dedup();
    badges
}

#[test]
fn it_outlasts_an_outage_and_a_rotation_sets_the_clock_and_ends_at_a_signal() {
    let folder = Folder::with(&[("main.tcs", SOURCE)]);
    let mut terminal = Played::start(&folder, "main.tcs --listen 127.0.0.1:0", 1);
    terminal.play("time 2001-02-03 04:05:06");
    let to = format!("--to tcp://{}", terminal.addresses[0]);
    let service = follow(&folder, &format!("{to} --set-clock --format json"));
    book(&mut terminal, 1);
    await_empty(&mut terminal);
    terminal.play("offline");
    book(&mut terminal, 2);
    std::fs::rename(folder.path("log"), folder.path("log.1")).unwrap();
    terminal.play("online");
    book(&mut terminal, 3);
    await_empty(&mut terminal);
    await_that(|| terminal.answer("expect KT+5,4 = '2001'") != "ok");
    let summary: Value = serde_json::from_str(&stop(service)).unwrap();
    assert_eq!(
        (badges(&folder, "log.1"), badges(&folder, "log")),
        (vec![1], vec![2, 3])
    );
    assert_eq!(summary[0]["drained"], 3);
    let info: Value =
        serde_json::from_str(&folder.tclc(&format!("info --format json {to}")).out).unwrap();
    assert!(
        info[0]["clock_drift_seconds"].as_i64().unwrap().abs() < 60,
        "{info}"
    );
}

#[test]
fn it_takes_any_number_of_terminals_that_dial_in() {
    let folder = Folder::with(&[("main.tcs", SOURCE)]);
    let mut service = follow(&folder, "--to listen://127.0.0.1:0");
    let mut notes = BufReader::new(service.0.stderr.take().unwrap()).lines();
    let address = notes.next().unwrap().unwrap().replace("listening on ", "");
    let mut terminals = Played::start(
        &folder,
        &format!("main.tcs --count 3 --connect {address}"),
        3,
    );
    for round in [10, 20] {
        for terminal in 1..=3 {
            terminals.play(&format!("terminal {terminal}"));
            terminals.play("offline");
            book(&mut terminals, round + terminal);
            terminals.play("online");
        }
        for terminal in 1..=3 {
            terminals.play(&format!("terminal {terminal}"));
            await_empty(&mut terminals);
        }
    }
    stop(service);
    let mut all = badges(&folder, "log");
    all.sort_unstable();
    assert_eq!(all, [11, 12, 13, 21, 22, 23]);
}

/// The memory that a process takes, in kB.
#[cfg(target_os = "linux")]
fn resident_memory(process: &Running) -> usize {
    let status = std::fs::read_to_string(format!("/proc/{}/status", process.0.id())).unwrap();
    let line = status
        .lines()
        .find(|line| line.starts_with("VmRSS:"))
        .unwrap();
    line.split_whitespace().nth(1).unwrap().parse().unwrap()
}

/// `docs/bookings.md` has its figures.
#[cfg(target_os = "linux")]
#[test]
#[ignore = "takes minutes"]
#[allow(clippy::print_stdout)]
fn two_hundred_terminals_lose_none_of_100_000_bookings_through_outages() {
    const TERMINALS: usize = 200;
    const EACH: usize = 500;
    let source = format!(
        ".var n 4\n#0: T2,@book: S:\n#book: I,n,0-9999: SE,'01['&n:\n P,n,<{{{EACH}}},@0: S:"
    );
    let folder = Folder::with(&[("main.tcs", &source)]);
    let arguments = format!("main.tcs --listen 127.0.0.1:0 --count {TERMINALS}");
    let mut terminals = Played::start(&folder, &arguments, TERMINALS);
    let to: Vec<String> = terminals
        .addresses
        .iter()
        .map(|it| format!("--to tcp://{it}"))
        .collect();
    let mut service = follow(&folder, &to.join(" "));
    let mut notes = service.0.stderr.take().unwrap();
    std::thread::spawn(move || std::io::copy(&mut notes, &mut std::io::sink()));

    let (began, mut rng) = (Instant::now(), fastrand::Rng::with_seed(1));
    let (mut away, mut outages, mut memory) = (std::collections::VecDeque::new(), 0, Vec::new());
    let logged = || {
        std::fs::read(folder.path("log"))
            .unwrap_or_default()
            .iter()
            .filter(|&&it| it == b'\n')
            .count()
    };
    // Each second two cables are pulled, and each is plugged in again five seconds later.
    while logged() < TERMINALS * EACH * 9 / 10 {
        for _ in 0..2 {
            away.push_back(rng.usize(1..=TERMINALS));
            terminals.play(&format!("terminal {}", away[away.len() - 1]));
            terminals.play("offline");
            outages += 1;
        }
        for terminal in away.drain(..away.len().saturating_sub(10)) {
            terminals.play(&format!("terminal {terminal}"));
            terminals.play("online");
        }
        std::thread::sleep(Duration::from_secs(1));
        memory.push(resident_memory(&service));
    }
    for terminal in away {
        terminals.play(&format!("terminal {terminal}"));
        terminals.play("online");
    }
    for terminal in 1..=TERMINALS {
        terminals.play(&format!("terminal {terminal}"));
        await_that(|| terminals.answer(&format!("expect n = {EACH}")) == "ok");
        await_empty(&mut terminals);
    }
    let (early, last) = (memory[memory.len() / 4], resident_memory(&service));
    stop(service);

    let (mut distinct, mut unmarked) = (std::collections::HashSet::new(), 0);
    let log = folder.text("log");
    for line in log.lines() {
        let entry: Value = serde_json::from_str(line).unwrap();
        let is_new = distinct.insert(format!("{} {}", entry["serial"], entry["data"]));
        unmarked += usize::from(!is_new && entry["maybe_repeat"] == false);
    }
    let repeats = log.lines().count() - distinct.len();
    println!(
        "{} bookings, {outages} outages, {repeats} repeats ({unmarked} unmarked), {} s, {early} kB after a quarter, {last} kB at the end",
        distinct.len(),
        began.elapsed().as_secs()
    );
    assert_eq!(distinct.len(), TERMINALS * EACH);
    assert!(last < early + early / 5);
}
