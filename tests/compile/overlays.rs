//! Sources that go on top of a loaded program, and the record files that a source sends along.

use crate::support::{build_one, build_with, records};
use tclc::compile::Options;

#[test]
fn a_symbolic_overlay_resets_nothing_and_takes_no_label_below_its_own() {
    let source = ".area before\nR,D,800:\n.area program\n#800: if T,='a': C2: end: %:";
    let build = build_one("a.tcs", source);
    assert!(build.diagnostics.is_empty());
    assert_eq!(
        records(&build),
        ["IR,D,800:", "D#800:P,T,<>'a',@801:C2:#801:%:"]
    );
}

#[test]
fn an_overlay_replaces_what_was_loaded_from_its_label_on() {
    let files = [
        ("base.tcl", "IR,S:\nD#0:S:#8:C1:%:\nI@0:"),
        ("part.tcl", "IR,D,8:\nD#8:C2:%:"),
    ];
    let program = build_with(&files, &Options::default()).program.unwrap();
    let loaded = program.loaded_statements();
    let text: String = loaded.iter().map(|it| it.0.op.to_string()).collect();
    assert_eq!(text, "#0:S:#8:C2:%:");
}

#[test]
fn first_and_then_send_record_files_as_they_are() {
    let files = [
        (
            "a.tcs",
            ".then \"inc/rows.tcl\"\n.first \"inc/hello.tcl\"\n#0: S:",
        ),
        ("inc/hello.tcl", "I!hello:"),
        ("inc/rows.tcl", "Jrow 1"),
    ];
    let all = records(&build_with(&files, &Options::default()));
    assert_eq!(all[..2], ["I!hello:", "IR,S:"]);
    assert_eq!(all[all.len() - 2..], ["I@0:", "Jrow 1"]);
}

#[test]
fn a_symbolic_overlay_is_loaded_after_its_base_has_started() {
    let files = [
        (
            "base.tcs",
            ".var site 4\n.export site, show\n#0: S:\n#show: K,site,D: %:\n#800: %:",
        ),
        (
            "part.tcs",
            ".var own 1\n.area before\nR,D,800:\n.area program\n#800: K,'x',own: K,'west',site: @show:",
        ),
    ];
    assert_eq!(
        records(&build_with(&files, &Options::default())),
        [
            "IR,S:",
            "D#0:S:#1:K,TF,D,4:%:#800:%:",
            "I@0:",
            "IR,D,800:",
            "D#800:K,'x',TF+4:K,'west',TF:@1:"
        ]
    );
}
