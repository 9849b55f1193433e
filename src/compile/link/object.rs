//! What the preprocessor hands to the linker: statements as text, with holes for the numbers of labels.

use crate::{
    base::{diagnostic::Chain, source::Span},
    syntax::{Area, Hole, LabelId, Number, Op, Printer, Reset, Symbol, Target},
    terminal::Address,
};
use std::ops::Range;

#[derive(Debug)]
pub enum LabelKind {
    Numbered(u32),
    Named(Box<str>),
    /// Made for a block.
    Generated,
    /// What `@@` means. It needs a number only if it cannot be the start of a record.
    Anchor,
}

#[derive(Debug)]
pub struct Label {
    pub kind: LabelKind,
    pub area: Area,
    pub module: usize,
    pub span: Span,
    pub chain: Chain,
    pub exported: bool,
    /// The constant in `#{name}:`.
    pub constant: Option<Box<str>>,
}

impl Label {
    pub fn name(&self) -> Option<&str> {
        match &self.kind {
            LabelKind::Named(name) => Some(name),
            _ => self.constant.as_deref(),
        }
    }

    pub fn describe(&self) -> String {
        match &self.kind {
            LabelKind::Numbered(number) => format!("label {number}"),
            LabelKind::Named(name) => format!("label `{name}`"),
            LabelKind::Generated => "the label of this block".into(),
            LabelKind::Anchor => "the label for this `@@`".into(),
        }
    }
}

/// What a statement does to the flow of control.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Label(LabelId),
    /// To a label that is certain to exist, so it never goes on.
    Jump,
    /// To a number, which is known if it is written out.
    OpenJump(Option<u32>),
    /// It may jump at once to a label that it names.
    Branch,
    Call,
    Return,
    Stop,
    /// It empties the call stack, or may take labels away.
    Reset {
        labels: bool,
    },
    Plain,
    /// A whole record that holds no statements.
    Data,
}

impl Kind {
    fn of(op: &Op) -> Self {
        match op {
            Op::Jump(Target::Label(Number::Symbol(symbol)))
                if matches!(**symbol, Symbol::Label(_)) =>
            {
                Self::Jump
            }
            Op::Jump(Target::Label(label)) => Self::OpenJump(label.constant()),
            Op::Call(_) => Self::Call,
            Op::Return => Self::Return,
            Op::Bare(crate::syntax::Bare::Stop) => Self::Stop,
            Op::Reset(Reset::Clear(_)) => Self::Reset {
                labels: op.is_system_reset(),
            },
            Op::Reset(Reset::Program(_)) => Self::Reset { labels: true },
            Op::Jump(_)
            | Op::CheckDigit { .. }
            | Op::Compare { .. }
            | Op::Count { .. }
            | Op::Read { .. }
            | Op::Search(_)
            | Op::Send { .. } => Self::Branch,
            _ => Self::Plain,
        }
    }

    /// Whether a program is written on the understanding that nothing follows this.
    pub fn ends_flow(self) -> bool {
        matches!(
            self,
            Self::Jump | Self::OpenJump(_) | Self::Return | Self::Stop
        )
    }
}

#[derive(Clone, Debug)]
pub struct Line {
    pub kind: Kind,
    pub address: Address,
    pub area: Area,
    pub module: usize,
    pub span: Span,
    pub chain: Chain,
    /// In [`Object::printed`].
    pub text: Range<u32>,
    pub holes: Range<u32>,
    /// Nobody wrote it: a jump that closes a branch or a loop, the reset or the start.
    pub is_generated: bool,
    pub starts_record: bool,
    /// The next line followed it in the same record of a record file.
    pub keeps_record_open: bool,
}

impl Line {
    pub fn text(&self) -> Range<usize> {
        self.text.start as usize..self.text.end as usize
    }
}

#[derive(Default)]
pub struct Object {
    /// The name of each module.
    pub modules: Vec<String>,
    /// The label of the `R,D` with which an overlay starts.
    pub overlay_from: Option<u32>,
    pub lines: Vec<Line>,
    pub printed: Printer,
    pub labels: Vec<Label>,
    /// Labels that must get consecutive numbers.
    pub jump_tables: Vec<(Span, Vec<LabelId>)>,
    /// Numbers that statements jump to, whether or not a label has them. No name may get one.
    pub mentioned: Vec<(Area, u32)>,
}

impl Object {
    pub fn label(&self, id: LabelId) -> &Label {
        &self.labels[id.0 as usize]
    }

    pub fn holes(&self, line: &Line) -> &[Hole] {
        &self.printed.holes[line.holes.start as usize..line.holes.end as usize]
    }

    fn ends(&self) -> (u32, u32) {
        (
            self.printed.text.len() as u32,
            self.printed.holes.len() as u32,
        )
    }

    /// A line of an area, with no text yet.
    pub fn line(&self, kind: Kind, area: Area, module: usize, span: Span) -> Line {
        let address = match area {
            Area::Program => Address::Download,
            Area::Eeprom => Address::Eeprom,
            Area::Before | Area::After => Address::Immediate,
        };
        let (text, holes) = self.ends();
        Line {
            kind,
            address,
            area,
            module,
            span,
            chain: None,
            text: text..text,
            holes: holes..holes,
            is_generated: false,
            starts_record: false,
            keeps_record_open: false,
        }
    }

    pub fn statement(&mut self, op: &Op, area: Area, module: usize, span: Span) -> Line {
        let mut line = self.line(Kind::of(op), area, module, span);
        self.printed.statement(op);
        (line.text.end, line.holes.end) = self.ends();
        line
    }
}
