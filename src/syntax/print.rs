//! The one printer: from the tree to the text that a terminal takes.

use super::*;
use crate::base::text::printable_bytes;
use std::{fmt, io::Write as _};

/// A place in the text where a label's number belongs.
#[derive(Clone, Copy, Debug)]
pub struct Hole {
    pub at: usize,
    pub usage: LabelUse,
}

#[derive(Default)]
pub struct Printer {
    pub text: Vec<u8>,
    pub holes: Vec<Hole>,
}

impl Op {
    /// The statement with its closing colon.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut printer = Printer::default();
        printer.statement(self);
        printer.text
    }
}

/// Safe to show on a console.
impl fmt::Display for Op {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&printable_bytes(&self.to_bytes()))
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut printer = Printer::default();
        self.print(&mut printer);
        f.write_str(&printable_bytes(&printer.text))
    }
}

impl fmt::Display for Constant {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&printable_bytes(
            &Printer::default()
                .put(&TextOperand::Constant(self.clone()))
                .text,
        ))
    }
}

pub trait Print {
    fn print(&self, p: &mut Printer);
}

impl Printer {
    #[inline]
    fn raw(&mut self, text: &str) -> &mut Self {
        self.text.extend_from_slice(text.as_bytes());
        self
    }

    pub fn put(&mut self, part: &impl Print) -> &mut Self {
        part.print(self);
        self
    }

    /// `part` between two pieces of text, if there is one.
    fn within<T: Print>(&mut self, before: &str, part: Option<&T>, after: &str) -> &mut Self {
        match part {
            Some(part) => self.raw(before).put(part).raw(after),
            None => self,
        }
    }

    fn next(&mut self, part: &impl Print) -> &mut Self {
        self.raw(",").put(part)
    }

    fn maybe<T: Print>(&mut self, part: &Option<T>) -> &mut Self {
        self.within(",", part.as_ref(), "")
    }

    fn each<T: Print>(&mut self, parts: &[T]) -> &mut Self {
        parts.iter().fold(self, |p, part| p.next(part))
    }

    fn joined<T: Print>(&mut self, parts: &[T], separator: &str) -> &mut Self {
        parts.iter().enumerate().fold(self, |p, (index, part)| {
            p.raw(if index == 0 { "" } else { separator }).put(part)
        })
    }

    fn or_star(&mut self, number: &Option<Number>) -> &mut Self {
        match number {
            Some(number) => self.put(number),
            None => self.raw("*"),
        }
    }

    fn format(&mut self, arguments: fmt::Arguments) -> &mut Self {
        // Writing to a vector cannot fail.
        let _ = self.text.write_fmt(arguments);
        self
    }

    fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        self.text.extend_from_slice(bytes);
        self
    }

    pub fn statement(&mut self, op: &Op) {
        self.raw(op.name());
        match op {
            Op::Label(number) | Op::Call(number) | Op::Jump(JumpTarget::Label(number)) => {
                self.put(number)
            }
            Op::Jump(JumpTarget::RecordStart) => self.raw("@"),
            Op::Comment(text) => self.bytes(text),
            Op::Return | Op::Bare(_) => &mut *self,
            Op::Arithmetic {
                left,
                right,
                into,
                length,
                ..
            } => self.next(left).next(right).maybe(into).maybe(length),
            Op::Binary {
                left,
                right,
                into,
                length,
                ..
            } => self.next(left).next(right).next(into).maybe(length),
            Op::CheckDigit {
                source,
                length,
                target,
            } => self.next(source).raw(",").or_star(length).next(target),
            Op::Checksum {
                place,
                length,
                method,
                escape,
            } => self.next(place).next(length).maybe(method).maybe(escape),
            Op::Compare {
                condition:
                    Condition {
                        left,
                        test,
                        right,
                        length,
                    },
                target,
            } => self
                .next(left)
                .raw(",")
                .raw(test.text())
                .put(right)
                .maybe(length)
                .next(target),
            Op::Convert {
                mode,
                from,
                into,
                count,
            } => self.next(mode).next(from).next(into).maybe(count),
            Op::Copy { from, into, length } => self.next(from).next(into).maybe(length),
            Op::Count {
                place,
                length,
                low,
                high,
                wrap,
                ..
            } => self
                .next(place)
                .maybe(length)
                .next(low)
                .raw("-")
                .put(high)
                .maybe(wrap),
            Op::Fill {
                place,
                count,
                with: TextOperand::Constant(with),
            } => self.next(place).next(count).raw(",").bytes(&with.bytes),
            Op::Fill { place, count, with } => self.next(place).next(count).next(with),
            Op::Graphics {
                command,
                numbers,
                bitmap,
            } => self.next(command).each(numbers).maybe(bitmap),
            Op::Input {
                choices,
                bracketed: true,
            } => self.raw(",(").joined(choices, "/").raw(")"),
            Op::Input {
                choices,
                bracketed: false,
            } => self.each(choices),
            Op::Read {
                ring,
                into,
                length,
                timeout,
            } => self
                .next(ring)
                .next(into)
                .maybe(length)
                .within(",T", timeout.as_ref(), ""),
            Op::Reset(reset) => self.next(reset),
            Op::Search(search) => {
                let Search {
                    key,
                    key_length,
                    extra_length,
                    table,
                    mode,
                    target,
                } = &**search;
                self.next(key)
                    .next(key_length)
                    .next(extra_length)
                    .next(table)
                    .next(mode)
                    .next(target)
            }
            Op::Send {
                pieces,
                failed,
                timeout,
                ..
            } => self
                .raw(",")
                .joined(pieces, "&")
                .maybe(failed)
                .within(",T", timeout.as_ref(), ""),
            Op::Shift {
                source,
                bits,
                into,
                width,
                ..
            } => self.next(source).next(bits).next(into).maybe(width),
            Op::Timer { id, timeout } => self.within("[", id.as_ref(), "]").put(timeout),
            Op::Watch {
                ring,
                count,
                target,
            } => self.next(ring).next(count).next(target),
            Op::Write {
                ring,
                source,
                length,
                ..
            } => self.next(ring).next(source).maybe(length),
        }
        .raw(":");
    }
}

macro_rules! print {
    ($($type:ty: |$value:ident, $p:ident| $body:expr;)*) => {
        $(impl Print for $type {
            fn print(&self, $p: &mut Printer) {
                let $value = self;
                let _: &mut Printer = $body;
            }
        })*
    };
}

print! {
    Literal: |literal, p| {
        let (value, width) = (literal.value, usize::from(literal.width));
        match literal.spelling {
            Spelling::Bare if crate::terminal::digits(value) >= width => p.raw(itoa::Buffer::new().format(value)),
            Spelling::Bare => p.format(format_args!("{value:0width$}")),
            Spelling::Quoted => p.format(format_args!("'{value:0width$}'")),
            Spelling::Hex => p.format(format_args!("\"{value:0width$X}\"")),
        }
    };
    Number: |number, p| match number {
        Number::Literal(literal) => p.put(literal),
        Number::Bracketed(literal) => p.raw("(").put(literal).raw(")"),
        Number::Content(content) => p.raw("(").put(&content.place).maybe(&content.length).raw(")"),
        Number::Size(place) => p.raw("/").put(&**place).raw("/"),
        Number::FreeProgram => p.raw("/@/"),
        Number::FreeRing(ring) => p.raw("/").put(&**ring).raw("/"),
        Number::Sum(sum) => p.joined(&sum.terms, "+"),
        Number::Symbol(symbol) => p.put(&**symbol),
    };
    Place: |place, p| match &place.base {
        Base::Plain(field) => p.raw(field.name()),
        Base::Indexed(indexed) => p.raw(indexed.field.name()).within("[", indexed.station.as_ref(), "]").put(&indexed.index),
        Base::Display(line) => p.raw("D").within("[*", line.station.as_ref(), "]").within("[", line.row.as_ref(), "]"),
        Base::Named(reference) => p.raw(&reference.name.text),
    }
    .within("+", place.offset.as_ref(), "");
    TextOperand: |source, p| match source {
        TextOperand::Place(place) => p.put(place),
        TextOperand::Constant(Constant { bytes, hex: false }) => p.raw("'").bytes(bytes).raw("'"),
        TextOperand::Constant(Constant { bytes, hex: true }) => {
            bytes.iter().fold(p.raw("\""), |p, byte| p.format(format_args!("{byte:02X}"))).raw("\"")
        }
        TextOperand::Join(pieces) => p.raw("<").joined(pieces, "&").raw(">"),
        TextOperand::Symbol(symbol) => p.raw("'").put(&**symbol).raw("'"),
    };
    Piece: |piece, p| p.put(&piece.source).maybe(&piece.length);
    RingRef: |ring, p| match ring {
        RingRef::Numbered { number, plus } => p.format(format_args!("${number:X}")).within("", plus.as_ref(), ""),
        RingRef::Named(reference) => p.raw(&reference.name.text),
    };
    JumpTarget: |target, p| match target {
        JumpTarget::Label(number) => p.raw("@").put(number),
        JumpTarget::RecordStart => p.raw("@@"),
    };
    Timeout: |timeout, p| p.put(&timeout.time).next(&timeout.target);
    Interval: |interval, p| p.put(&interval.first).within("-", interval.last.as_ref(), "");
    Device: |device, p| match device {
        Device::Key { station, key } => p.raw("F").within("[", station.as_ref(), "]").put(key),
        Device::Keypad(place) => p.put(place),
        Device::Reader { place, code_type: Some(code), stations } => p.put(place).raw("[*").put(code).each(stations).raw("]"),
        Device::Reader { place, stations, .. } if stations.is_empty() => p.put(place),
        Device::Reader { place, stations, .. } => p.put(place).raw("[").joined(stations, ",").raw("]"),
    };
    InputFormat: |format, p| p.put(&format.lengths).bytes(&[format.characters]);
    Choice: |choice, p| p.put(&choice.device).maybe(&choice.format).next(&choice.target);
    SearchMode: |mode, p| match mode {
        SearchMode::Sorted(count) => p.raw("B").put(count),
        SearchMode::Entries(count) => p.or_star(count),
        SearchMode::Bytes(count) => p.raw("S").or_star(count),
    };
    Reset: |reset, p| match reset {
        Reset::Clear(clear) => p.raw(clear.text()),
        Reset::Program(label) => p.raw("D").maybe(label),
        Reset::Inputs(devices) => p.raw("E").each(devices),
        Reset::Rings(rings) => p.raw("F").each(rings),
        Reset::RecordNumber(number) => p.raw("L").maybe(number),
        Reset::Watches(rings) => p.raw("R").each(rings),
        Reset::Timers(timers) => p.raw("T").each(timers),
    };
    // The preprocessor leaves no symbol but labels. The others print as something that no terminal accepts.
    Symbol: |symbol, p| match symbol {
        Symbol::Label(usage) => {
            p.holes.push(Hole { at: p.text.len(), usage: *usage });
            p
        }
        Symbol::Name(reference) => p.raw(&reference.name.text),
        Symbol::Computed(_) | Symbol::Address(_) => p.raw("{}"),
    };
}
