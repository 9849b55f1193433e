//! A long file is read on several cores, with the result of reading it in one go.

use crate::support::{InMemory, build_one, short};
use tclc::{
    base::source::Sources,
    compile::build::{Build, build_seen},
    syntax::{Item, Node, parse_script, parse_script_on_all_cores},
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
            if let Item::Statements(run) = node.item {
                all.extend(run.into_iter().map(|it| (it.span, it.statement)));
            }
        }
        all
    };
    for text in long_texts(" ") {
        let mut sources = Sources::default();
        let id = sources.add("a.tcs", format!(".const a = 1\n{text}"));
        let (whole, errors) = parse_script(id, sources.file(id));
        let (in_pieces, same_errors) = parse_script_on_all_cores(id, sources.file(id));
        assert_eq!(errors, same_errors);
        assert!(statements(whole) == statements(in_pieces));
    }
}
