//! `tclc lift`

use crate::{
    cli,
    commands::workspace::Workspace,
    ui::console::{self, Stop},
};
use std::path::Path;
use tclc::{
    analysis::lift::{Kept, lift},
    base::{paths::has_extension, text::plural},
};

pub fn run(arguments: &cli::Lift) -> Result<(), Stop> {
    let (files, is_piped) = (
        std::slice::from_ref(&arguments.file),
        arguments.output == Path::new("-"),
    );
    if has_extension(&arguments.file, "tcs") {
        return Err(Stop::Usage(format!(
            "{} is symbolic source already; name a record file",
            arguments.file.display()
        )));
    }
    if !is_piped && !has_extension(&arguments.output, "tcs") {
        return Err(Stop::Usage(
            "symbolic source is known by its extension; give -o a name that ends in .tcs".into(),
        ));
    }
    let mut workspace = Workspace::open(&arguments.building, files)?;
    workspace.project.options.optimize = false;
    let built = workspace.build(files)?;
    let kept = if arguments.keep_numbers {
        Kept::All
    } else {
        Kept::These(arguments.keep.clone())
    };
    let lifted = lift(&built.program, &kept).map_err(|found| {
        console::report(&[found], &built.sources, workspace.format);
        Stop::Errors
    })?;
    if is_piped {
        return console::print(&lifted.text);
    }
    console::write_outputs(
        &[(&arguments.output, lifted.text.as_bytes())],
        &built.inputs,
    )?;
    console::note(format!(
        "wrote {}: {} compared and the same, {} named, {} kept, {}",
        arguments.output.display(),
        plural(lifted.statements, "statement"),
        plural(lifted.named, "label"),
        plural(lifted.numbered, "number"),
        plural(lifted.variables, "variable"),
    ));
    lifted
        .notes
        .iter()
        .for_each(|note| console::note(format!("note: {note}")));
    Ok(())
}
