//! Sorts the statements into areas. A build has one fixed order, so a file in another order is refused.

use super::refusal;
use crate::{
    analysis::flow::{Graph, NodeId, Way},
    base::diagnostic::Diagnostic,
    compile::program::Program,
    syntax::{Area, Op},
    terminal::Address,
};

/// Each area that has statements. The reset and the start that every build adds are in none.
pub type Areas = Vec<(Area, Vec<NodeId>)>;

const APART: &str = "move it into a record file of its own, and flash that separately";

pub fn sort(program: &Program, graph: &Graph) -> Result<(Areas, Vec<&'static str>), Diagnostic> {
    if let Some(record) = program
        .records
        .iter()
        .find(|record| !record.address.holds_statements())
    {
        return Err(refusal(
            record.span,
            format!("symbolic source has no {} records", record.address.letter()),
            APART,
        ));
    }
    let is_loaded = |id: &NodeId| graph.nodes[*id].address != Address::Immediate;
    let ids = 0..graph.nodes.len();
    let Some((first, last)) = ids
        .clone()
        .find(is_loaded)
        .zip(ids.clone().rfind(is_loaded))
    else {
        let span = program
            .records
            .first()
            .map(|record| record.span)
            .unwrap_or_default();
        return Err(refusal(
            span,
            "the file loads no program",
            "only D and E records have anything to lift",
        ));
    };
    let start = graph.label(Address::Download, 0);
    let is_start = |id: NodeId| matches!(graph.links_from(id), [link] if link.way == Way::Jump && start.is_some() && link.node() == start);
    let resets = (0..first)
        .take_while(|&id| graph.op(id).is_system_reset())
        .count();
    let end = ids.end - usize::from(last + 1 < ids.end && is_start(ids.end - 1));
    let mut areas: Areas = [Area::Before, Area::Eeprom, Area::Program, Area::After]
        .map(|area| (area, Vec::new()))
        .into();
    for id in resets..end {
        let (node, op) = (&graph.nodes[id], graph.op(id));
        let refuse = |what: &str, help| Err(refusal(node.span, what, help));
        let area = match node.address {
            Address::Eeprom if areas[1].1.last().is_some_and(|&before| before + 1 != id) => {
                return refuse(
                    "this run of E records replaces the one before it",
                    "keep only one of them",
                );
            }
            Address::Eeprom => 1,
            Address::Download => 2,
            _ if op.rewinds_program() => {
                let message =
                    "symbolic source is always a whole program, loaded straight after one reset";
                return refuse(
                    message,
                    "leave an overlay as it is, and move other statements behind the first `IR,S:`",
                );
            }
            _ if id < first => 0,
            _ if id < last => {
                return refuse(
                    "symbolic source cannot run this in the middle of the load",
                    "move it before or after the D records",
                );
            }
            _ if start.is_some() && matches!(op, Op::Jump(_)) => {
                return refuse(
                    "a build always ends with one start, at label 0",
                    "make `I@0:` the only jump, and the last statement",
                );
            }
            _ => 3,
        };
        areas[area].1.push(id);
    }
    areas.retain(|area| !area.1.is_empty());
    let notes = [
        (
            resets == 0,
            "the file has no `IR,S:`, and a build adds one, as flash does",
        ),
        (
            start.is_some() && end == ids.end,
            "the file has no `I@0:`, and a build adds one, as flash does",
        ),
    ];
    Ok((
        areas,
        notes
            .into_iter()
            .filter_map(|(holds, note)| holds.then_some(note))
            .collect(),
    ))
}
