//! Images: a program as bytecode, with its source map, names and target. `docs/image-format.md` describes them.

mod read;
mod stand_ins;
mod stored;
mod write;

pub use read::read;
pub use write::write;

use crate::{base::container::Container, compile::program::Program};

const IMAGE: Container = Container {
    magic: b"TCLB",
    version: 2,
    name: "image",
};

pub struct Image {
    pub program: Program,
    pub version: u16,
    pub files: Vec<String>,
}

pub fn is_image(bytes: &[u8]) -> bool {
    bytes.starts_with(IMAGE.magic)
}
