use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "stale-reader",
    finds: "A reader's field that is read in a later event",
    why: "B, I and M keep what was read only until the next stop. After the stop, the next badge \
          may have replaced it, so that the wrong person is booked (2.3). Reading the field later \
          is safe only while no reader of that kind is enabled.",
    bad: "#0:     E,(M,8N,@read):  S:\n#read:  T20,@book:  @0:\n#book:  SE,'01['&M,8:  @0:",
    good: "#0:     E,(M,8N,@read):  S:\n#read:  K,M,PN,8:  T20,@book:  @0:\n#book:  SE,'01['&PN,8:  @0:",
    check,
};

/// The switch for misreads is a setting, and no part of a reading.
fn is_reading(extent: &Extent, reader: Field) -> bool {
    extent.field == reader && !(matches!(extent.offset, 80 | 107) && extent.length == Some(1))
}

/// How a statement is reached: with a reading that is still valid, or in another event.
const FRESH: u32 = 1;
const STALE: u32 = 2;

fn spread(graph: &Graph, reader: Field, seeds: Vec<(NodeId, u32)>) -> Vec<u32> {
    let mut states = vec![0; graph.nodes.len()];
    graph.spread(&mut states, seeds, |id, state, passed| {
        let writes = |it: &Access| it.writes && is_reading(&it.extent, reader);
        let is_refilled =
            graph.nodes[id].kind != Kind::Input && graph.accesses_of(id).iter().any(writes);
        let state = if is_refilled { FRESH } else { state };
        graph.each_onward(id, |next| passed.push((next, state)));
    });
    states
}

/// The reads that no path reaches with a valid reading, and those that the reading's own follow-up events reach.
fn stale_reads(graph: &Graph, reader: Field) -> Vec<NodeId> {
    let is_own = |link: &Link| link.event() == Some(Event::Reader(reader));
    if !graph.links.iter().any(is_own) {
        return Vec::new();
    }
    let events = || graph.links.iter().filter(|link| link.event().is_some());
    let mut seeds = Vec::new();
    for link in events() {
        let state = if is_own(link) { FRESH } else { STALE };
        seeds.extend(link.node().map(|handler| (handler, state)));
    }
    // Where it is not known how control arrives, the reading may be fresh.
    let unknown = graph.goals_of(|link| matches!(link.goal, Goal::Computed(_)));
    seeds.extend(
        (0..unknown.len())
            .filter(|&id| unknown[id])
            .map(|id| (id, FRESH | STALE)),
    );
    let states = spread(graph, reader, seeds);

    // The other alternatives of an `E` for this reader are no part of the last reading's work.
    let follows_up = |link: &&Link| {
        states[link.from] == FRESH && !graph.links_from(link.from).iter().any(is_own)
    };
    let handlers = events().filter(follows_up).filter_map(Link::node);
    let later = spread(graph, reader, handlers.map(|id| (id, STALE)).collect());

    let reads = graph
        .accesses
        .iter()
        .filter(|it| !it.writes && is_reading(&it.extent, reader));
    let is_stale = |&id: &NodeId| states[id] == STALE || later[id] & STALE != 0;
    reads.map(Access::node).filter(is_stale).collect()
}

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for reader in [Field::Barcode, Field::Biometric, Field::Card] {
        for id in stale_reads(cx.graph, reader) {
            let message = format!(
                "{} is read here after a stop, when it may already hold another badge",
                reader.name()
            );
            found.push(
                cx.finding(RULE.code(), id, message)
                    .help("copy it at the label of the reader's own event"),
            );
        }
    }
}
