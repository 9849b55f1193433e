//! A statement in the graph.

use crate::{
    base::source::Span,
    syntax::{Bare, Op},
    terminal::{Address, error::Position},
};

pub type NodeId = usize;

/// Enough about a statement to follow the flow, and to pick out those whose operands are worth a look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Label,
    Jump,
    Call,
    Return,
    Stop,
    Arithmetic,
    Copy,
    Count,
    Fill,
    Input,
    Read,
    Refresh,
    Reset,
    Search,
    Send,
    Write,
    Other,
}

impl Kind {
    pub(super) fn of(op: &Op) -> Self {
        match op {
            Op::Label(_) => Self::Label,
            Op::Jump(_) => Self::Jump,
            Op::Call(_) => Self::Call,
            Op::Return => Self::Return,
            Op::Bare(Bare::Stop) => Self::Stop,
            Op::Arithmetic { .. } => Self::Arithmetic,
            Op::Copy { .. } => Self::Copy,
            Op::Count { .. } => Self::Count,
            Op::Fill { .. } => Self::Fill,
            Op::Input { .. } => Self::Input,
            Op::Read { .. } => Self::Read,
            Op::Bare(Bare::Refresh) => Self::Refresh,
            Op::Reset(_) => Self::Reset,
            Op::Search(_) => Self::Search,
            Op::Send { .. } => Self::Send,
            Op::Write { .. } => Self::Write,
            _ => Self::Other,
        }
    }
}

/// Comments have no node.
pub struct Node {
    pub kind: Kind,
    pub address: Address,
    pub position: Position,
    pub span: Span,
    /// Its index in [`crate::compile::program::Program::origins`].
    pub origin: u32,
    /// The first statement of its record, which is where `@@` goes.
    pub(super) record_start: u32,
    /// The statements before and after it in the same area.
    pub(super) previous: Option<u32>,
    pub(super) next: Option<u32>,
    pub(super) removed_by: Option<u32>,
    pub(super) first_link: u32,
    pub(super) first_access: u32,
    pub(super) first_byte: u32,
}

impl Node {
    pub fn next(&self) -> Option<NodeId> {
        self.next.map(|next| next as usize)
    }

    /// The reset that takes it out of DL again, later in the load.
    pub fn removed_by(&self) -> Option<NodeId> {
        self.removed_by.map(|reset| reset as usize)
    }

    pub fn record_start(&self) -> NodeId {
        self.record_start as usize
    }

    /// The number of the label that it defines.
    pub fn label(&self) -> Option<u32> {
        match self.kind {
            Kind::Label => Some(self.position.label),
            _ => None,
        }
    }

    pub fn is_stop(&self) -> bool {
        self.kind == Kind::Stop
    }

    /// Whether the next statement can follow it, unless it fails.
    pub fn goes_on(&self) -> bool {
        !matches!(self.kind, Kind::Jump | Kind::Return | Kind::Stop)
    }
}
