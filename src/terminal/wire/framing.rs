//! Cuts a stream of bytes into records (3.1).

use crate::terminal::CR;

#[derive(Clone, Default)]
pub struct Framer {
    partial: Vec<u8>,
    after_cr: bool,
}

impl Framer {
    /// What is kept of a record that never ends. A block of 25 bookings fits.
    const LONGEST: usize = 8192;

    /// Takes a byte, and returns the record that it ends, without the CR. LF or NUL after a CR is ignored.
    pub fn push(&mut self, byte: u8) -> Option<Vec<u8>> {
        let after_cr = std::mem::replace(&mut self.after_cr, byte == CR);
        match byte {
            CR => return Some(std::mem::take(&mut self.partial)),
            b'\n' | 0 if after_cr => {}
            _ => self.push_data(byte),
        }
        None
    }

    /// Takes a byte that cannot end the record, even if it is a CR.
    pub fn push_data(&mut self, byte: u8) {
        self.after_cr = false;
        if self.partial.len() < Self::LONGEST {
            self.partial.push(byte);
        }
    }

    pub fn extend(&mut self, bytes: &[u8]) -> Vec<Vec<u8>> {
        bytes.iter().filter_map(|&byte| self.push(byte)).collect()
    }

    pub fn partial(&self) -> &[u8] {
        &self.partial
    }
}
