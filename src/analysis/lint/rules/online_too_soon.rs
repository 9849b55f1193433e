use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "online-too-soon",
    finds: "P3 set to '0' by a program that also sets it to '3'",
    why: "After sending has been held with '3', it must be resumed with '1'. The terminal then \
          changes P3 to '0' by itself (4.30).",
    bad: "#0:  K,'3',P3:  T600,@go:  S:\n#go: K,'0',P3:  T600,@0:  S:",
    good: "#0:  K,'3',P3:  T600,@go:  S:\n#go: K,'1',P3:  T600,@0:  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    let is_status = |write: &&Access| {
        write.extent.is(Field::Parameter, 3)
            && write.extent.offset == 0
            && !write.extent.is_computed
    };
    let setting = |value: u8| {
        graph
            .writes()
            .filter(is_status)
            .filter(move |write| first_byte(graph, write) == Some(value))
    };
    if let Some(hold) = setting(b'3').next() {
        found.extend(setting(b'0').map(|write| {
            cx.finding(RULE.code(), write.node(), "this resumes sending with '0'")
                .related(graph.nodes[hold.node()].span, "sending is held here")
                .help("write '1'")
        }));
    }
}
