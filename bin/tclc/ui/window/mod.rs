//! The simulator in a console window.

mod draw;
mod keys;
mod source;
mod state;

use ratatui::crossterm::event::{self, Event, KeyEvent, KeyEventKind};
use state::Window;
use std::{
    io,
    sync::{
        atomic::{AtomicBool, Ordering},
        mpsc::{self, Receiver, TryRecvError},
    },
    thread,
    time::{Duration, Instant},
};
use tclc::tools::{
    play::Stage,
    serve::{Bell, Notice},
};

const FRAME_TIME: Duration = Duration::from_millis(50);

/// Keys are read on a thread of their own, since reading a console that has hung up may never return.
fn read_keys(bell: Bell) -> io::Result<Receiver<KeyEvent>> {
    let (sender, keys) = mpsc::channel();
    thread::Builder::new().spawn(move || {
        while let Ok(event) = event::read() {
            if let Event::Key(key) = event
                && key.kind != KeyEventKind::Release
                && sender.send(key).is_ok()
            {
                bell.ring();
            }
        }
    })?;
    Ok(keys)
}

/// Runs until the user quits or `is_ending` is set, and leaves the console as it was.
pub fn play(
    stage: &mut Stage,
    notices: &[Notice],
    bell: &Bell,
    is_ending: &AtomicBool,
) -> io::Result<()> {
    let mut window = Window::new(stage, notices);
    let played = ratatui::try_init().and_then(|mut screen| {
        let keys = read_keys(bell.clone())?;
        let mut next_frame = Instant::now();
        while !window.is_done && !is_ending.load(Ordering::SeqCst) {
            match keys.try_recv() {
                Ok(key) => keys::handle(&mut window, key)?,
                Err(TryRecvError::Empty) => window.serve(next_frame)?,
                Err(TryRecvError::Disconnected) => break,
            }
            if next_frame <= Instant::now() {
                // A console that has hung up is a reason to end, but no failure.
                window.is_done |= screen.draw(|frame| draw::draw(frame, &window)).is_err();
                next_frame = Instant::now() + FRAME_TIME;
            }
        }
        if screen.show_cursor().is_err() {
            // Dropping it would try again, and then complain to the console that is gone.
            std::mem::forget(screen);
        }
        Ok(())
    });
    let _may_have_hung_up = ratatui::try_restore();
    played
}
