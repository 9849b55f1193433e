//! The terminal's ring buffers and processes (chapter 6).

use super::Page;
use crate::terminal::Ring;

/// By the name in an error line, without the digit that tells the channel.
#[rustfmt::skip]
pub const PROCESSES: &[(&str, &str)] = &[
    ("MONIN", "takes the host's records from `$1`, and compiles those that hold statements"),
    ("INTERP", "runs the program, and at each stop takes the next event or statement from `$3`"),
    ("MONOUT", "sends the bookings in `$4` until the host has acknowledged them"),
    ("TIMEOUT", "watches the timers"),
    ("EINGABE", "handles the keys and the readers"),
    ("AKTUELL", "updates the fields on the display for which `A` has asked"),
    ("MASCH", "watches the digital inputs, with their counters and cycles"),
    ("DNCIN", "passes on the data of channel B (DNCIN0), C (DNCIN1) or D (DNCIN2) to where D2, D3 or D4 says"),
    ("TTYIN", "receives from the host (TTYIN0), or on channel B, C or D (TTYIN1 to TTYIN3)"),
    ("TTYOUT", "sends to the host (TTYOUT0), or on channel B, C or D (TTYOUT1 to TTYOUT3)"),
    ("BSCM-RX", "puts the answers of stations on the LBus into `$C`"),
    ("BSCM-TX", "sends what is in `$D` to stations on the LBus"),
    ("DEFAULT", "can be named in an error, but the manual does not say what it does"),
];

pub fn process_page(name: &str) -> Option<Page> {
    let name = name.trim_end_matches(['0', '1', '2', '3']);
    let (name, task) = PROCESSES.iter().find(|it| it.0 == name)?;
    let page = Page::new(format!("The process {name} {task}"));
    Some(page.text(
        "An error line starts with the name of the process that found the error. The manual has the processes in chapter 6.",
    ))
}

pub fn ring_name(ring: Ring) -> String {
    format!("${:X}", ring.number())
}

pub fn ring_page(name: &str) -> Option<Page> {
    let ring = Ring::all().find(|&ring| ring_name(ring) == name)?;
    let size = match ring {
        Ring::BOOKINGS => {
            "Its size is a setting, and it keeps its bookings through a power cut.".into()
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
    Some(page.text(format!("{size} {usage} The manual has it in section 6.1.")))
}
