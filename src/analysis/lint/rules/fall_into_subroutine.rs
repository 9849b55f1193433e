use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "fall-into-subroutine",
    finds: "A subroutine that is entered without a call",
    why: "Its `%:` then has no place to return to. The terminal raises error 211, and continues \
          with the next statement.",
    bad: "#0:    T10,@0:  %beep:\n#beep: K,'B',L0:  %:",
    good: "#0:    T10,@0:  %beep:  S:\n#beep: K,'B',L0:  %:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    let is_mixed = |id: NodeId| graph.likely[id] & TOP != 0 && graph.likely[id] & IN_CALL != 0;
    if !graph.ids_of(&[Kind::Return]).any(is_mixed) {
        return;
    }
    for id in (0..graph.nodes.len()).filter(|&id| graph.likely[id] != 0) {
        let is_event = |link: &&Link| matches!(link.way, Way::Event(event) if !event.is_call());
        let events = graph
            .links_from(id)
            .iter()
            .filter(is_event)
            .filter_map(Link::node);
        let mut entries: Vec<NodeId> = events.collect();
        if graph.likely[id] == TOP {
            entries.extend(graph.successors(id));
        }
        if let Some(&entry) = entries
            .iter()
            .find(|&&entry| is_mixed(entry) && graph.returns[entry])
        {
            let falls = graph.nodes[id].goes_on() && graph.nodes[id].next() == Some(entry);
            let (how, help) = if falls {
                ("runs on into", "end it with `S:` or a jump")
            } else {
                (
                    "leads into",
                    "jump to a label that calls the subroutine with `%`",
                )
            };
            found.push(
                cx.finding(
                    RULE.code(),
                    id,
                    format!("this {how} a subroutine without calling it"),
                )
                .related(graph.nodes[entry].span, "the subroutine's code")
                .help(help),
            );
        }
    }
}
