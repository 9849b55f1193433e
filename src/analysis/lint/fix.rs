//! Applies the fixes that are safe, until none is left.

use super::{Settings, lint};
use crate::{
    base::{
        diagnostic::Code,
        paths::Unreadable,
        source::{Files, Span, Unsaved},
    },
    compile::{Options, build::Build, reading::Library},
    syntax::straightened,
};
use std::{collections::BTreeMap, path::PathBuf};

/// A statement gets one fix a round.
const ROUNDS: usize = 40;
/// In a longer line, nobody looks for the partner of a quote.
const LINE_BYTES: usize = 2000;

pub struct Fixed {
    /// What is left after the fixes.
    pub build: Build,
    /// The new content of each file that has changed. Nothing has been written.
    pub files: BTreeMap<PathBuf, Vec<u8>>,
    pub count: usize,
}

/// Gives the errors that point at a typographic letter their fix.
pub(super) fn add_typographic(build: &mut Build) {
    for found in build
        .diagnostics
        .iter_mut()
        .filter(|found| matches!(found.code, Code::Syntax | Code::Charset))
    {
        let file = build.sources.file(found.span.file);
        let line = file.line_at(found.span.start as usize);
        if found.fix.is_none() && line.len() <= LINE_BYTES {
            let fault =
                found.span.start as usize - line.start..found.span.end as usize - line.start;
            let placed = |at: std::ops::Range<usize>| {
                Span::new(found.span.file, line.start + at.start..line.start + at.end)
            };
            let edits = straightened(&file.text[line.clone()], fault)
                .into_iter()
                .map(|(at, text)| (placed(at), text));
            *found = found.clone().mended(edits.collect());
        }
    }
}

pub fn fix(
    paths: &[PathBuf],
    options: &Options,
    settings: &Settings,
    files: &dyn Files,
) -> Result<Fixed, Unreadable> {
    let mut overlay = Unsaved::over(files);
    let mut fixed = Fixed {
        build: lint(paths, options, settings, files)?,
        files: BTreeMap::new(),
        count: 0,
    };
    for _ in 0..ROUNDS {
        let safe = fixed
            .build
            .diagnostics
            .iter()
            .filter_map(|found| found.fix.as_ref())
            .filter(|fix| fix.is_safe);
        let mut changed = false;
        for (id, file) in fixed.build.sources.files() {
            let mut fixes: Vec<_> = safe
                .clone()
                .filter(|fix| fix.edits.iter().all(|edit| edit.0.file == id))
                .collect();
            fixes.dedup_by_key(|fix| &fix.edits);
            let (Some(path), false) = (&file.path, fixes.is_empty()) else {
                continue;
            };
            let text = file.edited(
                fixes
                    .iter()
                    .flat_map(|fix| &fix.edits)
                    .map(|(span, text)| (span.range(), &**text)),
            );
            let mut library = Library::for_build(&overlay, options);
            let old = library.read(path)?;
            let bytes = library.resaved(path, &old, &text)?;
            overlay.unsaved.insert(overlay.key(path), bytes.clone());
            fixed.files.insert(path.clone(), bytes);
            (fixed.count, changed) = (fixed.count + fixes.len(), true);
        }
        if !changed {
            break;
        }
        fixed.build = lint(paths, options, settings, &overlay)?;
    }
    Ok(fixed)
}
