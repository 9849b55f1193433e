//! Does one job on many terminals at once.

use std::{
    sync::{Mutex, PoisonError},
    thread,
};

/// The results in the order of `members`, with `None` for those that were not tried.
///
/// Under `trial` the first goes alone, and the others only if it succeeds. Otherwise no failure stops the others.
pub fn each<M: Send, T: Send, E: Send>(
    members: &mut [M],
    jobs: usize,
    trial: bool,
    job: impl Fn(&mut M) -> Result<T, E> + Sync,
) -> Vec<Option<Result<T, E>>> {
    let mut results: Vec<_> = members.iter().map(|_| None).collect();
    let mut work = members.iter_mut().zip(&mut results);
    if trial
        && let Some((first, result)) = work.next()
        && result.insert(job(first)).is_err()
    {
        return results;
    }
    let helpers = work.len().min(jobs).saturating_sub(1);
    let work = Mutex::new(work);
    let next = || work.lock().unwrap_or_else(PoisonError::into_inner).next();
    let worker = || {
        while let Some((member, result)) = next() {
            *result = Some(job(member));
        }
    };
    thread::scope(|scope| {
        for _ in 0..helpers {
            // If the system has no more threads, those that it has do all the work.
            if thread::Builder::new().spawn_scoped(scope, worker).is_err() {
                break;
            }
        }
        worker();
    });
    results
}
