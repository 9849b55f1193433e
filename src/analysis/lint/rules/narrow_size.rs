use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "narrow-size",
    finds: "The size of TF or DL, or the free space in `$4`, put into fewer than 8 digits",
    why: "The number fits on a terminal with little memory, but raises error 236 on one with more \
          memory (4.9, 4.44).",
    bad: "#0: AD,/$4/,0,T,5:  T10,@0:  S:",
    good: "#0: AD,/$4/,0,T,8:  T10,@0:  S:",
    check,
};

const DIGITS: u32 = 8;

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let is_large = |number: &Number| match number {
        Number::Size(place) => matches!(place.field(), Some(Field::Table | Field::Program)),
        Number::FreeRing(ring) => ring.constant() == Some(4),
        other => *other == Number::FreeProgram,
    };
    for id in cx.graph.ids_of(&[Kind::Arithmetic]) {
        if let Some(result) = cx.graph.accesses_of(id).iter().find(|access| access.writes)
            && let Some(room @ ..DIGITS) = result.extent.length
            && let Op::Arithmetic {
                kind: Arithmetic::Add,
                left,
                right,
                into: Some(_),
                ..
            } = &cx.graph.op(id)
            && (is_large(left) || is_large(right))
        {
            let message =
                format!("this size can have {DIGITS} digits, but the result has room for {room}");
            found.push(
                cx.finding(RULE.code(), id, message)
                    .help("give the result 8 digits"),
            );
        }
    }
}
