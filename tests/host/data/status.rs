//! What `tclc info` says of a terminal in service.

use super::wire::{counted, new_terminal};
use tclc::{
    host::{Clock, Now, data::status::Status},
    terminal::Quirks,
};

#[test]
fn the_status_has_the_version_the_drift_and_the_faults() {
    let mut terminal = new_terminal(Quirks::default());
    // LS+37: the memory card's battery is weak, and the data card is worn (4.20).
    terminal.set_hardware_status(0x90);
    let on_host = terminal
        .local_time()
        .checked_sub(jiff::SignedDuration::from_mins(2))
        .unwrap();
    let now = move || Now {
        utc: on_host,
        local: Some(on_host),
    };
    let clock = Clock {
        now: &now,
        offset_is_stated: false,
    };
    let (status, _) = counted(&mut terminal, |session| {
        session.send(b"IK,'1.07',LS+100:\r").unwrap();
        session.attempt(|session| Status::read(session, clock))
    });
    let status = status.unwrap();
    assert_eq!(
        (status.build, status.program_version),
        (None, Some("1.07".into()))
    );
    assert!((120..125).contains(&status.drift.unwrap()));
    assert_eq!(
        status.faults,
        [
            "the memory card's battery is weak",
            "the data card must be replaced"
        ]
    );
}
