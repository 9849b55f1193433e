//! `tclc config`

use crate::{
    cli::{Changing, Config, Format, Plain},
    commands::{change, remote::Remote, workspace::Workspace},
    ui::console::{self, Stop},
};
use std::path::{Path, PathBuf};
use tclc::{
    base::{
        source::Disk,
        text::{printable, table},
    },
    compile::reading::Library,
    host::{
        configure::{Change, Permissions, read_cells},
        facts::Facts,
        flash::Order,
    },
    terminal::setup::{Setting, Values, backup, settings},
};

pub fn run(command: &Config) -> Result<(), Stop> {
    match command {
        Config::Get { output, plain } => get(output, plain),
        Config::Set {
            backup,
            reset,
            changing,
            plain,
        } => set(backup, *reset, changing, plain),
        Config::Diff { backup, plain } => diff(backup, plain),
        Config::List => console::print(&table(settings().iter().map(describe))),
    }
}

fn describe(setting: &Setting) -> Vec<String> {
    let values = match (setting.is_read_only(), setting.is_secret()) {
        (true, _) => "read-only".into(),
        (_, true) => format!("env:NAME, which holds {}", setting.forms()),
        _ => setting.forms(),
    };
    vec![setting.name.clone(), setting.place(), values]
}

fn get(output: &PathBuf, plain: &Plain) -> Result<(), Stop> {
    let workspace = Workspace::of_plain(plain)?;
    let remote = Remote::new(&plain.connecting, &workspace)?
        .require_single("config get")?
        .traced([output])?;
    let outcomes = remote.each(&workspace.project.options.target, |session, _| {
        session.attempt(|session| {
            Facts::read(session).and_then(|facts| read_cells(session, &facts, false))
        })
    });
    for (_, cells) in outcomes.successes() {
        console::write_outputs(
            &[(output, backup::write(cells).as_bytes())],
            workspace.project.manifest.as_slice(),
        )?;
    }
    outcomes.status(false)
}

fn wanted(file: Option<&Path>, workspace: &Workspace) -> Result<Values, Stop> {
    let Some(path) = file else {
        return change::values(&workspace.project.options.setup);
    };
    let mut library = Library::new(&Disk, None, Default::default());
    let (id, doubt) = library.open(path)?;
    let setup = doubt
        .map_or_else(|| backup::read(id, library.sources.file(id)), Err)
        .map_err(|found| {
            console::report(&[found], &library.sources, workspace.format);
            Stop::Errors
        })?;
    change::values(&setup)
}

fn nothing_wanted() -> Stop {
    Stop::Usage("no setting is given; name a backup, or add a table [setup] to tclc.toml".into())
}

fn set(file: &Option<PathBuf>, reset: bool, flags: &Changing, plain: &Plain) -> Result<(), Stop> {
    let workspace = Workspace::of_plain(plain)?;
    let values = wanted(file.as_deref(), &workspace)?;
    if values.is_empty() && !reset && !flags.set_clock {
        return Err(nothing_wanted());
    }
    let remote =
        Remote::new(&plain.connecting, &workspace)?.traced(file.iter().chain(&flags.drain))?;
    // What cannot be read may differ, and here the user has asked for it.
    let reset = reset || values.iter().any(|(setting, _)| setting.is_write_only());
    let order = Order {
        setup: Some(&values),
        permissions: Permissions {
            reset,
            ..Permissions::default()
        },
        ..Order::default()
    };
    let outcomes = change::carry_out(order, flags, &remote, &workspace.project.options.target)?;
    change::finish(&outcomes, flags, workspace.format, None)
}

fn diff(file: &Option<PathBuf>, plain: &Plain) -> Result<(), Stop> {
    let workspace = Workspace::of_plain(plain)?;
    let values = Some(wanted(file.as_deref(), &workspace)?)
        .filter(|values| !values.is_empty())
        .ok_or_else(nothing_wanted)?;
    let remote = Remote::new(&plain.connecting, &workspace)?.traced(file)?;
    let outcomes = remote.each(&workspace.project.options.target, |session, _| {
        session.attempt(|session| {
            let facts = Facts::read(session)?;
            Ok(Change::plan(session, &facts, &values, Permissions::default())?.differences)
        })
    });
    if workspace.format == Format::Json {
        outcomes
            .print_json(|all| serde_json::json!({ "settings": change::differences_json(all) }))?;
    } else {
        let lines = outcomes
            .successes()
            .flat_map(|(name, all)| all.iter().map(move |it| (name, change::difference(it))));
        console::print(
            &lines
                .map(|(name, line)| printable(&format!("{name}: {line}")) + "\n")
                .collect::<String>(),
        )?;
    }
    outcomes.status(false)?;
    if outcomes.successes().all(|(_, all)| all.is_empty()) {
        Ok(())
    } else {
        Err(Stop::Errors)
    }
}
