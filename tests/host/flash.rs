//! `tclc flash`: never a load that did not happen, and never a lost booking.

use crate::support::{Folder, Host, Rig, Tapped, build_one, for_all, in_repository};
use proptest::prelude::*;
use std::{
    io::{self, Write},
    net::TcpListener,
    time::Duration,
};
use tclc::host::{self, Failure, Link, Plan, ProgramState, Session};

const PROGRAM: &str = "D#0:K,'running',D:I,P4,0-9:S:\nD#1:S:";

fn example() -> Folder {
    Folder::with(&[(
        "clock.tcl",
        &std::fs::read_to_string(in_repository("examples/clock.tcl")).unwrap(),
    )])
}

/// A record without what the loader adds for the stub and the guard.
fn without_guard(record: String) -> String {
    let is_ours = ["IK,'000',TR+10:", "D#1:#2:S:", "I@2:"]
        .iter()
        .any(|start| record.starts_with(start));
    if is_ours || record.starts_with("IK,'00',E") || record.starts_with("IK,'0000',P1+1") {
        return String::new();
    }
    record
        .replace("WR,$1,'D#0:#510:S:':", "")
        .replace("P,P0,=\"F774636C63\",@510:#511:", "")
}

/// Returns the outcome and the file's records among those sent: probes are left out, and cut from the start.
fn load(
    rig: &mut Rig,
    text: &str,
    change: impl FnMut(usize, String) -> io::Result<String>,
) -> (Result<(), Failure>, Vec<String>) {
    let program = build_one("a.tcl", text).program.unwrap();
    let mut line = Tapped::new(&mut rig.terminal, change);
    let link = Link {
        timeout: Duration::from_secs(10),
        ..Link::default()
    };
    let outcome = host::load(
        &program,
        &Plan::new(&program, true).unwrap(),
        &mut Session::new(&mut line, link),
    );
    let own = |record: &String| match record.rsplit_once("&TR+6,1:") {
        Some((_, rest)) => (!rest.is_empty()).then(|| format!("I{rest}")),
        None => (!record.contains("tclc=")).then(|| record.clone()),
    };
    let sent = line
        .sent
        .iter()
        .filter_map(own)
        .map(without_guard)
        .filter(|record| !record.is_empty())
        .collect();
    drop(line);
    rig.heard();
    (outcome, sent)
}

fn sent(rig: &mut Rig, text: &str) -> String {
    let (outcome, sent) = load(rig, text, |_, record| Ok(record));
    outcome.unwrap();
    sent.join("\n")
}

#[test]
fn the_example_loads_into_the_built_in_terminal() {
    example().tclc("flash clock.tcl --to sim").is(
        0,
        &["started the program", "│Time clock", "Present your badge"],
    );
}

#[test]
fn the_example_loads_over_tcp() {
    let folder = example();
    let sim = folder.serve("--listen 127.0.0.1:0");
    folder
        .tclc(&format!("flash clock.tcl --to tcp://{}", sim.address))
        .is(0, &["started the program"]);
    assert_eq!(Host::dial(&sim.address).ask("D,10&TR+6,1"), "Time clock1");
}

#[cfg(unix)]
#[test]
fn the_example_loads_over_a_pseudo_terminal() {
    let folder = example();
    let sim = folder.serve("--pty");
    for flow in ["xonxoff", "rtscts"] {
        folder
            .tclc(&format!(
                "flash clock.tcl --to serial:{} --flow {flow} --baud 19200",
                sim.address
            ))
            .is(0, &["started the program"]);
    }
    let mut port = serialport::new(&sim.address, 9600)
        .timeout(Duration::from_secs(30))
        .open()
        .unwrap();
    port.write_all(b"ISR,D,10:\r").unwrap();
    let mut answer = [0; 11];
    port.read_exact(&mut answer).unwrap();
    assert_eq!(&answer, b"Time clock\r");
}

#[test]
fn a_reset_and_a_start_are_added_where_a_whole_program_lacks_them_and_sent_once() {
    let whole = format!("IR,S:\n{PROGRAM}\nI@0:");
    for text in [PROGRAM, &whole, &format!("IR,S:\n{whole}")] {
        let mut rig = Rig::new();
        assert_eq!(sent(&mut rig, text), whole);
        assert_eq!(rig.run("SR,D,7&P4:"), "running1");
    }
    // The old program's labels are cleared between our reset and one that has statements of its own.
    let own = "IR,S:K,'b',S:\nD#5:S:\nJdata\nIK,'c',T:\nI@5:\nJlater";
    assert_eq!(
        sent(Rig::new().load("#0:#1:S:"), &format!("IK,'a',T:\n{own}")),
        format!("IK,'a',T:\nIR,S:\n{own}")
    );
    for own in ["IR,D,1:\nD#1:S:", "IK,'a',T:\nJdata", "E#0:\nES:"] {
        assert_eq!(sent(Rig::new().load("#0:#1:S:"), own), own);
    }
    assert_eq!(sent(&mut Rig::new(), "D#5:S:"), "IR,S:\nD#5:S:");
}

#[test]
fn the_error_routing_ends_as_the_terminal_or_the_file_wants_it() {
    for (text, routing) in [
        (PROGRAM, "1"),
        ("IR,S:\nIK,'2',TR+6:\nD#0:S:", "2"),
        ("IR,S:\nD#0:S:\nIK,'3',TR+6:", "3"),
        ("IK,'1',TR:", "4"),
        ("IR,D,1:\nD#1:S:", "4"),
    ] {
        let mut rig = Rig::new();
        sent(rig.load("#1:S:").quietly("K,'4',TR+6:"), text);
        assert_eq!(rig.run("SR,TR+6,1:"), routing, "{text}");
    }
}

#[test]
fn the_load_waits_for_the_reset_of_a_busy_terminal_and_acknowledges_nothing() {
    let mut rig = Rig::new();
    rig.load("#0:SR,'78':SE,'kept':T1,@0:RD,$7,T,T30,@1:#1:S:")
        .run("@0:");
    let records = sent(&mut rig, PROGRAM);
    assert!(!records.lines().any(|record| record.starts_with(['Q', 'S'])));
    assert!(
        rig.terminal.bookings().count() > 0
            && rig.terminal.bookings().all(|booking| booking == b"kept")
    );
    assert_eq!(rig.run("SR,D,7&P4:"), "running1");
}

#[test]
fn a_record_left_unfinished_by_an_earlier_host_does_no_harm() {
    let mut rig = Rig::new();
    load(&mut rig, PROGRAM, |nth, record| {
        Ok(if nth == 0 {
            format!("DK,'cut{record}")
        } else {
            record
        })
    })
    .0
    .unwrap();
    assert_eq!(rig.run("SR,D,7:"), "running");
}

#[test]
fn a_lost_reset_or_start_is_no_success() {
    for (lost, left) in [
        ("IR,S:", ProgramState::Emptied),
        ("@0:", ProgramState::Loaded),
    ] {
        let mut rig = Rig::new();
        let (outcome, _) = load(&mut rig, PROGRAM, |_, record| {
            Ok(if record.contains(lost) {
                String::new()
            } else {
                record
            })
        });
        assert_eq!(
            (outcome.unwrap_err().state.program, rig.run("SR,P4:")),
            (left, "0".into())
        );
    }
}

#[test]
fn a_garbled_statement_is_shown_at_its_line_and_nothing_starts() {
    let text: String = (0..200)
        .map(|label| format!("D#{label}:I,P4,0-9:K,'some text',T:S:\n"))
        .collect();
    for_all(20, 0..200usize, |label| {
        let mut rig = Rig::new();
        let garble = |_, record: String| {
            Ok(if record.starts_with(&format!("D#{label}:")) {
                record.replace("K,", "K;")
            } else {
                record
            })
        };
        let failure = load(&mut rig, &text, garble).0.unwrap_err();
        let [found] = &failure.fault.diagnostics[..] else {
            panic!("{failure:?}")
        };
        assert_eq!(
            (
                text[..found.span.start as usize].lines().count(),
                &text[found.span.range()]
            ),
            (label + 1, "K,'some text',T:")
        );
        // Neither we nor a reset start what has arrived, and the reset is no cold start.
        rig.run("SE,'kept':");
        rig.restart();
        assert_eq!(
            (rig.run("SR,P4&TR+6,1:"), rig.terminal.bookings().count()),
            ("01".into(), 1)
        );
    });
}

#[test]
fn a_line_that_breaks_anywhere_is_no_success() {
    let count = std::cell::Cell::new(0);
    load(&mut Rig::new(), PROGRAM, |nth, record| {
        Ok(record).inspect(|_| count.set(nth + 1))
    })
    .0
    .unwrap();
    for_all(30, (0..count.get(), any::<bool>()), |(cut, silently)| {
        let mut rig = Rig::new();
        let broken = |nth, record| {
            if nth < cut {
                Ok(record)
            } else if silently {
                Ok(String::new())
            } else {
                Err(io::ErrorKind::BrokenPipe.into())
            }
        };
        assert!(load(&mut rig, PROGRAM, broken).0.is_err());
        rig.reconnect();
        assert_eq!(rig.run("SR,P4:"), "0");
    });
}

#[test]
fn what_the_terminal_refuses_is_shown_at_its_source() {
    let filler = format!("DK,'{:230}',T:\n", "").repeat(8);
    let folder = Folder::with(&[
        ("big.tcl", &format!("D#0:I,P4,0-9:\n{filler}DS:")),
        (
            "labels.tcl",
            "D#0:I,P4,0-9:S:\nD#7:C2:\nD#1500:S:\nD#1501:S:",
        ),
        ("own.tcl", "D#0:S:\nIC2:DI,1,0:"),
    ]);
    let sim = folder.serve("--listen 127.0.0.1:0 --memory 114k");
    for (arguments, parts) in [
        ("big.tcl", &["big.tcl:6:1", "DE"][..]),
        (
            "labels.tcl --labels 2048",
            &["labels.tcl:3:2", "labels.tcl:4:2", "MONIN:206"],
        ),
        ("own.tcl", &["own.tcl:2:5", "division by zero"]),
    ] {
        for check in ["", " --no-check"] {
            let flash = format!("flash {arguments}{check} --to tcp://{}", sim.address);
            folder.tclc(&flash).is(3, parts).is(3, &["not started"]);
            assert_eq!(Host::dial(&sim.address).ask("P4&TR+6,1"), "01");
        }
    }
}

#[test]
fn a_faulty_empty_or_unsafe_file_does_not_touch_the_terminal() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    listener.set_nonblocking(true).unwrap();
    for (text, status, part) in [
        ("D#0:K:", 1, "terminal error 29"),
        ("\n\n", 1, "nothing to load"),
        ("D!only a comment:", 1, "nothing to load"),
        ("D#1:S:\nI@0:", 1, "label 0, which it does not have"),
        ("D#0:S:\nQ", 3, "acknowledge bookings"),
        ("D#0:S:\nR", 3, "cold start"),
        ("IWR,$1,'R':", 3, "may restart the terminal"),
        ("IRD,$4,T:", 3, "take bookings"),
        ("E#0:S:", 3, "--eeprom"),
    ] {
        Folder::with(&[("a.tcl", text)])
            .tclc(&format!(
                "flash a.tcl --to tcp://{}",
                listener.local_addr().unwrap()
            ))
            .is(status, &[part]);
    }
    assert!(listener.accept().is_err());
    Folder::with(&[("a.tcl", "D#0:K,'ä',D:S:")])
        .tclc("flash a.tcl --to serial:none --frame 7E1")
        .is(1, &["7 bits"]);
}

#[test]
fn a_silent_chattering_or_echoing_peer_ends_in_status_3() {
    let folder = example();
    let peers: [fn(std::net::TcpStream) -> io::Result<u64>; 4] = [
        |mut line| io::copy(&mut line, &mut io::sink()),
        |mut line| (0..10_000_000).try_fold(0, |_, _| line.write_all(b"78\r").map(|()| 0)),
        |line| io::copy(&mut &line, &mut &line),
        |mut line| {
            line.write_all(b"PWD:\r")
                .and_then(|()| io::copy(&mut line, &mut io::sink()))
        },
    ];
    for (peer, part) in
        peers
            .into_iter()
            .zip(["within 0.3 s", "within 0.3 s", "within 0.3 s", "login"])
    {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = listener.local_addr().unwrap();
        std::thread::spawn(move || peer(listener.accept()?.0));
        folder
            .tclc(&format!(
                "flash clock.tcl --to tcp://{address} --timeout 0.3"
            ))
            .is(3, &[part, "unchanged"]);
    }
    folder
        .tclc("flash clock.tcl --to serial:no-such-port")
        .is(3, &["cannot reach"]);
    folder.tclc("flash clock.tcl").is(2, &["--to"]);
}

#[cfg(unix)]
#[test]
fn an_xoff_that_never_lifts_ends_in_status_3() {
    use serialport::SerialPort;
    let (mut near, far) = serialport::TTYPort::pair().unwrap();
    let name = far.name().unwrap();
    std::thread::spawn(move || {
        (0..2000).try_for_each(|_| {
            near.write_all(&[tclc::terminal::wire::XOFF])
                .map(|()| std::thread::sleep(Duration::from_millis(5)))
        })
    });
    example()
        .tclc(&format!("flash clock.tcl --to serial:{name} --timeout 0.5"))
        .is(3, &["0.5 s"]);
}

#[test]
fn a_program_that_never_stops_is_loaded_with_a_warning() {
    Folder::with(&[("a.tcl", "D#0:@0:")])
        .tclc("flash a.tcl --to sim")
        .is(0, &["has not reached a stop"]);
}
