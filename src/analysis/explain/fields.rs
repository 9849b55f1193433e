//! What the bytes of a field mean.

use super::Page;
use crate::{
    analysis::flow::Extent,
    syntax::Place,
    terminal::{
        Cell, Field, Target, cells, purpose,
        setup::{Setting, settings},
    },
};
use std::ops::Range;

/// The named settings that have a cell among `bytes`.
fn settings_in(extent: &Extent, bytes: Range<usize>) -> impl Iterator<Item = &'static Setting> {
    let name = matches!(
        extent.field,
        Field::Setup | Field::Interface | Field::Parameter
    )
    .then(|| extent.field_name());
    let has_cell = move |setting: &&Setting| {
        name.as_deref() == Some(setting.area.field())
            && setting.cells.iter().any(|cell| bytes.contains(cell))
    };
    settings().iter().filter(has_cell)
}

fn cells_of(extent: &Extent) -> impl Iterator<Item = Cell> + use<> {
    cells(extent.field, extent.index.map_or(u32::MAX, u32::from))
}

/// In a few words: the cell that holds all these bytes, or else the field.
pub fn meaning_of(extent: &Extent) -> String {
    let bytes = extent.bytes();
    let cell = cells_of(extent)
        .find(|cell| cell.bytes.start <= bytes.start && bytes.end <= cell.bytes.end);
    let setting = || {
        let names: Vec<&str> = settings_in(extent, bytes.clone())
            .map(|setting| &*setting.name)
            .take(4)
            .collect();
        (extent.field != Field::Parameter && (1..4).contains(&names.len()))
            .then(|| format!("the setting {}", names.join(", ")))
    };
    let index = extent.index.map_or(u32::MAX, u32::from);
    let few = || {
        let some: Vec<Cell> = cells_of(extent)
            .filter(|cell| extent.touches(&cell.bytes))
            .take(3)
            .collect();
        let [first, second] = &some[..] else {
            return None;
        };
        (bytes == (first.bytes.start..second.bytes.end) && cells_of(extent).count() > 2)
            .then(|| format!("{}, then {}", first.meaning, second.meaning))
    };
    cell.map(|cell| cell.meaning.into())
        .or_else(few)
        .or_else(setting)
        .unwrap_or_else(|| purpose(extent.field, index).0.into())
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
    let lengths = field.lengths(extent.station.map(u32::from), index, &Target::default());
    let lengths = lengths.filter(|_| !matches!(field, Field::Table | Field::Program));
    let size = lengths.as_ref().map_or(String::new(), |lengths| {
        match (*lengths.start(), *lengths.end()) {
            (1, 1) => "1 byte. ".into(),
            (least, most) if least == most => format!("{most} bytes. "),
            (least, most) => format!("{least} or {most} bytes. "),
        }
    });
    let page = Page::new(format!("Field `{name}`: {what}"))
        .text(format!("{size}Section {section} of the manual."));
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
