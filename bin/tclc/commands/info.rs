//! `tclc info` and `tclc ports`

use crate::{
    cli::{self, Format},
    commands::{remote::Remote, workspace::Workspace},
    ui::console::{self, Stop},
};
use serde_json::json;
use tclc::{
    base::text::{printable, table},
    host::{
        facts::{Battery, Facts},
        transport,
    },
};

fn battery(facts: &Facts) -> &'static str {
    match facts.battery {
        Battery::Good => "good",
        Battery::Weak => "weak",
        Battery::Empty => "empty",
    }
}

pub fn run(arguments: &cli::Plain) -> Result<(), Stop> {
    let workspace = Workspace::of_plain(arguments)?;
    let remote = Remote::new(&arguments.connecting, &workspace)?.traced([])?;
    let outcomes = remote.each(&workspace.project.options.target, |session, _| {
        session.attempt(|session| {
            Facts::read(session).and_then(|facts| Ok((facts.waiting(session)?, facts)))
        })
    });
    if workspace.format == Format::Json {
        outcomes.print_json(|(waiting, facts)| {
            json!({
                "model": facts.model().map(|model| model.name), "model_code": facts.model_code, "version": facts.version,
                "serial": facts.serial, "battery": battery(facts), "memory_kb": facts.memory, "labels": facts.labels,
                "tf_bytes": facts.table, "program_bytes": facts.program, "program_used_bytes": facts.program_used,
                "bookings_bytes": facts.bookings, "bookings_waiting_bytes": waiting,
            })
        })?;
        return outcomes.status(true);
    }
    for (name, (waiting, facts)) in outcomes.successes() {
        let code = facts.model_code.as_ref().map_or("not told".into(), |code| {
            format!("unknown, with code {code}")
        });
        let rows = [
            (
                "model",
                facts
                    .model()
                    .map_or(code, |model| format!("INTUS {}", model.name)),
            ),
            ("TCL version", facts.version.clone()),
            ("serial number", facts.serial.clone()),
            ("battery", battery(facts).into()),
            ("memory", format!("{}k", facts.memory)),
            ("labels", facts.labels.to_string()),
            ("TF", format!("{}k", facts.table / 1024)),
            (
                "program",
                format!("{} of {} bytes", facts.program_used, facts.program),
            ),
            (
                "bookings waiting",
                format!("{waiting} of {} bytes", facts.bookings),
            ),
        ];
        console::print(&format!(
            "{}\n{}",
            printable(name),
            table(rows.map(|(what, value)| vec![what.into(), value]))
        ))?;
    }
    outcomes.status(false)
}

pub fn ports() -> Result<(), Stop> {
    let ports = transport::ports()
        .map_err(|error| Stop::Usage(format!("cannot list the serial ports: {error}")))?;
    if ports.is_empty() {
        console::note("this machine has no serial port");
    }
    let line = |(name, about): &(String, String)| {
        printable(format!("serial:{name}  {about}").trim_end()) + "\n"
    };
    console::print(&ports.iter().map(line).collect::<String>())
}
