//! What the bytes of a field mean.

use super::Page;
use crate::{
    analysis::flow::Extent,
    syntax::Place,
    terminal::{
        Cell, Field, Shape, Target, cells, purpose,
        setup::{Setting, settings},
    },
};
use std::ops::{Range, RangeInclusive};

/// The named settings that have a cell among `bytes`.
fn settings_in(extent: &Extent, bytes: Range<usize>) -> impl Iterator<Item = &'static Setting> {
    let has_settings = matches!(
        extent.field,
        Field::Setup | Field::Interface | Field::Parameter
    );
    let name = if has_settings {
        extent.field_name()
    } else {
        String::new()
    };
    let has_cell = move |setting: &&Setting| {
        name == setting.area.field() && setting.cells.iter().any(|cell| bytes.contains(cell))
    };
    settings().iter().filter(has_cell)
}

fn cells_of(extent: &Extent) -> impl Iterator<Item = Cell> + use<> {
    cells(extent.field, extent.index.map_or(u32::MAX, u32::from))
}

/// In a few words: the cell that holds all these bytes, or else the field.
pub fn meaning_of(extent: &Extent) -> String {
    let bytes = extent.bytes();
    let holds_all = |cell: &Cell| cell.bytes.start <= bytes.start && bytes.end <= cell.bytes.end;
    if let Some(cell) = cells_of(extent).find(holds_all) {
        return cell.meaning.into();
    }
    let touched: Vec<Cell> = cells_of(extent)
        .filter(|cell| extent.touches(&cell.bytes))
        .take(3)
        .collect();
    if let [first, second] = &touched[..]
        && bytes == (first.bytes.start..second.bytes.end)
        && cells_of(extent).count() > 2
    {
        return format!("{}, then {}", first.meaning, second.meaning);
    }
    let names: Vec<&str> = settings_in(extent, bytes)
        .map(|setting| &*setting.name)
        .take(4)
        .collect();
    if extent.field != Field::Parameter && (1..4).contains(&names.len()) {
        return format!("the setting {}", names.join(", "));
    }
    purpose(extent.field, extent.index.map_or(u32::MAX, u32::from))
        .0
        .into()
}

/// TF and DL have none, since their size is a setting.
fn fixed_lengths(
    field: Field,
    station: Option<u32>,
    index: Option<u32>,
) -> Option<RangeInclusive<usize>> {
    match field {
        Field::Table | Field::Program => None,
        _ => field.lengths(station, index, &Target::default()),
    }
}

fn in_bytes(lengths: &RangeInclusive<usize>) -> String {
    match (*lengths.start(), *lengths.end()) {
        (1, 1) => "1 byte".into(),
        (least, most) if least == most => format!("{most} bytes"),
        (least, most) => format!("{least} or {most} bytes"),
    }
}

/// `TF`, or `Ex` for a family.
pub fn family_name(field: Field) -> String {
    match field.shape() {
        Shape::Plain | Shape::Display => field.name().into(),
        _ => format!("{}x", field.name()),
    }
}

/// The index of the field that stands for its family. L0 is the horn, so L1 stands for the lamps.
pub(super) fn typical_index(field: Field) -> u32 {
    match field {
        Field::Lamp => 1,
        _ => field.indices(0).start,
    }
}

/// A field, or a family of fields that are all alike.
pub struct FieldSummary {
    pub name: String,
    /// What the `x` of a family can be.
    pub indices: Option<Range<u32>>,
    pub purpose: &'static str,
    pub section: &'static str,
    /// It is empty if the set-up decides it.
    pub size: String,
    pub cells: Vec<Cell>,
}

impl FieldSummary {
    fn new(name: String, field: Field, index: u32) -> Self {
        let (purpose, section) = purpose(field, index);
        let lengths = fixed_lengths(field, Some(0), Some(index));
        Self {
            name,
            indices: None,
            purpose,
            section,
            size: lengths.as_ref().map(in_bytes).unwrap_or_default(),
            cells: cells(field, index).collect(),
        }
    }
}

/// In alphabetical order.
pub fn all_fields() -> Vec<FieldSummary> {
    let mut fields = Field::ALL.to_vec();
    fields.sort_by_key(|&field| (field.name(), field));
    let mut all = Vec::new();
    for field in fields {
        if matches!(field, Field::Parameter | Field::Helper) {
            for index in field.indices(0) {
                all.push(FieldSummary::new(
                    format!("{}{index}", field.name()),
                    field,
                    index,
                ));
            }
            continue;
        }
        let mut summary = FieldSummary::new(family_name(field), field, typical_index(field));
        if summary.name != field.name() {
            summary.indices = Some(field.indices(0));
        }
        all.push(summary);
    }
    all
}

pub fn field_page(place: &Place) -> Option<Page> {
    let extent = Extent::of(place, &Target::default())?;
    let (field, name, offset) = (extent.field, extent.field_name(), extent.offset as usize);
    let index = extent.index.map(u32::from);
    if index.is_some_and(|index| {
        !field
            .indices(extent.station.unwrap_or(0).into())
            .contains(&index)
    }) {
        return None;
    }
    let (what, section) = purpose(field, index.unwrap_or(u32::MAX));
    let lengths = fixed_lengths(field, extent.station.map(u32::from), index);
    let size = match &lengths {
        Some(lengths) => format!("It has {}. ", in_bytes(lengths)),
        None => String::new(),
    };
    let page = Page::new(format!("Field `{name}`: {what}"))
        .text(format!("{size}The manual has it in section {section}."));
    let named = |cell: &Cell| format!("{name}+{},{}", cell.bytes.start, cell.bytes.len());
    if place.offset.is_none() || extent.is_computed {
        return Some(
            page.rows(cells_of(&extent).map(|cell| vec![named(&cell), cell.meaning.into()])),
        );
    }
    if lengths.is_some_and(|lengths| offset >= *lengths.end()) {
        return Some(page.text(format!("The offset {offset} lies outside it.")));
    }
    let cell = cells_of(&extent).find(|cell| cell.bytes.contains(&offset));
    let page = page.text(cell.map_or(String::new(), |cell| {
        format!("`{}`: {}.", named(&cell), cell.meaning)
    }));
    Some(
        settings_in(&extent, offset..offset + 1).fold(page, |page, setting| {
            page.text(format!(
                "`{}` is the setting `{}`: `{}`.",
                setting.place(),
                setting.name,
                setting.forms()
            ))
        }),
    )
}
