//! A TCP connection.

use super::{LOOKING_PAUSE, Medium, Transport, or_nothing, read_some};
use socket2::{SockRef, TcpKeepalive};
use std::{
    io::{self, Write},
    net::{Shutdown, SocketAddr, TcpStream, ToSocketAddrs},
    sync::mpsc,
    thread,
    time::{Duration, Instant},
};

/// A terminal that loses power closes nothing. So after this time of silence, TCP asks whether it is still there.
/// The number of tries is left at the system's 9 or 10, since older Windows refuses to change it.
const QUIET_TIME: Duration = Duration::from_secs(10);
const KEEP_ALIVE_PAUSE: Duration = Duration::from_secs(2);

pub struct Tcp {
    stream: TcpStream,
    peer: SocketAddr,
    opened: Instant,
}

/// Tries each address of a name in turn.
fn connect_to_any(name: &str, wait: Duration) -> io::Result<TcpStream> {
    let mut result = Err(io::Error::other("the name has no address"));
    for address in name.to_socket_addrs()? {
        result = TcpStream::connect_timeout(&address, wait);
        if result.is_ok() {
            break;
        }
    }
    result
}

impl Tcp {
    pub fn connect(address: &str, wait: Duration) -> io::Result<Self> {
        // Looking up a name has no time-out of its own.
        let (done, result) = mpsc::channel();
        let address = address.to_owned();
        thread::Builder::new().spawn(move || done.send(connect_to_any(&address, wait)))?;
        Self::new(
            result
                .recv_timeout(wait)
                .map_err(|_| io::Error::from(io::ErrorKind::TimedOut))??,
        )
    }

    pub fn new(stream: TcpStream) -> io::Result<Self> {
        stream.set_nodelay(true)?;
        let keep_alive = TcpKeepalive::new()
            .with_time(QUIET_TIME)
            .with_interval(KEEP_ALIVE_PAUSE);
        SockRef::from(&stream).set_tcp_keepalive(&keep_alive)?;
        Ok(Self {
            peer: stream.peer_addr()?,
            stream,
            opened: Instant::now(),
        })
    }

    pub(super) fn into_stream(self) -> TcpStream {
        self.stream
    }

    /// A socket takes no time-out of zero.
    fn limit(&self, wait: Duration) -> io::Result<Option<Duration>> {
        self.stream.set_nonblocking(wait.is_zero())?;
        Ok(if wait.is_zero() { None } else { Some(wait) })
    }

    /// After a write that has timed out, Windows does not say how much of it went out.
    fn send_without_time_out(&mut self, bytes: &[u8], wait: Duration) -> io::Result<usize> {
        self.stream.set_nonblocking(true)?;
        let deadline = Instant::now() + wait;
        loop {
            let count = or_nothing(self.stream.write(bytes))?;
            if count > 0 || Instant::now() >= deadline {
                return Ok(count);
            }
            thread::sleep(LOOKING_PAUSE);
        }
    }
}

impl Transport for Tcp {
    fn send(&mut self, bytes: &[u8], wait: Duration) -> io::Result<usize> {
        if cfg!(windows) {
            return self.send_without_time_out(bytes, wait);
        }
        self.stream.set_write_timeout(self.limit(wait)?)?;
        or_nothing(self.stream.write(bytes))
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        self.stream.set_read_timeout(self.limit(wait)?)?;
        // Windows may lose the bytes that arrive just when a read times out. A peek takes none.
        if cfg!(windows) && or_nothing(self.stream.peek(&mut [0]))? == 0 {
            return Ok(Vec::new());
        }
        read_some(&mut self.stream)
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }

    fn medium(&self) -> Medium {
        Medium::Network
    }

    fn hang_up(&mut self) -> bool {
        let _already_closed = self.stream.shutdown(Shutdown::Both);
        true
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
