//! Has the terminal compute checksums of DL (5.25).
//!
//! `PS` writes its result behind what it has summed up, and nothing may write to DL (4.9). So each
//! piece is copied into cleared cells at the end of TF, which the same record clears again.
//!
//! Nothing here is taken on trust. The terminal has to give the right sum for the cleared cells,
//! each copy has to end as its piece does, and TF has to be as before at the end.

use super::BLOCK_BYTES;
use crate::{
    base::hex::unhex,
    host::{
        Fault, Session,
        data::tf::{
            self, CLEARED,
            checksums::{Checksum, RESULT_BYTES},
        },
        read::{Scratch, text, unreadable},
    },
};
use std::ops::Range;

/// How many cells of TF are tried as the place for the copies, one after the other.
const ROOMS: [usize; 3] = [15_000, 3000, 1000];
/// So many last bytes of a piece are compared with those of its copy.
const SAMPLE_BYTES: usize = 4;

/// Some cells of DL, and the block that they belong to.
struct Piece {
    cells: Range<usize>,
    block: usize,
}

/// Cuts the runs, which count as one text, at the borders of the blocks and to the size of `room`.
fn pieces(runs: &[Range<usize>], room: usize) -> Vec<Piece> {
    let (mut pieces, mut done) = (Vec::new(), 0);
    for run in runs {
        let mut start = run.start;
        while start < run.end {
            let length = (run.end - start)
                .min(room)
                .min(BLOCK_BYTES - done % BLOCK_BYTES);
            pieces.push(Piece {
                cells: start..start + length,
                block: done / BLOCK_BYTES,
            });
            (start, done) = (start + length, done + length);
        }
    }
    pieces
}

/// `end` is where the last cells of TF begin, which take the result and are put back.
fn sum_of_tf(session: &mut Session, start: usize, end: usize) -> Result<Option<Tail>, Fault> {
    let scratch = session.scratch()?;
    let digits = Checksum::DIGITS + 2 * RESULT_BYTES;
    let (last, saved) = (scratch.cell(Checksum::DIGITS), scratch.cell(digits));
    let group = [
        format!("K,TF+{end},{saved},{RESULT_BYTES}:KW,0,{saved},{last},{RESULT_BYTES}:"),
        Checksum::statements(start, end, |offset| scratch.cell(offset)),
        format!("K,{saved},TF+{end},{RESULT_BYTES}:"),
        text(&scratch.cells(digits)),
    ];
    let reply = session
        .query_with_scratch(&[group.concat()])?
        .replies
        .concat();
    let Some((sum, last)) = reply.split_at_checked(Checksum::DIGITS) else {
        return Ok(None);
    };
    match (Checksum::from_digits(sum), unhex(last)) {
        (Some(sum), Some(last)) => Ok(Some(Tail { sum, last })),
        _ => Ok(None),
    }
}

/// What is known of TF from some cell on.
#[derive(PartialEq)]
struct Tail {
    sum: Checksum,
    /// The cells that `PS` writes, and so cannot sum up.
    last: Vec<u8>,
}

/// How many cells before `end` are cleared. There are none if the terminal's sums are not ours.
fn find_room(session: &mut Session, end: usize) -> Result<Option<usize>, Fault> {
    for room in ROOMS {
        let Some(start) = end.checked_sub(room) else {
            continue;
        };
        let cleared = Tail {
            sum: Checksum::of(&vec![CLEARED; room]),
            last: vec![CLEARED; RESULT_BYTES],
        };
        if sum_of_tf(session, start, end)? == Some(cleared) {
            return Ok(Some(room));
        }
    }
    Ok(None)
}

/// The reply has the sum, and then the last bytes of the piece and of its copy.
fn question(scratch: &Scratch, piece: &Range<usize>, end: usize) -> String {
    let (start, count) = (end - piece.len(), SAMPLE_BYTES.min(piece.len()));
    let samples = format!(
        "<DL+{},{count}&TF+{},{count}>",
        piece.end - count,
        end - count
    );
    [
        format!("K,DL+{},TF+{start},{}:", piece.start, piece.len()),
        Checksum::statements(start, end, |offset| scratch.cell(offset)),
        format!("KW,0,{samples},{}:", scratch.cell(Checksum::DIGITS)),
        tf::clear(start..end + RESULT_BYTES),
        text(&scratch.cells(Checksum::DIGITS + 4 * count)),
    ]
    .concat()
}

/// The sum in a reply, if that shows the piece to have been copied up to its end.
fn proved_sum(reply: &[u8]) -> Option<Checksum> {
    let (sum, samples) = reply.split_at_checked(Checksum::DIGITS)?;
    let samples = unhex(samples)?;
    let (original, copy) = samples.split_at(samples.len() / 2);
    // A copy that has not taken place is cleared cells too.
    if original != copy || tf::is_cleared(copy) {
        return None;
    }
    Checksum::from_digits(sum)
}

/// The checksum of each block of some runs of DL. There are none if this terminal cannot compute
/// them, or has no room for it. No program may be running.
pub fn of_blocks(
    session: &mut Session,
    runs: &[Range<usize>],
    tf_bytes: usize,
) -> Result<Option<Vec<Checksum>>, Fault> {
    let end = tf_bytes.saturating_sub(RESULT_BYTES);
    let Some(room) = find_room(session, end)? else {
        return Ok(None);
    };
    let Some(before) = sum_of_tf(session, 0, end)? else {
        return Ok(None);
    };
    let (scratch, pieces) = (session.scratch()?, pieces(runs, room));
    let groups: Vec<String> = (pieces.iter())
        .map(|piece| question(&scratch, &piece.cells, end))
        .collect();
    let replies = session.query_with_scratch(&groups)?.replies;
    // A garbled address may have hit data. The load has to begin again, and that restores it.
    if sum_of_tf(session, 0, end)? != Some(before) {
        session.spares_tf = true;
        return Err(unreadable());
    }
    let mut blocks: Vec<Checksum> = Vec::new();
    for (piece, reply) in pieces.iter().zip(&replies) {
        let Some(sum) = proved_sum(reply) else {
            return Ok(None);
        };
        match blocks.get_mut(piece.block) {
            Some(block) => *block = block.followed_by(sum, piece.cells.len()),
            None => blocks.push(sum),
        }
    }
    Ok(Some(blocks))
}
