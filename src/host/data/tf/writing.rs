//! The statements that write TF.

use super::CLEARED;
use crate::{
    base::hex::hex,
    host::{
        Fault, Session,
        read::{Question, text},
    },
    terminal::{FILL_BYTES, RECORD_BYTES},
};
use std::ops::Range;

/// From this length on, filling a run of cleared cells is shorter than spelling it out.
const LONG_RUN: usize = 48;
/// So many plain bytes between two others are shorter in hex than in quotes of their own.
const SHORT_TEXT: usize = 6;

/// Whether a byte may stand between quotes, on any line.
fn is_plain(byte: u8) -> bool {
    matches!(byte, b' '..=b'~') && byte != b'\''
}

/// The shortest operand for some bytes that has only plain ones itself.
fn operand(bytes: &[u8]) -> String {
    let (mut parts, mut binary) = (Vec::new(), Vec::new());
    for run in bytes.chunk_by(|&a, &b| is_plain(a) == is_plain(b)) {
        let is_text = is_plain(run[0]) && (run.len() > SHORT_TEXT || run.len() == bytes.len());
        if !is_text {
            binary.extend(run);
            continue;
        }
        if !binary.is_empty() {
            parts.push(format!("\"{}\"", hex(&std::mem::take(&mut binary))));
        }
        parts.push(format!("'{}'", String::from_utf8_lossy(run)));
    }
    if !binary.is_empty() {
        parts.push(format!("\"{}\"", hex(&binary)));
    }
    match &parts[..] {
        [only] => only.clone(),
        _ => format!("<{}>", parts.join("&")),
    }
}

/// One statement, however long.
pub fn write(offset: usize, bytes: &[u8]) -> String {
    format!("K,{},TF+{offset}:", operand(bytes))
}

pub fn copy(cells: Range<usize>, target: usize) -> String {
    format!("K,TF+{},TF+{target},{}:", cells.start, cells.len())
}

pub fn clear(cells: Range<usize>) -> String {
    let mut statements = String::new();
    for start in cells.clone().step_by(FILL_BYTES) {
        let count = FILL_BYTES.min(cells.end - start);
        statements += &format!("F,TF+{start},{count},{}:", char::from(CLEARED));
    }
    statements
}

/// Statements that each fit a record, for cells at which the program does not look meanwhile.
pub fn write_all(mut offset: usize, mut bytes: &[u8]) -> Vec<String> {
    let mut statements = Vec::new();
    while !bytes.is_empty() {
        let cleared = bytes.iter().take_while(|&&byte| byte == CLEARED);
        let mut length = cleared.take(FILL_BYTES).count();
        if length >= LONG_RUN {
            statements.push(clear(offset..offset + length));
        } else {
            length = bytes.len().min(RECORD_BYTES);
            // A byte takes at most three letters on average, so this does not step back too far.
            while let excess @ 1.. = write(offset, &bytes[..length])
                .len()
                .saturating_sub(RECORD_BYTES)
            {
                length -= excess.div_ceil(3);
            }
            statements.push(write(offset, &bytes[..length]));
        }
        (offset, bytes) = (offset + length, &bytes[length..]);
    }
    statements
}

/// Sends statements at the speed of the line. Each text stays in one record, if it fits one.
///
/// Nothing tells whether they have all arrived, so the caller reads the result back.
pub fn run_all(session: &mut Session, texts: &[String]) -> Result<(), Fault> {
    if texts.is_empty() {
        return Ok(());
    }
    let questions = texts.iter().map(|text| Question {
        statements: text.clone().into(),
        reply_bytes: 0,
    });
    session.put_questions(questions, "")?;
    Ok(())
}

/// Whether `K` moves overlapping cells faithfully, in both directions. The manual does not say.
pub fn can_shift(session: &mut Session) -> Result<bool, Fault> {
    // The line can turn a yes into a no, but not a no into a yes.
    Ok(try_shift(session)? || session.agreed(try_shift)?)
}

fn try_shift(session: &mut Session) -> Result<bool, Fault> {
    const SAMPLE: &str = "abcdefghijklmnopqrstuvwxyz";
    let scratch = session.scratch()?;
    let (start, further, length) = (scratch.cell(0), scratch.cell(5), SAMPLE.len());
    let there_and_back = format!(
        "K,'{SAMPLE}',{start}:K,{start},{further},{length}:K,{further},{start},{length}:{}",
        text(&format!("{start},{length}"))
    );
    let replies = session.query_with_scratch(&[there_and_back])?.replies;
    Ok(replies == [SAMPLE.as_bytes()])
}
