//! AES-128 in OFB mode, for one direction of the host line (6.4.2).

use aes::{
    Aes128,
    cipher::{KeyIvInit, StreamCipher},
};
use md5::{Digest, Md5};

pub struct Cipher(ofb::Ofb<Aes128>);

impl Cipher {
    pub fn new(key: [u8; 16], initial_vector: [u8; 16]) -> Self {
        Self(ofb::Ofb::new(&key.into(), &initial_vector.into()))
    }

    /// The key that PCS's own tools make of a passphrase.
    pub fn key_of(passphrase: &[u8]) -> [u8; 16] {
        Md5::digest(passphrase).into()
    }

    /// Encrypts or decrypts: in OFB mode the two are the same.
    pub fn apply(&mut self, bytes: &mut [u8]) {
        self.0.apply_keystream(bytes);
    }
}
