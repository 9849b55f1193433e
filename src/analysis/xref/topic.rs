//! What a report is made of.

use crate::{
    analysis::flow::Extent,
    base::source::{FileId, Span},
};
use serde_json::Value;
use std::{borrow::Cow, num::NonZeroU32};

/// A place in the source, and the label that it comes after.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct ReportSite {
    pub file: FileId,
    pub line: u32,
    pub column: u32,
    /// Counted from 1, which keeps a site small.
    pub within: Option<NonZeroU32>,
}

impl ReportSite {
    /// An index in [`super::study::Study::labels`].
    pub fn label(&self) -> Option<usize> {
        self.within.map(|nth| nth.get() as usize - 1)
    }
}

/// How many kinds of use a new one is compared with. A timer can have thousands.
const FEW_KINDS: usize = 8;

/// One thing in the report.
#[derive(Default)]
pub struct Topic {
    pub name: String,
    /// What it is, in a line for people, and in facts for programs.
    pub summary: String,
    pub facts: Vec<(&'static str, Value)>,
    /// The comment at its definition.
    pub description: String,
    pub defined: Option<Span>,
    /// By the kind of use.
    pub uses: Vec<(Cow<'static, str>, Vec<ReportSite>)>,
    /// How deep it stands in a tree.
    pub level: usize,
    /// What `--symbol` finds it by, beside its name.
    pub extent: Option<Extent>,
    pub aliases: Vec<String>,
}

impl Topic {
    pub fn new(name: impl Into<String>, summary: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            summary: summary.into(),
            ..Self::default()
        }
    }

    pub fn fact(mut self, key: &'static str, value: impl Into<Value>) -> Self {
        // Most topics have three at most.
        self.facts
            .reserve_exact(3usize.saturating_sub(self.facts.len()));
        self.facts.push((key, value.into()));
        self
    }

    pub fn used(
        &mut self,
        how: impl Into<Cow<'static, str>>,
        sites: impl IntoIterator<Item = ReportSite>,
    ) {
        let (how, mut sites) = (how.into(), sites.into_iter().peekable());
        match self
            .uses
            .iter_mut()
            .rev()
            .take(FEW_KINDS)
            .find(|known| known.0 == how)
        {
            Some(known) => known.1.extend(sites),
            None if sites.peek().is_some() => {
                // Most topics have one kind of use.
                self.uses.reserve_exact(usize::from(self.uses.is_empty()));
                let mut all = Vec::with_capacity(sites.size_hint().0);
                all.extend(sites);
                self.uses.push((how, all));
            }
            None => {}
        }
    }

    /// Puts the kinds of use and their sites in order, and each only once.
    pub fn tidy(&mut self) {
        self.uses.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        self.uses.dedup_by(|later, first| {
            let is_same = later.0 == first.0;
            if is_same {
                first.1.append(&mut later.1);
            }
            is_same
        });
        for (_, sites) in &mut self.uses {
            sites.sort_unstable();
            sites.dedup();
        }
    }

    pub fn is_used(&self, how: &str) -> bool {
        self.uses.iter().any(|known| known.0 == how)
    }
}

pub struct Section {
    /// Its key in JSON, and its anchor.
    pub key: &'static str,
    pub title: &'static str,
    pub note: String,
    pub topics: Vec<Topic>,
}

impl Section {
    pub fn new(key: &'static str, title: &'static str, mut topics: Vec<Topic>) -> Self {
        topics.shrink_to_fit();
        Self {
            key,
            title,
            note: String::new(),
            topics,
        }
    }
}
