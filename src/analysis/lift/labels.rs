//! Names each label by its role, unless something relies on its number.

use super::Kept;
use crate::{
    analysis::flow::{Event, Extent, Graph, Link, NodeId, Way},
    syntax::{Op, Source},
    terminal::{Address, Field},
};
use std::collections::{BTreeMap, HashMap, HashSet};

pub enum Label {
    Named(String),
    /// With the reason, if it needs telling.
    Numbered(Option<&'static str>),
}

pub struct Labels {
    /// But for those that a later one replaces.
    pub all: BTreeMap<NodeId, Label>,
    /// The names are constants for the old numbers, since the linker would pick some that a computed jump can reach.
    pub are_pinned: bool,
}

/// Whether a statement stores just a label in just its cell, and so can be written `K,@name,E0+2:`.
pub fn stores_only_label(graph: &Graph, link: &Link) -> bool {
    let (
        Way::Event(Event::Cell(cell, _)),
        Op::Copy {
            from: Source::Constant(digits),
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

fn role(link: &Link, goal: NodeId) -> (u8, String) {
    let words = |text: String| {
        text.to_lowercase()
            .split(|it: char| !it.is_ascii_alphanumeric())
            .filter(|it| !it.is_empty())
            .collect::<Vec<_>>()
            .join("_")
    };
    match link.way {
        Way::Call => (0, "sub".into()),
        Way::Event(event @ Event::Timer(_)) => (2, format!("on_{}", words(event.to_string()))),
        Way::Event(event) => (1, format!("on_{}", words(event.to_string()))),
        _ if link.from > goal => (3, "back".into()),
        _ => (4, "at".into()),
    }
}

/// For each statement, whether it can be reached from a start or from a label that keeps its number anyway.
/// What is left is a loop with no way in but the host's.
fn used<T>(graph: &Graph, computed: &[bool], roles: &HashMap<NodeId, T>) -> Vec<bool> {
    let is_root = |&id: &NodeId| {
        graph.nodes[id].label().is_some() && (computed[id] || !roles.contains_key(&id))
    };
    let roots = graph
        .starts()
        .chain((0..graph.nodes.len()).filter(is_root))
        .map(|id| (id, 1));
    let mut reached = vec![0; graph.nodes.len()];
    graph.spread(&mut reached, roots, |id, _, passed| {
        let goals = graph.links_from(id).iter().filter_map(Link::node);
        passed.extend(graph.successors(id).chain(goals).map(|next| (next, 1)));
    });
    reached.into_iter().map(|bits| bits != 0).collect()
}

impl Labels {
    pub fn of(graph: &Graph, kept: &Kept) -> Self {
        let reads: HashSet<Extent> = graph
            .accesses
            .iter()
            .filter(|it| !it.writes && it.extent.field != Field::Table)
            .map(|it| it.extent)
            .collect();
        let is_read = |cell: &Extent| reads.iter().any(|read| read.meets(cell));
        let label_of_error = Extent {
            offset: 17,
            length: Some(4),
            ..Extent::whole(Field::Trace, 0)
        };
        let for_all = match kept {
            Kept::All => Some(None),
            _ if graph.links.iter().any(|link| link.way == Way::Overlay) => {
                Some(Some("an overlay may use it"))
            }
            _ if is_read(&label_of_error) => Some(Some("the program reads the label of an error")),
            Kept::These(_) => None,
        };
        let (mut roles, mut reasons) = (HashMap::<NodeId, (u8, String)>::new(), HashMap::new());
        for (link, goal) in graph
            .links
            .iter()
            .filter_map(|link| Some((link, link.node()?)))
        {
            let new = role(link, goal);
            roles
                .entry(goal)
                .and_modify(|known| {
                    *known = if new.0 < known.0 {
                        new.clone()
                    } else {
                        known.clone()
                    }
                })
                .or_insert(new);
            reasons.extend(match link.way {
                _ if graph.nodes[link.from].address == Address::Immediate => {
                    Some((goal, "the host uses it"))
                }
                Way::Event(Event::Cell(cell, _))
                    if !stores_only_label(graph, link) || is_read(&cell) =>
                {
                    Some((goal, "its digits are part of other data"))
                }
                _ => None,
            });
        }
        let (computed, mut sharing) = (graph.computed_goals(), HashMap::<&str, usize>::new());
        roles
            .values()
            .for_each(|role| *sharing.entry(&role.1).or_default() += 1);
        let (mut all, is_used) = (BTreeMap::new(), used(graph, &computed, &roles));
        for (id, node) in graph.nodes.iter().enumerate() {
            let Some(number) = node.label() else { continue };
            let area = if node.address == Address::Eeprom {
                "eeprom_"
            } else {
                ""
            };
            let label = match roles.get(&id) {
                _ if graph.label(node.address, number) != Some(id) => continue,
                _ if number == 0
                    || matches!(kept, Kept::These(numbers) if numbers.contains(&number)) =>
                {
                    Label::Numbered(None)
                }
                _ if let Some(reason) = for_all => Label::Numbered(reason),
                _ if computed[id] => Label::Numbered(Some("a computed jump may reach it")),
                _ if let Some(&reason) = reasons.get(&id) => Label::Numbered(Some(reason)),
                // A handler's name needs no number if it is the only one of its event.
                Some((_, role)) if is_used[id] => {
                    let is_plain = role.starts_with("on_") && sharing[&**role] == 1;
                    Label::Named(if is_plain {
                        format!("{area}{role}")
                    } else {
                        format!(
                            "{area}{role}{}{number}",
                            if role.starts_with("on_") { "_at_" } else { "_" }
                        )
                    })
                }
                _ => Label::Numbered(Some("only the host can use it")),
            };
            all.insert(id, label);
        }
        Self {
            all,
            are_pinned: false,
        }
    }

    pub fn name(&self, id: NodeId) -> Option<&str> {
        if let Some(Label::Named(name)) = self.all.get(&id) {
            Some(name)
        } else {
            None
        }
    }

    /// The named, and the numbered.
    pub fn counts(&self) -> (usize, usize) {
        let named = self
            .all
            .values()
            .filter(|label| matches!(label, Label::Named(_)))
            .count();
        (named, self.all.len() - named)
    }
}
