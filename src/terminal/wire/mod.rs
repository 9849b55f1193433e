//! What both ends of the host line must agree on: framing, checksums, login messages and the cipher. Knows no sockets.

mod cipher;
mod framing;
mod login;
mod monout;

pub use cipher::Cipher;
pub use framing::{Framer, Padding};
pub use login::Login;
pub use monout::{Envelope, Opening, checksum, has_checksum};

pub const XON: u8 = 0x11;
pub const XOFF: u8 = 0x13;
