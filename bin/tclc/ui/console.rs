//! Standard output, standard error, output files, and the exit status.

use crate::cli::Format;
use std::{
    collections::HashSet,
    fmt::Display,
    io::{self, BufWriter, IsTerminal, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};
use tclc::base::{
    atomic::{self, Readers},
    diagnostic::{self, Diagnostic},
    paths::{Identity, Unreadable, is_same_file},
    source::Sources,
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

/// Writes a result, and returns whether anyone still reads. One who has seen enough, as `head` has, is no failure.
fn to_stdout(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<bool, Stop> {
    let mut out = BufWriter::new(io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(failed(Path::new("to standard output"), &error)),
    }
}

/// `text` must be safe to print.
pub fn print(text: &str) -> Result<(), Stop> {
    print_while_read(text).map(drop)
}

/// The same for a command that goes on printing. Returns whether anyone still reads.
pub fn print_while_read(text: &str) -> Result<bool, Stop> {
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
    to_stdout(|out| diagnostic::render(all, style(format, &io::stdout()), out)).map(drop)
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

/// A file to write, where `-` is standard output.
#[derive(Clone, Copy)]
pub struct Output<'a> {
    pub path: &'a Path,
    pub bytes: &'a [u8],
    pub readers: Readers,
}

impl<'a> Output<'a> {
    pub fn new(path: &'a Path, bytes: &'a [u8]) -> Self {
        Self {
            path,
            bytes,
            readers: Readers::AsUsual,
        }
    }
}

fn is_stdout(path: &Path) -> bool {
    path == Path::new("-")
}

fn refuse_input(path: &Path, inputs: &[PathBuf]) -> Result<(), Stop> {
    if path.is_file() && inputs.iter().any(|input| is_same_file(input, path)) {
        return Err(failed(path, &"it is one of the inputs; name another file"));
    }
    Ok(())
}

/// Writes one file whole or not at all, as it is made. What goes to `-` must be safe to print.
pub fn stream_output(
    path: &Path,
    inputs: &[PathBuf],
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Stop> {
    if is_stdout(path) {
        return to_stdout(write).map(drop);
    }
    refuse_input(path, inputs)?;
    atomic::stage_for(Readers::AsUsual, path, write)
        .and_then(atomic::Staged::commit)
        .map_err(|error| failed(path, &error))
}

/// [`write_all`] for files that hold no secret.
pub fn write_outputs(outputs: &[(&Path, &[u8])], inputs: &[PathBuf]) -> Result<(), Stop> {
    let outputs = outputs.iter().map(|(path, bytes)| Output::new(path, bytes));
    write_all(&outputs.collect::<Vec<_>>(), inputs)
}

/// Writes all the files or none. None of them may be one of `inputs`.
pub fn write_all(outputs: &[Output], inputs: &[PathBuf]) -> Result<(), Stop> {
    let (mut staged, mut piped, mut taken) = (Vec::new(), None, HashSet::new());
    for output in outputs {
        let path = output.path;
        refuse_input(path, inputs)?;
        if !atomic::is_device(path) && !taken.insert(Identity::of(path)) {
            return Err(failed(
                path,
                &"two outputs have this name; give each its own",
            ));
        }
        if is_stdout(path) {
            piped = Some(output.bytes);
            continue;
        }
        let file = atomic::stage_for(output.readers, path, |out| out.write_all(output.bytes));
        staged.push((path, file.map_err(|error| failed(path, &error))?));
    }
    if let Some(bytes) = piped {
        pipe(bytes).map_err(|error| failed(Path::new("to standard output"), &error))?;
    }
    for (path, file) in staged {
        file.commit().map_err(|error| failed(path, &error))?;
    }
    Ok(())
}

/// Half a file is of no use to its reader, so a closed pipe is a failure here.
fn pipe(bytes: &[u8]) -> io::Result<()> {
    let mut out = io::stdout().lock();
    if out.is_terminal() {
        // On a console, the bare CRs of a record stream would leave only its last line to see.
        let lines = bytes.split(|&byte| matches!(byte, b'\r' | b'\n'));
        let lines: Vec<_> = lines
            .map(|line| printable(&String::from_utf8_lossy(line)))
            .collect();
        out.write_all(lines.join("\n").as_bytes())?;
    } else {
        out.write_all(bytes)?;
    }
    out.flush()
}
