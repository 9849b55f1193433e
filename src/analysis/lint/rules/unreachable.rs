use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "unreachable",
    finds: "Statements that nothing leads to",
    why: "They never run, which often means that there is an extra stop or jump before them. A \
          numbered or exported label counts as reachable, since a host may jump to it. `tclc xref` \
          lists the labels that the program does not use.",
    bad: "#0: T10,@0:  S:  SR,'tick':",
    good: "#0: T10,@0:  SR,'tick':  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let (graph, message) = (cx.graph, "nothing leads here, so this never runs");
    let help = "look for an extra stop or jump before it, or for a missing label";
    found.extend(
        cx.notes
            .dropped
            .iter()
            .map(|&span| Diagnostic::warning(RULE.code(), span, message).help(help)),
    );
    let mut is_told = false;
    for (id, node) in graph.nodes.iter().enumerate() {
        // In symbolic source the linker has decided that, and what it has kept is there for a reason.
        let is_dead = graph.maybe[id] == 0 && node.origin as usize >= cx.notes.chains.len();
        // A stop after a jump or a return is a common guard against their failing.
        if is_dead && !is_told && !node.is_stop() && node.kind != Kind::Return {
            found.push(cx.finding(RULE.code(), id, message).help(help));
            is_told = true;
        }
        is_told &= is_dead;
    }
}
