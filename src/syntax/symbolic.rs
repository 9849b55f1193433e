//! What symbolic source adds to the tree: names, build-time expressions, blocks and directives.

use super::{
    Condition, Constant, Device, JumpTarget, Number, Op, Outline, Place, RingRef, TextOperand,
    statement::keywords,
};
use crate::base::source::Span;

#[derive(Clone, Debug)]
pub struct Name {
    pub text: Box<str>,
    pub span: Span,
}

pub const RESERVED: [&str; 7] = ["if", "elif", "else", "while", "break", "end", "defined"];

/// `staff[3].badge`
#[derive(Clone, Debug)]
pub struct Reference {
    pub name: Name,
    pub path: Vec<Selector>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Selector {
    Member(Name),
    Index(Expr),
}

/// An operand that only a build can turn into TCL.
#[derive(Clone, Debug, PartialEq)]
pub enum Symbol {
    Name(Reference),
    /// `{EXPR}`
    Computed(Expr),
    /// `@label` where text belongs.
    Address(Number),
    /// Stands for a label's number until the linker has chosen it.
    Label(LabelUse),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LabelId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LabelUse {
    pub label: LabelId,
    /// Set where the number is text, padded to this many digits.
    pub digits: Option<usize>,
}

keywords! {
    /// Longer spellings come first, as the parser tries them in order.
    Operator {
        Or "||", And "&&", Join "&", Equal "==", NotEqual "!=", AtMost "<=", AtLeast ">=", Less "<", Greater ">",
        Add "+", Subtract "-", Multiply "*", Divide "/", Remainder "%",
    }
}

impl Operator {
    /// A higher rank binds tighter. The order is that of C, but for `&`, which joins texts.
    pub fn rank(self) -> u8 {
        match self {
            Self::Or => 0,
            Self::And => 1,
            Self::Equal | Self::NotEqual => 2,
            Self::AtMost | Self::AtLeast | Self::Less | Self::Greater => 3,
            Self::Join => 4,
            Self::Add | Self::Subtract => 5,
            Self::Multiply | Self::Divide | Self::Remainder => 6,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    Number(u32),
    Constant(Constant),
    Name(Box<Reference>),
    Size(Box<Place>),
    Defined(Name),
    Not(Box<Expr>),
    Negative(Box<Expr>),
    /// Operands and operators as written, not yet ranked: a long chain must not make a deep tree.
    Chain(Box<Expr>, Vec<(Operator, Expr)>),
}

/// An operand of a macro call.
#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    Target(JumpTarget),
    Source(TextOperand),
    Number(Number),
    Ring(RingRef),
    Device(Device),
}

/// Whatever ends with a colon.
#[derive(Clone, Debug, PartialEq)]
pub enum Statement {
    Op(Op),
    Expand(Name, Vec<Argument>),
    If(Condition),
    Elif(Condition),
    Else,
    While(Condition),
    Break,
    End,
}

/// A byte count or a record, repeated by each of `counts`.
#[derive(Clone, Debug, PartialEq)]
pub struct TypeSpec {
    pub element: Expr,
    pub counts: Vec<Expr>,
    pub kind: Option<KindSpec>,
    /// Only a member can have one.
    pub constant: Option<Expr>,
}

keywords!(KindWord { Text "text", Digits "digits", Hex "hex", Date "date", Time "time" });

/// `digits`, or `date 'ddmmyy'`.
#[derive(Clone, Debug, PartialEq)]
pub struct KindSpec {
    pub word: KindWord,
    pub pattern: Option<String>,
}

/// What follows the type of a `.table`, in any order.
#[derive(Clone, Debug, PartialEq)]
pub enum TableOption {
    At(Place),
    Count(Reference),
    Key(Reference),
    Sorted,
}

/// `"logo.png" at 8,0 font 4`
#[derive(Debug, PartialEq)]
pub struct PictureSpec {
    pub file: String,
    pub at: Option<(Expr, Expr)>,
    pub font: Option<Expr>,
}

#[derive(Debug, PartialEq)]
pub struct TextSpec {
    pub size: Option<Expr>,
    /// Each after the name of its language.
    pub translations: Vec<(Name, Expr)>,
}

keywords!(Area { Before "before", Eeprom "eeprom", Program "program", After "after" });

#[derive(Debug)]
pub struct Macro {
    pub name: Name,
    /// From `.macro` to its `.end`.
    pub extent: Span,
    pub parameters: Vec<Name>,
    pub body: Vec<Node>,
}

#[derive(Debug)]
pub struct Branch {
    pub span: Span,
    /// `.else` has none.
    pub condition: Option<Expr>,
    pub body: Vec<Node>,
}

#[derive(Debug, PartialEq)]
pub enum Item {
    /// Some that follow each other. The node has the place of the first.
    Statements(Vec<Placed>),
    /// Many that follow each other. No macro holds one.
    Outline(Outline),
    Const(Name, Expr),
    Record(Name, Vec<(Name, TypeSpec)>),
    Var(Name, TypeSpec, Option<Place>),
    Table(Name, TypeSpec, Vec<TableOption>),
    Booking(Vec<Name>),
    Picture(Name, PictureSpec),
    /// The variable that chooses, and each language with the value for it.
    Languages(Reference, Vec<(Name, Option<Constant>)>),
    Text(Name, TextSpec),
    Include(String),
    /// The record files that are sent before the program, and after it.
    First(String),
    Then(String),
    Choose(Vec<Branch>),
    Macro(Macro),
    Export(Vec<Name>),
    JumpTable(Name, Vec<Name>),
    Assert(Expr, Option<String>),
    Area(Area),
}

#[derive(Debug)]
pub struct Placed {
    pub span: Span,
    pub statement: Statement,
}

#[derive(Debug)]
pub struct Node {
    pub span: Span,
    pub item: Item,
}

/// Two trees are equal if they say the same, wherever that stands.
macro_rules! equal_by {
    ($($type:ty: $($part:ident),*;)*) => {
        $(impl PartialEq for $type {
            fn eq(&self, other: &Self) -> bool {
                $(self.$part == other.$part)&&*
            }
        })*
    };
}

equal_by! {
    Name: text;
    Reference: name, path;
    Macro: name, parameters, body;
    Branch: condition, body;
    Placed: statement;
    Node: item;
}
