//! `tclc build` and `tclc lint` as commands.

use crate::support::Folder;

const PROGRAM: &str = "IR,S:\rD#0:  K,'a',TF+00+\"01\":!kept:\rJdata\rI@0:\r";

#[test]
fn a_record_file_builds_to_its_own_bytes() {
    let folder = Folder::with(&[("a.tcl", PROGRAM)]);
    assert_eq!(folder.tclc("build a.tcl -o -").is(0, &[]).out, PROGRAM);
    assert_eq!(
        folder
            .run("", &["build", "-", "-o", "-"], PROGRAM.as_bytes())
            .is(0, &[])
            .out,
        PROGRAM
    );
    assert_eq!(
        folder
            .tclc("build a.tcl -o out/a.rec")
            .is(0, &["4 records"])
            .out,
        ""
    );
    assert_eq!(folder.text("out/a.rec"), PROGRAM);
    folder.tclc("build a.tcl").is(0, &[]);
    assert_eq!(folder.text("build/a.tcl"), PROGRAM);
}

#[test]
fn a_failed_build_leaves_no_new_or_changed_file() {
    let folder = Folder::with(&[
        ("a.tcl", "D#0:K:"),
        ("good.tcl", PROGRAM),
        ("old", "before"),
        ("dir/x", ""),
    ]);
    let before = folder.names();
    assert_eq!(
        folder
            .tclc("build a.tcl -o -")
            .is(1, &["terminal error 29"])
            .out,
        ""
    );
    folder
        .tclc("build a.tcl -o new --map map --depfile dep")
        .is(1, &[]);
    folder.tclc("build a.tcl -o old").is(1, &[]);
    folder
        .tclc("build good.tcl -o dir --map map")
        .is(2, &["cannot write dir", "directory"]);
    assert_eq!(
        (folder.names(), folder.text("old")),
        (before, "before".into())
    );
}

#[test]
fn no_input_is_overwritten() {
    let folder = Folder::with(&[("a.tcs", ".include \"b.tcs\""), ("b.tcs", "#0: S:")]);
    for arguments in ["-o a.tcs", "-o ./b.tcs", "-o x --map a.tcs"] {
        folder
            .tclc(&format!("build a.tcs {arguments}"))
            .is(2, &["one of the inputs"]);
    }
    folder
        .tclc("build a.tcs -o x --map x")
        .is(2, &["two outputs"]);
    assert_eq!(folder.text("b.tcs"), "#0: S:");
}

#[test]
fn what_cannot_be_read_is_status_2() {
    let folder = Folder::with(&[("dir/x", "")]);
    folder
        .tclc("lint missing.tcl")
        .is(2, &["cannot read missing.tcl"]);
    folder.tclc("build dir -o -").is(2, &["it is a directory"]);
    folder.tclc("build").is(2, &["tclc init"]);
    folder
        .tclc("lint dir/x --labels 9999")
        .is(2, &["1 to 4352"]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_status_2() {
    let folder = Folder::with(&[("a.tcl", PROGRAM)]);
    folder
        .tclc("build a.tcl -o /dev/full")
        .is(2, &["cannot write /dev/full"]);
    let full = std::fs::File::options()
        .write(true)
        .open("/dev/full")
        .unwrap();
    assert_eq!(
        folder
            .command("")
            .args(["lint", "--format", "json", "a.tcl"])
            .stdout(full)
            .output()
            .unwrap()
            .status
            .code(),
        Some(2)
    );
}

#[test]
fn labels_sets_the_size_of_the_table() {
    let folder = Folder::with(&[("a.tcl", "D#1279:S:")]);
    folder.tclc("build a.tcl -o -").is(1, &["--labels 1280"]);
    folder.tclc("build a.tcl -o - --labels 1280").is(0, &[]);
}

#[test]
fn warnings_fail_only_when_denied() {
    let folder = Folder::with(&[("a.tcs", "#5: S:")]);
    folder.tclc("lint a.tcs").is(0, &["no-start"]);
    assert_eq!(
        folder
            .tclc("build a.tcs -o - --deny warnings")
            .is(1, &["no-start"])
            .out,
        ""
    );
}

#[test]
fn record_files_are_linted_each_on_its_own() {
    let folder = Folder::with(&[
        ("a.tcl", "D#0:T1,@0:S:"),
        ("b.tcl", "D#0:K:"),
        ("c.tcl", "D#0:R:"),
    ]);
    let ran = folder
        .tclc("lint a.tcl b.tcl c.tcl --format json")
        .is(1, &[]);
    let findings: Vec<serde_json::Value> = serde_json::from_str(&ran.out).unwrap();
    assert_eq!(
        findings
            .iter()
            .map(|it| format!("{} {}", it["file"], it["terminal_error"]))
            .collect::<Vec<_>>(),
        ["\"b.tcl\" 29", "\"c.tcl\" 58"]
    );
}

#[test]
fn the_stream_of_symbolic_source_clears_the_event_labels_that_a_reset_spares() {
    let folder = Folder::with(&[("a.tcs", ".area before\nK,'07',E1+2:\n.area program\n#0: S:")]);
    folder.tclc("build a.tcs -o a.tcb").is(0, &[]);
    for input in ["a.tcs", "a.tcb"] {
        let stream = folder.tclc(&format!("build {input} -o -")).is(0, &[]).out;
        let mut rig = crate::support::Rig::new();
        rig.quietly("K,'0001',P1+1:K,'0002',P3+1:K,'103',E0+1:K,'04',E36+2:K,'05',E[16]4+2:");
        let loaded = rig.send(&stream.trim_end().replacen("IR,S:", "IR,S:K,'2',TR+6:", 1));
        assert_eq!(loaded, [""; 0]);
        let cells = rig.run("SR,P1+1,4&P3+1,4&'/'&E0+1,3&'/'&E36+2,2&E[16]4+2,2&'/'&E1+2,2:");
        assert_eq!(cells, "00000000/100/0000/07");
    }
}
