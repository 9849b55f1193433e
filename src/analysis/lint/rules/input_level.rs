use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "input-level",
    finds: "The level of a digital input, read directly after that input's event",
    why: "The level may have changed again by the time that the event is handled. The byte for the \
          edge, Ex+1, still says what happened (4.10.3).",
    bad: "#0:    K,@door,E0+2:  K,'1',P2:  S:\n#door: SR,'door '&E0,1:  S:",
    good: "#0:    K,@door,E0+2:  K,'1',P2:  S:\n#door: SR,'door '&E0+1,1:  S:",
    check,
};

/// Later than this, the level at that moment is probably what is wanted.
const LOOK_AHEAD: usize = 4;

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let (graph, mut seen) = (cx.graph, std::collections::HashSet::new());
    for link in &graph.links {
        let (Way::Event(Event::Cell(cell, _)), Some(handler)) = (link.way, link.node()) else {
            continue;
        };
        if cell.field != Field::Input
            || cell.index.and(cell.station).is_none()
            || !seen.insert((cell, handler))
        {
            continue;
        }
        let level = Extent {
            offset: 0,
            length: Some(1),
            ..cell
        };
        // Turning the edge round by the level is how a program follows both edges.
        let sets_edge = |id: &NodeId| {
            graph
                .accesses_of(*id)
                .iter()
                .any(|it| it.writes && it.extent.field == Field::Input)
        };
        let straight = (handler + 1..graph.nodes.len())
            .take(LOOK_AHEAD)
            .take_while(|&id| !cx.joins[id]);
        for id in straight.take_while(|id| !sets_edge(id)) {
            if graph
                .accesses_of(id)
                .iter()
                .any(|access| !access.writes && access.extent == level)
            {
                let name = cell.field_name();
                let message = format!("{name} may no longer have the level that raised this event");
                found.push(
                    cx.finding(RULE.code(), id, message)
                        .help(format!("read the edge, {name}+1")),
                );
            }
        }
    }
}
