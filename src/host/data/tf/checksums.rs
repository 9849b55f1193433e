//! Has the terminal compute checksums of TF (5.25).
//!
//! `PS` writes its result straight behind what it has summed up. So all sums here run to one end,
//! behind the data, and no cell of the data is ever written. The sum of a block follows from those
//! that start at its two ends, since a CRC is linear.

use crc::{CRC_16_ARC, CRC_16_IBM_SDLC, Crc};

/// The cells behind the data that `PS` writes. They are put back within the same record.
pub const RESULT_BYTES: usize = 2;

/// A CRC of 16 bits that takes the lowest bit of a byte first.
struct Method {
    /// Its number in `PS`.
    code: u8,
    crc: Crc<u16>,
}

/// One alone would overlook one change in 65,536.
static METHODS: [Method; 2] = [
    Method {
        code: 1,
        crc: Crc::<u16>::new(&CRC_16_ARC),
    },
    Method {
        code: 5,
        crc: Crc::<u16>::new(&CRC_16_IBM_SDLC),
    },
];

impl Method {
    /// The sum of a block, given that of it with the `rest` after it, and that of the rest alone.
    fn of_front(&self, with_rest: u16, rest_alone: u16, rest: usize) -> u16 {
        let polynomial = self.crc.algorithm.poly.reverse_bits();
        // The two sums differ by what the block has changed in the register, moved on by the rest.
        let mut change = with_rest ^ rest_alone;
        for _ in 0..8 * rest {
            change = match change & 0x8000 {
                0 => change << 1,
                _ => (change ^ polynomial) << 1 | 1,
            };
        }
        change ^ self.crc.checksum(&[])
    }

    /// The sum of a block with the `rest` after it, given that of each alone.
    fn of_both(&self, front: u16, rest_alone: u16, rest: usize) -> u16 {
        let polynomial = self.crc.algorithm.poly.reverse_bits();
        let mut change = front ^ self.crc.checksum(&[]);
        for _ in 0..8 * rest {
            change = match change & 1 {
                0 => change >> 1,
                _ => change >> 1 ^ polynomial,
            };
        }
        change ^ rest_alone
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Checksum([u16; 2]);

impl Checksum {
    pub fn of(bytes: &[u8]) -> Self {
        Self(METHODS.each_ref().map(|method| method.crc.checksum(bytes)))
    }

    pub fn is_of(self, bytes: &[u8]) -> bool {
        let mut sums = METHODS.iter().zip(self.0);
        sums.all(|(method, sum)| method.crc.checksum(bytes) == sum)
    }

    /// `self` is of a block and the `rest` bytes after it. The result is of the block.
    pub fn without(self, rest_alone: Self, rest: usize) -> Self {
        Self([0, 1].map(|nth| METHODS[nth].of_front(self.0[nth], rest_alone.0[nth], rest)))
    }

    /// The opposite: `self` is of a block, and the result is of it and the `rest` bytes after it.
    pub fn followed_by(self, rest_alone: Self, rest: usize) -> Self {
        Self([0, 1].map(|nth| METHODS[nth].of_both(self.0[nth], rest_alone.0[nth], rest)))
    }

    pub fn to_bytes(self) -> Vec<u8> {
        self.0.map(u16::to_be_bytes).concat()
    }

    /// The statements that leave the sum of TF from `start` to `end` as hex digits in `scratch`.
    ///
    /// They change the cells at `end`.
    pub fn statements(start: usize, end: usize, scratch: impl Fn(usize) -> String) -> String {
        let mut statements = String::new();
        for (nth, method) in METHODS.iter().enumerate() {
            let (length, into) = (end - start, scratch(4 * nth));
            statements += &format!(
                "PS,TF+{start},{length},{}:KW,256,TF+{end},{into},1:",
                method.code
            );
        }
        statements
    }

    pub const DIGITS: usize = 8;

    pub fn from_digits(digits: &[u8]) -> Option<Self> {
        let [a, b, c, d] = crate::base::hex::unhex(digits)?.try_into().ok()?;
        Some(Self([
            u16::from_be_bytes([a, b]),
            u16::from_be_bytes([c, d]),
        ]))
    }
}
