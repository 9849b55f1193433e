//! Fills records, while `@@` keeps its meaning.

use super::{Flow, LabelKind, Line, Object};
use crate::{
    base::source::Span,
    compile::program::Record,
    terminal::{Address, RECORD_BYTES},
};
use std::io::Write;

/// The most that a label's number, and a label's definition, can take.
const NUMBER_BYTES: usize = 4;
const DEFINITION_BYTES: usize = NUMBER_BYTES + 2;

fn longest(object: &Object, line: &Line) -> usize {
    let holes: usize = object
        .holes(line)
        .iter()
        .map(|hole| hole.usage.digits.unwrap_or(NUMBER_BYTES))
        .sum();
    line.text().len()
        + holes
        + if matches!(line.flow, Flow::Label(_)) {
            DEFINITION_BYTES
        } else {
            0
        }
}

/// Turns each anchor into the start of a record, if all its `@@` fit into that record. The others stay labels.
///
/// Returns for each label whether it has become the start of a record.
pub fn settle_anchors(object: &mut Object) -> Vec<bool> {
    let mut last_use = vec![0; object.labels.len()];
    for (index, line) in object.lines.iter().enumerate() {
        object
            .holes(line)
            .iter()
            .for_each(|hole| last_use[hole.usage.label.0 as usize] = index);
    }
    let mut settled = vec![false; object.labels.len()];
    let mut free_from = 0;
    for index in 0..object.lines.len() {
        let Flow::Label(id) = object.lines[index].flow else {
            continue;
        };
        let end = last_use[id.0 as usize];
        if !matches!(object.label(id).kind, LabelKind::Anchor) || index < free_from || end <= index
        {
            continue;
        }
        let mut bytes = object.lines[index + 1..=end]
            .iter()
            .map(|line| longest(object, line));
        if bytes.try_fold(RECORD_BYTES, usize::checked_sub).is_some() {
            (settled[id.0 as usize], free_from) = (true, end + 1);
            object.lines[index + 1].starts_record = true;
        }
    }
    object
        .lines
        .retain(|line| !matches!(line.flow, Flow::Label(id) if settled[id.0 as usize]));
    settled
}

fn text_of(
    object: &Object,
    line: &Line,
    numbers: &[Option<u32>],
    at_record_start: &[bool],
    text: &mut Vec<u8>,
) {
    // A label has no number only after an error. Writing to a vector cannot fail.
    let number = |id: crate::syntax::LabelId| numbers[id.0 as usize].unwrap_or_default();
    text.clear();
    if let Flow::Label(id) = line.flow {
        let _ = write!(text, "#{}:", number(id));
    }
    let mut from = line.text().start;
    for hole in object.holes(line) {
        text.extend_from_slice(&object.printed.text[from..hole.at]);
        let _ = match hole.usage.digits {
            _ if at_record_start[hole.usage.label.0 as usize] => write!(text, "@"),
            digits => write!(
                text,
                "{:01$}",
                number(hole.usage.label),
                digits.unwrap_or(1)
            ),
        };
        from = hole.at;
    }
    text.extend_from_slice(&object.printed.text[from..line.text().end]);
}

/// The records, and the source of each statement in them.
pub fn pack(
    object: &Object,
    numbers: &[Option<u32>],
    at_record_start: &[bool],
) -> (Vec<Record>, Vec<Span>) {
    let (mut records, mut origins) = (Vec::<Record>::new(), Vec::new());
    let mut text = Vec::new();
    let mut may_append = false;
    for line in &object.lines {
        text_of(object, line, numbers, at_record_start, &mut text);
        let record = |text: &[u8]| Record {
            address: line.address,
            text: text.to_vec(),
            span: line.span,
        };
        let fits = |last: &&mut Record| {
            may_append
                && !line.starts_record
                && last.address == line.address
                && last.text.len() + text.len() <= RECORD_BYTES
        };
        match records.last_mut().filter(fits) {
            _ if line.flow == Flow::Data => records.push(record(&text)),
            Some(last) => last.text.extend_from_slice(&text),
            None => records.extend(text.chunks(RECORD_BYTES).map(record)),
        }
        origins.extend((line.flow != Flow::Data).then_some(line.span));
        // The manual does not say what becomes of the rest of an `I` record after a jump or a reset.
        may_append = line.address != Address::Immediate
            || matches!(line.flow, Flow::Plain)
            || line.keeps_record_open;
    }
    (records, origins)
}
