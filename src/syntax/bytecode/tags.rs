//! The tag of each statement and operand, and the order of what follows it.

use super::{Encode, Invalid, Reader, fields_in_order, tagged};
use crate::{syntax::*, terminal::Field};

tagged! {
    Op {
        1 Label(number),
        2 Comment(text),
        3 Jump(target),
        4 Call(label),
        5 Return,
        6 Bare(kind),
        7 Arithmetic { kind, left, right, into, length },
        8 Binary { kind, left, right, into, length },
        9 CheckDigit { source, length, target },
        10 Checksum { place, length, method, escape },
        11 Compare { condition, target },
        12 Convert { mode, from, into, count },
        13 Copy { from, into, length },
        14 Count { kind, place, length, low, high, wrap },
        15 Fill { place, count, with },
        16 Graphics { command, numbers, bitmap },
        17 Input { choices, bracketed },
        18 Read { ring, into, length, timeout },
        19 Reset(reset),
        20 Search(search),
        21 Send { kind, pieces, failed, timeout },
        22 Shift { kind, source, bits, into, width },
        23 Timer { id, timeout },
        24 Watch { ring, count, target },
        25 Write { kind, ring, source, length },
    }
    Bare { 0 Refresh, 1 Downtime, 2 Duration, 3 Nothing, 4 Align, 5 Trace, 6 Stop, }
    Arithmetic { 0 Add, 1 Subtract, 2 Multiply, 3 Divide, }
    Binary { 0 Xor, 1 Or, 2 And, 3 Add, 4 Subtract, }
    Count { 0 Up, 1 Down, }
    Shift { 0 Left, 1 Right, }
    Send { 0 Booking, 1 Direct, }
    Write { 0 Record, 1 Bytes, }
    Test { 0 Equal, 1 NotEqual, 2 Less, 3 AtMost, 4 Greater, 5 AtLeast, 6 Pin, }
    Clear { 0 Nothing, 1 Calls, 2 Fields, 3 Interpreter, 4 System, }
    Reset {
        0 Clear(what), 1 Program(label), 2 Inputs(devices), 3 Rings(rings), 4 RecordNumber(number),
        5 Watches(rings), 6 Timers(timers),
    }
    SearchMode { 0 Sorted(count), 1 Entries(count), 2 Bytes(count), }
    Number {
        0 Literal(literal), 1 Bracketed(literal), 2 Content(content), 3 Size(place), 4 FreeProgram,
        5 FreeRing(ring), 6 Sum(sum), _ Symbol
    }
    Base { 0 Plain(field), 1 Indexed(indexed), 2 Display(line), _ Named }
    TextOperand { 0 Place(place), 1 Constant(constant), 2 Join(pieces), _ Symbol }
    RingRef { 0 Numbered { number, plus }, _ Named }
    JumpTarget { 0 Label(number), 1 RecordStart, }
    Device { 0 Key { station, key }, 1 Keypad(place), 2 Reader { place, code_type, stations }, }
}

fields_in_order! {
    Sum { terms }
    Content { place, length }
    Place { base, offset }
    Indexed { field, station, index }
    DisplayLine { station, row }
    Constant { hex, bytes }
    Piece { source, length }
    Timeout { time, target }
    Interval { first, last }
    InputFormat { lengths, characters }
    Choice { device, format, target }
    Condition { left, test, right, length }
    Search { key, key_length, extra_length, table, mode, target }
}

impl Encode for Field {
    fn put(&self, out: &mut Vec<u8>) {
        out.push(*self as u8);
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        Field::ALL
            .get(usize::from(u8::get(reader)?))
            .copied()
            .ok_or(Invalid)
    }
}

const SPELLINGS: [Spelling; 3] = [Spelling::Bare, Spelling::Quoted, Spelling::Hex];

/// Four times the width plus the spelling, and then the value.
impl Encode for Literal {
    fn put(&self, out: &mut Vec<u8>) {
        (u32::from(self.width) * 4 + self.spelling as u32, self.value).put(out);
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        let (form, value) = (u32::get(reader)?, u32::get(reader)?);
        let width = u16::try_from(form / 4).or(Err(Invalid))?;
        if usize::from(width) > STATEMENT_BYTES {
            return Err(Invalid);
        }
        Ok(Self {
            value,
            width,
            spelling: *SPELLINGS.get(form as usize % 4).ok_or(Invalid)?,
        })
    }
}
