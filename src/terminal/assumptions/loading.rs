//! What the loader relies on: the order of records, `R,S`, DL and error lines (5.27, 6.2, 8.3, 8.5).

use super::{Action::*, Assumption, Measure as M, Need, alternative};
use crate::terminal::Quirk;

macro_rules! hundred_letters {
    () => {
        "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"
    };
}
pub(super) use hundred_letters;

const LONG_DATA: &str = concat!("J", hundred_letters!(), hundred_letters!());
const SAME_PROGRAM: &str = "D#0:S:#1:SR,'the same code':S:";
const NO_GUARD: &str = "The guard against starting half a program does not work. Without this report, `flash` finds that out \
    only once the old program is gone. Do not flash without --no-guard and --drain.";
macro_rules! no_build {
    () => {
        "tclc cannot tell which build the terminal holds, so `verify` fails, and `table` needs --trust-layout. \
         Do not give that for a build that you are not sure of."
    };
}
const NO_BUILD: &str = no_build!();
const NO_READING: &str = concat!(no_build!(), " Do not use --verify full or --fingerprint.");
const NO_VERIFYING: &str =
    "tclc cannot compare DL with an earlier load. Do not use --verify full or --fingerprint.";

#[rustfmt::skip]
pub const ALL: &[Assumption] = &[
    Assumption::tried(
        "download-at-once",
        "A `D` record is compiled as it arrives, also while the interpreter is busy.",
        &[Send("D#1:SR,'stopped':S:"), Send("IRD,$7,T,T10,@1:\rDK:")],
        "MONIN:029 | stopped",
    ).or(&[alternative(Quirk::DownloadsWait, "stopped | MONIN:029")]),
    Assumption::tried(
        "immediate-at-once",
        "An `I` record that finds the interpreter stopped runs before the next record is compiled.",
        &[Send("ISR,'first':\rDK:")],
        "first | MONIN:029",
    ).or(&[
        alternative(Quirk::DownloadsOvertake, "MONIN:029 | first").beware(
            "`IR,S:` can remove the records that follow it. tclc waits in between. \
             Do not load a record file with a tool that sends it in one go."),
    ]),
    Assumption::tried(
        "record-unbroken",
        "The statements of one `I` record wait in `$3` together, so no event comes between them.",
        &[Send("D#1:SR,'event':S:"), Send("IRS,$2,0,@1:SR,'record':"), Await { records: 2, seconds: 3 }],
        "record | event",
    ).or(&[
        alternative(Quirk::EventsInterleave, "event | record").beware(
            "The program can run in the middle of tclc's records, and so miss a table's row for a moment, or see it twice. \
             Do not change a table while people use the terminal."),
    ]),
    Assumption::tried(
        "rest-after-jump",
        "The statements after a jump in an `I` record run at the next stop.",
        &[Send("D#1:SR,'first':S:"), Send("I@1:SR,'second':")],
        "first | second",
    ).or(&[alternative(Quirk::JumpDropsRest, "first")]),
    Assumption::tried(
        "end-is-stop",
        "Running off the end of the program is a stop.",
        &[Send("D#1:SR,'last':"), Send("I@1:"), Send("ISR,'stopped':")],
        "last | stopped",
    ),
    Assumption::tried(
        "later-label",
        "Of two equal labels the later counts, as 8.3.1 says.",
        &[Send("D#1:SR,'earlier':S:#1:SR,'later':S:"), Send("I@1:")],
        "later",
    ).or(&[alternative(Quirk::FirstLabelCounts, "earlier").beware(NO_GUARD)]),
    Assumption::tried(
        "own-records",
        "A record that a statement writes into `$1` is loaded like a host's.",
        &[Send("IWR,$1,'D#1:SR,P4:S:':"), Send("I@1:")],
        "0",
    ).or(&[
        alternative(Quirk::OwnRecordsIgnored, "INTERP:212").beware(
            "Label 0 is missing for a moment in each load, and a power cut then loses the bookings. \
             Do not flash without --drain."),
    ]),
    Assumption::tried(
        "missing-label",
        "A jump to a missing label 0 raises 212 at once.",
        &[Send("IR,D:"), Send("I@0:")],
        "INTERP:212",
    ),
    Assumption::tried(
        "monin-patience",
        "MONIN waits 20 s for room in `$7`, and then reports 401.",
        &[Send(LONG_DATA), Post(LONG_DATA), Await { records: 1, seconds: 40 }, Took { least: 15, most: 25 }],
        "MONIN:401 | in time",
    ),
    Assumption::tried(
        "reset-clears-table",
        "`R,S` clears TF.",
        &[Send("IK,'x',TF:"), Send("IR,S:"), Send("ISR,TF,1:K,'0',TF:")],
        "0",
    ).or(&[
        alternative(Quirk::SystemResetKeepsTf, "x").beware(
            "A new program finds the old one's bytes in TF. Do not let it rely on zeros there."),
    ]),
    Assumption::tried(
        "reset-clears-trace",
        "`R,S` puts TR back to its default.",
        &[Send("IK,'1',TR+31:"), Send("IR,S:"), Send("ISR,TR+31,1:")],
        "0",
    ).or(&[
        alternative(Quirk::SystemResetKeepsTr, "1").beware(
            "The old program's error routine and trace switches outlast `R,S`. Do not load with another tool unless it clears TR."),
    ]),
    Assumption::tried(
        "reset-keeps-bookings",
        "`R,S` leaves `$4` alone.",
        &[Send("IK,'3',P3:SE,'tclc-a':"), Send("IR,S:"), Measure(M::Bookings)],
        "bookings wait",
    ).or(&[
        alternative(Quirk::SystemResetLosesBookings, "empty").beware(
            "Each load destroys the bookings that wait. Do not flash without --drain."),
    ]),
    Assumption::tried(
        "reset-keeps-queue",
        "The statements after `R,S` in its record still run.",
        &[Post("IR,S:SR,'rest':"), Await { records: 1, seconds: 2 }],
        "rest",
    ).or(&[
        alternative(Quirk::SystemResetEmptiesQueue, "nothing").beware(
            "Statements that wait behind `R,S` are lost. Do not write any into its record."),
    ]),
    Assumption::tried(
        "reader-cells",
        "A statement can write the data cells of B, I and M, and `R,S` fills them with blanks, as each start does.",
        &[
            Send("IK,'x',B+70:K,'x',I+70:K,'x',M+70:SR,B+70,1&I+70,1&M+70,1:"),
            Send("IR,S:"),
            Send("ISR,'<'&B+70,1&I+70,1&M+70,1&'>':"),
        ],
        "xxx | <   >",
    ).or(&[alternative(Quirk::SystemResetZeroesReaders, "xxx | <000>")]),
    Assumption::tried(
        "key-switch-cell",
        "P0 takes any byte, and keeps it through `R,S` and a warm start.",
        &[Send("IK,\"C8\",P0:"), Send("IR,S:"), Send("D#0:S:"), Restart, Send("IKW,0,P0,T,1:SR,T,2:K,'0',P0:")],
        "C8",
    ).or(&[alternative(Quirk::P0ReadOnly, "30").beware(NO_GUARD)]),
    Assumption::tried(
        "code-size",
        "The terminal's intermediate code is not published. A program takes no more of DL, which is `/DL/` less `/@/`, \
         than its size in our own bytecode.",
        &[Measure(M::CodeSize)],
        "at most the estimate",
    ).or(&[
        alternative(Quirk::LargerCode, "more than the estimate").beware(
            "A program that seems to fit can end with `DE`, after the old one is gone. Do not flash one that fills more than half of DL untried."),
    ]),
    Assumption::tried(
        "code-readable",
        "A statement can read DL.",
        &[Send("IK,DL,T,1:")],
        "nothing",
    ).or(&[alternative(Quirk::UnreadableCode, "INTERP:284").beware(NO_READING)]),
    Assumption::tried(
        "code-copied-whole",
        "One `K` copies thousands of bytes from DL to TF. If it does not, `--verify full` reads DL instead, which is slower.",
        &[Send("D#1:SR,'copied':S:"), Send("IF,TF,3000,y:K,DL,TF,3000:P,DL+2990,=TF+2990,10,@1:"), Send("IF,TF,3000,0:")],
        "copied",
    ).needing(&[Need::Holds("code-readable")]).or(&[alternative(Quirk::ShortCodeCopies, "nothing")]),
    Assumption::tried(
        "code-repeatable",
        "The same program always gives the same bytes in DL.",
        &[Send("IR,D:"), Send(SAME_PROGRAM), Send("IK,DL,T,20:R,D:"), Send(SAME_PROGRAM), Send("IP,DL,=T,20,@1:")],
        "the same code",
    ).needing(&[Need::Holds("code-readable")]).or(&[alternative(Quirk::VaryingCode, "nothing").beware(NO_VERIFYING)]),
    Assumption::tried(
        "code-anywhere",
        "The code of a statement does not depend on its place in DL.",
        &[
            Send("D#1:SR,'the same code':S:"),
            Send("ISB,/DL/,/@/,AN:"), Send("DK,'text',T:"),
            Send("ISB,/DL/,/@/,PN:"), Send("DK,'text',T:"),
            Send("ISB,(PN),(AN),H1,4:P,DL+(AN),=DL+(PN),(H1,4),@1:"),
        ],
        "the same code",
    ).needing(&[Need::Holds("code-readable")]),
    Assumption::tried(
        "code-holds-texts",
        "The texts of a program stand in DL as they were written.",
        &[Send("D#1:SR,'found':S:"), Send("IPT,'found',5,0,DL,S200,@1:")],
        "found",
    ).needing(&[Need::Holds("code-readable")]).or(&[
        alternative(Quirk::TextsScrambled, "nothing").beware(NO_BUILD),
    ]),
    Assumption::tried(
        "error-line",
        "An error line has the widths of TR+10 to TR+26, with leading zeros, and an `I` record has label 0. The loader \
         accepts any padding and routing bytes.",
        &[SendExact("IK:")],
        "MONIN:029:0000:0000:001:000",
    ).or(&[
        alternative(Quirk::UnpaddedErrors, "MONIN:29:0:0:1:0"),
        alternative(Quirk::SpacedErrors, "MONIN :  29 :    0 :    0 :   1 :   0"),
    ]),
    Assumption::tried(
        "error-position",
        "Statements count from 1 after the last label, and comments do not count.",
        &[Send("D#10:C2:!no count:K:"), Send("ISR,TR+17,7:")],
        "MONIN:029 | 0010002",
    ).or(&[
        alternative(Quirk::LabelIsCounted, "MONIN:029 | 0010003").beware(
            "tclc shows a terminal's error one statement too late. Do not trust the marked place: look at the statement before it."),
    ]),
    Assumption::tried(
        "last-error-writable",
        "A statement can write the last error in TR+9 to TR+26.",
        &[Send("D#1:SR,'written':S:"), Send("IK,'abc',TR+9:P,TR+9,='abc',@1:")],
        "written",
    ).or(&[alternative(Quirk::LastErrorReadOnly, "nothing")]),
];
