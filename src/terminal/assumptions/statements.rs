//! What statements do where chapter 5 is silent, or can be read in two ways.

use super::{Action::*, Assumption, Check, Need, alternative};
use crate::terminal::{Quirk, introduced};

#[rustfmt::skip]
pub const ALL: &[Assumption] = &[
    Assumption::tried(
        "record-start",
        "`@@` jumps to the start of the record in which its statement begins. In an `I` record it is error 212.",
        &[Send("D#1:K,'0',P4:\rDSR,P4:I,P4,0-1,@2:@@:#2:S:"), Send("I@1:"), Send("I@@:")],
        "0 | 1 | INTERP:212",
    ),
    Assumption::tried(
        "counter-width",
        "The width of a counter is the count of digits that were written for its upper bound, leading zeros included. For a \
         computed bound, it is the digits of the value.",
        &[Send("IF,AN,10,9:I,AN,0-099:SR,AN:")],
        "9999999000",
    ),
    Assumption::tried(
        "counter-outside",
        "`I` and `D` start again from a number outside their bounds, also where a bound is computed.",
        &[Send("IK,'7',P4:K,'5',P5:I,P4,1-(P5):SR,P4:")],
        "1",
    ).or(&[alternative(Quirk::CounterStaysOutside, "7")]),
    Assumption::tried(
        "result-in-er",
        "A left-aligned result leaves the rest of ER alone. An overflow is 236.",
        &[Send("IF,ER,10,x:MU,12,11:SR,ER:MU,65536,65536:")],
        "132xxxxxxx | INTERP:236",
    ),
    Assumption::tried(
        "long-result",
        "A result with a length above 10 stands in the first 10 of those cells.",
        &[Send("IF,T,12,x:AD,1,2,T,12:SR,T,12:")],
        "0000000003xx",
    ).or(&[alternative(Quirk::LongResultAtEnd, "xx0000000003")]),
    Assumption::tried(
        "search-count",
        "`PT` by character finds a text that starts within the given count, also if it ends beyond it.",
        &[Send("D#1:SR,'found':S:"), Send("IK,'abcdef',T:PT,'cd',2,0,T,S3,@1:")],
        "found",
    ).or(&[alternative(Quirk::SearchEndsAtCount, "nothing")]),
    Assumption::tried(
        "overlapping-copy",
        "`K` copies overlapping operands as if through a buffer.",
        &[Send("IK,'abcd',T:K,T,T+1,3:SR,T,4:")],
        "aabc",
    ),
    Assumption::tried(
        "empty-copy",
        "`K` copies nothing if its length is 0, or is no number.",
        &[Send("IK,'ab',T:K,'xy',T,(S,3):F,S,3, :K,'xy',T,(S,3):SR,T,2:")],
        "INTERP:200 | ab",
    ),
    Assumption::tried(
        "beyond-field",
        "An offset at or beyond a field's end is 209, and a piece that reaches beyond it 233. A join over 4096 bytes is 225, \
         and so is a record for the host over 255, with all that MONOUT adds.",
        &[Send("IK,T,PN+10:SR,PN,11:SR,T&'x':")],
        "INTERP:209 | INTERP:233 | INTERP:225",
    ),
    Assumption::tried(
        "out-of-range",
        "A number out of range is 200. A bad element size or `GR` mode is 270.",
        &[Send("IF,T,65536,x:XA,T,T,T,3:")],
        "INTERP:200 | INTERP:270",
    ),
    Assumption::tried(
        "starred-errors",
        "An error that 9.2 marks with a star skips its statement only when TR+31 asks for those errors.",
        &[Send("IK,'ab',T,3:SR,T,2:K,'1',TR+31:K,'cd',T,3:SR,T,2:")],
        "ab | INTERP:247 | ab",
    ),
    Assumption::tried(
        "read-takes-cr",
        "`RD` takes the CR out of the buffer, unless it stops at its length first.",
        &[Send("Jabc"), Send("IRD,$7,T,2:RD,$7,S:AD,/$7/,0:SR,T,2&S,1&ER,3:")],
        "abc256",
    ),
    Assumption::tried(
        "crc-kinds",
        "In `PS`, CRC16 is CRC-16/ARC and HDLC is CRC-16/IBM-SDLC, each with its high byte first. If not, tclc reads TF \
         and DL instead of comparing checksums, which is slower.",
        &[Send("IK,'123456789',T:PS,T,9,1:KW,0,T+9,S,2:PS,T,9,5:KW,0,T+9,S+4,2:SR,S,8:")],
        "BB3D906E",
    ).or(&[alternative(Quirk::CrcLowByteFirst, "3DBB6E90")]),
    Assumption::new(
        "undefined-checksums",
        "The manual does not define the checksums Mazak and CRC8 (SNI), or the framing of BSC. tclc refuses them by name.",
        Check::Invisible("There is no guess to compare."),
    ),
    Assumption::tried(
        "checksum-seven",
        "`PS` with code 7 is error 276, like any higher one.",
        &[Send("IPS,T,3,7:")],
        "INTERP:276",
    ).or(&[alternative(Quirk::ChecksumSevenAccepted, "nothing")]),
    Assumption::tried(
        "missing-leap-day",
        "`C1` raises 230 for a 29 February in a year without one.",
        &[Send("IK,P20+39,S,17:K,'030212026',KT:K,'00:00:0002280',AB:K,'00:00:0002290',AE:C1:K,S,P20+39,17:")],
        "INTERP:230",
    ).needing(&[Need::Version(introduced::TIME_CONTROL)]),
    Assumption::tried(
        "label-lookup",
        "A label beyond the label table is 206 when it is jumped to. An event's label is looked up only when the event happens.",
        &[Send("I@5000:"), Send("IT9000,@500:R,T:SR,'armed':")],
        "INTERP:206 | armed",
    ),
    Assumption::tried(
        "zero-time",
        "`T0` is no error, and its jump follows at once.",
        &[Send("D#1:SR,'jump':S:"), Send("IT0,@1:"), Await { records: 1, seconds: 2 }],
        "jump",
    ).or(&[alternative(Quirk::ZeroTimeIsError, "INTERP:200")]),
    Assumption::tried(
        "field-reset-p2",
        "`R,V` sets P2 to '0', like the other fields that it does not spare.",
        &[Send("IK,'1',P2:R,V:SR,P2:")],
        "0",
    ).or(&[alternative(Quirk::FieldResetKeepsP2, "1")]),
    Assumption::new(
        "newer-features",
        "What an older TCL version lacks raises the errors in [the table of versions](simulated.md#older-tcl-versions).",
        Check::Invisible("It takes a terminal of each older version."),
    ),
    Assumption::new(
        "pin-check",
        "`PIN[0]` follows the steps of 5.24.2. The manual's example is damaged, so only a round trip is tested.",
        Check::Unsafe("It would replace the terminal's PIN key, which cannot be read and so not be put back."),
    ),
];
