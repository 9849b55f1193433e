use super::prelude::*;
use crate::{
    analysis::lint::texts::{spelled, written_out},
    compile::{emit::stream::clearing_in, program::Record},
    terminal::{
        Feature, Keypad, LAST_KEY, STATIONS, Sequence, StationKind, Version, cv, introduced,
    },
};

pub const RULE: Rule = Rule {
    name: "missing-feature",
    finds: "Something that the target's model, stations or TCL version does not have",
    why: "A terminal ignores statements for hardware that it does not have, and reports no error \
          (8.2). An older TCL version has shorter fields. Hardware is checked only if you state \
          the model; the examples below are for a 3100. A station is checked against the kind that \
          `[setup]` names. If it names none, anything that some station has is accepted.",
    bad: "#0: K,'E',O1:  T10,@0:  S:",
    good: "#0: K,'E',O0:  T10,@0:  S:",
    check,
};

/// From this index on, what an access controller has depends on its wiring.
const FIRST_WIRED: u32 = 5;
/// The offsets in P20 of the start and the end of summer time.
const SUMMER_DATES: [u32; 2] = [63, 74];

fn hides(choice: &Choice) -> bool {
    choice
        .format
        .as_ref()
        .is_some_and(|it| b"PQ".contains(&it.characters))
}

/// What a `K` writes, and the bytes of it that are written out.
fn copied_text(graph: &Graph, id: NodeId, op: &Op) -> Option<(Extent, Vec<u8>)> {
    let Op::Copy { from, .. } = op else {
        return None;
    };
    let written = graph.accesses_of(id).iter().find(|it| it.writes)?;
    Some((written.extent, written_out(&spelled(graph, from))))
}

/// The letters and sequences that a statement writes to the terminal's own display.
fn shown(graph: &Graph, id: NodeId, op: &Op) -> Vec<Sequence> {
    match copied_text(graph, id, op) {
        Some((into, text)) if into.field == Field::Display && into.station == Some(0) => {
            Sequence::all(&text).collect()
        }
        _ => Vec::new(),
    }
}

/// What a statement asks of that display.
fn display_features(cx: &Context, id: NodeId, op: &Op) -> Vec<Feature> {
    let font = Extent::whole(Field::Parameter, 20).part(23..24);
    let upper_half = cx.program.target.charset.unwrap_or_default().upper_half();
    let needs = |sequence: &Sequence| match sequence {
        Sequence::Letter(0x80..) => Feature::of_charset(upper_half),
        _ => sequence.needs(),
    };
    match (op, copied_text(cx.graph, id, op)) {
        (Op::Graphics { .. }, _) => vec![Feature::Graphics],
        (Op::Input { choices, .. }, _) if choices.iter().any(hides) => vec![Feature::HiddenInput],
        (_, Some((into, text))) if into == font && matches!(text[..], [b'2'..=b'5']) => {
            vec![Feature::Fonts]
        }
        _ => shown(cx.graph, id, op).iter().filter_map(needs).collect(),
    }
}

/// The inputs, outputs and lamps that a statement uses. One `F` for all lamps is the usual way to switch off those
/// that are there.
fn connections(graph: &Graph, id: NodeId) -> impl Iterator<Item = (Extent, u32)> {
    let accesses = if graph.nodes[id].kind == Kind::Fill {
        &[]
    } else {
        graph.accesses_of(id)
    };
    accesses
        .iter()
        .filter_map(|Access { extent, .. }| match extent.field {
            Field::Input | Field::Counter | Field::Output | Field::Lamp => {
                Some((*extent, extent.index?.into()))
            }
            _ => None,
        })
}

fn lacking_in_model(cx: &Context, id: NodeId, op: &Op) -> Option<String> {
    let model = cx.program.target.model;
    let features = display_features(cx, id, op);
    if let Some(feature) = features.into_iter().find(|&it| !model.has(it)) {
        return Some(feature.name().into());
    }
    for sequence in shown(cx.graph, id, op) {
        if let Sequence::Letter(byte) = sequence
            && model.panel.shows(byte.into()) != char::from(byte)
        {
            return Some(format!("letter U+{byte:04X}"));
        }
    }
    for (extent, index) in connections(cx.graph, id) {
        let fitted = match extent.field {
            Field::Output => model.outputs,
            Field::Lamp => model.lamps,
            _ => model.inputs,
        };
        let is_fixed =
            !model.name.contains("acm") || (index < FIRST_WIRED && extent.field == Field::Output);
        let exists = extent.field.indices(0).contains(&index);
        if extent.station == Some(0) && is_fixed && exists && fitted >> index & 1 == 0 {
            return Some(extent.field_name());
        }
    }
    None
}

/// For each station from 1 on, its kind if the set-up names one.
struct Stations(Vec<Option<&'static StationKind>>);

impl Stations {
    fn of(cx: &Context) -> Self {
        let cells = cx.program.setup.cells();
        let kind = |station| StationKind::of_code(cells.in_setup(cv::station(station))?);
        Self((1..=STATIONS).map(kind).collect())
    }

    fn lacks(&self, station: u32, has: impl Fn(&StationKind) -> bool) -> bool {
        match self.0.get((station as usize).wrapping_sub(1)) {
            Some(Some(kind)) => !has(kind),
            Some(None) => !StationKind::ALL.iter().any(has),
            None => false,
        }
    }

    fn lacking_input(&self, choice: &Choice) -> Option<(u32, String)> {
        match &choice.device {
            Device::Key { station, key } => {
                let (station, key) = (station.as_ref()?.constant()?, key.constant()?);
                if key <= LAST_KEY && self.lacks(station, |kind| kind.has_key(key)) {
                    return Some((station, format!("key F{key}")));
                }
            }
            Device::Keypad(Place {
                base: Base::Display(line),
                ..
            }) => {
                let station = line.station.as_ref()?.constant()?;
                let characters = choice.format.as_ref()?.characters;
                if self.lacks(station, |kind| kind.keypad != Keypad::Absent) {
                    return Some((station, "keypad".into()));
                }
                if b"SPQ".contains(&characters)
                    && self.lacks(station, |kind| kind.keypad == Keypad::Full)
                {
                    return Some((station, format!("input of type {}", char::from(characters))));
                }
            }
            _ => {}
        }
        None
    }

    /// A station that a statement names, and what it lacks.
    fn lacking(&self, graph: &Graph, id: NodeId) -> Option<(u32, String)> {
        if graph.nodes[id].kind == Kind::Input
            && let Op::Input { choices, .. } = graph.op(id)
        {
            return choices.iter().find_map(|it| self.lacking_input(it));
        }
        connections(graph, id).find_map(|(extent, index)| {
            let station = u32::from(extent.station?);
            let exists = extent.field.indices(station).contains(&index);
            if !exists || !self.lacks(station, |kind| kind.has(extent.field, index)) {
                return None;
            }
            Some((station, format!("{}{index}", extent.field.name())))
        })
    }
}

/// What a statement needs, each with the version that brought it.
fn needs(cx: &Context, id: NodeId, op: &Op) -> Vec<(Version, String)> {
    let target = &cx.program.target;
    let mut all = Vec::new();
    match op {
        Op::Compare { condition, .. } if condition.test == Test::Pin => {
            all.push((introduced::pin(target.version), "PIN[0]".into()))
        }
        Op::Timer { id: Some(id), .. } if id.constant() > Some(introduced::LAST_OLD_TIMER) => {
            all.push((introduced::ALL_TIMERS, "a timer above 62".into()))
        }
        Op::Count { high, .. }
            if let Some(most) = high.constant()
                && high.counter_width(most) > introduced::OLD_COUNTER_DIGITS =>
        {
            all.push((
                introduced::LONG_COUNTERS,
                "a counter of more than 7 digits".into(),
            ))
        }
        _ => {}
    }
    for feature in display_features(cx, id, op) {
        if let Some(version) = feature.since(target.model) {
            all.push((version, feature.name().into()));
        }
    }
    if let Some((into, text)) = copied_text(cx.graph, id, op)
        && into.is(Field::Parameter, 20)
        && SUMMER_DATES.contains(&into.offset)
        && text.starts_with(b"M")
    {
        all.push((introduced::SUMMER_RULE, "a rule for summer time".into()));
    }
    for Access { extent, .. } in cx.graph.accesses_of(id) {
        if let Some(version) = needed_by_cells(extent, target.version)
            && version > target.version
        {
            all.push((version, extent.to_string()));
        }
    }
    all
}

/// A range that goes to the end of its field is content with a shorter field, so only its start counts.
fn needed_by_cells(extent: &Extent, version: Version) -> Option<Version> {
    let (index, bytes) = (u32::from(extent.index?), extent.bytes());
    if extent.field == Field::Display {
        let is_beyond = extent.station? > 0 && bytes.start >= introduced::OLD_REMOTE_DISPLAY;
        return if is_beyond {
            Some(introduced::LONG_REMOTE_DISPLAY)
        } else {
            None
        };
    }
    let ends_inside = extent
        .field
        .length(index)
        .is_some_and(|length| bytes.end < length);
    let last = if ends_inside {
        bytes.end - 1
    } else {
        bytes.start
    };
    let since = |offset| introduced::cell(extent.field, index, offset, version);
    since(bytes.start).max(since(last))
}

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let (target, stations) = (&cx.program.target, Stations::of(cx));
    let is_old = target.version < introduced::LATEST;
    // A build clears the event labels of every input that any terminal can have.
    let records = &cx.program.records;
    let clearing = &records[clearing_in(records).unwrap_or_default()];
    for (id, node) in cx.graph.nodes.iter().enumerate() {
        let holds = |it: &Record| {
            it.span.file == node.span.file && it.span.range().contains(&node.span.range().start)
        };
        if node.address == Address::Immediate && clearing.iter().any(holds) {
            continue;
        }
        let mut report = |message: String, help: &str| {
            found.push(cx.finding(RULE.code(), id, message).help(help));
        };
        if let Some((station, what)) = stations.lacking(cx.graph, id) {
            report(
                format!("station {station} has no {what}"),
                "check the number, and the station's kind under [setup]",
            );
        }
        if !cx.model_is_stated && !is_old {
            continue;
        }
        let op = cx.graph.op(id);
        if cx.model_is_stated
            && let Some(what) = lacking_in_model(cx, id, &op)
        {
            let message = format!(
                "the model {} has no {what}, and ignores this",
                target.model.name
            );
            report(message, "check `model` in tclc.toml");
        }
        if let Some((version, what)) = needs(cx, id, &op).into_iter().max()
            && version > target.version
        {
            let message = format!(
                "{what} needs TCL {version}, but the target has {}",
                target.version
            );
            report(message, "check `version` in tclc.toml");
        }
    }
}
