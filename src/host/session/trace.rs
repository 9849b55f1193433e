//! The log of the wire.

use crate::base::text::{printable, printable_bytes};
use std::{
    io::Write,
    sync::{Mutex, PoisonError},
    time::Instant,
};

/// Several sessions can share one.
pub struct Trace {
    out: Mutex<Box<dyn Write + Send>>,
    began: Instant,
}

impl Trace {
    pub fn new(out: Box<dyn Write + Send>) -> Self {
        Self {
            out: Mutex::new(out),
            began: Instant::now(),
        }
    }

    /// A record that may hold a password or a key is `None`.
    pub(super) fn write(&self, name: &str, direction: char, record: Option<&[u8]>) {
        let text = record.map_or("(not shown)".into(), printable_bytes);
        let line = format!(
            "{:.3} {} {direction} {text}\n",
            self.began.elapsed().as_secs_f64(),
            printable(name)
        );
        // A full disk must not break off a load.
        let _ = self
            .out
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .write_all(line.as_bytes());
    }
}
