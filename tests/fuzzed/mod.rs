//! What a fuzzer has found: each input in `found/TARGET` once broke that target.

pub mod targets;

use crate::support::{ebnf::Grammar, for_all, in_repository};

#[test]
fn each_finding_stays_mended() {
    let mut count = 0;
    for (name, check) in targets::ALL {
        for entry in in_repository("tests/fuzzed/found")
            .join(name)
            .read_dir()
            .into_iter()
            .flatten()
        {
            let path = entry.unwrap().path();
            let bytes = std::fs::read(&path).unwrap();
            assert!(
                std::panic::catch_unwind(|| check(&bytes)).is_ok(),
                "{}",
                path.display()
            );
            count += 1;
        }
    }
    assert!(count > 0);
}

#[test]
fn each_target_takes_sentences_of_both_grammars() {
    let sentences = (
        Grammar::read(&["records"]).sentences("file"),
        Grammar::read(&["records", "symbolic"]).sentences("statement"),
    );
    for_all(25, sentences, |(records, statement)| {
        for (_, check) in targets::ALL {
            check(records.as_bytes());
            check(format!("#0: {statement}").as_bytes());
        }
    });
}
