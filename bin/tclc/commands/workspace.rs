//! The project, with the command line's flags laid over it.

use crate::{
    cli::{Building, Format, Plain, Reading, ResultFormat},
    ui::console::{self, Stop},
};
use std::path::PathBuf;
use tclc::{
    analysis::lint,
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
    pub fn find(building: &Building, files: &[PathBuf]) -> Result<Result<Self, BadManifest>, Stop> {
        let flags = &building.reading;
        let manifest = project::choose(flags.project.as_deref(), files, &Disk);
        let opened = Project::open_with(manifest.as_deref(), flags.overrides(), &Disk);
        let opened = opened.map_err(|error| Stop::Usage(error.to_string()))?;
        let format = building.format;
        Ok(opened.map(|project| Self { project, format }))
    }

    pub fn open(flags: &Building, files: &[PathBuf]) -> Result<Self, Stop> {
        Self::find(flags, files)?.map_err(|BadManifest(found, sources)| {
            console::report(&[found], &sources, flags.format);
            Stop::Errors
        })
    }

    pub fn of_plain(flags: &Plain) -> Result<Self, Stop> {
        let reading = Reading {
            project: flags.project.clone(),
            ..Reading::default()
        };
        Self::with_result(flags.format, &reading, &[])
    }

    /// For a command whose `--format` is about its result.
    pub fn with_result(
        format: ResultFormat,
        flags: &Reading,
        files: &[PathBuf],
    ) -> Result<Self, Stop> {
        let format = match format {
            ResultFormat::Human => Format::Human,
            ResultFormat::Json => Format::Json,
        };
        let reading = flags.clone();
        Self::open(&Building { format, reading }, files)
    }

    /// The files that were named, or else the project's.
    pub fn sources<'a>(&'a self, files: &'a [PathBuf]) -> Result<&'a [PathBuf], Stop> {
        let chosen = self.project.sources_or(files);
        chosen.map_err(|error| Stop::Usage(error.to_string()))
    }

    /// Builds, and prints nothing.
    pub fn check(&self, files: &[PathBuf]) -> Result<Build, Stop> {
        let mut build = build(self.sources(files)?, &self.project.options, &Disk)?;
        lint::add_build_warnings(&mut build);
        Ok(self.judged(build))
    }

    pub fn judged(&self, build: Build) -> Build {
        self.project.judged(build)
    }

    /// The same as [`Self::build`], for a command that can do without a program.
    pub fn build_if_any(&self, files: &[PathBuf]) -> Result<Option<Built>, Stop> {
        if files.is_empty() && self.project.sources.is_empty() {
            return Ok(None);
        }
        self.build(files).map(Some)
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

    pub fn shown_name(&self, name: &str) -> String {
        self.project.shown_name(name)
    }

    pub fn summarise<'a>(&self, diagnostics: impl Iterator<Item = &'a Diagnostic>) {
        let (errors, warnings): (Vec<_>, Vec<_>) = diagnostics.partition(|found| found.is_error());
        let mut counts = Vec::new();
        for (found, noun) in [(errors, "error"), (warnings, "warning")] {
            if !found.is_empty() {
                counts.push(plural(found.len(), noun));
            }
        }
        if self.format == Format::Human && !counts.is_empty() {
            console::note(format!("found {}", counts.join(" and ")));
        }
    }
}
