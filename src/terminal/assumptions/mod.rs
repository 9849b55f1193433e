//! Each guess that tclc makes about a terminal, with its trial and its other readings.
//!
//! `docs/assumptions.md` is made from this table, `tclc probe` runs its trials, and the simulator follows its quirks.

mod bookings;
mod devices;
mod fields;
mod link;
mod loading;
mod report;
mod statements;
mod syntax;
mod trial;

pub use report::{Finding, Report, Verdict};
pub use trial::{Action, Check, Measure, Need, Task, Trial};

use super::Quirk;

pub struct Assumption {
    /// In lower case and with a hyphen, so that it cannot be taken for a TCL field.
    pub name: &'static str,
    /// What tclc takes to be true, in Markdown.
    pub text: &'static str,
    pub check: Check,
    pub alternatives: &'static [Alternative],
}

/// Another way in which a terminal may behave.
pub struct Alternative {
    pub quirk: Quirk,
    /// What the trial sees then.
    pub shows: &'static str,
    /// What that means for a terminal in service, and what not to do, if it matters to the loader.
    pub caution: Option<&'static str>,
}

impl Assumption {
    /// One that is tried by `actions`, which must show `expects`.
    const fn tried(
        name: &'static str,
        text: &'static str,
        actions: &'static [Action],
        expects: &'static str,
    ) -> Self {
        let needs = &[];
        Self::new(
            name,
            text,
            Check::Trial(Trial {
                needs,
                actions,
                expects,
            }),
        )
    }

    const fn new(name: &'static str, text: &'static str, check: Check) -> Self {
        Self {
            name,
            text,
            check,
            alternatives: &[],
        }
    }

    const fn needing(mut self, needs: &'static [Need]) -> Self {
        if let Check::Trial(trial) = &mut self.check {
            trial.needs = needs;
        }
        self
    }

    const fn or(self, alternatives: &'static [Alternative]) -> Self {
        Self {
            alternatives,
            ..self
        }
    }

    pub fn trial(&self) -> Option<&Trial> {
        match &self.check {
            Check::Trial(trial) => Some(trial),
            Check::Unsafe(_) | Check::Invisible(_) => None,
        }
    }

    /// The quirk that explains what a trial has seen.
    pub fn quirk_for(&self, seen: &str) -> Option<Quirk> {
        let alternative = self
            .alternatives
            .iter()
            .find(|alternative| alternative.shows == seen)?;
        Some(alternative.quirk)
    }
}

const fn alternative(quirk: Quirk, shows: &'static str) -> Alternative {
    Alternative {
        quirk,
        shows,
        caution: None,
    }
}

impl Alternative {
    const fn beware(self, caution: &'static str) -> Self {
        Self {
            caution: Some(caution),
            ..self
        }
    }
}

/// The assumptions under their headings, in the order in which they are tried.
pub const TOPICS: &[(&str, &[Assumption])] = &[
    ("The link", link::ALL),
    ("Loading and resets", loading::ALL),
    ("Bookings", bookings::ALL),
    ("Syntax errors", syntax::ALL),
    ("Statements", statements::ALL),
    ("Fields and starts", fields::ALL),
    ("Inputs and displays", devices::ALL),
];

pub fn all() -> impl Iterator<Item = &'static Assumption> {
    TOPICS.iter().flat_map(|(_, assumptions)| *assumptions)
}

pub fn named(name: &str) -> Option<&'static Assumption> {
    all().find(|assumption| assumption.name == name)
}

/// What a quirk means for a terminal in service, and what not to do, if it matters to the loader.
pub fn caution(quirk: Quirk) -> Option<&'static str> {
    let mut alternatives = all().flat_map(|assumption| assumption.alternatives);
    alternatives
        .find(|alternative| alternative.quirk == quirk)?
        .caution
}
