//! Puts the sections of a report together.

use super::{
    bytes, data, devices, labels, names,
    routines::{self, Flow, Routine},
    study::Study,
    table::{self, Stretch},
    topic::{ReportSite, Section},
};
use crate::{
    analysis::flow::Graph,
    base::source::{FileId, Span},
    compile::{build::Build, program::NameKind},
};
use std::collections::BTreeMap;

pub struct Report<'a> {
    pub(super) study: Study<'a>,
    pub(super) title: String,
    pub(super) files: BTreeMap<FileId, String>,
    pub(super) sections: Vec<Section>,
    pub(super) flow: Flow,
    pub(super) stretches: Vec<Stretch>,
    /// It is about one thing.
    pub(super) is_narrowed: bool,
}

impl<'a> Report<'a> {
    /// The build must have noted its names. `file_name` gives the name under which a source file is shown.
    pub fn new(build: &'a Build, graph: Graph, file_name: impl Fn(&str) -> String) -> Option<Self> {
        let study = Study::new(build, build.program.as_ref()?, graph);
        let ((fields, devices), (flow, calls, labels)) = study.graph.threads().both(
            || (bytes::fields(&study), devices::sections(&study)),
            || {
                let flow = Flow::of(&study);
                let calls = routines::call_tree(&study, &flow);
                (flow, calls, labels::section(&study))
            },
        );
        let (variables, stretches) = (bytes::variables(&study), table::stretches(&study));
        let names = names::sections(&study);
        let unused = names::unused(&study, build, &labels, &variables, &names);
        let data = [data::tables(&study, &variables), data::bookings(&study)];
        let mut sections = vec![labels, calls, variables];
        sections.extend(data);
        sections.extend([fields, table::section(&study, &stretches)]);
        sections.extend(devices);
        sections.extend(names);
        sections.extend([unused, labels::unresolved(&study)]);
        for topic in sections.iter_mut().flat_map(|it| &mut it.topics) {
            topic.tidy();
        }
        let files = build.sources.files();
        let first = build.inputs.first();
        Some(Self {
            study,
            title: first.map_or(String::new(), |it| file_name(&it.to_string_lossy())),
            files: files
                .map(|(id, file)| (id, file_name(&file.name)))
                .collect(),
            sections,
            flow,
            stretches,
            is_narrowed: false,
        })
    }

    pub(super) fn site(&self, span: Span) -> ReportSite {
        self.study.site(span)
    }

    /// A constant from outside is a file too, but no source. An image has only stand-ins.
    pub(super) fn shows(&self, file: FileId) -> bool {
        self.study.sources.file(file).path.is_some()
            || self
                .study
                .index
                .definitions
                .iter()
                .all(|it| it.kind == NameKind::Label)
    }

    pub(super) fn label_of(&self, site: &ReportSite) -> Option<&str> {
        site.label().map(|nth| &*self.study.labels[nth].name)
    }

    /// With their indices. In a narrowed report, only those with a step to or from them.
    pub(super) fn routines(&self) -> Vec<(usize, &Routine)> {
        let mut shown: Vec<bool> = self
            .flow
            .0
            .iter()
            .map(|routine| !self.is_narrowed || !routine.steps.is_empty())
            .collect();
        self.flow
            .0
            .iter()
            .flat_map(|routine| &routine.steps)
            .for_each(|step| shown[step.0] = true);
        self.flow
            .0
            .iter()
            .enumerate()
            .filter(|(nth, _)| shown[*nth])
            .collect()
    }
}
