//! Which rules are allowed, and which are denied.

use super::{RULES, comments::Comments};
use crate::{
    base::diagnostic::{Severity, suggest},
    compile::build::Build,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Allow,
    Warn,
    Deny,
}

impl Level {
    pub const NAMED: [(&str, Self); 3] = [
        ("allow", Self::Allow),
        ("warn", Self::Warn),
        ("deny", Self::Deny),
    ];
}

/// Stands for every rule that is not named itself.
const ALL: &str = "warnings";

/// A rule's name, or `warnings`.
pub fn rule_name(text: &str) -> Result<&'static str, String> {
    let names = || RULES.iter().map(|rule| rule.name).chain([ALL]);
    names().find(|&name| name == text).ok_or_else(|| {
        let help = suggest(&text.to_lowercase(), names())
            .unwrap_or("`tclc explain rules` lists them".into());
        format!("there is no rule `{text}`; {help}")
    })
}

/// Of two entries for one name, the later counts.
#[derive(Clone, Debug, Default)]
pub struct Levels(pub Vec<(&'static str, Level)>);

impl Levels {
    pub(super) fn of(&self, code: &str) -> Option<Level> {
        [code, ALL]
            .into_iter()
            .find_map(|name| self.0.iter().rfind(|entry| entry.0 == name))
            .map(|entry| entry.1)
    }

    /// Drops the warnings that are allowed, here or in a comment, and turns those that are denied into errors.
    pub fn apply(&self, build: &mut Build) {
        let comments = Comments::read(&build.sources, &mut build.diagnostics);
        let judged = std::mem::take(&mut build.diagnostics)
            .into_iter()
            .filter_map(|found| {
                if found.is_error() {
                    return Some(found);
                }
                match comments
                    .level(&found, &build.sources)
                    .or_else(|| self.of(found.code.name()))
                {
                    Some(Level::Allow) => None,
                    Some(Level::Deny) => Some(found.severity(Severity::Error)),
                    _ => Some(found),
                }
            });
        build.diagnostics = judged.collect();
    }
}
