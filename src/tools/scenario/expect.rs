//! Holds an expectation against the terminal.

use super::{
    bench::{Bench, Pictures},
    grammar::SWITCH_WORDS,
    miss::Miss,
    pattern::Pattern,
    picture,
    step::{Comparison, Expectation, Value},
};
use crate::{
    base::text::{printable, printable_bytes},
    sim::{Screen, Switch},
    terminal::{Field, decimal},
};
use std::path::Path;

/// How much of a long value a message shows.
const SHOWN_BYTES: usize = 300;

fn quoted(bytes: &[u8]) -> String {
    format!("'{}'", printable_bytes(bytes))
}

fn require(holds: bool, expected: impl ToString, found: impl ToString) -> Result<(), Miss> {
    if holds {
        Ok(())
    } else {
        Err(Miss::unmet(expected, found))
    }
}

fn check_row(screen: &Screen, row: usize, text: &Pattern) -> Result<(), Miss> {
    if row >= screen.rows() {
        return Err(Miss::NoRow {
            last: screen.rows().saturating_sub(1),
        });
    }
    let shown = screen.text(row);
    if text.matches_text(&shown) {
        return Ok(());
    }
    Err(Miss::unmet(
        format_args!("{text} as row {row}"),
        format_args!("'{}'", printable(&shown)),
    ))
}

fn check_display(screen: &Screen, text: &Pattern, should_be_shown: bool) -> Result<(), Miss> {
    let mut is_shown = false;
    let mut rows = Vec::new();
    for row in (0..screen.rows()).map(|row| screen.text(row)) {
        is_shown |= text.is_found_in(&format!("{row:0$}", screen.columns()));
        if !row.is_empty() {
            rows.push(format!("'{}'", printable(row.trim())));
        }
    }
    let negation = if should_be_shown { "" } else { "no " };
    let found = if rows.is_empty() {
        "an empty display".into()
    } else {
        rows.join(", ")
    };
    require(
        is_shown == should_be_shown,
        format_args!("{negation}{text} on the display"),
        found,
    )
}

impl Bench<'_> {
    pub fn check(&mut self, expectation: &Expectation) -> Result<(), Miss> {
        self.require_station(expectation.station())?;
        match expectation {
            Expectation::Display {
                station,
                text,
                is_shown,
            } => check_display(&self.terminal.screen(*station), text, *is_shown),
            Expectation::Row { station, row, text } => {
                check_row(&self.terminal.screen(*station), *row, text)
            }
            Expectation::Picture { station, file } => self.check_picture(*station, file),
            Expectation::Record(pattern) => self.check_record(pattern.as_ref()),
            Expectation::Channel(channel, text) => {
                let sent = self.terminal.take_channel_output(*channel);
                require(
                    text.matches_bytes(&sent, self.charset()),
                    format_args!("{text} on the channel"),
                    quoted(&sent),
                )
            }
            Expectation::Waiting(count) => {
                let waiting = self.terminal.bookings().count();
                require(
                    waiting == *count,
                    format_args!("{count} bookings in the terminal"),
                    waiting,
                )
            }
            Expectation::Collected(count) => {
                let collected = self.observed.collected;
                require(
                    collected == *count,
                    format_args!("{count} acknowledged bookings"),
                    collected,
                )
            }
            &Expectation::Output {
                field,
                station,
                index,
                state,
            } => self.check_output(field, station, index, state),
            Expectation::Value {
                place,
                comparison,
                value,
            } => self.check_value(place, *comparison, value),
            Expectation::Error(number) => match self.observed.errors.pop_front() {
                Some(raised) => require(
                    raised.line.number == *number,
                    format_args!("error {number}"),
                    raised,
                ),
                None => Err(Miss::unmet(format_args!("error {number}"), "no error")),
            },
            Expectation::Ignored => {
                let was_ignored = self.observed.ignored.take().is_some();
                require(
                    was_ignored,
                    "a badge or keys that were ignored",
                    "that the terminal took the last input",
                )
            }
        }
    }

    fn check_picture(&mut self, station: u32, file: &Path) -> Result<(), Miss> {
        let screen = self.terminal.screen(station);
        if self.observed.pictures == Pictures::Compare {
            return picture::compare(&screen, file);
        }
        if picture::accept(&screen, file)? {
            self.observed.accepted.push(file.into());
        }
        Ok(())
    }

    fn check_record(&mut self, pattern: Option<&Pattern>) -> Result<(), Miss> {
        let charset = self.charset();
        let overheard = &mut self.observed.overheard;
        if let Some(pattern) = pattern
            && let Some(nth) = overheard
                .iter()
                .position(|record| pattern.matches_bytes(record, charset))
        {
            overheard.drain(..=nth);
            return Ok(());
        }
        let passed_over = std::mem::take(overheard);
        let record = self.observed.records.pop_front();
        let holds = match (pattern, &record) {
            (Some(pattern), Some(record)) => pattern.matches_bytes(record, charset),
            (None, None) => true,
            _ => false,
        };
        if holds {
            return Ok(());
        }
        let expected = pattern.map_or("no record".into(), |pattern| {
            format!("the record {pattern}")
        });
        let found = match (record, passed_over.front()) {
            (Some(record), _) => format!("the record {}", quoted(&record)),
            (None, Some(early)) => format!("only {} from the time of loading", quoted(early)),
            (None, None) => "no record".into(),
        };
        Err(Miss::unmet(expected, found))
    }

    fn check_output(
        &self,
        field: Field,
        station: u32,
        index: u32,
        state: Switch,
    ) -> Result<(), Miss> {
        if !self.terminal.has_output(field, station, index) {
            return Err(Miss::NoOutput {
                model: self.terminal.target().model.name,
                field,
                index,
            });
        }
        let word = |state| {
            SWITCH_WORDS
                .iter()
                .find(|word| word.1 == state)
                .map_or("", |word| word.0)
        };
        let actual = self.terminal.output(field, station, index);
        require(
            actual == state,
            format_args!("{}{index} to be {}", field.name(), word(state)),
            format_args!("it {}", word(actual)),
        )
    }

    fn check_value(&self, place: &str, comparison: Comparison, value: &Value) -> Result<(), Miss> {
        let (found, length) = self.program.locate(place).map_err(Miss::NoPlace)?;
        let bytes = self
            .terminal
            .peek(&found, length)
            .map_err(|number| Miss::UnreadablePlace {
                place: place.into(),
                number,
            })?;
        let charset = self.charset();
        let holds = match (value, comparison) {
            (Value::Text(text), Comparison::Equal) => text.matches_bytes(&bytes, charset),
            (Value::Text(text), Comparison::NotEqual) => !text.matches_bytes(&bytes, charset),
            (Value::Text(text), _) => comparison.holds_for(bytes.cmp(&text.bytes(charset)?)),
            (Value::Number(wanted), _) => match decimal(&bytes) {
                Some(number) => comparison.holds_for(number.cmp(wanted)),
                None => comparison == Comparison::NotEqual,
            },
        };
        let wanted = match value {
            Value::Text(text) => text.to_string(),
            Value::Number(number) => number.to_string(),
        };
        let shown = &bytes[..bytes.len().min(SHOWN_BYTES)];
        require(
            holds,
            format_args!("{place} {} {wanted}", comparison.in_words()),
            quoted(shown),
        )
    }
}
