//! What a probe has found, as a TOML file. `docs/first-terminal.md` describes the format.
//!
//! It holds the model, the TCL version and the answers to our own trials, and nothing else of the terminal.

use super::{caution, named};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::{File, FileId, Span},
        text::printable,
        toml_file,
    },
    terminal::{Model, Quirk, Quirks, Version},
};
use serde::{Deserialize, Serialize};
use std::{collections::BTreeMap, fmt::Write, ops::Range, str::FromStr};
use toml::{Spanned, Value};

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "verdict", rename_all = "kebab-case")]
pub enum Verdict {
    Holds,
    Differs { saw: String, expected: String },
    NotTried { why: String },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Finding {
    /// The name of the assumption.
    pub name: String,
    #[serde(flatten)]
    pub verdict: Verdict,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Report {
    /// `None` where the terminal does not tell it, or tclc does not know it.
    pub model: Option<&'static Model>,
    pub version: Option<Version>,
    pub quirks: Quirks,
    pub findings: Vec<Finding>,
}

#[derive(Deserialize)]
struct Head {
    format: Option<Spanned<u32>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    format: Spanned<u32>,
    #[serde(rename = "tclc")]
    _written_by: Option<String>,
    model: Option<Spanned<String>>,
    version: Option<Spanned<String>>,
    quirks: Option<Vec<Spanned<String>>>,
    #[serde(default)]
    trials: BTreeMap<Spanned<String>, Verdict>,
    end: Option<toml::Table>,
}

fn error(id: FileId, range: Range<usize>, message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(Code::Setup, Span::new(id, range), message.into())
}

fn parse<T: FromStr<Err = String>>(id: FileId, text: &Spanned<String>) -> Result<T, Diagnostic> {
    let parsed = text.get_ref().parse();
    parsed.map_err(|cause: String| error(id, text.span(), cause))
}

impl Report {
    pub const UNKNOWN_DIFFERENCE: &str = "This terminal differs in a way that tclc has no quirk for, so the simulator \
        cannot follow it. Please send the report with a bug report. Until then, do not flash such a terminal without --drain.";

    pub fn read(id: FileId, file: &File) -> Result<Self, Diagnostic> {
        let no_report = || {
            error(id, 0..0, "this file is no probe report").help("`tclc probe -o FILE` writes one")
        };
        let head: Head = toml_file::parse(Code::Setup, id, file)?;
        let format = head.format.ok_or_else(no_report)?;
        if *format.get_ref() > VERSION {
            let cause = "this report has a newer format than this tclc reads";
            return Err(error(id, format.span(), cause).help("update tclc"));
        }
        let stored: Stored = toml_file::parse(Code::Setup, id, file)?;
        if stored.end.is_none() {
            let cause = "this report is cut short: it lacks its last line, `[end]`";
            return Err(error(id, stored.format.span(), cause).help("use a whole copy"));
        }
        let mut report = Self::default();
        for name in stored.quirks.ok_or_else(no_report)? {
            report.quirks = report.quirks.with(parse(id, &name)?);
        }
        report.model = stored.model.map(|name| parse(id, &name)).transpose()?;
        report.version = stored.version.map(|text| parse(id, &text)).transpose()?;
        let mut trials: Vec<_> = stored.trials.into_iter().collect();
        trials.sort_by_key(|(name, _)| name.span().start);
        for (name, verdict) in trials {
            let name = printable(name.get_ref());
            report.findings.push(Finding { name, verdict });
        }
        Ok(report)
    }

    pub fn to_toml(&self) -> String {
        let mut text = format!(
            "# What `tclc probe` has found. It holds no password, booking or table.\nformat = {VERSION}\ntclc = \"{}\"\n",
            env!("CARGO_PKG_VERSION")
        );
        // Writing to a string cannot fail.
        if let Some(model) = self.model {
            let _ = writeln!(text, "model = \"{}\"", model.name);
        }
        if let Some(version) = self.version {
            let _ = writeln!(text, "version = \"{version}\"");
        }
        let quirks: Vec<&str> = self.quirks.iter().map(Quirk::name).collect();
        let _ = writeln!(text, "quirks = {}\n\n[trials]", Value::from(quirks));
        let quoted = |text: &str| Value::from(text);
        for Finding { name, verdict } in &self.findings {
            let keys = match verdict {
                Verdict::Holds => "verdict = \"holds\"".into(),
                Verdict::Differs { saw, expected } => {
                    format!(
                        "verdict = \"differs\", saw = {}, expected = {}",
                        quoted(saw),
                        quoted(expected)
                    )
                }
                Verdict::NotTried { why } => {
                    format!("verdict = \"not-tried\", why = {}", quoted(why))
                }
            };
            let _ = writeln!(text, "{name} = {{ {keys} }}");
        }
        text + "\n[end]\n"
    }

    /// Whether all that was tried holds.
    pub fn holds(&self) -> bool {
        !self
            .findings
            .iter()
            .any(|finding| matches!(finding.verdict, Verdict::Differs { .. }))
    }

    /// Whether a trial has seen something that no quirk explains.
    pub fn has_unknown_difference(&self) -> bool {
        let is_explained = |name: &str| {
            let alternatives = named(name).map_or(&[][..], |assumption| assumption.alternatives);
            alternatives
                .iter()
                .any(|alternative| self.quirks.has(alternative.quirk))
        };
        self.findings.iter().any(|finding| {
            matches!(finding.verdict, Verdict::Differs { .. }) && !is_explained(&finding.name)
        })
    }

    /// The quirks that matter to the loader, each with what it means and what not to do.
    pub fn cautions(&self) -> Vec<(Quirk, &'static str)> {
        let with_caution = |quirk| Some((quirk, caution(quirk)?));
        self.quirks.iter().filter_map(with_caution).collect()
    }
}
