//! What a build knows about the source beyond the program itself. An image keeps none of it.

use crate::base::{diagnostic::Chain, source::Span};

#[derive(Default)]
pub struct Notes {
    /// The calls and includes behind each of [`super::Program::origins`]. Empty for a record file.
    pub chains: Vec<Chain>,
    /// The start of each run of statements that the linker has dropped.
    pub dropped: Vec<Span>,
    /// Filled only if the build was asked to.
    pub names: Names,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameKind {
    Constant,
    Record,
    Member,
    Variable,
    Macro,
    Parameter,
    Label,
    JumpTable,
}

impl NameKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Constant => "constant",
            Self::Record => "record",
            Self::Member => "member",
            Self::Variable => "variable",
            Self::Macro => "macro",
            Self::Parameter => "parameter",
            Self::Label => "label",
            Self::JumpTable => "jump table",
        }
    }
}

#[derive(Clone, Debug)]
pub struct Definition {
    pub name: Box<str>,
    pub span: Span,
    pub kind: NameKind,
    /// The macro outside which it is not known.
    pub within: Option<Span>,
    /// A constant's value, or the size and offset of a layout.
    pub value: Option<String>,
}

/// A file that several modules include has its entries once for each.
#[derive(Default)]
pub struct Names {
    pub definitions: Vec<Definition>,
    /// Each use that the build has followed, with the place of its definition.
    pub uses: Vec<(Span, Span)>,
}

impl Notes {
    /// `origin` is an index in [`super::Program::origins`].
    pub fn chain(&self, origin: u32) -> &Chain {
        self.chains.get(origin as usize).unwrap_or(&None)
    }
}
