//! The real host code against a family of terminals, on a virtual clock, through faults at any byte.
//!
//! A seed picks a terminal with its quirks and its history, and a job. The job runs once undisturbed,
//! and once with mishaps. Afterwards the power is cut, and the rules in `rules.rs` must hold.
//!
//! `SEED=17 cargo test simulation` replays one seed with its wire log, and `SEEDS=100000` runs so many.

#![allow(clippy::print_stdout)]

pub mod history;
mod jobs;
mod rules;
pub mod world;

use fastrand::Rng;
use history::{Access, History, PASSWORD, pick};
use std::{
    collections::BTreeMap,
    io,
    panic::{AssertUnwindSafe, catch_unwind, resume_unwind},
    sync::{Mutex, atomic::AtomicBool},
    time::Duration,
};
use tclc::{
    host::{
        Failure, Link, Password, Session,
        booking_log::{Booking, Entry, Keeper},
        transport::Transport,
    },
    sim::Terminal,
    terminal::Quirk,
};
use world::{Direction, HostDied, Mishap, Strike, Wiring, World};

/// What the host does to the terminal. A seed makes the same job each time.
pub trait Job: std::fmt::Debug {
    /// The terminal before the job.
    fn terminal(&mut self, history: &History) -> Terminal {
        history.terminal(
            &history.old_program(),
            "IK,'kept table',TF+100:K,\"0D11FF\",TF+3000:\n",
        )
    }

    fn run(&mut self, session: &mut Session, log: &Log) -> Result<(), Failure>;

    /// The job's own rules. Returns the one that is broken.
    fn check(&self, run: &Run) -> Result<(), String>;

    /// Whether it may be refused although nothing goes wrong, and the terminal is as tclc expects.
    fn may_be_refused(&self, _: &History) -> bool {
        false
    }
}

pub type MakeJob = fn(&mut Rng, &History) -> Box<dyn Job>;

/// A log whose disk may fill up.
#[derive(Default)]
pub struct Log {
    entries: Mutex<Vec<Booking>>,
    room: Option<usize>,
    /// An old fault: of two equal bookings in a row, one is taken for a repeat.
    merges_twins: bool,
}

impl Keeper for Log {
    fn keep(&self, entry: &Entry) -> io::Result<()> {
        let mut entries = self.entries.lock().unwrap();
        if self.room == Some(entries.len()) {
            return Err(io::ErrorKind::StorageFull.into());
        }
        if !(self.merges_twins
            && entries
                .last()
                .is_some_and(|last| last.data == entry.booking.data))
        {
            entries.push(entry.booking.clone());
        }
        Ok(())
    }
}

#[derive(Debug)]
pub enum Ending {
    Done,
    Failed(Failure),
    HostDied,
}

/// All that the rules look at.
pub struct Run<'a> {
    pub history: &'a History,
    pub strikes: &'a [Strike],
    pub ending: Ending,
    pub before: Terminal,
    /// The terminal when the host has gone.
    pub after: Terminal,
    /// When that was.
    pub ended_at: u64,
    /// The same after some events, a wait and a power cut.
    pub world: World<'a>,
    pub logged: Vec<Booking>,
}

impl Run<'_> {
    pub fn has(&self, wanted: impl Fn(Mishap) -> bool) -> bool {
        self.strikes.iter().any(|strike| wanted(strike.mishap))
    }

    /// The line has changed what the terminal got. A letter that becomes another valid one raises no error.
    pub fn is_corrupted(&self) -> bool {
        self.strikes.iter().any(|strike| match strike.mishap {
            Mishap::Garbled | Mishap::Dropped => strike.direction == Direction::ToTerminal,
            Mishap::Cut => self.history.wiring == Wiring::Serial,
            _ => false,
        })
    }
}

/// An old fault, put back to show that the rules notice it.
#[derive(Clone, Copy, Default)]
struct Relapse {
    changes_records: Option<fn(String) -> String>,
    merges_twins: bool,
}

struct Setting<'a> {
    seed: u64,
    history: &'a History,
    strikes: &'a [Strike],
    log_room: Option<usize>,
    relapse: Relapse,
}

fn link<'a>(setting: &Setting, signal: &'a AtomicBool) -> Link<'a> {
    let history = setting.history;
    let has_password = history.access != Access::NoLogin || setting.seed.is_multiple_of(4);
    Link {
        timeout: Duration::from_secs(10),
        retries: 2,
        password: if has_password {
            Password::Given(PASSWORD.into())
        } else {
            Password::None
        },
        baud: Some(history.baud).filter(|_| history.wiring == Wiring::DeviceServer),
        // No host can find this out without losing bookings, so it is taken from a probe's report.
        quirks: history
            .quirks
            .iter()
            .copied()
            .filter(|&quirk| quirk == Quirk::SystemResetLosesBookings)
            .collect(),
        token_seed: Some(setting.seed as u16),
        interrupted: Some(signal),
        ..Link::default()
    }
}

/// Returns how it has ended and how many bytes went each way, or the rule that was broken.
fn run_once(setting: &Setting, job: &mut dyn Job) -> Result<(&'static str, [usize; 2]), String> {
    let (history, signal) = (setting.history, AtomicBool::new(false));
    let before = job.terminal(history);
    let mut world = World::new(before.clone(), history.wiring, &signal);
    (world.baud, world.delay, world.strikes) =
        (history.baud, history.delay, setting.strikes.to_vec());
    world.sabotage = setting.relapse.changes_records.unwrap_or(world.sabotage);
    let log = Log {
        room: setting.log_room,
        merges_twins: setting.relapse.merges_twins,
        ..Log::default()
    };
    let result = catch_unwind(AssertUnwindSafe(|| {
        let _opened = world.reconnect(Duration::ZERO);
        let mut session = Session::new(&mut world, link(setting, &signal));
        let result = job.run(&mut session, &log);
        session.close();
        result
    }));
    let ending = match result {
        Ok(Ok(())) => Ending::Done,
        Ok(Err(failure)) => Ending::Failed(failure),
        Err(payload) if payload.is::<HostDied>() => Ending::HostDied,
        Err(panic) => resume_unwind(panic),
    };
    let counts = world.counts();
    world.strikes.clear();
    world.hang_up_gently();
    world.note(format!("the job has ended: {ending:?}"));
    let (after, ended_at) = (world.terminal.clone(), world.terminal.now());
    rules::aftermath(&mut world, history);
    let logged = log.entries.into_inner().unwrap();
    let run = Run {
        history,
        strikes: setting.strikes,
        ending,
        before,
        after,
        ended_at,
        world,
        logged,
    };
    let verdict = rules::check(&run).and_then(|name| job.check(&run).map(|()| name));
    let is_undisturbed =
        setting.strikes.is_empty() && setting.log_room.is_none() && history.quirks.is_empty();
    let verdict = match (&run.ending, verdict) {
        (Ending::Failed(failure), Ok(_)) if is_undisturbed && !job.may_be_refused(history) => {
            Err(format!("nothing went wrong, but the job failed: {failure}"))
        }
        (_, verdict) => verdict,
    };
    if std::env::var_os("SEED").is_some() {
        println!(
            "{history:?}\n{job:?}\n{:?}\n{}\n{verdict:?}\n",
            setting.strikes,
            run.world.wire_log.join("\n")
        );
    }
    verdict.map(|name| (name, counts))
}

fn pick_strikes(rng: &mut Rng, history: &History, counts: [usize; 2]) -> Vec<Strike> {
    let mut strikes = Vec::new();
    for _ in 0..pick(rng, &[1, 1, 1, 2, 3]) {
        let mishaps = [
            Mishap::HostDies,
            Mishap::HostDies,
            Mishap::PowerCut(rng.u64(1500..8000)),
            Mishap::PowerCut(rng.u64(1500..8000)),
            Mishap::Cut,
            Mishap::Unplugged,
            Mishap::Stall(rng.u64(500..14_000)),
            Mishap::Garbled,
            Mishap::Dropped,
            Mishap::Signal,
        ];
        let (mishap, way) = (pick(rng, &mishaps), rng.usize(..2));
        // Without a label 0, a power cut loses the bookings whatever a host does.
        if history.has_label_zero || !matches!(mishap, Mishap::PowerCut(_)) {
            let direction = [Direction::ToTerminal, Direction::ToHost][way];
            strikes.push(Strike {
                mishap,
                direction,
                byte: rng.usize(..=counts[way]),
            });
        }
    }
    strikes.sort_by_key(|strike| strike.byte);
    strikes
}

/// Returns how the disturbed run has ended.
fn simulate(seed: u64, make_job: MakeJob, relapse: Relapse) -> Result<&'static str, String> {
    let mut rng = Rng::with_seed(seed);
    let history = History::pick(&mut rng);
    let job_rng = rng.fork();
    let job = || make_job(&mut job_rng.clone(), &history);
    let calm = Setting {
        seed,
        history: &history,
        strikes: &[],
        log_room: None,
        relapse,
    };
    let (_, counts) = run_once(&calm, &mut *job())?;
    let strikes = pick_strikes(&mut rng, &history, counts);
    let log_room = Some(rng.usize(..4)).filter(|_| rng.u8(..10) == 0);
    let (ending, _) = run_once(
        &Setting {
            strikes: &strikes,
            log_room,
            ..calm
        },
        &mut *job(),
    )?;
    Ok(ending)
}

/// Runs seeds that once broke a rule.
pub fn replay(seeds: &[u64], make_job: MakeJob) {
    for &seed in seeds {
        if let Err(rule) = simulate(seed, make_job, Relapse::default()) {
            panic!("SEED={seed}: {rule}");
        }
    }
}

/// Runs `usual` seeds, or as many as `SEEDS` says, or the one in `SEED`. Returns how often each ending came.
pub fn run_seeds(usual: u64, make_job: MakeJob) -> BTreeMap<&'static str, u64> {
    let variable = |name| {
        std::env::var(name)
            .ok()
            .map(|value| value.parse::<u64>().unwrap())
    };
    let seeds = match variable("SEED") {
        Some(seed) => seed..seed + 1,
        None => 0..variable("SEEDS").unwrap_or(usual),
    };
    let (endings, broken, seeds) = (
        Mutex::new(BTreeMap::new()),
        Mutex::new(Vec::new()),
        Mutex::new(seeds),
    );
    let next = || seeds.lock().unwrap().next();
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().unwrap().get() {
            scope.spawn(|| {
                while let Some(seed) = next() {
                    match simulate(seed, make_job, Relapse::default()) {
                        Ok(ending) => *endings.lock().unwrap().entry(ending).or_insert(0) += 1,
                        Err(rule) => broken.lock().unwrap().push(format!("SEED={seed}: {rule}")),
                    }
                }
            });
        }
    });
    let (endings, broken) = (endings.into_inner().unwrap(), broken.into_inner().unwrap());
    println!("{endings:?}");
    assert!(
        broken.is_empty(),
        "{} seeds break a rule:\n{}",
        broken.len(),
        broken.join("\n")
    );
    endings
}

#[test]
fn no_job_does_harm_on_any_terminal() {
    let endings = run_seeds(200, jobs::any);
    if std::env::var_os("SEED").is_none() {
        let total: u64 = endings.values().sum();
        for ending in ["done", "failed", "host died"] {
            assert!(endings[ending] > total / 10, "{endings:?}");
        }
    }
}

/// Each of these once broke a rule: a heartbeat was taken for a transparent booking, a parked program
/// was called unchanged, or a password that began with `Q` was sent after a lost logout.
#[test]
fn seeds_that_found_a_fault() {
    replay(&[494, 2628, 3617, 9754, 45582], jobs::any);
}

/// In the first two, record numbers were written to CV but not in effect, and a booking's digits were
/// taken for its number. In the others, a lost byte made CV seem longer than it is.
#[test]
fn seeds_in_which_the_terminal_was_misread() {
    replay(&[8903, 46452, 61739, 84057, 85598, 89674], jobs::any);
}

#[test]
fn the_rules_notice_old_faults() {
    let on_the_wire = |change| Relapse {
        changes_records: Some(change),
        ..Relapse::default()
    };
    let keeps_event_labels: fn(String) -> String = |record| record.replace("K,'0000',P3+1:", "");
    let has_no_guard: fn(String) -> String = |record| record.replace("P,P0,=\"F7", "P,P0,=\"F6");
    let has_no_stub: fn(String) -> String = |record| {
        record
            .replace("'D#0:#", "'D#9:#")
            .replace("TR+10:@0:", "TR+10:")
    };
    let probes_into_prompt: fn(String) -> String = |record| {
        if record.starts_with(PASSWORD) {
            "IC2:\r".repeat(5) + &record
        } else {
            record
        }
    };
    for (relapse, rule) in [
        (on_the_wire(keeps_event_labels), "an old event"),
        (on_the_wire(has_no_guard), "half a program"),
        (on_the_wire(has_no_stub), "is lost"),
        (on_the_wire(probes_into_prompt), "locked"),
        (
            Relapse {
                merges_twins: true,
                ..Relapse::default()
            },
            "is lost",
        ),
    ] {
        let job = if relapse.merges_twins {
            jobs::plain_drain
        } else {
            jobs::plain_flash
        };
        let is_noticed =
            |seed| simulate(seed, job, relapse).is_err_and(|broken| broken.contains(rule));
        assert!((0..1000).any(is_noticed), "{rule}");
    }
}
