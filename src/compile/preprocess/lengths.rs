//! A name carries its length: supplies the lengths that keep a statement inside its named operands.
//!
//! Numbers that stand for text get their width here too, and text gets a spelling that survives the line.

use super::{
    Done, Preprocessor,
    symbols::{Bound, Spot, Value},
};
use crate::{
    base::diagnostic::{Code, Diagnostic},
    compile::link::LabelKind,
    syntax::*,
    terminal::{SEND_BYTES, cell_length},
};

/// An operand that is text, and what is known of its length.
pub struct Operand {
    pub source: Source,
    /// Its length as the terminal sees it.
    pub natural: Option<usize>,
    pub bound: Option<Bound>,
}

impl From<Spot> for Operand {
    fn from(Spot { place, bound }: Spot) -> Self {
        Self {
            natural: place.fixed_rest(),
            source: Source::Place(place),
            bound,
        }
    }
}

impl Operand {
    /// Its length as the programmer sees it.
    pub fn length(&self) -> Option<usize> {
        self.bound.as_ref().map_or(self.natural, Bound::size)
    }
}

impl Bound {
    pub fn size(&self) -> Option<usize> {
        self.room.map(|room| room.0 as usize)
    }

    /// Refuses a count of bytes that leaves the name.
    pub fn check(&self, bytes: Option<u64>, what: &str) -> Done {
        match bytes.zip(self.size()) {
            Some((bytes, size)) if bytes > size as u64 => {
                let message = format!(
                    "{what} is {bytes}, but `{}` has only {size} bytes",
                    self.name
                );
                Err(Some(
                    Diagnostic::error(Code::OutsideName, self.span, message)
                        .help(format!("`/{}/` is its size", self.name)),
                ))
            }
            _ => Ok(()),
        }
    }

    pub fn cannot_keep_inside(&self, why: &str, help: &str) -> Option<Diagnostic> {
        Some(
            Diagnostic::error(
                Code::OutsideName,
                self.span,
                format!("the statement cannot be kept inside `{}`: {why}", self.name),
            )
            .help(help),
        )
    }

    pub fn needs_a_length(&self) -> Option<Diagnostic> {
        self.cannot_keep_inside(
            "its offset is known only at run time",
            "write the length, or name the position with `.var ... at TF+(cursor)`",
        )
    }
}

pub fn constant(number: Option<&Number>) -> Option<u64> {
    number?.constant().map(u64::from)
}

/// The width that a number gets as text beside this operand.
pub fn width_of(value: &Value) -> Option<usize> {
    match value {
        Value::Spot(Spot {
            bound: Some(bound), ..
        }) => bound.size(),
        Value::Spot(Spot { place, .. }) => cell_length(
            place.field()?,
            place.constant_index().unwrap_or(u32::MAX),
            place.constant_offset()? as usize,
        ),
        Value::Text(text) => Some(text.bytes.len()),
        _ => None,
    }
}

impl Preprocessor<'_, '_> {
    /// Whether the line could swallow or change this byte.
    pub fn is_fragile(&self, byte: u8) -> bool {
        byte.is_ascii_control()
            || (0x80..0xA0).contains(&byte)
            || (byte > 0x7F && self.settings.target.seven_bit_line)
    }

    fn spelled(&self, bytes: &[u8], hex: bool) -> Source {
        Source::Constant(Constant {
            bytes: bytes.into(),
            hex: hex || bytes.iter().any(|&byte| self.is_fragile(byte)),
        })
    }

    /// A text as pieces, with only its fragile bytes in hex, if that is shorter than all of it in hex.
    fn spelled_in_pieces(&self, text: &Constant) -> Option<Vec<Piece>> {
        let runs = || {
            text.bytes
                .chunk_by(|&a, &b| self.is_fragile(a) == self.is_fragile(b))
        };
        let size: usize = runs()
            .map(|run| 3 + run.len() * if self.is_fragile(run[0]) { 2 } else { 1 })
            .sum();
        (!text.hex
            && runs().count() > 1
            && size < 2 * text.bytes.len()
            && text.bytes.len() <= SEND_BYTES)
            .then(|| {
                runs()
                    .map(|run| Piece {
                        source: self.spelled(run, false),
                        length: None,
                    })
                    .collect()
            })
    }

    /// A value as text. A number becomes `width` digits.
    pub fn text(&mut self, value: Value, width: Option<usize>) -> Done<Operand> {
        let number = match value {
            Value::Spot(spot) => return Ok(spot.into()),
            Value::Text(text) => {
                return Ok(Operand {
                    source: self.spelled(&text.bytes, text.hex),
                    natural: Some(text.bytes.len()),
                    bound: None,
                });
            }
            Value::Join(pieces) => {
                return Ok(Operand {
                    natural: joined_length(&pieces),
                    source: Source::Join(pieces),
                    bound: None,
                });
            }
            Value::Label(label) if !matches!(self.object.label(label).kind, LabelKind::Anchor) => {
                Err(label)
            }
            Value::Integer(value) => Ok(self.in_range(value)?),
            Value::Layout(_, Some(offset)) => Ok(offset),
            Value::Number(number) | Value::Target(Target::Label(number))
                if let Some(value) = number.constant() =>
            {
                Ok(value)
            }
            other => {
                let found = self.error(
                    Code::WrongKind,
                    format!("{} stands where text belongs", other.describe()),
                );
                return Err(Some(
                    found.maybe_help(
                        matches!(other, Value::Number(_))
                            .then(|| "write it into a field with `AD` first".into()),
                    ),
                ));
            }
        };
        let width = width.filter(|width| (1..=STATEMENT_BYTES).contains(width)).ok_or_else(|| {
            let found = self
                .error(Code::NoWidth, "a number stands for text here, but the other operand has no length to pad it to");
            found.help("write the length, use a variable, or write the digits in quotes")
        })?;
        let source = match number {
            Err(label) => Source::Symbol(Box::new(Symbol::Label(LabelUse {
                label,
                digits: Some(width),
            }))),
            Ok(value) if crate::terminal::digits(value) <= width => {
                self.spelled(format!("{value:0width$}").as_bytes(), false)
            }
            Ok(value) => {
                let found = self.error(
                    Code::NoWidth,
                    format!("{value} does not fit into the {width} digits of the other operand"),
                );
                return Err(Some(found.help("make that operand longer")));
            }
        };
        Ok(Operand {
            source,
            natural: Some(width),
            bound: None,
        })
    }

    /// The same where a join is allowed, which can spell a text shorter.
    pub fn long_text(&mut self, value: Value, width: Option<usize>) -> Done<Operand> {
        match &value {
            Value::Text(text) if let Some(pieces) = self.spelled_in_pieces(text) => {
                self.text(Value::Join(pieces), width)
            }
            _ => self.text(value, width),
        }
    }

    /// The same where no join is allowed.
    pub fn simple_text(&mut self, value: Value, width: Option<usize>) -> Done<Operand> {
        if matches!(value, Value::Join(_)) {
            return Err(Some(
                self.error(Code::WrongKind, "a join cannot be the second operand")
                    .help("swap the operands, or copy it into a field first"),
            ));
        }
        self.text(value, width)
    }

    /// The length of a place that has one of its own: in a join, or in the brackets of a number.
    pub fn piece_length(&mut self, spot: &Spot, written: &Option<Number>) -> Done<Option<Number>> {
        let written = self.optional(written)?;
        shortest(written, &[&spot.clone().into()])
    }

    pub fn pieces(&mut self, pieces: &[Piece]) -> Done<Vec<Piece>> {
        let mut plain = Vec::new();
        for piece in pieces {
            let (value, length) = (
                self.source_value(&piece.source)?,
                self.optional(&piece.length)?,
            );
            let width = constant(length.as_ref()).map(|length| length as usize);
            let operand = if length.is_some() {
                self.text(value, width)?
            } else {
                self.long_text(value, width)?
            };
            let is_padded = operand.bound.is_none()
                && operand.natural == width
                && !matches!(operand.source, Source::Place(_));
            let length = shortest(
                length.filter(|_| !is_padded || width.is_none()),
                &[&operand],
            )?;
            match (operand.source, length) {
                (Source::Join(inner), None) => plain.extend(inner),
                (Source::Join(_), Some(_)) => {
                    return Err(Some(
                        self.error(Code::WrongKind, "a join inside a join takes no length"),
                    ));
                }
                (source, length) => plain.push(Piece { source, length }),
            }
            if plain.len() > STATEMENT_BYTES {
                return Err(Some(self.error(
                    Code::Limit,
                    format!(
                        "with its names filled in, this is longer than {STATEMENT_BYTES} bytes"
                    ),
                )));
            }
        }
        Ok(plain)
    }
}

fn joined_length(pieces: &[Piece]) -> Option<usize> {
    let length = |Piece { source, length }: &Piece| {
        let written = length
            .as_ref()
            .map(|length| length.constant().map(|length| length as usize));
        match source {
            Source::Constant(text) => written
                .unwrap_or(Some(usize::MAX))
                .map(|length| length.min(text.bytes.len())),
            Source::Place(place) => written.unwrap_or_else(|| place.fixed_rest()),
            Source::Symbol(symbol) if let Symbol::Label(usage) = **symbol => usage.digits,
            _ => None,
        }
    };
    pieces.iter().map(length).sum()
}

/// The optional length of a statement that works on the shortest of its operands.
///
/// It is left out where the terminal would come to the same length by itself.
pub fn shortest(written: Option<Number>, operands: &[&Operand]) -> Done<Option<Number>> {
    let mut bounds = operands.iter().filter_map(|operand| operand.bound.as_ref());
    if written.is_some() {
        bounds.try_for_each(|bound| bound.check(constant(written.as_ref()), "the length"))?;
        return Ok(written);
    }
    let natural = operands.iter().filter_map(|operand| operand.natural).min();
    let named = bounds
        .clone()
        .filter_map(Bound::size)
        .min()
        .filter(|&named| natural.is_none_or(|natural| named < natural));
    // Behind a run-time offset, only a single byte is sure to stay inside.
    match bounds.find(|bound| bound.room.is_none()) {
        Some(bound) if named.or(natural) != Some(1) => Err(bound.needs_a_length()),
        _ => Ok(named.map(|length| (length as u32).into())),
    }
}
