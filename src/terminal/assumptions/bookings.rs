//! MONOUT and `$4` (6.3). Each booking of a trial starts with `tclc-`.

use super::{Action, Action::*, Assumption, Check, Measure as M, Need, alternative};
use crate::terminal::Quirk;

/// For a block that is due, which may take the acknowledgement time.
const fn until(records: usize) -> Action {
    Await {
        records,
        seconds: 6,
    }
}

/// For a block that may or may not come at once.
const MOMENT: Action = Listen(700);
const BLOCK_OF_TWO: Action = Send("IK,'02',P10+12:SE,'tclc-a':SE,'tclc-b':");

#[rustfmt::skip]
pub const ALL: &[Assumption] = &[
    Assumption::tried(
        "booking-room",
        "An empty `$4` has its whole size free.",
        &[Look(M::BookingRoom)],
        "all of it",
    ).or(&[
        alternative(Quirk::ReserveInBookings, "less").beware(
            "An empty `$4` looks as if a few bytes of bookings were waiting, so a drain fails and a cold start is refused. \
             Do not use --force for that: name this report as the terminal's `probe_report`."),
    ]),
    Assumption::tried(
        "booking-size",
        "A booking takes the bytes that the program has written in `$4`, and one more for its CR.",
        &[Send("IK,'3',P3:AD,/$4/,0,T,8:SE,'tclc-a':SB,(T,8),/$4/,S,2:SR,S,2:"), until(1)],
        "07",
    ),
    Assumption::new(
        "regular-heartbeat",
        "A record that a program sends again and again with `SR` comes at a regular interval. In transparent mode, only \
         that tells it from a booking. The line holds it back by at most 0.3 s, or by the time of two records at a known speed.",
        Check::Invisible("It depends on the program. Read its `SR` statements, or let MONOUT format the bookings."),
    ),
    Assumption::tried(
        "booking-at-once",
        "MONOUT sends a booking, or answers `S` or `Q`, before the interpreter answers a later `I` record.",
        &[Send("ISE,'tclc-a':\rISR,'later':"), until(2)],
        "[tclc-a | later",
    ).or(&[alternative(Quirk::SlowBookings, "later | [tclc-a")]),
    Assumption::tried(
        "block-separator",
        "In a block, the separator follows each record, and CR ends the block.",
        &[Send("IK,'/',P10+14:"), BLOCK_OF_TWO, until(1)],
        "[tclc-a/[tclc-b/",
    ).or(&[alternative(Quirk::NoLastSeparator, "[tclc-a/[tclc-b")]),
    Assumption::tried(
        "repeat-block",
        "`S` repeats the last block as it was (6.3.3), whatever the block size is by then.",
        &[BLOCK_OF_TWO, until(2), Send("IK,'01',P10+12:"), Send("S"), until(3), Listen(200)],
        "[tclc-a | [tclc-b | [tclc-a | [tclc-b",
    ).or(&[alternative(Quirk::RepeatRebuildsBlock, "[tclc-a | [tclc-b | [tclc-a")]),
    Assumption::tried(
        "repeat-offline",
        "`S` brings the repeat at once, also while P3 is '1'. Each booking stored then is marked `]`.",
        &[Send("IK,'1',P3:SE,'tclc-a':"), until(1), Send("S"), MOMENT],
        "]tclc-a | ]tclc-a",
    ).or(&[alternative(Quirk::RepeatIgnoredOffline, "]tclc-a")]),
    Assumption::tried(
        "block-offline",
        "The block size also counts while P3 is '1'.",
        &[Send("IK,'1',P3:"), BLOCK_OF_TWO, until(1), Listen(200)],
        "]tclc-a | ]tclc-b",
    ).or(&[alternative(Quirk::OfflineSendsSingly, "]tclc-a")]),
    Assumption::tried(
        "block-after-timeout",
        "When the acknowledgement time ends, the block is made anew, in the size that P10 has then.",
        &[BLOCK_OF_TWO, until(2), Send("IK,'01',P10+12:"), until(3), Listen(200)],
        "[tclc-a | [tclc-b | ]tclc-a",
    ).or(&[alternative(Quirk::BlockKeptUntilAcknowledged, "[tclc-a | [tclc-b | ]tclc-a | ]tclc-b")]),
    Assumption::tried(
        "block-after-connecting",
        "A block that is not acknowledged comes again at once on a new connection, and only then can a `Q` delete it.",
        &[Send("ISE,'tclc-a':"), until(1), Away(0), MOMENT],
        "[tclc-a | [tclc-a",
    ).needing(&[Need::Network]).or(&[
        alternative(Quirk::BlockOutlastsConnection, "[tclc-a").beware(
            "A `Q` can delete bookings that were sent to the host before. Do not let a host acknowledge what it has not received."),
    ]),
    Assumption::tried(
        "acknowledge-time",
        "The acknowledgement time also runs while no host is connected.",
        &[Send("D#1:SE,'tclc-a':S:"), Send("IT5,@1:"), Away(5500), until(1)],
        "]tclc-a",
    ).needing(&[Need::Network]).or(&[alternative(Quirk::AcknowledgeTimeNeedsHost, "[tclc-a")]),
    Assumption::tried(
        "acknowledge-with-text",
        "Without record numbers, a `Q` counts whatever follows it in its record. So does an `R`.",
        &[Send("ISE,'tclc-a':"), until(1), Send("Qx"), Listen(200), Measure(M::Bookings)],
        "[tclc-a | empty",
    ),
    Assumption::tried(
        "own-status-change",
        "Only MONOUT's changes of P3 cause the jump to its label, and not a statement's.",
        &[Send("D#1:SR,'jump':S:"), Send("IK,'0001',P3+1:K,'3',P3:"), Listen(200)],
        "nothing",
    ).or(&[alternative(Quirk::OwnStatusJumps, "jump")]),
    Assumption::tried(
        "full-bookings",
        "`SE` without a label raises 401 for a full `$4`, unless P1 holds a label (5.34). A channel's record that does not \
         fit waits, and causes one jump.",
        &[
            Send("D#1:SE,'tclc-'&T,240,@2:@1:#2:SE,'tclc-'&T,240:"),
            Send("D#3:RD,$4,S,T1,@4:@3:#4:SR,'done':S:"),
            Post("IK,'3',P3:@1:"),
            AwaitText { text: "done", seconds: 300 },
        ],
        "INTERP:401 | done",
    ).or(&[alternative(Quirk::FullBookingsSilent, "done")]),
];
