//! The results of tests for other tools: JUnit XML, and line coverage as lcov.

use crate::{
    base::{
        source::{Sources, Span},
        text::printable,
    },
    syntax::Op,
};
use quick_xml::{
    Writer,
    events::{BytesDecl, BytesText, Event},
};
use std::{collections::BTreeMap, io};

pub struct TestResult {
    pub file: String,
    pub name: String,
    pub line: usize,
    /// The message, and the whole report.
    pub failure: Option<(String, String)>,
}

/// XML has no way to write most control characters, or these two non-characters.
fn xml_safe(text: &str) -> String {
    text.split('\n')
        .map(|line| printable(line).replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}"))
        .collect::<Vec<_>>()
        .join("\n")
}

/// It holds no times, so the same results give the same file.
pub fn junit(results: &[TestResult]) -> io::Result<Vec<u8>> {
    let counts = |results: &[TestResult]| {
        (
            results.len().to_string(),
            results
                .iter()
                .filter(|result| result.failure.is_some())
                .count()
                .to_string(),
        )
    };
    let mut writer = Writer::new_with_indent(Vec::new(), b' ', 2);
    writer.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    let (tests, failures) = counts(results);
    writer
        .create_element("testsuites")
        .with_attributes([("name", "tclc"), ("tests", &tests), ("failures", &failures)])
        .write_inner_content(|writer| {
            for suite in results.chunk_by(|a, b| a.file == b.file) {
                let (file, (tests, failures)) = (xml_safe(&suite[0].file), counts(suite));
                let element = writer.create_element("testsuite").with_attributes([
                    ("name", &*file),
                    ("tests", &tests),
                    ("failures", &failures),
                    ("errors", "0"),
                ]);
                element.write_inner_content(|writer| {
                    suite
                        .iter()
                        .try_for_each(|result| test_case(writer, &file, result))
                })?;
            }
            Ok(())
        })?;
    Ok([writer.into_inner(), b"\n".into()].concat())
}

fn test_case(writer: &mut Writer<Vec<u8>>, file: &str, result: &TestResult) -> io::Result<()> {
    let (name, line) = (xml_safe(&result.name), result.line.to_string());
    let case = writer.create_element("testcase").with_attributes([
        ("name", &*name),
        ("classname", file),
        ("file", file),
        ("line", &line),
    ]);
    let Some((message, report)) = &result.failure else {
        return case.write_empty().map(drop);
    };
    let failure = |writer: &mut Writer<Vec<u8>>| {
        writer
            .create_element("failure")
            .with_attribute(("message", &*xml_safe(message)))
            .write_text_content(BytesText::new(&xml_safe(report)))
            .map(drop)
    };
    case.write_inner_content(failure).map(drop)
}

/// How often each statement of the source has run: by file, line and column.
///
/// Labels are no statements. One in a macro counts once, whatever the number of calls.
#[derive(Default)]
pub struct Coverage(BTreeMap<String, BTreeMap<(usize, usize), u64>>);

impl Coverage {
    /// `runs` may be shorter than `statements`.
    pub fn add<'a>(
        &mut self,
        statements: impl Iterator<Item = (&'a Op, Span)>,
        runs: &[u64],
        sources: &Sources,
    ) {
        for ((op, span), runs) in statements.zip(runs.iter().chain(std::iter::repeat(&0))) {
            if !matches!(op, Op::Label(_)) {
                let (file, location) = (&sources.file(span.file).name, sources.location(span));
                *self
                    .0
                    .entry(file.clone())
                    .or_default()
                    .entry((location.line, location.column))
                    .or_default() += runs;
            }
        }
    }

    /// The statements that have run, and all of them.
    pub fn statements(&self) -> (usize, usize) {
        let all = || self.0.values().flat_map(BTreeMap::values);
        (all().filter(|&&runs| runs > 0).count(), all().count())
    }

    /// A line counts as often as the statement on it that ran most.
    pub fn lcov(&self) -> String {
        let mut text = String::new();
        for (file, statements) in &self.0 {
            let mut lines = BTreeMap::new();
            for (&(line, _), &runs) in statements {
                let most = lines.entry(line).or_insert(runs);
                *most = runs.max(*most);
            }
            text += &format!("TN:\nSF:{}\n", printable(file));
            text.extend(
                lines
                    .iter()
                    .map(|(line, runs)| format!("DA:{line},{runs}\n")),
            );
            text += &format!(
                "LF:{}\nLH:{}\nend_of_record\n",
                lines.len(),
                lines.values().filter(|&&runs| runs > 0).count()
            );
        }
        text
    }
}
