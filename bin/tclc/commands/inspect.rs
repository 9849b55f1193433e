//! `tclc inspect`

use crate::{
    cli,
    ui::console::{self, Stop},
};
use tclc::{
    base::source::Disk,
    compile::{
        emit::{image, listing},
        reading::Library,
    },
};

pub fn run(arguments: &cli::Inspect) -> Result<(), Stop> {
    let mut library = Library::new(&Disk, None, Default::default());
    let bytes = library.read(&arguments.image)?;
    let image = image::read(&bytes, &mut library.sources).map_err(|error| {
        console::note(format!(
            "error: cannot use {}: {error}",
            arguments.image.display()
        ));
        Stop::Errors
    })?;
    console::print(&listing::inspect(&image, &library.sources))
}
