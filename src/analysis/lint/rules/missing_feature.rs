use super::prelude::*;
use crate::terminal::{Version, introduced};

pub const RULE: Rule = Rule {
    name: "missing-feature",
    finds: "Something that the target's model or TCL version does not have",
    why: "A terminal ignores hardware that it lacks without a word (8.2), and an older version has shorter \
          fields. Hardware is checked only if the model is stated, as a 3100 is for these examples.",
    bad: "#0: K,'E',O1:  T10,@0:  S:",
    good: "#0: K,'E',O0:  T10,@0:  S:",
    check,
};

/// From this index on, what an access controller has depends on its wiring.
const FIRST_WIRED: u16 = 5;

fn hardware(cx: &Context, id: NodeId) -> Option<String> {
    let model = cx.program.target.model;
    let hides = |choice: &Choice| {
        choice
            .format
            .as_ref()
            .is_some_and(|format| b"PQ".contains(&format.characters))
    };
    match &cx.graph.op(id) {
        Op::Graphics { .. } if !model.panel.has_graphics() => {
            return Some("graphic display".into());
        }
        Op::Input { choices, .. } if choices.iter().any(hides) && !model.panel.has_masks() => {
            return Some("hidden input".into());
        }
        // One `F` for all lamps is the usual way to switch off those that are there.
        Op::Fill { .. } => return None,
        _ => {}
    }
    cx.graph
        .accesses_of(id)
        .iter()
        .map(|access| access.extent)
        .filter(|it| it.station == Some(0))
        .find_map(|it| {
            let fitted = match it.field {
                Field::Input | Field::Counter => model.inputs,
                Field::Output => model.outputs,
                Field::Lamp => model.lamps,
                _ => return None,
            };
            let is_fixed = |&index: &u16| {
                !model.name.contains("acm") || (index < FIRST_WIRED && it.field == Field::Output)
            };
            it.index
                .filter(is_fixed)
                .filter(|&index| index < 37 && fitted >> index & 1 == 0)
                .map(|_| it.field_name())
        })
}

/// The newest thing that a statement needs, with the version that brought it.
fn newest(cx: &Context, id: NodeId) -> Option<(Version, String)> {
    let has = |version: Version| cx.program.target.version >= version;
    let statement = match &cx.graph.op(id) {
        Op::Compare { condition, .. } if condition.test == Test::Pin => {
            Some((introduced::pin(cx.program.target.version), "PIN[0]"))
        }
        Op::Timer { id: Some(id), .. } if id.constant() > Some(introduced::LAST_OLD_TIMER) => {
            Some((introduced::ALL_TIMERS, "a timer above 62"))
        }
        Op::Count { high, .. }
            if high
                .constant()
                .is_some_and(|most| high.counter_width(most) > introduced::OLD_COUNTER_DIGITS) =>
        {
            Some((introduced::LONG_COUNTERS, "a counter of more than 7 digits"))
        }
        Op::Input { choices, .. }
            if choices.iter().any(|it| {
                it.format
                    .as_ref()
                    .is_some_and(|it| b"PQ".contains(&it.characters))
            }) =>
        {
            Some((introduced::HIDDEN_INPUT, "hidden input"))
        }
        _ => None,
    };
    let cells = cx
        .graph
        .accesses_of(id)
        .iter()
        .filter_map(|Access { extent, .. }| {
            let version = introduced::cell(
                extent.field,
                extent.index?.into(),
                extent.offset as usize,
                cx.program.target.version,
            )?;
            (!has(version)).then(|| (version, extent.to_string()))
        });
    statement
        .filter(|it| !has(it.0))
        .map(|(version, what)| (version, what.into()))
        .into_iter()
        .chain(cells)
        .max()
}

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let target = &cx.program.target;
    for id in 0..cx.graph.nodes.len() {
        if let Some(what) = cx.model_is_stated.then(|| hardware(cx, id)).flatten() {
            let message = format!(
                "the model {} has no {what}, and ignores this",
                target.model.name
            );
            found.push(
                cx.finding(RULE.code(), id, message)
                    .help("check `model` in tclc.toml"),
            );
        }
        if let Some((version, what)) = (target.version < introduced::LATEST)
            .then(|| newest(cx, id))
            .flatten()
        {
            let message = format!(
                "{what} needs TCL {version}, but the target has {}",
                target.version
            );
            found.push(
                cx.finding(RULE.code(), id, message)
                    .help("check `version` in tclc.toml"),
            );
        }
    }
}
