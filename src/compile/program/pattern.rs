//! Where the parts of a date or a time stand in its bytes: `ddmmyy`, `hh:mm`.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// Two digits or four.
    Year,
    Month,
    Day,
    Hour,
    Minute,
    Second,
}

/// A date has a year, a month and a day. A time has hours and minutes, and perhaps seconds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    text: String,
    units: Vec<(Unit, Range<usize>)>,
}

#[derive(Debug, thiserror::Error)]
pub enum BadPattern {
    #[error("`{0}` has no meaning in this pattern")]
    Unknown(String),
    #[error("the pattern has `{0}` twice")]
    Twice(String),
    #[error("the pattern lacks `{0}`")]
    Lacks(&'static str),
}

impl Pattern {
    pub const DEFAULT_DATE: &str = "yyyymmdd";
    pub const DEFAULT_TIME: &str = "hhmmss";

    pub fn date(text: &str) -> Result<Self, BadPattern> {
        let spellings = [
            ("yyyy", Unit::Year),
            ("yy", Unit::Year),
            ("mm", Unit::Month),
            ("dd", Unit::Day),
        ];
        Self::read(text, &spellings)
    }

    pub fn time(text: &str) -> Result<Self, BadPattern> {
        let spellings = [
            ("hh", Unit::Hour),
            ("mm", Unit::Minute),
            ("ss", Unit::Second),
        ];
        Self::read(text, &spellings)
    }

    fn read(text: &str, spellings: &[(&'static str, Unit)]) -> Result<Self, BadPattern> {
        if let Some(letter) = text.chars().find(|it| !matches!(it, ' '..='~')) {
            return Err(BadPattern::Unknown(letter.into()));
        }
        let mut pattern = Self {
            text: text.to_ascii_lowercase(),
            units: Vec::new(),
        };
        let mut end = 0;
        for run in pattern.text.as_bytes().chunk_by(|a, b| a == b) {
            let range = end..end + run.len();
            end = range.end;
            if !run[0].is_ascii_alphabetic() {
                continue;
            }
            let written = &pattern.text[range.clone()];
            let Some(&(_, unit)) = spellings.iter().find(|it| it.0 == written) else {
                return Err(BadPattern::Unknown(written.into()));
            };
            if pattern.place_of(unit).is_some() {
                return Err(BadPattern::Twice(written.into()));
            }
            pattern.units.push((unit, range));
        }
        for &(spelling, unit) in spellings {
            if unit != Unit::Second && pattern.place_of(unit).is_none() {
                return Err(BadPattern::Lacks(spelling));
            }
        }
        Ok(pattern)
    }

    /// In lower case, and as long as the value. What is no letter stands for itself.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The digits of a unit within the value.
    pub fn place_of(&self, unit: Unit) -> Option<Range<usize>> {
        let (_, range) = self.units.iter().find(|it| it.0 == unit)?;
        Some(range.clone())
    }
}
