//! What the preprocessor hands to the linker: statements as text, with holes for the numbers of labels.

use crate::{
    base::{diagnostic::Chain, source::Span},
    syntax::{Area, Hole, JumpTarget, LabelId, Number, Op, Printer, Reset, Symbol},
    terminal::Address,
};
use std::{collections::BTreeMap, ops::Range};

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
pub enum Control {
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

impl Control {
    pub fn of(op: &Op) -> Self {
        match op {
            Op::Jump(JumpTarget::Label(Number::Symbol(symbol)))
                if matches!(**symbol, Symbol::Label(_)) =>
            {
                Self::Jump
            }
            Op::Jump(JumpTarget::Label(label)) => Self::OpenJump(label.constant()),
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
pub struct ObjectLine {
    pub control: Control,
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

impl ObjectLine {
    pub fn text(&self) -> Range<usize> {
        self.text.start as usize..self.text.end as usize
    }
}

pub struct Module {
    pub name: String,
    /// The label of the `R,D` with which an overlay starts. The modules after it belong to it.
    pub overlay_from: Option<u32>,
}

#[derive(Default)]
pub struct Object {
    pub modules: Vec<Module>,
    pub lines: Vec<ObjectLine>,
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

    pub fn holes(&self, line: &ObjectLine) -> &[Hole] {
        &self.printed.holes[line.holes.start as usize..line.holes.end as usize]
    }

    fn ends(&self) -> (u32, u32) {
        (
            self.printed.text.len() as u32,
            self.printed.holes.len() as u32,
        )
    }

    /// A line of an area, with no text yet.
    pub fn line(&self, control: Control, area: Area, module: usize, span: Span) -> ObjectLine {
        let address = match area {
            Area::Program => Address::Download,
            Area::Eeprom => Address::Eeprom,
            Area::Before | Area::After => Address::Immediate,
        };
        let (text, holes) = self.ends();
        ObjectLine {
            control,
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

    /// Gives a line that has just been made its text.
    pub fn print(&mut self, op: &Op, line: &mut ObjectLine) {
        self.printed.statement(op);
        (line.text.end, line.holes.end) = self.ends();
    }

    /// Puts each label before the line with its index.
    pub fn insert_labels(&mut self, labels: &BTreeMap<usize, LabelId>) {
        if labels.is_empty() {
            return;
        }
        for (index, line) in std::mem::take(&mut self.lines).into_iter().enumerate() {
            if let Some(&id) = labels.get(&index) {
                self.lines.push(ObjectLine {
                    chain: line.chain.clone(),
                    ..self.line(Control::Label(id), line.area, line.module, line.span)
                });
            }
            self.lines.push(line);
        }
    }

    /// For each module, the load that it is a part of: 0 for the first, and one more for each overlay after that.
    pub fn loads(&self) -> Vec<usize> {
        let (mut loads, mut load) = (Vec::new(), 0);
        for (nth, module) in self.modules.iter().enumerate() {
            if nth > 0 && module.overlay_from.is_some() {
                load += 1;
            }
            loads.push(load);
        }
        loads
    }

    /// The label of its `R,D`, if all of this goes on top of a program that the build does not know.
    pub fn overlay_from(&self) -> Option<u32> {
        self.modules.first()?.overlay_from
    }
}
