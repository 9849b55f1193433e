//! The texts that a program copies, as far as they are written out.

use crate::{
    analysis::flow::{Extent, Graph, Kind, NodeId, Tracer},
    syntax::{Op, Piece, Place, TextOperand},
    terminal::Field,
};

/// A longer field is a buffer, and no part of a text.
const LONGEST_FIELD: usize = 255;
/// With more copies from TF to the display than this, the rest are not compared with each text.
const MOST_READS: usize = 500;

/// A `K` with what it reads and where it writes.
pub struct Copied {
    pub id: NodeId,
    pub from: TextOperand,
    /// The length that it states.
    pub length: Option<usize>,
    pub into: Extent,
}

/// The `K` statements whose length is not computed, among those that write what `is_wanted`.
pub fn copies(graph: &Graph, is_wanted: impl Fn(&Extent) -> bool) -> impl Iterator<Item = Copied> {
    graph.ids_of(&[Kind::Copy]).filter_map(move |id| {
        let into = written_by(graph, id)?;
        if !is_wanted(&into) {
            return None;
        }
        copied(graph, id)
    })
}

fn written_by(graph: &Graph, id: NodeId) -> Option<Extent> {
    Some(graph.accesses_of(id).iter().find(|it| it.writes)?.extent)
}

pub fn copied(graph: &Graph, id: NodeId) -> Option<Copied> {
    if graph.nodes.get(id)?.kind != Kind::Copy {
        return None;
    }
    let Op::Copy { from, length, .. } = graph.op(id) else {
        return None;
    };
    let length = match length {
        Some(length) => Some(length.constant()? as usize),
        None => None,
    };
    Some(Copied {
        id,
        from,
        length,
        into: written_by(graph, id)?,
    })
}

/// The bytes of a source, with `None` for those from a field. It ends before a piece of unknown length.
pub fn spelled(graph: &Graph, source: &TextOperand) -> Vec<Option<u8>> {
    let pieces: &[Piece] = match source {
        TextOperand::Constant(text) => return text.bytes.iter().copied().map(Some).collect(),
        TextOperand::Join(pieces) => pieces,
        _ => return Vec::new(),
    };
    let mut all = Vec::new();
    for piece in pieces {
        match (&piece.source, graph.length_of(piece)) {
            (TextOperand::Constant(text), Some(length)) => {
                all.extend(text.bytes[..length].iter().copied().map(Some))
            }
            (_, Some(length @ ..=LONGEST_FIELD)) => all.resize(all.len() + length, None),
            _ => break,
        }
    }
    all
}

/// The bytes that are written out.
pub fn written_out(bytes: &[Option<u8>]) -> Vec<u8> {
    bytes.iter().flatten().copied().collect()
}

/// What the statements read that copy from TF to the display.
pub fn shown_parts_of_table(graph: &Graph) -> Vec<Extent> {
    let (mut all, mut tracer) = (Vec::new(), Tracer::new(graph));
    let is_shown = |&id: &NodeId| {
        graph
            .accesses_of(id)
            .iter()
            .any(|it| it.extent.field == Field::Table)
            && written_by(graph, id).is_some_and(|it| it.field == Field::Display)
    };
    for copy in graph
        .ids_of(&[Kind::Copy])
        .filter(is_shown)
        .filter_map(|id| copied(graph, id))
    {
        let reads = graph.accesses_of(copy.id).iter().filter(|it| !it.writes);
        for read in reads
            .map(|it| it.extent)
            .filter(|it| it.field == Field::Table)
        {
            match (&copy.from, read.length) {
                (
                    TextOperand::Place(Place {
                        offset: Some(offset),
                        ..
                    }),
                    Some(length),
                ) if read.is_computed => {
                    for start in tracer.number(offset, copy.id).all {
                        let start = start.value as usize;
                        all.push(read.part(start..start + length as usize));
                    }
                }
                _ if !read.is_computed => all.push(read),
                _ => {}
            }
        }
        if all.len() > MOST_READS {
            break;
        }
    }
    all
}
