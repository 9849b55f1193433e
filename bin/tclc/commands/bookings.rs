//! `tclc bookings`

use crate::{
    cli::{self, ResultFormat, RowFormat},
    commands::workspace::Workspace,
    ui::console::{self, Stop},
};
use std::path::{Path, PathBuf};
use tclc::{
    base::{paths::has_extension, text::plural},
    host::data::{
        bookings::{self, Decoder, Log, Tally},
        sheet::SheetFormat,
    },
};

/// The format of a file of rows: the one that is asked for, or else the one that its name shows.
pub fn sheet_format(given: Option<RowFormat>, output: &Path) -> Result<SheetFormat, Stop> {
    if has_extension(output, "xlsx") || has_extension(output, "xls") {
        return Err(Stop::Usage(
            "tclc writes no Excel workbook; name a .csv file, and pass --format excel".into(),
        ));
    }
    Ok(match given {
        Some(RowFormat::Csv) => SheetFormat::Csv,
        Some(RowFormat::Excel) => SheetFormat::ExcelCsv,
        Some(RowFormat::Json) => SheetFormat::Json,
        None if has_extension(output, "json") => SheetFormat::Json,
        None => SheetFormat::Csv,
    })
}

fn is_program(path: &Path) -> bool {
    ["tcs", "tcl", "tcb"]
        .iter()
        .any(|it| has_extension(path, it))
}

pub fn run(arguments: &cli::Bookings) -> Result<(), Stop> {
    let (files, logs): (Vec<PathBuf>, Vec<PathBuf>) = arguments
        .files
        .iter()
        .cloned()
        .partition(|it| is_program(it));
    if logs.is_empty() {
        return Err(Stop::Usage(
            "name a log that `tclc drain` has written".into(),
        ));
    }
    let format = sheet_format(arguments.format, &arguments.output)?;
    let workspace = Workspace::with_result(ResultFormat::Human, &arguments.reading, &files)?;
    let built = workspace.build_if_any(&files)?;
    let log = Log::read(&logs).map_err(|error| Stop::Usage(error.to_string()))?;
    let store = workspace.project.store();
    let decoder = Decoder::new(built.as_ref().map(|built| &built.program), &store)
        .map_err(|error| Stop::Usage(error.to_string()))?;

    let mut inputs = logs;
    inputs.extend(built.into_iter().flat_map(|built| built.inputs));
    let mut tally = None;
    console::stream_output(&arguments.output, &inputs, |out| {
        tally = Some(bookings::export(out, format, &log, &decoder)?);
        Ok(())
    })?;
    for line in &log.damaged {
        console::note(format!("warning: {line}"));
    }
    if !decoder.has_layouts() {
        console::note("warning: no program here has a `.booking`, so all bookings stay raw text");
    }
    // There is none if the reader has stopped early, as `head` does.
    if let Some(tally) = tally {
        console::note(summary(tally, log.proved_repeats));
    }
    Ok(())
}

fn summary(tally: Tally, proved_repeats: usize) -> String {
    let mut parts = vec![plural(tally.bookings, "booking")];
    if tally.raw > 0 {
        parts.push(format!("{} fitting no layout, kept as raw text", tally.raw));
    }
    if tally.maybe_repeats > 0 {
        parts.push(format!("{} marked as maybe_repeat", tally.maybe_repeats));
    }
    if proved_repeats > 0 {
        parts.push(format!(
            "{} left out",
            plural(proved_repeats, "proved repeat")
        ));
    }
    parts.join("; ")
}
