//! The ways to a terminal, behind one trait. No call blocks for longer than it is told to.

mod incoming;
mod serial;
mod simulated;
mod tcp;

pub use incoming::{Incoming, Switchboard};
pub use serial::{Serial, ports};
pub use simulated::Simulated;
pub use tcp::Tcp;

use super::LineSettings;
use std::{io, time::Duration};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    Network,
    Serial {
        baud: u32,
    },
    /// It takes no time.
    Simulated,
}

pub trait Transport {
    /// Hands over the first bytes, and returns how many. That is 0 if the line took none within `wait`.
    fn send(&mut self, bytes: &[u8], wait: Duration) -> io::Result<usize>;

    /// What has arrived, which is nothing if `wait` has passed. A closed line is an error.
    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>>;

    /// The clock that the waits are measured on.
    fn now(&self) -> Duration;

    fn medium(&self) -> Medium;

    /// Closes the line, and opens it again to the same terminal.
    fn reconnect(&mut self, wait: Duration) -> io::Result<()>;

    /// Changes the settings of a serial line, for the next time that it is opened.
    fn change_line(&mut self, _change: &dyn Fn(LineSettings) -> LineSettings) {}

    /// Lets time pass on the transport's clock.
    fn pause(&mut self, time: Duration) {
        std::thread::sleep(time);
    }
}

/// Turns "nothing happened in time" into a count of 0.
fn or_nothing(result: io::Result<usize>) -> io::Result<usize> {
    match result {
        Ok(0) => Err(io::ErrorKind::UnexpectedEof.into()),
        Err(error)
            if matches!(
                error.kind(),
                io::ErrorKind::TimedOut | io::ErrorKind::WouldBlock | io::ErrorKind::Interrupted
            ) =>
        {
            Ok(0)
        }
        other => other,
    }
}

fn read_some(line: &mut dyn io::Read) -> io::Result<Vec<u8>> {
    let mut buffer = [0; 4096];
    let count = or_nothing(line.read(&mut buffer))?;
    Ok(buffer[..count].to_vec())
}
