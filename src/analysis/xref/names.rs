//! Constants, macros and records, and all that is never used.

use super::{
    Context, Entry, Section,
    bytes::{READ, WRITTEN},
    secrets::MASK,
    site,
};
use crate::compile::{build::Build, program::Kind};

pub fn sections(context: &Context) -> [Section; 3] {
    let index = &context.index;
    let of = |kinds: &[Kind]| -> Vec<Entry> {
        let wanted = index
            .definitions
            .iter()
            .enumerate()
            .filter(|(_, it)| kinds.contains(&it.kind));
        let entries = wanted.map(|(nth, it)| {
            let value = if context.secrets.covers(it.span) {
                Some(MASK.into())
            } else {
                it.value.clone()
            };
            let mut entry = Entry::new(&*it.name, value.clone().unwrap_or_default())
                .fact("kind", it.kind.name())
                .fact("value", value);
            let how = if it.kind == Kind::Macro {
                "called"
            } else {
                "used"
            };
            entry.used(
                how,
                index.uses_of(nth).map(|span| site(context.sources, span)),
            );
            // A constant from outside the source has no place in it.
            let defined =
                Some(it.span).filter(|span| context.sources.file(span.file).path.is_some());
            Entry {
                description: index.description(it.span),
                defined,
                level: (it.kind == Kind::Member).into(),
                ..entry
            }
        });
        entries.collect()
    };
    [
        Section::new(
            "constants",
            "Constants",
            of(&[Kind::Constant, Kind::JumpTable]),
        ),
        Section::new("macros", "Macros", of(&[Kind::Macro])),
        Section::new("records", "Records", of(&[Kind::Record, Kind::Member])),
    ]
}

pub fn unused(
    context: &Context,
    build: &Build,
    labels: &Section,
    variables: &Section,
    names: &[Section],
) -> Section {
    let note = |entry: &Entry, kind: &str, why: &str| Entry {
        defined: entry.defined,
        extent: entry.extent,
        ..Entry::new(&entry.name, why).fact("kind", kind)
    };
    let is_idle = |entry: &&Entry| entry.uses.is_empty() && entry.level == 0;
    let computed = context.graph.computed_goals();
    let computed: std::collections::HashSet<_> = context
        .labels
        .iter()
        .filter(|it| computed[it.0])
        .map(|it| &it.1)
        .collect();
    let mut entries = Vec::new();
    for label in labels
        .entries
        .iter()
        .filter(is_idle)
        .filter(|label| label.alias.as_deref() != Some("#0"))
    {
        let why = if computed.contains(&label.name) {
            "a computed jump or the host"
        } else {
            "the host"
        };
        entries.push(note(
            label,
            "label",
            &format!("a label that at most {why} uses"),
        ));
    }
    // A read with a computed offset may reach all that lies after it, so the first in each field is enough.
    let mut roaming: Vec<_> = context
        .accesses
        .iter()
        .filter(|it| it.0.is_computed && !it.1[0].is_empty())
        .map(|it| it.0)
        .collect();
    roaming.dedup_by_key(|it| (it.field, it.station, it.index));
    for variable in &variables.entries {
        // The terminal reads and writes its own cells.
        let is_own = variable
            .extent
            .is_some_and(|it| it.index.is_some_and(|index| it.field.is_free(index.into())));
        match (variable.is_used(READ), variable.is_used(WRITTEN)) {
            _ if variable.uses.is_empty() => {
                entries.push(note(variable, "variable", "a variable that is never used"))
            }
            (false, true)
                if is_own
                    && !variable
                        .extent
                        .is_some_and(|it| roaming.iter().any(|read| read.meets(&it))) =>
            {
                entries.push(note(
                    variable,
                    "variable",
                    "a variable that is written, but never read",
                ))
            }
            _ => {}
        }
    }
    for (section, kind) in names.iter().zip(["constant", "macro", "record"]) {
        entries.extend(
            section
                .entries
                .iter()
                .filter(is_idle)
                .map(|it| note(it, kind, &format!("a {kind} that is never used"))),
        );
    }
    let dead = (0..context.graph.nodes.len())
        .filter(|&id| context.graph.maybe[id] == 0 && build.notes.chains.is_empty());
    let dead = dead
        .filter(|&id| id == 0 || context.graph.maybe[id - 1] != 0)
        .map(|id| context.graph.nodes[id].span);
    for span in dead.chain(build.notes.dropped.iter().copied()) {
        let text = if context.secrets.covers(span) {
            MASK
        } else {
            context
                .sources
                .text(span)
                .lines()
                .next()
                .unwrap_or_default()
        };
        entries.push(Entry {
            defined: Some(span),
            ..Entry::new(text, "code that nothing leads to").fact("kind", "code")
        });
    }
    Section::new("unused", "Unused", entries)
}
