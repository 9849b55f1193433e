use super::prelude::*;
use std::collections::{BTreeMap, BTreeSet};

pub const RULE: Rule = Rule {
    name: "number-width",
    finds: "A number in TF that is read with a different length than it is calculated with",
    why: "The result of counting or calculating is right-aligned (5.6). So a shorter read gets the \
          leading zeros, and a longer read takes digits from the bytes after the number. A program \
          that reads the other digits too is not reported.",
    bad: "#0: AD,(T,2),20,TF+10,6:  K,TF+(TF+10,4),D,8:  T10,@0:  S:",
    good: "#0: AD,(T,2),20,TF+10,6:  K,TF+(TF+10,6),D,8:  T10,@0:  S:",
    check,
};

/// The offsets and lengths of the numbers in TF that a statement reads.
#[derive(Default)]
struct Numbers(Vec<(u32, u32)>);

impl Visit for Numbers {
    fn on_number(&mut self, number: &Number) {
        if let Number::Content(content) = number
            && content.place.field() == Some(Field::Table)
            && let Some(offset) = content.place.constant_offset()
            && let Some(length) = content.length.as_ref().and_then(Number::constant)
        {
            self.0.push((offset, length));
        }
    }

    fn on_label(&mut self, label: &Number) {
        self.on_number(label);
    }
}

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    let in_table = |it: &&Access| it.extent.field == Field::Table && !it.extent.is_computed;
    // By offset: a statement that puts a result there, and the lengths of all the results.
    let mut results: BTreeMap<u32, (NodeId, BTreeSet<u32>)> = BTreeMap::new();
    for write in graph.writes().filter(in_table) {
        if let (Kind::Arithmetic | Kind::Count, Some(length)) =
            (graph.nodes[write.node()].kind, write.extent.length)
        {
            let entry = results.entry(write.extent.offset);
            entry
                .or_insert((write.node(), BTreeSet::new()))
                .1
                .insert(length);
        }
    }
    let is_odd = |offset: u32, length: u32| {
        results
            .get(&offset)
            .is_some_and(|it| !it.1.contains(&length))
    };
    let mut suspects = Vec::new();
    for read in graph
        .accesses
        .iter()
        .filter(in_table)
        .filter(|it| !it.writes)
    {
        if let Some(length) = read.extent.length
            && is_odd(read.extent.offset, length)
        {
            suspects.push((read.node(), read.extent.offset, length));
        }
    }
    if suspects.is_empty() {
        return;
    }
    let starts: BTreeSet<u32> = graph
        .accesses
        .iter()
        .filter(in_table)
        .map(|it| it.extent.offset)
        .collect();
    for (id, offset, length) in suspects {
        let (writer, lengths) = &results[&offset];
        let written = lengths.first().copied().unwrap_or(0);
        let mut numbers = Numbers::default();
        numbers.statement(&graph.op(id));
        let has_rest = length < written && starts.contains(&offset.saturating_add(length));
        if has_rest || !numbers.0.contains(&(offset, length)) {
            continue;
        }
        let message = format!("this reads a number of {length} digits at TF+{offset}");
        found.push(
            cx.finding(RULE.code(), id, message)
                .related(
                    graph.nodes[*writer].span,
                    format!("this writes {written} there"),
                )
                .help("use the same length for both"),
        );
    }
}
