//! What a terminal says about itself (4.6, 4.9, 4.20).

use super::{
    Fault, Refusal, Session, Step,
    read::{self, DIGITS, PROGRAM_BYTES, RawAnswer, RawQuestion, Scratch, text, unreadable},
};
use crate::{
    base::{hex::unhex, text::printable_bytes},
    terminal::{
        Field, Model, Quirk, Target, Version, cv, introduced,
        setup::{Area, Cells},
    },
};
use std::{ops::Range, time::Duration};

/// The bits of LS+37 for an empty battery, on the board or in the memory card, and for a weak one.
const BATTERY_EMPTY: u8 = 0x21;
const BATTERY_WEAK: u8 = 0x10;
/// `$4` and TF come in steps of this size, and the label table in steps of 1 kB.
const STEP_BYTES: usize = Target::MEMORY_STEP as usize * 1024;
const SMALLEST_STEP_BYTES: usize = 1024;
const LARGEST_RESERVE: usize = 256;
/// How long MONOUT gets to repeat a booking.
const REPEAT_TIME: Duration = Duration::from_millis(600);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Battery {
    Good,
    Weak,
    Empty,
}

/// Whether the memory layout in CV is the one in effect. If it is not, the next reset is a cold start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layout {
    InEffect,
    /// DL has not the size that the rule of thumb in 8.1 gives it.
    Doubtful,
    Pending,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Facts {
    pub serial: String,
    pub version: String,
    /// CV+228, which older versions lack.
    pub model_code: Option<String>,
    pub battery: Battery,
    /// In kB.
    pub memory: u32,
    pub labels: u32,
    /// These are bytes.
    pub table: usize,
    pub bookings: usize,
    pub program: usize,
    pub program_used: usize,
    /// The size of `$4` that is left by the other shares, if CV gives another one.
    other_bookings_size: Option<usize>,
    /// The length of CV, which grows with the version.
    pub(super) setup_length: usize,
    pub(super) layout: Layout,
    /// By its probe report, the terminal keeps some of `$4` for itself.
    keeps_reserve: bool,
}

fn trimmed(reply: &[u8]) -> String {
    printable_bytes(reply.trim_ascii())
}

fn battery(code: &[u8]) -> Battery {
    match unhex(code).as_deref() {
        Some([bits]) if bits & BATTERY_EMPTY != 0 => Battery::Empty,
        Some([bits]) if bits & BATTERY_WEAK != 0 => Battery::Weak,
        _ => Battery::Good,
    }
}

/// The cells of CV with the sizes of `$4`, TF and the label table.
fn size_cells() -> [Range<usize>; 3] {
    let sizes = |byte: usize| cv::BOOKINGS_SIZE[byte]..cv::TABLE_SIZE[byte] + 1;
    [sizes(0), sizes(1), cv::LABELS..cv::LABELS + 1]
}

/// Asks for the memory layout that CV describes and for the model's code, as far as a CV of this
/// length has them.
fn layout_question(scratch: &Scratch, setup_length: usize) -> Option<String> {
    if setup_length < cv::MEMORY.end {
        return None;
    }
    let operand = |cells: Range<usize>| format!("CV+{},{}", cells.start, cells.len());
    let digits = 2 * size_cells().into_iter().flatten().count();
    let mut pieces = format!("{}&{}", scratch.cells(digits), operand(cv::MEMORY));
    if setup_length >= cv::MODEL.end {
        pieces += &format!("&{}", operand(cv::MODEL));
    }
    let sizes = size_cells().map(operand).join("&");
    Some(format!(
        "KW,0,<{sizes}>,{}:{}",
        scratch.cell(0),
        text(&pieces)
    ))
}

/// The layout and the model's code, in the reply to that question.
fn written_layout(reply: &[u8]) -> Result<(Target, Option<String>), Fault> {
    let offsets: Vec<_> = (size_cells().into_iter().flatten())
        .map(|offset| (Area::Setup, offset))
        .collect();
    let mut rest = reply;
    let bytes = unhex(take(&mut rest, 2 * offsets.len())?).ok_or_else(unreadable)?;
    let target = Cells(offsets.into_iter().zip(bytes).collect()).over(&Target {
        memory: read::number(take(&mut rest, cv::MEMORY.len())?)? as u32,
        ..Target::default()
    });
    let code = if rest.is_empty() {
        None
    } else {
        Some(trimmed(rest))
    };
    Ok((target, code))
}

fn take<'a>(reply: &mut &'a [u8], count: usize) -> Result<&'a [u8], Fault> {
    reply.split_off(..count).ok_or_else(unreadable)
}

/// The length that CV should have, by the version in the terminal's greeting.
fn expected_setup_length(session: &Session) -> Option<usize> {
    introduced::shorter_length(Field::Setup, 0, 0, session.version?).or(Field::Setup.length(0))
}

impl Facts {
    /// One reading, which is enough where the terminal would catch a mistake.
    pub(super) fn glance(session: &mut Session) -> Result<Self, Fault> {
        Ok(Self::glance_with(session, None)?.0)
    }

    /// The same, and the answer to another question in the same round trip.
    pub(super) fn glance_with(
        session: &mut Session,
        raw: Option<RawQuestion>,
    ) -> Result<(Self, Option<Vec<u8>>), Fault> {
        session.begin(Step::AskingFacts);
        let scratch = session.scratch()?;
        let sizes = ["AD,/CV/,0", "AD,/TF/,0", "AD,/DL/,0", PROGRAM_BYTES];
        let pieces = scratch.cells(sizes.len() * DIGITS) + "&LS+22,4&LS+37,2&LS+70,16";
        let mut groups = vec![scratch.calculate(&sizes) + &text(&pieces)];
        let asked = expected_setup_length(session).and_then(|it| layout_question(&scratch, it));
        groups.extend(asked.clone());
        let RawAnswer { replies, bytes } = session.query_with_raw(&groups, raw)?;

        let mut status = &replies.first().ok_or_else(unreadable)?[..];
        let [setup_length, table, program, program_used] =
            read::numbers_in(take(&mut status, sizes.len() * DIGITS)?)?;
        let (version, battery_code) = (take(&mut status, 4)?, take(&mut status, 2)?);
        let serial = status;
        // Only their lengths separate the pieces, so a lost byte shifts the version too.
        if session.version.is_some() && session.version != trimmed(version).parse().ok() {
            return Err(unreadable());
        }
        // Asking for a cell beyond the end of CV would raise an error in the running program.
        if expected_setup_length(session) != Some(setup_length)
            && session.agreed(|session| session.numbers(["/CV/"]))? != [setup_length]
        {
            return Err(unreadable());
        }
        let Some(question) = layout_question(&scratch, setup_length) else {
            return Err(Refusal::TooOld(trimmed(version)).into());
        };
        let (written, model_code) = match replies.get(1) {
            Some(reply) if asked.as_ref() == Some(&question) => written_layout(reply)?,
            _ => written_layout(&session.query_with_scratch(&[question])?.replies.concat())?,
        };

        // DL is what the other shares leave (8.1), so its size may show a `$4` that CV no longer describes.
        let bookings = written.bookings as usize * 1024;
        let shared = written
            .program_bytes()
            .map(|left| left + written.table_bytes() + bookings);
        let left_over = shared.and_then(|all| all.checked_sub(program + table));
        let layout = match left_over {
            _ if written.table_bytes() != table => Layout::Pending,
            Some(size) if size.abs_diff(bookings) < SMALLEST_STEP_BYTES => Layout::InEffect,
            _ => Layout::Doubtful,
        };
        let other_bookings_size = match left_over {
            Some(size) if size != bookings && size.is_multiple_of(STEP_BYTES) => Some(size),
            _ => None,
        };
        let facts = Self {
            serial: trimmed(serial),
            version: trimmed(version),
            model_code,
            battery: battery(battery_code),
            memory: written.memory,
            labels: written.labels,
            table,
            bookings,
            program,
            program_used,
            other_bookings_size,
            setup_length,
            layout,
            keeps_reserve: session.link.quirks.has(Quirk::ReserveInBookings),
        };
        Ok((facts, bytes))
    }

    pub fn read(session: &mut Session) -> Result<Self, Fault> {
        session.agreed(Self::glance)
    }

    pub fn model(&self) -> Option<&'static Model> {
        Model::of_code(self.model_code.as_ref()?)
    }

    pub(super) fn tcl_version(&self) -> Option<Version> {
        self.version.parse().ok()
    }

    /// The sizes that `$4` may have, given that more than so many bytes fit into it.
    fn sizes_above(&self, free: usize) -> impl Iterator<Item = usize> {
        [self.bookings]
            .into_iter()
            .chain(self.other_bookings_size)
            .filter(move |&size| size > free)
    }

    /// An empty `$4` has its whole size free, and that is a whole number of steps.
    pub(super) fn may_be_empty(&self, free: usize) -> bool {
        let may_be_reserve = self.keeps_reserve && self.taken(free) <= LARGEST_RESERVE;
        may_be_reserve || (free > 0 && free.is_multiple_of(STEP_BYTES))
    }

    /// How many bytes of a `$4` that is not empty are taken, given how many are free.
    pub(super) fn taken(&self, free: usize) -> usize {
        let size = self.sizes_above(free).min();
        size.unwrap_or((free + 1).next_multiple_of(STEP_BYTES)) - free
    }

    /// The bytes of the bookings that wait in `$4`. A terminal does not tell their number.
    pub fn waiting(&self, session: &mut Session) -> Result<usize, Fault> {
        session.begin(Step::AskingBookings);
        // A program may be booking all the time, so two readings need agree only if there may be none.
        let mut free = 0;
        session.agreed(|session| {
            [free] = session.numbers(["/$4/"])?;
            Ok(if self.may_be_empty(free) {
                Some(free)
            } else {
                None
            })
        })?;
        let is_empty = if !self.may_be_empty(free) {
            false
        } else if self.sizes_above(free).next().is_none() {
            true
        } else {
            // Either `$4` is not as large as it may be, or its bookings happen to fill whole steps.
            let is_size_sure = self.layout == Layout::InEffect && !self.keeps_reserve;
            !is_size_sure && is_monout_idle(session)?
        };
        Ok(if is_empty { 0 } else { self.taken(free) })
    }
}

/// An online MONOUT that has a booking repeats it on request (6.2.1).
pub(super) fn is_monout_idle(session: &mut Session) -> Result<bool, Fault> {
    let mut heard = Vec::new();
    for _ in 0..2 {
        session.send(b"S\r")?;
        session.linger(REPEAT_TIME)?;
        let answer = session.ask(&text("P3,1"))?;
        if answer.replies != [b"0"] {
            return Ok(false);
        }
        heard.push(answer.records);
    }
    // The program may send records of its own, but a booking comes each time.
    Ok(heard.iter().any(Vec::is_empty))
}
