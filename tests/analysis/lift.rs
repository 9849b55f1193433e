//! `tclc lift`

use crate::support::{
    Folder, Rig, build_one, build_with, ebnf::Grammar, for_all, in_repository, records, short,
    snapshot,
};
use proptest::prelude::*;
use std::cell::Cell;
use tclc::{
    analysis::lift::{Kept, Lifted, lift_as},
    compile::{Options, build::Build},
    host::Plan,
    terminal::Target,
};

fn lift(old: &Build, kept: &Kept) -> Result<Lifted, String> {
    let program = old
        .program
        .as_ref()
        .unwrap_or_else(|| panic!("{}", short(old)));
    lift_as(program, kept, "a").map_err(|obstacles| {
        let lines = obstacles
            .iter()
            .map(|it| format!("{}: {}\n", old.sources.place(it.span), it.message));
        lines.collect()
    })
}

fn lifted_with(old: &Build, kept: &Kept) -> Result<String, String> {
    lift(old, kept).map(|lifted| lifted.text)
}

/// Builds the source together with its record files.
fn rebuilt(lifted: &Lifted) -> Build {
    let mut files = vec![("a.tcs", lifted.text.as_bytes())];
    files.extend(
        lifted
            .files
            .iter()
            .map(|it| (&*it.name, it.text.as_bytes())),
    );
    let files = crate::support::InMemory(&files);
    tclc::compile::build::build(&["a.tcs".into()], &Options::default(), &files).unwrap()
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
D#30:K,M,TF+104,8:!keeps the badge:I,TF+100,4,0-9999:K,TF+110,T,12:I,P5,0-1:@43+(P5):
D#43:SR,'ä'&TF+104,8:@10:
D#44:@10:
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
        let numbered = text
            .split('#')
            .skip(1)
            .filter_map(|rest| rest.split(':').next());
        let constants = text.lines().filter(|line| line.starts_with(".const"));
        let pinned = constants.filter_map(|line| line.split_whitespace().nth(3));
        let numbers = numbered
            .chain(pinned)
            .filter_map(|it| it.parse::<u32>().ok());
        numbers.filter(|&label| label > 0).collect::<Vec<_>>()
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
fn names_keep_their_numbers_where_the_program_reports_labels() {
    let old = "D#0:K,'0090',TR+27:%50:T1,@60:S:#50:%:#60:@0:#90:SR,TR+9,18:%:";
    let text = lifted(old);
    for name in [
        "#{sub_50}:",
        "#{on_timer_0}:",
        "#{on_tr_error}:",
        "%sub_50:",
    ] {
        assert!(text.contains(name), "{text}");
    }
    assert_eq!(records(&build_one("a.tcs", &text))[1], old);
}

#[test]
fn what_a_build_cannot_order_goes_into_record_files() {
    for (old, names, loaded) in [
        ("IR,D,5:\nD#5:S:", "", "IR,D,5:|D#5:S:"),
        ("IC2:\nIR,D,5:\nD#5:S:", "first", "IC2:|IR,D,5:|D#5:S:"),
        ("IC2:\nJdata", "data", "IC2:|Jdata"),
        ("D#0:S:\nJdata", "data", "IR,S:|D#0:S:|Jdata|I@0:"),
        (
            "IR,S:\nJa\nD#0:S:\nI@0:\nJb",
            "data",
            "IR,S:|D#0:S:|Ja|I@0:|Jb",
        ),
        (
            "IR,S:\nJa\nIR,F:\nD#0:S:\nI@0:",
            "data",
            "IR,S:|Ja|IR,F:|D#0:S:|I@0:",
        ),
        ("D#0:\nIC2:\nDS:", "", "IR,S:|D#0:S:|IC2:|I@0:"),
        (
            "D#0:S:#1:%:\nI%1:\nD#2:S:\nI@0:",
            "then",
            "IR,S:|D#0:S:#1:%:|I%1:|D#2:S:|I@0:",
        ),
        ("D#0:S:#5:S:\nI@5:", "then", "IR,S:|D#0:S:#5:S:|I@5:"),
        (
            "D#0:S:#5:S:\nI@0:\nI@5:",
            "then",
            "IR,S:|D#0:S:#5:S:|I@0:|I@5:",
        ),
        (
            "ISR,TF,4:R,S:C2:\nD#0:S:\nI@0:C3:",
            "first then",
            "ISR,TF,4:|IR,S:|IC2:|D#0:S:|I@0:|IC3:",
        ),
        (
            "IR,S:\nD#0:S:\nI@0:\nIR,S:\nD#0:C2:S:\nI@0:",
            "first",
            "IR,S:|D#0:S:|I@0:|IR,S:|D#0:C2:S:|I@0:",
        ),
        (
            "E#0:S:\nD#0:S:\nE#0:C2:S:\nI@0:",
            "then",
            "IR,S:|E#0:S:|D#0:S:|E#0:C2:S:|I@0:",
        ),
        (
            "D#0:%8:S:#8:%:\nI@0:\nJä\nIR,D,8:\nD#8:C2:%:\nIR,D,8:\nD#8:C3:%:",
            "data overlay-8 overlay-8-2",
            "IR,S:|D#0:%8:S:#8:%:|I@0:|Jä|IR,D,8:|D#8:C2:%:|IR,D,8:|D#8:C3:%:",
        ),
    ] {
        let lifted = lift(&build_one("a.tcl", old), &Kept::These(Vec::new()))
            .unwrap_or_else(|it| panic!("{old}: {it}"));
        let roles: Vec<&str> = lifted
            .files
            .iter()
            .map(|it| &it.name[2..it.name.len() - 4])
            .collect();
        assert_eq!(
            (roles.join(" "), records(&rebuilt(&lifted)).join("|")),
            (names.into(), loaded.into()),
            "{old}"
        );
    }
}

#[test]
fn all_obstacles_are_reported_at_once_and_nothing_is_written() {
    let folder = Folder::with(&[
        ("a.tcl", "D#0:S:\nIT1,@@:\nIT[1]1,@@:"),
        ("b.tcl", "D#0:K:"),
        ("c.tcl", "D#0:S:\nJdata"),
        ("c-data.tcl", "Jmine"),
    ]);
    folder
        .tclc("lift a.tcl -o a.tcs --format short")
        .is(1, &["a.tcl:2:", "a.tcl:3:"]);
    folder.tclc("lift b.tcl -o b.tcs").is(1, &["29"]);
    folder.tclc("lift a.tcl -o a.tcl").is(2, &[".tcs"]);
    folder.tclc("lift c.tcl").is(2, &["lifts to several"]);
    folder
        .tclc("lift c.tcl -o c.tcs")
        .is(2, &["c-data.tcl exists already"]);
    assert_eq!(folder.names(), ["a.tcl", "b.tcl", "c-data.tcl", "c.tcl"]);
}

#[test]
fn a_new_variable_never_lands_on_a_table() {
    let place_of_new = |statements: &str| {
        let text = lifted(&format!("D#0:{statements}S:")) + ".var added 200\n";
        let program = build_one("a.tcs", &text).program?;
        let added = program.variables.iter().find(|it| it.name == "added")?;
        added.place.constant_offset()
    };
    assert_eq!(
        place_of_new("PT,M,8,12,TF+100,(TF,2),@0:"),
        Some(100 + 99 * 20)
    );
    assert_eq!(place_of_new("PT,M,8,12,TF+100,(TF,4),@0:"), None);
    assert_eq!(
        place_of_new("I,P4,0-3:MU,(P4),10:K,T,TF+50+(ER,(EZ)),10:"),
        Some(90)
    );
    assert_eq!(place_of_new("K,T,TF+50+(P11),10:"), Some(50 + 99 + 10));
    assert_eq!(place_of_new("KW,0,T,TF+150,4:"), Some(158));
    // A pointer that comes from SP stays in the table that was searched.
    assert_eq!(
        place_of_new("PT,M,8,2,TF+900,*,@0:SB,(SP),10,TF,6:K,T,TF+(TF,6),10:"),
        Some(6)
    );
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

#[test]
fn a_file_with_data_and_an_overlay_lifts_to_a_project_that_passes_its_scenario() {
    let read = |name: &str| std::fs::read_to_string(in_repository(name)).unwrap();
    let scenario = read("examples/canteen.scenario").replace("program canteen.tcl", "");
    let folder = Folder::with(&[("old.tcl", &read("examples/canteen.tcl"))]);
    folder
        .tclc("lift old.tcl -o new --model 5500 --tf 24k")
        .is(0, &["main-data.tcl", "main-overlay-400.tcl"]);
    folder.write("new/tests/a.scenario", scenario);
    assert!(folder.text("new/tclc.toml").contains("tf = \"24k\""));
    for command in ["fmt --check", "lint --deny warnings", "test"] {
        folder.tclc(&format!("{command} --project new")).is(0, &[]);
    }
}

#[test]
fn what_a_build_has_added_is_neither_linted_nor_lifted() {
    let folder = Folder::with(&[("a.tcs", "#0: T1,@0: S:")]);
    folder.tclc("build a.tcs -o b.tcl").is(0, &[]);
    folder
        .tclc("lint b.tcl --model 3100 --deny warnings")
        .is(0, &[]);
    assert_eq!(
        folder.tclc("lift b.tcl").is(0, &[]).out.trim(),
        "#0:         T1,@0:  S:"
    );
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
            if old.program.is_some() {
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

#[test]
fn any_load_that_flash_takes_is_lifted_to_one_that_does_the_same() {
    #[rustfmt::skip]
    const RECORDS: &[&str] = &[
        "IR,S:", "IR,D:", "IR,D,5:", "IR,D,6:", "I@0:", "I@0:", "I%5:", "I@6:", "IK,'i',TF:", "ISR,'I'&TF,1:",
        "I!note:", "IR,F:", "IK,'j',TF:R,S:SR,TF,1:", "Jone", "Jtwo", "D!note:",
        "D#0:SR,'start'&TF,1:RS,$7,1,@6:S:", "D#0:SR,'other':S:", "D#5:SR,'five':%:", "D#5:K,'5',TF:%:",
        "D#6:RD,$7,T,T1,@7:SR,T,3:#7:S:", "DSR,'more':S:",
    ];
    let compared = Cell::new(0);
    let behaviour = |build: &Build| {
        let plan = Plan::new(build.program.as_ref()?, true).ok()?;
        let (mut rig, mut sent) = (Rig::new(), Vec::new());
        for record in plan.records() {
            rig.terminal.receive(&record.bytes());
            sent.extend(rig.wait(200));
        }
        sent.extend(rig.send("ISR,TF,1:\rI%5:\rI@0:"));
        let errors = rig.terminal.take_errors();
        let numbers: Vec<u16> = errors.iter().map(|it| it.line.number).collect();
        sent.retain(|line| !line.starts_with("INTERP:"));
        Some((sent, numbers))
    };
    let loads = proptest::collection::vec(proptest::sample::select(RECORDS), 1..9);
    for_all(400, loads, |load| {
        let text = load.join("\n");
        let old = build_one("a.tcl", &text);
        let Some(expected) = behaviour(&old) else {
            return;
        };
        let new = lift(&old, &Kept::These(vec![5])).unwrap_or_else(|it| panic!("{it} in\n{text}"));
        if new.notes.iter().any(|note| note.contains("never starts")) {
            return;
        }
        let new = rebuilt(&new);
        assert_eq!(
            behaviour(&new),
            Some(expected),
            "{text}\n{:?}",
            records(&new)
        );
        compared.set(compared.get() + 1);
    });
    assert!(compared.get() > 250, "{compared:?}");
}
