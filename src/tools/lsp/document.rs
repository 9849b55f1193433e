//! A file that is open in the editor.

use super::position;
use crate::{
    base::{paths::has_extension, source::with_line_feeds},
    tools::scenario,
};
use gen_lsp_types::{TextDocumentContentChangeEvent as Change, TextDocumentItem, Uri};
use std::path::{Path, PathBuf};
use url::Url;

pub struct Document {
    pub uri: Uri,
    /// As the editor names it, which may be through a link.
    pub path: PathBuf,
    /// The same for all paths that lead to the file.
    pub key: PathBuf,
    /// Its lines end with LF.
    pub text: String,
}

pub fn path_of(uri: &Uri) -> Option<PathBuf> {
    match Url::parse(uri.as_ref()) {
        Ok(url) if url.scheme() == "file" => url.to_file_path().ok(),
        _ => None,
    }
}

pub fn uri_of(path: &Path) -> Option<Uri> {
    Some(Uri(Url::from_file_path(path).ok()?.into()))
}

impl Document {
    pub fn new(item: TextDocumentItem) -> Self {
        // A document that was never saved has only its language to tell its kind.
        let extension = match String::from(item.language_id).as_str() {
            language if language.ends_with("tcs") => "tcs",
            language if language.ends_with(scenario::EXTENSION) => scenario::EXTENSION,
            _ => "tcl",
        };
        let path = path_of(&item.uri).unwrap_or_else(|| format!("{}.{extension}", item.uri).into());
        Self {
            uri: item.uri,
            key: path.clone(),
            path,
            text: with_line_feeds(&item.text),
        }
    }

    pub fn is_manifest(&self) -> bool {
        has_extension(&self.path, "toml")
    }

    pub fn is_scenario(&self) -> bool {
        has_extension(&self.path, scenario::EXTENSION)
    }

    pub fn is_record_file(&self) -> bool {
        !has_extension(&self.path, "tcs") && !self.is_manifest() && !self.is_scenario()
    }

    pub fn change(&mut self, change: Change) {
        match change {
            Change::TextDocumentContentChangePartial(part) => {
                position::replace(&mut self.text, part.range, &with_line_feeds(&part.text));
            }
            Change::TextDocumentContentChangeWholeDocument(whole) => {
                self.text = with_line_feeds(&whole.text);
            }
        }
    }
}
