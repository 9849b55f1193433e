//! `tclc.toml`: the sources, constants, target and terminals of a project.

mod values;

pub use values::{Key, Seconds, constant_name};

use crate::{
    analysis::lint::{self, Level, Levels, rule_name},
    base::{
        diagnostic::{Code, Diagnostic, suggest},
        paths::Unreadable,
        source::{Encoding, File, FileId, Files, Sources, Span},
        toml_file,
    },
    compile::{Options, reading::Library},
    host::{Endpoint, Flow, Frame},
    terminal::{Charset, Kilobytes, Model, Target, Version, setup::backup},
};
use serde::Deserialize;
use std::{
    collections::BTreeMap,
    path::{Component, Path, PathBuf},
};
use toml::Spanned;
use values::{Constant, Written};

pub const FILE_NAME: &str = "tclc.toml";

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Manifest {
    sources: Vec<String>,
    include: Vec<String>,
    output: Option<String>,
    tests: Option<Vec<String>>,
    optimize: bool,
    encoding: Option<Written<Encoding>>,
    terminal: Option<Spanned<String>>,
    constants: BTreeMap<Spanned<String>, Constant>,
    target: Option<Spanned<TargetSettings>>,
    setup: Option<Spanned<backup::Table>>,
    lint: LintTable,
    terminals: BTreeMap<String, TerminalSettings>,
    groups: BTreeMap<Spanned<String>, Vec<Spanned<String>>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct LintTable {
    allow: Vec<Spanned<String>>,
    warn: Vec<Spanned<String>>,
    deny: Vec<Spanned<String>>,
}

/// What a project, or the command line, says about the target.
#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TargetSettings {
    #[serde(deserialize_with = "values::parsed")]
    pub model: Option<&'static Model>,
    #[serde(deserialize_with = "values::parsed")]
    pub version: Option<Version>,
    #[serde(deserialize_with = "values::parsed")]
    pub charset: Option<Charset>,
    #[serde(deserialize_with = "values::parsed")]
    pub memory: Option<Kilobytes>,
    #[serde(deserialize_with = "values::parsed")]
    pub tf: Option<Kilobytes>,
    #[serde(deserialize_with = "values::parsed")]
    pub bookings: Option<Kilobytes>,
    pub labels: Option<u32>,
    pub line_bits: Option<u8>,
}

impl TargetSettings {
    /// `target` with these settings in the place of its own.
    pub fn over(&self, target: &Target) -> Result<Target, String> {
        let size = |given: Option<Kilobytes>, before: u32| given.map_or(before, |given| given.0);
        let target = Target {
            model: self.model.unwrap_or(target.model),
            version: self.version.unwrap_or(target.version),
            charset: self.charset.or(target.charset),
            memory: size(self.memory, target.memory),
            table: size(self.tf, target.table),
            bookings: size(self.bookings, target.bookings),
            labels: self.labels.unwrap_or(target.labels),
            seven_bit_line: match self.line_bits {
                None => target.seven_bit_line,
                Some(bits @ (7 | 8)) => bits == 7,
                Some(bits) => return Err(format!("`line_bits` is {bits}, but a line has 7 or 8")),
            },
        };
        target.check().map(|()| target)
    }
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TerminalSettings {
    #[serde(deserialize_with = "values::required")]
    pub to: Endpoint,
    pub baud: Option<std::num::NonZeroU32>,
    #[serde(default, deserialize_with = "values::parsed")]
    pub frame: Option<Frame>,
    #[serde(default, deserialize_with = "values::parsed")]
    pub flow: Option<Flow>,
    #[serde(default, deserialize_with = "values::parsed")]
    pub timeout: Option<Seconds>,
    /// In milliseconds.
    pub pace: Option<u16>,
    pub password_file: Option<PathBuf>,
    pub key_file: Option<PathBuf>,
    pub passphrase_file: Option<PathBuf>,
    #[serde(default, deserialize_with = "values::parsed")]
    pub iv: Option<Key>,
}

impl Manifest {
    fn paths(&self) -> impl Iterator<Item = &str> {
        let secrets = self
            .terminals
            .values()
            .flat_map(|it| [&it.password_file, &it.key_file, &it.passphrase_file]);
        let own = self
            .sources
            .iter()
            .chain(&self.include)
            .chain(&self.output)
            .chain(self.tests.iter().flatten());
        own.map(String::as_str)
            .chain(secrets.flatten().filter_map(|path| path.to_str()))
    }
}

impl TerminalSettings {
    pub fn of(to: Endpoint) -> Self {
        let (password_file, key_file, passphrase_file) = (None, None, None);
        Self {
            to,
            baud: None,
            frame: None,
            flow: None,
            timeout: None,
            pace: None,
            password_file,
            key_file,
            passphrase_file,
            iv: None,
        }
    }
}

/// All paths in it lead from the current folder.
#[derive(Default)]
pub struct Project {
    /// The manifest, unless there is none.
    pub manifest: Option<PathBuf>,
    pub root: PathBuf,
    pub sources: Vec<PathBuf>,
    pub output: Option<PathBuf>,
    /// Scenario files, and folders of them.
    pub tests: Vec<PathBuf>,
    pub options: Options,
    pub levels: Levels,
    /// The terminal to use when none is named.
    pub terminal: Option<String>,
    pub terminals: BTreeMap<String, TerminalSettings>,
    pub groups: BTreeMap<String, Vec<String>>,
    /// What is said about the target, and not left to the defaults.
    pub stated: TargetSettings,
}

/// The manifest in `folder`, or in the nearest folder above it, by a path that starts as `folder` does.
pub fn find(folder: &Path, files: &dyn Files) -> Option<PathBuf> {
    let depth =
        std::path::absolute(folder.join(".")).map_or(0, |folder| folder.components().count());
    let up = |folder: &PathBuf| match folder.components().next_back() {
        Some(Component::Normal(_)) => folder.parent().map(Path::to_owned),
        Some(Component::RootDir | Component::Prefix(_)) => None,
        _ => Some(folder.join("..")),
    };
    std::iter::successors(Some(folder.to_owned()), up)
        .take(depth)
        .map(|folder| folder.join(FILE_NAME))
        .find(|path| files.identity(path).is_some())
}

/// A faulty `tclc.toml`.
pub struct BadManifest(pub Diagnostic, pub Sources);

impl Project {
    /// Reads a manifest. Without one, all is at its default.
    pub fn open(
        manifest: Option<&Path>,
        encoding: Option<Encoding>,
        files: &dyn Files,
    ) -> Result<Result<Self, BadManifest>, Unreadable> {
        let Some(path) = manifest else {
            return Ok(Ok(Self {
                tests: vec!["tests".into()],
                ..Self::default()
            }));
        };
        let mut library = Library::new(files, encoding, Default::default());
        let (file, doubt) = library.open(path)?;
        let parsed = doubt.map_or_else(|| Self::parse(path, file, library.sources.file(file)), Err);
        Ok(parsed.map_err(|found| BadManifest(found, library.sources)))
    }

    pub fn lint_settings(&self) -> lint::Settings {
        let sizes_table = self
            .options
            .setup
            .cells()
            .in_setup(crate::terminal::cv::TABLE_SIZE[0])
            .is_some();
        lint::Settings {
            levels: self.levels.clone(),
            model_is_stated: self.stated.model.is_some(),
            table_is_stated: self.stated.tf.is_some() || sizes_table,
        }
    }

    fn parse(path: &Path, id: FileId, file: &File) -> Result<Self, Diagnostic> {
        let fault = |range, message: String| {
            Diagnostic::error(Code::Project, Span::new(id, range), message)
        };
        let mut manifest: Manifest = toml_file::parse(Code::Project, id, file)?;
        let setup = manifest
            .setup
            .as_ref()
            .map(|table| backup::of_table(table.get_ref(), id, file));
        let setup = setup.transpose()?.unwrap_or_default();
        let stated = manifest
            .target
            .as_ref()
            .map(|settings| settings.get_ref().clone())
            .unwrap_or_default();
        // What the set-up gives a terminal is what the program is built for, unless the target says otherwise.
        let target = stated
            .over(&setup.cells().over(&Target::default()))
            .map_err(|cause| {
                let span = manifest
                    .target
                    .as_ref()
                    .map(Spanned::span)
                    .or(manifest.setup.as_ref().map(Spanned::span));
                toml_file::discreet(
                    fault(span.map_or(0..0, |span| span.start..span.start), cause),
                    file,
                )
            })?;
        let mut constants = Vec::new();
        for (name, value) in std::mem::take(&mut manifest.constants) {
            constants.push((
                constant_name(name.get_ref()).map_err(|cause| fault(name.span(), cause))?,
                value.0,
            ));
        }
        if let Some(name) = manifest
            .groups
            .keys()
            .find(|name| manifest.terminals.contains_key(name.get_ref()))
        {
            return Err(
                fault(name.span(), format!("`{name}` is a terminal already"))
                    .help("give the group another name"),
            );
        }
        let default = manifest
            .terminal
            .iter()
            .filter(|name| !manifest.groups.contains_key(name.get_ref().as_str()));
        for name in default.chain(manifest.groups.values().flatten()) {
            if let (false, Err(cause)) = (
                manifest.terminals.contains_key(name.get_ref()),
                name.get_ref().parse::<Endpoint>(),
            ) {
                let hint = suggest(
                    name.get_ref(),
                    manifest.terminals.keys().map(String::as_str),
                );
                return Err(fault(name.span(), cause).maybe_help(hint));
            }
        }
        let LintTable { allow, warn, deny } = &manifest.lint;
        let mut levels = Levels::default();
        for (names, level) in [
            (allow, Level::Allow),
            (warn, Level::Warn),
            (deny, Level::Deny),
        ] {
            for name in names {
                levels.0.push((
                    rule_name(name.get_ref()).map_err(|cause| fault(name.span(), cause))?,
                    level,
                ));
            }
        }
        if manifest.paths().any(|path| path.contains(char::is_control)) {
            let at = file.text.find('\\').map_or(0..0, |at| at..at + 1);
            let found =
                fault(at, "a path has a control character in it".into()).help(toml_file::BACKSLASH);
            return Err(toml_file::discreet(found, file));
        }
        let root = path.parent().unwrap_or(Path::new("")).to_owned();
        let within = |path: &String| root.join(path.replace('\\', "/"));
        for terminal in manifest.terminals.values_mut() {
            let files = [
                &mut terminal.password_file,
                &mut terminal.key_file,
                &mut terminal.passphrase_file,
            ];
            files
                .into_iter()
                .flatten()
                .for_each(|file| *file = within(&file.to_string_lossy().into_owned()));
        }
        let names =
            |names: Vec<Spanned<String>>| names.into_iter().map(Spanned::into_inner).collect();
        let only_terminal = manifest
            .terminals
            .keys()
            .next()
            .filter(|_| manifest.terminals.len() == 1)
            .cloned();
        Ok(Self {
            manifest: Some(path.into()),
            sources: manifest.sources.iter().map(within).collect(),
            output: manifest.output.as_ref().map(within),
            tests: manifest
                .tests
                .unwrap_or(vec!["tests".into()])
                .iter()
                .map(within)
                .collect(),
            options: Options {
                target,
                setup,
                include: manifest.include.iter().map(within).collect(),
                constants,
                optimize: manifest.optimize,
                encoding: manifest.encoding.map(|encoding| encoding.0),
                ..Options::default()
            },
            terminal: manifest.terminal.map(Spanned::into_inner).or(only_terminal),
            terminals: manifest.terminals,
            groups: manifest
                .groups
                .into_iter()
                .map(|(name, members)| (name.into_inner(), names(members)))
                .collect(),
            levels,
            stated,
            root,
        })
    }
}
