//! `tclc fmt`

use crate::support::{Folder, build_one, ebnf::Grammar, for_all, in_repository, records};
use std::cell::Cell;
use tclc::{
    base::source::Sources,
    syntax::{Class, parse_script, tokens},
};

fn formatted(text: &str) -> String {
    let mut sources = Sources::default();
    let id = sources.add("a.tcs", text.into());
    tclc::syntax::format::format(id, sources.file(id))
        .unwrap_or_else(|found| panic!("{found:?} for {text}"))
}

#[test]
fn it_lays_out_labels_blocks_definitions_and_comments() {
    let before = "\n\n; Title\n.const a=1 ;one\n  .const  longer = a + 2*3\n.record r\nkey 2\n  rest   4 ; four\n.end\n.var v r at TF + (P4 , 1)\n\n\n\
        .if a\n.macro show( row ,text )\n#again: if P4 ,= '1' :K , text , D[ row ] :\nend:\n.end\n.end\n\
        #0:show( 1,<T,3&'a, b'> ):T longer,@0:   ; trails\n                         ; and goes on\n #a_very_long_label: while v.key,<{ a + 1 }:\n  ; inside\nif T,=S:break:\nelse:F,D,4, :F,D,4,;:\nend:\nend:\nE,(F0,@0/\nF1,@0):S:";
    let after = "\
; Title
.const a      = 1               ;one
.const longer = a + 2*3
.record r
    key  2
    rest 4                      ; four
.end
.var v r at TF + (P4,1)

.if a
    .macro show(row, text)
        #again:  if P4,='1':  K,text,D[row]:
        end:
    .end
.end
#0:         show(1, <T,3&'a, b'>):  T longer,@0:    ; trails
                                                    ; and goes on
#a_very_long_label:  while v.key,<{a + 1}:
                ; inside
                if T,=S:  break:
                else:  F,D,4, :  F,D,4,;:
                end:
            end:
            E,(F0,@0/
                F1,@0):  S:
";
    let before = before.replace(
        "                         ; and",
        &format!("{}; and", " ".repeat(41)),
    );
    assert_eq!(formatted(&before), after);
    assert_eq!(
        records(&build_one("a.tcs", after)),
        records(&build_one("a.tcs", &before))
    );
}

#[test]
fn fill_characters_and_comment_statements_stay_as_they_are() {
    let before = ".const x = '-'\n#0: F,T,1,x: F,T,1, x : F,T,1,' ': F,T,1,:: F,T,1,': !a ; 'b:'\n   c :  SR,T,1: T1,@@: S:";
    assert_eq!(
        records(&build_one("a.tcs", &formatted(before))),
        records(&build_one("a.tcs", before))
    );
}

#[test]
fn any_source_keeps_its_meaning_and_its_comments_and_settles() {
    let changed = Cell::new(0);
    let gaps = proptest::collection::vec(
        proptest::sample::select(&["", "", " ", "\t ", " ;c:'\n", "\n\n"][..]),
        40,
    );
    for_all(
        800,
        (
            Grammar::read(&["records", "symbolic"]).sentences("file"),
            gaps,
        ),
        |(text, gaps)| {
            let mut spread = String::new();
            let mut done = 0;
            for (token, gap) in tokens(&text, true).iter().zip(gaps.iter().cycle()) {
                spread.extend([&text[done..token.range.end], gap]);
                done = token.range.end;
            }
            let parses = |text: &&String| {
                let mut sources = Sources::default();
                let id = sources.add("", (*text).clone());
                parse_script(id, sources.file(id)).1.is_empty()
            };
            for text in [&text, &spread].into_iter().filter(parses) {
                let comments = |text: &str| -> Vec<String> {
                    tokens(text, true)
                        .into_iter()
                        .filter(|it| it.class == Class::Comment)
                        .map(|it| text[it.range].into())
                        .collect()
                };
                // `formatted` fails unless the tree is the same.
                let once = formatted(text);
                assert_eq!(
                    (comments(&once), &formatted(&once)),
                    (comments(text), &once)
                );
                changed.set(changed.get() + usize::from(once != *text));
            }
        },
    );
    assert!(changed.get() > 400, "{changed:?}");
}

#[test]
fn the_examples_build_to_the_same_bytes_from_any_layout() {
    let read = |name: &str| {
        std::fs::read_to_string(in_repository(&format!("examples/door/{name}"))).unwrap()
    };
    let names = [
        "tclc.toml",
        "main.tcs",
        "door.tcs",
        "people.tcs",
        "common.tcs",
    ];
    let folder = Folder::with(&[]);
    names.iter().for_each(|name| {
        folder.write(
            name,
            read(name)
                .lines()
                .map(|line| format!(" {}\n", line.trim()))
                .collect::<String>(),
        )
    });
    let before = folder.tclc("build -o -").is(0, &[]).bytes;
    assert_eq!(
        folder
            .tclc("fmt --check")
            .is(1, &["would change 4 files"])
            .out
            .lines()
            .count(),
        4
    );
    folder.tclc("fmt").is(0, &[]);
    folder.tclc("fmt --check .").is(0, &[]);
    assert_eq!(folder.tclc("build -o -").bytes, before);
}

#[test]
fn it_keeps_encoding_and_line_ends_and_leaves_a_faulty_file_alone() {
    let folder = Folder::with(&[("bad.tcs", "#0:K,T:"), ("a.tcl", "D#0:S:")]);
    folder.write("a.TCS", b"\r\n#0:K,'\xE4',T:\r\nS:\x1A");
    folder.tclc("fmt .").is(1, &["bad.tcs"]);
    assert_eq!(
        folder.read("a.TCS"),
        b"#0:         K,'\xE4',T:\r\n            S:\r\n\x1A"
    );
    assert_eq!(folder.text("bad.tcs"), "#0:K,T:");
    folder.tclc("fmt a.tcl").is(2, &["only symbolic source"]);
    assert_eq!(
        folder.run("", &["fmt", "-"], b"#0:S:").is(0, &[]).out,
        "#0:         S:\n"
    );
}

#[test]
fn tables_pictures_and_texts_are_laid_out() {
    let before = ".var n 2\n.table  staff  r[9]  count n   key id\n.picture p=\"p.png\"  font 4\n\
        .languages n=de,engl\n.text hi  20\nde 'Tag'\n engl   'Day' ; short\n.end\n";
    let after = ".var n 2\n.table staff r[9] count n key id\n.picture p = \"p.png\" font 4\n\
        .languages n = de, engl\n.text hi 20\n    de   'Tag'\n    engl 'Day'                  ; short\n.end\n";
    assert_eq!(formatted(before), after);
}
