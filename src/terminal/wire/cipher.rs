//! AES-128 in OFB mode, for one direction of the host line (6.4.2).

use aes::{
    Aes128,
    cipher::{KeyIvInit, StreamCipher},
};
use md5::{Digest, Md5};

pub struct Cipher {
    stream: ofb::Ofb<Aes128>,
    key: [u8; 16],
    initial_vector: [u8; 16],
    /// How many bytes have passed.
    position: usize,
}

/// The crate's state cannot be copied, so a copy starts anew and catches up.
impl Clone for Cipher {
    fn clone(&self) -> Self {
        let mut copy = Self::new(self.key, self.initial_vector);
        copy.apply(&mut vec![0; self.position]);
        copy
    }
}

impl Cipher {
    pub fn new(key: [u8; 16], initial_vector: [u8; 16]) -> Self {
        let stream = ofb::Ofb::new(&key.into(), &initial_vector.into());
        Self {
            stream,
            key,
            initial_vector,
            position: 0,
        }
    }

    /// The key that PCS's own tools make of a passphrase.
    pub fn key_of(passphrase: &[u8]) -> [u8; 16] {
        Md5::digest(passphrase).into()
    }

    /// Encrypts or decrypts: in OFB mode the two are the same.
    pub fn apply(&mut self, bytes: &mut [u8]) {
        self.stream.apply_keystream(bytes);
        self.position += bytes.len();
    }
}
