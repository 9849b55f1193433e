//! The first words on a connection: is it a terminal, which one, and how does it end its records?

use super::{Answer, REPLY, Session, Tapped, Token, inbox::Inbox};
use crate::{
    host::{LinkError, LoginError, Password, Step, read::Scratch, transport::Medium},
    terminal::{
        Version, cv,
        wire::{Cipher, Login, Padding, has_checksum},
    },
};
use std::time::Duration;

/// A prompt follows a new connection at once, and nothing may be sent before it.
pub(super) const PROMPT_TIME: Duration = Duration::from_millis(500);
/// Where there is reason to expect one, it is waited for longer.
const LONG_PROMPT_TIME: Duration = Duration::from_secs(2);
/// For what already waits on a line, and between two tries to connect.
pub(super) const MOMENT: Duration = Duration::from_millis(100);
/// Between two probes for a terminal that is starting.
const KNOCK_TIME: Duration = Duration::from_secs(1);
/// How often the greeting is asked for, until two readings in a row agree.
const KNOCKS: usize = 4;
/// LS+22 has so many characters.
const VERSION_BYTES: usize = 4;
/// The cell of PO that tells a host's access (4.35).
const ACCESS: usize = 5;

/// What the terminal says of itself at once.
#[derive(PartialEq)]
struct Greeting {
    version: Option<Version>,
    identity: Vec<u8>,
    has_login: bool,
    speaks_tcp: bool,
    padding: Padding,
    routing: u8,
}

/// The reply that begins with this letter, or nothing.
fn reply<'a>(answer: &'a Answer, letter: &[u8]) -> &'a [u8] {
    let mut latest_first = answer.replies.iter().rev();
    latest_first
        .find_map(|reply| reply.strip_prefix(letter))
        .unwrap_or_default()
}

impl Greeting {
    /// Each reply has a letter of its own, since an old terminal may lack some of the cells.
    fn questions() -> String {
        let protocol = cv::HOST_PROTOCOL;
        format!(
            "SR,'{REPLY}n'&LS+22,{VERSION_BYTES}&LS,11&LS+70,16:SR,'{REPLY}l'&PO:SR,'{REPLY}p'&CV+{protocol},1:"
        )
    }

    fn of(answer: &Answer) -> Self {
        let reply = |letter| reply(answer, letter);
        let (version, identity) = reply(b"n")
            .split_at_checked(VERSION_BYTES)
            .unwrap_or_default();
        Self {
            version: String::from_utf8_lossy(version).trim().parse().ok(),
            identity: identity.to_vec(),
            has_login: matches!(reply(b"l").get(ACCESS), Some(b'1' | b'2')),
            speaks_tcp: reply(b"p") == [cv::TCP],
            padding: match answer.lead[..] {
                [byte @ (b'\n' | 0)] => Padding::Byte(byte),
                _ => Padding::None,
            },
            routing: answer.routing,
        }
    }
}

/// A terminal that waits for a password sends nothing else, but a device server may have a banner.
fn comes_from_terminal(record: &[u8]) -> bool {
    let is_number = !record.is_empty() && record.iter().all(u8::is_ascii_digit);
    is_number || has_checksum(record)
}

impl Session<'_> {
    /// Starts afresh on a new connection, and logs in if the terminal asks for it.
    pub(in crate::host) fn open(&mut self) -> Result<(), LinkError> {
        self.forget_connection();
        self.await_prompt()?;
        self.answer_prompt()
    }

    pub(super) fn forget_connection(&mut self) {
        self.begin(Step::LoggingIn);
        let cipher = |key| Cipher::new(key, self.link.initial_vector);
        self.ciphers = self.link.key.map(|key| [cipher(key), cipher(key)]);
        self.note_on_tap(Tapped::Opened);
        self.inbox = Inbox::default();
        self.heard = Answer::default();
        self.restart_mark = None;
        self.login.is_greeted = false;
        // A serial line has no connections, so what the terminal said last still holds.
        if !self.is_serial() {
            self.login.message = None;
        }
    }

    fn await_prompt(&mut self) -> Result<(), LinkError> {
        match self.transport.medium() {
            Medium::Simulated => self.linger(Duration::ZERO),
            Medium::Serial { .. } => self.linger(MOMENT.min(self.link.timeout / 2)),
            Medium::Network => {
                if self.hears_terminal_within(PROMPT_TIME)? {
                    return Ok(());
                }
                let has_banner =
                    !self.inbox.records.is_empty() || !self.inbox.framer.partial().is_empty();
                let has_password = matches!(self.link.password, Password::Given(_));
                if self.login.is_required.unwrap_or(has_password || has_banner) {
                    self.hears_terminal_within(LONG_PROMPT_TIME - PROMPT_TIME)?;
                }
                Ok(())
            }
        }
    }

    fn hears_terminal_within(&mut self, wait: Duration) -> Result<bool, LinkError> {
        let heard = self.wait_for(wait.min(self.link.timeout / 2), |session| {
            let last = session.inbox.records.back();
            let has_spoken = last.is_some_and(|record| comes_from_terminal(record));
            Ok(if has_spoken || session.login.message.is_some() {
                Some(())
            } else {
                None
            })
        })?;
        Ok(heard.is_some())
    }

    pub(super) fn answer_prompt(&mut self) -> Result<(), LinkError> {
        match self.login.message {
            Some(Login::Prompt | Login::Dropped) => self.log_in(),
            _ => self.login.check(),
        }
    }

    /// Opens the session, and makes sure that the terminal answers. Returns TR+6.
    pub(in crate::host) fn greet(&mut self) -> Result<u8, LinkError> {
        self.open()?;
        self.identify()
    }

    /// Whether a terminal has ever answered in this session.
    pub fn has_met_terminal(&self) -> bool {
        let has_asked_for_login = self.login.is_required.is_some() && self.stranger.is_none();
        self.identity.is_some() || has_asked_for_login
    }

    /// Makes sure that it is the terminal that answered before, and learns its ways. Returns TR+6.
    pub(super) fn identify(&mut self) -> Result<u8, LinkError> {
        self.inbox.framer.set_padding(Padding::None);
        let (greeting, scratch) = self.agreed_greeting()?;
        let is_expected = match &self.identity {
            Some(known) => *known == greeting.identity,
            None => self.transport.claim(&greeting.identity),
        };
        if !is_expected {
            self.stranger = Some(greeting.identity);
            return Err(LinkError::OtherTerminal);
        }
        self.identity = Some(greeting.identity);
        self.version = greeting.version;
        if self.scratch.is_none() {
            self.scratch = scratch;
        }
        self.inbox.framer.set_padding(greeting.padding);
        let has_logged_in = self.login.message.is_some();
        let has_serial_line = self.baud().is_some() || self.transport.is_device_server();
        self.login.is_required = Some(greeting.has_login || has_logged_in);
        self.login.ends_with_connection = greeting.speaks_tcp && !has_serial_line;
        self.login.is_greeted = true;
        Ok(greeting.routing)
    }

    /// Also returns the scratch cells, if the first choice for them is unused.
    fn agreed_greeting(&mut self) -> Result<(Greeting, Option<Scratch>), LinkError> {
        let mut last = None;
        for _ in 0..KNOCKS {
            let mut tokens = Vec::new();
            let first = self.knock(&mut tokens)?;
            let scratch = Scratch::if_unused(reply(&first, b"s"));
            let second = self.answer_within(&tokens, KNOCK_TIME + self.line_time(256))?;
            for answer in [first].into_iter().chain(second) {
                let greeting = Greeting::of(&answer);
                if last.as_ref() == Some(&greeting) {
                    return Ok((greeting, scratch));
                }
                last = Some(greeting);
            }
        }
        Err(LinkError::Unsteady)
    }

    /// Asks until the terminal answers. A record that an earlier host left unfinished swallows the
    /// first probe, and a terminal that is starting hears none.
    fn knock(&mut self, tokens: &mut Vec<Token>) -> Result<Answer, LinkError> {
        let began_at = self.now();
        let deadline = began_at + self.patience();
        let interval = match self.login.is_required {
            Some(false) => KNOCK_TIME.min(self.link.timeout / 2) + self.line_time(256),
            _ => self.patience() / 2,
        };
        let (mut may_log_in, mut bytes) = (true, 0);
        loop {
            self.begin(Step::Greeting);
            if !self.login.is_near_lock() {
                // A prompt counts each record as a password, so both readings share one.
                let (probe, token) = self.probe();
                let reading = Greeting::questions() + &probe;
                let cells = Scratch::first_choice();
                let record = format!("ISR,'{REPLY}s'&{cells}:{reading}{reading}\r");
                self.send(record.as_bytes())?;
                tokens.push(token);
                bytes = record.len();
            }
            match self.answer_within(tokens, interval) {
                Ok(Some(answer)) => {
                    self.measure(bytes, began_at, began_at);
                    return Ok(answer);
                }
                Ok(None) if self.now() + MOMENT < deadline => {}
                Ok(None) if tokens.is_empty() => return Err(LoginError::CouldLock.into()),
                Ok(None) => return Err(LinkError::Silent(self.link.timeout)),
                // On a serial line the prompt may have gone by long ago.
                Err(LinkError::Prompt | LinkError::Login(LoginError::DataAccess)) if may_log_in => {
                    may_log_in = false;
                    self.log_in()?;
                }
                Err(error) => return Err(error),
            }
        }
    }
}
