//! Finds the stub and the guards in DL, which the loader has put there beside the program.

use crate::host::{
    Fault, Session,
    load::{
        guard::{Guard, SIGNATURE},
        park::{STUB_BYTES, spare_labels},
    },
};
use std::ops::Range;

/// More than a guard's code can have before its signature, and after it.
const MOST_BEFORE: usize = 24;
const MOST_AFTER: usize = 48;

#[derive(Default)]
pub struct Additions {
    /// The length of the stub at the start of DL.
    stub_bytes: usize,
    guard_code: Vec<u8>,
    /// Where the records with a guard were loaded. Only [`Self::program_runs`] needs this.
    pub guarded_records: Vec<Range<usize>>,
    /// An earlier load has found all this. A second that puts it elsewhere gets another fingerprint.
    pub is_known: bool,
}

/// The runs of `all` that lie outside the holes, which are in order.
fn runs_between(all: Range<usize>, holes: &[Range<usize>]) -> Vec<Range<usize>> {
    let (mut runs, mut start) = (Vec::new(), all.start);
    for hole in holes {
        if hole.start >= start {
            runs.push(start..hole.start);
            start = hole.end;
        }
    }
    runs.push(start..all.end);
    runs
}

fn without(code: &[u8], start: usize, holes: &[Range<usize>]) -> Vec<u8> {
    let runs = runs_between(start..code.len(), holes);
    let parts: Vec<&[u8]> = runs.into_iter().filter_map(|run| code.get(run)).collect();
    parts.concat()
}

fn places_of(wanted: &[u8], code: &[u8]) -> Vec<Range<usize>> {
    let mut places = Vec::new();
    for start in 0..code.len() {
        if !wanted.is_empty() && code[start..].starts_with(wanted) {
            places.push(start..start + wanted.len());
        }
    }
    places
}

impl Additions {
    /// Learns the code of the guard, by loading two statements with it and without it. DL must hold
    /// only the stub, and does so afterwards.
    pub fn learn(&mut self, session: &mut Session, guard: Guard) -> Result<(), Fault> {
        if self.is_known {
            return Ok(());
        }
        let stub_bytes = session.program_bytes()?;
        self.stub_bytes = stub_bytes;
        self.guarded_records.clear();
        if !self.guard_code.is_empty() {
            return Ok(());
        }
        let [label, ..] = spare_labels(guard);
        let head = format!("#{label}:");
        let mut code_of = |texts: Vec<Vec<u8>>| -> Result<Vec<u8>, Fault> {
            let mut used = stub_bytes;
            for text in texts {
                session.send(&[b"D", &text[..], b"\r"].concat())?;
                used = session.program_bytes()?;
            }
            let code = session.read([("DL", stub_bytes..used)])?;
            session.ask(&format!("R,D,{label}:"))?;
            Ok(code)
        };
        let plain = code_of(vec![format!("{head}S:").into()])?;
        let guarded = code_of(guard.records(head.as_bytes(), b"S:"))?;
        let start = plain
            .iter()
            .zip(&guarded)
            .take_while(|(a, b)| a == b)
            .count();
        let length = guarded.len().saturating_sub(plain.len());
        self.guard_code = guarded[start..start + length].to_vec();
        Ok(())
    }

    /// The program's own code. `used` is how much of DL is loaded.
    pub fn read_program(&self, session: &mut Session, used: usize) -> Result<Vec<u8>, Fault> {
        let code = session.read_bulk("DL", self.stub_bytes.min(used)..used)?;
        Ok(without(&code, 0, &places_of(&self.guard_code, &code)))
    }

    /// Where that code lies. This reads only the records with a guard.
    pub fn program_runs(
        &self,
        session: &mut Session,
        used: usize,
    ) -> Result<Vec<Range<usize>>, Fault> {
        let mut guards = Vec::new();
        for records in &self.guarded_records {
            let code = session.read_bulk("DL", records.start..records.end.min(used))?;
            for place in places_of(&self.guard_code, &code) {
                guards.push(records.start + place.start..records.start + place.end);
            }
        }
        guards.sort_by_key(|guard| guard.start);
        Ok(runs_between(self.stub_bytes.min(used)..used, &guards))
    }
}

/// All that `code` may be without a stub and guards, if an earlier run has loaded those.
///
/// Their lengths cannot be learned in a running program, so each is tried. Only a fingerprint that
/// is already known can tell the right one.
pub fn guess_without(code: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    let signatures = places_of(SIGNATURE, code);
    let head = &code[..STUB_BYTES.min(code.len())];
    let mut guesses = vec![Vec::new()];
    for before in 0..=MOST_BEFORE {
        // A guard follows label 0, whose code is in the stub too.
        let follows_label = |signature: &Range<usize>| {
            let lead = &code[..signature.start.saturating_sub(before)];
            let last = lead.last_chunk::<2>();
            last.is_some_and(|last| !places_of(last, head).is_empty())
        };
        if signatures.is_empty() || !signatures.iter().all(follows_label) {
            continue;
        }
        for after in 0..=MOST_AFTER {
            let guard = |signature: &Range<usize>| signature.start - before..signature.end + after;
            guesses.push(signatures.iter().map(guard).collect());
        }
    }
    guesses.into_iter().flat_map(move |guards| {
        (1..=head.len()).map(move |stub_bytes| without(code, stub_bytes, &guards))
    })
}
