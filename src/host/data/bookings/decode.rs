//! Splits a booking's data into the members of a `.booking`.

use super::{Log, makers::makers};
use crate::{
    compile::program::{BookingLayout, Program},
    host::data::{
        builds::{BuildId, Store, StoreError},
        value::{charset_of, show},
    },
    terminal::Charset,
};

/// The layouts of one build.
struct Known {
    id: BuildId,
    layouts: Vec<BookingLayout>,
    charset: Charset,
}

/// The builds that may have made a log's bookings.
pub struct Decoder<'a> {
    /// The likeliest first.
    builds: Vec<Known>,
    has_given: bool,
    store: &'a Store,
}

pub struct Decoded<'a> {
    pub layout: &'a BookingLayout,
    /// One for each of its columns.
    pub values: Vec<String>,
}

impl Known {
    fn of(id: BuildId, program: &Program) -> Self {
        Self {
            id,
            layouts: program.bookings.clone(),
            charset: charset_of(program),
        }
    }

    /// A layout fits if the data has its size and its constants, and each value is of its kind.
    fn decode(&self, data: &[u8]) -> Option<Decoded<'_>> {
        for layout in self.layouts.iter().filter(|layout| layout.fits(data)) {
            let columns = layout.columns.iter();
            let values = columns.map(|it| show(&data[it.range()], &it.kind, self.charset));
            if let Some(values) = values.collect() {
                return Some(Decoded { layout, values });
            }
        }
        None
    }
}

impl<'a> Decoder<'a> {
    /// Knows the `given` program, and all that were loaded from the store's project.
    pub fn new(given: Option<&Program>, store: &'a Store) -> Result<Self, StoreError> {
        let mut builds = Vec::from_iter(given.map(|it| Known::of(BuildId::of(it), it)));
        for id in store.builds() {
            if let Some(program) = store.program(id)? {
                builds.push(Known::of(id, &program));
            }
        }
        Ok(Self {
            builds,
            has_given: given.is_some(),
            store,
        })
    }

    pub fn has_layouts(&self) -> bool {
        self.builds.iter().any(|build| !build.layouts.is_empty())
    }

    /// Those of the given program. They have their columns even if no booking fits them.
    pub(super) fn given_layouts(&self) -> &[BookingLayout] {
        match self.builds.first() {
            Some(build) if self.has_given => &build.layouts,
            _ => &[],
        }
    }

    pub(super) fn makers(&self, log: &Log) -> Vec<Option<BuildId>> {
        makers(log, self.store)
    }

    /// With the layouts of its `maker`, or else with the first that fit.
    pub fn decode(&self, data: &[u8], maker: Option<BuildId>) -> Option<Decoded<'_>> {
        let own = self.builds.iter().find(|build| Some(build.id) == maker);
        let mut candidates = own.into_iter().chain(&self.builds);
        candidates.find_map(|build| build.decode(data))
    }
}
