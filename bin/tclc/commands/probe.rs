//! `tclc probe`

use crate::{
    cli::{self, Format},
    commands::{drain::open_log, remote::Remote, workspace::Workspace},
    ui::console::{self, Stop},
};
use serde_json::{Value, json};
use std::{
    io::{self, IsTerminal},
    path::Path,
};
use tclc::{
    base::{atomic, text::table},
    host::{
        drain::Drain,
        probe::{Reply, Scope, probe},
    },
    terminal::{
        Quirk,
        assumptions::{Finding, Report, Task, Verdict, caution},
    },
};

pub fn run(arguments: &cli::Probe) -> Result<(), Stop> {
    let workspace = Workspace::of_plain(&arguments.plain)?;
    let remote = Remote::new(&arguments.plain.connecting, &workspace)?
        .require_single("probe")?
        .traced(arguments.output.iter().chain(&arguments.drain))?;
    if let Some(path) = &arguments.output {
        check_writable(path)?;
    }
    if arguments.all && !arguments.yes && !remote.is_simulator() && io::stdin().is_terminal() {
        confirm(arguments.eeprom)?;
    }
    let log = arguments.drain.as_deref().map(open_log).transpose()?;
    let scope = Scope {
        directory: if arguments.all {
            Some(&arguments.save_in)
        } else {
            None
        },
        may_write_eeprom: arguments.eeprom,
        person: if arguments.interactive {
            Some(&ask)
        } else {
            None
        },
        only: &arguments.only,
        skip: &arguments.skip,
    };
    let outcomes = remote.each(&workspace.project.options.target, |session, name| {
        let mut drain = log.as_ref().map(|log| Drain::new(log, name));
        probe(session, scope, name, drain.as_mut())
    });
    let report = outcomes.successes().next().map(|(_, report)| report);
    let report_is_piped = arguments.output.as_deref() == Some(Path::new("-"));
    match report {
        _ if report_is_piped => {}
        _ if workspace.format == Format::Json => outcomes.print_json(json_of)?,
        Some(report) => console::print(&words(report))?,
        None => {}
    }
    let Some(report) = report else {
        return outcomes.status(false);
    };
    if arguments.all {
        console::note(
            "The set-up, TF and the clock are put back. The program is gone: flash it, with --keep-tf.",
        );
    }
    if let Some(path) = &arguments.output {
        let mut inputs = Vec::from_iter(workspace.project.manifest.clone());
        inputs.extend(arguments.drain.clone());
        console::write_outputs(&[(path, report.to_toml().as_bytes())], &inputs)?;
    }
    if report.holds() {
        Ok(())
    } else {
        Err(Stop::Errors)
    }
}

/// The trials take minutes and the program, so a wrong path must show before them.
fn check_writable(path: &Path) -> Result<(), Stop> {
    if path == Path::new("-") {
        return Ok(());
    }
    match atomic::stage(path, b"") {
        Ok(_) => Ok(()),
        Err(error) => Err(Stop::Usage(format!(
            "cannot write {}: {error}",
            path.display()
        ))),
    }
}

/// A line from the keyboard, in lower case. There is none at the end of the input.
fn read_line() -> Option<String> {
    let mut line = String::new();
    match io::stdin().read_line(&mut line) {
        Ok(1..) => Some(line.trim().to_lowercase()),
        _ => None,
    }
}

fn confirm(writes_eeprom: bool) -> Result<(), Stop> {
    console::note(
        "This removes the terminal's program, switches its outputs off, and restarts it several times.",
    );
    if writes_eeprom {
        console::note("It also replaces the default program in the EEPROM.");
    }
    console::note("Go on? [y/N]");
    match read_line().as_deref() {
        Some("y" | "yes") => Ok(()),
        _ => Err(Stop::Terminal("the terminal was left alone".into())),
    }
}

fn ask(task: Task) -> Reply {
    let keys = if task.is_question() {
        "[y/n, or s to skip]"
    } else {
        "[Enter when done, or s to skip]"
    };
    loop {
        console::note(format!("{task} {keys}"));
        match read_line().as_deref() {
            None | Some("s" | "skip") => return Reply::Skip,
            Some("y" | "yes") => return Reply::Yes,
            Some("n" | "no") => return Reply::No,
            Some("") if !task.is_question() => return Reply::Yes,
            Some(_) => {}
        }
    }
}

fn words(report: &Report) -> String {
    let (mut held, mut differing, mut not_tried) = (Vec::new(), Vec::new(), Vec::new());
    for Finding { name, verdict } in &report.findings {
        let (rows, word, remark) = match verdict {
            Verdict::Holds => (&mut held, "holds", String::new()),
            Verdict::Differs { saw, expected } => (
                &mut differing,
                "DIFFERS",
                format!("saw `{saw}`, but tclc expects `{expected}`"),
            ),
            Verdict::NotTried { why } => (&mut not_tried, "not tried", why.clone()),
        };
        rows.push(vec![word.into(), name.clone(), remark]);
    }
    let counts = format!(
        "holding: {}, differing: {}, not tried: {}",
        held.len(),
        differing.len(),
        not_tried.len()
    );
    // What matters most comes last, where it stays in sight.
    let mut text = table([not_tried, held, differing].concat()) + &format!("\n{counts}\n");
    for quirk in report.quirks.iter() {
        text += &format!("\nquirk {quirk}: {}\n", quirk.text());
        if let Some(caution) = caution(quirk) {
            text += &format!("  {caution}\n");
        }
    }
    if report.has_unknown_difference() {
        text += &format!("\n{}\n", Report::UNKNOWN_DIFFERENCE);
    }
    text
}

fn json_of(report: &Report) -> Value {
    let cautions = report.cautions().into_iter();
    json!({
        "model": report.model.map(|model| model.name),
        "version": report.version.map(|version| version.to_string()),
        "quirks": Vec::from_iter(report.quirks.iter().map(Quirk::name)),
        "cautions": Value::from_iter(cautions.map(|(quirk, text)| (quirk.name(), text))),
        "trials": report.findings,
    })
}
