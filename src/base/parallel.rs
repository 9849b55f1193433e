//! Shares work among the cores. The results and their order never depend on the threads.
//!
//! The calling thread does whatever no other thread can be started for. A panic in one thread ends the others' wait, and
//! then goes on in the caller.

use std::{
    ops::Range,
    sync::{
        LazyLock, Mutex,
        mpsc::{self, Receiver, SyncSender},
    },
    thread::{self, Scope},
};

const MOST_THREADS: usize = 8;
/// The parser's limits on nesting assume more stack than a thread gets by default.
const STACK_BYTES: usize = 16 << 20;
/// For less work than one of these, starting a thread costs more time than it saves.
const BYTES_PER_THREAD: usize = 64 << 10;
const ITEMS_PER_THREAD: usize = 2000;
/// With several pieces each, a thread that starts late or runs slowly does not hold up the others.
const PIECES_PER_THREAD: usize = 4;
/// A pipe passes on this many items at once, and holds at most so many batches.
const BATCH: usize = 500;
const WAITING_BATCHES: usize = 4;

static CORES: LazyLock<usize> =
    LazyLock::new(|| thread::available_parallelism().map_or(1, usize::from));

/// How many threads a job is worth, the calling one included.
#[derive(Clone, Copy)]
pub struct Threads(usize);

impl Threads {
    pub fn for_text(text: &[u8]) -> Self {
        Self::at_most(text.len() / BYTES_PER_THREAD)
    }

    /// For small items, such as the statements of a program.
    pub fn for_items(count: usize) -> Self {
        Self::at_most(count / ITEMS_PER_THREAD)
    }

    fn at_most(count: usize) -> Self {
        if count < 2 {
            return Self(1);
        }
        Self(count.min(*CORES).min(MOST_THREADS))
    }

    /// Cuts a text into pieces. For one thread it stays whole.
    ///
    /// Each cut is before a line for which `may_cut` holds, given the line before it too.
    pub fn pieces(self, text: &[u8], may_cut: fn(&[u8], &[u8]) -> bool) -> Vec<Range<usize>> {
        let count = match self.0 {
            1 => 1,
            threads => threads * PIECES_PER_THREAD,
        };
        let (mut pieces, mut start) = (Vec::new(), 0);
        for nth in 1..count {
            let Some(cut) = next_cut(text, start.max(text.len() / count * nth), may_cut) else {
                break;
            };
            pieces.push(start..cut);
            start = cut;
        }
        pieces.push(start..text.len());
        pieces
    }

    /// The result for each job, in order. Each thread takes the first job that is left.
    pub fn map<J: Sync, T: Send>(self, jobs: &[J], work: impl Fn(&J) -> T + Sync) -> Vec<T> {
        let mut results: Vec<Option<T>> = jobs.iter().map(|_| None).collect();
        let waiting = Mutex::new(jobs.iter().zip(&mut results));
        let next = || waiting.lock().ok()?.next();
        let take_jobs = || {
            while let Some((job, result)) = next() {
                *result = Some(work(job));
            }
        };
        thread::scope(|scope| {
            for _ in 1..self.0.min(jobs.len()) {
                spawn(scope, Box::new(take_jobs));
            }
            take_jobs();
        });
        results.into_iter().flatten().collect()
    }

    /// The results of two different jobs.
    pub fn both<A: Send, B>(
        self,
        first: impl Fn() -> A + Sync,
        second: impl FnOnce() -> B,
    ) -> (A, B) {
        let mut first_result = None;
        let second_result = thread::scope(|scope| {
            if self.0 > 1 {
                spawn(scope, Box::new(|| first_result = Some(first())));
            }
            second()
        });
        (first_result.unwrap_or_else(first), second_result)
    }

    /// Shows `consume` each item that `produce` passes on, in order. `produce` runs ahead on another thread.
    pub fn pipe<T: Send, R: Send>(
        self,
        produce: impl Fn(&mut dyn FnMut(T)) -> R + Sync,
        mut consume: impl FnMut(&T),
    ) -> R {
        let mut result = None;
        if self.0 > 1 {
            thread::scope(|scope| {
                let (to_consumer, batches) = mpsc::sync_channel(WAITING_BATCHES);
                let (to_producer, consumed) = mpsc::channel();
                spawn(
                    scope,
                    Box::new(|| result = Some(in_batches(&produce, to_consumer, consumed))),
                );
                for batch in batches {
                    batch.iter().for_each(&mut consume);
                    // The producer is gone before the last batches are through.
                    let _ = to_producer.send(batch);
                }
            });
        }
        result.unwrap_or_else(|| produce(&mut |item| consume(&item)))
    }
}

/// The producer's side of a pipe. It frees an old item for each new one, since an allocator is quickest when a block
/// is freed by the thread that made it and is needed again at once.
fn in_batches<T, R>(
    produce: impl Fn(&mut dyn FnMut(T)) -> R,
    to_consumer: SyncSender<Vec<T>>,
    consumed: Receiver<Vec<T>>,
) -> R {
    let (mut batch, mut old) = (Vec::new(), Vec::new());
    // Sending fails only after a panic of the consumer.
    let result = produce(&mut |item| {
        old.truncate(old.len().saturating_sub(1));
        batch.push(item);
        if batch.len() == BATCH {
            old.clear();
            let emptied = std::mem::take(&mut old);
            let _ = to_consumer.send(std::mem::replace(&mut batch, emptied));
            old = consumed.try_recv().unwrap_or_default();
        }
    });
    let _ = to_consumer.send(batch);
    result
}

/// If no thread can be started, the job is dropped.
fn spawn<'scope>(scope: &'scope Scope<'scope, '_>, job: Box<dyn FnOnce() + Send + 'scope>) {
    let builder = thread::Builder::new().stack_size(STACK_BYTES);
    let _ = builder.spawn_scoped(scope, job);
}

fn next_cut(text: &[u8], from: usize, may_cut: fn(&[u8], &[u8]) -> bool) -> Option<usize> {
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
