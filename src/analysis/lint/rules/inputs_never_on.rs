use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "inputs-never-on",
    finds: "An event of a digital input, in a program that never sets P2",
    why: "Inputs, their counters and cycle monitoring raise events only while P2 is '1', and every start sets it \
          to '0' (4.29).",
    bad: "#0:    K,@door,E0+2:  K,'1',E0+1:  S:\n#door: SR,'open':  S:",
    good: "#0:    K,@door,E0+2:  K,'1',E0+1:  K,'1',P2:  S:\n#door: SR,'open':  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let (graph, switch) = (cx.graph, Extent::whole(Field::Parameter, 2));
    let is_of_input = |link: &&Link| {
        matches!(link.way, Way::Event(Event::Cell(cell, _))
            if matches!(cell.field, Field::Input | Field::Counter | Field::Cycle | Field::CycleLoss))
    };
    let Some(armed) = graph
        .links
        .iter()
        .filter(is_of_input)
        .find(|link| link.node().is_some())
    else {
        return;
    };
    let switches_on =
        |write: &Access| write.extent.meets(&switch) && first_byte(graph, write) != Some(b'0');
    if graph.is_complete(graph.nodes[armed.from].address) && !graph.writes().any(switches_on) {
        found.push(
            cx.finding(
                RULE.code(),
                armed.from,
                "this event cannot happen, since nothing sets P2",
            )
            .help("add `K,'1',P2:` once the inputs are set up"),
        );
    }
}
