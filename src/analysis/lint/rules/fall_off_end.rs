use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "fall-off-end",
    finds: "A program that does not end with a stop, a jump or a return",
    why: "The manual does not say what a terminal does at the end of DL, its program memory. \
          Statements that are loaded later would run from here.",
    bad: "#0: T10,@0:",
    good: "#0: T10,@0:  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    for (id, node) in graph
        .nodes
        .iter()
        .enumerate()
        .filter(|(_, node)| node.next().is_none() && node.goes_on())
    {
        if node.address != Address::Immediate
            && graph.is_complete(node.address)
            && graph.likely[id] != 0
        {
            found.push(
                cx.finding(
                    RULE.code(),
                    id,
                    "the program runs off its end after this statement",
                )
                .help("end it with `S:` or a jump"),
            );
        }
    }
}
