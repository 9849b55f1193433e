//! A simulated terminal with a host on its line.

use super::{latin1, records, unlatin1};
use tclc::{
    compile::build::Build,
    sim::{Line, Terminal},
    terminal::Target,
};

const BUDGET: u64 = 100_000;

pub struct Rig {
    pub terminal: Terminal,
}

impl Rig {
    /// Reset, with its errors routed to the host, on Monday 2 March 2026 at 08:00.
    pub fn new() -> Self {
        Self::of(&Target::default())
    }

    pub fn model(name: &str) -> Self {
        Self::of(&Target {
            model: name.parse().unwrap(),
            ..Target::default()
        })
    }

    pub fn of(target: &Target) -> Self {
        let mut rig = Self {
            terminal: Terminal::new(target, jiff::civil::date(2026, 3, 2).at(8, 0, 0, 0)),
        };
        rig.reconnect();
        rig.send("IR,S:\rIK,'2',TR+6:");
        rig
    }

    /// Loads a build, and returns what the program sends at its start.
    pub fn running(build: &Build) -> (Self, Vec<String>) {
        let records = records(build);
        let mut rig = Self::of(&build.program.as_ref().unwrap().target);
        let sent = rig.send(&records[usize::from(records[0] == "IR,S:")..].join("\r"));
        (rig, sent)
    }

    /// What the terminal has sent, once it has come to rest.
    pub fn heard(&mut self) -> Vec<String> {
        self.wait(0)
    }

    pub fn wait(&mut self, millis: u64) -> Vec<String> {
        self.terminal
            .run_until(self.terminal.now() + millis, BUDGET);
        latin1(&self.terminal.take_output())
            .split_terminator('\r')
            .map(Into::into)
            .collect()
    }

    pub fn send(&mut self, records: &str) -> Vec<String> {
        self.terminal.receive(&unlatin1(&format!("{records}\r")));
        self.heard()
    }

    /// Runs statements at once, and returns the records that they send, parted by `|`.
    pub fn run(&mut self, statements: &str) -> String {
        self.send(&format!("I{statements}")).join("|")
    }

    /// The same, for statements that must send nothing, not even an error.
    #[track_caller]
    pub fn quietly(&mut self, statements: &str) -> &mut Self {
        assert_eq!(self.run(statements), "");
        self
    }

    #[track_caller]
    pub fn load(&mut self, program: &str) -> &mut Self {
        assert_eq!(
            self.send(&format!("D{}", program.replace('\n', "\rD"))),
            [""; 0]
        );
        self
    }

    pub fn reconnect(&mut self) -> Vec<String> {
        self.terminal.connect(Line::Network);
        self.heard()
    }

    /// Sends `R`, and dials again.
    pub fn restart(&mut self) -> Vec<String> {
        self.send("R");
        assert!(!self.terminal.is_connected());
        self.reconnect()
    }

    /// Puts settings into effect with a warm start.
    pub fn set_up(&mut self, statements: &str) -> Vec<String> {
        self.load("#0:S:").quietly(statements).restart()
    }

    pub fn row(&self, row: usize) -> String {
        self.terminal.screen(0).text(row)
    }
}
