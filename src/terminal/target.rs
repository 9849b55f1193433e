//! The terminal that a program is built for, and how its memory divides (8.1).

use super::{Charset, Model};
use std::{fmt, str::FromStr};

/// A TCL version in hundredths: 670 is 6.70.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version(pub u16);

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}.{:02}", self.0 / 100, self.0 % 100)
    }
}

impl FromStr for Version {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (major, minor) = text.split_once('.').unwrap_or((text, ""));
        match super::decimal(format!("{major}{minor:0<2}").as_bytes()) {
            Some(hundredths) if major.len() == 1 && minor.len() <= 2 => Ok(Self(hundredths as u16)),
            _ => Err(format!(
                "`{text}` is no TCL version; write one such as 6.70"
            )),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Target {
    pub model: &'static Model,
    pub version: Version,
    /// `None` is the factory setting: German ISO 646 on the display, and Latin-1 for letters in a source.
    pub charset: Option<Charset>,
    /// Battery-backed memory in kB, and the shares of TF and `$4` in it.
    pub memory: u32,
    pub table: u32,
    pub bookings: u32,
    pub labels: u32,
    /// Whether the host line drops the eighth bit.
    pub seven_bit_line: bool,
}

impl Default for Target {
    fn default() -> Self {
        Self {
            model: Model::usual(),
            version: super::introduced::LATEST,
            charset: None,
            memory: 1024,
            table: 48,
            bookings: 48,
            labels: 1024,
            seven_bit_line: false,
        }
    }
}

impl Target {
    pub const FEWEST_LABELS: u32 = 512;
    pub const MOST_LABELS: u32 = 4352;
    pub const LABEL_STEP: u32 = 256;
    /// TF and `$4` are sized in steps of this many kB.
    pub const MEMORY_STEP: u32 = 3;
    /// The most that `$4` can hold (6.1), plus room for the rest.
    pub const MOST_MEMORY: u32 = 16 * 1024;
    /// The manual's rule of thumb for what the fields take.
    pub const FIELD_BYTES: u64 = 13 * 1024;
    pub const BYTES_PER_LABEL: u64 = 4;

    /// The smallest label table that a terminal can be set to and that holds `labels` labels.
    pub fn label_table_for(labels: u32) -> Option<u32> {
        let table = labels
            .max(Self::FEWEST_LABELS)
            .checked_next_multiple_of(Self::LABEL_STEP)?;
        if table <= Self::MOST_LABELS {
            Some(table)
        } else {
            None
        }
    }

    pub fn table_bytes(&self) -> usize {
        self.table as usize * 1024
    }

    /// What is left for DL, or `None` if the shares exceed the memory.
    pub fn program_bytes(&self) -> Option<usize> {
        let shares = (u64::from(self.table) + u64::from(self.bookings)) * 1024;
        let taken = shares + Self::FIELD_BYTES + u64::from(self.labels) * Self::BYTES_PER_LABEL;
        (u64::from(self.memory) * 1024)
            .checked_sub(taken)
            .map(|left| left as usize)
    }

    /// Says why no terminal could be set up like this.
    pub fn check(&self) -> Result<(), String> {
        if !(1..=Self::MOST_LABELS).contains(&self.labels) {
            return Err(format!(
                "`labels` is {}, but a label table holds 1 to {}",
                self.labels,
                Self::MOST_LABELS
            ));
        }
        if self.memory > Self::MOST_MEMORY {
            return Err(format!(
                "`memory` is {}k, but the most is {}k",
                self.memory,
                Self::MOST_MEMORY
            ));
        }
        for (name, size) in [("tf", self.table), ("bookings", self.bookings)] {
            if size == 0 || size % Self::MEMORY_STEP != 0 {
                let next = (size / Self::MEMORY_STEP + 1).saturating_mul(Self::MEMORY_STEP);
                return Err(format!(
                    "`{name}` is {size}k, but it is set in steps of 3k; try {next}k"
                ));
            }
        }
        self.program_bytes().map(drop).ok_or_else(|| {
            format!(
                "`tf` ({}k), `bookings` ({}k), the label table and 13k of fields exceed `memory` ({}k); \
                 lower a share or raise `memory`",
                self.table, self.bookings, self.memory
            )
        })
    }
}

/// `48k`, `2M`, or a bare number of kB.
#[derive(Clone, Copy, Debug)]
pub struct Kilobytes(pub u32);

impl FromStr for Kilobytes {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let lower = text.to_ascii_lowercase();
        let (digits, unit) = lower.split_at(
            lower
                .find(|letter: char| !letter.is_ascii_digit())
                .unwrap_or(lower.len()),
        );
        let factor = match unit.trim() {
            "" | "k" | "kb" => Some(1),
            "m" | "mb" => Some(1024),
            _ => None,
        };
        let size = factor
            .zip(digits.parse::<u32>().ok())
            .and_then(|(factor, count)| count.checked_mul(factor));
        size.map(Self)
            .ok_or_else(|| format!("`{text}` is no size; write one such as 48k or 2M"))
    }
}
