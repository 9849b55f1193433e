//! Carries a terminal's data from one build over to the next.

mod carry;
mod convert;
mod findings;
mod job;
mod old_data;
mod rollback;
mod saved;

pub use carry::{Carried, Carrying};
pub use findings::{Loss, Step};
pub use job::DataReport;
pub(in crate::host) use job::Upgrade;
pub(in crate::host) use rollback::Earlier;
pub use saved::Saved;

use super::{
    builds::{BuildId, Store},
    table::Filling,
};
use crate::compile::program::Program;
use std::path::Path;

/// What a load is told about the data. By default it keeps none, and leaves no mark.
#[derive(Clone, Copy, Default)]
pub struct Keeping<'a> {
    /// The mark that the terminal gets.
    pub build: Option<BuildId>,
    /// Where the old layout is looked up, and the load is remembered.
    pub store: Option<&'a Store>,
    /// The new program, for the store.
    pub image: Option<&'a [u8]>,
    /// The old program, for a terminal whose build the store does not have.
    pub from: Option<&'a Program>,
    /// These tables come from files, and are not carried over.
    pub fillings: &'a [Filling],
    /// Every variable is carried over, as when a directory for TF is named.
    pub keeps_all: bool,
    pub may_lose_data: bool,
    /// A terminal that holds this build and set-up is not loaded.
    pub if_changed: bool,
    pub is_rollback: bool,
}

/// The load that one terminal is about to get.
#[derive(Clone, Copy)]
pub(in crate::host) struct Intent<'a> {
    pub keeping: Keeping<'a>,
    /// That of `--keep-tf`.
    pub directory: Option<&'a Path>,
    pub new: &'a Program,
    pub terminal: &'a str,
    /// The size that a new set-up gives TF.
    pub new_tf_bytes: Option<usize>,
    pub is_dry_run: bool,
}

impl Keeping<'_> {
    fn known_builds(&self) -> Vec<BuildId> {
        self.store.map(Store::builds).unwrap_or_default()
    }
}

impl Intent<'_> {
    fn has_data(&self) -> bool {
        self.keeps_all() || !self.new.tables.is_empty() || self.keeping.from.is_some()
    }

    /// Whether it matters which build the terminal holds.
    pub fn needs_old_build(&self) -> bool {
        let has_place = self.keeping.store.is_some() || self.directory.is_some();
        has_place && (self.has_data() || !self.keeping.known_builds().is_empty())
    }

    fn keeps_all(&self) -> bool {
        self.directory.is_some() || self.keeping.keeps_all
    }
}
