//! The host interface below MONIN: the connection, PO, the cipher and the login (4.35, 6.4).

use super::{Happening, Millis, Terminal};
use crate::terminal::{
    Address, CR, Field, Quirk, Ring, cv,
    wire::{Cipher, Envelope, Login},
};
use std::collections::VecDeque;

/// What the line driver holds, in each direction, beside `$1` and `$2`.
const DRIVER_BYTES: usize = 4096;
/// Past this, with no one reading, the terminal's own messages are lost.
const MOST_OUTPUT: usize = 64 * 1024;
const SLOW_PROMPT: Millis = 3000;
const LOCK_AFTER: u32 = 5;
const LOCK_TIME: Millis = 5 * 60 * 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    /// A reset closes it.
    Network,
    /// It is always there.
    Serial,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Access {
    #[default]
    None,
    Data,
    Admin,
}

#[derive(Clone, Default)]
pub struct Link {
    line: Option<Line>,
    pub input: VecDeque<u8>,
    /// Already encrypted, so that it can still leave after a reset.
    output: Vec<u8>,
    /// Bytes received so far.
    pub received: u64,
    /// For receiving and for sending.
    ciphers: Option<[Cipher; 2]>,
    initial_vector: [u8; 16],
    access: Access,
    wrong_passwords: u32,
    locked_until: Millis,
    /// When a late prompt is sent.
    prompt_due: Option<Millis>,
    /// A serial line whose host has not taken a record in time (5.35).
    stalled: bool,
}

impl Link {
    pub fn deadline(&self) -> Option<Millis> {
        self.prompt_due
    }

    pub fn room(&self) -> usize {
        (DRIVER_BYTES + Ring::TO_HOST.capacity()).saturating_sub(self.output.len())
    }
}

impl Terminal {
    /// The manual does not give the cipher's initial vector. It is all zeros unless this is called.
    pub fn set_initial_vector(&mut self, vector: [u8; 16]) {
        self.link.initial_vector = vector;
    }

    /// A serial line knows no connections, so connecting it again changes nothing: only `L` logs out there.
    ///
    /// A terminal that is restarting takes no network connection: see [`Terminal::is_connected`].
    pub fn connect(&mut self, line: Line) {
        if line == Line::Serial && self.link.line == Some(Line::Serial) {
            return;
        }
        self.disconnect();
        if line == Line::Network && self.is_restarting() {
            return;
        }
        self.link.output.clear();
        self.link.line = Some(line);
        self.open_session();
    }

    /// Whatever has not reached MONIN as a whole record is lost.
    pub fn disconnect(&mut self) {
        self.link.line = None;
        self.link.input.clear();
        if !self.has(Quirk::PartialRecordSurvives) {
            self.end_of_input();
        }
        self.close_session();
    }

    /// False once a reset has closed a network connection. Take the output before closing the socket.
    pub fn is_connected(&self) -> bool {
        self.link.line.is_some()
    }

    pub fn is_encrypting(&self) -> bool {
        self.link.ciphers.is_some()
    }

    /// How many more bytes the terminal wants. It takes more, so this is flow control and not a limit.
    pub fn input_room(&self) -> usize {
        DRIVER_BYTES.saturating_sub(self.link.input.len())
    }

    pub fn has_unread_input(&self) -> bool {
        !self.link.input.is_empty()
    }

    pub fn receive(&mut self, bytes: &[u8]) {
        if !self.is_connected() || self.is_restarting() || bytes.is_empty() {
            return;
        }
        let mut bytes = bytes.to_vec();
        if let Some([receiving, _]) = &mut self.link.ciphers {
            receiving.apply(&mut bytes);
        }
        self.link.received += bytes.len() as u64;
        self.link.input.extend(bytes);
        self.link.stalled = false;
        self.show_link_status();
    }

    pub fn take_output(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.link.output)
    }

    pub(super) fn close_session(&mut self) {
        self.link.access = Access::None;
        self.link.stalled = false;
        self.link.prompt_due = None;
        if !self.has(Quirk::BlockOutlastsConnection) {
            self.give_up_block();
        }
        self.show_link_status();
    }

    /// At a reset: a network connection ends, and a serial line starts afresh. What was not read yet is lost.
    pub(super) fn reset_link(&mut self) {
        if self.link.line == Some(Line::Serial) || self.has(Quirk::ResetKeepsConnection) {
            self.link.input.clear();
            self.close_session()
        } else {
            self.disconnect()
        }
    }

    pub(super) fn open_session(&mut self) {
        if !self.is_connected() || self.is_restarting() {
            return;
        }
        let key = self.setup[cv::HOST_KEY].try_into().unwrap_or_default();
        let cipher = || Cipher::new(key, self.link.initial_vector);
        let encrypts = self.setup[cv::ENCRYPTION] == b'1';
        self.link.ciphers = if encrypts {
            Some([cipher(), cipher()])
        } else {
            None
        };
        self.show_link_status();
        if !self.asks_for_login() {
            return;
        }
        if self.has(Quirk::SlowPrompt) {
            self.link.prompt_due = Some(self.now + SLOW_PROMPT);
        } else {
            self.say(Login::Prompt);
        }
    }

    pub(super) fn send_late_prompt(&mut self) {
        if self.link.prompt_due.is_some_and(|due| self.now >= due) {
            self.link.prompt_due = None;
            if !self.is_logged_in() {
                self.say(Login::Prompt);
            }
        }
    }

    /// Whether wrong passwords have locked the login.
    pub fn is_locked(&self) -> bool {
        self.now < self.link.locked_until
    }

    /// How many wrong passwords in a row count towards a lock.
    pub fn wrong_passwords(&self) -> u32 {
        self.link.wrong_passwords
    }

    pub fn asks_for_login(&self) -> bool {
        matches!(self.setup[cv::LOGIN], b'1' | b'2')
    }

    pub(super) fn link_status(&self) -> u8 {
        match self.link.line {
            None => b'1',
            Some(_) if self.link.stalled => b'1',
            Some(_) if self.asks_for_login() && self.link.access == Access::None => b'3',
            Some(_) => b'0',
        }
    }

    pub(super) fn is_online(&self) -> bool {
        self.link_status() == b'0'
    }

    pub(super) fn show_link_status(&mut self) {
        let field = self.memory.field(Field::Link);
        self.memory.put(field, 5, &[b'0' + self.link.access as u8]);
        self.set_status(field, self.link_status());
    }

    /// A send has timed out, which is all that a serial line can tell about its host.
    pub(super) fn note_stalled_host(&mut self) {
        self.link.stalled = self.link.line == Some(Line::Serial);
        self.show_link_status();
    }

    /// Sends without waiting for room. Offline, the bytes are dropped.
    pub(super) fn send_for_system(&mut self, bytes: &[u8]) {
        if self.is_online() {
            self.transmit(bytes);
        }
    }

    fn transmit(&mut self, bytes: &[u8]) {
        let start = self.link.output.len();
        if start < MOST_OUTPUT {
            for &byte in bytes {
                self.link.output.push(byte);
                if byte == CR && self.has(Quirk::LineFeeds) {
                    self.link.output.push(b'\n');
                }
            }
            if let Some([_, sending]) = &mut self.link.ciphers {
                sending.apply(&mut self.link.output[start..]);
            }
        }
    }

    fn say(&mut self, message: Login) {
        let format = self.monout_format();
        let mut record = message.text().to_vec();
        if self.setup[cv::LOGIN] == b'1' && !format.transparent {
            let number = format
                .number_position
                .map(|position| ([self.setup[cv::LOGIN_NUMBER_FILL]; 4], position));
            let routing = &self.setup[cv::LOGIN_ROUTING][..format.routing_length];
            record = Envelope {
                routing,
                status: Envelope::LOGIN,
                data: &record,
                number,
            }
            .seal();
        }
        let is_formatted = self.setup[cv::LOGIN] == b'1';
        if is_formatted && self.has(Quirk::LoginSeparator) && format.separator != CR {
            record.push(format.separator);
        }
        record.push(CR);
        self.transmit(&record);
    }

    /// Whether the terminal listens to its host: true also where it asks for no login.
    pub fn is_logged_in(&self) -> bool {
        !self.asks_for_login() || self.link.access != Access::None
    }

    /// Whether a record from the host may go on to MONIN. If not, it has been answered.
    pub(super) fn admit(&mut self, record: &[u8]) -> bool {
        let address = record.first().copied().and_then(Address::of);
        let is_ignored =
            record.is_empty() && (self.is_logged_in() || !self.has(Quirk::EmptyRecordIsPassword));
        if !self.asks_for_login() || is_ignored {
            return true;
        }
        let answer = match (self.link.access, address) {
            (Access::None, _) => self.check_password(record),
            (_, Some(Address::Logout)) => {
                self.end_of_input();
                self.close_session();
                if self.has(Quirk::LogoutUnanswered) {
                    return false;
                }
                Login::Prompt
            }
            (Access::Admin, _)
            | (Access::Data, Some(Address::Data | Address::Acknowledge | Address::Repeat)) => {
                return true;
            }
            (Access::Data, _) => Login::Dropped,
        };
        self.say(answer);
        self.show_link_status();
        false
    }

    fn check_password(&mut self, record: &[u8]) -> Login {
        if self.is_locked() {
            self.link.locked_until = self.now + LOCK_TIME;
            return Login::Locked;
        }
        let given = record.trim_ascii_end();
        let matches = |cells| {
            !given.is_empty()
                && self
                    .setup
                    .get(cells)
                    .is_some_and(|stored: &[u8]| stored.trim_ascii_end() == given)
        };
        let (access, answer) = match (matches(cv::ADMIN_PASSWORD), matches(cv::DATA_PASSWORD)) {
            (true, _) => (Access::Admin, Login::Admin),
            (_, true) => (Access::Data, Login::Data),
            _ => (Access::None, Login::Prompt),
        };
        self.link.access = access;
        if access != Access::None {
            self.link.wrong_passwords = 0;
            return answer;
        }
        self.note(Happening::WrongPassword);
        self.link.wrong_passwords += 1;
        if self.link.wrong_passwords == LOCK_AFTER {
            self.link.wrong_passwords = 0;
            self.link.locked_until = self.now + LOCK_TIME;
        }
        answer
    }
}
