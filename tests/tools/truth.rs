//! What `tclc test` tells beyond pass and fail, and the steps that reach other files.

use crate::support::Folder;

fn test_of(program: (&str, &str), steps: &str) -> Folder {
    let scenario = format!("program {}\ntest t\n{steps}", program.0);
    Folder::with(&[program, ("a.scenario", &scenario)])
}

const GREETER: (&str, &str) = (
    "a.tcs",
    "#0: E,(M[1],4N,@got/F0,@key): S:\n#got: K,'Hello',D[*1]: @0:\n#key: K,'Key',D: @0:\n",
);

#[test]
fn each_call_of_a_macro_is_covered_on_its_own() {
    let program = ".var big 1\n\
                   .macro pick(a, b)\n\
                   if big,='1':\n\
                   K,a,D:\n\
                   else:\n\
                   K,b,D:\n\
                   end:\n\
                   .end\n\
                   #0: pick('A', 'a'):\n\
                   K,'1',big: pick('B', 'b'): E,(F0,@never): S:\n\
                   #never: K,'x',D:\n\
                   \n\
                   S:\n";
    let folder = test_of(("a.tcs", program), "expect row 0 'B'");
    let ran = folder
        .tclc("test a.scenario --lcov l.info --min-coverage 100")
        .is(1, &[]);
    let summary: Vec<&str> = ran.out.lines().skip(2).collect();
    assert_eq!(
        summary,
        [
            "never ran: a.tcs:11-13",
            "ran in part: a.tcs:4, 6-10",
            "missed in a macro: a.tcs:4, called at a.tcs:9:5",
            "missed in a macro: a.tcs:6, called at a.tcs:10:12",
            "8 of 13 statements ran (61%)",
            "1 passed, 0 failed",
        ]
    );
    let lcov = folder.text("l.info");
    for line in [
        "BRDA:4,0,0,0",
        "BRDA:4,0,1,1",
        "BRF:8",
        "BRH:5",
        "DA:3,2",
        "DA:9,1",
        "DA:11,0",
    ] {
        assert!(
            lcov.lines().any(|known| known == line),
            "no {line} in {lcov}"
        );
    }
}

#[test]
fn a_threshold_counts_each_macro_once_but_100_needs_each_call() {
    // Of the six statements as written, all run. Of the ten in the two calls and after them, three do not.
    let program = ".macro pick(flag)\n\
                   if flag,='0': K,'a',D: else: K,'b',D: end:\n\
                   .end\n\
                   #0: pick(P4): K,'1',P5: pick(P5): S:\n";
    let folder = test_of(("a.tcs", program), "expect row 0 'b'");
    folder
        .tclc("test a.scenario --min-coverage 99")
        .is(0, &["7 of 10 statements ran (70%)", "the coverage is 100%"]);
    folder
        .tclc("test a.scenario --min-coverage 100")
        .is(1, &["below 100%"]);

    let with_gap = program.replace("S:", "E,(F0,@1): S: #1: K,'c',D: S:");
    let folder = test_of(("a.tcs", &with_gap), "expect row 0 'b'");
    folder
        .tclc("test a.scenario --min-coverage 90")
        .is(1, &["below 90%"]);
}

#[test]
fn statements_that_ran_before_the_program_was_replaced_still_count() {
    let steps = "press F0\nsend 'IR,S:'\nsend 'D#0:K,T,S:S:'\nexpect waiting 0";
    let program = ("a.tcl", "D#0:E,(F0,@1):S:\nD#1:K,'1',T:S:");
    test_of(program, steps)
        .tclc("test a.scenario")
        .is(0, &["4 of 4 statements"]);
}

#[test]
fn a_station_that_is_named_first_is_there_at_the_start() {
    let steps = "time 2026-05-04 09:00\nstation 1\nbadge '1234' at 1\nexpect display 'Hello' at 1";
    test_of(GREETER, steps).tclc("test a.scenario").is(0, &[]);
    let late = "wait 1s\nstation 1\nbadge '1234' at 1\nexpect display 'Hello' at 1";
    test_of(GREETER, late)
        .tclc("test a.scenario")
        .is(1, &["no input at station 1"]);
}

#[test]
fn a_badge_that_nobody_takes_is_said_so_unless_that_is_expected() {
    let run = |steps| test_of(GREETER, &format!("station 1\n{steps}")).tclc("test a.scenario");
    let said = [
        "a.scenario:4:1: ignored: nobody took this badge",
        "4N at station 1",
    ];
    run("badge '12345' at 1\nexpect display 'Hello' at 1").is(1, &said);
    run("badge '12345' at 1\nexpect waiting 0").is(0, &said);
    let expected = run("badge '12345' at 1\nexpect waiting 0\nexpect ignored").is(0, &[]);
    assert!(!expected.out.contains("nobody"), "{}", expected.out);
    run("badge '1234' at 1\nexpect ignored").is(1, &["took the last input"]);
    run("press F1\nexpect display 'Key'").is(1, &["nobody took this key", "waits for F0"]);
}

#[test]
fn a_failure_draws_the_display_that_the_step_is_about() {
    let steps = "station 1\npress F0\nbadge '1234' at 1\nexpect display 'Bye' at 1";
    let ran = test_of(GREETER, steps)
        .tclc("test a.scenario")
        .is(1, &["station 1:\n┌", "│Hello"]);
    assert!(!ran.out.contains("│Key"), "{}", ran.out);
}

#[test]
fn the_last_labels_are_the_users_own_that_have_run() {
    let program = ".var n 1\n#0: E,(F0,@a/F1,@b): S:\n#a: S:\n\
                   #b: while n,<'9': I,n,0-9: end: %sub: S:\n#sub: %:\n";
    let run = |steps| test_of(("a.tcs", program), steps).tclc("test a.scenario");
    run("expect n = 1").is(1, &["last labels passed: #0\n"]);
    run("press F1\nexpect n = 1").is(1, &["last labels passed: #0 > #b > #sub\n"]);
}

#[test]
fn records_that_are_sent_while_loading_can_be_expected_or_passed_over() {
    let program = (
        "a.tcl",
        "IR,S:\nISR,'first':\nD#0:SR,'started':S:\nISR,'second':\nI@0:\n",
    );
    let run = |steps| test_of(program, steps).tclc("test a.scenario");
    run("expect record 'first'\nexpect record 'second'\nexpect record 'started'\nexpect no record")
        .is(0, &[]);
    run("expect record 'started'").is(0, &[]);
    run("expect record 'second'\nexpect record 'first'").is(1, &["found the record 'started'"]);
}

#[test]
fn an_overlay_is_tested_on_its_base_and_what_it_replaces_is_not_counted() {
    let folder = Folder::with(&[
        (
            "base.tcl",
            "IR,S:\nD#0:E,(F0,@1):S:\nD#1:%20:@0:\nD#20:K,'old',D:K,'old',T:%:\nI@0:\n",
        ),
        ("site.tcl", "IR,D,20:\nD#20:K,'new',D:\nDDI,1,0:%:\n"),
        (
            "a.scenario",
            "program base.tcl\nprogram site.tcl\ntest t\npress F0\nexpect row 0 'new'",
        ),
    ]);
    folder
        .tclc("test a.scenario --allow warnings")
        .is(1, &["site.tcl:3:2: at this statement", "7 of 7 statements"]);
}

#[test]
fn a_private_name_is_reached_through_its_module() {
    let folder = Folder::with(&[
        ("main.tcs", ".var count 1\n#0: K,'1',count: %fill: S:\n"),
        (
            "other.tcs",
            ".export fill\n.var count 1\n#fill: K,'2',count: %:\n",
        ),
        (
            "a.scenario",
            "program main.tcs\nprogram other.tcs\ntest t\nexpect main.count = 1\nexpect other.count = 2",
        ),
    ]);
    folder.tclc("test a.scenario").is(0, &[]);
}

#[test]
fn values_can_be_compared() {
    let run = |comparison| {
        let program = ("a.tcs", ".var n 3\n#0: K,'020',n: S:\n");
        test_of(program, &format!("expect n {comparison}")).tclc("test a.scenario")
    };
    for (holds, fails, words) in [
        ("> 19", "> 20", "to be above 20"),
        ("<= 20", "< 20", "to be below 20"),
        (">= '02'", ">= '021'", "to be at least '021'"),
        ("<> '1*'", "<> '0*'", "not to be '0*'"),
    ] {
        run(holds).is(0, &[]);
        run(fails).is(1, &[words]);
    }
}

#[test]
fn an_include_brings_its_program_and_the_steps_above_its_tests() {
    let folder = Folder::with(&[
        (
            "a.tcs",
            ".var n 2\n#0: E,(F0,@up): S:\n#up: I,n,0-99: @0:\n",
        ),
        (
            "tests/parts/start.scenario",
            "program ../../a.tcs\ninclude up.scenario\ntest alone\nexpect n = 1",
        ),
        ("tests/parts/up.scenario", "press F0\nexpect n < 4"),
        (
            "tests/a.scenario",
            "include parts/start.scenario\ntest t\nrepeat 2\ninclude 'parts/up.scenario'\nend\nexpect n = 3",
        ),
    ]);
    folder.tclc("test tests").is(0, &["2 passed"]);
    folder.write("tests/parts/up.scenario", "press F0\nexpect n < 3");
    folder.tclc("test tests").is(
        1,
        &[
            "up.scenario:2:1",
            "a.scenario:4:1: included here",
            "in round 2 of 2",
        ],
    );
    for (text, said) in [
        ("include ../a.scenario", "includes itself"),
        ("include gone.scenario", "cannot read"),
        ("prses F0", "up.scenario:1:1"),
        ("repeat 60000\nend", "100000 times in all"),
    ] {
        folder.write("tests/parts/up.scenario", text);
        folder.tclc("test tests/a.scenario").is(1, &[said]);
    }
}

#[test]
fn a_picture_is_compared_by_its_pixels_and_accepted_on_request() {
    let program = ("a.tcl", "D#0:K,'A',D:E,(F0,@1):S:\nD#1:K,'B',D:S:");
    let folder = test_of(
        program,
        "screenshot shots/before.png\npress F0\nexpect picture after.png",
    );
    folder
        .tclc("test a.scenario")
        .is(1, &["cannot read after.png", "after.new.png", "--accept"]);
    let shown = folder.read("after.new.png");
    folder
        .tclc("test a.scenario --accept")
        .is(0, &["accepted the display as after.png"]);
    assert_eq!(folder.read("after.png"), shown);
    assert!(!folder.path("after.new.png").exists());
    folder.tclc("test a.scenario").is(0, &[]);

    folder.write("after.png", folder.read("shots/before.png"));
    folder
        .tclc("test a.scenario")
        .is(1, &["a difference of", "pixels, the first at"]);
    folder
        .tclc("test a.scenario --model 3100")
        .is(1, &["but found a display of"]);
    test_of(program, "screenshot a.tcl")
        .tclc("test a.scenario")
        .is(1, &["a .png file"]);
}

#[test]
fn the_projects_tables_are_there_before_the_start() {
    let program =
        ".record person\nname 4\n.end\n.table staff person[2]\n#0: K,staff[0].name,D: S:\n";
    let folder = Folder::with(&[
        (
            "tclc.toml",
            "sources = [\"a.tcs\"]\n[tables]\nstaff = \"staff.csv\"\n",
        ),
        ("a.tcs", program),
        ("staff.csv", "name\nAda\n"),
        ("tests/a.scenario", "test t\nexpect row 0 'Ada'"),
        ("tests/b.tcl", "D#0:S:"),
        (
            "tests/b.scenario",
            "program b.tcl\ntest without the table\nexpect TF,3 = '000'",
        ),
    ]);
    folder.tclc("test").is(0, &["2 passed"]);
    assert_eq!(folder.tclc("sim --state battery").is(0, &["│Ada"]).err, "");
    assert_eq!(folder.tclc("sim --state battery").is(0, &["│Ada"]).err, "");
    let served = folder.serve("a.tcs --listen 127.0.0.1:0");
    folder.tclc(&format!("verify {}", served.to())).is(0, &[]);
    folder.write("staff.csv", "name\nBo\n");
    folder.tclc("sim").is(0, &["│Bo"]);
    folder
        .tclc("sim --state battery")
        .is(0, &["│Ada", "keeps its own table `staff`"]);
    folder.write("staff.csv", "name\nAdalbert\n");
    folder.tclc("test").is(1, &["staff.csv: row 2"]);
}

#[test]
fn a_step_fills_a_table_from_a_file() {
    let program = ".record person\nbadge 4 digits\nname 6\n.end\n.var count 1\n\
                   .table staff person[3] count count key badge\n#0: S:\n";
    let steps = "table staff 'new staff.csv'\nexpect count = 2\nexpect staff[1] = '0007Jörg  '";
    let folder = test_of(("a.tcs", program), steps);
    folder.write("new staff.csv", "Name;Badge\nAda;12\nJörg;7\n");
    folder.tclc("test a.scenario").is(0, &[]);
    folder.write("new staff.csv", "Name;Badge\nAdalbert;12\n");
    folder
        .tclc("test a.scenario")
        .is(1, &["a.scenario:3:1", "new staff.csv: row 2"]);
}

#[test]
fn a_probes_report_gives_the_quirks_and_the_model_that_nobody_has_stated() {
    let folder = test_of(
        ("a.tcl", "D#0:S:"),
        "send 'R'\nexpect PO,1 = '1'\nwait 7s\nexpect PO,1 = '0'",
    );
    folder.write(
        "r.toml",
        "format = 1\nmodel = \"3100\"\nquirks = [\"slow-restart\"]\n[end]\n",
    );
    folder.tclc("test a.scenario").is(1, &["a.scenario:4:1"]);
    folder
        .tclc("test a.scenario --probe-report r.toml")
        .is(0, &[]);
    let rows = |arguments| folder.tclc(arguments).is(0, &[]).out.matches("│\n").count();
    assert_eq!(rows("sim a.tcl --probe-report r.toml"), 2);
    assert_eq!(rows("sim a.tcl --probe-report r.toml --model 5500"), 8);
    folder.write("r.toml", "format = 1\nquirks = [\"slow\"]\n[end]\n");
    folder
        .tclc("sim a.tcl --probe-report r.toml")
        .is(1, &["r.toml:2"]);
}

#[test]
fn a_test_can_run_on_a_terminal_with_a_quirk() {
    let folder = test_of(
        ("a.tcl", "D#0:K,'up',D:S:"),
        "send 'R'\nexpect display 'up'",
    );
    folder.tclc("test a.scenario").is(0, &[]);
    folder
        .tclc("test a.scenario --quirk slow-restart")
        .is(1, &["expected 'up'"]);
    folder
        .tclc("test a.scenario --quirk slow-restrat")
        .is(2, &["`slow-restart`"]);
}
