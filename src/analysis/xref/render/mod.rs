//! The formats. Each is the same from run to run, and in each the program's own text stays text.

mod dot;
mod html;
mod json;
mod pictures;
mod prose;
mod source;

use super::{Report, Site, routines::Routine, site};
use crate::{
    base::source::{FileId, Span},
    compile::program::Kind,
};
use std::{
    io::{self, Write},
    ops::{Deref, DerefMut},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Text,
    Markdown,
    Json,
    Dot,
    Html,
}

/// A deeper tree is drawn no further to the right.
const DEEPEST: usize = 20;

/// Text on its way out. A whole report can be many times the size of its program.
struct Output<'a> {
    text: String,
    to: &'a mut dyn Write,
    written: io::Result<()>,
}

impl Output<'_> {
    /// Writes the text so far, if there is enough of it.
    fn pass_on(&mut self) {
        if self.text.len() >= 1 << 16 {
            if self.written.is_ok() {
                self.written = self.to.write_all(self.text.as_bytes());
            }
            self.text.clear();
        }
    }
}

impl Deref for Output<'_> {
    type Target = String;

    fn deref(&self) -> &String {
        &self.text
    }
}

impl DerefMut for Output<'_> {
    fn deref_mut(&mut self) -> &mut String {
        &mut self.text
    }
}

impl Report<'_> {
    pub fn write(&self, format: Format, to: &mut dyn Write) -> io::Result<()> {
        let mut out = Output {
            text: String::new(),
            to,
            written: Ok(()),
        };
        match format {
            Format::Text => prose::text(&mut out, self),
            Format::Markdown => prose::markdown(&mut out, self),
            Format::Json => json::render(&mut out, self),
            Format::Dot => out.push_str(&dot::render(self)),
            Format::Html => html::render(&mut out, self),
        }
        out.written
            .and_then(|()| out.to.write_all(out.text.as_bytes()))
    }

    fn site(&self, span: Span) -> Site {
        site(self.context.sources, span)
    }

    /// A constant from outside is a file too, but no source. An image has only stand-ins.
    fn shows(&self, file: FileId) -> bool {
        self.context.sources.file(file).path.is_some()
            || self
                .context
                .index
                .definitions
                .iter()
                .all(|it| it.kind == Kind::Label)
    }

    fn label_of(&self, site: &Site) -> Option<&str> {
        site.label().map(|nth| &*self.context.labels[nth].1)
    }

    /// With their indices. In a narrowed report, only those with a step to or from them.
    fn routines(&self) -> Vec<(usize, &Routine)> {
        let mut shown: Vec<bool> = self
            .flow
            .0
            .iter()
            .map(|routine| !self.is_narrowed || !routine.steps.is_empty())
            .collect();
        self.flow
            .0
            .iter()
            .flat_map(|routine| &routine.steps)
            .for_each(|step| shown[step.0] = true);
        self.flow
            .0
            .iter()
            .enumerate()
            .filter(|(nth, _)| shown[*nth])
            .collect()
    }
}

/// The uses that a reader can tell apart: one for each line.
fn by_line(sites: &[Site]) -> impl Iterator<Item = &Site> {
    sites
        .chunk_by(|a, b| (a.file, a.line) == (b.file, b.line))
        .map(|line| &line[0])
}

fn push_number(out: &mut String, number: u32) {
    out.push_str(itoa::Buffer::new().format(number));
}
