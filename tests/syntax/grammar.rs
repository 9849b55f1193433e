//! The parser, the printer and the bytecode, against the EBNF in `grammar/`.

use crate::support::{InMemory, ebnf::Grammar, for_all, latin1, unlatin1};
use proptest::prelude::*;
use std::{cell::RefCell, collections::BTreeSet};
use tclc::{
    analysis::flow::{Graph, build_with_graph},
    base::source::Sources,
    syntax::{Loader, Op, parse_script},
    terminal::Field,
};

/// The statements of a text that is cut into records at `cuts`, and at each 254 bytes.
fn parse(text: &str, cuts: &[usize]) -> Vec<Op> {
    let (text, mut loader, mut ops) = (unlatin1(text), Loader::new(u32::MAX), Vec::new());
    let mut cuts: Vec<usize> = cuts
        .iter()
        .map(|cut| cut % text.len())
        .chain((0..text.len()).step_by(254))
        .chain([text.len()])
        .collect();
    cuts.sort();
    let mut note = |outcome: tclc::syntax::Outcome| ops.push(outcome.unwrap().op);
    cuts.windows(2).for_each(|cut| {
        assert!(
            loader
                .push(&[b"D", &text[cut[0]..cut[1]]].concat(), &mut note)
                .is_some()
        )
    });
    loader.finish(&mut note);
    ops
}

#[test]
fn every_sentence_parses_and_prints_back() {
    let names = RefCell::new(BTreeSet::new());
    for_all(
        2500,
        Grammar::read(&["records"]).sentences("statement"),
        |text| {
            let [op] = &parse(&text, &[])[..] else {
                panic!("not one statement")
            };
            assert_eq!(latin1(&op.to_bytes()), text);
            names.borrow_mut().insert(op.name());
        },
    );
    assert_eq!(names.borrow().len(), 41, "chapter 5 has 41 statements");
}

#[test]
fn the_grammar_has_every_field() {
    let fields = RefCell::new(BTreeSet::new());
    for_all(
        4000,
        Grammar::read(&["records"]).sentences("place"),
        |text| {
            let ops = parse(&format!("K,T,{text}:"), &[]);
            fields
                .borrow_mut()
                .insert(ops[0].destination().unwrap().field().unwrap() as u8);
        },
    );
    let missed: Vec<_> = Field::ALL
        .iter()
        .filter(|&&field| !fields.borrow().contains(&(field as u8)))
        .collect();
    assert!(missed.is_empty(), "{missed:?}");
}

#[test]
fn a_statement_may_be_cut_anywhere() {
    let statements =
        proptest::collection::vec(Grammar::read(&["records"]).sentences("statement"), 1..4);
    for_all(
        1500,
        (statements, proptest::collection::vec(any::<usize>(), 1..12)),
        |(statements, cuts)| {
            let printed: Vec<String> = parse(&statements.concat(), &cuts)
                .iter()
                .map(|op| latin1(&op.to_bytes()))
                .collect();
            assert_eq!(printed, statements);
        },
    );
}

#[test]
fn every_sentence_of_symbolic_source_parses() {
    for_all(
        3000,
        Grammar::read(&["records", "symbolic"]).sentences("file"),
        |text| {
            let mut sources = Sources::default();
            let file = sources.add("main.tcs", text.clone());
            let errors = parse_script(file, sources.file(file)).1;
            let spells_a_keyword = text
                .split(|letter: char| !letter.is_ascii_lowercase())
                .any(|word| word == "if")
                && !text.contains("if ");
            assert!(errors.is_empty() || spells_a_keyword, "{errors:?}");
        },
    );
}

#[test]
fn the_graph_reads_back_each_statement_however_it_was_built() {
    let compared = RefCell::new(0);
    for_all(
        300,
        proptest::collection::vec(Grammar::read(&["records"]).sentences("statement"), 4),
        |statements| {
            let text = unlatin1(&format!("#0:{}#1:S:", statements.concat()));
            let records: Vec<u8> = text
                .chunks(254)
                .flat_map(|part| [b"D", part, b"\r"].concat())
                .collect();
            let files = InMemory(&[("a.tcl", &records)]);
            let (build, graph) =
                build_with_graph(&["a.tcl".into()], &Default::default(), &files).unwrap();
            let Some((program, graph)) = build.program.zip(graph) else {
                return;
            };
            let parsed = program
                .statements()
                .into_iter()
                .map(|it| it.0.op)
                .filter(|op| !matches!(op, Op::Comment(_)));
            let again = Graph::of(&program);
            assert_eq!(
                (0..graph.nodes.len())
                    .map(|id| graph.op(id))
                    .collect::<Vec<_>>(),
                parsed.collect::<Vec<_>>()
            );
            assert_eq!((graph.sure, graph.maybe), (again.sure, again.maybe));
            *compared.borrow_mut() += graph.nodes.len();
        },
    );
    assert!(compared.take() > 500);
}
