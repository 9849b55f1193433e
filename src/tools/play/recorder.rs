//! Writes down what is played, as a scenario.
//!
//! A second terminal, the shadow, goes through each line as `tclc test` will. A line that fails there becomes a
//! comment, so the scenario passes although the played terminal had another history or another host.

use super::log::Heard;
use crate::{
    base::{
        atomic,
        source::{Disk, Files},
        text::printable,
    },
    sim::{Millis, Terminal},
    terminal::Address,
    tools::{
        loaded::{Equipment, Subject},
        scenario::{Action, Command, Expectation, Pattern, Run, START, parse_command},
    },
};
use std::{
    collections::HashMap,
    io,
    path::{Component, Path, PathBuf},
};

/// Less is added to the next wait.
const SHORTEST_WAIT: Millis = 10;

pub struct Recorder<'a> {
    file: PathBuf,
    text: String,
    shadow: Run<'a>,
    /// The played terminal's time at the last line.
    now: Millis,
    /// The part of a second that the `time` line leaves out. The first wait makes up for it.
    behind: Millis,
    is_online: bool,
    /// What the last expectation said of each row, by station and row.
    rows: HashMap<(u32, usize), String>,
}

impl<'a> Recorder<'a> {
    /// `program` are the files to name in the scenario, and `played` is the terminal as it starts.
    pub fn new(
        file: &Path,
        program: &[PathBuf],
        subject: &'a Subject,
        equipment: &Equipment,
        played: &Terminal,
    ) -> io::Result<Self> {
        if Disk.identity(file).is_some() {
            return Err(io::Error::other(
                "it exists already; name a new file, or delete it",
            ));
        }
        let mut terminal = equipment.new_terminal(&subject.program.target, START);
        let loading = subject
            .load_into(&mut terminal)
            .map_err(|failure| io::Error::other(failure.to_string()))?;
        let mut recorder = Self {
            file: file.into(),
            text: String::new(),
            shadow: Run::after_load(subject, terminal, &loading),
            now: played.now(),
            behind: played.local_time().millisecond().unsigned_abs().into(),
            is_online: true,
            rows: HashMap::new(),
        };
        for source in program {
            recorder.text += &format!("program {}\n", seen_from(file, source)?);
        }
        recorder.text += "\ntest as it was played\n";
        recorder.finish_step();
        for station in &equipment.stations {
            recorder.write(&format!("station {station}"));
        }
        let time = played.local_time();
        recorder.write(&time.strftime("time %Y-%m-%d %H:%M:%S").to_string());
        recorder.follow_line(played);
        recorder.expect_what_shows(played, 0);
        recorder.save()?;
        Ok(recorder)
    }

    /// It expects records, errors and ignored input by itself, and a picture is named from another directory.
    pub(super) fn takes_over(expectation: &Expectation) -> bool {
        !matches!(
            expectation,
            Expectation::Record(_)
                | Expectation::Error(_)
                | Expectation::Ignored
                | Expectation::Picture { .. }
        )
    }

    pub(super) fn step(&mut self, line: &str, played: &Terminal) {
        self.catch_up(played);
        self.write(line.trim());
    }

    /// The scenario names the file from its own directory.
    pub(super) fn table(&mut self, name: &str, file: &Path, played: &Terminal) -> io::Result<()> {
        self.catch_up(played);
        let line = format!("table {name} '{}'", seen_from(&self.file, file)?);
        self.try_out(
            &line,
            Some(Command::Act(Action::FillTable {
                name: name.into(),
                file: file.into(),
            })),
        );
        Ok(())
    }

    pub(super) fn follow_line(&mut self, played: &Terminal) {
        if played.is_connected() != self.is_online {
            self.is_online = played.is_connected();
            self.catch_up(played);
            self.write(if self.is_online { "online" } else { "offline" });
        }
    }

    pub(super) fn hear_host(&mut self, entry: &Heard, played: &Terminal) {
        self.catch_up(played);
        match entry {
            Heard::Record(record) if record.first() == Some(&Address::Acknowledge.byte()) => {
                self.write("ack")
            }
            Heard::Record(record) => self.write(&format!("send {}", Pattern::of_bytes(record))),
            hidden => self.text += &format!("    ; the host has sent something {hidden}\n"),
        }
    }

    /// Expects each row that has changed, and each record that the shadow's host has got.
    pub(super) fn expect_what_shows(&mut self, played: &Terminal, station: u32) {
        let screen = played.screen(station);
        let at = if station == 0 {
            String::new()
        } else {
            format!(" at {station}")
        };
        for row in 0..screen.rows() {
            let text = screen.text(row);
            let before = self
                .rows
                .insert((station, row), text.clone())
                .unwrap_or_default();
            if text != before {
                self.write(&format!("expect row {row} {}{at}", Pattern::of_text(&text)));
            }
        }
        for record in self.shadow.observed.records.clone() {
            self.write(&format!("expect record {}", Pattern::of_bytes(&record)));
        }
    }

    pub(super) fn finish(&mut self, played: &Terminal) -> io::Result<()> {
        self.catch_up(played);
        self.expect_what_shows(played, 0);
        self.save()
    }

    pub(super) fn save(&self) -> io::Result<()> {
        // With this last line, the test always expects something.
        let text = format!(
            "{}    expect waiting {}\n",
            self.text,
            self.shadow.terminal.bookings().count()
        );
        let written = atomic::stage(&self.file, text.as_bytes()).and_then(atomic::Staged::commit);
        written.map_err(|error| {
            io::Error::other(format!("cannot write {}: {error}", self.file.display()))
        })
    }

    fn catch_up(&mut self, played: &Terminal) {
        let time = played.now().saturating_sub(self.now) + self.behind;
        if time < SHORTEST_WAIT {
            return;
        }
        (self.now, self.behind) = (played.now(), 0);
        match (time / 1000, time % 1000) {
            (0, millis) => self.write(&format!("wait {millis}ms")),
            (seconds, millis) => self.write(&format!("wait {seconds}.{millis:03}s")),
        }
    }

    fn write(&mut self, line: &str) {
        self.try_out(line, parse_command(line).unwrap_or_default());
    }

    fn try_out(&mut self, line: &str, command: Option<Command>) {
        if command.is_some_and(|command| self.shadow.perform(&command).is_ok()) {
            self.text += &format!("    {line}\n");
        } else {
            self.text += &format!("    ; not so on a new terminal: {}\n", printable(line));
        }
        self.finish_step();
    }

    /// Lets the shadow run, and expects what a test would otherwise fail on or remark.
    fn finish_step(&mut self) {
        if self.shadow.finish().is_err() {
            self.shadow.abandon();
        }
        for raised in self.shadow.observed.errors.drain(..) {
            self.text += &format!("    expect error {}\n", raised.line.number);
        }
        if self.shadow.observed.ignored.take().is_some() {
            self.text += "    expect ignored\n";
        }
    }
}

/// The path of `source` from the directory of `file`.
fn seen_from(file: &Path, source: &Path) -> io::Result<String> {
    let directory = file.parent().unwrap_or(Path::new("")).join(".");
    std::fs::create_dir_all(directory.components().as_path())?;
    let (directory, source) = (directory.canonicalize()?, source.canonicalize()?);
    let pairs = directory.components().zip(source.components());
    let shared = pairs.take_while(|(a, b)| a == b).count();
    if shared == 0 {
        return Ok(source.display().to_string());
    }
    let up = directory
        .components()
        .skip(shared)
        .map(|_| Component::ParentDir);
    let path: PathBuf = up.chain(source.components().skip(shared)).collect();
    Ok(path.to_string_lossy().replace('\\', "/"))
}
