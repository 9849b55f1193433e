use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "read-without-timeout",
    finds: "`RD` without a time-out",
    why: "If too few bytes have arrived, the whole program waits for 25 seconds, and then the \
          display shows error 402 (5.28).",
    bad: "#0:    RS,$7,1,@data:  S:\n#data: RD,$7,T:  @0:",
    good: "#0:    RS,$7,1,@data:  S:\n#data: RD,$7,T,T5,@0:  @0:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let untimed = cx
        .graph
        .ops_of(&[Kind::Read])
        .filter(|(_, op)| matches!(op, Op::Read { timeout: None, .. }));
    found.extend(untimed.map(|(id, _)| {
        cx.finding(RULE.code(), id, "this can block the program for 25 seconds")
            .help("add a time-out and a label, as in `,T5,@10`")
    }));
}
