//! Takes a terminal through steps, on a virtual clock and with a built-in host.

use super::{
    agenda::{Sequence, Settling, Task, Within},
    bench::{Bench, Observed},
    miss::Miss,
    step::{Action, Command, Expectation, Step, Test, has_expectation, leading_stations},
};
use crate::{
    base::source::Span,
    sim::{Activity, Key, Line, Millis, Raised, Terminal},
    terminal::{CR, wire::Framer},
    tools::loaded::{Equipment, Loading, Placement, Subject},
};
use jiff::civil::{DateTime, date};
use std::{collections::VecDeque, rc::Rc};

/// Where the clock stands unless a test sets it: a Monday morning.
pub const START: DateTime = date(2026, 1, 5).at(8, 0, 0, 0);
/// A program that runs this many statements at one moment is taken never to stop.
const MOST_STATEMENTS: u64 = 5_000_000;
/// The same for a program that fills the line this often at one moment.
const MOST_TURNS: u32 = 1000;
/// A wait ends early after this many run-time errors.
const MOST_ERRORS: usize = 100;
/// How many records the host keeps for `expect record`, and acknowledges in one `collect`.
const MOST_RECORDS: usize = 100_000;

/// How much one [`Run::advance`] lets the program do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pace {
    ToItsStop,
    OneStatement,
}

/// What one [`Run::advance`] has done.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Progress {
    /// One statement has run, or an event has made its jump.
    Statement,
    /// The next call carries out the step at this place.
    BeforeStep(Span),
    Other,
    /// The agenda is empty.
    Finished,
}

/// What a debugger shows of a run as it goes.
#[derive(Clone)]
pub enum Incident {
    FromHost(Vec<u8>),
    ToHost(Vec<u8>),
    Error(Raised),
}

#[derive(Clone)]
pub struct Run<'a> {
    pub subject: &'a Subject,
    pub terminal: Terminal,
    pub observed: Observed,
    pub placement: Placement,
    /// The badges and keys that nobody took, unless a step has expected that.
    pub ignored: Vec<Ignored>,
    /// Kept only for a caller that puts a list here, and empties it.
    pub incidents: Option<Vec<Incident>>,
    /// The next task is the last.
    agenda: Vec<Task>,
    framer: Framer,
    /// How much of the coming output is the loader's.
    loaders_bytes: usize,
    is_online: bool,
    /// The step that is being carried out, and the station that it is about.
    step: Span,
    station: u32,
    /// The last step that was no expectation, and whether it presented a badge.
    cause: Span,
    is_badge: bool,
}

#[derive(Clone)]
pub struct Ignored {
    pub step: Span,
    pub reason: String,
    pub is_badge: bool,
}

impl Equipment {
    /// With the stations that the prelude and the test each name first.
    pub fn for_test(&self, prelude: &[Step], steps: &[Step]) -> Self {
        let mut equipment = self.clone();
        leading_stations(prelude, &mut equipment.stations);
        leading_stations(steps, &mut equipment.stations);
        equipment
    }
}

impl<'a> Run<'a> {
    fn new(subject: &'a Subject, terminal: Terminal) -> Self {
        Self {
            subject,
            placement: Placement::of(&subject.map, &terminal),
            terminal,
            observed: Observed::default(),
            ignored: Vec::new(),
            incidents: None,
            agenda: Vec::new(),
            framer: Framer::default(),
            loaders_bytes: 0,
            is_online: true,
            step: Span::default(),
            station: 0,
            cause: Span::default(),
            is_badge: false,
        }
    }

    /// Goes on with a terminal that has been loaded.
    pub fn after_load(subject: &'a Subject, terminal: Terminal, loading: &Loading) -> Self {
        let mut run = Self::new(subject, terminal);
        run.take_over(loading);
        run.settle(0);
        run
    }

    /// Starts with a new terminal, and repeats on it the load of its twin, so that the program's start can be watched.
    pub fn before_load(subject: &'a Subject, terminal: Terminal, loading: Loading) -> Self {
        let mut run = Self::new(subject, terminal);
        run.take_over(&loading);
        run.terminal.connect(Line::Network);
        run.loaders_bytes = loading.transcript.received;
        run.agenda.push(Task::Load(Rc::new(loading), 0));
        run
    }

    fn take_over(&mut self, loading: &Loading) {
        self.observed.overheard = loading.overheard.clone().into();
        self.observed.records = loading.unread.clone().into();
        self.framer = loading.framer.clone();
    }

    /// Adds steps, to follow all that is on the agenda.
    pub fn append(&mut self, steps: &Rc<[Step]>) {
        self.agenda.insert(0, Task::steps(steps, Within::Test));
    }

    pub fn append_test(&mut self, prelude: &Rc<[Step]>, test: &Test) -> Result<(), Miss> {
        (self.step, self.cause) = (test.span, test.span);
        if !has_expectation(prelude) && !has_expectation(&test.steps) {
            return Err(Miss::ExpectsNothing);
        }
        self.append(prelude);
        self.append(&test.steps);
        self.agenda.insert(0, Task::EndTest);
        Ok(())
    }

    pub fn is_finished(&self) -> bool {
        self.agenda.is_empty()
    }

    /// Drops all that was still to be done.
    pub fn abandon(&mut self) {
        self.agenda.clear();
    }

    /// The step that is being carried out, or that comes next after [`Progress::BeforeStep`].
    pub fn step(&self) -> Span {
        self.step
    }

    /// The station that the step is about, if there is such a station, and otherwise 0.
    pub fn station(&self) -> u32 {
        if self.terminal.has_station(self.station) {
            self.station
        } else {
            0
        }
    }

    pub fn bench(&mut self) -> Bench<'_> {
        Bench {
            terminal: &mut self.terminal,
            observed: &mut self.observed,
            program: &self.subject.program,
        }
    }

    /// Works through the whole agenda.
    pub fn finish(&mut self) -> Result<(), Miss> {
        while self.advance(Pace::ToItsStop)? != Progress::Finished {}
        Ok(())
    }

    /// Does a small part of the next task.
    pub fn advance(&mut self, pace: Pace) -> Result<Progress, Miss> {
        match self.agenda.pop() {
            None => return Ok(Progress::Finished),
            Some(Task::Settle(settling)) => return self.turn(settling, pace),
            Some(Task::Steps(sequence)) => return Ok(self.next_of(sequence)),
            Some(Task::Step(steps, index)) => self.scripted(&steps[index])?,
            Some(Task::Load(loading, next)) => self.send_burst(loading, next),
            Some(Task::Keys(station, keys)) => self.press_next(station, keys),
            Some(Task::Collect(rounds)) => self.collect_next(rounds)?,
            Some(Task::EndTest) => {
                self.note_ignored();
                self.require_no_error()?;
            }
        }
        Ok(Progress::Other)
    }

    fn send_burst(&mut self, loading: Rc<Loading>, next: usize) {
        let sent = &loading.transcript.sent;
        let Some((_, burst)) = sent.get(next) else {
            return;
        };
        self.terminal.receive(burst);
        let pause = sent
            .get(next + 1)
            .map_or(0, |(time, _)| time.saturating_sub(self.terminal.now()));
        self.agenda.push(Task::Load(loading, next + 1));
        self.settle(pause);
    }

    fn next_of(&mut self, mut sequence: Sequence) -> Progress {
        let Some(step) = sequence.steps.get(sequence.next) else {
            if let Within::Repeat { round, rounds, .. } = &mut sequence.within
                && round < rounds
            {
                *round += 1;
                sequence.next = 0;
                self.agenda.push(Task::Steps(sequence));
            }
            return Progress::Other;
        };
        self.step = step.span;
        let task = Task::Step(Rc::clone(&sequence.steps), sequence.next);
        sequence.next += 1;
        self.agenda.extend([Task::Steps(sequence), task]);
        Progress::BeforeStep(self.step)
    }

    fn scripted(&mut self, step: &Step) -> Result<(), Miss> {
        let mut enter = |steps: &Rc<[Step]>, within| {
            self.agenda.push(Task::steps(steps, within));
            Ok(())
        };
        match &step.command {
            Command::Repeat(rounds, steps) => enter(
                steps,
                Within::Repeat {
                    span: step.span,
                    round: 1,
                    rounds: *rounds,
                },
            ),
            Command::Include(_, steps) => enter(steps, Within::Include(step.span)),
            Command::Expect(Expectation::Error(_)) => self.perform(&step.command),
            command => {
                self.require_no_error()?;
                if !matches!(command, Command::Expect(_)) {
                    self.note_ignored();
                    self.cause = step.span;
                    self.is_badge = matches!(command, Command::Act(Action::Present { .. }));
                }
                self.perform(command)
            }
        }
    }

    /// Begins a step at once. What takes time is put on top of the agenda.
    pub fn perform(&mut self, command: &Command) -> Result<(), Miss> {
        self.station = 0;
        match command {
            Command::Expect(expectation) => {
                self.station = expectation.station();
                self.bench().check(expectation)?;
            }
            Command::Act(action) => self.act(action)?,
            Command::Wait(time) => self.settle(*time),
            Command::Acknowledge => self.acknowledge()?,
            Command::Collect => {
                let is_empty = self.terminal.bookings().next().is_none();
                if !is_empty && self.terminal.acknowledgement().is_none() {
                    return Err(Miss::NothingToAcknowledge);
                }
                self.collect_next(0)?;
            }
            Command::Online(is_online) => {
                self.is_online = *is_online;
                if !is_online {
                    self.terminal.disconnect();
                }
                self.settle(0);
            }
            Command::Repeat(..) | Command::Include(..) => {}
        }
        Ok(())
    }

    fn act(&mut self, action: &Action) -> Result<(), Miss> {
        self.station = action.station();
        let keys = self.bench().act(action)?;
        if let Action::Send(text) = action {
            let record = text.bytes(self.bench().charset())?;
            self.show(Incident::FromHost([record, vec![CR]].concat()));
        }
        self.press_next(action.station(), keys.into());
        Ok(())
    }

    fn press_next(&mut self, station: u32, mut keys: VecDeque<Key>) {
        if let Some(key) = keys.pop_front() {
            self.bench().press(station, key);
        }
        if !keys.is_empty() {
            self.agenda.push(Task::Keys(station, keys));
        }
        self.settle(0);
    }

    fn acknowledge(&mut self) -> Result<(), Miss> {
        let record = self.bench().acknowledge()?;
        self.show(Incident::FromHost(record));
        self.settle(0);
        Ok(())
    }

    fn collect_next(&mut self, rounds: usize) -> Result<(), Miss> {
        if self.terminal.acknowledgement().is_none() {
            return Ok(());
        }
        if rounds == MOST_RECORDS {
            return Err(Miss::EndlessBookings);
        }
        self.agenda.push(Task::Collect(rounds + 1));
        self.acknowledge()
    }

    /// Lets the program run and this time pass, before all else on the agenda.
    pub fn settle(&mut self, time: Millis) {
        self.agenda.push(Task::Settle(Settling {
            until: self.terminal.now() + time,
            statements: 0,
            turns: 0,
        }));
    }

    fn turn(&mut self, mut settling: Settling, pace: Pace) -> Result<Progress, Miss> {
        if settling.statements == 0 && self.is_online && !self.terminal.is_connected() {
            self.terminal.connect(Line::Network);
            self.framer = Framer::default();
        }
        let (activity, statements) = match pace {
            Pace::ToItsStop => (self.terminal.run(MOST_STATEMENTS), MOST_STATEMENTS),
            Pace::OneStatement => (self.terminal.step(), 1),
        };
        self.placement.follow(&self.subject.map, &self.terminal);
        self.take_errors();
        if activity != Activity::Idle {
            settling.statements += statements;
            if settling.statements >= MOST_STATEMENTS {
                return Err(Miss::NeverStops);
            }
            self.agenda.push(Task::Settle(settling));
            return Ok(Progress::Statement);
        }
        settling.statements = 0;
        let has_sent = self.take_output();
        let now = self.terminal.now();
        if self.observed.errors.len() >= MOST_ERRORS {
            return Ok(Progress::Other);
        }
        let must_dial =
            self.is_online && !self.terminal.is_connected() && !self.terminal.is_restarting();
        if has_sent || must_dial {
            settling.turns += 1;
            if settling.turns > MOST_TURNS {
                return Err(Miss::NeverStops);
            }
        } else if now >= settling.until {
            return Ok(Progress::Other);
        } else {
            settling.turns = 0;
            let next = self.terminal.next_deadline().unwrap_or(settling.until);
            self.terminal.set_now(next.clamp(now + 1, settling.until));
        }
        self.agenda.push(Task::Settle(settling));
        Ok(Progress::Other)
    }

    fn take_errors(&mut self) {
        for raised in self.terminal.take_errors() {
            self.show(Incident::Error(raised.clone()));
            if self.observed.errors.len() < MOST_ERRORS {
                self.observed.errors.push_back(raised);
            }
        }
    }

    /// Returns whether there was any.
    fn take_output(&mut self) -> bool {
        let output = self.terminal.take_output();
        let loaders = self.loaders_bytes.min(output.len());
        self.loaders_bytes -= loaders;
        for record in self.framer.extend(&output[loaders..]) {
            if self.observed.records.len() < MOST_RECORDS {
                self.observed.records.push_back(record);
            }
        }
        if output.len() > loaders {
            self.show(Incident::ToHost(output[loaders..].to_vec()));
        }
        !output.is_empty()
    }

    fn show(&mut self, incident: Incident) {
        if let Some(incidents) = &mut self.incidents {
            incidents.push(incident);
        }
    }

    fn require_no_error(&mut self) -> Result<(), Miss> {
        let Some(raised) = self.observed.errors.pop_front() else {
            return Ok(());
        };
        self.step = self.cause;
        Err(Miss::Unexpected(raised))
    }

    /// Call this once no `expect ignored` can follow any more.
    pub fn note_ignored(&mut self) {
        if let Some(reason) = self.observed.ignored.take()
            && !self.ignored.iter().any(|known| known.step == self.cause)
        {
            self.ignored.push(Ignored {
                step: self.cause,
                reason,
                is_badge: self.is_badge,
            });
        }
    }

    /// The `repeat` and `include` lines around the step, from the innermost.
    pub(super) fn enclosing_lines(&self) -> impl Iterator<Item = (Span, String)> {
        self.agenda.iter().rev().filter_map(Task::enclosing_line)
    }
}
