//! For each statement, the event in which it runs.

use crate::{
    analysis::flow::{Graph, NodeId},
    terminal::Address,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Entered {
    /// At most the host leads there.
    Never,
    /// Only from this label: `#0`, or that of an event.
    Only(NodeId),
    Variously,
}

pub fn entries(graph: &Graph) -> Vec<Entered> {
    let mut waiting = Vec::new();
    for link in &graph.links {
        if let (Some(_), Some(handler)) = (link.event(), link.node()) {
            let is_start = graph.nodes[handler].label() == Some(0);
            let entered = if is_start {
                Entered::Variously
            } else {
                Entered::Only(handler)
            };
            waiting.push((handler, entered));
        }
    }
    if let Some(start) = graph.label(Address::Download, 0) {
        waiting.push((start, Entered::Only(start)));
    }
    let mut all = vec![Entered::Never; graph.nodes.len()];
    while let Some((id, entered)) = waiting.pop() {
        all[id] = match all[id] {
            Entered::Variously => continue,
            known if known == entered => continue,
            Entered::Never => entered,
            Entered::Only(_) => Entered::Variously,
        };
        graph.each_onward(id, |next| waiting.push((next, all[id])));
    }
    all
}
