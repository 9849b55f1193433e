//! The display as a PNG file.

use super::miss::Miss;
use crate::{
    base::{
        atomic,
        source::{Disk, Files},
        text::plural,
    },
    sim::Screen,
    terminal::Bitmap,
};
use std::path::{Path, PathBuf};

pub fn write(screen: &Screen, file: &Path) -> Result<(), Miss> {
    let written = screen
        .bitmap()
        .to_png()
        .and_then(|png| atomic::stage(file, &png)?.commit());
    written.map_err(|error| Miss::UnwritablePicture {
        file: file.into(),
        cause: error.to_string(),
    })
}

/// Where a display that differs from its picture is put, for a look.
fn rejected_name(file: &Path) -> PathBuf {
    file.with_extension("new.png")
}

/// In words, unless the pixels are the same. How the file is compressed or coloured does not count.
fn difference(shown: &Bitmap, file: &Path) -> Option<String> {
    let name = file.display();
    let expected = match Disk.read(file).map(|png| Bitmap::from_png(&png)) {
        Ok(Ok(expected)) => expected,
        Ok(Err(cause)) => return Some(format!("cannot use {name}: {cause}")),
        Err(cause) => return Some(format!("cannot read {name}: {cause}")),
    };
    let size = |bitmap: &Bitmap| format!("{} by {} pixels", bitmap.width(), bitmap.height());
    if size(&expected) != size(shown) {
        return Some(format!(
            "expected {name} of {}, but found a display of {}",
            size(&expected),
            size(shown)
        ));
    }
    let places = expected.differences(shown);
    let (x, y) = places.first()?;
    Some(format!(
        "expected {name}, but found a difference of {}, the first at {x},{y}",
        plural(places.len(), "pixel")
    ))
}

pub fn compare(screen: &Screen, file: &Path) -> Result<(), Miss> {
    let Some(difference) = difference(screen.bitmap(), file) else {
        return Ok(());
    };
    let new = rejected_name(file);
    write(screen, &new)?;
    Err(Miss::OtherPicture { difference, new })
}

/// Makes the file show the display. Returns whether that has changed it.
pub fn accept(screen: &Screen, file: &Path) -> Result<bool, Miss> {
    if difference(screen.bitmap(), file).is_none() {
        return Ok(false);
    }
    write(screen, file)?;
    let _there_may_be_none = std::fs::remove_file(rejected_name(file));
    Ok(true)
}
