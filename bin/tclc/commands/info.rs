//! `tclc info` and `tclc ports`

use crate::{
    cli::{self, Format},
    commands::{remote::Remote, workspace::Workspace},
    ui::console::{self, Stop},
};
use serde_json::{Value, json};
use tclc::{
    base::text::{printable, table},
    host::{
        data::status::{Reader, Status},
        facts::Battery,
        transport,
    },
};

pub fn run(arguments: &cli::Plain) -> Result<(), Stop> {
    let workspace = Workspace::of_plain(arguments)?;
    let remote = Remote::new(&arguments.connecting, &workspace)?.traced([])?;
    let clock = workspace.project.clock();
    let outcomes = remote.each(&workspace.project.options.target, |session, _| {
        session.attempt(|session| Status::read(session, clock))
    });
    if workspace.format == Format::Json {
        outcomes.print_json(fields)?;
        return outcomes.status(true);
    }
    for (name, status) in outcomes.successes() {
        let rows = rows(status).into_iter();
        let text = table(rows.map(|(what, value)| vec![what.into(), value]));
        console::print(&format!("{}\n{text}", printable(name)))?;
    }
    outcomes.status(false)
}

fn battery(battery: Battery) -> &'static str {
    match battery {
        Battery::Good => "good",
        Battery::Weak => "weak",
        Battery::Empty => "empty",
    }
}

fn fields(status: &Status) -> Value {
    let facts = &status.facts;
    let reader = |it: &Reader| json!({ "station": it.station, "state": it.state });
    json!({
        "model": facts.model().map(|model| model.name),
        "model_code": facts.model_code,
        "version": facts.version,
        "serial": facts.serial,
        "battery": battery(facts.battery),
        "memory_kb": facts.memory,
        "labels": facts.labels,
        "tf_bytes": facts.table,
        "program_bytes": facts.program,
        "program_used_bytes": facts.program_used,
        "bookings_bytes": facts.bookings,
        "bookings_waiting_bytes": status.waiting_bytes,
        "program": status.build,
        "program_version": status.program_version,
        "clock": status.local_time.map(|time| time.to_string()),
        "clock_drift_seconds": status.drift,
        "faults": status.faults,
        "readers": status.readers.iter().map(reader).collect::<Vec<_>>(),
    })
}

fn rows(status: &Status) -> Vec<(&'static str, String)> {
    let facts = &status.facts;
    let model = match (facts.model(), &facts.model_code) {
        (Some(model), _) => format!("INTUS {}", model.name),
        (None, Some(code)) => format!("unknown, with code {code}"),
        (None, None) => "not told".into(),
    };
    let reader = |it: &Reader| match it.station {
        0 => format!("own: {}", it.state),
        station => format!("station {station}: {}", it.state),
    };
    let readers: Vec<String> = status.readers.iter().map(reader).collect();
    let or_none = |text: String| if text.is_empty() { "none".into() } else { text };
    let own_version = status.program_version.clone().unwrap_or_default();
    vec![
        ("model", model),
        ("TCL version", facts.version.clone()),
        ("serial number", facts.serial.clone()),
        ("battery", battery(facts.battery).into()),
        ("faults", or_none(status.faults.join("; "))),
        ("readers", or_none(readers.join(", "))),
        ("clock", clock(status)),
        ("memory", format!("{}k", facts.memory)),
        ("labels", facts.labels.to_string()),
        ("TF", format!("{}k", facts.table / 1024)),
        (
            "program",
            format!("{} of {} bytes", facts.program_used, facts.program),
        ),
        (
            "build",
            status.build.map_or("unknown".into(), |build| build.short()),
        ),
        ("program version", or_none(own_version)),
        (
            "bookings waiting",
            format!("{} of {} bytes", status.waiting_bytes, facts.bookings),
        ),
    ]
}

fn clock(status: &Status) -> String {
    let Some(time) = status.local_time else {
        return "not set".into();
    };
    let time = time.strftime("%Y-%m-%d %H:%M:%S");
    match status.drift {
        None => time.to_string(),
        Some(0) => format!("{time}, which is right"),
        Some(ahead @ 1..) => format!("{time}, {ahead} s ahead"),
        Some(ahead) => format!("{time}, {} s behind", ahead.unsigned_abs()),
    }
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
