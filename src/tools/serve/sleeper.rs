//! Sleeps until something happens on any port.

use mio::{Events, Interest, Poll, Registry, Token, Waker, event::Source};
use std::{io, sync::Arc, time::Instant};

const BELL: Token = Token(usize::MAX);

pub struct Sleeper {
    poll: Poll,
    events: Events,
    registry: Arc<Registry>,
    bell: Bell,
}

/// Ends a sleep from another thread, or else the next one.
#[derive(Clone)]
pub struct Bell(Arc<Waker>);

impl Bell {
    pub fn ring(&self) {
        let _nobody_sleeps_any_more = self.0.wake();
    }
}

/// Lets one terminal's sockets end a sleep.
pub(super) struct Alarm {
    registry: Arc<Registry>,
    token: Token,
}

impl Alarm {
    /// It goes off once each time that the source *becomes* ready, so read and write until that would block.
    pub fn watch(&self, source: &mut impl Source) -> io::Result<()> {
        self.registry
            .register(source, self.token, Interest::READABLE | Interest::WRITABLE)
    }
}

impl Sleeper {
    pub fn new() -> io::Result<Self> {
        let poll = Poll::new()?;
        Ok(Self {
            events: Events::with_capacity(1024),
            registry: Arc::new(poll.registry().try_clone()?),
            bell: Bell(Arc::new(Waker::new(poll.registry(), BELL)?)),
            poll,
        })
    }

    pub fn bell(&self) -> Bell {
        self.bell.clone()
    }

    pub(super) fn alarm(&self, terminal: usize) -> Alarm {
        Alarm {
            registry: Arc::clone(&self.registry),
            token: Token(terminal),
        }
    }

    /// Returns the terminals, counted from 0, on whose ports something has happened.
    pub fn sleep(&mut self, until: Option<Instant>) -> io::Result<Vec<usize>> {
        let time = until.map(|until| until.saturating_duration_since(Instant::now()));
        match self.poll.poll(&mut self.events, time) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => return Ok(Vec::new()),
            polled => polled?,
        }
        let tokens = self.events.iter().map(|event| event.token());
        Ok(tokens
            .filter(|&token| token != BELL)
            .map(|token| token.0)
            .collect())
    }
}
