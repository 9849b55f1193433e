//! Standard output, standard error, output files, and the exit status.

use crate::cli::Format;
use std::{
    fmt::Display,
    io::{self, BufWriter, IsTerminal, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};
use tclc::base::{
    atomic,
    diagnostic::{self, Diagnostic},
    paths::Unreadable,
    source::{Disk, Files, Sources},
    text::printable,
};

/// Why a command did not succeed.
pub enum Stop {
    /// The program, or a test, has errors. They have been shown.
    Errors,
    /// Wrong usage, or a file that cannot be read or written.
    Usage(String),
    /// The terminal could not be reached, refused, or was left alone for safety.
    Terminal(String),
}

impl From<Unreadable> for Stop {
    fn from(error: Unreadable) -> Self {
        Self::Usage(error.to_string())
    }
}

impl Stop {
    pub fn exit(self) -> ExitCode {
        let (status, message) = match self {
            Self::Errors => return ExitCode::from(1),
            Self::Usage(message) => (2, message),
            Self::Terminal(message) => (3, message),
        };
        note(format!("error: {message}"));
        ExitCode::from(status)
    }
}

/// A line on standard error. If even that fails, there is no one left to tell.
pub fn note(text: impl Display) {
    let _ = writeln!(io::stderr(), "{}", printable(&text.to_string()));
}

/// Writes a result. A reader that has seen enough, as `head` has, is no failure.
fn to_stdout(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Stop> {
    let mut out = BufWriter::new(io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Stop::Usage(format!(
            "cannot write to standard output: {error}"
        ))),
        _ => Ok(()),
    }
}

/// `text` must be safe to print.
pub fn print(text: &str) -> Result<(), Stop> {
    to_stdout(|out| out.write_all(text.as_bytes()))
}

pub fn print_json(value: &serde_json::Value) -> Result<(), Stop> {
    // JSON escapes only the control characters below 32.
    let escaped = |letter: char| match letter {
        '\u{7F}'..='\u{9F}' => format!("\\u{:04x}", u32::from(letter)),
        _ => letter.into(),
    };
    print(
        &format!("{value:#}\n")
            .chars()
            .map(escaped)
            .collect::<String>(),
    )
}

/// Prints at once. Returns whether anyone still reads.
pub fn print_to_reader(text: &str) -> bool {
    let mut out = io::stdout().lock();
    out.write_all(text.as_bytes())
        .and_then(|()| out.flush())
        .is_ok()
}

pub fn style(format: Format, stream: &impl IsTerminal) -> diagnostic::Format {
    let wants_colour = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    match format {
        Format::Human => diagnostic::Format::Human {
            colour: wants_colour && stream.is_terminal(),
        },
        Format::Short => diagnostic::Format::Short,
        Format::Json => diagnostic::Format::Json,
        Format::Sarif => diagnostic::Format::Sarif,
        Format::Github => diagnostic::Format::Github,
        Format::Terminal => diagnostic::Format::Terminal,
    }
}

/// Diagnostics that are the command's result.
pub fn print_findings<'a>(
    all: impl IntoIterator<Item = (&'a Diagnostic, &'a Sources)>,
    format: Format,
) -> Result<(), Stop> {
    to_stdout(|out| diagnostic::render(all, style(format, &io::stdout()), out))
}

/// Diagnostics beside the command's result.
pub fn report(diagnostics: &[Diagnostic], sources: &Sources, format: Format) {
    if !diagnostics.is_empty() {
        let all = diagnostics.iter().map(|found| (found, sources));
        let _ = diagnostic::render(
            all,
            style(format, &io::stderr()),
            &mut BufWriter::new(io::stderr().lock()),
        );
    }
}

fn failed(path: &Path, cause: &dyn Display) -> Stop {
    Stop::Usage(format!("cannot write {}: {cause}", path.display()))
}

/// One name for all the paths that lead to an output, unless it is one of `inputs`.
fn output_identity(path: &Path, inputs: &[PathBuf]) -> Result<PathBuf, Stop> {
    match Disk.identity(path) {
        Some(identity)
            if inputs
                .iter()
                .any(|input| Disk.identity(input).as_ref() == Some(&identity)) =>
        {
            Err(failed(path, &"it is one of the inputs; name another file"))
        }
        identity => Ok(identity
            .or(std::path::absolute(path).ok())
            .unwrap_or_default()),
    }
}

/// Writes one file whole or not at all, as it is made. What goes to `-` must be safe to print.
pub fn stream_output(
    path: &Path,
    inputs: &[PathBuf],
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Stop> {
    if path == Path::new("-") {
        return to_stdout(write);
    }
    output_identity(path, inputs)?;
    atomic::stage_with(path, write)
        .and_then(atomic::Staged::commit)
        .map_err(|error| failed(path, &error))
}

/// Writes all the files or none, where `-` is standard output. None of them may be one of `inputs`.
pub fn write_outputs(outputs: &[(&Path, &[u8])], inputs: &[PathBuf]) -> Result<(), Stop> {
    let (mut staged, mut piped, mut taken) = (Vec::new(), None, Vec::new());
    for &(path, bytes) in outputs {
        let identity = output_identity(path, inputs)?;
        if taken.contains(&identity) {
            return Err(failed(
                path,
                &"two outputs have this name; give each its own",
            ));
        }
        taken.push(identity);
        match path.to_str() {
            Some("-") => piped = Some(bytes),
            _ => staged.push((
                path,
                atomic::stage(path, bytes).map_err(|error| failed(path, &error))?,
            )),
        }
    }
    if let Some(bytes) = piped {
        let mut out = io::stdout().lock();
        // On a console, the bare CRs of a record stream would leave only its last line to see.
        let shown = out.is_terminal().then(|| {
            bytes
                .split(|&byte| matches!(byte, b'\r' | b'\n'))
                .map(|line| printable(&String::from_utf8_lossy(line)))
                .collect::<Vec<_>>()
                .join("\n")
        });
        let written = out
            .write_all(shown.as_ref().map_or(bytes, String::as_bytes))
            .and_then(|()| out.flush());
        written.map_err(|error| failed(Path::new("to standard output"), &error))?;
    }
    staged
        .into_iter()
        .try_for_each(|(path, file)| file.commit().map_err(|error| failed(path, &error)))
}
