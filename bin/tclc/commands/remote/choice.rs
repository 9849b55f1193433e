//! From `--to` and `tclc.toml` to a list of terminals.

use crate::{
    cli::{Connecting, Format},
    commands::loaded::DEFAULT_TIMEOUT,
    ui::console::{self, Stop},
};
use std::time::Duration;
use tclc::{
    base::{diagnostic::suggest, source::Disk},
    compile::reading::Library,
    host::{
        Endpoint, LineSettings,
        reach::Destination,
        secrets::{SecretFiles, Secrets},
    },
    terminal::{Quirks, assumptions::Report},
    tools::project::{Project, TerminalSettings},
};

/// A terminal, with the flags laid over its settings.
pub struct Chosen {
    pub name: String,
    pub settings: TerminalSettings,
}

impl Chosen {
    pub fn secret_files(&self) -> SecretFiles<'_> {
        SecretFiles {
            password: self.settings.password_file.as_deref(),
            key: self.settings.key_file.as_deref(),
            passphrase: self.settings.passphrase_file.as_deref(),
        }
    }

    /// Those that the terminal's probe report names.
    fn quirks(&self) -> Result<Quirks, Stop> {
        let Some(path) = &self.settings.probe_report else {
            return Ok(Quirks::NONE);
        };
        let mut library = Library::new(&Disk, None, Default::default());
        let (id, doubt) = library.open(path)?;
        match doubt.map_or_else(|| Report::read(id, library.sources.file(id)), Err) {
            Ok(report) => Ok(report.quirks),
            Err(found) => {
                console::report(&[found], &library.sources, Format::Human);
                Err(Stop::Errors)
            }
        }
    }

    pub fn destination(&self) -> Result<Destination, Stop> {
        let (settings, usual) = (&self.settings, LineSettings::default());
        let secrets = Secrets::find(self.secret_files(), &self.name, &settings.to);
        Ok(Destination {
            name: self.name.clone(),
            endpoint: settings.to.clone(),
            line: LineSettings {
                baud: settings.baud.map_or(usual.baud, Into::into),
                frame: settings.frame.unwrap_or(usual.frame),
                flow: settings.flow.unwrap_or(usual.flow),
            },
            states_line: settings.baud.is_some()
                || settings.frame.is_some()
                || settings.flow.is_some(),
            timeout: settings
                .timeout
                .map_or(DEFAULT_TIMEOUT, |timeout| timeout.0),
            pace: settings
                .pace
                .map(|millis| Duration::from_millis(millis.into())),
            secrets: secrets.map_err(|error| Stop::Usage(error.to_string()))?,
            initial_vector: settings.iv.map(|vector| vector.0).unwrap_or_default(),
            quirks: self.quirks()?,
        })
    }
}

/// Each terminal once, however often it is named.
pub fn choose(flags: &Connecting, project: &Project) -> Result<Vec<Chosen>, Stop> {
    let named = if flags.to.is_empty() {
        project.terminal.as_slice()
    } else {
        &flags.to
    };
    let mut all: Vec<Chosen> = Vec::new();
    for name in named.iter().flat_map(|name| {
        project
            .groups
            .get(name)
            .map_or(std::slice::from_ref(name), Vec::as_slice)
    }) {
        let chosen = one(name, flags, project)?;
        if !all
            .iter()
            .any(|other| other.settings.to == chosen.settings.to)
        {
            all.push(chosen);
        }
    }
    let missing = "say which terminal with --to: tcp://HOST:PORT, serial:PORT, listen://ADDR:PORT, sim, or a name from tclc.toml";
    if all.is_empty() {
        Err(Stop::Usage(missing.into()))
    } else {
        Ok(all)
    }
}

fn one(name: &str, flags: &Connecting, project: &Project) -> Result<Chosen, Stop> {
    let known = match project.terminals.get(name) {
        Some(settings) => settings.clone(),
        None => TerminalSettings::of(name.parse().map_err(|cause: String| {
            let hint = suggest(
                name,
                project
                    .terminals
                    .keys()
                    .chain(project.groups.keys())
                    .map(String::as_str)
                    .chain(["sim"]),
            );
            Stop::Usage(hint.map_or(cause.clone(), |hint| format!("{cause}; {hint}")))
        })?),
    };
    let has_key = flags.key_file.is_some() || flags.passphrase_file.is_some();
    let (key_file, passphrase_file) = if has_key {
        (&flags.key_file, &flags.passphrase_file)
    } else {
        (&known.key_file, &known.passphrase_file)
    };
    let settings = TerminalSettings {
        baud: flags.baud.or(known.baud),
        frame: flags.frame.or(known.frame),
        flow: flags.flow.or(known.flow),
        timeout: flags.timeout.or(known.timeout),
        pace: flags.pace.or(known.pace),
        password_file: flags.password_file.clone().or(known.password_file.clone()),
        key_file: key_file.clone(),
        passphrase_file: passphrase_file.clone(),
        iv: flags.iv.or(known.iv),
        ..known.clone()
    };
    Ok(Chosen {
        name: if known.to == Endpoint::Sim {
            known.to.to_string()
        } else {
            name.into()
        },
        settings,
    })
}
