//! A fingerprint of the program in DL. The terminal's code is not published, but the same program
//! gives the same bytes.
//!
//! The stub and the guard are left out, so a fingerprint is that of the program's records alone.

mod additions;
mod sums;

pub use additions::Additions;

use super::Plan;
use crate::{
    base::hex::hex,
    host::{Fault, Session, Step, data::tf::checksums::Checksum, read::PROGRAM_BYTES},
};
use sha2::{Digest, Sha256};

const DIGITS: usize = 32;
/// What a fingerprint of checksums begins with. One hash in 2^32 does so by chance.
const CHECKSUMS_PREFIX: &str = "cc000001";
/// Both CRCs repeat after 32,767 bits, and so would miss two swapped bytes that are 32,767 bytes
/// apart. A block is shorter than that.
const BLOCK_BYTES: usize = 30_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// A hash of the code, all of which has to be read.
    Code,
    /// A hash of the code's length, and of a checksum for each block. The terminal can compute those.
    Checksums,
}

impl Kind {
    pub fn of(fingerprint: &str) -> Self {
        if fingerprint
            .to_ascii_lowercase()
            .starts_with(CHECKSUMS_PREFIX)
        {
            Self::Checksums
        } else {
            Self::Code
        }
    }

    /// Where DL has to be read anyway, the stronger kind costs no more.
    pub fn best_for(plan: &Plan) -> Self {
        if plan.rests_until_start() {
            Self::Checksums
        } else {
            Self::Code
        }
    }
}

fn digits(prefix: &str, bytes: &[u8]) -> String {
    let mut text = prefix.to_string() + &hex(&Sha256::digest(bytes)).to_ascii_lowercase();
    text.truncate(DIGITS);
    text
}

fn of_checksums(length: usize, blocks: &[Checksum]) -> String {
    let mut bytes = (length as u64).to_be_bytes().to_vec();
    for block in blocks {
        bytes.extend(block.to_bytes());
    }
    digits(CHECKSUMS_PREFIX, &bytes)
}

fn of_code(kind: Kind, code: &[u8]) -> String {
    match kind {
        Kind::Code => digits("", code),
        Kind::Checksums => {
            let blocks: Vec<Checksum> = code.chunks(BLOCK_BYTES).map(Checksum::of).collect();
            of_checksums(code.len(), &blocks)
        }
    }
}

impl Session<'_> {
    /// `known` is what the user expects. It is returned if only the guard of an overlay's base
    /// stands in its way.
    pub(super) fn fingerprint(
        &mut self,
        plan: &Plan,
        kind: Kind,
        additions: &Additions,
        known: Option<&str>,
    ) -> Result<String, Fault> {
        self.begin(Step::ReadingProgram);
        let [used, tf_bytes] = self.calculate([PROGRAM_BYTES, "AD,/TF/,0"])?;
        if kind == Kind::Checksums && plan.rests_until_start() && !self.spares_tf {
            let runs = additions.program_runs(self, used)?;
            if let Some(blocks) = sums::of_blocks(self, &runs, tf_bytes)? {
                let length = runs.iter().map(|run| run.len()).sum();
                return Ok(of_checksums(length, &blocks));
            }
        }
        let code = additions.read_program(self, used)?;
        let found = of_code(kind, &code);
        if let Some(known) = known
            && found != known
            && !plan.is_whole
            && additions::guess_without(&code).any(|code| of_code(kind, &code) == known)
        {
            return Ok(known.into());
        }
        Ok(found)
    }
}
