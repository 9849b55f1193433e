//! The ways in which a real terminal may differ from our reading of the manual.
//!
//! Each quirk is another reading of one assumption. The simulator follows any set of them.

use crate::base::diagnostic::suggest;
use std::{fmt, str::FromStr};

macro_rules! quirks {
    ($($quirk:ident $name:literal $text:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Quirk {
            $(#[doc = $text] $quirk,)*
        }

        impl Quirk {
            pub const ALL: &[Self] = &[$(Self::$quirk),*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$quirk => $name),* }
            }

            /// What a terminal with this quirk does.
            pub fn text(self) -> &'static str {
                match self { $(Self::$quirk => $text),* }
            }
        }
    };
}

quirks! {
    RepeatRebuildsBlock "repeat-rebuilds-block"
        "`S` sends a new block, in the size that P10 has at that moment.";
    RepeatIgnoredOffline "repeat-ignored-offline"
        "`S` has no effect while P3 is '1'. The block comes again after the acknowledgement time.";
    BlockKeptUntilAcknowledged "block-kept-until-acknowledged"
        "A block that was sent once keeps its size until it is acknowledged.";
    OfflineSendsSingly "offline-sends-singly"
        "While P3 is '1', only the first booking is sent, whatever the block size is.";
    BlockOutlastsConnection "block-outlasts-connection"
        "A block still counts as sent on the next connection. It does not come again at once, and a `Q` deletes it.";
    NoLastSeparator "no-last-separator"
        "The separator stands only between the records of a block, and not after the last.";
    AcknowledgeTimeNeedsHost "acknowledge-time-needs-host"
        "The acknowledgement time runs only while a host is connected.";
    SlowBookings "slow-bookings"
        "Answers to later `I` records overtake a block, which leaves late: by 0.3 s in the simulator.";
    ReserveInBookings "reserve-in-bookings"
        "The terminal keeps some of `$4` for itself: 32 bytes in the simulator.";
    OwnStatusJumps "own-status-jumps"
        "A statement that changes P3 causes the jump to P3's label too.";
    FullBookingsSilent "full-bookings-silent"
        "`SE` never raises 401 for a full `$4`.";

    LineFeeds "line-feeds"
        "LF follows each CR that the terminal sends.";
    LoginSeparator "login-separator"
        "Login messages in MONOUT's format end with the separator of P10+14, and then CR.";
    LogoutUnanswered "logout-unanswered"
        "`L` logs out, but no new prompt follows.";
    SlowPrompt "slow-prompt"
        "The password prompt comes late: after 3 s in the simulator. A record before it counts as a password.";
    EmptyRecordIsPassword "empty-record-is-password"
        "An empty record at the prompt counts as a wrong password.";

    ResetKeepsConnection "reset-keeps-connection"
        "A reset leaves a TCP connection open, as a device server does.";
    SlowRestart "slow-restart"
        "A reset takes long: 7 s in the simulator. Meanwhile the terminal takes no connection, and drops what it receives.";
    ColdStartKeepsBookings "cold-start-keeps-bookings"
        "A cold start keeps `$4` if its size stays the same.";
    PartialRecordSurvives "partial-record-survives"
        "The start of a record outlasts its connection, and is joined to what the next host sends.";

    SystemResetKeepsTf "system-reset-keeps-tf"
        "`R,V`, `R,I` and `R,S` leave TF as it is.";
    SystemResetKeepsTr "system-reset-keeps-tr"
        "`R,V`, `R,I` and `R,S` leave TR as it is, with the label of the error routine.";
    SystemResetLosesBookings "system-reset-loses-bookings"
        "`R,S` empties `$4`.";
    SystemResetEmptiesQueue "system-reset-empties-queue"
        "`R,S` drops all that waits in `$3`, also the rest of its own record.";
    SystemResetZeroesReaders "system-reset-zeroes-readers"
        "`R,V`, `R,I` and `R,S` fill the reader fields with '0'.";
    P0ReadOnly "p0-read-only"
        "A write to P0 is ignored.";
    FieldResetKeepsP2 "field-reset-keeps-p2"
        "`R,V` leaves P2 as it is.";

    DownloadsOvertake "downloads-overtake"
        "MONIN deals with all records that have arrived before the interpreter runs, so `D` records overtake `I` records.";
    DownloadsWait "downloads-wait"
        "A `D` record waits until the interpreter has stopped and has run all earlier `I` records.";
    OwnRecordsIgnored "own-records-ignored"
        "A `D` record that a statement writes into `$1` is not loaded.";
    EventsInterleave "events-interleave"
        "An event goes before statements that wait in `$3`, so a program can run in the middle of an `I` record.";
    JumpDropsRest "jump-drops-rest"
        "The statements after a jump in an `I` record never run.";
    FirstLabelCounts "first-label-counts"
        "Of two equal labels, the first counts.";

    LargerFields "larger-fields"
        "The fields take more than 13 kB: 14.5 kB in the simulator.";
    SmallerFields "smaller-fields"
        "The fields take less than 13 kB: 10 kB in the simulator.";
    LargerCode "larger-code"
        "A program takes more of DL than tclc estimates: twice as much in the simulator.";
    VaryingCode "varying-code"
        "Each load of the same program leaves other bytes in DL.";
    TextsScrambled "texts-scrambled"
        "The texts of a program do not stand in DL as they were written.";
    UnreadableCode "unreadable-code"
        "Reading DL is error 284.";
    ShortCodeCopies "short-code-copies"
        "`K` copies at most 255 bytes of DL, and raises no error.";

    UnpaddedErrors "unpadded-errors"
        "The numbers of an error line have no leading zeros.";
    SpacedErrors "spaced-errors"
        "An error line has blanks around its colons, and in the place of leading zeros.";
    LabelIsCounted "label-is-counted"
        "A label is statement 1, so the first statement after it is number 2.";
    LastErrorReadOnly "last-error-read-only"
        "A write to TR+9 to TR+26 is ignored.";
    TimeControlMovesClock "time-control-moves-clock"
        "A new time control keeps the uncorrected time in P20+39, and so moves UR and KT.";

    LongResultAtEnd "long-result-at-end"
        "A result with a length above 10 stands in the last 10 of those cells.";
    CounterStaysOutside "counter-stays-outside"
        "`I` and `D` leave a number alone that lies outside a computed bound.";
    SearchEndsAtCount "search-ends-at-count"
        "`PT` by character finds a text only if all of it lies within the given count.";
    ChecksumSevenAccepted "checksum-7-accepted"
        "`PS` with code 7 raises no error.";
    CrcLowByteFirst "crc-low-byte-first"
        "`PS` writes both CRCs with their low byte first.";
    ZeroTimeIsError "zero-time-is-error"
        "`T0` is error 200.";

    HiddenWriteStopsRefresh "hidden-write-stops-refresh"
        "A write to the part of D that is not visible stops a refresh.";
    EnterTakesPreset "enter-takes-preset"
        "ENTER alone accepts the value that an input's cells already hold.";
    AbsentStationSkipped "absent-station-skipped"
        "Under TR+31, an `E` reports a station that is not set up, and still enables its other inputs.";
    ChannelNeverMisreads "channel-never-misreads"
        "A reader on a channel never reports a misread.";
    StationHidesInput "station-hides-input"
        "Input type `P` hides its digits on a station too.";
}

impl fmt::Display for Quirk {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Quirk {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        if let Some(&quirk) = Self::ALL.iter().find(|quirk| quirk.name() == name) {
            return Ok(quirk);
        }
        let remedy = suggest(name, Self::ALL.iter().map(|quirk| quirk.name()))
            .unwrap_or("docs/assumptions.md lists them all".into());
        Err(format!("unknown quirk `{}`; {remedy}", name.escape_debug()))
    }
}

/// A set of quirks. The empty one is the terminal that tclc expects.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Quirks(u128);

impl Quirks {
    pub const NONE: Self = Self(0);

    #[inline]
    pub fn has(self, quirk: Quirk) -> bool {
        self.0 >> quirk as u32 & 1 == 1
    }

    pub fn with(self, quirk: Quirk) -> Self {
        Self(self.0 | 1 << quirk as u32)
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    pub fn iter(self) -> impl Iterator<Item = Quirk> {
        Quirk::ALL
            .iter()
            .copied()
            .filter(move |&quirk| self.has(quirk))
    }
}

impl FromIterator<Quirk> for Quirks {
    fn from_iter<I: IntoIterator<Item = Quirk>>(quirks: I) -> Self {
        quirks.into_iter().fold(Self::NONE, Self::with)
    }
}

impl fmt::Debug for Quirks {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_set().entries(self.iter().map(Quirk::name)).finish()
    }
}
