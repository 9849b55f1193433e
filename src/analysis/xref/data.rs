//! The data that a program shares with its host: `.table` and `.booking`.

use super::{
    study::Study,
    topic::{Section, Topic},
};
use crate::{
    analysis::flow::{Graph, Kind, constant_bytes},
    base::text::{plural, printable_bytes},
    compile::program::{BookingLayout, Column, Table},
    syntax::{Op, Piece, Send},
    terminal::SEND_BYTES,
};

/// The routing bytes and the status flag before a booking's data are at most this long (4.31).
const LONGEST_HEAD: usize = 9;

fn column_topic(owner: &str, column: &Column) -> Topic {
    let mut summary = format!("+{},{} {}", column.offset, column.size, column.kind);
    if let Some(constant) = &column.constant {
        summary += &format!(" = '{}'", printable_bytes(constant));
    }
    let mut topic = Topic::new(&column.name, summary)
        .fact("of", owner)
        .fact("offset", column.offset)
        .fact("length", column.size)
        .fact("kind", column.kind.to_string());
    topic.level = 1;
    topic.aliases.push(owner.into());
    topic
}

fn table_topic(study: &Study, table: &Table, variables: &Section) -> Topic {
    let rows = plural(table.capacity as usize, "row");
    let mut summary = format!("{rows} of {} bytes at TF+{}", table.row_size, table.offset);
    let count = table.count.as_ref().map(|it| it.name.as_str());
    let key = table.key_column().map(|it| it.name.as_str());
    if let Some(count) = count {
        summary += &format!(", counted in {count}");
    }
    match key {
        Some(key) if table.is_sorted => summary += &format!(", sorted by {key}"),
        Some(key) => summary += &format!(", with the key {key}"),
        None => {}
    }
    let mut topic = Topic::new(study.program.table_name(table), summary)
        .fact("offset", table.offset)
        .fact("rows", table.capacity)
        .fact("row_length", table.row_size)
        .fact("count", count)
        .fact("key", key)
        .fact("sorted", table.is_sorted);
    if let Some(variable) = variables
        .topics
        .iter()
        .find(|it| it.defined == Some(table.span))
    {
        topic.uses = variable.uses.clone();
        topic.aliases = variable.aliases.clone();
    }
    topic.description = study.index.description(table.span);
    topic.defined = Some(table.span);
    topic
}

pub fn tables(study: &Study, variables: &Section) -> Section {
    let mut topics = Vec::new();
    for table in &study.program.tables {
        let topic = table_topic(study, table, variables);
        let name = topic.name.clone();
        topics.push(topic);
        topics.extend(table.columns.iter().map(|it| column_topic(&name, it)));
    }
    Section::new("tables", "Tables", topics)
}

/// The bytes of a record, with `None` for those from a field, if its length is fixed.
fn record_of(graph: &Graph, pieces: &[Piece]) -> Option<Vec<Option<u8>>> {
    let mut bytes = Vec::new();
    for piece in pieces {
        let end = bytes.len() + graph.length_of(piece)?;
        if end > SEND_BYTES {
            return None;
        }
        bytes.extend(
            constant_bytes(&piece.source)
                .unwrap_or_default()
                .iter()
                .copied()
                .map(Some),
        );
        bytes.resize(end, None);
    }
    Some(bytes)
}

/// Whether a record can be the head, and then data of this layout.
fn can_be(record: &[Option<u8>], booking: &BookingLayout) -> bool {
    let Some(head @ 0..=LONGEST_HEAD) = record.len().checked_sub(booking.size as usize) else {
        return false;
    };
    let flag = record
        .iter()
        .take(LONGEST_HEAD)
        .position(|&it| it == Some(b'['));
    let agrees = |column: &Column| {
        let mut pairs = record[head..][column.range()]
            .iter()
            .zip(column.constant.iter().flatten());
        pairs.all(|(sent, wanted)| sent.is_none_or(|sent| sent == *wanted))
    };
    flag.is_none_or(|flag| flag + 1 == head) && booking.columns.iter().all(agrees)
}

pub fn bookings(study: &Study) -> Section {
    let (graph, layouts) = (&study.graph, &study.program.bookings);
    let mut records = Vec::new();
    if !layouts.is_empty() {
        for (id, op) in graph.ops_of(&[Kind::Send]) {
            if let Op::Send {
                kind: Send::Booking,
                pieces,
                ..
            } = &op
                && let Some(record) = record_of(graph, pieces)
            {
                records.push((id, record));
            }
        }
    }
    let mut topics = Vec::new();
    for booking in layouts {
        let summary = plural(booking.size as usize, "byte");
        let mut topic = Topic::new(&booking.name, summary).fact("length", booking.size);
        topic.description = study.index.description(booking.span);
        topic.defined = Some(booking.span);
        let fitting = records.iter().filter(|it| can_be(&it.1, booking));
        topic.used("booked", fitting.map(|it| study.sites[it.0]));
        topics.push(topic);
        topics.extend(
            booking
                .columns
                .iter()
                .map(|it| column_topic(&booking.name, it)),
        );
    }
    Section::new("bookings", "Bookings", topics)
}
