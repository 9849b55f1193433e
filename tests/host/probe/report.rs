//! The report as a file.

use super::bench::Bench;
use crate::support::in_repository;
use tclc::{
    base::source::Sources,
    terminal::{
        Quirk, Quirks, Target, Version,
        assumptions::{Finding, Report, Verdict},
    },
};

fn read(text: &str) -> Result<Report, String> {
    let mut sources = Sources::default();
    let id = sources.add("report.toml", text.into());
    Report::read(id, sources.file(id)).map_err(|found| found.message.clone())
}

#[test]
fn a_report_reads_back_as_it_was_written() {
    let mut report = Bench::new(Quirks::NONE.with(Quirk::LineFeeds), Target::default(), "").look();
    report.findings.push(Finding {
        name: "odd-bytes".into(),
        verdict: Verdict::Differs {
            saw: "\"'\\ ␍ÿ'''".into(),
            expected: "a = 1".into(),
        },
    });
    assert_eq!(read(&report.to_toml()), Ok(report));
}

#[test]
fn the_sample_of_version_1_opens() {
    let text = std::fs::read_to_string(in_repository("tests/samples/probe-1.toml")).unwrap();
    let report = read(&text).unwrap();
    assert_eq!(
        (report.model.unwrap().name, report.version),
        ("5500", Some(Version(670)))
    );
    assert_eq!(
        report.quirks,
        Quirks::from_iter([Quirk::SlowRestart, Quirk::LargerFields])
    );
    assert_eq!(report.cautions().len(), 1);
    assert!(!report.holds() && !report.has_unknown_difference());
}

#[test]
fn a_bad_report_is_refused_with_its_cause() {
    for (text, cause) in [
        ("", "no probe report"),
        ("format = 1\n[end]", "no probe report"),
        ("format = 2\nnew = true", "newer format"),
        ("format = 1\nquirks = []", "cut short"),
        (
            "format = 1\nquirks = ['slow-restar']\n[end]",
            "did you mean `slow-restart`",
        ),
        (
            "format = 1\nquirks = []\nmodel = '9'\n[end]",
            "unknown model",
        ),
        ("format = 1\n[setup]\n[end]", "unknown key `setup`"),
    ] {
        let message = read(text).unwrap_err();
        assert!(message.contains(cause), "{text}: {message}");
    }
}
