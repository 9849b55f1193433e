//! The simulator's window on a pseudo-terminal.

use rustix::{
    fs::{Mode, OFlags},
    pty::{self, OpenptFlags},
    termios::{self, Winsize},
};
use std::{
    fs::File,
    io::{Read, Write},
    process::{Child, Command},
    sync::mpsc::{self, Receiver},
    time::{Duration, Instant},
};

const ROWS: u16 = 30;
const COLUMNS: u16 = 100;

pub struct Window {
    process: Child,
    keyboard: File,
    output: Receiver<Vec<u8>>,
    drawn: Vec<u8>,
}

impl Window {
    pub fn open(tclc: &Command) -> Self {
        let near_end =
            pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
        pty::grantpt(&near_end).unwrap();
        pty::unlockpt(&near_end).unwrap();
        let size = Winsize {
            ws_row: ROWS,
            ws_col: COLUMNS,
            ws_xpixel: 0,
            ws_ypixel: 0,
        };
        termios::tcsetwinsize(&near_end, size).unwrap();
        let path = pty::ptsname(&near_end, Vec::new()).unwrap();
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        let far_end = || rustix::fs::open(&*path, flags, Mode::empty()).unwrap();
        // Without a session of its own, tclc would draw for the console from which the tests were started.
        let mut command = Command::new("setsid");
        command
            .arg("--ctty")
            .arg(tclc.get_program())
            .args(tclc.get_args());
        command.current_dir(tclc.get_current_dir().unwrap());
        command.stdin(far_end()).stdout(far_end()).stderr(far_end());
        let process = command.spawn().unwrap();

        let keyboard = File::from(near_end);
        let mut screen = keyboard.try_clone().unwrap();
        let (sender, output) = mpsc::channel();
        std::thread::spawn(move || {
            let mut bytes = [0; 4096];
            while let Ok(count @ 1..) = screen.read(&mut bytes) {
                let _may_be_closed = sender.send(bytes[..count].to_vec());
            }
        });
        Self {
            process,
            keyboard,
            output,
            drawn: Vec::new(),
        }
    }

    pub fn press(&mut self, keys: &str) {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
    }

    pub fn wait_for(&mut self, text: &str) {
        let deadline = Instant::now() + Duration::from_secs(60);
        while !self.screen().contains(text) {
            let left = deadline.saturating_duration_since(Instant::now());
            match self.output.recv_timeout(left) {
                Ok(bytes) if !left.is_zero() => self.drawn.extend(bytes),
                _ => panic!("no {text:?} in\n{}", self.screen()),
            }
        }
    }

    pub fn quit(mut self) {
        self.press("q");
        assert!(self.process.wait().unwrap().success());
    }

    /// Of the escape sequences, only `ESC [ row ; column H` changes which character stands where.
    fn screen(&self) -> String {
        let mut rows = vec![vec![' '; COLUMNS.into()]; ROWS.into()];
        let (mut row, mut column) = (0, 0);
        for piece in String::from_utf8_lossy(&self.drawn).split("\x1B[") {
            let Some(end) = piece.find(|it: char| it.is_ascii_alphabetic()) else {
                continue;
            };
            if let (Some((down, across)), "H") = (piece[..end].split_once(';'), &piece[end..=end]) {
                row = down.parse::<usize>().unwrap() - 1;
                column = across.parse::<usize>().unwrap() - 1;
            }
            for character in piece[end + 1..].chars() {
                if let Some(cell) = rows.get_mut(row).and_then(|it| it.get_mut(column)) {
                    *cell = character;
                }
                column += 1;
            }
        }
        let lines: Vec<String> = rows.iter().map(String::from_iter).collect();
        lines.join("\n")
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        let _ = (self.process.kill(), self.process.wait());
    }
}
