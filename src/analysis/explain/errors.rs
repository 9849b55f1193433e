//! Every number of chapter 9, and who finds it.

use super::Page;
use crate::terminal::error::{self, ErrorLine, Process};

/// By statement: the first number, and what is missing for it and for each that follows (9.1).
#[rustfmt::skip]
const SYNTAX: &[(u16, &str, &[&str])] = &[
    (5, "the brackets of a number", &["a field", "a comma or `)` after the field", "the length", "`)` after the length"]),
    (10, "`#`", &["the label's number"]),
    (11, "`AD`, `DI`, `MU` or `SB`", &["the first comma", "the first number", "the second comma", "the second number", "the result's field"]),
    (16, "`I` or `D`", &["the first comma", "the field", "the second comma", "the first number", "the third comma", "the lower bound", "the `-`", "the upper bound"]),
    (24, "`F`", &["the first comma", "the field", "the count", "the third comma", "the fill character"]),
    (29, "`K`", &["the first comma", "the source", "the second comma"]),
    (32, "`M1`", &["the first comma", "the string", "the second comma", "the length or `*`", "the jump"]),
    (37, "`P`", &["the first comma", "the first operand", "the second comma", "the test, such as `=`", "the second operand", "the comma before the jump"]),
    (43, "`PS`", &["the first comma", "the field", "the second comma", "the length"]),
    (47, "`PT`", &["the first comma", "the key", "the second comma", "the key's length", "the third comma", "the length of the rest", "the fourth comma", "the table", "the fifth comma", "the mode", "the jump"]),
    (58, "`R`", &["the comma", "the letter"]),
    (60, "`RD`", &["the time-out", "the first comma", "the ring buffer", "the second comma", "the field"]),
    (65, "`SE` or `SR`", &["the comma", "the string"]),
    (67, "`E`", &["the list of inputs", "the list of inputs", "the comma", "a `/` between inputs", "a `/` between inputs", "an input"]),
    (73, "`WO` or `WR`", &["the first comma", "the ring buffer", "the string", "the second comma"]),
    (77, "`RS`", &["the first comma", "the ring buffer", "the second comma", "the count", "the third comma"]),
    (82, "`EO`, `OR`, `UN`, `XA` or `XS`", &["the first comma", "the first operand", "the second comma", "the second operand", "the result's field"]),
    (87, "`RL` or `RR`", &["the first comma", "the source", "the second comma", "the number of bits", "the result's field"]),
    (92, "`R,E`", &["the input", "the input"]),
    (94, "`R,F` or `R,R`", &["the ring buffer", "the ring buffer"]),
    (96, "a statement", &["a jump"]),
    (197, "a jump", &["the label"]),
    (198, "a record", &["a known statement", "the `:` after a statement"]),
];

fn syntax_numbers() -> impl Iterator<Item = (u16, &'static str, &'static str)> {
    SYNTAX.iter().flat_map(|&(first, place, missing)| {
        (first..)
            .zip(missing)
            .map(move |(number, it)| (number, place, *it))
    })
}

/// In rising order.
pub fn all_numbers() -> impl Iterator<Item = u16> {
    let mut all: Vec<u16> = syntax_numbers()
        .map(|it| it.0)
        .chain(error::NUMBERS.iter().copied())
        .collect();
    all.sort_unstable();
    all.into_iter()
}

pub(super) fn meaning(number: u16) -> String {
    let of_form = syntax_numbers().find(|it| it.0 == number);
    of_form.map_or(error::meaning(number).into(), |(_, place, missing)| {
        format!("in {place}, {missing} is missing")
    })
}

pub struct Coverage {
    pub meaning: String,
    pub foreseen: bool,
    pub simulated: bool,
    /// When lint can tell, or why one of the two cannot.
    pub note: &'static str,
}

pub fn coverage(number: u16) -> Coverage {
    const CONSTANTS: &str = "If the values are written out, or were set just before.";
    let (foreseen, simulated, note) = match number {
        67 | 68 => (
            false,
            false,
            "The manual does not say how it differs from 72, which is reported instead.",
        ),
        71 => (
            false,
            false,
            "The manual does not say how it differs from 70, which is reported instead.",
        ),
        93 => (
            false,
            false,
            "The manual does not say how it differs from 92, which is reported instead.",
        ),
        95 => (
            false,
            false,
            "The manual does not say how it differs from 94, which is reported instead.",
        ),
        5..=199 | 201 | 202 | 205 | 240 => (true, true, ""),
        203 | 204 => (false, false, "The terminal's own code is not published."),
        210 => (
            false,
            false,
            "The manual's grammar allows such a length, so it is taken as valid.",
        ),
        206 | 212 | 264 => (
            true,
            true,
            "If the label is written out, in a jump or an event cell, and the file is no overlay.",
        ),
        211 => (true, true, "If no call can lead to the return."),
        214..=224 => (false, false, "Only damaged memory causes it."),
        227 => (
            true,
            true,
            "If nothing can end the chain of calls; otherwise see the rule `deep-calls`.",
        ),
        230 | 250 | 266 | 281 => (false, true, "It depends on the data of the run."),
        237 | 283 => (false, true, "It depends on the readers that are set up."),
        241 => (true, true, "By an estimate, and so only as a warning."),
        252 => (
            false,
            true,
            "Lint reports 263 for it, which is raised whatever TR+31 holds.",
        ),
        254 | 265 => (false, true, "It depends on what arrives from outside."),
        255 => (
            false,
            true,
            "The simulator raises it for a full EEPROM, which `build` refuses in symbolic source.",
        ),
        260 => (
            true,
            true,
            "If no label or stop lies between the two statements.",
        ),
        262 | 267 | 271 | 272 | 277 | 278 => (false, false, "It belongs to older hardware."),
        256 | 273 | 274 | 403 => (
            false,
            false,
            "It depends on the terminal's hardware and files.",
        ),
        287 => (false, false, "Masks are loaded with another tool."),
        401 | 402 => (false, true, "It depends on the other end of the buffer."),
        200..=225 | 228..=286 => (true, true, CONSTANTS),
        _ => (false, false, "It is a fault of the firmware."),
    };
    Coverage {
        meaning: meaning(number),
        foreseen,
        simulated,
        note,
    }
}

pub fn error_page(number: u16) -> Option<Page> {
    all_numbers().find(|&known| known == number)?;
    let Coverage {
        meaning,
        foreseen,
        simulated,
        note,
    } = coverage(number);
    let effect = match number {
        _ if error::is_of_form(number) && number > 4 && number != error::BAD_NUMBER => {
            "The terminal reports it while loading, and leaves the statement out."
        }
        _ if error::is_starred(number) => "The terminal reports it only while TR+31 is '1'.",
        200..=402 if simulated => "The terminal skips the statement, and goes on with the next.",
        _ => "",
    };
    let finders = match (foreseen, simulated) {
        (true, _) => "`tclc lint` finds it.",
        (_, true) => "`tclc lint` cannot foresee it, but the simulator raises it.",
        _ => "tclc does not report this number.",
    };
    let finders = if note.starts_with("If") {
        finders.replace('.', " i") + &note[1..]
    } else {
        format!("{finders} {note}")
    };
    Some(Page::new(format!("Error {number}: {meaning}")).text(format!("{effect} {finders}").trim()))
}

pub(super) fn line_page(line: &ErrorLine) -> Page {
    let (label, statement) = (line.position.label, line.position.statement);
    let title = match line.process {
        Process::MONIN => {
            format!("It happened while loading, at statement {statement} after label {label}.")
        }
        Process::INTERP => {
            format!("It happened while running, at statement {statement} after label {label}.")
        }
        _ => "It happened in one of the terminal's own processes, so the line names no statement."
            .into(),
    };
    let mut page = Page::new(title);
    if label == 0 && matches!(line.process, Process::MONIN | Process::INTERP) {
        page = page
            .text("A statement in an `I` record from the host may also be reported with label 0.");
    }
    if matches!(line.number, error::RING_READ | error::RING_WRITE) {
        page = page.text(format!("The ring buffer is `${:X}`.", line.detail));
    }
    page
}

/// The messages that have no number (9.3.1, 9.3.3).
pub(super) fn word_page(word: &str) -> Option<Page> {
    if word.as_bytes() == error::DOWNLOAD_ERROR {
        let page = Page::new("DE: the program does not fit into DL");
        return Some(page.text(
            "The terminal has dropped the rest. DL gets the memory that TF and `$4` leave free.",
        ));
    }
    let cause = match word.replace('-', "").strip_prefix("SYSTEMERROR:")? {
        "G" => "the firmware and its text file do not match; load the right file with PCS's tools",
        "H" => "the host interface could not be opened; try an ice-cold start",
        "I" => "the hardware's description could not be read; the terminal needs service",
        "J" | "L" | "O" | "P" => "an internal fault of the firmware",
        "K" | "M" | "N" | "Q" => {
            "memory ran out, perhaps for too large serial buffers; make a com start, and set it up again"
        }
        "R" => "`$4` is set too large; make a com start, and leave at least 30k for DL",
        _ => return None,
    };
    Some(
        Page::new(format!("The terminal could not start: {cause}"))
            .text("A com start and an ice-cold start lose all bookings."),
    )
}
