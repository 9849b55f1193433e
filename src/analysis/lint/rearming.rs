//! Finds the stops after which an event that happens only once is not armed, and nothing that waits will arm it.
//!
//! Each path is followed with the set of things that it has armed and that can lead back to the wanted event. There are
//! five such things, and so 32 sets: one bit for each at every statement.

use crate::{
    analysis::flow::{Event, Goal, Graph, Kind, Link, Load, NodeId, Way},
    syntax::{Clear, Op, Reset, Send},
    terminal::{Address, Field},
};
use std::collections::BTreeMap;

/// A set of the things below.
type Armed = u8;

const WANTED: Armed = 1;
const OTHER_INPUT: Armed = 2;
/// The program waits for the host, a channel, a digital input or a change of status.
const WAIT: Armed = 4;
/// The timer that leads back most often, and all the others as one.
const MAIN_TIMER: Armed = 8;
const OTHER_TIMERS: Armed = 16;

/// The bit for one set.
fn bit(armed: Armed) -> u32 {
    1 << armed
}

/// Changes each set that has its bit in `sets`.
fn each_set(sets: u32, change: impl Fn(Armed) -> Armed) -> u32 {
    let present = (0..32).filter(|&armed| sets & bit(armed) != 0);
    present.fold(0, |all, armed| all | bit(change(armed)))
}

pub fn is_input(event: Event) -> bool {
    matches!(event, Event::Key(_) | Event::Keypad | Event::Reader(_))
}

/// Whether a statement takes back the request for an event, as far as its text tells.
pub fn cancels(op: &Op, event: Event) -> bool {
    match (op, event) {
        (_, Event::Cell(..)) => false,
        (Op::Reset(Reset::Clear(Clear::Interpreter | Clear::System)), _) => true,
        (Op::Reset(Reset::Inputs(named)), _) => named.is_empty() && is_input(event),
        (Op::Reset(Reset::Timers(named)), Event::Timer(id)) => {
            let mut ranges = named.iter().filter_map(|it| {
                Some(it.first.constant()?..=it.last.as_ref().unwrap_or(&it.first).constant()?)
            });
            named.is_empty() || id.is_some_and(|id| ranges.any(|range| range.contains(&id)))
        }
        (Op::Reset(Reset::Rings(named) | Reset::Watches(named)), Event::Ring(ring)) => {
            named.is_empty() || (ring.is_some() && named.iter().any(|it| it.constant() == ring))
        }
        _ => false,
    }
}

struct Paths<'a> {
    graph: &'a Graph,
    is_wanted: &'a dyn Fn(Event) -> bool,
    /// For each statement, 1 if the wanted event can get armed from there on, also in a later event.
    leads_back: Vec<u32>,
    main_timer: Option<u32>,
    /// What each statement arms, and what it takes back.
    arms: Vec<Armed>,
    cancels: Vec<Armed>,
}

impl Paths<'_> {
    fn helps(&self, link: &Link) -> bool {
        match link.goal {
            Goal::At(goal) | Goal::Perhaps(goal) => self.leads_back[goal] != 0,
            Goal::Resolved(_) => false,
            _ => true,
        }
    }

    /// The events that can lead back to the wanted one, each with its statement.
    fn helpers(&self) -> Vec<(NodeId, Event)> {
        let helping = self.graph.links.iter().filter(|link| self.helps(link));
        helping
            .filter_map(|link| Some((link.from, link.event()?)))
            .collect()
    }

    fn note_arming(&mut self, wanted: Event) {
        let helpers = self.helpers();
        let mut uses = BTreeMap::new();
        for (_, event) in &helpers {
            if let Event::Timer(Some(id)) = event {
                *uses.entry(*id).or_insert(0) += 1;
            }
        }
        self.main_timer = uses.into_iter().max_by_key(|it| it.1).map(|it| it.0);
        for &(id, event) in &helpers {
            self.arms[id] |= match event {
                Event::Timer(id) if id.is_some() && id == self.main_timer => MAIN_TIMER,
                Event::Timer(_) => OTHER_TIMERS,
                _ if is_input(event) => OTHER_INPUT,
                _ => WAIT,
            };
        }
        for link in &self.graph.links {
            match link.event() {
                // The alternatives of one `E` end together.
                Some(event) if (self.is_wanted)(event) => self.arms[link.from] = WANTED,
                Some(Event::Timer(id)) if id.is_some() && id == self.main_timer => {
                    self.cancels[link.from] = MAIN_TIMER
                }
                _ => {}
            }
        }
        self.note_waiting(&helpers, wanted);
    }

    /// An event that stays armed counts on a path that has to do with it: that asks the host, opens a door, or looks
    /// at the status.
    fn note_waiting(&mut self, helpers: &[(NodeId, Event)], wanted: Event) {
        let graph = self.graph;
        // The host can answer a question with an `I` record that enables an input.
        let (mut cells, mut hears_data) = (Vec::new(), is_input(wanted));
        for &(_, event) in helpers {
            match event {
                Event::Cell(cell, _) if !cells.contains(&(cell.field, cell.index)) => {
                    cells.push((cell.field, cell.index))
                }
                Event::Ring(_) if !(self.is_wanted)(event) => hears_data = true,
                _ => {}
            }
        }
        let has_cell = |field: Field| cells.iter().any(|cell| cell.0 == field);
        let (hears_contact, hears_status) = (has_cell(Field::Input), has_cell(Field::Parameter));
        if !cells.is_empty() {
            for access in &graph.accesses {
                let extent = access.extent;
                let opens = hears_contact && access.writes && extent.field == Field::Output;
                if opens || cells.contains(&(extent.field, extent.index)) {
                    self.arms[access.node()] |= WAIT;
                }
            }
        }
        if hears_data || hears_status {
            for (id, op) in graph.ops_of(&[Kind::Send, Kind::Write]) {
                let waits = match op {
                    Op::Send {
                        kind: Send::Booking,
                        failed,
                        ..
                    } => hears_status && failed.is_some(),
                    _ => hears_data,
                };
                if waits {
                    self.arms[id] |= WAIT;
                }
            }
        }
    }

    fn note_cancelling(&mut self, wanted: Event) {
        let things = [
            (wanted, WANTED),
            (Event::Keypad, OTHER_INPUT),
            (Event::Timer(self.main_timer), MAIN_TIMER),
            (Event::Timer(None), OTHER_TIMERS),
        ];
        for (id, op) in self.graph.ops_of(&[Kind::Reset]) {
            for (event, thing) in things {
                if cancels(&op, event) {
                    self.cancels[id] |= thing;
                }
            }
        }
    }

    /// The sets with which an event begins. `sets` are those before its statement, and `later` what may be armed after it.
    fn at_handler(&self, link: &Link, event: Event, sets: u32, later: Armed) -> u32 {
        let own = self.arms[link.from];
        match event {
            _ if own & WANTED != 0 && !is_input(event) => {
                each_set(sets, |armed| (armed | later) & !(WANTED | WAIT))
            }
            // What another `E` has enabled stays enabled.
            _ if own != 0 && is_input(event) => each_set(sets, |armed| (armed | later) & !WAIT),
            Event::Timer(_) if self.helps(link) => {
                each_set(sets, |armed| (armed | later | own) & !(own & MAIN_TIMER))
            }
            // It comes at any time, and has only to leave the wanted event alone.
            _ => bit(WANTED),
        }
    }

    /// For each statement, the sets with which it can be reached.
    fn follow(&self, start: NodeId) -> Vec<u32> {
        let graph = self.graph;
        let arming = (0..self.arms.len()).filter(|&id| self.arms[id] != 0);
        let seeds = arming.map(|id| (id, u32::from(self.arms[id])));
        // What may get armed from a statement up to the next stop or return.
        let onward = graph.spread_back(seeds, |link| link.is_jump() || link.way == Way::Call);
        let anything = self.arms.iter().fold(0, |all, armed| all | armed);
        let mut reached = vec![0; graph.nodes.len()];
        graph.spread(&mut reached, [(start, bit(0))], |id, before, passed| {
            let (mut arms, cancels) = (self.arms[id], self.cancels[id]);
            for link in graph.links_from(id) {
                match (link.way, link.node()) {
                    (Way::Event(event), Some(handler)) => {
                        let later = match graph.nodes[id].next() {
                            Some(next) if !graph.returns[id] => onward[next] as Armed,
                            _ => anything,
                        };
                        passed.push((handler, self.at_handler(link, event, before, later)));
                    }
                    (Way::Call, Some(callee)) => {
                        passed.push((callee, before));
                        arms |= onward[callee] as Armed;
                    }
                    (Way::Call, None) if link.is_unknown() => arms = anything,
                    _ => {}
                }
            }
            let after = match arms | cancels {
                0 => before,
                _ => each_set(before, |armed| (armed & !cancels) | arms),
            };
            if graph.nodes[id].kind != Kind::Call || graph.comes_back(id) {
                passed.extend(graph.successors(id).map(|next| (next, after)));
            }
        });
        reached
    }
}

/// The stops that a path reaches with nothing armed that could lead to a wanted event, and a statement that arms one.
pub fn stranded(graph: &Graph, is_wanted: &dyn Fn(Event) -> bool) -> Vec<(NodeId, NodeId)> {
    let arms_wanted = |link: &&Link| link.event().is_some_and(is_wanted);
    let in_program = |link: &&Link| graph.nodes[link.from].address == Address::Download;
    let mut armings = graph.links.iter().filter(arms_wanted).filter(in_program);
    let Some(example) = armings.find(|link| graph.likely[link.from] != 0) else {
        return Vec::new();
    };
    let (Some(start), Some(wanted)) = (graph.label(Address::Download, 0), example.event()) else {
        return Vec::new();
    };
    let is_open = |link: &&Link| matches!(link.goal, Goal::Computed(_) | Goal::Perhaps(_));
    let ends = graph
        .links
        .iter()
        .filter(|it| arms_wanted(it) || is_open(it));
    let mut paths = Paths {
        graph,
        is_wanted,
        leads_back: graph.spread_back(ends.map(|it| (it.from, 1)), |it| it.way != Way::Overlay),
        main_timer: None,
        arms: vec![0; graph.nodes.len()],
        cancels: vec![0; graph.nodes.len()],
    };
    paths.note_arming(wanted);
    paths.note_cancelling(wanted);
    let host_arms =
        |id: NodeId| graph.nodes[id].address == Address::Immediate && paths.arms[id] & !WAIT != 0;
    if graph.load != Load::Whole || paths.leads_back[start] == 0 || graph.starts().any(host_arms) {
        return Vec::new();
    }
    let reached = paths.follow(start);
    let stops = graph.ids_of(&[Kind::Stop]);
    let stranded = stops.filter(|&id| reached[id] & bit(0) != 0);
    stranded.map(|stop| (stop, example.from)).collect()
}
