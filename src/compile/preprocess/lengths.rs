//! A name carries its length: the lengths that keep a statement inside its named operands.

use super::{
    BuildError, Checked,
    value::{Bound, Spot, Value},
};
use crate::{
    base::diagnostic::{Code, Diagnostic},
    syntax::*,
    terminal::cell_length,
};

/// An operand that is text, and what is known of its length.
pub struct Operand {
    pub source: TextOperand,
    /// Its length as the terminal sees it.
    pub natural: Option<usize>,
    pub bound: Option<Bound>,
}

impl From<Spot> for Operand {
    fn from(Spot { place, bound }: Spot) -> Self {
        Self {
            natural: place.fixed_rest(),
            source: TextOperand::Place(place),
            bound,
        }
    }
}

/// What limits the length of a statement.
#[derive(Clone, Copy)]
pub struct Reach<'a> {
    pub natural: Option<usize>,
    pub bound: Option<&'a Bound>,
}

impl Reach<'_> {
    /// The length as the programmer sees it.
    pub fn length(self) -> Option<usize> {
        self.bound.map_or(self.natural, Bound::size)
    }

    /// Refuses a count of bytes that leaves the name, if there is one.
    pub fn check(self, bytes: Option<u64>, what: &str) -> Checked {
        match self.bound {
            Some(bound) => bound.check(bytes, what),
            None => Ok(()),
        }
    }
}

impl Operand {
    pub fn reach(&self) -> Reach<'_> {
        Reach {
            natural: self.natural,
            bound: self.bound.as_ref(),
        }
    }
}

impl Spot {
    pub fn reach(&self) -> Reach<'_> {
        Reach {
            natural: self.place.fixed_rest(),
            bound: self.bound.as_ref(),
        }
    }

    /// The width that a number gets as text beside this place.
    pub fn width(&self) -> Option<usize> {
        if let Some(bound) = &self.bound {
            return bound.size();
        }
        let index = self.place.constant_index().unwrap_or(u32::MAX);
        cell_length(
            self.place.field()?,
            index,
            self.place.constant_offset()? as usize,
        )
    }
}

impl Value {
    /// The width that a number gets as text beside this operand.
    pub fn width(&self) -> Option<usize> {
        match self {
            Self::Spot(spot) => spot.width(),
            Self::Text(text) => Some(text.bytes.len()),
            _ => None,
        }
    }
}

impl Bound {
    pub fn size(&self) -> Option<usize> {
        Some(self.room?.in_name as usize)
    }

    /// Refuses a count of bytes that leaves the name.
    pub fn check(&self, bytes: Option<u64>, what: &str) -> Checked {
        if let (Some(bytes), Some(size)) = (bytes, self.size())
            && bytes > size as u64
        {
            let name = &self.name;
            let message = format!("{what} is {bytes}, but `{name}` has only {size} bytes");
            let found = Diagnostic::error(Code::OutsideName, self.span, message);
            return Err(found.help(format!("`/{name}/` is its size")).into());
        }
        Ok(())
    }

    pub fn cannot_keep_inside(&self, why: &str, help: &str) -> BuildError {
        let message = format!("the statement cannot be kept inside `{}`: {why}", self.name);
        Diagnostic::error(Code::OutsideName, self.span, message)
            .help(help)
            .into()
    }

    pub fn needs_a_length(&self) -> BuildError {
        self.cannot_keep_inside(
            "its offset is known only at run time",
            "write the length, or name the position with `.var ... at TF+(cursor)`",
        )
    }
}

pub fn constant(number: Option<&Number>) -> Option<u64> {
    number?.constant().map(u64::from)
}

/// The width that a number gets as text where a statement has this length.
pub fn written_width(length: &Option<Number>) -> Option<usize> {
    Some(length.as_ref()?.constant()? as usize)
}

/// The optional length of a statement that works on the shortest of its operands.
///
/// It is left out where the terminal would come to the same length by itself.
pub fn shortest(written: Option<Number>, operands: &[Reach]) -> Checked<Option<Number>> {
    if let Some(length) = written {
        for operand in operands {
            operand.check(constant(Some(&length)), "the length")?;
        }
        return Ok(Some(length));
    }
    let bounds = || operands.iter().filter_map(|operand| operand.bound);
    let natural = operands.iter().filter_map(|operand| operand.natural).min();
    let needed = match bounds().filter_map(Bound::size).min() {
        Some(named) if natural.is_none_or(|natural| named < natural) => Some(named),
        _ => None,
    };
    // Behind a run-time offset, only a single byte is sure to stay inside.
    match bounds().find(|bound| bound.room.is_none()) {
        Some(bound) if needed.or(natural) != Some(1) => Err(bound.needs_a_length()),
        _ => Ok(needed.map(|length| (length as u32).into())),
    }
}
