//! What a build is told beside its files.

use crate::{
    base::source::Encoding,
    terminal::{Target, setup::Setup},
};
use std::path::PathBuf;

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub target: Target,
    pub setup: Setup,
    pub include: Vec<PathBuf>,
    /// Names with the source text of their values. The last one of a name wins.
    pub constants: Vec<(String, String)>,
    pub optimize: bool,
    pub encoding: Option<Encoding>,
    /// Whether to fill `Notes::names`.
    pub notes_names: bool,
    /// The linker drops nothing, so that a result can be compared with its source.
    pub keeps_dead_code: bool,
}
