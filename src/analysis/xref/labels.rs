//! Each label, and the ways that lead to it.

use super::{Context, Entry, Section, computed::Jump};
use crate::{
    analysis::flow::{Link, Way},
    terminal::Address,
};
use std::borrow::Cow;

fn how(context: &Context, link: &Link) -> Cow<'static, str> {
    let by_host = context.graph.nodes[link.from].address == Address::Immediate;
    let how: Cow<str> = match link.way {
        Way::Jump | Way::Branch => "jumped to".into(),
        Way::Call => "called".into(),
        Way::Event(event) => format!("armed for {event}").into(),
        Way::Overlay => "overlaid from".into(),
    };
    if by_host { how + " by the host" } else { how }
}

pub fn section(context: &Context, jumps: &[Jump]) -> Section {
    let graph = &context.graph;
    let mut entries: Vec<Option<Entry>> = Vec::with_capacity(context.labels.len());
    for (id, name) in &context.labels {
        let (node, number) = (&graph.nodes[*id], graph.nodes[*id].position.label);
        // Blocks make labels of their own, which nobody has written.
        let alias = format!("#{number}");
        let is_written =
            !name.ends_with(&alias) || context.sources.text(node.span).starts_with('#');
        let summary = match graph.label(node.address, number) {
            Some(last) if last != *id => "replaced by a later label of this number".into(),
            _ if number == 0 => "the start after a reset".into(),
            _ if name.ends_with(&alias) => String::new(),
            _ => format!("number {number}"),
        };
        entries.push(is_written.then(|| {
            Entry {
                description: context.index.description(node.span),
                defined: Some(node.span),
                alias: Some(alias),
                ..Entry::new(name, summary)
                    .fact("number", number)
                    .fact("area", node.address.letter().to_string())
            }
        }));
    }
    let direct = graph
        .links
        .iter()
        .filter_map(|link| Some((link, link.node()?, "")));
    let computed = jumps.iter().flat_map(|jump| {
        jump.goals
            .iter()
            .flatten()
            .map(|&goal| (jump.link(graph), goal, ", computed"))
    });
    for (link, goal, suffix) in direct.chain(computed) {
        let nth = context.labels.binary_search_by_key(&goal, |label| label.0);
        if let Some(entry) = nth.ok().and_then(|nth| entries[nth].as_mut()) {
            entry.used(how(context, link) + suffix, [context.sites[link.from]]);
        }
    }
    let mut entries: Vec<Entry> = entries.into_iter().flatten().collect();
    for (number, links) in graph.missing_labels() {
        let mut entry = Entry::new(format!("#{number}"), "not defined here").fact("number", number);
        links
            .into_iter()
            .for_each(|link| entry.used(how(context, link), [context.sites[link.from]]));
        entries.push(entry);
    }
    Section::new("labels", "Labels", entries)
}
