use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "key-switch",
    finds: "P0 with a zero, where PO with the letter O was probably meant",
    why: "P0 is the key switch of the INTUS 2000, and never changes on a later terminal. PO is the state of the \
          link to the host (4.27, 4.35).",
    bad: "#0: K,P0,D,1:  T10,@0:  S:",
    good: "#0: K,PO,D,1:  T10,@0:  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let uses = cx
        .graph
        .accesses
        .iter()
        .filter(|access| access.extent.is(Field::Parameter, 0));
    // A program that writes it uses it as free memory.
    if !uses.clone().any(|access| access.writes) {
        found.extend(uses.map(|access| {
            cx.finding(
                RULE.code(),
                access.node(),
                "P0 is a key switch that this terminal does not have",
            )
            .help("the link's state is PO, with the letter O")
        }));
    }
}
