//! The messages of the login dialogue (6.4.1).

use super::{Envelope, checksum};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Login {
    Prompt,
    Data,
    Admin,
    Dropped,
    Locked,
}

impl Login {
    pub fn text(self) -> &'static [u8] {
        match self {
            Self::Prompt => b"PWD:",
            Self::Data => b"AUTH OK [data]!",
            Self::Admin => b"AUTH OK [admin]!",
            Self::Dropped => b"DROPPED!",
            Self::Locked => b"LOCKED!",
        }
    }

    /// Recognises a message, bare or in MONOUT's form.
    pub fn of_record(record: &[u8]) -> Option<Self> {
        let all = [
            Self::Prompt,
            Self::Data,
            Self::Admin,
            Self::Dropped,
            Self::Locked,
        ];
        let sealed = |message: &Self| {
            let Some((body, _)) = record
                .split_last_chunk()
                .filter(|(body, sum)| checksum(body) == **sum)
            else {
                return false;
            };
            let ends_well = |body: &[u8]| {
                body.strip_suffix(message.text())
                    .is_some_and(|head| head.ends_with(&[Envelope::LOGIN]))
            };
            // Four bytes stand in for the record number, at any of its ten positions.
            let without_number = |at: usize| Some([body.get(..at)?, body.get(at + 4..)?].concat());
            ends_well(body)
                || (0..10)
                    .filter_map(without_number)
                    .any(|body| ends_well(&body))
        };
        all.into_iter()
            .find(|message| record == message.text() || sealed(message))
    }
}
