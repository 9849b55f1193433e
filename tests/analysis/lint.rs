//! `tclc lint` as a command: levels, fixes and formats.

use crate::support::{Folder, linted, short};
use serde_json::Value;

const UNTIMED: &str = "#0: RD,$7,T:  T1,@0:  S:\n";

#[test]
fn build_leaves_the_deeper_findings_to_lint() {
    let folder = Folder::with(&[("a.tcl", "D#0:DI,1,0:T1,@0:S:")]);
    assert!(
        !folder
            .tclc("build a.tcl -o -")
            .is(0, &[])
            .err
            .contains("235")
    );
    folder
        .tclc("lint a.tcl")
        .is(1, &["divides by 0", "terminal error 235"]);
    assert_eq!(
        folder.tclc("lint a.tcl --format terminal").out,
        "INTERP:235:0000:0000:001:000\n"
    );
    folder.tclc("lint a.tcl --allow warnings").is(1, &["235"]);
}

#[test]
fn a_comment_beats_a_flag_and_a_flag_beats_the_project() {
    let manifest = "sources = ['a.tcs']\n[lint]\ndeny = ['read-without-timeout']";
    let folder = Folder::with(&[("a.tcs", UNTIMED), ("tclc.toml", manifest)]);
    folder
        .tclc("lint --format short")
        .is(1, &["error[read-without-timeout]"]);
    folder
        .tclc("lint --format short --warn read-without-timeout --deny warnings")
        .is(0, &["warning[read-without-timeout]"]);
    assert_eq!(
        folder
            .tclc("lint --allow dead-stop,read-without-timeout")
            .is(0, &[])
            .out,
        ""
    );
    folder.write(
        "a.tcs",
        format!("; tclc deny read-without-timeout\n{UNTIMED}"),
    );
    folder.tclc("lint --allow read-without-timeout").is(1, &[]);
}

#[test]
fn a_misspelt_rule_gets_a_suggestion() {
    let folder = Folder::with(&[("a.tcs", UNTIMED)]);
    folder
        .tclc("lint a.tcs --allow dead-stpo")
        .is(2, &["did you mean `dead-stop`?"]);
    folder.write("tclc.toml", "[lint]\nallow = ['unreachabel']");
    folder
        .tclc("lint a.tcs --format short")
        .is(1, &["tclc.toml:2:10", "did you mean `unreachable`?"]);
}

#[test]
fn a_comment_covers_its_line_or_the_next_or_its_file() {
    let lines = |text: &str| {
        let build = linted(text);
        assert!(
            build
                .diagnostics
                .iter()
                .all(|found| found.code.name() == "write-to-dl"),
            "{}",
            short(&build)
        );
        build
            .diagnostics
            .iter()
            .map(|found| build.sources.location(found.span).line)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        lines("#0: K,T,DL: ; tclc allow write-to-dl\nK,T,DL: T1,@0: S:"),
        [2]
    );
    assert_eq!(
        lines("#0: T1,@0:\n; tclc allow write-to-dl (why not)\n\n; more\nK,T,DL:\nK,T,DL: S:"),
        [6]
    );
    assert_eq!(
        lines("#0: K,T,DL: T1,@0:\nK,T,DL: S: ; tclc allow-file write-to-dl"),
        [0; 0]
    );
    assert_eq!(lines("#0: K,'; tclc allow write-to-dl',DL: T1,@0: S:"), [1]);
    assert_eq!(
        lines(
            "D!tclc allow write-to-dl:\nD#0:K,T,DL:\nDK,T,DL:!tclc allow warnings:\nDK,T,DL:T1,@0:S:"
        ),
        [4]
    );
    assert_eq!(
        lines(".macro m()\nK,T,DL:\n.end\n#0: m(): ; tclc allow write-to-dl\nT1,@0: S:"),
        [0; 0]
    );
}

#[test]
fn the_warnings_of_a_build_can_be_allowed_too() {
    let folder = Folder::with(&[("a.tcs", "#1: S:")]);
    folder.tclc("build a.tcs -o - --deny no-start").is(1, &[]);
    assert_eq!(
        folder
            .tclc("build a.tcs -o - --allow no-start --deny warnings")
            .is(0, &[])
            .err,
        ""
    );
}

#[test]
fn fixes_mend_what_is_certain_and_settle() {
    for (name, before, after) in [
        ("a.tcl", "D#0:K, 'a b' , T , 2:\tS:", "D#0:K,'a b',T,2:S:"),
        (
            "a.tcl",
            "D#0:K,\"0d0a\",T:F,D,4,'-':SR,<'>'&T,3>,@0:S:",
            "D#0:K,\"0D0A\",T:F,D,4,-:SR,'>'&T,3,@0:S:",
        ),
        (
            "a.tcl",
            "D#0:K,‘a’,T:K,“0D”,T:I,P4,0–9:K,\u{A0}T,S:S:",
            "D#0:K,'a',T:K,\"0D\",T:I,P4,0-9:K,T,S:S:",
        ),
        (
            "a.tcs",
            "#0: K,‘ä’,T:\u{A0}K,\"ff\",T: SR,<T,1>: S: ; ‘x’",
            "#0: K,'ä',T: K,\"FF\",T: SR,T,1: S: ; ‘x’",
        ),
    ] {
        let folder = Folder::with(&[(name, before)]);
        folder
            .tclc(&format!("lint {name}"))
            .is(1, &["`tclc lint --fix` fixes"]);
        folder.tclc(&format!("lint --fix {name}")).is(0, &["fixed"]);
        assert_eq!(folder.text(name), after);
        assert!(
            !folder
                .tclc(&format!("lint --fix {name}"))
                .err
                .contains("fixed")
        );
    }
}

#[test]
fn what_could_mean_two_things_is_not_fixed() {
    for (name, text) in [
        ("a.tcl", "D#0:K,T,TF+1 2:S:"),
        ("a.tcl", "D#0:K,'it’s',D:S:"),
        ("a.tcl", "D#0:K,\"abc\",D:S:"),
        ("a.tcl", "D#0:SR,<T&S>,3:S:"),
        ("a.tcs", ".var count 1\n#0: K,'1',cuont: S:"),
    ] {
        let folder = Folder::with(&[(name, text)]);
        folder.tclc(&format!("lint --fix {name}")).is(1, &[]);
        assert_eq!(folder.text(name), text);
    }
}

#[test]
fn a_fix_keeps_the_encoding_and_each_line_end() {
    let utf16 = |text: &str| {
        [0xFF, 0xFE]
            .into_iter()
            .chain(text.encode_utf16().flat_map(u16::to_le_bytes))
            .collect()
    };
    let cases: [(&str, Vec<u8>, Vec<u8>); 3] = [
        (
            "",
            b"D#0:K, '\xE4',T:\r\nDC2:\rDS:\n\x1A".into(),
            b"D#0:K,'\xE4',T:\r\nDC2:\rDS:\n\x1A".into(),
        ),
        (
            " --encoding cp850",
            b"D#0:K, '\x84',T:S:\r\0".into(),
            b"D#0:K,'\x84',T:S:\r\0".into(),
        ),
        (
            "",
            utf16("D#0:K, 'ä',T:\r\nDS:"),
            utf16("D#0:K,'ä',T:\r\nDS:"),
        ),
    ];
    for (flags, before, after) in cases {
        let folder = Folder::with(&[]);
        folder.write("a.tcl", before);
        folder.tclc(&format!("lint --fix a.tcl{flags}")).is(0, &[]);
        assert_eq!(folder.read("a.tcl"), after);
    }
}

#[test]
fn sarif_has_each_finding_with_its_region() {
    let folder = Folder::with(&[("my file.tcl", "D#0:K,'ä',H4:S:")]);
    let log: Value = serde_json::from_str(
        &folder
            .run("", &["lint", "--format=sarif", "my file.tcl"], b"")
            .is(1, &[])
            .out,
    )
    .unwrap();
    let (run, result) = (&log["runs"][0], &log["runs"][0]["results"][0]);
    assert_eq!(
        (&log["version"], &run["tool"]["driver"]["name"]),
        (&"2.1.0".into(), &"tclc".into())
    );
    assert_eq!(
        (&result["ruleId"], &result["level"]),
        (&"run-time-error".into(), &"error".into())
    );
    let place = &result["locations"][0]["physicalLocation"];
    assert_eq!(place["artifactLocation"]["uri"], "my%20file.tcl");
    assert_eq!(
        place["region"],
        serde_json::json!({"startLine": 1, "startColumn": 5, "endLine": 1, "endColumn": 14})
    );
    folder.write("b.tcl", "D#0:T1,@0:S:");
    assert!(
        folder
            .tclc("lint --format sarif b.tcl")
            .is(0, &[])
            .out
            .parse::<Value>()
            .unwrap()["runs"][0]["results"]
            == serde_json::json!([])
    );
}

#[test]
fn an_annotation_is_one_line_whatever_the_file_is_called() {
    let folder = Folder::with(&[("a,b%.tcl", "D#0:T1,@0:%:")]);
    let out = folder.tclc("lint --format github a,b%.tcl").is(1, &[]).out;
    assert!(
        out.starts_with(
            "::error file=a%2Cb%25.tcl,line=1,endLine=1,col=11,endColumn=13,title=tclc run-time-error::no call"
        ),
        "{out}"
    );
    assert!(out.contains("`%25`") && out.lines().count() == 1);
}
