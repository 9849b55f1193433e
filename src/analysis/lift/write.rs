//! Writes the symbolic source. `fmt` lays it out afterwards, and keeps its lines.

use super::{
    companions::{Comments, RecordFile},
    labels::{Labels, Naming, stores_only_label},
    split::Split,
    variables::{Variables, reference},
};
use crate::{
    analysis::{
        explain::meaning_of,
        flow::{Graph, NodeId},
    },
    base::{source::Span, text::printable},
    compile::{program::Program, sequence::When},
    syntax::*,
    terminal::{Charset, Field},
};
use std::collections::HashSet;

/// A line takes no further statement once it is this long.
const LINE: usize = 56;

/// Puts the names of labels into a statement, and spells its texts as source has them.
struct Spelling<'a> {
    graph: &'a Graph,
    labels: &'a Labels,
    statement: NodeId,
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
        let name = label.constant().and_then(|number| {
            self.labels
                .name(self.graph.label_from(self.statement, number)?)
        });
        *label = name.map_or(label.clone(), named);
    }

    fn on_source(&mut self, source: &mut TextOperand) {
        let TextOperand::Constant(Constant {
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
            // Beside a long line, a comment would push those of its neighbours far to the right.
            (false, false) if code.len() > LINE => {
                self.line(&format!("; {}", comments.join("; ")));
                self.line(&code);
            }
            (false, false) => self.line(&format!("{code} ; {}", comments.join("; "))),
        }
    }
}

struct SourceWriter<'a> {
    program: &'a Program,
    graph: &'a Graph,
    labels: &'a Labels,
    variables: &'a Variables,
    lines: Lines,
}

impl SourceWriter<'_> {
    fn statement(&self, id: NodeId) -> String {
        let (graph, charset) = (self.graph, self.program.target.charset.unwrap_or_default());
        let mut op = graph.op(id);
        let stored = match graph.links_from(id).first() {
            Some(link) if stores_only_label(graph, link) => link.node(),
            _ => None,
        };
        match (
            &op,
            self.labels.name(id),
            stored.and_then(|label| self.labels.name(label)),
        ) {
            (_, Some(name), _) if matches!(self.labels.all[&id], Naming::Pinned(..)) => {
                return format!("#{{{name}}}:");
            }
            (_, Some(name), _) => return format!("#{name}:"),
            (Op::Copy { into, .. }, _, Some(name)) => {
                op = Op::Copy {
                    from: TextOperand::Place(Place {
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
            statement: id,
            charset,
        }
        .statement(&mut op);
        if let Op::Fill {
            with: TextOperand::Constant(with),
            ..
        } = &mut op
        {
            // The printer puts a fill character down bare.
            let spelling = match with.bytes[..] {
                [byte] if with.hex => format!("\"{byte:02X}\"").into_bytes(),
                _ => [b"'", &with.bytes[..], b"'"].concat(),
            };
            with.bytes = spelling.into();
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

    /// The constants that let names keep their numbers.
    fn pinned_labels(&mut self) {
        let mut heading = self.labels.reason_for_all;
        for (&id, label) in &self.labels.all {
            let Naming::Pinned(name, reason) = label else {
                continue;
            };
            if let Some(reason) = heading.take() {
                self.lines
                    .line(&format!("; The labels keep their numbers, since {reason}."));
            }
            let number = self.graph.nodes[id].position.label;
            let comment = reason.map_or(String::new(), |reason| format!(" ; {reason}"));
            self.lines
                .line(&format!(".const {name} = {number}{comment}"));
        }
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
            if follows_end {
                told.clear();
            }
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
            match (node.label(), label) {
                (Some(number), None) => self.lines.comments.push(format!(
                    "a #{number} stood here, which a later one replaces"
                )),
                _ => self.lines.code += &self.statement(id),
            }
            for note in notes {
                if !self.lines.comments.contains(&note) {
                    self.lines.comments.push(note);
                }
            }
        }
        self.lines.end();
    }
}

fn uses_record_start(op: &Op) -> bool {
    struct Finder(bool);
    impl Visit for Finder {
        fn on_target(&mut self, target: &JumpTarget) {
            self.0 |= *target == JumpTarget::RecordStart;
        }
    }
    let mut finder = Finder(false);
    finder.statement(op);
    finder.0
}

/// What goes into the source.
pub struct Parts<'a> {
    pub split: &'a Split,
    pub labels: &'a Labels,
    pub variables: &'a Variables,
    pub comments: &'a Comments,
    pub files: &'a [RecordFile],
}

/// The text, and for each of its lines the statement that it comes from.
pub fn source(program: &Program, graph: &Graph, parts: &Parts) -> (String, Vec<Span>) {
    let charset = program.target.charset.unwrap_or_default();
    let words = |comment: &[u8]| printable(letters(comment, charset).trim());
    let in_words = |own: &Vec<Box<[u8]>>| own.iter().map(|it| words(it)).collect();
    let mut comments: Vec<Vec<String>> = parts.comments.iter().map(in_words).collect();
    let mut writer = SourceWriter {
        program,
        graph,
        labels: parts.labels,
        variables: parts.variables,
        lines: Lines::default(),
    };
    writer.lines.span = program
        .records
        .first()
        .map(|it| it.span)
        .unwrap_or_default();
    // Comments before the reset are about the whole program.
    let first = parts.split.source_statements().min().unwrap_or(0);
    writer.lines.comments = comments[..first]
        .iter_mut()
        .flat_map(std::mem::take)
        .collect();
    writer.lines.end();
    writer.lines.line("");
    for line in parts.variables.declarations() {
        writer.lines.line(&line);
    }
    writer.lines.line("");
    writer.pinned_labels();
    writer.lines.line("");
    for file in parts.files {
        let directive = match file.when {
            When::First => ".first",
            When::Then => ".then",
        };
        writer.lines.line(&format!("{directive} \"{}\"", file.name));
    }
    let areas = &parts.split.areas;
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
