//! The cells of S1 to S4 that repeat a setting of CV in another form (4.6 tables 1a to 1f, 4.38).

use super::cv;

/// Under TTY: the bits for XON/XOFF in Sx+33, and that for RTS/CTS in Sx+34.
const FLOW: usize = 33;
const XON_RECEIVING: u8 = 0x04;
const XON_SENDING: u8 = 0x10;
const HANDSHAKE: usize = 34;
const RTS_CTS: u8 = 0x08;
/// The speed, the data bits and the stop bits. Its highest bit is always set.
const SPEED: usize = 36;
const PARITY: usize = 37;
/// Under TTY: DTR and RTS, which a start resets.
pub const MODEM_LINES: usize = 50;

/// The cells of CV with the protocol, the speed and the frame of interfaces 1 to 4.
pub const PROTOCOL: [usize; 4] = [cv::HOST_PROTOCOL, 32, 33, 34];
const BAUD: [usize; 4] = [1, 2, 35, 36];
const FRAME: [usize; 4] = [3, 4, 37, 38];

/// One setting that stands both in CV and in Sx.
pub struct Copied {
    /// Its cell of CV.
    pub cell: usize,
    /// Its two cells of Sx, each with the bits that belong to it.
    bits: [(usize, u8); 2],
    /// Each value of CV, with those bits.
    values: Vec<(u8, [u8; 2])>,
}

impl Copied {
    fn in_one_cell(
        cell: usize,
        offset: usize,
        mask: u8,
        values: impl IntoIterator<Item = (u8, u8)>,
    ) -> Self {
        Self {
            cell,
            bits: [(offset, mask), (offset, 0)],
            values: values
                .into_iter()
                .map(|(value, bits)| (value, [bits, 0]))
                .collect(),
        }
    }

    /// The value for CV that the bytes of Sx stand for.
    pub fn read(&self, interface: &[u8]) -> Option<u8> {
        let found = self.bits.map(|(offset, mask)| interface[offset] & mask);
        let (value, _) = self.values.iter().find(|(_, bits)| *bits == found)?;
        Some(*value)
    }

    /// Makes the bytes of Sx stand for a value of CV. An undocumented value changes nothing.
    pub fn write(&self, value: u8, interface: &mut [u8]) {
        let Some((_, bits)) = self.values.iter().find(|(known, _)| *known == value) else {
            return;
        };
        for ((offset, mask), bits) in self.bits.into_iter().zip(bits) {
            interface[offset] = interface[offset] & !mask | bits;
        }
    }
}

/// What interface `nth`, from 0 for S1, repeats under `protocol`.
pub fn copies(nth: usize, protocol: u8) -> Vec<Copied> {
    if protocol != cv::TTY && protocol != cv::BSC {
        return Vec::new();
    }
    let mut copies = vec![speed(BAUD[nth]), frame(FRAME[nth])];
    if nth > 0 {
        return copies;
    }
    if protocol == cv::TTY {
        let both = XON_RECEIVING | XON_SENDING;
        let flow = [(0, both), (1, 0), (2, XON_RECEIVING), (3, XON_SENDING)];
        copies.push(Copied::in_one_cell(13, FLOW, both, flow));
        copies.push(Copied::in_one_cell(
            10,
            HANDSHAKE,
            RTS_CTS,
            [(0, RTS_CTS), (1, 0)],
        ));
    } else {
        // The group and the device are letters in CV, and numbers in S1.
        for (cell, offset) in [(10, 40), (11, 41)] {
            let letters = (b'@'..=b'Z').map(|letter| (letter, letter - b'@'));
            copies.push(Copied::in_one_cell(cell, offset, u8::MAX, letters));
        }
        // The delay, the two time-outs and the count of pad bytes.
        for (cell, offset) in [(13, 45), (14, 44), (15, 43), (16, 42)] {
            let same = (0..=u8::MAX).map(|value| (value, value));
            copies.push(Copied::in_one_cell(cell, offset, u8::MAX, same));
        }
    }
    copies
}

/// Sx counts the speeds from 1, the slowest first.
fn speed(cell: usize) -> Copied {
    let values = cv::BAUD
        .iter()
        .zip(1..)
        .map(|((_, value), nth)| (*value, 0x80 | nth));
    Copied::in_one_cell(cell, SPEED, 0x8F, values)
}

fn frame(cell: usize) -> Copied {
    let mut values = Vec::new();
    for (name, value) in cv::FRAMES {
        let data_bits = if name.starts_with('8') { 0x30 } else { 0x20 };
        let stop_bits = if name.ends_with('2') { 0x40 } else { 0 };
        let parity = match &name[1..2] {
            "E" => 1,
            "O" => 3,
            _ => 0,
        };
        values.push((*value, [data_bits | stop_bits, parity]));
    }
    Copied {
        cell,
        bits: [(SPEED, 0x70), (PARITY, 0x03)],
        values,
    }
}

/// Sx as delivered, before CV is copied into it: the channels use XON/XOFF in both directions.
pub fn factory(nth: usize, length: usize) -> Vec<u8> {
    let mut interface = vec![0; length];
    if nth > 0 {
        interface[FLOW] = XON_RECEIVING | XON_SENDING;
    }
    interface
}
