//! Cuts a program into routines, and finds how they call, arm and go on into each other.

use super::{
    study::Study,
    topic::{Section, Topic},
};
use crate::{
    analysis::flow::{Graph, Link, NodeId, Way},
    terminal::{Address, CALL_DEPTH},
};
use std::collections::BTreeSet;

/// Each round parts off the code that two routines share. What is still shared after the last stays with the first.
const ROUNDS: usize = 6;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Transition {
    GoesOn,
    Call,
    Event(String),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Start,
    Handler,
    Subroutine,
    Other,
}

pub struct Routine {
    pub head: NodeId,
    pub name: String,
    pub role: Role,
    /// To other routines, by their index.
    pub steps: BTreeSet<(usize, Transition)>,
}

pub struct Flow(pub Vec<Routine>);

/// For each statement, the head of its routine. Returns the statements at which two routines meet.
fn claim(graph: &Graph, roles: &[Option<Role>], owners: &mut [Option<u32>]) -> Vec<NodeId> {
    let (mut shared, mut waiting) = (Vec::new(), Vec::new());
    owners.fill(None);
    for head in (0..roles.len()).filter(|&id| roles[id].is_some()) {
        owners[head] = Some(head as u32);
        waiting.push(head);
        while let Some(id) = waiting.pop() {
            for next in graph.successors(id).filter(|&next| roles[next].is_none()) {
                match owners[next].get_or_insert_with(|| {
                    waiting.push(next);
                    head as u32
                }) {
                    owner if *owner as usize != head => shared.push(next),
                    _ => {}
                }
            }
        }
    }
    shared
}

impl Flow {
    pub fn of(study: &Study) -> Self {
        let graph = &study.graph;
        let links = || {
            graph
                .links
                .iter()
                .filter_map(|link| Some((link, link.possible_node()?)))
        };
        let mut roles: Vec<Option<Role>> = vec![None; graph.nodes.len()];
        let role_at = |link: &Link| match link.way {
            Way::Call => Some(Role::Subroutine),
            Way::Event(_) => Some(Role::Handler),
            _ if graph.nodes[link.from].address == Address::Immediate => Some(Role::Start),
            _ if link.is_written() => None,
            _ => Some(Role::Other),
        };
        let starts = graph
            .starts()
            .filter(|&id| graph.nodes[id].address != Address::Immediate)
            .map(|id| (id, Role::Start));
        for (id, role) in links()
            .filter_map(|(link, goal)| Some((goal, role_at(link)?)))
            .chain(starts)
        {
            roles[id] = Some(roles[id].map_or(role, |known| known.min(role)));
        }
        let mut owners = vec![None; graph.nodes.len()];
        let mut shared = claim(graph, &roles, &mut owners);
        // Labels that nothing in the program uses start routines too, unless the code before runs into them.
        let is_entered = |id: NodeId| graph.falls_into(id).is_some();
        shared.extend(
            study
                .labels
                .iter()
                .map(|label| label.node)
                .filter(|&id| owners[id].is_none() && !is_entered(id)),
        );
        for _ in 0..ROUNDS {
            if shared.is_empty() {
                break;
            }
            shared
                .into_iter()
                .for_each(|id| roles[id] = Some(Role::Other));
            shared = claim(graph, &roles, &mut owners);
        }
        let heads = roles
            .iter()
            .enumerate()
            .filter_map(|(head, role)| Some((head, (*role)?)));
        let mut routines: Vec<Routine> = heads
            .map(|(head, role)| Routine {
                head,
                name: study.name_of(head),
                role,
                steps: BTreeSet::new(),
            })
            .collect();
        let falls = graph
            .nodes
            .iter()
            .enumerate()
            .filter(|(_, node)| node.goes_on());
        let falls = falls.filter_map(|(id, node)| Some((id, node.next()?, Way::Jump)));
        for (from, to, way) in links()
            .map(|(link, goal)| (link.from, goal, link.way))
            .chain(falls)
        {
            let step = match way {
                Way::Call => Transition::Call,
                Way::Event(event) => Transition::Event(event.to_string()),
                _ if owners[from] == owners[to] || way == Way::Overlay => continue,
                _ => Transition::GoesOn,
            };
            let nth = |id: NodeId| {
                routines
                    .binary_search_by_key(&owners[id]?, |routine| routine.head as u32)
                    .ok()
            };
            if let Some((from, to)) = nth(from).zip(nth(to)) {
                routines[from].steps.insert((to, step));
            }
        }
        Self(routines)
    }
}

/// A routine's own calls, and those of the subroutines that it runs on into, are each listed once.
pub fn call_tree(study: &Study, Flow(routines): &Flow) -> Section {
    let graph = &study.graph;
    let depth_at = |id: NodeId| graph.likely[id].checked_ilog2().map(|depth| depth as usize);
    let is_called = |nth: usize| routines[nth].role == Role::Subroutine;
    let is_inner = |nth: usize| depth_at(routines[nth].head) > Some(0);
    let below = |nth: usize| {
        let is_shown = move |(to, step): &&(usize, Transition)| {
            *step == Transition::Call
                || (*step == Transition::GoesOn && is_inner(nth) && is_inner(*to))
        };
        routines[nth].steps.iter().filter(is_shown)
    };
    let (mut topics, mut listed) = (Vec::new(), vec![false; routines.len()]);
    let tops = (0..routines.len()).filter(|&nth| !is_called(nth) && !is_inner(nth));
    for root in tops
        .chain(0..routines.len())
        .filter(|&nth| below(nth).next().is_some())
    {
        let mut waiting = if listed[root] {
            Vec::new()
        } else {
            vec![(root, 0, &Transition::GoesOn)]
        };
        while let Some((nth, level, step)) = waiting.pop() {
            let is_again = std::mem::replace(&mut listed[nth], true) && below(nth).next().is_some();
            let depth = depth_at(routines[nth].head).unwrap_or(0);
            let mut notes = Vec::new();
            if level > 0 && *step == Transition::GoesOn {
                notes.push("without a call".to_owned());
            }
            if depth > 0 {
                notes.push(format!("at depth {depth}"));
            }
            if is_again {
                notes.push("see above".to_owned());
            }
            let topic = Topic::new(&routines[nth].name, notes.join(", "))
                .fact("level", level)
                .fact("depth", depth)
                .fact("repeated", is_again);
            topics.push(Topic {
                level,
                defined: Some(graph.nodes[routines[nth].head].span),
                ..topic
            });
            if !is_again {
                waiting.extend(below(nth).rev().map(|(to, step)| (*to, level + 1, step)));
            }
        }
    }
    let calls = graph.links.iter().filter(|link| link.way == Way::Call);
    let note = match calls
        .filter_map(|link| Some(depth_at(link.from)? + 1))
        .max()
    {
        Some(deepest) if deepest > CALL_DEPTH => {
            format!("Calls can nest deeper than the terminal's {CALL_DEPTH} levels.")
        }
        deepest => format!(
            "Calls nest {} deep, of {CALL_DEPTH} levels.",
            deepest.unwrap_or(0)
        ),
    };
    Section {
        note,
        ..Section::new("calls", "Call tree", topics)
    }
}
