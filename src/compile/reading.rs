//! Reads the files of one build: each only once, decoded, and noted for `--depfile`.

use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        paths::Unreadable,
        source::{Decoded, Encoding, FileId, Files, Sources, Span, decode},
    },
    compile::Options,
    terminal::Charset,
};
use std::{
    collections::HashMap,
    io,
    path::{Path, PathBuf},
};

pub struct Library<'a> {
    pub sources: Sources,
    /// Every file that was read, in order.
    pub paths: Vec<PathBuf>,
    files: &'a dyn Files,
    encoding: Option<Encoding>,
    charset: Charset,
    known: HashMap<PathBuf, FileId>,
}

impl<'a> Library<'a> {
    /// A file in a single-byte encoding that nobody names is taken to be in `charset` already.
    pub fn new(files: &'a dyn Files, encoding: Option<Encoding>, charset: Charset) -> Self {
        Self {
            sources: Sources::default(),
            paths: Vec::new(),
            files,
            encoding,
            charset,
            known: HashMap::new(),
        }
    }

    pub fn for_build(files: &'a dyn Files, options: &Options) -> Self {
        Self::new(
            files,
            options.encoding,
            options.target.charset.unwrap_or_default(),
        )
    }

    pub fn exists(&self, path: &Path) -> bool {
        self.files.identity(path).is_some()
    }

    pub fn has_read(&self, path: &Path) -> bool {
        let identity = self.files.identity(path);
        identity.is_some_and(|identity| self.known.contains_key(&identity))
    }

    /// The text of a file, without making it a part of the build.
    pub fn peek(&self, path: &Path) -> Option<String> {
        self.files.identity(path)?;
        let bytes = self.files.read(path).ok()?;
        Some(self.decode(&bytes).text)
    }

    pub fn read(&mut self, path: &Path) -> Result<Vec<u8>, Unreadable> {
        let bytes = self.files.read(path).map_err(|cause| Unreadable {
            path: path.into(),
            cause,
        })?;
        self.paths.push(path.into());
        Ok(bytes)
    }

    /// The file, and an error if its text cannot be trusted.
    pub fn open(&mut self, path: &Path) -> Result<(FileId, Option<Diagnostic>), Unreadable> {
        if let Some(&known) = self
            .files
            .identity(path)
            .and_then(|identity| self.known.get(&identity))
        {
            return Ok((known, None));
        }
        let bytes = self.read(path)?;
        Ok(self.add(path, &bytes))
    }

    fn decode<'b>(&self, bytes: &'b [u8]) -> Decoded<'b> {
        let charset = self.charset.upper_half();
        decode(bytes, self.encoding, |byte| charset.letter(byte))
    }

    /// A new text for a file, in the encoding and with the line ends that its `old` bytes have.
    pub fn resaved(&self, path: &Path, old: &[u8], text: &str) -> Result<Vec<u8>, Unreadable> {
        let lacks = |letter| Unreadable {
            path: path.into(),
            cause: io::Error::other(format!("its encoding has no `{letter}`")),
        };
        self.decode(old).form.encode(text).map_err(lacks)
    }

    pub fn add(&mut self, path: &Path, bytes: &[u8]) -> (FileId, Option<Diagnostic>) {
        let decoded = self.decode(bytes);
        let name = if path == Path::new("-") {
            "<stdin>".into()
        } else {
            path.to_string_lossy()
        };
        let file = self.sources.add(name, decoded.text);
        if let Some(identity) = self.files.identity(path) {
            self.known.insert(identity, file);
        }
        let Some((range, cause, remedy)) = decoded.doubt else {
            self.sources.file_mut(file).path = Some(path.into());
            return (file, None);
        };
        let found = Diagnostic::error(Code::Encoding, Span::new(file, range), cause);
        (file, Some(found.help(remedy)))
    }
}
