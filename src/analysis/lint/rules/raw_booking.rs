use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "raw-booking",
    finds: "`WR` or `WO` into the booking buffer `$4`",
    why: "These statements have no label to jump to when the buffer is full. So the program waits \
          25 seconds, and then loses the booking. The manual says to use `SE` (5.39).",
    bad: "#0: WR,$4,'01[alive':  T600,@0:  S:",
    good: "#0: SE,'01[alive':  T600,@0:  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    found.extend(
        cx.graph
            .ops_of(&[Kind::Write])
            .filter(|(_, op)| is_booking(op))
            .map(|(id, _)| {
                cx.finding(RULE.code(), id, "this booking is lost if `$4` is full")
                    .help("use `SE`, with a label for that case")
            }),
    );
}
