//! The `tclc` command, run in a folder of its own.

use super::{latin1, unlatin1};
use std::{
    io::{BufRead, BufReader, Write},
    net::TcpStream,
    path::PathBuf,
    process::{Child, Command, Stdio},
    time::Duration,
};

/// The tclc under test. `TCLC_UNDER_TEST` names another one, such as that of a release archive.
fn program() -> PathBuf {
    std::env::var_os("TCLC_UNDER_TEST").map_or(env!("CARGO_BIN_EXE_tclc").into(), PathBuf::from)
}

pub struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub struct Ran {
    pub status: i32,
    pub bytes: Vec<u8>,
    pub out: String,
    pub err: String,
}

impl Ran {
    /// Asserts the exit status, and that each of `parts` was printed.
    #[track_caller]
    pub fn is(self, status: i32, parts: &[&str]) -> Self {
        assert_eq!(self.status, status, "{}{}", self.out, self.err);
        parts.iter().for_each(|part| {
            assert!(
                self.out.contains(part) || self.err.contains(part),
                "no {part:?} in {}{}",
                self.out,
                self.err
            )
        });
        self
    }
}

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        files
            .iter()
            .for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    pub fn names(&self) -> Vec<String> {
        let mut names: Vec<_> = self
            .0
            .path()
            .read_dir()
            .unwrap()
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }

    pub fn command(&self, subfolder: &str) -> Command {
        let mut command = Command::new(program());
        command.current_dir(self.path(subfolder));
        ["TCLC_PASSWORD", "TCLC_KEY", "TCLC_PASSPHRASE"]
            .into_iter()
            .for_each(|name| _ = command.env_remove(name));
        command
    }

    pub fn run(&self, subfolder: &str, arguments: &[&str], input: &[u8]) -> Ran {
        Self::finish(self.command(subfolder), arguments, input)
    }

    /// The same as [`Folder::tclc`], with an environment variable.
    pub fn tclc_with(&self, name: &str, value: &str, arguments: &str) -> Ran {
        let mut command = self.command("");
        command.env(name, value);
        Self::finish(command, &arguments.split(' ').collect::<Vec<_>>(), b"")
    }

    fn finish(command: Command, arguments: &[&str], input: &[u8]) -> Ran {
        let mut command = assert_cmd::Command::from_std(command);
        let output = command
            .args(arguments)
            .write_stdin(input)
            .timeout(Duration::from_secs(60))
            .output()
            .unwrap();
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Ran {
            status: output.status.code().expect("it was killed"),
            out: text(&output.stdout),
            err: text(&output.stderr),
            bytes: output.stdout,
        }
    }

    /// The arguments are parted by blanks.
    pub fn tclc(&self, arguments: &str) -> Ran {
        self.run("", &arguments.split(' ').collect::<Vec<_>>(), b"")
    }

    /// Starts `tclc sim`, and waits until it listens.
    pub fn serve(&self, arguments: &str) -> Served {
        let mut command = self.command("");
        let mut process = command
            .arg("sim")
            .args(arguments.split(' '))
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let mut line = String::new();
        BufReader::new(process.stdout.take().unwrap())
            .read_line(&mut line)
            .unwrap();
        Served {
            process,
            address: line
                .trim()
                .strip_prefix("listening on ")
                .expect("it does not listen")
                .into(),
        }
    }
}

/// A `tclc sim` of its own. Dropping it is `kill -9`.
pub struct Served {
    process: Child,
    pub address: String,
}

impl Served {
    /// The flag that names it.
    pub fn to(&self) -> String {
        format!("--to tcp://{}", self.address)
    }

    /// Sends records as another host would, and then asks for a value.
    pub fn after(&self, records: &str, pieces: &str) -> String {
        Host::dial(&self.address).send(records).ask(pieces)
    }

    pub fn ask(&self, pieces: &str) -> String {
        Host::dial(&self.address).ask(pieces)
    }

    /// The bytes that are taken in a `$4` of 48k.
    pub fn waiting(&self) -> u32 {
        self.after("ISB,49152,/$4/,PN:", "PN").parse().unwrap()
    }
}

impl Drop for Served {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

pub struct Host(pub BufReader<TcpStream>);

impl Host {
    pub fn dial(address: &str) -> Self {
        let stream = TcpStream::connect(address).unwrap();
        stream
            .set_read_timeout(Some(Duration::from_secs(30)))
            .unwrap();
        stream.set_nodelay(true).unwrap();
        Self(BufReader::new(stream))
    }

    pub fn send(&mut self, records: &str) -> &mut Self {
        self.0
            .get_mut()
            .write_all(&unlatin1(&format!("{records}\r")))
            .unwrap();
        self
    }

    /// The next whole record, unless the connection has ended.
    pub fn next(&mut self) -> Option<String> {
        let mut record = Vec::new();
        self.0.read_until(b'\r', &mut record).ok()?;
        record.strip_suffix(b"\r").map(latin1)
    }

    /// The value of what `SR` would send, whatever else comes in between.
    pub fn ask(&mut self, pieces: &str) -> String {
        self.send(&format!("ISR,'='&{pieces}:"));
        std::iter::from_fn(|| self.next())
            .find_map(|record| record.strip_prefix('=').map(Into::into))
            .expect("no answer")
    }
}
