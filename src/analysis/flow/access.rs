//! The bytes that a statement reads and writes (chapter 5).

use super::{Extent, NodeId, extent::least};
use crate::{
    syntax::{
        Arithmetic, Bare, Binary, Device, Number, Op, Piece, Place, SearchMode, Test, TextOperand,
        Visit,
    },
    terminal::{Conversion, DEFAULT_CHECKSUM, Field, NUMBER_DIGITS, Target, checksum_bytes},
};
use std::borrow::Cow;

#[derive(Clone, Copy, Debug)]
pub struct Access {
    node: u32,
    pub extent: Extent,
    pub writes: bool,
}

impl Access {
    pub fn node(&self) -> NodeId {
        self.node as usize
    }
}

fn written(number: &Option<Number>) -> Option<u32> {
    number.as_ref()?.constant()
}

/// The bytes of a source that is made of constants alone.
pub fn constant_bytes(source: &TextOperand) -> Option<Cow<'_, [u8]>> {
    match source {
        TextOperand::Constant(constant) => Some(Cow::Borrowed(&constant.bytes)),
        TextOperand::Join(pieces) => {
            let mut joined = Vec::new();
            for Piece { source, length } in pieces {
                let most = length.as_ref().map_or(Some(u32::MAX), Number::constant)?;
                joined.extend(constant_bytes(source)?.iter().take(most as usize));
            }
            Some(Cow::Owned(joined))
        }
        _ => None,
    }
}

struct Collector<'a> {
    node: u32,
    target: &'a Target,
    all: &'a mut Vec<Access>,
}

/// Adds the accesses of one statement: first what it reads, and then what it writes.
pub(super) fn collect(node: NodeId, op: &Op, target: &Target, all: &mut Vec<Access>) {
    let mut collector = Collector {
        node: node as u32,
        target,
        all,
    };
    collector.statement(op);
    collector.operands(op);
}

impl Visit for Collector<'_> {
    fn on_number(&mut self, number: &Number) {
        if let Number::Content(content) = number {
            self.add(self.extent(&content.place, written(&content.length)), false);
        }
    }

    fn on_label(&mut self, label: &Number) {
        self.on_number(label);
    }
}

impl Collector<'_> {
    fn extent(&self, place: &Place, length: Option<u32>) -> Option<Extent> {
        Extent::of(place, self.target).map(|extent| extent.at_most(length))
    }

    fn add(&mut self, extent: Option<Extent>, writes: bool) {
        if let Some(extent) = extent
            && extent.length != Some(0)
        {
            self.all.push(Access {
                node: self.node,
                extent,
                writes,
            });
        }
    }

    fn write(&mut self, place: &Place, length: Option<u32>) {
        self.add(self.extent(place, length), true);
    }

    fn implied(&mut self, fields: &[(Field, u16)], writes: bool) {
        fields
            .iter()
            .for_each(|&(field, index)| self.add(Some(Extent::whole(field, index)), writes));
    }

    fn length(&self, source: &TextOperand) -> Option<u32> {
        match source {
            TextOperand::Constant(constant) => Some(constant.bytes.len() as u32),
            TextOperand::Place(place) => self.extent(place, None)?.length,
            TextOperand::Join(pieces) => pieces.iter().try_fold(0u32, |sum, piece| {
                sum.checked_add(least([self.length(&piece.source), written(&piece.length)])?)
            }),
            TextOperand::Symbol(_) => None,
        }
    }

    fn read(&mut self, source: &TextOperand, length: Option<u32>) {
        match source {
            TextOperand::Place(place) => self.add(self.extent(place, length), false),
            TextOperand::Join(pieces) => self.read_pieces(pieces),
            _ => {}
        }
    }

    fn read_pieces(&mut self, pieces: &[Piece]) {
        pieces
            .iter()
            .for_each(|piece| self.read(&piece.source, written(&piece.length)));
    }

    /// Reads and writes as many bytes as the shortest operand has.
    fn transfer<const N: usize>(
        &mut self,
        sources: [&TextOperand; N],
        into: Option<&Place>,
        length: Option<u32>,
    ) {
        let room = into.and_then(|into| self.extent(into, None)?.length);
        let length = least([
            length,
            room,
            least(sources.map(|source| self.length(source))),
        ]);
        sources
            .into_iter()
            .for_each(|source| self.read(source, length));
        into.into_iter().for_each(|into| self.write(into, length));
    }

    fn operands(&mut self, op: &Op) {
        let all_downtimes = Some(Extent {
            index: None,
            ..Extent::whole(Field::Downtime, 0)
        });
        let other_downtimes = [(Field::OtherDowntime, 0), (Field::TotalDowntime, 0)];
        match op {
            Op::Copy { from, into, length } => self.transfer([from], Some(into), written(length)),
            Op::Compare { condition, .. } if condition.test == Test::Pin => {
                self.read(&condition.left, None);
                self.read(&condition.right, written(&condition.length));
            }
            Op::Compare { condition: it, .. } => {
                self.transfer([&it.left, &it.right], None, written(&it.length))
            }
            Op::Binary {
                kind,
                left,
                right,
                into,
                length,
            } => {
                // For `XA` and `XS` it is the size of an element.
                let length = match kind {
                    Binary::Add | Binary::Subtract => None,
                    _ => written(length),
                };
                self.transfer([left, right], Some(into), length);
            }
            Op::Shift {
                source,
                into,
                width,
                ..
            } => self.transfer([source], Some(into), written(width).or(Some(4))),
            Op::Arithmetic {
                kind, into, length, ..
            } => {
                match into {
                    Some(into) => {
                        self.write(into, least([written(length), Some(NUMBER_DIGITS as u32)]))
                    }
                    None => self.implied(&[(Field::Result, 0)], true),
                }
                let beside = [
                    (Field::Sign, 0),
                    (Field::ResultLength, 0),
                    (Field::Remainder, 0),
                ];
                self.implied(
                    &beside[..2 + usize::from(*kind == Arithmetic::Divide)],
                    true,
                );
            }
            Op::CheckDigit { source, length, .. } => self.read(source, written(length)),
            Op::Checksum {
                place,
                length,
                method,
                ..
            } => {
                let sum = checksum_bytes(written(method).unwrap_or(DEFAULT_CHECKSUM))
                    .map(|size| size as u32);
                self.add(self.extent(place, length.constant()), false);
                self.add(
                    self.extent(place, None)
                        .map(|text| text.after(length.constant()).at_most(sum)),
                    true,
                );
            }
            Op::Convert {
                mode,
                from,
                into,
                count,
            } => {
                let sizes = mode
                    .constant()
                    .and_then(Conversion::of_mode)
                    .map(|it| (it.from as u32, it.into as u32));
                let room = self.extent(into, None).and_then(|extent| extent.length);
                let lengths = sizes.and_then(|(one, other)| {
                    let fitting = [
                        self.length(from).map(|length| length / one),
                        room.map(|room| room / other),
                    ];
                    let objects = least([written(count), least(fitting)])?;
                    Some((objects.saturating_mul(one), objects.saturating_mul(other)))
                });
                self.read(from, lengths.map(|lengths| lengths.0));
                self.write(into, lengths.map(|lengths| lengths.1));
            }
            Op::Count {
                place,
                length,
                high,
                ..
            } => {
                let counter = self.counter(place, length, high);
                self.add(counter, false);
                self.add(counter, true);
            }
            Op::Fill { place, count, .. } => self.fill(place, count.constant()),
            Op::Graphics {
                bitmap: Some(bitmap),
                ..
            } => self.read(bitmap, None),
            Op::Input { choices, .. } => {
                for choice in choices {
                    if let (Device::Keypad(place) | Device::Reader { place, .. }, Some(format)) =
                        (&choice.device, &choice.format)
                    {
                        self.write(
                            place,
                            format
                                .lengths
                                .last
                                .as_ref()
                                .unwrap_or(&format.lengths.first)
                                .constant(),
                        );
                    }
                }
            }
            Op::Read { into, length, .. } => self.write(into, least([written(length), Some(256)])),
            Op::Search(search) => {
                let (key, extra) = (search.key_length.constant(), search.extra_length.constant());
                let entry = key.zip(extra).map(|(key, extra)| key.saturating_add(extra));
                let searched = match &search.mode {
                    SearchMode::Sorted(count) | SearchMode::Entries(Some(count)) => count
                        .constant()
                        .zip(entry)
                        .map(|(count, entry)| count.saturating_mul(entry)),
                    SearchMode::Bytes(count) => written(count),
                    SearchMode::Entries(None) => None,
                };
                self.read(&search.key, key);
                self.add(self.extent(&search.table, searched), false);
                if let TextOperand::Place(place) = &search.key {
                    self.add(
                        self.extent(place, None)
                            .map(|place| place.after(key).at_most(extra)),
                        true,
                    );
                }
                self.implied(&[(Field::SearchOffset, 0)], true);
            }
            Op::Send { pieces, .. } => self.read_pieces(pieces),
            Op::Write { source, length, .. } => self.read(source, written(length)),
            Op::Bare(Bare::Downtime) => {
                self.implied(&[1, 2, 3].map(|index| (Field::Helper, index)), false);
                self.add(all_downtimes, true);
                self.implied(&other_downtimes, true);
            }
            Op::Bare(Bare::Duration) => {
                self.implied(&[(Field::JobStart, 0), (Field::JobEnd, 0)], false);
                self.implied(&[(Field::JobDuration, 0)], true);
                self.add(all_downtimes, true);
                self.implied(&other_downtimes, true);
            }
            Op::Bare(Bare::Align) => {
                self.implied(&[(Field::Result, 0), (Field::ResultLength, 0)], false);
                self.implied(&[(Field::Result, 0)], true);
            }
            _ => {}
        }
    }

    /// With a length, the piece that it names. Without one, the digits at the end of the field.
    fn counter(&self, place: &Place, length: &Option<Number>, high: &Number) -> Option<Extent> {
        let rest = self.extent(place, None)?;
        if length.is_some() && written(length).is_none_or(|length| length as usize <= NUMBER_DIGITS)
        {
            return Some(rest.at_most(written(length).or(Some(NUMBER_DIGITS as u32))));
        }
        let width = high
            .constant()
            .map_or(NUMBER_DIGITS, |most| high.counter_width(most));
        let lengths = rest.field.lengths(
            rest.station.map(u32::from),
            rest.index.map(u32::from),
            self.target,
        )?;
        let (size, width) = (*lengths.start(), width.min(*lengths.start()));
        Some(Extent {
            offset: (size - width) as u32,
            is_computed: false,
            length: Some(width as u32),
            ..rest
        })
    }

    /// `F` runs on into the next fields of a family.
    fn fill(&mut self, place: &Place, count: Option<u32>) {
        let Some(mut rest) = self.extent(place, None) else {
            return;
        };
        let mut left = count;
        loop {
            self.add(Some(rest.at_most(left)), true);
            let (Some(wanted), Some(room), Some(index), Some(station)) =
                (left, rest.length, rest.index, rest.station)
            else {
                return;
            };
            if wanted <= room || rest.is_computed {
                return;
            }
            left = Some(wanted - room);
            if !rest
                .field
                .indices(station.into())
                .contains(&(u32::from(index) + 1))
            {
                return;
            }
            rest = Extent {
                station: rest.station,
                ..Extent::whole(rest.field, index + 1)
            };
        }
    }
}
