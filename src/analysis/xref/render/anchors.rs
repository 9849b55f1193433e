//! Where the names and fields in the page's source lead.

use crate::{analysis::xref::report::Report, base::source::Span};
use foldhash::HashMap;

/// The topics that the source links to, by their number in the page.
#[derive(Default)]
pub struct Anchors {
    /// By the place where the definition's statement or name ends.
    pub defined: Vec<(Span, u32)>,
    /// By how the source writes them: `TF+120`, `TF`, `$7`, and constants.
    pub written: HashMap<String, u32>,
}

impl Anchors {
    pub fn of(report: &Report) -> Self {
        let mut anchors = Self::default();
        let topics = report
            .sections
            .iter()
            .flat_map(|section| section.topics.iter().map(|topic| (section.key, topic)));
        for (number, (key, topic)) in (0..).zip(topics) {
            let names = match (key, topic.extent) {
                ("fields", Some(extent)) => {
                    vec![
                        extent.field_name(),
                        format!("{}+{}", extent.field_name(), extent.offset),
                    ]
                }
                ("rings" | "constants", _) => vec![topic.name.clone()],
                _ => Vec::new(),
            };
            names
                .into_iter()
                .for_each(|name| _ = anchors.written.entry(name).or_insert(number));
            let defines = matches!(
                key,
                "labels" | "variables" | "constants" | "macros" | "records"
            );
            if defines && let Some(span) = topic.defined {
                anchors.defined.push((span, number));
            }
        }
        anchors.defined.sort_unstable();
        anchors
    }
}
