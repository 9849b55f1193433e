//! How the bytes of a variable, a table's row or a booking are divided, and what they mean.

use super::Pattern;
use crate::base::diagnostic::suggest;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LayoutId(pub u32);

#[derive(Clone, Debug)]
pub struct Member {
    pub name: String,
    pub offset: u32,
    pub layout: LayoutId,
}

/// How a value is written into its bytes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum ValueKind {
    /// Left-aligned, and padded with blanks.
    #[default]
    Text,
    /// Right-aligned, and padded with zeros.
    Digits,
    /// Any bytes. A file has two hex digits for each.
    Hex,
    Date(Pattern),
    Time(Pattern),
}

impl std::fmt::Display for ValueKind {
    /// As in the source.
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Text => write!(out, "text"),
            Self::Digits => write!(out, "digits"),
            Self::Hex => write!(out, "hex"),
            Self::Date(pattern) => write!(out, "date '{}'", pattern.text()),
            Self::Time(pattern) => write!(out, "time '{}'", pattern.text()),
        }
    }
}

/// Bytes that hold one value.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Scalar {
    pub kind: ValueKind,
    /// The terminal's bytes that always stand here, padded to the whole size.
    pub constant: Option<Vec<u8>>,
}

#[derive(Clone, Debug)]
pub enum LayoutKind {
    Scalar(Scalar),
    Record(Vec<Member>),
    Array { element: LayoutId, count: u32 },
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub size: u32,
    pub kind: LayoutKind,
}

/// One value of a layout, however deep it lies in records and arrays.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Column {
    /// `badge`, `address.street` or `doors[2]`.
    pub name: String,
    /// From the start of the layout.
    pub offset: u32,
    pub size: u32,
    pub kind: ValueKind,
    pub constant: Option<Vec<u8>>,
}

impl Column {
    pub fn range(&self) -> std::ops::Range<usize> {
        self.offset as usize..self.offset as usize + self.size as usize
    }
}

/// Why a member or an entry cannot be chosen.
#[derive(Debug, thiserror::Error)]
pub enum BadSelector {
    #[error("`{owner}` is a table")]
    MemberOfArray { owner: String, member: String },
    #[error("`{owner}` is not a record, so it has no member `{member}`")]
    NoRecord { owner: String, member: String },
    #[error("`{owner}` has no member `{member}`")]
    NoSuchMember {
        owner: String,
        member: String,
        record: LayoutId,
    },
    #[error("`{owner}` has no entry {index}")]
    NoSuchEntry {
        owner: String,
        index: i64,
        count: u32,
    },
    #[error("`{owner}` is not a table, so it takes no index")]
    NoArray { owner: String, index: i64 },
}

impl BadSelector {
    pub fn help(&self, layouts: &Layouts) -> Option<String> {
        match self {
            Self::MemberOfArray { owner, member } => {
                Some(format!("choose an entry first: `{owner}[0].{member}`"))
            }
            Self::NoRecord { .. } => None,
            Self::NoSuchMember { member, record, .. } => {
                suggest(member, layouts.members(*record).iter().map(|it| &*it.name))
            }
            Self::NoSuchEntry { count, .. } => Some(format!(
                "its {count} entries count from 0 to {}",
                count.saturating_sub(1)
            )),
            Self::NoArray { owner, index } => {
                Some(format!("an offset is written `{owner}+{index}`"))
            }
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Layouts(pub Vec<Layout>);

impl Layouts {
    /// The most columns that a table's row or a booking may have.
    pub const MOST_COLUMNS: usize = 1000;

    pub fn add(&mut self, size: u32, kind: LayoutKind) -> LayoutId {
        self.0.push(Layout { size, kind });
        LayoutId(self.0.len() as u32 - 1)
    }

    /// Whether each has a size, and is made of earlier ones that lie within it, as a build makes them.
    pub fn are_sound(&self) -> bool {
        self.0.iter().zip(0..).all(|(Layout { size, kind }, own)| {
            let fits = |inner: LayoutId, offset: u32, count: u32| {
                let end = u64::from(offset) + u64::from(count) * u64::from(self.size(inner));
                inner.0 < own && end <= u64::from(*size)
            };
            let parts_fit = match kind {
                LayoutKind::Scalar(scalar) => scalar.has_size(*size as usize),
                LayoutKind::Record(members) => {
                    !members.is_empty() && members.iter().all(|it| fits(it.layout, it.offset, 1))
                }
                LayoutKind::Array { element, count } => *count > 0 && fits(*element, 0, *count),
            };
            *size > 0 && parts_fit
        })
    }

    pub fn kind(&self, id: LayoutId) -> Option<&LayoutKind> {
        self.0.get(id.0 as usize).map(|layout| &layout.kind)
    }

    pub fn size(&self, id: LayoutId) -> u32 {
        self.0.get(id.0 as usize).map_or(0, |layout| layout.size)
    }

    /// Those of a record. Any other layout has none.
    pub fn members(&self, id: LayoutId) -> &[Member] {
        match self.kind(id) {
            Some(LayoutKind::Record(members)) => members,
            _ => &[],
        }
    }

    /// The offset and the layout of a member of what is called `owner`.
    pub fn member(
        &self,
        id: LayoutId,
        owner: &str,
        name: &str,
    ) -> Result<(u32, LayoutId), BadSelector> {
        if let Some(member) = self.members(id).iter().find(|member| member.name == name) {
            return Ok((member.offset, member.layout));
        }
        let (owner, member) = (owner.into(), name.into());
        Err(match self.kind(id) {
            Some(LayoutKind::Record(_)) => BadSelector::NoSuchMember {
                owner,
                member,
                record: id,
            },
            Some(LayoutKind::Array { .. }) => BadSelector::MemberOfArray { owner, member },
            _ => BadSelector::NoRecord { owner, member },
        })
    }

    /// The same for an entry of an array.
    pub fn element(
        &self,
        id: LayoutId,
        owner: &str,
        index: i64,
    ) -> Result<(u32, LayoutId), BadSelector> {
        let Some(&LayoutKind::Array { element, count }) = self.kind(id) else {
            let owner = owner.into();
            return Err(BadSelector::NoArray { owner, index });
        };
        if !(0..i64::from(count)).contains(&index) {
            return Err(BadSelector::NoSuchEntry {
                owner: owner.into(),
                index,
                count,
            });
        }
        Ok(((index as u32).saturating_mul(self.size(element)), element))
    }

    /// The values of a layout in order, or `None` if there are more than [`Self::MOST_COLUMNS`].
    ///
    /// A record's columns are named after its members. Those of any other layout start with `name`.
    pub fn columns(&self, id: LayoutId, name: &str) -> Option<Vec<Column>> {
        let is_record = !self.members(id).is_empty();
        let start = if is_record { "" } else { name };
        let mut columns = Vec::new();
        let mut waiting = vec![(start.to_string(), 0, id)];
        while let Some((name, offset, id)) = waiting.pop() {
            match self.kind(id)? {
                LayoutKind::Scalar(scalar) => columns.push(Column {
                    name,
                    offset,
                    size: self.size(id),
                    kind: scalar.kind.clone(),
                    constant: scalar.constant.clone(),
                }),
                LayoutKind::Record(members) => {
                    let dot = if name.is_empty() { "" } else { "." };
                    for member in members.iter().rev() {
                        let name = format!("{name}{dot}{}", member.name);
                        waiting.push((name, offset + member.offset, member.layout));
                    }
                }
                LayoutKind::Array { count, .. } if *count as usize > Self::MOST_COLUMNS => {
                    return None;
                }
                LayoutKind::Array { element, count } => {
                    for index in (0..*count).rev() {
                        let offset = offset + index * self.size(*element);
                        waiting.push((format!("{name}[{index}]"), offset, *element));
                    }
                }
            }
            if columns.len() + waiting.len() > Self::MOST_COLUMNS {
                return None;
            }
        }
        Some(columns)
    }
}

impl Scalar {
    fn has_size(&self, size: usize) -> bool {
        let pattern_fits = match &self.kind {
            ValueKind::Date(pattern) | ValueKind::Time(pattern) => pattern.text().len() == size,
            _ => true,
        };
        pattern_fits && self.constant.as_ref().is_none_or(|it| it.len() == size)
    }
}
