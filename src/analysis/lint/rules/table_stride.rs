use super::prelude::*;
use std::collections::HashMap;

pub const RULE: Rule = Rule {
    name: "table-stride",
    finds: "Two `PT` statements that search one table with entries of different sizes",
    why: "The size of an entry is the sum of two operands: the length of the key and the length of \
          the rest (5.26). If that sum is wrong, only the first entry is ever found.",
    bad: "#0: PT,T,8,12,TF+100,50,@1:\n#1: PT,S,8,10,TF+100,50,@2:\n#2: T10,@0:  S:",
    good: "#0: PT,T,8,12,TF+100,50,@1:\n#1: PT,S,8,12,TF+100,50,@2:\n#2: T10,@0:  S:",
    check,
};

fn entry_size(search: &Search) -> Option<u32> {
    if matches!(search.mode, SearchMode::Bytes(_)) {
        return None;
    }
    search
        .key_length
        .constant()?
        .checked_add(search.extra_length.constant()?)
}

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    let mut first_by_start = HashMap::new();
    for (id, op) in graph.ops_of(&[Kind::Search]) {
        let Op::Search(search) = &op else { continue };
        let (Some(start), Some(size)) = (search.table.constant_offset(), entry_size(search)) else {
            continue;
        };
        if search.table.field() != Some(Field::Table) {
            continue;
        }
        let (first, first_size) = *first_by_start.entry(start).or_insert((id, size));
        if size != first_size {
            let message = format!("this searches {} in entries of {size} bytes", search.table);
            found.push(
                cx.finding(RULE.code(), id, message)
                    .related(
                        graph.nodes[first].span,
                        format!("here they have {first_size}"),
                    )
                    .help("the two lengths must add up to the size of an entry"),
            );
        }
    }
}
