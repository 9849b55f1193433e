//! Jumps, calls and events whose label the load does not bring.

use super::{Foreseen, foreseen};
use crate::{
    analysis::{
        flow::{Basis, Event, Goal, Link, Load, NodeId, Origin, Way},
        lint::Context,
    },
    terminal::{Address, Field, error},
};

pub fn lost_labels(context: &Context) -> Vec<(NodeId, Box<Foreseen>)> {
    let mut found = Vec::new();
    // Of the values of one computed number, the first that fails is enough.
    let mut is_told = false;
    for link in &context.graph.links {
        is_told &= !link.is_written();
        if !is_told && let Some(fault) = lost(context, link) {
            found.push((link.from, fault));
            is_told = true;
        }
    }
    found
}

fn lost(context: &Context, link: &Link) -> Option<Box<Foreseen>> {
    let labels = context.program.target.labels;
    match &link.goal {
        Goal::Missing(number) => missing(context, link, *number),
        Goal::Computed(numbers) | Goal::Resolved(numbers) if numbers.start >= labels => {
            missing(context, link, numbers.start)
        }
        Goal::PastTable(entry) => {
            let cause = format!(
                "the label can come from {entry}, which lies outside the table that the program writes"
            );
            let mut fault = foreseen(
                error::UNDEFINED_LABEL,
                cause,
                "check the index first, or add the entry",
            );
            fault.is_guess = true;
            Some(fault)
        }
        Goal::Nowhere => {
            let cause = "`@@` has no target in an I record".into();
            Some(foreseen(error::UNDEFINED_LABEL, cause, "name a label"))
        }
        _ => None,
    }
}

fn missing(context: &Context, link: &Link, number: u32) -> Option<Box<Foreseen>> {
    let graph = context.graph;
    let address = graph.nodes[link.from].address;
    let is_in_eeprom = address == Address::Eeprom;
    if !is_in_eeprom && (graph.load == Load::Partial || graph.awaits_overlay) {
        return None;
    }
    let error = match link.way {
        Way::Event(Event::Cell(cell, _)) if cell.field == Field::Dncin => error::DNCIN_LABEL,
        _ if number >= context.program.target.labels => error::LABEL_TOO_LARGE,
        _ => error::UNDEFINED_LABEL,
    };
    let cause = match (link.basis, link.event()) {
        (Basis::Value(_), Some(event)) => {
            format!("the label for the event of {event} can be {number}, which is not defined")
        }
        (Basis::Value(_), None) => format!("the label can be {number}, which is not defined"),
        (_, Some(event)) => format!("label {number}, for the event of {event}, is not defined"),
        (_, None) => format!("label {number} is not defined"),
    };
    let remedy = match link.basis {
        Basis::Value(_) => "define it, or keep that value from getting here",
        _ if graph.is_complete(address) => "define it, or name another",
        _ => "define it, unless the terminal has it already",
    };
    let mut fault = foreseen(error, cause, remedy);
    let is_final = is_in_eeprom || (graph.is_complete(address) && !graph.has_overlays);
    fault.is_guess = !is_final || !link.is_written();
    fault.related = match (link.basis, graph.remover_of(number)) {
        (_, Some(reset)) if !is_in_eeprom => Some((reset, "this removes the label")),
        (Basis::Value(Origin::Stored(store)), _) if store != link.from => {
            Some((store, "the value comes from here"))
        }
        (Basis::Value(Origin::Unchecked(read)), _) => Some((read, "this can read any digit")),
        _ => None,
    };
    Some(fault)
}
