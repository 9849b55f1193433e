//! Goes through the operands of a statement, to look at them or to change them.

use super::*;

macro_rules! visitor {
    ($(#[$doc:meta])* $trait:ident $($mut:ident)?) => {
        $(#[$doc])*
        ///
        /// Each `on_` method gets its operand after the operands inside it.
        pub trait $trait {
            fn on_number(&mut self, _: &$($mut)? Number) {}
            fn on_place(&mut self, _: &$($mut)? Place) {}
            /// A number that names a label. It does not go to `on_number` as well.
            fn on_label(&mut self, _: &$($mut)? Number) {}
            fn on_source(&mut self, _: &$($mut)? TextOperand) {}
            fn on_pieces(&mut self, _: &$($mut)? [Piece]) {}
            fn on_target(&mut self, _: &$($mut)? JumpTarget) {}

            fn inside(&mut self, number: &$($mut)? Number) {
                match number {
                    Number::Content(content) => {
                        self.place(&$($mut)? content.place);
                        self.optional(&$($mut)? content.length);
                    }
                    Number::Size(place) => self.place(place),
                    Number::FreeRing(ring) => self.ring(ring),
                    Number::Sum(sum) => (&$($mut)? sum.terms).into_iter().for_each(|term| self.number(term)),
                    _ => {}
                }
            }

            fn number(&mut self, number: &$($mut)? Number) {
                self.inside(number);
                self.on_number(number);
            }

            fn optional(&mut self, number: &$($mut)? Option<Number>) {
                number.into_iter().for_each(|number| self.number(number));
            }

            fn label(&mut self, label: &$($mut)? Number) {
                self.inside(label);
                self.on_label(label);
            }

            fn target(&mut self, target: &$($mut)? JumpTarget) {
                if let JumpTarget::Label(label) = target {
                    self.label(label);
                }
                self.on_target(target);
            }

            fn place(&mut self, place: &$($mut)? Place) {
                match &$($mut)? place.base {
                    Base::Indexed(indexed) => {
                        self.optional(&$($mut)? indexed.station);
                        self.number(&$($mut)? indexed.index);
                    }
                    Base::Display(line) => {
                        self.optional(&$($mut)? line.station);
                        self.optional(&$($mut)? line.row);
                    }
                    Base::Plain(_) | Base::Named(_) => {}
                }
                self.optional(&$($mut)? place.offset);
                self.on_place(place);
            }

            fn source(&mut self, source: &$($mut)? TextOperand) {
                match source {
                    TextOperand::Place(place) => self.place(place),
                    TextOperand::Join(pieces) => self.pieces(pieces),
                    TextOperand::Constant(_) | TextOperand::Symbol(_) => {}
                }
                self.on_source(source);
            }

            fn pieces(&mut self, pieces: &$($mut)? [Piece]) {
                for Piece { source, length } in &$($mut)? *pieces {
                    self.source(source);
                    self.optional(length);
                }
                self.on_pieces(pieces);
            }

            fn ring(&mut self, ring: &$($mut)? RingRef) {
                if let RingRef::Numbered { plus, .. } = ring {
                    self.optional(plus);
                }
            }

            fn timeout(&mut self, Timeout { time, target }: &$($mut)? Timeout) {
                self.number(time);
                self.target(target);
            }

            fn interval(&mut self, Interval { first, last }: &$($mut)? Interval) {
                self.number(first);
                self.optional(last);
            }

            fn device(&mut self, device: &$($mut)? Device) {
                match device {
                    Device::Key { station, key } => {
                        self.optional(station);
                        self.number(key);
                    }
                    Device::Keypad(place) => self.place(place),
                    Device::Reader { place, code_type, stations } => {
                        self.place(place);
                        self.optional(code_type);
                        stations.into_iter().for_each(|stations| self.interval(stations));
                    }
                }
            }

            #[rustfmt::skip]
            fn statement(&mut self, op: &$($mut)? Op) {
                match op {
                    Op::Label(label) | Op::Call(label) | Op::Reset(Reset::Program(Some(label))) => self.label(label),
                    Op::Jump(target) => self.target(target),
                    Op::Arithmetic { left, right, into, length, .. } => {
                        self.number(left); self.number(right); into.into_iter().for_each(|into| self.place(into)); self.optional(length);
                    }
                    Op::Binary { left, right, into, length, .. } => {
                        self.source(left); self.source(right); self.place(into); self.optional(length);
                    }
                    Op::CheckDigit { source, length, target } => { self.source(source); self.optional(length); self.target(target); }
                    Op::Checksum { place, length, .. } => { self.place(place); self.number(length); }
                    Op::Compare { condition: Condition { left, right, length, .. }, target } => {
                        self.source(left); self.source(right); self.optional(length); self.target(target);
                    }
                    Op::Convert { mode, from, into, count } => { self.number(mode); self.source(from); self.place(into); self.optional(count); }
                    Op::Copy { from, into, length } => { self.source(from); self.place(into); self.optional(length); }
                    Op::Count { place, length, low, high, wrap, .. } => {
                        self.place(place); self.optional(length); self.number(low); self.number(high);
                        wrap.into_iter().for_each(|target| self.target(target));
                    }
                    Op::Fill { place, count, with } => { self.place(place); self.number(count); self.source(with); }
                    Op::Graphics { numbers, bitmap, .. } => {
                        numbers.into_iter().for_each(|number| self.number(number));
                        bitmap.into_iter().for_each(|bitmap| self.source(bitmap));
                    }
                    Op::Input { choices, .. } => for Choice { device, format, target } in choices {
                        self.device(device);
                        format.into_iter().for_each(|InputFormat { lengths, .. }| self.interval(lengths));
                        self.target(target);
                    },
                    Op::Read { ring, into, length, timeout } => {
                        self.ring(ring); self.place(into); self.optional(length);
                        timeout.into_iter().for_each(|timeout| self.timeout(timeout));
                    }
                    Op::Reset(Reset::Inputs(devices)) => devices.into_iter().for_each(|device| self.device(device)),
                    Op::Reset(Reset::Rings(rings) | Reset::Watches(rings)) => rings.into_iter().for_each(|ring| self.ring(ring)),
                    Op::Reset(Reset::RecordNumber(number)) => self.optional(number),
                    Op::Reset(Reset::Timers(timers)) => timers.into_iter().for_each(|timers| self.interval(timers)),
                    Op::Search(search) => {
                        let Search { key, key_length, extra_length, table, mode, target } = &$($mut)? **search;
                        self.source(key); self.number(key_length); self.number(extra_length); self.place(table);
                        match mode {
                            SearchMode::Sorted(count) => self.number(count),
                            SearchMode::Entries(count) | SearchMode::Bytes(count) => self.optional(count),
                        }
                        self.target(target);
                    }
                    Op::Send { pieces, failed, timeout, .. } => {
                        self.pieces(pieces);
                        failed.into_iter().for_each(|target| self.target(target));
                        timeout.into_iter().for_each(|timeout| self.timeout(timeout));
                    }
                    Op::Shift { source, bits, into, width, .. } => { self.source(source); self.number(bits); self.place(into); self.optional(width); }
                    Op::Timer { id, timeout } => { self.optional(id); self.timeout(timeout); }
                    Op::Watch { ring, count, target } => { self.ring(ring); self.number(count); self.target(target); }
                    Op::Write { ring, source, length, .. } => { self.ring(ring); self.source(source); self.optional(length); }
                    Op::Comment(_) | Op::Return | Op::Bare(_) | Op::Reset(Reset::Clear(_) | Reset::Program(None)) => {}
                }
            }
        }
    };
}

visitor! {
    /// Looks at operands.
    Visit
}
visitor! {
    /// Changes operands.
    Rewrite mut
}
