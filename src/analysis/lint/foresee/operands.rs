//! Numbers, places and texts, as far as they are known (3.2).

use super::{Foreseen, Seer, Verdict, foreseen, require};
use crate::{
    analysis::flow::constant_bytes,
    base::text::printable_bytes,
    syntax::{Base, Number, Piece, Place, RingRef, STATEMENT_BYTES, TextOperand},
    terminal::{Field, Ring, STATIONS, cv, decimal, error},
};
use std::borrow::Cow;

/// The columns of the narrowest and of the widest display.
const COLUMNS: [usize; 2] = [16, 80];

/// A length that a setting or the run decides within bounds.
#[derive(Clone, Copy)]
pub struct Length {
    pub least: usize,
    pub most: usize,
}

impl Length {
    pub fn exactly(length: usize) -> Self {
        Self {
            least: length,
            most: length,
        }
    }

    pub fn exact(self) -> Option<usize> {
        if self.least == self.most {
            Some(self.most)
        } else {
            None
        }
    }

    pub fn min(self, other: Self) -> Self {
        Self {
            least: self.least.min(other.least),
            most: self.most.min(other.most),
        }
    }
}

/// An optional operand: absent, or with what is known of its value.
pub type Given = Option<Option<usize>>;

pub fn limit(given: Given) -> Length {
    match given {
        None => Length::exactly(usize::MAX),
        Some(Some(length)) => Length::exactly(length),
        Some(None) => Length {
            least: 0,
            most: usize::MAX,
        },
    }
}

#[derive(Clone, Copy)]
pub struct Located<'a> {
    pub place: &'a Place,
    pub field: Field,
    pub index: Option<u32>,
    pub offset: Option<usize>,
    /// To the end of the field, and the most that the whole field has.
    pub rest: Length,
    pub whole: usize,
}

impl Located<'_> {
    /// Whether it takes any bytes, and nothing follows from them.
    pub fn is_free(&self) -> bool {
        self.field.is_free(self.index.unwrap_or(0))
    }
}

pub struct TextFacts<'a> {
    pub source: &'a TextOperand,
    pub spot: Option<Located<'a>>,
    pub length: Length,
}

impl Seer<'_> {
    pub fn number(&self, number: &Number) -> Verdict<Option<u32>> {
        Ok(match number {
            Number::Literal(literal) | Number::Bracketed(literal) => Some(literal.value),
            Number::Content(content) => {
                let spot = self.place(&content.place)?;
                let length = self.exactly(&spot, self.optional(&content.length)?)?;
                self.readable(&spot, length.least)?;
                require!(
                    length.most > 0,
                    error::BAD_NUMBER,
                    "a number needs at least one digit",
                    "give it a length"
                );
                let Some(digits) = length
                    .exact()
                    .and_then(|length| self.content(&spot, length))
                else {
                    return Ok(None);
                };
                let Some(value) = decimal(digits) else {
                    let cause = format!(
                        "{} holds '{}' here, which is not a number",
                        spot.place,
                        printable_bytes(digits)
                    );
                    return Err(foreseen(error::BAD_NUMBER, cause, "put only digits there"));
                };
                Some(value)
            }
            Number::Size(place) => {
                let spot = self.place(place)?;
                if spot.field == Field::Table && !self.table_is_stated {
                    return Ok(None);
                }
                spot.rest.exact().map(|size| size as u32)
            }
            Number::FreeRing(ring) => self.ring(ring).map(|_| None)?,
            Number::Sum(_) => {
                let (mut sum, mut is_whole) = (0u64, true);
                for term in number.terms() {
                    let value = self.number(term)?;
                    (sum, is_whole) = (
                        sum + u64::from(value.unwrap_or(0)),
                        is_whole && value.is_some(),
                    );
                    require!(
                        sum <= u32::MAX.into(),
                        error::BAD_NUMBER,
                        "the sum exceeds 32 bits",
                        "use smaller numbers"
                    );
                }
                if is_whole { Some(sum as u32) } else { None }
            }
            Number::FreeProgram | Number::Symbol(_) => None,
        })
    }

    pub fn optional(&self, number: &Option<Number>) -> Verdict<Given> {
        number
            .as_ref()
            .map(|number| Ok(self.number(number)?.map(|value| value as usize)))
            .transpose()
    }

    pub fn number_or(&self, number: &Option<Number>, default: u32) -> Verdict<Option<u32>> {
        number
            .as_ref()
            .map_or(Ok(Some(default)), |number| self.number(number))
    }

    pub fn station(&self, station: Option<u32>) -> Verdict {
        let highest = station.unwrap_or(0);
        require!(
            highest <= STATIONS,
            error::BAD_STATION,
            "there is no station {highest}",
            "stations go from 1 to 16"
        );
        Ok(())
    }

    pub fn place<'p>(&self, place: &'p Place) -> Verdict<Located<'p>> {
        let (field, station, index) = match &place.base {
            Base::Indexed(it) => (
                it.field,
                self.number_or(&it.station, 0)?,
                self.number(&it.index)?,
            ),
            Base::Display(line) => (Field::Display, self.number_or(&line.station, 0)?, Some(0)),
            _ => (place.field().unwrap_or(Field::Table), Some(0), Some(0)),
        };
        self.station(station)?;
        let (name, indices) = (field.name(), field.indices(station.unwrap_or(0)));
        if let Some(index) = index.filter(|index| !indices.contains(index)) {
            let owner = if station.is_some_and(|station| station > 0) {
                "a station"
            } else {
                "the terminal"
            };
            let cause = format!(
                "{owner} has {name}{} to {name}{}, but no {name}{index}",
                indices.start,
                indices.end - 1
            );
            return Err(foreseen(
                error::BAD_INDEX,
                cause,
                "an offset is written with `+`",
            ));
        }
        let row = if let Base::Display(line) = &place.base {
            self.number_or(&line.row, 0)?
        } else {
            Some(0)
        };
        let offset = self.number_or(&place.offset, 0)?;
        let written = || {
            place
                .offset
                .iter()
                .flat_map(Number::terms)
                .filter_map(Number::constant)
                .fold(0, u32::saturating_add)
        };
        let [first, last] = COLUMNS.map(|columns| {
            row.unwrap_or(0) as usize * columns + offset.unwrap_or_else(written) as usize
        });
        let last = if row.and(offset).is_some() {
            last
        } else {
            usize::MAX
        };
        let lengths = field
            .lengths(station, index, self.target)
            .unwrap_or(1..=Field::T.length(0).unwrap_or(0));
        let whole = *lengths.end();
        let rest = Length {
            least: lengths.start().saturating_sub(last).max(1),
            most: whole.saturating_sub(first),
        };
        let spot = Located {
            place,
            field,
            index,
            offset: if first == last { Some(first) } else { None },
            rest,
            whole,
        };
        if rest.most == 0 {
            let cause = format!("{place} lies outside its field, which has at most {whole} bytes");
            return Err(self.about(&spot, error::BAD_OFFSET, cause, "offsets count from 0"));
        }
        Ok(spot)
    }

    /// A fault that follows from where a field ends.
    pub fn about(
        &self,
        spot: &Located,
        number: u16,
        cause: String,
        remedy: &'static str,
    ) -> Box<Foreseen> {
        let is_guess = spot.field == Field::Table && !self.table_is_stated;
        let remedy = if is_guess {
            "if TF is larger, say so with `tf` in tclc.toml, or with --tf"
        } else {
            remedy
        };
        Box::new(Foreseen {
            number,
            cause,
            remedy,
            is_guess,
            related: None,
        })
    }

    /// Fails with `number` if `length` bytes are surely not there.
    pub fn fits(&self, spot: &Located, length: usize, number: u16) -> Verdict {
        if length <= spot.rest.most {
            return Ok(());
        }
        let cause = format!(
            "{length} bytes are needed, but only {} are left at {}",
            spot.rest.most, spot.place
        );
        Err(self.about(spot, number, cause, "shorten it, or use a longer field"))
    }

    pub fn exactly(&self, spot: &Located, length: Given) -> Verdict<Length> {
        match length {
            Some(Some(length)) => self
                .fits(spot, length, error::OUTSIDE_FIELD)
                .map(|()| Length::exactly(length)),
            _ => Ok(spot.rest.min(limit(length))),
        }
    }

    pub fn readable(&self, spot: &Located, length: usize) -> Verdict {
        let is_hidden =
            |start: usize| cv::touches(&[cv::PIN_MODE, cv::PIN_KEY], &(start..start + length));
        let holds =
            spot.field != Field::Setup || length == 0 || !spot.offset.is_some_and(is_hidden);
        require!(
            holds,
            error::PROTECTED_READ,
            "this reads the PIN key in CV",
            "leave out CV+262 to CV+306"
        );
        Ok(())
    }

    pub fn content(&self, spot: &Located, length: usize) -> Option<&[u8]> {
        self.known
            .bytes(spot.field, spot.index?, spot.offset?, length)
    }

    pub fn text<'s>(&self, source: &'s TextOperand) -> Verdict<TextFacts<'s>> {
        let (spot, length) = match source {
            TextOperand::Place(place) => self.place(place).map(|spot| (Some(spot), spot.rest))?,
            TextOperand::Constant(constant) => (None, Length::exactly(constant.bytes.len())),
            TextOperand::Join(pieces) => (None, self.join(pieces, STATEMENT_BYTES)?),
            TextOperand::Symbol(_) => (None, limit(Some(None))),
        };
        Ok(TextFacts {
            source,
            spot,
            length,
        })
    }

    /// Checks that the first `length` bytes of a text can be read.
    pub fn take(&self, text: &TextFacts, length: Length) -> Verdict {
        text.spot
            .iter()
            .try_for_each(|spot| self.readable(spot, text.length.min(length).least))
    }

    /// The first `length` bytes of a text, if they are known.
    pub fn bytes<'b>(&'b self, text: &TextFacts<'b>, length: usize) -> Option<Cow<'b, [u8]>> {
        match (&text.spot, constant_bytes(text.source)) {
            (Some(spot), _) => self.content(spot, length).map(Cow::Borrowed),
            (_, Some(Cow::Borrowed(bytes))) => bytes.get(..length).map(Cow::Borrowed),
            (_, joined) => joined?.get(..length).map(|bytes| Cow::Owned(bytes.into())),
        }
    }

    pub fn join(&self, pieces: &[Piece], most: usize) -> Verdict<Length> {
        let mut sum = Length::exactly(0);
        for piece in pieces {
            let (text, written) = (self.text(&piece.source)?, self.optional(&piece.length)?);
            let length = text
                .spot
                .map_or(Ok(text.length.min(limit(written))), |spot| {
                    self.exactly(&spot, written)
                })?;
            sum = Length {
                least: sum.least + length.least,
                most: sum.most.saturating_add(length.most),
            };
            let least = sum.least;
            require!(
                least <= most,
                error::TEXT_TOO_LONG,
                "the text has at least {least} bytes, but the limit is {most}",
                "give each field its length, as in `T,8`"
            );
            self.take(&text, length)?;
        }
        Ok(sum)
    }

    pub fn ring(&self, ring: &RingRef) -> Verdict<Option<Ring>> {
        let RingRef::Numbered { number, plus } = ring else {
            return Ok(None);
        };
        let Some(number) = self
            .number_or(plus, 0)?
            .map(|plus| plus.saturating_add((*number).into()))
        else {
            return Ok(None);
        };
        let ring = Ring::new(number);
        require!(
            ring.is_some(),
            error::BAD_RING,
            "there is no ring buffer {number}",
            "they go from `$1` to `$D`"
        );
        Ok(ring)
    }
}
