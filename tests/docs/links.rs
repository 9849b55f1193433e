//! The links between the pages.

use super::page::text_of;
use crate::support::in_repository;
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};
use std::path::Path;

/// What a link writes after `#` to reach a heading, by GitHub's rule.
pub fn anchor_of(heading: &str) -> String {
    let mut anchor = heading.to_lowercase().replace(' ', "-");
    anchor.retain(|it| it.is_alphanumeric() || it == '-' || it == '_');
    anchor
}

fn anchors_in(text: &str) -> Vec<String> {
    let (mut anchors, mut heading) = (Vec::new(), String::new());
    for event in Parser::new(text) {
        match event {
            Event::Start(Tag::Heading { .. }) => heading.clear(),
            Event::Text(words) | Event::Code(words) => heading += &words,
            Event::End(TagEnd::Heading(_)) => anchors.push(anchor_of(&heading)),
            _ => {}
        }
    }
    anchors
}

fn links_in(text: &str) -> Vec<String> {
    let mut links = Vec::new();
    for event in Parser::new_ext(text, Options::ENABLE_TABLES) {
        if let Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) = event {
            links.push(dest_url.into_string());
        }
    }
    links
}

fn pages() -> Vec<String> {
    let mut pages = Vec::new();
    for entry in in_repository("docs").read_dir().unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        if name.ends_with(".md") {
            pages.push(format!("docs/{name}"));
        }
    }
    pages
}

#[test]
fn each_link_leads_to_a_file_and_a_heading() {
    let mut broken = Vec::new();
    for page in pages().into_iter().chain(["README.md".into()]) {
        for link in links_in(&text_of(&page)) {
            let (file, anchor) = link.split_once('#').unwrap_or((&link, ""));
            let target = match file {
                "" => page.clone().into(),
                _ => Path::new(&page).with_file_name(file),
            };
            let target = target.to_str().unwrap();
            let exists = in_repository(target).exists()
                && (anchor.is_empty() || anchors_in(&text_of(target)).contains(&anchor.into()));
            if !exists {
                broken.push(format!("{link} in {page}"));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn the_readme_leads_to_each_page() {
    let links = links_in(&text_of("README.md"));
    let mut missing = pages();
    missing.retain(|page| !links.contains(page));
    assert!(missing.is_empty(), "{missing:?}");
}
