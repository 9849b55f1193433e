//! Runs one test on a new terminal and a virtual clock.

use super::{Action, Command, Expectation, STATEMENTS, Step, Test, act};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::Span,
    },
    compile::program::Program,
    host::{self, Link, Plan, Session, transport::Simulated},
    sim::{Activity, Line, Raised, Terminal},
    terminal::wire::Framer,
};
use jiff::civil::{DateTime, date};
use std::{collections::VecDeque, time::Duration};

/// Where the clock stands unless a test sets it: a Monday morning.
const START: DateTime = date(2026, 1, 5).at(8, 0, 0, 0);
/// A wait ends early after this many run-time errors.
const MOST_ERRORS: usize = 100;
/// How many records the host keeps for `expect record`.
const RECORDS: usize = 100_000;

pub struct Outcome {
    pub failure: Option<Failure>,
    /// How often each statement of the program area ran.
    pub runs: Vec<u64>,
}

pub struct Failure {
    pub diagnostic: Diagnostic,
    pub display: String,
    pub last_labels: Vec<String>,
}

/// A test's terminal, and its host.
pub(super) struct Bench<'a> {
    pub terminal: Terminal,
    pub program: &'a Program,
    /// The source of each statement in DL, as long as DL holds what was loaded.
    origins: &'a [Span],
    generation: u64,
    runs: Vec<u64>,
    framer: Framer,
    pub records: VecDeque<Vec<u8>>,
    pub errors: VecDeque<Raised>,
    /// The step during which the first of `errors` was raised.
    raised_in: Span,
    pub collected: usize,
    online: bool,
}

/// What went wrong, and where in the program, if that is known.
pub(super) struct Miss {
    message: String,
    in_program: Option<Span>,
}

impl<T: Into<String>> From<T> for Miss {
    fn from(message: T) -> Self {
        Self {
            message: message.into(),
            in_program: None,
        }
    }
}

/// `origins` has the source of each of the program's loaded statements.
pub fn run(
    prelude: &[Step],
    test: &Test,
    program: &Program,
    plan: &Plan,
    origins: &[Span],
) -> Outcome {
    let mut terminal = Terminal::new(&program.target, START);
    let mut line = Simulated::connect(&mut terminal);
    let mut session = Session::new(
        &mut line,
        Link {
            timeout: Duration::from_secs(30),
            ..Link::default()
        },
    );
    let loaded = host::load(program, plan, &mut session);
    let (records, framer) = session.into_unread();
    let generation = terminal.program_generation();
    let mut bench = Bench {
        terminal,
        program,
        origins,
        generation,
        runs: Vec::new(),
        framer,
        records,
        errors: VecDeque::new(),
        raised_in: test.span,
        collected: 0,
        online: true,
    };
    let result = match loaded {
        Ok(()) => bench.test(prelude, test),
        Err(mut failure) => Err(failure.fault.diagnostics.pop().unwrap_or_else(|| {
            Diagnostic::error(
                Code::TestFailed,
                test.span,
                format!(
                    "the program could not be loaded: {} while {}",
                    failure.fault.cause, failure.step
                ),
            )
        })),
    };
    let failure = result.err().map(|diagnostic| {
        let name =
            |passed: Option<u32>| passed.map_or("return".into(), |label| program.label_name(label));
        Failure {
            diagnostic,
            display: bench.terminal.screen(0).framed(),
            last_labels: bench.terminal.last_labels().into_iter().map(name).collect(),
        }
    });
    Outcome {
        failure,
        runs: bench.runs,
    }
}

fn has_any_expectation(steps: &[Step]) -> bool {
    steps.iter().any(|step| match &step.command {
        Command::Repeat(_, steps) => has_any_expectation(steps),
        command => matches!(command, Command::Expect(_)),
    })
}

impl Bench<'_> {
    fn test(&mut self, prelude: &[Step], test: &Test) -> Result<(), Diagnostic> {
        if !has_any_expectation(prelude) && !has_any_expectation(&test.steps) {
            return Err(Diagnostic::error(
                Code::TestFailed,
                test.span,
                "this test expects nothing",
            )
            .help("add an `expect` line"));
        }
        let mut result = self.settle(0).map_err(|miss| failed(test.span, miss));
        for steps in [prelude, &test.steps] {
            result = result.and_then(|()| self.steps(steps));
        }
        result.and_then(|()| self.no_errors())
    }

    fn steps(&mut self, steps: &[Step]) -> Result<(), Diagnostic> {
        for Step { span, command } in steps {
            if !matches!(
                command,
                Command::Expect(Expectation::Error(_)) | Command::Repeat(..)
            ) {
                self.no_errors()?;
                self.raised_in = *span;
            }
            match command {
                Command::Repeat(count, steps) => {
                    (1..=*count).try_for_each(|round| {
                        self.steps(steps).map_err(|found| {
                            found.related(*span, format!("in round {round} of {count}"))
                        })
                    })?;
                    Ok(())
                }
                Command::Expect(expectation) => self.check(expectation),
                Command::Act(action) => self.act(action),
                Command::Wait(time) => self.settle(*time),
                Command::Acknowledge { all } => self.acknowledge(*all),
                Command::Online(online) => {
                    self.online = *online;
                    if !online {
                        self.terminal.disconnect();
                    }
                    self.settle(0)
                }
            }
            .map_err(|miss| failed(*span, miss))?;
        }
        Ok(())
    }

    fn origin(&self, statement: Option<usize>) -> Option<Span> {
        self.origins
            .get(statement?)
            .copied()
            .filter(|_| self.terminal.program_generation() == self.generation)
    }

    fn no_errors(&mut self) -> Result<(), Diagnostic> {
        let Some(raised) = self.errors.pop_front() else {
            return Ok(());
        };
        let found = failed(
            self.raised_in,
            Miss {
                message: format!("unexpected error {raised}"),
                in_program: self.origin(raised.statement),
            },
        );
        Err(found.help(format!(
            "if it is meant to happen, write `expect error {}` after this line",
            raised.line.number
        )))
    }

    fn act(&mut self, action: &Action) -> Result<(), Miss> {
        if matches!(action, Action::Send(_)) && !self.online {
            return Err("the host is offline, so it cannot send".into());
        }
        act(&mut self.terminal, action)?;
        self.settle(0)
    }

    fn acknowledge(&mut self, all: bool) -> Result<(), Miss> {
        if self.terminal.acknowledgement().is_none()
            && (!all || self.terminal.bookings().next().is_some())
        {
            return Err("the host has been sent no booking that it could acknowledge".into());
        }
        for _ in 0..RECORDS {
            let Some((record, bookings)) = self.terminal.acknowledgement() else {
                return Ok(());
            };
            self.terminal.receive(&record);
            self.collected += bookings;
            self.settle(0)?;
            if !all {
                return Ok(());
            }
        }
        Err("the terminal never stops sending bookings".into())
    }

    /// Lets `time` pass, while the host reads all that comes and dials again after a reset.
    fn settle(&mut self, time: u64) -> Result<(), Miss> {
        let end = self.terminal.now() + time;
        let mut turns = 0;
        loop {
            if self.online && !self.terminal.is_connected() {
                self.terminal.connect(Line::Network);
                self.framer = Framer::default();
            }
            let activity = self.terminal.run(STATEMENTS);
            let output = self.terminal.take_output();
            self.records.extend(
                self.framer
                    .extend(&output)
                    .into_iter()
                    .take(RECORDS.saturating_sub(self.records.len())),
            );
            self.errors.extend(self.terminal.take_errors());
            let at_rest = output.is_empty() && self.terminal.is_connected() == self.online;
            let is_done =
                (at_rest && self.terminal.now() >= end) || self.errors.len() >= MOST_ERRORS;
            turns = if at_rest { 0 } else { turns + 1 };
            if is_done || activity != Activity::Idle || turns > 1000 {
                self.note_runs();
                return if is_done && activity == Activity::Idle {
                    Ok(())
                } else {
                    Err(self.never_stops())
                };
            }
            if at_rest {
                let now = self.terminal.now();
                self.terminal.set_now(
                    self.terminal
                        .next_deadline()
                        .unwrap_or(end)
                        .clamp(now + 1, end),
                );
            }
        }
    }

    fn note_runs(&mut self) {
        if self.terminal.program_generation() == self.generation {
            self.runs = self.terminal.statement_runs().to_vec();
        }
    }

    fn never_stops(&self) -> Miss {
        Miss {
            message: "the program never stops, so no event could reach it".into(),
            in_program: self.origin(self.terminal.next_statement()),
        }
    }
}

fn failed(step: Span, miss: Miss) -> Diagnostic {
    let found = Diagnostic::error(Code::TestFailed, step, miss.message);
    miss.in_program.into_iter().fold(found, |found, span| {
        found.related(span, "at this statement")
    })
}
