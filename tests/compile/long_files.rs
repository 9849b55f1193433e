//! A long file is read on several cores, with the result of reading it in one go.

use crate::support::{InMemory, build_one, lint_with, short};
use std::panic::{AssertUnwindSafe, catch_unwind};
use tclc::{
    base::{parallel::Threads, source::Sources},
    compile::{
        Options,
        build::{Build, build_seen},
    },
    syntax::{Item, Node, Placed, parse_script, parse_script_with_outlines},
    terminal::Target,
};

/// Long enough for two pieces. A statement that runs over a line end, or a fault, lies at each place where a cut can be.
fn long_texts(start: &str) -> [String; 3] {
    let line = format!("{start}K,'{}ä',D:C2:\n", "x".repeat(200));
    let running_on = format!("{start}T:K,'{}',\n", "x".repeat(200));
    [
        line.repeat(700),
        format!("{start}K,T,\n{}{start}T:", running_on.repeat(700)),
        line.repeat(600) + &format!("{start}K:\n") + &line.repeat(100),
    ]
}

#[test]
fn a_record_file_gives_the_same_records_places_and_findings() {
    for text in long_texts("D") {
        let files = InMemory(&[("a.tcl", text.as_bytes())]);
        let whole = build_seen(
            &["a.tcl".into()],
            &Default::default(),
            &files,
            &mut |_, _| {},
        );
        let result = |build: Build| (short(&build), format!("{:?}", build.program));
        assert!(result(build_one("a.tcl", &text)) == result(whole.unwrap()));
    }
}

#[test]
fn symbolic_source_gives_the_same_statements_places_and_findings() {
    let statements = |nodes: Vec<Node>| {
        let mut all = Vec::new();
        for node in nodes {
            let mut add = |it: &Placed| all.push((it.span, it.statement.clone()));
            match node.item {
                Item::Statements(run) => run.iter().for_each(add),
                Item::Outline(outline) => outline.each_statement(&mut add),
                _ => {}
            }
        }
        all
    };
    for text in long_texts(" ") {
        let mut sources = Sources::default();
        let id = sources.add("a.tcs", format!(".const a = 1\n{text}"));
        let (whole, errors) = parse_script(id, sources.file(id));
        let (in_pieces, same_errors) = parse_script_with_outlines(id, sources.file(id));
        assert_eq!(errors, same_errors);
        assert!(statements(whole) == statements(in_pieces));
    }
}

/// A routine of 8 lines, with a string that is too long for L1 and a statement that is unreachable.
fn routine(nth: usize, between: &str) -> String {
    let padding = "C2: ".repeat(30);
    format!(
        "#r{nth}: {padding}\nif P4,='1':\nK,'EA',L1:\nend:\nI,count,0-99: P,count,='05',@@:\nT10,@r{}: S:\nC3:\n{between}\n",
        nth + 1
    )
}

fn routines(between: &str) -> String {
    let all: String = (0..700).map(|nth| routine(nth, between)).collect();
    format!(".var count 2\n#0:\n{all}#r700: T10,@0: S:\n")
}

#[test]
fn a_long_run_of_statements_builds_like_short_ones() {
    let result = |between| {
        let options = Options {
            target: Target {
                labels: 4352,
                ..Target::default()
            },
            ..Options::default()
        };
        let build = lint_with("a.tcs", &routines(between), &options);
        (short(&build), format!("{:?}", build.program.unwrap()))
    };
    // A directive ends a run, and a comment does not.
    let (long, in_short_runs) = (result(";area program"), result(".area program"));
    assert_eq!(long.0.matches("[cut-text]").count(), 700);
    assert_eq!(long.0.matches("[unreachable]").count(), 700);
    assert!(long == in_short_runs);
}

#[test]
fn threads_keep_the_order() {
    let (threads, numbers) = (Threads::for_items(usize::MAX), Vec::from_iter(0..10_001));
    assert_eq!(threads.map(&numbers, |&it| it), numbers);
    assert_eq!(threads.both(|| 1, || 2), (1, 2));
    let mut seen = Vec::new();
    threads.pipe(|pass| (0..10_001).for_each(pass), |&it| seen.push(it));
    assert_eq!(seen, numbers);
}

#[test]
fn a_panic_on_either_side_reaches_the_caller() {
    let (threads, numbers) = (Threads::for_items(usize::MAX), Vec::from_iter(0..10_000));
    let fail = |&number: &i32| assert_ne!(number, 3000);
    let produce_and_fail = |pass: &mut dyn FnMut(i32)| {
        (0..3000).for_each(pass);
        fail(&3000);
    };
    let jobs: [&dyn Fn(); 5] = [
        &|| _ = threads.map(&numbers, fail),
        &|| _ = threads.both(|| fail(&3000), || ()),
        &|| _ = threads.both(|| (), || fail(&3000)),
        &|| threads.pipe(|pass| (0..10_000).for_each(pass), fail),
        &|| threads.pipe(produce_and_fail, |_| ()),
    ];
    for job in jobs {
        assert!(catch_unwind(AssertUnwindSafe(job)).is_err());
    }
}
