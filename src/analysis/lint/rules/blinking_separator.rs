use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "blinking-separator",
    finds: "A booking that contains the blinking separators of the time in UR or TM",
    why: "In every other second these separators are blanks. So half of all bookings have a time \
          that the host may refuse (4.48).",
    bad: "#0: SE,'01['&UR:  T600,@0:  S:",
    good: "#0: SE,'01['&UR,2&':'&UR+3,2&':'&UR+6,2:  T600,@0:  S:",
    check,
};

const SEPARATORS: [u32; 2] = [2, 5];
/// How many copies of separators are followed at once.
const MOST_COPIES: usize = 8;

/// Where the separators lie among the bytes that are read.
fn separators(read: Extent) -> impl Iterator<Item = u32> {
    let is_clock = matches!(read.field, Field::Time | Field::Time12) && !read.is_computed;
    let is_read = move |&at: &u32| is_clock && read.bytes().contains(&(at as usize));
    SEPARATORS
        .into_iter()
        .filter(is_read)
        .map(move |at| at - read.offset)
}

/// The same for the source of a `K`, as far as the lengths of a join's pieces are known.
fn copied(cx: &Context, from: &TextOperand) -> Vec<u32> {
    let single = [Piece {
        source: from.clone(),
        length: None,
    }];
    let (mut found, mut before) = (Vec::new(), 0u32);
    for Piece { source, length } in if let TextOperand::Join(pieces) = from {
        &pieces[..]
    } else {
        &single
    } {
        let read = if let TextOperand::Place(place) = source {
            Extent::of(place, &cx.program.target)
        } else {
            None
        };
        let natural = read.map_or_else(
            || Some(constant_bytes(source)?.len() as u32),
            |read| read.length,
        );
        let Some(length) = length.as_ref().map_or(natural, Number::constant) else {
            break;
        };
        found.extend(
            read.into_iter()
                .flat_map(separators)
                .filter(|&at| at < length)
                .map(|at| before.saturating_add(at)),
        );
        before = before.saturating_add(length);
    }
    found
}

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let mut copies: Vec<Extent> = Vec::new();
    for (id, node) in cx.graph.nodes.iter().enumerate() {
        let accesses = cx.graph.accesses_of(id);
        if cx.joins[id] || node.kind == Kind::Call {
            copies.clear();
        }
        let reads = || {
            accesses
                .iter()
                .filter(|access| !access.writes)
                .map(|access| access.extent)
        };
        let blinks = |read: Extent| separators(read).next().is_some();
        let is_copy =
            |read: Extent| !read.is_computed && copies.iter().any(|copy| copy.meets(&read));
        if reads().any(|read| blinks(read) || is_copy(read)) && is_booking(&cx.graph.op(id)) {
            found.push(
                cx.finding(
                    RULE.code(),
                    id,
                    "the separators of the time in this booking are blanks in every other second",
                )
                .help("send only the digits, as in `UR,2&UR+3,2&UR+6,2`"),
            );
        }
        for written in accesses
            .iter()
            .filter(|access| access.writes)
            .map(|access| access.extent)
        {
            copies.retain(|copy| !copy.meets(&written));
            if !written.is_computed
                && reads().any(blinks)
                && let Op::Copy { from, .. } = &cx.graph.op(id)
            {
                let kept = copied(cx, from)
                    .into_iter()
                    .filter(|&at| written.length.is_some_and(|length| at < length));
                copies.extend(kept.map(|at| Extent {
                    offset: written.offset.saturating_add(at),
                    length: Some(1),
                    ..written
                }));
                copies.truncate(MOST_COPIES);
            }
        }
    }
}
