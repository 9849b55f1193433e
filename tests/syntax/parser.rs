//! The error numbers of 9.1, and the load-time errors of 9.2.

use crate::support::{Rig, build_one, build_with};
use tclc::{compile::Options, terminal::Target};

fn numbers(name: &str, text: &str) -> Vec<u16> {
    build_one(name, text)
        .diagnostics
        .iter()
        .filter_map(|found| found.terminal_error)
        .collect()
}

/// A statement for each number, made by leaving out or spoiling the element that 9.1 names.
#[rustfmt::skip]
const FAULTS: &[(u16, &str)] = &[
    (5, "K,TF+(?),S"), (5, "SR,T,(TF+,2)"), (6, "@(P11?)"), (6, "T(7,1),@1"), (7, "%(P11,?)"), (8, "K,T,D+(P11,2?)"),
    (10, "#?"), (11, "MU7,7"), (12, "SB,?,7"), (12, "DI,7+,7"), (13, "MU,7"), (14, "DI,7,?"), (15, "SB,7,7,'7'"),
    (16, "D"), (17, "D,'7',1-7"), (18, "D,P11"), (19, "D,P11,?-7"), (20, "D,P11,2"), (21, "D,P11,2,?"), (22, "D,P11,2,1"),
    (23, "D,P11,1-?"), (24, "F"), (25, "F,'x',1,x"), (26, "F,T"), (26, "F,T,,x"), (27, "F,T,9"),
    (29, "K"), (30, "K,?,T"), (30, "K,'',T"), (30, "K,\"0a\",T"), (30, "K,<'a'&>,T"), (31, "K,S"),
    (32, "M1"), (33, "M1,7,7,@7"), (34, "M1,T"), (35, "M1,T,?,@7"), (36, "M1,T,7"), (36, "M1,T,7,7"),
    (37, "P"), (38, "P,7,='7',@7"), (39, "P,T"), (40, "P,T,?S,@7"), (41, "P,T,>=7,@7"), (42, "P,T,<S"), (42, "P,T,<S,7"),
    (43, "PS"), (44, "PS,'7',7"), (45, "PS,S"), (46, "PS,S,?"),
    (47, "PT"), (48, "PT,7"), (49, "PT,S"), (50, "PT,S,?"), (51, "PT,S,7"), (52, "PT,S,7,?"), (53, "PT,S,7,7"),
    (54, "PT,S,7,7,7"), (55, "PT,S,7,7,TF"), (56, "PT,S,7,7,TF,B"), (57, "PT,S,7,7,TF,*"), (57, "PT,S,7,7,TF,*,7"),
    (58, "R"), (59, "R,Z"), (60, "RD,$5,T,7,7"), (61, "RD"), (62, "RD,$E,T"), (63, "RD,$5"), (64, "RD,$5,7"),
    (65, "SR"), (66, "SE,<T>"), (66, "SE,T&"), (69, "E"), (70, "E,(F1,@7"), (72, "E,(T,7N,@7)"), (72, "E,M,7X,@7"),
    (73, "WO"), (74, "WO,T,T"), (75, "WO,$6,7"), (76, "WO,$6"), (77, "RS"), (78, "RS,T"), (79, "RS,$5"), (80, "RS,$5,?"),
    (81, "RS,$5,7"), (82, "UN"), (83, "XS,7"), (84, "OR,T"), (85, "XA,T,<S>,T"), (86, "EO,T,S"), (86, "UN,T,S,7"),
    (87, "RR"), (88, "RL,7"), (89, "RR,T"), (90, "RL,T,S,T"), (91, "RL,T,7"), (92, "R,E,T"), (94, "R,F,T"),
    (96, "RS,$5,7,7"), (96, "T7"), (197, "@"), (197, "P,T,=S,@?"), (198, "Q"), (198, "C5"), (198, "K,T,"), (198, "KW,7"),
    (198, "GR,3,1,1"), (198, "GR,0,1,2,3"), (199, "S,T"), (199, "K,T,S,7,7"), (199, "GR,11,1,2,3,4,5,6"),
    (200, "AD,4294967296,0"), (200, "SR,T,'7x'"), (201, "K,\"ABC\",T"), (201, "SR,T,\"0100000000\""),
];

#[test]
fn each_fault_gets_its_number_in_both_source_forms_and_in_the_simulator() {
    for (number, statement) in FAULTS {
        assert_eq!(
            numbers("a.tcl", &format!("D#3:C2:{statement}:S:")),
            [*number],
            "{statement}"
        );
        assert_eq!(
            numbers("a.tcs", &format!("#0: C2:\n{statement}:\nS:")),
            [*number],
            "{statement} as symbolic source"
        );
        assert_eq!(
            Rig::new().send(&format!("D#3:C2:{statement}:S:")),
            [format!("MONIN:{number:03}:0000:0003:002:000")]
        );
    }
}

#[test]
fn every_faulty_statement_of_a_file_is_reported() {
    let file: String = FAULTS
        .iter()
        .map(|(_, statement)| format!("D{statement}:\n"))
        .collect();
    assert_eq!(
        numbers("a.tcl", &file),
        FAULTS.iter().map(|fault| fault.0).collect::<Vec<_>>()
    );
}

#[test]
fn a_fault_is_skipped_up_to_the_next_colon_outside_quotes() {
    assert_eq!(numbers("a.tcl", "DK'a:b',T:S:"), [29]);
    assert_eq!(numbers("a.tcl", "DK,<'a:b'?>,T:S:"), [30]);
    assert_eq!(numbers("a.tcl", "DF,T,3,'-':\nDK,'a:',T:\nDK"), [199, 29]);
    assert_eq!(numbers("a.tcl", "DK?\nDstill the same:R:"), [29, 58]);
}

#[test]
fn a_file_may_end_inside_a_statement() {
    assert_eq!(numbers("a.tcl", "DF,T,3,"), [28]);
    assert_eq!(numbers("a.tcl", "DK,'open,T:"), [30]);
    assert_eq!(numbers("a.tcl", "D!it's open:"), [198]);
    assert_eq!(numbers("a.tcl", "DK,'a',\nIT:"), [198, 198]);
}

#[test]
fn a_syntax_error_comes_before_a_wrong_value() {
    assert_eq!(numbers("a.tcl", "DK,\"ABC\"T:"), [31]);
}

#[test]
fn blanks_may_only_follow_a_colon() {
    assert_eq!(numbers("a.tcl", "D#0:  K,' ',T:   \nD  S:"), [0u16; 0]);
    assert_eq!(numbers("a.tcl", "D S:"), [198]);
    assert_eq!(numbers("a.tcl", "DS :"), [199]);
    assert_eq!(numbers("a.tcl", "DS:\tS:"), [198]);
}

#[test]
fn every_address_byte_is_known() {
    assert_eq!(
        numbers(
            "a.tcl",
            "DS:\nE#0:S:\nIS:\nJany: thing\nL\nN1\nO2\nP3\nQ\nQ0001\nR\nS"
        ),
        [0u16; 0]
    );
    assert_eq!(numbers("a.tcl", "TS:\n DS:\nds:"), [240, 240, 240]);
}

#[test]
fn labels_must_fit_the_table_and_stay_out_of_i_records() {
    assert_eq!(
        numbers("a.tcl", "D#1023:#1024:\nI#1:!a comment is ignored:"),
        [206, 205]
    );
    let options = Options {
        target: Target {
            labels: 2048,
            ..Target::default()
        },
        ..Options::default()
    };
    assert_eq!(
        build_with(&[("a.tcl", "D#2047:#2048:")], &options)
            .diagnostics
            .len(),
        1
    );
}

#[test]
fn a_record_takes_254_bytes() {
    assert_eq!(
        numbers("a.tcl", &format!("J{}", "x".repeat(254))),
        [0u16; 0]
    );
    assert_eq!(
        numbers("a.tcl", &format!("J{}", "ä".repeat(254))),
        [0u16; 0]
    );
    assert_eq!(numbers("a.tcl", &format!("J{}", "x".repeat(255))), [202]);
}
