//! The terminal's ring buffers and processes (chapter 6).

use super::Page;
use crate::terminal::Ring;

/// By the name in an error line, without the digit that tells the channel.
#[rustfmt::skip]
pub const PROCESSES: &[(&str, &str)] = &[
    ("MONIN", "takes the host's records from `$1`, and compiles those that hold statements"),
    ("INTERP", "runs the program, and after each stop what waits in `$3`"),
    ("MONOUT", "sends the bookings in `$4` until the host has acknowledged them"),
    ("TIMEOUT", "watches the timers"),
    ("EINGABE", "serves the keys and the readers"),
    ("AKTUELL", "keeps up to date what `A` has put on the display"),
    ("MASCH", "watches the digital inputs, with their counters and cycles"),
    ("DNCIN", "passes on what channel B (0), C (1) or D (2) has received, as D2, D3 or D4 says"),
    ("TTYIN", "receives from the host (0), or on channel B (1), C (2) or D (3)"),
    ("TTYOUT", "sends to the host (0), or on channel B (1), C (2) or D (3)"),
    ("BSCM-RX", "puts the answers of stations on the LBus into `$C`"),
    ("BSCM-TX", "sends what is in `$D` to stations on the LBus"),
    ("DEFAULT", "has a letter in TR+9, but the manual does not say what it does"),
];

pub fn process_page(name: &str) -> Option<Page> {
    let name = name.trim_end_matches(['0', '1', '2', '3']);
    let (name, task) = PROCESSES.iter().find(|it| it.0 == name)?;
    let page = Page::new(format!("The process {name} {task}"));
    Some(page.text(
        "An error line starts with the process that has met the error. Chapter 6 of the manual.",
    ))
}

pub fn ring_name(ring: Ring) -> String {
    format!("${:X}", ring.number())
}

pub fn ring_page(name: &str) -> Option<Page> {
    let ring = Ring::all().find(|&ring| ring_name(ring) == name)?;
    let size = match ring {
        Ring::BOOKINGS => {
            "Its size is a setting, and it keeps its bookings over a power cut.".into()
        }
        _ => format!("It holds {} bytes.", ring.capacity()),
    };
    let usage = match ring {
        Ring::EVENTS => "A program can neither read, write, watch nor clear it.",
        Ring::BOOKINGS => {
            "`SE` writes into it. It cannot be watched or cleared, but P1 tells when it is full."
        }
        _ if ring.sends() => "`WR` and `WO` write into it, and `RS` tells when it has emptied.",
        _ => "`RS` tells when something has arrived, and `RD` reads it.",
    };
    let page = Page::new(format!("Ring buffer `{name}`: {}", ring.purpose()));
    Some(page.text(format!("{size} {usage} Section 6.1 of the manual.")))
}
