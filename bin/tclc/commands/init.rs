//! `tclc init`

use crate::{
    cli,
    ui::console::{self, Stop},
};

const FILES: [(&str, &str); 5] = [
    ("tclc.toml", include_str!("template/tclc.toml")),
    ("main.tcs", include_str!("template/main.tcs")),
    (
        "tests/main.scenario",
        include_str!("template/main.scenario"),
    ),
    ("Makefile", include_str!("template/Makefile")),
    (".gitignore", "/build\n/.tclc\n"),
];

pub fn run(arguments: &cli::Init) -> Result<(), Stop> {
    let mut files: Vec<_> = FILES
        .iter()
        .map(|(name, text)| (arguments.folder.join(name), text.as_bytes()))
        .collect();
    // A repository has its own list of what to ignore.
    files.pop_if(|(ignore_list, _)| ignore_list.exists());
    if let Some((path, _)) = files
        .iter()
        .find(|(path, _)| path.symlink_metadata().is_ok())
    {
        return Err(Stop::Usage(format!(
            "{} exists already, so nothing was written; name a new folder",
            path.display()
        )));
    }
    console::write_outputs(
        &files
            .iter()
            .map(|(path, text)| (path.as_path(), *text))
            .collect::<Vec<_>>(),
        &[],
    )?;
    console::note(format!(
        "created a project in {}; there, try `tclc test` and `tclc sim`",
        arguments.folder.display()
    ));
    Ok(())
}
