//! A pseudo-terminal, which a host opens like a serial port.

use super::sleeper::Alarm;
use mio::unix::SourceFd;
use rustix::{
    fs::{Mode, OFlags},
    pty::{self, OpenptFlags},
    termios::{self, OptionalActions},
};
use std::{
    fs::File,
    io,
    os::fd::{AsRawFd, OwnedFd},
};

pub struct Pty {
    pub path: String,
    pub near_end: File,
    /// The host's end. It is held open, as the line would hang up between two hosts.
    far_end: OwnedFd,
}

impl Pty {
    pub fn open(alarm: &Alarm) -> io::Result<Self> {
        let near_end = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
        pty::grantpt(&near_end)?;
        pty::unlockpt(&near_end)?;
        let path = pty::ptsname(&near_end, Vec::new())?;
        let far_end = rustix::fs::open(&*path, OFlags::RDWR | OFlags::NOCTTY, Mode::empty())?;
        let mut settings = termios::tcgetattr(&far_end)?;
        settings.make_raw();
        termios::tcsetattr(&far_end, OptionalActions::Now, &settings)?;
        rustix::fs::fcntl_setfl(&near_end, OFlags::NONBLOCK)?;
        alarm.watch(&mut SourceFd(&near_end.as_raw_fd()))?;
        Ok(Self {
            path: path.to_string_lossy().into_owned(),
            near_end: near_end.into(),
            far_end,
        })
    }

    /// A host claims its port for itself. On a real port the claim ends when the host is killed. Here it would stay, and
    /// shut out every later host. Nothing tells when a host has gone, so this is called now and then.
    pub fn lift_claim(&self) {
        let _nothing_else_helps = termios::ioctl_tiocnxcl(&self.far_end);
    }
}
