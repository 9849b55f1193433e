//! Why a job can fail, with the words for each cause.

use crate::terminal::Version;
use std::{io, time::Duration};

/// A fault of the line, or of the way to the terminal.
#[derive(Debug, thiserror::Error)]
pub enum LinkError {
    #[error("the terminal did not answer within {} s", .0.as_secs_f64())]
    Silent(Duration),
    #[error("nothing could be sent for {} s; the line may be held by XOFF, or CTS may be off", .0.as_secs_f64())]
    Blocked(Duration),
    #[error("the terminal closed the connection")]
    Closed,
    #[error("the line failed: {0}")]
    Failed(io::Error),
    #[error("the terminal asks for a login")]
    Prompt,
    #[error("the terminal was reset meanwhile, so records may be lost")]
    Restarted,
    #[error(
        "the same data was read several times, and no two readings agree; the line may be \
         disturbed"
    )]
    Unsteady,
    #[error("another terminal has answered this time, with another serial number")]
    OtherTerminal,
    /// Another try could lock the terminal.
    #[error(transparent)]
    Login(#[from] LoginError),
    #[error("interrupted")]
    Interrupted,
}

impl From<io::Error> for LinkError {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::UnexpectedEof {
            Self::Closed
        } else {
            Self::Failed(error)
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LoginError {
    #[error(
        "the terminal asks for a login; put its admin password into TCLC_PASSWORD, or into a file \
         for --password-file"
    )]
    NoPassword,
    #[error("the password is wrong; five wrong ones in a row lock the login")]
    WrongPassword,
    #[error("the login gives only data access; use the admin password")]
    DataAccess,
    #[error(
        "the login is locked; wait 5 minutes without connecting, since each try starts the 5 \
         minutes again"
    )]
    Locked,
    #[error("the login got no answer; the password was sent once")]
    Unanswered,
    #[error("another host has left the line logged in, and no prompt follows a logout; try again")]
    NoPrompt,
    #[error(
        "the terminal does not answer; tclc sends no more, since further records could lock its \
         login"
    )]
    CouldLock,
}

/// What a disturbed line can cause, so that starting again may help.
#[derive(Debug, thiserror::Error)]
pub enum Disturbance {
    #[error("an answer was garbled or missing")]
    Unreadable,
    #[error("the reset did not take place")]
    NoReset,
    #[error("the terminal does not send its errors to the host")]
    ErrorsNotRouted,
    #[error("the terminal refused part of it")]
    RecordGarbled,
    #[error("the terminal has refused a statement, and its error message was lost on the line")]
    ReportLost,
    #[error(
        "the terminal has not taken the guard, which keeps a half-loaded program from starting; \
         --no-guard loads without one"
    )]
    GuardNotTaken,
    #[error("the fingerprint of DL is {found}, but it should be {expected}")]
    WrongFingerprint { found: String, expected: String },
    #[error(
        "the fingerprint of DL is {found}, but it should be {expected}; that of an overlay covers \
         its base too, so flash the base again first, with --no-guard if the fingerprint was taken \
         without a guard"
    )]
    WrongOverlayFingerprint { found: String, expected: String },
    #[error("the fingerprint of DL is {found}, but the load before gave {expected}")]
    LoadsDiffer { found: String, expected: String },
    #[error(
        "the terminal does not send its next booking intact, or does not delete it after the \
         acknowledgement"
    )]
    BookingStuck,
    #[error("the terminal has not taken {0}")]
    SettingsNotTaken(String),
    #[error("the clock does not show the time that was written")]
    ClockNotSet,
    #[error("its program has booked again")]
    BookedMeanwhile,
}

/// Why the terminal's next reset would be a cold start, or why bookings would be lost like in one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Threat {
    #[error("this needs a cold start")]
    ColdStart,
    #[error(
        "the file writes the memory layout or the start mode, so the next reset may be a cold start"
    )]
    FileWritesSetup,
    #[error("this leaves no label 0, so the next reset is a cold start")]
    NoLabelZero,
    #[error("by its probe report, this terminal empties `$4` at R,S")]
    ResetEmptiesBookings,
}

#[derive(Debug, thiserror::Error)]
pub enum Misfit {
    #[error("the program is for a {wanted}, but this is a {found}")]
    Model {
        wanted: &'static str,
        found: &'static str,
    },
    #[error("the program is for TCL {wanted}, but the terminal has {found}")]
    Version { wanted: Version, found: Version },
    #[error("the program does not fit, and was not started")]
    Size,
}

/// What would be the same next time.
#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error(
        "{threat}, which would lose the {bytes} bytes of bookings in the terminal; collect them \
         with --drain FILE, or give them up with --force"
    )]
    BookingsAtStake { threat: Threat, bytes: usize },
    #[error("cannot write the log: {0}; the booking stays in the terminal")]
    Log(io::Error),
    #[error("its program books faster than the line can take the bookings")]
    BooksTooFast,
    #[error("{0}; --no-check loads it anyway")]
    Misfit(Misfit),
    #[error("TCL {0} is too old to report the size of its memory; use --no-check")]
    TooOld(String),
    #[error("the terminal refused part of it")]
    Statement,
    #[error(
        "the terminal holds an unfinished load, and this file only adds to a program; flash the \
         whole program first"
    )]
    UnfinishedLoad,
    #[error(
        "by its probe report, this terminal cannot take the guard, which keeps a half-loaded \
         program from starting; --no-guard loads without one"
    )]
    NoGuardPossible,
    #[error(
        "the line does not carry all the bytes of this program; write texts with special bytes in \
         hex, or give the line 8 bits, and name a device server in telnet mode as telnet://HOST:PORT"
    )]
    LineChangesBytes,
    #[error("the set-up needs a cold start, which removes the program that this file adds to")]
    ColdStartUnderOverlay,
    #[error("TCL {version} has no setting `{name}`")]
    NoSuchSetting { version: String, name: &'static str },
    #[error("`{0}` has no meaning under this terminal's host protocol")]
    MeaninglessSetting(&'static str),
    #[error("this terminal cannot be set up this way: {0}")]
    ImpossibleSetup(String),
    #[error("a login without `admin_password` would shut every host out")]
    LoginWithoutPassword,
    #[error(
        "tclc can encrypt only over TCP, so with `encryption` it could no longer reach this \
         terminal"
    )]
    EncryptionOnSerialLine,
    #[error(
        "a new `{0}` changes the link that this command uses; pass --change-link if you intend \
         that"
    )]
    ChangesLink(&'static str),
    #[error("the terminal has not taken {0}")]
    SettingsNotKept(String),
    #[error(
        "the terminal has no `utc_offset`, and this machine's time zone is not known; set TZ, such \
         as TZ=Europe/Berlin, or put `utc_offset` under [setup]"
    )]
    UnknownTimeZone,
    #[error("TF holds {bytes} bytes to keep, but will have only {room}")]
    TableTooSmall { bytes: usize, room: usize },
}
