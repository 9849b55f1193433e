use super::prelude::*;

pub const RULE: Rule = Rule {
    name: Code::NO_START.name(),
    finds: "A program without label 0",
    why: "A terminal starts there after a power cut. Without label 0, the terminal makes a cold \
          start, which loses the program and the waiting bookings (8.4.3).",
    bad: "#1: T10,@1:  S:",
    good: "#0: T10,@0:  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let first = cx
        .graph
        .nodes
        .iter()
        .find(|node| node.address == Address::Download);
    // The linker has said so already for symbolic source.
    let is_told = cx.found_by_build.iter().any(|it| it.code == RULE.code());
    if cx.graph.load == Load::Headless && !is_told {
        found.extend(first.map(|node| crate::compile::link::no_start(node.span)));
    }
}
