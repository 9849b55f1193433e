//! A source in its program, with all its names, for one request.

use super::{
    position,
    workspace::{Checked, Workspace},
};
use crate::{
    analysis::index::{Index, Scan},
    base::source::{File, FileId, Span, Unsaved},
    compile::{
        Options,
        build::{Build, build},
        program::{Definition, NameKind},
    },
    syntax::{Class, Token, tokens},
};
use gen_lsp_types::{Location, Position, Range, Uri};
use std::{collections::BTreeMap, path::Path};

pub struct View<'a> {
    workspace: &'a Workspace<'a>,
    /// The places of its findings hold for `build` too.
    pub checked: &'a Checked,
    pub build: &'a Build,
    pub index: &'a Index<'a>,
    pub uris: BTreeMap<FileId, Uri>,
    pub file: FileId,
}

impl Checked {
    /// Names are noted only for a request, so that typing does not pay for them.
    fn options_for_names(&self) -> Options {
        Options {
            optimize: false,
            notes_names: true,
            ..self.options.clone()
        }
    }
}

impl Workspace<'_> {
    /// Does nothing for a document that is no source, or is not open.
    pub fn view<T>(&self, uri: &Uri, work: impl FnOnce(&View) -> T) -> Option<T> {
        let document = self.document(uri)?;
        let home = self.home(document)?;
        let checked = &self.programs[home];
        let build = build(&checked.modules, &checked.options_for_names(), &self.files).ok()?;
        let is_document = |file: &File| {
            self.files
                .key(file.path.as_deref().unwrap_or(Path::new(&file.name)))
                == document.key
        };
        let (file, _) = build.sources.files().find(|(_, file)| is_document(file))?;
        let mut uris = self.uris(&build.sources, home);
        uris.insert(file, uri.clone());
        let index = Index::of(&build.sources, &build.notes.names, Scan::of(&build.sources));
        Some(work(&View {
            workspace: self,
            checked,
            build: &build,
            index: &index,
            uris,
            file,
        }))
    }
}

impl View<'_> {
    pub fn source(&self) -> &File {
        self.build.sources.file(self.file)
    }

    pub fn text(&self, token: &Token) -> &str {
        &self.source().text[token.range.clone()]
    }

    pub fn tokens(&self) -> Vec<Token> {
        tokens(&self.source().text, self.source().is_symbolic)
    }

    pub fn offset(&self, position: Position) -> usize {
        position::offset(&self.source().text, position)
    }

    pub fn span(&self, token: &Token) -> Span {
        Span::new(self.file, token.range.clone())
    }

    pub fn range(&self, span: Span) -> Range {
        position::range(&self.build.sources, span)
    }

    pub fn location(&self, span: Span) -> Option<Location> {
        Some(Location::new(
            self.uris.get(&span.file)?.clone(),
            self.range(span),
        ))
    }

    /// The name or the label at a position, and the index of its definition. The `@` or `#` before it is part of it.
    pub fn mention(&self, position: Position) -> Option<(Span, usize)> {
        let at = self.offset(position);
        let is_on_sign = self.source().text[at..].starts_with(['#', '@', '%']);
        self.index
            .mention_in(Span::new(self.file, at..at + usize::from(is_on_sign)))
    }

    /// The members of a record, or the parameters and labels of a macro, with their indices.
    pub fn parts_of(&self, owner: usize) -> impl Iterator<Item = (usize, &Definition)> {
        let later = self.index.definitions.iter().enumerate().skip(owner + 1);
        later.take_while(|(_, definition)| is_part(definition))
    }

    /// The record that a variable, a table or a member is made of. A record is made of itself.
    pub fn record_of(&self, nth: usize) -> Option<usize> {
        let definition = &self.index.definitions[nth];
        match definition.kind {
            NameKind::Record => return Some(nth),
            NameKind::Constant
            | NameKind::Macro
            | NameKind::Parameter
            | NameKind::Label
            | NameKind::JumpTable => {
                return None;
            }
            _ => {}
        }
        // The type follows the name.
        let (span, file) = (
            definition.span,
            self.build.sources.file(definition.span.file),
        );
        let rest = &file.text[span.range().end..file.line_at(span.range().start).end];
        let start = span.end + (rest.len() - rest.trim_start().len()) as u32;
        let (_, named) = self.index.mention_in(Span {
            start,
            end: start,
            ..span
        })?;
        match self.index.definitions[named].kind {
            NameKind::Record => Some(named),
            _ => None,
        }
    }

    /// A macro with its parameters, as in `show(row, text)`.
    pub fn signature(&self, nth: usize) -> String {
        let parameters = self
            .parts_of(nth)
            .filter(|(_, part)| part.kind == NameKind::Parameter);
        let names: Vec<&str> = parameters.map(|(_, parameter)| &*parameter.name).collect();
        format!("{}({})", self.index.definitions[nth].name, names.join(", "))
    }

    /// Whether the line of a span starts with this directive.
    pub fn is_on_directive(&self, span: Span, directive: &str) -> bool {
        let file = self.build.sources.file(span.file);
        file.text[file.line_at(span.range().start)]
            .trim_start()
            .starts_with(directive)
    }

    /// Whether a file is one of the program's modules, and not only included by one.
    pub fn is_module(&self, file: FileId) -> bool {
        let path = self.build.sources.file(file).path.as_ref();
        path.is_some_and(|path| self.checked.modules.contains(path))
    }

    /// The file that a text such as that of `.include "a.tcs"` names.
    pub fn file_named(&self, token: &Token) -> Option<Uri> {
        if token.class != Class::Text {
            return None;
        }
        let name = self.text(token).trim_matches('"').replace('\\', "/");
        let beside = self.source().path.as_ref()?.parent()?;
        let directories = [beside].into_iter().chain(
            self.checked
                .options
                .include
                .iter()
                .map(|directory| &**directory),
        );
        let path = directories
            .map(|directory| directory.join(&name))
            .find(|path| self.workspace.has_file(path))?;
        self.workspace.uri(&path, None)
    }

    /// The program as it would be after some edits.
    pub fn built_with(&self, edits: &[(Span, String)]) -> Option<Build> {
        let mut files = Unsaved::over(&self.workspace.files);
        for (id, file) in self.build.sources.files() {
            let Some(path) = &file.path else { continue };
            let own = edits.iter().filter(|(span, _)| span.file == id);
            let text = file.edited(own.map(|(span, text)| (span.range(), &**text)));
            files
                .unsaved
                .insert(self.workspace.files.key(path), text.into());
        }
        build(
            &self.checked.modules,
            &self.checked.options_for_names(),
            &files,
        )
        .ok()
    }
}

/// Whether it belongs to the record or the macro that is defined before it.
pub fn is_part(definition: &Definition) -> bool {
    definition.kind == NameKind::Member || definition.within.is_some()
}

/// Whether it is a label that has only its number for a name.
pub fn is_numbered(definition: &Definition) -> bool {
    definition
        .name
        .starts_with(|first: char| first.is_ascii_digit())
}
