//! Every name and label in the source of a build, each tied to its definition. It also works while the source has faults.

use crate::{
    build::Build,
    program::{Definition, Kind},
    source::{FileId, Sources, Span},
    syntax::{Class, Token, tokens},
    terminal::decimal,
};
use std::collections::{BTreeMap, HashMap};

pub struct Index<'a> {
    sources: &'a Sources,
    tokens: BTreeMap<FileId, Vec<Token>>,
    /// In the order of their places. A numbered label has its digits as its name.
    pub definitions: Vec<Definition>,
    /// In the same order, each with its index in `definitions`. A definition is among its own mentions.
    mentions: Vec<(Span, usize)>,
    by_definition: Vec<Vec<Span>>,
}

/// A numbered label as it is written: whether it is of the EEPROM, its number, and whether it is defined there.
struct Numbered(Span, bool, u32, bool);

impl<'a> Index<'a> {
    /// The build must have noted its names.
    pub fn of(build: &'a Build) -> Self {
        let sources = &build.sources;
        let tokens = sources.files().map(|(id, file)| (id, tokens(&file.text, file.is_symbolic))).collect();
        let mut index = Self {
            sources,
            tokens,
            definitions: build.notes.names.definitions.clone(),
            mentions: Vec::new(),
            by_definition: Vec::new(),
        };
        let numbered = index.numbered();
        index.definitions.extend(numbered.iter().filter(|it| it.3).map(|&Numbered(span, _, number, _)| Definition {
            name: number.to_string().into(),
            span,
            kind: Kind::Label,
            within: None,
            value: None,
        }));
        index.definitions.sort_by_key(|definition| definition.span);
        index.definitions.dedup_by_key(|definition| definition.span);
        // Of two equal labels, the terminal uses the last.
        let labels: HashMap<_, _> = numbered.iter().filter(|it| it.3).map(|it| ((it.1, it.2), it.0)).collect();
        let defining = |it: &Numbered| if it.3 { Some(it.0) } else { labels.get(&(it.1, it.2)).copied() };
        index.mentions = numbered.iter().filter_map(|it| Some((it.0, index.defined_at(defining(it)?)?))).collect();
        let named = index.named(&build.notes.names.uses);
        index.mentions.extend(named);
        index.mentions.sort_unstable();
        index.by_definition = vec![Vec::new(); index.definitions.len()];
        index.mentions.iter().for_each(|&(span, nth)| index.by_definition[nth].push(span));
        index
    }

    fn numbered(&self) -> Vec<Numbered> {
        let mut all = Vec::new();
        for (&id, tokens) in &self.tokens {
            let (text, mut is_eeprom) = (&self.sources.file(id).text, false);
            for (nth, token) in tokens.iter().enumerate() {
                let (word, before) =
                    (&text[token.range.clone()], nth.checked_sub(1).map(|nth| &text[tokens[nth].range.clone()]));
                match token.class {
                    Class::Address => is_eeprom = word == "E",
                    Class::Keyword if before == Some(".area") => is_eeprom = word == "eeprom",
                    Class::Label => all.extend(decimal(word.as_bytes()).map(|number| {
                        Numbered(Span::new(id, token.range.clone()), is_eeprom, number, before == Some("#"))
                    })),
                    _ => {}
                }
            }
        }
        all
    }

    /// What the build has not followed, in a branch that it left out or after a fault, is matched by its spelling.
    fn named(&self, uses: &[(Span, Span)]) -> Vec<(Span, usize)> {
        let followed: HashMap<Span, Span> = uses.iter().copied().collect();
        let mut by_name: HashMap<&str, Vec<usize>> = HashMap::new();
        let mut local: HashMap<(Span, &str), usize> = HashMap::new();
        for (nth, definition) in self.definitions.iter().enumerate() {
            match definition.within {
                Some(within) => _ = local.insert((within, &definition.name), nth),
                None => by_name.entry(&definition.name).or_default().push(nth),
            }
        }
        let mut macros: Vec<Span> = local.keys().map(|key| key.0).collect();
        macros.sort_unstable();
        let mut all = Vec::new();
        for (&id, tokens) in &self.tokens {
            let text = &self.sources.file(id).text;
            for token in tokens.iter().filter(|token| token.class == Class::Name) {
                let (span, name) = (Span::new(id, token.range.clone()), &text[token.range.clone()]);
                let is_member = text[..token.range.start].ends_with('.');
                let inside = || {
                    let around = macros[..macros.partition_point(|it| *it <= span)].last()?;
                    local
                        .get(&(*around, name))
                        .copied()
                        .filter(|_| around.file == id && span.end <= around.end && !is_member)
                };
                let spelt = || {
                    let fitting = by_name.get(name)?.iter().copied().take(64);
                    let fitting = fitting.filter(|&nth| (self.definitions[nth].kind == Kind::Member) == is_member);
                    fitting.min_by_key(|&nth| self.definitions[nth].span.file != id)
                };
                let known = self.defined_at(span).or_else(|| self.defined_at(*followed.get(&span)?));
                all.extend(known.or_else(inside).or_else(spelt).map(|nth| (span, nth)));
            }
        }
        all
    }

    pub fn defined_at(&self, span: Span) -> Option<usize> {
        self.definitions.binary_search_by_key(&span, |definition| definition.span).ok()
    }

    pub fn tokens(&self, file: FileId) -> &[Token] {
        self.tokens.get(&file).map_or(&[], Vec::as_slice)
    }

    /// The first mention that touches `span`, which may be empty.
    pub fn mention_in(&self, span: Span) -> Option<(Span, usize)> {
        let first = self.mentions.partition_point(|(at, _)| (at.file, at.end) < (span.file, span.start));
        self.mentions.get(first).copied().filter(|(at, _)| at.file == span.file && at.start <= span.end)
    }

    /// The definition of each mention that starts within `span`.
    pub fn mentions_in(&self, span: Span) -> impl Iterator<Item = usize> {
        let first = self.mentions.partition_point(|(at, _)| (at.file, at.start) < (span.file, span.start));
        self.mentions[first..]
            .iter()
            .take_while(move |(at, _)| at.file == span.file && at.start < span.end)
            .map(|it| it.1)
    }

    pub fn mentions_of(&self, definition: usize) -> impl Iterator<Item = Span> {
        self.by_definition[definition].iter().copied()
    }

    /// The same without the definition itself.
    pub fn uses_of(&self, definition: usize) -> impl Iterator<Item = Span> {
        self.mentions_of(definition).filter(move |&span| span != self.definitions[definition].span)
    }

    /// The comment on the lines just above a definition, or else the one that ends its line.
    pub fn description(&self, span: Span) -> String {
        let (file, tokens) = (self.sources.file(span.file), self.tokens(span.file));
        let in_line = |line: usize| {
            let range = file.line_range(line);
            let first = tokens.partition_point(|token| token.range.start < range.start);
            &tokens[first..tokens.partition_point(|token| token.range.start < range.end).max(first)]
        };
        let is_comment = |token: &Token| matches!(token.class, Class::Comment | Class::Remark);
        let words = |token: &Token| file.text[token.range.clone()].trim_start_matches([';', '!']).trim();
        let only_comments = |tokens: &&[Token]| {
            let is_frame = |token: &Token| token.class == Class::Address || &file.text[token.range.clone()] == ":";
            tokens.iter().any(is_comment) && tokens.iter().all(|token| is_comment(token) || is_frame(token))
        };
        let line = self.sources.location(span).line;
        // Of several definitions in one line, the comments are about the first.
        let is_first = |tokens: &[Token]| tokens.iter().take(4).any(|token| token.range.start >= span.start as usize);
        if !is_first(in_line(line)) {
            return String::new();
        }
        let mut above: Vec<&[Token]> = (1..line).rev().map(in_line).take_while(only_comments).collect();
        above.reverse();
        if above.is_empty() {
            above.push(in_line(line));
        }
        let all = above.into_iter().flatten().filter(|token| is_comment(token)).map(words);
        all.filter(|words| !words.is_empty() && !words.starts_with("tclc ")).collect::<Vec<_>>().join(" ")
    }
}
