//! Finds the control sequences in what is written to a display (7.2 to 7.6).
//!
//! A library for VT100 sequences does not serve: here `ESC .` is complete in two bytes, and a bitmap may have
//! any number of parameters.

use super::Feature;
use crate::terminal::Charset;

pub const ESC: u8 = 0x1B;
/// No statement can write more. The host could, and its further parameters are dropped.
const MOST_PARAMETERS: usize = 4096;

/// One piece of a display's input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Sequence {
    Letter(u8),
    /// A byte such as CR or LF.
    Control(u8),
    /// `ESC` and one byte.
    Escape(u8),
    /// `ESC # 6`
    RowSize(u8),
    /// `ESC ( B`: loads a character set into one of G0 to G3.
    Load {
        slot: usize,
        set: u8,
    },
    /// `ESC [ = 1 ; 2 S`. The prefix is `=` or `?`, and a parameter that is left out is 0.
    Command {
        prefix: Option<u8>,
        parameters: Vec<u16>,
        action: u8,
    },
}

impl Sequence {
    /// The letter in `Load` for the set with lines and corners.
    pub const LINE_DRAWING: u8 = b'0';
    /// The letter in `Load` for US-ASCII.
    pub const ASCII: u8 = b'B';

    /// The complete sequences in `bytes`.
    pub fn all(bytes: &[u8]) -> impl Iterator<Item = Self> {
        let mut reader = SequenceReader::default();
        bytes.iter().filter_map(move |&byte| reader.read(byte))
    }

    /// What a display must have to carry it out. Any other display ignores it (7.1).
    pub fn needs(&self) -> Option<Feature> {
        match *self {
            Self::RowSize(b'3' | b'4' | b'6' | b'7') => Some(Feature::DoubleSize),
            Self::Load {
                set: Self::LINE_DRAWING,
                ..
            } => Some(Feature::LineDrawing),
            Self::Load { set, .. } => Feature::of_charset(Charset::of_designator(set)?),
            Self::Command {
                prefix: Some(b'='),
                action: b's' | b'S',
                ..
            } => Some(Feature::Bitmaps),
            _ => None,
        }
    }
}

/// Takes a byte at a time, since the host may send a sequence in parts.
#[derive(Clone, Debug, Default)]
pub enum SequenceReader {
    #[default]
    InText,
    AfterEscape,
    InRowSize,
    InLoad(usize),
    InCommand {
        prefix: Option<u8>,
        parameters: Vec<u16>,
    },
}

impl SequenceReader {
    /// Returns the sequence that this byte completes.
    pub fn read(&mut self, byte: u8) -> Option<Sequence> {
        if byte == ESC {
            *self = Self::AfterEscape;
            return None;
        }
        if matches!(byte, 0x00..=0x1F | 0x80..=0x9F) {
            return Some(Sequence::Control(byte));
        }
        match std::mem::take(self) {
            Self::InText => Some(Sequence::Letter(byte)),
            Self::AfterEscape => self.read_after_escape(byte),
            Self::InRowSize => Some(Sequence::RowSize(byte)),
            Self::InLoad(slot) => Some(Sequence::Load { slot, set: byte }),
            Self::InCommand { prefix, parameters } if byte >= b'@' => Some(Sequence::Command {
                prefix,
                parameters,
                action: byte,
            }),
            Self::InCommand {
                mut prefix,
                mut parameters,
            } => {
                match (byte, parameters.last_mut()) {
                    (b'0'..=b'9', Some(last)) => {
                        *last = last.saturating_mul(10).saturating_add((byte - b'0').into());
                    }
                    (b';', _) => {
                        parameters.truncate(MOST_PARAMETERS);
                        parameters.push(0);
                    }
                    _ => prefix = Some(byte),
                }
                *self = Self::InCommand { prefix, parameters };
                None
            }
        }
    }

    fn read_after_escape(&mut self, byte: u8) -> Option<Sequence> {
        *self = match byte {
            b'#' => Self::InRowSize,
            b'('..=b'+' => Self::InLoad(usize::from(byte - b'(')),
            b'[' => Self::InCommand {
                prefix: None,
                parameters: vec![0],
            },
            _ => return Some(Sequence::Escape(byte)),
        };
        None
    }
}
