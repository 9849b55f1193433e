//! `tclc drain`

use crate::{
    cli,
    commands::{
        remote::{Done, Remote},
        workspace::Workspace,
    },
    ui::console::Stop,
};
use std::path::Path;
use tclc::{
    base::text::plural,
    host::{booking_log::BookingLog, drain::Drain, facts::Facts},
};

pub fn open_log(path: &Path) -> Result<BookingLog, Stop> {
    BookingLog::open(path)
        .map_err(|error| Stop::Usage(format!("cannot write {}: {error}", path.display())))
}

pub fn run(arguments: &cli::Drain) -> Result<(), Stop> {
    let workspace = Workspace::of_plain(&arguments.plain)?;
    let remote = Remote::new(&arguments.plain.connecting, &workspace)?.traced([&arguments.log])?;
    let log = open_log(&arguments.log)?;
    let outcomes = remote.each(&workspace.project.options.target, |session, name| {
        let mut drain = Drain::new(&log, name);
        let job =
            |session: &mut _| Facts::read(session).and_then(|facts| drain.run(session, &facts));
        session.attempt(job).map(|()| drain.kept)
    });
    outcomes.finish(workspace.format, |&count| Done {
        words: format!(
            "drained {} into {}",
            plural(count, "booking"),
            arguments.log.display()
        ),
        fields: serde_json::json!({ "drained": count }),
    })
}
