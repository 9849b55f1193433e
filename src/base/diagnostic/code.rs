//! The kinds of diagnostic. Their names are in JSON and SARIF output, so they never change.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Code {
    AmbiguousBooking,
    Arguments,
    Assertion,
    BadAddressByte,
    BadHex,
    BadLayout,
    BadNumber,
    BadSize,
    Charset,
    Cycle,
    DefinedTwice,
    EepromOverflow,
    EepromStart,
    Encoding,
    FillCharacter,
    Format,
    Image,
    Include,
    LabelClash,
    LabelInIRecord,
    LabelOverflow,
    LabelTooLarge,
    Lift,
    Limit,
    Line,
    Misplaced,
    NoWidth,
    NotConstant,
    OutsideName,
    Overflow,
    Picture,
    ProgramTooLarge,
    Project,
    RecordTooLong,
    Refused,
    RunTime,
    RunTimeError,
    RunsOffEnd,
    Scenario,
    SecretInImage,
    Setup,
    StatementTooLong,
    Syntax,
    TclTk,
    TestFailed,
    TfOverflow,
    Translation,
    Unclosed,
    UnknownName,
    UnsafeRecord,
    WrongKind,
    /// A lint rule, by the name that its own file gives it.
    Rule(&'static str),
}

impl Code {
    /// The rules that a build reports too.
    pub const NO_START: Self = Self::Rule("no-start");
    pub const OVERLAPPING_VARIABLES: Self = Self::Rule("overlapping-variables");

    pub const fn name(self) -> &'static str {
        match self {
            Self::AmbiguousBooking => "ambiguous-booking",
            Self::Arguments => "arguments",
            Self::Assertion => "assertion",
            Self::BadAddressByte => "bad-address-byte",
            Self::BadHex => "bad-hex",
            Self::BadLayout => "bad-layout",
            Self::BadNumber => "bad-number",
            Self::BadSize => "bad-size",
            Self::Charset => "charset",
            Self::Cycle => "cycle",
            Self::DefinedTwice => "defined-twice",
            Self::EepromOverflow => "eeprom-overflow",
            Self::EepromStart => "eeprom-start",
            Self::Encoding => "encoding",
            Self::FillCharacter => "fill-character",
            Self::Format => "format",
            Self::Image => "image",
            Self::Include => "include",
            Self::LabelClash => "label-clash",
            Self::LabelInIRecord => "label-in-i-record",
            Self::LabelOverflow => "label-overflow",
            Self::LabelTooLarge => "label-too-large",
            Self::Lift => "lift",
            Self::Limit => "limit",
            Self::Line => "line",
            Self::Misplaced => "misplaced",
            Self::NoWidth => "no-width",
            Self::NotConstant => "not-constant",
            Self::OutsideName => "outside-name",
            Self::Overflow => "overflow",
            Self::Picture => "picture",
            Self::ProgramTooLarge => "program-too-large",
            Self::Project => "project",
            Self::RecordTooLong => "record-too-long",
            Self::Refused => "refused",
            Self::RunTime => "run-time",
            Self::RunTimeError => "run-time-error",
            Self::RunsOffEnd => "runs-off-end",
            Self::Scenario => "scenario",
            Self::SecretInImage => "secret-in-image",
            Self::Setup => "setup",
            Self::StatementTooLong => "statement-too-long",
            Self::Syntax => "syntax",
            Self::TclTk => "tcl-tk",
            Self::TestFailed => "test-failed",
            Self::TfOverflow => "tf-overflow",
            Self::Translation => "translation",
            Self::Unclosed => "unclosed",
            Self::UnknownName => "unknown-name",
            Self::UnsafeRecord => "unsafe-record",
            Self::WrongKind => "wrong-kind",
            Self::Rule(name) => name,
        }
    }
}

impl fmt::Display for Code {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.name())
    }
}
