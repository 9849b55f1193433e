//! The clock and summer time (4.18, 4.45, 4.48, 6.6).

use crate::support::Rig;

#[test]
fn the_clock_runs_and_its_separators_blink() {
    let mut rig = Rig::new();
    assert_eq!(
        rig.run("K,'022812028',KT:K,'23.59.58',UR:SR,UR&KT:"),
        "23.59.58022812028"
    );
    rig.wait(1000);
    assert_eq!(rig.run("SR,UR:"), "23 59 59");
    rig.wait(1000);
    assert_eq!(rig.run("SR,UR&KT&TM:"), "00.00.0002292202812.00.00am");
}

#[test]
fn twelve_hour_time_adapts_to_the_length_of_a_copy() {
    assert_eq!(
        Rig::new().run("K,'03:04:06pm',TM:K,TM,T,7:K,TM,S,8:SR,UR&T,7&S,8:"),
        "15:04:0603:04pm03:04:06"
    );
}

#[test]
fn the_weekday_is_kept_as_it_was_set() {
    let mut rig = Rig::new();
    rig.quietly("K,'030262026',KT:").wait(86_400_000);
    assert_eq!(rig.run("SR,KT:"), "030302026");
}

/// Sets the uncorrected time, and returns the local hour and the summer flag before and after the next two seconds.
fn around(control: &str, uncorrected: &str) -> [String; 2] {
    let mut rig = Rig::new();
    let before = rig.run(&format!(
        "K,'{control}',P20+57:K,'{uncorrected}',P20+39:SR,UR,2&P20+56,1:"
    ));
    rig.wait(2000);
    [before, rig.run("SR,UR,2&P20+56,1:")]
}

#[test]
fn summer_time_follows_a_rule_or_two_dates() {
    // In 2026 the last Sundays are 29 March and 25 October, and central Europe changes at 01:00 UTC.
    for control in [
        "-00602M3.5.0/02  M10.5.0/03 ",
        "-006020329020260210250202603",
    ] {
        assert_eq!(around(control, "00:59:59032902026"), ["010", "031"]);
        assert_eq!(around(control, "00:59:59102502026"), ["021", "020"]);
    }
    assert_eq!(
        around("-06002M10.1.0/02 M4.1.0/03  ", "00:00:00011542026"),
        ["111", "111"],
        "in the south, January is summer"
    );
    assert_eq!(around("+03001", "12:00:00070132026"), ["081", "081"]);
}

#[test]
fn a_new_control_keeps_the_local_time() {
    assert_eq!(
        Rig::new().run("K,'001201',P20+57:K,'0',P20+56:SR,UR&P20+39,24:"),
        "08:00:0009:00:000302120261+01201"
    );
}
