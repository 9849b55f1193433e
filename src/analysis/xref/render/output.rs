//! What the formats share.

use crate::analysis::xref::topic::ReportSite;
use std::{
    io::{self, Write},
    ops::{Deref, DerefMut},
};

/// A deeper tree is drawn no further to the right.
pub const DEEPEST: usize = 20;

/// Text on its way out. A whole report can be many times the size of its program.
pub struct ReportWriter<'a> {
    pub text: String,
    to: &'a mut dyn Write,
    written: io::Result<()>,
}

impl<'a> ReportWriter<'a> {
    pub fn new(to: &'a mut dyn Write) -> Self {
        Self {
            text: String::new(),
            to,
            written: Ok(()),
        }
    }

    pub fn finish(self) -> io::Result<()> {
        self.written?;
        self.to.write_all(self.text.as_bytes())
    }

    /// Writes the text so far, if there is enough of it.
    pub fn pass_on(&mut self) {
        if self.text.len() >= 1 << 16 {
            if self.written.is_ok() {
                self.written = self.to.write_all(self.text.as_bytes());
            }
            self.text.clear();
        }
    }
}

impl Deref for ReportWriter<'_> {
    type Target = String;

    fn deref(&self) -> &String {
        &self.text
    }
}

impl DerefMut for ReportWriter<'_> {
    fn deref_mut(&mut self) -> &mut String {
        &mut self.text
    }
}

/// The uses that a reader can tell apart: one for each line.
pub fn by_line(sites: &[ReportSite]) -> impl Iterator<Item = &ReportSite> {
    sites
        .chunk_by(|a, b| (a.file, a.line) == (b.file, b.line))
        .map(|line| &line[0])
}

pub fn push_number(out: &mut String, number: u32) {
    out.push_str(itoa::Buffer::new().format(number));
}
