//! Reads and checks the text of `tclc.toml`.

use super::{
    Project, TargetSettings, TerminalSettings, constant_name,
    values::{Constant, Written},
};
use crate::{
    analysis::lint::{Level, Levels, rule_name},
    base::{
        diagnostic::{Code, Diagnostic, suggest},
        source::{Encoding, File, FileId, Span},
        toml_file,
    },
    compile::Options,
    host::Endpoint,
    terminal::{
        Target,
        setup::{Setup, backup},
    },
};
use serde::Deserialize;
use std::{
    collections::BTreeMap,
    ops::Range,
    path::{Path, PathBuf},
};
use toml::Spanned;

pub const DEFAULT_TESTS: &str = "tests";

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Manifest {
    sources: Vec<PathBuf>,
    include: Vec<PathBuf>,
    output: Option<PathBuf>,
    tests: Option<Vec<PathBuf>>,
    optimize: bool,
    encoding: Option<Written<Encoding>>,
    terminal: Option<Spanned<String>>,
    constants: BTreeMap<Spanned<String>, Constant>,
    target: Option<Spanned<TargetSettings>>,
    setup: Option<Spanned<backup::Table>>,
    lint: LintTable,
    tables: BTreeMap<String, PathBuf>,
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

/// The file, for pointing at what is wrong in it.
#[derive(Clone, Copy)]
struct Text<'a> {
    id: FileId,
    file: &'a File,
}

impl Text<'_> {
    fn error(self, range: Range<usize>, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(Code::Project, Span::new(self.id, range), message.into())
    }
}

/// Where each key of `[setup]` stands.
pub type SetupKeys = BTreeMap<String, Span>;

pub fn parse(path: &Path, id: FileId, file: &File) -> Result<(Project, SetupKeys), Diagnostic> {
    let text = Text { id, file };
    let mut manifest: Manifest = toml_file::parse(Code::Project, id, file)?;
    let setup = match &manifest.setup {
        Some(table) => backup::of_table(table.get_ref(), id, file)?,
        None => Setup::default(),
    };
    let mut setup_keys = SetupKeys::new();
    for key in manifest
        .setup
        .iter()
        .flat_map(|table| table.get_ref().keys())
    {
        setup_keys.insert(key.get_ref().clone(), Span::new(id, key.span()));
    }
    let (stated, target) = manifest.target(&setup, text)?;
    let constants = manifest.constants(text)?;
    manifest.check_terminal_names(text)?;
    let levels = manifest.lint.levels(text)?;
    let root = path.parent().unwrap_or(Path::new("")).to_owned();
    manifest.tests.get_or_insert(vec![DEFAULT_TESTS.into()]);
    manifest.lead_paths_from(&root, text)?;

    let mut terminal = manifest.terminal.map(Spanned::into_inner);
    if terminal.is_none() && manifest.terminals.len() == 1 {
        terminal = manifest.terminals.keys().next().cloned();
    }
    let mut groups = BTreeMap::new();
    for (name, members) in manifest.groups {
        let members = members.into_iter().map(Spanned::into_inner).collect();
        groups.insert(name.into_inner(), members);
    }
    let project = Project {
        manifest: Some(path.into()),
        root,
        sources: manifest.sources,
        output: manifest.output,
        tests: manifest.tests.unwrap_or_default(),
        tables: manifest.tables.into_iter().collect(),
        options: Options {
            target,
            setup,
            include: manifest.include,
            constants,
            optimize: manifest.optimize,
            encoding: manifest.encoding.map(|encoding| encoding.0),
            ..Options::default()
        },
        levels,
        terminal,
        terminals: manifest.terminals,
        groups,
        stated,
    };
    Ok((project, setup_keys))
}

impl Manifest {
    /// A program is built for what the set-up gives a terminal, unless `[target]` says otherwise.
    fn target(&self, setup: &Setup, text: Text) -> Result<(TargetSettings, Target), Diagnostic> {
        let (stated, start) = match (&self.target, &self.setup) {
            (Some(table), _) => (table.get_ref().clone(), table.span().start),
            (None, Some(table)) => (TargetSettings::default(), table.span().start),
            (None, None) => (TargetSettings::default(), 0),
        };
        match stated.over(&setup.cells().over(&Target::default())) {
            Ok(target) => Ok((stated, target)),
            Err(cause) => Err(toml_file::discreet(
                text.error(start..start, cause),
                text.file,
            )),
        }
    }

    fn constants(&self, text: Text) -> Result<Vec<(String, String)>, Diagnostic> {
        let mut constants = Vec::new();
        for (key, value) in &self.constants {
            let name =
                constant_name(key.get_ref()).map_err(|cause| text.error(key.span(), cause))?;
            constants.push((name, value.0.clone()));
        }
        Ok(constants)
    }

    fn check_terminal_names(&self, text: Text) -> Result<(), Diagnostic> {
        for name in self.groups.keys() {
            if self.terminals.contains_key(name.get_ref()) {
                let found = text.error(name.span(), format!("`{name}` is a terminal already"));
                return Err(found.help("give the group another name"));
            }
        }
        if let Some(name) = &self.terminal
            && !self.groups.contains_key(name.get_ref().as_str())
        {
            self.check_terminal(name, text)?;
        }
        for name in self.groups.values().flatten() {
            self.check_terminal(name, text)?;
        }
        Ok(())
    }

    /// A terminal is given by its name or by its address.
    fn check_terminal(&self, name: &Spanned<String>, text: Text) -> Result<(), Diagnostic> {
        if self.terminals.contains_key(name.get_ref()) {
            return Ok(());
        }
        let Err(cause) = name.get_ref().parse::<Endpoint>() else {
            return Ok(());
        };
        let hint = suggest(name.get_ref(), self.terminals.keys().map(String::as_str));
        Err(text.error(name.span(), cause).maybe_help(hint))
    }

    fn lead_paths_from(&mut self, root: &Path, text: Text) -> Result<(), Diagnostic> {
        let terminals = self.terminals.values_mut();
        let paths = (self.sources.iter_mut())
            .chain(&mut self.include)
            .chain(&mut self.output)
            .chain(self.tests.iter_mut().flatten())
            .chain(self.tables.values_mut())
            .chain(terminals.flat_map(TerminalSettings::paths));
        for path in paths {
            let written = path.to_string_lossy();
            if written.contains(char::is_control) {
                let backslash = text.file.text.find('\\').map_or(0..0, |at| at..at + 1);
                let found = text.error(backslash, "a path has a control character in it");
                return Err(toml_file::discreet(
                    found.help(toml_file::BACKSLASH),
                    text.file,
                ));
            }
            *path = root.join(written.replace('\\', "/"));
        }
        Ok(())
    }
}

impl LintTable {
    fn levels(&self, text: Text) -> Result<Levels, Diagnostic> {
        let mut levels = Levels::default();
        for (names, level) in [
            (&self.allow, Level::Allow),
            (&self.warn, Level::Warn),
            (&self.deny, Level::Deny),
        ] {
            for name in names {
                let rule =
                    rule_name(name.get_ref()).map_err(|cause| text.error(name.span(), cause))?;
                levels.0.push((rule, level));
            }
        }
        Ok(levels)
    }
}
