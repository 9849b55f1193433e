//! A served terminal that is played from standard input.

use crate::support::{Folder, Host};
use std::{
    io::{BufRead, BufReader, Write},
    net::TcpListener,
    process::{Child, ChildStdout, Stdio},
};

const CLOCK: (&str, &str) = (
    "a.tcs",
    ".var count 2\n#0: K,'Badge?',D: E,(M,4N,@book/F1,@fail): S:\n\
     #book: I,count,0-99: K,M,D[1],4: SE,'01['&M,4: @0:\n#fail: K,'0',TR+6: DI,1,0: @0:\n",
);

struct Played {
    process: Child,
    answers: BufReader<ChildStdout>,
}

impl Played {
    fn start(folder: &Folder, arguments: &str) -> Self {
        let mut command = folder.command("");
        command.arg("sim").args(arguments.split(' '));
        let mut process = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        Self {
            answers: BufReader::new(process.stdout.take().unwrap()),
            process,
        }
    }

    fn line(&mut self) -> String {
        let mut line = String::new();
        self.answers.read_line(&mut line).unwrap();
        line.trim_end().into()
    }

    fn address(&mut self) -> String {
        self.line().strip_prefix("listening on ").unwrap().into()
    }

    fn step(&mut self, step: &str) -> String {
        writeln!(self.process.stdin.as_ref().unwrap(), "{step}").unwrap();
        self.line()
    }

    #[track_caller]
    fn ok(&mut self, steps: &str) {
        for step in steps.lines() {
            assert_eq!(self.step(step), "ok", "{step}");
        }
    }

    #[cfg(unix)]
    fn end_with(&mut self, signal: rustix::process::Signal) {
        rustix::process::kill_process(rustix::process::Pid::from_child(&self.process), signal)
            .unwrap();
        assert!(self.process.wait().unwrap().success());
    }
}

impl Drop for Played {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

#[test]
fn a_badge_on_standard_input_reaches_the_host_as_a_booking() {
    let folder = Folder::with(&[CLOCK]);
    let mut sim = Played::start(&folder, "a.tcs --listen 127.0.0.1:0");
    let mut host = Host::dial(&sim.address());
    assert_eq!(host.ask("PO,1"), "0");
    sim.ok("badge '1234'\nexpect row 1 '1234'\nexpect count = 1\nexpect waiting 1");
    assert!(host.next().unwrap().starts_with("01[1234"));
    host.send("Q").ask("T,1");
    sim.ok("wait 10ms\nexpect waiting 0\npress F1\nexpect error 235\noffline");
    assert_eq!(host.next(), None);
}

#[test]
fn each_step_is_answered_with_one_line() {
    let folder = Folder::with(&[CLOCK]);
    let mut sim = Played::start(&folder, "a.tcs --listen 127.0.0.1:0");
    sim.address();
    let too_long = format!("type '{}'", "1".repeat(100_000));
    for (step, answer) in [
        ("\u{FEFF}; a comment\r\n\nexpect count = 0\r", "ok"),
        ("badge '12345'", "ignored: nobody took this badge"),
        ("expect ignored", "ok"),
        (
            "expect count = 1",
            "error: expected count to be 1, but found '00'",
        ),
        (
            "bagde '1'",
            "error: unknown command `bagde`; did you mean `badge`?",
        ),
        ("repeat 2", "error: `repeat` works only in a scenario file"),
        ("ack", "error: only the host on the line"),
        ("send 'J'", "error: no host is on the line"),
        (
            "terminal 2",
            "error: give the number of a terminal, from 1 to 1",
        ),
        (&too_long, "error: a line may take 4096 bytes"),
        ("power cut", "ok"),
    ] {
        let got = sim.step(step);
        assert!(got.starts_with(answer), "{got}");
    }
}

#[test]
fn a_terminal_dials_its_host_and_dials_again() {
    let folder = Folder::with(&[CLOCK]);
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    let mut sim = Played::start(&folder, &format!("a.tcs --connect {address}"));
    assert_eq!(sim.line(), format!("dialling {address}"));
    let answer = || Host(BufReader::new(listener.accept().unwrap().0));
    let mut host = answer();
    assert_eq!(host.ask("D,6"), "Badge?");
    assert_eq!(host.send("R").next(), None);
    sim.ok("offline\nbadge '4711'\nonline");
    // A call may have been under way when the cable was pulled.
    let booking = std::iter::repeat_with(answer).find_map(|mut host| host.next());
    assert_eq!(&booking.unwrap()[3..7], "4711");
}

#[test]
fn one_process_serves_many_each_with_its_own_number_and_state() {
    let folder = Folder::with(&[CLOCK]);
    let arguments = "a.tcs --listen 127.0.0.1:0 --count 3 --state fleet";
    let mut sim = Played::start(&folder, arguments);
    let addresses = [(); 3].map(|()| sim.address());
    let numbers = addresses.map(|address| Host::dial(&address).ask("LS+70,14"));
    assert_eq!(
        numbers,
        ["TCLC-SIM-00001", "TCLC-SIM-00002", "TCLC-SIM-00003"]
    );
    sim.ok("terminal 2\nbadge '0002'");
    drop(sim);
    let mut sim = Played::start(&folder, arguments);
    let _addresses = [(); 3].map(|()| sim.address());
    sim.ok("expect waiting 0\nterminal 2\nexpect waiting 1\nterminal 3\nexpect waiting 0");
}

#[cfg(target_os = "linux")]
#[test]
fn an_idle_server_does_not_wake() {
    let folder = Folder::with(&[CLOCK]);
    let mut sim = Played::start(&folder, "a.tcs --listen 127.0.0.1:0 --count 2");
    let mut host = Host::dial(&sim.address());
    host.ask("T,1");
    let sleeps = || -> u64 {
        let threads = std::fs::read_dir(format!("/proc/{}/task", sim.process.id())).unwrap();
        let count = |thread: std::fs::DirEntry| {
            let status = std::fs::read_to_string(thread.path().join("status")).unwrap();
            let line = status
                .lines()
                .find_map(|line| line.strip_prefix("voluntary_ctxt_switches:"));
            line.unwrap().trim().parse::<u64>().unwrap()
        };
        threads.flatten().map(count).sum()
    };
    let before = sleeps();
    std::thread::sleep(std::time::Duration::from_millis(500));
    assert!(sleeps() - before < 10);
}

#[cfg(unix)]
#[test]
fn a_signal_ends_it_with_the_state_saved() {
    use rustix::process::Signal;
    for signal in [Signal::INT, Signal::TERM, Signal::HUP] {
        let folder = Folder::with(&[("a.tcl", "D#0:S:")]);
        let arguments = "a.tcl --listen 127.0.0.1:0 --state battery";
        let mut sim = Played::start(&folder, arguments);
        let mut host = Host::dial(&sim.address());
        host.ask("T,1");
        // Nothing is sent after this, so only the clock or the end can save it.
        host.send("IK,'kept',TF:");
        while sim.step("expect TF,4 = 'kept'") != "ok" {}
        sim.end_with(signal);
        assert_eq!(folder.serve(arguments).ask("TF,4"), "kept");
    }
}

#[cfg(unix)]
#[test]
fn a_hosts_claim_on_the_pseudo_terminal_does_not_outlast_it() {
    use rustix::fs::{Mode, OFlags, open};
    let folder = Folder::with(&[]);
    let sim = folder.serve("--pty");
    let port = || open(&sim.address, OFlags::RDWR | OFlags::NOCTTY, Mode::empty());
    rustix::termios::ioctl_tiocexcl(port().unwrap()).unwrap();
    let opens_again = (0..600).any(|_| {
        std::thread::sleep(std::time::Duration::from_millis(50));
        port().is_ok()
    });
    assert!(opens_again);
    folder
        .tclc(&format!("info --to {}", sim.address))
        .is(0, &[]);
}

#[test]
fn a_saved_tf_is_kept_in_a_copy_when_another_program_clears_it() {
    let folder = Folder::with(&[
        ("a.tcl", "D#0:K,TF,D,5:S:\nD#1:S:"),
        ("b.tcl", "D#0:K,TF,D,5:S:"),
    ]);
    let quiet = |arguments| assert_eq!(folder.tclc(arguments).is(0, &[]).err, "");
    quiet("sim b.tcl --state battery");
    quiet("sim a.tcl --state battery");
    folder
        .serve("--listen 127.0.0.1:0 --state battery")
        .after("IK,'staff',TF:", "T,1");
    quiet("sim a.tcl --state battery");
    folder
        .tclc("sim b.tcl --state battery")
        .is(0, &["clears its TF", "replaced-1", "│00000"]);
    folder
        .tclc("sim --state battery/replaced-1")
        .is(0, &["│staff"]);
}

#[test]
fn what_was_played_becomes_a_scenario_that_passes_and_can_fail() {
    let folder = Folder::with(&[CLOCK]);
    let steps = b"badge '1234'\nwait 20ms\nbadge '12345'\npress F1\nexpect count = 1\n";
    folder
        .run(
            "",
            &["sim", "a.tcs", "--record", "tests/played.scenario"],
            steps,
        )
        .is(0, &[]);
    let text = folder.text("tests/played.scenario");
    let kept: Vec<&str> = text
        .lines()
        .map(str::trim)
        .filter(|line| !line.starts_with("wait ") && !line.starts_with("time "))
        .collect();
    assert_eq!(
        kept,
        [
            "program ../a.tcs",
            "",
            "test as it was played",
            "expect row 0 'Badge'&\"3F\"",
            "badge '1234'",
            "ack",
            "expect row 1 '1234'",
            "expect record '01[123486'",
            "badge '12345'",
            "expect ignored",
            "press F1",
            "expect error 235",
            "expect count = 1",
            "expect waiting 0",
        ]
    );
    folder.tclc("test tests").is(0, &["1 passed"]);
    folder.write("a.tcs", CLOCK.1.replace("D[1]", "D[2]"));
    folder.tclc("test tests").is(1, &["as row 1"]);
    folder
        .tclc("sim a.tcs --record tests/played.scenario")
        .is(2, &["exists already"]);
    assert_eq!(folder.text("tests/played.scenario"), text);
}

#[test]
fn a_recording_has_the_hosts_records_but_no_password() {
    let folder = Folder::with(&[CLOCK]);
    let mut sim = Played::start(&folder, "a.tcs --listen 127.0.0.1:0 --record a.scenario");
    let mut host = Host::dial(&sim.address());
    host.send("IK,'hush',CV+133:\rIK,'41',TF:").ask("T,1");
    sim.ok("badge '0042'\nexpect count = 42");
    sim.ok("input E0 high");
    let text = folder.text("a.scenario");
    assert!(
        !text.contains("hush") && text.contains("    expect count = 42\n"),
        "{text}"
    );
    folder.tclc("test a.scenario").is(0, &["1 passed"]);
}
