//! The traffic between a terminal and its host, as a person may see it.

use crate::{
    base::text::printable_bytes,
    sim::Terminal,
    terminal::{Field, wire::Framer},
};
use std::fmt;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Speaker {
    Host,
    Terminal,
}

impl Speaker {
    pub fn prompt(self) -> &'static str {
        match self {
            Self::Host => "host> ",
            Self::Terminal => "term> ",
        }
    }
}

pub enum Heard {
    Record(Vec<u8>),
    /// A record that may hold a password or a key.
    Secret,
    Encrypted {
        bytes: usize,
    },
}

impl fmt::Display for Heard {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Record(record) => f.write_str(&printable_bytes(record)),
            Self::Secret => f.write_str("(not shown, as it may hold a password)"),
            Self::Encrypted { bytes } => write!(f, "({bytes} encrypted bytes)"),
        }
    }
}

/// Cuts both directions into records, and leaves out whatever may hold a password or a key.
#[derive(Default)]
pub struct Wiretap {
    from_host: Framer,
    from_terminal: Framer,
}

impl Wiretap {
    pub fn hear(&mut self, speaker: Speaker, bytes: &[u8], terminal: &Terminal) -> Vec<Heard> {
        if terminal.is_encrypting() && !bytes.is_empty() {
            return vec![Heard::Encrypted { bytes: bytes.len() }];
        }
        let framer = match speaker {
            Speaker::Host => &mut self.from_host,
            Speaker::Terminal => &mut self.from_terminal,
        };
        let entry = |record: Vec<u8>| {
            if speaker == Speaker::Host && may_be_secret(&record, terminal) {
                Heard::Secret
            } else {
                Heard::Record(record)
            }
        };
        framer.extend(bytes).into_iter().map(entry).collect()
    }
}

fn may_be_secret(record: &[u8], terminal: &Terminal) -> bool {
    let setup = Field::Setup.name().as_bytes();
    terminal.asks_for_login() || record.windows(setup.len()).any(|part| part == setup)
}
