//! `tclc table put`, `get` and `diff`

use crate::{
    cli::{self, Format, ResultFormat, RowFormat, TableFlags},
    commands::{
        bookings::sheet_format,
        loaded::Loadable,
        remote::{Outcomes, Remote, Summary},
        workspace::Workspace,
    },
    ui::console::{self, Stop},
};
use serde_json::{Map, Value, json};
use std::path::{Path, PathBuf};
use tclc::{
    base::{
        source::Disk,
        text::{self, plural, printable},
    },
    compile::program::{Program, Table},
    host::{
        Failure, Session,
        data::{
            table::{self, Access, Difference, Filling, Putting, RowChange, TableError},
            value::{charset_of, to_cell},
        },
        flash::load_with_tables,
    },
};

pub fn run(command: &cli::Table) -> Result<(), Stop> {
    match command {
        cli::Table::Put {
            file,
            force,
            dry_run,
        } => compare(file, Putting::of(*dry_run, *force)).map(drop),
        // Status 1 says that rows differ, and nothing else.
        cli::Table::Diff(file) => match compare(file, Putting::Compare) {
            Ok(true) => Ok(()),
            Ok(false) => Err(Stop::Errors),
            Err(Stop::Errors) => Err(Stop::Usage("nothing was compared".into())),
            Err(stop) => Err(stop),
        },
        cli::Table::Get {
            name,
            files,
            output,
            format,
            flags,
        } => get(name, files, (output, *format), flags),
    }
}

/// Shows the mistakes of a table's file.
pub fn refused(error: TableError) -> Stop {
    if !matches!(error, TableError::Faulty { .. }) {
        return Stop::Usage(error.to_string());
    }
    for line in error.lines() {
        console::note(format!("error: {line}"));
    }
    Stop::Errors
}

/// A built program, and the terminals that should hold it.
struct Fleet<'a> {
    workspace: Workspace,
    loadable: Loadable,
    remote: Remote<'a>,
    flags: &'a TableFlags,
}

impl<'a> Fleet<'a> {
    fn new(
        files: &[PathBuf],
        rows_file: &Path,
        format: ResultFormat,
        flags: &'a TableFlags,
    ) -> Result<Self, Stop> {
        let mut workspace = Workspace::with_result(format, &flags.reading, files)?;
        let remote = Remote::new(&flags.connecting, &workspace)?;
        workspace.project.fit_to_lines(remote.serial_lines());
        let loadable = Loadable::new(workspace.build(files)?, &workspace, true)?;
        let remote = remote.traced(loadable.built.inputs.iter().chain([&rows_file.into()]))?;
        Ok(Self {
            remote,
            workspace,
            loadable,
            flags,
        })
    }

    fn program(&self) -> &Program {
        &self.loadable.built.program
    }

    /// A new simulator gets the program first.
    fn each<T: Send>(
        &self,
        job: impl Fn(&mut Session, Access) -> Result<T, Failure> + Sync,
    ) -> Result<Outcomes<T>, Stop> {
        let (program, plan) = (self.program(), &self.loadable.plan);
        let remote = &self.remote;
        let mut fillings = None;
        if remote.is_simulator() {
            fillings = Some(
                self.workspace
                    .project
                    .fillings(program, &Disk)
                    .map_err(refused)?,
            );
        }
        let access = Access::of(program, self.flags.trust_layout);
        Ok(remote.each(&program.target, |session, _| {
            if let Some(fillings) = &fillings {
                load_with_tables(program, plan, fillings, session)?;
            }
            job(session, access)
        }))
    }
}

/// Returns whether no row differed.
fn compare(arguments: &cli::TableFile, putting: Putting) -> Result<bool, Stop> {
    let fleet = Fleet::new(
        &arguments.files,
        &arguments.file,
        arguments.format,
        &arguments.flags,
    )?;
    let (program, file, format) = (fleet.program(), &arguments.file, fleet.workspace.format);
    let encoding = arguments.flags.reading.encoding;
    let filling =
        Filling::read_as(program, &arguments.name, file, encoding, &Disk).map_err(refused)?;
    let outcomes = fleet.each(|session, access| table::put(session, access, &filling, putting))?;

    let shown = Shown {
        program,
        table: &filling.table,
    };
    let only_looks = matches!(putting, Putting::DryRun | Putting::Compare);
    if only_looks && format != Format::Json {
        for (name, difference) in outcomes.successes() {
            if !difference.changes.is_empty() {
                console::print(&format!("{}\n{}", printable(name), shown.lines(difference)))?;
            }
        }
    }
    let rows = plural(filling.rows.0.len(), "row");
    outcomes.finish(format, |difference| Summary {
        words: match (difference.is_empty(), only_looks) {
            (true, _) => format!("`{}` has these {rows} already", arguments.name),
            (false, true) => format!(
                "`{}` differs, and putting the file would mean {difference}",
                arguments.name
            ),
            (false, false) => format!("{difference}; `{}` now has {rows}", arguments.name),
        },
        fields: shown.fields(difference, filling.rows.0.len(), only_looks),
    })?;
    Ok(outcomes
        .successes()
        .all(|(_, difference)| difference.is_empty()))
}

struct Shown<'a> {
    program: &'a Program,
    table: &'a Table,
}

impl Shown<'_> {
    fn cells(&self, row: &[u8]) -> impl Iterator<Item = String> {
        let columns = self.table.columns.iter();
        columns.map(|it| to_cell(&row[it.range()], it, charset_of(self.program), false))
    }

    /// `-` is a row in the terminal, and `+` one in the file.
    fn lines(&self, difference: &Difference) -> String {
        let names = self.table.columns.iter().map(|it| it.name.clone());
        let mut lines = vec![[String::new()].into_iter().chain(names).collect::<Vec<_>>()];
        for change in &difference.changes {
            for (sign, row) in [("-", &change.old), ("+", &change.new)] {
                if let Some(row) = row {
                    lines.push([sign.into()].into_iter().chain(self.cells(row)).collect());
                }
            }
        }
        text::table(lines)
    }

    fn fields(&self, difference: &Difference, rows: usize, has_rows: bool) -> Value {
        let object = |row: &Option<Vec<u8>>| {
            let names = self.table.columns.iter().map(|it| it.name.clone());
            let values = self.cells(row.as_ref()?).map(Value::from);
            Some(names.zip(values).collect::<Map<_, _>>())
        };
        let change = |it: &RowChange| json!({ "row": it.number, "terminal": object(&it.old), "file": object(&it.new) });
        let mut fields = json!({
            "rows": rows,
            "added": difference.added(),
            "changed": difference.changed(),
            "removed": difference.removed(),
            "moved": difference.moved,
            "unread": difference.unread,
        });
        if has_rows {
            fields["differences"] = difference.changes.iter().map(change).collect();
        }
        fields
    }
}

fn get(
    name: &str,
    files: &[PathBuf],
    (output, format): (&Path, Option<RowFormat>),
    flags: &TableFlags,
) -> Result<(), Stop> {
    let is_piped = output == Path::new("-");
    // With a file for the rows, standard output is free for the summary.
    let has_json_summary = format == Some(RowFormat::Json) && !is_piped;
    let is_named_csv = tclc::base::paths::has_extension(output, "csv");
    let sheet = sheet_format(
        if has_json_summary && is_named_csv {
            None
        } else {
            format
        },
        output,
    )?;
    let summary = if has_json_summary {
        ResultFormat::Json
    } else {
        ResultFormat::Human
    };
    let fleet = Fleet::new(files, output, summary, flags)?;
    let program = fleet.program();
    let table = program.table(name).map_err(Stop::Usage)?;
    let outcomes = fleet.each(|session, access| table::get(session, access, table))?;
    let all: Vec<_> = outcomes.successes().collect();
    // A file that lacks a terminal's rows must not take the place of a whole one.
    if all.len() == outcomes.all.len() {
        console::stream_output(output, &fleet.loadable.built.inputs, |out| {
            table::export(out, sheet, (table, charset_of(program)), &all)
        })?;
    }
    if is_piped {
        return outcomes.status(false);
    }
    outcomes.finish(fleet.workspace.format, |rows| Summary {
        words: format!("read {} of `{name}`", plural(rows.0.len(), "row")),
        fields: json!({ "rows": rows.0.len() }),
    })
}
