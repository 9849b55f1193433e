//! Changes on disk, and files that are reached through links.

use crate::support::Editor;
use serde_json::json;
use std::fs;

const NEEDS_SITE: &str = "#0: K,{site},TF,3: T1,@0: S:\n";

fn errors(editor: &Editor, name: &str) -> usize {
    editor
        .findings(name)
        .iter()
        .filter(|found| found["severity"] == 1)
        .count()
}

#[test]
fn findings_follow_the_disk_though_the_editor_says_nothing() {
    let mut editor = Editor::with(&[("a.tcs", &format!(".include \"b.tcs\"\n{NEEDS_SITE}"))]);
    editor.open("a.tcs");
    assert!(errors(&editor, "a.tcs") > 0);
    fs::write(editor.folder.path("b.tcs"), ".const site = 1\n").unwrap();
    while errors(&editor, "a.tcs") > 0 {
        editor.receive();
    }
    for (name, text, expected) in [
        ("b.tcs", "", 1),
        ("tclc.toml", "[constants]\nsite = 1", 0),
        ("tclc.toml", "[constants]\nother = 1", 1),
    ] {
        fs::write(editor.folder.path(name), text).unwrap();
        editor.settle();
        assert_eq!(errors(&editor, "a.tcs"), expected, "{name}: {text}");
    }
}

#[test]
fn a_module_outside_the_projects_folder_is_found_through_the_workspace() {
    let mut editor = Editor::uninitialized(&[
        (
            "p/tclc.toml",
            "sources = ['../shared/a.tcs']\n[constants]\nsite = 1",
        ),
        ("shared/a.tcs", NEEDS_SITE),
    ]);
    editor.initialize(json!({ "workspaceFolders": [{ "uri": editor.uri("p"), "name": "p" }] }));
    editor.open("shared/a.tcs");
    assert_eq!(errors(&editor, "shared/a.tcs"), 0);
}

#[cfg(unix)]
mod links {
    use super::*;
    use crate::tools::lsp::places;
    use std::os::unix::fs::symlink;

    #[test]
    fn a_linked_module_is_checked_under_the_project_that_it_is_opened_from() {
        let mut editor = Editor::with(&[
            ("shared/a.tcs", NEEDS_SITE),
            (
                "p/tclc.toml",
                "sources = ['shared/a.tcs']\n[constants]\nsite = 1",
            ),
            ("q/tclc.toml", "sources = ['a.tcs']"),
        ]);
        symlink("../shared", editor.folder.path("p/shared")).unwrap();
        symlink("../shared/a.tcs", editor.folder.path("q/a.tcs")).unwrap();
        editor.open("p/shared/a.tcs");
        editor.open("q/a.tcs");
        assert_eq!(
            [
                errors(&editor, "p/shared/a.tcs"),
                errors(&editor, "q/a.tcs")
            ],
            [0, 1]
        );
    }

    #[test]
    fn a_linked_workspace_keeps_its_name_in_every_answer() {
        let mut editor = Editor::with(&[
            ("real/tclc.toml", "sources = ['a.tcs', 'b.tcs']"),
            ("real/a.tcs", "#0: %far: T1,@0: S:"),
            ("real/b.tcs", ".export far\n#far: K,T,H4: %:"),
        ]);
        symlink("real", editor.folder.path("link")).unwrap();
        editor.open("link/a.tcs");
        assert_eq!(
            [errors(&editor, "link/b.tcs"), errors(&editor, "real/b.tcs")],
            [1, 0]
        );
        let found = editor
            .ask("definition", "link/a.tcs", (0, 6), json!({}))
            .unwrap();
        assert_eq!(found[0]["uri"], editor.uri("link/b.tcs"));
        assert_eq!(places(found), ["b.tcs 1:1-4"]);
    }

    #[test]
    fn a_workspace_may_be_a_link_to_a_folder_within_the_project() {
        let mut editor = Editor::uninitialized(&[
            ("p/tclc.toml", "sources = ['src/a.tcs', 'src/b.tcs']"),
            ("p/src/a.tcs", "#0: %far: T1,@0: S:"),
            ("p/src/b.tcs", ".export far\n#far: K,T,H4: %:"),
        ]);
        symlink("p/src", editor.folder.path("link")).unwrap();
        editor.initialize(json!({ "rootUri": editor.uri("link") }));
        editor.open("link/a.tcs");
        assert_eq!(
            [errors(&editor, "link/a.tcs"), errors(&editor, "link/b.tcs")],
            [0, 1]
        );
    }

    #[test]
    fn a_file_that_is_open_under_two_names_is_served_under_both() {
        let mut editor = Editor::with(&[("a.tcs", "#0: @gone:")]);
        symlink("a.tcs", editor.folder.path("b.tcs")).unwrap();
        editor.open("a.tcs");
        editor.open("b.tcs");
        assert_eq!([errors(&editor, "a.tcs"), errors(&editor, "b.tcs")], [1, 1]);
        editor.tell("didClose", "b.tcs", json!({}));
        editor.retype("a.tcs", "#0: T1,@0: S:");
        assert_eq!([errors(&editor, "a.tcs"), errors(&editor, "b.tcs")], [0, 0]);
    }
}
