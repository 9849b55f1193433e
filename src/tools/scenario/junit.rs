//! The results of tests as JUnit XML.

use super::suite::TestResult;
use crate::base::{diagnostic::Format, text::printable};
use quick_xml::{
    Writer,
    events::{BytesDecl, BytesText, Event},
};
use std::io;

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
    let (name, line) = (xml_safe(result.name), result.line.to_string());
    let case = writer.create_element("testcase").with_attributes([
        ("name", &*name),
        ("classname", file),
        ("file", file),
        ("line", &line),
    ]);
    let Some(failure) = &result.failure else {
        return case.write_empty().map(drop);
    };
    let report = failure.report(Format::Human { colour: false });
    let content = |writer: &mut Writer<Vec<u8>>| {
        writer
            .create_element("failure")
            .with_attribute(("message", &*xml_safe(&failure.diagnostic.message)))
            .write_text_content(BytesText::new(&xml_safe(&report)))
            .map(drop)
    };
    case.write_inner_content(content).map(drop)
}
