use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "loop-without-stop",
    finds: "A loop that has no stop and no way out",
    why: "The terminal handles events and the host's `I` records only at a stop (5.32). So it \
          seems dead, and no program can be loaded until it is reset.",
    bad: "#0: K,UR,D:  @0:",
    good: "#0: K,UR,D:  T10,@0:  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    let leaves = |id: NodeId| {
        let node = &graph.nodes[id];
        node.is_stop() || (node.goes_on() && node.next().is_none()) || graph.has_unknown_way(id)
    };
    let stops = graph.leads_to(true, leaves);
    let mut visitor = vec![None; graph.nodes.len()];
    for start in (0..graph.nodes.len())
        .filter(|&id| graph.likely[id] != 0 && !stops[id] && !graph.returns[id])
    {
        // Every path from here is caught, so following any one comes round to a loop.
        let onward = |&id: &NodeId| graph.successors(id).next();
        let again = std::iter::successors(Some(start), onward)
            .find(|&id| visitor[id].is_some() || visitor[id].replace(start).is_some());
        if let Some(first) = again.filter(|&id| visitor[id] == Some(start)) {
            let round = std::iter::successors(onward(&first), onward).take_while(|&id| id != first);
            found.push(
                cx.finding(
                    RULE.code(),
                    round.fold(first, usize::max),
                    "this closes a loop that never stops",
                )
                .help("start a timer and stop, as in `T1,@label:S:`"),
            );
        }
    }
}
