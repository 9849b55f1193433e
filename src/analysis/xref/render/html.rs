//! One page that needs nothing else: the source on the left, and the report on the right.

use super::{DEEPEST, Output, by_line, pictures, push_number, source};
use crate::{
    analysis::xref::{Entry, Report, Site},
    base::{source::Span, text::printable_letter},
};
use foldhash::HashMap;

/// A longer list helps no reader, and slows the page. `--symbol` and the other formats have them all.
const MOST_USES: usize = 40;
/// The browser lays out only the groups of entries that are in view.
const GROUP: usize = 50;

/// Adds someone's text, for an element or a quoted attribute.
pub fn push_text(out: &mut String, text: &str) {
    if text
        .bytes()
        .all(|byte| (b' '..0x7F).contains(&byte) && !matches!(byte, b'<' | b'>' | b'&' | b'"'))
    {
        return out.push_str(text);
    }
    for letter in text.chars() {
        match letter {
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '&' => out.push_str("&amp;"),
            '"' => out.push_str("&quot;"),
            '\t' => out.push('\t'),
            _ => out.push(printable_letter(letter)),
        }
    }
}

pub fn escaped(text: &str) -> String {
    let mut out = String::new();
    push_text(&mut out, text);
    out
}

/// The anchor of a source line.
pub fn push_line_id(out: &mut String, site: &Site) {
    out.push('s');
    push_number(out, site.file.number());
    out.push('-');
    push_number(out, site.line);
}

/// The entries that the source links to, by their number in the page.
#[derive(Default)]
pub struct Anchors {
    /// By the place where the definition's statement or name ends.
    pub defined: Vec<(Span, u32)>,
    /// By how the source writes them: `TF+120`, `TF`, `$7`, and constants.
    pub written: HashMap<String, u32>,
}

impl Anchors {
    fn of(report: &Report) -> Self {
        let mut anchors = Self::default();
        let entries = report
            .sections
            .iter()
            .flat_map(|section| section.entries.iter().map(|entry| (section.key, entry)));
        for (number, (key, entry)) in (0..).zip(entries) {
            let names = match (key, entry.extent) {
                ("fields", Some(extent)) => {
                    vec![
                        extent.field_name(),
                        format!("{}+{}", extent.field_name(), extent.offset),
                    ]
                }
                ("rings" | "constants", _) => vec![entry.name.clone()],
                _ => Vec::new(),
            };
            names
                .into_iter()
                .for_each(|name| _ = anchors.written.entry(name).or_insert(number));
            let defines = matches!(
                key,
                "labels" | "variables" | "constants" | "macros" | "records"
            );
            anchors
                .defined
                .extend(entry.defined.filter(|_| defines).map(|span| (span, number)));
        }
        anchors.defined.sort_unstable();
        anchors
    }
}

fn push_link(out: &mut String, report: &Report, site: &Site, before: Option<&Site>) {
    out.push_str("<a href=\"#");
    push_line_id(out, site);
    out.push_str("\">");
    if before.is_none_or(|before| before.file != site.file) {
        push_text(out, &report.files[&site.file]);
        out.push(':');
    }
    push_number(out, site.line);
    out.push_str("</a>");
    if let Some(label) = report
        .label_of(site)
        .filter(|_| before.is_none_or(|before| before.within != site.within))
    {
        out.push(' ');
        push_text(out, label);
    }
}

fn push_entry(out: &mut String, report: &Report, entry: &Entry, number: u32) {
    out.push_str("<article id=\"e");
    push_number(out, number);
    out.extend(
        (entry.level > 0).then(|| format!("\" style=\"margin-left:{}em", entry.level.min(DEEPEST))),
    );
    out.push_str("\"><h3>");
    push_text(out, &entry.name);
    out.push_str("</h3> ");
    push_text(out, &entry.summary);
    if let Some(defined) = entry.defined {
        out.push(' ');
        push_link(out, report, &report.site(defined), None);
    }
    out.extend(
        (!entry.description.is_empty()).then(|| format!("<q> {}</q>", escaped(&entry.description))),
    );
    let most = if report.is_narrowed {
        usize::MAX
    } else {
        MOST_USES
    };
    for (how, sites) in entry.uses.iter().take(most) {
        out.push_str("<p> ");
        push_text(out, how);
        let mut before = None;
        for site in by_line(sites).take(most) {
            out.push_str(if before.is_none() { ": " } else { ", " });
            push_link(out, report, site, before.replace(site));
        }
        out.extend(
            by_line(sites)
                .count()
                .checked_sub(most)
                .filter(|&more| more > 0)
                .map(|more| format!(", and {more} more")),
        );
        out.push_str("</p>");
    }
    out.extend(
        (entry.uses.len() > most)
            .then(|| format!("<p> and {} more kinds of use</p>", entry.uses.len() - most)),
    );
    out.push_str("</article>\n");
}

pub fn render(out: &mut Output, report: &Report) {
    let title = escaped(&report.title);
    let filled = || {
        report
            .sections
            .iter()
            .filter(|section| !section.entries.is_empty())
    };
    let links: String = filled()
        .map(|it| format!("<a href=\"#{0}\" title=\"{1}\">{0}</a> ", it.key, it.title))
        .collect();
    out.text += &format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{title}: cross-reference</title>\n<style>\n{}</style>\n\
         <header><h1>{title}</h1><input type=\"search\" placeholder=\"Search (press /)\" aria-label=\"Search\">\
         <nav><a href=\"#flow\">flow</a> {links}</nav><div id=\"found\" hidden></div></header>\n<main>\n",
        include_str!("page.css").replace('\r', "")
    );
    source::push(out, report, &Anchors::of(report));
    out.push_str("</main>\n<aside>\n<h2 id=\"flow\">Event flow</h2>\n");
    pictures::push_flow(out, report);
    let mut number = 0;
    for section in filled() {
        out.text += &format!("<h2 id=\"{}\">{}</h2>\n", section.key, section.title);
        out.extend(
            (!section.note.is_empty()).then(|| format!("<p>{}</p>\n", escaped(&section.note))),
        );
        if section.key == "table" {
            pictures::push_table(out, report, number);
        }
        for group in section.entries.chunks(GROUP) {
            out.push_str(if group.len() == GROUP {
                "<section class=\"lazy\">\n"
            } else {
                "<section>\n"
            });
            for entry in group {
                push_entry(out, report, entry, number);
                number += 1;
                out.pass_on();
            }
            out.push_str("</section>\n");
        }
    }
    out.extend([
        "</aside>\n<script>\n",
        &include_str!("page.js").replace('\r', ""),
        "</script>\n</html>\n",
    ]);
}
