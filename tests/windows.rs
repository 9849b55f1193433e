//! What only Windows has: drive letters, names in any case, devices, and files that another program holds.

use crate::support::{Editor, Folder};
use serde_json::json;
use std::{
    fs::{self, File},
    os::windows::fs::OpenOptionsExt,
};

const PROJECT: &str = r"Meine Projekte\Zeiterfassung Süd";
const RECORDS: &str = "D#0:K,'a',D:S:\r";
const FILE_SHARE_READ: u32 = 1;

/// A project as Notepad saves it, with a module in another directory.
fn project() -> Folder {
    let folder = Folder::with(&[]);
    for (name, text) in [
        ("tclc.toml", "\u{FEFF}sources = ['Quellen\\Tür.tcs']\r\n"),
        (
            r"Quellen\Tür.tcs",
            ".include \"..\\Für alle\\Größen.tcs\"\r\n#0: K,{site},TF,3: T1,@0: S:\r\n",
        ),
        (r"Für alle\Größen.tcs", ".const site = 421\r\n"),
        (
            r"tests\Grüße.scenario",
            "test starts\r\nexpect TF,3 = '421'\r\n",
        ),
    ] {
        folder.write(&format!(r"{PROJECT}\{name}"), text);
    }
    folder
}

fn absolute(folder: &Folder, name: &str) -> String {
    let path = folder.path(name).to_str().unwrap().to_owned();
    assert_eq!(&path[1..3], r":\");
    path
}

#[test]
fn a_project_is_found_by_each_spelling_of_its_path() {
    let folder = project();
    let path = absolute(&folder, PROJECT);
    for spelling in [
        path.clone(),
        format!(r"{path}\"),
        path.replace('\\', "/"),
        path.to_lowercase(),
        format!(r"\\?\{path}"),
        path[2..].into(),
        format!("{}{PROJECT}", &path[..2]),
    ] {
        let built = folder.run("", &["build", "--project", &spelling, "-o", "-"], b"");
        assert!(built.is(0, &[]).out.contains("K,'421',TF,3:"), "{spelling}");
        folder
            .run("", &["test", "--project", &spelling], b"")
            .is(0, &["1 passed"]);
    }
}

#[test]
fn outputs_name_their_sources_so_that_make_and_other_systems_can_read_them() {
    let folder = project();
    let output = absolute(&folder, r"Fertig für Tor 1\tür.tcl");
    let build = ["build", "-o", &output, "--depfile", "a.d", "--map", "a.map"];
    folder.run(PROJECT, &build, b"").is(0, &[]);
    let rule = folder.text(&format!(r"{PROJECT}\a.d"));
    assert_eq!(&rule[1..3], ":/");
    assert!(rule.contains(r"/Fertig\ für\ Tor\ 1/tür.tcl:"), "{rule}");
    assert!(rule.contains(r"Für\ alle/Größen.tcs"), "{rule}");
    let map = folder.text(&format!(r"{PROJECT}\a.map"));
    assert!(map.contains("Quellen/Tür.tcs"), "{map}");
}

#[test]
fn a_diagnostic_names_the_path_as_it_was_given() {
    let folder = Folder::with(&[("Tür 1.tcl", "D#0:K,:\r\n")]);
    let path = absolute(&folder, "Tür 1.tcl");
    folder
        .run("", &["lint", &path, "--format", "short"], b"")
        .is(1, &[&format!("{path}:1:")]);
}

#[test]
fn a_star_is_expanded_without_a_shell() {
    let folder = Folder::with(&[("a.tcl", "D#0:K,:\r"), ("b.TCL", "D#0:K,:\r")]);
    folder
        .tclc("lint *.tcl --format short")
        .is(1, &["a.tcl:1:", "b.TCL:1:"]);
}

#[test]
fn an_input_is_not_overwritten_under_another_name() {
    let folder = Folder::with(&[("a.tcl", RECORDS)]);
    fs::hard_link(folder.path("a.tcl"), folder.path("twin.tcl")).unwrap();
    for name in ["A.TCL", r".\a.tcl", "twin.tcl"] {
        folder
            .tclc(&format!("build a.tcl -o {name}"))
            .is(2, &["one of the inputs"]);
    }
}

#[test]
fn a_hard_link_is_not_split() {
    let folder = Folder::with(&[("a.tcl", RECORDS), ("out.tcl", "old")]);
    fs::hard_link(folder.path("out.tcl"), folder.path("twin.tcl")).unwrap();
    folder.tclc("build a.tcl -o out.tcl").is(0, &[]);
    assert_eq!(folder.text("twin.tcl"), RECORDS);
}

#[test]
fn nul_takes_an_output_but_no_bookings() {
    let folder = Folder::with(&[("a.tcl", RECORDS)]);
    folder.tclc("build a.tcl -o NUL --map nul").is(0, &[]);
    assert_eq!(folder.names(), ["a.tcl"]);
    folder.tclc("drain NUL --to sim").is(2, &["plain file"]);
}

#[test]
fn a_file_that_a_spreadsheet_holds_open_is_left_as_it_is() {
    let folder = Folder::with(&[("a.tcl", RECORDS), ("held", "{old")]);
    let mut options = File::options();
    options.read(true).share_mode(FILE_SHARE_READ);
    let _held = options.open(folder.path("held")).unwrap();
    for command in ["build a.tcl -o held", "drain held --to sim"] {
        folder
            .tclc(command)
            .is(2, &["held", "another program has it open"]);
    }
    assert_eq!(folder.text("held"), "{old");
    assert_eq!(folder.names(), ["a.tcl", "held"]);
}

#[test]
fn a_com_port_that_is_missing_is_named() {
    Folder::with(&[])
        .tclc("info --to com99")
        .is(3, &["com99", "File not found; there is no", "tclc ports"]);
}

/// VS Code writes the drive in lower case, and its colon as `%3A`.
#[test]
fn the_language_server_answers_with_uris_that_the_editor_knows() {
    let mut editor = Editor::with(&[
        ("Süd 1/tclc.toml", "sources = ['a.tcs']"),
        ("Süd 1/a.tcs", ".include \"b.tcs\"\r\n#0: K,{site},TF,3: S:"),
        ("Süd 1/b.tcs", ".const site = 42"),
    ]);
    let plain = editor.uri("Süd 1/a.tcs");
    let (drive, rest) = plain["file:///".len()..].split_once(':').unwrap();
    let uri = format!("file:///{}%3A{rest}", drive.to_lowercase());
    assert!(uri.ends_with("/S%C3%BCd%201/a.tcs"));

    let text = editor.folder.text("Süd 1/a.tcs") + "\r\n#1: K,:";
    let document = json!({ "textDocument": { "uri": uri, "text": text } });
    editor.notify("textDocument/didOpen", document);
    let findings = loop {
        let message = editor.receive();
        if message["params"]["diagnostics"][0].is_object() {
            break message;
        }
    };
    assert_eq!(findings["params"]["uri"], uri);

    let position = json!({ "line": 1, "character": 8 });
    let asked = json!({ "textDocument": { "uri": uri }, "position": position });
    let found = editor.request("textDocument/definition", asked).unwrap();
    let found = found.get(0).unwrap_or(&found)["uri"].as_str().unwrap();
    assert_eq!(
        found.to_lowercase(),
        editor.uri("Süd 1/b.tcs").to_lowercase()
    );
}
