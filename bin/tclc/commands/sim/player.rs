//! The simulator in a terminal window: its state, its commands, and its loop.

use super::{draw, keys};
use crate::commands::loaded::Loadable;
use ratatui::crossterm::event::{self, Event, KeyEventKind};
use std::{
    collections::VecDeque,
    io,
    time::{Duration, Instant},
};
use tclc::{
    base::{
        source::Span,
        text::{printable, printable_bytes},
    },
    compile::program::Program,
    sim::Activity,
    syntax::Place,
    terminal::wire::Framer,
    tools::{
        scenario::{self, Action},
        serve::{Server, Traffic},
    },
};

const FRAME_TIME: Duration = Duration::from_millis(50);
const LOG_LINES: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub enum Speaker {
    Host,
    Terminal,
    Error,
}

pub struct Watch {
    pub name: String,
    pub place: Place,
    pub length: Option<usize>,
}

pub struct Player<'a> {
    pub server: &'a mut Server,
    pub program: Option<&'a Loadable>,
    /// Where hosts connect, unless the built-in host is on the line.
    pub address: Option<String>,
    /// The built-in host acknowledges bookings.
    pub acknowledges: bool,
    pub paused: bool,
    /// The station whose display is shown, and whose keys are pressed.
    pub station: u32,
    /// Labels by name and number.
    pub breakpoints: Vec<(String, u32)>,
    pub watches: Vec<Watch>,
    pub log: VecDeque<(Speaker, String)>,
    /// The statement of the last run-time error.
    pub fault: Option<Span>,
    /// The command that is being typed.
    pub typing: Option<String>,
    pub status: String,
    pub done: bool,
    framers: [Framer; 2],
}

pub fn play(
    server: &mut Server,
    program: Option<&Loadable>,
    address: Option<String>,
    greeting: &[Vec<u8>],
) -> io::Result<()> {
    let mut player = Player::new(server, program, address);
    greeting
        .iter()
        .for_each(|record| player.note(Speaker::Terminal, printable_bytes(record)));
    let result = ratatui::try_init().and_then(|mut screen| {
        while !player.done {
            screen.draw(|frame| draw::draw(frame, &player))?;
            let began = Instant::now();
            while began.elapsed() < FRAME_TIME
                && !event::poll(Duration::from_millis(if player.paused { 10 } else { 0 }))?
            {
                player.advance()?;
            }
            if event::poll(Duration::ZERO)?
                && let Event::Key(key) = event::read()?
                && key.kind != KeyEventKind::Release
            {
                keys::handle(&mut player, key)?;
                player.advance()?;
            }
        }
        Ok(())
    });
    ratatui::try_restore().and(result)
}

impl<'a> Player<'a> {
    pub fn new(
        server: &'a mut Server,
        program: Option<&'a Loadable>,
        address: Option<String>,
    ) -> Self {
        Self {
            server,
            program,
            address,
            acknowledges: true,
            paused: false,
            station: 0,
            breakpoints: Vec::new(),
            watches: Vec::new(),
            log: VecDeque::new(),
            fault: None,
            typing: None,
            status: String::new(),
            done: false,
            framers: Default::default(),
        }
    }

    fn note(&mut self, speaker: Speaker, text: String) {
        self.log.push_back((speaker, text));
        self.log.drain(..self.log.len().saturating_sub(LOG_LINES));
    }

    pub fn advance(&mut self) -> io::Result<()> {
        let terminal = &mut self.server.terminal;
        terminal.set_breakpoints(
            self.breakpoints
                .iter()
                .filter_map(|(_, label)| terminal.label_index(*label))
                .collect(),
        );
        let traffic = if self.paused {
            self.server.step(0)?
        } else {
            self.server.turn(Duration::from_millis(5))?
        };
        self.observe(&traffic);
        Ok(())
    }

    /// Runs one statement.
    pub fn step(&mut self) -> io::Result<()> {
        self.paused = true;
        let mut traffic = self.server.step(1)?;
        // Arriving at a breakpoint has run nothing.
        if self.server.activity() == Activity::Breakpoint {
            self.observe(&traffic);
            traffic = self.server.step(1)?;
        }
        self.observe(&traffic);
        Ok(())
    }

    fn observe(&mut self, traffic: &Traffic) {
        self.show_traffic(Speaker::Host, &traffic.received);
        self.show_traffic(Speaker::Terminal, &traffic.sent);
        self.paused |= self.server.activity() == Activity::Breakpoint;
        for raised in self.server.terminal.take_errors() {
            let origin = self.program.and_then(|program| {
                Some((
                    program,
                    program.origin(&self.server.terminal, raised.statement?)?,
                ))
            });
            self.fault = origin.map(|origin| origin.1).or(self.fault);
            let place =
                origin.map(|(program, span)| format!("{}: ", program.built.sources.place(span)));
            self.note(
                Speaker::Error,
                format!("{}{raised}", place.unwrap_or_default()),
            );
        }
        let answers =
            self.address.is_none() && self.acknowledges && !self.server.terminal.has_unread_input();
        if let Some((record, _)) = self.server.terminal.acknowledgement().filter(|_| answers) {
            self.server.terminal.receive(&record);
            self.show_traffic(Speaker::Host, &record);
        }
    }

    /// Leaves out whatever may hold a password or a key.
    fn show_traffic(&mut self, speaker: Speaker, bytes: &[u8]) {
        if self.server.terminal.is_encrypting() && !bytes.is_empty() {
            return self.note(speaker, format!("({} encrypted bytes)", bytes.len()));
        }
        for record in self.framers[usize::from(speaker == Speaker::Host)].extend(bytes) {
            let secret = speaker == Speaker::Host
                && (self.server.terminal.asks_for_login()
                    || record.windows(2).any(|pair| pair == b"CV"));
            self.note(
                speaker,
                if secret {
                    "(not shown, as it may hold a password)".into()
                } else {
                    printable_bytes(&record)
                },
            );
        }
    }

    /// Carries out a typed command, and says in the status line how it went.
    pub fn command(&mut self, line: &str) {
        let (verb, rest) = line
            .trim()
            .split_once(' ')
            .map_or((line.trim(), ""), |(verb, rest)| (verb, rest.trim()));
        let nameless = Program::of_records(self.server.terminal.target(), Vec::new(), Vec::new());
        let program = self
            .program
            .map_or(&nameless, |program| &program.built.program);
        let result = match verb {
            "" => Ok(()),
            "break" => program
                .label_number(rest.trim_start_matches(['#', '@']))
                .and_then(|label| self.toggle_breakpoint(program.label_name(label), label)),
            "watch" => program.locate(rest).map(|(place, length)| {
                if self
                    .watches
                    .extract_if(.., |watch| watch.name == rest)
                    .count()
                    == 0
                {
                    self.watches.push(Watch {
                        name: rest.into(),
                        place,
                        length,
                    });
                }
            }),
            "view" => rest
                .parse()
                .ok()
                .filter(|&station| self.server.terminal.has_station(station))
                .map(|station| self.station = station)
                .ok_or("give 0 for the terminal, or an attached station".into()),
            "flip" => self.flip(rest),
            // Nobody wants to type quotes around a card number.
            "badge" | "type" | "send" if !rest.starts_with(['\'', '"']) => {
                self.plain_action(verb, rest)
            }
            _ => scenario::parse_action(line).and_then(|action| self.act(&action)),
        };
        self.status = printable(&result.err().unwrap_or_default());
    }

    fn plain_action(&mut self, verb: &str, text: &str) -> Result<(), String> {
        let at = if verb == "send" || self.station == 0 {
            String::new()
        } else {
            format!(" at {}", self.station)
        };
        self.act(&scenario::parse_action(&format!(
            "{verb} '{}'{at}",
            text.replace('\'', "'&\"27\"&'")
        ))?)
    }

    fn toggle_breakpoint(&mut self, name: String, label: u32) -> Result<(), String> {
        if self
            .breakpoints
            .extract_if(.., |breakpoint| breakpoint.1 == label)
            .count()
            == 0
        {
            self.server
                .terminal
                .label_index(label)
                .ok_or(format!("the loaded program has no label {label}"))?;
            self.breakpoints.push((name, label));
        }
        Ok(())
    }

    fn flip(&mut self, input: &str) -> Result<(), String> {
        let index = input
            .trim_start_matches(['E', 'e'])
            .parse()
            .map_err(|_| "give the number of an input, such as 0")?;
        self.act(&Action::SetInput {
            station: self.station,
            index,
            high: !self.server.terminal.input_level(self.station, index),
        })
    }

    pub fn act(&mut self, action: &Action) -> Result<(), String> {
        if let Action::Send(text) = action {
            if !self.server.terminal.is_connected() {
                return Err("no host is on the line".into());
            }
            self.show_traffic(
                Speaker::Host,
                &[
                    text.bytes(Default::default()).unwrap_or_default(),
                    b"\r".into(),
                ]
                .concat(),
            );
        }
        let noticed = scenario::act(&mut self.server.terminal, action)?;
        if noticed {
            Ok(())
        } else {
            Err("the terminal ignores that: the program has not enabled it, or it has the wrong format".into())
        }
    }
}
