//! The file that holds a terminal's data while a load has cleared it. `docs/data.md` describes it.

use crate::{
    base::{atomic, container::Container},
    host::data::builds::{BuildId, StoreError, read_if_there},
    syntax::bytecode::{Encode, Invalid, Reader},
};
use std::path::{Path, PathBuf};

const COPY: Container = Container {
    magic: b"TCLT",
    version: 2,
    name: "copy of TF",
};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Saved {
    /// TF without the cleared cells at its end.
    pub bytes: Vec<u8>,
    /// The build whose data it is, if the terminal could tell.
    pub build: Option<BuildId>,
    /// As in [`Holding`](crate::host::data::builds::Holding). Version 1 has none.
    pub program_end: Vec<u8>,
}

impl Saved {
    /// `None` if there is no such file.
    pub fn read(path: &Path) -> Result<Option<Self>, StoreError> {
        let Some(file) = read_if_there(path)? else {
            return Ok(None);
        };
        let opened = COPY.open_versioned(&file);
        let (version, body) = opened.map_err(|error| StoreError::new(path, error))?;
        let saved = Self::decode(version, &mut Reader::new(body));
        saved
            .map(Some)
            .map_err(|Invalid| StoreError::new(path, COPY.damaged()))
    }

    fn decode(version: u16, body: &mut Reader) -> Result<Self, Invalid> {
        let bytes = body.get()?;
        let (mut name, mut program_end) = (Vec::<u8>::new(), Vec::new());
        if version >= 2 {
            (name, program_end) = (body.get()?, body.get()?);
        }
        let build = match name.is_empty() {
            true => None,
            false => Some(BuildId::parse(&name).ok_or(Invalid)?),
        };
        Ok(Self {
            bytes,
            build,
            program_end,
        })
    }

    pub fn write(&self, path: &Path) -> Result<(), StoreError> {
        let name = self.build.map(String::from).unwrap_or_default();
        let mut body = Vec::new();
        self.bytes.put(&mut body);
        name.into_bytes().put(&mut body);
        self.program_end.put(&mut body);
        atomic::stage(path, &COPY.seal(&body))
            .and_then(atomic::Staged::commit_durably)
            .map_err(|error| StoreError::new(path, error))
    }
}

/// Renames `gate.tf` to `gate.WORD.tf`, under which no load looks for it.
pub fn set_aside(path: &Path, word: &str) -> Result<PathBuf, StoreError> {
    let aside = path.with_extension(format!("{word}.tf"));
    std::fs::rename(path, &aside)
        .and_then(|()| atomic::sync_directory_of(&aside))
        .map_err(|error| StoreError::new(path, error))?;
    Ok(aside)
}
