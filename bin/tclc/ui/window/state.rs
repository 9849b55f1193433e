//! What the window shows beside the terminal, and the commands that change it.

use std::{collections::VecDeque, io, path::Path, time::Instant};
use tclc::{
    base::{source::Span, text::printable},
    sim::Terminal,
    syntax::Place,
    tools::{
        loaded::{Mapped, Placement, SourceLine, Subject},
        play::{News, PlayError, Reply, Speaker, Stage},
        scenario::Pattern,
        serve::Notice,
    },
};

const LOG_LINES: usize = 200;

pub struct Watch {
    pub name: String,
    pub place: Place,
    pub length: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Breakpoint {
    Label(u32),
    Line(SourceLine),
}

pub struct Window<'s, 'a> {
    pub stage: &'s mut Stage<'a>,
    placement: Placement,
    /// The station whose display is shown, and whose keys are pressed.
    pub station: u32,
    pub breakpoints: Vec<Breakpoint>,
    pub watches: Vec<Watch>,
    /// Records with their sender, and errors without one.
    pub log: VecDeque<(Option<Speaker>, String)>,
    /// The line of the source that is in view, if there is any source.
    pub cursor: Option<SourceLine>,
    /// The statement that runs next, while the terminal is paused.
    pub next: Option<Span>,
    pub last_error: Option<Span>,
    /// The command that is being typed.
    pub typing: Option<String>,
    pub status: String,
    pub is_done: bool,
}

impl<'s, 'a> Window<'s, 'a> {
    pub fn new(stage: &'s mut Stage<'a>, notices: &[Notice]) -> Self {
        let first = stage.player().subject.map.statements.first();
        Self {
            cursor: first
                .and_then(|statement| statement.sites.first())
                .map(|site| site.line),
            stage,
            placement: Placement::default(),
            station: 0,
            breakpoints: Vec::new(),
            watches: Vec::new(),
            log: notices
                .iter()
                .map(|notice| (None, printable(&notice.to_string())))
                .collect(),
            next: None,
            last_error: None,
            typing: None,
            status: String::new(),
            is_done: false,
        }
    }

    pub fn terminal(&self) -> &Terminal {
        self.stage.player().server.terminal()
    }

    pub fn subject(&self) -> &'a Subject {
        self.stage.player().subject
    }

    pub fn last_labels(&self) -> Vec<String> {
        self.placement.last_labels(
            &self.subject().map,
            &self.subject().program,
            self.terminal(),
        )
    }

    /// Lets the terminals work, at the most until `until`.
    pub fn serve(&mut self, until: Instant) -> io::Result<()> {
        self.stage.serve(Some(until))?;
        for (nth, news) in std::mem::take(&mut self.stage.news) {
            if nth == self.stage.chosen() {
                self.note(news);
            }
        }
        self.set_breakpoints();
        self.follow_next_statement();
        Ok(())
    }

    fn note(&mut self, news: News) {
        let line = match news {
            News::Traffic(speaker, entry) => (Some(speaker), entry.to_string()),
            News::Error(raised, None) => (None, raised.to_string()),
            News::Error(raised, Some(warning)) => {
                self.last_error = Some(warning.span);
                self.look_at(warning.span);
                (
                    None,
                    format!("{}: {raised}", self.subject().sources.place(warning.span)),
                )
            }
        };
        if self.log.len() >= LOG_LINES {
            self.log.pop_front();
        }
        self.log.push_back(line);
    }

    fn look_at(&mut self, span: Span) {
        self.cursor = Some(SourceLine::of(span, &self.subject().sources));
    }

    /// Gives the server the statements to pause before. They move whenever a host loads something.
    fn set_breakpoints(&mut self) {
        let map = &self.subject().map;
        self.placement
            .follow(map, self.stage.player().server.terminal());
        let mut statements = Vec::new();
        for breakpoint in &self.breakpoints {
            match *breakpoint {
                Breakpoint::Label(label) => statements.extend(self.terminal().label_index(label)),
                Breakpoint::Line(line) => {
                    for (in_dl, index) in self.placement.pairs() {
                        if map.statements[index].level_that_begins(line).is_some() {
                            statements.push(in_dl);
                        }
                    }
                }
            }
        }
        if self.stage.player().server.breakpoints != statements {
            self.stage.player_mut().server.breakpoints = statements;
        }
    }

    fn follow_next_statement(&mut self) {
        let mut next = None;
        if self.stage.player().server.is_paused()
            && let Some(in_dl) = self.terminal().next_statement()
            && let Some(statement) = self.placement.statement(&self.subject().map, in_dl)
        {
            next = Some(self.shown_span(statement));
        }
        if let Some(span) = next
            && next != self.next
        {
            self.look_at(span);
        }
        self.next = next;
    }

    /// At a breakpoint on a macro call, the call is shown and not the macro.
    fn shown_span(&self, statement: &Mapped) -> Span {
        for breakpoint in &self.breakpoints {
            if let Breakpoint::Line(line) = *breakpoint
                && let Some(level) = statement.level_that_begins(line)
            {
                return statement.sites[level].span;
            }
        }
        statement.span()
    }

    pub fn move_cursor(&mut self, lines: isize) {
        let sources = &self.subject().sources;
        if let Some(cursor) = &mut self.cursor {
            let last = sources.file(cursor.file).lines().count();
            cursor.number = cursor.number.saturating_add_signed(lines).clamp(1, last);
        }
    }

    pub fn show_next_file(&mut self) {
        let Some(cursor) = self.cursor else { return };
        let mut files = self.subject().sources.files().map(|(file, _)| file);
        let file = files.find(|file| *file > cursor.file).unwrap_or_default();
        self.cursor = Some(SourceLine { file, number: 1 });
    }

    pub fn break_at_cursor(&mut self) {
        if let Some(cursor) = self.cursor {
            self.status = self.break_at_line(cursor).err().unwrap_or_default();
        }
    }

    /// Carries out a typed command, and says in the status line how it went.
    pub fn command(&mut self, line: &str) -> io::Result<()> {
        let line = line.trim();
        let (verb, rest) = line.split_once(' ').unwrap_or((line, ""));
        let rest = rest.trim();
        let is_quoted = rest.starts_with(['\'', '"']);
        let done = match verb {
            "break" => self.break_at(rest),
            "watch" => self.toggle_watch(rest),
            "view" => self.view(rest),
            "flip" => return self.flip(rest),
            // Nobody wants to type quotes around a card number.
            "badge" | "type" if !is_quoted => {
                return self.play_here(&format!("{verb} {}", Pattern::of_text(rest)));
            }
            "send" if !is_quoted => return self.play(&format!("send {}", Pattern::of_text(rest))),
            _ => return self.play(line),
        };
        self.status = printable(&done.err().unwrap_or_default());
        Ok(())
    }

    /// Carries out a step at the station that is shown.
    pub fn play_here(&mut self, step: &str) -> io::Result<()> {
        match self.station {
            0 => self.play(step),
            station => self.play(&format!("{step} at {station}")),
        }
    }

    fn play(&mut self, step: &str) -> io::Result<()> {
        let chosen = self.stage.chosen();
        let status = match self.stage.play(step) {
            Ok(Reply::Done) if step.starts_with("expect") => "that holds".into(),
            Ok(Reply::Nothing | Reply::Done) => String::new(),
            Ok(Reply::Wait(_)) => "time passes by itself here; `time` sets the clock".into(),
            Ok(Reply::Ignored(reason)) => reason,
            Err(PlayError::Stopped(error)) => return Err(error),
            Err(error) => error.to_string(),
        };
        self.status = printable(&status);
        if self.stage.chosen() != chosen {
            (self.placement, self.station, self.last_error) = (Placement::default(), 0, None);
            self.log.clear();
        }
        Ok(())
    }

    fn flip(&mut self, input: &str) -> io::Result<()> {
        let Ok(index) = input.trim_start_matches(['E', 'e']).parse() else {
            self.status = "give the number of an input, such as 0".into();
            return Ok(());
        };
        let level = if self.terminal().input_level(self.station, index) {
            "low"
        } else {
            "high"
        };
        match self.station {
            0 => self.play(&format!("input E{index} {level}")),
            station => self.play(&format!("input E[{station}]{index} {level}")),
        }
    }

    fn view(&mut self, station: &str) -> Result<(), String> {
        match station.parse() {
            Ok(station) if self.terminal().has_station(station) => self.station = station,
            _ => return Err("give 0 for the terminal, or an attached station".into()),
        }
        Ok(())
    }

    fn toggle_watch(&mut self, name: &str) -> Result<(), String> {
        if let Some(nth) = self.watches.iter().position(|watch| watch.name == name) {
            self.watches.remove(nth);
            return Ok(());
        }
        let (place, length) = self.subject().program.locate(name)?;
        self.watches.push(Watch {
            name: name.into(),
            place,
            length,
        });
        Ok(())
    }

    /// At a label, or at `FILE:LINE`.
    fn break_at(&mut self, place: &str) -> Result<(), String> {
        let subject = self.subject();
        if let Some((name, number)) = place.rsplit_once(':')
            && let Ok(number) = number.parse()
        {
            let mut files = subject.sources.files();
            return match files.find(|(_, file)| Path::new(&file.name).ends_with(name)) {
                Some((file, _)) => self.break_at_line(SourceLine { file, number }),
                None => Err(format!("the program has no file {name}")),
            };
        }
        let label = subject
            .program
            .label_number(place.trim_start_matches(['#', '@']).trim_end_matches(':'))?;
        let is_set = self.breakpoints.contains(&Breakpoint::Label(label));
        if !is_set && self.terminal().label_index(label).is_none() {
            return Err(format!("the loaded program has no label {label}"));
        }
        self.toggle_breakpoint(Breakpoint::Label(label));
        Ok(())
    }

    fn break_at_line(&mut self, wanted: SourceLine) -> Result<(), String> {
        let line = self
            .subject()
            .map
            .line_with_code(wanted)
            .ok_or("no statement follows in this file")?;
        self.cursor = Some(line);
        self.toggle_breakpoint(Breakpoint::Line(line));
        Ok(())
    }

    fn toggle_breakpoint(&mut self, breakpoint: Breakpoint) {
        match self
            .breakpoints
            .iter()
            .position(|known| *known == breakpoint)
        {
            Some(nth) => drop(self.breakpoints.remove(nth)),
            None => self.breakpoints.push(breakpoint),
        }
        self.set_breakpoints();
    }
}
