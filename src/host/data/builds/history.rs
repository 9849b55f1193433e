//! The loads that one terminal has had from this directory.

use super::BuildId;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use std::path::PathBuf;

/// Older ones are forgotten.
const MOST_LOADS: usize = 100;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct History {
    pub terminal: String,
    pub serial: String,
    /// The oldest first.
    pub loads: Vec<Load>,
}

/// It is written down before the terminal is touched, since the host may die at any moment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Load {
    pub build: BuildId,
    /// The build that ran until then, if that is known.
    pub replaced: Option<BuildId>,
    /// Where a rollback leads from here.
    pub before: Option<BuildId>,
    #[serde(with = "as_text")]
    pub at: Timestamp,
    /// The bytes of the bookings that earlier builds had left in `$4`.
    pub waiting_bytes: usize,
    /// The copy of the data that the terminal held until then.
    pub saved: Option<PathBuf>,
    /// It has carried over every variable, and not only the tables.
    pub keeps_all: bool,
    pub is_finished: bool,
}

mod as_text {
    use jiff::Timestamp;
    use serde::{Deserialize, Deserializer, Serializer, de::Error};

    pub fn serialize<S: Serializer>(time: &Timestamp, out: S) -> Result<S::Ok, S::Error> {
        out.collect_str(&format_args!("{time:.3}"))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<Timestamp, D::Error> {
        String::deserialize(input)?
            .parse()
            .map_err(D::Error::custom)
    }
}

impl History {
    /// The load that broke off, and so has left a terminal that holds no build.
    pub fn unfinished(&self) -> Option<&Load> {
        match self.loads.last() {
            Some(load) if !load.is_finished => Some(load),
            _ => None,
        }
    }

    /// The latest load of a build.
    pub fn load_of(&self, build: BuildId) -> Option<&Load> {
        self.loads.iter().rfind(|load| load.build == build)
    }

    /// Corrects the last load by what the terminal is found to hold.
    pub fn reconcile(&mut self, held: Option<BuildId>) {
        let (Some(held), Some(last)) = (held, self.loads.last_mut()) else {
            return;
        };
        if last.is_finished {
            return;
        }
        // A load of the build that was there already may as well never have begun.
        if last.build == held && last.replaced != Some(held) {
            last.is_finished = true;
        } else {
            self.loads.pop();
        }
    }

    /// The build that a rollback leads to from `held`, and the load that it undoes.
    pub fn way_back(&self, held: Option<BuildId>) -> Option<(BuildId, &Load)> {
        if let Some(held) = held {
            let load = self.load_of(held)?;
            return Some((load.before?, load));
        }
        let broken = self.unfinished()?;
        let replaced = broken.replaced?;
        let was_rollback = self
            .load_of(replaced)
            .is_some_and(|load| load.before == Some(broken.build));
        Some((if was_rollback { broken.build } else { replaced }, broken))
    }

    /// Adds a load, and works out where a rollback leads from it. It takes the place of one that broke off.
    pub fn begin(&mut self, mut load: Load, is_rollback: bool) {
        if self.unfinished().is_some() {
            self.loads.pop();
        }
        load.before = if is_rollback || load.replaced == Some(load.build) {
            self.load_of(load.build).and_then(|earlier| earlier.before)
        } else {
            load.replaced
        };
        self.loads.push(load);
        self.loads
            .drain(..self.loads.len().saturating_sub(MOST_LOADS));
    }
}
