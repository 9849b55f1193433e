//! Works out numbers, places and texts (3.2).

use crate::{
    sim::{Terminal, Trap, memory::Cells, require},
    syntax::{Base, Number, Piece, Place, RingRef, STATEMENT_BYTES, TextOperand},
    terminal::{Field, Quirk, Ring, cv, decimal, error},
};
use std::borrow::Cow;

/// Most joined texts have no more bytes than this.
const USUAL_JOIN: usize = 64;

/// What a [`TextOperand`] stands for at this moment.
pub enum TextValue<'a> {
    Cells(Cells),
    Bytes(Cow<'a, [u8]>),
}

impl TextValue<'_> {
    pub fn len(&self) -> usize {
        match self {
            Self::Cells(cells) => cells.len(),
            Self::Bytes(bytes) => bytes.len(),
        }
    }
}

impl Terminal {
    #[inline]
    pub(in crate::sim) fn number(&self, number: &Number) -> Result<u32, Trap> {
        match number {
            Number::Literal(literal) => Ok(literal.value),
            _ => self.computed_number(number),
        }
    }

    #[inline(never)]
    fn computed_number(&self, number: &Number) -> Result<u32, Trap> {
        Ok(match number {
            Number::Literal(literal) | Number::Bracketed(literal) => literal.value,
            Number::Content(content) => {
                let cells = self.exactly(self.place(&content.place)?, &content.length)?;
                decimal(self.readable(cells)?).ok_or(error::BAD_NUMBER)?
            }
            Number::Size(place) => self.place(place)?.len() as u32,
            Number::FreeProgram => self.free_program_bytes() as u32,
            Number::FreeRing(ring) => self.ring_room(self.ring(ring)?) as u32,
            Number::Sum(_) => {
                number
                    .terms()
                    .iter()
                    .try_fold(0u32, |sum, term| -> Result<u32, Trap> {
                        Ok(sum
                            .checked_add(self.number(term)?)
                            .ok_or(error::BAD_NUMBER)?)
                    })?
            }
            Number::Symbol(_) => return Err(error::BAD_CODE.into()),
        })
    }

    #[inline]
    pub(super) fn optional(&self, number: &Option<Number>) -> Result<Option<usize>, Trap> {
        match number {
            Some(number) => Ok(Some(self.number(number)? as usize)),
            None => Ok(None),
        }
    }

    pub(super) fn number_or(&self, number: &Option<Number>, default: u32) -> Result<u32, Trap> {
        number
            .as_ref()
            .map_or(Ok(default), |number| self.number(number))
    }

    /// From the place to the end of its field.
    #[inline(always)]
    pub(in crate::sim) fn place(&self, place: &Place) -> Result<Cells, Trap> {
        let offset = match &place.offset {
            None => Some(0),
            Some(Number::Literal(literal)) => Some(literal.value as usize),
            Some(_) => None,
        };
        if let (Base::Plain(field), Some(offset)) = (&place.base, offset) {
            let field = self.memory.visible(self.memory.field(*field));
            if offset < field.len() {
                return Ok(field.after(offset));
            }
        }
        self.computed_place(place)
    }

    fn computed_place(&self, place: &Place) -> Result<Cells, Trap> {
        let (field, skipped) = match &place.base {
            Base::Plain(field) => (self.memory.field(*field), 0),
            Base::Indexed(indexed) => (
                self.memory.find(
                    indexed.field,
                    self.number_or(&indexed.station, 0)?,
                    self.number(&indexed.index)?,
                )?,
                0,
            ),
            Base::Display(line) => {
                let station = self.number_or(&line.station, 0)?;
                let field = self.memory.find(Field::Display, station, 0)?;
                (
                    field,
                    u64::from(self.number_or(&line.row, 0)?) * self.display_columns(station) as u64,
                )
            }
            Base::Named(_) => return Err(error::BAD_CODE.into()),
        };
        let field = self.memory.visible(field);
        let offset = skipped + u64::from(self.number_or(&place.offset, 0)?);
        if offset >= field.len() as u64 {
            return Err(Trap::with(error::BAD_OFFSET, offset as u32));
        }
        Ok(field.after(offset as usize))
    }

    /// The first `length` of `cells`, which must be there.
    pub(super) fn exactly(&self, cells: Cells, length: &Option<Number>) -> Result<Cells, Trap> {
        let length = self.optional(length)?.unwrap_or(cells.len());
        require(length <= cells.len(), error::OUTSIDE_FIELD)?;
        Ok(cells.first(length))
    }

    /// The bytes of `cells`, as a program may see them.
    #[inline(always)]
    pub(super) fn readable(&self, cells: Cells) -> Result<&[u8], Trap> {
        let is_protected = match self.memory.slot(cells).field {
            Field::Setup => cv::touches(&[cv::PIN_MODE, cv::PIN_KEY], &self.memory.offsets(cells)),
            Field::Program => self.has(Quirk::UnreadableCode),
            _ => false,
        };
        require(!is_protected, error::PROTECTED_READ)?;
        Ok(self.memory.get(cells))
    }

    #[inline(always)]
    pub(super) fn text<'a>(&self, source: &'a TextOperand) -> Result<TextValue<'a>, Trap> {
        Ok(match source {
            TextOperand::Place(place) => TextValue::Cells(self.place(place)?),
            TextOperand::Constant(constant) => TextValue::Bytes(Cow::Borrowed(&constant.bytes)),
            TextOperand::Join(pieces) => {
                TextValue::Bytes(Cow::Owned(self.join(pieces, STATEMENT_BYTES)?))
            }
            TextOperand::Symbol(_) => return Err(error::BAD_CODE.into()),
        })
    }

    /// The first `length` bytes of a text, or all if it has fewer.
    #[inline(always)]
    pub(in crate::sim) fn bytes<'a>(
        &'a self,
        text: &'a TextValue,
        length: usize,
    ) -> Result<Cow<'a, [u8]>, Trap> {
        match text {
            TextValue::Bytes(bytes) => Ok(Cow::Borrowed(&bytes[..length.min(bytes.len())])),
            TextValue::Cells(cells) => self.shown_bytes(cells.first(length)),
        }
    }

    /// The bytes of `cells`, as they appear in a text.
    #[inline(always)]
    pub(super) fn shown_bytes(&self, cells: Cells) -> Result<Cow<'_, [u8]>, Trap> {
        if self.memory.slot(cells).field == Field::Setup {
            return self.setup_bytes(cells).map(Cow::Owned);
        }
        self.readable(cells).map(Cow::Borrowed)
    }

    /// The service group reads as stars.
    fn setup_bytes(&self, cells: Cells) -> Result<Vec<u8>, Trap> {
        let bytes = self.readable(cells)?.iter().zip(self.memory.offsets(cells));
        Ok(bytes
            .map(|(&byte, offset)| {
                if cv::SERVICE_GROUP.contains(&offset) {
                    b'*'
                } else {
                    byte
                }
            })
            .collect())
    }

    pub(super) fn join(&self, pieces: &[Piece], most: usize) -> Result<Vec<u8>, Trap> {
        let mut joined = Vec::with_capacity(USUAL_JOIN);
        for piece in pieces {
            let text = self.text(&piece.source)?;
            let length = match text {
                TextValue::Cells(cells) => self.exactly(cells, &piece.length)?.len(),
                TextValue::Bytes(_) => self
                    .optional(&piece.length)?
                    .unwrap_or(usize::MAX)
                    .min(text.len()),
            };
            require(joined.len() + length <= most, error::TEXT_TOO_LONG)?;
            joined.extend_from_slice(&self.bytes(&text, length)?);
        }
        Ok(joined)
    }

    pub(super) fn ring(&self, ring: &RingRef) -> Result<Ring, Trap> {
        let RingRef::Numbered { number, plus } = ring else {
            return Err(error::BAD_CODE.into());
        };
        let number = self.number_or(plus, 0)?.saturating_add(u32::from(*number));
        Ring::new(number).ok_or(Trap::with(error::BAD_RING, number))
    }
}
