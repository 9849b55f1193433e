//! The messages of the login dialogue (6.4.1).

use super::{Envelope, monout::checked_body};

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

    const ALL: [Self; 5] = [
        Self::Prompt,
        Self::Data,
        Self::Admin,
        Self::Dropped,
        Self::Locked,
    ];

    /// Recognises a message, bare or in MONOUT's form. The separator of P10+14 may follow it.
    pub fn of_record(record: &[u8]) -> Option<Self> {
        let without_separator = &record[..record.len().saturating_sub(1)];
        Self::ALL.into_iter().find(|message| {
            [record, without_separator]
                .iter()
                .any(|record| *record == message.text() || message.is_sealed_in(record))
        })
    }

    /// Recognises a message behind other bytes, such as the rest of a device server's banner.
    pub fn at_end_of(record: &[u8]) -> Option<Self> {
        // The longest has routing bytes, a flag, a number, its text, a checksum and a separator.
        const LONGEST: usize = 32;
        let starts = record.len().saturating_sub(LONGEST)..record.len();
        starts
            .into_iter()
            .find_map(|start| Self::of_record(&record[start..]))
    }

    fn is_sealed_in(self, record: &[u8]) -> bool {
        let Some(body) = checked_body(record) else {
            return false;
        };
        let ends_well = |body: &[u8]| {
            body.strip_suffix(self.text())
                .is_some_and(|head| head.ends_with(&[Envelope::LOGIN]))
        };
        // Four bytes stand in for the record number, at any of its ten positions.
        let without_number = |at: usize| Some([body.get(..at)?, body.get(at + 4..)?].concat());
        ends_well(body)
            || (0..10)
                .filter_map(without_number)
                .any(|body| ends_well(&body))
    }
}
