//! Reads one step.

use super::{
    step::{Action, Command, Comparison, Expectation, Value},
    usage::{self, EXPECTATIONS, STEPS},
    words::{LineError, Words, find_unquoted},
};
use crate::{
    base::{diagnostic::suggest, paths::has_extension},
    sim::{Key, Millis, Reading, Switch},
    terminal::{Field, LAST_KEY, STATIONS},
};
use jiff::civil::Date;
use std::path::{Path, PathBuf};

const LONGEST_LINE: usize = 4096;
const DAY: Millis = 24 * 60 * 60 * 1000;
const LONGEST_WAIT: Millis = 400 * DAY;
pub const SWITCH_WORDS: [(&str, Switch); 3] = [
    ("off", Switch::Off),
    ("on", Switch::On),
    ("blinking", Switch::Blinking),
];

pub fn check_length(line: &str) -> Result<(), LineError> {
    if line.len() <= LONGEST_LINE {
        return Ok(());
    }
    Err(LineError {
        range: 0..line.ceil_char_boundary(1),
        message: format!("a line may take {LONGEST_LINE} bytes"),
    })
}

/// Reads a step that was typed. A line that is empty, or a comment, has none.
pub fn parse_command(line: &str) -> Result<Option<Command>, LineError> {
    check_length(line)?;
    let mut words = Words::new(line);
    let verb = words.take();
    if verb.is_empty() {
        return Ok(None);
    }
    let command = command(verb, &mut words, Path::new(""))?;
    words.end()?;
    Ok(Some(command))
}

/// Reads what may follow `expect`. A comparison needs no blanks here, and may be written as in `P`: `count,>3`.
pub fn parse_condition(text: &str) -> Result<Expectation, LineError> {
    check_length(text)?;
    let is_sign = |letter| matches!(letter, '=' | '<' | '>' | '!');
    let mut spaced = text.to_owned();
    if let Some(at) = find_unquoted(text, is_sign) {
        let value = text[at..].trim_start_matches(is_sign);
        let sign = &text[at..text.len() - value.len()];
        spaced = format!("{} {sign} {value}", text[..at].trim_end_matches([',', ' ']));
    }
    let mut words = Words::new(&spaced);
    let condition = expectation(&mut words, Path::new(""))?;
    words.end()?;
    Ok(condition)
}

/// Files are named from `directory`.
pub fn command(verb: &str, words: &mut Words, directory: &Path) -> Result<Command, LineError> {
    Ok(match verb {
        "expect" => Command::Expect(expectation(words, directory)?),
        "wait" => Command::Wait(duration(words)?),
        "ack" => Command::Acknowledge,
        "collect" => Command::Collect,
        "online" => Command::Online(true),
        "offline" => Command::Online(false),
        _ => Command::Act(action(verb, words, directory)?),
    })
}

/// `1h 30m`, `2.5s`, `400ms`
fn duration(words: &mut Words) -> Result<Millis, LineError> {
    let mut total: Millis = 0;
    loop {
        total = total
            .saturating_add(words.read("a time such as 400ms, 2s, 5m, 1h or 7d", time_with_unit)?);
        if total > LONGEST_WAIT {
            return Err(words.error(format!(
                "one wait may last at most {} days",
                LONGEST_WAIT / DAY
            )));
        }
        if words.peek().is_empty() {
            return Ok(total);
        }
    }
}

/// `2.5s`
pub fn time_with_unit(word: &str) -> Option<Millis> {
    let (count, unit) = word.split_at(word.find(|letter: char| letter.is_ascii_alphabetic())?);
    let unit: Millis = match unit {
        "ms" => 1,
        "s" => 1000,
        "m" | "min" => 60 * 1000,
        "h" => 60 * 60 * 1000,
        "d" => DAY,
        _ => return None,
    };
    match count.parse::<f64>() {
        Ok(count) if count >= 0.0 => Some((count * unit as f64).round() as Millis),
        _ => None,
    }
}

fn station_number(words: &mut Words) -> Result<u32, LineError> {
    words.number_in("a station", 1..=STATIONS)
}

/// An optional `at 3`.
fn station(words: &mut Words) -> Result<u32, LineError> {
    if words.accept("at") {
        station_number(words)
    } else {
        Ok(0)
    }
}

fn channel(words: &mut Words) -> Result<usize, LineError> {
    words.one_of("a channel: B, C or D", &[("B", 0), ("C", 1), ("D", 2)])
}

/// `O1` or `O[3]1`, as station and index.
fn pin(word: &str, field: Field) -> Option<(u32, u32)> {
    let rest = word.strip_prefix(field.name())?;
    let (station, index) = match rest.strip_prefix('[') {
        Some(rest) => rest.split_once(']')?,
        None => ("0", rest),
    };
    Some((station.parse().ok()?, index.parse().ok()?))
}

fn key(word: &str) -> Option<Key> {
    match word.to_ascii_uppercase().as_str() {
        "ENTER" => Some(Key::Enter),
        "CLEAR" => Some(Key::Clear),
        name => match name.strip_prefix('F')?.parse() {
            Ok(number @ 0..=LAST_KEY) => Some(Key::Function(number)),
            _ => None,
        },
    }
}

fn date(word: &str) -> Option<Date> {
    match word.parse::<Date>() {
        Ok(date) if date.year() >= 0 => Some(date),
        _ => None,
    }
}

/// The extension keeps a slip from writing a picture over a source file.
fn picture_file(words: &mut Words, directory: &Path) -> Result<PathBuf, LineError> {
    let file = directory.join(words.file_name()?);
    if !has_extension(&file, "png") {
        return Err(words.expected("the name of a .png file"));
    }
    Ok(file)
}

fn action(verb: &str, words: &mut Words, directory: &Path) -> Result<Action, LineError> {
    Ok(match verb {
        "time" => {
            let date = words.read("a date such as 2026-03-02", date)?;
            Action::SetTime(date.to_datetime(words.parse("a time such as 07:58 or 07:58:30")?))
        }
        "station" => Action::AttachStation(station_number(words)?),
        "press" => Action::Press {
            key: words.read(&format!("a key: F0 to F{LAST_KEY}, ENTER or CLEAR"), key)?,
            station: station(words)?,
        },
        "type" => Action::Type {
            text: words.text()?,
            station: station(words)?,
        },
        "badge" => badge(words)?,
        "input" => {
            let (station, index) = words.read("an input such as E0 or E[3]1", |word| {
                pin(word, Field::Input)
            })?;
            let high = words.one_of("high or low", &[("low", false), ("high", true)])?;
            Action::SetInput {
                station,
                index,
                high,
            }
        }
        "send" => Action::Send(words.text()?),
        "channel" => Action::Channel(channel(words)?, words.text()?),
        "power" => {
            words.one_of("`cut`", &[("cut", ())])?;
            Action::CutPower
        }
        "table" => match words.take() {
            "" => return Err(words.expected("the name of a table")),
            name => Action::FillTable {
                name: name.into(),
                file: directory.join(words.file_name()?),
            },
        },
        "screenshot" => Action::Screenshot {
            file: picture_file(words, directory)?,
            station: station(words)?,
        },
        _ => return Err(words.error(unknown(verb))),
    })
}

fn unknown(verb: &str) -> String {
    let known = usage::words(STEPS);
    if known.contains(&verb) {
        return format!("`{verb}` works only in a scenario file");
    }
    let hint = suggest(&verb.to_lowercase(), known.iter().copied())
        .unwrap_or_else(|| format!("the commands are {}", known.join(", ")));
    format!("unknown command `{verb}`; {hint}")
}

fn badge(words: &mut Words) -> Result<Action, LineError> {
    const READERS: [(&str, Field); 3] = [
        ("M", Field::Card),
        ("B", Field::Barcode),
        ("I", Field::Biometric),
    ];
    let data = words.text()?;
    let mut station = 0;
    let mut reader = Field::Card;
    let mut code_type = None;
    let mut misread = None;
    loop {
        match words.take() {
            "" => break,
            "at" => station = station_number(words)?,
            "on" => reader = words.one_of("a reader: M, B or I", &READERS)?,
            "code" => code_type = Some(words.parse("a code type such as 2")?),
            "misread" => match *words.take().as_bytes() {
                [code] => misread = Some(code),
                _ => return Err(words.expected("an error code of one character, such as A")),
            },
            _ => return Err(words.expected("`at`, `on`, `code` or `misread`")),
        }
    }
    let mut reading = Reading::new(reader, Vec::new());
    reading.code_type = code_type.or(reading.code_type);
    reading.fault = misread;
    Ok(Action::Present {
        station,
        reading,
        data,
    })
}

fn expectation(words: &mut Words, directory: &Path) -> Result<Expectation, LineError> {
    let subject = words.take();
    if let Some(comparison) = Comparison::of_sign(words.peek()) {
        words.take();
        let value = if words
            .peek()
            .starts_with(|first: char| first.is_ascii_digit())
        {
            Value::Number(words.parse("a number")?)
        } else {
            Value::Text(words.text()?)
        };
        return Ok(Expectation::Value {
            place: subject.into(),
            comparison,
            value,
        });
    }
    Ok(match subject {
        "display" => display(words, true)?,
        "row" => Expectation::Row {
            row: words.parse("a count")?,
            text: words.text()?,
            station: station(words)?,
        },
        "picture" => Expectation::Picture {
            file: picture_file(words, directory)?,
            station: station(words)?,
        },
        "record" => Expectation::Record(Some(words.text()?)),
        "no" => match words.take() {
            "display" => display(words, false)?,
            "record" => Expectation::Record(None),
            _ => return Err(words.expected("`record` or `display`")),
        },
        "channel" => Expectation::Channel(channel(words)?, words.text()?),
        "waiting" => Expectation::Waiting(words.parse("a count")?),
        "collected" => Expectation::Collected(words.parse("a count")?),
        "error" => Expectation::Error(words.parse("an error number")?),
        "ignored" => Expectation::Ignored,
        _ => output(subject, words)?,
    })
}

fn display(words: &mut Words, is_shown: bool) -> Result<Expectation, LineError> {
    Ok(Expectation::Display {
        text: words.text()?,
        station: station(words)?,
        is_shown,
    })
}

fn output(subject: &str, words: &mut Words) -> Result<Expectation, LineError> {
    for field in [Field::Output, Field::Lamp] {
        if let Some((station, index)) = pin(subject, field) {
            let state = words.one_of("on, off or blinking", &SWITCH_WORDS)?;
            return Ok(Expectation::Output {
                field,
                station,
                index,
                state,
            });
        }
    }
    let known = usage::words(EXPECTATIONS).join(", ");
    Err(words.expected(&format!(
        "{known}, an output such as O0 or L1, or `NAME = VALUE`"
    )))
}
