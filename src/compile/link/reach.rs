//! Finds what can run.
//!
//! A terminal goes on after a statement that fails. So a jump ends the flow only if its label is certain to
//! exist, and a return only if it is certain to have a call to return from.

use super::{Control, LabelKind, Object, ObjectLine};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic, macro_calls},
        source::Span,
    },
    syntax::{Area, LabelId},
    terminal::Address,
};
use std::collections::HashSet;

/// The ways in which a line is reached. Reaching it with an empty call stack covers all that the other way does.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Reached {
    Never,
    InCall,
    AtTop,
}

/// Returns where each run of dropped statements starts, for those that someone should hear of.
pub fn drop_unreachable(object: &mut Object) -> Vec<Span> {
    let lines = &object.lines;
    let mut definition = vec![None; object.labels.len()];
    let mut numbered = HashSet::new();
    let mut work = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let is_loaded = matches!(line.address, Address::Download | Address::Eeprom);
        // What precedes a run of records in the terminal is not known.
        if !is_loaded || index == 0 || lines[index - 1].address != line.address {
            work.push((index, Reached::AtTop));
        }
        let Control::Label(id) = line.control else {
            continue;
        };
        definition[id.0 as usize] = Some(index);
        match object.label(id).kind {
            LabelKind::Numbered(number) => {
                numbered.insert((line.address, number));
                work.push((index, Reached::AtTop));
            }
            _ if object.label(id).exported => work.push((index, Reached::InCall)),
            _ => {}
        }
    }
    let mut table_of = vec![None; object.labels.len()];
    for (_, labels) in &object.jump_tables {
        labels
            .iter()
            .for_each(|label| table_of[label.0 as usize] = Some(&labels[..]));
    }
    let first_loaded = lines
        .iter()
        .position(|line| line.address == Address::Download)
        .unwrap_or(0);
    let labels_stay = !lines[first_loaded..]
        .iter()
        .any(|line| line.control == Control::Reset { labels: true });

    let mut reached = vec![Reached::Never; lines.len()];
    let mut used = vec![false; object.labels.len()];
    while let Some((index, how)) = work.pop() {
        let line = &lines[index];
        if reached[index] >= how {
            continue;
        }
        reached[index] = how;
        for hole in object.holes(line) {
            let how = match line.control {
                _ if hole.usage.digits.is_some() => Reached::AtTop,
                Control::Call => Reached::InCall,
                Control::Jump | Control::OpenJump(_) | Control::Branch => how,
                _ => Reached::AtTop,
            };
            for &LabelId(label) in table_of[hole.usage.label.0 as usize]
                .unwrap_or(std::slice::from_ref(&hole.usage.label))
            {
                used[label as usize] = true;
                work.extend(definition[label as usize].map(|index| (index, how)));
            }
        }
        let next = match line.control {
            Control::Stop => None,
            Control::Jump if labels_stay => None,
            Control::OpenJump(Some(number))
                if labels_stay && numbered.contains(&(line.address, number)) =>
            {
                None
            }
            Control::Return if how == Reached::InCall => None,
            Control::Reset { .. } => Some(Reached::AtTop),
            _ => Some(how),
        };
        if let Some(how) = next
            && index + 1 < lines.len()
        {
            work.push((index + 1, how));
        }
    }

    let labels = &object.labels;
    let is_needed = |line: &ObjectLine| match line.control {
        Control::Label(id) => {
            used[id.0 as usize]
                || matches!(
                    labels[id.0 as usize].kind,
                    LabelKind::Numbered(_) | LabelKind::Named(_)
                )
        }
        _ => true,
    };
    let dropped = dropped_runs(object, &reached);
    let mut reached = reached.into_iter();
    object
        .lines
        .retain(|line| reached.next() != Some(Reached::Never) && is_needed(line));
    dropped
}

/// Leaves out what is dead only in this use of shared text: a subroutine of an included file, or part of a macro.
fn dropped_runs(object: &Object, reached: &[Reached]) -> Vec<Span> {
    let (mut starts, mut is_told) = (Vec::new(), false);
    let mut running = None;
    for (line, reached) in object.lines.iter().zip(reached) {
        let call = macro_calls(&line.chain).last();
        if *reached != Reached::Never {
            (is_told, running) = (false, call);
            continue;
        }
        let label = if let Control::Label(id) = line.control {
            Some(&object.label(id).kind)
        } else {
            None
        };
        let is_inside_call = call
            .zip(running)
            .is_some_and(|(this, running)| std::sync::Arc::ptr_eq(this, running));
        if line.is_generated
            || is_inside_call
            || matches!(label, Some(LabelKind::Generated | LabelKind::Anchor))
        {
            continue;
        }
        let is_shared = label.is_some() && call.is_none() && line.chain.is_some();
        if !is_told && !is_shared {
            starts.push(call.map_or(line.span, |call| call.span));
        }
        is_told = true;
    }
    starts
}

/// The modules that can run off their end into the next.
pub fn open_ends(object: &Object) -> Vec<Diagnostic> {
    let mut is_named = vec![false; object.labels.len()];
    for hole in object.lines.iter().flat_map(|line| object.holes(line)) {
        is_named[hole.usage.label.0 as usize] = true;
    }
    for id in object.jump_tables.iter().flat_map(|table| &table.1) {
        is_named[id.0 as usize] = true;
    }
    let is_entry = |id: LabelId| {
        is_named[id.0 as usize]
            || object.label(id).exported
            || matches!(object.label(id).kind, LabelKind::Numbered(_))
    };
    let mut found = Vec::new();
    let mut open = false;
    for pair in object
        .lines
        .windows(2)
        .filter(|pair| matches!(pair[0].area, Area::Program | Area::Eeprom))
    {
        let (line, next) = (&pair[0], &pair[1]);
        open = matches!(line.control, Control::Label(id) if is_entry(id))
            || (open && !line.control.ends_flow());
        if line.module != next.module || line.area != next.area {
            if open && line.area == next.area {
                let end = Diagnostic::error(
                    Code::RunsOffEnd,
                    line.span,
                    "the module can run off its end here, into the next one",
                );
                found.push(
                    end.related(next.span, "it would continue here")
                        .help("end it with `S:`, `%:` or a jump"),
                );
            }
            open = false;
        }
    }
    found
}
