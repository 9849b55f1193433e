use super::prelude::*;
use crate::{
    analysis::lint::texts::{Copied, copied, copies, shown_parts_of_table, spelled, written_out},
    base::text::plural,
};

pub const RULE: Rule = Rule {
    name: "cut-text",
    finds: "A string that is longer than the variable or the field it is copied to",
    why: "`K` copies what fits, drops the rest, and reports no error (5.19). Blanks, zeros and \
          drawn lines at the end of the string count as padding, and may be dropped. The rule also \
          finds a string that is cut by a second copy: from a buffer in the next statement, or \
          from TF to the display.",
    bad: ".var greeting 8\n#0: K,'Good morning',greeting:  T10,@0:  S:",
    good: ".var greeting 12\n#0: K,'Good morning',greeting:  T10,@0:  S:",
    check,
};

const PADDING: &[u8] = b" 0-_=*\0";

/// How many bytes of a text the statement after its copy takes from there, or leaves standing.
fn kept_by_next(graph: &Graph, copy: &Copied) -> Option<(usize, NodeId)> {
    if !copy.into.is_free() || copy.into.is_computed {
        return None;
    }
    let next = copied(graph, graph.nodes[copy.id].next().unwrap_or(copy.id + 1))?;
    let (own, other) = (copy.into.bytes(), next.into.bytes());
    match &next.from {
        TextOperand::Place(place) if next.into.field == Field::Display => {
            let read = graph.extent_of(place)?;
            let is_same = read.meets(&copy.into) && read.offset == copy.into.offset;
            if !is_same || read.is_computed {
                return None;
            }
            Some((next.length?, next.id))
        }
        // The next entry of a table of texts.
        TextOperand::Constant(_) if next.into.field == Field::Table && !next.into.is_computed => {
            let begins_inside = own.start < other.start && own.end < other.end;
            if !begins_inside || !next.into.meets(&copy.into) {
                return None;
            }
            Some((other.start - own.start, next.id))
        }
        _ => None,
    }
}

/// How many bytes of a text in TF the program ever shows, if it shows the text from its start.
fn kept_by_display(graph: &Graph, copy: &Copied, shown: &[Extent]) -> Option<usize> {
    if copy.into.field != Field::Table || copy.into.is_computed {
        return None;
    }
    let from_start = shown.iter().filter(|it| it.offset == copy.into.offset);
    let end = from_start.map(|it| it.bytes().end).max()?;
    // The rest may be shown as a second row, unless the next statement puts the next entry there.
    let next_entry = copied(graph, copy.id + 1).map(|it| it.into);
    let is_replaced =
        next_entry.is_some_and(|it| it.field == Field::Table && it.bytes().start == end);
    if !is_replaced && shown.iter().any(|it| it.bytes().contains(&end)) {
        return None;
    }
    Some(end - copy.into.bytes().start)
}

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    // The length of a reader's field, and of SP, is a setting. The display has a rule of its own.
    let is_checked = |it: &Extent| {
        !it.field.is_reader() && !matches!(it.field, Field::SearchOffset | Field::Display)
    };
    let shown = shown_parts_of_table(graph);
    for copy in copies(graph, is_checked) {
        let text = spelled(graph, &copy.from);
        if text.len() < 2 {
            continue;
        }
        let loses = |kept: usize| {
            let lost = written_out(text.get(kept..).unwrap_or_default());
            lost.iter().any(|byte| !PADDING.contains(byte))
        };
        if !loses(0) {
            continue;
        }
        let room = copy.into.length.map_or(usize::MAX, |it| it as usize);
        let (kept, cutter) = match kept_by_next(graph, &copy) {
            Some((kept, next)) if kept < room => (kept, Some(next)),
            _ => (
                kept_by_display(graph, &copy, &shown).map_or(room, |it| it.min(room)),
                None,
            ),
        };
        if !loses(kept) {
            continue;
        }
        let message = format!(
            "this text has {}, but only {kept} are kept",
            plural(text.len(), "byte")
        );
        let mut finding = cx.finding(RULE.code(), copy.id, message);
        if let Some(cutter) = cutter {
            finding = finding.related(graph.nodes[cutter].span, "this cuts it");
        }
        found.push(finding.help("shorten the text, or give it more room"));
    }
}
