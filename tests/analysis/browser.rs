//! The cross-reference page in a real browser. `cargo test -- --ignored` runs this, with `chromium` on the PATH.

use crate::support::Folder;
use std::process::Command;

/// Opens the page, runs a script in it, and returns what that returns.
fn in_page(source: &str, script: &str) -> String {
    let folder = Folder::with(&[("a.tcl", source)]);
    let page = folder.tclc("xref a.tcl --format html").is(0, &[]).out;
    let driver = "function type(text) { box.value = text; box.dispatchEvent(new Event('input')); }";
    let result = format!(
        "document.documentElement.textContent = 'RESULT' + (() => {{ {script} }})() + 'RESULT'"
    );
    folder.write(
        "a.html",
        format!("{page}<script>{driver} {result}</script>"),
    );
    let mut browser = Command::new(std::env::var_os("CHROMIUM").unwrap_or("chromium".into()));
    browser.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
    ]);
    browser.args(["--disable-component-update", "--disable-sync", "--dump-dom"]);
    // Chromium has no sandbox for root.
    #[cfg(unix)]
    browser.args(
        (std::os::unix::fs::MetadataExt::uid(&folder.path("a.html").metadata().unwrap()) == 0)
            .then_some("--no-sandbox"),
    );
    let output = browser
        .arg(format!(
            "--user-data-dir={}",
            folder.path("profile").display()
        ))
        .arg(folder.path("a.html"))
        .output();
    let dom = String::from_utf8(output.expect("chromium cannot be started").stdout).unwrap();
    assert!(!dom.contains("<script>"), "the script has failed");
    dom.split("RESULT")
        .nth(1)
        .expect("the browser has shown nothing")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
}

#[test]
#[ignore = "needs chromium"]
fn markup_in_a_program_shows_as_text() {
    let nasty = "</script><img src=x onerror=alert(1)><!--";
    let script = "type('onerror'); return [document.images.length, document.scripts.length, found.children.length, \
                  document.getElementById('s0-2').textContent].join('|')";
    assert_eq!(
        in_page(&format!("D!{nasty}:\nD#0:SR,'{nasty}':S:"), script),
        format!("0|2|5|D#0:SR,'{nasty}':S:")
    );
}

#[test]
#[ignore = "needs chromium"]
fn search_and_links_work_with_a_thousand_labels() {
    let source: String = (0..1000)
        .map(|label| {
            format!(
                "D#{label}:I,TF+{label}0,4,0-9:T1,@{}:S:\n",
                (label + 1) % 1000
            )
        })
        .collect();
    let script = "const at = () => document.querySelector(':target').textContent.slice(0, 6);
        type('#99'); found.querySelector('a').click(); const entry = at();
        document.querySelector(':target a').click(); const line = at();
        [...document.querySelectorAll(':target a')].pop().click();
        return [entry, line, at(), document.querySelectorAll('.flow a').length,
            getComputedStyle(document.getElementById('s0-700'), '::before').content].join('|')";
    assert_eq!(in_page(&source, script), "#99  a|D#99:I|D#100:|80|\"700\"");
}
