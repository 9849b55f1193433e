//! The probe against each terminal of the simulator's family.

use super::bench::{Bench, KEY, differences, held};
use std::collections::BTreeSet;
use tclc::{
    base::hex::hex,
    sim::Line,
    terminal::{
        Quirk, Quirks, Target, Version,
        assumptions::{self, Assumption, Check, Need},
    },
};

fn model(name: &str) -> Target {
    Target {
        model: name.parse().unwrap(),
        ..Target::default()
    }
}

fn assumption_of(quirk: Quirk) -> &'static Assumption {
    let mut owners =
        assumptions::all().filter(|it| it.alternatives.iter().any(|it| it.quirk == quirk));
    let owner = owners.next().unwrap();
    assert!(owners.next().is_none(), "{quirk}");
    owner
}

/// Runs every trial on a terminal that has what the quirk's own trial needs.
fn is_named_alone(quirk: Quirk) {
    let assumption = assumption_of(quirk);
    let needs = assumption.trial().unwrap().needs;
    let has_login = needs.contains(&Need::Login) || needs.contains(&Need::FormattedLogin);
    let settings = if has_login {
        Bench::login_settings()
    } else {
        String::new()
    };
    let target = model(if needs.contains(&Need::Subterminal) {
        "5600"
    } else {
        "5500"
    });
    let mut bench = Bench::new(Quirks::NONE.with(quirk), target, &settings);
    let report = bench
        .probe(true, &[], None)
        .unwrap_or_else(|failure| panic!("{quirk}: {failure}"));
    let differing = differences(&report);
    assert_eq!(report.quirks, Quirks::NONE.with(quirk), "{differing:?}");
    assert_eq!(differing.len(), 1, "{quirk}: {differing:?}");
    assert!(!report.holds() && !report.has_unknown_difference());
    assert!(!bench.terminal().is_locked());
}

/// In parts, so that they run side by side.
fn each_quirk_is_named_alone(part: usize) {
    for &quirk in Quirk::ALL.iter().skip(part).step_by(4) {
        is_named_alone(quirk);
    }
}

#[test]
fn each_quirk_is_named_alone_1() {
    each_quirk_is_named_alone(0);
}

#[test]
fn each_quirk_is_named_alone_2() {
    each_quirk_is_named_alone(1);
}

#[test]
fn each_quirk_is_named_alone_3() {
    each_quirk_is_named_alone(2);
}

#[test]
fn each_quirk_is_named_alone_4() {
    each_quirk_is_named_alone(3);
}

#[test]
fn without_quirks_each_trial_holds_on_some_terminal_and_differs_on_none() {
    let encrypted = format!(
        "{}K,'1',CV+159:K,\"{}\",CV+160:",
        Bench::login_settings(),
        hex(&KEY)
    );
    let mut serial = Bench::new(
        Quirks::NONE,
        model("3100"),
        &(Bench::login_settings() + "K,\"00\",CV+31:"),
    );
    serial.line = Line::Serial;
    let old = Target {
        version: Version(550),
        ..model("acm8")
    };
    let mut holding = BTreeSet::new();
    for (mut bench, only) in [
        (Bench::plain(), &[][..]),
        (Bench::plain(), &["eeprom-replaced"]),
        (Bench::new(Quirks::NONE, model("5600"), &encrypted), &[]),
        (Bench::new(Quirks::NONE, old, ""), &[]),
        (serial, &[]),
    ] {
        let report = bench.probe(true, only, None).unwrap();
        assert_eq!(differences(&report), []);
        holding.extend(held(&report).into_iter().map(String::from));
    }
    let with_trial = assumptions::all().filter(|it| it.trial().is_some());
    assert_eq!(holding, with_trial.map(|it| it.name.into()).collect());
}

#[test]
fn several_quirks_are_all_named() {
    let quirks = Quirks::from_iter([
        Quirk::SlowRestart,
        Quirk::LineFeeds,
        Quirk::SpacedErrors,
        Quirk::LargerFields,
        Quirk::ReserveInBookings,
        Quirk::SystemResetKeepsTf,
        Quirk::RepeatRebuildsBlock,
    ]);
    let report = Bench::new(quirks, Target::default(), "")
        .probe(true, &[], None)
        .unwrap();
    assert_eq!(report.quirks, quirks);
}

#[test]
fn nine_in_ten_of_what_a_host_can_observe_have_a_trial() {
    let observable = assumptions::all().filter(|it| !matches!(it.check, Check::Invisible(_)));
    let with_trial = assumptions::all().filter(|it| it.trial().is_some());
    assert!(10 * with_trial.count() >= 9 * observable.count());
}
