use super::prelude::*;
use crate::analysis::lint::rearming::cancels;

pub const RULE: Rule = Rule {
    name: "dead-stop",
    finds: "A stop (`S:`) at which no timer, input or ring buffer can wake the program",
    why: "Only the host can wake the program again. To its users, the terminal seems to have \
          crashed (8.5.3). After each event, the program must enable the input or start the timer \
          again. The rule is silent in a program that stores labels for events in fields such as \
          P1 or Ex, or that has computed jumps with unknown targets. `no-more-input` and \
          `never-rearmed` still check such a program.",
    bad: "#0:    E,(M,8N,@read):  S:\n#read: SE,'01['&M,8:  S:",
    good: "#0:    E,(M,8N,@read):  S:\n#read: SE,'01['&M,8:  @0:",
    check,
};

/// Besides a bit for each thing that can be armed, one that says that a statement is reached.
const REACHED: u32 = 1 << 31;

/// What an event uses up. The alternatives of one `E` go together.
#[derive(Clone, Copy, PartialEq)]
enum Request {
    Timer(Option<u32>),
    Ring(Option<u32>),
    /// Its statement, unless it has other stations, whose inputs stay enabled.
    Input(Option<NodeId>),
}

fn request(graph: &Graph, link: &Link) -> Option<Request> {
    let is_local = |choice: &Choice| match &choice.device {
        Device::Key { station, .. } => station.is_none(),
        Device::Keypad(place) => {
            matches!(&place.base, Base::Display(line) if line.station.is_none())
        }
        Device::Reader { stations, .. } => stations.is_empty(),
    };
    Some(match link.way {
        Way::Event(Event::Timer(id)) => Request::Timer(id),
        Way::Event(Event::Ring(ring)) => Request::Ring(ring),
        Way::Event(_) if let Op::Input { choices, .. } = graph.op(link.from) => {
            if choices.iter().all(is_local) {
                Request::Input(Some(link.from))
            } else {
                Request::Input(None)
            }
        }
        _ => return None,
    })
}

impl Request {
    fn is_cancelled_by(self, op: &Op) -> bool {
        let event = match self {
            Self::Timer(id) => Event::Timer(id),
            Self::Ring(ring) => Event::Ring(ring),
            Self::Input(_) => Event::Keypad,
        };
        cancels(op, event)
    }
}

/// Each request, with the labels that its events go to, unless the rule cannot judge the program.
fn requests(graph: &Graph) -> Option<Vec<(Request, Vec<NodeId>)>> {
    let mut requests: Vec<(Request, Vec<NodeId>)> = Vec::new();
    for link in &graph.links {
        // What the host arms, before or after the start, counts everywhere.
        let is_by_host = graph.nodes[link.from].address == Address::Immediate
            && matches!(link.way, Way::Event(_) | Way::Call);
        if is_by_host || link.is_unknown() || matches!(link.event(), Some(Event::Cell(..))) {
            return None;
        }
        let (Some(request), Some(goal)) = (request(graph, link), link.node()) else {
            continue;
        };
        match requests.iter().position(|known| known.0 == request) {
            Some(nth) => requests[nth].1.push(goal),
            None if requests.len() < REACHED.ilog2() as usize => {
                requests.push((request, vec![goal]))
            }
            None => return None,
        }
    }
    Some(requests)
}

pub fn find(graph: &Graph) -> Vec<NodeId> {
    if graph.load != Load::Whole || graph.awaits_overlay {
        return Vec::new();
    }
    let Some(requests) = requests(graph) else {
        return Vec::new();
    };
    let bits = |wanted: &dyn Fn(Request) -> bool| {
        (0..)
            .zip(&requests)
            .filter(|(_, it)| wanted(it.0))
            .fold(0, |bits, (nth, _)| bits | 1 << nth)
    };
    let after_calls: Vec<NodeId> = graph
        .links
        .iter()
        .filter(|link| link.way == Way::Call)
        .filter_map(|link| graph.nodes[link.from].next())
        .collect();
    let (mut armed, mut returned, mut woken) =
        (vec![0; graph.nodes.len()], 0, vec![0; requests.len()]);
    graph.spread(
        &mut armed,
        graph.starts().map(|id| (id, REACHED)),
        |id, mut state, passed| {
            let kind = graph.nodes[id].kind;
            if kind == Kind::Reset {
                let op = &graph.op(id);
                state &= !bits(&|request| request.is_cancelled_by(op));
            }
            for new in graph
                .links_from(id)
                .iter()
                .filter_map(|link| request(graph, link))
            {
                state |= bits(&|request| request == new);
            }
            graph.each_onward(id, |next| passed.push((next, state)));
            if kind == Kind::Return && returned | state != returned {
                returned |= state;
                passed.extend(after_calls.iter().map(|&next| (next, returned & !REACHED)));
            }
            if !graph.nodes[id].is_stop() {
                return;
            }
            for (nth, (request, goals)) in requests
                .iter()
                .enumerate()
                .filter(|(nth, _)| state >> nth & 1 == 1)
            {
                let is_single = !matches!(
                    request,
                    Request::Timer(None) | Request::Ring(None) | Request::Input(None)
                );
                let left = state & !(u32::from(is_single) << nth);
                if woken[nth] | left != woken[nth] {
                    woken[nth] |= left;
                    passed.extend(goals.iter().map(|&goal| (goal, left)));
                }
            }
        },
    );
    let is_dead = |&id: &NodeId| {
        graph.nodes[id].address != Address::Immediate
            && armed[id] == REACHED
            && graph.likely[id] != 0
    };
    graph.ids_of(&[Kind::Stop]).filter(is_dead).collect()
}

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for &id in cx.dead_stops() {
        found.push(
            cx.finding(
                RULE.code(),
                id,
                "after this stop, only the host can wake the program",
            )
            .help("enable an input or start a timer first, or jump to where that is done"),
        );
    }
}
