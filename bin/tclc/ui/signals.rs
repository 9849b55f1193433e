//! The ways in which a user or the system asks the command to end.

use std::io;

/// Calls `handler` at each Ctrl-C, SIGTERM and SIGHUP. Under `nohup`, SIGHUP stays ignored.
#[cfg(unix)]
pub fn on_request_to_end(mut handler: impl FnMut() + Send + 'static) -> io::Result<()> {
    use signal_hook::{
        consts::{SIGHUP, SIGINT, SIGTERM},
        iterator::Signals,
    };
    let mut wanted = vec![SIGINT, SIGTERM];
    if !is_ignored(SIGHUP) {
        wanted.push(SIGHUP);
    }
    let mut signals = Signals::new(wanted)?;
    std::thread::Builder::new().spawn(move || signals.forever().for_each(|_| handler()))?;
    Ok(())
}

/// Linux lists the ignored signals as a mask. Other systems tell them only to unsafe code.
#[cfg(unix)]
fn is_ignored(signal: i32) -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let digits = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let mask = u128::from_str_radix(digits.unwrap_or_default().trim(), 16).unwrap_or_default();
    mask >> (signal - 1) & 1 == 1
}

/// Calls `handler` at each Ctrl-C, and when the console is closed.
#[cfg(not(unix))]
pub fn on_request_to_end(handler: impl FnMut() + Send + 'static) -> io::Result<()> {
    ctrlc::set_handler(handler).map_err(io::Error::other)
}
