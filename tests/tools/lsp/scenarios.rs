//! Scenario files in the editor, and the editors' grammars.

use super::{offered, places, range};
use crate::support::Editor;
use serde_json::json;
use tclc::tools::scenario::{EXPECTATIONS, STEPS};

const MAIN: &str = "\
.record tool\n tag 6\n name 10\n.end
.record other\n unused 1\n.end
.var used 2
.table tools tool[40]
#0: T1,@0: S:";

fn editor(scenario: &str) -> Editor {
    let mut editor = Editor::with(&[
        ("tclc.toml", "sources = ['main.tcs']"),
        ("main.tcs", MAIN),
        ("alone.tcs", ".var lonely 1\n#0: T1,@0: S:"),
        ("tests/broken.scenario", "\nwiat 1s"),
        ("tests/a.scenario", scenario),
    ]);
    editor.open("tests/a.scenario");
    editor
}

#[test]
fn a_scenario_gets_findings() {
    let mut editor = editor("test fine\n expect used = 0\n");
    assert_eq!(editor.findings("tests/a.scenario").len(), 0);
    for (text, place, part) in [
        ("test a\n pres F0", "1:1-5", "`press`"),
        (
            "test a\n repeat 2\n  expect usde = 0\n end",
            "2:2-17",
            "`used`",
        ),
        (
            "program ../alone.tcs\ntest a\n expect used = 0",
            "2:1-16",
            "`used`",
        ),
        ("\nprogram gone.tcs", "1:0-16", "no such file"),
        ("include gone.scenario", "0:0-21", "no such file"),
        ("include broken.scenario", "0:0-0", "broken.scenario:2:1"),
    ] {
        editor.retype("tests/a.scenario", text);
        let [found] = &editor.findings("tests/a.scenario")[..] else {
            panic!("{text}");
        };
        assert_eq!(range(found), place, "{text}");
        assert!(found["message"].as_str().unwrap().contains(part), "{found}");
    }
}

#[test]
fn a_scenarios_findings_follow_the_unsaved_program() {
    let mut editor = editor("test a\n expect used = 0\n");
    editor.open("main.tcs");
    editor.retype("main.tcs", &MAIN.replace("var used", "var taken"));
    assert_eq!(editor.findings("tests/a.scenario").len(), 1);
}

#[test]
fn completion_in_a_scenario() {
    let mut editor = editor("");
    let mut offered = |text: &str| offered(&mut editor, "tests/a.scenario", text);
    for (text, expected) in [
        ("expect no ", "display record"),
        ("expect tools[3].", "name tag"),
        ("expect main.u", "tools used"),
        ("table ", "tools"),
        ("expect L[2]1 ", "blinking off on"),
        ("badge '1;2' ", "at code misread on"),
        ("badge '1' at 2 on ", "B I M"),
        ("badge '1", ""),
        ("ack ; ", ""),
        ("test ", ""),
    ] {
        assert_eq!(offered(text).join(" "), expected, "{text}");
    }
    for (text, there, absent) in [
        ("  ba", "badge", "display"),
        ("expect ", "picture", "badge"),
        ("expect u", "used", "lonely"),
        ("program ../alone.tcs\nexpect ", "lonely", "used"),
        ("press ", "F21", "F22"),
    ] {
        let all = offered(text);
        assert!(
            all.contains(&there.into()) && !all.contains(&absent.into()),
            "{text}: {all:?}"
        );
    }
}

#[test]
fn hover_definitions_and_the_outline_of_a_scenario() {
    let mut editor =
        editor("program ../main.tcs\ntest the first\n wait 1s\n expect tools[1].name = 'x'\n");
    let mut ask = |method, position| {
        editor
            .ask(method, "tests/a.scenario", position, json!({}))
            .unwrap()
    };
    assert!(
        ask("hover", (2, 2))["contents"]["value"]
            .as_str()
            .unwrap()
            .contains("Lets time pass")
    );
    assert!(
        ask("hover", (3, 9))["contents"]["value"]
            .as_str()
            .unwrap()
            .ends_with("size 10, at TF+24")
    );
    assert_eq!(places(ask("definition", (0, 12))), ["main.tcs 0:0-0"]);
    assert_eq!(places(ask("definition", (3, 9))), ["main.tcs 8:7-12"]);
    assert_eq!(ask("documentSymbol", (0, 0))[0]["name"], "the first");
}

#[test]
fn the_grammars_know_each_word_of_a_scenario() {
    for grammar in [
        include_str!("../../../grammar/vscode/intus-scenario.tmLanguage.json"),
        include_str!("../../../grammar/vim/syntax/intus-scenario.vim"),
    ] {
        let words: Vec<&str> = grammar
            .split(|letter: char| !letter.is_ascii_lowercase())
            .collect();
        for usage in STEPS.iter().chain(EXPECTATIONS) {
            assert!(words.contains(&usage.word), "{}", usage.word);
        }
    }
}
