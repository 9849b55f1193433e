//! Opens a session, opens it again after a fault or a reset, and logs in (6.4).

use super::{Answer, Event, Session};
use crate::{
    host::{Failure, Fault, LinkError, transport::Medium},
    terminal::{
        CR,
        wire::{Cipher, Framer, Login},
    },
};
use std::time::Duration;

/// A prompt follows a new connection at once, and nothing may be sent before it.
const PROMPT_TIME: Duration = Duration::from_millis(500);
const PROMPT_TIME_WITH_PASSWORD: Duration = Duration::from_secs(2);
/// For what already waits on a line, and between two tries to connect.
const MOMENT: Duration = Duration::from_millis(100);

#[derive(Default)]
pub enum Password<'a> {
    #[default]
    None,
    Given(Vec<u8>),
    /// Called only if the terminal asks.
    Ask(&'a dyn Fn() -> Option<Vec<u8>>),
}

impl Session<'_> {
    pub(super) fn check_login(&self) -> Result<(), LinkError> {
        match self.login {
            None | Some(Login::Admin) => Ok(()),
            Some(Login::Prompt) => Err(LinkError::Prompt),
            Some(Login::Data | Login::Dropped) => Err(LinkError::Login(
                "the login gives only data access; use the admin password",
            )),
            Some(Login::Locked) => Err(LinkError::Login(
                "the login is locked; leave the terminal alone for 5 minutes, since each try starts them anew",
            )),
        }
    }

    fn log_in(&mut self) -> Result<(), LinkError> {
        let password = match &self.link.password {
            Password::None => None,
            Password::Given(password) => Some(password.clone()),
            Password::Ask(ask) => ask(),
        };
        let password = password.ok_or(LinkError::Login(
            "the terminal asks for a login; put its admin password into TCLC_PASSWORD, or into a file for --password-file",
        ))?;
        // An earlier prompt that is still on its way would look like a refusal.
        self.wait_for(MOMENT, |_| Ok(None::<()>))?;
        self.login = None;
        let answer = (self.transmit(&[&password[..], &[CR]].concat(), true))
            .and_then(|()| self.wait_for(self.link.timeout, |session| Ok(session.login)));
        match answer {
            Ok(Some(Login::Prompt)) => Err(LinkError::Login(
                "the password is wrong; five wrong ones in a row lock the login",
            )),
            Ok(Some(_)) => self.check_login(),
            Ok(None) | Err(_) => Err(LinkError::Login(
                "the login got no answer; the password was sent once",
            )),
        }
    }

    /// Starts afresh on a new connection, and logs in if the terminal asks for it.
    pub(in crate::host) fn open(&mut self) -> Result<(), LinkError> {
        self.begin("logging in");
        let cipher = |key| Cipher::new(key, self.link.initial_vector);
        self.ciphers = self.link.key.map(|key| [cipher(key), cipher(key)]);
        (self.framer, self.heard) = (Framer::default(), Answer::default());
        self.inbox.clear();
        let medium = self.transport.medium();
        // A serial line has no connections, so what the terminal said last still holds.
        self.login = self
            .login
            .filter(|_| matches!(medium, Medium::Serial { .. }));
        let wait = match (medium, &self.link.password) {
            (Medium::Simulated, _) => Duration::ZERO,
            (Medium::Serial { .. }, _) => MOMENT,
            (Medium::Network, Password::Given(_)) => PROMPT_TIME_WITH_PASSWORD,
            (Medium::Network, _) => PROMPT_TIME,
        };
        // A terminal that waits for a password sends nothing else, but a serial line may hold older records.
        let is_known = |session: &mut Self| {
            let has_spoken = session.login.is_some() || !session.inbox.is_empty();
            Ok((medium == Medium::Network && has_spoken).then_some(()))
        };
        self.wait_for(wait.min(self.link.timeout / 2), is_known)?;
        if self.login == Some(Login::Prompt) {
            self.log_in()
        } else {
            self.check_login()
        }
    }

    /// Opens the session, and makes sure that the terminal answers. Returns TR+6.
    pub(in crate::host) fn greet(&mut self) -> Result<u8, LinkError> {
        self.open()?;
        self.begin("asking whether it is there");
        // A record that an earlier host left unfinished swallows the first probe, so there is a second.
        let mut tokens = Vec::new();
        let mut may_log_in = true;
        loop {
            let (probe, token) = self.probe();
            tokens.push(token);
            match self
                .send(format!("I{probe}\r").as_bytes())
                .and_then(|()| self.answer(&tokens, 0.5))
            {
                Err(LinkError::Silent(_)) if tokens.len() == 1 => {}
                // On a serial line the prompt may have gone by long ago.
                Err(LinkError::Prompt) if std::mem::take(&mut may_log_in) => self.log_in()?,
                answer => return Ok(answer?.routing),
            }
        }
    }

    /// Connects again, for as long as the time-out allows. A terminal that restarts is away for a while.
    fn reconnect(&mut self) -> Result<(), LinkError> {
        let deadline = self.transport.now() + self.link.timeout;
        loop {
            self.begin("connecting again");
            self.check_interruption()?;
            let left = deadline.saturating_sub(self.transport.now());
            match self
                .transport
                .reconnect(left.max(MOMENT))
                .map_err(LinkError::from)
                .and_then(|()| self.greet())
            {
                Err(LinkError::Closed | LinkError::Failed(_))
                    if self.transport.now() + MOMENT < deadline =>
                {
                    self.transport.pause(MOMENT);
                }
                result => return result.map(drop),
            }
        }
    }

    /// Sends `R`, and connects again with whatever `after` changes about the link.
    pub(in crate::host) fn restart(
        &mut self,
        after: impl FnOnce(&mut Self),
    ) -> Result<(), LinkError> {
        self.send(b"R\r")?;
        let is_serial = matches!(self.transport.medium(), Medium::Serial { .. });
        let will_prompt = self.login.take().is_some();
        let wait = if is_serial && !will_prompt {
            self.link.timeout.min(PROMPT_TIME)
        } else {
            self.link.timeout
        };
        // The sign is a closed connection, or on a serial line a prompt, if any. The caller checks that it did restart.
        let sign = |session: &mut Self| {
            session.inbox.clear();
            Ok(session.login.filter(|_| is_serial))
        };
        if let Err(LinkError::Interrupted) = self.wait_for(wait, sign) {
            return Err(LinkError::Interrupted);
        }
        after(self);
        self.reconnect()
    }

    pub fn failure(&self, fault: impl Into<Fault>) -> Failure {
        Failure {
            step: self.step,
            fault: fault.into(),
            left: self.left,
        }
    }

    /// Greets the terminal and does a job. After a fault of the line, it connects again and starts the job anew.
    pub fn attempt<T>(
        &mut self,
        mut job: impl FnMut(&mut Self) -> Result<T, Fault>,
    ) -> Result<T, Failure> {
        self.routing = self.greet().map_err(|error| {
            let hint =
                "check the line, the key if it is encrypted, and that its program reaches a stop";
            let is_silent = matches!(error, LinkError::Silent(_));
            let mut failure = self.failure(error);
            failure.fault.cause += &if is_silent {
                format!("; {hint}")
            } else {
                String::new()
            };
            failure
        })?;
        let mut retries = self.link.retries;
        loop {
            let mut failure = match job(self) {
                Ok(result) => return Ok(result),
                Err(fault) => self.failure(fault),
            };
            if !failure.fault.is_transient || self.is_committed || retries == 0 {
                return Err(failure);
            }
            retries -= 1;
            self.tell(Event::Warning(format!(
                "while {}: {}; starting again",
                failure.step, failure.fault.cause
            )));
            if let Err(error) = self.reconnect() {
                failure.fault.cause += &format!(", and on connecting again: {error}");
                failure.fault.has_link = matches!(error, LinkError::Interrupted);
                return Err(failure);
            }
        }
    }
}
