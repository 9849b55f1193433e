//! A TCP connection.

use super::{Medium, Transport, or_nothing, read_some};
use std::{
    io::{self, Write},
    net::{Shutdown, SocketAddr, TcpStream, ToSocketAddrs},
    sync::mpsc,
    thread,
    time::{Duration, Instant},
};

pub struct Tcp {
    stream: TcpStream,
    peer: SocketAddr,
    opened: Instant,
}

impl Tcp {
    pub fn connect(address: &str, wait: Duration) -> io::Result<Self> {
        // Looking up a name has no time-out of its own.
        let (done, result) = mpsc::channel();
        let address = address.to_owned();
        thread::Builder::new().spawn(move || {
            let connect = || {
                let nowhere = Err(io::Error::other("the name has no address"));
                address.to_socket_addrs()?.fold(nowhere, |before, address| {
                    before.or_else(|_| TcpStream::connect_timeout(&address, wait))
                })
            };
            done.send(connect())
        })?;
        Self::new(
            result
                .recv_timeout(wait)
                .map_err(|_| io::Error::from(io::ErrorKind::TimedOut))??,
        )
    }

    pub fn new(stream: TcpStream) -> io::Result<Self> {
        stream.set_nodelay(true)?;
        Ok(Self {
            peer: stream.peer_addr()?,
            stream,
            opened: Instant::now(),
        })
    }

    pub(super) fn hang_up(&self) {
        let _already_closed = self.stream.shutdown(Shutdown::Both);
    }

    /// A socket takes no time-out of zero.
    fn limit(&self, wait: Duration) -> io::Result<Option<Duration>> {
        self.stream.set_nonblocking(wait.is_zero())?;
        Ok(Some(wait).filter(|wait| !wait.is_zero()))
    }
}

impl Transport for Tcp {
    fn send(&mut self, bytes: &[u8], wait: Duration) -> io::Result<usize> {
        self.stream.set_write_timeout(self.limit(wait)?)?;
        or_nothing(self.stream.write(bytes))
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        self.stream.set_read_timeout(self.limit(wait)?)?;
        read_some(&mut self.stream)
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }

    fn medium(&self) -> Medium {
        Medium::Network
    }

    fn reconnect(&mut self, wait: Duration) -> io::Result<()> {
        self.hang_up();
        *self = Self {
            opened: self.opened,
            ..Self::new(TcpStream::connect_timeout(&self.peer, wait)?)?
        };
        Ok(())
    }
}
