//! One page that needs nothing else: the source on the left, and the report on the right.

use super::{
    anchors::Anchors,
    markup::{escaped, push_line_id, push_text},
    output::{DEEPEST, ReportWriter, by_line, push_number},
    pictures, source,
};
use crate::analysis::xref::{
    report::Report,
    topic::{ReportSite, Topic},
};

/// A longer list helps no reader, and slows the page. `--symbol` and the other formats have them all.
const MOST_USES: usize = 40;
/// The browser lays out only the groups of topics that are in view.
const GROUP: usize = 50;

fn push_link(out: &mut String, report: &Report, site: &ReportSite, before: Option<&ReportSite>) {
    out.push_str("<a href=\"#");
    push_line_id(out, site);
    out.push_str("\">");
    if before.is_none_or(|before| before.file != site.file) {
        push_text(out, &report.files[&site.file]);
        out.push(':');
    }
    push_number(out, site.line);
    out.push_str("</a>");
    if before.is_none_or(|before| before.within != site.within)
        && let Some(label) = report.label_of(site)
    {
        out.push(' ');
        push_text(out, label);
    }
}

fn push_topic(out: &mut String, report: &Report, topic: &Topic, number: u32) {
    out.push_str("<article id=\"e");
    push_number(out, number);
    if topic.level > 0 {
        out.push_str(&format!(
            "\" style=\"margin-left:{}em",
            topic.level.min(DEEPEST)
        ));
    }
    out.push_str("\"><h3>");
    push_text(out, &topic.name);
    out.push_str("</h3> ");
    push_text(out, &topic.summary);
    if let Some(defined) = topic.defined {
        out.push(' ');
        push_link(out, report, &report.site(defined), None);
    }
    if !topic.description.is_empty() {
        out.push_str(&format!("<q> {}</q>", escaped(&topic.description)));
    }
    let most = if report.is_narrowed {
        usize::MAX
    } else {
        MOST_USES
    };
    for (how, sites) in topic.uses.iter().take(most) {
        out.push_str("<p> ");
        push_text(out, how);
        let mut before = None;
        for site in by_line(sites).take(most) {
            out.push_str(if before.is_none() { ": " } else { ", " });
            push_link(out, report, site, before.replace(site));
        }
        let lines = by_line(sites).count();
        if lines > most {
            out.push_str(&format!(", and {} more", lines - most));
        }
        out.push_str("</p>");
    }
    if topic.uses.len() > most {
        out.push_str(&format!(
            "<p> and {} more kinds of use</p>",
            topic.uses.len() - most
        ));
    }
    out.push_str("</article>\n");
}

pub fn render(out: &mut ReportWriter, report: &Report) {
    let title = escaped(&report.title);
    let filled = || {
        report
            .sections
            .iter()
            .filter(|section| !section.topics.is_empty())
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
        if !section.note.is_empty() {
            out.push_str(&format!("<p>{}</p>\n", escaped(&section.note)));
        }
        if section.key == "table" {
            pictures::push_table(out, report, number);
        }
        for group in section.topics.chunks(GROUP) {
            out.push_str(if group.len() == GROUP {
                "<section class=\"lazy\">\n"
            } else {
                "<section>\n"
            });
            for topic in group {
                push_topic(out, report, topic, number);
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
