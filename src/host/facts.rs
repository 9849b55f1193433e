//! What a terminal says about itself (4.6, 4.9, 4.20).

use super::{
    Fault, Session,
    read::{self, binary, numbers, text, unreadable},
};
use crate::{
    base::{hex::unhex, text::printable_bytes},
    terminal::{
        Model, Target, Version, cv,
        setup::{Area, Cells},
    },
};

/// The bits of LS+37 for an empty battery, on the board or in the memory card, and for a weak one.
const BATTERY_EMPTY: u8 = 0x21;
const BATTERY_WEAK: u8 = 0x10;
const STEP_BYTES: usize = Target::MEMORY_STEP as usize * 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Battery {
    Good,
    Weak,
    Empty,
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
    /// The length of CV, which grows with the version.
    pub(super) setup_length: usize,
    /// CV has a memory layout that is not the one in effect, so the next reset is a cold start.
    pub(super) layout_is_pending: bool,
}

fn trimmed(reply: &[u8]) -> String {
    printable_bytes(reply.trim_ascii())
}

impl Facts {
    /// One reading, which is enough where the terminal would catch a mistake.
    pub(super) fn glance(session: &mut Session) -> Result<Self, Fault> {
        session.begin("asking for its model and memory");
        let [status, sizes @ ..] = session.query::<5>(&[
            text("LS+22,4&LS+37,2&LS+70,16"),
            numbers(&["/CV/", "/TF/", "/DL/", "/@/"]),
        ])?;
        let [setup_length, table, program, free] = sizes.map(|reply| read::number(&reply));
        let (setup_length, table, program) = (setup_length?, table?, program?);
        let (version, rest) = status.split_at_checked(4).ok_or_else(unreadable)?;
        let (battery, serial) = rest.split_at_checked(2).ok_or_else(unreadable)?;
        if setup_length < cv::MEMORY.end {
            return Err(Fault::refusal(format!(
                "TCL {} is too old to tell its memory; use --no-check",
                trimmed(version)
            )));
        }
        let cell = |cells: std::ops::Range<usize>| format!("CV+{},{}", cells.start, cells.len());
        let model = if setup_length < cv::MODEL.end {
            String::new()
        } else {
            format!("&{}", cell(cv::MODEL))
        };
        let sizes = |byte: usize| cv::BOOKINGS_SIZE[byte]..cv::TABLE_SIZE[byte] + 1;
        let layout = [sizes(0), sizes(1), cv::LABELS..cv::LABELS + 1];
        let mut groups = vec![text(&(cell(cv::MEMORY) + &model))];
        groups.extend(layout.iter().flat_map(|cells| binary("CV", cells.clone())));
        let [words, bytes @ ..] = session.query::<4>(&groups)?;
        let bytes = unhex(&bytes.concat())
            .filter(|bytes| bytes.len() == 5)
            .ok_or_else(unreadable)?;
        let (memory, code) = words
            .split_at_checked(cv::MEMORY.len())
            .ok_or_else(unreadable)?;
        let memory = read::number(memory)? as u32;
        let cells = Cells(
            layout
                .into_iter()
                .flatten()
                .map(|offset| (Area::Setup, offset))
                .zip(bytes)
                .collect(),
        );
        let written = cells.over(&Target {
            memory,
            ..Target::default()
        });

        // DL is what the other shares leave (8.1), so its size shows a `$4` that CV no longer describes.
        let size = written.bookings as usize * 1024;
        let expected = written
            .program_bytes()
            .map(|left| left + written.table_bytes() + size);
        let in_effect = expected.and_then(|all| all.checked_sub(program + table));
        Ok(Self {
            serial: trimmed(serial),
            version: trimmed(version),
            model_code: (!code.is_empty()).then(|| trimmed(code)),
            battery: match unhex(battery).as_deref() {
                Some([bits]) if bits & BATTERY_EMPTY != 0 => Battery::Empty,
                Some([bits]) if bits & BATTERY_WEAK != 0 => Battery::Weak,
                _ => Battery::Good,
            },
            memory,
            labels: written.labels,
            table,
            bookings: in_effect
                .filter(|bytes| bytes % STEP_BYTES == 0)
                .unwrap_or(size),
            program,
            program_used: program.checked_sub(free?).ok_or_else(unreadable)?,
            setup_length,
            layout_is_pending: written.table_bytes() != table
                || in_effect.is_none_or(|bytes| bytes.abs_diff(size) >= 1024),
        })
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

    /// How many bytes of `$4` are taken, given how many are free.
    pub(super) fn taken(&self, free: &[u8]) -> Result<usize, Fault> {
        Ok(self.bookings.abs_diff(read::number(free)?))
    }

    /// The bytes of the bookings that wait in `$4`. A terminal does not tell their number.
    pub fn waiting(&self, session: &mut Session) -> Result<usize, Fault> {
        session.begin("asking for its bookings");
        // A program may be booking all the time, so two readings need agree only on whether there are any.
        let mut last = 0;
        session.agreed(|session| {
            let [free] = session.query(&[numbers(&["/$4/"])])?;
            last = self.taken(&free)?;
            Ok(last == 0)
        })?;
        Ok(last)
    }
}
