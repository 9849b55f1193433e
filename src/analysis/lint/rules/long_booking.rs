use super::prelude::*;
use crate::terminal::{SEND_BYTES, cv};

pub const RULE: Rule = Rule {
    name: "long-booking",
    finds: "A booking that is longer than 255 bytes as the terminal sends it",
    why: "The limit includes the checksum, and the record number if the set-up asks for one \
          (5.34). A booking that is too long is not stored.",
    bad: "#0: SE,'01['&T,251:  T600,@0:  S:",
    good: "#0: SE,'01['&T,250:  T600,@0:  S:",
    check,
};

const CHECKSUM: usize = 2;
const RECORD_NUMBER: usize = 4;

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let has_numbers = cx
        .program
        .setup
        .cells()
        .in_setup(cv::RECORD_NUMBERS)
        .is_some_and(|on| on != 0);
    let added = CHECKSUM + if has_numbers { RECORD_NUMBER } else { 0 };
    let least = |piece: &Piece| match (&piece.length, &piece.source) {
        (Some(length), TextOperand::Place(_)) => length.constant().map(|length| length as usize),
        (None, TextOperand::Place(place)) => Some(
            Extent::of(place, &cx.program.target)
                .filter(|it| !it.is_computed)?
                .length? as usize,
        ),
        _ => constant_bytes(&TextOperand::Join(vec![piece.clone()])).map(|bytes| bytes.len()),
    };
    let raw = Extent {
        offset: 22,
        length: Some(1),
        ..Extent::whole(Field::Parameter, 20)
    };
    let mut is_raw = None;
    for (id, op) in cx.graph.ops_of(&[Kind::Send]) {
        let Op::Send {
            kind: Send::Booking,
            pieces,
            ..
        } = &op
        else {
            continue;
        };
        let length: usize = pieces.iter().filter_map(least).sum();
        // One that is too long even so has its error. P20+22 can switch the additions off.
        if (SEND_BYTES + 1 - added..=SEND_BYTES).contains(&length)
            && !*is_raw
                .get_or_insert_with(|| cx.graph.writes().any(|write| write.extent.meets(&raw)))
        {
            let message = format!(
                "this booking has {length} bytes, and {added} more on the line, but the limit is \
                 {SEND_BYTES}"
            );
            found.push(
                cx.finding(RULE.code(), id, message)
                    .help("shorten it, or send two bookings")
                    .numbered(error::TEXT_TOO_LONG),
            );
        }
    }
}
