//! `tclc test`.

use crate::support::{Folder, in_repository, snapshot};

const PROGRAM: &str = ".var count 2\n#0:     K,'Ready',D[1]:  E,(F0,@count_/F1,@fail/F2,@spin/M[0-1],1-8N,@read):  S:\n\
                       #count_: I,count,0-99:  K,'E',O0:  SE,count:  @0:\n#fail:  DI,1,0:  @0:\n#spin:  @spin:\n#read:  WR,$6,M,2:  K,M,D[*1],2:  @0:\n";

fn folder(scenario: &str) -> Folder {
    Folder::with(&[
        ("main.tcs", PROGRAM),
        ("a.scenario", &format!("program main.tcs\n{scenario}")),
    ])
}

#[test]
fn the_examples_pass_and_reach_90_percent_of_their_statements() {
    for path in [
        "examples/clock.scenario",
        "examples/time-clock/tests",
        "examples/door/tests",
    ] {
        let path = in_repository(path);
        Folder::with(&[])
            .run(
                "",
                &[
                    "test",
                    path.to_str().unwrap(),
                    "--min-coverage",
                    "90",
                    "--deny",
                    "warnings",
                ],
                b"",
            )
            .is(0, &[" 0 failed"]);
    }
}

#[test]
fn every_expectation_can_hold_and_can_fail() {
    for (holds, fails, found) in [
        ("display 'ead'", "display 'Set'", "'Ready'"),
        ("no display 'Set'", "no display 'R*y'", "'Ready'"),
        ("row 1 'Re?dy'", "row 1 'Read'", "'Ready'"),
        ("row 0 '42' at 1", "row 1 '42' at 1", "''"),
        (
            "record '[0'&\"31\"&'BC'",
            "record '[02*'",
            "the record '[01BC'",
        ),
        (
            "record '*'\nexpect no record",
            "no record",
            "the record '[01BC'",
        ),
        ("channel B '42'&\"0D\"", "channel C '42*'", "''"),
        ("waiting 1", "waiting 0", "1"),
        ("collected 0", "collected 1", "0"),
        ("O0 on", "O0 blinking", "it on"),
        ("count = 1", "count = 2", "'01'"),
        ("TF+1,2 = '10'", "count+1 = '2'", "'1'"),
    ] {
        let test = |expectation| {
            folder(&format!(
                "test t\nstation 1\npress F0 ; a comment\nbadge '42'\nexpect {expectation}"
            ))
            .tclc("test a.scenario")
        };
        test(holds).is(0, &["1 passed"]);
        test(fails).is(1, &[&format!("but found {found}"), "a.scenario:6:1"]);
    }
}

#[test]
fn a_failure_shows_both_values_the_display_and_the_last_labels() {
    let scenario = "test counts\n    repeat 3\n        press F0\n        expect count = 1\n    end";
    snapshot(
        "test_failure",
        scenario,
        &folder(scenario)
            .tclc("test a.scenario --model 3100")
            .is(1, &[])
            .out,
    );
}

#[test]
fn these_fail_a_test() {
    for (steps, parts) in [
        (
            "press F1\nexpect count = 0",
            &[
                "unexpected error INTERP:235",
                "main.tcs:4:9",
                "a.scenario:3:1",
            ][..],
        ),
        ("expect count = 0\npress F1", &["unexpected error"]),
        ("press F2\nexpect count = 0", &["never stops", "main.tcs:5"]),
        ("expect error 235", &["found no error"]),
        ("expect cuont = 0", &["did you mean `count`"]),
        ("ack\nexpect count = 0", &["no booking"]),
        ("input E9 high\nexpect count = 0", &["no input E9"]),
        ("badge '1' at 2\nexpect count = 0", &["`station 2`"]),
        ("press F0", &["expects nothing"]),
        ("expect display 'Ready\u{A0}'", &["no-break space"]),
    ] {
        folder(&format!("test t\n{steps}"))
            .tclc("test a.scenario")
            .is(1, parts);
    }
    folder("test t\npress F1\nexpect error 235")
        .tclc("test a.scenario")
        .is(0, &[]);
}

#[test]
fn every_faulty_line_of_a_scenario_is_reported() {
    let scenario = "test t\nprses F0\nwait 5\nbadge 123\nexpect O0 open\ntime 2026-02-30 08:00\npress F0 twice\ntype ‘1’\nrepeat 2";
    snapshot(
        "scenario_faults",
        scenario,
        &folder(scenario)
            .tclc("test a.scenario --format short")
            .is(1, &[])
            .err,
    );
    folder("").tclc("test a.scenario").is(1, &["has no test"]);
    folder("test t\nexpect count = 0")
        .tclc("test a.scenario --filter other")
        .is(2, &["no test to run"]);
}

#[test]
fn results_go_out_as_junit_and_lcov_the_same_every_time() {
    let scenario = "test passes <&\">\x07\npress F0\npress F0\nexpect count = 2\ntest fails\nexpect display ']]></failure>'";
    let folder = folder(scenario);
    let run = || {
        let ran = folder
            .tclc("test a.scenario --junit r.xml --lcov r.info --model 3100 --min-coverage 90")
            .is(1, &["7 of 13 statements", "below 90%"]);
        (ran.out, folder.text("r.xml"), folder.text("r.info"))
    };
    let (first, second) = (run(), run());
    assert_eq!(first, second);
    assert_eq!(
        first.2,
        "TN:\nSF:main.tcs\nDA:2,4\nDA:3,2\nDA:4,0\nDA:5,0\nDA:6,0\nLF:5\nLH:2\nend_of_record\n"
    );
    snapshot("junit", scenario, &first.1);
}
