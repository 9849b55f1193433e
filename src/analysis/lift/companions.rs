//! Writes the record files that go with the source: data records, overlays, and whatever else has to keep its place.

use super::split::{LoadStep, Split};
use crate::{
    analysis::flow::{Graph, NodeId},
    compile::{program::Program, sequence::When},
    syntax::{Op, Reset},
    terminal::Address,
};
use std::collections::HashMap;

pub struct RecordFile {
    /// Beside the source.
    pub name: String,
    pub when: When,
    pub text: String,
}

/// The comments before each statement, and at the end those after the last.
pub type Comments = Vec<Vec<Box<[u8]>>>;

pub fn comments(program: &Program, graph: &Graph) -> Comments {
    let (mut all, mut next) = (vec![Vec::new(); graph.nodes.len() + 1], 0);
    program.each_statement(|compiled, _| match compiled.op {
        Op::Comment(text) => all[next].push(text),
        _ => next += 1,
    });
    all
}

struct RecordWriter<'a> {
    program: &'a Program,
    graph: &'a Graph,
    split: &'a Split,
    comments: &'a mut Comments,
}

impl RecordWriter<'_> {
    /// As many records as the text needs.
    fn push_records(&self, out: &mut String, address: Address, text: &[u8]) {
        let charset = self.program.target.charset.unwrap_or_default().upper_half();
        let mut parts: Vec<&[u8]> = text.chunks(crate::terminal::RECORD_BYTES).collect();
        if parts.is_empty() {
            parts.push(text);
        }
        for part in parts {
            out.push(address.letter());
            out.extend(part.iter().map(|&byte| charset.letter(byte)));
            out.push('\n');
        }
    }

    /// Statements of one record, after the comments among them.
    fn push_statements(&mut self, out: &mut String, ids: &[NodeId]) {
        let address = self.graph.nodes[ids[0]].address;
        let mut text = Vec::new();
        for &id in ids {
            for comment in std::mem::take(&mut self.comments[id]) {
                self.push_records(out, address, &Op::Comment(comment).to_bytes());
            }
            text.extend(self.graph.op(id).to_bytes());
        }
        self.push_records(out, address, &text);
    }

    fn text(&mut self, steps: &[LoadStep]) -> String {
        let (records, mut out) = (&self.split.records, String::new());
        let share_record = |a: &LoadStep, b: &LoadStep| matches!((a, b), (LoadStep::Statement(a), LoadStep::Statement(b)) if records[*a] == records[*b]);
        for record in steps.chunk_by(share_record) {
            if let LoadStep::Data(index) = record[0] {
                let record = &self.program.records[index];
                self.push_records(&mut out, record.address, &record.text);
            } else {
                let ids: Vec<NodeId> = super::split::statements_of(record).collect();
                self.push_statements(&mut out, &ids);
            }
        }
        out
    }

    /// The label from which a step has the terminal load an overlay.
    fn overlay_label(&self, step: &LoadStep) -> Option<u32> {
        let &LoadStep::Statement(id) = step else {
            return None;
        };
        match (self.graph.nodes[id].address, self.graph.op(id)) {
            (Address::Immediate, Op::Reset(Reset::Program(Some(label)))) => label.constant(),
            _ => None,
        }
    }
}

/// Their names begin with `stem`. The comments that go into them are taken out of `comments`.
pub fn record_files(
    program: &Program,
    graph: &Graph,
    split: &Split,
    comments: &mut Comments,
    stem: &str,
) -> Vec<RecordFile> {
    let mut writer = RecordWriter {
        program,
        graph,
        split,
        comments,
    };
    let mut parts = Vec::new();
    if !split.first.is_empty() {
        parts.push((When::First, "first".to_owned(), &split.first[..]));
    }
    for steps in split
        .then
        .chunk_by(|_, next| writer.overlay_label(next).is_none())
    {
        let role = match writer.overlay_label(&steps[0]) {
            Some(label) => format!("overlay-{label}"),
            None if steps.iter().any(|it| matches!(it, LoadStep::Data(_))) => "data".into(),
            None => "then".into(),
        };
        parts.push((When::Then, role, steps));
    }
    let (mut files, mut counts) = (Vec::new(), HashMap::new());
    for (when, role, steps) in parts {
        let count = counts.entry(role.clone()).or_insert(0);
        *count += 1;
        let name = match count {
            1 => format!("{stem}-{role}.tcl"),
            _ => format!("{stem}-{role}-{count}.tcl"),
        };
        files.push(RecordFile {
            name,
            when,
            text: writer.text(steps),
        });
    }
    if split.starts_last
        && let Some(last) = files.last_mut()
    {
        last.text += "I@0:\n";
    }
    files
}
