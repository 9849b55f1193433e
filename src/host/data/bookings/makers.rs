//! Finds the build that has made each booking.
//!
//! A booking may wait in a terminal through an upgrade. Each load notes how many bytes of
//! bookings wait, so the first so many bytes that are drained after it are older than its build.

use super::{Log, Logged};
use crate::host::data::builds::{BuildId, History, Load, Store};

/// For each entry of the log, its build if that is known.
pub fn makers(log: &Log, store: &Store) -> Vec<Option<BuildId>> {
    let mut makers = vec![None; log.entries.len()];
    for indices in log.terminals() {
        let entries: Vec<&Logged> = indices.iter().map(|&at| &log.entries[at]).collect();
        let Some(last) = entries.last() else { continue };
        let history = store.history(&last.terminal, &last.serial, last.build);
        let found = of_terminal(&entries, &history.unwrap_or_default());
        for (&at, maker) in indices.iter().zip(found) {
            makers[at] = maker;
        }
    }
    makers
}

fn of_terminal(entries: &[&Logged], history: &History) -> Vec<Option<BuildId>> {
    let mut makers: Vec<Option<BuildId>> = entries.iter().map(|entry| entry.build).collect();
    let times: Vec<_> = entries.iter().map(|entry| entry.time()).collect();
    let first_after = |load: &Load| times.iter().position(|&time| time >= Some(load.at));
    for load in &history.loads {
        for at in first_after(load).unwrap_or(entries.len())..entries.len() {
            makers[at] = entries[at].build.or(Some(load.build));
        }
    }
    // What waited through two loads is older than the first of them.
    for load in history.loads.iter().rev() {
        if let Some(first) = first_after(load) {
            let older = waited(&entries[first..], load.waiting_bytes);
            makers[first..first + older].fill(load.replaced);
        }
    }
    makers
}

/// How many of the entries make up `bytes`. None do if the sum misses it, as when another host has collected some.
fn waited(entries: &[&Logged], bytes: usize) -> usize {
    // An entry that may be a repeat took room in the terminal only if it is none.
    let readings = [(true, false), (false, false), (true, true), (false, true)];
    for (counts_repeats, program_writes_flags) in readings {
        let mut sum = 0;
        for (index, entry) in entries.iter().enumerate() {
            if sum == bytes {
                return index;
            }
            if counts_repeats || !entry.maybe_repeat {
                sum += entry.stored_bytes(program_writes_flags);
            }
            if sum > bytes {
                break;
            }
        }
        if sum <= bytes {
            return entries.len();
        }
    }
    0
}
