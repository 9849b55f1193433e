use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "duplicate-label",
    finds: "A label that a record file defines twice",
    why: "The terminal uses the last definition and reports no error, so no jump arrives at the \
          first one (5.3). In symbolic source this is an error.",
    bad: "D#0:E,(F0,@1):S:\nD#1:SR,'in':@0:\nD#1:SR,'out':@0:",
    good: "D#0:E,(F0,@1/F1,@2):S:\nD#1:SR,'in':@0:\nD#2:SR,'out':@0:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for &(earlier, later) in &cx.graph.replaced {
        let (earlier, number) = (
            &cx.graph.nodes[earlier],
            cx.graph.nodes[later].position.label,
        );
        found.push(
            cx.finding(
                RULE.code(),
                later,
                format!("label {number} is defined again here"),
            )
            .related(earlier.span, "no jump will arrive at this one")
            .help("give one of them another number"),
        );
    }
}
