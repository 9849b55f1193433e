//! How an assumption is tried: steps that leave a list of what they saw.

use crate::terminal::{Feature, Version};
use std::fmt;

pub enum Check {
    Trial(Trial),
    /// A host could observe it, but not without harm. The text says why.
    Unsafe(&'static str),
    /// Nothing that a host can do shows it. The text says why.
    Invisible(&'static str),
}

pub struct Trial {
    pub needs: &'static [Need],
    pub actions: &'static [Action],
    /// What the steps see, joined by [`Trial::JOIN`], or [`Trial::NOTHING`].
    pub expects: &'static str,
}

impl Trial {
    pub const JOIN: &str = " | ";
    pub const NOTHING: &str = "nothing";

    /// Whether it changes nothing, and so can be run on a terminal in service.
    pub fn only_looks(&self) -> bool {
        self.actions
            .iter()
            .all(|action| matches!(action, Action::Look(_)))
    }

    pub fn needs_person(&self) -> bool {
        self.actions
            .iter()
            .any(|action| matches!(action, Action::Ask(_)))
    }
}

/// What a trial cannot do without.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    /// A connection that can be closed.
    Network,
    Login,
    NoLogin,
    /// A login whose messages have MONOUT's format.
    FormattedLogin,
    Cipher,
    /// Leave to replace the EEPROM's program.
    Eeprom,
    Version(Version),
    Feature(Feature),
    /// Channel B is a serial line, and no station has its reader's address.
    ChannelB,
    /// No station has this address.
    FreeAddress(u32),
    /// Station 1 has a display and the full keypad.
    Subterminal,
    /// The assumption of this name holds.
    Holds(&'static str),
}

/// It completes "It needs ...".
impl fmt::Display for Need {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Network => write!(f, "a direct TCP connection"),
            Self::Login => write!(f, "a login, and its password"),
            Self::NoLogin => write!(f, "a terminal without a login"),
            Self::FormattedLogin => write!(f, "a login with messages in MONOUT's format"),
            Self::Cipher => write!(f, "an encrypted link"),
            Self::Eeprom => write!(f, "--eeprom"),
            Self::Version(version) => write!(f, "TCL {version}"),
            Self::Feature(feature) => write!(f, "a terminal with this: {}", feature.name()),
            Self::ChannelB => write!(f, "channel B under TTY, and no station 12"),
            Self::FreeAddress(address) => write!(f, "a terminal without a station {address}"),
            Self::Subterminal => write!(f, "a station 1 in mode C"),
            Self::Holds(name) => write!(f, "`{name}` to hold"),
        }
    }
}

/// Except in a trial that only looks, the steps start on a terminal that holds `#0:S:`, has just had `R,S`, has an
/// empty `$4`, and sends its errors to the host.
///
/// Each record that comes is noted: an error line by its process and number, and a booking without its checksum.
#[derive(Clone, Copy, Debug)]
pub enum Action {
    /// Sends records, with `\r` between them, and waits until the terminal is past them.
    Send(&'static str),
    /// The same, and notes an error line as it is.
    SendExact(&'static str),
    /// Sends records, and goes on at once.
    Post(&'static str),
    /// Listens for so many milliseconds.
    Listen(u64),
    /// Listens until so many records have come in this trial, for at most so many seconds.
    Await { records: usize, seconds: u64 },
    /// Listens until this text has come, for at most so many seconds.
    AwaitText { text: &'static str, seconds: u64 },
    /// Notes whether the time since the trial began is within these seconds.
    Took { least: u64, most: u64 },
    /// Sends `R`, and waits until the terminal is back. What it sends meanwhile is not noted.
    Restart,
    /// Closes the connection, and opens it again after so many milliseconds.
    Away(u64),
    /// Notes what the host measures, without any change to the terminal.
    Look(Measure),
    /// Notes what the host measures.
    Measure(Measure),
    /// Asks a person, and notes the answer to a question.
    Ask(Task),
}

/// What cannot be seen by records alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    LineEnd,
    PromptTime,
    Cipher,
    FieldLengths,
    FieldMemory,
    Display,
    BookingRoom,
    CodeSize,
    /// Whether `$4` holds anything.
    Bookings,
    ResetCloses,
    RestartTime,
    PartialRecord,
    /// What follows `L`, or else what follows this record at the prompt. It logs in again.
    Logout(Option<&'static str>),
    /// What stands between a login message and its CR.
    LoginMessageEnd,
}

impl Measure {
    /// What the host does, for the reader of the docs.
    pub fn text(self) -> &'static str {
        match self {
            Self::LineEnd => "look at the bytes that end an answer",
            Self::PromptTime => "connect again, and time the prompt",
            Self::Cipher => "talk over the encrypted link",
            Self::FieldLengths => "ask for the length of each field",
            Self::FieldMemory => "take the sizes of DL, TF, `$4` and the labels from the memory",
            Self::Display => "compare CV+25 with the model",
            Self::BookingRoom => "compare `/$4/` of an empty `$4` with its size",
            Self::CodeSize => "load a sample, and compare its size with the estimate",
            Self::Bookings => "see whether `$4` is empty",
            Self::ResetCloses => "reset, and watch the connection",
            Self::RestartTime => "reset, and time the first answer",
            Self::PartialRecord => "send half a record, and connect again",
            Self::Logout(None) => "log out and in again",
            Self::Logout(Some(_)) => "log out, send one such record, and log in again",
            Self::LoginMessageEnd => "log out and in again, and look at the end of the message",
        }
    }
}

/// Something for a hand or an eye.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    /// Press keys, named as they are labelled: a digit, `ENTER`, `C`, `F1` or `F2`. `CC` is a quick double press.
    Press {
        station: u32,
        keys: &'static [&'static str],
    },
    PresentBadge,
    /// Say whether the top row of a display starts with this text.
    Read {
        station: u32,
        text: &'static str,
    },
    /// Say whether the top left pixel of the terminal's display is dark.
    Corner,
}

impl Task {
    pub fn is_question(self) -> bool {
        matches!(self, Self::Read { .. } | Self::Corner)
    }
}

impl fmt::Display for Task {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let place = |station| match station {
            0 => "the terminal".into(),
            _ => format!("station {station}"),
        };
        match *self {
            Self::Press { station, keys } => {
                let keys = keys.join(", ").replace("CC", "C twice quickly");
                write!(f, "At {}, press {keys}.", place(station))
            }
            Self::Corner => write!(
                f,
                "Does a small dark block touch the top left corner of the display?"
            ),
            Self::PresentBadge => write!(f, "Present a badge to the terminal's reader."),
            Self::Read { station, text } => {
                write!(
                    f,
                    "Does the top row of {} start with \"{text}\"?",
                    place(station)
                )
            }
        }
    }
}
