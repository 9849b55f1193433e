//! `tclc sim`

use crate::{
    cli,
    commands::{
        loaded::{self, local_time},
        workspace::Workspace,
    },
    ui::{
        console::{self, Stop},
        script::{self, stopped},
        signals, window,
    },
};
use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering},
};
use tclc::tools::{
    loaded::{Equipment, Subject},
    play::{Player, Recorder, Stage},
    serve::{Bell, Opening, Reach, Sleeper, SwitchOnError},
};

pub fn run(arguments: &cli::Sim) -> Result<(), Stop> {
    let mut workspace = Workspace::open(&arguments.building, &arguments.files)?;
    let quirks = loaded::quirks(&arguments.variant, &mut workspace)?;
    let reach = arguments.reach();
    let is_served = reach != Reach::BuiltIn;
    let has_window = !arguments.headless && script::has_console();
    let has_program =
        !arguments.files.is_empty() || (!is_served && !workspace.project.sources.is_empty());
    let subject = if has_program {
        loaded::subject(&arguments.files, &workspace)?
    } else {
        Subject::nothing(&workspace.project.options.target)
    };
    let equipment = Equipment {
        stations: arguments.station.clone(),
        initial_vector: arguments.iv.map(|vector| vector.0).unwrap_or_default(),
        quirks,
    };
    let sleeper = Sleeper::new().map_err(stopped)?;
    let bell = sleeper.bell();
    let is_ending = end_at_signal(bell.clone())?;

    let opening = Opening {
        subject: &subject,
        equipment: &equipment,
        reach,
        count: arguments.count,
        state: arguments.state.as_deref(),
        time: local_time(),
        is_ending: &is_ending,
    };
    let mut notices = Vec::new();
    let opened = opening.open(&sleeper, &mut |notice| {
        if !notices.contains(&notice) {
            console::note(&notice);
            notices.push(notice);
        }
    });
    let opened = opened.map_err(|error| not_opened(&error, &subject, &workspace))?;
    let players = opened
        .into_iter()
        .map(|opened| Player::new(opened, &subject));
    let mut stage = Stage::new(players.collect(), sleeper);
    if let Some(file) = &arguments.record {
        let player = stage.player_mut();
        let recorder = Recorder::new(
            file,
            &arguments.files,
            &subject,
            &equipment,
            player.server.terminal(),
        );
        let unusable = |error| Stop::Usage(format!("cannot record to {}: {error}", file.display()));
        player.recorder = Some(recorder.map_err(unusable)?);
    }

    let ports = stage
        .players()
        .iter()
        .filter_map(|player| player.server.port());
    console::print(&ports.map(|port| format!("{port}\n")).collect::<String>())?;
    let played = if has_window {
        window::play(&mut stage, &notices, &bell, &is_ending).map_err(stopped)
    } else if is_served || arguments.record.is_some() {
        script::play(&mut stage, workspace.format, &bell, &is_ending)
    } else {
        let terminal = stage.player_mut().server.touch();
        loaded::show(terminal, &subject.map, &subject.sources, &workspace)
    };
    let saved = stage.switch_off();
    played.and(saved.map_err(stopped))
}

/// Returns a flag that Ctrl-C, SIGTERM and SIGHUP set.
fn end_at_signal(bell: Bell) -> Result<Arc<AtomicBool>, Stop> {
    let is_ending = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&is_ending);
    let handler = move || {
        flag.store(true, Ordering::SeqCst);
        bell.ring();
    };
    signals::on_request_to_end(handler).map_err(stopped)?;
    Ok(is_ending)
}

fn not_opened(error: &SwitchOnError, subject: &Subject, workspace: &Workspace) -> Stop {
    let SwitchOnError::Load(failure) = error else {
        return Stop::Usage(error.to_string());
    };
    console::report(
        &failure.fault.diagnostics,
        &subject.sources,
        workspace.format,
    );
    Stop::Terminal(error.to_string())
}
