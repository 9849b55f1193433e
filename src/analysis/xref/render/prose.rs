//! Plain text and Markdown.

use super::output::{DEEPEST, ReportWriter, by_line, push_number};
use crate::{
    analysis::xref::{
        report::Report,
        topic::{ReportSite, Section},
    },
    base::{
        source::FileId,
        text::{markdown_text, printable},
    },
};
use std::collections::BTreeMap;

const WIDTH: usize = 110;

/// Writes lists of places, with the names of files and labels made safe once.
struct Places {
    files: BTreeMap<FileId, String>,
    labels: Vec<String>,
}

impl Places {
    fn new(report: &Report, safe: fn(&str) -> String) -> Self {
        let files = report
            .files
            .iter()
            .map(|(&id, name)| (id, safe(name)))
            .collect();
        Self {
            files,
            labels: report
                .study
                .labels
                .iter()
                .map(|label| safe(&label.name))
                .collect(),
        }
    }

    /// `a.tcs:3 #idle, 7, b.tcs:2 #book`: a file and a label are named where they change.
    fn write(&self, out: &mut String, sites: &[ReportSite], break_with: Option<&str>) {
        let (mut before, mut line_start) =
            (None::<&ReportSite>, out.rfind('\n').map_or(0, |at| at + 1));
        for site in by_line(sites) {
            match break_with {
                _ if before.is_none() => {}
                Some(indent) if out.len() - line_start > WIDTH => {
                    line_start = out.len() + 2;
                    out.extend([",\n", indent]);
                }
                _ => out.push_str(", "),
            }
            if before.is_none_or(|before| before.file != site.file) {
                out.extend([&self.files[&site.file], ":"]);
            }
            push_number(out, site.line);
            if before.is_none_or(|before| before.within != site.within)
                && let Some(label) = site.label()
            {
                out.extend([" ", &self.labels[label]]);
            }
            before = Some(site);
        }
    }
}

fn filled<'r>(report: &'r Report) -> impl Iterator<Item = &'r Section> {
    report
        .sections
        .iter()
        .filter(|section| !section.topics.is_empty())
}

fn nothing(report: &Report) -> &'static str {
    if filled(report).next().is_none() {
        "\nNothing uses it.\n"
    } else {
        ""
    }
}

pub fn text(out: &mut ReportWriter, report: &Report) {
    let places = Places::new(report, printable);
    out.extend(["Cross-reference of ", &printable(&report.title), "\n"]);
    for section in filled(report) {
        out.extend([
            "\n",
            section.title,
            "\n",
            &"=".repeat(section.title.len()),
            "\n",
        ]);
        if !section.note.is_empty() {
            out.push_str(&format!("{}\n", section.note));
        }
        for topic in &section.topics {
            out.pass_on();
            let indent = "  ".repeat(topic.level.min(DEEPEST));
            out.extend([indent.clone(), printable(&topic.name)]);
            if !topic.summary.is_empty() {
                out.push_str(&format!("  {}", printable(&topic.summary)));
            }
            if let Some(defined) = topic.defined {
                out.push_str("  (");
                places.write(out, &[report.site(defined)], None);
                out.push(')');
            }
            out.push('\n');
            if !topic.description.is_empty() {
                out.push_str(&format!(
                    "{indent}    ; {}\n",
                    printable(&topic.description)
                ));
            }
            for (how, sites) in &topic.uses {
                out.extend([&indent, "    ", &printable(how), ": "]);
                places.write(out, sites, Some("        "));
                out.push('\n');
            }
        }
    }
    out.push_str(nothing(report));
}

pub fn markdown(out: &mut ReportWriter, report: &Report) {
    let places = Places::new(report, markdown_text);
    out.extend(["# Cross-reference of ", &markdown_text(&report.title), "\n"]);
    for section in filled(report) {
        out.extend(["\n## ", section.title, "\n\n"]);
        if !section.note.is_empty() {
            out.push_str(&format!("{}\n\n", section.note));
        }
        for topic in &section.topics {
            out.pass_on();
            let indent = "  ".repeat(topic.level.min(DEEPEST));
            out.extend([&indent, "- **", &markdown_text(topic.name.trim()), "**"]);
            if !topic.summary.is_empty() {
                out.push_str(&format!(" {}", markdown_text(&topic.summary)));
            }
            if let Some(defined) = topic.defined {
                out.push_str(" (");
                places.write(out, &[report.site(defined)], None);
                out.push(')');
            }
            if !topic.description.is_empty() {
                out.push_str(&format!(": {}", markdown_text(&topic.description)));
            }
            out.push('\n');
            for (how, sites) in &topic.uses {
                out.extend([&indent, "  - ", &markdown_text(how), ": "]);
                places.write(out, sites, None);
                out.push('\n');
            }
        }
    }
    out.push_str(nothing(report));
}
