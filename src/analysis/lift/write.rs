//! Writes the symbolic source. `fmt` lays it out afterwards, and keeps its lines.

use super::{
    areas::Areas,
    labels::{Label, Labels, stores_only_label},
    variables::{Variables, reference},
};
use crate::{
    analysis::{
        explain::meaning_of,
        flow::{Graph, NodeId},
    },
    base::{source::Span, text::printable},
    compile::program::Program,
    syntax::*,
    terminal::{Address, Charset, Field},
};
use std::collections::HashSet;

/// A line takes no further statement once it is this long.
const LINE: usize = 56;

/// Puts the names of labels into a statement, and spells its texts as source has them.
struct Spelling<'a> {
    graph: &'a Graph,
    labels: &'a Labels,
    address: Address,
    charset: Charset,
}

fn named(name: &str) -> Number {
    Number::Symbol(Box::new(Symbol::Name(reference(name))))
}

fn letters(bytes: &[u8], charset: Charset) -> String {
    bytes
        .iter()
        .map(|&byte| charset.upper_half().letter(byte))
        .collect()
}

impl Rewrite for Spelling<'_> {
    fn on_label(&mut self, label: &mut Number) {
        let name = label
            .constant()
            .and_then(|number| self.labels.name(self.graph.label(self.address, number)?));
        *label = name.map_or(label.clone(), named);
    }

    fn on_source(&mut self, source: &mut Source) {
        let Source::Constant(Constant {
            bytes,
            hex: hex @ false,
        }) = source
        else {
            return;
        };
        let text = letters(bytes, self.charset);
        let comes_back = text.is_ascii()
            || text
                .chars()
                .map(|letter| self.charset.byte(letter))
                .eq(bytes.iter().copied().map(Some));
        if comes_back && printable(&text) == text {
            *bytes = text.into_bytes().into()
        } else {
            *hex = true
        }
    }
}

#[derive(Default)]
struct Lines {
    text: String,
    /// For each line, the statement that it comes from.
    origins: Vec<Span>,
    code: String,
    comments: Vec<String>,
    span: Span,
}

impl Lines {
    /// Blank lines come one at a time, so that the layout keeps the number of each line.
    fn line(&mut self, line: &str) {
        if !line.is_empty() || !(self.text.is_empty() || self.text.ends_with("\n\n")) {
            self.text.extend([line, "\n"]);
            self.origins.push(self.span);
        }
    }

    fn end(&mut self) {
        let (code, comments) = (
            std::mem::take(&mut self.code),
            std::mem::take(&mut self.comments),
        );
        match (code.is_empty(), comments.is_empty()) {
            (true, _) => comments
                .iter()
                .for_each(|comment| self.line(&format!("; {comment}"))),
            (false, true) => self.line(&code),
            (false, false) => self.line(&format!("{code} ; {}", comments.join("; "))),
        }
    }
}

struct Writer<'a> {
    program: &'a Program,
    graph: &'a Graph,
    labels: &'a Labels,
    variables: &'a Variables,
    lines: Lines,
}

impl Writer<'_> {
    fn statement(&self, id: NodeId) -> String {
        let (graph, charset) = (self.graph, self.program.target.charset.unwrap_or_default());
        let mut op = graph.op(id);
        let stored = graph
            .links_from(id)
            .first()
            .filter(|link| stores_only_label(graph, link));
        match (
            &op,
            self.labels.name(id),
            stored.and_then(|link| self.labels.name(link.node()?)),
        ) {
            (_, Some(name), _) if self.labels.are_pinned => return format!("#{{{name}}}:"),
            (_, Some(name), _) => return format!("#{name}:"),
            (Op::Copy { into, .. }, _, Some(name)) => {
                op = Op::Copy {
                    from: Source::Place(Place {
                        base: Base::Named(Box::new(reference(&format!("@{name}")))),
                        offset: None,
                    }),
                    into: into.clone(),
                    length: None,
                }
            }
            _ => {}
        }
        self.variables.put_in(&mut op);
        Spelling {
            graph,
            labels: self.labels,
            address: graph.nodes[id].address,
            charset,
        }
        .statement(&mut op);
        if let Op::Fill {
            with: Source::Constant(with),
            ..
        } = &mut op
        {
            with.bytes = [b"'", &with.bytes[..], b"'"].concat().into();
        }
        String::from_utf8_lossy(&op.to_bytes()).into()
    }

    /// What the terminal's own cells in a statement mean.
    fn notes(&self, id: NodeId) -> Vec<String> {
        let is_plain = |field: Field, index: u32| {
            field.is_free(index)
                || matches!(
                    field,
                    Field::Display | Field::ResultLength | Field::SearchOffset
                )
        };
        let cells = self
            .graph
            .accesses_of(id)
            .iter()
            .map(|access| access.extent);
        let cells = cells.filter(|it| !is_plain(it.field, it.index.map_or(u32::MAX, u32::from)));
        cells
            .map(|it| {
                format!(
                    "{}: {}",
                    crate::analysis::flow::Extent { length: None, ..it },
                    meaning_of(&it)
                )
            })
            .collect()
    }

    /// `comments` are those before each statement.
    fn area(&mut self, ids: &[NodeId], comments: &mut [Vec<String>]) {
        let graph = self.graph;
        // `@@` means the start of its line, so a record stays on one line up to its last `@@`.
        let mut joined_until = vec![None; graph.nodes.len()];
        for &id in ids.iter().filter(|&&id| uses_record_start(&graph.op(id))) {
            joined_until[graph.nodes[id].record_start()] = Some(id);
        }
        let (mut held, mut told) = (None, HashSet::new());
        for (nth, &id) in ids.iter().enumerate() {
            let (node, label) = (&graph.nodes[id], self.labels.all.get(&id));
            let follows_end = nth > 0 && !graph.nodes[ids[nth - 1]].goes_on();
            let (own, mut notes) = (std::mem::take(&mut comments[id]), self.notes(id));
            // Once is enough in one stretch of code.
            told.retain(|_| !follows_end);
            notes.retain(|note| {
                told.insert(
                    note.split_once(": ")
                        .map_or(String::new(), |parts| parts.1.into()),
                )
            });
            let is_bare_label = nth > 0
                && self.labels.all.contains_key(&ids[nth - 1])
                && self.lines.code.matches(':').count() == 1;
            let is_long_label =
                is_bare_label && self.lines.code.len() >= crate::syntax::format::MARGIN;
            let is_full = self.lines.code.len() > LINE
                || !self.lines.comments.is_empty()
                || !notes.is_empty();
            if held.is_none_or(|last| id > last) {
                let starts = node.record_start() == id || follows_end || is_full;
                if label.is_some()
                    || !own.is_empty()
                    || joined_until[id].is_some()
                    || (starts && !is_bare_label)
                    || is_long_label
                {
                    self.lines.end();
                }
                if label.is_some() && follows_end {
                    self.lines.line("");
                }
                held = joined_until[id];
            }
            self.lines.span = node.span;
            self.lines.comments.extend(own);
            if self.lines.code.is_empty() {
                self.lines.end();
            }
            match node.label().filter(|_| label.is_none()) {
                Some(number) => self.lines.comments.push(format!(
                    "a #{number} stood here, which a later one replaces"
                )),
                None => self.lines.code += &self.statement(id),
            }
            let reason = if let Some(Label::Numbered(Some(reason))) = label {
                Some(format!("numbered, since {reason}"))
            } else {
                None
            };
            for note in reason.into_iter().chain(notes) {
                self.lines
                    .comments
                    .extend((!self.lines.comments.contains(&note)).then_some(note));
            }
        }
        self.lines.end();
    }
}

fn uses_record_start(op: &Op) -> bool {
    struct Finder(bool);
    impl Visit for Finder {
        fn on_target(&mut self, target: &Target) {
            self.0 |= *target == Target::RecordStart;
        }
    }
    let mut finder = Finder(false);
    finder.statement(op);
    finder.0
}

/// The text, and for each of its lines the statement that it comes from.
pub fn source(
    program: &Program,
    graph: &Graph,
    areas: &Areas,
    labels: &Labels,
    variables: &Variables,
) -> (String, Vec<Span>) {
    let (mut comments, mut next) = (vec![Vec::new(); graph.nodes.len() + 1], 0);
    program.each_statement(|compiled, _| match &compiled.op {
        Op::Comment(text) => comments[next].push(printable(
            letters(text, program.target.charset.unwrap_or_default()).trim(),
        )),
        _ => next += 1,
    });
    let lines = Lines {
        span: graph
            .nodes
            .first()
            .map(|node| node.span)
            .unwrap_or_default(),
        ..Lines::default()
    };
    let mut writer = Writer {
        program,
        graph,
        labels,
        variables,
        lines,
    };
    // Comments before the reset are about the whole program.
    let first = areas
        .iter()
        .filter_map(|area| area.1.first().copied())
        .min()
        .unwrap_or(0);
    writer.lines.comments = comments[..first]
        .iter_mut()
        .flat_map(std::mem::take)
        .collect();
    writer.lines.end();
    writer.lines.line("");
    variables
        .declarations()
        .iter()
        .for_each(|line| writer.lines.line(line));
    writer.lines.line("");
    for (&id, name) in labels
        .all
        .keys()
        .filter_map(|id| Some((id, labels.name(*id)?)))
    {
        if labels.are_pinned {
            writer.lines.line(&format!(
                ".const {name} = {}",
                graph.nodes[id].position.label
            ));
        }
    }
    for (area, ids) in areas {
        writer.lines.line("");
        if areas.len() > 1 || *area != Area::Program {
            writer.lines.line(&format!(".area {}", area.text()));
        }
        writer.area(ids, &mut comments);
    }
    writer.lines.comments = comments.concat();
    writer.lines.end();
    (writer.lines.text, writer.lines.origins)
}
