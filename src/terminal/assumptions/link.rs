//! The connection, the login and the cipher (6.4).

use super::{Action::*, Assumption, Check, Measure as M, Need, alternative};
use crate::terminal::Quirk;

#[rustfmt::skip]
pub const ALL: &[Assumption] = &[
    Assumption::new(
        "link-defaults",
        "The TCP port is 3001, and a serial line has 9600 baud, 8N1 and XON/XOFF, unless others are given.",
        Check::Invisible("These are settings of each terminal."),
    ),
    Assumption::tried(
        "line-end",
        "The terminal ends a record with CR alone.",
        &[Look(M::LineEnd)],
        "CR",
    ).or(&[alternative(Quirk::LineFeeds, "CR LF")]),
    Assumption::tried(
        "link-cipher",
        "Both directions of the AES-OFB link use the same key and initial vector, and start anew with each connection. \
         The vector is `--iv`, zeros by default. A passphrase's key is the MD5 sum of its ASCII bytes.",
        &[Look(M::Cipher)],
        "answers",
    ).needing(&[Need::Cipher]),
    Assumption::tried(
        "prompt-time",
        "The password prompt arrives within 2 s of a new connection.",
        &[Look(M::PromptTime)],
        "within 2 s",
    ).needing(&[Need::Network, Need::Login]).or(&[
        alternative(Quirk::SlowPrompt, "later").beware(
            "A record that is sent before the prompt counts as a wrong password. Do not let other hosts send at once."),
    ]),
    Assumption::tried(
        "logout-prompt",
        "A logout is answered with `PWD:`.",
        &[Measure(M::Logout(None))],
        "PWD:",
    ).needing(&[Need::Login]).or(&[alternative(Quirk::LogoutUnanswered, "nothing")]),
    Assumption::tried(
        "wrong-password",
        "The password is one record. Any other record at the prompt, also `L`, is a wrong password and is answered with \
         `PWD:`. The right one sets the count of wrong ones back.",
        &[Measure(M::Logout(Some("L")))],
        "PWD:",
    ).needing(&[Need::Login]),
    Assumption::tried(
        "empty-password",
        "An empty record at the prompt is ignored, and a blank password never matches.",
        &[Measure(M::Logout(Some("")))],
        "nothing",
    ).needing(&[Need::Login]).or(&[alternative(Quirk::EmptyRecordIsPassword, "PWD:")]),
    Assumption::new(
        "fifth-password",
        "The fifth wrong password is still answered with `PWD:`, and each later record with `LOCKED!`.",
        Check::Unsafe("It would lock the login."),
    ),
    Assumption::tried(
        "login-message-end",
        "A login message in MONOUT's format ends with CR alone, whatever the separator in P10+14 is.",
        &[Send("IK,'/',P10+14:"), Measure(M::LoginMessageEnd)],
        "CR",
    ).needing(&[Need::FormattedLogin]).or(&[alternative(Quirk::LoginSeparator, "/ CR")]),
    Assumption::tried(
        "any-byte",
        "`SR` sends any byte as it is, also CR.",
        &[Send("ISR,\"4100FF0D42\":")],
        "A␀ÿ | B",
    ),
    Assumption::tried(
        "partial-record",
        "A record that has not ended when its connection ends is dropped.",
        &[Measure(M::PartialRecord)],
        "dropped",
    ).needing(&[Need::Network, Need::NoLogin]).or(&[
        alternative(Quirk::PartialRecordSurvives, "kept").beware(
            "After a broken connection, the rest of one record is joined to the next host's first. \
             Do not switch on a login without a way to reset the terminal, since it spoils a password."),
    ]),
    Assumption::tried(
        "reset-closes",
        "A reset (`R`) closes a TCP connection.",
        &[Measure(M::ResetCloses)],
        "closed",
    ).needing(&[Need::Network]).or(&[alternative(Quirk::ResetKeepsConnection, "open")]),
    Assumption::tried(
        "restart-time",
        "The terminal answers again within 5 s of a reset.",
        &[Measure(M::RestartTime)],
        "within 5 s",
    ).or(&[
        alternative(Quirk::SlowRestart, "later").beware(
            "tclc waits for a restart only as long as --timeout. Do not change the set-up with a time-out below the restart's time."),
    ]),
];
