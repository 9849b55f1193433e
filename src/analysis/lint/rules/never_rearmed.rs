use super::prelude::*;
use crate::{
    analysis::lint::{
        entries::Entered,
        rearming::{cancels, stranded},
    },
    terminal::Ring,
};
use std::collections::{BTreeMap, BTreeSet};

pub const RULE: Rule = Rule {
    name: "never-rearmed",
    finds: "An event that is meant to repeat, but is handled only once, or never",
    why: "`RS`, `T` and the label of a counter each give one event, and must then be armed again \
          (2.4). Lint assumes that an `RS` on incoming data should repeat, unless the program has \
          an `R,R` for it. It assumes the same of a timer that only the start of the program sets, \
          if the timer's routine counts, reads the clock, or reports to the host after ten seconds \
          or more. Such a timer also stops repeating if other code uses its number.",
    bad: "#0:    RS,$7,1,@data:\n#idle: E,(F0,@idle):  S:\n#data: RD,$7,T,T5,@done:\n#done: S:",
    good: "#0:    RS,$7,1,@data:\n#idle: E,(F0,@idle):  S:\n#data: RD,$7,T,T5,@done:\n#done: RS,$7,1,@data:  S:",
    check,
};

/// A report that comes sooner after the start, in the timer's units, is a greeting.
const SHORTEST_PERIOD: u32 = 100;
/// A longer routine is not judged.
const LONGEST_ROUTINE: usize = 100;

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    if cx.graph.load == Load::Whole {
        rings(cx, found);
        timers_and_counters(cx, found);
        never_started(cx, found);
    }
}

fn rings(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    let mut rings = BTreeSet::new();
    for event in graph.links.iter().filter_map(Link::event) {
        if let Event::Ring(ring) = event {
            rings.insert(ring);
        }
    }
    if rings.contains(&None) {
        return;
    }
    let told = dead_stops(cx);
    // A program that ends a watch with `R,R` waits for single answers.
    let mut ends: Vec<Op> = graph.ops_of(&[Kind::Reset]).map(|it| it.1).collect();
    ends.retain(|op| matches!(op, Op::Reset(Reset::Watches(_))));
    for ring in rings.into_iter().flatten() {
        let is_single = ends.iter().any(|op| cancels(op, Event::Ring(Some(ring))));
        if is_single || Ring::new(ring).is_none_or(Ring::sends) {
            continue;
        }
        for (stop, arming) in stranded(graph, &|event| event == Event::Ring(Some(ring))) {
            if told.contains(&graph.nodes[stop].span) {
                continue;
            }
            let message = format!("this stop can be reached with `${ring:X}` no longer watched");
            found.push(
                cx.finding(RULE.code(), stop, message)
                    .related(graph.nodes[arming].span, "this gives only one event")
                    .help("repeat the `RS` before the stop"),
            );
        }
    }
}

/// All that runs in an event, unless that is much or not known.
fn routine(graph: &Graph, handler: NodeId) -> Option<BTreeSet<NodeId>> {
    let (mut all, mut waiting) = (BTreeSet::new(), vec![handler]);
    while let Some(id) = waiting.pop() {
        if graph.has_unknown_way(id) || all.len() > LONGEST_ROUTINE {
            return None;
        }
        if all.insert(id) {
            waiting.extend(graph.successors(id).chain(graph.callees(id)));
        }
    }
    Some(all)
}

fn does_regular_work(graph: &Graph, arming: NodeId, routine: &BTreeSet<NodeId>) -> bool {
    let is_slow = matches!(graph.op(arming), Op::Timer { timeout, .. }
        if timeout.time.constant().is_none_or(|time| time >= SHORTEST_PERIOD));
    let is_clock = |it: &Access| matches!(it.extent.field, Field::Time | Field::Time12);
    routine.iter().any(|&id| match graph.nodes[id].kind {
        Kind::Send | Kind::Write => is_slow,
        Kind::Count => true,
        // `A` keeps the time up to date by itself.
        Kind::Copy if routine.contains(&(id + 1)) && graph.nodes[id + 1].kind == Kind::Refresh => {
            false
        }
        _ => graph.accesses_of(id).iter().any(is_clock),
    })
}

fn timers_and_counters(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    let Some(start) = graph.label(Address::Download, 0) else {
        return;
    };
    // By handler, the links that arm it. And by timer, the links that use it for one of the first two handlers.
    let mut by_handler: BTreeMap<NodeId, Vec<&Link>> = BTreeMap::new();
    let mut by_timer: BTreeMap<Event, Vec<&Link>> = BTreeMap::new();
    for link in graph.links.iter().filter(|it| graph.likely[it.from] != 0) {
        let (Some(event), Some(handler)) = (link.event(), link.node()) else {
            continue;
        };
        by_handler.entry(handler).or_default().push(link);
        if matches!(event, Event::Timer(Some(_))) && cx.entered(link.from) != Entered::Only(start) {
            let users = by_timer.entry(event).or_default();
            if users.len() < 2 && users.iter().all(|it| it.goal != link.goal) {
                users.push(link);
            }
        }
    }
    for (handler, links) in by_handler {
        let armed_from = |entry: NodeId| {
            let is_there = move |it: &&&Link| cx.entered(it.from) == Entered::Only(entry);
            links
                .iter()
                .filter(is_there)
                .copied()
                .collect::<Vec<&Link>>()
        };
        let (at_start, again) = (armed_from(start), armed_from(handler));
        let Some(first) = at_start.first() else {
            continue;
        };
        if at_start.len() + again.len() < links.len() {
            continue;
        }
        let Some(routine) = routine(graph, handler) else {
            continue;
        };
        let is_timer = matches!(first.event(), Some(Event::Timer(_)));
        let is_regular = is_timer && does_regular_work(graph, first.from, &routine);
        let is_counter =
            matches!(first.event(), Some(Event::Cell(cell, _)) if cell.field == Field::Counter);
        let arms = |&id: &NodeId| graph.links_from(id).iter().any(|it| it.event().is_some());
        if (is_regular || is_counter) && !routine.iter().any(arms) {
            found.push(
                cx.finding(
                    RULE.code(),
                    handler,
                    "this routine runs only once after each start",
                )
                .related(graph.nodes[first.from].span, "only this arms it")
                .help("repeat that statement before the routine's stop"),
            );
        }
        if let (true, Some(own)) = (is_regular, again.first())
            && let Some(users) = own.event().and_then(|timer| by_timer.get(&timer))
            && let Some(other) = users.iter().find(|it| !routine.contains(&it.from))
        {
            found.push(
                cx.finding(
                    RULE.code(),
                    own.from,
                    "this routine stops repeating once other code sets the same timer",
                )
                .related(graph.nodes[other.from].span, "such as this")
                .help("give it a timer of its own, as in `T[9]`"),
            );
        }
    }
}

/// Routines that arm themselves again, though nothing arms them for the first time.
fn never_started(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    let repeats = |link: &Link| matches!(link.event(), Some(Event::Timer(_) | Event::Ring(_)));
    let mut computed = None;
    for label in graph.ids_of(&[Kind::Label]) {
        let is_idle = graph.likely[label] == 0 && graph.falls_into(label).is_none();
        if !is_idle || graph.arrivals(label).next().is_none() || !graph.arrivals(label).all(repeats)
        {
            continue;
        }
        let Some(routine) = routine(graph, label) else {
            continue;
        };
        let arms_itself = graph.arrivals(label).all(|it| routine.contains(&it.from));
        let unresolved = || graph.goals_of(|link| matches!(link.goal, Goal::Computed(_)));
        if arms_itself && !computed.get_or_insert_with(unresolved)[label] {
            found.push(
                cx.finding(
                    RULE.code(),
                    label,
                    "only this routine itself arms its event, so it never runs",
                )
                .help("arm it once after `#0:` too"),
            );
        }
    }
}
