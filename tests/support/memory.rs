//! Files and texts in memory.

use std::{
    io,
    path::{Path, PathBuf},
};
use tclc::base::source::Files;

pub fn latin1(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

pub fn unlatin1(text: &str) -> Vec<u8> {
    text.chars()
        .map(|letter| u8::try_from(letter).unwrap())
        .collect()
}

pub struct InMemory<'a>(pub &'a [(&'a str, &'a [u8])]);

impl Files for InMemory<'_> {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.0
            .iter()
            .find(|file| Path::new(file.0) == path)
            .map(|file| file.1.to_vec())
            .ok_or(io::ErrorKind::NotFound.into())
    }

    fn identity(&self, path: &Path) -> Option<PathBuf> {
        self.read(path).ok().map(|_| path.into())
    }
}

/// A body in the frame of `docs/image-format.md`, with the right length and checksum.
pub fn stored_file(kind: &[u8], version: u8, body: &[u8]) -> Vec<u8> {
    let mut bytes = [
        kind,
        &[b'\r', b'\n', 0x1A, b'\n', 0, version],
        &(body.len() as u32).to_be_bytes(),
        body,
    ]
    .concat();
    bytes.extend(
        crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC)
            .checksum(&bytes)
            .to_be_bytes(),
    );
    bytes
}
