//! Definition, references and the outline.

use super::view::{View, is_part};
use crate::{
    analysis::flow::{Event, Graph, Way},
    base::source::Span,
    compile::program::{Definition, Kind},
};
use gen_lsp_types::{DocumentHighlight, DocumentSymbol, Location, Position, Range, SymbolKind};

pub fn definition(view: &View, position: Position) -> Option<Location> {
    if let Some((_, nth)) = view.mention(position) {
        return view.location(view.index.definitions[nth].span);
    }
    let at = view.offset(position);
    let token = view
        .tokens()
        .into_iter()
        .find(|token| token.range.contains(&at))?;
    Some(Location::new(view.file_named(&token)?, Range::default()))
}

fn starts_in(inner: Span, outer: Span) -> bool {
    outer.file == inner.file && outer.range().contains(&inner.range().start)
}

/// The statements that store a label in an event cell. There it may be digits in a text, which no index sees.
fn stores_of(view: &View, label: Span) -> Vec<Span> {
    let Some(program) = &view.build.program else {
        return Vec::new();
    };
    let graph = Graph::of(program);
    let mut stores = Vec::new();
    for link in &graph.links {
        if let (Way::Event(Event::Cell(..)), Some(goal)) = (&link.way, link.node())
            && starts_in(label, graph.nodes[goal].span)
        {
            stores.push(graph.nodes[link.from].span);
        }
    }
    stores
}

pub fn references(view: &View, position: Position, with_definition: bool) -> Option<Vec<Location>> {
    let (_, nth) = view.mention(position)?;
    let defined = view.index.definitions[nth].span;
    let mut spans: Vec<Span> = view.index.uses_of(nth).collect();
    if with_definition {
        spans.push(defined);
    }
    for store in stores_of(view, defined) {
        if !spans.iter().any(|&span| starts_in(span, store)) {
            spans.push(store);
        }
    }
    spans.sort_unstable();
    Some(
        spans
            .into_iter()
            .filter_map(|span| view.location(span))
            .collect(),
    )
}

pub fn highlights(view: &View, position: Position) -> Vec<DocumentHighlight> {
    let Some((_, nth)) = view.mention(position) else {
        return Vec::new();
    };
    let here = view
        .index
        .mentions_of(nth)
        .filter(|span| span.file == view.file);
    here.map(|span| DocumentHighlight::new(view.range(span), None))
        .collect()
}

pub fn symbol(name: String, kind: SymbolKind, range: Range) -> DocumentSymbol {
    DocumentSymbol::new(name, None, kind, None, None, range, range, None)
}

fn symbol_of(view: &View, definition: &Definition) -> DocumentSymbol {
    let kind = match definition.kind {
        Kind::Constant => SymbolKind::Constant,
        Kind::Record => SymbolKind::Struct,
        Kind::Member => SymbolKind::Field,
        Kind::Macro => SymbolKind::Method,
        Kind::Label => SymbolKind::Function,
        Kind::JumpTable => SymbolKind::Array,
        _ => SymbolKind::Variable,
    };
    let sign = if definition.kind == Kind::Label {
        "#"
    } else {
        ""
    };
    DocumentSymbol {
        detail: definition.value.clone(),
        ..symbol(
            format!("{sign}{}", definition.name),
            kind,
            view.range(definition.span),
        )
    }
}

pub fn outline(view: &View) -> Vec<DocumentSymbol> {
    let mut symbols: Vec<DocumentSymbol> = Vec::new();
    for definition in &view.index.definitions {
        if definition.span.file != view.file {
            continue;
        }
        let symbol = symbol_of(view, definition);
        match symbols.last_mut() {
            Some(owner) if is_part(definition) => {
                owner.range.end = symbol.range.end;
                owner.children.get_or_insert_default().push(symbol);
            }
            _ => symbols.push(symbol),
        }
    }
    symbols
}
