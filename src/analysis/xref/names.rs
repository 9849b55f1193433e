//! Constants, macros and records, and all that is never used.

use super::{
    bytes::{READ, WRITTEN},
    secrets::MASK,
    study::Study,
    topic::{Section, Topic},
};
use crate::{
    analysis::flow::Goal,
    compile::{
        build::Build,
        program::{NameKind, Table},
    },
};
use std::collections::HashSet;

pub fn sections(study: &Study) -> [Section; 3] {
    let index = &study.index;
    let of = |kinds: &[NameKind]| -> Vec<Topic> {
        let wanted = index
            .definitions
            .iter()
            .enumerate()
            .filter(|(_, it)| kinds.contains(&it.kind));
        let topics = wanted.map(|(nth, it)| {
            let value = if study.secrets.covers(it.span) {
                Some(MASK.into())
            } else {
                it.value.clone()
            };
            let mut topic = Topic::new(&*it.name, value.clone().unwrap_or_default())
                .fact("kind", it.kind.name())
                .fact("value", value);
            let how = if it.kind == NameKind::Macro {
                "called"
            } else {
                "used"
            };
            topic.used(how, index.uses_of(nth).map(|span| study.site(span)));
            // A constant from outside the source has no place in it.
            let defined = study
                .sources
                .file(it.span.file)
                .path
                .as_ref()
                .map(|_| it.span);
            Topic {
                description: index.description(it.span),
                defined,
                level: (it.kind == NameKind::Member).into(),
                ..topic
            }
        });
        topics.collect()
    };
    [
        Section::new(
            "constants",
            "Constants",
            of(&[NameKind::Constant, NameKind::JumpTable]),
        ),
        Section::new("macros", "Macros", of(&[NameKind::Macro])),
        Section::new(
            "records",
            "Records",
            of(&[NameKind::Record, NameKind::Member]),
        ),
    ]
}

pub fn unused(
    study: &Study,
    build: &Build,
    labels: &Section,
    variables: &Section,
    names: &[Section],
) -> Section {
    let note = |topic: &Topic, kind: &str, why: &str| Topic {
        defined: topic.defined,
        extent: topic.extent,
        ..Topic::new(&topic.name, why).fact("kind", kind)
    };
    let is_idle = |topic: &&Topic| topic.uses.is_empty() && topic.level == 0;
    let computed = study
        .graph
        .goals_of(|link| matches!(link.goal, Goal::Computed(_)));
    let computed: HashSet<&String> = study
        .labels
        .iter()
        .filter(|it| computed[it.node])
        .map(|it| &it.name)
        .collect();
    let mut topics = Vec::new();
    for label in labels
        .topics
        .iter()
        .filter(is_idle)
        .filter(|label| !label.aliases.iter().any(|it| it == "#0"))
    {
        let why = if computed.contains(&label.name) {
            "a computed jump or the host"
        } else {
            "the host"
        };
        topics.push(note(
            label,
            "label",
            &format!("a label that only {why} could use"),
        ));
    }
    // A read with a computed offset may reach all that lies after it, so the first in each field is enough.
    let mut roaming: Vec<_> = study
        .accesses
        .iter()
        .filter(|it| it.extent.is_computed && !it.readers.is_empty())
        .map(|it| it.extent)
        .collect();
    roaming.dedup_by_key(|it| (it.field, it.station, it.index));
    for variable in &variables.topics {
        // The terminal reads and writes its own cells.
        let is_own = variable.extent.is_some_and(|it| it.is_free());
        // The host reads and writes a table and its count.
        let is_shared = |table: &Table| {
            variable.defined == Some(table.span)
                || table
                    .count
                    .as_ref()
                    .is_some_and(|count| variable.aliases.contains(&count.name))
        };
        if study.program.tables.iter().any(is_shared) {
            continue;
        }
        match (variable.is_used(READ), variable.is_used(WRITTEN)) {
            _ if variable.uses.is_empty() => {
                topics.push(note(variable, "variable", "a variable that is never used"))
            }
            (false, true)
                if is_own
                    && !variable
                        .extent
                        .is_some_and(|it| roaming.iter().any(|read| read.meets(&it))) =>
            {
                topics.push(note(
                    variable,
                    "variable",
                    "a variable that is written, but never read",
                ))
            }
            _ => {}
        }
    }
    for (section, kind) in names.iter().zip(["constant", "macro", "record"]) {
        topics.extend(
            section
                .topics
                .iter()
                .filter(is_idle)
                .map(|it| note(it, kind, &format!("a {kind} that is never used"))),
        );
    }
    let dead = (0..study.graph.nodes.len()).filter(|&id| {
        study.graph.maybe[id] == 0
            && study.graph.nodes[id].origin as usize >= build.notes.chains.len()
    });
    let dead = dead
        .filter(|&id| id == 0 || study.graph.maybe[id - 1] != 0)
        .map(|id| study.graph.nodes[id].span);
    for span in dead.chain(build.notes.dropped.iter().copied()) {
        let text = if study.secrets.covers(span) {
            MASK
        } else {
            study.sources.text(span).lines().next().unwrap_or_default()
        };
        topics.push(Topic {
            defined: Some(span),
            ..Topic::new(text, "code that nothing leads to").fact("kind", "code")
        });
    }
    Section::new("unused", "Unused", topics)
}
