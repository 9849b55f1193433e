//! Names each label by its purpose. Where something relies on its number, the name is a constant for that.

use super::split::{Split, statements_of};
use crate::{
    analysis::flow::{Event, Extent, Graph, Kind, Link, NodeId, Way},
    syntax::{Op, TextOperand},
    terminal::{Address, Field},
};
use std::collections::{BTreeMap, HashMap, HashSet};

/// The labels that get no name.
pub enum Kept {
    All,
    These(Vec<u32>),
}

pub enum Naming {
    /// The linker gives it a number.
    Named(String),
    /// It keeps its number, with the reason unless all have the same.
    Pinned(String, Option<&'static str>),
    Numbered,
}

pub struct Labels {
    /// Those of the source, but for any that a later one there replaces.
    pub all: BTreeMap<NodeId, Naming>,
    /// Why every label keeps its number.
    pub reason_for_all: Option<&'static str>,
}

/// Whether a statement stores just a label in just its cell, and so can be written `K,@name,E0+2:`.
pub fn stores_only_label(graph: &Graph, link: &Link) -> bool {
    let (
        Way::Event(Event::Cell(cell, _)),
        Op::Copy {
            from: TextOperand::Constant(digits),
            into,
            length,
        },
    ) = (link.way, &graph.op(link.from))
    else {
        return false;
    };
    into.constant_offset() == Some(cell.offset)
        && cell.index.is_some()
        && Some(digits.bytes.len() as u32) == cell.length
        && length
            .as_ref()
            .is_none_or(|length| length.constant() == cell.length)
}

/// What a label is for. The first that applies gives the name.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Purpose {
    Subroutine,
    Handler(String),
    TimerHandler(String),
    Case,
    Loop,
    Onward,
}

impl Purpose {
    fn of(link: &Link, goal: NodeId) -> Self {
        let words = |event: Event| {
            let text = event.to_string().to_lowercase();
            let words = text.split(|it: char| !it.is_ascii_alphanumeric());
            words
                .filter(|it| !it.is_empty())
                .collect::<Vec<_>>()
                .join("_")
        };
        match link.way {
            Way::Call => Self::Subroutine,
            Way::Event(event @ Event::Timer(_)) => Self::TimerHandler(words(event)),
            Way::Event(event) => Self::Handler(words(event)),
            _ if !link.is_written() => Self::Case,
            _ if link.from > goal => Self::Loop,
            _ => Self::Onward,
        }
    }

    /// A handler's name needs no number if it is the only one of its event.
    fn name(&self, number: u32, is_alone: bool) -> String {
        match self {
            Self::Handler(event) | Self::TimerHandler(event) if is_alone => format!("on_{event}"),
            Self::Handler(event) | Self::TimerHandler(event) => format!("on_{event}_at_{number}"),
            Self::Subroutine => format!("sub_{number}"),
            Self::Case => format!("case_{number}"),
            Self::Loop => format!("back_{number}"),
            Self::Onward => format!("at_{number}"),
        }
    }
}

fn purposes(graph: &Graph) -> HashMap<NodeId, Purpose> {
    let mut purposes = HashMap::new();
    for goal in graph.ids_of(&[Kind::Label]) {
        let mut links: Vec<&Link> = graph
            .arrivals(goal)
            .filter(|it| it.way != Way::Overlay)
            .collect();
        // A program's main loop is the label of a key or a timer too, but that says little about it.
        let jumps = links.iter().filter(|it| it.is_jump()).count();
        let events = links.iter().filter_map(|it| it.event());
        if jumps > 1 && events.collect::<HashSet<Event>>().len() > 1 {
            links.retain(|it| it.event().is_none());
        }
        if let Some(purpose) = links.iter().map(|link| Purpose::of(link, goal)).min() {
            purposes.insert(goal, purpose);
        }
    }
    purposes
}

/// For each statement, whether it can be reached from a start or from a label that keeps its number anyway.
/// What is left is a loop with no way in but the host's.
fn used(graph: &Graph, computed: &[bool], purposes: &HashMap<NodeId, Purpose>) -> Vec<bool> {
    let is_root = |&id: &NodeId| {
        graph.nodes[id].label().is_some() && (computed[id] || !purposes.contains_key(&id))
    };
    let roots = graph.starts().chain((0..graph.nodes.len()).filter(is_root));
    let mut reached = vec![0; graph.nodes.len()];
    graph.spread(&mut reached, roots.map(|id| (id, 1)), |id, _, passed| {
        let goals = graph.links_from(id).iter().filter_map(Link::node);
        passed.extend(graph.successors(id).chain(goals).map(|next| (next, 1)));
    });
    reached.into_iter().map(|bits| bits != 0).collect()
}

/// What the program reads outside TF.
struct Reads(HashSet<Extent>);

impl Reads {
    fn of(graph: &Graph) -> Self {
        let reads = graph
            .accesses
            .iter()
            .filter(|it| !it.writes && it.extent.field != Field::Table);
        Self(reads.map(|it| it.extent).collect())
    }

    fn meet(&self, cell: &Extent) -> bool {
        self.0.iter().any(|read| read.meets(cell))
    }
}

fn reason_for_all(graph: &Graph, split: &Split, reads: &Reads) -> Option<&'static str> {
    let label_of_error = Extent::whole(Field::Trace, 0).part(17..21);
    let is_loaded = |id: NodeId| graph.nodes[id].address != Address::Immediate;
    if graph.links.iter().any(|link| link.way == Way::Overlay) {
        Some("an overlay may use them")
    } else if statements_of(&split.then).any(is_loaded) {
        Some("the records after the program may use them")
    } else if reads.meet(&label_of_error) {
        Some("the program reads the label of an error")
    } else {
        None
    }
}

fn reasons(graph: &Graph, reads: &Reads) -> HashMap<NodeId, &'static str> {
    let mut reasons = HashMap::new();
    for link in &graph.links {
        let Some(goal) = link.node() else { continue };
        if graph.nodes[link.from].address == Address::Immediate {
            reasons.insert(goal, "the host uses it");
        } else if let Some(Event::Cell(cell, _)) = link.event()
            && (!stores_only_label(graph, link) || reads.meet(&cell))
        {
            reasons.insert(goal, "its digits are part of other data");
        }
    }
    reasons
}

impl Labels {
    pub fn of(graph: &Graph, split: &Split, kept: &Kept) -> Self {
        let (reads, purposes, computed) =
            (Reads::of(graph), purposes(graph), graph.computed_goals());
        let (reasons, is_used) = (reasons(graph, &reads), used(graph, &computed, &purposes));
        let mut sharing: BTreeMap<&Purpose, usize> = BTreeMap::new();
        for purpose in purposes.values() {
            *sharing.entry(purpose).or_default() += 1;
        }
        let mut ids: HashSet<NodeId> = split.source_statements().collect();
        for (earlier, later) in &graph.replaced {
            if ids.contains(later) {
                ids.remove(earlier);
            }
        }
        let mut labels = Self {
            all: BTreeMap::new(),
            reason_for_all: reason_for_all(graph, split, &reads),
        };
        for id in ids {
            let node = &graph.nodes[id];
            let Some(number) = node.label() else { continue };
            let area = if node.address == Address::Eeprom {
                "eeprom_"
            } else {
                ""
            };
            let name = match purposes.get(&id) {
                Some(purpose) => format!("{area}{}", purpose.name(number, sharing[purpose] == 1)),
                None => format!("{area}entry_{number}"),
            };
            let label = match kept {
                Kept::These(numbers) if number == 0 || numbers.contains(&number) => {
                    Naming::Numbered
                }
                Kept::All => Naming::Numbered,
                _ if labels.reason_for_all.is_some() => Naming::Pinned(name, None),
                _ if computed[id] => Naming::Pinned(name, Some("a computed jump may reach it")),
                _ if let Some(&reason) = reasons.get(&id) => Naming::Pinned(name, Some(reason)),
                _ if purposes.contains_key(&id) && is_used[id] => Naming::Named(name),
                _ => Naming::Pinned(name, Some("only the host can use it")),
            };
            labels.all.insert(id, label);
        }
        labels
    }

    /// Returns whether any label was still free to get another number.
    pub fn pin_all(&mut self, reason: &'static str) -> bool {
        let mut has_changed = false;
        for label in self.all.values_mut() {
            if let Naming::Named(name) = label {
                *label = Naming::Pinned(std::mem::take(name), None);
                (has_changed, self.reason_for_all) = (true, Some(reason));
            }
        }
        has_changed
    }

    pub fn name(&self, id: NodeId) -> Option<&str> {
        match self.all.get(&id)? {
            Naming::Named(name) | Naming::Pinned(name, _) => Some(name),
            Naming::Numbered => None,
        }
    }

    /// How many have a name, and how many keep their number.
    pub fn counts(&self) -> (usize, usize) {
        let named = self.all.keys().filter(|&&id| self.name(id).is_some());
        let kept = self
            .all
            .values()
            .filter(|it| !matches!(it, Naming::Named(_)));
        (named.count(), kept.count())
    }
}
