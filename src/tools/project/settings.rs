//! The tables `[target]` and `[terminals.NAME]`, whose keys are also flags.

use super::{Key, Seconds, values};
use crate::{
    host::{Endpoint, Flow, Frame},
    terminal::{Charset, Kilobytes, Model, Target, Version},
};
use serde::Deserialize;
use std::path::PathBuf;

/// What a project, or the command line, says about the target.
#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TargetSettings {
    #[serde(deserialize_with = "values::parsed")]
    pub model: Option<&'static Model>,
    #[serde(deserialize_with = "values::parsed")]
    pub version: Option<Version>,
    #[serde(deserialize_with = "values::parsed")]
    pub charset: Option<Charset>,
    #[serde(deserialize_with = "values::parsed")]
    pub memory: Option<Kilobytes>,
    #[serde(deserialize_with = "values::parsed")]
    pub tf: Option<Kilobytes>,
    #[serde(deserialize_with = "values::parsed")]
    pub bookings: Option<Kilobytes>,
    pub labels: Option<u32>,
    pub line_bits: Option<u8>,
}

impl TargetSettings {
    /// `target` with these settings in the place of its own.
    pub fn over(&self, target: &Target) -> Result<Target, String> {
        let size = |given: Option<Kilobytes>, before: u32| given.map_or(before, |given| given.0);
        let target = Target {
            model: self.model.unwrap_or(target.model),
            version: self.version.unwrap_or(target.version),
            charset: self.charset.or(target.charset),
            memory: size(self.memory, target.memory),
            table: size(self.tf, target.table),
            bookings: size(self.bookings, target.bookings),
            labels: self.labels.unwrap_or(target.labels),
            seven_bit_line: match self.line_bits {
                None => target.seven_bit_line,
                Some(bits @ (7 | 8)) => bits == 7,
                Some(bits) => return Err(format!("`line_bits` is {bits}, but a line has 7 or 8")),
            },
        };
        target.check().map(|()| target)
    }
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TerminalSettings {
    #[serde(deserialize_with = "values::required")]
    pub to: Endpoint,
    pub baud: Option<std::num::NonZeroU32>,
    #[serde(default, deserialize_with = "values::parsed")]
    pub frame: Option<Frame>,
    #[serde(default, deserialize_with = "values::parsed")]
    pub flow: Option<Flow>,
    #[serde(default, deserialize_with = "values::parsed")]
    pub timeout: Option<Seconds>,
    /// In milliseconds.
    pub pace: Option<u16>,
    pub password_file: Option<PathBuf>,
    pub key_file: Option<PathBuf>,
    pub passphrase_file: Option<PathBuf>,
    #[serde(default, deserialize_with = "values::parsed")]
    pub iv: Option<Key>,
    /// What `tclc probe -o` has written for it.
    pub probe_report: Option<PathBuf>,
}

impl TerminalSettings {
    pub fn of(to: Endpoint) -> Self {
        Self {
            to,
            baud: None,
            frame: None,
            flow: None,
            timeout: None,
            pace: None,
            password_file: None,
            key_file: None,
            passphrase_file: None,
            iv: None,
            probe_report: None,
        }
    }

    /// The files that it names.
    pub(super) fn paths(&mut self) -> impl Iterator<Item = &mut PathBuf> {
        let all = [
            &mut self.password_file,
            &mut self.key_file,
            &mut self.passphrase_file,
            &mut self.probe_report,
        ];
        all.into_iter().flatten()
    }
}
