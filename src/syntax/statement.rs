//! The statements (chapter 5).

use super::{
    Choice, Device, Interval, JumpTarget, Literal, Number, Piece, Place, RingRef, TextOperand,
    Timeout,
};
use crate::terminal::{Field, cv};
use std::ops::Range;

macro_rules! keywords {
    ($(#[$doc:meta])* $type:ident { $($variant:ident $text:literal),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type { $($variant),* }

        impl $type {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn text(self) -> &'static str {
                match self { $(Self::$variant => $text),* }
            }
        }
    };
}
pub(super) use keywords;

keywords! {
    /// Statements without operands.
    Bare { Refresh "A", Downtime "C0", Duration "C1", Nothing "C2", Align "C3", Trace "C4", Stop "S" }
}
keywords!(Arithmetic { Add "AD", Subtract "SB", Multiply "MU", Divide "DI" });
keywords!(Binary { Xor "EO", Or "OR", And "UN", Add "XA", Subtract "XS" });
keywords!(Count { Up "I", Down "D" });
keywords!(Shift { Left "RL", Right "RR" });
keywords!(Send { Booking "SE", Direct "SR" });
keywords!(Write { Record "WR", Bytes "WO" });
keywords! {
    /// Longer spellings come first, as the parser tries them in order.
    Test { NotEqual "<>", AtMost "<=", AtLeast ">=", Less "<", Greater ">", Equal "=", Pin "PIN[0]" }
}
keywords! {
    /// The resets without operands.
    Clear { Nothing "M", Calls "P", Fields "V", Interpreter "I", System "S" }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Op {
    Label(Number),
    Comment(Box<[u8]>),
    Jump(JumpTarget),
    Call(Number),
    Return,
    Bare(Bare),
    Arithmetic {
        kind: Arithmetic,
        left: Number,
        right: Number,
        into: Option<Place>,
        length: Option<Number>,
    },
    Binary {
        kind: Binary,
        left: TextOperand,
        right: TextOperand,
        into: Place,
        length: Option<Number>,
    },
    CheckDigit {
        source: TextOperand,
        length: Option<Number>,
        target: JumpTarget,
    },
    Checksum {
        place: Place,
        length: Number,
        method: Option<Number>,
        escape: Option<Number>,
    },
    Compare {
        condition: Condition,
        target: JumpTarget,
    },
    Convert {
        mode: Number,
        from: TextOperand,
        into: Place,
        count: Option<Number>,
    },
    Copy {
        from: TextOperand,
        into: Place,
        length: Option<Number>,
    },
    Count {
        kind: Count,
        place: Place,
        length: Option<Number>,
        low: Number,
        high: Number,
        wrap: Option<JumpTarget>,
    },
    Fill {
        place: Place,
        count: Number,
        with: TextOperand,
    },
    Graphics {
        command: Literal,
        numbers: Vec<Number>,
        bitmap: Option<TextOperand>,
    },
    Input {
        choices: Vec<Choice>,
        bracketed: bool,
    },
    Read {
        ring: RingRef,
        into: Place,
        length: Option<Number>,
        timeout: Option<Timeout>,
    },
    Reset(Reset),
    Search(Box<Search>),
    Send {
        kind: Send,
        pieces: Vec<Piece>,
        failed: Option<JumpTarget>,
        timeout: Option<Timeout>,
    },
    Shift {
        kind: Shift,
        source: TextOperand,
        bits: Number,
        into: Place,
        width: Option<Number>,
    },
    Timer {
        id: Option<Number>,
        timeout: Timeout,
    },
    Watch {
        ring: RingRef,
        count: Number,
        target: JumpTarget,
    },
    Write {
        kind: Write,
        ring: RingRef,
        source: TextOperand,
        length: Option<Number>,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    pub left: TextOperand,
    pub test: Test,
    pub right: TextOperand,
    pub length: Option<Number>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Search {
    pub key: TextOperand,
    pub key_length: Number,
    pub extra_length: Number,
    pub table: Place,
    pub mode: SearchMode,
    pub target: JumpTarget,
}

/// Without a count, a search ends at a `*` or at the end of the field.
#[derive(Clone, Debug, PartialEq)]
pub enum SearchMode {
    Sorted(Number),
    Entries(Option<Number>),
    Bytes(Option<Number>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Reset {
    Clear(Clear),
    Program(Option<Number>),
    Inputs(Vec<Device>),
    Rings(Vec<RingRef>),
    RecordNumber(Option<Number>),
    Watches(Vec<RingRef>),
    Timers(Vec<Interval>),
}

/// Each `GR` command with the fewest and the most numbers after it (5.17).
pub const GRAPHICS_COMMANDS: [(u32, usize, usize); 5] =
    [(0, 4, 5), (1, 4, 7), (2, 4, 6), (BITMAP, 2, 3), (11, 3, 5)];
/// The `GR` command that ends with bitmap data.
pub const BITMAP: u32 = 10;

impl Op {
    /// The names of all statements.
    #[rustfmt::skip]
    pub const NAMES: [&str; 41] = [
        "#", "!", "@", "%", "A", "AD", "C0", "C1", "C2", "C3", "C4", "D", "DI", "E", "EO", "F", "GR", "I", "K", "KW", "M1",
        "MU", "OR", "P", "PS", "PT", "R", "RD", "RL", "RR", "RS", "S", "SB", "SE", "SR", "T", "UN", "WO", "WR", "XA", "XS",
    ];

    /// The longest statement name with which `text` starts.
    pub fn name_at_start(text: &str) -> Option<&'static str> {
        let (first, second) = (text.as_bytes().first()?, text.as_bytes().get(1));
        let fits = |name: &[u8]| name[0] == *first && (name.len() == 1 || name.get(1) == second);
        Self::NAMES
            .iter()
            .rfind(|name| fits(name.as_bytes()))
            .copied()
    }

    pub fn name(&self) -> &'static str {
        match self {
            Self::Label(_) => "#",
            Self::Comment(_) => "!",
            Self::Jump(_) => "@",
            Self::Call(_) | Self::Return => "%",
            Self::Bare(kind) => kind.text(),
            Self::Arithmetic { kind, .. } => kind.text(),
            Self::Binary { kind, .. } => kind.text(),
            Self::CheckDigit { .. } => "M1",
            Self::Checksum { .. } => "PS",
            Self::Compare { .. } => "P",
            Self::Convert { .. } => "KW",
            Self::Copy { .. } => "K",
            Self::Count { kind, .. } => kind.text(),
            Self::Fill { .. } => "F",
            Self::Graphics { .. } => "GR",
            Self::Input { .. } => "E",
            Self::Read { .. } => "RD",
            Self::Reset(_) => "R",
            Self::Search(_) => "PT",
            Self::Send { kind, .. } => kind.text(),
            Self::Shift { kind, .. } => kind.text(),
            Self::Timer { .. } => "T",
            Self::Watch { .. } => "RS",
            Self::Write { kind, .. } => kind.text(),
        }
    }

    /// The number of the label that this statement defines.
    pub fn label(&self) -> Option<u32> {
        match self {
            Self::Label(number) => number.constant(),
            _ => None,
        }
    }

    /// The place that the statement names as the one it writes.
    pub fn destination(&self) -> Option<&Place> {
        match self {
            Self::Arithmetic { into, .. } => into.as_ref(),
            Self::Binary { into, .. }
            | Self::Convert { into, .. }
            | Self::Copy { into, .. }
            | Self::Read { into, .. }
            | Self::Shift { into, .. } => Some(into),
            Self::Checksum { place, .. } | Self::Count { place, .. } | Self::Fill { place, .. } => {
                Some(place)
            }
            _ => None,
        }
    }

    /// Whether the statement may write one of these cells of a field.
    pub fn may_write(&self, field: Field, cells: &[Range<usize>]) -> bool {
        let place = match self.destination() {
            Some(place) if place.field() == Some(field) => place,
            _ => return false,
        };
        let text_length = |source: &TextOperand| match source {
            TextOperand::Constant(text) => Some(text.bytes.len()),
            TextOperand::Place(place) => place.fixed_rest(),
            _ => None,
        };
        let written = |length: &Option<Number>| Some(length.as_ref()?.constant()? as usize);
        let length = match self {
            Self::Copy { from, length, .. } => {
                written(length).into_iter().chain(text_length(from)).min()
            }
            Self::Binary { left, right, .. } => text_length(left)
                .into_iter()
                .chain(text_length(right))
                .min(),
            Self::Fill { count, .. } => count.constant().map(|count| count as usize),
            _ => None,
        };
        let start = place.constant_offset().map(|start| start as usize);
        let end = start
            .zip(length)
            .map_or(usize::MAX, |(start, length)| start + length);
        cv::touches(cells, &(start.unwrap_or(0)..end))
    }

    /// Whether the statement may put a password or a key, from the program's own text, into CV.
    pub fn writes_secret(&self) -> bool {
        !matches!(self, Self::Read { .. } | Self::Fill { .. })
            && self.may_write(Field::Setup, cv::SECRET)
    }

    /// Whether this is `R,S`.
    pub fn is_system_reset(&self) -> bool {
        matches!(self, Self::Reset(Reset::Clear(Clear::System)))
    }

    /// Whether loading goes on at an earlier place after this: `R,S`, or `R,D` with or without a label.
    pub fn rewinds_program(&self) -> bool {
        self.is_system_reset() || matches!(self, Self::Reset(Reset::Program(_)))
    }

    /// Whether this is one of the resets that clear the fields and the call stack: `R,V`, `R,I` or `R,S`.
    pub fn clears_fields(&self) -> bool {
        matches!(
            self,
            Self::Reset(Reset::Clear(
                Clear::Fields | Clear::Interpreter | Clear::System
            ))
        )
    }
}
