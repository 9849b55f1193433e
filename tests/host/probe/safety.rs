//! What the probe leaves alone, what it puts back, and what is left when it dies.

use super::bench::{Bench, PASSWORD, differences, held};
use crate::support::latin1;
use tclc::{
    host::{booking_log::BookingLog, drain::Drain},
    sim::{Happening, Line},
    terminal::{Field, Quirk, Quirks, Target},
};

/// A terminal whose set-up differs from that of the trials in each point.
const SETTINGS: &str =
    "K,\"01\",CV+44:K,\"07\",CV+7:K,'-00602M3.5.0/2   M10.5.0/3  ',P20+57:K,'AB',P10:R,L,42:";
/// Enough trials to book, to log out, to set the clock and to start cold.
const RISKY: &[&str] = &[
    "wrong-password",
    "repeat-block",
    "wrong-weekday",
    "default-program-bit",
    "labels-change-is-cold",
];

fn in_service(quirks: Quirks) -> Bench {
    Bench::new(
        quirks,
        Target::default(),
        &(Bench::login_settings() + SETTINGS),
    )
}

/// The set-up, the time control and TF.
fn settings_and_table(bench: &mut Bench) -> [Vec<u8>; 3] {
    let time_control = bench.field(Field::Parameter, 20)[57..85].into();
    [
        bench.field(Field::Setup, 0),
        time_control,
        bench.field(Field::Table, 0),
    ]
}

fn bookings(bench: &mut Bench) -> Vec<String> {
    bench.terminal().bookings().map(latin1).collect()
}

#[test]
fn looking_changes_nothing() {
    let mut bench = in_service(Quirks::NONE);
    bench.book("1234");
    let fields = |bench: &mut Bench| {
        let moving = [Field::Time, Field::Time12, Field::Parameter];
        let still = Field::ALL.iter().filter(|field| !moving.contains(field));
        Vec::from_iter(still.map(|&field| bench.field(field, field.indices(0).start)))
    };
    let before = fields(&mut bench);
    bench.terminal().keep_journal();
    let report = bench.look();
    assert_eq!(
        held(&report),
        [
            "line-end",
            "prompt-time",
            "field-lengths",
            "field-memory",
            "model-display"
        ]
    );
    assert_eq!(differences(&report), []);
    assert!(fields(&mut bench) == before);
    assert_eq!(bench.terminal().take_journal().len(), 0);
    bench.book("5678");
    assert_eq!(bookings(&mut bench), ["badge 1234", "badge 5678"]);
    assert_eq!(bench.folder.names(), [""; 0]);
}

#[test]
fn bookings_stop_the_trials_unless_they_are_drained() {
    for quirks in [Quirks::NONE, Quirks::NONE.with(Quirk::ReserveInBookings)] {
        let mut bench = in_service(quirks);
        bench.book("1234");
        let failure = bench.probe(true, RISKY, None).unwrap_err().to_string();
        assert!(
            failure.contains("--drain FILE. Its program is unchanged."),
            "{failure}"
        );
        bench.book("5678");
        assert_eq!(bookings(&mut bench), ["badge 1234", "badge 5678"]);

        let log = BookingLog::open(&bench.folder.path("log")).unwrap();
        bench
            .probe(true, RISKY, Some(&mut Drain::new(&log, "gate")))
            .unwrap();
        let log = bench.folder.text("log");
        assert!(
            log.contains("badge 1234") && log.contains("badge 5678") && !log.contains("tclc-"),
            "{log}"
        );
    }
}

#[test]
fn the_set_up_tf_and_the_clock_come_back() {
    for start_mode in ["00", "01"] {
        let mut bench = in_service(Quirks::NONE);
        let place = |bench: &mut Bench| {
            let terminal = bench.terminal();
            terminal.connect(Line::Network);
            terminal.receive(format!("{PASSWORD}\rIK,\"{start_mode}\",CV+8:\r").as_bytes());
            terminal.run(100);
        };
        place(&mut bench);
        let before = settings_and_table(&mut bench);
        let (time, began) = (bench.terminal().local_time(), bench.terminal().now());
        let report = bench.probe(true, &[], None).unwrap();
        assert!(settings_and_table(&mut bench) == before, "{start_mode}");
        let passed = (bench.terminal().now() - began) as i128;
        let shown = bench
            .terminal()
            .local_time()
            .duration_since(time)
            .as_millis();
        assert!((passed - shown).abs() < 2000, "{passed} {shown}");
        assert_eq!(
            (bookings(&mut bench).len(), bench.folder.names().len()),
            (0, 0)
        );
        assert!(!report.to_toml().contains(PASSWORD) && !report.to_toml().contains("Ada"));

        let terminal = bench.terminal();
        terminal.connect(Line::Network);
        terminal.receive(format!("{PASSWORD}\rISR,P10,2:SE,'next':\r").as_bytes());
        terminal.run(100);
        let sent = latin1(&terminal.take_output());
        assert!(sent.contains("\rAB\r0042[next"), "{sent}");
    }
}

#[test]
fn no_output_is_switched_and_the_eeprom_stays() {
    let mut bench = Bench::plain();
    bench.probe(true, &[], None).unwrap();
    let terminal = bench.terminal();
    terminal.connect(Line::Network);
    terminal.receive(b"IR,D:\rR\r");
    terminal.run(100);
    assert!(
        terminal
            .screen(0)
            .text(0)
            .starts_with("PCS Defaultprogramm")
    );
    for assumption in tclc::terminal::assumptions::all() {
        let steps = format!("{:?}", assumption.trial().map(|trial| trial.actions));
        assert!(
            !steps.contains("'E',") && !steps.contains("'B',"),
            "{steps}"
        );
    }
}

/// After the death, the power fails, and a person tries to book. A second run then has to put all back.
#[test]
fn dying_at_any_point_loses_no_booking_and_locks_no_login() {
    let fresh = |line| {
        let mut bench = in_service(Quirks::NONE.with(Quirk::SystemResetLosesBookings));
        bench.line = line;
        bench.book("1234");
        bench.terminal().keep_journal();
        bench
    };
    let before = settings_and_table(&mut fresh(Line::Network));
    for (nth, records) in (0..).step_by(11).enumerate() {
        let mut bench = fresh([Line::Network, Line::Serial][nth % 2]);
        let log = BookingLog::open(&bench.folder.path("log")).unwrap();
        bench.records_left = records;
        if bench
            .probe(true, RISKY, Some(&mut Drain::new(&log, "gate")))
            .is_ok()
        {
            assert!(records > 100);
            break;
        }
        let terminal = bench.terminal();
        terminal.cut_power();
        terminal.run(1000);
        terminal.present(0, tclc::sim::Reading::new(Field::Card, "5678".into()));
        terminal.run(1000);

        bench.records_left = usize::MAX;
        let again = bench.probe(true, &["line-end"], Some(&mut Drain::new(&log, "gate")));
        let kept = bench.folder.text("log") + &bookings(&mut bench).concat();
        assert!(kept.contains("badge 1234"), "{records}");
        for happening in bench.terminal().take_journal() {
            if let Happening::Booked(booking) = happening
                && !booking.starts_with(b"tclc-")
            {
                assert!(kept.contains(&latin1(&booking)), "{records}");
            }
        }
        assert!(!bench.terminal().is_locked(), "{records}");
        match again {
            Ok(_) => assert!(settings_and_table(&mut bench) == before, "{records}"),
            Err(failure) => assert!(
                failure.to_string().contains("an earlier probe has left"),
                "{records}: {failure}"
            ),
        }
    }
}

#[test]
fn a_cut_line_is_no_difference() {
    for record in (0..200).step_by(23).chain(40..52) {
        let mut bench = in_service(Quirks::NONE);
        let before = settings_and_table(&mut bench);
        bench.cut_at = Some(record + 10);
        let report = bench
            .probe(true, RISKY, None)
            .unwrap_or_else(|failure| panic!("{record}: {failure}"));
        assert_eq!(held(&report), RISKY, "{record}");
        assert!(settings_and_table(&mut bench) == before, "{record}");
    }
}

#[test]
fn an_old_copy_is_never_put_over_newer_data() {
    let mut bench = Bench::plain();
    bench.folder.write("gate_TCLC_SIMULATOR.setup.toml", "old");
    let failure = bench.probe(true, RISKY, None).unwrap_err().to_string();
    assert!(
        failure.contains("an earlier probe has left")
            && failure.ends_with("Its program is unchanged."),
        "{failure}"
    );
    assert_eq!(bench.folder.text("gate_TCLC_SIMULATOR.setup.toml"), "old");
}
