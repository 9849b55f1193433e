//! One value, between the text in a file and the bytes in a terminal.

use crate::{
    base::{
        hex::{hex, unhex},
        text::plain_form,
    },
    compile::program::{Column, Pattern, Program, Unit, ValueKind},
    terminal::{Charset, decimal},
};
use icu_normalizer::ComposingNormalizerBorrowed;
use jiff::civil::{Date, Time};

/// Starts a cell that spells out a member's bytes. Such a cell is too long to be anything else.
const RAW: &str = "hex:";
/// A spreadsheet takes a cell that starts with this for text.
const TEXT_MARK: char = '\'';
/// What a year of two digits counts from.
const CENTURY: i16 = 2000;
/// What a spreadsheet saves for a formula that has failed, in English and in German.
const FORMULA_ERRORS: [&str; 12] = [
    "#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!", "#NV",
    "#BEZUG!", "#WERT!", "#ZAHL!",
];

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum BadValue {
    #[error("has {has} {unit}, but there is room for {room}; shorten it, or widen the member")]
    TooLong {
        has: usize,
        room: usize,
        unit: &'static str,
    },
    #[error("has the letter `{letter}`, which the terminal's character set {} lacks; {}", charset.name(), letter_remedy(*letter))]
    UnknownLetter { letter: char, charset: Charset },
    #[error("has a line break or another control character in it; take that out")]
    ControlCharacter,
    #[error(
        "is a number that a spreadsheet has rounded, so its last digits are lost; format the column as text, and type it again"
    )]
    Rounded,
    #[error("is a spreadsheet's error message; fix the formula")]
    FormulaError,
    #[error("is not made of digits alone; write it without a sign, blanks or separators")]
    NoDigits,
    #[error("is not made of the hex digits 0 to 9 and A to F")]
    NoHex,
    #[error(
        "is no date in a form that has only one reading; write one such as 2026-03-31 or 31.03.2026"
    )]
    NoDate,
    #[error("cannot be held with a year of two digits, which counts from {CENTURY}")]
    OtherCentury,
    #[error("is no time of day; write one such as 07:30 or 07:30:15")]
    NoTime,
    #[error("has seconds, but the member has no room for them")]
    Seconds,
}

fn letter_remedy(letter: char) -> String {
    match plain_form(letter) {
        Some(plain) => format!("type `{plain}` in its place"),
        None => "replace it, or name another `charset` in tclc.toml".into(),
    }
}

/// The set in which a program's texts are written.
pub fn charset_of(program: &Program) -> Charset {
    program.target.charset.unwrap_or(Charset::Latin1)
}

/// What a member holds when nothing is given for it.
pub fn empty(column: &Column) -> Vec<u8> {
    if let Some(constant) = &column.constant {
        return constant.clone();
    }
    let byte = match column.kind {
        ValueKind::Text => b' ',
        ValueKind::Hex => 0,
        ValueKind::Digits | ValueKind::Date(_) | ValueKind::Time(_) => b'0',
    };
    vec![byte; column.size as usize]
}

/// The bytes for a cell of a file.
pub fn from_cell(cell: &str, column: &Column, charset: Charset) -> Result<Vec<u8>, BadValue> {
    let cell = cell.trim();
    if let Some(digits) = cell.strip_prefix(RAW)
        && let Some(bytes) = unhex(digits.as_bytes())
        && bytes.len() == column.size as usize
    {
        return Ok(bytes);
    }
    if is_rounded(cell) {
        return Err(BadValue::Rounded);
    }
    if FORMULA_ERRORS.contains(&cell) {
        return Err(BadValue::FormulaError);
    }
    parse(unmarked(cell, &column.kind), column, charset)
}

/// A cell that [`from_cell`] turns into just these bytes.
pub fn to_cell(
    bytes: &[u8],
    column: &Column,
    charset: Charset,
    is_for_spreadsheet: bool,
) -> String {
    if let Some(text) = show(bytes, &column.kind, charset) {
        let marked = format!("{TEXT_MARK}{text}");
        let cells = match is_for_spreadsheet && needs_text_mark(&text) {
            true => [marked, text],
            false => [text, marked],
        };
        for cell in cells {
            if from_cell(&cell, column, charset).as_deref() == Ok(bytes) {
                return cell;
            }
        }
    }
    raw_cell(bytes)
}

pub fn raw_cell(bytes: &[u8]) -> String {
    format!("{RAW}{}", hex(bytes))
}

/// A text such that a spreadsheet does not take it for a formula.
pub fn as_spreadsheet_text(text: &str) -> String {
    if needs_text_mark(text) {
        format!("{TEXT_MARK}{text}")
    } else {
        text.into()
    }
}

fn needs_text_mark(text: &str) -> bool {
    text.trim_start_matches(TEXT_MARK)
        .starts_with(['=', '+', '-', '@', ' ', '\t', '\r'])
}

/// A cell without what only keeps a spreadsheet from changing it: `'=A`, `'007`, `="007"`.
fn unmarked<'a>(cell: &'a str, kind: &ValueKind) -> &'a str {
    let is_text = *kind == ValueKind::Text;
    if let Some(rest) = cell.strip_prefix(TEXT_MARK)
        && (needs_text_mark(rest) || !is_text)
    {
        return rest;
    }
    if let Some(rest) = cell.strip_prefix("=\"")
        && let Some(inner) = rest.strip_suffix('"')
        && (is_digits(inner) || !is_text)
    {
        return inner;
    }
    cell
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `1,23457E+11`
fn is_rounded(cell: &str) -> bool {
    let Some((mantissa, exponent)) = cell.split_once("E+").or(cell.split_once("e+")) else {
        return false;
    };
    let (whole, fraction) = mantissa.split_once([',', '.']).unwrap_or((mantissa, "0"));
    [whole, fraction, exponent].into_iter().all(is_digits)
}

/// The bytes for a value as [`show`] writes it, or as people do.
pub fn parse(text: &str, column: &Column, charset: Charset) -> Result<Vec<u8>, BadValue> {
    if text.is_empty() {
        return Ok(empty(column));
    }
    let size = column.size as usize;
    match &column.kind {
        ValueKind::Text => parse_text(text, size, charset),
        ValueKind::Digits => parse_digits(text, size),
        ValueKind::Hex => parse_hex(text, size),
        ValueKind::Date(pattern) => parse_date(text, pattern),
        ValueKind::Time(pattern) => parse_time(text, pattern),
    }
}

fn parse_text(text: &str, room: usize, charset: Charset) -> Result<Vec<u8>, BadValue> {
    // A Mac may save `ü` as a `u` with two dots after it.
    let text = ComposingNormalizerBorrowed::new_nfc().normalize(text);
    let mut bytes = Vec::with_capacity(room);
    for letter in text.chars() {
        if letter.is_control() {
            return Err(BadValue::ControlCharacter);
        }
        let byte = charset.byte(letter);
        bytes.push(byte.ok_or(BadValue::UnknownLetter { letter, charset })?);
    }
    if bytes.len() > room {
        let (has, unit) = (bytes.len(), "letters");
        return Err(BadValue::TooLong { has, room, unit });
    }
    bytes.resize(room, b' ');
    Ok(bytes)
}

fn parse_digits(text: &str, room: usize) -> Result<Vec<u8>, BadValue> {
    // `1234,00` is a whole number. `1.000` may be one or a thousand.
    let whole = match text.split_once([',', '.']) {
        Some((whole, "0" | "00")) => whole,
        _ => text,
    };
    if !is_digits(whole) {
        return Err(BadValue::NoDigits);
    }
    right_aligned(whole, room, "digits").map(String::into_bytes)
}

fn parse_hex(text: &str, size: usize) -> Result<Vec<u8>, BadValue> {
    let digits = text.strip_prefix("0x").unwrap_or(text);
    let digits = digits.replace([' ', ':', '-'], "");
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_hexdigit()) {
        return Err(BadValue::NoHex);
    }
    unhex(right_aligned(&digits, 2 * size, "hex digits")?.as_bytes()).ok_or(BadValue::NoHex)
}

fn right_aligned(digits: &str, room: usize, unit: &'static str) -> Result<String, BadValue> {
    let digits = digits.trim_start_matches('0');
    match room.checked_sub(digits.len()) {
        Some(zeros) => Ok("0".repeat(zeros) + digits),
        None => Err(BadValue::TooLong {
            has: digits.len(),
            room,
            unit,
        }),
    }
}

fn parse_date(text: &str, pattern: &Pattern) -> Result<Vec<u8>, BadValue> {
    let has_short_year = pattern.place_of(Unit::Year).is_some_and(|it| it.len() == 2);
    let date = written_date(text, has_short_year).ok_or(BadValue::NoDate)?;
    let mut year = date.year();
    if has_short_year {
        year -= CENTURY;
        if !(0..100).contains(&year) {
            return Err(BadValue::OtherCentury);
        }
    }
    let (month, day) = (date.month().into(), date.day().into());
    Ok(filled(
        pattern,
        [(Unit::Year, year), (Unit::Month, month), (Unit::Day, day)],
    ))
}

/// `31/03/2026` is not taken, since `01/03/2026` could be in March or in January.
fn written_date(text: &str, may_have_short_year: bool) -> Option<Date> {
    let (text, time) = text.split_once([' ', 'T']).unwrap_or((text, "0:00"));
    if written_time(time)? != Time::midnight() {
        return None;
    }
    let parts: Vec<&str> = text.split(['-', '/', '.']).collect();
    let (year, month, day) = match parts[..] {
        [year, month, day] if year.len() == 4 => (year, month, day),
        [day, month, year] if text.contains('.') => (year, month, day),
        [all] if all.len() == 8 && is_digits(all) => (&all[..4], &all[4..6], &all[6..]),
        _ => return None,
    };
    let year = match year.len() {
        4 => number(year)?,
        2 if may_have_short_year => CENTURY + number::<i16>(year)?,
        _ => return None,
    };
    Date::new(year, number(month)?, number(day)?).ok()
}

fn parse_time(text: &str, pattern: &Pattern) -> Result<Vec<u8>, BadValue> {
    let time = written_time(text).ok_or(BadValue::NoTime)?;
    if time.second() != 0 && pattern.place_of(Unit::Second).is_none() {
        return Err(BadValue::Seconds);
    }
    let units = [
        (Unit::Hour, time.hour().into()),
        (Unit::Minute, time.minute().into()),
        (Unit::Second, time.second().into()),
    ];
    Ok(filled(pattern, units))
}

fn written_time(text: &str) -> Option<Time> {
    let upper = text.to_ascii_uppercase();
    let (clock, half_day) = match upper.rsplit_once(' ') {
        Some((clock, "AM")) => (clock, Some(0)),
        Some((clock, "PM")) => (clock, Some(12)),
        _ => (&*upper, None),
    };
    let (hour, minute, second) = match clock.split(':').collect::<Vec<_>>()[..] {
        [hour, minute] => (hour, minute, "0"),
        [hour, minute, second] => (hour, minute, second),
        _ => return None,
    };
    let hour = match (number::<i8>(hour)?, half_day) {
        (hour, None) => hour,
        (hour @ 1..=12, Some(start)) => start + hour % 12,
        _ => return None,
    };
    Time::new(hour, number(minute)?, number(second)?, 0).ok()
}

fn number<T: TryFrom<u32>>(digits: impl AsRef<[u8]>) -> Option<T> {
    decimal(digits.as_ref())?.try_into().ok()
}

fn filled(pattern: &Pattern, units: [(Unit, i16); 3]) -> Vec<u8> {
    let mut text = pattern.text().to_owned();
    for (unit, value) in units {
        if let Some(place) = pattern.place_of(unit) {
            let width = place.len();
            text.replace_range(place, &format!("{value:0width$}"));
        }
    }
    text.into_bytes()
}

/// A value for people, with dates and times as in ISO 8601. `None` if the bytes are not of this kind.
pub fn show(bytes: &[u8], kind: &ValueKind, charset: Charset) -> Option<String> {
    let is_unset = bytes.iter().all(|&byte| byte == b'0');
    match kind {
        ValueKind::Text => {
            let text: String = bytes.iter().map(|&byte| charset.letter(byte)).collect();
            Some(text.trim_end_matches(' ').into())
        }
        ValueKind::Digits => match str::from_utf8(bytes) {
            Ok(digits) if is_digits(digits) => Some(digits.into()),
            _ => None,
        },
        ValueKind::Hex => Some(hex(bytes)),
        ValueKind::Date(_) if is_unset => Some(String::new()),
        ValueKind::Date(pattern) => {
            let digits = |unit| bytes.get(pattern.place_of(unit)?);
            let year = digits(Unit::Year)?;
            let century = if year.len() == 2 { CENTURY } else { 0 };
            let (month, day) = (number(digits(Unit::Month)?)?, number(digits(Unit::Day)?)?);
            let date = Date::new(century + number::<i16>(year)?, month, day).ok()?;
            Some(date.to_string())
        }
        // What stands between the units is not looked at, since the separators of UR blink (4.48).
        ValueKind::Time(pattern) => {
            let value = |unit| match pattern.place_of(unit) {
                Some(place) => number(bytes.get(place)?),
                None => Some(0),
            };
            let (hour, minute) = (value(Unit::Hour)?, value(Unit::Minute)?);
            let time = Time::new(hour, minute, value(Unit::Second)?, 0).ok()?;
            Some(time.to_string())
        }
    }
}
