//! A bar for each terminal that is being served, and the prompt for their password.

use super::console;
use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};
use std::{
    io::{self, IsTerminal},
    sync::{
        OnceLock,
        atomic::{AtomicBool, Ordering},
        mpsc::{self, RecvTimeoutError},
    },
    thread,
    time::Duration,
};
use tclc::{
    base::text::printable,
    host::{Event, secrets},
};

#[derive(Default)]
pub struct Progress {
    bars: MultiProgress,
    typed_password: OnceLock<Option<Vec<u8>>>,
}

/// How often a prompt looks whether a signal has come.
const TURN: Duration = Duration::from_millis(100);

/// Returns what puts the console back as it is now. The prompt switches its echo off.
#[cfg(unix)]
fn console_restorer() -> impl FnOnce() {
    use rustix::termios::{OptionalActions, tcgetattr, tcsetattr};
    let saved = tcgetattr(io::stdin());
    move || {
        if let Ok(saved) = saved {
            // After SIGHUP there is no console left.
            let _ = tcsetattr(io::stdin(), OptionalActions::Now, &saved);
        }
    }
}

/// Windows sends no signal but Ctrl-C, which the prompt itself answers.
#[cfg(not(unix))]
fn console_restorer() -> impl FnOnce() {
    || {}
}

fn prompt_for_password(interrupted: &AtomicBool) -> Option<Vec<u8>> {
    if !io::stdin().is_terminal() {
        return None;
    }
    let restore_console = console_restorer();
    let (done, typed) = mpsc::channel();
    thread::Builder::new()
        .spawn(move || done.send(rpassword::prompt_password("Admin password: ")))
        .ok()?;
    let text = loop {
        match typed.recv_timeout(TURN) {
            Err(RecvTimeoutError::Timeout) if !interrupted.load(Ordering::Relaxed) => {}
            Ok(Ok(text)) => break text,
            _ => {
                restore_console();
                return None;
            }
        }
    };
    secrets::password(&text, "that")
        .inspect_err(|cause| console::note(cause))
        .ok()
}

impl Progress {
    /// Shows the events of one terminal's session. Its bar goes when this is dropped.
    pub fn observer(&self, name: &str) -> impl FnMut(Event) + use<'_> {
        let style = ProgressStyle::with_template("{prefix} {msg:36} {wide_bar} {percent:>3}%");
        let bar = ProgressBar::new(1).with_style(style.unwrap_or(ProgressStyle::default_bar()));
        let name = printable(name);
        let bar = self.bars.add(
            bar.with_prefix(name.clone())
                .with_finish(ProgressFinish::AndClear),
        );
        move |event| match event {
            Event::Step(step) => bar.set_message(step.to_string()),
            Event::Progress { done, total } => bar.update(|state| {
                state.set_len(total as u64);
                state.set_pos(done as u64);
            }),
            Event::Warning(text) => self
                .bars
                .suspend(|| console::note(format!("warning: {name}: {text}"))),
            Event::Quiet => bar.finish_and_clear(),
        }
    }

    /// Asks once, however many terminals want the password.
    pub fn ask_password(&self, interrupted: &AtomicBool) -> Option<Vec<u8>> {
        self.bars.suspend(|| {
            self.typed_password
                .get_or_init(|| prompt_for_password(interrupted))
                .clone()
        })
    }
}
