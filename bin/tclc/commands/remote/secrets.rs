//! Passwords and keys: from a file, the environment or a hidden prompt. No message here shows one.

use super::choice::Chosen;
use crate::ui::console::{self, Stop};
use std::{
    io::{self, IsTerminal},
    path::PathBuf,
    sync::OnceLock,
};
use tclc::{
    base::source::Disk,
    compile::reading::Library,
    host::Endpoint,
    terminal::{cv, wire::Cipher},
    tools::project::Key,
};

pub struct Secrets {
    pub password: Option<Vec<u8>>,
    pub key: Option<[u8; 16]>,
}

/// A secret, and where it came from.
type Found = Option<(String, String)>;

fn in_file(path: &Option<PathBuf>) -> Result<Found, Stop> {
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
    Ok(Some((lines.join("\n"), path.display().to_string())))
}

fn in_variable(name: &str) -> Found {
    let value = std::env::var_os(name).filter(|value| !value.is_empty())?;
    Some((
        value
            .to_string_lossy()
            .trim_end_matches(['\r', '\n'])
            .into(),
        name.into(),
    ))
}

/// One that cannot be right is not sent, since it would count towards the lock.
fn password(text: &str, source: &str) -> Result<Vec<u8>, String> {
    let (text, most) = (text.trim_end_matches(' '), cv::ADMIN_PASSWORD.len());
    let is_possible =
        (1..=most).contains(&text.len()) && text.bytes().all(|byte| (b' '..=b'~').contains(&byte));
    is_possible.then(|| text.into()).ok_or(format!(
        "{source} holds no password; one has 1 to {most} ASCII characters"
    ))
}

impl Secrets {
    pub fn of(chosen: &Chosen) -> Result<Self, Stop> {
        let settings = &chosen.settings;
        if settings.to == Endpoint::Sim {
            return Ok(Self {
                password: None,
                key: None,
            });
        }
        let found = in_file(&settings.password_file)?.or_else(|| in_variable("TCLC_PASSWORD"));
        let password = found
            .map(|(text, source)| password(&text, &source))
            .transpose()
            .map_err(Stop::Usage)?;
        let found = match (
            in_file(&settings.key_file)?,
            in_file(&settings.passphrase_file)?,
        ) {
            (None, None) => (in_variable("TCLC_KEY"), in_variable("TCLC_PASSPHRASE")),
            in_files => in_files,
        };
        let key = match found {
            (None, None) => None,
            _ if matches!(settings.to, Endpoint::Serial(_)) => {
                let cause =
                    "the cipher starts with a connection, which a serial line does not have";
                return Err(Stop::Usage(format!(
                    "cannot encrypt to {}: {cause}; give it no key",
                    chosen.name
                )));
            }
            (Some((_, key)), Some((_, phrase))) => {
                return Err(Stop::Usage(format!("give {key} or {phrase}, not both")));
            }
            (Some((text, source)), None) => Some(
                text.trim()
                    .parse::<Key>()
                    .map_err(|remedy| Stop::Usage(format!("{source} holds no key; {remedy}")))?
                    .0,
            ),
            (None, Some((text, source)))
                if text.is_empty() || !text.is_ascii() || text.contains('\n') =>
            {
                return Err(Stop::Usage(format!(
                    "{source} holds no passphrase; one is a line of ASCII characters"
                )));
            }
            (None, Some((text, _))) => Some(Cipher::key_of(text.as_bytes())),
        };
        Ok(Self { password, key })
    }
}

/// Asks once, however many terminals want the password.
#[derive(Default)]
pub struct Prompt(OnceLock<Option<Vec<u8>>>);

impl Prompt {
    pub fn ask(&self) -> Option<Vec<u8>> {
        let ask = || {
            let text = io::stdin()
                .is_terminal()
                .then(|| rpassword::prompt_password("Admin password: ").ok())??;
            password(&text, "that")
                .inspect_err(|cause| console::note(cause))
                .ok()
        };
        self.0.get_or_init(ask).clone()
    }
}
