//! The errors that follow from the paths through a program, and from its size.

use super::{Foreseen, foreseen, lost::lost_labels};
use crate::{
    analysis::{
        flow::{Graph, IN_CALL, Kind, Load, NodeId, TOP, Way},
        lint::Context,
    },
    syntax::{Op, Reset},
    terminal::{Address, CALL_DEPTH, error},
};
use std::collections::HashMap;

type Found = (NodeId, Box<Foreseen>);

pub fn faults(context: &Context) -> Vec<Found> {
    let graph = context.graph;
    let mut found = lost_labels(context);
    found.extend(returns_without_call(graph));
    found.extend(overflows(graph));
    found.extend(too_large(context));
    found
}

fn returns_without_call(graph: &Graph) -> Vec<Found> {
    // A stop inside a subroutine leaves its return address behind, for any later return to find.
    let leaks = graph
        .ids_of(&[Kind::Stop])
        .any(|id| graph.maybe[id] & IN_CALL != 0);
    let is_all_known = !leaks && !graph.has_overlays && graph.load != Load::Partial;
    let mut found = Vec::new();
    for id in graph.ids_of(&[Kind::Return]) {
        if graph.likely[id] != TOP || graph.nodes[id].address == Address::Immediate {
            continue;
        }
        let mut fault = foreseen(
            error::RETURN_WITHOUT_CALL,
            "no call leads here, so there is nothing to return to".into(),
            "end it with `S:`, or enter it with `%`",
        );
        fault.is_guess = !is_all_known || graph.sure[id] != TOP || graph.maybe[id] != TOP;
        found.push((id, fault));
    }
    found
}

/// The call that is sure to come first after `start`.
fn first_call(
    graph: &Graph,
    start: NodeId,
    known: &mut HashMap<NodeId, Option<NodeId>>,
) -> Option<NodeId> {
    let (mut id, mut labels) = (Some(start), Vec::new());
    let call = loop {
        let Some(here) = id else { break None };
        let node = &graph.nodes[here];
        if node.kind == Kind::Label {
            // Noting the label before its answer is there also ends a loop.
            if let Some(&call) = known.get(&here) {
                break call;
            }
            known.insert(here, None);
            labels.push(here);
        }
        let mut successors = graph.successors(here);
        id = match (node.kind, successors.next(), successors.next()) {
            (Kind::Call, ..) => break Some(here),
            (Kind::Jump, Some(goal), _)
                if graph.nodes[goal].kind == Kind::Label && graph.links_from(here).len() == 1 =>
            {
                Some(goal)
            }
            (Kind::Jump, ..) => None,
            (Kind::Reset, ..)
                if matches!(
                    graph.op(here),
                    Op::Reset(Reset::Clear(_) | Reset::Program(_))
                ) =>
            {
                None
            }
            _ if graph
                .links_from(here)
                .iter()
                .any(|link| link.way == Way::Branch) =>
            {
                None
            }
            (_, next, _) => next,
        };
    };
    known.extend(labels.into_iter().map(|label| (label, call)));
    call
}

fn overflows(graph: &Graph) -> Vec<Found> {
    let mut known = HashMap::new();
    let mut next_call = |call: &NodeId| first_call(graph, graph.written_callee(*call)?, &mut known);
    let outermost = graph.links.iter().filter(|link| {
        link.way == Way::Call && link.is_written() && graph.sure[link.from] & TOP != 0
    });
    let mut last: Vec<NodeId> = outermost
        .filter_map(|link| std::iter::successors(Some(link.from), &mut next_call).nth(CALL_DEPTH))
        .filter(|&call| graph.written_callee(call).is_some())
        .collect();
    last.sort_unstable();
    last.dedup();
    let cause =
        || format!("this call is reached with all {CALL_DEPTH} levels of subroutines in use");
    last.into_iter()
        .map(|id| {
            (
                id,
                foreseen(
                    error::CALLS_TOO_DEEP,
                    cause(),
                    "jump instead, or return first",
                ),
            )
        })
        .collect()
}

fn too_large(context: &Context) -> Option<Found> {
    let room = context.program.target.program_bytes()?;
    let (graph, mut size) = (context.graph, 0);
    let mut loaded = (0..graph.nodes.len()).filter(|&id| {
        graph.nodes[id].address == Address::Download && graph.nodes[id].removed_by().is_none()
    });
    let id = loaded.find(|&id| {
        size += graph.code_of(id).len();
        size > room
    })?;
    let cause = format!("by our estimate, the {room} bytes of DL are full here");
    let remedy = "state the terminal's `memory`, or lower `tf` or `bookings`";
    let mut fault = foreseen(error::PROGRAM_TOO_LARGE, cause, remedy);
    fault.is_guess = true;
    Some((id, fault))
}
