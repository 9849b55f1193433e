//! The bytes and the time that `flash` needs on the line, for a program of 33 kB with 42 kB of tables.
//!
//! The clock is virtual, so all figures are exact. `cargo test budgets -- --nocapture` prints them.

#![allow(clippy::print_stdout)]

use super::{
    data::{
        tables::{LARGE, people},
        wire::{new_terminal, tf},
    },
    simulation::world::{Wiring, World},
};
use crate::support::{Folder, build_one};
use std::{sync::atomic::AtomicBool, time::Duration};
use tclc::{
    compile::program::Program,
    host::{
        Link, Plan, Session,
        data::{
            builds::{BuildId, Store},
            table::Filling,
            upgrade::Keeping,
        },
        flash::{Demands, Order, Report, Verify, flash},
        transport::Transport,
    },
    sim::{Line, Terminal},
    terminal::Quirks,
};

const TABLE_BYTES: usize = 42_000;

/// How it is wired, its baud rate, and half of its round trip in milliseconds.
type Path = (Wiring, u32, u64);
const FAST: Path = (Wiring::Network, 10_000_000, 1);

/// A terminal, and the project that loads it.
struct Site {
    terminal: Terminal,
    program: Program,
    image: Option<Vec<u8>>,
    folder: Folder,
}

struct Cost {
    report: Report,
    /// To the terminal, and to the host.
    bytes: [usize; 2],
    seconds: f64,
}

impl Cost {
    #[track_caller]
    fn is_within(&self, budget: f64, job_bytes: usize, name: &str) {
        let share = (self.bytes[0] + self.bytes[1]) as f64 / job_bytes as f64;
        println!("{name}: {share:.3}, {:?} for {job_bytes}", self.bytes);
        assert!(share <= budget, "{name}: {share}");
    }
}

impl Site {
    /// `version` sets its build apart from another.
    fn build(declarations: &str, version: usize) -> (Program, Option<Vec<u8>>) {
        let routine = |nth| {
            format!(
                "#{nth}: K,'Present your badge {version}',D: I,T,4,0-9999: P,T,='0100',@1: SE,'01['&M,8&UR: S:\n"
            )
        };
        let routines: String = (1..=420).map(routine).collect();
        let build = build_one("main.tcs", &format!("{declarations}\n#0: S:\n{routines}"));
        let program = build.program.unwrap();
        let size = program.stream().len();
        assert!((32_000..34_000).contains(&size), "{size}");
        let image = Store::image_of(&program, &build.sources, |_| "main.tcs".into());
        (program, image)
    }

    fn new(declarations: &str) -> Self {
        let (program, image) = Self::build(declarations, 1);
        Self {
            terminal: new_terminal(Quirks::default()),
            program,
            image,
            folder: Folder::with(&[]),
        }
    }

    fn bytes(&self) -> usize {
        Plan::new(&self.program, false).unwrap().bytes()
    }

    /// The whole job as the command does it, from the new connection to its end.
    #[track_caller]
    fn flash(&mut self, (wiring, baud, delay): Path, flags: Order) -> Cost {
        let plan = Plan::new(&self.program, false).unwrap();
        let store = Store::of_project(&self.folder.path(""));
        let order = Order {
            program: Some((&self.program, &plan)),
            demands: Some(Demands::default()),
            keeping: Keeping {
                build: Some(BuildId::of(&self.program)),
                store: Some(&store),
                image: self.image.as_deref(),
                ..flags.keeping
            },
            ..flags
        };
        if wiring != Wiring::Network {
            self.terminal.connect(Line::Serial);
        }
        let signal = AtomicBool::new(false);
        let mut world = World::new(self.terminal.clone(), wiring, &signal);
        (world.baud, world.delay) = (baud, delay);
        world.reconnect(Duration::ZERO).unwrap();
        let began_at = world.now();
        let link = Link {
            timeout: Duration::from_secs(10),
            ..Link::default()
        };
        let mut session = Session::new(&mut world, link);
        let report = flash(&mut session, order, "gate", None).unwrap();
        session.close();
        drop(session);
        let (bytes, seconds) = (world.counts(), (world.now() - began_at).as_secs_f64());
        world.hang_up_gently();
        self.terminal = world.terminal;
        Cost {
            report,
            bytes,
            seconds,
        }
    }
}

fn verifying(verify: Verify) -> Order {
    let mut order = Order::default();
    order.loading.verify = verify;
    order
}

#[test]
fn a_plain_load_adds_little_to_its_program() {
    let mut site = Site::new("");
    for name in ["first load", "same build", "next build"] {
        if name == "next build" {
            (site.program, site.image) = Site::build("", 2);
        }
        let cost = site.flash(FAST, Order::default());
        cost.is_within(1.08, site.bytes(), name);
        assert_eq!(cost.report.data.replaced.is_some(), name != "first load");
    }
}

#[test]
fn verifying_does_not_read_the_program_back() {
    let mut site = Site::new("");
    site.flash(FAST, Order::default());
    let full = site.flash(FAST, verifying(Verify::SecondLoad));
    full.is_within(2.3, site.bytes(), "--verify full");
    let known = full.report.fingerprint.unwrap();
    site.flash(FAST, verifying(Verify::Fingerprint(&known)))
        .is_within(1.2, site.bytes(), "--fingerprint");
}

#[test]
fn tables_cross_the_line_once_each_way_and_an_unchanged_build_not_at_all() {
    let mut site = Site::new(LARGE);
    site.flash(FAST, Order::default());
    let filling = Filling {
        table: site.program.tables[0].clone(),
        rows: people(1500),
        path: "staff.csv".into(),
    };
    for (place, bytes) in filling.writes() {
        site.terminal.poke(&place, &bytes).unwrap();
    }
    let (before, keep) = (tf(&site.terminal).to_vec(), site.folder.path("keep"));
    let [mut keeping_all, mut if_changed] = [Order::default(); 2];
    keeping_all.keep_table = Some(&keep);
    if_changed.keeping.if_changed = true;
    let bytes = site.bytes();
    site.flash(FAST, keeping_all)
        .is_within(2.0, bytes + TABLE_BYTES, "--keep-tf");
    site.flash(FAST, Order::default())
        .is_within(2.0, bytes + TABLE_BYTES, "tables carried over");
    site.flash(FAST, if_changed)
        .is_within(0.05, bytes, "--if-changed");
    assert_eq!(tf(&site.terminal), before);
}

#[test]
fn a_slow_line_with_a_long_round_trip_is_kept_busy() {
    for wiring in [Wiring::Serial, Wiring::Network] {
        let mut site = Site::new("");
        for name in ["first load", "same build"] {
            let cost = site.flash((wiring, 9600, 300), Order::default());
            let times = |bytes: usize| cost.seconds / (bytes as f64 / 960.0);
            let [out, back] = cost.bytes;
            let [of_program, of_sent, of_all] = [site.bytes(), out, out + back].map(times);
            println!(
                "{wiring:?}, {name}: {:.2} s, which is {of_program:.3} times the time of the program's bytes, \
                 {of_sent:.3} times that of the {out} sent, and {of_all:.3} times that with the {back} received",
                cost.seconds
            );
            assert!(of_all <= 1.1);
            // The line stands idle for six round trips, and while a prompt could still come.
            assert!(cost.seconds - out as f64 / 960.0 < 7.0 * 0.6 + 0.5);
        }
    }
}
