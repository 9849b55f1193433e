//! Turns the bytes of one layout into those of another, member by member.

use crate::{
    compile::program::{Column, LayoutId, LayoutKind, Program, Scalar, ValueKind},
    host::data::{
        tf::{CLEARED, is_cleared},
        value::{self, charset_of},
    },
};

/// What goes wrong with one member. Its path is empty for the whole, or such as `.name` or `[3]`.
pub enum Misfit {
    /// The member is gone, and it holds something.
    NoPlace(String),
    /// With the value, as text.
    Value(String, String),
    /// Nothing is lost, but a counter would no longer be a number.
    PaddedNumber(String),
}

pub struct Converter<'a> {
    pub old: &'a Program,
    pub new: &'a Program,
    pub misfits: Vec<Misfit>,
}

fn column(scalar: &Scalar, size: usize) -> Column {
    Column {
        name: String::new(),
        offset: 0,
        size: size as u32,
        kind: scalar.kind.clone(),
        constant: scalar.constant.clone(),
    }
}

/// Whether no value in these bytes is worth keeping.
pub fn holds_nothing(program: &Program, layout: LayoutId, bytes: &[u8]) -> bool {
    if is_cleared(bytes) {
        return true;
    }
    match program.layouts.kind(layout) {
        Some(LayoutKind::Scalar(scalar)) => {
            bytes.iter().all(|&byte| byte == b' ')
                || bytes == value::empty(&column(scalar, bytes.len()))
        }
        Some(LayoutKind::Record(members)) => members.iter().all(|member| {
            let part = &bytes[member.offset as usize..][..size(program, member.layout)];
            holds_nothing(program, member.layout, part)
        }),
        Some(&LayoutKind::Array { element, .. }) => {
            let mut entries = bytes.chunks(size(program, element));
            entries.all(|entry| holds_nothing(program, element, entry))
        }
        None => true,
    }
}

fn size(program: &Program, layout: LayoutId) -> usize {
    program.layouts.size(layout) as usize
}

/// The bytes of a layout for which no value is given.
pub fn empty(program: &Program, layout: LayoutId) -> Vec<u8> {
    match program.layouts.kind(layout) {
        Some(LayoutKind::Scalar(scalar)) => value::empty(&column(scalar, size(program, layout))),
        Some(LayoutKind::Record(members)) => {
            let mut bytes = vec![CLEARED; size(program, layout)];
            for member in members {
                let part = empty(program, member.layout);
                bytes[member.offset as usize..][..part.len()].copy_from_slice(&part);
            }
            bytes
        }
        Some(&LayoutKind::Array { element, count }) => {
            let mut bytes = empty(program, element).repeat(count as usize);
            bytes.resize(size(program, layout), CLEARED);
            bytes
        }
        None => Vec::new(),
    }
}

impl Converter<'_> {
    /// Writes over `target` each member that `source` has. The others stay as they are.
    pub fn convert(
        &mut self,
        path: &str,
        (from, source): (LayoutId, &[u8]),
        (into, target): (LayoutId, &mut [u8]),
    ) {
        let (old, new) = (self.old, self.new);
        match (old.layouts.kind(from), new.layouts.kind(into)) {
            (Some(LayoutKind::Scalar(was)), Some(LayoutKind::Scalar(is))) => {
                self.scalar(path, (was, source), (is, target));
            }
            (Some(LayoutKind::Record(was)), Some(LayoutKind::Record(are))) => {
                for member in was {
                    let path = format!("{path}.{}", member.name);
                    let part = &source[member.offset as usize..][..size(old, member.layout)];
                    let Some(same) = are.iter().find(|it| it.name == member.name) else {
                        self.drop(path, member.layout, part);
                        continue;
                    };
                    let place = &mut target[same.offset as usize..][..size(new, same.layout)];
                    self.convert(&path, (member.layout, part), (same.layout, place));
                }
            }
            (
                Some(&LayoutKind::Array { element: was, .. }),
                Some(&LayoutKind::Array { element: is, .. }),
            ) => {
                let mut places = target.chunks_exact_mut(size(new, is));
                for (index, entry) in source.chunks_exact(size(old, was)).enumerate() {
                    let path = format!("{path}[{index}]");
                    match places.next() {
                        // An entry that was never written stays one.
                        Some(place) if is_cleared(entry) => place.fill(CLEARED),
                        Some(place) => self.convert(&path, (was, entry), (is, place)),
                        None => self.drop(path, was, entry),
                    }
                }
                places.for_each(|place| place.fill(CLEARED));
            }
            // The same bytes have got a structure, or lost it.
            _ if source.len() == target.len() => target.copy_from_slice(source),
            _ => self.drop(path.into(), from, source),
        }
    }

    fn drop(&mut self, path: String, layout: LayoutId, bytes: &[u8]) {
        if !holds_nothing(self.old, layout, bytes) {
            self.misfits.push(Misfit::NoPlace(path));
        }
    }

    fn scalar(
        &mut self,
        path: &str,
        (was, source): (&Scalar, &[u8]),
        (is, target): (&Scalar, &mut [u8]),
    ) {
        let (old_charset, new_charset) = (charset_of(self.old), charset_of(self.new));
        let column = column(is, target.len());
        if was.constant.is_some() && is.constant.is_some() {
            return target.copy_from_slice(&value::empty(&column));
        }
        let is_valid_as_it_is = match (&was.kind, &is.kind) {
            (ValueKind::Text, ValueKind::Text) => old_charset == new_charset,
            (was, is) if was == is => true,
            // A kind was only written down, or left out.
            (ValueKind::Text | ValueKind::Digits, is) => {
                value::show(source, is, new_charset).is_some()
            }
            (_, is) => matches!(is, ValueKind::Text | ValueKind::Hex),
        };
        if is_valid_as_it_is && source.len() == target.len() {
            return target.copy_from_slice(source);
        }
        let text = value::show(source, &was.kind, old_charset);
        if was.kind == ValueKind::Text && is.kind == ValueKind::Text && is_valid_as_it_is {
            let (kept, cut) = source.split_at(source.len().min(target.len()));
            target.fill(b' ');
            target[..kept.len()].copy_from_slice(kept);
            if cut.iter().any(|&byte| byte != b' ') {
                let shown = text.unwrap_or_default();
                self.misfits.push(Misfit::Value(path.into(), shown));
            } else if cut.is_empty() && source.iter().all(u8::is_ascii_digit) {
                self.misfits.push(Misfit::PaddedNumber(path.into()));
            }
            return;
        }
        let is_blank = source.iter().all(|&byte| byte == b' ');
        let parsed = match &text {
            _ if is_blank => Some(value::empty(&column)),
            Some(text) => value::parse(text, &column, new_charset).ok(),
            None => None,
        };
        target.copy_from_slice(parsed.as_ref().unwrap_or(&value::empty(&column)));
        if parsed.is_none() && !is_cleared(source) {
            let shown = text.unwrap_or_else(|| value::raw_cell(source));
            self.misfits.push(Misfit::Value(path.into(), shown));
        }
    }
}
