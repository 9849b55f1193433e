//! The formats. Each is the same from run to run, and in each the program's own text stays text.

mod dot;
mod html;
mod json;
mod pictures;
mod prose;
mod source;

use super::{Report, Site, routines::Routine, site};
use crate::{
    program::Kind,
    source::{FileId, Span},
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

impl Report<'_> {
    pub fn render(&self, format: Format) -> String {
        match format {
            Format::Text => prose::text(self),
            Format::Markdown => prose::markdown(self),
            Format::Json => json::render(self),
            Format::Dot => dot::render(self),
            Format::Html => html::render(self),
        }
    }

    fn site(&self, span: Span) -> Site {
        site(self.context.sources, span)
    }

    /// A constant from outside is a file too, but no source. An image has only stand-ins.
    fn shows(&self, file: FileId) -> bool {
        self.context.sources.file(file).path.is_some()
            || self.context.index.definitions.iter().all(|it| it.kind == Kind::Label)
    }

    fn label_of(&self, site: &Site) -> Option<&str> {
        site.within.map(|nth| &*self.context.labels[nth as usize].1)
    }

    /// With their indices. In a narrowed report, only those with a step to or from them.
    fn routines(&self) -> Vec<(usize, &Routine)> {
        let mut shown: Vec<bool> =
            self.flow.0.iter().map(|routine| !self.is_narrowed || !routine.steps.is_empty()).collect();
        self.flow.0.iter().flat_map(|routine| &routine.steps).for_each(|step| shown[step.0] = true);
        self.flow.0.iter().enumerate().filter(|(nth, _)| shown[*nth]).collect()
    }
}

/// The uses that a reader can tell apart: one for each line.
fn by_line(sites: &[Site]) -> impl Iterator<Item = &Site> {
    sites.chunk_by(|a, b| (a.file, a.line) == (b.file, b.line)).map(|line| &line[0])
}

fn push_number(out: &mut String, number: u32) {
    out.push_str(itoa::Buffer::new().format(number));
}
