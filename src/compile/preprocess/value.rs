//! What a name or an operand stands for.

use crate::{
    base::source::Span,
    compile::{picture::Picture, program::LayoutId},
    syntax::*,
};
use std::rc::Rc;

/// How far the name reaches that gave a place.
#[derive(Clone, Debug)]
pub struct Bound {
    pub name: Rc<str>,
    pub span: Span,
    /// Unless an offset has moved away from its start.
    pub layout: Option<LayoutId>,
    /// Not known behind a run-time offset.
    pub room: Option<Room>,
}

/// The bytes from a place on.
#[derive(Clone, Copy, Debug)]
pub struct Room {
    /// To the end of the member or entry that was named.
    pub in_name: u32,
    pub in_variable: u32,
}

/// A place, and its bound if a name gave it.
#[derive(Clone, Debug)]
pub struct Spot {
    pub place: Place,
    pub bound: Option<Bound>,
}

/// A `.text`. Its translations are in the order of the languages.
#[derive(Debug)]
pub struct Translated {
    pub languages: Rc<Languages>,
    pub translations: Vec<Constant>,
    /// The declared size, or else that of the longest translation.
    pub size: u32,
}

/// What `.languages` declares.
#[derive(Debug)]
pub struct Languages {
    /// The variable that chooses, and the scope in which its name is known.
    pub selector: super::symbols::Sited<Reference>,
    /// Each with the value that chooses it.
    pub all: Vec<(Name, Expr)>,
}

#[derive(Clone, Debug)]
pub enum Value {
    Integer(i64),
    Number(Number),
    /// As the terminal's bytes.
    Text(Constant),
    Translated(Rc<Translated>),
    Picture(Rc<Picture>),
    Spot(Spot),
    Join(Vec<Piece>),
    Label(LabelId),
    Target(JumpTarget),
    Ring(RingRef),
    Device(Device),
    /// A record, or one of its members with its offset.
    Layout(LayoutId, Option<u32>),
}

impl Value {
    pub fn describe(&self) -> &'static str {
        match self {
            Self::Integer(_) => "a number",
            Self::Number(number) if number.constant().is_some() => "a number",
            Self::Number(_) => "a number that is known only at run time",
            Self::Text(_) => "a text",
            Self::Translated(_) => "a text in several languages",
            Self::Picture(_) => "a picture",
            Self::Spot(Spot { bound: Some(_), .. }) => "a variable",
            Self::Spot(_) => "a field",
            Self::Join(_) => "a join",
            Self::Label(_) | Self::Target(_) => "a label",
            Self::Ring(_) => "a ring buffer",
            Self::Device(_) => "an input device",
            Self::Layout(..) => "a record",
        }
    }

    /// The layout whose members and entries can be chosen.
    pub fn layout(&self) -> Option<LayoutId> {
        match self {
            Self::Layout(layout, _) => Some(*layout),
            Self::Spot(spot) => spot.bound.as_ref()?.layout,
            _ => None,
        }
    }
}
