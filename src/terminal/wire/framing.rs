//! Cuts a stream of bytes into records (3.1).

use crate::terminal::CR;

/// What may follow a CR without being part of the next record.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Padding {
    /// As a terminal reads.
    #[default]
    LineFeedOrNul,
    None,
    Byte(u8),
}

#[derive(Clone, Default)]
pub struct Framer {
    padding: Padding,
    partial: Vec<u8>,
    after_cr: bool,
}

impl Framer {
    /// What is kept of a record that never ends. A block of 25 bookings fits.
    const LONGEST: usize = 8192;

    /// Takes a byte, and returns the record that it ends, without the CR.
    pub fn push(&mut self, byte: u8) -> Option<Vec<u8>> {
        let after_cr = std::mem::replace(&mut self.after_cr, byte == CR);
        let is_padding = match self.padding {
            Padding::LineFeedOrNul => matches!(byte, b'\n' | 0),
            Padding::None => false,
            Padding::Byte(padding) => byte == padding,
        };
        match byte {
            CR => return Some(std::mem::take(&mut self.partial)),
            _ if after_cr && is_padding => {}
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

    pub fn set_padding(&mut self, padding: Padding) {
        self.padding = padding;
    }

    pub fn partial(&self) -> &[u8] {
        &self.partial
    }
}
