//! Finds the terminal again after a fault or a reset, and starts a job anew.

use super::{
    Event, Session,
    greeting::{MOMENT, PROMPT_TIME},
};
use crate::host::{Failure, Fault, LinkError, Step};

/// What a restart changes about the way to the terminal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LineChange {
    None,
    /// The line has to be opened again, with other settings.
    Reopen,
}

impl Session<'_> {
    /// Connects again, for as long as the time-out allows. A terminal that restarts is away for a while.
    pub(in crate::host) fn reconnect(&mut self) -> Result<(), LinkError> {
        let deadline = self.now() + self.link.timeout;
        loop {
            self.begin(Step::Reconnecting);
            self.check_interruption()?;
            let left = deadline.saturating_sub(self.now());
            let greeted = match self.transport.reconnect(left.max(MOMENT)) {
                Ok(()) => self.greet(),
                Err(error) => Err(error.into()),
            };
            let has_time = self.now() + MOMENT < deadline;
            match greeted {
                Ok(_) => return Ok(()),
                Err(LinkError::Closed | LinkError::Failed(_)) if has_time => {
                    self.transport.pause(MOMENT)
                }
                // Of terminals that dial in from one address, ours may be the next.
                Err(LinkError::OtherTerminal) if self.pass_on_connection() && has_time => {}
                Err(error) => return Err(error),
            }
        }
    }

    /// Gives up a connection that belongs to another job. Returns whether ours may still come.
    pub(in crate::host) fn pass_on_connection(&mut self) -> bool {
        self.login.message = None;
        // A cipher that has begun cannot go on in another session.
        let identity = if self.ciphers.is_none() {
            self.stranger.as_deref()
        } else {
            None
        };
        self.transport.pass_on(identity)
    }

    /// Sends `R`, and waits until the terminal is back. `follow` takes over its new link settings.
    ///
    /// The caller checks that it did restart.
    pub(in crate::host) fn restart(
        &mut self,
        follow: impl FnOnce(&mut Self) -> LineChange,
    ) -> Result<(), LinkError> {
        self.send(b"R\r")?;
        self.restart_mark = None;
        self.login.message = None;
        self.login.is_greeted = false;
        let wait = PROMPT_TIME.min(self.link.timeout / 2) + self.line_time(64);
        let is_open = self.await_start(wait)?;
        let change = follow(self);
        let has_cipher = self.ciphers.is_some() || self.link.key.is_some();
        if !is_open || has_cipher {
            return self.reconnect();
        }
        // A serial line, or a device server, stays connected through the restart.
        if change == LineChange::Reopen {
            self.transport.reconnect(self.link.timeout)?;
            self.forget_connection();
        }
        if self.login.is_required == Some(true) && !self.await_start(self.link.timeout)? {
            return self.reconnect();
        }
        match self.answer_prompt().and_then(|()| self.identify()) {
            Err(LinkError::Closed | LinkError::Failed(_)) => self.reconnect(),
            // A terminal that went down without closing its connection never answers on it.
            Err(LinkError::Silent(_)) if !self.is_serial() => self.reconnect(),
            result => result.map(drop),
        }
    }

    /// Waits for the prompt of a terminal that has restarted. Returns whether the line is still open.
    fn await_start(&mut self, wait: std::time::Duration) -> Result<bool, LinkError> {
        let prompt = self.wait_for(wait, |session| {
            session.inbox.records.clear();
            Ok(session.login.message)
        });
        match prompt {
            Ok(_) => Ok(true),
            Err(LinkError::Interrupted) => Err(LinkError::Interrupted),
            Err(_) => Ok(false),
        }
    }

    pub fn failure(&self, fault: impl Into<Fault>) -> Failure {
        Failure {
            step: self.step,
            fault: fault.into(),
            remarks: Vec::new(),
            state: self.state,
        }
    }

    /// For a terminal that has not answered its greeting.
    fn silence_remedy(&self) -> Vec<String> {
        let mut remarks = Vec::new();
        if self.inbox.has_had_bytes {
            remarks.push("bytes have come, but they were no answer".into());
        }
        let checks = match self.baud() {
            Some(baud) => format!("the cable, --baud (now {baud}) and --frame"),
            None => "that no other host is connected, the key if it is encrypted".into(),
        };
        remarks.push(format!(
            "check {checks}, and that its program reaches a stop"
        ));
        remarks
    }

    /// Greets the terminal and does a job. After a fault of the line, it connects again and starts
    /// the job anew.
    pub fn attempt<T>(
        &mut self,
        mut job: impl FnMut(&mut Self) -> Result<T, Fault>,
    ) -> Result<T, Failure> {
        match self.greet() {
            Ok(routing) => self.routing = routing,
            Err(error @ LinkError::Silent(_)) => {
                return Err(Failure {
                    remarks: self.silence_remedy(),
                    ..self.failure(error)
                });
            }
            Err(error) => return Err(self.failure(error)),
        }
        let mut retries = self.link.retries;
        loop {
            let mut failure = match job(self) {
                Ok(result) => return Ok(result),
                Err(fault) => self.failure(fault),
            };
            self.restart_mark = None;
            if !failure.fault.is_transient() || self.is_committed || retries == 0 {
                return Err(failure);
            }
            retries -= 1;
            let warning = format!(
                "while {}: {}; starting again",
                failure.step, failure.fault.cause
            );
            self.tell(Event::Warning(warning));
            if let Err(error) = self.reconnect() {
                failure
                    .remarks
                    .push(format!("on connecting again: {error}"));
                return Err(failure);
            }
        }
    }

    /// The terminal of this session is on the line, as far as is known.
    pub(in crate::host) fn is_connected(&self) -> bool {
        self.login.is_greeted && self.login.check().is_ok()
    }
}
