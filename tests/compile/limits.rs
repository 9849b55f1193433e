//! Input past a stated limit is refused, and input within it is taken.

use crate::support::{Folder, build_one, build_with, records, refused};
use tclc::compile::Options;

fn nested(open: &str, inner: &str, close: &str, depth: usize) -> String {
    format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn brackets() {
    assert_eq!(
        records(&build_one(
            "a.tcl",
            &format!("DT{},@0:", nested("(T,", "1", ")", 16))
        ))
        .len(),
        1
    );
    refused(
        &build_one("a.tcl", &format!("DT{},@0:", nested("(T,", "1", ")", 17))),
        &["nested at most 16 deep"],
    );
    for (open, close) in [
        ("(T+", ")"),
        ("{", "}"),
        ("{(", ")}"),
        ("/T+", "/"),
        ("(D[", "])"),
        ("x[", "]"),
    ] {
        refused(
            &build_one(
                "a.tcs",
                &format!("#0: T{},@0:", nested(open, "1", close, 100_000)),
            ),
            &["16 deep"],
        );
    }
    refused(
        &build_one("a.tcs", &format!(".const x = {}1", "-".repeat(100_000))),
        &["16 deep"],
    );
    assert!(
        build_one(
            "a.tcs",
            &format!(".const x = 0{}\n#0: T x,@0: S:", "+1*1".repeat(50_000))
        )
        .program
        .is_some()
    );
}

#[test]
fn blocks_and_directives() {
    refused(
        &build_one("a.tcs", &nested(".if 1\n", "", ".end\n", 100_000)),
        &["more than 16 deep"],
    );
    refused(
        &build_one("a.tcs", &nested("if T,='1':", "", "end:", 1000)),
        &["more than 16 deep"],
    );
}

#[test]
fn members() {
    let source = |count| {
        format!(
            ".record r\n{}.end\n#0: S:",
            (0..count).map(|n| format!("m{n} 1\n")).collect::<String>()
        )
    };
    assert!(build_one("a.tcs", &source(1000)).program.is_some());
    refused(
        &build_one("a.tcs", &source(1001)),
        &["more than 1000 members"],
    );
}

#[test]
fn macros() {
    refused(
        &build_one("a.tcs", ".macro m()\nm(): m():\n.end\n#0: m():"),
        &["more than 32 deep"],
    );
    let doubling: String = (0..30)
        .map(|n| format!(".macro m{n}()\nm{0}(): m{0}():\n.end\n", n + 1))
        .collect();
    refused(
        &build_one("a.tcs", &format!("{doubling}.macro m30()\n.end\n#0: m0():")),
        &["more than 500000 statements"],
    );
    for argument in ["<x&x>", "TF+(x)+(x)", "TF+(x)"] {
        refused(
            &build_one(
                "a.tcs",
                &format!(".macro m(x)\nm({argument}):\n.end\n#0: m(T):"),
            ),
            &["longer than 4096 bytes or nests 16 deep"],
        );
    }
}

#[test]
fn definitions() {
    let chain = |step: i32| {
        (0..5000)
            .map(|n| format!(".const c{n} = c{} + 1\n", n + step))
            .collect::<String>()
    };
    assert!(
        build_one(
            "a.tcs",
            &format!(
                ".const first = 0\n{}.if c4999 == 5000\n#0: S:\n.end",
                chain(-1).replace("c-1", "first")
            )
        )
        .diagnostics
        .is_empty()
    );
    refused(
        &build_one("a.tcs", &format!("{}.const c5000 = 0", chain(1))),
        &["wait for each other"],
    );
}

#[test]
fn includes() {
    for (copies, part) in [(1, "more than 16 deep"), (3, "more than 2000 includes")] {
        let depth = if copies == 1 { 20 } else { 12 };
        let mut files: Vec<_> = (0..depth)
            .map(|n| {
                (
                    format!("inc/{n}.tcs"),
                    format!(".include \"{}.tcs\"\n", n + 1).repeat(copies),
                )
            })
            .collect();
        files.extend([
            (format!("inc/{depth}.tcs"), String::new()),
            ("a.tcs".into(), ".include \"inc/0.tcs\"".into()),
        ]);
        refused(
            &build_with(
                &files
                    .iter()
                    .map(|(name, text)| (&**name, &**text))
                    .collect::<Vec<_>>(),
                &Options::default(),
            ),
            &[part],
        );
    }
}

#[test]
fn statements_and_files() {
    refused(
        &build_one(
            "a.tcl",
            &format!("DK,'\n{}D',T:", format!("D{:200}\n", "x").repeat(30)),
        ),
        &["statement-too-long", "this quote is open"],
    );
    let folder = Folder::with(&[]);
    std::fs::File::create(folder.path("huge.tcl"))
        .unwrap()
        .set_len(1 << 30)
        .unwrap();
    folder
        .tclc("lint huge.tcl")
        .is(2, &["larger than the limit of 32 MiB"]);
}
