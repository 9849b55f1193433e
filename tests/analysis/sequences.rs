//! Loads of several parts, and labels that are computed.

use crate::support::{Folder, build_with, linted, records, short};
use tclc::compile::Options;

/// The line and the message of each finding with this number. None of them may be an error.
#[track_caller]
fn warnings(text: &str, number: u16) -> Vec<String> {
    let build = linted(text);
    assert!(
        build.diagnostics.iter().all(|it| !it.is_error()),
        "{}",
        short(&build)
    );
    let found = build
        .diagnostics
        .iter()
        .filter(|it| it.terminal_error == Some(number));
    found
        .map(|it| format!("{} {}", build.sources.location(it.span).line, it.message))
        .collect()
}

#[test]
fn a_missing_label_is_found_behind_each_kind_of_computed_jump() {
    for (text, label) in [
        ("D#0:K,'07',P11:\nD#1:@(P11):", 7),
        ("D#0:K,'2',TF+4:T1,@1:S:\nD#1:@10+(TF+4,1):#11:S:", 12),
        ("D#0:K,'07',P11:K,P11,P12:%5:\nD%(P12):S:#5:%:", 7),
        ("D#0:%5:\nD@(P11):#5:K,'07',P11:%:", 7),
        ("D#0:I,P4,1-3:\nD@10+(P4):#11:#12:S:", 13),
        ("D#0:K,'07',P11:\nDT5,@(P11):S:", 7),
        ("D#0:K,'07',P11:\nDE,(F0,@0/F1,@(P11)):S:", 7),
        ("D#0:K,'0007',TF:\nDK,TF,PO+1,4:S:", 7),
        ("D#0:\nD@40+(P1,1):#40:S:", 41),
        ("D#0:K,'3',P4:MU,(P4),10:C3:\nD@(ER):#20:S:", 30),
        ("D#0:K,<'1'&P4>,P11:K,'2',P4:AD,(P4),5,P12:\nD@(P12):", 7),
        (
            "D#0:RD,$7,S,T1,@0:P,S,<'1',@0:P,S,>'3',@0:\nD@10+(S,1):#11:#12:S:",
            13,
        ),
        ("D#0:RD,$7,S,T1,@0:P,S,<'1',@0:\nD@10+(S,1):#11:#12:S:", 13),
        (
            "D#0:K,'051007',TF+50:I,P4,0-2:MU,(P4),2:\nD%(TF+50+(ER,(EZ)),2):S:#5:#10:%:",
            7,
        ),
        (
            "D#0:K,'051007',TF+50:RD,$7,S,T1,@0:\nD%(TF+50+(S,3),2):S:#5:#10:%:",
            7,
        ),
    ] {
        let found = warnings(text, 212);
        assert!(
            matches!(&found[..], [only] if only.starts_with("2 ") && only.contains(&format!("can be {label},"))),
            "{text}: {found:?}"
        );
    }
    let past = warnings(
        "D#0:K,'0510',TF+50:I,P4,0-2:MU,(P4),2:\nD%(TF+50+(ER,(EZ)),2):S:#5:#10:%:",
        212,
    );
    assert!(
        past[0].contains("TF+54,2, which lies outside the table"),
        "{past:?}"
    );
}

#[test]
fn a_value_that_cannot_get_to_the_jump_is_not_reported() {
    for text in [
        "D#0:K,'07',P11:K,'05',P11:@(P11):#5:S:",
        "D#0:K,'9',P4:E,(F0,@1/F1,@2):S:#1:K,'1',P4:#2:P,P4,='9',@0:@10+(P4):#11:@0:",
        "D#0:K,'0',P4:E,(F0,@1/F1,@2):S:#1:K,'1',P4:#2:@10+(P4):#11:@0:",
        "D#0:F,TF,100,9:E,(F0,@1):S:#1:@10+(TF+4,1):#11:@0:",
        "D#0:K,'77 rooms',T:T1,@1:S:#1:@(T,2):",
        "D#0:I,P11,0-99:@10+(P11):#10:#11:S:",
        "D#0:K,'0',P4:#1:AD,(P4),1,P4:P,P4,>'2',@0:@10+(P4):#11:#12:@1:",
        "D#0:RD,$7,S,T1,@0:@10+(S,1):SR,'bad':S:#11:#12:S:",
        "D#0:RD,$7,S,T1,@0:PT,S,1,0,T,*,@1:S:#1:@10+(S,1):#11:S:",
        "D#0:I,P4,0-3:MU,(P4),4:%(TF+50+(ER,(EZ)),4):S:",
        "D#0:K,'07',P11:R,V:P,P11,='00',@1:@(P11):#1:S:",
    ] {
        assert_eq!(warnings(text, 212), [""; 0], "{text}");
    }
}

#[test]
fn a_return_without_a_call_behind_a_computed_jump_is_a_warning() {
    assert_eq!(warnings("D#0:K,'05',P11:@(P11):\nD#5:%:", 211).len(), 1);
    assert_eq!(
        warnings("D#0:K,'05',P11:T1,@(P11):S:\nD#5:%:", 211).len(),
        1
    );
    assert_eq!(warnings("D#0:K,'05',P11:%(P11):S:\nD#5:%:", 211).len(), 0);
}

#[test]
fn each_statement_sees_the_labels_of_its_own_time() {
    let base = "IR,S:\nD#0:%8:%9:E,(F0,@0):S:\nD#8:@81:#81:%:#9:%:\nI@0:\n";
    for (rest, expected) in [
        ("IR,D,8:\nD#8:%:#9:%:", &[][..]),
        ("IR,D,8:\nD#8:%:", &["2 label 9 is not defined"]),
        ("IR,D,8:\nD#8:@81:#9:%:", &["6 label 81 is not defined"]),
        (
            "I%81:\nIR,D,8:\nD#8:#9:%:\nI%81:",
            &["8 label 81 is not defined"],
        ),
        ("IR,D,7:\nD#70:%:", &["5 label 7 is not defined"]),
        ("IR,D,7:\nD#7:%:", &["5 label 7 is not defined"]),
        ("IR,S:\nD#0:@9:\nI@0:", &["6 label 9 is not defined"]),
    ] {
        assert_eq!(warnings(&format!("{base}{rest}"), 212), expected, "{rest}");
    }
}

#[test]
fn an_overlay_is_checked_with_the_file_before_it() {
    let folder = Folder::with(&[
        ("base.tcl", "D#0:%8:E,(F0,@0):S:#5:%:\nD#8:%:"),
        ("good.tcl", "IK,'1',P4:\nIR,D,8:\nD#8:@5:"),
        ("bad.tcl", "IR,D,8:\nD#8:@6:"),
    ]);
    folder.tclc("lint --deny warnings bad.tcl").is(0, &[]);
    folder
        .tclc("lint --deny warnings base.tcl good.tcl base.tcl")
        .is(0, &[]);
    folder
        .tclc("lint base.tcl good.tcl bad.tcl --format short")
        .is(0, &["bad.tcl:2:5: warning[likely-error]: label 6"]);
    folder.tclc("xref base.tcl good.tcl").is(
        0,
        &[
            "#8  loaded until the reset in line 2",
            "#8 (2)",
            "overlaid from by the host",
        ],
    );
}

#[test]
fn a_program_is_started_before_its_overlay_is_sent() {
    let part = ("part.tcl", "IR,D,8:\nD#8:%:");
    for (base, first) in [
        (("a.tcl", "D#0:S:#8:%:"), ""),
        (("a.tcs", "#0: S:\n#8: %:"), "IR,S:|"),
    ] {
        let sent = records(&build_with(&[base, part], &Options::default())).join("|");
        assert_eq!(sent, format!("{first}D#0:S:#8:%:|I@0:|IR,D,8:|D#8:%:"));
    }
}

#[test]
fn a_long_chain_of_computed_jumps_is_followed_only_so_far() {
    let mut text = String::from("D#0:K,'0001',TF:\n");
    for label in 1..1000 {
        text +=
            &format!("D#{label}:AD,(TF,4),1,TF,4:P,TF,>'0900',@{label}:%(TF+(TF,4),4):@(TF,4):\n");
    }
    let build = linted(&text);
    assert!(build.program.is_some() && build.diagnostics.iter().all(|it| !it.is_error()));
}
