//! The names that a program keeps after it is built, for the map, the simulator and tests.

use super::Program;
use crate::{
    base::{
        diagnostic::suggest,
        source::{Sources, Span},
    },
    syntax::{
        Base, Expr, Item, Node, Number, Op, Piece, Place, Placed, Reference, Selector, Source,
        Statement, parse_script,
    },
    terminal::Address,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LayoutId(pub u32);

#[derive(Clone, Debug)]
pub struct Member {
    pub name: String,
    pub offset: u32,
    pub layout: LayoutId,
}

#[derive(Clone, Debug)]
pub enum Shape {
    Bytes,
    Record(Vec<Member>),
    Array { element: LayoutId, count: u32 },
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub size: u32,
    pub shape: Shape,
}

#[derive(Clone, Debug, Default)]
pub struct Layouts(pub Vec<Layout>);

impl Layouts {
    pub fn add(&mut self, size: u32, shape: Shape) -> LayoutId {
        self.0.push(Layout { size, shape });
        LayoutId(self.0.len() as u32 - 1)
    }

    /// Whether each has a size, and is made of earlier ones that lie within it, as a build makes them.
    pub fn are_sound(&self) -> bool {
        self.0.iter().zip(0..).all(|(Layout { size, shape }, own)| {
            let fits = |inner: LayoutId, offset: u32, count: u32| {
                inner.0 < own
                    && u64::from(offset) + u64::from(count) * u64::from(self.size(inner))
                        <= u64::from(*size)
            };
            *size > 0
                && match shape {
                    Shape::Bytes => true,
                    Shape::Record(members) => members
                        .iter()
                        .all(|member| fits(member.layout, member.offset, 1)),
                    Shape::Array { element, count } => fits(*element, 0, *count),
                }
        })
    }

    fn shape(&self, id: LayoutId) -> &Shape {
        self.0
            .get(id.0 as usize)
            .map_or(&Shape::Bytes, |layout| &layout.shape)
    }

    pub fn size(&self, id: LayoutId) -> u32 {
        self.0.get(id.0 as usize).map_or(0, |layout| layout.size)
    }

    /// The offset and the layout of a member. An error has a cause, and perhaps a remedy.
    pub fn member(
        &self,
        id: LayoutId,
        owner: &str,
        name: &str,
        suggests: bool,
    ) -> Result<(u32, LayoutId), (String, Option<String>)> {
        let members = match self.shape(id) {
            Shape::Record(members) => members,
            Shape::Array { .. } => {
                return Err((
                    format!("`{owner}` is a table"),
                    Some(format!("choose an entry first: `{owner}[0].{name}`")),
                ));
            }
            Shape::Bytes => {
                return Err((
                    format!("`{owner}` is no record, so it has no member `{name}`"),
                    None,
                ));
            }
        };
        let found = members
            .iter()
            .find(|member| member.name == name)
            .map(|member| (member.offset, member.layout));
        found.ok_or_else(|| {
            (
                format!("`{owner}` has no member `{name}`"),
                suggest(
                    name,
                    members
                        .iter()
                        .take_while(|_| suggests)
                        .map(|member| &*member.name),
                ),
            )
        })
    }

    pub fn element(
        &self,
        id: LayoutId,
        owner: &str,
        index: i64,
    ) -> Result<(u32, LayoutId), (String, Option<String>)> {
        match *self.shape(id) {
            Shape::Array { element, count } if (0..i64::from(count)).contains(&index) => {
                Ok(((index as u32).saturating_mul(self.size(element)), element))
            }
            Shape::Array { count, .. } => Err((
                format!("`{owner}` has no entry {index}"),
                Some(format!(
                    "its {count} entries count from 0 to {}",
                    count.saturating_sub(1)
                )),
            )),
            _ => Err((
                format!("`{owner}` is no table, so it takes no index"),
                Some(format!("an offset is written `{owner}+{index}`")),
            )),
        }
    }
}

#[derive(Clone, Debug)]
pub struct NamedLabel {
    pub name: String,
    /// `D` or `E`.
    pub address: Address,
    pub number: u32,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub place: Place,
    pub layout: LayoutId,
    pub span: Span,
}

/// A place further on by `offset`, with the constants folded into one.
pub fn displaced(place: &Place, offset: &Number) -> Place {
    let terms = place
        .offset
        .iter()
        .chain([offset])
        .flat_map(Number::terms)
        .cloned()
        .collect();
    Place {
        base: place.base.clone(),
        offset: Some(Number::folded(terms)).filter(|offset| offset.constant() != Some(0)),
    }
}

impl Program {
    /// Finds `staff[3].badge`, `count+1,2` or `TF+8,4`: a place, and its length if it has one.
    pub fn locate(&self, text: &str) -> Result<(Place, Option<usize>), String> {
        let mut sources = Sources::default();
        let file = sources.add("", format!("SR,{text}:"));
        let (nodes, errors) = parse_script(file, sources.file(file));
        let unreadable = || {
            format!(
                "`{text}` is no variable or field; write one such as `count`, `staff[3].badge` or `TF+8,4`"
            )
        };
        let (
            [
                Node {
                    item: Item::Statements(all),
                    ..
                },
            ],
            [],
        ) = (&nodes[..], &errors[..])
        else {
            return Err(unreadable());
        };
        let [
            Placed {
                statement:
                    Statement::Op(Op::Send {
                        pieces,
                        failed: None,
                        timeout: None,
                        ..
                    }),
                ..
            },
        ] = &all[..]
        else {
            return Err(unreadable());
        };
        let [
            Piece {
                source: Source::Place(place),
                length,
            },
        ] = &pieces[..]
        else {
            return Err(unreadable());
        };
        let length = length
            .as_ref()
            .map(|length| {
                length
                    .constant()
                    .map(|length| length as usize)
                    .ok_or_else(unreadable)
            })
            .transpose()?;
        let Base::Named(reference) = &place.base else {
            return Ok((place.clone(), length));
        };
        let (start, size) = self.follow(reference)?;
        let offset = place
            .constant_offset()
            .filter(|&offset| offset < size)
            .ok_or(format!("`{text}` lies outside its variable"))?;
        Ok((
            displaced(&start, &offset.into()),
            length.or(Some((size - offset) as usize)),
        ))
    }

    fn follow(&self, reference: &Reference) -> Result<(Place, u32), String> {
        let name = &*reference.name.text;
        let mut named = self
            .variables
            .iter()
            .filter(|variable| variable.name == name);
        let variable = named.next().ok_or_else(|| {
            let hint = suggest(name, self.variables.iter().map(|variable| &*variable.name));
            format!(
                "the program has no variable `{name}`{}",
                hint.map(|hint| format!("; {hint}")).unwrap_or_default()
            )
        })?;
        if named.any(|other| other.place != variable.place) {
            return Err(format!(
                "several modules have a variable `{name}`; rename one, or give its place from the map"
            ));
        }
        let (mut offset, mut layout) = (0u32, variable.layout);
        for selector in &reference.path {
            let (further, inner) = match selector {
                Selector::Member(member) => self.layouts.member(layout, name, &member.text, true),
                Selector::Index(Expr::Number(index)) => {
                    self.layouts.element(layout, name, (*index).into())
                }
                Selector::Index(_) => Err(("write the index as a number".into(), None)),
            }
            .map_err(|(cause, remedy)| {
                remedy.map_or(cause.clone(), |remedy| format!("{cause}; {remedy}"))
            })?;
            (offset, layout) = (offset.saturating_add(further), inner);
        }
        Ok((
            displaced(&variable.place, &offset.into()),
            self.layouts.size(layout),
        ))
    }

    /// The number of a label of the program area, given by name or by number.
    pub fn label_number(&self, text: &str) -> Result<u32, String> {
        let labels = || {
            self.labels
                .iter()
                .filter(|label| label.address == Address::Download)
        };
        text.parse()
            .ok()
            .or_else(|| {
                labels()
                    .find(|label| label.name == text)
                    .map(|label| label.number)
            })
            .ok_or_else(|| {
                let hint = suggest(text, labels().map(|label| &*label.name));
                format!(
                    "the program has no label `{text}`{}",
                    hint.map(|hint| format!("; {hint}")).unwrap_or_default()
                )
            })
    }

    /// `#idle`, or `#12` for a label without a name.
    pub fn label_name(&self, number: u32) -> String {
        let named = self
            .labels
            .iter()
            .find(|label| label.address == Address::Download && label.number == number);
        named.map_or(format!("#{number}"), |label| format!("#{}", label.name))
    }
}
