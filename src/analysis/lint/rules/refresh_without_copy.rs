use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "refresh-without-copy",
    finds: "`A` that does not come directly after a `K` from a field into the display",
    why: "`A` can refresh only such a copy, or the clock of `GR,11`. It does not refresh a \
          constant, or strings that are joined with `&` (5.5).",
    bad: "#0: K,<'It is '&UR>,D:  A:  T600,@0:  S:",
    good: "#0: K,'It is ',D:  K,UR,D+6:  A:  T600,@0:  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for id in cx.graph.ids_of(&[Kind::Refresh]) {
        let before = (0..id)
            .rev()
            .take(8)
            .find(|&before| cx.graph.nodes[before].kind != Kind::Label);
        let cause = match &before.map(|before| cx.graph.op(before)) {
            Some(Op::Copy { from, into, .. }) if into.field() == Some(Field::Display) => match from
            {
                TextOperand::Place(_) => continue,
                _ => "the copy before this takes a constant or a join, which cannot be refreshed",
            },
            Some(Op::Graphics { command, .. }) if command.value == 11 => continue,
            _ => "the statement before this is not a copy into the display",
        };
        found.push(
            cx.finding(RULE.code(), id, cause)
                .help("put `A:` directly after a copy such as `K,UR,D:`"),
        );
    }
}
