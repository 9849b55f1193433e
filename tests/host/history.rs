//! Jobs on a terminal that has been in service, through the command.

use super::data::wire::counted;
use crate::support::{Folder, Host, Rig, Served, Tapped, build_one};
use std::time::Duration;
use tclc::{
    host::{
        self, Clock, Link, Now, Plan, Session,
        booking_log::{Booking, BookingLog, Entry, Keeper},
        data::builds::{BuildId, Holding},
        flash::{Loading, Order, Verify, flash},
    },
    terminal::wire::{Envelope, Opening, checksum},
};

fn link() -> Link<'static> {
    Link {
        timeout: Duration::from_secs(10),
        ..Link::default()
    }
}

fn load(rig: &mut Rig, text: &str, verify: Verify) -> Result<(), host::Failure> {
    let program = build_one("a.tcl", text).program.unwrap();
    let plan = Plan::new(&program, false).unwrap();
    let order = Order {
        program: Some((&program, &plan)),
        loading: Loading {
            verify,
            ..Loading::default()
        },
        ..Order::default()
    };
    let mut line = Tapped::new(&mut rig.terminal, |_, record| Ok(record));
    let result = flash(&mut Session::new(&mut line, link()), order, "", None).map(drop);
    drop(line);
    rig.heard();
    result
}

fn served(folder: &Folder, records: &str) -> Served {
    let sim = folder.serve("--listen 127.0.0.1:0");
    sim.after("IR,S:", "T,1");
    sim.after(records, "T,1");
    sim
}

#[test]
fn the_label_of_every_event_is_cleared_with_and_without_a_guard() {
    let cells = [
        "E0+2", "E4+2", "E36+2", "E[1]0+2", "E[7]3+2", "E[16]4+2", "P1+3", "P3+3",
    ];
    for text in ["D#0:S:", "D#5:S:"] {
        let mut rig = Rig::new();
        rig.quietly(&cells.map(|cell| format!("K,'07',{cell}:")).concat());
        load(&mut rig, text, Verify::Errors).unwrap();
        let pieces = cells.map(|cell| format!("{cell},2")).join("&");
        // The tamper contact is still closed, and the loader's counters are back at 0.
        assert_eq!(
            rig.run(&format!("SR,{pieces}:SR,E4,1&P0&P4&P5&P11&P12:")),
            format!("{}|10000000", "0".repeat(16))
        );
    }
}

/// These are what `--verify full` of the first release printed for the same files.
#[test]
fn a_fingerprint_does_not_depend_on_the_guard() {
    let filler = |bytes: usize| format!("K,'{}',T:", "x".repeat(bytes - 7));
    for (text, known) in [
        (
            "D#0:K,'hello',D:S:\nD#1:S:".into(),
            "24406206d8cd3eb1f5f5cfe720e3f2f0",
        ),
        ("D#1:S:\nD#0:S:".into(), "e67c90bb128a8d9a3789588785075863"),
        (
            format!("D#1:S:#0:{}S:", filler(244)),
            "ebaf988dc82db130e176c20616c7bcfb",
        ),
        (
            format!("D#1:{}S:#0:S:", filler(240)),
            "fe76e00de76f49b86ea2d94d7952336f",
        ),
        (
            format!("D#1:{}S:#0:\nDS:", filler(246)),
            "7187ded450e74bbd9d11b17b7bfb2ab6",
        ),
    ] {
        load(&mut Rig::new(), &text, Verify::Fingerprint(known)).unwrap();
    }
}

#[test]
fn the_mark_behind_a_lost_start_names_no_build() {
    // The end of a very small DL is read in another way.
    for length in [1, 200] {
        let text = format!("D#0:K,'{}',T:S:", "x".repeat(length));
        let program = build_one("a.tcl", &text).program.unwrap();
        let (plan, build) = (Plan::new(&program, false).unwrap(), BuildId::of(&program));
        let mut order = Order {
            program: Some((&program, &plan)),
            ..Order::default()
        };
        order.keeping.build = Some(build);
        for is_lost in [true, false] {
            let mut rig = Rig::new();
            let mut line = Tapped::new(&mut rig.terminal, |_, record| {
                let is_start = record.ends_with("&TR+6,1:@0:\r");
                Ok(if is_lost && is_start {
                    String::new()
                } else {
                    record
                })
            });
            let result = flash(&mut Session::new(&mut line, link()), order, "", None);
            assert_eq!(result.is_err(), is_lost);
            drop(line);
            let last = rig.terminal.loaded_statements().last().unwrap();
            assert!(last.to_string().contains("tclc2:"));
            let (holding, _) = counted(&mut rig.terminal, |session| {
                session.attempt(|session| Holding::read(session, Some(build)))
            });
            assert_eq!(holding.unwrap().build.is_none(), is_lost);
        }
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_hang_up_that_was_ignored_at_the_start_stays_ignored() {
    use super::data::Running;
    use rustix::process::{Pid, Signal, kill_process};
    use std::{
        io::{BufRead, BufReader},
        process::{Command, Stdio},
    };
    let folder = Folder::with(&[]);
    let mut nohup = Command::new("nohup");
    nohup.arg(folder.command("").get_program());
    nohup
        .args(["sim", "--listen", "127.0.0.1:0"])
        .current_dir(folder.path(""));
    nohup
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(Stdio::null());
    let mut sim = Running(nohup.spawn().unwrap());
    let mut lines = BufReader::new(sim.0.stdout.take().unwrap()).lines();
    let address = lines.next().unwrap().unwrap().replace("listening on ", "");
    for signal in [Signal::HUP, Signal::TERM] {
        folder
            .tclc(&format!("info --to tcp://{address}"))
            .is(0, &[]);
        kill_process(Pid::from_child(&sim.0), signal).unwrap();
    }
    assert!(sim.0.wait().unwrap().success());
}

#[test]
fn an_overlay_from_another_host_leaves_label_0() {
    let mut rig = Rig::new();
    load(&mut rig, "D#0:I,P4,0-9:S:\nD#800:%:", Verify::Errors).unwrap();
    rig.run("R,D,800:SE,'kept':");
    rig.send("D#800:C2:%:");
    rig.restart();
    assert_eq!(
        (rig.run("SR,P4:"), rig.terminal.bookings().count()),
        ("2".into(), 1)
    );
}

#[test]
fn an_overlay_is_not_put_on_an_unfinished_load() {
    let mut rig = Rig::new();
    rig.load("#0:S:#800:%:").quietly("K,\"F7\",P0:");
    let failure = load(&mut rig, "IR,D,800:\nD#800:C2:%:", Verify::Errors).unwrap_err();
    assert!(failure.to_string().contains("unfinished"), "{failure}");
}

#[test]
fn the_guard_leaves_statement_numbers_and_record_starts_alone() {
    let mut rig = Rig::new();
    load(
        &mut rig,
        "IR,S:\nIK,'2',TR+6:\nD#0:I,P4,0-9:P,P4,<'3',@@:P,P4,='3',@1:DI,1,0:#1:S:",
        Verify::Errors,
    )
    .unwrap();
    assert_eq!(rig.run("SR,P4:"), "3");
    assert_eq!(rig.run("@0:"), "INTERP:235:0000:0511:004:000");
}

#[test]
fn config_set_runs_label_0_once_unless_bookings_depend_on_it() {
    let folder = Folder::with(&[
        ("a.tcl", "D#0:I,P4,0-9:S:"),
        ("s.toml", "[setup]\nhorn = false"),
    ]);
    for (is_flashed, booking, dry_run, runs) in [
        (true, "ISE,'kept':", "a warm start\n", "1"),
        (false, "IC2:", "a cold start if not", "1"),
        (false, "ISE,'kept':", "a cold start if not", "2"),
    ] {
        let sim = served(&folder, "D#0:I,P4,0-9:S:");
        if is_flashed {
            folder.tclc(&format!("flash a.tcl {}", sim.to())).is(0, &[]);
        }
        sim.after(&format!("{booking}K,'0',P4:"), "T,1");
        folder
            .tclc(&format!("config set s.toml --dry-run {}", sim.to()))
            .is(0, &[dry_run]);
        folder
            .tclc(&format!("config set s.toml {}", sim.to()))
            .is(0, &["made a warm start"]);
        assert_eq!(sim.ask("P4"), runs);
    }
}

#[test]
fn a_program_without_label_0_gets_no_cold_start_while_bookings_wait() {
    let folder = Folder::with(&[("s.toml", "[setup]\nhorn = false")]);
    let sim = served(&folder, "D#1:S:\rISE,'kept':");
    folder
        .tclc(&format!("config set s.toml {}", sim.to()))
        .is(3, &["cold start", "unchanged"]);
    folder
        .tclc(&format!("config set s.toml --force {}", sim.to()))
        .is(0, &["made a cold start"]);
}

#[test]
fn waiting_bookings_are_told_without_the_rule_of_thumb() {
    // With their CRs, they fill exactly one step of 3 kB.
    let one_step = format!("IF,S,255,x:\r{}", "ISE,S,127:\r".repeat(24));
    for (quirk, records, waiting) in [
        ("smaller-fields", "IC2:", 0),
        ("smaller-fields", &one_step, 3072),
        ("larger-fields", "IC2:", 0),
        ("larger-fields", "IK,\"20\",CV+5:", 0),
        ("larger-code", &format!("{one_step}IK,\"0F\",CV+5:"), 3072),
    ] {
        let folder = Folder::with(&[]);
        let sim = folder.serve(&format!("--listen 127.0.0.1:0 --quirk {quirk}"));
        sim.after(records, "T,1");
        folder
            .tclc(&format!("info --format json {}", sim.to()))
            .is(0, &[&format!("\"bookings_waiting_bytes\": {waiting},")]);
    }
}

#[test]
fn answers_to_data_records_are_shown() {
    let folder = Folder::with(&[("rows.tcl", "J1234")]);
    let sim = served(
        &folder,
        "D#0:RS,$7,1,@1:S:#1:RD,$7,S,T1,@0:SR,'FULL':SE,'private':@0:\rI@0:",
    );
    let said = folder
        .tclc(&format!("flash rows.tcl {}", sim.to()))
        .is(0, &["answered: FULL"])
        .err;
    assert!(!said.contains("private"), "{said}");
}

#[test]
fn one_address_is_not_given_to_a_fleet() {
    let folder = Folder::with(&[("s.toml", "[setup]\nip_address = '192.0.2.9'")]);
    for terminals in [
        "--to serial:a --to serial:b",
        "--to listen://127.0.0.1:0 --count 2",
    ] {
        folder
            .tclc(&format!("config set s.toml --change-link {terminals}"))
            .is(2, &["`ip_address`", "one terminal"]);
    }
}

#[test]
fn the_clock_follows_the_offset_and_keeps_its_separators() {
    let at = |hour| jiff::civil::date(2027, 1, 4).at(hour, 0, 0, 0);
    for (offset, offset_is_stated, local, expected) in [
        ("+0000", true, Some(at(17)), Some("12-00.")),
        ("+0000", false, Some(at(17)), Some("17-00.")),
        ("-0060", false, None, Some("13-00.")),
        ("+0000", false, None, None),
    ] {
        let mut rig = Rig::new();
        rig.quietly(&format!("K,'{offset}',P20+57:K,'08-00.00',UR:"))
            .wait(1000);
        let now = move || Now { utc: at(12), local };
        let order = Order {
            clock: Some(Clock {
                now: &now,
                offset_is_stated,
            }),
            ..Order::default()
        };
        let result = flash(
            &mut Session::new(
                &mut Tapped::new(&mut rig.terminal, |_, record| Ok(record)),
                link(),
            ),
            order,
            "",
            None,
        );
        match expected {
            Some(time) => assert_eq!((result.is_ok(), rig.run("SR,UR,6:")), (true, time.into())),
            None => assert!(result.is_err_and(|failure| failure.to_string().contains("time zone"))),
        }
    }
}

#[test]
fn looking_leaves_the_reader_fields_as_the_program_has_them() {
    let folder = Folder::with(&[]);
    let sim = served(&folder, "IF,I,80,i:F,B,80,b:F,M,80,m:");
    folder.tclc(&format!("config get {}", sim.to())).is(0, &[]);
    assert_eq!(
        Host::dial(&sim.address).ask("I,80&B,80&M,80"),
        ["i", "b", "m"].map(|fill| fill.repeat(80)).concat()
    );
}

#[test]
fn a_bracket_or_a_star_in_a_booking_is_no_status_flag() {
    for (body, knows_online_only, parts) in [
        ("[a*bc", false, ("", '[', "a*bc")),
        ("]a[bc", false, ("", ']', "a[bc")),
        ("[x]y", false, ("", '[', "x]y")),
        ("22[a[", false, ("22", '[', "a[")),
        ("22*now", true, ("22", '*', "now")),
        // MONOUT would have added no flag to `a[[b`.
        ("[a[[b", false, ("[a", '[', "[b")),
    ] {
        let record = [body.as_bytes(), &checksum(body.as_bytes())].concat();
        let opened = Envelope::open(
            &record,
            Opening {
                own_routing: b"00",
                number_position: None,
                knows_online_only,
            },
        )
        .unwrap();
        assert_eq!(
            (
                &opened.routing[..],
                char::from(opened.status),
                &opened.data[..]
            ),
            (parts.0.as_bytes(), parts.1, parts.2.as_bytes())
        );
    }
}

#[test]
fn a_log_may_be_renamed_deleted_or_emptied_between_two_bookings() {
    let folder = Folder::with(&[]);
    let (path, log) = (
        folder.path("log"),
        BookingLog::open(&folder.path("log")).unwrap(),
    );
    let importers: [&dyn Fn() -> std::io::Result<()>; 3] = [
        &|| std::fs::rename(&path, folder.path("old")),
        &|| std::fs::remove_file(&path),
        &|| std::fs::write(&path, ""),
    ];
    for (nth, import) in importers.into_iter().enumerate() {
        import().unwrap();
        let data = format!("booking {nth}");
        let booking = Booking {
            number: None,
            routing: String::new(),
            status: None,
            data: data.clone(),
            record: data.clone(),
        };
        log.keep(&Entry {
            terminal: "a",
            serial: "1",
            booking: &booking,
            maybe_repeat: false,
            build: None,
        })
        .unwrap();
        assert!(folder.text("log").lines().count() == 1 && folder.text("log").contains(&data));
    }
}

#[test]
fn a_block_with_a_booking_that_never_arrives_intact_is_not_acknowledged() {
    let mut rig = Rig::new();
    rig.run("K,'03',P10+12:SE,'one':SE,'t'&\"11\"&'o':SE,'three':");
    let folder = Folder::with(&[]);
    let log = BookingLog::open(&folder.path("log")).unwrap();
    let mut line = Tapped::new(&mut rig.terminal, |_, record| Ok(record));
    line.change_reply = Box::new(|_, record| Ok(record.replace('\x11', "")));
    let mut drain = host::drain::Drain::new(&log, "a");
    let result = Session::new(&mut line, link()).attempt(|session| {
        host::facts::Facts::read(session).and_then(|facts| drain.run(session, &facts))
    });
    assert!(result.is_err() && line.terminal.bookings().any(|booking| booking == b"t\x11o"));
}
