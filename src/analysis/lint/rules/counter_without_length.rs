use super::prelude::*;
use crate::terminal::NUMBER_DIGITS;

pub const RULE: Rule = Rule {
    name: "counter-without-length",
    finds: "`I` or `D` that counts at the end of a long field",
    why: "Without a length, or with a length above 10, the terminal counts in the last digits of \
          the field. The offset in the address makes no difference (5.18).",
    bad: "#0: I,TF+20,0-999:  T10,@0:  S:",
    good: "#0: I,TF+20,3,0-999:  T10,@0:  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for (id, op) in cx.graph.ops_of(&[Kind::Count]) {
        let Op::Count { place, length, .. } = &op else {
            continue;
        };
        let has_length = length
            .as_ref()
            .is_some_and(|it| it.constant().is_none_or(|it| it as usize <= NUMBER_DIGITS));
        if has_length {
            continue;
        }
        let written = cx
            .graph
            .accesses_of(id)
            .iter()
            .rfind(|access| access.writes);
        let (Some(counter), Some(named)) = (written, Extent::of(place, &cx.program.target)) else {
            continue;
        };
        let is_long = named
            .length
            .is_none_or(|rest| rest as usize > NUMBER_DIGITS);
        if counter.extent.offset > named.offset
            && (is_long || named.offset > 0 || named.is_computed)
        {
            found.push(
                cx.finding(
                    RULE.code(),
                    id,
                    format!("this counts in {}, at the end of the field", counter.extent),
                )
                .help(format!(
                    "to count at {place}, give a length of up to 10 before the bounds"
                )),
            );
        }
    }
}
