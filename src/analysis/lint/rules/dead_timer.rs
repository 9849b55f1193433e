use super::prelude::*;
use crate::analysis::lint::rearming::cancels;

pub const RULE: Rule = Rule {
    name: "dead-timer",
    finds: "A timer that is always stopped, or started again, before the next stop",
    why: "A timer's event is handled only at a stop, so this one never arrives (5.36). Either a \
          stop is missing, or two timers have the same number, or `R,T` stops more timers than you \
          intended.",
    bad: "#0:   K,'E',L0:  T5,@off:  T600,@0:  E,(F0,@0):  S:\n#off: K,'A',L0:  S:",
    good: "#0:   K,'E',L0:  T[1]5,@off:  T600,@0:  E,(F0,@0):  S:\n#off: K,'A',L0:  S:",
    check,
};

const LOOK_AHEAD: usize = 30;
const MOST_CALLERS: usize = 8;

/// Where straight code gets to.
enum End {
    /// This statement ends the timer.
    Ender(NodeId),
    Return,
    Other,
}

fn end_after(graph: &Graph, start: NodeId, timer: Event) -> End {
    let mut id = start;
    for _ in 0..LOOK_AHEAD {
        let mut successors = graph.successors(id);
        let (Some(next), None) = (successors.next(), successors.next()) else {
            break;
        };
        let never_returns = graph.nodes[id].kind == Kind::Call && !graph.comes_back(id);
        if graph.has_unknown_way(id) || never_returns || next == start {
            break;
        }
        id = next;
        let sets_anew = graph
            .links_from(id)
            .iter()
            .any(|it| it.event() == Some(timer));
        match graph.nodes[id].kind {
            _ if sets_anew => return End::Ender(id),
            Kind::Reset if cancels(&graph.op(id), timer) => return End::Ender(id),
            Kind::Return => return End::Return,
            _ => {}
        }
    }
    End::Other
}

/// The statement that always comes after `start` and ends its timer. In a subroutine, each caller must have one.
fn ender(graph: &Graph, start: NodeId, timer: Event) -> Option<NodeId> {
    match end_after(graph, start, timer) {
        End::Ender(id) => return Some(id),
        End::Other => return None,
        End::Return => {}
    }
    let earlier = std::iter::successors(Some(start), |&id| graph.falls_into(id));
    let label = earlier
        .take(LOOK_AHEAD)
        .find(|&id| graph.nodes[id].kind == Kind::Label)?;
    if graph.falls_into(label).is_some() || graph.arrivals(label).nth(MOST_CALLERS).is_some() {
        return None;
    }
    let mut found = None;
    for link in graph.arrivals(label) {
        match end_after(graph, link.from, timer) {
            End::Ender(id) if link.way == Way::Call => found = Some(id),
            _ => return None,
        }
    }
    found
}

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    for link in graph.links.iter().filter(|link| link.is_written()) {
        if let Some(timer @ Event::Timer(Some(_))) = link.event()
            && let Some(ender) = ender(graph, link.from, timer)
        {
            found.push(
                cx.finding(
                    RULE.code(),
                    link.from,
                    format!("{timer} never runs out for this label"),
                )
                .related(
                    graph.nodes[ender].span,
                    "this runs first, and cancels the timer",
                )
                .help("add the missing stop, or use another timer"),
            );
        }
    }
}
