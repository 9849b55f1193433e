//! Each label and the ways that lead to it, and the computed jumps whose labels are not known.

use super::{
    study::{Label, Study},
    topic::{Section, Topic},
};
use crate::{
    analysis::flow::{Basis, Goal, Link, Way},
    terminal::Address,
};
use std::borrow::Cow;

fn how(study: &Study, link: &Link) -> Cow<'static, str> {
    let mut how: Cow<str> = match link.way {
        Way::Jump | Way::Branch => "jumped to".into(),
        Way::Call => "called".into(),
        Way::Event(event) => format!("armed for {event}").into(),
        Way::Overlay => "overlaid from".into(),
    };
    if study.graph.nodes[link.from].address == Address::Immediate {
        how += " by the host";
    }
    if matches!(link.basis, Basis::Value(_)) {
        how += ", computed";
    }
    how
}

fn topic(study: &Study, label: &Label) -> Topic {
    let node = &study.graph.nodes[label.node];
    let number = node.position.label;
    let summary = if let Some(reset) = node.removed_by() {
        format!("loaded until the reset in line {}", study.sites[reset].line)
    } else if study.graph.label(node.address, number) != Some(label.node) {
        "replaced by a later label of this number".into()
    } else if number == 0 {
        "the start after a reset".into()
    } else if label.named.is_some() {
        format!("number {number}")
    } else {
        String::new()
    };
    let mut topic = Topic::new(&label.name, summary)
        .fact("number", number)
        .fact("area", node.address.letter().to_string());
    topic.description = study.index.description(node.span);
    topic.defined = Some(node.span);
    topic.aliases.push(format!("#{number}"));
    if let Some(named) = label.named {
        topic.aliases.push(format!("#{}", named.name));
        topic
            .aliases
            .push(format!("#{}.{}", named.module, named.name));
    }
    topic
}

pub fn section(study: &Study) -> Section {
    let graph = &study.graph;
    let mut all: Vec<Option<Topic>> = Vec::with_capacity(study.labels.len());
    for label in &study.labels {
        all.push(if label.is_written {
            Some(topic(study, label))
        } else {
            None
        });
    }
    for link in &graph.links {
        if let Some(goal) = link.possible_node()
            && let Some(nth) = study.label_at(goal)
            && let Some(topic) = &mut all[nth]
        {
            topic.used(how(study, link), [study.sites[link.from]]);
        }
    }
    let mut topics: Vec<Topic> = all.into_iter().flatten().collect();
    for (number, links) in graph.missing_labels() {
        let mut topic = Topic::new(format!("#{number}"), "not defined here").fact("number", number);
        for link in links {
            topic.used(how(study, link), [study.sites[link.from]]);
        }
        topics.push(topic);
    }
    Section::new("labels", "Labels", topics)
}

pub fn unresolved(study: &Study) -> Section {
    let mut topics = Vec::new();
    for link in &study.graph.links {
        let Goal::Computed(numbers) = &link.goal else {
            continue;
        };
        let first = numbers.start;
        let last = numbers.end.saturating_sub(1).max(first);
        let summary = match link.event() {
            Some(event) => format!("for {event}, any label from {first} to {last}"),
            None => format!("any label from {first} to {last}"),
        };
        let mut topic = Topic::new(study.text_of(link.from), summary);
        topic.defined = Some(study.graph.nodes[link.from].span);
        topics.push(topic.fact("first", first).fact("last", last));
    }
    let title = "Computed jumps that could not be resolved";
    Section::new("unresolved", title, topics)
}
