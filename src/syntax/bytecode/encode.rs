//! How numbers, lists and options are written.

use crate::syntax::NESTING;

#[derive(Debug, PartialEq, Eq)]
pub struct Invalid;

pub struct Reader<'a> {
    rest: &'a [u8],
    depth: usize,
}

pub trait Encode: Sized {
    fn put(&self, out: &mut Vec<u8>);
    fn get(reader: &mut Reader) -> Result<Self, Invalid>;

    /// The items of a list, without their count. Bytes have a quicker way.
    fn put_all(items: &[Self], out: &mut Vec<u8>) {
        items.iter().for_each(|item| item.put(out));
    }

    fn get_all(count: usize, reader: &mut Reader) -> Result<Vec<Self>, Invalid> {
        // The count may be forged, so it does not decide how much memory is taken.
        let mut items = Vec::with_capacity(count.min(8));
        for _ in 0..count {
            items.push(reader.get()?);
        }
        Ok(items)
    }
}

impl<'a> Reader<'a> {
    /// Each bracket of the text takes a few values of the code.
    const DEPTH: usize = 12 * (NESTING + 2);

    pub fn new(code: &'a [u8]) -> Self {
        Self {
            rest: code,
            depth: 0,
        }
    }

    pub fn rest(&self) -> &'a [u8] {
        self.rest
    }

    #[inline]
    pub fn get<T: Encode>(&mut self) -> Result<T, Invalid> {
        if self.depth == Self::DEPTH {
            return Err(Invalid);
        }
        self.depth += 1;
        let value = T::get(self);
        self.depth -= 1;
        value
    }
}

impl Encode for u8 {
    fn put(&self, out: &mut Vec<u8>) {
        out.push(*self);
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        reader.rest.split_off_first().copied().ok_or(Invalid)
    }

    fn put_all(bytes: &[u8], out: &mut Vec<u8>) {
        out.extend_from_slice(bytes);
    }

    fn get_all(count: usize, reader: &mut Reader) -> Result<Vec<u8>, Invalid> {
        Ok(reader.rest.split_off(..count).ok_or(Invalid)?.to_vec())
    }
}

/// LEB128: seven bits a byte, the lowest first.
impl Encode for u32 {
    fn put(&self, out: &mut Vec<u8>) {
        let mut rest = *self;
        while rest >= 0x80 {
            out.push(rest as u8 | 0x80);
            rest >>= 7;
        }
        out.push(rest as u8);
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        let mut value = 0u64;
        for shift in (0..35).step_by(7) {
            let byte = u8::get(reader)?;
            value |= u64::from(byte & 0x7F) << shift;
            if byte < 0x80 {
                return value.try_into().map_err(|_| Invalid);
            }
        }
        Err(Invalid)
    }
}

impl Encode for bool {
    fn put(&self, out: &mut Vec<u8>) {
        out.push(u8::from(*self));
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        u8::get(reader)?.try_into().map_err(|_| Invalid)
    }
}

impl<T: Encode> Encode for Option<T> {
    fn put(&self, out: &mut Vec<u8>) {
        self.is_some().put(out);
        self.iter().for_each(|value| value.put(out));
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        if bool::get(reader)? {
            reader.get().map(Some)
        } else {
            Ok(None)
        }
    }
}

fn put_list<T: Encode>(items: &[T], out: &mut Vec<u8>) {
    (items.len() as u32).put(out);
    T::put_all(items, out);
}

impl<T: Encode> Encode for Vec<T> {
    fn put(&self, out: &mut Vec<u8>) {
        put_list(self, out);
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        T::get_all(u32::get(reader)? as usize, reader)
    }
}

impl<T: Encode> Encode for Box<[T]> {
    fn put(&self, out: &mut Vec<u8>) {
        put_list(self, out);
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        Vec::get(reader).map(Into::into)
    }
}

impl<T: Encode> Encode for Box<T> {
    fn put(&self, out: &mut Vec<u8>) {
        T::put(self, out);
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        T::get(reader).map(Box::new)
    }
}

impl Encode for String {
    fn put(&self, out: &mut Vec<u8>) {
        put_list(self.as_bytes(), out);
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        String::from_utf8(Vec::get(reader)?).map_err(|_| Invalid)
    }
}

impl<A: Encode, B: Encode> Encode for (A, B) {
    fn put(&self, out: &mut Vec<u8>) {
        self.0.put(out);
        self.1.put(out);
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        Ok((reader.get()?, reader.get()?))
    }
}

/// Writes a struct as its fields in order.
macro_rules! fields_in_order {
    ($($type:ident { $($field:ident),* })*) => {$(
        impl $crate::syntax::bytecode::Encode for $type {
            fn put(&self, out: &mut Vec<u8>) {
                $($crate::syntax::bytecode::Encode::put(&self.$field, out);)*
            }

            fn get(reader: &mut $crate::syntax::bytecode::Reader) -> Result<Self, $crate::syntax::bytecode::Invalid> {
                Ok(Self { $($field: reader.get()?),* })
            }
        }
    )*};
}
pub(crate) use fields_in_order;

/// Writes an enum as a tag byte, and then the variant's fields in order.
///
/// A variant after `_` is one that only symbolic source has. It gets a tag that no reader accepts.
macro_rules! tagged {
    ($($type:ident { $($tag:literal $variant:ident $(($inner:ident))? $({ $($field:ident),* })?,)* $(_ $other:ident)? })*) => {$(
        impl $crate::syntax::bytecode::Encode for $type {
            fn put(&self, out: &mut Vec<u8>) {
                match self {
                    $(Self::$variant $(($inner))? $({ $($field),* })? => {
                        out.push($tag);
                        $($inner.put(out);)?
                        $($($field.put(out);)*)?
                    })*
                    $(Self::$other(_) => out.push(0xFE),)?
                }
            }

            fn get(reader: &mut $crate::syntax::bytecode::Reader) -> Result<Self, $crate::syntax::bytecode::Invalid> {
                match u8::get(reader)? {
                    $($tag => {
                        $(let $inner = reader.get()?;)?
                        Ok(Self::$variant $(($inner))? $({ $($field: reader.get()?),* })?)
                    })*
                    _ => Err($crate::syntax::bytecode::Invalid),
                }
            }
        }
    )*};
}
pub(crate) use tagged;
