//! The frame around everything that tclc stores in binary: a mark, a version, a length and a checksum.

use crc::{CRC_32_ISO_HDLC, Crc};

/// Shows a file that was copied as text, as in PNG.
const TEXT_GUARD: &[u8; 4] = b"\r\n\x1A\n";
const HEAD: usize = 14;
const CHECKSUM: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

pub struct Container {
    pub magic: &'static [u8; 4],
    /// The newest version, which is the one written.
    pub version: u16,
    pub name: &'static str,
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum ContainerError {
    #[error("it is not a tclc {0}")]
    Foreign(&'static str),
    #[error(
        "the {0} was copied or saved as text, which changed its line ends; copy it again as binary"
    )]
    Converted(&'static str),
    #[error("the {name} is cut short: it has {has} of {needs} bytes")]
    Cut {
        name: &'static str,
        has: usize,
        needs: usize,
    },
    #[error("the {0} was altered or damaged: its checksum or its content is wrong")]
    Damaged(&'static str),
    #[error(
        "the {name} has format version {found}, which is newer than this tclc reads ({newest}); update tclc"
    )]
    Newer {
        name: &'static str,
        found: u16,
        newest: u16,
    },
}

impl Container {
    pub fn seal(&self, body: &[u8]) -> Vec<u8> {
        let mut bytes = [
            self.magic,
            &TEXT_GUARD[..],
            &self.version.to_be_bytes(),
            &(body.len() as u32).to_be_bytes(),
            body,
        ]
        .concat();
        bytes.extend(CHECKSUM.checksum(&bytes).to_be_bytes());
        bytes
    }

    pub fn damaged(&self) -> ContainerError {
        ContainerError::Damaged(self.name)
    }

    /// The body, if the frame is whole.
    pub fn open<'a>(&self, bytes: &'a [u8]) -> Result<&'a [u8], ContainerError> {
        self.open_versioned(bytes).map(|(_, body)| body)
    }

    /// The same after the version that the body has.
    pub fn open_versioned<'a>(&self, bytes: &'a [u8]) -> Result<(u16, &'a [u8]), ContainerError> {
        let name = self.name;
        let cut = |needs| ContainerError::Cut {
            name,
            has: bytes.len(),
            needs,
        };
        if !bytes.starts_with(self.magic) && !self.magic.starts_with(bytes) {
            return Err(ContainerError::Foreign(name));
        }
        let head = bytes.first_chunk::<HEAD>().ok_or(cut(HEAD + 4))?;
        let [_, _, _, _, guard @ .., v1, v0, l3, l2, l1, l0] = *head;
        if guard != *TEXT_GUARD {
            return Err(ContainerError::Converted(name));
        }
        let found = u16::from_be_bytes([v1, v0]);
        if found > self.version {
            return Err(ContainerError::Newer {
                name,
                found,
                newest: self.version,
            });
        }
        let end = HEAD.saturating_add(u32::from_be_bytes([l3, l2, l1, l0]) as usize);
        let needs = end.saturating_add(4);
        if bytes.len() < needs {
            return Err(cut(needs));
        }
        let (covered, sum) = bytes.split_at(end);
        if *sum != CHECKSUM.checksum(covered).to_be_bytes() {
            return Err(self.damaged());
        }
        Ok((found, &covered[HEAD..]))
    }
}
