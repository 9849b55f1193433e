//! The errors that follow from the paths through a program, and from its size.

use super::{Fault, fault};
use crate::{
    analysis::{
        flow::{Event, Extension, Goal, Graph, IN_CALL, Kind, Link, NodeId, TOP, Way},
        lint::Context,
    },
    syntax::{Op, Reset},
    terminal::{Address, CALL_DEPTH, Field, error},
};
use std::collections::HashMap;

type Found = (NodeId, Box<Fault>);

fn doubted(is_guess: bool, mut fault: Box<Fault>) -> Box<Fault> {
    fault.is_guess = is_guess;
    fault
}

pub fn faults(context: &Context) -> Vec<Found> {
    let graph = context.graph;
    let mut found: Vec<Found> = graph
        .links
        .iter()
        .filter_map(|link| Some((link.from, lost(context, link)?)))
        .collect();
    found.extend(returns_without_call(graph));
    found.extend(overflows(graph));
    found.extend(too_large(context));
    found
}

fn lost(context: &Context, link: &Link) -> Option<Box<Fault>> {
    let (graph, labels) = (context.graph, context.program.target.labels);
    let address = graph.nodes[link.from].address;
    let number = match &link.goal {
        Goal::Missing(number) => *number,
        Goal::Computed(numbers) if numbers.start >= labels => numbers.start,
        Goal::Nowhere => {
            return Some(fault(
                error::UNDEFINED_LABEL,
                "`@@` has nowhere to go in an I record".into(),
                "name a label",
            ));
        }
        _ => return None,
    };
    let is_complete = graph.is_complete(address);
    if !is_complete && graph.extension == Extension::Partial {
        return None;
    }
    let purpose = if let Way::Event(event) = link.way {
        format!(", for the event of {event},")
    } else {
        String::new()
    };
    let error = match link.way {
        Way::Event(Event::Cell(cell, _)) if cell.field == Field::Dncin => error::DNCIN_LABEL,
        _ if number >= labels => error::LABEL_TOO_LARGE,
        _ => error::UNDEFINED_LABEL,
    };
    let remedy = if is_complete {
        "define it, or name another"
    } else {
        "define it, unless the terminal has it already"
    };
    Some(doubted(
        !is_complete,
        fault(
            error,
            format!("label {number}{purpose} is not defined"),
            remedy,
        ),
    ))
}

fn returns_without_call(graph: &Graph) -> impl Iterator<Item = Found> {
    let ids = || 0..graph.nodes.len();
    // A stop inside a subroutine leaves its return address behind, for any later return to find.
    let leaks = ids().any(|id| graph.nodes[id].is_stop() && graph.maybe[id] & IN_CALL != 0);
    let is_bare = |&id: &NodeId| {
        graph.nodes[id].kind == Kind::Return && graph.sure[id] == TOP && graph.maybe[id] == TOP
    };
    ids()
        .filter(is_bare)
        .filter(|&id| graph.nodes[id].address != Address::Immediate)
        .map(move |id| {
            let cause = "no call leads here, so there is nothing to return to".into();
            let is_guess = leaks || graph.extension == Extension::Partial;
            (
                id,
                doubted(
                    is_guess,
                    fault(
                        error::RETURN_WITHOUT_CALL,
                        cause,
                        "end it with `S:`, or enter it with `%`",
                    ),
                ),
            )
        })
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
            (Kind::Jump, Some(goal), _) if graph.nodes[goal].kind == Kind::Label => Some(goal),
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
    let mut next_call = |call: &NodeId| first_call(graph, graph.callee(*call)?, &mut known);
    let outermost = graph
        .links
        .iter()
        .filter(|link| link.way == Way::Call && graph.sure[link.from] & TOP != 0);
    let mut last: Vec<NodeId> = outermost
        .filter_map(|link| std::iter::successors(Some(link.from), &mut next_call).nth(CALL_DEPTH))
        .filter(|&call| graph.callee(call).is_some())
        .collect();
    last.sort_unstable();
    last.dedup();
    let cause =
        || format!("this call is reached with all {CALL_DEPTH} levels of subroutines in use");
    last.into_iter()
        .map(|id| {
            (
                id,
                fault(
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
    let mut loaded =
        (0..graph.nodes.len()).filter(|&id| graph.nodes[id].address == Address::Download);
    let id = loaded.find(|&id| {
        size += graph.code_of(id).len();
        size > room
    })?;
    let cause = format!("by our estimate, the {room} bytes of DL are full here");
    Some((
        id,
        doubted(
            true,
            fault(
                error::PROGRAM_TOO_LARGE,
                cause,
                "state the terminal's `memory`, or lower `tf` or `bookings`",
            ),
        ),
    ))
}
