use super::prelude::*;
use crate::terminal::{NUMBER_DIGITS, digits};

pub const RULE: Rule = Rule {
    name: "narrow-counter",
    finds: "A counter with fewer digits than its upper bound can have",
    why: "The number of digits in the upper bound sets the width of the counter. If the length is \
          too short, the statement fails once the bound has grown. Without a length, the counter \
          also uses the bytes before its address (5.18).",
    bad: "#0: I,T,2,0-(TF,4):  T10,@0:  S:",
    good: "#0: I,T,4,0-(TF,4):  T10,@0:  S:",
    check,
};

/// The digits that a term of a bound can have, if its text tells.
fn width_of(term: &Number) -> Option<usize> {
    let Number::Content(content) = term else {
        return term.constant().map(digits);
    };
    match &content.length {
        Some(length) => Some(length.constant()? as usize),
        None => content.place.fixed_rest(),
    }
}

fn objection(place: &Place, length: &Option<Number>, high: &Number) -> Option<String> {
    match (length, high.constant()) {
        (Some(length), None) => {
            let room = length.constant()? as usize;
            let widest = high
                .terms()
                .iter()
                .filter_map(width_of)
                .max()?
                .min(NUMBER_DIGITS);
            if widest > room {
                return Some(format!(
                    "the upper bound can have {widest} digits, but the counter has {room}"
                ));
            }
        }
        (None, Some(most)) if place.constant_offset() != Some(0) => {
            let (width, room) = (high.counter_width(most), place.fixed_rest()?);
            if width > room {
                return Some(format!(
                    "the counter takes {width} digits, but only {room} are left at {place}"
                ));
            }
        }
        _ => {}
    }
    None
}

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for (id, op) in cx.graph.ops_of(&[Kind::Count]) {
        if let Op::Count {
            place,
            length,
            high,
            ..
        } = &op
            && let Some(message) = objection(place, length, high)
        {
            found.push(
                cx.finding(RULE.code(), id, message)
                    .help("give it as many digits as its bound"),
            );
        }
    }
}
