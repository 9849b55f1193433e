//! `tclc lsp`, as an editor sees it.

mod files;
mod protocol;
mod scenarios;

use crate::support::Editor;
use serde_json::{Value, json};

const MAIN: &str = "\
.include \"shared.tcs\"
.var seen person
#0:     show(seen.badge):  %count:
        K,P20+24,T:  T1,@0:  S:
.if 0
        show(seen):
.end
";
const SHARED: &str = "\
; Someone on the <b>staff</b>.
.record person
    badge 8
.end
.macro show(text)
        K,text,D:
.end
";
const OTHER: &str = ".export count\n.var seen 2\n#count: I,seen,0-99:  %:\n";

fn project() -> Editor {
    let manifest = "sources = ['main.tcs', 'other.tcs']";
    let mut editor = Editor::with(&[
        ("tclc.toml", manifest),
        ("main.tcs", MAIN),
        ("shared.tcs", SHARED),
        ("other.tcs", OTHER),
    ]);
    editor.open("main.tcs");
    editor
}

fn range(found: &Value) -> String {
    let (start, end) = (&found["range"]["start"], &found["range"]["end"]);
    format!(
        "{}:{}-{}",
        start["line"], start["character"], end["character"]
    )
}

fn places(locations: Value) -> Vec<String> {
    let place = |it: &Value| {
        format!(
            "{} {}",
            it["uri"].as_str().unwrap().rsplit('/').next().unwrap(),
            range(it)
        )
    };
    locations.as_array().unwrap().iter().map(place).collect()
}

#[test]
fn findings_follow_unsaved_changes_across_files() {
    let mut editor = project();
    assert_eq!(editor.findings("main.tcs"), [Value::Null; 0]);
    editor.open("shared.tcs");
    editor.retype("shared.tcs", &SHARED.replace("badge", "card"));
    assert_eq!(
        editor
            .findings("main.tcs")
            .iter()
            .map(range)
            .collect::<Vec<_>>(),
        ["2:18-23"]
    );
    editor.retype("shared.tcs", &SHARED.replace(",D:", ",H4:"));
    assert!(
        editor.findings("shared.tcs")[0]["message"]
            .as_str()
            .unwrap()
            .contains("terminal error 208")
    );
    assert_eq!(
        editor
            .findings("main.tcs")
            .iter()
            .map(range)
            .collect::<Vec<_>>(),
        ["2:8-25"],
        "it shows at the call too"
    );
    editor.tell("didClose", "shared.tcs", json!({}));
    assert!(editor.findings("main.tcs").is_empty() && editor.findings("shared.tcs").is_empty());
    assert_eq!(editor.quit(), Some(0));
}

#[test]
fn columns_count_utf_16_units_in_both_directions() {
    let mut editor = Editor::with(&[("a.tcs", "#0:\t!ä😀: @nowhere:\r\n#far: S:\r\n")]);
    editor.open("a.tcs");
    assert_eq!(range(&editor.findings("a.tcs")[0]), "0:11-18");
    let word =
        json!({ "start": { "line": 0, "character": 11 }, "end": { "line": 0, "character": 18 } });
    editor.tell(
        "didChange",
        "a.tcs",
        json!({ "contentChanges": [{ "range": word, "text": "far" }] }),
    );
    assert_eq!(
        places(
            editor
                .ask("definition", "a.tcs", (0, 12), json!({}))
                .unwrap()
        ),
        ["a.tcs 1:1-4"]
    );
    assert_eq!(
        editor.ask("hover", "a.tcs", (99, 99), json!({})),
        Ok(Value::Null)
    );
}

#[test]
fn hover_explains_statements_cells_and_names() {
    let mut editor = project();
    for (position, part) in [
        ((3, 8), "Statement `K`: copy"),
        ((3, 11), "`P20+24,2`: the station or the timer"),
        ((3, 15), "`P20+24,2`"),
        ((2, 14), "variable `seen`: size 8, at TF"),
        ((2, 19), "member `badge`: offset 0, size 8"),
        ((1, 11), "Someone on the \\<b\\>staff\\</b\\>."),
        ((2, 14), "- `badge`: offset 0, size 8"),
        ((2, 9), "macro `show(text)`"),
        ((2, 29), "label `count`: number 1"),
    ] {
        let hover = editor
            .ask("hover", "main.tcs", position, json!({}))
            .unwrap();
        assert!(
            hover["contents"]["value"]
                .as_str()
                .is_some_and(|text| text.contains(part)),
            "{position:?} {hover}"
        );
    }
}

#[test]
fn hover_shows_the_columns_of_tables_and_bookings() {
    const DATA: &str = "\
.record tool\n tag 6 digits\n name 10\n.end
.record loan\n kind 1 = 'L'\n due 6 date 'ddmmyy'\n.end
.var used 2
.table tools tool[40] count used key tag sorted
.booking loan
#0: T1,@0: S:";
    let mut editor = Editor::with(&[("a.tcs", DATA)]);
    editor.open("a.tcs");
    for (position, part) in [
        ((9, 8), "table `tools`: size 640, at TF+2"),
        (
            (9, 8),
            "40 rows of 16 bytes, counted in `used`, sorted by the key `tag`.",
        ),
        (
            (9, 8),
            "| `tag` | 0 | 6 | digits |\n| `name` | 6 | 10 | text |",
        ),
        ((10, 10), "booking `loan`: size 7"),
        (
            (4, 9),
            "| `kind` | 0 | 1 | always 'L' |\n| `due` | 1 | 6 | date 'ddmmyy' |",
        ),
    ] {
        let hover = editor.ask("hover", "a.tcs", position, json!({})).unwrap();
        assert!(
            hover["contents"]["value"].as_str().unwrap().contains(part),
            "{hover}"
        );
    }
}

#[test]
fn definitions_and_references_respect_modules_and_survive_a_fault() {
    let mut editor = project();
    let all = json!({ "context": { "includeDeclaration": true } });
    for text in [MAIN.to_owned(), format!("{MAIN}K,")] {
        editor.retype("main.tcs", &text);
        let mut defined = |position| {
            places(
                editor
                    .ask("definition", "main.tcs", position, json!({}))
                    .unwrap(),
            )
        };
        assert_eq!(
            [
                defined((2, 27)),
                defined((2, 19)),
                defined((3, 25)),
                defined((0, 12))
            ]
            .concat(),
            [
                "other.tcs 2:1-6",
                "shared.tcs 2:4-9",
                "main.tcs 2:1-2",
                "shared.tcs 0:0-0"
            ]
        );
        let seen = places(
            editor
                .ask("references", "main.tcs", (1, 6), all.clone())
                .unwrap(),
        );
        assert_eq!(
            seen,
            ["main.tcs 1:5-9", "main.tcs 2:13-17", "main.tcs 5:13-17"]
        );
    }
}

#[test]
fn a_record_file_has_its_labels_with_those_in_event_cells() {
    let mut editor = Editor::with(&[(
        "a.tcl",
        "D#0:K,'07',E0+2:K,'1',P2:T1,@7:S:\nD#7:S:\nE#0:@7:#7:S:",
    )]);
    editor.open("a.tcl");
    assert_eq!(
        places(
            editor
                .ask("references", "a.tcl", (1, 2), json!({}))
                .unwrap()
        ),
        ["a.tcl 0:4-16", "a.tcl 0:29-30"]
    );
    assert!(
        editor
            .ask("prepareRename", "a.tcl", (1, 2), json!({}))
            .unwrap_err()
            .contains("number")
    );
}

#[test]
fn references_include_computed_jumps_and_the_digits_behind_them() {
    let mut editor = Editor::with(&[("a.tcl", "D#0:K,'07',T:\nD@(T,2):\nD#7:T1,@0:S:")]);
    editor.open("a.tcl");
    let found = editor
        .ask("references", "a.tcl", (2, 2), json!({}))
        .unwrap();
    assert_eq!(places(found), ["a.tcl 0:4-13", "a.tcl 1:1-8"]);
}

#[test]
fn an_overlay_is_checked_with_its_base() {
    let files = [
        (
            "base.tcl",
            "IR,S:\nD#0:T1,@9:S:\nD#3:K,'a',D:%:\nD#9:%3:T1,@9:S:\nI@0:",
        ),
        ("patch.tcl", "IR,D,9:\nD#9:%3:%4:T2,@9:S:"),
        ("tclc.toml", "sources = ['base.tcl', 'patch.tcl']"),
    ];
    for (files, opened) in [
        (&files[..], &["patch.tcl"][..]),
        (&files[..2], &["patch.tcl", "base.tcl"]),
    ] {
        let mut editor = Editor::with(files);
        for name in opened {
            editor.open(name);
        }
        assert_eq!(
            editor
                .findings("patch.tcl")
                .iter()
                .map(range)
                .collect::<Vec<_>>(),
            ["1:7-10"]
        );
        let mut defined = |position| {
            places(
                editor
                    .ask("definition", "patch.tcl", position, json!({}))
                    .unwrap(),
            )
        };
        assert_eq!(defined((1, 5)), ["base.tcl 2:2-3"]);
        assert_eq!(defined((1, 14)), ["base.tcl 3:2-3", "patch.tcl 1:2-3"]);
    }
}

#[test]
fn rename_changes_every_mention_or_refuses() {
    let mut editor = project();
    let mut rename = |position, name: &str| {
        editor.ask("rename", "main.tcs", position, json!({ "newName": name }))
    };
    let (taken, wrong, edit) = (
        rename((1, 6), "person"),
        rename((1, 6), "Seen"),
        rename((2, 29), "tally").unwrap(),
    );
    assert!(taken.unwrap_err().contains("defined twice") && wrong.unwrap_err().contains("a to z"));
    let ranges = |name: &str| {
        edit["changes"][editor.uri(name)]
            .as_array()
            .unwrap()
            .iter()
            .map(range)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        [ranges("main.tcs"), ranges("other.tcs")].concat(),
        ["2:28-33", "0:8-13", "2:1-6"]
    );

    let mut editor = Editor::with(&[(
        "a.tcs",
        ".const a = 1\n.macro m(b)\n AD,a,b:\n.end\n#0: m(2): T1,@0: S:",
    )]);
    editor.open("a.tcs");
    assert!(
        editor
            .ask("rename", "a.tcs", (0, 7), json!({ "newName": "b" }))
            .unwrap_err()
            .contains("would change")
    );
}

#[test]
fn completion_offers_what_fits() {
    let mut editor = project();
    let mut offered = |typed: &str| offered(&mut editor, "main.tcs", &format!("{MAIN}{typed}"));
    assert_eq!(
        (offered("%co"), offered("K,seen.")),
        (vec!["0".into(), "count".into()], vec!["badge".into()])
    );
    assert!(offered("K,'a ").is_empty() && offered("; a").is_empty());
    for (typed, there, absent) in [
        ("  ", "show", "seen"),
        ("S: K", "KW", "TF"),
        ("K,", "seen", "text"),
        ("K,T,P", "P20", "K"),
        (".v", ".var", "K"),
    ] {
        let all = offered(typed);
        assert!(
            all.contains(&there.into()) && !all.contains(&absent.into()),
            "{typed}: {all:?}"
        );
    }
}

/// What is offered at the end of a text that replaces the file's.
fn offered(editor: &mut Editor, name: &str, text: &str) -> Vec<String> {
    editor.retype(name, text);
    let line = text.rsplit('\n').next().unwrap();
    let end = (text.matches('\n').count() as u32, line.len() as u32);
    let items = editor.ask("completion", name, end, json!({})).unwrap();
    let labels = items.as_array().unwrap().iter();
    labels
        .map(|item| item["label"].as_str().unwrap().to_owned())
        .collect()
}

#[test]
fn completion_after_a_dot_offers_the_members_of_that_record() {
    const RECORDS: &str = "\
.record place\n door 2\n since 4\n.end
.record person\n badge 8\n last place\n.end
.record visit\n last person\n.end
.var who person\n.var all visit[4]\n.var n 2\n#0: ";
    let mut editor = Editor::with(&[("a.tcs", "")]);
    let picture = tclc::terminal::Bitmap::new(1, 1).to_png().unwrap();
    editor.folder.write("a.png", picture);
    editor.open("a.tcs");
    for (typed, expected) in [
        ("K,who.", "badge last"),
        ("K,who.la", "badge last"),
        ("K,who.last.", "door since"),
        ("K,all[{1+2}].", "last"),
        ("K,all[1].last.", "badge last"),
        ("AD,place.", "door since"),
        ("K,n.", ""),
        ("S:\n.macro m(any)\n K,any.", "badge door last since"),
        ("S:\n.picture logo = \"a.png\"\n AD,{logo.", "height width"),
    ] {
        assert_eq!(
            offered(&mut editor, "a.tcs", &format!("{RECORDS}{typed}")).join(" "),
            expected,
            "{typed}"
        );
    }
}

#[test]
fn completion_leaves_out_the_private_names_of_other_modules() {
    let mut editor = project();
    editor.open("other.tcs");
    editor.retype("other.tcs", &format!("{OTHER}#own: %:\n"));
    assert_eq!(
        offered(&mut editor, "main.tcs", &format!("{MAIN}@")),
        ["0", "count"]
    );
    assert_eq!(
        offered(&mut editor, "other.tcs", &format!("{OTHER}#own: @")),
        ["0", "count", "own"]
    );
}

#[test]
fn the_outline_nests_members() {
    let mut editor = project();
    editor.open("shared.tcs");
    let outline = editor
        .ask("documentSymbol", "shared.tcs", (0, 0), json!({}))
        .unwrap();
    let names = [
        &outline[0],
        &outline[0]["children"][0],
        &outline[1],
        &outline[1]["children"][0],
    ]
    .map(|it| it["name"].clone());
    assert_eq!(names, ["person", "badge", "show", "text"]);
}

#[test]
fn quick_fixes_and_formatting_come_as_edits() {
    let mut editor = Editor::with(&[("a.tcs", ".var count 1\n#0: K,'1',cuont: T1,@0: S:")]);
    editor.open("a.tcs");
    let first_edit = |editor: &mut Editor, position| {
        let actions = editor
            .ask("codeAction", "a.tcs", position, json!({}))
            .unwrap();
        let edit = &actions[0]["edit"]["changes"][editor.uri("a.tcs")][0];
        format!("{} {}", range(edit), edit["newText"].as_str().unwrap())
    };
    assert_eq!(first_edit(&mut editor, (1, 12)), "1:10-15 count");
    editor.retype("a.tcs", "#0: T1,@0:\n  K,T,DL: S:");
    assert_eq!(
        first_edit(&mut editor, (1, 3)),
        "1:0-0   ; tclc allow write-to-dl\n"
    );
    let edits = editor
        .ask("formatting", "a.tcs", (0, 0), json!({}))
        .unwrap();
    assert_eq!(
        edits[0]["newText"],
        "#0:         T1,@0:\n            K,T,DL:  S:\n"
    );
}

#[test]
fn a_faulty_project_and_a_file_that_was_never_saved_get_findings() {
    let mut editor = Editor::with(&[("tclc.toml", "sorces = []")]);
    editor.tell(
        "didOpen",
        "new.tcs",
        json!({ "textDocument": { "text": "#0: @gone:" } }),
    );
    assert!(
        editor.findings("tclc.toml")[0]["message"]
            .as_str()
            .unwrap()
            .contains("`sources`")
    );
    assert_eq!(editor.findings("new.tcs")[0]["code"], "unknown-name");
}
