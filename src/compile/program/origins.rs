//! How each statement came about: the macro calls that led to it, and whether anybody wrote it.

use super::Program;
use crate::base::source::Span;

/// An index in [`Program::expansions`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ExpansionId(pub u32);

/// One time that a macro was put in place. A call within a macro has one for each expansion of that.
#[derive(Clone, Debug)]
pub struct Expansion {
    pub macro_name: String,
    pub call: Span,
    /// The expansion that holds the call. It is an earlier one.
    pub outer: Option<ExpansionId>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Provenance {
    /// The innermost expansion that the statement belongs to.
    pub expansion: Option<ExpansionId>,
    /// The build added it: a block's label, the jump that ends a branch or a loop, the reset or the start.
    pub is_generated: bool,
}

impl Program {
    /// `origin` is an index in [`Program::origins`].
    pub fn provenance_of(&self, origin: usize) -> Provenance {
        self.provenance.get(origin).copied().unwrap_or_default()
    }

    /// One for each of [`Program::loaded_statements`], in the same order.
    pub fn loaded_provenance(&self) -> Vec<Provenance> {
        let loaded = self.loaded().into_iter();
        loaded
            .map(|(_, origin)| self.provenance_of(origin))
            .collect()
    }

    /// An expansion and those around it, from the innermost.
    pub fn expansions_from(
        &self,
        innermost: Option<ExpansionId>,
    ) -> impl Iterator<Item = &Expansion> {
        let get = |id: Option<ExpansionId>| self.expansions.get(id?.0 as usize);
        std::iter::successors(get(innermost), move |inner| get(inner.outer))
    }
}
