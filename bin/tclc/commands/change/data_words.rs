//! What `flash` and `rollback` say about a terminal's data.

use serde_json::{Value, json};
use tclc::{
    base::text::plural,
    host::data::upgrade::{DataReport, Step},
};

/// The steps of a dry run.
pub fn planned(data: &DataReport) -> Vec<String> {
    let mut steps = Vec::new();
    if let (Some(replaced), Some(build)) = (data.replaced, data.build) {
        steps.push(format!(
            "replace the build {} with {}",
            replaced.short(),
            build.short()
        ));
    }
    for step in &data.steps {
        let verb = if matches!(step, Step::Fill { .. }) {
            "fill"
        } else {
            "keep"
        };
        steps.push(format!("{verb} {step}"));
    }
    steps.extend(data.losses.iter().map(|loss| format!("LOSE data: {loss}")));
    steps
}

pub fn done(data: &DataReport) -> Vec<String> {
    let (mut words, mut variables) = (Vec::new(), 0);
    for step in &data.steps {
        match step {
            Step::Variable { .. } => variables += 1,
            Step::Fill { .. } => words.push(format!("filled {step}")),
            Step::Table { .. } | Step::Bytes(_) => words.push(format!("kept {step}")),
        }
    }
    if variables > 0 {
        words.push(format!("kept {}", plural(variables, "variable")));
    }
    words.extend(data.losses.iter().map(|loss| format!("LOST data: {loss}")));
    if let Some(path) = &data.saved {
        words.push(format!("the old data stays in {}", path.display()));
    }
    words
}

pub fn add_fields(data: &DataReport, fields: &mut Value) {
    fields["program"] = json!(data.build);
    fields["replaced"] = json!(data.replaced);
    fields["changed"] = json!(!data.is_unchanged);
    fields["kept"] = data.steps.iter().map(ToString::to_string).collect();
    fields["lost"] = data.losses.iter().map(ToString::to_string).collect();
    fields["saved"] = json!(data.saved.as_ref().map(|path| path.display().to_string()));
}
