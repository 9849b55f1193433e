//! The terminal as a state machine: bytes, events and time in; bytes and state out.
//!
//! It knows no sockets, no wall clock and no screen. Each file adds one process or one part of the hardware to
//! [`Terminal`]. What the manual leaves open is listed in `docs/assumptions.md`.

mod clock;
mod digital;
mod display;
mod dncin;
mod events;
mod exec;
mod input;
mod inspect;
mod interpreter;
mod journal;
mod link;
mod memory;
mod monin;
mod monout;
mod outputs;
mod program_area;
mod report;
mod rings;
mod settings;
mod start;
mod state;
mod store;

pub use display::{Glyph, Screen};
pub use events::Goal;
pub use input::{Key, Reading};
pub use journal::Happening;
pub use link::Line;
pub use outputs::Switch;
pub use report::Raised;
pub use state::StateError;

use crate::terminal::{Quirk, Quirks, Target, error::Process};
use jiff::civil::DateTime;

/// Milliseconds since the simulation began.
pub type Millis = u64;

/// A run-time error, by the terminal's number. The statement that raises one is not carried out (8.5.3).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Trap {
    number: u16,
    detail: u16,
}

impl From<u16> for Trap {
    fn from(number: u16) -> Self {
        Self { number, detail: 0 }
    }
}

impl Trap {
    fn with(number: u16, detail: u32) -> Self {
        Self {
            number,
            detail: (detail % 10_000) as u16,
        }
    }
}

/// Passes if `holds`, and raises the error otherwise.
fn require(holds: bool, number: u16) -> Result<(), Trap> {
    if holds { Ok(()) } else { Err(number.into()) }
}

/// The earlier of two deadlines, where `None` is never.
fn earlier(one: Option<Millis>, other: Option<Millis>) -> Option<Millis> {
    match (one, other) {
        (Some(one), Some(other)) => Some(one.min(other)),
        (deadline, None) | (None, deadline) => deadline,
    }
}

/// Why [`Terminal::run`] came back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activity {
    /// Nothing can happen until time passes or something comes in.
    Idle,
    /// The budget of statements is used up.
    Busy,
}

#[derive(Clone)]
pub struct Terminal {
    /// The hardware, and the set-up that it was delivered with.
    target: Target,
    quirks: Quirks,
    /// LS+70.
    serial_number: String,
    /// LS+37, as bits.
    status: u8,
    /// When a slow restart ends. Until then, no process runs.
    restart_ends: Option<Millis>,
    journal: Option<Vec<Happening>>,
    /// CV as it was at the last reset: writing CV changes nothing until then.
    setup: Vec<u8>,
    now: Millis,
    memory: memory::Memory,
    program: program_area::ProgramArea,
    /// The default program, as bytecode.
    eeprom: Vec<u8>,
    interpreter: interpreter::Interpreter,
    events: events::Events,
    rings: rings::Rings,
    link: link::Link,
    monin: monin::Monin,
    monout: monout::Monout,
    inputs: input::Inputs,
    cycles: digital::Cycles,
    outputs: outputs::Outputs,
    display: display::Display,
    clock: clock::Clock,
    reports: report::Reports,
    /// Grows whenever battery-backed memory may have changed.
    revision: u64,
}

impl Terminal {
    /// A terminal as delivered, just switched on, with its clock at `time`.
    pub fn new(target: &Target, time: DateTime) -> Self {
        Self::with_quirks(target, time, Quirks::NONE)
    }

    /// The same, for a terminal that differs from our reading of the manual.
    pub fn with_quirks(target: &Target, time: DateTime, quirks: Quirks) -> Self {
        let mut terminal = Self::unstarted(target, time, quirks);
        terminal.cold_start(0);
        terminal
    }

    fn unstarted(target: &Target, time: DateTime, quirks: Quirks) -> Self {
        let setup = crate::terminal::cv::factory(target);
        let memory = memory::Memory::new(target, &setup, quirks);
        let labels = crate::terminal::cv::labels(&setup);
        Self {
            target: target.clone(),
            quirks,
            serial_number: "TCLC-SIMULATOR".into(),
            status: 0,
            restart_ends: None,
            journal: None,
            now: 0,
            memory,
            program: program_area::ProgramArea::new(labels),
            eeprom: start::default_program().into(),
            interpreter: Default::default(),
            events: Default::default(),
            rings: Default::default(),
            link: Default::default(),
            monin: monin::Monin::new(labels),
            monout: Default::default(),
            inputs: Default::default(),
            cycles: Default::default(),
            outputs: Default::default(),
            display: display::Display::new(target.model.panel),
            clock: clock::Clock::new(time),
            reports: Default::default(),
            revision: 0,
            setup,
        }
    }

    pub fn target(&self) -> &Target {
        &self.target
    }

    pub fn quirks(&self) -> Quirks {
        self.quirks
    }

    #[inline]
    fn has(&self, quirk: Quirk) -> bool {
        self.quirks.has(quirk)
    }

    pub fn now(&self) -> Millis {
        self.now
    }

    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Lets every process work until all of them wait, or `budget` statements have run. No time passes.
    ///
    /// The processes take their turns in the same order, however the statements are shared out among calls.
    pub fn run(&mut self, mut budget: u64) -> Activity {
        let activity = loop {
            if self.is_restarting() {
                break Activity::Idle;
            }
            let mut moved = true;
            if self.interpreter.turn == 0 {
                moved = self.run_other_processes();
            }
            moved |= self.interpret(&mut budget);
            self.revision += u64::from(moved);
            if budget == 0 {
                break Activity::Busy;
            }
            if !moved {
                break Activity::Idle;
            }
        };
        self.refresh_display();
        activity
    }

    /// Gives each process but the interpreter one turn. Returns whether any did something.
    fn run_other_processes(&mut self) -> bool {
        let mut moved = self.run_monin();
        while self.has(Quirk::DownloadsOvertake) && self.run_monin() {}
        if self.is_restarting() {
            return moved;
        }
        moved |= self.run_dncin();
        moved |= self.run_monout();
        self.check_watches();
        self.interpreter.start_turn();
        moved
    }

    /// The next moment at which something happens by itself.
    pub fn next_deadline(&self) -> Option<Millis> {
        if self.is_restarting() {
            return self.restart_ends;
        }
        let mut next = earlier(self.link.deadline(), self.events.deadline());
        next = earlier(next, self.interpreter.deadline());
        next = earlier(next, self.monin.deadline());
        next = earlier(next, self.monout.deadline());
        earlier(next, self.cycle_deadline())
    }

    /// Moves time on, in one step. Call [`Terminal::run`] afterwards.
    pub fn set_now(&mut self, now: Millis) {
        self.now = self.now.max(now);
        self.finish_restart();
        self.send_late_prompt();
        self.tick();
        self.refresh_display();
        self.fire_timers();
        self.check_cycles();
    }

    /// Moves time on from deadline to deadline, and runs at each. Stops early where the terminal does not come to rest.
    pub fn run_until(&mut self, end: Millis, budget: u64) -> Activity {
        loop {
            let activity = self.run(budget);
            if activity != Activity::Idle || self.now >= end {
                return activity;
            }
            self.set_now(self.next_deadline().unwrap_or(end).clamp(self.now + 1, end));
        }
    }

    fn report_from(&mut self, process: Process, trap: impl Into<Trap>) {
        self.report(process, trap.into(), Default::default(), None);
    }
}
