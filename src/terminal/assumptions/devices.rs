//! Keys, readers, digital inputs and displays (4.10, 5.14, chapter 7).

use super::{Action, Action::*, Assumption, Check, Measure as M, Need, Task, alternative};
use crate::terminal::{Feature, Quirk};

const fn press(keys: &'static [&'static str]) -> Action {
    Ask(Task::Press { station: 0, keys })
}

const fn read(text: &'static str) -> Action {
    Ask(Task::Read { station: 0, text })
}

const SEND_INPUT: Action = Send("D#1:SR,D,4:S:");
const DISPLAY: Need = Need::Feature(Feature::Display);

#[rustfmt::skip]
pub const ALL: &[Assumption] = &[
    Assumption::tried(
        "model-display",
        "The manual does not say which display each model has. tclc guesses it from the model's class.",
        &[Look(M::Display)],
        "as expected",
    ),
    Assumption::tried(
        "queued-input-jump",
        "P20+19 decides whether switching off a digital input takes its jump out of `$3`. 4.10.3 and 4.29 say that it always does.",
        &[
            Send("D#1:SR,'edge':S:"),
            Send("IK,'201',E0+1:K,'1',P2:K,E0,E0+1,1:K,'200',E0+1:"),
            Await { records: 1, seconds: 1 },
        ],
        "edge",
    ),
    Assumption::tried(
        "absent-station",
        "Under TR+31, one station that is not set up drops the whole `E`.",
        &[Send("IK,'1',TR+31:E,(F0,@0/F[16]0,@0):SR,LS+105,2:")],
        "INTERP:283 | 00",
    ).needing(&[Need::FreeAddress(16)]).or(&[alternative(Quirk::AbsentStationSkipped, "INTERP:283 | 01")]),
    Assumption::tried(
        "channel-misread",
        "A reader on a channel reports a misread if its data lacks the format that `E` asks for.",
        &[
            Send("D#1:SR,M+(H1,3)+1,1:S:"),
            Send("ISB,/M/,8,H1,3:K,'1',M+(H1,3):K,'2',D2:E,M[12],1-10N,@1:WR,$5,'abc':"),
            Await { records: 1, seconds: 2 },
        ],
        "1",
    ).needing(&[Need::ChannelB]).or(&[alternative(Quirk::ChannelNeverMisreads, "0")]),
    Assumption::tried(
        "refresh-survives",
        "A write to the part of D that is not visible, such as a sequence at D+1000, does not stop a refresh. `GR` does.",
        &[Send("IK,'1',P4:K,P4,D:A:K,\"1B5B306D\",D+1000:K,'2',P4:"), Listen(1200), Send("ISR,D,1:")],
        "2",
    ).or(&[alternative(Quirk::HiddenWriteStopsRefresh, "1")]),
    Assumption::tried(
        "exact-length",
        "One length in an input format means exactly that many characters.",
        &[SEND_INPUT, Send("IE,D,4N,@1:"), press(&["1", "2", "3", "ENTER", "4", "ENTER"])],
        "1234",
    ).needing(&[DISPLAY]),
    Assumption::tried(
        "preset-value",
        "ENTER alone does not accept the value that an input's cells already hold.",
        &[SEND_INPUT, Send("IK,'1234',D:E,D,1-4Z,@1:"), press(&["ENTER"])],
        "nothing",
    ).needing(&[DISPLAY]).or(&[alternative(Quirk::EnterTakesPreset, "1234")]),
    Assumption::tried(
        "double-clear",
        "Two presses of the clear key within 0.5 s clear the whole input.",
        &[SEND_INPUT, Send("IE,D,1-4N,@1:"), press(&["1", "2", "3", "CC", "4", "ENTER"])],
        "0004",
    ).needing(&[DISPLAY]),
    Assumption::tried(
        "one-alternative",
        "An input that completes disables the other alternatives of its statement at that station.",
        &[Send("D#1:SR,'first':S:#2:SR,'second':S:"), Send("IE,(F0,@1/F1,@2):"), press(&["F1", "F2"])],
        "first",
    ).needing(&[DISPLAY]),
    Assumption::tried(
        "blanks-after-badge",
        "Blanks follow a reader's data, up to the longest length of the format.",
        &[Send("D#1:SR,'<'&M+78,1&'>':S:"), Send("IF,M,80,x:E,M,1-79Z,@1:"), Ask(Task::PresentBadge)],
        "< >",
    ),
    Assumption::new(
        "finger-template",
        "A code type of `I` that is written with 8 digits is a template, also 00000000 and 00000001. Another finger is misread 1.",
        Check::Invisible("It takes a biometric reader with a known finger."),
    ),
    Assumption::tried(
        "station-input-shown",
        "The input types `P` and `Q` hide the digits on the own display of any model, but not on a station.",
        &[
            Send("IE,D[*1],1-4P,@0:"),
            Ask(Task::Press { station: 1, keys: &["1", "2"] }),
            Ask(Task::Read { station: 1, text: "12" }),
        ],
        "yes",
    ).needing(&[Need::Subterminal, Need::Feature(Feature::HiddenInput)]).or(&[alternative(Quirk::StationHidesInput, "no")]),
    Assumption::new(
        "station-kinds",
        "A kind of station has all that any of its products has. So one in mode B has a display, and its clear \
         key erases one character. A station that is offline sends nothing.",
        Check::Invisible("It differs from product to product."),
    ),
    Assumption::tried(
        "error-row",
        "Errors and the trace appear in the top row.",
        &[Send("IK,'1',TR+6:DI,1,0:"), read("INTERP")],
        "yes",
    ).needing(&[DISPLAY]),
    Assumption::tried(
        "drawing-origin",
        "`GR` counts from the top left, and a letter is gone once the middle of its cell is covered. `GR,0` inverts in mode 1, \
         and clears in mode 2.",
        &[Send("IK,'AB',D:GR,0,0,0,5,7:"), read(" B")],
        "yes",
    ).needing(&[Need::Feature(Feature::Graphics)]),
    Assumption::tried(
        "bitmap-patterns",
        "`GR,10` takes a join of one bitmap sequence, and counts that sequence's place from its own. The highest bit of a \
         pattern is its leftmost pixel, and a pattern of 6 bits may start at x = 234.",
        &[Send("IGR,10,0,0,<\"1B\"&'[=0;0;56;56;56;56S'>:"), Ask(Task::Corner)],
        "yes",
    ).needing(&[Need::Feature(Feature::Graphics)]),
    Assumption::new(
        "display-details",
        "`GR` is ignored before TCL 6 and on a display with masks. `ESC[=s` does not move the cursor. There are two pages. \
         P20+23 does not clear a display that has one font. A character set that the model lacks shows as Latin-1. The \
         simulator's letters have the shapes of X.Org's misc-fixed.",
        Check::Invisible("Only the eye can compare them, model by model."),
    ),
];
