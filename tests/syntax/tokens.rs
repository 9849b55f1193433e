//! The tokens say of any text what the parser says of it.

use crate::support::{build_one, ebnf::Grammar, for_all};
use proptest::prelude::*;
use std::{cell::Cell, collections::BTreeMap};
use tclc::{
    base::source::Sources,
    syntax::{Class, Node, parse_script, tokens},
    terminal::Field,
};

/// For each kind of thing, those that a text has, in sorted order.
type Facts = BTreeMap<&'static str, Vec<String>>;

fn sorted(facts: impl IntoIterator<Item = (&'static str, String)>) -> Facts {
    let mut all = Facts::new();
    for (kind, fact) in facts {
        all.entry(kind).or_default().push(fact);
    }
    all.values_mut().for_each(|facts| facts.sort());
    all
}

/// The tree's debug form is the one walk that reaches each of its parts, whatever is added to it.
fn facts_of_tree(tree: &str) -> Facts {
    let after = |start: &str| -> Vec<&str> { tree.split(start).skip(1).collect() };
    let word = |text: &str| -> String {
        let is_word = |letter: &char| letter.is_ascii_alphanumeric() || *letter == '_';
        text.chars().take_while(is_word).collect()
    };
    let mut facts = Vec::new();
    facts.extend(
        after("Name { text: \"")
            .into_iter()
            .map(|it| ("name", word(it))),
    );
    facts.extend(
        after("Numbered { number: ")
            .into_iter()
            .map(|it| ("ring", word(it))),
    );
    for field in after("base: Plain(")
        .into_iter()
        .chain(after("Indexed { field: "))
    {
        let field = Field::ALL
            .iter()
            .find(|it| format!("{it:?}") == word(field));
        facts.push(("field", field.unwrap().name().into()));
    }
    facts.extend(after("DisplayLine {").iter().map(|_| ("field", "D".into())));
    for label in ["Label(", "Call(", "Address(", "Program(Some("]
        .into_iter()
        .flat_map(after)
    {
        let first_term = label.strip_prefix("Sum(Sum { terms: [").unwrap_or(label);
        if let Some(literal) = first_term.strip_prefix("Literal(Literal { value: ")
            && literal.split('}').next().unwrap().contains("Bare")
        {
            facts.push(("label", word(literal)));
        }
    }
    for start in ["Placed { span", "Compiled {"] {
        facts.extend(after(start).iter().map(|_| ("end", ":".into())));
    }
    sorted(facts)
}

fn facts_of_tokens(text: &str, is_symbolic: bool) -> Facts {
    let mut facts = Vec::new();
    for token in tokens(text, is_symbolic) {
        let word = &text[token.range];
        facts.push(match token.class {
            Class::Name => ("name", word.into()),
            Class::Ring => (
                "ring",
                u8::from_str_radix(&word[1..], 16).unwrap().to_string(),
            ),
            Class::Field => ("field", word.trim_end_matches(char::is_numeric).into()),
            Class::Label => ("label", word.parse::<u32>().unwrap().to_string()),
            Class::Mark if word == ":" => ("end", word.into()),
            _ => continue,
        });
    }
    sorted(facts)
}

fn parsed(text: &str) -> Option<Vec<Node>> {
    let mut sources = Sources::default();
    let file = sources.add("a.tcs", text.into());
    let (nodes, errors) = parse_script(file, sources.file(file));
    errors.is_empty().then_some(nodes)
}

/// With some of the gaps that symbolic source allows after a token.
fn spaced(text: &str, gaps: &[&str]) -> String {
    let (mut spaced, mut done) = (String::new(), 0);
    for (token, gap) in tokens(text, true).iter().zip(gaps.iter().cycle()) {
        spaced.extend([&text[done..token.range.end], gap]);
        done = token.range.end;
    }
    spaced + &text[done..]
}

#[test]
fn tokens_agree_with_the_parser_on_record_files() {
    let statements =
        proptest::collection::vec(Grammar::read(&["records"]).sentences("statement"), 1..3);
    let compared = Cell::new(0);
    for_all(2000, statements, |statements| {
        let text = format!("D{}", statements.concat());
        if let Some(program) = build_one("a.tcl", &text).program {
            let tree = format!("{:?}", program.statements());
            assert_eq!(
                facts_of_tokens(&text, false),
                facts_of_tree(&tree),
                "{text}"
            );
            compared.set(compared.get() + 1);
        }
    });
    assert!(compared.get() > 1500);
}

#[test]
fn tokens_agree_with_the_parser_on_symbolic_source_however_it_is_spaced() {
    let grammar = Grammar::read(&["records", "symbolic"]);
    let texts =
        prop_oneof![3 => grammar.sentences("statement"), 1 => grammar.sentences("directive")];
    let gap = prop_oneof![4 => Just(""), 4 => Just(" "), 1 => Just(" ; x:'\n")];
    let compared = Cell::new(0);
    for_all(
        3000,
        (texts, proptest::collection::vec(gap, 1..6)),
        |(text, gaps)| {
            for text in [spaced(&text, &gaps), text] {
                if let Some(tree) = parsed(&text) {
                    let tree = format!("{tree:?}");
                    assert_eq!(facts_of_tokens(&text, true), facts_of_tree(&tree), "{text}");
                    compared.set(compared.get() + 1);
                }
            }
        },
    );
    assert!(compared.get() > 4500);
}

#[test]
fn the_label_of_a_rewind_is_one_with_any_blanks() {
    for text in ["R,D,5:", "R, D, 5:", "R , ; why\n D,\n5 :"] {
        assert_eq!(facts_of_tokens(text, true)["label"], ["5"]);
    }
}
