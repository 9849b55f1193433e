//! Passwords and keys: from a file or the environment. No message here shows one.

use super::Endpoint;
use crate::{
    base::{hex::unhex, paths::Unreadable, source::Disk},
    compile::reading::Library,
    terminal::{cv, wire::Cipher},
};
use std::path::Path;

/// It has no `Debug`.
#[derive(Clone, Default)]
pub struct Secrets {
    pub password: Option<Vec<u8>>,
    pub key: Option<[u8; 16]>,
}

/// The files that the user has named. Each wins over its variable in the environment.
#[derive(Clone, Copy)]
pub struct SecretFiles<'a> {
    pub password: Option<&'a Path>,
    pub key: Option<&'a Path>,
    pub passphrase: Option<&'a Path>,
}

#[derive(Debug, thiserror::Error)]
pub enum SecretError {
    #[error(transparent)]
    Unreadable(#[from] Unreadable),
    #[error("{0} holds no password; one has 1 to {most} ASCII characters", most = cv::ADMIN_PASSWORD.len())]
    NoPassword(String),
    #[error("{0} holds no key; write 32 hex digits")]
    NoKey(String),
    #[error("{0} holds no passphrase; one is a line of ASCII characters")]
    NoPassphrase(String),
    #[error("give {key} or {passphrase}, not both")]
    Both { key: String, passphrase: String },
    #[error(
        "cannot encrypt to {0}: the cipher starts with a connection, which a serial line does not \
         have; give it no key"
    )]
    SerialLine(String),
}

struct Found {
    text: String,
    /// The file or the variable.
    origin: String,
}

fn in_file(path: Option<&Path>) -> Result<Option<Found>, Unreadable> {
    let Some(path) = path else { return Ok(None) };
    let mut library = Library::new(&Disk, None, Default::default());
    let (file, _) = library.open(path)?;
    let lines: Vec<_> = library
        .sources
        .file(file)
        .text
        .lines()
        .filter(|line| !line.trim().is_empty())
        .collect();
    Ok(Some(Found {
        text: lines.join("\n"),
        origin: path.display().to_string(),
    }))
}

fn in_variable(name: &str) -> Option<Found> {
    let value = std::env::var_os(name)?;
    if value.is_empty() {
        return None;
    }
    Some(Found {
        text: value
            .to_string_lossy()
            .trim_end_matches(['\r', '\n'])
            .into(),
        origin: name.into(),
    })
}

/// One that cannot be right is not sent, since it would count towards the lock.
pub fn password(text: &str, origin: &str) -> Result<Vec<u8>, SecretError> {
    let text = text.trim_end_matches(' ');
    let has_length = (1..=cv::ADMIN_PASSWORD.len()).contains(&text.len());
    if !has_length || !text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) {
        return Err(SecretError::NoPassword(origin.into()));
    }
    Ok(text.into())
}

fn key(
    files: SecretFiles,
    name: &str,
    endpoint: &Endpoint,
) -> Result<Option<[u8; 16]>, SecretError> {
    let found = match (in_file(files.key)?, in_file(files.passphrase)?) {
        (None, None) => (in_variable("TCLC_KEY"), in_variable("TCLC_PASSPHRASE")),
        in_files => in_files,
    };
    match found {
        (None, None) => Ok(None),
        _ if matches!(endpoint, Endpoint::Serial(_)) => Err(SecretError::SerialLine(name.into())),
        (Some(key), Some(passphrase)) => Err(SecretError::Both {
            key: key.origin,
            passphrase: passphrase.origin,
        }),
        (Some(Found { text, origin }), None) => {
            let key = unhex(text.trim().as_bytes()).and_then(|bytes| bytes.try_into().ok());
            key.map(Some).ok_or(SecretError::NoKey(origin))
        }
        (None, Some(Found { text, origin })) => {
            if text.is_empty() || !text.is_ascii() || text.contains('\n') {
                return Err(SecretError::NoPassphrase(origin));
            }
            Ok(Some(Cipher::key_of(text.as_bytes())))
        }
    }
}

impl Secrets {
    /// Those of the terminal with this name.
    pub fn find(files: SecretFiles, name: &str, endpoint: &Endpoint) -> Result<Self, SecretError> {
        if *endpoint == Endpoint::Sim {
            return Ok(Self::default());
        }
        let found = in_file(files.password)?.or_else(|| in_variable("TCLC_PASSWORD"));
        let password = found
            .map(|found| password(&found.text, &found.origin))
            .transpose()?;
        Ok(Self {
            password,
            key: key(files, name, endpoint)?,
        })
    }
}
