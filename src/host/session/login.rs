//! Logs in and out, without ever locking the login (6.4.1).
//!
//! At a prompt, every record counts as a password, and five wrong ones lock the terminal.

use super::Session;
use crate::{
    host::{LinkError, LoginError, Step},
    terminal::{CR, wire::Login},
};
use std::time::Duration;

/// So many records may have gone into a prompt that we have not seen. That leaves one for the
/// first probe of the next run, and then one for its password.
const MOST_UNANSWERED: u32 = 3;
/// How long after a prompt the true answer to the password may still come.
const LATE_ANSWER: Duration = Duration::from_secs(2);
/// How long to wait for the prompt that follows a logout.
const LOGOUT_TIME: Duration = Duration::from_secs(1);

#[derive(Default)]
pub enum Password<'a> {
    #[default]
    None,
    Given(Vec<u8>),
    /// Called only if the terminal asks.
    Ask(&'a dyn Fn() -> Option<Vec<u8>>),
}

#[derive(Default)]
pub struct LoginState {
    /// The last message of the dialogue.
    pub message: Option<Login>,
    /// Whether the terminal has a login, once that is known.
    pub is_required: Option<bool>,
    /// The terminal's own interface is TCP/IP, so a restart ends the connection.
    pub ends_with_connection: bool,
    /// The terminal has answered on this connection since it last started.
    pub is_greeted: bool,
    /// The records sent since the terminal last showed that it takes them.
    pub unanswered: u32,
    /// This session has sent a password that was taken.
    is_ours: bool,
}

impl LoginState {
    /// Takes note of a record if it belongs to the dialogue, and says whether it does.
    pub fn hear(&mut self, record: &[u8]) -> bool {
        // Where there is no login, a booking may read like anything.
        if self.is_greeted && self.is_required == Some(false) {
            return false;
        }
        let mut message = Login::of_record(record);
        if message.is_none() && !self.is_greeted {
            message = Login::at_end_of(record);
        }
        if message.is_none() {
            return false;
        }
        self.message = message;
        self.is_required = Some(true);
        true
    }

    pub fn check(&self) -> Result<(), LinkError> {
        match self.message {
            None | Some(Login::Admin) => Ok(()),
            Some(Login::Prompt) => Err(LinkError::Prompt),
            Some(Login::Data | Login::Dropped) => Err(LoginError::DataAccess.into()),
            Some(Login::Locked) => Err(LoginError::Locked.into()),
        }
    }

    /// One more record that goes unanswered could bring the lock within reach.
    pub fn is_near_lock(&self) -> bool {
        self.is_required != Some(false) && self.unanswered >= MOST_UNANSWERED
    }
}

impl Session<'_> {
    /// The line would outlast a restart, after which the records on their way count as passwords.
    pub(in crate::host) fn could_send_into_prompt(&self) -> bool {
        self.has_login() && !self.login.ends_with_connection
    }

    /// The terminal has sent something that shows it to take our records, as the answer to a probe does.
    pub fn note_answered(&mut self) {
        self.login.unanswered = 0;
    }

    /// Says whether the terminal will ask for a login after its next start.
    pub(in crate::host) fn expect_login(&mut self, is_required: bool) {
        self.login.is_required = Some(is_required);
    }

    /// The last message of the dialogue.
    pub fn login_message(&self) -> Option<Login> {
        self.login.message
    }

    pub fn has_login(&self) -> bool {
        self.login.is_required == Some(true)
    }

    fn password(&self) -> Option<Vec<u8>> {
        match &self.link.password {
            Password::None => None,
            Password::Given(password) => Some(password.clone()),
            Password::Ask(ask) => ask(),
        }
    }

    /// Answers a prompt, or takes over a line on which another host has data access.
    pub(in crate::host) fn log_in(&mut self) -> Result<(), LinkError> {
        self.begin(Step::LoggingIn);
        let is_at_prompt = self.login.message == Some(Login::Prompt);
        let password = self.password();
        self.check_interruption()?;
        let Some(password) = password else {
            return Err(if is_at_prompt {
                LoginError::NoPassword
            } else {
                LoginError::DataAccess
            }
            .into());
        };
        if !is_at_prompt {
            self.reach_prompt()?;
        }
        // Each record that went into the prompt brings another prompt, which looks like a refusal.
        let late_prompts_are_due = self.login.unanswered > 0;
        self.login.message = None;
        self.transmit(&[&password[..], &[CR]].concat(), true)?;
        let mut answer = self.wait_for(self.patience(), |session| Ok(session.login.message));
        if late_prompts_are_due && matches!(answer, Ok(Some(Login::Prompt))) {
            self.wait_for(LATE_ANSWER.min(self.link.timeout), |session| {
                Ok(if session.login.message == Some(Login::Prompt) {
                    None
                } else {
                    Some(())
                })
            })?;
            answer = Ok(self.login.message);
        }
        match answer {
            Ok(Some(Login::Prompt)) => Err(LoginError::WrongPassword.into()),
            Ok(Some(message)) => {
                self.login.is_ours = message != Login::Locked;
                self.login.unanswered = 0;
                self.login.check()
            }
            Err(LinkError::Interrupted) => Err(LinkError::Interrupted),
            Ok(None) | Err(_) => Err(LoginError::Unanswered.into()),
        }
    }

    /// Anywhere but at a prompt, a password is a record like any other, and one that begins with `Q`
    /// deletes a booking. The line may lose an `L`, and a terminal may answer only the second.
    fn reach_prompt(&mut self) -> Result<(), LinkError> {
        for _ in 0..2 {
            self.log_out()?;
            if self.login.message == Some(Login::Prompt) {
                return Ok(());
            }
        }
        Err(LoginError::NoPrompt.into())
    }

    pub(in crate::host) fn log_out(&mut self) -> Result<(), LinkError> {
        self.login.message = None;
        self.transmit(b"L\r", false)?;
        let wait = LOGOUT_TIME.min(self.link.timeout) + self.line_time(64);
        self.wait_for(wait, |session| Ok(session.login.message))
            .map(drop)
    }

    /// Ends the session. A serial line stays logged in until it is told otherwise, and there may
    /// be one behind a network connection.
    pub fn close(&mut self) {
        let has_password = matches!(self.link.password, Password::Given(_));
        let was_left_open = self.login.is_greeted && self.login.is_required == Some(true);
        let is_logged_in = match self.login.message {
            Some(Login::Admin) => true,
            Some(Login::Data) => self.login.is_ours && self.is_serial(),
            None => was_left_open && has_password,
            Some(Login::Prompt | Login::Dropped | Login::Locked) => false,
        };
        if is_logged_in && !self.login.is_near_lock() {
            // If the line is gone, nothing more can be done about it.
            let _ = self.uninterrupted(Self::log_out);
        }
    }
}
