use super::prelude::*;
use crate::analysis::lint::{entries::Entered, texts::copied};

pub const RULE: Rule = Rule {
    name: "missing-stop",
    finds: "Code that runs on into a label, where a stop or a jump seems to be missing",
    why: "A label does not end the code before it. The rule reports code that runs on into one of \
          four places: the routine of the event that it has just enabled, the routine of an \
          unrelated event, a statement that overwrites its result, or the next case of a computed \
          jump.",
    bad: "#0:   E,(F0,@in/F1,@out):  S:\n#in:  K,'I',P4:\n#out: K,'O',P4:  @0:",
    good: "#0:   E,(F0,@in/F1,@out):  S:\n#in:  K,'I',P4:  @0:\n#out: K,'O',P4:  @0:",
    check,
};

const LOOK_BACK: usize = 8;

/// The statements that run straight into `id`, the last one first.
fn run_before<'a>(cx: &'a Context, id: NodeId) -> impl Iterator<Item = NodeId> + 'a {
    let earlier = std::iter::successors(cx.graph.falls_into(id), |&id| cx.graph.falls_into(id));
    let unlabelled = earlier.take_while(|&id| cx.graph.nodes[id].kind != Kind::Label);
    unlabelled.take(LOOK_BACK)
}

fn enters_own_event(cx: &Context, label: NodeId) -> Option<String> {
    let is_request = |link: &&Link| {
        link.event()
            .is_some_and(|it| !matches!(it, Event::Cell(..)))
    };
    for id in run_before(cx, label) {
        let mut requests = cx.graph.links_from(id).iter().filter(is_request).peekable();
        requests.peek()?;
        if let Some(link) = requests.find(|link| link.node() == Some(label)) {
            let event = link.event()?;
            return Some(format!(
                "this runs on into the routine for {event}, without waiting for it"
            ));
        }
    }
    None
}

/// The first event of a label that nothing but events leads to.
fn only_event(graph: &Graph, label: NodeId) -> Option<Event> {
    if graph.arrivals(label).any(|link| link.event().is_none()) {
        return None;
    }
    graph.arrivals(label).next()?.event()
}

fn enters_other_event(cx: &Context, before: NodeId, label: NodeId) -> Option<String> {
    let graph = cx.graph;
    let entered = only_event(graph, label)?;
    let Entered::Only(handler) = cx.entered(before) else {
        return None;
    };
    let left = graph.arrivals(handler).find_map(Link::event)?;
    let writes = |id: NodeId, field: Field| {
        let mut accesses = graph.accesses_of(id).iter();
        accesses.any(|it| it.writes && it.extent.field == field)
    };
    // A key, a time-out and a reading often share their end, and so do the changes of status.
    let is_unrelated = match (left, entered) {
        (Event::Reader(_) | Event::Keypad, Event::Reader(_)) => false,
        (_, Event::Reader(field)) => {
            graph
                .arrivals(label)
                .all(|link| link.event() == Some(entered))
                && !run_before(cx, label).any(|id| writes(id, field))
        }
        (Event::Cell(one, _), Event::Cell(other, _)) => {
            (one.field == Field::Input) != (other.field == Field::Input)
        }
        (_, Event::Cell(cell, _)) => cell.field == Field::Input,
        (Event::Ring(_), Event::Ring(_)) => false,
        (_, Event::Ring(_)) => true,
        _ => false,
    };
    if handler == label || !is_unrelated {
        return None;
    }
    Some(format!(
        "the routine for {left} runs on into the routine for {entered}"
    ))
}

fn is_undone(cx: &Context, label: NodeId) -> Option<String> {
    let graph = cx.graph;
    let second = copied(graph, graph.nodes[label].next()?)?;
    let uses_cell = |&id: &NodeId| {
        let mut accesses = graph.accesses_of(id).iter();
        accesses.any(|it| it.extent.meets(&second.into))
    };
    // After a jump or a wait, the first value has done its work.
    let is_plain =
        |&id: &NodeId| graph.links_from(id).is_empty() && graph.nodes[id].kind != Kind::Read;
    let first = copied(
        graph,
        run_before(cx, label).take_while(is_plain).find(uses_cell)?,
    )?;
    let is_same_cell = first.into == second.into && !first.into.is_computed;
    if !is_same_cell || constant_bytes(&first.from)? == constant_bytes(&second.from)? {
        return None;
    }
    Some(format!(
        "this runs on into a statement that writes {} again",
        first.into
    ))
}

/// One computed jump or call has both labels among its cases. They begin alike, or are subroutines.
fn enters_next_case(cx: &Context, label: NodeId) -> Option<String> {
    let graph = cx.graph;
    let first = run_before(cx, label).last()?;
    let earlier = graph.falls_into(first)?;
    let chooser = graph
        .arrivals(label)
        .find(|link| !link.is_written() && link.event().is_none())?;
    if !graph
        .arrivals(earlier)
        .any(|link| link.from == chooser.from && !link.is_written())
    {
        return None;
    }
    let written = |id: NodeId| Some(copied(graph, id)?.into);
    let begin_alike =
        written(first).is_some() && written(first) == written(graph.nodes[label].next()?);
    if !begin_alike && chooser.way != Way::Call {
        return None;
    }
    Some("this case of a computed jump runs on into the next one".into())
}

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    for label in graph.ids_of(&[Kind::Label]) {
        let Some(before) = graph.falls_into(label) else {
            continue;
        };
        if graph.likely[before] == 0 || graph.arrivals(label).next().is_none() {
            continue;
        }
        let message = enters_own_event(cx, label)
            .or_else(|| enters_other_event(cx, before, label))
            .or_else(|| is_undone(cx, label))
            .or_else(|| enters_next_case(cx, label));
        if let Some(message) = message {
            found.push(
                cx.finding(RULE.code(), before, message)
                    .related(graph.nodes[label].span, "the program continues here")
                    .help("end it with `S:` or a jump"),
            );
        }
    }
}
