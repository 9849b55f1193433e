//! Label numbers, areas, record files as modules, and the map.

use crate::support::{Folder, Rig, build_one, build_with, records, refused, short, snapshot};
use tclc::{compile::Options, terminal::Target};

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|n| line(n) + "\n").collect()
}

#[test]
fn the_most_constrained_labels_are_placed_first_and_around_numbered_ones() {
    let chain = lines(300, |n| format!("#step{n}: T1,@step{n}: T1,@step{n}:"));
    let source = format!(
        ".jumptable table = x, y, z\n#0: K,@event,E0+2: K,@digit,P4: K,'2',P5: %(E0+2,2): %(P4): %table+(P5): @4:\n{chain}#2: #4: S:\n#event: SR,'event': %:\n#digit: SR,'digit': %:\n#z: SR,'z': %:\n#y: #x: %:"
    );
    let build = build_one("a.tcs", &source);
    assert_eq!(Rig::running(&build).1, ["event", "digit", "z"]);
    let number = |name| build.program.as_ref().unwrap().label_number(name).unwrap();
    assert_eq!(
        ["digit", "event", "x", "y", "z"].map(number),
        [1, 3, 5, 6, 7]
    );
    assert_eq!(records(&build), records(&build_one("a.tcs", &source)));
}

#[test]
fn no_name_gets_a_number_that_a_jump_leaves_for_an_overlay() {
    assert_eq!(
        records(&build_one("a.tcs", "#0: %1: @own:\n#own: S:"))[1],
        "D#0:%1:@2:#2:S:"
    );
}

#[test]
fn a_clash_or_an_overflow_names_both_parties_and_the_remedy() {
    let events = format!(
        "#0:\n{}S:",
        lines(100, |n| format!("#event{n}: K,@event{n},E0+2:"))
    );
    refused(
        &build_one("a.tcs", &events),
        &[
            "`event99` needs a number of 2 digits",
            "`event98` has the last number in reach, 99",
        ],
    );
    let many = format!("#0:\n{}S:", lines(1024, |n| format!("#l{n}: T1,@l{n}:")));
    refused(
        &build_one("a.tcs", &many),
        &["`l1023` does not fit", "`l1022`", "labels = 1280"],
    );
    assert!(
        build_with(
            &[("a.tcs", &many)],
            &Options {
                target: Target {
                    labels: 1280,
                    ..Target::default()
                },
                ..Options::default()
            }
        )
        .program
        .is_some()
    );
    refused(
        &build_with(
            &[("a.tcs", "#0: S:\n#7: S:"), ("b.tcl", "D#7:S:")],
            &Options::default(),
        ),
        &["b.tcl:1:2", "label 7 is defined twice", "a.tcs:2:1"],
    );
    refused(
        &build_one("a.tcs", "#0: #2000: S:"),
        &["terminal error 206", "--labels 2048"],
    );
    refused(
        &build_one("a.tcs", ".var big 49000\n.var more 153\n#0: S:"),
        &["`more` (TF+49000 to TF+49152)", "`big`", "tf = \"51k\""],
    );
    refused(
        &build_one("a.tcs", ".jumptable t = a, a\n#0: #a: S:"),
        &["has a place in a jump table already"],
    );
    refused(
        &build_one(
            "a.tcs",
            &format!(
                "#0: S:\n.area eeprom\n#0:\n{}S:",
                lines(50, |_| format!("K,'{:240}',T:", ""))
            ),
        ),
        &["EEPROM holds 10240", "the area starts here"],
    );
    assert!(
        short(&build_one(
            "a.tcs",
            ".var a 4 at TF\n.var b 4 at TF+3\n#0: S:"
        ))
        .contains("`b` (TF+3 to TF+6) overlaps `a` (TF+0 to TF+3)")
    );
}

#[test]
fn areas_come_in_their_order() {
    let source = ".area after\n%greet: K,'x',T:\n.area eeprom\n#0: @idle:\n#idle: S:\n.area before\nK,'a',T: K,'b',S:\n.area program\n#0: S:\n#greet: #idle: %:";
    assert_eq!(
        records(&build_one("a.tcs", source)),
        [
            "IR,S:",
            "IK,'a',T:K,'b',S:",
            "E#0:@1:#1:S:",
            "D#0:S:#1:#2:%:",
            "I%1:",
            "IK,'x',T:",
            "I@0:"
        ]
    );
    for (source, part) in [
        (".area before\n#x:", "terminal error 205"),
        (".area after\nif T,='1': end:", "takes no blocks"),
        (".area eeprom\nC2: #0: S:", "does not start with `#0:`"),
        (
            "#there: S:\n.area eeprom\n#0: @there:",
            "label of the other area",
        ),
    ] {
        refused(&build_one("a.tcs", &format!("#0: S:\n{source}")), &[part]);
    }
}

#[test]
fn a_module_must_not_run_into_the_next() {
    let link = |first: &str| {
        build_with(
            &[("a.tcs", first), ("b.tcs", "#5: S:")],
            &Options::default(),
        )
    };
    for open in [
        "#0: C2:",
        "#0: @end_:\n#end_:",
        "#0: if T,='1': S: end:",
        "#0: while T,='1': end:",
        "#0: S: #1:",
    ] {
        refused(&link(open), &["can run off its end", "b.tcs:1:1"]);
    }
    for closed in [
        "#0: S: C2:",
        "#0: @(P4):",
        "#0: %:",
        "#0: if T,='1': S: else: @0: end:",
        "#0: %: #unused:",
    ] {
        assert!(link(closed).program.is_some(), "{closed}");
    }
}

#[test]
fn record_files_link_with_modules_and_keep_their_numbers() {
    let files = [
        (
            "old.tcl",
            "IR,S:\nIK,'7',P4:\nD#0:%1:@20:\nD#1:SR,P4:%:\nJdata\nI@0:",
        ),
        ("new.tcs", "#20: @next:\n#next: SR,'new': S:"),
    ];
    assert_eq!(
        records(&build_with(&files, &Options::default())),
        [
            "IR,S:",
            "IK,'7',P4:",
            "D#0:%1:@20:#1:SR,P4:%:#20:@2:#2:SR,'new':S:",
            "Jdata",
            "I@0:"
        ]
    );
}

#[test]
fn the_map_lists_totals_and_then_each_place() {
    let source =
        ".var count 4\n.var names 20[10]\n.var lamp 1 at L1\n#0: @idle:\n#idle: I,count,0-9999: S:";
    let folder = Folder::with(&[("a.tcs", source)]);
    snapshot(
        "map",
        source,
        &folder.tclc("build a.tcs -o a.tcl --map -").is(0, &[]).out,
    );
}

#[test]
fn the_start_of_a_line_gets_a_number_where_a_macro_calculates_with_it() {
    let source = ".macro m(to)\n AD,to,1: @to+(P4):\n.end\n#0: C2:\nm(@@): S:";
    assert_eq!(
        records(&build_one("a.tcs", source))[1],
        "D#0:C2:#1:AD,1,1:@1+(P4):S:"
    );
}
