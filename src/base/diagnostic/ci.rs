//! The forms that CI services show beside the code: SARIF 2.1.0, and GitHub's annotations.

use super::{
    Diagnostic,
    machine::{JsonSpan, one_line},
};
use crate::base::{
    source::{Sources, Span},
    text::printable,
};
use serde_json::{Value, json};
use std::{
    collections::BTreeSet,
    io::{self, Write},
    path::Path,
};

/// A relative path stays relative, as code scanning wants it.
fn uri(name: &str) -> String {
    if let Ok(url) = url::Url::from_file_path(Path::new(name)) {
        return url.into();
    }
    let path = name.replace(std::path::MAIN_SEPARATOR, "/");
    let is_kept = |byte: u8| byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte);
    path.bytes()
        .map(|byte| {
            if is_kept(byte) {
                char::from(byte).into()
            } else {
                format!("%{byte:02X}")
            }
        })
        .collect()
}

fn location(sources: &Sources, span: Span) -> Value {
    let JsonSpan {
        file,
        line,
        column,
        end_line,
        end_column,
    } = JsonSpan::new(sources, span);
    json!({
        "artifactLocation": { "uri": uri(file) },
        "region": { "startLine": line, "startColumn": column, "endLine": end_line, "endColumn": end_column },
    })
}

/// In SARIF, brackets make a link and braces a placeholder.
fn message(text: &str) -> Value {
    let text = printable(text)
        .replace('\\', "\\\\")
        .replace('[', "\\[")
        .replace(']', "\\]");
    json!({ "text": text.replace('{', "{{").replace('}', "}}") })
}

pub fn write_sarif<'a>(
    all: impl IntoIterator<Item = (&'a Diagnostic, &'a Sources)>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut codes = BTreeSet::new();
    write!(
        out,
        r#"{{"version":"2.1.0","$schema":"https://json.schemastore.org/sarif-2.1.0.json","runs":[{{"results":["#
    )?;
    for (found, sources) in all {
        let related = found.related.iter().enumerate().map(|(id, (span, note))| {
            json!({ "id": id, "physicalLocation": location(sources, *span), "message": message(note) })
        });
        let help = found
            .help
            .as_ref()
            .map(|help| format!("; {help}"))
            .unwrap_or_default();
        let result = json!({
            "ruleId": found.code.name(),
            "level": found.severity.name(),
            "message": message(&(found.headline() + &help)),
            "locations": [{ "physicalLocation": location(sources, found.span) }],
            "relatedLocations": related.collect::<Vec<_>>(),
            "properties": { "terminalError": found.terminal_error },
        });
        write!(out, "{}\n{result}", if codes.is_empty() { "" } else { "," })?;
        codes.insert(found.code.name());
    }
    let rules = codes
        .into_iter()
        .map(|code| json!({ "id": code }))
        .collect::<Vec<_>>();
    let tool = json!({ "driver": { "name": "tclc", "version": env!("CARGO_PKG_VERSION"), "rules": rules } });
    writeln!(
        out,
        "\n],\"columnKind\":\"unicodeCodePoints\",\"tool\":{tool}}}]}}"
    )
}

pub fn write_annotation(
    found: &Diagnostic,
    sources: &Sources,
    out: &mut dyn Write,
) -> io::Result<()> {
    let JsonSpan {
        file,
        line,
        column,
        end_line,
        end_column,
    } = JsonSpan::new(sources, found.span);
    let file = printable(file)
        .replace('%', "%25")
        .replace(':', "%3A")
        .replace(',', "%2C");
    // GitHub takes columns only within one line.
    let columns = if line == end_line {
        format!(",col={column},endColumn={end_column}")
    } else {
        String::new()
    };
    let (level, code, text) = (
        found.severity.name(),
        found.code,
        one_line(found, sources).replace('%', "%25"),
    );
    writeln!(
        out,
        "::{level} file={file},line={line},endLine={end_line}{columns},title=tclc {code}::{text}"
    )
}
