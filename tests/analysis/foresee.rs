//! The run-time errors that lint foresees, held against the manual and against the simulator.

use crate::support::{Rig, ebnf::Grammar, for_all, lint_with, linted, records, short};
use proptest::prelude::*;
use std::{cell::RefCell, collections::BTreeSet};
use tclc::{
    analysis::explain::{all_numbers, coverage},
    compile::{Options, build::Build},
    terminal::{Target, error::ErrorLine},
};

/// Each finding's number, and whether it is an error.
fn numbers(build: &Build) -> Vec<(u16, bool)> {
    build
        .diagnostics
        .iter()
        .filter_map(|found| Some((found.terminal_error?, found.is_error())))
        .collect()
}

/// From chapter 9.2 and the statements' own sections. Those with a star there are warnings.
#[rustfmt::skip]
const CASES: &[(u16, &str)] = &[
    (200, "F,T,0,x:"), (200, "T21474837,@0:"), (200, "R,L,10000:"), (200, "K,'1x',P11:AD,(P11),1:"), (200, "KW,1,'G0',T:"),
    (206, "@1024:"), (206, "@2000+(P4):"), (207, "E,(F22,@0):"), (207, "R,E,F30:"),
    (208, "K,'1',H4:"), (208, "K,'E',O[1]2:"), (208, "K,P23,T:"), (208, "K,'12',P11:K,G(P11),T:"),
    (209, "K,'1',PN+10:"), (209, "K,M+115,T:"), (209, "K,'1',D[*1]+80:"), (209, "K,'1',T+(P4)+255:"),
    (211, "%:"), (211, "T1,@1:S:#1:%:"), (212, "@7:"), (212, "%7:"), (212, "P,P4,='0',@7:"), (212, "T1,@7:"),
    (212, "K,'107',E0+1:K,'1',P2:K,'0',E0+1:"), (225, "SR,T&'x':"), (225, "WR,$7,TF:"), (225, "K,<TF&T>,S:"),
    (227, "%1:S:#1:%1:R,P:S:"), (227, "%1:S:#1:%2:S:#2:@3:#3:%1:S:"),
    (228, "I,P11,3,0-999:"), (228, "I,T,2,0-100:"), (228, "I,P4,0-10:"), (228, "I,T,3,9-1:"), (229, "D,T,2,0-100:"),
    (231, "RS,$3,1,@0:"), (231, "R,F,$4:"), (231, "WR,$3,'x':"), (231, "WO,$D(1),'x':"),
    (232, "E,(M,108N,@0):"), (232, "E,(D,5-4N,@0):"), (233, "SR,PN,11:"), (233, "AD,1,1,P11,3:"), (233, "AD,(P4,2),1:"),
    (234, "M1,T,2,@0:"), (234, "M1,PN,11,@0:"), (235, "DI,(P4),0:"), (235, "K,'0',P4:DI,5,(P4):"),
    (236, "AD,4294967295,1:"), (236, "MU,50,2,P11:"), (236, "KW,3,'256',T:"), (238, "E,(M[*4],8N,@0):"),
    (239, "E,(M[3-1],8N,@0):"), (242, "KW,8,T,S:"), (242, "KW,1024,T,S:"), (243, "P,T,=S,0,@0:"), (243, "P,TF,=TF,32768,@0:"),
    (244, "KW,771,'123',T:"), (244, "KW,6,T,P11:"), (245, "PS,PN,9:"), (245, "PS,T,0:"), (246, "P,TF,=TF,@0:"),
    (246, "P,'123',PIN[0]T,@0:"), (247, "K,'ab',T,3:"), (248, "K,'x1',H3:C0:"),
    (249, "K,'08:00:0001010',H1:K,'09:00:0001010',H2:F,ST,8,x:C0:"), (251, "K,'25:00:0001010',AB:C1:"),
    (253, "K,'0000005001',T0:K,'04001',TA0:S:#1:"), (257, "RL,T,33,S:"), (258, "K,'24:00:00',UR:"), (258, "K,'13:00:00pm',TM:"),
    (258, "K,'07',UR:"), (259, "K,'023012026',KT:"), (259, "K,'2027',KT+5:"), (260, "E,(F0,@0):E,(F0,@0):"),
    (261, "E,(M,8S,@0):"), (263, "K,'1',O0:"), (263, "F,L1,3,0:"), (263, "K,'X',P4:K,P4,L1:"), (268, "T[100]1,@0:"), (268, "R,T,5-100:"),
    (269, "RD,$7,TF,257:"), (270, "XA,T,S,T,3:"), (270, "GR,0,0,0,9,9,3:"), (275, "K,'011',EZ:C3:"), (276, "PS,T,5,7:"),
    (279, "K,'26',P10+12:"), (280, "K,'6',P20+23:"), (282, "K,'E',L[17]1:"), (282, "E,(M[1-17],8N,@0):"),
    (284, "K,CV+263,T:"), (285, "K,'0',CV+262:"), (286, "K,'2',P2:"),
];

#[test]
fn each_error_is_foreseen_and_the_simulator_raises_the_same() {
    for &(number, statements) in CASES {
        let is_starred = [247, 258, 259, 260, 269, 286].contains(&number);
        let build = linted(&format!("D#0:{statements}S:"));
        assert_eq!(
            numbers(&build),
            [(number, !is_starred)],
            "{statements} {}",
            short(&build)
        );
        let mut rig = Rig::new();
        rig.load(&format!("#0:{statements}S:"))
            .quietly(if is_starred { "K,'1',TR+31:" } else { "C2:" });
        let sent = [rig.send("I@0:"), rig.wait(100)].concat();
        assert_eq!(
            sent.first().map(|line| &line[7..10]),
            Some(&*number.to_string()),
            "{statements}"
        );
    }
}

#[test]
fn the_table_of_errors_claims_what_lint_does() {
    let shown_elsewhere = [201, 202, 205, 240, 241, 264];
    let tested: BTreeSet<u16> = CASES
        .iter()
        .map(|case| case.0)
        .chain(shown_elsewhere)
        .collect();
    assert_eq!(
        all_numbers()
            .filter(|&number| number >= 200 && coverage(number).foreseen)
            .collect::<BTreeSet<_>>(),
        tested
    );
    assert_eq!(numbers(&linted("D#0:K,'0007',D2+3:S:")), [(264, false)]);
    let small = Options {
        target: Target {
            memory: 114,
            ..Target::default()
        },
        ..Options::default()
    };
    let long = format!(
        "D#0:\n{}DS:",
        format!("DK,'{}',T:\n", "x".repeat(200)).repeat(6)
    );
    assert_eq!(numbers(&lint_with("a.tcl", &long, &small)), [(241, false)]);
}

#[test]
fn what_a_setting_or_the_run_could_make_right_is_not_reported() {
    for program in [
        "D#0:K,M+100,T:K,'1',SP+7:E,(M,100N,@0):S:",
        "D#0:@40+(P1,1):\nD#40:S:#41:S:",
        "D#0:K,'0',P4:#1:DI,5,(P4):S:",
        "D#0:K,'0',P4:%1:DI,5,(P4):S:#1:K,'2',P4:%:",
        "D#0:K,'0',P4:\nDDI,5,(P4):K,'1',P4:@@:",
        "D#0:K,'00',P11:I,P11,0-9:DI,5,(P11):K,'00',P12:F,P11,4,1:DI,5,(P12):S:",
        "D#0:K,'000',EZ:AD,1,1:DI,5,(EZ):S:",
        "D#0:E,(F0,@0):R,E:E,(F0,@0):S:",
        "D#0:%(P4):S:#1:%:",
        "D#0:S:#5:%:",
        "D#0:K,'0005',TR+27:S:#5:%:",
        "D#0:%1:S:#1:I,P4,0-3,@2:%1:#2:%:",
        "D#0:K,'00',E0+2:F,PO+1,4,0:K,T,P1+1,4:S:",
        "IR,D,5:\nD#5:@7:",
        "D#0:R,D,5:T10,@7:S:#5:S:",
        "I@7:",
        "E#0:@1:#1:S:\nD#0:S:",
    ] {
        assert_eq!(numbers(&linted(program)), [], "{program}");
    }
}

#[test]
fn what_is_not_quite_certain_is_a_warning() {
    assert_eq!(numbers(&linted("D#0:K,'1',TF+49152:S:")), [(209, false)]);
    assert_eq!(numbers(&linted("D#1:@7:")), [(212, false)]);
    assert_eq!(numbers(&linted("D#0:%1:#1:T1,@2:S:#2:%:")), [(211, false)]);
    let stated = Options {
        target: Target {
            table: 6,
            ..Target::default()
        },
        ..Options::default()
    };
    assert_eq!(
        numbers(&lint_with(
            "a.tcl",
            "D#0:K,'1',TF+6143:K,'1',TF+6144:S:",
            &stated
        )),
        [(209, true)]
    );
}

#[test]
fn each_way_to_a_label_is_followed() {
    let cells =
        ["E0+2", "E[3]1+2", "Z0+14", "T0+3", "T0+8", "TA0+3"].map(|cell| format!("K,'07',{cell}:"));
    let long_cells =
        ["P1+1", "P3+1", "PO+1", "P21+2", "LS+92", "TR+27"].map(|cell| format!("K,'0007',{cell}:"));
    let others = [
        "K,'107',E0+1:",
        "K,<'1'&'07'>,E0+1:",
        "F,E0+2,2,7:",
        "RS,$7,1,@7:",
        "E,(F0,@0/M,8N,@7):",
        "SR,T,@7:",
        "SE,T,9,T1,@7:",
    ];
    let more = [
        "RD,$7,T,T1,@7:",
        "M1,T,5,@7:",
        "PT,T,1,0,S,*,@7:",
        "I,P4,0-9,@7:",
        "S:\nI@7:",
        "S:\nI@@:",
        "S:\nE#0:@0:#7:\nD@7:",
    ];
    for statements in cells
        .iter()
        .chain(&long_cells)
        .map(String::as_str)
        .chain(others)
        .chain(more)
    {
        assert_eq!(
            numbers(&linted(&format!("D#0:{statements}S:"))),
            [(212, true)],
            "{statements}"
        );
    }
}

#[test]
fn sixteen_calls_nest_and_the_seventeenth_fails() {
    let chain = |depth: usize| {
        (1..depth)
            .map(|label| format!("D#{label}:%{}:%:\n", label + 1))
            .collect::<String>()
    };
    assert_eq!(
        numbers(&linted(&format!("D#0:%1:S:\n{}D#16:%:", chain(16)))),
        []
    );
    let deep = linted(&format!("D#0:%1:S:\n{}D#17:%:", chain(17)));
    assert!(
        short(&deep)
            .contains("a.tcl:17:6: error[run-time-error]: this call is reached with all 16"),
        "{}",
        short(&deep)
    );
}

#[test]
fn symbolic_source_gets_the_same_numbers_with_the_calls_that_led_there() {
    let build = linted(".macro lamp(n)\n K,'E',L[n]1:\n.end\n#0: lamp(16):\n lamp(17): T1,@0: S:");
    assert_eq!(numbers(&build), [(282, true)]);
    assert!(
        short(&build).starts_with("a.tcs:2:2: error")
            && short(&build).contains("a.tcs:5:2: in this call of `lamp`")
    );
}

/// Statements whose operands lie on and around the limits.
fn borderline() -> impl Strategy<Value = String> {
    let pick = |all: &'static str| proptest::sample::select(all.split(' ').collect::<Vec<_>>());
    let number = || {
        pick(
            "0 1 2 3 4 5 8 10 11 16 17 22 33 99 100 255 256 259 32768 4294967295 (P4) (P11) (P11,3) /PN/ 9+(P4)",
        )
    };
    let place = || {
        pick(
            "T T+250 T+255 PN PN+9 P4 P11 P2 P3 P10+8 P20+23 P20+39 H3 H4 G(P11) L1 O0 L[2]1 O[1]2 UR KT TM UR+3 M M+87 \
             M+114 SP+5 SP+8 D D[30] D[*1]+79 CV+262 CV+260 TF TF+49150 EZ T0 TA0 E0+4 T+(P11)",
        )
    };
    let source = move || {
        prop_oneof![
            place(),
            pick("'E' '7' '00' 'x1' '12:00:00' '25:00:00' \"FF\" <T,3&PN> <PN,11> '0500105001'")
        ]
    };
    (
        0..20,
        (number(), number(), number()),
        place(),
        source(),
        source(),
    )
        .prop_map(|(kind, (a, b, c), place, text, other)| {
            let simple = if other.starts_with('<') { "S" } else { other };
            match kind {
                0 | 1 => format!("K,{text},{place}:"),
                2 => format!("K,{text},{place},{a}:"),
                3 => format!("F,{place},{a},{}:", &b[..1]),
                4 => format!("DI,{a},{b},{place},{c}:"),
                5 => format!("MU,{a},{b},{place}:"),
                6 => format!("I,{place},{a},{b}-{c}:"),
                7 => format!("D,{place},{a}-{b}:"),
                8 => format!("KW,{a},{text},{place}:"),
                9 => format!("P,{text},={simple},{a},@1:"),
                10 => format!("SR,{simple},{a}&{place}:"),
                11 => format!("XA,{text},{simple},{place},{a}:"),
                12 => format!("RR,{text},{a},{place},{b}:"),
                13 => format!("M1,{text},{a},@1:"),
                14 => format!("PS,{place},{a}:"),
                15 => format!("T[{a}]{b},@1:"),
                16 => format!("E,(M,{a}-{b}N,@1/F[{c}]1,@1):"),
                17 => format!("PT,{text},{a},{b},{place},{c},@1:"),
                18 => format!("WO,$6,{text},{a}:"),
                _ => ["C0:", "C1:", "C3:"][a.len() % 3].into(),
            }
        })
}

/// Runs a program once, and checks each statement that ran and that lint has something certain to say about.
fn compare(statements: &[String], same_number: bool, seen: &RefCell<BTreeSet<u16>>) {
    let text = format!(
        "D#0:\n{}D#1:S:",
        statements
            .iter()
            .map(|statement| format!("D{statement}\n"))
            .collect::<String>()
    );
    let build = linted(&text);
    if build.program.is_none() {
        return;
    }
    for (code, setting) in [("run-time-error", "C2:"), ("silent-error", "K,'1',TR+31:")] {
        let mut rig = Rig::new();
        // Lint gives each field its longest form.
        rig.set_up("K,\"00\",CV+43:");
        rig.quietly("R,S:")
            .quietly(setting)
            .send(&records(&build).join("\r"));
        rig.send("I@0:");
        let raised = rig.terminal.take_errors();
        for found in build
            .diagnostics
            .iter()
            .filter(|found| found.code.name() == code)
        {
            let expected =
                ErrorLine::find(found.terminal_line.as_ref().unwrap().as_bytes()).unwrap();
            let index = expected.position.statement as usize;
            // Whether a jump is taken, or an event happens, is up to the run.
            if [206, 212, 264].contains(&expected.number)
                || rig
                    .terminal
                    .statement_runs()
                    .get(index)
                    .is_none_or(|&runs| runs == 0)
            {
                continue;
            }
            let actual = raised
                .iter()
                .find(|raised| raised.statement == Some(index))
                .map(|raised| raised.line.number);
            // A value of the run may make the statement fail even sooner, and a station that is not set up is passed over.
            let is_of_run = !same_number || statements[index - 1].contains('(');
            let is_skipped = statements[index - 1].starts_with("E,") && !same_number;
            assert!(
                actual == Some(expected.number) || (is_of_run && actual.is_some()) || is_skipped,
                "{actual:?} for {}{text}",
                short(&build)
            );
            seen.borrow_mut().insert(expected.number);
        }
    }
}

#[test]
fn an_error_on_a_statement_is_the_one_raised_when_it_runs() {
    let seen = RefCell::default();
    for_all(
        700,
        proptest::collection::vec(borderline(), 1..6),
        |statements| compare(&statements, true, &seen),
    );
    assert!(seen.borrow().len() >= 22, "{seen:?}");
}

#[test]
fn any_statement_of_the_grammar_that_lint_refuses_fails() {
    let seen = RefCell::default();
    for_all(
        700,
        Grammar::read(&["records"]).sentences("statement"),
        |statement| {
            if !statement.starts_with(['#', '!']) {
                compare(&[statement], false, &seen);
            }
        },
    );
    assert!(seen.borrow().len() >= 10, "{seen:?}");
}

#[test]
fn what_fails_only_under_an_older_version_is_a_missing_feature() {
    let statements = [
        "K,P20+38,T,1:",
        "SR,P20+30,12:",
        "SR,P20:",
        "K,TM,T:",
        "K,PO+5,T:",
        "SR,PO:",
        "K,'x',CE+1:",
        "K,LS+200,T,2:",
        "K,CV+116,T,1:",
        "K,CV+230,T,1:",
        "K,CV+236,T,1:",
        "SR,CV+110,10:",
        "K,P22,T,8:",
        "K,P22+58,T,4:",
        "K,'x',D[*1]+70:",
        "T[70]5,@0:",
        "I,T,8,0-99999999:",
    ];
    let mut failures = 0;
    for version in ["4.28", "5.01", "5.50", "5.90", "6.20", "6.50", "6.70"] {
        let target = Target {
            version: version.parse().unwrap(),
            ..Target::default()
        };
        let mut rig = Rig::of(&target);
        let options = Options {
            target,
            ..Options::default()
        };
        for statement in statements {
            let fails = rig.run(statement).contains("INTERP:");
            let found = short(&lint_with(
                "a.tcl",
                &format!("D#0:{statement}T1,@0:S:"),
                &options,
            ));
            assert_eq!(
                found.contains("missing-feature"),
                fails,
                "{statement} under {version}: {found}"
            );
            failures += usize::from(fails);
        }
    }
    assert!(failures > 30, "{failures}");
}
