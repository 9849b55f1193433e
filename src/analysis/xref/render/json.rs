//! JSON, with one topic a line so that a change makes a small diff.

use super::output::{ReportWriter, push_number};
use crate::analysis::xref::{report::Report, routines::Transition, topic::ReportSite};
use serde::Serialize;
use serde_json::json;
use std::collections::BTreeMap;

/// It can also stand inside a page's `<script>`, and be printed on a console.
fn safe(value: &impl Serialize) -> String {
    let text = serde_json::to_string(value).unwrap_or_default();
    if text.bytes().all(|byte| byte < 0x7F && byte != b'<') {
        return text;
    }
    let is_risky =
        |letter: char| letter == '<' || crate::base::text::printable_letter(letter) != letter;
    text.chars()
        .map(|it| {
            if is_risky(it) {
                format!("\\u{:04x}", u32::from(it))
            } else {
                it.into()
            }
        })
        .collect()
}

pub fn render(out: &mut ReportWriter, report: &Report) {
    let files: BTreeMap<_, _> = report
        .files
        .iter()
        .map(|(&id, name)| (id, safe(name)))
        .collect();
    let labels: Vec<String> = report
        .study
        .labels
        .iter()
        .map(|label| safe(&label.name))
        .collect();
    let place = |out: &mut String, site: &ReportSite| {
        out.extend(["{\"file\":", &files[&site.file], ",\"line\":"]);
        push_number(out, site.line);
        out.push_str(",\"column\":");
        push_number(out, site.column);
        out.extend([
            ",\"label\":",
            site.label().map_or("null", |nth| &labels[nth]),
            "}",
        ]);
    };
    let comma = |nth: usize| if nth == 0 { "" } else { "," };
    out.push_str("{\n");
    for section in &report.sections {
        out.extend(["\"", section.key, "\":["]);
        for (nth, topic) in section.topics.iter().enumerate() {
            out.extend([comma(nth), "\n{\"name\":", &safe(&topic.name)]);
            topic
                .facts
                .iter()
                .for_each(|(key, value)| out.extend([",\"", key, "\":", &safe(value)]));
            out.extend([
                ",\"summary\":",
                &safe(&topic.summary),
                ",\"description\":",
                &safe(&topic.description),
            ]);
            out.push_str(",\"defined\":");
            match topic.defined {
                Some(span) => place(out, &report.site(span)),
                None => out.push_str("null"),
            }
            out.push_str(",\"uses\":{");
            for (nth, (how, sites)) in topic.uses.iter().enumerate() {
                out.extend([comma(nth), &safe(how), ":["]);
                for (nth, site) in sites.iter().enumerate() {
                    out.pass_on();
                    out.push_str(comma(nth));
                    place(out, site);
                }
                out.push(']');
            }
            out.push_str("}}");
            out.pass_on();
        }
        out.push_str("\n],\n");
    }
    out.push_str("\"flow\":[");
    let steps = report
        .flow
        .0
        .iter()
        .flat_map(|routine| routine.steps.iter().map(move |step| (routine, step)));
    for (nth, (routine, (to, step))) in steps.enumerate() {
        let (way, event) = match step {
            Transition::GoesOn => ("goes on", None),
            Transition::Call => ("call", None),
            Transition::Event(event) => ("event", Some(event)),
        };
        let step = json!({ "from": routine.name, "to": report.flow.0[*to].name, "way": way, "event": event });
        out.extend([comma(nth), "\n", &safe(&step)]);
        out.pass_on();
    }
    out.push_str("\n]\n}\n");
}
