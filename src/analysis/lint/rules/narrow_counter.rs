use super::prelude::*;
use crate::terminal::{NUMBER_DIGITS, digits};

pub const RULE: Rule = Rule {
    name: "narrow-counter",
    finds: "A counter with fewer digits than its upper bound can have",
    why: "The bound's digits set the counter's width. With too short a length the statement fails once the bound \
          has grown. Without a length the counter spreads into the bytes before its address (5.18).",
    bad: "#0: I,T,2,0-(TF,4):  T10,@0:  S:",
    good: "#0: I,T,4,0-(TF,4):  T10,@0:  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for (id, op) in cx.graph.ops_of(&[Kind::Count]) {
        let Op::Count {
            place,
            length,
            high,
            ..
        } = &op
        else {
            continue;
        };
        let message = match (length.as_ref().map(Number::constant), high.constant()) {
            (Some(Some(room)), None) => {
                let width = |term: &Number| match term {
                    Number::Content(content) => content
                        .length
                        .as_ref()
                        .map_or(content.place.fixed_rest(), |it| {
                            Some(it.constant()? as usize)
                        }),
                    _ => term.constant().map(digits),
                };
                let widest = high
                    .terms()
                    .iter()
                    .filter_map(width)
                    .max()
                    .unwrap_or(0)
                    .min(NUMBER_DIGITS);
                (widest > room as usize).then(|| {
                    format!("the upper bound can have {widest} digits, but the counter has {room}")
                })
            }
            (None, Some(most)) if place.constant_offset() != Some(0) => {
                let (width, room) = (
                    high.counter_width(most),
                    place.fixed_rest().unwrap_or(usize::MAX),
                );
                (width > room).then(|| {
                    format!("the counter takes {width} digits, but only {room} are left at {place}")
                })
            }
            _ => None,
        };
        found.extend(message.map(|message| {
            cx.finding(RULE.code(), id, message)
                .help("give it as many digits as its bound")
        }));
    }
}
