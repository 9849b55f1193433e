//! What most rules need.

use crate::base::source::Span;
pub(super) use crate::{
    analysis::{
        flow::*,
        lint::{Context, Rule},
    },
    base::diagnostic::{Code, Diagnostic},
    syntax::*,
    terminal::{Address, Field, error},
};
use std::collections::HashSet;

/// The first byte that a write puts down, if it is written out.
pub fn first_byte(graph: &Graph, write: &Access) -> Option<u8> {
    let (Op::Copy { from: source, .. } | Op::Fill { with: source, .. }) = &graph.op(write.node())
    else {
        return None;
    };
    constant_bytes(source)?.first().copied()
}

/// Whether a write is sure to reach as far as it may. A read from a buffer, or a computed length, may end sooner.
pub fn has_fixed_length(graph: &Graph, write: &Access) -> bool {
    match &graph.op(write.node()) {
        Op::Copy {
            length: Some(length),
            ..
        }
        | Op::Fill { count: length, .. } => length.constant().is_some(),
        Op::Read { .. } => false,
        _ => true,
    }
}

pub fn is_booking(op: &Op) -> bool {
    match op {
        Op::Write { ring, .. } => {
            ring.constant() == Some(crate::terminal::Ring::BOOKINGS.number().into())
        }
        other => matches!(
            other,
            Op::Send {
                kind: Send::Booking,
                ..
            }
        ),
    }
}

/// The stops that `dead-stop` has reported, which says all there is to say about them.
pub fn dead_stops(cx: &Context) -> HashSet<Span> {
    let stops = cx.dead_stops().iter();
    stops.map(|&id| cx.graph.nodes[id].span).collect()
}
