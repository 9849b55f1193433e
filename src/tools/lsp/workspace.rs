//! The open documents, and the program to which each belongs.

use super::protocol::{Change, Document, Range};
use crate::{
    analysis::{
        index::{Index, Scan},
        lint::lint,
    },
    base::{
        diagnostic::Diagnostic,
        paths::has_extension,
        source::{Encoding, FileId, Files, Overlay, Sources, Span, with_line_feeds},
        text::printable,
    },
    compile::{
        Options,
        build::{Build, build},
    },
    tools::project::{self, BadManifest, Project},
};
use serde_json::{Value, json};
use std::{
    collections::{BTreeMap, BTreeSet},
    path::{Path, PathBuf},
};
use url::Url;

/// An editor has no use for more in one program.
const MOST_FINDINGS: usize = 1000;

/// One program, as lint saw it.
struct Checked {
    roots: Vec<PathBuf>,
    options: Options,
    build: Build,
    /// The keys of the files that went into it.
    files: BTreeSet<PathBuf>,
}

pub struct Workspace<'a> {
    files: Overlay<'a>,
    /// By key: how the editor names each open document.
    open: BTreeMap<PathBuf, String>,
    checked: Vec<Checked>,
    /// Faults of projects, by the URI at which they show.
    troubles: BTreeMap<String, Value>,
    is_stale: bool,
    published: BTreeSet<String>,
}

/// A document in its program, for one request.
pub struct View<'a> {
    workspace: &'a Workspace<'a>,
    checked: &'a Checked,
    pub build: &'a Build,
    pub index: &'a Index<'a>,
    pub file: FileId,
}

impl<'a> Workspace<'a> {
    pub fn new(files: &'a dyn Files) -> Self {
        let (open, checked, troubles, published) = Default::default();
        Self {
            files: Overlay::over(files),
            open,
            checked,
            troubles,
            is_stale: false,
            published,
        }
    }

    fn key(&self, uri: &str) -> Option<PathBuf> {
        self.open
            .iter()
            .find(|open| open.1 == uri)
            .map(|open| open.0.clone())
    }

    pub fn open(
        &mut self,
        Document {
            uri,
            language_id,
            text,
        }: Document,
    ) {
        // A document that was never saved has only its language to tell its kind.
        let unsaved = || {
            format!(
                "{uri}.{}",
                if language_id.ends_with("tcs") {
                    "tcs"
                } else {
                    "tcl"
                }
            )
            .into()
        };
        let path = Url::parse(&uri)
            .ok()
            .filter(|url| url.scheme() == "file")
            .and_then(|url| url.to_file_path().ok());
        let key = self.files.key(&path.unwrap_or_else(unsaved));
        self.files
            .unsaved
            .insert(key.clone(), with_line_feeds(&text).into());
        self.open.insert(key, uri);
        self.forget();
    }

    pub fn change(&mut self, uri: &str, changes: Vec<Change>) {
        let Some(key) = self.key(uri) else { return };
        let mut text = String::from_utf8(self.files.unsaved.remove(&key).unwrap_or_default())
            .unwrap_or_default();
        for Change { range, text: new } in changes {
            let [start, end] = range.map_or([0, text.len()], |it| {
                [it.start, it.end].map(|at| at.offset(&text))
            });
            text.replace_range(start..end.max(start), &with_line_feeds(&new));
        }
        self.checked
            .retain(|checked| !checked.files.contains(&key) && !has_extension(&key, "toml"));
        self.files.unsaved.insert(key, text.into());
        self.is_stale = true;
    }

    pub fn close(&mut self, uri: &str) {
        if let Some(key) = self.key(uri) {
            self.open.remove(&key);
            self.files.unsaved.remove(&key);
            self.forget();
        }
    }

    pub fn forget(&mut self) {
        self.checked.clear();
        self.is_stale = true;
    }

    fn uri(&self, path: &Path) -> Option<String> {
        let key = self.files.key(path);
        self.open
            .get(&key)
            .cloned()
            .or_else(|| Url::from_file_path(&key).ok().map(Into::into))
    }

    fn uris(&self, sources: &Sources) -> BTreeMap<FileId, String> {
        let path = |file: &crate::base::source::File| {
            file.path.clone().unwrap_or(file.name.clone().into())
        };
        sources
            .files()
            .filter_map(|(id, file)| Some((id, self.uri(&path(file))?)))
            .collect()
    }

    fn check(&self, roots: Vec<PathBuf>, project: &Project) -> Result<Checked, String> {
        let mut options = project.options.clone();
        // The editor has decoded what it sends.
        options.encoding = options
            .encoding
            .filter(|&encoding| encoding != Encoding::Raw);
        let build = lint(&roots, &options, &project.lint_settings(), &self.files)
            .map_err(|error| error.to_string())?;
        let files = build
            .inputs
            .iter()
            .map(|input| self.files.key(input))
            .collect();
        Ok(Checked {
            roots,
            options: Options {
                optimize: false,
                notes_names: true,
                ..options
            },
            build,
            files,
        })
    }

    /// A file belongs to its project if that reads it, else to an open file that includes it, else to itself.
    fn check_around(&mut self, key: &Path) {
        let manifest = key
            .parent()
            .filter(|_| key.is_absolute())
            .and_then(|folder| project::find(folder, &self.files));
        let (mut project, mut trouble) = (Project::default(), None);
        match Project::open(manifest.as_deref(), None, &self.files) {
            Ok(Ok(opened)) => project = opened,
            Ok(Err(BadManifest(found, sources))) => {
                trouble = Some(finding(&found, &sources, &BTreeMap::new()))
            }
            Err(error) => trouble = Some(plain_finding(&error.to_string())),
        }
        let is_known = project.sources.is_empty()
            || self
                .checked
                .iter()
                .any(|checked| checked.roots == project.sources);
        if !is_known {
            match self.check(project.sources.clone(), &project) {
                Ok(checked) => self.checked.push(checked),
                Err(cause) => trouble = Some(plain_finding(&cause)),
            }
        }
        self.troubles.extend(
            manifest
                .and_then(|manifest| self.uri(&manifest))
                .zip(trouble),
        );
        if !has_extension(key, "toml")
            && !self
                .checked
                .iter()
                .any(|checked| checked.files.contains(key))
        {
            let alone = self.check(vec![key.into()], &project).ok();
            self.checked.retain(|it| {
                !alone
                    .iter()
                    .any(|new| it.roots.len() == 1 && new.files.contains(&it.roots[0]))
            });
            self.checked.extend(alone);
        }
    }

    fn refresh(&mut self) {
        if self.checked.is_empty() {
            self.troubles.clear();
        }
        for key in self.open.keys().cloned().collect::<Vec<_>>() {
            if !self
                .checked
                .iter()
                .any(|checked| checked.files.contains(&key))
            {
                self.check_around(&key);
            }
        }
    }

    /// By URI. A file that has lost its last finding is among them once more.
    pub fn findings(&mut self) -> BTreeMap<String, Vec<Value>> {
        if !std::mem::take(&mut self.is_stale) {
            return BTreeMap::new();
        }
        self.refresh();
        let before = std::mem::take(&mut self.published)
            .into_iter()
            .chain(self.open.values().cloned());
        let mut all: BTreeMap<String, Vec<Value>> = before.map(|uri| (uri, Vec::new())).collect();
        for Checked { build, .. } in self
            .checked
            .iter()
            .filter(|checked| !checked.build.diagnostics.is_empty())
        {
            let uris = self.uris(&build.sources);
            for found in build.diagnostics.iter().take(MOST_FINDINGS) {
                // What lies in a macro or an included file also shows where that is used, which is what is being typed.
                let outermost = found.related[found.led_by.clone()]
                    .last()
                    .map(|it| it.0)
                    .filter(|it| it.file != found.span.file);
                let echo = outermost.map(|span| {
                    let echo = Diagnostic::error(found.code, span, found.headline())
                        .severity(found.severity);
                    echo.related(found.span, "it lies here")
                });
                for found in [found].into_iter().chain(&echo) {
                    let uri = uris.get(&found.span.file).or(uris.values().next());
                    uri.into_iter().for_each(|uri| {
                        all.entry(uri.clone()).or_default().push(finding(
                            found,
                            &build.sources,
                            &uris,
                        ))
                    });
                }
            }
        }
        self.troubles
            .iter()
            .for_each(|(uri, trouble)| all.entry(uri.clone()).or_default().push(trouble.clone()));
        self.published = all
            .iter()
            .filter(|(_, found)| !found.is_empty())
            .map(|(uri, _)| uri.clone())
            .collect();
        all
    }

    pub fn view<T>(&mut self, uri: &str, work: impl FnOnce(&View) -> T) -> Option<T> {
        self.refresh();
        let key = self.key(uri)?;
        let checked = self
            .checked
            .iter()
            .find(|checked| checked.files.contains(&key))?;
        // Names are noted only now, so that typing does not pay for them.
        let build = build(&checked.roots, &checked.options, &self.files).ok()?;
        let file = self
            .uris(&build.sources)
            .into_iter()
            .find(|known| known.1 == uri)?
            .0;
        Some(work(&View {
            workspace: self,
            checked,
            build: &build,
            index: &Index::of(&build.sources, &build.notes.names, Scan::of(&build.sources)),
            file,
        }))
    }
}

impl View<'_> {
    pub fn text(&self) -> &str {
        &self.build.sources.file(self.file).text
    }

    /// All that lint has found. Its places hold for `build` too.
    pub fn findings(&self) -> &[Diagnostic] {
        &self.checked.build.diagnostics
    }

    pub fn uris(&self) -> BTreeMap<FileId, String> {
        self.workspace.uris(&self.build.sources)
    }

    pub fn range(&self, span: Span) -> Range {
        Range::of(&self.build.sources, span)
    }

    /// The program as it would be after some edits.
    pub fn built_with(&self, edits: &[(Span, String)]) -> Option<Build> {
        let mut files = Overlay::over(&self.workspace.files);
        for (id, file) in self.build.sources.files() {
            let own = edits
                .iter()
                .filter(|edit| edit.0.file == id)
                .map(|(span, text)| (span.range(), &**text));
            files.unsaved.extend(file.path.iter().map(|path| {
                (
                    self.workspace.files.key(path),
                    file.edited(own.clone()).into(),
                )
            }));
        }
        build(&self.checked.roots, &self.checked.options, &files).ok()
    }
}

fn plain_finding(message: &str) -> Value {
    json!({ "range": Range::default(), "severity": 1, "source": "tclc", "message": printable(message) })
}

pub fn finding(found: &Diagnostic, sources: &Sources, uris: &BTreeMap<FileId, String>) -> Value {
    let related = found.related.iter().filter_map(|(span, note)| {
        let location = json!({ "uri": uris.get(&span.file)?, "range": Range::of(sources, *span) });
        Some(json!({ "location": location, "message": printable(note) }))
    });
    let help = found
        .help
        .as_deref()
        .map(|help| format!("\n{}", printable(help)))
        .unwrap_or_default();
    json!({
        "range": Range::of(sources, found.span),
        "severity": if found.is_error() { 1 } else { 2 },
        "code": found.code.name(),
        "source": "tclc",
        "message": printable(&found.headline()) + &help,
        "relatedInformation": related.collect::<Vec<_>>(),
    })
}
