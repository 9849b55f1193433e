//! Every name and label in the source of a build, each tied to its definition. It also works while the source has faults.

mod prose;

use crate::{
    base::source::{FileId, Sources, Span},
    compile::program::{Definition, NameKind, Names},
    syntax::{Class, each_token},
    terminal::decimal,
};
use foldhash::{HashMap, HashMapExt};
use prose::Prose;
use std::collections::BTreeMap;

pub struct Index<'a> {
    sources: &'a Sources,
    prose: BTreeMap<FileId, Prose>,
    /// In the order of their places. A numbered label has its digits as its name.
    pub definitions: Vec<Definition>,
    /// In the same order, each with its index in `definitions`. A definition is among its own mentions.
    mentions: Vec<(Span, usize)>,
    by_definition: Vec<Vec<Span>>,
}

/// A numbered label as it is written.
struct Numbered {
    span: Span,
    is_in_eeprom: bool,
    number: u32,
    is_definition: bool,
}

/// What one reading of the sources finds.
#[derive(Default)]
pub struct Scan {
    numbered: Vec<Numbered>,
    names: Vec<Span>,
    prose: BTreeMap<FileId, Prose>,
}

impl Scan {
    pub fn of(sources: &Sources) -> Self {
        let mut scan = Self::default();
        for (id, file) in sources.files() {
            let (prose, mut before, mut is_eeprom) =
                (scan.prose.entry(id).or_default(), 0..0, false);
            each_token(&file.text, file.is_symbolic, |token| {
                prose.add(file, &token);
                let (word, span) = (
                    || &file.text[token.range.clone()],
                    Span::new(id, token.range.clone()),
                );
                let before = std::mem::replace(&mut before, token.range.clone());
                match token.class {
                    Class::Address => is_eeprom = word() == "E",
                    Class::Keyword if &file.text[before.clone()] == ".area" => {
                        is_eeprom = word() == "eeprom"
                    }
                    Class::Label if let Some(number) = decimal(word().as_bytes()) => {
                        scan.numbered.push(Numbered {
                            span,
                            is_in_eeprom: is_eeprom,
                            number,
                            is_definition: &file.text[before] == "#",
                        })
                    }
                    Class::Name => scan.names.push(span),
                    _ => {}
                }
            });
        }
        scan
    }
}

impl<'a> Index<'a> {
    /// The build must have noted its names.
    pub fn of(
        sources: &'a Sources,
        noted: &Names,
        Scan {
            numbered,
            names,
            prose,
        }: Scan,
    ) -> Self {
        let mut index = Self {
            sources,
            prose,
            definitions: noted.definitions.clone(),
            mentions: Vec::new(),
            by_definition: Vec::new(),
        };
        // Of two equal labels, the terminal uses the last. That is an overlay's too.
        let mut labels = HashMap::new();
        for label in numbered.iter().filter(|it| it.is_definition) {
            labels.insert((label.is_in_eeprom, label.number), label.span);
            index.definitions.push(Definition {
                name: label.number.to_string().into(),
                span: label.span,
                kind: NameKind::Label,
                within: None,
                value: None,
            });
        }
        index.definitions.sort_by_key(|definition| definition.span);
        index.definitions.dedup_by_key(|definition| definition.span);
        for label in &numbered {
            let defined = if label.is_definition {
                Some(&label.span)
            } else {
                labels.get(&(label.is_in_eeprom, label.number))
            };
            if let Some(nth) = defined.and_then(|&span| index.defined_at(span)) {
                index.mentions.push((label.span, nth));
            }
        }
        let named = index.named(&names, &noted.uses);
        index.mentions.extend(named);
        index.mentions.sort_unstable();
        index.by_definition = vec![Vec::new(); index.definitions.len()];
        index
            .mentions
            .iter()
            .for_each(|&(span, nth)| index.by_definition[nth].push(span));
        index
    }

    /// What the build has not followed, in a branch that it left out or after a fault, is matched by its spelling.
    fn named(&self, names: &[Span], uses: &[(Span, Span)]) -> Vec<(Span, usize)> {
        let followed: HashMap<Span, Span> = uses.iter().copied().collect();
        let placed: HashMap<Span, usize> =
            self.definitions.iter().map(|it| it.span).zip(0..).collect();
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
        for &span in names {
            let (id, name) = (span.file, self.sources.text(span));
            let is_member = self.sources.file(id).text[..span.range().start].ends_with('.');
            let inside = || {
                let around = macros[..macros.partition_point(|it| *it <= span)].last()?;
                if around.file != id || span.end > around.end || is_member {
                    return None;
                }
                local.get(&(*around, name)).copied()
            };
            let spelt = || {
                let fitting = by_name.get(name)?.iter().copied().take(64);
                let fitting = fitting
                    .filter(|&nth| (self.definitions[nth].kind == NameKind::Member) == is_member);
                fitting.min_by_key(|&nth| self.definitions[nth].span.file != id)
            };
            let known = placed
                .get(&span)
                .or_else(|| placed.get(followed.get(&span)?))
                .copied();
            all.extend(known.or_else(inside).or_else(spelt).map(|nth| (span, nth)));
        }
        all
    }

    pub fn defined_at(&self, span: Span) -> Option<usize> {
        self.definitions
            .binary_search_by_key(&span, |definition| definition.span)
            .ok()
    }

    /// The first mention that touches `span`, which may be empty.
    pub fn mention_in(&self, span: Span) -> Option<(Span, usize)> {
        let first = self
            .mentions
            .partition_point(|(at, _)| (at.file, at.end) < (span.file, span.start));
        self.mentions
            .get(first)
            .copied()
            .filter(|(at, _)| at.file == span.file && at.start <= span.end)
    }

    /// The definition of each mention that starts within `span`.
    pub fn mentions_in(&self, span: Span) -> impl Iterator<Item = usize> {
        let first = self
            .mentions
            .partition_point(|(at, _)| (at.file, at.start) < (span.file, span.start));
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
        self.mentions_of(definition)
            .filter(move |&span| span != self.definitions[definition].span)
    }

    /// The comment on the lines just above a definition, or else the one that ends its line.
    pub fn description(&self, span: Span) -> String {
        self.prose.get(&span.file).map_or(String::new(), |prose| {
            prose.about(self.sources.file(span.file), span)
        })
    }
}
