//! The open documents, and the program to which each belongs.

use super::{
    document::{Document, uri_of},
    findings,
    watch::WatchedDisk,
};
use crate::{
    analysis::lint::lint,
    base::{
        paths::Unreadable,
        source::{Encoding, FileId, Files, Sources, Unsaved},
    },
    compile::{Options, build::Build, sequence},
    tools::project::{self, BadManifest, Project},
};
use gen_lsp_types::{Diagnostic, TextDocumentContentChangeEvent, Uri};
use std::{
    collections::{BTreeMap, BTreeSet},
    path::{Component, Path, PathBuf},
};

/// One program, as lint saw it.
pub struct Checked {
    /// Its key in [`Workspace::projects`], if its modules are a project's sources.
    project: Option<PathBuf>,
    pub modules: Vec<PathBuf>,
    pub options: Options,
    pub build: Build,
    /// The keys of the files that went into it.
    files: BTreeSet<PathBuf>,
}

pub struct OpenProject {
    pub manifest: PathBuf,
    project: Project,
    /// Why the manifest cannot be read, or its program cannot be built.
    pub fault: Option<Diagnostic>,
}

pub struct Workspace<'a> {
    disk: &'a WatchedDisk,
    pub files: Unsaved<'a>,
    /// The directories that the editor has open.
    pub directories: Vec<PathBuf>,
    /// Of two that are one file, the later has the text that counts.
    pub documents: Vec<Document>,
    /// By the identity of the project's directory.
    pub projects: BTreeMap<PathBuf, OpenProject>,
    pub programs: Vec<Checked>,
    /// Whether something has changed since the findings were last published.
    pub is_stale: bool,
}

impl<'a> Workspace<'a> {
    pub fn new(disk: &'a WatchedDisk) -> Self {
        Self {
            disk,
            files: Unsaved::over(disk),
            directories: Vec::new(),
            documents: Vec::new(),
            projects: BTreeMap::new(),
            programs: Vec::new(),
            is_stale: false,
        }
    }

    pub fn document(&self, uri: &Uri) -> Option<&Document> {
        self.documents.iter().find(|document| document.uri == *uri)
    }

    pub fn has_file(&self, path: &Path) -> bool {
        self.files.identity(path).is_some()
    }

    pub fn open(&mut self, document: Document) {
        self.documents.retain(|open| open.uri != document.uri);
        self.documents.push(document);
        self.forget();
    }

    pub fn close(&mut self, uri: &Uri) {
        self.documents.retain(|document| document.uri != *uri);
        self.forget();
    }

    /// Applies changes, and makes the document's text the one that counts for its file.
    pub fn change(&mut self, uri: &Uri, changes: Vec<TextDocumentContentChangeEvent>) {
        let Some(nth) = self
            .documents
            .iter()
            .position(|document| document.uri == *uri)
        else {
            return;
        };
        let mut document = self.documents.remove(nth);
        for change in changes {
            document.change(change);
        }
        let text = document.text.as_bytes();
        if self
            .files
            .unsaved
            .get(&document.key)
            .is_none_or(|known| known != text)
        {
            self.files.unsaved.insert(document.key.clone(), text.into());
            if document.is_manifest() {
                self.projects.clear();
                self.programs.clear();
            }
            self.programs
                .retain(|program| !program.files.contains(&document.key));
            self.is_stale = true;
        }
        self.documents.push(document);
    }

    /// Drops all that was learnt from the disk.
    pub fn forget(&mut self) {
        self.disk.forget();
        self.projects.clear();
        self.programs.clear();
        self.files.unsaved.clear();
        for document in &mut self.documents {
            document.key = self.files.key(&document.path);
            self.files
                .unsaved
                .insert(document.key.clone(), document.text.clone().into());
        }
        self.is_stale = true;
    }

    pub fn look_at_disk(&mut self) {
        if self.disk.has_changed() {
            self.forget();
        }
    }

    /// The manifests whose project may read a document, the likeliest first, each with the key of its project.
    fn manifests_for(&self, document: &Document) -> Vec<(PathBuf, PathBuf)> {
        if !document.path.is_absolute() {
            return Vec::new();
        }
        let mut manifests = Vec::new();
        // A link can bring a file into a project that its real directory is not in, and the other way round.
        for directory in [document.path.parent(), document.key.parent()]
            .into_iter()
            .flatten()
        {
            manifests.extend(project::find(directory, &self.files));
        }
        if manifests.is_empty() {
            manifests.extend(
                self.directories
                    .iter()
                    .map(|directory| directory.join(project::FILE_NAME)),
            );
            manifests.retain(|manifest| self.has_file(manifest));
        }
        let keyed = |manifest: PathBuf| {
            Some((self.files.directory_identity(manifest.parent()?)?, manifest))
        };
        manifests.into_iter().filter_map(keyed).collect()
    }

    fn check(&self, modules: Vec<PathBuf>, project: &Project) -> Result<Checked, Unreadable> {
        let mut options = project.options.clone();
        // The editor has decoded what it sends.
        if options.encoding == Some(Encoding::Raw) {
            options.encoding = None;
        }
        let build = lint(&modules, &options, &project.lint_settings(), &self.files)?;
        let files = build
            .inputs
            .iter()
            .map(|input| self.files.key(input))
            .collect();
        Ok(Checked {
            project: None,
            modules,
            options,
            build,
            files,
        })
    }

    fn open_project(&self, manifest: PathBuf) -> OpenProject {
        let (project, fault) = match Project::open(Some(&manifest), None, &self.files) {
            Ok(Ok(project)) => (project, None),
            Ok(Err(BadManifest(found, sources))) => (
                Project::default(),
                Some(findings::convert(&found, &sources, &BTreeMap::new())),
            ),
            Err(error) => (
                Project::default(),
                Some(findings::about_file(&error.to_string())),
            ),
        };
        OpenProject {
            manifest,
            project,
            fault,
        }
    }

    fn program_of_project(&self, key: &Path) -> Option<usize> {
        self.programs
            .iter()
            .position(|program| program.project.as_deref() == Some(key))
    }

    /// Reads a project and checks its program, unless that is known.
    fn check_project(&mut self, key: &Path, manifest: PathBuf) {
        let mut open = self
            .projects
            .remove(key)
            .unwrap_or_else(|| self.open_project(manifest));
        if !open.project.sources.is_empty() && self.program_of_project(key).is_none() {
            open.fault = None;
            match self.check(open.project.sources.clone(), &open.project) {
                Ok(checked) => self.programs.push(Checked {
                    project: Some(key.into()),
                    ..checked
                }),
                Err(error) => open.fault = Some(findings::about_file(&error.to_string())),
            }
        }
        self.projects.insert(key.into(), open);
    }

    /// Checks files that are not a project's sources, under the settings of the project around a document.
    pub fn check_beside(
        &self,
        document: &Document,
        modules: Vec<PathBuf>,
    ) -> Result<Checked, Unreadable> {
        let manifests = self.manifests_for(document);
        match manifests
            .first()
            .and_then(|(key, _)| self.projects.get(key))
        {
            Some(open) => self.check(modules, &open.project),
            None => self.check(modules, &Project::default()),
        }
    }

    /// The program of the project around a document, whether that reads the document or not.
    pub fn program_around(&self, document: &Document) -> Option<&Checked> {
        let (key, _) = self.manifests_for(document).into_iter().next()?;
        self.programs.get(self.program_of_project(&key)?)
    }

    /// The index of the program that a document belongs to: that of its project if this reads it, else any that does.
    pub fn home(&self, document: &Document) -> Option<usize> {
        let reads_it = |nth: &usize| self.programs[*nth].files.contains(&document.key);
        let manifests = self.manifests_for(document);
        let of_projects = manifests
            .iter()
            .filter_map(|(key, _)| self.program_of_project(key));
        of_projects.chain(0..self.programs.len()).find(reads_it)
    }

    /// Checks the programs that the open documents need. A source that no other reads is a program of its own.
    pub fn refresh(&mut self) {
        for nth in 0..self.documents.len() {
            for (key, manifest) in self.manifests_for(&self.documents[nth]) {
                self.check_project(&key, manifest);
                if self.home(&self.documents[nth]).is_some() {
                    break;
                }
            }
        }
        for document in &self.documents {
            if document.is_manifest() || document.is_scenario() || self.home(document).is_some() {
                continue;
            }
            let Ok(alone) = self.check_beside(document, self.load_ending_in(document)) else {
                continue;
            };
            self.programs.retain(|earlier| {
                let is_included = earlier.files.is_subset(&alone.files);
                earlier.project.is_some() || !is_included
            });
            self.programs.push(alone);
        }
    }

    /// The files to check for a document that no project reads: itself, after its base if it is an overlay.
    /// The base is the one other record file that is open in its directory, and is no overlay.
    fn load_ending_in(&self, document: &Document) -> Vec<PathBuf> {
        let goes_on_top = |below: &Document, above: &Document| {
            let paths = [below.path.clone(), above.path.clone()];
            sequence::loads(&paths, &Options::default(), &self.files).len() == 1
        };
        let mut bases = Vec::new();
        for other in &self.documents {
            let is_neighbour =
                other.key != document.key && other.path.parent() == document.path.parent();
            if is_neighbour
                && document.is_record_file()
                && other.is_record_file()
                && goes_on_top(other, document)
                && !goes_on_top(document, other)
            {
                bases.push(other.path.clone());
            }
        }
        if bases.len() > 1 {
            bases.clear();
        }
        bases.push(document.path.clone());
        bases
    }

    /// A plain path to a file, through one of the editor's directories if it lies in one. Those may be links.
    fn as_in_editor(&self, path: &Path, key: &Path) -> PathBuf {
        let mut path = without_detours(path);
        if self.files.key(&path) != key {
            path = key.into();
        }
        if self
            .directories
            .iter()
            .any(|directory| path.starts_with(directory))
        {
            return path;
        }
        for directory in &self.directories {
            if let Some(real) = self.files.directory_identity(directory)
                && let Ok(within) = path.strip_prefix(real)
            {
                return directory.join(within);
            }
        }
        path
    }

    /// How the editor names a file, which a project or the program `reader` reaches by `path`.
    pub fn uri(&self, path: &Path, reader: Option<usize>) -> Option<Uri> {
        let key = self.files.key(path);
        let path = self.as_in_editor(path, &key);
        let mut open = self.documents.iter().filter(|document| document.key == key);
        let by_same_path = open.clone().find(|document| document.path == path);
        match by_same_path
            .or_else(|| open.find(|document| reader.is_none() || self.home(document) == reader))
        {
            Some(document) => Some(document.uri.clone()),
            None => uri_of(&path),
        }
    }

    /// The same for each file of a program.
    pub fn uris(&self, sources: &Sources, program: usize) -> BTreeMap<FileId, Uri> {
        let mut uris = BTreeMap::new();
        for (id, file) in sources.files() {
            let path = file.path.as_deref().unwrap_or(Path::new(&file.name));
            if let Some(uri) = self.uri(path, Some(program)) {
                uris.insert(id, uri);
            }
        }
        uris
    }
}

/// The path without `.` and `..`. After a link, that may be another file.
fn without_detours(path: &Path) -> PathBuf {
    let mut direct = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => _ = direct.pop(),
            _ => direct.push(component),
        }
    }
    direct
}
