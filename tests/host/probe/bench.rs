//! A simulated terminal in service, on a line with a virtual clock, and a person who stands at it.

use crate::support::{Folder, Rig};
use std::{io, sync::Mutex, time::Duration};
use tclc::{
    host::{
        Failure, Link, Password, Session,
        drain::Drain,
        probe::{Reply, Scope, probe},
        transport::{Medium, Transport},
    },
    sim::{Key, Line, Reading, Terminal},
    terminal::{
        Field, Quirks, Target,
        assumptions::{Report, Task, Verdict},
    },
};

const BUDGET: u64 = 100_000;
pub const PASSWORD: &str = "sesame77";
pub const KEY: [u8; 16] = *b"0123456789abcdef";

pub struct Bench {
    pub terminal: Mutex<Terminal>,
    pub folder: Folder,
    pub line: Line,
    pub has_login: bool,
    pub has_cipher: bool,
    /// The host dies once it has sent so many records.
    pub records_left: usize,
    /// The line is cut once, at this record.
    pub cut_at: Option<usize>,
}

impl Bench {
    /// Its TF and `$4` are small, so that tests are quick. `settings` are statements that write CV.
    pub fn new(quirks: Quirks, target: Target, settings: &str) -> Self {
        let target = Target {
            table: 3,
            bookings: 3,
            memory: 64,
            ..target
        };
        let time = jiff::civil::date(2026, 3, 2).at(8, 0, 0, 0);
        let mut rig = Rig {
            terminal: Terminal::with_quirks(&target, time, quirks),
        };
        rig.reconnect();
        rig.send("IR,S:");
        rig.send("D#0:E,M,1-20N,@1:S:#1:SE,'badge '&M,4:@0:");
        rig.send(&format!(
            "IK,'Ada Lovelace',TF+100:K,\"0A\",CV+47:{settings}"
        ));
        rig.send("R");
        rig.terminal.disconnect();
        rig.wait(10_000);
        Self {
            has_login: rig.terminal.asks_for_login(),
            has_cipher: settings.contains("CV+159"),
            terminal: Mutex::new(rig.terminal),
            folder: Folder::with(&[]),
            line: Line::Network,
            records_left: usize::MAX,
            cut_at: None,
        }
    }

    pub fn plain() -> Self {
        Self::new(Quirks::NONE, Target::default(), "")
    }

    pub fn login_settings() -> String {
        format!("K,'1',CV+132:K,'{PASSWORD}',CV+141:")
    }

    pub fn terminal(&mut self) -> &mut Terminal {
        self.terminal.get_mut().unwrap()
    }

    pub fn book(&mut self, badge: &str) {
        assert!(
            self.terminal()
                .present(0, Reading::new(Field::Card, badge.into()))
        );
        self.terminal().run(BUDGET);
    }

    pub fn field(&mut self, field: Field, index: u32) -> Vec<u8> {
        self.terminal().field_bytes(field, 0, index).unwrap().into()
    }

    pub fn look(&mut self) -> Report {
        self.probe(false, &[], None).unwrap()
    }

    pub fn probe(
        &mut self,
        all: bool,
        only: &[&'static str],
        drain: Option<&mut Drain>,
    ) -> Result<Report, Failure> {
        let (terminal, folder) = (&self.terminal, self.folder.path(""));
        let person = |task| perform(&mut terminal.lock().unwrap(), task);
        let scope = Scope {
            directory: if all { Some(&folder) } else { None },
            may_write_eeprom: only.contains(&"eeprom-replaced"),
            person: Some(&person),
            only,
            skip: &[],
        };
        terminal.lock().unwrap().connect(self.line);
        let mut wire = Wire {
            terminal,
            line: self.line,
            records_left: self.records_left,
            cut_at: self.cut_at.take(),
        };
        let link = Link {
            timeout: Duration::from_secs(10),
            retries: 2,
            password: if self.has_login {
                Password::Given(PASSWORD.into())
            } else {
                Password::None
            },
            key: if self.has_cipher { Some(KEY) } else { None },
            token_seed: Some(1),
            ..Link::default()
        };
        let result = probe(&mut Session::new(&mut wire, link), scope, "gate", drain);
        if self.line == Line::Network {
            terminal.lock().unwrap().disconnect();
        }
        result
    }
}

/// The names of the assumptions that differ, each with what was seen.
pub fn differences(report: &Report) -> Vec<(&str, &str)> {
    let mut found = Vec::new();
    for finding in &report.findings {
        if let Verdict::Differs { saw, .. } = &finding.verdict {
            found.push((&*finding.name, &**saw));
        }
    }
    found
}

pub fn held(report: &Report) -> Vec<&str> {
    let holding = report
        .findings
        .iter()
        .filter(|it| it.verdict == Verdict::Holds);
    holding.map(|finding| &*finding.name).collect()
}

fn pass(terminal: &mut Terminal, millis: u64) {
    terminal.run_until(terminal.now() + millis, BUDGET);
}

fn perform(terminal: &mut Terminal, task: Task) -> Reply {
    match task {
        Task::Press { station, keys } => {
            for name in keys {
                let keys = match *name {
                    "ENTER" => vec![Key::Enter],
                    "CC" => vec![Key::Clear; 2],
                    "F1" => vec![Key::Function(0)],
                    "F2" => vec![Key::Function(1)],
                    digit => vec![Key::Character(digit.as_bytes()[0])],
                };
                for key in keys {
                    terminal.press(station, key);
                    pass(terminal, 100);
                }
            }
        }
        Task::PresentBadge => drop(terminal.present(0, Reading::new(Field::Card, "4711".into()))),
        Task::Read { station, text } if !terminal.screen(station).text(0).starts_with(text) => {
            return Reply::No;
        }
        Task::Corner if !terminal.screen(0).bitmap().get(0, 0) => return Reply::No,
        Task::Read { .. } | Task::Corner => {}
    }
    Reply::Yes
}

struct Wire<'a> {
    terminal: &'a Mutex<Terminal>,
    line: Line,
    records_left: usize,
    cut_at: Option<usize>,
}

impl Transport for Wire<'_> {
    fn send(&mut self, bytes: &[u8], _wait: Duration) -> io::Result<usize> {
        let terminal = &mut *self.terminal.lock().unwrap();
        self.records_left = self
            .records_left
            .checked_sub(1)
            .ok_or(io::ErrorKind::BrokenPipe)?;
        if self.cut_at == Some(0) {
            terminal.disconnect();
        }
        self.cut_at = self.cut_at.and_then(|count| count.checked_sub(1));
        terminal.receive(bytes);
        pass(terminal, 1);
        Ok(bytes.len())
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        let terminal = &mut *self.terminal.lock().unwrap();
        let end = terminal.now() + wait.as_millis() as u64;
        loop {
            terminal.run(BUDGET);
            let output = terminal.take_output();
            if output.is_empty() && !terminal.is_connected() {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
            if !output.is_empty() || terminal.now() >= end {
                return Ok(output);
            }
            terminal.set_now(
                terminal
                    .next_deadline()
                    .unwrap_or(end)
                    .clamp(terminal.now() + 1, end),
            );
        }
    }

    fn now(&self) -> Duration {
        Duration::from_millis(self.terminal.lock().unwrap().now())
    }

    fn medium(&self) -> Medium {
        match self.line {
            Line::Network => Medium::Network,
            Line::Serial => Medium::Serial { baud: 9600 },
        }
    }

    fn reconnect(&mut self, _wait: Duration) -> io::Result<()> {
        if self.records_left == 0 {
            return Err(io::ErrorKind::BrokenPipe.into());
        }
        self.terminal.lock().unwrap().connect(self.line);
        Ok(())
    }

    fn hang_up(&mut self) -> bool {
        self.terminal.lock().unwrap().disconnect();
        true
    }

    fn pause(&mut self, time: Duration) {
        pass(&mut self.terminal.lock().unwrap(), time.as_millis() as u64);
    }
}
