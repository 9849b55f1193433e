//! Writes a log as rows, with a column for each member.

use super::{Decoded, Decoder, Log, Logged};
use crate::{
    base::text::printable,
    compile::program::BookingLayout,
    host::data::{
        builds::BuildId,
        sheet::{SheetFormat, SheetWriter},
        value::as_spreadsheet_text,
    },
};
use serde_json::Value;
use std::io::{self, Write};

const BEFORE_MEMBERS: [&str; 2] = ["terminal", "booking"];
const AFTER_MEMBERS: [&str; 4] = ["serial", "received", "maybe_repeat", "raw"];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub bookings: usize,
    /// Those among them that fit no layout.
    pub raw: usize,
    pub maybe_repeats: usize,
}

/// The names of the members that have a column.
#[derive(Default)]
struct Members(Vec<String>);

impl Members {
    fn add(&mut self, layout: &BookingLayout) {
        for column in &layout.columns {
            if !self.0.contains(&column.name) {
                self.0.push(column.name.clone());
            }
        }
    }

    /// A member keeps its name, so one of our own columns that has it too gets brackets.
    fn headings(&self) -> Vec<String> {
        let own = |name: &str| match self.0.iter().any(|member| member == name) {
            true => format!("({name})"),
            false => name.into(),
        };
        [
            &BEFORE_MEMBERS.map(own)[..],
            &self.0,
            &AFTER_MEMBERS.map(own),
        ]
        .concat()
    }
}

pub fn export(
    out: &mut dyn Write,
    format: SheetFormat,
    log: &Log,
    decoder: &Decoder,
) -> io::Result<Tally> {
    let makers = decoder.makers(log);
    let decode = |entry: &Logged, maker: Option<BuildId>| decoder.decode(&entry.bytes()?, maker);
    let mut members = Members::default();
    for layout in decoder.given_layouts() {
        members.add(layout);
    }
    for (entry, &maker) in log.entries.iter().zip(&makers) {
        if let Some(decoded) = decode(entry, maker) {
            members.add(decoded.layout);
        }
    }
    let mut writer = SheetWriter::begin(out, format, members.headings())?;
    let mut tally = Tally::default();
    for (entry, &maker) in log.entries.iter().zip(&makers) {
        let decoded = decode(entry, maker);
        tally.bookings += 1;
        tally.raw += usize::from(decoded.is_none());
        tally.maybe_repeats += usize::from(entry.maybe_repeat);
        writer.row(&cells(entry, decoded.as_ref(), &members, format))?;
    }
    writer.finish()?;
    Ok(tally)
}

fn cells(
    entry: &Logged,
    decoded: Option<&Decoded>,
    members: &Members,
    format: SheetFormat,
) -> Vec<Value> {
    let text = |text: &str| match format {
        SheetFormat::Json => Value::from(text),
        SheetFormat::Csv | SheetFormat::ExcelCsv => as_spreadsheet_text(&printable(text)).into(),
    };
    let mut cells = vec![text(&entry.terminal)];
    cells.push(decoded.map_or(Value::Null, |it| text(&it.layout.name)));
    for name in &members.0 {
        let value = decoded.and_then(|decoded| {
            let index = decoded
                .layout
                .columns
                .iter()
                .position(|it| it.name == *name);
            decoded.values.get(index?)
        });
        cells.push(value.map_or(Value::Null, |value| text(value)));
    }
    cells.push(text(&entry.serial));
    cells.push(text(&entry.received));
    cells.push(entry.maybe_repeat.into());
    cells.push(match decoded {
        Some(_) => Value::Null,
        None => text(&entry.data),
    });
    cells
}
