//! What becomes of a file that a command writes.
#![cfg(unix)]

use crate::support::Folder;
use std::{
    fs::{self, File, Permissions},
    io::Write,
    os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink},
};

const UNTIDY: &str = "#0: K,'a',D: S:\n";
const TIDY: &str = "#0:         K,'a',D:  S:\n";

fn mode(folder: &Folder, name: &str) -> u32 {
    fs::metadata(folder.path(name)).unwrap().mode() & 0o777
}

fn set_mode(folder: &Folder, name: &str, mode: u32) {
    fs::set_permissions(folder.path(name), Permissions::from_mode(mode)).unwrap();
}

#[test]
fn a_read_only_file_stops_the_command_before_anything_changes() {
    let folder = Folder::with(&[("a.tcs", UNTIDY), ("b.tcs", UNTIDY)]);
    set_mode(&folder, "b.tcs", 0o444);
    folder
        .tclc("fmt a.tcs b.tcs")
        .is(2, &["b.tcs", "read-only"]);
    assert_eq!([folder.text("a.tcs"), folder.text("b.tcs")], [UNTIDY; 2]);
    assert_eq!(folder.names(), ["a.tcs", "b.tcs"]);
}

#[test]
fn a_file_keeps_its_owner_its_mode_and_its_other_names() {
    let folder = Folder::with(&[
        ("a.tcs", UNTIDY),
        ("b.tcs", &format!("{UNTIDY}\n\n{:40}", "")),
    ]);
    fs::hard_link(folder.path("b.tcs"), folder.path("twin")).unwrap();
    set_mode(&folder, "a.tcs", 0o640);
    // Only root can give a file away. For anybody else the owner is that of a new file.
    let _ = chown(folder.path("a.tcs"), Some(1234), Some(1234));
    let owner = || fs::metadata(folder.path("a.tcs")).map(|it| (it.uid(), it.gid()));
    let before = owner().unwrap();
    folder.tclc("fmt a.tcs b.tcs").is(0, &[]);
    assert_eq!((owner().unwrap(), mode(&folder, "a.tcs")), (before, 0o640));
    assert_eq!([folder.text("a.tcs"), folder.text("twin")], [TIDY; 2]);
    assert_eq!(folder.names(), ["a.tcs", "b.tcs", "twin"]);
}

#[test]
fn an_output_is_written_through_its_links() {
    let folder = Folder::with(&[("a.tcl", "D#0:S:\r"), ("out/other", "")]);
    symlink("second", folder.path("out/first")).unwrap();
    symlink("../new.tcl", folder.path("out/second")).unwrap();
    folder
        .tclc("build a.tcl -o out/first --map new.tcl")
        .is(2, &["two outputs"]);
    folder.tclc("build a.tcl -o out/first").is(0, &[]);
    assert_eq!(folder.text("new.tcl"), "D#0:S:\r");
    assert!(folder.path("out/first").is_symlink());

    symlink("circle", folder.path("circle")).unwrap();
    folder
        .tclc("build a.tcl -o circle")
        .is(2, &["form a circle"]);
    fs::hard_link(folder.path("a.tcl"), folder.path("twin")).unwrap();
    folder
        .tclc("build a.tcl -o twin")
        .is(2, &["one of the inputs"]);
}

#[test]
fn dev_stdout_is_the_file_that_the_shell_has_opened() {
    let folder = Folder::with(&[("a.tcl", "D#0:S:\r")]);
    let mut file = File::create(folder.path("all")).unwrap();
    file.write_all(b"before ").unwrap();
    let mut command = folder.command("");
    command.args(["build", "a.tcl", "-o", "/dev/stdout"]);
    let ran = command.stdout(file.try_clone().unwrap()).output().unwrap();
    assert!(ran.status.success());
    file.write_all(b"after").unwrap();
    assert_eq!(folder.text("all"), "before D#0:S:\rafter");
}

#[test]
fn a_file_with_a_password_is_for_its_owner_only() {
    let folder = Folder::with(&[
        (
            "tclc.toml",
            "sources = [\"a.tcs\"]\n[setup]\nadmin_password = \"env:PW\"\n",
        ),
        ("a.tcs", "#0: S:"),
        ("password.tcl", "IK,'letmein1',CV+141:"),
        ("old", ""),
    ]);
    set_mode(&folder, "old", 0o644);
    for output in ["new", "old"] {
        let build = format!("build --emit setup -o {output}");
        folder.tclc_with("PW", "secret", &build).is(0, &[]);
        assert_eq!(mode(&folder, output), 0o600);
    }
    folder.tclc("build password.tcl -o records").is(0, &[]);
    assert_eq!(mode(&folder, "records"), 0o600);
}

#[test]
fn a_byte_order_mark_on_standard_input_is_skipped_in_any_encoding() {
    let folder = Folder::with(&[]);
    for encoding in ["raw", "cp850"] {
        let build = ["build", "-", "-o", "-", "--encoding", encoding];
        let ran = folder.run("", &build, "\u{FEFF}D#0:S:".as_bytes());
        assert_eq!(ran.is(0, &[]).out, "D#0:S:\r");
    }
}

#[test]
fn piped_lines_read_alike_in_any_encoding() {
    let text = "\u{FEFF}ISR,'ä':\r\n\r\n?T\rlast";
    let utf16 = |to_bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(to_bytes).collect();
    for bytes in [
        text.as_bytes().to_vec(),
        text.as_bytes()[3..].to_vec(),
        b"ISR,'\xE4':\n\n?T\nlast\n".to_vec(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ] {
        let lines = tclc::base::source::Lines::new(&bytes[..]);
        let lines: Vec<String> = lines.map(Result::unwrap).collect();
        assert_eq!(lines, ["ISR,'ä':", "", "?T", "last"]);
    }
}
