//! Fills records, while `@@` keeps its meaning.

use super::{Control, Label, LabelKind, Object, ObjectLine};
use crate::{
    base::source::Span,
    compile::program::Record,
    syntax::LabelId,
    terminal::{Address, RECORD_BYTES},
};

/// The most that a label's number, and a label's definition, can take.
const NUMBER_BYTES: usize = 4;
const DEFINITION_BYTES: usize = NUMBER_BYTES + 2;

fn longest(object: &Object, line: &ObjectLine) -> usize {
    let holes: usize = object
        .holes(line)
        .iter()
        .map(|hole| hole.usage.digits.unwrap_or(NUMBER_BYTES))
        .sum();
    line.text().len()
        + holes
        + if matches!(line.control, Control::Label(_)) {
            DEFINITION_BYTES
        } else {
            0
        }
}

/// Turns each anchor into the start of a record, if all its `@@` fit into that record. The others stay labels.
///
/// Returns for each label whether it has become the start of a record.
pub fn settle_anchors(object: &mut Object) -> Vec<bool> {
    let mut settled = vec![false; object.labels.len()];
    let is_anchor = |label: &Label| matches!(label.kind, LabelKind::Anchor);
    if !object.labels.iter().any(is_anchor) {
        return settled;
    }
    let mut last_use = vec![0; object.labels.len()];
    let mut needs_number = vec![false; object.labels.len()];
    for (index, line) in object.lines.iter().enumerate() {
        for hole in object.holes(line) {
            let label = hole.usage.label.0 as usize;
            // A macro can use an argument `@@` as a number, or add to it.
            let (before, after) = object.printed.text.split_at(hole.at);
            needs_number[label] |= !before.ends_with(b"@") || after.starts_with(b"+");
            last_use[label] = index;
        }
    }
    let mut free_from = 0;
    for index in 0..object.lines.len() {
        let Control::Label(id) = object.lines[index].control else {
            continue;
        };
        let end = last_use[id.0 as usize];
        if !is_anchor(object.label(id))
            || needs_number[id.0 as usize]
            || index < free_from
            || end <= index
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
        .retain(|line| !matches!(line.control, Control::Label(id) if settled[id.0 as usize]));
    settled
}

fn text_of(
    object: &Object,
    line: &ObjectLine,
    numbers: &[Option<u32>],
    at_record_start: &[bool],
    text: &mut Vec<u8>,
) {
    // A label has no number only after an error.
    let put_number = |text: &mut Vec<u8>, id: LabelId, width: usize| {
        let mut buffer = itoa::Buffer::new();
        let digits = buffer.format(numbers[id.0 as usize].unwrap_or_default());
        text.resize(text.len() + width.saturating_sub(digits.len()), b'0');
        text.extend_from_slice(digits.as_bytes());
    };
    text.clear();
    if let Control::Label(id) = line.control {
        text.push(b'#');
        put_number(text, id, 1);
        text.push(b':');
    }
    let mut from = line.text().start;
    for hole in object.holes(line) {
        text.extend_from_slice(&object.printed.text[from..hole.at]);
        if at_record_start[hole.usage.label.0 as usize] {
            text.push(b'@');
        } else {
            put_number(text, hole.usage.label, hole.usage.digits.unwrap_or(1));
        }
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
    let (mut records, mut origins) = (Vec::<Record>::new(), Vec::with_capacity(object.lines.len()));
    let mut text = Vec::new();
    let mut may_append = false;
    for line in &object.lines {
        text_of(object, line, numbers, at_record_start, &mut text);
        let record = |text: &[u8]| Record {
            address: line.address,
            text: text.to_vec(),
            span: line.span,
        };
        if line.control == Control::Data {
            records.push(record(&text));
        } else {
            origins.push(line.span);
            if let Some(last) = records.last_mut()
                && may_append
                && !line.starts_record
                && last.address == line.address
                && last.text.len() + text.len() <= RECORD_BYTES
            {
                last.text.reserve_exact(RECORD_BYTES - last.text.len());
                last.text.extend_from_slice(&text);
            } else {
                records.extend(text.chunks(RECORD_BYTES).map(record));
            }
        }
        // The manual does not say what becomes of the rest of an `I` record after a jump or a reset.
        may_append = line.address != Address::Immediate
            || matches!(line.control, Control::Plain)
            || line.keeps_record_open;
    }
    (records, origins)
}
