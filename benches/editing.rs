//! The time from an edit to its findings in `tclc lsp`, beside one whole `tclc lint` of the same project.

#[allow(dead_code)]
mod support;

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};
use std::{
    error::Error,
    io::{self, BufReader, Write},
    process::{Command, Stdio},
    time::Instant,
};
use support::{Shape, generate, median};

const TCLC: &str = env!("CARGO_BIN_EXE_tclc");
const RUNS: usize = 101;

fn main() -> Result<(), Box<dyn Error>> {
    let directory = tempfile::tempdir()?;
    let text = generate(Shape {
        labels: 326,
        rounds: 1,
    })
    .symbolic;
    let path = directory.path().canonicalize()?.join("main.tcs");
    std::fs::write(&path, &text)?;
    std::fs::write(directory.path().join("tclc.toml"), "sources = ['main.tcs']")?;
    let uri = url::Url::from_file_path(&path)
        .map_err(|()| "the directory has no URI")?
        .to_string();

    let mut server = Command::new(TCLC)
        .arg("lsp")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    let (mut input, output) = server
        .stdin
        .take()
        .zip(server.stdout.take())
        .ok_or("no pipes")?;
    let mut output = BufReader::new(output);
    let mut exchange = |messages: Vec<Message>| -> Result<Value, Box<dyn Error>> {
        messages
            .into_iter()
            .try_for_each(|message| message.write(&mut input))?;
        Ok(serde_json::to_value(
            Message::read(&mut output)?.ok_or("the server has gone")?,
        )?)
    };
    let note =
        |method: &str, params: Value| Message::from(Notification::new(method.into(), params));
    exchange(vec![
        Request::new(1.into(), "initialize".into(), json!({})).into(),
    ])?;
    let opened = note(
        "textDocument/didOpen",
        json!({ "textDocument": { "uri": uri, "text": text } }),
    );
    exchange(vec![note("initialized", json!({})), opened])?;

    let (mut edits, mut lints) = (Vec::new(), Vec::new());
    let line = text
        .lines()
        .position(|line| line == "#0:")
        .ok_or("no start")?;
    for run in 0..RUNS {
        // Each edit adds a run-time error or takes it away, so that every one needs all of lint.
        let (old, new) = if run % 2 == 0 {
            ("#0:", "#0:DI,1,0:")
        } else {
            ("#0:DI,1,0:", "#0:")
        };
        let range = json!({ "start": { "line": line, "character": 0 }, "end": { "line": line, "character": old.len() } });
        let change = json!({ "textDocument": { "uri": uri }, "contentChanges": [{ "range": range, "text": new }] });
        let start = Instant::now();
        let answer = exchange(vec![note("textDocument/didChange", change)])?;
        edits.push(start.elapsed());
        if answer["params"]["diagnostics"].as_array().map(Vec::len) != Some(1 - run % 2) {
            return Err(format!("wrong findings: {answer}").into());
        }
        let start = Instant::now();
        let status = Command::new(TCLC)
            .arg("lint")
            .current_dir(&directory)
            .status()?;
        lints.push(start.elapsed());
        if !status.success() {
            return Err("lint has failed".into());
        }
    }
    server.kill()?;
    server.wait()?;
    let (edit, lint) = (median(edits), median(lints));
    writeln!(
        io::stdout(),
        "{} bytes, median of {RUNS}: an edit {edit:.1} ms, `tclc lint` {lint:.1} ms",
        text.len()
    )?;
    Ok(())
}
