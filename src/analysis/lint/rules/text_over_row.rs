use super::prelude::*;
use crate::analysis::lint::texts::{Copied, copies, spelled};

pub const RULE: Rule = Rule {
    name: "text-over-row",
    finds: "A text that runs over the end of its row on the display",
    why: "The rest appears at the start of the next row, or is lost (4.7). A text is not reported \
          if it fills whole rows, or if it is padded with blanks so that it continues in the next \
          row. A row has the width of the target's model.",
    bad: "#0: K,'Please wait',D[1]+12:  T10,@0:  S:",
    good: "#0: K,'Please wait',D[1]+9:  T10,@0:  S:",
    check,
};

/// What a copy puts on the display, without the blanks at its end.
fn shown(graph: &Graph, copy: &Copied, columns: usize) -> Option<Vec<Option<u8>>> {
    let length = copy.into.length? as usize;
    let mut text = match copy.from {
        // A long field without a length is no text, but a way to refresh much of the display.
        TextOperand::Place(_) if copy.length.is_none() && length >= columns => return None,
        TextOperand::Place(_) => vec![None; length],
        _ => spelled(graph, &copy.from),
    };
    text.truncate(length);
    let fills_rows =
        text.len().is_multiple_of(columns) && copy.into.bytes().start.is_multiple_of(columns);
    let has_sequences = text.iter().flatten().any(u8::is_ascii_control);
    if fills_rows || has_sequences {
        return None;
    }
    while text.pop_if(|last| *last == Some(b' ')).is_some() {}
    Some(text)
}

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    let grid_of = |extent: &Extent| match extent.station? {
        0 => Some(cx.program.target.model.panel.grid(b'1')),
        _ => Some((
            Field::REMOTE_COLUMNS,
            Field::REMOTE_DISPLAY / Field::REMOTE_COLUMNS,
        )),
    };
    let crosses_row = |it: &Extent| {
        it.field == Field::Display
            && !it.is_computed
            && grid_of(it).is_some_and(|(columns, rows)| {
                let bytes = it.bytes();
                bytes.start < columns * rows && bytes.start % columns + bytes.len() > columns
            })
    };
    for copy in copies(graph, crosses_row) {
        let columns = grid_of(&copy.into).map_or(1, |grid| grid.0);
        let Some(text) = shown(graph, &copy, columns) else {
            continue;
        };
        let room = columns - copy.into.bytes().start % columns;
        if text.len() <= room || text[..room].ends_with(&[Some(b' '); 2]) {
            continue;
        }
        let message = format!(
            "this text takes {} columns, but only {room} are left in its row of {columns}",
            text.len()
        );
        found.push(
            cx.finding(RULE.code(), copy.id, message)
                .help("shorten it, or start it further left"),
        );
    }
}
