use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "stop-in-subroutine",
    finds: "A stop inside a subroutine",
    why: "The return address stays on the stack, while the next event continues somewhere else. \
          After 16 such stops every call fails. Until then, a `%:` without a call returns to the \
          wrong place (5.4).",
    bad: "#0:   %ask:  S:\n#ask: E,(F0,@0):  S:",
    good: "#0:   %ask:  S:\n#ask: E,(F0,@0):  %:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    let mut seen = vec![false; graph.nodes.len()];
    for call in graph
        .links
        .iter()
        .filter(|link| link.way == Way::Call && graph.likely[link.from] != 0)
    {
        let mut waiting: Vec<NodeId> = call.node().into_iter().collect();
        while let Some(id) = waiting.pop() {
            if graph.likely[id] & IN_CALL == 0 || std::mem::replace(&mut seen[id], true) {
                continue;
            }
            waiting.extend(graph.successors(id));
            if graph.nodes[id].is_stop() {
                found.push(
                    cx.finding(
                        RULE.code(),
                        id,
                        "this stop can be reached inside a subroutine",
                    )
                    .related(graph.nodes[call.from].span, "from this call")
                    .help("return with `%:` first, and stop in the caller"),
                );
            }
        }
    }
}
