//! A page of the docs, and its fenced blocks.

use crate::support::in_repository;
use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};
use std::ops::Range;

pub fn text_of(path: &str) -> String {
    let text = std::fs::read_to_string(in_repository(path)).unwrap();
    text.replace("\r\n", "\n")
}

pub struct Block {
    pub language: String,
    /// What follows the language on the opening fence, such as `status=1`. A renderer does not show it.
    attributes: Vec<String>,
    pub body: String,
    /// The body's place in the page.
    pub range: Range<usize>,
}

impl Block {
    /// The value of `name=value`, or an empty string for `name` alone.
    pub fn attribute(&self, name: &str) -> Option<&str> {
        for attribute in &self.attributes {
            let (key, value) = attribute.split_once('=').unwrap_or((attribute, ""));
            if key == name {
                return Some(value);
            }
        }
        None
    }
}

pub fn blocks_in(text: &str) -> Vec<Block> {
    let mut blocks = Vec::new();
    for (event, whole) in Parser::new(text).into_offset_iter() {
        let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) = event else {
            continue;
        };
        let mut words = info.split(' ').map(String::from);
        let start = whole.start + text[whole.clone()].find('\n').unwrap() + 1;
        let end = whole.start + text[whole].rfind("```").unwrap();
        blocks.push(Block {
            language: words.next().unwrap(),
            attributes: words.collect(),
            body: text[start..end].into(),
            range: start..end,
        });
    }
    blocks
}

/// The bodies of a page's blocks in one language.
pub fn blocks(path: &str, language: &str) -> Vec<String> {
    let mut all = blocks_in(&text_of(path));
    all.retain(|block| block.language == language);
    assert!(!all.is_empty(), "{path} has no {language}");
    all.into_iter().map(|block| block.body).collect()
}

/// Fails unless each block of a page holds what `real` returns for it, but for dates and times of today.
/// With `UPDATE=1`, it rewrites the blocks that differ.
pub fn shows_real_output(path: &str, mut real: impl FnMut(&Block) -> String) {
    let text = text_of(path);
    let (mut updated, mut copied) = (String::new(), 0);
    for block in blocks_in(&text) {
        let body = real(&block);
        if without_clock(&body) == without_clock(&block.body) {
            continue;
        }
        assert!(
            std::env::var_os("UPDATE").is_some(),
            "{path} shows\n{}\nbut it really is\n{body}\nIf that is right, run `UPDATE=1 cargo test docs::`",
            block.body
        );
        updated.extend([&text[copied..block.range.start], &body]);
        copied = block.range.end;
    }
    if copied > 0 {
        std::fs::write(in_repository(path), updated + &text[copied..]).unwrap();
    }
}

/// Replaces what depends on when a test runs.
fn without_clock(text: &str) -> String {
    // `9` is any digit. These are the time in a booking log, and the seconds in a trace.
    const FORMS: [&str; 2] = ["9999-99-99T99:99:99.999Z", "9.999 tcp"];
    let (mut steady, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        let matches = |form: &&str| {
            let mut found = rest.chars();
            form.chars().all(|wanted| match found.next() {
                Some(character) if wanted == '9' => character.is_ascii_digit(),
                character => character == Some(wanted),
            })
        };
        if let Some(form) = FORMS.into_iter().find(matches) {
            steady.push_str("(now)");
            rest = &rest[form.len()..];
        } else {
            steady.push(first);
            rest = &rest[first.len_utf8()..];
        }
    }
    steady
}
