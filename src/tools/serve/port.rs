//! Where hosts reach the simulator.

use crate::{
    host::transport::{Tcp, Transport},
    sim::Line,
};
use std::{io, net::TcpListener, time::Duration};

pub struct Port {
    /// What a host gives to `--to`, without `tcp://` or `serial:`.
    pub address: String,
    listener: Option<TcpListener>,
    connection: Option<Box<dyn Transport>>,
    /// The host's end of a pseudo-terminal. It is held open, as the line would hang up between two hosts.
    _far_end: Option<Box<dyn serialport::SerialPort>>,
}

impl Port {
    pub fn listen(address: &str) -> io::Result<Self> {
        let listener = TcpListener::bind(address)?;
        listener.set_nonblocking(true)?;
        Ok(Self {
            address: listener.local_addr()?.to_string(),
            listener: Some(listener),
            connection: None,
            _far_end: None,
        })
    }

    #[cfg(unix)]
    pub fn pseudo_terminal() -> io::Result<Self> {
        use serialport::SerialPort;
        let (near, far) = serialport::TTYPort::pair()?;
        let address = far.name().ok_or(io::ErrorKind::NotFound)?;
        let line = crate::host::transport::Serial::of_port(Box::new(near))?;
        Ok(Self {
            address,
            listener: None,
            connection: Some(Box::new(line)),
            _far_end: Some(Box::new(far)),
        })
    }

    #[cfg(not(unix))]
    pub fn pseudo_terminal() -> io::Result<Self> {
        Err(io::Error::new(
            io::ErrorKind::Unsupported,
            "only Unix has pseudo-terminals; use --listen",
        ))
    }

    pub(super) fn line(&self) -> Line {
        if self.listener.is_some() {
            Line::Network
        } else {
            Line::Serial
        }
    }

    pub(super) fn current(&mut self) -> Option<&mut Box<dyn Transport>> {
        self.connection.as_mut()
    }

    /// The host that is connected, or the next one. Others wait in the listener's queue for their turn.
    pub(super) fn connection(&mut self, wait: Duration) -> Option<&mut Box<dyn Transport>> {
        if let (Some(listener), None) = (&self.listener, &self.connection) {
            // A host that has gone again before it was accepted is no fault of the listener.
            match listener.accept().and_then(|(stream, _)| Tcp::new(stream)) {
                Ok(connection) => self.connection = Some(Box::new(connection)),
                Err(_) => std::thread::sleep(wait),
            }
        }
        self.current()
    }

    pub(super) fn hang_up(&mut self) {
        if let Some(mut connection) = self.connection.take_if(|_| self.listener.is_some()) {
            // Closing a socket with unread bytes resets it, and the host may then lose what it was sent.
            (0..64)
                .take_while(|_| {
                    connection
                        .receive(Duration::ZERO)
                        .is_ok_and(|bytes| !bytes.is_empty())
                })
                .for_each(drop);
        }
    }
}
