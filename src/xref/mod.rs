//! Cross-references: who uses what, as one report that each format draws in its own way.

mod bytes;
mod computed;
mod devices;
mod labels;
mod names;
mod render;
mod routines;
mod secrets;
mod select;
mod table;

pub use render::Format;

use crate::{
    build::Build,
    diagnostic::macro_calls,
    flow::{Extent, Graph, NodeId},
    index::{Index, Scan},
    program::Program,
    source::{FileId, Location, Sources, Span},
    terminal::Address,
};
use serde_json::Value;
use std::{
    borrow::Cow,
    collections::{BTreeMap, HashMap},
    num::NonZeroU32,
};

/// A place in the source, and the label that it comes after.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Site {
    file: FileId,
    line: u32,
    column: u32,
    /// Counted from 1, which keeps a site small.
    within: Option<NonZeroU32>,
}

impl Site {
    /// An index in [`Context::labels`].
    fn label(&self) -> Option<usize> {
        self.within.map(|nth| nth.get() as usize - 1)
    }
}

/// One thing in the report.
#[derive(Default)]
struct Entry {
    name: String,
    /// What it is, in a line for people, and in facts for programs.
    summary: String,
    facts: Vec<(&'static str, Value)>,
    /// The comment at its definition.
    description: String,
    defined: Option<Span>,
    /// In the order of the kinds of use.
    uses: Vec<(Cow<'static, str>, Vec<Site>)>,
    /// How deep it stands in a tree.
    level: usize,
    /// What `--symbol` finds it by, beside its name.
    extent: Option<Extent>,
    alias: Option<String>,
}

impl Entry {
    fn new(name: impl Into<String>, summary: impl Into<String>) -> Self {
        Self { name: name.into(), summary: summary.into(), ..Self::default() }
    }

    fn fact(mut self, key: &'static str, value: impl Into<Value>) -> Self {
        self.facts.reserve_exact(1);
        self.facts.push((key, value.into()));
        self
    }

    fn used(&mut self, how: impl Into<Cow<'static, str>>, sites: impl IntoIterator<Item = Site>) {
        let (how, mut sites) = (how.into(), sites.into_iter().peekable());
        match self.uses.binary_search_by(|known| known.0.cmp(&how)) {
            Ok(nth) => self.uses[nth].1.extend(sites),
            Err(nth) if sites.peek().is_some() => {
                // Most entries have one kind of use.
                self.uses.reserve_exact(usize::from(self.uses.is_empty()));
                let mut all = Vec::with_capacity(sites.size_hint().0);
                all.extend(sites);
                self.uses.insert(nth, (how, all));
            }
            Err(_) => {}
        }
    }

    fn is_used(&self, how: &str) -> bool {
        self.uses.iter().any(|known| known.0 == how)
    }
}

struct Section {
    /// Its key in JSON, and its anchor.
    key: &'static str,
    title: &'static str,
    note: String,
    entries: Vec<Entry>,
}

impl Section {
    fn new(key: &'static str, title: &'static str, mut entries: Vec<Entry>) -> Self {
        entries.shrink_to_fit();
        Self { key, title, note: String::new(), entries }
    }
}

/// What the sections are made from.
struct Context<'a> {
    program: &'a Program,
    sources: &'a Sources,
    /// Without its accesses.
    graph: Graph,
    index: Index<'a>,
    /// For each statement: where it stands, or the macro call that it comes from.
    sites: Vec<Site>,
    /// Each label's statement, and its name with the `#`.
    labels: Vec<(NodeId, String)>,
    /// The statements that read, and those that write, each range of bytes.
    accesses: Vec<(Extent, [Vec<u32>; 2])>,
    secrets: secrets::Secrets,
}

pub struct Report<'a> {
    context: Context<'a>,
    title: String,
    files: BTreeMap<FileId, String>,
    sections: Vec<Section>,
    flow: routines::Flow,
    pieces: Vec<table::Piece>,
    /// It is about one thing.
    is_narrowed: bool,
}

impl<'a> Context<'a> {
    fn new(build: &'a Build, program: &'a Program, mut graph: Graph) -> Self {
        let sources = &build.sources;
        let scan = || Scan::of(sources);
        // The scan goes through all the source once more, and needs nothing from the graph.
        let (scan, (sites, labels), accesses) = std::thread::scope(|scope| {
            let helper = std::thread::Builder::new().spawn_scoped(scope, scan);
            let (placed, accesses) = (sites_and_labels(build, program, &graph), bytes::grouped(&graph));
            (helper.ok().and_then(|helper| helper.join().ok()).unwrap_or_else(scan), placed, accesses)
        });
        let index = Index::of(sources, &build.notes.names, scan);
        let secrets = secrets::Secrets::find(build, &graph, &index);
        // The groups say the same in a fraction of the memory.
        graph.accesses = Vec::new();
        Self { program, sources, graph, index, sites, labels, accesses, secrets }
    }

    /// A label by its name, and any other statement by the label before it.
    fn name_of(&self, id: NodeId) -> String {
        match self.labels.binary_search_by_key(&id, |label| label.0) {
            Ok(nth) => self.labels[nth].1.clone(),
            Err(_) => match self.sites[id].label().map(|nth| &self.labels[nth]) {
                Some((label, name)) => format!("{name}+{}", id - label),
                None => format!("line {}", self.sites[id].line),
            },
        }
    }

    /// A statement as it was written, on one line.
    fn text_of(&self, id: NodeId) -> String {
        let span = self.graph.nodes[id].span;
        match self.sources.text(span) {
            _ if self.secrets.covers(span) => secrets::MASK.into(),
            text if text.contains('\n') => self.graph.op(id).to_string(),
            text => text.into(),
        }
    }
}

/// See the fields of [`Context`].
fn sites_and_labels(build: &Build, program: &Program, graph: &Graph) -> (Vec<Site>, Vec<(NodeId, String)>) {
    let named: HashMap<_, _> = program.labels.iter().map(|it| ((it.address, it.number), &it.name)).collect();
    let (mut sites, mut labels, mut within) = (Vec::with_capacity(graph.nodes.len()), Vec::new(), HashMap::new());
    let (mut current, mut near) = ((Address::Immediate, None), 1);
    for (id, node) in graph.nodes.iter().enumerate() {
        if node.address != current.0 {
            within.insert(current.0, current.1);
            current = (node.address, within.get(&node.address).copied().flatten());
        }
        let call = macro_calls(build.notes.chain(node.origin)).last();
        if let Some(number) = node.label() {
            let name = named.get(&(node.address, number));
            // A block's own labels, and those of a macro, mean nothing to the reader.
            let is_written =
                name.is_some() || program.labels.is_empty() || build.sources.text(node.span).starts_with('#');
            if is_written && call.is_none() || current.1.is_none() {
                current.1 = NonZeroU32::new(labels.len() as u32 + 1);
            }
            let area = if node.address == Address::Eeprom { "E" } else { "" };
            labels.push((id, name.map_or_else(|| format!("{area}#{number}"), |name| format!("{area}#{name}"))));
        }
        let site = site_from(near, &build.sources, call.map_or(node.span, |call| call.span));
        near = site.line;
        sites.push(Site { within: current.1, ..site });
    }
    (sites, labels)
}

fn site(sources: &Sources, span: Span) -> Site {
    site_from(1, sources, span)
}

/// See [`crate::source::File::location_from`].
fn site_from(near: u32, sources: &Sources, span: Span) -> Site {
    let Location { line, column } = sources.file(span.file).location_from(near as usize, span.start as usize);
    Site { file: span.file, line: line as u32, column: column as u32, within: None }
}

impl<'a> Report<'a> {
    /// The build must have noted its names. `file_name` gives the name under which a source file is shown.
    pub fn new(build: &'a Build, graph: Graph, file_name: impl Fn(&str) -> String) -> Option<Self> {
        let context = Context::new(build, build.program.as_ref()?, graph);
        let files: BTreeMap<_, _> = build.sources.files().map(|(id, file)| (id, file_name(&file.name))).collect();
        let jumps = computed::resolve(&context);
        let flow = routines::Flow::of(&context, &jumps);
        let (variables, pieces) = (bytes::variables(&context), table::pieces(&context));
        let (labels, names) = (labels::section(&context, &jumps), names::sections(&context));
        let unused = names::unused(&context, build, &labels, &variables, &names);
        let mut sections = vec![labels, routines::call_tree(&context, &flow), variables, bytes::fields(&context)];
        sections.push(table::section(&context, &pieces));
        sections.extend(devices::sections(&context).into_iter().chain(names));
        sections.extend([unused, computed::section(&context, &jumps)]);
        for (_, sites) in sections.iter_mut().flat_map(|it| &mut it.entries).flat_map(|entry| &mut entry.uses) {
            sites.sort_unstable();
            sites.dedup();
        }
        let title = build.inputs.first().map_or(String::new(), |first| file_name(&first.to_string_lossy()));
        Some(Self { context, title, files, sections, flow, pieces, is_narrowed: false })
    }
}
