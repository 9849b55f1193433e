//! Does one job on many terminals at once.

use std::{
    sync::{Mutex, PoisonError},
    thread,
};

/// A job holds its connection, and now and then a file.
const FILES_A_JOB: usize = 2;
/// The console, the trace, the ports that terminals dial, and the like.
const OTHER_FILES: usize = 32;

/// Raises the limit on open files as far as a process may, and returns it. Many systems start with 1,024.
#[cfg(unix)]
pub fn allow_many_files() -> usize {
    use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
    // macOS refuses a limit above this, also where the hard limit says that there is none.
    const OPEN_MAX: u64 = 10_240;
    let limit = getrlimit(Resource::Nofile);
    for current in [limit.maximum, limit.current.map(|now| now.max(OPEN_MAX))] {
        if setrlimit(Resource::Nofile, Rlimit { current, ..limit }).is_ok() {
            break;
        }
    }
    let files = getrlimit(Resource::Nofile).current.unwrap_or(u64::MAX);
    usize::try_from(files).unwrap_or(usize::MAX)
}

/// Windows has no such limit.
#[cfg(not(unix))]
pub fn allow_many_files() -> usize {
    usize::MAX
}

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
    let most_jobs = allow_many_files().saturating_sub(OTHER_FILES) / FILES_A_JOB;
    let helpers = work.len().min(jobs).min(most_jobs).saturating_sub(1);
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
