//! The protocol's rules for the start, the end, and messages that are out of the ordinary.

use super::range;
use crate::support::Editor;
use serde_json::{Value, json};

fn error_code(editor: &mut Editor, method: &str) -> Value {
    editor.exchange(method, json!({}))["error"]["code"].clone()
}

#[test]
fn requests_are_refused_before_the_start_and_after_the_shutdown() {
    let mut editor = Editor::uninitialized(&[]);
    assert_eq!(error_code(&mut editor, "textDocument/hover"), -32002);
    editor.initialize(json!({}));
    assert_eq!(error_code(&mut editor, "initialize"), -32600);
    assert_eq!(error_code(&mut editor, "textDocument/hover"), -32602);
    assert_eq!(error_code(&mut editor, "textDocument/moniker"), -32601);
    assert_eq!(editor.request("shutdown", Value::Null), Ok(Value::Null));
    editor.notify("$/cancelRequest", json!({ "id": 1 }));
    assert_eq!(error_code(&mut editor, "textDocument/hover"), -32600);
    assert_eq!(error_code(&mut editor, "shutdown"), -32600);
    assert_eq!(editor.exit(), Some(0));
}

#[test]
fn an_exit_without_a_shutdown_has_the_status_1() {
    assert_eq!(Editor::with(&[]).exit(), Some(1));
    assert_eq!(Editor::uninitialized(&[]).exit(), Some(1));
}

#[test]
fn a_message_that_cannot_be_read_gets_an_error_and_ends_nothing() {
    let mut editor = Editor::with(&[]);
    for (body, code) in [(&b"{\"id\": \xFF"[..], -32700), (b"[1]", -32600)] {
        editor.send_raw(body);
        let response = editor.receive();
        assert_eq!(
            (&response["id"], &response["error"]["code"]),
            (&Value::Null, &json!(code))
        );
    }
    editor.notify("textDocument/didChange", json!({ "textDocument": 5 }));
    assert_eq!(editor.quit(), Some(0));
}

#[test]
fn half_of_a_utf_16_pair_counts_as_one_column() {
    let halves: [&[u8]; 3] = [br"\ud83d", br"\uDE00", b"\xED\xA0\xBD"];
    for half in halves {
        let mut editor = Editor::with(&[]);
        let uri = editor.uri("a.tcs");
        let start = format!(
            r#"{{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{{"textDocument":{{"uri":"{uri}","text":"#
        );
        editor.send_raw(
            &[
                start.as_bytes(),
                br#""!\\ud83d\ud83d\ude00"#,
                half,
                br#": @gone:"}}}"#,
            ]
            .concat(),
        );
        editor.settle();
        assert_eq!(range(&editor.findings("a.tcs")[0]), "0:13-17");
    }
}

#[test]
fn an_edit_may_cut_a_pair_in_two() {
    let mut editor = Editor::with(&[("a.tcs", "!😀: @gone:")]);
    editor.open("a.tcs");
    let half =
        json!({ "start": { "line": 0, "character": 2 }, "end": { "line": 0, "character": 3 } });
    editor.tell(
        "didChange",
        "a.tcs",
        json!({ "contentChanges": [{ "range": half, "text": "" }] }),
    );
    assert_eq!(range(&editor.findings("a.tcs")[0]), "0:5-9");
}
