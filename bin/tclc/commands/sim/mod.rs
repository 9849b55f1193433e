//! `tclc sim`

mod draw;
mod keys;
mod player;

use crate::{
    cli,
    commands::{
        loaded::{Loadable, local_time},
        workspace::Workspace,
    },
    ui::console::{self, Stop},
};
use std::{
    io::{self, IsTerminal},
    time::Duration,
};
use tclc::{
    sim::Terminal,
    tools::serve::{Port, Server, StateDir},
};

/// How many different run-time errors a server prints. A pipe that no one reads must not stop it.
const MOST_ERRORS: usize = 30;

fn failed(error: io::Error) -> Stop {
    Stop::Usage(format!("the simulator has stopped: {error}"))
}

pub fn run(arguments: &cli::Sim) -> Result<(), Stop> {
    let workspace = Workspace::open(&arguments.building, &arguments.files)?;
    let serves = arguments.listen.is_some() || arguments.pty;
    let has_program =
        !arguments.files.is_empty() || (!serves && !workspace.project.sources.is_empty());
    let program = has_program
        .then(|| Loadable::new(workspace.build(&arguments.files)?, &workspace, true))
        .transpose()?;
    let port = match &arguments.listen {
        Some(address) => Some(Port::listen(address).map_err(|error| {
            Stop::Usage(format!(
                "cannot listen on {address}: {error}; give a free ADDRESS:PORT"
            ))
        })?),
        None => arguments
            .pty
            .then(Port::pseudo_terminal)
            .transpose()
            .map_err(|error| Stop::Usage(format!("cannot open a pseudo-terminal: {error}")))?,
    };
    let (mut terminal, state) = switch_on(arguments, program.as_ref(), &workspace)?;
    let mut greeting = Vec::new();
    // A saved terminal that has this program keeps its fields, as after a power cut.
    if let Some(program) = program
        .as_ref()
        .filter(|program| program.statements.is_empty() || !program.is_in(&terminal))
    {
        greeting = program.load(&mut terminal, &workspace)?;
    }
    let address = port.as_ref().map(|port| port.address.clone());
    let mut server = Server::new(terminal, port, state);
    server.save().map_err(failed)?;
    let interactive = !arguments.headless
        && io::stdin().is_terminal()
        && io::stdout().is_terminal()
        && (has_program || !serves);
    match address {
        _ if interactive => {
            player::play(&mut server, program.as_ref(), address, &greeting).map_err(failed)?
        }
        Some(address) => {
            console::print(&format!("listening on {address}\n"))?;
            serve(&mut server, program.as_ref(), &workspace).map_err(failed)?;
        }
        None => Loadable::show(program.as_ref(), &mut server.terminal, &workspace)?,
    }
    server.save().map_err(failed)
}

fn switch_on(
    arguments: &cli::Sim,
    program: Option<&Loadable>,
    workspace: &Workspace,
) -> Result<(Terminal, Option<StateDir>), Stop> {
    let target = program.map_or(&workspace.project.options.target, |program| {
        &program.built.program.target
    });
    let (mut saved, mut state) = (None, None);
    if let Some(folder) = &arguments.state {
        let unusable = |error| {
            Stop::Usage(format!(
                "cannot use the state in {}: {error}",
                folder.display()
            ))
        };
        saved = state
            .insert(StateDir::open(folder).map_err(unusable)?)
            .load()
            .map_err(unusable)?;
    }
    if let Some(saved) = saved.as_ref().filter(|saved| saved.target() != target) {
        console::note(format!(
            "note: the saved terminal, a {}, keeps its own model and memory; name a new folder for another",
            saved.target().model.name
        ));
    }
    let mut terminal = saved.unwrap_or_else(|| Terminal::new(target, local_time()));
    terminal.set_initial_vector(arguments.iv.map(|vector| vector.0).unwrap_or_default());
    arguments
        .station
        .iter()
        .for_each(|&station| terminal.attach_station(station));
    Ok((terminal, state))
}

fn serve(server: &mut Server, program: Option<&Loadable>, workspace: &Workspace) -> io::Result<()> {
    let mut shown = Vec::new();
    loop {
        server.turn(Duration::from_millis(5))?;
        for raised in server.terminal.take_errors() {
            if shown.len() < MOST_ERRORS && !shown.contains(&raised.line) {
                shown.push(raised.line);
                Loadable::report(program, &server.terminal, &raised, workspace);
            }
        }
    }
}
