//! The fields, the clock and the start modes (chapter 4, 6.6, 8.1, 8.4).

use super::{Action, Action::*, Assumption, Check, Measure as M, Need, alternative};
use crate::terminal::{Quirk, introduced};

/// A trial that sets the clock puts it back before it stops, so that a broken line cannot leave it wrong.
const TIME_CONTROL: Need = Need::Version(introduced::TIME_CONTROL);
/// Otherwise the EEPROM's program would run, and might book.
const QUIET_COLD_START: Need = Need::Holds("default-program-bit");
/// Without label 0, the next reset is a cold start.
const NO_PROGRAM: Action = Send("IR,D:");

#[rustfmt::skip]
pub const ALL: &[Assumption] = &[
    Assumption::new(
        "new-terminal",
        "A new simulated terminal is a 5500 with 1024 kB, 1024 labels, 48 kB each of TF and `$4`, 88-byte reader fields, warm \
         start, a 10 s acknowledgement time, and no record numbers or login. Its host protocol is TCP/IP.",
        Check::Invisible("These are settings of each terminal."),
    ),
    Assumption::tried(
        "field-lengths",
        "CV has 308 bytes, LS 398, P20 87 and each Sx 86. Under an older TCL version a field ends before the first cell that \
         came later.",
        &[Look(M::FieldLengths)],
        "as expected",
    ),
    Assumption::tried(
        "field-memory",
        "The fields take 13 kB, the rule of thumb of 8.1, and DL gets the rest of the memory.",
        &[Look(M::FieldMemory)],
        "13 kB",
    ).or(&[alternative(Quirk::LargerFields, "more"), alternative(Quirk::SmallerFields, "less")]),
    Assumption::tried(
        "field-counts",
        "Each model has E0 to E36, as many of Zx, Ox and Lx, and five of Ex for each of 16 stations. They can be \
         written whether or not the hardware is fitted.",
        &[Send("IK,'00',E36+2:K,'00',E[16]4+2:AD,/E36/+/Z36/+/O36/+/L36/,/E[16]4/:SR,ER,2:")],
        "30",
    ),
    Assumption::tried(
        "field-order",
        "`F` runs on only into the next field of the same family, as from L0 to L1. The order of the other fields in memory \
         is not known.",
        &[Send("IF,P4,3,x:SR,P4&P5&P6&P7:")],
        "xxx0",
    ),
    Assumption::tried(
        "protected-cells",
        "A write to a read-only cell of CV is ignored. Writing DL or CV+262 is 285, and reading CV+262 to CV+306 is 284.",
        &[
            Send("D#1:SR,'ignored':S:"),
            Send("IK,CV+77,P4:K,'!',CV+77:K,CV+77,P5:K,P4,CV+77:P,P4,=P5,@1:"),
            Send("IK,'x',DL+500:"),
        ],
        "ignored | INTERP:285",
    ),
    Assumption::tried(
        "bad-lamp",
        "A bad value for a lamp is 263, or 252 under TR+31.",
        &[Send("IK,'e',L36:K,'1',TR+31:K,'e',L36:")],
        "INTERP:263 | INTERP:252",
    ),
    Assumption::tried(
        "setup-beats-interface",
        "If a setting was written both in CV and in its copy in Sx, a reset takes that of CV.",
        &[
            Send("IK,\"06\",CV+2:"), Restart,
            Send("IK,\"05\",CV+2:UN,S2+36,\"F0\",S2+36,1:OR,S2+36,\"0B\",S2+36,1:"), Restart,
            Send("IKW,0,CV+2,T,1:SR,T,2:"),
        ],
        "05",
    ).needing(&[Need::ChannelB]),
    Assumption::tried(
        "unused-channel",
        "A channel has ring buffers only under TTY or BSC. Otherwise `RD` times out at once, and a write has no effect.",
        &[
            Send("IK,\"02\",CV+32:"), Restart,
            Send("D#1:SR,'time-out':S:"), Send("IWR,$5,'a':RD,$5,T,T20,@1:"),
            Send("IK,\"00\",CV+32:"), Restart,
        ],
        "time-out",
    ).needing(&[Need::ChannelB, Need::Version(introduced::WRITABLE_PROTOCOLS)]),
    Assumption::new(
        "setup-byte-order",
        "The service group is big-endian. An IPv6 address in S1 has its usual order.",
        Check::Invisible("The first cannot be read. Compare the second with the set-up menu."),
    ),
    Assumption::tried(
        "clock-separators",
        "UR's separators show in the first second after it is set, and then in every other.",
        &[
            Send("D#1:SR,UR:K,S,P20+39,17:S:"),
            Send("IK,P20+39,S,17:K,'12:00:00',UR:SR,UR:T15,@1:"),
            Await { records: 2, seconds: 5 },
        ],
        "12:00:00 | 12 00 01",
    ).needing(&[TIME_CONTROL]),
    Assumption::tried(
        "wrong-weekday",
        "A wrong weekday in KT is kept, and counts on.",
        &[Send("IK,P20+39,S,17:K,'030202026',KT:SR,KT:K,S,P20+39,17:")],
        "030202026",
    ).needing(&[TIME_CONTROL]),
    Assumption::tried(
        "time-control-keeps-clock",
        "A new time control in P20 keeps the local time. The notes 1 and 5 of 6.6.1.1 disagree on this.",
        &[Send("IK,P20+39,S,17:K,P20+57,T,6:K,'+00000',P20+57:K,'12:00:00',UR:K,'-0060',P20+57:SR,UR,2:\
                K,T,P20+57,6:K,S,P20+39,17:")],
        "12",
    ).needing(&[TIME_CONTROL]).or(&[
        alternative(Quirk::TimeControlMovesClock, "13").beware(
            "A new `utc_offset` or `summer_time` moves the time of later bookings. Do not change them without --set-clock."),
    ]),
    Assumption::tried(
        "default-program-bit",
        "A cold start loads the EEPROM's program if bit 0 of CV+67 is set. If not, it loads nothing, and runs the statement \
         of 8.4.3.2.",
        &[NO_PROGRAM, Restart, Send("ISB,/DL/,/@/:SR,ER,(EZ):")],
        "0",
    ),
    Assumption::tried(
        "no-program-status",
        "LS+37 shows 02 after any cold start under the start mode warm, and until the terminal starts with a program other \
         than the factory's.",
        &[NO_PROGRAM, Restart, Send("IKW,1,LS+37,T,1:UN,T,\"02\",T,1:KW,0,T,S,1:SR,S,2:")],
        "02",
    ).needing(&[QUIET_COLD_START]),
    Assumption::tried(
        "time-control-survives",
        "The time control in P20 survives a cold start.",
        &[
            // Without automatic summer time, its start has no effect.
            Send("D#1:P,P20+62,='2',@0:K,'01015202702',P20+63:S:"), Send("I@1:"),
            NO_PROGRAM, Restart,
            Send("D#1:SR,'kept':S:"), Send("IP,P20+63,<>'0000',@1:"),
        ],
        "kept",
    ).needing(&[TIME_CONTROL, QUIET_COLD_START]),
    Assumption::tried(
        "cold-start-bookings",
        "A cold start loses `$4`.",
        &[Send("IK,'3',P3:SE,'tclc-a':"), NO_PROGRAM, Restart, Measure(M::Bookings)],
        "empty",
    ).needing(&[QUIET_COLD_START]).or(&[alternative(Quirk::ColdStartKeepsBookings, "bookings wait")]),
    Assumption::tried(
        "labels-change-is-cold",
        "A new size of the label table makes the reset a cold start, as a new size of TF or `$4` does.",
        &[
            Send("IK,'x',P4:EO,CV+63,\"01\",CV+63,1:"), Restart,
            Send("ISR,P4:EO,CV+63,\"01\",CV+63,1:"), Restart,
        ],
        "0",
    ).needing(&[QUIET_COLD_START]),
    Assumption::tried(
        "eeprom-replaced",
        "A run of `E` records replaces all of the EEPROM.",
        &[
            Send("E#0:K,'1',P4:"), Send("E#0:K,'2',P5:S:"),
            Send("IOR,CV+67,\"01\",CV+67,1:"), NO_PROGRAM, Restart,
            Send("ISR,P4&P5:UN,CV+67,\"FE\",CV+67,1:"), Restart,
        ],
        "02",
    ).needing(&[Need::Eeprom]),
];
