//! What the sections of a report are made from.

use super::{
    secrets::{MASK, Secrets},
    topic::ReportSite,
};
use crate::{
    analysis::{
        flow::{Extent, Graph, NodeId, tables::TableRange},
        index::{Index, Scan},
    },
    base::{
        diagnostic::macro_calls,
        source::{Location, Sources, Span},
    },
    compile::{
        build::Build,
        program::{NamedLabel, Program},
    },
    terminal::Address,
};
use foldhash::HashMap;
use std::num::NonZeroU32;

pub struct Label<'a> {
    pub node: NodeId,
    /// With the `#`, and with whatever tells it from another label of the same name.
    pub name: String,
    pub named: Option<&'a NamedLabel>,
    /// Blocks make labels of their own, which nobody has written.
    pub is_written: bool,
}

/// The statements that read, and those that write, one range of bytes.
pub struct Users {
    pub extent: Extent,
    pub readers: Vec<u32>,
    pub writers: Vec<u32>,
}

pub struct Study<'a> {
    pub program: &'a Program,
    pub sources: &'a Sources,
    /// Without its accesses.
    pub graph: Graph,
    pub index: Index<'a>,
    /// For each statement: where it stands, or the macro call that it comes from.
    pub sites: Vec<ReportSite>,
    /// In the order of their statements.
    pub labels: Vec<Label<'a>>,
    /// In the order of their bytes.
    pub accesses: Vec<Users>,
    pub tables: Vec<TableRange>,
    pub secrets: Secrets,
}

impl<'a> Study<'a> {
    pub fn new(build: &'a Build, program: &'a Program, mut graph: Graph) -> Self {
        let (sources, names) = (&build.sources, &build.notes.names);
        // The index goes through all the source once more, and needs nothing from the graph.
        let (index, (sites, labels, accesses, tables)) = graph.threads().both(
            || Index::of(sources, names, Scan::of(sources)),
            || {
                let labels = labels(sources, program, &graph);
                let sites = sites(build, &graph, &labels);
                (sites, labels, grouped(&graph), graph.tables())
            },
        );
        let secrets = Secrets::find(build, &graph, &index);
        // The groups say the same in a fraction of the memory.
        graph.accesses = Vec::new();
        Self {
            program,
            sources,
            graph,
            index,
            sites,
            labels,
            accesses,
            tables,
            secrets,
        }
    }

    /// The index in `labels` of the label that a statement is.
    pub fn label_at(&self, id: NodeId) -> Option<usize> {
        self.labels.binary_search_by_key(&id, |it| it.node).ok()
    }

    /// A label by its name, and any other statement by the label before it.
    pub fn name_of(&self, id: NodeId) -> String {
        if let Some(nth) = self.label_at(id) {
            return self.labels[nth].name.clone();
        }
        match self.sites[id].label().map(|nth| &self.labels[nth]) {
            Some(label) => format!("{}+{}", label.name, id - label.node),
            None => format!("line {}", self.sites[id].line),
        }
    }

    /// A statement as it was written, on one line.
    pub fn text_of(&self, id: NodeId) -> String {
        let span = self.graph.nodes[id].span;
        match self.sources.text(span) {
            _ if self.secrets.covers(span) => MASK.into(),
            text if text.contains('\n') => self.graph.op(id).to_string(),
            text => text.into(),
        }
    }

    pub fn site(&self, span: Span) -> ReportSite {
        site_from(1, self.sources, span)
    }
}

fn labels<'a>(sources: &Sources, program: &'a Program, graph: &Graph) -> Vec<Label<'a>> {
    let mut by_number = HashMap::default();
    // For each name, its module unless several have it.
    let mut modules: HashMap<&str, Option<&str>> = HashMap::default();
    for label in &program.labels {
        by_number.insert((label.address, label.number), label);
        let module = modules.entry(&label.name).or_insert(Some(&label.module));
        if *module != Some(&label.module) {
            *module = None;
        }
    }
    let (mut all, mut seen) = (Vec::new(), HashMap::<String, usize>::default());
    for (id, node) in graph.nodes.iter().enumerate() {
        let Some(number) = node.label() else { continue };
        let named = by_number.get(&(node.address, number)).copied();
        let area = if node.address == Address::Eeprom {
            "E"
        } else {
            ""
        };
        let mut name = match named {
            Some(it) if modules[&*it.name].is_none() => format!("{area}#{}.{}", it.module, it.name),
            Some(it) => format!("{area}#{}", it.name),
            None => format!("{area}#{number}"),
        };
        // Each call of a macro has its own labels, and an overlay brings a number again.
        let count = seen.entry(name.clone()).or_default();
        *count += 1;
        if *count > 1 {
            name = format!("{name} ({count})");
        }
        all.push(Label {
            node: id,
            name,
            named,
            is_written: named.is_some() || sources.text(node.span).starts_with('#'),
        });
    }
    all
}

fn sites(build: &Build, graph: &Graph, labels: &[Label]) -> Vec<ReportSite> {
    let has_names = labels.iter().any(|label| label.named.is_some());
    let mut sites = Vec::with_capacity(graph.nodes.len());
    // The last label of the program area, and of the EEPROM.
    let (mut within, mut passed, mut near) = ([None; 2], 0, 1);
    for node in &graph.nodes {
        let call = macro_calls(build.notes.chain(node.origin)).last();
        let area = usize::from(node.address == Address::Eeprom);
        if node.label().is_some() {
            // A block's own labels, and those of a macro, mean nothing to the reader.
            let is_telling = (labels[passed].is_written || !has_names) && call.is_none();
            passed += 1;
            if is_telling || within[area].is_none() {
                within[area] = NonZeroU32::new(passed as u32);
            }
        }
        let mut site = site_from(near, &build.sources, call.map_or(node.span, |it| it.span));
        if node.address != Address::Immediate {
            site.within = within[area];
        }
        near = site.line;
        sites.push(site);
    }
    sites
}

/// See [`crate::base::source::File::location_from`].
fn site_from(near: u32, sources: &Sources, span: Span) -> ReportSite {
    let file = sources.file(span.file);
    let Location { line, column } = file.location_from(near as usize, span.start as usize);
    ReportSite {
        file: span.file,
        line: line as u32,
        column: column as u32,
        within: None,
    }
}

fn grouped(graph: &Graph) -> Vec<Users> {
    let mut groups: HashMap<Extent, Users> = HashMap::default();
    for access in &graph.accesses {
        let users = groups.entry(access.extent).or_insert_with(|| Users {
            extent: access.extent,
            readers: Vec::new(),
            writers: Vec::new(),
        });
        if access.writes {
            users.writers.push(access.node() as u32);
        } else {
            users.readers.push(access.node() as u32);
        }
    }
    let mut groups: Vec<Users> = groups.into_values().collect();
    groups.sort_unstable_by_key(|users| users.extent);
    groups
}
