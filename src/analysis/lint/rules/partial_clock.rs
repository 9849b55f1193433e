use super::prelude::*;
use crate::terminal::time_control::{PLAIN_DATE, PLAIN_TIME};

pub const RULE: Rule = Rule {
    name: "partial-clock",
    finds: "A write to only a part of the time or the date",
    why: "UR, TM and KT, and the matching parts of P20, can only be set as a whole, by one `K`. \
          Any other write leaves the clock as it is, and the terminal reports that only if TR+31 \
          is '1' (4.18, 4.48).",
    bad: "#0: K,'07',UR:  T10,@0:  S:",
    good: "#0: K,<'07'&UR+2,6>,UR:  T10,@0:  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for write in cx.graph.writes().filter(|write| !write.extent.is_computed) {
        let (written, whole) = (write.extent, 0..write.extent.field.length(0).unwrap_or(0));
        let clocks: &[_] = match written.field {
            Field::Time | Field::Time12 => &[(whole, "time", error::BAD_TIME)],
            Field::Date => &[(whole, "date", error::BAD_DATE)],
            _ if written.is(Field::Parameter, 20) => &[
                (PLAIN_TIME, "time", error::BAD_TIME),
                (PLAIN_DATE, "date", error::BAD_DATE),
            ],
            _ => continue,
        };
        for (cells, what, number) in clocks.iter().filter(|clock| written.touches(&clock.0)) {
            if (written.bytes().start > cells.start || written.bytes().end < cells.end)
                && has_fixed_length(cx.graph, write)
            {
                let message = format!("this writes only {written}, so the {what} stays as it is");
                let help = format!(
                    "join all {} bytes with `<...&...>`, and copy that",
                    cells.len()
                );
                found.push(
                    cx.finding(RULE.code(), write.node(), message)
                        .help(help)
                        .numbered(*number),
                );
            }
        }
    }
}
