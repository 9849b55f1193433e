//! What diagnostics look like.

use crate::support::{Folder, snapshot};

fn lint(name: &str, files: &[(&str, &str)], format: &str) {
    let ran = Folder::with(files).tclc(&format!("lint {} --format {format}", files[0].0));
    assert_eq!(ran.status, 1, "{ran:?}");
    snapshot(
        name,
        &files
            .iter()
            .map(|(name, text)| format!("== {name}\n{text}\n"))
            .collect::<String>(),
        &ran.out,
    );
}

#[test]
fn known_mistakes_get_a_remedy() {
    for (name, text) in [
        ("blank", "D#0:K, 'Hello',D:S:"),
        ("angle_brackets", "D#0:SR,<'at '&UR>:S:"),
        ("quoted_fill", "D#0:F,D,40,'-':S:"),
        ("lower_case_hex", "D#0:WO,$6,\"0d0a\":S:"),
        (
            "tcl_tk",
            "# greets\nproc greet {name} {\n    puts \"Hello, $name\"\n}",
        ),
        ("missing_colon", "D#0:K,'Hello',D\nDK,'there',D[1]:S:"),
        ("open_quote", "D#0:K,'Hello,D:\nDK,'there',D[1]:S:"),
        ("label_table", "D#0:S:\nD#1500:S:"),
        ("address_byte", "D#0:\nK,'Hello',D:"),
        ("typographic", "D#0:K,‘Hello’,D:\u{A0}S:"),
        ("control_characters", "D#0:K,'\x1B[2J'\x07,D:"),
        ("long_record", &format!("D#0:{}", "K,'Hello',D:".repeat(21))),
    ] {
        lint(name, &[("a.tcl", text)], "human");
    }
}

#[test]
fn each_format() {
    let text = format!(
        "IR,S:{}D#20:K,'Größe',D:I,P4,0-:\nDK,\"ABC\",T:",
        "\n".repeat(10)
    );
    for format in ["human", "short", "json", "terminal"] {
        lint(&format!("format_{format}"), &[("a.tcl", &text)], format);
    }
}

#[test]
fn an_error_shows_the_macros_and_includes_that_led_to_it() {
    let main = ".var name 4\n.include \"parts.tcs\"\n#0: S:";
    let parts = ".macro clear(what)\n    F,what,5,' ':\n.end\n.macro reset()\n    clear(name):  @fnish:\n.end\nreset():\n#finish: S:";
    lint(
        "chain",
        &[("main.tcs", main), ("parts.tcs", parts)],
        "human",
    );
}

#[test]
fn a_mark_far_into_a_long_line_keeps_its_column() {
    let ran = Folder::with(&[("a.tcs", &format!("#0: {} K,T:", "C2: ".repeat(5000)))])
        .tclc("lint a.tcs")
        .is(1, &["a.tcs:1:20009", "K,T:"]);
    assert!(ran.out.len() < 3000);
}

#[test]
fn a_clean_file_is_an_empty_array() {
    assert_eq!(
        Folder::with(&[("a.tcl", "D#0:T1,@0:S:")])
            .tclc("lint a.tcl --format json")
            .is(0, &[])
            .out,
        "[]\n"
    );
}
