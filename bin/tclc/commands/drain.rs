//! `tclc drain`

use crate::{
    cli,
    commands::{
        remote::{Remote, Summary},
        workspace::Workspace,
    },
    ui::console::Stop,
};
use std::path::Path;
use tclc::{
    base::text::plural,
    host::{booking_log::BookingLog, data::bookings::drain_once},
};

pub fn open_log(path: &Path) -> Result<BookingLog, Stop> {
    BookingLog::open(path)
        .map_err(|error| Stop::Usage(format!("cannot write {}: {error}", path.display())))
}

pub fn run(arguments: &cli::Drain) -> Result<(), Stop> {
    let workspace = Workspace::of_plain(&arguments.plain)?;
    let remote = Remote::new(&arguments.plain.connecting, &workspace)?.traced([&arguments.log])?;
    let log = open_log(&arguments.log)?;
    let mut clock = None;
    if arguments.set_clock {
        clock = Some(workspace.project.clock());
    }
    let outcomes = if arguments.follow {
        remote.follow(&log, clock)?
    } else {
        remote.each(&workspace.project.options.target, |session, name| {
            drain_once(session, &log, name, clock)
        })
    };
    outcomes.finish(workspace.format, |&count| Summary {
        words: format!(
            "drained {} into {}",
            plural(count, "booking"),
            arguments.log.display()
        ),
        fields: serde_json::json!({ "drained": count }),
    })
}
