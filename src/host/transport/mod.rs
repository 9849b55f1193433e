//! The ways to a terminal, behind one trait. No call blocks for longer than it is told to.

mod serial;
mod simulated;
mod tcp;

pub use serial::Serial;
pub use simulated::Simulated;
pub use tcp::Tcp;

use std::{io, time::Duration};

pub trait Transport {
    /// Hands over the first bytes, and returns how many. That is 0 if the line took none within `wait`.
    fn send(&mut self, bytes: &[u8], wait: Duration) -> io::Result<usize>;

    /// What has arrived, which is nothing if `wait` has passed. A closed line is an error.
    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>>;

    /// The clock that the waits are measured on.
    fn now(&self) -> Duration;

    /// How many bytes to send before asking the terminal whether it took them.
    fn window(&self) -> usize {
        1024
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
