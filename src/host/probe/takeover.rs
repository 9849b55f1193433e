//! Takes a terminal out of service for the trials, and puts back what can be put back.
//!
//! The order keeps it safe if the host dies at any point. The program is stopped and `$4` is seen to be empty, so that
//! no booking is there to lose. The set-up and TF are on disk before anything of them changes. The trials' own set-up
//! is written first and taken back last, so it tells a later run that those files are still the truth.

use crate::{
    base::{atomic, hex::hex, source::Sources},
    host::{
        Cause, Disturbance, Event, Failure, Fault, ProgramState, Session, Step,
        configure::{Change, Permissions, read_cells},
        drain::Drain,
        facts::{Facts, is_monout_idle},
        read,
        session::LineChange,
        table_copy::TableCopy,
    },
    terminal::{
        SEND_BYTES, cv, decimal, introduced,
        setup::{Cells, Values, backup},
        time_control::{PLAIN_DATE, PLAIN_TIME, parse_date, parse_time},
    },
};
use jiff::civil::DateTime;
use std::{
    io,
    path::{Path, PathBuf},
    time::Duration,
};

/// What each booking of a trial starts with.
pub const OWN_BOOKING: &str = "tclc-";
/// Keeps the devices on the channels from sending to the host.
pub const QUIET_CHANNELS: &str = "K,'5',D2:K,'5',D3:K,'5',D4:";
/// Errors go to the host alone, and no event has a label.
const PLAIN_REPORTS: &str = "K,'000000200',TR:K,'00000',TR+27:K,'0000',P1+1:";
/// Bookings go singly and only on request, and no empty record follows them.
const HOLD_BOOKINGS: &str = "K,<'00000000200001'&\"0D\">,P10:K,'30000',P3:";
/// From '3', P3 has to go to '1' first (4.30).
const SEND_BOOKINGS: &str = "K,'1',P3:K,'0',P3:";
/// The set-up of the trials, as cell, bits and value: a warm start, no default program, no record numbers, and an
/// acknowledgement time of 4 s.
const TRIAL_SETUP: [(usize, u8, u8); 4] = [
    (cv::START_MODE, cv::START_MODE_BITS, cv::WARM),
    (cv::DEFAULT_PROGRAM, 1, 0),
    (cv::RECORD_NUMBERS, u8::MAX, 0),
    (cv::ACKNOWLEDGE_TIME, u8::MAX, 2),
];

#[derive(Debug, thiserror::Error)]
enum TakeoverError {
    #[error(
        "the trials would lose the {0} bytes of bookings in the terminal; collect them with --drain FILE"
    )]
    Bookings(usize),
    #[error(
        "a booking that is not the probe's has come into `$4`, and stays there; collect it with --drain FILE"
    )]
    StrangeBooking,
    #[error(
        "an earlier probe has left {}, but the terminal is no longer as that probe left it; restore what you need with \
         `tclc config set` and `tclc flash --keep-tf`, and delete the file",
        .0.display()
    )]
    OldFile(PathBuf),
    #[error("cannot use {}: {cause}", path.display())]
    File { path: PathBuf, cause: String },
}

/// What the trials change, beside the program.
struct Saved {
    setup: Values,
    table: TableCopy,
    monout_control: Vec<u8>,
    /// The uncorrected time, and the session's time at that moment.
    clock: Option<(DateTime, Duration)>,
    next_record_number: Option<u32>,
}

pub struct Takeover {
    directory: PathBuf,
    name: String,
    setup_file: PathBuf,
    saved: Option<Saved>,
    /// The trials' set-up is in effect, and the program is gone.
    /// A booking of ours may be in `$4`, and must not be taken for a user's.
    has_booked: bool,
    is_complete: bool,
}

/// Whether bookings wait, given that `taken` bytes of `$4` are not free. A terminal may keep a few for itself.
pub fn holds_bookings(session: &mut Session, taken: usize) -> Result<bool, Fault> {
    Ok(taken > SEND_BYTES + 1 || (taken > 0 && !is_monout_idle(session)?))
}

fn require_no_bookings(session: &mut Session, facts: &Facts) -> Result<(), Fault> {
    let taken = facts.waiting(session)?;
    if holds_bookings(session, taken)? {
        return Err(Fault::job(TakeoverError::Bookings(taken)));
    }
    Ok(())
}

fn empty_bookings(
    session: &mut Session,
    facts: &Facts,
    drain: Option<&mut Drain>,
) -> Result<(), Fault> {
    match drain.map(|drain| drain.run(session, facts)) {
        // A drain cannot get the last bytes of a terminal that keeps them for itself.
        Some(Err(fault)) if !matches!(fault.cause, Cause::Disturbed(Disturbance::BookingStuck)) => {
            Err(fault)
        }
        _ => require_no_bookings(session, facts),
    }
}

/// Resets the terminal, and makes it as quiet as it was before.
pub fn restart(session: &mut Session) -> Result<(), Fault> {
    session.watch_for_restart("")?;
    session.restart(|_| LineChange::None)?;
    if session.is_marked()? {
        return Err(Disturbance::NoReset.into());
    }
    session.ask(&format!("{QUIET_CHANNELS}{PLAIN_REPORTS}"))?;
    Ok(())
}

fn has_trial_setup(cells: &Cells) -> bool {
    TRIAL_SETUP.iter().all(|&(offset, bits, value)| {
        cells
            .in_setup(offset)
            .is_some_and(|cell| cell & bits == value)
    })
}

fn read_clock(session: &mut Session, facts: &Facts) -> Result<Option<(DateTime, Duration)>, Fault> {
    if facts
        .tcl_version()
        .is_some_and(|version| version < introduced::TIME_CONTROL)
    {
        return Ok(None);
    }
    let shown = session.read([("P20", PLAIN_TIME.start..PLAIN_DATE.end)])?;
    match (parse_time(&shown), parse_date(&shown[PLAIN_TIME.len()..])) {
        (Some(time), Some((date, _))) => Ok(Some((date.to_datetime(time), session.now()))),
        _ => Err(read::unreadable()),
    }
}

/// The number that the next booking gets. No cell tells it, so one of ours is sent, and not acknowledged.
fn read_record_number(session: &mut Session) -> Result<Option<u32>, Fault> {
    session.send(format!("ISE,'{OWN_BOOKING}number':\r").as_bytes())?;
    let record = session.next_record(session.link.timeout)?;
    Ok(record.and_then(|record| decimal(record.get(..4)?)))
}

impl Takeover {
    pub fn new(directory: &Path, name: &str, facts: &Facts) -> Self {
        Self {
            directory: directory.into(),
            name: name.into(),
            setup_file: TableCopy::path_for(directory, name, facts).with_extension("setup.toml"),
            saved: None,
            has_booked: false,
            is_complete: false,
        }
    }

    pub fn begin(
        &mut self,
        session: &mut Session,
        facts: &Facts,
        mut drain: Option<&mut Drain>,
    ) -> Result<(), Fault> {
        if self.is_complete {
            return self.clear(session);
        }
        if self.has_booked {
            self.clear(session)?;
        }
        let cells = read_cells(session, facts, false)?;
        let is_resumed = has_trial_setup(&cells) && self.setup_file.exists();
        if self.saved.is_none() && !is_resumed {
            self.refuse_old_files()?;
        }
        empty_bookings(session, facts, drain.as_deref_mut())?;
        self.stop_and_save(session, facts, &cells, drain)?;
        session.begin(Step::WritingSetup);
        session.state.setup_pending = true;
        for (offset, bits, value) in TRIAL_SETUP {
            let cell = format!("CV+{offset}");
            session.ask(&format!(
                "UN,{cell},\"{:02X}\",{cell},1:OR,{cell},\"{value:02X}\",{cell},1:",
                !bits
            ))?;
        }
        self.clear(session)?;
        if let Some(saved) = &mut self.saved
            && cells.in_setup(cv::RECORD_NUMBERS) == Some(1)
        {
            self.has_booked = true;
            saved.next_record_number = read_record_number(session)?;
            self.clear(session)?;
        }
        session.begin(Step::Restarting);
        restart(session)?;
        session.state.setup_pending = false;
        self.is_complete = true;
        self.clear(session)
    }

    fn files(&self) -> [PathBuf; 2] {
        let table_file = self.setup_file.with_extension("").with_extension("tf");
        [self.setup_file.clone(), table_file]
    }

    fn refuse_old_files(&self) -> Result<(), Fault> {
        match self.files().into_iter().find(|file| file.exists()) {
            Some(file) => Err(Fault::job(TakeoverError::OldFile(file))),
            None => Ok(()),
        }
    }

    /// If that is refused, the program goes on.
    fn stop_and_save(
        &mut self,
        session: &mut Session,
        facts: &Facts,
        cells: &Cells,
        drain: Option<&mut Drain>,
    ) -> Result<(), Fault> {
        let switches = session.switches()?;
        let mut result = session
            .halt()
            .and_then(|()| empty_bookings(session, facts, drain));
        if result.is_ok() && self.saved.is_none() {
            result = self
                .save(session, facts, cells)
                .map(|saved| self.saved = Some(saved));
        }
        if let Err(fault) = &result
            && fault.has_link()
            && !fault.is_transient()
        {
            // The refusal is what matters, and the state tells whether this has worked.
            let _ = session.uninterrupted(|session| {
                session.restore_switches(&switches)?;
                session.resume()
            });
        }
        result
    }

    /// Files that are there already are those of a probe that did not finish.
    fn save(&self, session: &mut Session, facts: &Facts, cells: &Cells) -> Result<Saved, Fault> {
        let monout_control = session.agreed(|session| session.read([("P10", 0..15)]))?;
        let clock = read_clock(session, facts)?;
        let table = TableCopy::take(session, facts, &self.directory, &self.name)?;
        let setup = self.keep_setup(cells).map_err(|cause| {
            if !table.is_old {
                // It is a copy of what the terminal still has.
                let _ = std::fs::remove_file(&table.path);
            }
            Fault::job(TakeoverError::File {
                path: self.setup_file.clone(),
                cause,
            })
        })?;
        Ok(Saved {
            setup,
            table,
            monout_control,
            clock,
            next_record_number: None,
        })
    }

    /// Writes the backup unless it is there, and returns what it holds.
    fn keep_setup(&self, cells: &Cells) -> Result<Values, String> {
        let text = match std::fs::read_to_string(&self.setup_file) {
            Ok(text) => text,
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                let text = backup::write(cells);
                atomic::stage(&self.setup_file, text.as_bytes())
                    .and_then(atomic::Staged::commit_durably)
                    .map_err(|error| error.to_string())?;
                text
            }
            Err(error) => return Err(error.to_string()),
        };
        let mut sources = Sources::default();
        let id = sources.add("", text);
        let setup = backup::read(id, sources.file(id)).map_err(|found| found.message.clone())?;
        setup.values(|_| None)
    }

    /// Removes all that a trial has left, and sets the terminal as the next one expects it.
    pub fn clear(&mut self, session: &mut Session) -> Result<(), Fault> {
        session.park()?;
        session.restart_mark = None;
        session.ask(&format!(
            "{QUIET_CHANNELS}{PLAIN_REPORTS}{HOLD_BOOKINGS}R,F,$7:"
        ))?;
        if !session.numbers(["/$4/"])?[0].is_multiple_of(1024) {
            remove_own_bookings(session)?;
        }
        session.ask(SEND_BOOKINGS)?;
        Ok(())
    }

    /// Puts TF, the set-up and the clock back.
    pub fn end(&mut self, session: &mut Session) -> Result<(), Fault> {
        self.clear(session)?;
        let Some(saved) = &self.saved else {
            return Ok(());
        };
        saved.table.restore(session)?;
        let facts = Facts::read(session)?;
        // There is no booking, and nothing runs that could make one.
        let permissions = Permissions {
            lose_bookings: true,
            reset: true,
            ..Permissions::default()
        };
        let mut change = Change::plan(session, &facts, &saved.setup, permissions)?;
        change.apply(session, permissions, false, None)?;
        if change.effect.is_cold() {
            saved.table.restore(session)?;
        }
        session.begin(Step::Restoring);
        let mut statements = format!("K,\"{}\",P10:K,'1',TR+6:", hex(&saved.monout_control));
        if let Some(number) = saved.next_record_number {
            statements += &format!("R,L,{number}:");
        }
        if let Some((time, read_at)) = saved.clock {
            let now = time.saturating_add(session.now() - read_at);
            statements += &format!(
                "K,'{}',P20+{}:",
                now.strftime("%H:%M:%S%m%d%w%Y"),
                PLAIN_TIME.start
            );
        }
        session.ask(&statements)?;
        self.saved = None;
        self.delete_files(session);
        Ok(())
    }

    fn delete_files(&self, session: &mut Session) {
        for file in self.files() {
            if let Err(error) = std::fs::remove_file(&file) {
                let warning = format!("delete {}, which is out of date: {error}", file.display());
                session.tell(Event::Warning(warning));
            }
        }
    }

    /// After a failure: puts back what it can, and says where the rest is.
    pub fn give_up(&mut self, session: &mut Session, failure: &mut Failure) {
        let Some(saved) = &self.saved else {
            return;
        };
        let has_program = matches!(
            failure.state.program,
            ProgramState::Untouched | ProgramState::Halted
        );
        if has_program && !failure.state.setup_pending && !saved.table.is_old {
            return self.delete_files(session);
        }
        let is_listening = failure.fault.has_link() && session.is_connected();
        if is_listening && session.uninterrupted(|session| self.end(session)).is_ok() {
            failure.state = session.state;
            return failure
                .remarks
                .push("its set-up, TF and clock are put back".into());
        }
        let [setup, table] = self.files();
        failure.remarks.push(format!(
            "its set-up and TF are safe in {} and {}, and the next `probe --all` puts them back",
            setup.display(),
            table.display()
        ));
    }
}

/// Reads the bookings of the trials out of `$4`. Any other one is put back, and ends the probe.
fn remove_own_bookings(session: &mut Session) -> Result<(), Fault> {
    let routine = format!(
        "D#1:K,'1',P20+1:#2:F,T,8,-:RD,$4,T,T1,@3:P,T,='{OWN_BOOKING}',@2:SE,T,(EZ):K,'1',P4:#3:K,'0',P20+1:S:\r"
    );
    session.send(routine.as_bytes())?;
    session.send(b"I@1:\r")?;
    let [has_found_other] = session.query(&[read::text("P4")])?;
    session.ask("R,D,1:")?;
    if has_found_other != b"0" {
        return Err(Fault::job(TakeoverError::StrangeBooking));
    }
    Ok(())
}
