//! A set-up as TOML: the table `[setup]` of a project, and the backup that `tclc config get` writes.

use super::{Cells, Setup, settings};
use crate::base::{
    diagnostic::{Code, Diagnostic},
    source::{File, FileId, Span},
    toml_file::{self, discreet},
};
use serde::Deserialize;
use std::collections::BTreeMap;
use toml::{Spanned, Value};

const VERSION: u32 = 1;

pub type Table = BTreeMap<Spanned<String>, Value>;

pub fn of_table(table: &Table, id: FileId, file: &File) -> Result<Setup, Diagnostic> {
    let mut setup = Setup::default();
    for (name, value) in table {
        let text = value.as_str().map_or_else(|| value.to_string(), Into::into);
        setup
            .add_strictly(name.get_ref(), &text)
            .map_err(|(cause, remedy)| {
                discreet(
                    Diagnostic::error(Code::Setup, Span::new(id, name.span()), cause)
                        .maybe_help(remedy),
                    file,
                )
            })?;
    }
    Ok(setup)
}

pub fn read(id: FileId, file: &File) -> Result<Setup, Diagnostic> {
    #[derive(Deserialize)]
    struct Backup {
        format: Option<Spanned<u32>>,
        setup: Option<Table>,
        end: Option<toml::Table>,
    }
    let fault =
        |range, message: &str| Diagnostic::error(Code::Setup, Span::new(id, range), message);
    let backup: Backup = toml_file::parse(Code::Setup, id, file)?;
    match backup {
        Backup {
            format: Some(format),
            ..
        } if *format.get_ref() > VERSION => Err(fault(
            format.span(),
            "this backup has a newer format than this tclc reads",
        )
        .help("update tclc")),
        Backup {
            format: Some(format),
            end: None,
            ..
        } => Err(fault(
            format.span(),
            "this backup is cut short: it lacks its last line, `[end]`",
        )
        .help("use a whole copy")),
        Backup {
            setup: Some(table), ..
        } => of_table(&table, id, file),
        _ => {
            Err(fault(0..0, "this file has no table [setup]").help("`tclc config get` writes one"))
        }
    }
}

/// All that the cells hold, but no password or key. What cannot be written is there as comments.
pub fn write(cells: &Cells) -> String {
    let (mut writable, mut fixed) = (String::new(), String::new());
    for setting in settings()
        .iter()
        .filter(|setting| !setting.is_secret() && cells.has_use_for(setting))
    {
        let Some(text) = cells.get(setting).map(|bytes| setting.show(&bytes)) else {
            continue;
        };
        let line = format!("{} = {}\n", setting.name, Value::from(text.as_str()));
        if setting.is_read_only() || setting.parse(&text).is_err() {
            fixed += &format!("# {line}");
        } else {
            writable += &line;
        }
    }
    format!(
        "# A terminal's set-up, without its passwords and keys. `tclc config set` restores it.\n\
         format = {VERSION}\n\n[setup]\n{writable}\n# These cannot be written.\n{fixed}\n[end]\n"
    )
}
