//! The layouts of records and variables, and the places of pinned variables.

use super::{Aspect, Evaluator};
use crate::{
    base::diagnostic::Code,
    compile::{
        preprocess::{
            BuildError, Checked, limit,
            symbols::{SymbolId, defined_twice},
            value::{Bound, Room, Spot, Value},
        },
        program::{LayoutId, LayoutKind, Member, Pattern, Scalar, ValueKind},
    },
    syntax::*,
    terminal::Field,
};
use std::collections::HashMap;

/// The most bytes from a place to the end of its field, unless only a run or the target can tell.
fn room_in_field(place: &Place) -> Option<u32> {
    let longest = match place.field()? {
        Field::SearchOffset => Field::SEARCH_OFFSET_LENGTHS[1],
        Field::Display => Field::Display.length(0)?,
        reader if reader.is_reader() => Field::READER_LENGTHS[1],
        field => field.length(place.constant_index()?)?,
    };
    Some((longest as u32).saturating_sub(place.constant_offset()?))
}

/// `person[3]` reads as a name with an index, but in a type the index is a count.
fn split_counts(element: &Expr) -> Option<(Reference, Vec<&Expr>)> {
    let Expr::Name(reference) = element else {
        return None;
    };
    let mut counts = Vec::new();
    for selector in &reference.path {
        match selector {
            Selector::Index(count) => counts.push(count),
            Selector::Member(_) => return None,
        }
    }
    let bare = Reference {
        name: reference.name.clone(),
        path: Vec::new(),
        span: reference.span,
    };
    Some((bare, counts))
}

impl Evaluator<'_, '_> {
    pub fn positive(&self, size: i64, what: &str) -> Checked<u32> {
        match u32::try_from(size) {
            Ok(size) if size > 0 => Ok(size),
            _ => {
                let message = format!("{what} is {size}, but must be from 1 to {}", u32::MAX);
                Err(self.error(Code::BadSize, message).into())
            }
        }
    }

    pub fn layout(&mut self, spec: &TypeSpec) -> Checked<LayoutId> {
        let (mut layout, counts) = match split_counts(&spec.element) {
            Some((name, counts)) => (self.named_element(name, spec)?, counts),
            None => (self.scalar(&spec.element, spec)?, Vec::new()),
        };
        for count in counts.into_iter().chain(&spec.counts) {
            let count = self.integer(count)?;
            let count = self.positive(count, "the count")?;
            let size = i64::from(self.layouts.size(layout)).saturating_mul(count.into());
            let size = self.positive(size, "the size")?;
            let element = layout;
            layout = self.layouts.add(size, LayoutKind::Array { element, count });
        }
        Ok(layout)
    }

    /// A record, or as many bytes as a constant says.
    fn named_element(&mut self, reference: Reference, spec: &TypeSpec) -> Checked<LayoutId> {
        let record = match self.named(&reference.name, Aspect::Layout)? {
            Value::Layout(layout, _) if !self.is_variable(&reference.name) => layout,
            _ => return self.scalar(&Expr::Name(Box::new(reference)), spec),
        };
        if spec.kind.is_some() || spec.constant.is_some() {
            let found = self.error(Code::BadLayout, "a record takes no kind and no constant");
            return Err(found.help("give them to its members").into());
        }
        Ok(record)
    }

    fn scalar(&mut self, size: &Expr, spec: &TypeSpec) -> Checked<LayoutId> {
        let size = self.integer(size)?;
        let size = self.positive(size, "the size")?;
        let kind = match &spec.kind {
            Some(kind) => self.value_kind(kind, size)?,
            None => ValueKind::Text,
        };
        let constant = match &spec.constant {
            Some(value) => Some(self.member_constant(value, &kind, size as usize)?),
            None => None,
        };
        Ok(self
            .layouts
            .add(size, LayoutKind::Scalar(Scalar { kind, constant })))
    }

    fn value_kind(&self, spec: &KindSpec, size: u32) -> Checked<ValueKind> {
        let written = spec.pattern.as_deref();
        let (text, kind, help) = match spec.word {
            KindWord::Text => return Ok(ValueKind::Text),
            KindWord::Digits => return Ok(ValueKind::Digits),
            KindWord::Hex => return Ok(ValueKind::Hex),
            KindWord::Date => {
                let text = written.unwrap_or(Pattern::DEFAULT_DATE);
                let help =
                    "a date's pattern has `dd`, `mm`, and `yy` or `yyyy`, as in `date 'ddmmyy'`";
                (text, Pattern::date(text).map(ValueKind::Date), help)
            }
            KindWord::Time => {
                let text = written.unwrap_or(Pattern::DEFAULT_TIME);
                let help =
                    "a time's pattern has `hh`, `mm`, and perhaps `ss`, as in `time 'hh:mm'`";
                (text, Pattern::time(text).map(ValueKind::Time), help)
            }
        };
        let message = match kind {
            Ok(kind) if text.len() == size as usize => return Ok(kind),
            Ok(_) => format!(
                "the pattern '{text}' has {} bytes, but the size is {size}",
                text.len()
            ),
            Err(bad) => bad.to_string(),
        };
        Err(self.error(Code::BadLayout, message).help(help).into())
    }

    /// The bytes of a member's constant, padded as its kind is.
    fn member_constant(&mut self, value: &Expr, kind: &ValueKind, size: usize) -> Checked<Vec<u8>> {
        if size > STATEMENT_BYTES {
            let message = format!("a member with a constant has at most {STATEMENT_BYTES} bytes");
            return Err(self.error(Code::BadLayout, message).into());
        }
        let mut bytes = match self.evaluate(value)? {
            Value::Text(text) => text.bytes.into_vec(),
            _ if *kind == ValueKind::Hex => {
                let found = self.error(Code::BadLayout, "a `hex` member takes no number");
                return Err(found.help("write its bytes in hex, as in `\"0A\"`").into());
            }
            _ => {
                let number = self.integer(value)?;
                format!("{:0size$}", self.in_range(number)?).into_bytes()
            }
        };
        let missing = size.saturating_sub(bytes.len());
        match kind {
            ValueKind::Text => bytes.extend(vec![b' '; missing]),
            ValueKind::Digits if !bytes.iter().all(u8::is_ascii_digit) => {
                let found = self.error(Code::BadLayout, "this constant is not all digits");
                return Err(found.help("leave out `digits`").into());
            }
            ValueKind::Digits => bytes = [vec![b'0'; missing], bytes].concat(),
            _ => {}
        }
        if bytes.len() != size {
            let message = format!(
                "the constant has {} bytes, but the member {size}",
                bytes.len()
            );
            let found = self.error(Code::BadLayout, message);
            return Err(found.help("change one of the two").into());
        }
        Ok(bytes)
    }

    pub fn record_layout(&mut self, specs: &[(Name, TypeSpec)]) -> Checked<LayoutId> {
        if specs.len() > limit::MEMBERS {
            let message = format!("this record has more than {} members", limit::MEMBERS);
            let found = self.error(Code::Limit, message);
            return Err(found
                .help("group them into tables, or into records of their own")
                .into());
        }
        let (mut members, mut seen, mut size) = (Vec::new(), HashMap::new(), 0);
        for (name, spec) in specs {
            if let Some(first) = seen.insert(&name.text, name.span) {
                return Err(defined_twice(name, first).into());
            }
            let layout = self.at(&self.site.moved_to(name.span), |eval| eval.layout(spec))?;
            members.push(Member {
                name: name.text.to_string(),
                offset: size,
                layout,
            });
            let end = i64::from(size) + i64::from(self.layouts.size(layout));
            size = self.positive(end, "the size")?;
        }
        let size = self.positive(size.into(), "the size of this record")?;
        let record = self.layouts.add(size, LayoutKind::Record(members));
        if let Some(uses) = &mut self.symbols.uses {
            for (name, _) in specs {
                uses.define_member(record, name);
            }
        }
        Ok(record)
    }

    pub fn variable_layout(&mut self, id: SymbolId) -> Checked<LayoutId> {
        let value = self.resolve(id, Aspect::Layout)?;
        value.layout().ok_or(BuildError::Reported)
    }

    /// The whole of a variable that lies at `place`.
    pub fn variable_at(&self, id: SymbolId, layout: LayoutId, place: Place) -> Spot {
        let (name, size) = (&self.symbols.entries[id].name, self.layouts.size(layout));
        let bound = Bound {
            name: (*name.text).into(),
            span: name.span,
            layout: Some(layout),
            room: Some(Room {
                in_name: size,
                in_variable: size,
            }),
        };
        Spot {
            place,
            bound: Some(bound),
        }
    }

    /// A variable with `at`. The others have been given their places by the time that a statement asks.
    pub fn pinned_variable(&mut self, id: SymbolId, place: Option<&Place>) -> Checked<Spot> {
        let Some(place) = place else {
            let message = "this variable has no place yet where it is used";
            return Err(self.error(Code::NotConstant, message).into());
        };
        let layout = self.variable_layout(id)?;
        let Spot { place, bound } = self.spot(place)?;
        self.check_length(&place)?;
        let room = match bound.as_ref().and_then(|bound| bound.room) {
            Some(room) => Some(room.in_variable),
            None => room_in_field(&place),
        };
        let size = self.layouts.size(layout);
        if let Some(room) = room
            && size > room
        {
            let name = &self.symbols.entries[id].name.text;
            let within = bound.map_or(place.to_string(), |bound| format!("`{}`", bound.name));
            let message =
                format!("`{name}` has {size} bytes, but only {room} are left at {within}");
            let found = self.error(Code::OutsideName, message);
            return Err(found.help("make it smaller, or move it").into());
        }
        Ok(self.variable_at(id, layout, place))
    }
}
