//! The bars of the terminals that are being handled, and the prompt for their password.

use super::console;
use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};
use std::{
    io::{self, IsTerminal},
    sync::{
        OnceLock,
        atomic::{AtomicBool, AtomicUsize, Ordering},
        mpsc::{self, RecvTimeoutError},
    },
    thread,
    time::Duration,
};
use tclc::{
    base::text::printable,
    host::{Event, Step, secrets},
};

/// More bars would not fit a console, and drawing them would slow a large fleet down.
const MOST_BARS: usize = 12;

pub struct Progress {
    bars: MultiProgress,
    /// How many terminals have a bar.
    shown: AtomicUsize,
    /// Counts the terminals that have finished, where there are too many for a bar each.
    total: Option<ProgressBar>,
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

fn new_bar(length: usize, template: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(template).unwrap_or(ProgressStyle::default_bar());
    ProgressBar::new(length as u64)
        .with_style(style)
        .with_finish(ProgressFinish::AndClear)
}

/// One terminal's place on the console. It has a bar as soon as there is room for one.
struct Row<'a> {
    progress: &'a Progress,
    name: String,
    step: Step,
    bar: Option<ProgressBar>,
    is_quiet: bool,
}

impl Row<'_> {
    fn show(&mut self, event: Event) {
        match event {
            Event::Step(step) => {
                self.step = step;
                if let Some(bar) = self.bar() {
                    bar.set_message(step.to_string());
                }
            }
            Event::Progress { done, total } => {
                if let Some(bar) = self.bar() {
                    bar.update(|state| {
                        state.set_len(total as u64);
                        state.set_pos(done as u64);
                    });
                }
            }
            Event::Warning(text) => {
                let warning = format!("warning: {}: {text}", self.name);
                self.progress.bars.suspend(|| console::note(warning));
            }
            Event::Quiet => {
                self.is_quiet = true;
                self.give_up_bar();
            }
        }
    }

    fn bar(&mut self) -> Option<&ProgressBar> {
        if self.bar.is_none() && !self.is_quiet && self.progress.take_room() {
            let bar = new_bar(1, "{prefix} {msg:36} {wide_bar} {percent:>3}%")
                .with_prefix(self.name.clone())
                .with_message(self.step.to_string());
            self.bar = Some(self.progress.bars.add(bar));
        }
        self.bar.as_ref()
    }

    fn give_up_bar(&mut self) {
        if let Some(bar) = self.bar.take() {
            bar.finish_and_clear();
            self.progress.bars.remove(&bar);
            self.progress.shown.fetch_sub(1, Ordering::Relaxed);
        }
    }
}

impl Drop for Row<'_> {
    fn drop(&mut self) {
        self.give_up_bar();
    }
}

impl Progress {
    pub fn new(terminals: usize) -> Self {
        let (bars, mut total) = (MultiProgress::new(), None);
        if terminals > MOST_BARS {
            let bar = bars.add(new_bar(terminals, "{pos} of {len} terminals finished"));
            bar.tick();
            total = Some(bar);
        }
        Self {
            bars,
            shown: AtomicUsize::new(0),
            total,
            typed_password: OnceLock::new(),
        }
    }

    fn take_room(&self) -> bool {
        if self.shown.fetch_add(1, Ordering::Relaxed) < MOST_BARS {
            return true;
        }
        self.shown.fetch_sub(1, Ordering::Relaxed);
        false
    }

    /// Shows the events of one terminal's session. Its bar goes when this is dropped.
    pub fn observer(&self, name: &str) -> impl FnMut(Event) + use<'_> {
        let mut row = Row {
            progress: self,
            name: printable(name),
            step: Step::default(),
            bar: None,
            is_quiet: false,
        };
        move |event| row.show(event)
    }

    /// A terminal's job has ended, well or not.
    pub fn count_finished(&self) {
        if let Some(total) = &self.total {
            total.inc(1);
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
