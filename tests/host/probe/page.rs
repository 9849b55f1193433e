//! `docs/assumptions.md` is made from the table. `UPDATE=1 cargo test generated` rewrites it.

use crate::support::in_repository;
use std::collections::BTreeSet;
use tclc::terminal::assumptions::{self, Action, Assumption, Check, Need, Trial};

const PAGE: &str = "docs/assumptions.md";

fn code(record: &str) -> String {
    let length = record.chars().count();
    if record.contains("xxxxxxxxxxxxxxxxxxxx") {
        return format!("`{}…` ({length} bytes)", &record[..5]);
    }
    format!("`{}`", record.replace('\r', "` `"))
}

fn step_in_words(step: &Action) -> Option<String> {
    Some(match *step {
        Action::Send(records) | Action::SendExact(records) | Action::Post(records) => code(records),
        Action::Listen(_) | Action::Await { .. } | Action::AwaitText { .. } => return None,
        Action::Took { least, most } => format!("see that this took {least} to {most} s"),
        Action::Restart => "reset".into(),
        Action::Away(0) => "connect again".into(),
        Action::Away(millis) => format!("stay away for {} s", millis as f64 / 1000.0),
        Action::Look(measure) | Action::Measure(measure) => measure.text().into(),
        Action::Ask(task) => format!("\"{task}\""),
    })
}

fn trial_in_words(trial: &Trial) -> String {
    let flags = match (trial.only_looks(), trial.needs_person()) {
        (true, _) => "only looks",
        (_, true) => "`--interactive`",
        _ => "`--all`",
    };
    let needs: String = trial
        .needs
        .iter()
        .map(|need: &Need| format!(" It needs {need}."))
        .collect();
    let steps: Vec<String> = trial.actions.iter().filter_map(step_in_words).collect();
    format!(
        "- Trial ({flags}): {}. Expected: `{}`.{needs}\n",
        steps.join(", "),
        trial.expects
    )
}

fn entry(assumption: &Assumption) -> String {
    let mut text = format!("\n### {}\n\n{}\n\n", assumption.name, assumption.text);
    text += &match &assumption.check {
        Check::Trial(trial) => trial_in_words(trial),
        Check::Unsafe(why) | Check::Invisible(why) => format!("- No trial. {why}\n"),
    };
    for alternative in assumption.alternatives {
        let quirk = alternative.quirk;
        text += &format!(
            "- Quirk `{quirk}`, if the trial sees `{}`: {}",
            alternative.shows,
            quirk.text()
        );
        if let Some(caution) = alternative.caution {
            text += &format!(" **Take care.** {caution}");
        }
        text += "\n";
    }
    text
}

fn count(is_counted: impl Fn(&Check) -> bool) -> usize {
    assumptions::all()
        .filter(|it| is_counted(&it.check))
        .count()
}

#[test]
fn the_generated_page_of_assumptions() {
    let stored = std::fs::read_to_string(in_repository(PAGE))
        .unwrap()
        .replace("\r\n", "\n");
    let mut page = stored.split("\nOf the ").next().unwrap().to_owned();
    page += &format!(
        "\nOf the {} assumptions, {} have a trial, {} could be tried only with harm, and {} cannot be seen by a host.\n",
        count(|_| true),
        count(|check| matches!(check, Check::Trial(_))),
        count(|check| matches!(check, Check::Unsafe(_))),
        count(|check| matches!(check, Check::Invisible(_))),
    );
    for (topic, assumptions) in assumptions::TOPICS {
        page += &format!("\n## {topic}\n");
        page.extend(assumptions.iter().map(entry));
    }
    if std::env::var_os("UPDATE").is_some() {
        return std::fs::write(in_repository(PAGE), page).unwrap();
    }
    assert!(
        stored == page,
        "{PAGE} is stale; run `UPDATE=1 cargo test generated`"
    );
}

#[test]
fn each_name_stands_once_and_is_no_field() {
    let mut names = BTreeSet::new();
    for assumption in assumptions::all() {
        let name = assumption.name;
        let is_plain = name
            .bytes()
            .all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-'));
        assert!(is_plain && name.contains('-'), "{name}");
        for need in assumption.trial().map_or(&[][..], |trial| trial.needs) {
            assert!(
                !matches!(need, Need::Holds(other) if !names.contains(other)),
                "{name}"
            );
        }
        assert!(names.insert(name), "{name}");
    }
}
