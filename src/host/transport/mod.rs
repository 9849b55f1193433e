//! The ways to a terminal, behind one trait. No call blocks for longer than it is told to.

mod incoming;
mod serial;
mod simulated;
mod tcp;
mod telnet;

pub use incoming::{Incoming, Switchboard};
pub use serial::{Serial, ports, write_some};
pub use simulated::Simulated;
pub use tcp::Tcp;
pub use telnet::Telnet;

use super::LineSettings;
use std::{io, time::Duration};

/// Between two looks at a line for which no call can wait safely.
const LOOKING_PAUSE: Duration = Duration::from_millis(2);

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

    /// Closes the line until it is opened again. Returns false for one that has no connections.
    fn hang_up(&mut self) -> bool {
        false
    }

    /// Changes the settings of a serial line, for the next time that it is opened. Returns whether they differ.
    fn change_line(&mut self, _change: &dyn Fn(LineSettings) -> LineSettings) -> bool {
        false
    }

    /// A serial line is known to lie behind this connection.
    fn is_device_server(&self) -> bool {
        false
    }

    /// Says which terminal has answered first. Returns false if another job waits for that one.
    fn claim(&mut self, _identity: &[u8]) -> bool {
        true
    }

    /// Gives up the connection: to the job for the terminal with this identity, or else altogether.
    /// Returns whether the right terminal may still come.
    fn pass_on(&mut self, _identity: Option<&[u8]>) -> bool {
        false
    }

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
