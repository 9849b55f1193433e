//! Operands that are text. A number gets its width here, and a text a spelling that survives the line.

use super::Evaluator;
use crate::{
    base::diagnostic::{Code, Diagnostic},
    compile::{
        link::LabelKind,
        preprocess::{
            Checked,
            lengths::{Operand, shortest, written_width},
            value::Value,
        },
    },
    syntax::*,
    terminal::{SEND_BYTES, digits},
};

fn piece_length(Piece { source, length }: &Piece) -> Option<usize> {
    let written = match length {
        Some(length) => Some(length.constant()? as usize),
        None => None,
    };
    match source {
        TextOperand::Constant(text) => Some(text.bytes.len().min(written.unwrap_or(usize::MAX))),
        TextOperand::Place(place) => written.or_else(|| place.fixed_rest()),
        TextOperand::Symbol(symbol) if let Symbol::Label(usage) = **symbol => usage.digits,
        _ => None,
    }
}

fn unnamed(source: TextOperand, natural: Option<usize>) -> Operand {
    Operand {
        source,
        natural,
        bound: None,
    }
}

/// Whether brackets nest as deep as the parser refuses. `/.../` takes one more level at most, and is not counted.
fn nests_too_deep(text: &[u8]) -> bool {
    let (mut is_quoted, mut depth) = (false, 0usize);
    for &byte in text {
        match byte {
            b'\'' => is_quoted = !is_quoted,
            b'(' | b'[' if !is_quoted => depth += 1,
            b')' | b']' if !is_quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth >= NESTING {
            return true;
        }
    }
    false
}

impl Evaluator<'_, '_> {
    /// Whether the line could swallow or change this byte.
    pub fn is_fragile(&self, byte: u8) -> bool {
        byte.is_ascii_control()
            || (0x80..0xA0).contains(&byte)
            || (byte > 0x7F && self.options.target.seven_bit_line)
    }

    /// A quote can come from a join of texts.
    fn needs_hex(&self, byte: u8) -> bool {
        self.is_fragile(byte) || byte == b'\''
    }

    fn spelled(&self, bytes: Box<[u8]>, hex: bool) -> TextOperand {
        let hex = hex || bytes.iter().any(|&byte| self.needs_hex(byte));
        TextOperand::Constant(Constant { bytes, hex })
    }

    /// A text as pieces, with only some of its bytes in hex, if that is shorter than all of it in hex.
    fn spelled_in_pieces(&self, text: &Constant) -> Option<Vec<Piece>> {
        let length = text.bytes.len();
        if text.hex || length > SEND_BYTES || !text.bytes.iter().any(|&it| self.needs_hex(it)) {
            return None;
        }
        let (mut pieces, mut size) = (Vec::new(), 0);
        for run in text
            .bytes
            .chunk_by(|&a, &b| self.needs_hex(a) == self.needs_hex(b))
        {
            let bytes_each = if self.needs_hex(run[0]) { 2 } else { 1 };
            // Two quotes and the `&`.
            size += 3 + run.len() * bytes_each;
            pieces.push(Piece {
                source: self.spelled(run.into(), false),
                length: None,
            });
        }
        if size < 2 * length {
            Some(pieces)
        } else {
            None
        }
    }

    /// A value as text. A number becomes `width` digits.
    pub fn text(&mut self, value: Value, width: Option<usize>) -> Checked<Operand> {
        match value {
            Value::Spot(spot) => Ok(spot.into()),
            Value::Text(Constant { bytes, hex }) => {
                let length = bytes.len();
                Ok(unnamed(self.spelled(bytes, hex), Some(length)))
            }
            Value::Translated(text) => {
                let text = self.in_language(&text)?;
                self.text(Value::Text(text), width)
            }
            Value::Join(pieces) => {
                let length = pieces.iter().map(piece_length).sum();
                Ok(unnamed(TextOperand::Join(pieces), length))
            }
            Value::Label(label) if !matches!(self.labels.get(label).kind, LabelKind::Anchor) => {
                let digits = Some(self.padded_width(width)?);
                let symbol = Symbol::Label(LabelUse { label, digits });
                Ok(unnamed(TextOperand::Symbol(Box::new(symbol)), digits))
            }
            Value::Integer(value) => self.padded(self.in_range(value)?, width),
            Value::Layout(_, Some(offset)) => self.padded(offset, width),
            Value::Number(number) | Value::Target(JumpTarget::Label(number))
                if let Some(value) = number.constant() =>
            {
                self.padded(value, width)
            }
            other => {
                let message = format!("{} stands where text belongs", other.describe());
                let found = self.error(Code::WrongKind, message);
                Err(match other {
                    Value::Number(_) => found.help("write it into a field with `AD` first").into(),
                    Value::Picture(_) => found.help("draw it with `GR,10,x,y,name:`").into(),
                    _ => found.into(),
                })
            }
        }
    }

    fn padded_width(&self, width: Option<usize>) -> Checked<usize> {
        if let Some(width @ 1..=STATEMENT_BYTES) = width {
            return Ok(width);
        }
        let message =
            "a number is used as a string here, but the other operand has no length to pad it to";
        let found = self.error(Code::NoWidth, message);
        Err(found
            .help("write the length, use a variable, or write the digits in quotes")
            .into())
    }

    fn padded(&self, value: u32, width: Option<usize>) -> Checked<Operand> {
        let width = self.padded_width(width)?;
        if digits(value) > width {
            let message =
                format!("{value} does not fit into the {width} digits of the other operand");
            return Err(self
                .error(Code::NoWidth, message)
                .help("make that operand longer")
                .into());
        }
        let bytes = format!("{value:0width$}").into_bytes();
        Ok(unnamed(self.spelled(bytes.into(), false), Some(width)))
    }

    /// The same as [`Self::text`] where a join is allowed, which can spell a text shorter.
    pub fn long_text(&mut self, mut value: Value, width: Option<usize>) -> Checked<Operand> {
        if let Value::Translated(text) = &value {
            value = Value::Text(self.in_language(text)?);
        }
        if let Value::Text(text) = &value
            && let Some(pieces) = self.spelled_in_pieces(text)
        {
            value = Value::Join(pieces);
        }
        self.text(value, width)
    }

    /// The same where no join is allowed.
    pub fn simple_text(&mut self, value: Value, width: Option<usize>) -> Checked<Operand> {
        if matches!(value, Value::Join(_)) {
            let found = self.error(Code::WrongKind, "a join cannot be the second operand");
            return Err(found
                .help("swap the operands, or copy it into a field first")
                .into());
        }
        self.text(value, width)
    }

    pub fn pieces(&mut self, pieces: &[Piece]) -> Checked<Vec<Piece>> {
        let mut plain = Vec::with_capacity(pieces.len());
        for piece in pieces {
            let value = self.source_value(&piece.source)?;
            let mut length = self.optional(&piece.length)?;
            let width = written_width(&length);
            let operand = match length {
                Some(_) => self.text(value, width)?,
                None => self.long_text(value, width)?,
            };
            let is_place = matches!(operand.source, TextOperand::Place(_));
            if !is_place && width.is_some() && operand.natural == width {
                length = None;
            }
            let length = shortest(length, &[operand.reach()])?;
            match (operand.source, length) {
                (TextOperand::Join(inner), None) => plain.extend(inner),
                (TextOperand::Join(_), Some(_)) => {
                    let message = "a join inside a join takes no length";
                    return Err(self.error(Code::WrongKind, message).into());
                }
                (source, length) => plain.push(Piece { source, length }),
            }
            if plain.len() > STATEMENT_BYTES {
                return Err(self.too_long().into());
            }
        }
        Ok(plain)
    }

    pub fn too_long(&self) -> Diagnostic {
        let message =
            format!("with its names filled in, this is longer than {STATEMENT_BYTES} bytes");
        self.error(Code::Limit, message)
    }

    /// Names can make text longer and deeper than any source may be. `digits` are those that its labels will take.
    pub fn check_text(&self, text: &[u8], digits: usize) -> Checked {
        let is_too_deep =
            text.len() >= NESTING && !self.site.scope.is_record_file && nests_too_deep(text);
        if is_too_deep || text.len() + digits > STATEMENT_BYTES {
            let message = format!(
                "with its names filled in, this is longer than {STATEMENT_BYTES} bytes or nests {NESTING} deep"
            );
            let found = self.error(Code::Limit, message);
            return Err(found.help("split it into several statements").into());
        }
        Ok(())
    }

    pub fn check_length(&self, operand: &impl Print) -> Checked {
        let mut printer = Printer::default();
        printer.put(operand);
        self.check_text(&printer.text, printer.holes.len())
    }
}
