//! `tclc.toml`: the sources, constants, target, tables and terminals of a project.

mod manifest;
mod settings;
mod values;

pub use settings::{TargetSettings, TerminalSettings};
pub use values::{Key, Seconds, constant_name};

use crate::{
    analysis::lint::{self, Level, Levels},
    base::{
        diagnostic::{Code, Diagnostic},
        paths::Unreadable,
        source::{Encoding, Files, Sources},
        toml_file,
    },
    compile::{Options, build::Build, program::Program, reading::Library},
    host::{
        Clock, LineSettings, Now,
        data::{
            builds::Store,
            table::{Filling, TableError},
        },
    },
    terminal::cv,
};
use std::{
    collections::BTreeMap,
    path::{Component, Path, PathBuf},
};

pub const FILE_NAME: &str = "tclc.toml";

/// All paths in it lead from the current directory.
#[derive(Default)]
pub struct Project {
    /// The manifest, unless there is none.
    pub manifest: Option<PathBuf>,
    pub root: PathBuf,
    pub sources: Vec<PathBuf>,
    pub output: Option<PathBuf>,
    /// Scenario files, and directories of them.
    pub tests: Vec<PathBuf>,
    /// The name of a table, and the file that it is filled from before the program starts.
    pub tables: Vec<(String, PathBuf)>,
    pub options: Options,
    pub levels: Levels,
    /// The terminal to use when none is named.
    pub terminal: Option<String>,
    pub terminals: BTreeMap<String, TerminalSettings>,
    pub groups: BTreeMap<String, Vec<String>>,
    /// What is said about the target, and not left to the defaults.
    pub stated: TargetSettings,
}

/// What a command line says in the place of the manifest.
#[derive(Default)]
pub struct Overrides {
    pub target: TargetSettings,
    /// These are searched before the project's own.
    pub include: Vec<PathBuf>,
    pub constants: Vec<(String, String)>,
    pub optimize: Option<bool>,
    pub encoding: Option<Encoding>,
    /// A later level for a rule wins.
    pub levels: Vec<(&'static str, Level)>,
}

/// A faulty `tclc.toml`.
pub struct BadManifest(pub Diagnostic, pub Sources);

#[derive(Debug, thiserror::Error)]
pub enum OpenError {
    #[error(transparent)]
    Unreadable(#[from] Unreadable),
    /// The flags describe no possible terminal.
    #[error("{0}")]
    Target(String),
}

/// Why there is nothing to build.
#[derive(Debug, thiserror::Error)]
pub enum NoSources {
    #[error("{path} is a project's directory; write --project {path}", path = .0.display())]
    ProjectDirectory(PathBuf),
    #[error("{} lists no sources; add `sources = [\"main.tcs\"]`, or name a file", .0.display())]
    NoneListed(PathBuf),
    #[error(
        "no file is named, and there is no tclc.toml here or above; name a file, or run `tclc init`"
    )]
    NoProject,
}

/// The manifest in `directory`, or in the nearest directory above it, by a path that starts as `directory` does.
pub fn find(directory: &Path, files: &dyn Files) -> Option<PathBuf> {
    let absolute = std::path::absolute(directory.join(".")).ok()?;
    let mut directory = directory.to_owned();
    for _ in absolute.components() {
        let path = directory.join(FILE_NAME);
        if files.identity(&path).is_some() {
            return Some(path);
        }
        match directory.components().next_back() {
            Some(Component::Normal(_)) => _ = directory.pop(),
            Some(Component::RootDir | Component::Prefix(_)) => return None,
            _ => directory.push(".."),
        }
    }
    None
}

/// The manifest for a command: the one `named`, else the one around the first of its `inputs`,
/// else the one around the current directory.
pub fn choose(named: Option<&Path>, inputs: &[PathBuf], files: &dyn Files) -> Option<PathBuf> {
    match named {
        Some(path) if path.is_file() => return Some(path.into()),
        Some(directory) => return Some(directory.join(FILE_NAME)),
        None => {}
    }
    let directory = match inputs.first() {
        Some(path) if path.is_dir() => Some(path.as_path()),
        Some(path) => path.parent(),
        None => None,
    };
    let around_input = directory.and_then(|directory| find(directory, files));
    around_input.or_else(|| find(Path::new(""), files))
}

/// A project whose set-up is not yet compared with its target, which flags may still change.
#[derive(Default)]
struct Unchecked {
    project: Project,
    setup_keys: manifest::SetupKeys,
    sources: Sources,
}

impl Unchecked {
    fn read(
        manifest: Option<&Path>,
        encoding: Option<Encoding>,
        files: &dyn Files,
    ) -> Result<Result<Self, BadManifest>, Unreadable> {
        let Some(path) = manifest else {
            let mut plain = Self::default();
            plain.project.tests.push(manifest::DEFAULT_TESTS.into());
            return Ok(Ok(plain));
        };
        let mut library = Library::new(files, encoding, Default::default());
        let parsed = match library.open(path)? {
            (_, Some(doubt)) => Err(doubt),
            (file, None) => manifest::parse(path, file, library.sources.file(file)),
        };
        let sources = library.sources;
        Ok(match parsed {
            Ok((project, setup_keys)) => Ok(Self {
                project,
                setup_keys,
                sources,
            }),
            Err(found) => Err(BadManifest(found, sources)),
        })
    }

    fn check(self) -> Result<Project, BadManifest> {
        let Options { setup, target, .. } = &self.project.options;
        let Err((name, cause)) = setup.check_target(target) else {
            return Ok(self.project);
        };
        let key = self.setup_keys.get(name).copied().unwrap_or_default();
        let found = Diagnostic::error(Code::Setup, key, cause);
        let found = toml_file::discreet(found, self.sources.file(key.file));
        Err(BadManifest(found, self.sources))
    }
}

impl Project {
    /// Reads a manifest. Without one, all is at its default.
    pub fn open(
        manifest: Option<&Path>,
        encoding: Option<Encoding>,
        files: &dyn Files,
    ) -> Result<Result<Self, BadManifest>, Unreadable> {
        Ok(Unchecked::read(manifest, encoding, files)?.and_then(Unchecked::check))
    }

    /// The same, with what a command line says.
    pub fn open_with(
        manifest: Option<&Path>,
        given: Overrides,
        files: &dyn Files,
    ) -> Result<Result<Self, BadManifest>, OpenError> {
        let mut unchecked = match Unchecked::read(manifest, given.encoding, files)? {
            Ok(unchecked) => unchecked,
            Err(bad) => return Ok(Err(bad)),
        };
        unchecked.project.apply(given).map_err(OpenError::Target)?;
        Ok(unchecked.check())
    }

    /// Fails if no terminal could be set up as the target then is.
    fn apply(&mut self, given: Overrides) -> Result<(), String> {
        let (options, stated) = (&mut self.options, &mut self.stated);
        options.target = given.target.over(&options.target)?;
        stated.model = given.target.model.or(stated.model);
        stated.version = given.target.version.or(stated.version);
        stated.tf = given.target.tf.or(stated.tf);
        options.include.splice(..0, given.include);
        options.constants.extend(given.constants);
        options.optimize = given.optimize.unwrap_or(options.optimize);
        options.encoding = given.encoding.or(options.encoding);
        self.levels.0.extend(given.levels);
        Ok(())
    }

    /// The files that were `named`, or else the project's sources.
    pub fn sources_or<'a>(&'a self, named: &'a [PathBuf]) -> Result<&'a [PathBuf], NoSources> {
        if let Some(directory) = named.iter().find(|path| path.join(FILE_NAME).is_file()) {
            return Err(NoSources::ProjectDirectory(directory.clone()));
        }
        if !named.is_empty() {
            return Ok(named);
        }
        match &self.manifest {
            None => Err(NoSources::NoProject),
            Some(path) if self.sources.is_empty() => Err(NoSources::NoneListed(path.clone())),
            Some(_) => Ok(&self.sources),
        }
    }

    /// A build without the warnings that are allowed, and without its program if one is denied.
    pub fn judged(&self, mut build: Build) -> Build {
        if build.program.is_none() || build.diagnostics.is_empty() {
            return build;
        }
        self.levels.apply(&mut build);
        if build.diagnostics.iter().any(Diagnostic::is_error) {
            build.program = None;
        }
        build
    }

    /// A source's name from the project's directory, so that an image or a report is the same wherever it is made.
    pub fn shown_name(&self, name: &str) -> String {
        let mut shown = PathBuf::from(name);
        if let (Ok(file), Ok(root)) = (shown.canonicalize(), self.root.join(".").canonicalize())
            && let Ok(within) = file.strip_prefix(root)
        {
            shown = within.into();
        }
        shown.to_string_lossy().replace('\\', "/")
    }

    /// A line with 7 bits changes the records, and so the build. Call this before building for terminals.
    pub fn fit_to_lines(&mut self, mut lines: impl Iterator<Item = LineSettings>) {
        self.options.target.seven_bit_line |= lines.any(|line| line.frame.has_seven_bits());
    }

    /// What its directory remembers of the loads so far.
    pub fn store(&self) -> Store {
        Store::of_project(&self.root)
    }

    /// The rows that `[tables]` gives a program. One without tables, such as an overlay, gets none.
    pub fn fillings(
        &self,
        program: &Program,
        files: &dyn Files,
    ) -> Result<Vec<Filling>, TableError> {
        if program.tables.is_empty() {
            return Ok(Vec::new());
        }
        Filling::read_all(program, &self.tables, files)
    }

    /// This machine's clock, as the project's terminals are to show it.
    pub fn clock(&self) -> Clock<'static> {
        let settings = self.options.setup.texts();
        Clock {
            now: &Now::on_this_machine,
            offset_is_stated: settings.iter().any(|(name, _)| name == "utc_offset"),
        }
    }

    pub fn lint_settings(&self) -> lint::Settings {
        let table_size = self.options.setup.cells().in_setup(cv::TABLE_SIZE[0]);
        lint::Settings {
            levels: self.levels.clone(),
            model_is_stated: self.stated.model.is_some(),
            table_is_stated: self.stated.tf.is_some() || table_size.is_some(),
        }
    }
}
