//! `tclc lift`

use crate::support::{
    Folder, Rig, build_one, build_with, ebnf::Grammar, for_all, in_repository, records, short,
    snapshot,
};
use proptest::prelude::*;
use std::cell::Cell;
use tclc::{
    analysis::lift::{Kept, lift},
    compile::{Options, build::Build},
    terminal::Target,
};

fn lifted_with(old: &Build, kept: &Kept) -> Result<String, String> {
    let program = old
        .program
        .as_ref()
        .unwrap_or_else(|| panic!("{}", short(old)));
    lift(program, kept)
        .map(|lifted| lifted.text)
        .map_err(|found| format!("{}: {}", old.sources.place(found.span), found.message))
}

fn lifted(text: &str) -> String {
    lifted_with(&build_one("a.tcl", text), &Kept::These(Vec::new())).unwrap()
}

#[test]
fn an_old_program_gets_names_variables_and_notes() {
    let old = "\
IR,S:
IK,'2',TR+6:
D!Counts badges, and opens a door:
D#0:F,TF+100,20,0:K,'07',E0+2:K,'1',P2:
D#10:E,(F0,@20/M,8N,@30):S:
D#20:%100:@10:
D#30:K,M,TF+104,8:!keeps the badge:I,TF+100,4,0-9999:K,TF+110,T,12:@81+(PO,1):
D#81:SR,'ä'&TF+104,8:@10:
D#82:@10:
D#7:K,'E',O0:S:
DK,UR,D:T10,@@:S:
D#100:AD,(TF+100,4),1,TF+200,6:P,TF+200,>'000100',@101:C2:#101:%:
D#500:SR,P20+24,2:S:
I@0:";
    snapshot("lifted", old, &lifted(old));
}

#[test]
fn labels_keep_their_numbers_where_something_may_rely_on_them() {
    let kept = |text: &str, kept: &Kept| {
        let text = lifted_with(&build_one("a.tcl", text), kept).unwrap();
        let labels = text
            .split('#')
            .skip(1)
            .filter_map(|rest| rest.split(':').next()?.parse::<u32>().ok());
        labels.filter(|&label| label > 0).collect::<Vec<_>>()
    };
    let none = &Kept::These(Vec::new());
    assert_eq!(kept("D#0:%5:T1,@6:S:#5:%:#6:S:", none), [0; 0]);
    assert_eq!(
        kept("D#0:%5:T1,@6:S:#5:%:#6:S:", &Kept::These(vec![6])),
        [6]
    );
    assert_eq!(kept("D#0:%5:T1,@6:S:#5:%:#6:S:", &Kept::All), [5, 6]);
    assert_eq!(kept("D#0:%50:@20+(P4):#21:@0:#50:%:", none), [21]);
    assert_eq!(
        kept("D#0:%5:S:#5:%:#8:@9:#9:S:#11:T1,@11:S:\nI%5:", none),
        [5, 8, 11]
    );
    assert_eq!(
        kept(
            "D#0:K,'105',E0+1:K,'06',E1+2:K,'07',E2+2:SR,E2:S:#5:#6:#7:S:",
            none
        ),
        [5, 7]
    );
    assert_eq!(kept("D#0:R,D,6:T1,@5:S:#5:#6:S:", none), [5, 6]);
}

#[test]
fn a_name_never_takes_a_number_that_a_computed_jump_could_reach() {
    let text = lifted("D#0:%500:@(P11):#500:%:");
    assert!(
        text.contains(".const sub_500 = 500") && text.contains("#{sub_500}:"),
        "{text}"
    );
    assert_eq!(
        records(&build_one("a.tcs", &text))[1],
        "D#0:%500:@(P11):#500:%:"
    );
}

#[test]
fn texts_keep_their_bytes_in_any_character_set() {
    let target = Target {
        charset: Some("iso646-de".parse().unwrap()),
        ..Target::default()
    };
    let options = Options {
        target,
        ..Options::default()
    };
    let old = build_with(
        &[("a.tcl", "D#0:SR,'ä'&'{;'&'\t':F,T,1,;:F,T,1,':F,T,1,::S:")],
        &options,
    );
    let new = build_with(
        &[("a.tcs", &lifted_with(&old, &Kept::All).unwrap())],
        &options,
    );
    assert_eq!(
        records(&new)[1],
        "D#0:SR,\"E4\"&'{;'&\"09\":F,T,1,;:F,T,1,':F,T,1,::S:"
    );
}

#[test]
fn what_symbolic_source_cannot_say_is_refused_at_its_line() {
    for (text, part) in [
        (
            "IR,D,5:\nD#5:S:",
            "a.tcl:1:2: symbolic source is always a whole program",
        ),
        (
            "D#0:S:\nJdata",
            "a.tcl:2:1: symbolic source has no J records",
        ),
        (
            "D#0:\nIC2:\nDS:",
            "a.tcl:2:2: symbolic source cannot run this in the middle",
        ),
        (
            "D#0:S:#5:S:\nI@5:",
            "a.tcl:2:2: a build always ends with one start",
        ),
        ("IC2:", "loads no program"),
        ("D#0:C2:\nDF,T,1,\t:S:", "a.tcl:2:"),
    ] {
        let refusal = lifted_with(&build_one("a.tcl", text), &Kept::All).unwrap_err();
        assert!(refusal.contains(part), "{refusal}");
    }
    let folder = Folder::with(&[("a.tcl", "D#0:S:\nJdata"), ("b.tcl", "D#0:K:")]);
    folder
        .tclc("lift a.tcl -o a.tcs")
        .is(1, &["flash that separately"]);
    folder.tclc("lift b.tcl -o b.tcs").is(1, &["29"]);
    folder.tclc("lift a.tcl -o a.tcl").is(2, &[".tcs"]);
    assert_eq!(folder.names(), ["a.tcl", "b.tcl"]);
}

#[test]
fn the_lifted_example_is_laid_out_and_passes_the_same_scenario() {
    let read = |name: &str| std::fs::read_to_string(in_repository(name)).unwrap();
    let scenario = read("examples/clock.scenario").replace("clock.tcl", "clock.tcs");
    let folder = Folder::with(&[
        ("clock.tcl", &read("examples/clock.tcl")),
        ("a.scenario", &scenario),
    ]);
    folder
        .tclc("lift clock.tcl -o clock.tcs")
        .is(0, &["compared and the same"]);
    folder.tclc("fmt --check clock.tcs").is(0, &[]);
    folder.tclc("lint --deny warnings clock.tcs").is(0, &[]);
    folder.tclc("test a.scenario").is(0, &["passed"]);
}

/// Statements that use each thing that lift changes. Every way back passes a counter that runs out.
fn statement() -> impl Strategy<Value = String> {
    let place = || (0..5u32).prop_map(|nth| format!("TF+{}", nth * 3));
    (0..24, place(), place(), 1..7u32, 1..30u32, "[a-c;ä ]{1,6}").prop_map(
        |(kind, a, b, length, label, text)| {
            let fuel = "I,P19,0-40,@99:";
            match kind {
                0 => format!("K,'{text}',{a}:"),
                1 => format!("K,{a},{b},{length}:"),
                2 => format!("K,<{a},{length}&'{text}'>,{b}:K,{a},PN:K,{b},M:"),
                3 => format!("SR,{a},{length}&'{text}',2&P11:"),
                4 => format!("I,{a},{length},0-0{label}:I,P4,0-5:"),
                5 => format!("AD,({a},{length}),{label},{b},{length}:AD,1,2,{a}:"),
                6 => format!("!{text}:"),
                7 => format!("{fuel}P,{a},<'{text}',@{label}:"),
                8 => format!("{fuel}SR,P19:I,P5,0-2,@{label}:@@:"),
                9 => format!("{fuel}@{label}:"),
                10 => format!("{fuel}%{label}:"),
                11 => format!("{fuel}@(P4)+{label}:"),
                12 => format!("{fuel}T[{length}]{label},@@:T{length},@{label}:"),
                13 => format!("F,{a},{length},{}:", &label.to_string()[..1]),
                14 => format!("OR,{a},\"0101\",{b}:PS,{a},{length}:"),
                15 => format!("{fuel}PT,{a},1,1,{b},{length},@{label}:SR,SP:"),
                16 => format!("K,'{label:02}',E0+2:K,'1',P2:K,'1',E0+1:{fuel}K,'0',E0+1:"),
                17 => format!("K,{a}+(P4),T,{length}:WR,$2,{b},{length}:"),
                18 => "%:".into(),
                19 => "S:".into(),
                _ => format!("#{label}:SR,'at {label}':"),
            }
        },
    )
}

#[test]
fn a_lifted_program_builds_and_behaves_as_the_old_one() {
    let (heard, named) = (Cell::new(0), Cell::new(0));
    let lines = proptest::collection::vec(proptest::collection::vec(statement(), 1..4), 1..16);
    for_all(250, (lines, any::<bool>()), |(lines, keeps)| {
        let text: String = lines
            .iter()
            .map(|line| format!("D{}\n", line.concat()))
            .collect();
        let old = build_one(
            "a.tcl",
            &format!("IR,S:\nD#0:\n{text}DS:#99:R,T:R,P:S:\nI@0:"),
        );
        let new = lifted_with(
            &old,
            &if keeps {
                Kept::All
            } else {
                Kept::These(Vec::new())
            },
        );
        let new = new.unwrap_or_else(|refusal| panic!("{refusal} in\n{text}"));
        let behaviour = |build: &Build| {
            let (mut rig, mut sent) = Rig::running(build);
            sent.extend([rig.wait(9000), rig.send("ISR,T,20&TF,40&PN&M,20&P4&P5:")].concat());
            // An error line ends with its label's number.
            sent.iter_mut()
                .filter(|line| line.starts_with("INTERP:"))
                .for_each(|line| line.truncate(15));
            sent
        };
        let expected = behaviour(&old);
        assert_eq!(behaviour(&build_one("a.tcs", &new)), expected, "{new}");
        heard.set(heard.get() + expected.len());
        named.set(named.get() + new.matches("tf_").count());
    });
    assert!(
        heard.get() > 1500 && named.get() > 3000,
        "the programs must do something: {heard:?} {named:?}"
    );
}

#[test]
fn any_statement_of_the_grammar_is_lifted() {
    let count = Cell::new(0);
    for_all(
        1500,
        Grammar::read(&["records"]).sentences("statement"),
        |statement| {
            let old = build_one("a.tcl", &format!("D#0:\nD{statement}S:"));
            // A control character cannot be a fill character in symbolic source.
            let is_sayable = !(statement.starts_with("F,") && statement.contains(char::is_control));
            if old.program.is_some() && is_sayable {
                assert_eq!(
                    lifted_with(&old, &Kept::These(Vec::new())).err(),
                    None,
                    "{statement}"
                );
                count.set(count.get() + 1);
            }
        },
    );
    assert!(count.get() > 1000, "{count:?}");
}
