//! The name of a build.

use crate::{
    base::hex::{hex, unhex},
    compile::program::{LayoutId, LayoutKind, Layouts, Program},
    host::data::value::charset_of,
};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use std::fmt;

/// A hash of what a program sends to a terminal, and of the layout of its data.
///
/// Comments, the names of files and labels, and the set-up have no part in it. Terminals keep it,
/// so the way in which it is worked out must not change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct BuildId([u8; 16]);

impl BuildId {
    pub fn of(program: &Program) -> Self {
        let layouts = layout_hashes(&program.layouts);
        let layout = |id: LayoutId| layouts.get(id.0 as usize).map_or("", String::as_str);
        let mut text = format!("charset {}\n", charset_of(program).name());
        for it in &program.variables {
            text += &format!("var {} {} {}\n", it.name, it.place, layout(it.layout));
        }
        for table in &program.tables {
            let count = table.count.as_ref().map_or("", |count| &count.name);
            let key = table.key_column().map_or("", |key| &key.name);
            text += &format!("table {} {count} {key} {}\n", table.name, table.is_sorted);
        }
        for booking in &program.bookings {
            text += &format!("booking {} {}\n", booking.name, layout(booking.layout));
        }
        let hash = Sha256::new().chain_update(Sha256::digest(text));
        let hash = hash.chain_update(program.stream()).finalize();
        Self(std::array::from_fn(|at| hash[at]))
    }

    pub fn parse(digits: &[u8]) -> Option<Self> {
        Some(Self(unhex(digits)?.try_into().ok()?))
    }

    /// Enough of it for people.
    pub fn short(self) -> String {
        hex(&self.0[..6]).to_ascii_lowercase()
    }
}

/// A layout is made of earlier ones, so each is looked at once, however often it is used.
fn layout_hashes(layouts: &Layouts) -> Vec<String> {
    let mut hashes: Vec<String> = Vec::new();
    for id in (0..layouts.0.len() as u32).map(LayoutId) {
        let inner = |id: LayoutId| hashes.get(id.0 as usize).map_or("", String::as_str);
        let mut text = format!("{} ", layouts.size(id));
        match layouts.kind(id) {
            Some(LayoutKind::Scalar(scalar)) => {
                let constant = scalar.constant.as_deref().unwrap_or_default();
                text += &format!("{} {}", scalar.kind, hex(constant));
            }
            Some(LayoutKind::Record(members)) => {
                for member in members {
                    text += &format!("{} {};", member.name, inner(member.layout));
                }
            }
            Some(&LayoutKind::Array { element, count }) => {
                text += &format!("{count} {}", inner(element));
            }
            None => {}
        }
        hashes.push(hex(&Sha256::digest(text)));
    }
    hashes
}

impl fmt::Display for BuildId {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&hex(&self.0).to_ascii_lowercase())
    }
}

impl From<BuildId> for String {
    fn from(id: BuildId) -> Self {
        id.to_string()
    }
}

impl TryFrom<String> for BuildId {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        Self::parse(text.as_bytes()).ok_or("the name of a build is 32 hex digits")
    }
}
