//! The macro calls and includes that lead to a place.

use super::Diagnostic;
use crate::base::source::Span;
use std::sync::Arc;

/// A macro call or an include, with those that led to it.
#[derive(Debug)]
pub struct Via {
    pub span: Span,
    pub macro_name: Option<Box<str>>,
    pub outer: Chain,
}

pub type Chain = Option<Arc<Via>>;

/// The macro calls in a chain, from the innermost.
pub fn macro_calls(chain: &Chain) -> impl Iterator<Item = &Arc<Via>> {
    std::iter::successors(chain.as_ref(), |via| via.outer.as_ref())
        .filter(|via| via.macro_name.is_some())
}

/// Adds the calls and includes that led to a finding.
pub fn with_chain(mut found: Diagnostic, mut chain: &Chain) -> Diagnostic {
    let (mut last, first) = (None, found.related.len());
    while let Some(via) = chain {
        // A macro that calls itself is named once.
        if last.replace(via.span) != Some(via.span) {
            found = found.related(
                via.span,
                via.macro_name
                    .as_ref()
                    .map_or("included here".into(), |name| {
                        format!("in this call of `{name}`")
                    }),
            );
        }
        chain = &via.outer;
    }
    found.0.led_by = first..found.related.len();
    found
}
