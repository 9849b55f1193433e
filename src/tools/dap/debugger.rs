//! Lets the program run between the editor's requests, and tells the editor what happens.

use super::{
    halts::{self, Breakpoint, Halt, Reason, Spot, Stepping, Stride},
    launch::{Clock, Launch},
    machine::{History, Intervention},
    values,
    variables::Node,
    wire::{Arrival, Channel, Client, Refusal, Request},
};
use crate::{
    base::{diagnostic::Format, text::printable},
    sim::Millis,
    tools::{
        play::{Speaker, Wiretap},
        scenario::{Command, Incident, Miss, Progress, Run, TestFailure},
    },
};
use serde_json::json;
use std::{
    collections::VecDeque,
    io,
    time::{Duration, Instant},
};

/// The protocol knows threads, and a terminal has one.
pub const THREAD: u32 = 1;
/// Ticks between two looks at the editor's requests.
const SLICE: usize = 20_000;

pub enum State<'a> {
    /// The editor has not set its breakpoints yet.
    Configuring,
    Running(Option<Stepping<'a>>),
    Halted(Halt<'a>),
    Ended,
}

pub struct Debugger<'a, 'w> {
    pub client: Client<'w>,
    pub history: History<'a>,
    pub state: State<'a>,
    pub breakpoints: Vec<Breakpoint>,
    /// The id of the last breakpoint.
    pub last_id: usize,
    pub halts_at_errors: bool,
    /// What the editor can unfold until the program goes on. It counts them from 1.
    pub nodes: Vec<Node>,
    /// Typed steps that wait for the steps before them to end.
    pub typed: VecDeque<(Request, Command)>,
    pub launch: &'a Launch,
    is_before_entry: bool,
    /// The moment of our clock up to which the terminal's has been moved on.
    caught_up: Instant,
    wiretap: Wiretap,
    shown_display: String,
}

impl<'a, 'w> Debugger<'a, 'w> {
    pub fn new(client: Client<'w>, run: Run<'a>, launch: &'a Launch) -> Self {
        Self {
            client,
            history: History::new(run),
            state: State::Configuring,
            breakpoints: Vec::new(),
            last_id: 0,
            halts_at_errors: true,
            nodes: Vec::new(),
            typed: VecDeque::new(),
            launch,
            is_before_entry: launch.stops_on_entry,
            caught_up: Instant::now(),
            wiretap: Wiretap::default(),
            shown_display: String::new(),
        }
    }

    /// `early` has been answered before there was a program.
    pub fn serve(mut self, early: &[Request]) -> io::Result<()> {
        for request in early {
            let answer = self.configure(request).unwrap_or_default();
            for breakpoint in answer["breakpoints"].as_array().into_iter().flatten() {
                self.client.event(
                    "breakpoint",
                    json!({ "reason": "changed", "breakpoint": breakpoint }),
                )?;
            }
        }
        loop {
            self.run_slice()?;
            if !self.is_busy()
                && let Some((request, command)) = self.typed.pop_front()
            {
                let answer = self.perform(command)?;
                self.client.respond(&request, answer)?;
                continue;
            }
            let arrival = self.client.wait_for(self.patience())?;
            self.follow_clock()?;
            match arrival {
                Arrival::End => return Ok(()),
                Arrival::Nothing => {}
                Arrival::Request(request) if request.command == "disconnect" => {
                    return self.client.respond(&request, Ok(json!({})));
                }
                Arrival::Request(request) => self.handle(request)?,
            }
        }
    }

    fn is_running(&self) -> bool {
        matches!(self.state, State::Running(_))
    }

    /// Whether there is something to run, with no need to wait.
    fn is_busy(&self) -> bool {
        let machine = &self.history.now;
        self.is_running() && (!machine.run.is_finished() || machine.failure.is_some())
    }

    fn clock_runs(&self) -> bool {
        self.is_running() && !self.is_busy() && self.launch.clock == Clock::Real
    }

    /// How long to wait for a request.
    fn patience(&self) -> Duration {
        let terminal = &self.history.now.run.terminal;
        match terminal.next_deadline() {
            _ if self.is_busy() => Duration::ZERO,
            Some(deadline) if self.clock_runs() => {
                let time = Duration::from_millis(deadline.saturating_sub(terminal.now()).max(1));
                time.saturating_sub(self.caught_up.elapsed())
            }
            _ => Duration::MAX,
        }
    }

    fn follow_clock(&mut self) -> io::Result<()> {
        if !self.clock_runs() {
            self.caught_up = Instant::now();
            return Ok(());
        }
        let passed = self.caught_up.elapsed().as_millis() as Millis;
        if passed > 0 {
            self.caught_up += Duration::from_millis(passed);
            self.let_time_pass(passed);
            self.run_slice()?;
        }
        Ok(())
    }

    pub fn resume(&mut self, stepping: Option<Stepping<'a>>) {
        self.state = State::Running(stepping);
        self.nodes.clear();
        self.caught_up = Instant::now();
    }

    fn run_slice(&mut self) -> io::Result<()> {
        for _ in 0..SLICE {
            if !self.is_running() {
                break;
            }
            if let Some(miss) = self.history.now.failure.clone() {
                self.go_on_after(&miss)?;
                continue;
            }
            if !self.is_busy() {
                break;
            }
            self.history.tick();
            self.show_incidents()?;
            if let Some(miss) = self.history.now.failure.clone() {
                self.fail(&miss)?;
            } else if let Some(halt) = self.reason_to_halt()? {
                self.halt(halt)?;
            } else if self.history.now.run.is_finished() {
                self.come_to_rest()?;
            } else if let Progress::BeforeStep(_) = self.history.now.progress {
                self.show_new_display()?;
            }
        }
        Ok(())
    }

    fn reason_to_halt(&mut self) -> io::Result<Option<Halt<'a>>> {
        if self.launch.never_stops {
            return Ok(None);
        }
        let machine = &mut self.history.now;
        let mut halt = if self.halts_at_errors {
            halts::at_error(machine)
        } else {
            None
        };
        if self.is_before_entry && machine.arrival().is_some() {
            self.is_before_entry = false;
            halt.get_or_insert(Halt {
                reason: Reason::Entry,
                spot: Spot::of(machine),
            });
        }
        for breakpoint in &mut self.breakpoints {
            let Some(hit) = breakpoint.hit(machine) else {
                continue;
            };
            if breakpoint.hits_to_pass > 0 {
                breakpoint.hits_to_pass -= 1;
            } else if let Some(message) = &breakpoint.message {
                self.client.print(
                    Channel::Debugger,
                    &values::interpolate(message, &machine.run),
                )?;
            } else {
                halt.get_or_insert(hit);
            }
        }
        if let State::Running(Some(stepping)) = &self.state
            && let Some(spot) = stepping.end(machine)
        {
            halt.get_or_insert(Halt {
                reason: Reason::Step,
                spot,
            });
        }
        Ok(halt)
    }

    pub fn halt(&mut self, halt: Halt<'a>) -> io::Result<()> {
        self.show_new_display()?;
        let mut body = match &halt.reason {
            Reason::Entry => json!({ "reason": "entry" }),
            Reason::Step => json!({ "reason": "step" }),
            Reason::Pause => json!({ "reason": "pause" }),
            Reason::Breakpoint(id) => json!({ "reason": "breakpoint", "hitBreakpointIds": [id] }),
            Reason::Write(id, name) => json!({
                "reason": "data breakpoint",
                "hitBreakpointIds": [id],
                "description": format!("{name} has been written"),
            }),
            Reason::Error(_, text) | Reason::Failure(text) => {
                json!({ "reason": "exception", "text": text })
            }
        };
        body["threadId"] = THREAD.into();
        body["allThreadsStopped"] = true.into();
        self.state = State::Halted(halt);
        self.client.event("stopped", body)
    }

    fn fail(&mut self, miss: &Miss) -> io::Result<()> {
        let machine = &self.history.now;
        let report = match machine.step {
            Some(_) => TestFailure::of_run(&mut machine.run.clone(), miss)
                .report(Format::Human { colour: false }),
            None => printable(&miss.to_string()),
        };
        self.client.print(Channel::Errors, &report)?;
        if self.launch.never_stops {
            return Ok(());
        }
        let spot = match (machine.next_statement(), machine.step) {
            (None, Some(_)) => Spot::Step(machine.run.step()),
            _ => Spot::of(machine),
        };
        self.halt(Halt {
            reason: Reason::Failure(miss.to_string()),
            spot,
        })
    }

    /// A test is over once it has failed. Without one, the terminal is left to the user.
    fn go_on_after(&mut self, miss: &Miss) -> io::Result<()> {
        if let Some(test) = self.launch.test() {
            return self.end(&format!("FAILED {}: {miss}", test.name), 1);
        }
        let _cannot_fail = self.history.intervene(Intervention::Abandon);
        Ok(())
    }

    fn come_to_rest(&mut self) -> io::Result<()> {
        self.show_new_display()?;
        if let Some(test) = self.launch.test() {
            return self.end(&format!("ok     {}", test.name), 0);
        }
        if !matches!(self.state, State::Running(Some(_))) {
            return Ok(());
        }
        // A step lasts as long as a statement waits, but not until the next event.
        let terminal = &self.history.now.run.terminal;
        if let (Some(_), Some(deadline)) = (terminal.next_statement(), terminal.next_deadline()) {
            self.let_time_pass(deadline.saturating_sub(terminal.now()).max(1));
            return Ok(());
        }
        self.halt(Halt {
            reason: Reason::Step,
            spot: Spot::BetweenEvents,
        })
    }

    fn let_time_pass(&mut self, time: Millis) {
        let _cannot_fail = self
            .history
            .intervene(Intervention::Step(Command::Wait(time)));
    }

    pub fn end(&mut self, verdict: &str, status: i32) -> io::Result<()> {
        self.state = State::Ended;
        self.client.print(Channel::Debugger, &printable(verdict))?;
        self.client.event("exited", json!({ "exitCode": status }))?;
        self.client.event("terminated", json!({}))
    }

    /// Goes back by a stride, or without one to the last breakpoint or error.
    pub fn go_back(&mut self, from: Spot<'a>, stride: Option<Stride>) -> io::Result<()> {
        self.nodes.clear();
        let stepping = stride.map(|stride| Stepping::new(stride, from, &self.history.now));
        let (breakpoints, halts_at_errors) = (&self.breakpoints, self.halts_at_errors);
        let found = self.history.back_to(|machine| {
            if let Some(stepping) = &stepping {
                return Some(Halt {
                    reason: Reason::Step,
                    spot: stepping.end_backwards(machine)?,
                });
            }
            let mut halting = breakpoints
                .iter()
                .filter(|breakpoint| breakpoint.message.is_none());
            let error = if halts_at_errors {
                halts::at_error(machine)
            } else {
                None
            };
            error.or_else(|| halting.find_map(|breakpoint| breakpoint.hit(machine)))
        });
        if let Some(halt) = found {
            return self.halt(halt);
        }
        self.history.back_to_beginning();
        self.client
            .print(Channel::Debugger, "the history begins here")?;
        self.halt(Halt {
            reason: Reason::Entry,
            spot: Spot::of(&self.history.now),
        })
    }

    pub fn intervene(&mut self, intervention: Intervention) -> io::Result<Result<(), Refusal>> {
        let result = self.history.intervene(intervention);
        self.show_incidents()?;
        Ok(result)
    }

    fn show_incidents(&mut self) -> io::Result<()> {
        let machine = &self.history.now;
        for incident in &machine.incidents {
            let (speaker, bytes) = match incident {
                Incident::FromHost(bytes) => (Speaker::Host, bytes),
                Incident::ToHost(bytes) => (Speaker::Terminal, bytes),
                Incident::Error(raised) => {
                    let statement = raised.statement.and_then(|in_dl| machine.statement(in_dl));
                    let sources = &machine.run.subject.sources;
                    let place = statement.map_or(String::new(), |statement| {
                        sources.place(statement.span()) + ": "
                    });
                    self.client
                        .print(Channel::Errors, &format!("{place}{raised}"))?;
                    continue;
                }
            };
            for entry in self.wiretap.hear(speaker, bytes, &machine.run.terminal) {
                self.client
                    .print(Channel::Terminal, &format!("{}{entry}", speaker.prompt()))?;
            }
        }
        Ok(())
    }

    /// Draws the display if it has changed by more than a running clock would change it.
    fn show_new_display(&mut self) -> io::Result<()> {
        let display = self.history.now.run.terminal.screen(0).framed();
        let compared = without_clock(&display);
        if compared != self.shown_display {
            self.shown_display = compared;
            self.client.print(Channel::Terminal, &display)?;
        }
        Ok(())
    }
}

/// The text with zeros in the place of each time such as `07:58:30`, whose separators may blink.
fn without_clock(text: &str) -> String {
    const DIGITS: [bool; 8] = [true, true, false, true, true, false, true, true];
    let letters: Vec<char> = text.chars().collect();
    let mut kept = letters.clone();
    for (at, window) in letters.windows(DIGITS.len()).enumerate() {
        if window.iter().map(char::is_ascii_digit).eq(DIGITS) {
            kept[at..at + DIGITS.len()].fill('0');
        }
    }
    kept.into_iter().collect()
}
