//! What became of each terminal, as words, a table or JSON.

use crate::{
    cli::Format,
    ui::console::{self, Stop},
};
use serde_json::{Map, Value, json};
use tclc::{
    base::{source::Sources, text::table},
    host::{Step, reach::Trouble},
    sim::Terminal,
};

/// `None` for a terminal that was not tried, as the trial had failed.
pub struct Outcomes<T> {
    pub all: Vec<(String, Option<Result<T, Trouble>>)>,
    pub simulated: Option<Terminal>,
}

/// A job's result, for people and as JSON fields.
pub struct Summary {
    pub words: String,
    pub fields: Value,
}

const SKIPPED: &str = "not tried, since the trial failed";

impl<T> Outcomes<T> {
    pub fn successes(&self) -> impl Iterator<Item = (&str, &T)> {
        self.all
            .iter()
            .filter_map(|(name, result)| Some((&**name, result.as_ref()?.as_ref().ok()?)))
    }

    pub fn report_diagnostics(&self, sources: &Sources, format: Format) {
        let mut found: Vec<&tclc::base::diagnostic::Diagnostic> = Vec::new();
        for (_, result) in &self.all {
            let Some(Err(Trouble::Failed(failure))) = result else {
                continue;
            };
            for new in &failure.fault.diagnostics {
                if !found
                    .iter()
                    .any(|old| (old.span, &old.message) == (new.span, &new.message))
                {
                    found.push(new);
                }
            }
        }
        console::report(
            &found.into_iter().cloned().collect::<Vec<_>>(),
            sources,
            format,
        );
    }

    pub fn print_json(&self, describe: impl Fn(&T) -> Value) -> Result<(), Stop> {
        let entry = |(name, result): &(String, Option<Result<T, Trouble>>)| {
            let (status, fields) = match result {
                None => ("skipped", json!({ "error": SKIPPED })),
                Some(Ok(done)) => ("ok", describe(done)),
                Some(Err(trouble)) => {
                    let step = match trouble {
                        Trouble::Failed(failure) => failure.step,
                        _ => Step::Connecting,
                    };
                    (
                        "failed",
                        json!({ "error": trouble.to_string(), "step": step.to_string() }),
                    )
                }
            };
            let mut entry = Map::from_iter([
                ("terminal".into(), name.as_str().into()),
                ("status".into(), status.into()),
            ]);
            entry.extend(fields.as_object().cloned().unwrap_or_default());
            Value::Object(entry)
        };
        console::print_json(&self.all.iter().map(entry).collect())
    }

    /// Fails if any terminal has, and says why where no table does.
    pub fn status(&self, has_table: bool) -> Result<(), Stop> {
        let mut failed = self.all.iter().filter_map(|(name, result)| match result {
            None => Some(format!("{name}: {SKIPPED}")),
            Some(result) => result
                .as_ref()
                .err()
                .map(|trouble| format!("{name}: {trouble}")),
        });
        if self.all.len() == 1 {
            return failed
                .next()
                .map_or(Ok(()), |words| Err(Stop::Terminal(words)));
        }
        let failed: Vec<String> = failed.collect();
        failed
            .iter()
            .filter(|_| !has_table)
            .for_each(|words| console::note(format!("error: {words}")));
        match failed.len() {
            0 => Ok(()),
            count => Err(Stop::Terminal(format!(
                "{count} of {} terminals were not served",
                self.all.len()
            ))),
        }
    }

    /// One terminal gets a line on standard error, and several a table.
    pub fn finish(&self, format: Format, describe: impl Fn(&T) -> Summary) -> Result<(), Stop> {
        let row = |(name, result): &(String, Option<Result<T, Trouble>>)| {
            let (status, words) = match result {
                None => ("skipped", SKIPPED.into()),
                Some(Ok(done)) => ("ok", describe(done).words),
                Some(Err(trouble)) => ("FAILED", trouble.to_string()),
            };
            vec![name.clone(), status.into(), words]
        };
        match &self.all[..] {
            _ if format == Format::Json => self.print_json(|done| describe(done).fields)?,
            [(name, Some(Ok(done)))] => console::note(format!("{name}: {}", describe(done).words)),
            [_] => {}
            all => console::print(&table(all.iter().map(row)))?,
        }
        self.status(true)
    }
}
