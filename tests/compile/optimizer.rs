//! Small downloads that behave as the plain ones do.

use crate::support::{Rig, build_one, build_with, for_all, records};
use proptest::prelude::*;
use std::cell::Cell;
use tclc::{
    compile::{Options, build::Build},
    terminal::Target,
};

fn optimized(name: &str, text: &str, seven_bit_line: bool) -> Build {
    build_with(
        &[(name, text)],
        &Options {
            optimize: true,
            target: Target {
                seven_bit_line,
                ..Target::default()
            },
            ..Options::default()
        },
    )
}

#[track_caller]
fn becomes(text: &str, expected: &str) {
    assert_eq!(
        records(&optimized("a.tcl", text, false)).join("\n"),
        expected
    );
}

#[test]
fn comments_go_and_offsets_fold_but_counter_widths_stay() {
    becomes(
        "D#007:!why:  K,T+0,TF+'10'+(P4)+\"0A\",03:\nDI,T,4,00-0099:I,T,4,0-9+1:S:",
        "D#7:K,T,TF+(P4)+20,3:I,T,4,0-0099:I,T,4,0-9+1:S:",
    );
}

#[test]
fn records_fill_to_254_bytes_and_a_longer_statement_goes_on() {
    let lengths = |build: &Build| {
        records(build)
            .iter()
            .map(|record| record.len() - 1)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        lengths(&optimized(
            "a.tcl",
            &format!("DS:\n{}", "D#1:\n".repeat(85)),
            false
        )),
        [254, 3]
    );
    let long = build_one(
        "a.tcs",
        &format!("#0: K,'{}',TF: SR,TF+595,6: S:", "x".repeat(600)),
    );
    assert_eq!(
        (lengths(&long), Rig::running(&long).1),
        (vec![4, 3, 254, 254, 114, 3], vec!["xxxxx0".into()])
    );
}

#[test]
fn at_at_keeps_the_start_of_its_record() {
    becomes("D#0:C2:\nDC3:\nDC4:T1,@@:\nDS:", "D#0:C2:C3:\nDC4:T1,@@:S:");
    becomes("D#0:S:\nDC3:#1:@@:", "D#0:S:\nDC3:#1:@@:");
}

#[test]
fn i_records_and_data_keep_their_places() {
    becomes(
        "IR,D,5:\nDC2:S:\nIK,T,S:@1:C2:\nIC3:\nJa  b\nDC4:S:",
        "IR,D,5:\nDC2:S:\nIK,T,S:@1:C2:\nIC3:\nJa  b\nDC4:S:",
    );
}

#[test]
fn only_what_provably_cannot_run_is_dropped() {
    becomes(
        "D#0:S:C2:\nD#1:@0:C3:\nD#2:@9:C4:S:\nD#3:@(P4):C4:S:\nD#4:%:C4:S:",
        "D#0:S:#1:@0:#2:@9:C4:S:#3:@(P4):C4:S:#4:%:C4:S:",
    );
    let source = ".export kept\n#0: %used: K,@stored,T,2: S:\n#used: %:\n#unused: SR,'gone': %only_from_unused: %:\n#only_from_unused: SR,'gone': %:\n#stored: S:\n#kept: SR,'kept': %:";
    assert_eq!(
        records(&build_one("a.tcs", source))[1],
        "D#0:%2:K,'01',T,2:S:#2:%:#1:S:#3:SR,'kept':%:"
    );
}

#[test]
fn bytes_that_a_line_could_swallow_go_as_hex() {
    let text = "DK,'a\tb',T:P,T,='\x11',@0:SR,'Schöne Grüße an alle hier':K,'ä',T:";
    becomes(
        text,
        "DK,\"610962\",T:P,T,=\"11\",@0:SR,'Schöne Grüße an alle hier':K,'ä',T:",
    );
    assert_eq!(
        records(&optimized("a.tcl", text, true)),
        [
            "DK,\"610962\",T:P,T,=\"11\",@0:SR,'Sch'&\"F6\"&'ne Gr'&\"FCDF\"&'e an alle hier':K,\"E4\",T:"
        ]
    );
}

/// Statements that use each thing the optimiser changes. Every way back passes a counter that runs out.
fn statement() -> impl Strategy<Value = String> {
    let number = || {
        (0..12u32, 0..5usize).prop_map(|(n, form)| {
            [
                format!("{n}"),
                format!("0{n}"),
                format!("'{n}'"),
                format!("\"{n:02X}\""),
                format!("({n})"),
            ][form]
                .clone()
        })
    };
    let place = (number(), number(), 0..4usize).prop_map(|(a, b, form)| {
        [
            format!("T+{a}"),
            format!("TF+{a}+{b}"),
            format!("TF+{a}+(P4)+{b}"),
            "G(3)".into(),
        ][form]
            .clone()
    });
    let text = "[a-c:ä\t]{1,40}".prop_map(|text| format!("'{text}'"));
    (0..16, place.clone(), place, number(), text, 0..8u32).prop_map(
        |(kind, a, b, number, text, label)| {
            let fuel = "I,P19,0-40,@99:";
            match kind {
                0 => format!("K,{text},{a}:"),
                1 => format!("K,<{a},2&{text}>,{b},{number}:"),
                2 => format!("SR,{a},3&{text}:"),
                3 => format!("I,{a},4,0-0{label}9:I,P4,0-5:"),
                4 => format!("AD,{number}+{number},(P4),{a},3:SR,{a},3:"),
                5 => format!("!{text}:  "),
                6 => format!("{fuel}P,{a},<{text},@{label}:"),
                7 => format!("{fuel}SR,P19:I,P5,0-2,@{label}:@@:"),
                8 => format!("{fuel}@{label}:"),
                9 => format!("{fuel}%{label}:"),
                10 => format!("{fuel}@(P4)+{number}:"),
                11 => format!("{fuel}T[{label}]{number},@@:"),
                12 => "%:".into(),
                13 => "S:".into(),
                _ => format!("#{label}:SR,'at {label}':"),
            }
        },
    )
}

#[test]
fn plain_and_optimised_programs_behave_alike() {
    let heard = Cell::new(0);
    let lines = proptest::collection::vec(proptest::collection::vec(statement(), 1..4), 1..14);
    for_all(300, (lines, any::<bool>()), |(lines, seven_bits)| {
        let text: String = lines
            .iter()
            .map(|line| format!("D{}\n", line.concat()))
            .collect();
        let text = format!("D#0:\n{text}DS:#99:R,T:R,P:S:\nI@0:");
        let [plain, small] = [
            build_one("a.tcl", &text),
            optimized("a.tcl", &text, seven_bits),
        ];
        let behaviour = |build: &Build| {
            let (mut rig, mut sent) = Rig::running(build);
            for label in 1..8 {
                sent.extend(
                    rig.wait(3000)
                        .into_iter()
                        .chain(rig.send(&format!("I@{label}:"))),
                );
            }
            sent.extend(rig.send("ISR,T,60&TF,90&G3&P4&P5:"));
            // An error line ends with a count of the statements before it, among them those that were dropped.
            sent.iter_mut()
                .filter(|line| line.starts_with("INTERP:"))
                .for_each(|line| line.truncate(20));
            sent
        };
        let expected = behaviour(&plain);
        assert_eq!(behaviour(&small), expected);
        assert!(
            !seven_bits
                || records(&small)
                    .concat()
                    .bytes()
                    .all(|byte| (b' '..=b'~').contains(&byte))
        );
        heard.set(heard.get() + expected.len());
    });
    assert!(
        heard.get() > 5000,
        "the programs must do something: {heard:?}"
    );
}
