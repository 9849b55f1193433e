//! A hash of the program in DL. Its code is the terminal's secret, but the same program gives the
//! same bytes.
//!
//! The stub and the guard are left out, so the hash is that of the program's records alone.

use super::{guard::Guard, park::spare_labels};
use crate::{
    base::hex::hex,
    host::{Fault, Session, Step},
};
use sha2::{Digest, Sha256};

/// What the loader has put into DL beside the program.
#[derive(Default)]
pub struct Additions {
    /// The length of the stub at its start.
    stub_bytes: usize,
    guard_code: Vec<u8>,
}

impl Session<'_> {
    /// Learns the code of the guard, by loading two statements with it and without it. DL must hold
    /// only the stub, and does so afterwards.
    pub(super) fn learn_additions(&mut self, guard: Guard) -> Result<Additions, Fault> {
        let stub_bytes = self.program_bytes()?;
        let [label, ..] = spare_labels(guard);
        let head = format!("#{label}:");
        let mut code_of = |texts: Vec<Vec<u8>>| -> Result<Vec<u8>, Fault> {
            for text in texts {
                self.send(&[b"D", &text[..], b"\r"].concat())?;
                self.ask("")?;
            }
            let used = self.program_bytes()?;
            let code = self.read([("DL", stub_bytes..used)])?;
            self.ask(&format!("R,D,{label}:"))?;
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
        Ok(Additions {
            stub_bytes,
            guard_code: guarded[start..start + length].to_vec(),
        })
    }

    pub(super) fn fingerprint(&mut self, additions: &Additions) -> Result<String, Fault> {
        self.begin(Step::ReadingProgram);
        let used = self.program_bytes()?;
        let code = self.read_bulk("DL", additions.stub_bytes.min(used)..used)?;
        let mut hash = Sha256::new();
        let mut rest = &code[..];
        let guard = &additions.guard_code[..];
        while !guard.is_empty()
            && let Some(start) = rest.windows(guard.len()).position(|part| part == guard)
        {
            hash.update(&rest[..start]);
            rest = &rest[start + guard.len()..];
        }
        hash.update(rest);
        Ok(hex(&hash.finalize()[..16]).to_ascii_lowercase())
    }
}
