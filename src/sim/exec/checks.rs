//! Check digits, checksums and the PIN check (5.21, 5.24.2, 5.25).

use crate::{
    sim::{Terminal, Trap, require},
    syntax::{Number, Place, TextOperand},
    terminal::{DEFAULT_CHECKSUM, Field, Quirk, checksum_bytes, cv, error, wire},
};
use base64::{Engine, engine::general_purpose::STANDARD};
use crc::{CRC_16_ARC, CRC_16_IBM_SDLC, Crc};
use sha2::{Digest, Sha256};

impl Terminal {
    /// `M1`. Returns whether the last byte is the check digit of the others.
    pub(super) fn check_digit(
        &self,
        source: &TextOperand,
        length: &Option<Number>,
    ) -> Result<bool, Trap> {
        let (text, barcode) = (self.text(source)?, self.memory.field(Field::Barcode));
        let last_read = self
            .memory
            .number(barcode, barcode.len() - 4, 3)
            .unwrap_or_default();
        let length = self.number_or(length, last_read)? as usize;
        require(
            (3..=text.len().min(255)).contains(&length),
            error::CHECK_OUTSIDE_FIELD,
        )?;
        let bytes = self.bytes(&text, length)?;
        let (body, given) = (&bytes[..length - 1], bytes[length - 1]);
        if !body.iter().all(u8::is_ascii_digit) {
            return Ok(false);
        }
        let values = body.iter().map(|digit| u32::from(digit - b'0'));
        let p20 = self.memory.parameter(20);
        if self.memory.byte(p20, 4) != b'1' {
            let sum: u32 = values
                .zip([3, 1].into_iter().cycle())
                .map(|(value, weight)| value * weight)
                .sum();
            return Ok(given == b'0' + ((10 - sum % 10) % 10) as u8);
        }
        let sum: u32 = values
            .rev()
            .zip((2..=7).cycle())
            .map(|(value, weight)| value * weight)
            .sum();
        Ok(given
            == match 11 - sum % 11 {
                10 => self.memory.byte(p20, 5),
                difference => b'0' + (difference % 10) as u8,
            })
    }

    /// `PS`
    pub(super) fn append_checksum(
        &mut self,
        place: &Place,
        length: &Number,
        method: &Option<Number>,
        escape: &Option<Number>,
    ) -> Result<(), Trap> {
        let (cells, length) = (self.place(place)?, self.number(length)? as usize);
        let (method, escape) = (
            self.number_or(method, DEFAULT_CHECKSUM)?,
            self.number_or(escape, 0)?,
        );
        if method == 7 && self.has(Quirk::ChecksumSevenAccepted) {
            return Ok(());
        }
        let size = checksum_bytes(method).ok_or(error::BAD_CHECKSUM_METHOD)?;
        require(
            length > 0 && size <= cells.after(length).len(),
            error::BAD_CHECKSUM_LENGTH,
        )?;
        let escape = u8::try_from(escape).map_err(|_| error::BAD_NUMBER)?;
        // The escape byte is left out, unless it follows one that was.
        let mut after_escape = false;
        let mut bytes = self.readable(cells.first(length))?.to_vec();
        bytes.retain(|&byte| {
            after_escape = escape != 0 && byte == escape && !after_escape;
            !after_escape
        });
        let sum = match method {
            0 => vec![bytes.iter().fold(0, |sum, byte| sum ^ byte)],
            1 => self.crc_bytes(Crc::<u16>::new(&CRC_16_ARC).checksum(&bytes)),
            2 => wire::checksum(&bytes).to_vec(),
            3 => vec![bytes.iter().fold(0u8, |sum, &byte| sum.wrapping_add(byte))],
            4 => {
                return Err(self.not_simulated(
                    error::BAD_CHECKSUM_METHOD,
                    "the Mazak checksum, which the manual does not define",
                ));
            }
            5 => self.crc_bytes(Crc::<u16>::new(&CRC_16_IBM_SDLC).checksum(&bytes)),
            _ => {
                return Err(self.not_simulated(
                    error::BAD_CHECKSUM_METHOD,
                    "the checksum CRC8 (SNI), which the manual does not define",
                ));
            }
        };
        self.store(cells.after(length), &sum)
    }

    fn crc_bytes(&self, crc: u16) -> Vec<u8> {
        if self.has(Quirk::CrcLowByteFirst) {
            crc.to_le_bytes().into()
        } else {
            crc.to_be_bytes().into()
        }
    }

    /// `PIN[0]`: `sealed` is the Base64 of a curve point, and of the PIN under the hash of the shared secret.
    pub(super) fn verify_pin(&self, pin: &[u8], sealed: &[u8]) -> Result<bool, Trap> {
        require((4..=16).contains(&pin.len()), error::BAD_COMPARE_COUNT)?;
        let open = || {
            let key = STANDARD
                .decode(&self.memory.get(self.memory.field(Field::Setup))[cv::PIN_KEY])
                .ok()?;
            let sealed = STANDARD.decode(sealed.trim_ascii_end()).ok()?;
            let (point, hidden) = sealed.split_first_chunk()?;
            let mask = Sha256::digest(x25519_dalek::x25519(key.try_into().ok()?, *point));
            Some(
                hidden
                    .iter()
                    .zip(mask)
                    .map(|(byte, mask)| byte ^ mask)
                    .collect::<Vec<u8>>(),
            )
        };
        Ok(open().is_some_and(|opened| opened == pin))
    }
}
