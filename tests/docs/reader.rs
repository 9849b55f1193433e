//! Does what the blocks of a page tell its reader to do. It uses no shell and no fixed port.
//!
//! | Opening fence | The reader |
//! | --- | --- |
//! | `console`, perhaps with `status=N` | Runs the lines that start with `$ `. |
//! | `console second` | Starts `tclc sim` in a second console, or types every other line into it. |
//! | `save-as=FILE`, `append-to=FILE` | Writes the block into a file. |
//! | `diff in=FILE` | Replaces the lines with `-` by those with `+`. |
//! | `part-of=FILE`, `all-of=FILE` | Looks at a file. |

use super::page::Block;
use crate::support::Folder;
use std::{
    io::{BufRead, BufReader, Read, Write},
    process::{Child, ChildStdout, Command, Stdio},
};

pub struct Reader {
    /// It is ended before its directory is removed.
    second_console: Option<SecondConsole>,
    pub folder: Folder,
    directory: String,
    /// Each address of the page, with the one that stands in for it.
    addresses: Vec<(String, String)>,
    /// Is applied to each command before it runs.
    pub prepare: fn(&mut Command),
}

impl Reader {
    pub fn new(folder: Folder) -> Self {
        Self {
            second_console: None,
            folder,
            directory: String::new(),
            addresses: Vec::new(),
            prepare: |_| {},
        }
    }

    pub fn stand_in(&mut self, shown: &str, real: &str) {
        self.addresses.retain(|known| known.0 != shown);
        self.addresses.push((shown.into(), real.into()));
    }

    pub fn tclc(&self) -> Command {
        let mut command = self.folder.command(&self.directory);
        (self.prepare)(&mut command);
        command
    }

    /// Follows a block, and returns what should stand in it.
    pub fn follow(&mut self, block: &Block) -> String {
        if block.attribute("second").is_some() {
            return self.in_second_console(&block.body);
        }
        if block.language == "console" {
            let status = block.attribute("status").unwrap_or("0").parse().unwrap();
            return self.in_console(&block.body, status);
        }
        if let Some(name) = block.attribute("all-of") {
            return self.read(name).replace('\u{FEFF}', "");
        }
        if let Some(name) = block.attribute("part-of") {
            assert!(self.read(name).contains(&block.body), "{}", block.body);
        } else if let Some(name) = block.attribute("save-as") {
            self.write(name, &block.body);
        } else if let Some(name) = block.attribute("append-to") {
            self.write(name, &(self.read(name) + &block.body));
        } else if let Some(name) = block.attribute("in") {
            self.write(name, &patched(&self.read(name), &block.body));
        }
        block.body.clone()
    }

    fn read(&self, name: &str) -> String {
        let text = self.folder.text(&format!("./{}/{name}", self.directory));
        text.replace("\r\n", "\n")
    }

    fn write(&self, name: &str, text: &str) {
        let path = format!("./{}/{name}", self.directory);
        self.folder.write(&path, self.with_real_addresses(text));
    }

    fn with_real_addresses(&self, text: &str) -> String {
        let mut text = text.to_owned();
        for (shown, real) in &self.addresses {
            text = text.replace(shown, real);
        }
        for line in text.lines().filter(|line| !line.starts_with('#')) {
            for address in line.split("://").skip(1) {
                let stands_in = |known: &(String, String)| address.starts_with(&known.1);
                assert!(
                    self.addresses.iter().any(stands_in),
                    "nothing stands in for {address}"
                );
            }
        }
        text
    }

    fn in_console(&mut self, transcript: &str, status: i32) -> String {
        let mut real = String::new();
        for line in transcript.lines() {
            let Some(typed) = line.strip_prefix("$ ") else {
                continue;
            };
            real += &format!("{line}\n");
            match typed.split_once(' ').unwrap() {
                ("cd", directory) => self.directory += &format!("{directory}/"),
                ("tclc", arguments) => real += &self.run(arguments, status),
                _ => panic!("not every console has `{typed}`"),
            }
        }
        real
    }

    /// Returns both streams, in the order in which a console shows them.
    fn run(&self, arguments: &str, status: i32) -> String {
        assert!(
            !arguments.contains(['\'', '"', '$', '%', '&', '|', '<', '>', '*', ';', '\\']),
            "shells differ on `{arguments}`"
        );
        let (mut output, input) = std::io::pipe().unwrap();
        let mut process = self
            .tclc()
            .args(self.with_real_addresses(arguments).split(' '))
            .stdin(Stdio::null())
            .stdout(input.try_clone().unwrap())
            .stderr(input)
            .spawn()
            .unwrap();
        let mut printed = String::new();
        output.read_to_string(&mut printed).unwrap();
        let ended = process.wait().unwrap().code();
        assert_eq!(ended, Some(status), "tclc {arguments}\n{printed}");
        for (shown, real) in &self.addresses {
            printed = printed.replace(real, shown);
        }
        if cfg!(windows) {
            printed = printed.replace('\\', "/");
        }
        let lines = printed.lines().map(|line| format!("{}\n", line.trim_end()));
        lines.collect()
    }

    fn in_second_console(&mut self, transcript: &str) -> String {
        let mut real = String::new();
        for typed in transcript.lines().step_by(2) {
            let answer = match typed.strip_prefix("$ tclc ") {
                Some(arguments) => self.start_simulator(arguments),
                None => self.second_console.as_mut().unwrap().answer_to(typed),
            };
            real += &format!("{typed}\n{answer}\n");
        }
        real
    }

    fn start_simulator(&mut self, arguments: &str) -> String {
        let shown = arguments.split(' ').find(|it| it.contains(':')).unwrap();
        let mut process = (self.folder.command(""))
            .args(arguments.replace(shown, "127.0.0.1:0").split(' '))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let output = BufReader::new(process.stdout.take().unwrap());
        let console = self
            .second_console
            .insert(SecondConsole { process, output });
        let greeting = console.next_line();
        let real = greeting.rsplit(' ').next().unwrap();
        self.stand_in(shown, real);
        greeting.replace(real, shown)
    }
}

fn patched(text: &str, diff: &str) -> String {
    let side = |mark: char| -> String {
        let lines = diff.lines().filter_map(|line| line.strip_prefix(mark));
        lines.map(|line| format!("{line}\n")).collect()
    };
    assert_eq!(text.matches(&side('-')).count(), 1, "{diff}");
    text.replace(&side('-'), &side('+'))
}

struct SecondConsole {
    process: Child,
    output: BufReader<ChildStdout>,
}

impl SecondConsole {
    fn next_line(&mut self) -> String {
        let mut line = String::new();
        self.output.read_line(&mut line).unwrap();
        line.trim_end().into()
    }

    fn answer_to(&mut self, step: &str) -> String {
        writeln!(self.process.stdin.as_ref().unwrap(), "{step}").unwrap();
        self.next_line()
    }
}

impl Drop for SecondConsole {
    fn drop(&mut self) {
        let _ = (self.process.kill(), self.process.wait());
    }
}
