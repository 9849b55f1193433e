//! Why a step fails.

use crate::{
    base::text::typographic,
    sim::Raised,
    terminal::{Charset, Field, error},
};
use std::path::PathBuf;

#[derive(Clone, Debug, thiserror::Error)]
pub enum Miss {
    #[error("expected {expected}, but found {found}")]
    Unmet { expected: String, found: String },
    #[error("unexpected error {0}")]
    Unexpected(Raised),
    #[error("the program never stops, so no event could reach it")]
    NeverStops,
    #[error("this test expects nothing")]
    ExpectsNothing,
    #[error("there is no station {0}; attach it with `station {0}`")]
    NoStation(u32),
    #[error("the model {model} has no input E{index} there")]
    NoInput { model: &'static str, index: u32 },
    #[error("the model {model} has no {}{index} there", field.name())]
    NoOutput {
        model: &'static str,
        field: Field,
        index: u32,
    },
    #[error("the display has rows 0 to {last}")]
    NoRow { last: usize },
    #[error("the character set {name} has no `{1}`", name = .0.name())]
    NoLetter(Charset, char),
    /// The program's own words for a name that it does not have.
    #[error("{0}")]
    NoPlace(String),
    #[error("cannot read `{place}`: {}", error::meaning(*number))]
    UnreadablePlace { place: String, number: u16 },
    /// The words of the table's reader.
    #[error("{0}")]
    BadTable(String),
    #[error("the table `{name}` does not fit this terminal: {}", error::meaning(*number))]
    NoRoomForTable { name: String, number: u16 },
    #[error("the host is offline, so it cannot send")]
    HostIsOffline,
    #[error("the host has been sent no booking that it could acknowledge")]
    NothingToAcknowledge,
    #[error("the terminal never stops sending bookings")]
    EndlessBookings,
    #[error("cannot write {}: {cause}", file.display())]
    UnwritablePicture { file: PathBuf, cause: String },
    #[error("{difference}; the display is in {}", new.display())]
    OtherPicture { difference: String, new: PathBuf },
}

impl Miss {
    pub fn unmet(expected: impl ToString, found: impl ToString) -> Self {
        Self::Unmet {
            expected: expected.to_string(),
            found: found.to_string(),
        }
    }

    pub fn help(&self) -> Option<String> {
        match self {
            Self::Unexpected(raised) => Some(format!(
                "if it is intended, write `expect error {}` after this line",
                raised.line.number
            )),
            // Such a letter looks just like the one that was found.
            Self::Unmet { expected, .. } => {
                let (letter, advice) = expected
                    .chars()
                    .find_map(|letter| Some((letter, typographic(letter)?)))?;
                Some(format!(
                    "the expected text holds U+{:04X}: {advice}",
                    u32::from(letter)
                ))
            }
            Self::ExpectsNothing => Some("add an `expect` line".into()),
            Self::OtherPicture { .. } => {
                Some("look at it, and if it is right, run `tclc test --accept`".into())
            }
            _ => None,
        }
    }
}
