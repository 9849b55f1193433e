//! One served terminal, played step by step.

use super::{
    log::{Heard, Speaker, Wiretap},
    recorder::Recorder,
};
use crate::{
    base::diagnostic::Diagnostic,
    sim::Raised,
    terminal::CR,
    tools::{
        loaded::{Placement, Subject},
        scenario::{Action, Bench, Command, LineError, Miss, Observed, parse_command},
        serve::{Opened, Server},
    },
};
use std::{collections::VecDeque, fmt, io, time::Duration};

/// How many of the latest records and errors wait for an expectation.
const KEPT: usize = 1000;
/// How many turns a step may keep the terminal busy before it is answered.
const MOST_TURNS: usize = 50;

pub enum Reply {
    /// The line held no step.
    Nothing,
    Done,
    /// With the reason why the terminal took no notice.
    Ignored(String),
    /// The caller lets this time pass.
    Wait(Duration),
}

#[derive(Debug, thiserror::Error)]
pub enum PlayError {
    #[error(transparent)]
    Line(#[from] LineError),
    #[error(transparent)]
    Miss(#[from] Miss),
    #[error("only the host on the line can acknowledge a served terminal's bookings")]
    HostsJob,
    #[error("no host is on the line")]
    NoHost,
    #[error("give the number of a terminal, from 1 to {0}")]
    NoTerminal(usize),
    /// The terminal cannot go on.
    #[error(transparent)]
    Stopped(#[from] io::Error),
}

/// Something that whoever watches a terminal may want to show.
pub enum News {
    Traffic(Speaker, Heard),
    /// With its place in the source, if that is known.
    Error(Raised, Option<Diagnostic>),
}

impl fmt::Display for Reply {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Ignored(reason) => write!(f, "ignored: {reason}"),
            Self::Nothing | Self::Done | Self::Wait(_) => f.write_str("ok"),
        }
    }
}

pub struct Player<'a> {
    pub server: Server,
    pub subject: &'a Subject,
    /// The built-in host acknowledges each booking at once.
    pub acknowledges: bool,
    pub recorder: Option<Recorder<'a>>,
    /// For the caller to empty.
    pub news: Vec<News>,
    observed: Observed,
    placement: Placement,
    wiretap: Wiretap,
}

impl<'a> Player<'a> {
    pub fn new(Opened { server, greeting }: Opened, subject: &'a Subject) -> Self {
        let mut player = Self {
            acknowledges: server.port().is_none(),
            server,
            subject,
            recorder: None,
            news: Vec::new(),
            observed: Observed::default(),
            placement: Placement::default(),
            wiretap: Wiretap::default(),
        };
        for record in greeting {
            player.observed.overheard.push_back(record.clone());
            player
                .news
                .push(News::Traffic(Speaker::Terminal, Heard::Record(record)));
        }
        player
    }

    pub fn placement(&mut self) -> &Placement {
        self.placement
            .follow(&self.subject.map, self.server.terminal());
        &self.placement
    }

    /// Gives the server a turn, and notes what comes of it.
    pub fn turn(&mut self) -> io::Result<()> {
        let traffic = self.server.turn()?;
        if let Some(recorder) = &mut self.recorder {
            recorder.follow_line(self.server.terminal());
        }
        self.hear_host(&traffic.received);
        for entry in self
            .wiretap
            .hear(Speaker::Terminal, &traffic.sent, self.server.terminal())
        {
            if let Heard::Record(record) = &entry {
                keep(&mut self.observed.records, record.clone());
            }
            self.news.push(News::Traffic(Speaker::Terminal, entry));
        }
        for raised in self.server.take_errors() {
            keep(&mut self.observed.errors, raised.clone());
            let map = &self.subject.map;
            let warning = self.placement().warning(map, &raised);
            self.news.push(News::Error(raised, warning));
        }
        let terminal = self.server.terminal();
        let has_booking = terminal.acknowledgement().is_some() && !terminal.has_unread_input();
        if self.acknowledges && self.server.port().is_none() && has_booking {
            let record = self.bench().acknowledge().unwrap_or_default();
            self.hear_host(&record);
        }
        Ok(())
    }

    fn hear_host(&mut self, bytes: &[u8]) {
        for entry in self
            .wiretap
            .hear(Speaker::Host, bytes, self.server.terminal())
        {
            if let Some(recorder) = &mut self.recorder {
                recorder.hear_host(&entry, self.server.terminal());
            }
            self.news.push(News::Traffic(Speaker::Host, entry));
        }
    }

    fn bench(&mut self) -> Bench<'_> {
        Bench {
            terminal: self.server.touch(),
            observed: &mut self.observed,
            program: &self.subject.program,
        }
    }

    /// Runs until the terminal has nothing more to do at this moment.
    fn settle(&mut self) -> io::Result<()> {
        for _ in 0..MOST_TURNS {
            self.turn()?;
            if !self.server.has_moved() {
                break;
            }
        }
        Ok(())
    }

    /// Carries out a line of a scenario. When it returns, the terminal has dealt with it, and is saved.
    pub fn play(&mut self, line: &str) -> Result<Reply, PlayError> {
        let Some(command) = parse_command(line)? else {
            return Ok(Reply::Nothing);
        };
        self.settle()?;
        if !matches!(command, Command::Expect(_)) {
            self.observed.errors.clear();
            self.observed.ignored = None;
        }
        match &command {
            Command::Wait(time) => return Ok(Reply::Wait(Duration::from_millis(*time))),
            Command::Expect(expectation) => {
                self.bench().check(expectation)?;
                if Recorder::takes_over(expectation) {
                    self.record(line);
                }
            }
            Command::Online(is_online) => self.server.set_offline(!is_online),
            Command::Acknowledge | Command::Collect => {
                self.acknowledge(matches!(command, Command::Collect))?
            }
            Command::Act(action) => self.act(action, line)?,
            Command::Repeat(..) | Command::Include(..) => {}
        }
        self.settle()?;
        self.server.save()?;
        if let (Command::Act(action), Some(recorder)) = (&command, &mut self.recorder) {
            recorder.expect_what_shows(self.server.terminal(), action.station());
            recorder.save()?;
        }
        match (&command, &self.observed.ignored) {
            (Command::Act(_), Some(reason)) => Ok(Reply::Ignored(reason.clone())),
            _ => Ok(Reply::Done),
        }
    }

    fn record(&mut self, line: &str) {
        if let Some(recorder) = &mut self.recorder {
            recorder.step(line, self.server.terminal());
        }
    }

    fn act(&mut self, action: &Action, line: &str) -> Result<(), PlayError> {
        if matches!(action, Action::Send(_)) && !self.server.terminal().is_connected() {
            return Err(PlayError::NoHost);
        }
        let keys = self.bench().act(action)?;
        match action {
            Action::Send(text) => {
                let record = text.bytes(self.bench().charset())?;
                self.hear_host(&[record, vec![CR]].concat());
            }
            Action::Screenshot { .. } => {}
            Action::FillTable { name, file } => {
                if let Some(recorder) = &mut self.recorder {
                    recorder.table(name, file, self.server.terminal())?;
                }
            }
            _ => self.record(line),
        }
        for key in keys {
            self.bench().press(action.station(), key);
            self.settle()?;
        }
        Ok(())
    }

    fn acknowledge(&mut self, all: bool) -> Result<(), PlayError> {
        if self.server.port().is_some() {
            return Err(PlayError::HostsJob);
        }
        let rounds = if all {
            self.server.terminal().bookings().count()
        } else {
            1
        };
        for round in 0..rounds {
            if round > 0 && self.server.terminal().acknowledgement().is_none() {
                break;
            }
            let record = self.bench().acknowledge()?;
            self.hear_host(&record);
            self.settle()?;
        }
        Ok(())
    }

    /// Saves the terminal as it is now, and the recording.
    pub fn switch_off(&mut self) -> io::Result<()> {
        self.server.save()?;
        match &mut self.recorder {
            Some(recorder) => recorder.finish(self.server.terminal()),
            None => Ok(()),
        }
    }
}

fn keep<T>(latest: &mut VecDeque<T>, new: T) {
    if latest.len() == KEPT {
        latest.pop_front();
    }
    latest.push_back(new);
}
