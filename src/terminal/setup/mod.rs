//! A terminal's set-up by name: the cells of CV, the network settings in S1, and the time control in P20.

pub mod backup;
mod kind;
mod table;

pub use table::{Line, Setting, named, settings};

use crate::{
    base::{diagnostic::suggest, hex::hex},
    terminal::{Charset, Target, cv},
};
use std::collections::BTreeMap;

/// How a password or a key is written: as the name of the environment variable that holds it.
const FROM_ENVIRONMENT: &str = "env:";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Area {
    Setup,
    HostInterface,
    /// It takes effect without a reset.
    TimeControl,
}

impl Area {
    pub fn field(self) -> &'static str {
        match self {
            Self::Setup => "CV",
            Self::HostInterface => "S1",
            Self::TimeControl => "P20",
        }
    }
}

/// Some of a terminal's cells. It has no `Debug`, since it may hold passwords.
#[derive(Clone, Default, PartialEq)]
pub struct Cells(pub BTreeMap<(Area, usize), u8>);

impl Cells {
    /// The bits that belong to a setting, if all its cells are here.
    pub fn get(&self, setting: &Setting) -> Option<Vec<u8>> {
        setting
            .cells
            .iter()
            .map(|&offset| Some(self.0.get(&(setting.area, offset))? & setting.mask))
            .collect()
    }

    pub fn set(&mut self, setting: &Setting, bytes: &[u8]) {
        for (&offset, byte) in setting.cells.iter().zip(bytes) {
            let cell = self.0.entry((setting.area, offset)).or_default();
            *cell = *cell & !setting.mask | byte & setting.mask;
        }
    }

    pub fn in_setup(&self, offset: usize) -> Option<u8> {
        self.0.get(&(Area::Setup, offset)).copied()
    }

    /// Whether the setting has a meaning under the host line's protocol.
    pub fn has_use_for(&self, setting: &Setting) -> bool {
        setting
            .protocol
            .is_none_or(|protocol| self.in_setup(cv::HOST_PROTOCOL) == Some(protocol))
    }

    /// `target` with the memory layout and the character set that these cells give.
    pub fn over(&self, target: &Target) -> Target {
        let mut setup = cv::factory(target);
        for (offset, cell) in setup.iter_mut().enumerate() {
            *cell = self.in_setup(offset).unwrap_or(*cell);
        }
        Target {
            table: cv::size(&setup, cv::TABLE_SIZE),
            bookings: cv::size(&setup, cv::BOOKINGS_SIZE),
            labels: self
                .in_setup(cv::LABELS)
                .map_or(target.labels, |_| cv::labels(&setup)),
            charset: self
                .in_setup(cv::CHARSET)
                .map_or(target.charset, Charset::of_setting),
            ..target.clone()
        }
    }

    /// Statements that write these cells. Neighbours go in one, as the time control demands (6.6.1.1).
    pub fn statements(&self) -> Vec<String> {
        let cells: Vec<_> = self.0.iter().collect();
        let runs = cells
            .chunk_by(|(a, _), (b, _)| (a.0, a.1 + 1) == **b)
            .flat_map(|run| run.chunks(100));
        let write = |run: &[(&(Area, usize), &u8)]| {
            let (area, offset) = run[0].0;
            format!(
                "K,\"{}\",{}+{offset}:",
                hex(&run.iter().map(|cell| *cell.1).collect::<Vec<_>>()),
                area.field()
            )
        };
        runs.map(write).collect()
    }
}

/// Settings with their values as bytes.
pub type Values = Vec<(&'static Setting, Vec<u8>)>;

/// Settings with their values as they were written, all checked.
#[derive(Clone, Debug, Default)]
pub struct Setup(Vec<(&'static Setting, String)>);

impl Setup {
    /// An error has a cause, and perhaps a remedy. Neither shows a secret.
    pub fn add(&mut self, name: &str, text: &str) -> Result<(), (String, Option<String>)> {
        let Some(setting) = named(name) else {
            let remedy = suggest(
                &name.to_lowercase(),
                settings().iter().map(|setting| &*setting.name),
            );
            let remedy = remedy.or(Some("`tclc config list` shows them all".into()));
            return Err((format!("unknown setting `{name}`"), remedy));
        };
        let refuse = |cause, remedy| Err((cause, Some(remedy)));
        if setting.is_read_only() {
            return refuse(format!("`{name}` is read-only"), "take it out".into());
        }
        if setting.is_secret() {
            if text
                .strip_prefix(FROM_ENVIRONMENT)
                .is_none_or(str::is_empty)
            {
                let remedy = format!(
                    "put it into an environment variable, and write `{name} = \"env:NAME\"`"
                );
                return refuse(
                    format!("`{name}` is secret, and must not be written in a file"),
                    remedy,
                );
            }
        } else if let Err(remedy) = setting.parse(text) {
            return refuse(format!("`{name}` cannot be `{text}`"), remedy);
        }
        self.0.push((setting, text.into()));
        Ok(())
    }

    /// Like [`Setup::add`], for what a user has written. An image may hold a value that this would refuse.
    pub fn add_strictly(&mut self, name: &str, text: &str) -> Result<(), (String, Option<String>)> {
        if let Some(setting) = named(name)
            && !setting.is_secret()
            && !setting.is_read_only()
            && let Err(remedy) = setting.parse_strictly(text)
        {
            return Err((format!("`{name}` cannot be `{text}`"), Some(remedy)));
        }
        self.add(name, text)
    }

    /// The name of the first setting that `target`'s TCL version or model cannot be given, and the cause.
    pub fn check_target(&self, target: &Target) -> Result<(), (&'static str, String)> {
        for &(setting, ref text) in &self.0 {
            let bytes = if setting.is_secret() {
                Vec::new()
            } else {
                setting.parse(text).unwrap_or_default()
            };
            setting
                .check_target(&bytes, target)
                .map_err(|cause| (setting.name.as_str(), cause))?;
        }
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Names and values. A secret's value is the name of its variable.
    pub fn texts(&self) -> Vec<(String, String)> {
        self.0
            .iter()
            .map(|(setting, text)| (setting.name.clone(), text.clone()))
            .collect()
    }

    /// The cells of all that is not secret.
    pub fn cells(&self) -> Cells {
        let mut cells = Cells::default();
        for (setting, text) in self.0.iter().filter(|entry| !entry.0.is_secret()) {
            cells.set(setting, &setting.parse(text).unwrap_or_default());
        }
        cells
    }

    /// `variable` looks into the environment.
    pub fn values(&self, variable: impl Fn(&str) -> Option<String>) -> Result<Values, String> {
        let value = |(setting, text): &(&'static Setting, String)| {
            let name = &setting.name;
            let bytes = match text.strip_prefix(FROM_ENVIRONMENT) {
                Some(from) if setting.is_secret() => {
                    let secret = variable(from)
                        .ok_or(format!("`{name}` comes from {from}, which is not set"))?;
                    setting.parse_strictly(&secret).map_err(|remedy| {
                        format!("{from} is not a valid value for `{name}`; {remedy}")
                    })?
                }
                _ => setting
                    .parse_strictly(text)
                    .map_err(|remedy| format!("`{name}` cannot be `{text}`; {remedy}"))?,
            };
            Ok((*setting, bytes))
        };
        self.0.iter().map(value).collect()
    }
}

/// Records that give any terminal these values, and then reset it. Nothing guards its bookings.
pub fn records(values: &Values) -> Vec<u8> {
    let (mut whole, mut statements) = (Cells::default(), Vec::new());
    for (setting, bytes) in values {
        if setting.mask == u8::MAX {
            whole.set(setting, bytes);
            continue;
        }
        let cell = format!("{}+{}", setting.area.field(), setting.cells[0]);
        statements.push(format!(
            "UN,\"{:02X}\",{cell},{cell}:OR,\"{}\",{cell},{cell}:",
            !setting.mask,
            hex(bytes)
        ));
    }
    let mut records: String = whole
        .statements()
        .iter()
        .chain(&statements)
        .map(|text| format!("I{text}\r"))
        .collect();
    if values.iter().any(|value| value.0.area != Area::TimeControl) {
        // An `R` record would overtake the statements that still wait in `$3`.
        records += "IWR,$1,'R':\r";
    }
    records.into_bytes()
}
