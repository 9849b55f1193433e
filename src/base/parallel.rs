//! Works on the pieces of a long text side by side.

use std::{ops::Range, thread};

/// For less than this, starting a thread takes longer than it saves.
const SHORTEST_PIECE: usize = 64 << 10;
const MOST_PIECES: usize = 8;
/// The parser's limits on nesting assume more stack than a thread gets unasked.
const STACK_BYTES: usize = 16 << 20;

/// Cuts a text into a piece for each core. A short text stays whole.
///
/// Each cut is before a line for which `may_cut` holds, given the line before it too.
pub fn pieces(text: &[u8], may_cut: impl Fn(&[u8], &[u8]) -> bool) -> Vec<Range<usize>> {
    let mut count = (text.len() / SHORTEST_PIECE).min(MOST_PIECES);
    if count > 1 {
        count = count.min(thread::available_parallelism().map_or(1, usize::from));
    }
    let (mut pieces, mut start) = (Vec::new(), 0);
    for nth in 1..count {
        let Some(cut) = next_cut(text, start.max(text.len() / count * nth), &may_cut) else {
            break;
        };
        pieces.push(start..cut);
        start = cut;
    }
    pieces.push(start..text.len());
    pieces
}

fn next_cut(text: &[u8], from: usize, may_cut: impl Fn(&[u8], &[u8]) -> bool) -> Option<usize> {
    let mut lines = text[from..].split_inclusive(|&byte| byte == b'\n');
    // The first may be only the end of a line.
    let mut at = from + lines.next()?.len();
    let mut before = lines.next()?;
    for line in lines {
        at += before.len();
        if may_cut(before, line) {
            return Some(at);
        }
        before = line;
    }
    None
}

/// The result for each piece, in order. The calling thread takes the first, and any for which no thread can be had.
pub fn map<T: Send>(pieces: &[Range<usize>], work: impl Fn(Range<usize>) -> T + Sync) -> Vec<T> {
    let Some((first, others)) = pieces.split_first() else {
        return Vec::new();
    };
    thread::scope(|scope| {
        let mut started = Vec::new();
        for piece in others {
            let builder = thread::Builder::new().stack_size(STACK_BYTES);
            started.push((piece, builder.spawn_scoped(scope, || work(piece.clone()))));
        }
        let mut results = vec![work(first.clone())];
        for (piece, thread) in started {
            results.push(match thread.map(|thread| thread.join()) {
                Ok(Ok(result)) => result,
                Ok(Err(panic)) => std::panic::resume_unwind(panic),
                Err(_) => work(piece.clone()),
            });
        }
        results
    })
}
