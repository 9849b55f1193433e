//! Comments that allow or deny rules: `; tclc allow dead-stop` and `!tclc deny-file warnings:`.

use super::{
    Level,
    levels::{Levels, rule_name},
    rules::unknown_rule,
};
use crate::{
    base::{
        diagnostic::Diagnostic,
        source::{FileId, Sources, Span},
    },
    syntax::{Class, Token, each_token},
};
use std::collections::HashMap;

const MARKER: &str = "tclc ";

/// By file and line. `None` is the whole file.
#[derive(Default)]
pub struct Comments(HashMap<(FileId, Option<usize>), Levels>);

impl Comments {
    pub fn read(sources: &Sources, found: &mut Vec<Diagnostic>) -> Self {
        let mut comments = Self::default();
        for (id, file) in sources
            .files()
            .filter(|(_, file)| file.text.contains(MARKER))
        {
            let text = |token: &Token| &file.text[token.range.clone()];
            let line = |token: &Token| file.location(token.range.start).line;
            // The remarks, and the first piece of code in each line.
            let (mut remarks, mut code, mut line_end) = (Vec::new(), Vec::new(), 0);
            each_token(&file.text, file.is_symbolic, |token| match token.class {
                Class::Comment | Class::Remark => remarks.push(token),
                _ if token.range.start < line_end || !token.is_code(&file.text) => {}
                _ => {
                    line_end = file.line_at(token.range.start).end;
                    code.push(token);
                }
            });
            for token in &remarks {
                let Some(order) = text(token)
                    .trim_start_matches([';', '!', ' ', '\t'])
                    .strip_prefix(MARKER)
                else {
                    continue;
                };
                // A reason may follow in brackets.
                let mut words = order
                    .split('(')
                    .next()
                    .unwrap_or_default()
                    .split([' ', ','])
                    .filter(|it| !it.is_empty());
                let verb = words.next().unwrap_or_default();
                let named = Level::NAMED
                    .iter()
                    .find(|named| verb.strip_suffix("-file").unwrap_or(verb) == named.0);
                let Some(&(_, level)) = named else { continue };
                // It is about its own line if that has code, and otherwise about the next that has.
                let after = code.partition_point(|code| code.range.start < token.range.start);
                let before = after
                    .checked_sub(1)
                    .map(|before| line(&code[before]))
                    .filter(|&it| it == line(token));
                let about = before.or(code.get(after).map(line)).unwrap_or(0);
                let line = if verb.ends_with("-file") {
                    None
                } else {
                    Some(about)
                };
                let entries = comments.0.entry((id, line)).or_default();
                for word in words {
                    match rule_name(word) {
                        Ok(name) => entries.0.push((name, level)),
                        Err(cause) => found.push(
                            Diagnostic::warning(
                                unknown_rule::RULE.code(),
                                Span::new(id, token.range.clone()),
                                cause,
                            )
                            .help("put a reason in brackets, after the names"),
                        ),
                    }
                }
            }
        }
        comments
    }

    /// What the comments say at the finding's own place, or else at a macro call or an include that led to it.
    pub fn level(&self, found: &Diagnostic, sources: &Sources) -> Option<Level> {
        if self.0.is_empty() {
            return None;
        }
        let places = || {
            std::iter::once(found.span)
                .chain(found.related[found.led_by.clone()].iter().map(|it| it.0))
        };
        let lines = places().map(|span| (span.file, Some(sources.location(span).line)));
        lines
            .chain(places().map(|span| (span.file, None)))
            .find_map(|key| self.0.get(&key)?.of(found.code.name()))
    }
}
