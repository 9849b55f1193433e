//! Definition, references and the outline.

use super::view::{View, is_numbered, is_part};
use crate::{
    analysis::flow::{Basis, Event, Graph, Origin, Way},
    base::source::Span,
    compile::program::{Definition, NameKind},
};
use gen_lsp_types::{DocumentHighlight, DocumentSymbol, Location, Position, Range, SymbolKind};

/// A definition, or all those of a numbered label that an overlay defines anew.
fn namesakes(view: &View, nth: usize) -> Vec<usize> {
    let own = &view.index.definitions[nth];
    let mut all = Vec::new();
    for (index, other) in view.index.definitions.iter().enumerate() {
        let is_namesake =
            is_numbered(own) && other.name == own.name && other.span.file != own.span.file;
        if index == nth || is_namesake {
            all.push(index);
        }
    }
    all
}

pub fn definition(view: &View, position: Position) -> Vec<Location> {
    if let Some((_, nth)) = view.mention(position) {
        let spans = namesakes(view, nth)
            .into_iter()
            .map(|nth| view.index.definitions[nth].span);
        return spans.filter_map(|span| view.location(span)).collect();
    }
    let at = view.offset(position);
    let token = view
        .tokens()
        .into_iter()
        .find(|token| token.range.contains(&at));
    let file = token.and_then(|token| view.file_named(&token));
    Vec::from_iter(file.map(|uri| Location::new(uri, Range::default())))
}

fn starts_in(inner: Span, outer: Span) -> bool {
    outer.file == inner.file && outer.range().contains(&inner.range().start)
}

/// The statements that lead to one of some labels without naming it: computed jumps, and those that store its
/// number as digits, in an event cell or for such a jump.
fn indirect_uses(view: &View, labels: &[Span]) -> Vec<Span> {
    let Some(program) = &view.build.program else {
        return Vec::new();
    };
    let graph = Graph::of(program);
    let mut uses = Vec::new();
    for link in &graph.links {
        let Some(goal) = link.node() else { continue };
        if !labels
            .iter()
            .any(|&label| starts_in(label, graph.nodes[goal].span))
        {
            continue;
        }
        if matches!(link.way, Way::Event(Event::Cell(..))) || matches!(link.basis, Basis::Value(_))
        {
            uses.push(graph.nodes[link.from].span);
        }
        if let Basis::Value(Origin::Stored(store)) = link.basis {
            uses.push(graph.nodes[store].span);
        }
    }
    uses
}

pub fn references(
    view: &View,
    position: Position,
    with_definitions: bool,
) -> Option<Vec<Location>> {
    let (_, nth) = view.mention(position)?;
    let (mut definitions, mut spans) = (Vec::new(), Vec::new());
    for nth in namesakes(view, nth) {
        definitions.push(view.index.definitions[nth].span);
        spans.extend(view.index.uses_of(nth));
    }
    if view.index.definitions[nth].kind == NameKind::Label {
        for statement in indirect_uses(view, &definitions) {
            if !spans.iter().any(|&span| starts_in(span, statement)) {
                spans.push(statement);
            }
        }
    }
    if with_definitions {
        spans.extend(definitions);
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
        NameKind::Constant => SymbolKind::Constant,
        NameKind::Record => SymbolKind::Struct,
        NameKind::Member => SymbolKind::Field,
        NameKind::Macro => SymbolKind::Method,
        NameKind::Label => SymbolKind::Function,
        NameKind::JumpTable => SymbolKind::Array,
        _ => SymbolKind::Variable,
    };
    let sign = if definition.kind == NameKind::Label {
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
