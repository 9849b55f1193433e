//! A drain of many bookings: few bytes go over the line, and still none is lost.

use crate::{
    host::simulation::{
        Ending, Job, Log, Run,
        history::{History, pick},
        replay, run_seeds,
        world::{Wiring, World},
    },
    support::unlatin1,
};
use fastrand::Rng;
use std::{
    cell::Cell,
    io,
    sync::{Mutex, atomic::AtomicBool},
    time::Duration,
};
use tclc::{
    host::{
        Failure, Link, Session,
        booking_log::{Entry, Keeper},
        data::bookings::drain_once,
        drain::Drain,
        facts::Facts,
        transport::Transport,
    },
    sim::{Line, Terminal},
    terminal::{Quirk, Quirks},
};

const PLAIN: &str = "C2:";
const NUMBERED: &str = "K,\"01\",CV+44:";
const TRANSPARENT: &str = "K,'1',P20+22:";
const BLOCKS: &str = "K,'25',P10+12:";
const ON_REQUEST: &str = "K,'3',P3:";
const SILENT: &str = "D#0:S:";
const BOOKING_BYTES: usize = 29;

/// The data of each entry, and whether it is marked as a possible repeat.
#[derive(Default)]
struct Entries(Mutex<Vec<(String, bool)>>);

impl Keeper for Entries {
    fn keep(&self, entry: &Entry) -> io::Result<()> {
        let kept = (entry.booking.data.clone(), entry.maybe_repeat);
        self.0.lock().unwrap().push(kept);
        Ok(())
    }
}

fn unmarked(bookings: &[String]) -> Vec<(String, bool)> {
    bookings.iter().map(|it| (it.clone(), false)).collect()
}

fn clockings(count: usize) -> Vec<String> {
    let clocking = |nth| format!("CI{nth:08}20260302073016{:5}", nth % 7);
    (0..count).map(clocking).collect()
}

fn terminal(quirks: Quirks, set_up: &str, program: &str, bookings: &[String]) -> Terminal {
    let mut terminal = super::wire::new_terminal(quirks);
    let mut records = format!("IR,S:\nD#0:S:\nI{set_up}\nR\nIR,D:\n{program}\nI@0:");
    for booking in bookings {
        records += &format!("\nISE,'{booking}':");
    }
    for record in records.lines() {
        if !terminal.is_connected() {
            terminal.connect(Line::Network);
        }
        terminal.receive(&unlatin1(&format!("{record}\r")));
        let millis = if record == "R" { 12_000 } else { 1 };
        terminal.run_until(terminal.now() + millis, 100_000);
        terminal.take_output();
    }
    terminal.disconnect();
    terminal.run_until(terminal.now() + 30_000, 100_000);
    terminal
}

thread_local! {
    static ACKNOWLEDGEMENTS: Cell<usize> = const { Cell::new(0) };
}

/// Which `Q` of the job this is, from 1.
fn count_q() -> usize {
    ACKNOWLEDGEMENTS.replace(ACKNOWLEDGEMENTS.get() + 1) + 1
}

/// Runs a job over a line of 9600 baud. Returns its result, the bytes in both directions, and the terminal.
pub fn on_line<T>(
    terminal: Terminal,
    sabotage: fn(String) -> String,
    job: impl FnOnce(&mut Session) -> T,
) -> (T, usize, Terminal) {
    let signal = AtomicBool::new(false);
    let mut world = World::new(terminal, Wiring::Network, &signal);
    world.sabotage = sabotage;
    ACKNOWLEDGEMENTS.set(0);
    world.reconnect(Duration::ZERO).unwrap();
    let link = Link {
        timeout: Duration::from_secs(10),
        ..Link::default()
    };
    let result = job(&mut Session::new(&mut world, link));
    (result, world.counts().iter().sum(), world.terminal)
}

/// Returns the log, and the bytes on the line.
fn drained(terminal: Terminal, sabotage: fn(String) -> String) -> (Vec<(String, bool)>, usize) {
    let log = Entries::default();
    let (result, bytes, after) = on_line(terminal, sabotage, |session| {
        drain_once(session, &log, "gate", None)
    });
    result.unwrap();
    assert_eq!(after.bookings().count(), 0);
    (log.0.into_inner().unwrap(), bytes)
}

/// `docs/bookings.md` has these figures.
#[test]
#[allow(clippy::print_stdout)]
fn a_drain_sends_little_more_than_each_booking_twice() {
    let bookings = clockings(1000);
    assert_eq!(bookings[0].len(), BOOKING_BYTES);
    let heartbeat = "D#0:T100,@1:S:#1:SR,'78':@0:";
    let mut misses = Vec::new();
    for (set_up, program, budget) in [
        (&[PLAIN][..], SILENT, 3.0),
        (&[NUMBERED], SILENT, 3.0),
        (&[TRANSPARENT], SILENT, 3.0),
        (&[BLOCKS], SILENT, 3.0),
        (&[BLOCKS, NUMBERED], SILENT, 3.0),
        (&[PLAIN], heartbeat, 3.0),
        (&[NUMBERED], heartbeat, 3.0),
        (&[TRANSPARENT], heartbeat, 3.0),
        (&[ON_REQUEST], SILENT, 3.4),
        (&[ON_REQUEST, NUMBERED], SILENT, 3.4),
        (&[ON_REQUEST, TRANSPARENT], SILENT, 3.2),
    ] {
        let before = terminal(Quirks::NONE, &set_up.concat(), program, &bookings);
        let (log, bytes) = drained(before, |record| record);
        assert!(log == unmarked(&bookings), "{set_up:?} {program}");
        let ratio = bytes as f64 / (bookings.len() * BOOKING_BYTES) as f64;
        println!("{ratio:.2} {set_up:?} {program}");
        if ratio > budget {
            misses.push((set_up, program, ratio));
        }
    }
    assert_eq!(misses, []);
}

#[test]
#[allow(clippy::print_stdout)]
fn a_booking_that_comes_alone_costs_few_questions() {
    let program = "D#0:S:#1:I,PN,4,0-9999:SE,'01[clocking '&PN,4:S:";
    let cost = |count: usize| {
        let log = Entries::default();
        let before = terminal(Quirks::NONE, PLAIN, program, &[]);
        let (result, bytes, _) = on_line(
            before,
            |record| record,
            |session| {
                session.attempt(|session| {
                    let (facts, mut drain) = (Facts::read(session)?, Drain::new(&log, "gate"));
                    drain.run(session, &facts)?;
                    for _ in 0..count {
                        session.send(b"I@1:\r")?;
                        assert!(session.await_record(Duration::from_secs(1))?);
                        drain.resume(session, &facts)?;
                    }
                    Ok(drain.kept)
                })
            },
        );
        assert_eq!(result.unwrap(), count);
        bytes
    };
    let each = (cost(11) - cost(1)) / 10;
    println!("{each} bytes for a booking that comes alone");
    assert!(each <= 650, "{each}");
}

#[test]
fn equal_bookings_stay_two_when_the_block_size_grows_during_a_drain() {
    let mut bookings = clockings(12);
    bookings[7] = bookings[6].clone();
    for quirks in [Quirks::NONE, Quirks::NONE.with(Quirk::SlowBookings)] {
        let before = terminal(quirks, PLAIN, SILENT, &bookings);
        let (log, _) = drained(before, |record| match record.as_str() {
            // The sixth `Q` makes MONOUT send the two equal ones as a block.
            "Q\r" if count_q() == 6 => format!("IK,'02',P10+12:\r{record}"),
            _ => record,
        });
        assert_eq!(log, unmarked(&bookings), "{quirks:?}");
    }
}

#[test]
fn a_booking_whose_q_is_lost_is_marked_when_it_comes_again() {
    let bookings = clockings(12);
    for set_up in [PLAIN, TRANSPARENT] {
        let before = terminal(Quirks::NONE, set_up, SILENT, &bookings);
        let (log, _) = drained(before, |record| match record.as_str() {
            "Q\r" if count_q() == 6 => "?\r".into(),
            _ => record,
        });
        let mut expected = unmarked(&bookings);
        expected.insert(6, (bookings[5].clone(), true));
        assert_eq!(log, expected, "{set_up}");
    }
}

#[test]
fn a_terminal_whose_repeat_overtakes_the_fence_is_drained_as_cheaply() {
    let bookings = clockings(1000);
    // The interpreter takes an `I` record only at a stop, and this program reaches one just now and then.
    let busy = "D#0:T1,@1:S:#1:RD,$7,S,T1,@0:@0:";
    let before = terminal(Quirks::NONE, PLAIN, busy, &bookings);
    let (log, bytes) = drained(before, |record| record);
    assert!(log == unmarked(&bookings));
    assert!(bytes <= 3 * bookings.len() * BOOKING_BYTES, "{bytes}");
}

/// A drain that gets far into short rounds, in the loader's simulation.
#[derive(Debug)]
struct Backlog(Vec<&'static str>);

fn backlog(rng: &mut Rng, _: &History) -> Box<dyn Job> {
    let bookings = [
        "'a'",
        "'b'",
        "'c'",
        "'22[routed'",
        "'a[b'",
        "'a;[b;'",
        "\"00010203\"",
        "'^'",
        "'~'",
    ];
    Box::new(Backlog((0..24).map(|_| pick(rng, &bookings)).collect()))
}

impl Job for Backlog {
    fn terminal(&mut self, history: &History) -> Terminal {
        let history = History {
            waiting: self.0.clone(),
            ..history.clone()
        };
        history.terminal(&history.old_program(), "")
    }

    fn run(&mut self, session: &mut Session, log: &Log) -> Result<(), Failure> {
        drain_once(session, log, "a", None).map(drop)
    }

    fn check(&self, run: &Run) -> Result<(), String> {
        let is_done = matches!(run.ending, Ending::Done);
        if is_done && run.logged.len() < run.before.bookings().count() {
            return Err("bookings were left behind".into());
        }
        Ok(())
    }
}

/// In the first two, a heartbeat had waited behind a long answer, so that its interval seemed shorter.
/// In the third, the line damaged the one that came unasked.
#[test]
fn a_delayed_or_damaged_heartbeat_is_not_acknowledged() {
    replay(&[2673, 11750, 39302], backlog);
}

#[test]
fn no_drain_of_a_backlog_does_harm() {
    run_seeds(100, backlog);
}
