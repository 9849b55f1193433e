//! Each rule finds its trap, and keeps quiet about what only looks like it.

use crate::support::{Folder, in_repository, lint_with, linted, short};
use tclc::{
    analysis::lint::RULES,
    compile::{Options, build::Build},
    terminal::Target,
};

fn codes(build: &Build) -> Vec<&'static str> {
    build
        .diagnostics
        .iter()
        .map(|found| found.code.name())
        .collect()
}

fn for_target(text: &str, model: &str, version: &str) -> Build {
    let target = Target {
        model: model.parse().unwrap(),
        version: version.parse().unwrap(),
        ..Target::default()
    };
    lint_with(
        if text.starts_with('D') {
            "a.tcl"
        } else {
            "a.tcs"
        },
        text,
        &Options {
            target,
            ..Options::default()
        },
    )
}

#[test]
fn each_rule_reports_its_bad_example_and_nothing_in_its_good_one() {
    for rule in RULES {
        let [bad, good] = [rule.bad, rule.good].map(|text| for_target(text, "3100", "6.70"));
        assert_eq!(codes(&bad), [rule.name], "{}", short(&bad));
        assert!(!bad.diagnostics[0].is_error() && bad.diagnostics[0].help.is_some());
        assert_eq!(short(&good), "", "{}", rule.name);
    }
}

/// Each program with the line of each finding of the rule.
#[track_caller]
fn finds(rule: &str, cases: &[(&str, &[usize])]) {
    assert!(RULES.iter().any(|known| known.name == rule));
    for (text, lines) in cases {
        let build = linted(text);
        assert!(build.program.is_some(), "{}", short(&build));
        let found = build
            .diagnostics
            .iter()
            .filter(|found| found.code.name() == rule);
        assert_eq!(
            found
                .map(|found| build.sources.location(found.span).line)
                .collect::<Vec<_>>(),
            *lines,
            "{text}"
        );
    }
}

#[test]
fn subroutines() {
    finds(
        "stop-in-subroutine",
        &[
            ("D#0:%1:\nDS:\nD#1:P,P4,='1',@2:%:\nD#2:S:", &[4]),
            ("D#0:%1:S:\nD#1:R,P:S:", &[]),
            ("D#0:%1:S:\nD#1:T1,@2:%:\nD#2:S:", &[]),
            ("D#0:K,'0009',TR+27:S:\nD#9:R,T:S:", &[]),
        ],
    );
    finds(
        "fall-into-subroutine",
        &[
            ("D#0:%1:\nD@1:\nD#1:C2:\nD#2:%:", &[2]),
            ("D#0:%1:\nDT1,@1:S:\nD#1:%:", &[2]),
            ("D#0:%1:%2:S:\nD#1:C2:\nD#2:%:", &[]),
        ],
    );
    finds(
        "deep-calls",
        &[
            ("D#0:%1:S:\nD#1:P,P4,='1',@2:\nD%1:\nD#2:%:", &[3]),
            ("D#0:%1:%1:@0:\nD#1:%:", &[]),
        ],
    );
}

#[test]
fn ends_and_labels() {
    finds(
        "fall-off-end",
        &[
            ("D#0:P,P4,='1',@1:S:\nD#1:\nI@0:", &[2]),
            ("D#0:S:\nD#1:C2:", &[]),
            ("IR,D,5:\nD#5:C2:\nI@5:", &[]),
        ],
    );
    finds(
        "duplicate-label",
        &[
            ("D#0:S:\nE#0:S:", &[]),
            ("D#0:S:#1:S:\nIR,D,1:\nD#1:S:", &[]),
            ("D#0:S:\nIC2:\nD#0:S:", &[3]),
        ],
    );
    finds(
        "no-start",
        &[
            ("IR,S:\nD#1:S:", &[2]),
            ("IR,D,1:\nD#1:S:", &[]),
            ("IK,'1',P4:", &[]),
        ],
    );
}

#[test]
fn unreachable_code_is_reported_once_a_run() {
    finds(
        "unreachable",
        &[
            ("D#0:S:\nDC2:\nDC3:S:\nD#1:@0:\nDC4:", &[2, 5]),
            ("D#0:@0:S:", &[]),
            ("D#0:@(P4):\nDC2:S:", &[]),
            ("DC2:\nD#0:S:", &[1]),
            ("#0: S:\n#unused: C2:\n %also:\n %:\n#also: %:", &[2]),
            (".export kept\n#0: S:\n#kept: %:", &[]),
            ("#0: %a: S:\n#a: if P4,='1':\n %:\n else:\n %:\n end:", &[]),
            (".macro m()\n C2:\n.end\n#0: m(): S:\n m():", &[5]),
            (
                ".macro m(n)\n.if n\n S:\n.end\n C2:\n.end\n#0: m(0): m(1):",
                &[],
            ),
        ],
    );
}

#[test]
fn loops_and_stops() {
    finds(
        "loop-without-stop",
        &[
            ("D#0:C2:\nD#1:%2:P,P4,='1',@1:\nD@1:\nD#2:%:", &[3]),
            ("D#0:%1:S:\nD#1:C2:\nD@@:", &[3]),
            ("D#0:I,P4,0-9,@1:@0:\nD#1:S:", &[]),
            ("D#0:%1:@0:\nD#1:S:", &[]),
            ("D#0:P,P4,='1',@0:@(P4):", &[]),
        ],
    );
    finds(
        "dead-stop",
        &[
            ("D#0:T1,@1:S:\nD#1:E,(F0,@2/F1,@0):S:\nD#2:S:", &[3]),
            ("D#0:T1,@1:T[1]5,@1:S:\nD#1:S:", &[]),
            ("D#0:T1,@0:E,(F0,@0):R,T:R,E:\nDS:", &[2]),
            ("D#0:%1:S:\nD#1:T1,@0:%:", &[]),
            ("D#0:E,(M[1-2],8N,@1):S:\nD#1:S:", &[]),
            ("D#0:K,'0001',PO+1:S:\nD#1:S:", &[]),
            ("D#0:S:\nIT10,@0:", &[]),
        ],
    );
}

#[test]
fn a_path_that_enables_no_input() {
    // The label in P1 keeps `dead-stop` quiet.
    let program = |rest: &str| format!("D#0:K,'0099',P1+1:#1:R,T,0:E,(M,8N,@2):S:#99:S:\n{rest}");
    for (rest, lines) in [
        ("D#2:S:", &[2][..]),
        ("D#2:P,M,='1',@1:\nDS:", &[3]),
        ("D#2:T10,@3:S:\nD#3:C2:S:", &[2]),
        ("D#2:T10,@1:R,T:\nDS:", &[3]),
        ("D#2:K,'3',P4:@(P4):\nD#3:S:", &[3]),
        ("D#2:E,(F0,@3):S:\nD#3:E,(F0,@3):S:", &[2]),
        ("D#2:T10,@3:S:\nD#3:T10,@1:S:", &[]),
        ("D#2:%3:S:\nD#3:T10,@1:%:", &[]),
        ("D#2:T10,@1:E,(D,4N,@3):S:\nD#3:S:", &[]),
        ("D#2:RS,$7,1,@1:SR,M,8:S:", &[]),
        ("D#2:K,'01',E0+2:K,'1',P2:S:", &[]),
        ("D#2:SR,M,8:S:", &[]),
        ("D#2:@(TF,4):", &[]),
        ("D#2:@1:\nD#3:R,E:S:", &[]),
    ] {
        finds("no-more-input", &[(&program(rest), lines)]);
    }
    finds(
        "no-more-input",
        &[(
            "D#0:K,'0099',P1+1:#1:E,(F0,@0):E,(M,8N,@2):S:#99:S:\nD#2:S:",
            &[],
        )],
    );
}

#[test]
fn events_that_come_only_once() {
    let program = |start: &str, rest: &str| format!("D#0:{start}#1:E,(F0,@1):S:\n{rest}");
    for (start, rest, lines) in [
        (
            "RS,$7,1,@2:",
            "D#2:P,T,='x',@3:RS,$7,1,@2:S:\nD#3:S:",
            &[3][..],
        ),
        ("RS,$7,1,@2:", "D#2:RS,$7,1,@2:R,F:S:", &[2]),
        ("RS,$7,1,@2:T20,@3:", "D#2:R,T:S:\nD#3:R,R,$7:S:", &[]),
        ("RS,$2,0,@2:", "D#2:S:", &[]),
        ("%3:", "D#2:%3:S:\nD#3:RS,$7,1,@2:%:", &[]),
        ("RS,$7,1,@2:", "D#2:T5,@3:S:\nD#3:RS,$7,1,@2:S:", &[]),
        ("T[1]600,@2:", "D#2:SR,'alive':S:", &[2]),
        ("T[1]10,@2:", "D#2:I,P11,0-99:S:", &[2]),
        ("T[1]10,@2:", "D#2:SR,'hello':S:", &[]),
        ("T[1]600,@2:", "D#2:K,'A',L1:S:", &[]),
        ("T[1]600,@2:", "D#2:SR,'alive':T[1]600,@2:S:", &[]),
        (
            "T[1]600,@2:E,(F1,@3):",
            "D#2:SR,'alive':T600,@2:S:\nD#3:T5,@1:S:",
            &[2],
        ),
        ("K,'02',Z0+14:", "D#2:SR,'full':S:", &[2]),
        ("K,'02',Z0+14:", "D#2:K,'02',Z0+14:S:", &[]),
        ("", "D#2:RD,$7,T,T1,@3:#3:RS,$7,1,@2:S:", &[2]),
    ] {
        finds("never-rearmed", &[(&program(start, rest), lines)]);
    }
    finds(
        "dead-timer",
        &[
            ("D#0:T[9]600,@0:@1:\nD#1:R,T,5-9:S:", &[1]),
            ("D#0:%1:T30,@0:S:\nD#1:T5,@0:%:", &[2]),
            ("D#0:%1:T30,@0:S:#2:%1:S:\nD#1:T5,@0:%:", &[]),
            ("D#0:T5,@0:P,P4,='1',@1:R,T:#1:S:", &[]),
        ],
    );
}

#[test]
fn code_that_runs_on() {
    finds(
        "missing-stop",
        &[
            ("D#0:T5,@1:\nD#1:S:", &[1]),
            ("D#0:K,'0001',PO+1:\nD#1:S:", &[]),
            ("D#0:E,(F0,@1/M,8N,@2):S:\nD#1:C2:\nD#2:@0:", &[2]),
            ("D#0:E,(F0,@1/M,8N,@2):S:\nD#1:K,PN,M:\nD#2:@0:", &[]),
            ("D#0:T5,@1:E,(F0,@2):S:\nD#1:C2:\nD#2:R,T:@0:", &[]),
            ("D#0:I,P4,1-2:%10+(P4):S:\nD#11:C2:\nD#12:%:", &[2]),
            ("D#0:I,P4,1-2:%10+(P4):S:\nD#11:\nD#12:%:", &[]),
            ("D#0:K,'a',P4:SR,P4:\nD#1:K,'b',P4:T1,@1:S:", &[]),
        ],
    );
}

#[test]
fn texts() {
    finds(
        "cut-text",
        &[
            (
                "D#0:\nDK,'Eleven bytes',PN:\nDK,'Ten bytes      ',PN:K,<T,8&'0000'>,PN:S:",
                &[2],
            ),
            ("D#0:K,TF+10,D,4:S:\nIK,'Too long',TF+10:", &[2]),
            (
                "D#0:K,TF+10,D,4:K,TF+14,D[1],4:S:\nIK,'Two rows',TF+10:",
                &[],
            ),
            ("D#0:\nDK,'Too long here',TF+10:K,'Next',TF+20:S:", &[2]),
            (
                ".macro show(text)\nK,text,T: K,T,D,8:\n.end\n#0: show('Short'): show('Far too long'): show('Far too wide'): S:",
                &[2, 2],
            ),
        ],
    );
    finds(
        "text-over-row",
        &[(
            "D#0:\nDK,UR,D+33:\nDK,'abc',D[*1]+18:\nDK,'ab      ',D+38:K,UR,D+32:K,T,D:K,T,D,80:K,'a  b',D+37:K,UR,D+1035:S:",
            &[2, 3],
        )],
    );
    finds(
        "charset-letter",
        &[
            (
                "D#0:\nDK,'[OK]',D:\nDK,'a@b',D:\nDK,'T}r [nderung',D:K,\"5B\",D:SR,'[x]':K,'[x]',T:S:",
                &[2, 3],
            ),
            ("#0: K,'a|b',T:\n K,T,D,3: S:", &[1]),
            ("D#0:K,TF+20,D,4:S:\nIK,'[F1]',TF+20:", &[2]),
            ("D#0:K,\"01\",CV+39:K,'[F1]',D:S:", &[]),
            ("D#0:K,<\"1B\"&'[2J'>,D:S:", &[]),
        ],
    );
    let folder = Folder::with(&[("a.tcs", "#0: K,'[F1]',D: K,'Tür',D[1]: T1,@0: S:")]);
    folder
        .tclc("lint a.tcs --deny warnings --charset iso8859-1")
        .is(0, &[]);
    folder
        .tclc("lint a.tcs --charset iso646-de")
        .is(0, &["shows `[` as `Ä`", "1 warning"]);
    finds(
        "trailing-blank",
        &[
            ("D#0:S:  \nJab\nJcd  \nJef", &[3]),
            ("D#0:S:\nJab  \nJcdef\nJg   ", &[]),
            ("D#0:F,D,4, \nD:S:", &[]),
        ],
    );
}

#[test]
fn a_station_lacks_what_its_kind_lacks() {
    finds(
        "missing-feature",
        &[(
            "D#0:\nDK,'E',L[1]3:\nDE,(F[2]6,@0):\nDK,'E',L[1]2:E,(F[2]5,@0/D[*1],4S,@0):S:",
            &[2, 3],
        )],
    );
}

#[test]
fn inputs() {
    finds(
        "stale-reader",
        &[
            (
                "D#0:E,(M,8N,@1):S:\nD#1:E,(D,4N,@2):S:\nD#2:%3:@0:\nD#3:SR,M,8:%:",
                &[4],
            ),
            (
                "D#0:E,(M,8N,@1/B,8N,@2):S:\nD#1:SR,M,8:@0:\nD#2:SR,M,8:@0:",
                &[3],
            ),
            ("D#0:E,(M,8N,@1/F0,@2):S:\nD#2:K,PN,M:\nD#1:SR,M,8:@0:", &[]),
            (
                "D#0:E,(M,8N,@1/B,8N,@2):S:\nD#2:K,B,M,8:SR,M,8:@0:\nD#1:@0:",
                &[],
            ),
            ("D#0:T1,@1:S:\nD#1:SR,M,8:@0:", &[]),
            (
                "D#0:E,(M,8N,@1):S:\nD#1:P,M,='1',@2:E,(D,4N,@2):S:\nD#2:K,'3',P4:@(P4):\nD#3:SR,M,8:@0:",
                &[4],
            ),
        ],
    );
    finds(
        "inputs-never-on",
        &[
            ("D#0:K,'0',P2:\nDK,'01',Z0+14:S:#1:S:", &[2]),
            ("D#0:K,'01',E0+2:S:#1:S:\nIK,'1',P2:", &[]),
        ],
    );
    finds(
        "input-level",
        &[(
            "D#0:K,'01',E0+2:S:\nD#1:SR,E1,1:EO,E0,\"01\",E0+1,1:S:",
            &[],
        )],
    );
}

#[test]
fn counters() {
    finds(
        "counter-without-length",
        &[
            (
                "D#0:\nDI,H1,0-999:\nDD,T,11,0-9:\nDI,PN+2,0-9:\nDI,TF+(P4),0-9:S:",
                &[2, 3, 4, 5],
            ),
            (
                "D#0:I,P11,0-9:I,PN,0-999:I,T+252,0-999:I,T,(P4),0-9:S:",
                &[],
            ),
            (".var n 20\n#0: I,n,0-999: S:", &[]),
        ],
    );
    finds(
        "narrow-counter",
        &[(
            "D#0:\nDI,PN+8,0-999:\nDI,T,1,0-(P11):\nDI,T,2,0-(P11):S:",
            &[2, 3],
        )],
    );
}

#[test]
fn clocks_and_bookings() {
    finds(
        "partial-clock",
        &[(
            "D#0:\nDK,T,UR:\nDK,T,UR,5:\nDK,T,KT+5:\nDK,T,P20+39,4:\nDK,T,UR,(P4):K,T,P20+39,17:S:",
            &[3, 4, 5],
        )],
    );
    finds(
        "blinking-separator",
        &[
            (
                "D#0:\nDSE,UR,5:\nDSE,TM+3,3:\nDSE,UR,2&UR+3,2:SR,UR:S:",
                &[2, 3],
            ),
            ("D#0:K,<'01['&UR>,T:\nDSE,T,11:\nDSE,T,5:S:", &[2]),
            ("D#0:K,UR,T:K,':',T+2:K,':',T+5:SE,T,8:S:", &[]),
        ],
    );
    finds(
        "long-booking",
        &[
            ("D#0:\nDSE,T:\nDSE,T,253:SR,T:S:", &[2]),
            ("D#0:K,'1',P20+22:SE,T:S:", &[]),
        ],
    );
    finds(
        "refresh-without-copy",
        &[(
            "D#0:K,UR,D:C2:\nDA:K,UR,T:\nDA:K,UR,D:#1:A:GR,11,9,9,9:A:S:",
            &[2, 3],
        )],
    );
    finds(
        "fill-past-field",
        &[(
            "D#0:F,L1,5,E:F,P11,18,0:F,M,100, :F,D,3000, :\nDF,T+250,6,0:\nDF,G11,9,0:S:",
            &[2, 3],
        )],
    );
}

#[test]
fn a_feature_is_missing_by_model_or_by_version() {
    let missing = |statements: &str, model: &str, version: &str| {
        codes(&for_target(
            &format!("D#0:{statements}T1,@0:S:"),
            model,
            version,
        )) == ["missing-feature"]
    };
    assert!(missing("GR,0,0,0,9,9:", "3100", "6.70") && !missing("GR,0,0,0,9,9:", "5500", "6.70"));
    assert!(missing("GR,0,0,0,9,9:", "5600", "6.70"), "7.1.4");
    assert!(missing("K,'2',P20+23:", "3100", "6.70") && !missing("K,'2',P20+23:", "3400", "6.70"));
    assert!(missing("K,'Jos´e',D:", "3100", "6.70") && !missing("K,'Jos´e',D:", "3400", "6.70"));
    let double = "K,<\"1B\"&'#6Big'>,D:";
    assert!(missing(double, "3100", "6.70") && !missing(double, "3400", "6.70"));
    assert!(missing("E,(D,4P,@0):", "3400", "6.70") && !missing("E,(D,4P,@0):", "5600", "6.70"));
    assert!(
        missing("K,'E',L4:", "3100", "6.70") && !missing("F,L1,5,A:K,'E',L[1]2:", "3100", "6.70")
    );
    assert!(
        !missing("K,'E',O13:", "acm4", "6.70"),
        "that depends on its wiring"
    );
    assert!(
        !missing("K,'E',O7:", "5500", "6.70"),
        "the default model is not stated"
    );
    for (statements, without, with) in [
        ("K,TM,T:", "5.11", "5.50"),
        ("GR,0,0,0,9,9:", "5.90", "6.00"),
        ("K,'M3.5.0/2',P20+63:", "6.00", "6.10"),
        ("T[63]1,@0:", "5.90", "6.00"),
        ("K,CV+228,T,3:", "5.50", "5.90"),
        ("K,'mask',P22:", "6.20", "6.50"),
        ("P,<T,4>,PIN[0]S,@0:", "6.62", "6.20"),
        ("I,T,8,0-99999999:", "4.28", "5.01"),
    ] {
        assert!(
            missing(statements, "5500", without) && !missing(statements, "5500", with),
            "{statements}"
        );
    }
}

#[test]
fn the_examples_are_clean_and_laid_out() {
    let folder = Folder::with(&[]);
    for project in [
        "examples/door",
        "examples/time-clock",
        "bin/tclc/commands/template",
    ]
    .map(in_repository)
    {
        for command in [["lint", "--deny=warnings"], ["fmt", "--check"]] {
            folder
                .run(
                    "",
                    &[&command[..], &["--project", project.to_str().unwrap()]].concat(),
                    b"",
                )
                .is(0, &[]);
        }
    }
    for file in ["examples/clock.tcl", "examples/canteen.tcl"].map(in_repository) {
        folder
            .run(
                "",
                &["lint", "--deny=warnings", file.to_str().unwrap()],
                b"",
            )
            .is(0, &[]);
    }
}
