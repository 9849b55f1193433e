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
    pub steps: &'static [Step],
    /// What the steps see, joined by [`Trial::JOIN`], or [`Trial::NOTHING`].
    pub expects: &'static str,
}

impl Trial {
    pub const JOIN: &str = " | ";
    pub const NOTHING: &str = "nothing";

    /// Whether it changes nothing, and so can be run on a terminal in service.
    pub fn only_looks(&self) -> bool {
        self.steps.iter().all(|step| matches!(step, Step::Look(_)))
    }

    pub fn needs_person(&self) -> bool {
        self.steps.iter().any(|step| matches!(step, Step::Ask(_)))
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

/// Except in a trial that only looks, the steps start on a terminal that holds `#0:S:`, has just had `R,S`, has an
/// empty `$4`, and sends its errors to the host.
///
/// Each record that comes is noted: an error line by its process and number, and a booking without its checksum.
#[derive(Clone, Copy, Debug)]
pub enum Step {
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
    /// What follows `L`, and then each of these records at the prompt. It logs in again.
    Logout(&'static [&'static str]),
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
            Self::Logout([]) => "log out and in again",
            Self::Logout(_) => "log out, send one such record, and log in again",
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
}

impl Task {
    pub fn is_question(self) -> bool {
        matches!(self, Self::Read { .. })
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
