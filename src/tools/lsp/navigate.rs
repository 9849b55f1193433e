//! Definition, references and the outline.

use super::{
    protocol::{Params, Reply},
    workspace::View,
};
use crate::{
    analysis::flow::{Event, Graph, Way},
    base::source::Span,
    compile::program::{Definition, Kind},
    syntax::{Class, Token, tokens},
};
use serde_json::{Value, json};

impl View<'_> {
    pub fn tokens(&self) -> Vec<Token> {
        tokens(self.text(), self.build.sources.file(self.file).is_symbolic)
    }

    pub fn cursor(&self, params: &Params) -> Span {
        let offset = params.position.offset(self.text());
        Span::new(self.file, offset..offset)
    }

    /// The name or the label at the cursor, and its definition. The `@` or `#` before it counts as part of it.
    pub fn mention(&self, params: &Params) -> Option<(Span, usize)> {
        let cursor = self.cursor(params);
        let is_on_sign = self.text()[cursor.range().start..].starts_with(['#', '@', '%']);
        self.index.mention_in(Span {
            end: cursor.end + u32::from(is_on_sign),
            ..cursor
        })
    }

    fn locations(&self, spans: impl Iterator<Item = Span>) -> Value {
        let uris = self.uris();
        spans
            .filter_map(|span| {
                Some(json!({ "uri": uris.get(&span.file)?, "range": self.range(span) }))
            })
            .collect()
    }

    /// The file that an `.include` at the cursor names.
    fn included(&self, params: &Params) -> Option<Span> {
        let (tokens, at) = (self.tokens(), self.cursor(params).range().start);
        let pair = tokens
            .windows(2)
            .find(|pair| pair[1].class == Class::Text && pair[1].range.contains(&at))?;
        let name = self.text()[pair[1].range.clone()]
            .trim_matches('"')
            .replace('\\', "/");
        let mut files = self
            .build
            .sources
            .files()
            .filter(|_| &self.text()[pair[0].range.clone()] == ".include");
        files
            .find(|(_, file)| file.path.as_ref().is_some_and(|path| path.ends_with(&name)))
            .map(|(id, _)| Span::new(id, 0..0))
    }
}

pub fn definition(view: &View, params: &Params) -> Reply {
    let defined = view
        .mention(params)
        .map(|(_, nth)| view.index.definitions[nth].span);
    Ok(view.locations(defined.or_else(|| view.included(params)).into_iter()))
}

pub fn references(view: &View, params: &Params) -> Reply {
    let Some((_, nth)) = view.mention(params) else {
        return Ok(Value::Null);
    };
    let defined = view.index.definitions[nth].span;
    let mut spans: Vec<Span> = view
        .index
        .mentions_of(nth)
        .filter(|&span| span != defined || params.context.include_declaration)
        .collect();
    // A label that is stored in an event cell as digits is a text to the eye.
    if let Some(graph) = view.build.program.as_ref().map(Graph::of) {
        let holds = |outer: Span, inner: &Span| {
            outer.file == inner.file && outer.range().contains(&inner.range().start)
        };
        let stores = graph
            .links
            .iter()
            .filter(|link| matches!(link.way, Way::Event(Event::Cell(..))));
        let stores = stores.filter(|link| {
            link.node()
                .is_some_and(|goal| holds(graph.nodes[goal].span, &defined))
        });
        let unseen = stores
            .map(|link| graph.nodes[link.from].span)
            .filter(|&store| !spans.iter().any(|it| holds(store, it)));
        spans = [unseen.collect(), spans].concat();
    }
    spans.sort_unstable();
    spans.dedup();
    Ok(view.locations(spans.into_iter()))
}

pub fn highlights(view: &View, params: &Params) -> Reply {
    let spans = view
        .mention(params)
        .into_iter()
        .flat_map(|(_, nth)| view.index.mentions_of(nth));
    Ok(spans
        .filter(|span| span.file == view.file)
        .map(|span| json!({ "range": view.range(span) }))
        .collect())
}

/// The protocol's number for a kind of symbol, and for that kind of completion.
pub fn kind_numbers(kind: Kind) -> (u8, u8) {
    match kind {
        Kind::Constant => (14, 21),
        Kind::Record => (23, 22),
        Kind::Member => (8, 5),
        Kind::Variable | Kind::Parameter => (13, 6),
        Kind::Macro => (6, 2),
        Kind::Label => (12, 3),
        Kind::JumpTable => (18, 13),
    }
}

pub fn outline(view: &View, _: &Params) -> Reply {
    let symbol = |definition: &Definition| {
        let range = view.range(definition.span);
        let name = format!(
            "{}{}",
            if definition.kind == Kind::Label {
                "#"
            } else {
                ""
            },
            definition.name
        );
        let detail = definition.value.clone().unwrap_or_default();
        json!({ "name": name, "detail": detail, "kind": kind_numbers(definition.kind).0, "range": range, "selectionRange": range })
    };
    let own: Vec<&Definition> = view
        .index
        .definitions
        .iter()
        .filter(|it| it.span.file == view.file)
        .collect();
    let families = own.chunk_by(|_, next| next.kind == Kind::Member || next.within.is_some());
    let nested = families.map(|family| {
        let mut parent = symbol(family[0]);
        parent["range"] = json!(view.range(Span {
            end: family[family.len() - 1].span.end,
            ..family[0].span
        }));
        parent["children"] = family[1..].iter().map(|child| symbol(child)).collect();
        parent
    });
    Ok(nested.collect())
}
