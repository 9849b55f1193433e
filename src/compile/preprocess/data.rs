//! The kinds and constants of values, `.table` and `.booking`.

use super::{
    Done, Preprocessor,
    evaluate::wrong_kind,
    symbols::{Definition, SymbolId, Value, Want},
};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic, suggest},
        source::Span,
    },
    compile::program::{
        BadData, BookingLayout, Pattern, RowCount, Scalar, Table, ValueKind, offset_in_tf,
    },
    syntax::*,
};
use std::mem::discriminant;

fn refusal(bad: BadData, span: Span) -> Diagnostic {
    Diagnostic::error(Code::BadLayout, span, bad.to_string()).help(bad.help())
}

impl Preprocessor<'_, '_> {
    pub fn scalar(&mut self, spec: &TypeSpec, size: u32) -> Done<Scalar> {
        let kind = match &spec.kind {
            Some(kind) => self.value_kind(kind, size)?,
            None => ValueKind::Text,
        };
        let constant = match &spec.constant {
            Some(value) => Some(self.member_constant(value, &kind, size as usize)?),
            None => None,
        };
        Ok(Scalar { kind, constant })
    }

    fn value_kind(&self, spec: &KindSpec, size: u32) -> Done<ValueKind> {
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
        Err(Some(self.error(Code::BadLayout, message).help(help)))
    }

    /// The bytes of a member's constant, padded as its kind is.
    fn member_constant(&mut self, value: &Expr, kind: &ValueKind, size: usize) -> Done<Vec<u8>> {
        if size > STATEMENT_BYTES {
            let message = format!("a member with a constant has at most {STATEMENT_BYTES} bytes");
            return Err(Some(self.error(Code::BadLayout, message)));
        }
        let mut bytes = match self.evaluate(value)? {
            Value::Text(text) => text.bytes.into_vec(),
            _ if *kind == ValueKind::Hex => {
                let found = self.error(Code::BadLayout, "a `hex` member takes no number");
                return Err(Some(found.help("write its bytes in hex, as in `\"0A\"`")));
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
                return Err(Some(found.help("leave out `digits`")));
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
            return Err(Some(found.help("change one of the two")));
        }
        Ok(bytes)
    }

    pub fn tables(&mut self) -> Vec<Table> {
        let mut tables: Vec<Table> = Vec::new();
        for declared in std::mem::take(&mut self.pending.tables) {
            let (id, options) = &declared.item;
            let table = self.at(&declared.scope, declared.span, |this| {
                this.attempt(|this| this.table(*id, options))
            });
            let Some(table) = table else {
                continue;
            };
            // Each module that includes a pinned table has its own name for it.
            let is_copy = |other: &Table| other.span == table.span && other.offset == table.offset;
            if !tables.iter().any(is_copy) {
                tables.push(table);
            }
        }
        tables
    }

    fn table(&mut self, id: SymbolId, options: &[TableOption]) -> Done<Table> {
        let nth = self.variable_ids.binary_search(&id).or(Err(None))?;
        let variable = &self.variables[nth];
        let span = variable.span;
        let mut table = Table::of(variable, &self.layouts).map_err(|bad| refusal(bad, span))?;
        for (nth, option) in options.iter().enumerate() {
            if options[..nth]
                .iter()
                .any(|it| discriminant(it) == discriminant(option))
            {
                let message = "a table takes each of `at`, `count`, `key` and `sorted` only once";
                return Err(Some(self.error(Code::BadLayout, message)));
            }
            match option {
                TableOption::At(_) => {}
                TableOption::Count(count) => table.count = Some(self.row_count(count)?),
                TableOption::Key(key) => table.key = Some(self.key_column(&table, key)?),
                TableOption::Sorted => table.is_sorted = true,
            }
        }
        table.check().map_err(|bad| refusal(bad, span))?;
        Ok(table)
    }

    fn row_count(&mut self, count: &Reference) -> Done<RowCount> {
        let value = self.follow(count, Want::Place)?;
        if let Value::Spot(spot) = &value
            && let Some(bound) = &spot.bound
            && let Some(size) = bound.size()
        {
            let offset = offset_in_tf(&spot.place);
            return Ok(RowCount {
                name: bound.name.to_string(),
                offset: offset.ok_or_else(|| refusal(BadData::NoFixedPlace, count.span))?,
                size: size as u32,
            });
        }
        Err(Some(wrong_kind(count, &value, "a variable")))
    }

    fn key_column(&mut self, table: &Table, key: &Reference) -> Done<usize> {
        self.note_member_use(table.row, &key.name);
        let mut name = key.name.text.to_string();
        for selector in &key.path {
            match selector {
                Selector::Member(member) => name += &format!(".{}", member.text),
                Selector::Index(index) => name += &format!("[{}]", self.integer(index)?),
            }
        }
        let names = || table.columns.iter().map(|column| &*column.name);
        if let Some(nth) = names().position(|column| column == name) {
            return Ok(nth);
        }
        let message = format!("`{}` has no column `{name}`", table.name);
        let all = || format!("its columns are {}", names().collect::<Vec<_>>().join(", "));
        let found = Diagnostic::error(Code::UnknownName, key.span, message);
        Err(Some(
            found.help(suggest(&name, names()).unwrap_or_else(all)),
        ))
    }

    pub fn bookings(&mut self) -> Vec<BookingLayout> {
        let mut all = Vec::new();
        for declared in std::mem::take(&mut self.pending.bookings) {
            for name in &declared.item {
                self.at(&declared.scope, name.span, |this| {
                    this.attempt(|this| this.add_booking(name, &mut all))
                });
            }
        }
        all
    }

    fn add_booking(&mut self, name: &Name, all: &mut Vec<BookingLayout>) -> Done {
        let id = self.lookup(name)?;
        if !matches!(*self.symbols[id].definition, Definition::Record(_)) {
            let found = self.error(Code::WrongKind, format!("`{}` is no record", name.text));
            return Err(Some(found.help("`.booking` takes the name of a `.record`")));
        }
        let Value::Layout(layout, _) = self.resolve(id, Want::Layout)? else {
            return Err(None);
        };
        let booking = BookingLayout::new(&name.text, layout, &self.layouts, name.span)
            .map_err(|bad| refusal(bad, name.span))?;
        // Several modules may name one record.
        let is_copy = |it: &BookingLayout| it.name == booking.name && it.columns == booking.columns;
        if all.iter().any(is_copy) {
            return Ok(());
        }
        if let Some(other) = all.iter().find(|other| other.overlaps(&booking)) {
            let message = format!(
                "a booking of the layout `{}` can be taken for one of `{}`",
                booking.name, other.name
            );
            let found = Diagnostic::warning(Code::AmbiguousBooking, name.span, message)
                .related(other.span, "this one has the same size")
                .help("give each a member with a constant of its own, as in `kind 1 = 'C'`");
            self.report(Some(found));
        }
        all.push(booking);
        Ok(())
    }
}
