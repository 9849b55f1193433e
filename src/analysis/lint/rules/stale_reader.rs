use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "stale-reader",
    finds: "A reader's field that is read in a later event",
    why: "B, I and M hold a reading only up to the next stop. After it, the next badge may have taken its place, \
          and the wrong person is booked (2.3). That is safe only while no reader of that kind is enabled.",
    bad: "#0:     E,(M,8N,@read):  S:\n#read:  T20,@book:  @0:\n#book:  SE,'01['&M,8:  @0:",
    good: "#0:     E,(M,8N,@read):  S:\n#read:  K,M,PN,8:  T20,@book:  @0:\n#book:  SE,'01['&PN,8:  @0:",
    check,
};

const REACHED: u32 = 1;

fn bit(field: Field) -> u32 {
    [Field::Barcode, Field::Biometric, Field::Card]
        .iter()
        .position(|&reader| reader == field)
        .map_or(0, |nth| 2 << nth)
}

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    let fresh_after = |link: &Link| {
        if let Way::Event(Event::Reader(field)) = link.way {
            bit(field)
        } else {
            0
        }
    };
    let enabled = graph
        .links
        .iter()
        .map(fresh_after)
        .fold(0, |all, bit| all | bit);
    // The switch for misreads is a setting, and no part of a reading.
    let is_reading = |it: &Extent| {
        bit(it.field) & enabled != 0 && !(matches!(it.offset, 80 | 107) && it.length == Some(1))
    };
    let mut reads = graph
        .accesses
        .iter()
        .filter(|access| !access.writes && is_reading(&access.extent))
        .peekable();
    if reads.peek().is_none() {
        return;
    }
    let events = graph
        .links
        .iter()
        .filter(|link| matches!(link.way, Way::Event(_)));
    let events = events.filter_map(|link| Some((link.node()?, REACHED | fresh_after(link))));
    // Where it is not known how control arrives, the reading may be fresh.
    let computed = graph.computed_goals();
    let unknown = (0..graph.nodes.len())
        .filter(|&id| computed[id])
        .map(|id| (id, u32::MAX));
    let mut fresh = vec![0; graph.nodes.len()];
    graph.spread(
        &mut fresh,
        events.chain(unknown),
        |id, mut state, passed| {
            if graph.nodes[id].kind != Kind::Input {
                let written = graph
                    .accesses_of(id)
                    .iter()
                    .filter(|it| it.writes && is_reading(&it.extent));
                state = written.fold(state, |state, access| state | bit(access.extent.field));
            }
            passed.extend(
                graph
                    .successors(id)
                    .chain(graph.callee(id))
                    .map(|next| (next, state)),
            );
        },
    );
    for read in
        reads.filter(|read| fresh[read.node()] & (REACHED | bit(read.extent.field)) == REACHED)
    {
        let message = format!(
            "{} is read here after a stop, when it may hold another reading",
            read.extent.field.name()
        );
        found.push(
            cx.finding(RULE.code(), read.node(), message)
                .help("copy it at the label of the reader's own event"),
        );
    }
}
