//! Cross-references: who uses what, as one report that each format draws in its own way.

mod bytes;
mod computed;
mod devices;
mod entry;
mod labels;
mod names;
mod render;
mod routines;
mod secrets;
mod select;
mod table;

pub use render::Format;

use crate::{
    analysis::{
        flow::{Extent, Graph, NodeId},
        index::{Index, Scan},
    },
    base::{
        diagnostic::macro_calls,
        source::{FileId, Location, Sources, Span},
    },
    compile::{build::Build, program::Program},
    terminal::Address,
};
use entry::{Entry, Section, Site};
use std::{
    collections::{BTreeMap, HashMap},
    num::NonZeroU32,
    sync::{LazyLock, mpsc},
    thread,
};

/// What the sections are made from.
struct Context<'a> {
    program: &'a Program,
    sources: &'a Sources,
    /// Without its accesses.
    graph: Graph,
    /// Its first use waits for the scan of the source.
    index: LazyLock<Index<'a>, Box<dyn FnOnce() -> Index<'a> + Send + 'a>>,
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
    fn new(
        build: &'a Build,
        program: &'a Program,
        mut graph: Graph,
        scanned: mpsc::Receiver<Scan>,
    ) -> Self {
        let (sources, names) = (&build.sources, &build.notes.names);
        let scan = move || scanned.recv().unwrap_or_else(|_| Scan::of(sources));
        let index: LazyLock<_, Box<dyn FnOnce() -> _ + Send>> =
            LazyLock::new(Box::new(move || Index::of(sources, names, scan())));
        let ((sites, labels), accesses) = (
            sites_and_labels(build, program, &graph),
            bytes::grouped(&graph),
        );
        let secrets = secrets::Secrets::find(build, &graph, &index);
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
            secrets,
        }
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
fn sites_and_labels(
    build: &Build,
    program: &Program,
    graph: &Graph,
) -> (Vec<Site>, Vec<(NodeId, String)>) {
    let named: HashMap<_, _> = program
        .labels
        .iter()
        .map(|it| ((it.address, it.number), &it.name))
        .collect();
    let (mut sites, mut labels, mut within) = (
        Vec::with_capacity(graph.nodes.len()),
        Vec::new(),
        HashMap::new(),
    );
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
            let is_written = name.is_some()
                || program.labels.is_empty()
                || build.sources.text(node.span).starts_with('#');
            if is_written && call.is_none() || current.1.is_none() {
                current.1 = NonZeroU32::new(labels.len() as u32 + 1);
            }
            let area = if node.address == Address::Eeprom {
                "E"
            } else {
                ""
            };
            labels.push((
                id,
                name.map_or_else(
                    || format!("{area}#{number}"),
                    |name| format!("{area}#{name}"),
                ),
            ));
        }
        let site = site_from(
            near,
            &build.sources,
            call.map_or(node.span, |call| call.span),
        );
        near = site.line;
        sites.push(Site {
            within: current.1,
            ..site
        });
    }
    (sites, labels)
}

fn site(sources: &Sources, span: Span) -> Site {
    site_from(1, sources, span)
}

/// See [`crate::base::source::File::location_from`].
fn site_from(near: u32, sources: &Sources, span: Span) -> Site {
    let Location { line, column } = sources
        .file(span.file)
        .location_from(near as usize, span.start as usize);
    Site {
        file: span.file,
        line: line as u32,
        column: column as u32,
        within: None,
    }
}

/// Does the first on another thread, or beforehand if there can be none.
fn side_by_side<A: Send, B>(first: impl Fn() -> A + Sync, second: impl FnOnce() -> B) -> (A, B) {
    thread::scope(
        |scope| match thread::Builder::new().spawn_scoped(scope, &first) {
            Ok(helper) => {
                let second = second();
                (
                    helper
                        .join()
                        .unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
                    second,
                )
            }
            Err(_) => (first(), second()),
        },
    )
}

impl<'a> Report<'a> {
    /// The build must have noted its names. `file_name` gives the name under which a source file is shown.
    pub fn new(build: &'a Build, graph: Graph, file_name: impl Fn(&str) -> String) -> Option<Self> {
        let (program, sources) = (build.program.as_ref()?, &build.sources);
        // The scan goes through all the source once more, and needs nothing from the graph.
        let (sender, scanned) = mpsc::channel();
        let scan = || _ = sender.send(Scan::of(sources));
        Some(
            side_by_side(scan, || {
                Self::of(
                    Context::new(build, program, graph, scanned),
                    build,
                    file_name,
                )
            })
            .1,
        )
    }

    fn of(context: Context<'a>, build: &Build, file_name: impl Fn(&str) -> String) -> Self {
        let files: BTreeMap<_, _> = build
            .sources
            .files()
            .map(|(id, file)| (id, file_name(&file.name)))
            .collect();
        let jumps = computed::resolve(&context);
        // What needs no index comes first.
        let ((fields, devices), (flow, calls, labels)) = side_by_side(
            || (bytes::fields(&context), devices::sections(&context)),
            || {
                let flow = routines::Flow::of(&context, &jumps);
                let calls = routines::call_tree(&context, &flow);
                (flow, calls, labels::section(&context, &jumps))
            },
        );
        let (variables, pieces) = (bytes::variables(&context), table::pieces(&context));
        let names = names::sections(&context);
        let unused = names::unused(&context, build, &labels, &variables, &names);
        let mut sections = vec![
            labels,
            calls,
            variables,
            fields,
            table::section(&context, &pieces),
        ];
        sections.extend(
            devices
                .into_iter()
                .chain(names)
                .chain([unused, computed::section(&context, &jumps)]),
        );
        sections
            .iter_mut()
            .flat_map(|section| &mut section.entries)
            .for_each(Entry::tidy);
        let title = build
            .inputs
            .first()
            .map_or(String::new(), |first| file_name(&first.to_string_lossy()));
        Self {
            context,
            title,
            files,
            sections,
            flow,
            pieces,
            is_narrowed: false,
        }
    }
}
