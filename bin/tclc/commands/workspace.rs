//! The project, with the command line's flags laid over it.

use crate::{
    cli::{Building, Format, Plain, Reading, ResultFormat},
    ui::console::{self, Stop},
};
use std::path::{Path, PathBuf};
use tclc::{
    analysis::lint::Level,
    base::{
        diagnostic::Diagnostic,
        source::{Disk, Sources},
        text::plural,
    },
    compile::{
        build::{Build, build},
        program::Program,
    },
    tools::project::{self, BadManifest, Project},
};

pub struct Workspace {
    pub project: Project,
    pub format: Format,
}

pub struct Built {
    pub program: Program,
    pub sources: Sources,
    /// Every file that was read, the manifest included.
    pub inputs: Vec<PathBuf>,
}

impl Workspace {
    /// The project is the one named, else the one around the first file, else the one around the current folder.
    pub fn find(building: &Building, files: &[PathBuf]) -> Result<Result<Self, BadManifest>, Stop> {
        let flags = &building.reading;
        let manifest = match &flags.project {
            Some(path) if path.is_file() => Some(path.clone()),
            Some(folder) => Some(folder.join(project::FILE_NAME)),
            None => {
                let beside_file = files.first().and_then(|file| {
                    if file.is_dir() {
                        Some(file.as_path())
                    } else {
                        file.parent()
                    }
                });
                beside_file
                    .into_iter()
                    .chain([Path::new("")])
                    .find_map(|folder| project::find(folder, &Disk))
            }
        };
        let mut project = match Project::open(manifest.as_deref(), flags.encoding, &Disk)? {
            Ok(project) => project,
            Err(bad) => return Ok(Err(bad)),
        };
        let (options, stated, given) = (
            &mut project.options,
            &mut project.stated,
            flags.target.settings(),
        );
        (stated.model, stated.version) = (
            given.model.or(stated.model),
            given.version.or(stated.version),
        );
        stated.tf = given.tf.or(stated.tf);
        options.target = given.over(&options.target).map_err(Stop::Usage)?;
        options.include.splice(..0, flags.include.iter().cloned());
        options.constants.extend(flags.define.iter().cloned());
        options.optimize = flags.optimize || (options.optimize && !flags.no_optimize);
        options.encoding = flags.encoding.or(options.encoding);
        for (names, level) in [
            (&flags.allow, Level::Allow),
            (&flags.warn, Level::Warn),
            (&flags.deny, Level::Deny),
        ] {
            project
                .levels
                .0
                .extend(names.iter().map(|&name| (name, level)));
        }
        Ok(Ok(Self {
            project,
            format: building.format,
        }))
    }

    pub fn open(flags: &Building, files: &[PathBuf]) -> Result<Self, Stop> {
        Self::find(flags, files)?.map_err(|BadManifest(found, sources)| {
            console::report(&[found], &sources, flags.format);
            Stop::Errors
        })
    }

    pub fn of_plain(flags: &Plain) -> Result<Self, Stop> {
        let format = if flags.format == ResultFormat::Json {
            Format::Json
        } else {
            Format::Human
        };
        Self::open(
            &Building {
                format,
                reading: Reading {
                    project: flags.project.clone(),
                    ..Reading::default()
                },
            },
            &[],
        )
    }

    /// The files that were named, or else the project's.
    pub fn sources<'a>(&'a self, files: &'a [PathBuf]) -> Result<&'a [PathBuf], Stop> {
        if let Some(folder) = files
            .iter()
            .find(|path| path.join(project::FILE_NAME).is_file())
        {
            return Err(Stop::Usage(format!(
                "{0} is a project's folder; write --project {0}",
                folder.display()
            )));
        }
        let chosen = if files.is_empty() {
            &self.project.sources
        } else {
            files
        };
        match &self.project.manifest {
            _ if !chosen.is_empty() => Ok(chosen),
            Some(manifest) => Err(Stop::Usage(format!(
                "{} lists no sources; add `sources = [\"main.tcs\"]`, or name a file",
                manifest.display()
            ))),
            None => Err(Stop::Usage(
                "no file is named, and there is no tclc.toml here or above; name a file, or run `tclc init`".into(),
            )),
        }
    }

    /// Builds, and prints nothing.
    pub fn check(&self, files: &[PathBuf]) -> Result<Build, Stop> {
        Ok(self.judged(build(self.sources(files)?, &self.project.options, &Disk)?))
    }

    /// A build without the warnings that are allowed, and without its program if one is denied.
    pub fn judged(&self, mut build: Build) -> Build {
        if build.program.is_some() && !build.diagnostics.is_empty() {
            self.project.levels.apply(&mut build);
            build
                .program
                .take_if(|_| build.diagnostics.iter().any(Diagnostic::is_error));
        }
        build
    }

    /// Builds, and reports what it finds.
    pub fn build(&self, files: &[PathBuf]) -> Result<Built, Stop> {
        let Build {
            sources,
            diagnostics,
            program,
            mut inputs,
            ..
        } = self.check(files)?;
        console::report(&diagnostics, &sources, self.format);
        self.summarise(diagnostics.iter());
        inputs.extend(self.project.manifest.clone());
        Ok(Built {
            program: program.ok_or(Stop::Errors)?,
            sources,
            inputs,
        })
    }

    /// A source's name from the project's folder, so that an image or a report is the same wherever it is made.
    pub fn shown_name(&self, name: &str) -> String {
        let real = |path: &Path| {
            path.join(".")
                .canonicalize()
                .or_else(|_| path.canonicalize())
                .ok()
        };
        let relative = real(Path::new(name))
            .zip(real(&self.project.root))
            .and_then(|(file, root)| file.strip_prefix(root).map(Path::to_owned).ok());
        relative
            .map_or(name.into(), |path| path.to_string_lossy().into_owned())
            .replace('\\', "/")
    }

    pub fn summarise<'a>(&self, diagnostics: impl Iterator<Item = &'a Diagnostic>) {
        let (errors, warnings): (Vec<_>, Vec<_>) = diagnostics.partition(|found| found.is_error());
        let counts = [(errors.len(), "error"), (warnings.len(), "warning")];
        let counts: Vec<_> = counts
            .iter()
            .filter(|count| count.0 > 0)
            .map(|&(count, noun)| plural(count, noun))
            .collect();
        if self.format == Format::Human && !counts.is_empty() {
            console::note(format!("found {}", counts.join(" and ")));
        }
    }
}
