//! The simulator without its window: it takes steps on standard input, and answers each with a line.

use super::console::{self, Stop};
use crate::cli::Format;
use std::{
    io::{self, IsTerminal},
    sync::{
        atomic::{AtomicBool, Ordering},
        mpsc::{self, Receiver, TryRecvError},
    },
    thread,
    time::Instant,
};
use tclc::{
    base::{source::Lines, text::printable},
    terminal::error::ErrorLine,
    tools::{
        play::{News, PlayError, Reply, Stage},
        serve::Bell,
    },
};

/// How many different run-time errors are printed. A pipe that no one reads must not stop a server.
const MOST_ERRORS: usize = 30;

/// A job in the background of a shell is stopped if it reads the console.
fn is_in_background() -> bool {
    #[cfg(unix)]
    if let Ok(foreground) = rustix::termios::tcgetpgrp(io::stdin()) {
        return foreground != rustix::process::getpgrp();
    }
    false
}

/// Whether there is a console to open the window on.
pub fn has_console() -> bool {
    io::stdin().is_terminal() && io::stdout().is_terminal() && !is_in_background()
}

pub fn stopped(error: io::Error) -> Stop {
    Stop::Usage(format!("the simulator has stopped: {error}"))
}

fn read_lines(bell: Bell) -> io::Result<Receiver<String>> {
    let (sender, lines) = mpsc::sync_channel(1);
    thread::Builder::new().spawn(move || {
        let mut input = Lines::new(io::stdin().lock());
        while !is_in_background() {
            match input.next() {
                Some(Ok(line)) => drop(sender.send(line)),
                Some(Err(error)) => {
                    console::note(format!(
                        "warning: no more steps are read from standard input: {error}"
                    ));
                    break;
                }
                None => break,
            }
            bell.ring();
        }
        drop(sender);
        bell.ring();
    })?;
    Ok(lines)
}

/// A served terminal outlives the end of the input.
pub fn play(
    stage: &mut Stage,
    format: Format,
    bell: &Bell,
    is_ending: &AtomicBool,
) -> Result<(), Stop> {
    let lines = read_lines(bell.clone()).map_err(stopped)?;
    let mut shown_errors = Vec::new();
    let mut waits_until = None;
    while !is_ending.load(Ordering::SeqCst) {
        let mut until = waits_until;
        if waits_until.is_none() {
            match lines.try_recv() {
                Ok(line) => {
                    waits_until = carry_out(stage, &line)?;
                    until = Some(Instant::now());
                }
                Err(TryRecvError::Disconnected) if stage.player().server.port().is_none() => break,
                Err(_) => {}
            }
        }
        stage.serve(until).map_err(stopped)?;
        report_errors(stage, format, &mut shown_errors);
        if waits_until
            .take_if(|until| *until <= Instant::now())
            .is_some()
        {
            answer(&Reply::Done.to_string())?;
        }
    }
    Ok(())
}

/// Answers a step, unless it is a wait. Returns the end of that.
fn carry_out(stage: &mut Stage, line: &str) -> Result<Option<Instant>, Stop> {
    match stage.play(line) {
        Ok(Reply::Nothing) => {}
        Ok(Reply::Wait(time)) => return Ok(Some(Instant::now() + time)),
        Ok(done) => answer(&done.to_string())?,
        Err(PlayError::Stopped(error)) => return Err(stopped(error)),
        Err(error) => answer(&format!("error: {error}"))?,
    }
    Ok(None)
}

fn answer(text: &str) -> Result<(), Stop> {
    console::print(&format!("{}\n", printable(text)))
}

fn report_errors(stage: &mut Stage, format: Format, shown: &mut Vec<ErrorLine>) {
    let sources = &stage.player().subject.sources;
    let is_fleet = stage.players().len() > 1;
    for (nth, news) in stage.news.drain(..) {
        let News::Error(raised, warning) = news else {
            continue;
        };
        if shown.len() == MOST_ERRORS || shown.contains(&raised.line) {
            continue;
        }
        shown.push(raised.line);
        if is_fleet {
            console::note(format!("terminal {}:", nth + 1));
        }
        match warning {
            Some(warning) => console::report(&[warning], sources, format),
            None => console::note(raised),
        }
    }
}
