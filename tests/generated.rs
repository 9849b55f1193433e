//! Files that are made from the code are up to date. `UPDATE=1 cargo test generated` rewrites them.

use crate::{
    docs::anchor_of,
    support::{Folder, in_repository},
};
use std::path::{Path, PathBuf};
use tclc::analysis::{
    explain::{FieldSummary, STATEMENTS, all_fields, all_numbers, coverage, rule_page},
    lint::RULES,
};

#[track_caller]
fn is_current(path: &str, text: &str) {
    if std::env::var_os("UPDATE").is_some() {
        std::fs::write(in_repository(path), text).unwrap();
    }
    let stored = std::fs::read_to_string(in_repository(path))
        .unwrap_or_default()
        .replace("\r\n", "\n");
    assert!(
        stored == text,
        "{path} is stale; run `UPDATE=1 cargo test generated`"
    );
}

/// The page as it is up to its first table or section, and then `rest`.
fn after_introduction(path: &str, rest: &str) {
    let page = std::fs::read_to_string(in_repository(path)).unwrap();
    let introduction: String = page
        .lines()
        .take_while(|line| !line.starts_with('|'))
        .map(|line| format!("{line}\n"))
        .collect();
    is_current(path, &(introduction + rest));
}

#[test]
fn the_page_of_rules() {
    let rows = RULES
        .iter()
        .map(|rule| format!("| [`{0}`](#{0}) | {1} |\n", rule.name, rule.finds));
    let pages = RULES
        .iter()
        .map(|rule| format!("\n{}", rule_page(rule).markdown("## ")));
    after_introduction(
        "docs/rules.md",
        &format!(
            "| Rule | Finds |\n| --- | --- |\n{}",
            rows.chain(pages).collect::<String>()
        ),
    );
}

#[test]
fn the_page_of_statements() {
    let mut table = String::from("| Statement | Does | In the manual |\n| --- | --- | --- |\n");
    let mut sections = String::new();
    for statement in STATEMENTS {
        let page = statement.page_with_examples();
        table += &format!(
            "| [`{}`](#{}) | {} | {} {} |\n",
            statement.name,
            anchor_of(&page.title),
            statement.title,
            statement.section,
            statement.german
        );
        sections += &format!("\n{}", page.markdown("## "));
    }
    after_introduction("docs/statements.md", &(table + &sections));
}

fn table_of_cells(field: &FieldSummary) -> String {
    let mut table = String::from("| Cell | Holds |\n| --- | --- |\n");
    for cell in &field.cells {
        let (offset, length) = (cell.bytes.start, cell.bytes.len());
        table += &format!(
            "| `{}+{offset},{length}` | {} |\n",
            field.name, cell.meaning
        );
    }
    table
}

#[test]
fn the_page_of_fields() {
    let mut table = String::from("| Field | Holds | Size | Section |\n| --- | --- | --- | --- |\n");
    let (fields, mut sections) = (all_fields(), String::new());
    for field in &fields {
        let name = &field.name;
        let mut entry = format!("`{name}`");
        if !field.cells.is_empty() {
            // Fields with the same cells share a section.
            let alike = fields.iter().filter(|other| other.cells == field.cells);
            let names: Vec<&str> = alike.map(|other| other.name.as_str()).collect();
            let heading = names.join(", ");
            entry = format!("[{entry}](#{})", anchor_of(&heading));
            if names[0] == name {
                sections += &format!("\n## {heading}\n\n{}", table_of_cells(field));
            }
        }
        if let Some(indices) = &field.indices {
            entry += &format!(", x from {} to {}", indices.start, indices.end - 1);
        }
        table += &format!(
            "| {entry} | {} | {} | {} |\n",
            field.purpose, field.size, field.section
        );
    }
    after_introduction("docs/fields.md", &(table + &sections));
}

#[test]
fn the_table_of_errors() {
    let word = |holds: bool| if holds { "yes" } else { "no" };
    let rows = all_numbers().map(|number| {
        let (it, star) = (
            coverage(number),
            if tclc::terminal::error::is_starred(number) {
                "\\*"
            } else {
                ""
            },
        );
        format!(
            "| {number}{star} | {} | {} | {} | {} |\n",
            it.meaning,
            word(it.foreseen),
            word(it.simulated),
            it.note
        )
    });
    let head = "| Number | Meaning | Lint | Simulator | When, or why not |\n| --- | --- | --- | --- | --- |\n";
    after_introduction(
        "docs/errors.md",
        &(head.to_owned() + &rows.collect::<String>()),
    );
}

#[test]
fn the_completions() {
    let folder = Folder::with(&[]);
    for (shell, file) in [
        ("bash", "tclc.bash"),
        ("zsh", "_tclc"),
        ("fish", "tclc.fish"),
        ("powershell", "_tclc.ps1"),
    ] {
        is_current(
            &format!("completions/{file}"),
            &folder
                .tclc(&format!("completions {shell}"))
                .is(0, &["keep-tf"])
                .out,
        );
    }
}

fn pages_in(folder: &Path) -> Vec<PathBuf> {
    let pages = folder
        .read_dir()
        .unwrap()
        .flat_map(|section| section.unwrap().path().read_dir().unwrap());
    let mut pages: Vec<_> = pages
        .map(|page| page.unwrap().path().strip_prefix(folder).unwrap().into())
        .collect();
    pages.sort();
    pages
}

#[test]
fn the_man_pages() {
    let folder = Folder::with(&[]);
    folder.tclc("man man").is(0, &[]);
    let pages = pages_in(&folder.path("man"));
    for page in pages.iter().map(|page| format!("man/{}", page.display())) {
        is_current(&page, &folder.text(&page));
    }
    assert_eq!(pages_in(&in_repository("man")), pages);
}
