//! The state of a terminal in service: its build, its clock, its batteries and its readers (4.20).

use super::builds::{BuildId, Holding};
use crate::{
    base::{hex::unhex, text::printable_bytes},
    host::{
        Clock, Fault, Session, Step,
        clock::read_control,
        facts::Facts,
        read::{text, unreadable},
    },
    terminal::{
        status,
        time_control::{self, PLAIN_TIME, parse_date, parse_time},
    },
};
use jiff::civil::DateTime;
use std::ops::Range;

/// The cells of LS.
const POWER: usize = 39;
const OWN_READER: Range<usize> = 40..42;
const PROGRAM_VERSION: Range<usize> = 100..104;
/// Three for each station, of which two are its status.
const STATIONS: Range<usize> = 142..190;

const FAULTS: [(u8, &str); 6] = [
    (status::BATTERY_EMPTY, "the battery is empty"),
    (status::ACCUMULATOR_EMPTY, "the accumulator is empty"),
    (
        status::CARD_BATTERY_WEAK,
        "the memory card's battery is weak",
    ),
    (
        status::CARD_BATTERY_EMPTY,
        "the memory card's battery is empty",
    ),
    (
        status::FIRMWARE_CARD_WORN,
        "the firmware card must be replaced",
    ),
    (status::DATA_CARD_WORN, "the data card must be replaced"),
];

pub struct Status {
    pub facts: Facts,
    pub waiting_bytes: usize,
    pub build: Option<BuildId>,
    /// What the program has written into LS+100.
    pub program_version: Option<String>,
    pub local_time: Option<DateTime>,
    /// How many seconds its clock is ahead. There are none if this machine's time zone is unknown.
    pub drift: Option<i64>,
    /// What is wrong with its batteries, its cards and its power.
    pub faults: Vec<&'static str>,
    pub readers: Vec<Reader>,
}

pub struct Reader {
    /// 0 is the terminal's own.
    pub station: usize,
    pub state: String,
}

impl Reader {
    /// `None` if there is no such reader.
    fn of(station: usize, code: &[u8]) -> Option<Self> {
        let state = match code {
            b"  " => return None,
            b"OK" => "ok".into(),
            b"00" => "bus module failed".into(),
            b"01" => "battery empty".into(),
            b"02" => "defective".into(),
            b"03" => "offline".into(),
            b"04" => "wrong key".into(),
            other => format!("code {}", printable_bytes(other)),
        };
        Some(Self { station, state })
    }
}

/// A time as in UR, and then a date as in KT.
fn moment(text: &[u8]) -> Option<DateTime> {
    let (date, _) = parse_date(text.get(PLAIN_TIME.len()..)?)?;
    Some(date.to_datetime(parse_time(text)?))
}

/// The terminal's local time, and its drift.
fn read_clock(
    session: &mut Session,
    clock: Clock,
    has_control: bool,
) -> Result<(Option<DateTime>, Option<i64>), Fault> {
    if !has_control {
        let [local] = session.query(&[text("UR&KT")])?;
        let (shown, right) = (moment(&local), (clock.now)().local);
        return Ok((shown, drift(shown, right)));
    }
    let control = read_control(session)?;
    let plain_cells = format!("P20+{},17", PLAIN_TIME.start);
    let [local, plain] = session.query(&[text("UR&KT") + &text(&plain_cells)])?;
    Ok((
        moment(&local),
        drift(moment(&plain), clock.plain_time(&control).ok()),
    ))
}

/// A terminal shows whole seconds, so the host's fraction of one is left out too.
fn drift(shown: Option<DateTime>, right: Option<DateTime>) -> Option<i64> {
    let right = right?.with().subsec_nanosecond(0).build().ok()?;
    Some(shown?.duration_since(right).as_secs())
}

impl Status {
    pub fn read(session: &mut Session, clock: Clock) -> Result<Self, Fault> {
        let facts = Facts::read(session)?;
        let waiting_bytes = facts.waiting(session)?;
        let build = Holding::read(session, None)?.build;
        session.begin(Step::AskingStatus);
        let [status_size, p20_size] =
            session.agreed(|session| session.numbers(["/LS/", "/P20/"]))?;
        let (local_time, drift) = read_clock(session, clock, p20_size >= time_control::CELLS.end)?;
        // Each look at a station's cells is a question on its bus, so there is only one.
        let mut runs = vec![status::CELLS.start..OWN_READER.end, PROGRAM_VERSION];
        if status_size >= STATIONS.end {
            runs.push(STATIONS);
        }
        let mut cells = [b' '; STATIONS.end];
        let bytes = session.read(runs.iter().map(|run| ("LS", run.clone())))?;
        for (offset, byte) in runs.into_iter().flatten().zip(bytes) {
            *cells.get_mut(offset).ok_or_else(unreadable)? = byte;
        }

        let bits = unhex(&cells[status::CELLS]).map_or(0, |bytes| bytes[0]);
        let present = FAULTS.iter().filter(|(bit, _)| bits & bit != 0);
        let mut faults: Vec<&str> = present.map(|(_, words)| *words).collect();
        let has_accumulator = facts
            .model()
            .is_some_and(|model| model.name.starts_with("acm4"));
        if has_accumulator && cells[POWER] == b'0' {
            faults.push("it has no mains power");
        }
        let mut readers = Vec::from_iter(Reader::of(0, &cells[OWN_READER]));
        for (index, station) in cells[STATIONS].chunks(3).enumerate() {
            readers.extend(Reader::of(index + 1, &station[..2]));
        }
        let program_version = match cells[PROGRAM_VERSION].trim_ascii() {
            b"" | b"0000" => None,
            written => Some(printable_bytes(written)),
        };
        Ok(Self {
            facts,
            waiting_bytes,
            build,
            program_version,
            local_time,
            drift,
            faults,
            readers,
        })
    }
}
