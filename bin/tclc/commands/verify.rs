//! `tclc verify`

use crate::{
    cli,
    commands::{
        remote::{Remote, Summary},
        workspace::Workspace,
    },
    ui::console::Stop,
};
use serde_json::json;
use tclc::host::data::builds::{BuildId, Holding};

pub fn run(arguments: &cli::Verify) -> Result<(), Stop> {
    let mut workspace =
        Workspace::with_result(arguments.format, &arguments.reading, &arguments.files)?;
    let remote = Remote::new(&arguments.connecting, &workspace)?;
    workspace.project.fit_to_lines(remote.serial_lines());
    let built = workspace.build(&arguments.files)?;
    let remote = remote.traced(&built.inputs)?;
    let wanted = BuildId::of(&built.program);
    let outcomes = remote.each(&built.program.target, |session, _| {
        let holding = session.attempt(|session| Holding::read(session, Some(wanted)))?;
        Ok(holding.build)
    });
    outcomes.finish(workspace.format, |&held| Summary {
        words: match held {
            Some(held) if held == wanted => format!("it holds this build, {}", held.short()),
            Some(held) => format!(
                "it holds the build {}, and NOT this one, {}",
                held.short(),
                wanted.short()
            ),
            None => format!(
                "it holds no build that `flash` has loaded whole, so NOT this one, {}",
                wanted.short()
            ),
        },
        fields: json!({ "matches": held == Some(wanted), "program": held, "expected": wanted }),
    })?;
    if outcomes.successes().any(|(_, &held)| held != Some(wanted)) {
        return Err(Stop::Errors);
    }
    Ok(())
}
