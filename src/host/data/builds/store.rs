//! The directory `.tclc` of a project: each image that was loaded, and each terminal's history.

use super::{BuildId, History};
use crate::{
    base::{
        atomic,
        paths::files_below,
        source::{Disk, Files, Sources},
    },
    compile::{emit::image, program::Program},
};
use serde::{Deserialize, Serialize};
use std::{
    io,
    path::{Path, PathBuf},
    sync::OnceLock,
};

const DIRECTORY: &str = ".tclc";
const IMAGES: &str = "images";
const TERMINALS: &str = "terminals";
const HISTORY_VERSION: u32 = 1;

#[derive(Debug, thiserror::Error)]
#[error("cannot use {}: {cause}", path.display())]
pub struct StoreError {
    pub path: PathBuf,
    pub cause: String,
}

impl StoreError {
    pub fn new(path: &Path, cause: impl ToString) -> Self {
        Self {
            path: path.into(),
            cause: cause.to_string(),
        }
    }
}

#[derive(Serialize, Deserialize)]
struct HistoryFile {
    version: u32,
    #[serde(flatten)]
    history: History,
}

pub struct Store {
    directory: PathBuf,
    /// As they were before this command changed any.
    histories: OnceLock<Vec<History>>,
}

impl Store {
    /// Nothing is created until something is kept.
    pub fn of_project(root: &Path) -> Self {
        Self {
            directory: root.join(DIRECTORY),
            histories: OnceLock::new(),
        }
    }

    pub fn image_path(&self, build: BuildId) -> PathBuf {
        self.directory.join(IMAGES).join(format!("{build}.tcb"))
    }

    /// Where the copies of TF go when no other directory is named.
    pub fn terminals_directory(&self) -> PathBuf {
        self.directory.join(TERMINALS)
    }

    /// The part of a file's name that stands for a terminal.
    pub fn file_stem(terminal: &str, serial: &str) -> String {
        format!("{terminal}-{serial}").replace(|letter: char| !letter.is_ascii_alphanumeric(), "_")
    }

    fn history_path(&self, terminal: &str, serial: &str) -> PathBuf {
        let name = Self::file_stem(terminal, serial) + ".json";
        self.terminals_directory().join(name)
    }

    /// The copies of TF hold people's names, so the directory keeps itself out of a repository.
    pub fn create(&self) -> Result<(), StoreError> {
        let ignored = self.directory.join(".gitignore");
        if ignored.exists() {
            return Ok(());
        }
        write_durably(&ignored, b"*\n")
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> Result<(), StoreError> {
        self.create()?;
        write_durably(path, bytes)
    }

    /// The image that stands for a program here. That of one with a password has only its layouts.
    pub fn image_of(
        program: &Program,
        sources: &Sources,
        file_name: impl Fn(&str) -> String,
    ) -> Option<Vec<u8>> {
        if let Ok(image) = image::write(program, sources, &file_name) {
            return Some(image);
        }
        let layouts = Program {
            variables: program.variables.clone(),
            layouts: program.layouts.clone(),
            tables: program.tables.clone(),
            bookings: program.bookings.clone(),
            ..Program::of_records(&program.target, Vec::new(), Vec::new())
        };
        image::write(&layouts, sources, file_name).ok()
    }

    pub fn keep_image(&self, build: BuildId, image: &[u8]) -> Result<(), StoreError> {
        let path = self.image_path(build);
        if Disk.read(&path).is_ok_and(|kept| kept == image) {
            return Ok(());
        }
        self.write(&path, image)
    }

    /// The program of a build, if it was loaded from this directory.
    pub fn program(&self, build: BuildId) -> Result<Option<Program>, StoreError> {
        let path = self.image_path(build);
        let Some(bytes) = read_if_there(&path)? else {
            return Ok(None);
        };
        match image::read(&bytes, &mut Sources::default()) {
            Ok(image) => Ok(Some(image.program)),
            Err(cause) => Err(StoreError::new(&path, cause)),
        }
    }

    /// The builds that have an image here, the most recently kept first.
    pub fn builds(&self) -> Vec<BuildId> {
        let mut paths = files_below(&self.directory.join(IMAGES), "tcb").unwrap_or_default();
        paths.sort_by_cached_key(|path| path.metadata().and_then(|it| it.modified()).ok());
        let build = |path: &PathBuf| BuildId::parse(path.file_stem()?.as_encoded_bytes());
        paths.iter().rev().filter_map(build).collect()
    }

    pub fn keep_history(&self, history: &History) -> Result<(), StoreError> {
        let path = self.history_path(&history.terminal, &history.serial);
        let file = HistoryFile {
            version: HISTORY_VERSION,
            history: history.clone(),
        };
        let text = serde_json::to_string_pretty(&file);
        let text = text.map_err(|cause| StoreError::new(&path, cause))?;
        self.write(&path, format!("{text}\n").as_bytes())
    }

    /// The history of a terminal that holds the build `held`.
    ///
    /// A terminal may have been loaded under another name, as by its address. Such a history
    /// counts if it has the same serial number and explains what the terminal holds.
    pub fn history(
        &self,
        terminal: &str,
        serial: &str,
        held: Option<BuildId>,
    ) -> Result<History, StoreError> {
        let explains = |history: &History| match (history.loads.last(), held) {
            (Some(last), Some(held)) => last.build == held,
            (Some(last), None) => !last.is_finished,
            (None, _) => false,
        };
        let others = self.all_histories();
        let mut history = read_history(&self.history_path(terminal, serial))?.unwrap_or_default();
        history.reconcile(held);
        if !explains(&history) && !serial.is_empty() {
            let mut candidates = Vec::new();
            for other in others.iter().filter(|other| other.serial == serial) {
                let mut other = other.clone();
                other.reconcile(held);
                candidates.push(other);
            }
            candidates.retain(explains);
            candidates.sort_by_key(|it| it.loads.last().map(|load| load.at));
            history = candidates.pop().unwrap_or(history);
        }
        (history.terminal, history.serial) = (terminal.into(), serial.into());
        Ok(history)
    }

    fn all_histories(&self) -> &[History] {
        self.histories.get_or_init(|| {
            let paths = files_below(&self.terminals_directory(), "json").unwrap_or_default();
            // One that is damaged is reported when its own terminal is served.
            let readable = paths.iter().filter_map(|path| read_history(path).ok());
            readable.flatten().collect()
        })
    }
}

fn write_durably(path: &Path, bytes: &[u8]) -> Result<(), StoreError> {
    let written = atomic::stage(path, bytes).and_then(atomic::Staged::commit_durably);
    written.map_err(|cause| StoreError::new(path, cause))
}

pub(in crate::host::data) fn read_if_there(path: &Path) -> Result<Option<Vec<u8>>, StoreError> {
    match Disk.read(path) {
        Ok(bytes) => Ok(Some(bytes)),
        Err(error)
            if matches!(
                error.kind(),
                io::ErrorKind::NotFound | io::ErrorKind::NotADirectory
            ) =>
        {
            Ok(None)
        }
        Err(error) => Err(StoreError::new(path, error)),
    }
}

fn read_history(path: &Path) -> Result<Option<History>, StoreError> {
    let Some(bytes) = read_if_there(path)? else {
        return Ok(None);
    };
    let damaged = |cause| StoreError::new(path, format!("it is damaged ({cause}); delete it"));
    let value: serde_json::Value = serde_json::from_slice(&bytes).map_err(damaged)?;
    if value["version"].as_u64() > Some(HISTORY_VERSION.into()) {
        return Err(StoreError::new(
            path,
            "a newer tclc has written it; update tclc",
        ));
    }
    let file: HistoryFile = serde_json::from_value(value).map_err(damaged)?;
    Ok(Some(file.history))
}
