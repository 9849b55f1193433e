//! Holds an expectation against the terminal.

use super::{
    Expectation,
    run::{Bench, Miss},
};
use crate::{
    base::text::{printable, printable_bytes},
    sim::Switch,
    terminal::{decimal, error},
};

fn quoted(bytes: &[u8]) -> String {
    format!("'{}'", printable_bytes(bytes))
}

fn word(state: Switch) -> &'static str {
    match state {
        Switch::Off => "off",
        Switch::On => "on",
        Switch::Blinking => "blinking",
    }
}

impl Bench<'_> {
    fn read(&self, place: &str) -> Result<Vec<u8>, Miss> {
        let (found, length) = self.program.locate(place)?;
        Ok(self
            .terminal
            .peek(&found, length)
            .map_err(|number| format!("cannot read `{place}`: {}", error::meaning(number)))?)
    }

    pub(super) fn check(&mut self, expectation: &Expectation) -> Result<(), Miss> {
        let charset = self.program.target.charset.unwrap_or_default();
        let (holds, expected, actual) = match expectation {
            Expectation::Display { station, .. } | Expectation::Output { station, .. }
                if !self.terminal.has_station(*station) =>
            {
                return Err(format!(
                    "there is no station {station}; attach it with `station {station}`"
                )
                .into());
            }
            Expectation::Display {
                station,
                row: Some(row),
                text,
                ..
            } => {
                let screen = self.terminal.screen(*station);
                if *row >= screen.rows() {
                    return Err(format!("the display has rows 0 to {}", screen.rows() - 1).into());
                }
                let shown = screen.text(*row);
                (
                    text.matches_text(&shown, false),
                    format!("{text} as row {row}"),
                    format!("'{}'", printable(&shown)),
                )
            }
            Expectation::Display {
                station,
                text,
                present,
                ..
            } => {
                let screen = self.terminal.screen(*station);
                let rows: Vec<String> = (0..screen.rows()).map(|row| screen.text(row)).collect();
                let found = rows
                    .iter()
                    .any(|row| text.matches_text(&format!("{row:0$}", screen.columns()), true));
                let shown: Vec<String> = rows
                    .iter()
                    .filter(|row| !row.is_empty())
                    .map(|row| format!("'{}'", printable(row.trim())))
                    .collect();
                let actual = if shown.is_empty() {
                    "an empty display".into()
                } else {
                    shown.join(", ")
                };
                (
                    found == *present,
                    format!("{}{text} on the display", if *present { "" } else { "no " }),
                    actual,
                )
            }
            Expectation::Record(pattern) => {
                let record = self.records.pop_front();
                let holds = match (pattern, &record) {
                    (Some(pattern), Some(record)) => pattern.matches_bytes(record, charset),
                    (pattern, record) => pattern.is_none() && record.is_none(),
                };
                let describe = |text: Option<String>| {
                    text.map_or("no record".into(), |text| format!("the record {text}"))
                };
                (
                    holds,
                    describe(pattern.as_ref().map(ToString::to_string)),
                    describe(record.as_deref().map(quoted)),
                )
            }
            Expectation::Channel(channel, text) => {
                let sent = self.terminal.take_channel_output(*channel);
                (
                    text.matches_bytes(&sent, charset),
                    format!("{text} on the channel"),
                    quoted(&sent),
                )
            }
            Expectation::Waiting(count) => {
                let waiting = self.terminal.bookings().count();
                (
                    waiting == *count,
                    format!("{count} bookings in the terminal"),
                    waiting.to_string(),
                )
            }
            Expectation::Collected(count) => (
                self.collected == *count,
                format!("{count} acknowledged bookings"),
                self.collected.to_string(),
            ),
            Expectation::Output {
                field,
                station,
                index,
                ..
            } if !self.terminal.has_output(*field, *station, *index) => {
                return Err(format!(
                    "the model {} has no {}{index} there",
                    self.program.target.model.name,
                    field.name()
                )
                .into());
            }
            Expectation::Output {
                field,
                station,
                index,
                state,
            } => {
                let actual = self.terminal.output(*field, *station, *index);
                (
                    actual == *state,
                    format!("{}{index} to be {}", field.name(), word(*state)),
                    format!("it {}", word(actual)),
                )
            }
            Expectation::Text { place, text } => {
                let bytes = self.read(place)?;
                (
                    text.matches_bytes(&bytes, charset),
                    format!("{place} to be {text}"),
                    quoted(&bytes[..bytes.len().min(300)]),
                )
            }
            Expectation::Number { place, value } => {
                let bytes = self.read(place)?;
                (
                    decimal(&bytes) == Some(*value),
                    format!("{place} to be {value}"),
                    quoted(&bytes[..bytes.len().min(300)]),
                )
            }
            Expectation::Error(number) => {
                let raised = self.errors.pop_front();
                let holds = raised
                    .as_ref()
                    .is_some_and(|raised| raised.line.number == *number);
                (
                    holds,
                    format!("error {number}"),
                    raised.map_or("no error".into(), |raised| raised.to_string()),
                )
            }
        };
        if holds {
            Ok(())
        } else {
            Err(format!("expected {expected}, but found {actual}").into())
        }
    }
}
