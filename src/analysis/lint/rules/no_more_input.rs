use super::prelude::*;
use crate::analysis::lint::rearming::{is_input, stranded};

pub const RULE: Rule = Rule {
    name: "no-more-input",
    finds: "A path after which all input, or one reader, stays disabled",
    why: "When one input arrives, all inputs of that `E` statement are disabled (5.14). The clock \
          still runs and the host gets answers, so the terminal seems to work, but it ignores \
          every badge. The rule looks for an `E` on the path, and for a timer or another event \
          that leads to one. It does not report a path that sends to the host with `SR`, since \
          that may be waiting for an answer.",
    bad: "#0:    T[1]600,@tick:\n#idle: E,(M,8N,@read):  S:\n#read: SE,'01['&M,8:  S:\n#tick: SR,'alive':  T[1]600,@tick:  S:",
    good: "#0:    T[1]600,@tick:\n#idle: E,(M,8N,@read):  S:\n#read: SE,'01['&M,8:  @idle:\n#tick: SR,'alive':  T[1]600,@tick:  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let mut told = dead_stops(cx);
    let mut report = |what: &str, is_wanted: &dyn Fn(Event) -> bool| {
        for (stop, arming) in stranded(cx.graph, is_wanted) {
            if told.insert(cx.graph.nodes[stop].span) {
                let message = format!(
                    "this stop can be reached with {what}, and with no event waiting that leads to an `E`"
                );
                found.push(
                    cx.finding(RULE.code(), stop, message)
                        .related(cx.graph.nodes[arming].span, "this enables it only once")
                        .help("jump back to the `E`, or start a timer that leads there"),
                );
            }
        }
    };
    report("no input enabled", &is_input);
    for reader in [Field::Card, Field::Barcode, Field::Biometric] {
        // If every `E` enables it, the answer is the same.
        let enables = |id: NodeId| {
            cx.graph
                .links_from(id)
                .iter()
                .any(|it| it.event() == Some(Event::Reader(reader)))
        };
        if cx.graph.ids_of(&[Kind::Input]).all(enables) {
            continue;
        }
        let what = format!("the reader {} disabled", reader.name());
        report(&what, &|event| event == Event::Reader(reader));
    }
}
