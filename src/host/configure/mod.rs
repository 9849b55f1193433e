//! Reads a terminal's set-up, and finds out what changing it would take (4.6, 8.4.3).

mod apply;

use super::{
    Fault, Refusal, Session, Step, Threat,
    facts::{Battery, Facts, Layout},
    halt::Switches,
};
use crate::terminal::{
    Field, Target, cv,
    setup::{Area, Cells, Line, Setting, Values, named},
    time_control,
};
use std::ops::Range;

/// Settings that no two terminals can share.
const ADDRESSES: [&str; 2] = ["ip_address", "ipv6_address"];

/// What the user has allowed.
#[derive(Clone, Copy, Default)]
pub struct Permissions {
    pub lose_bookings: bool,
    pub change_link: bool,
    /// Reset even if nothing differs.
    pub reset: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effect {
    #[default]
    Nothing,
    /// Only the time control changes.
    AtOnce,
    WarmStart,
    /// Warm if the program has a label 0. Only a jump to it would tell.
    StartByLabelZero,
    /// Cold if CV has a memory layout that is not in effect, as the size of DL suggests.
    StartByLayout,
    ColdStart,
}

impl Effect {
    pub fn restarts(self) -> bool {
        self >= Self::WarmStart
    }

    /// It has to be treated as a cold start.
    pub fn is_cold(self) -> bool {
        self >= Self::StartByLayout
    }
}

pub struct Difference {
    pub name: &'static str,
    /// Both are `None` for a secret, and the first also for what cannot be read.
    pub from: Option<String>,
    pub to: Option<String>,
}

/// A setting among these that must not go to more than one terminal. An address of zeros is none.
pub fn unique_setting(wanted: &Values) -> Option<&'static str> {
    let is_address = |setting: &Setting| ADDRESSES.contains(&&*setting.name);
    let found = wanted
        .iter()
        .find(|(setting, bytes)| is_address(setting) && bytes.iter().any(|&byte| byte != 0));
    found.map(|&(setting, _)| &*setting.name)
}

/// Reads all that a terminal lets a host read, or that without its passwords and keys.
pub fn read_cells(
    session: &mut Session,
    facts: &Facts,
    with_secrets: bool,
) -> Result<Cells, Fault> {
    session.begin(Step::ReadingSetup);
    let mut cells = Vec::new();
    for offset in 0..facts.setup_length.min(cv::PIN_MODE.start) {
        let is_in = |ranges: &[Range<usize>]| cv::touches(ranges, &(offset..offset + 1));
        if !is_in(&[cv::SERVICE_GROUP]) && (with_secrets || !is_in(cv::SECRET)) {
            cells.push((Area::Setup, offset));
        }
    }
    let interface_length = Field::Interface.length(1).unwrap_or_default();
    cells.extend((0..interface_length).map(|offset| (Area::HostInterface, offset)));
    cells.extend(time_control::CELLS.map(|offset| (Area::TimeControl, offset)));
    let mut runs = Vec::new();
    for run in cells.chunk_by(|a, b| (a.0, a.1 + 1) == *b) {
        let (area, start) = run[0];
        runs.push((area.field(), start..start + run.len()));
    }
    let bytes = session.agreed(|session| session.read(runs.clone()))?;
    Ok(Cells(cells.into_iter().zip(bytes).collect()))
}

/// One terminal's change of set-up. It outlasts a broken connection.
pub struct Change {
    pub differences: Vec<Difference>,
    /// What the change takes, and once it is made what it has taken.
    pub effect: Effect,
    /// The sizes as they will be.
    pub facts: Facts,
    /// The set-up as it was found, until something is written.
    found: Option<Cells>,
    goal: Cells,
    /// What cannot be read, and so is written whenever anything is.
    blind: Cells,
    with_secrets: bool,
    cuts_link: Option<&'static str>,
    switches: Option<Switches>,
    has_sent_reset: bool,
    is_made: bool,
}

impl Change {
    /// Compares, and changes nothing.
    pub fn plan(
        session: &mut Session,
        facts: &Facts,
        wanted: &Values,
        permissions: Permissions,
    ) -> Result<Self, Fault> {
        let with_secrets = wanted
            .iter()
            .any(|(setting, _)| setting.is_secret() || setting.cuts == Some(Line::Any));
        let current = read_cells(session, facts, with_secrets)?;
        let mut change = Self {
            differences: Vec::new(),
            effect: if permissions.reset {
                Effect::WarmStart
            } else {
                Effect::Nothing
            },
            facts: facts.clone(),
            found: None,
            goal: current.clone(),
            blind: Cells::default(),
            with_secrets,
            cuts_link: None,
            switches: None,
            has_sent_reset: false,
            is_made: false,
        };
        let own_line = if session.is_serial() {
            Line::Serial
        } else {
            Line::Network
        };
        for (setting, bytes) in wanted {
            change.want(setting, bytes, &current, own_line)?;
        }
        if let Some(&(setting, _)) = wanted
            .iter()
            .find(|(setting, _)| !change.goal.has_use_for(setting))
        {
            return Err(Refusal::MeaninglessSetting(&setting.name).into());
        }
        if change.effect.restarts() {
            change.foresee_start(&current)?;
        }
        change.found = Some(current);
        Ok(change)
    }

    fn want(
        &mut self,
        setting: &'static Setting,
        bytes: &[u8],
        current: &Cells,
        own_line: Line,
    ) -> Result<(), Fault> {
        let name = &*setting.name;
        if setting.area == Area::Setup
            && setting
                .cells
                .iter()
                .any(|&cell| cell >= self.facts.setup_length)
        {
            return Err(Refusal::NoSuchSetting {
                version: self.facts.version.clone(),
                name,
            }
            .into());
        }
        if setting.is_write_only() {
            self.blind.set(setting, bytes);
            return Ok(());
        }
        let from = current.get(setting);
        if from.as_deref() == Some(bytes) {
            return Ok(());
        }
        self.check_target(setting, bytes)?;
        self.goal.set(setting, bytes);
        let effect = if setting.area == Area::TimeControl {
            Effect::AtOnce
        } else {
            Effect::WarmStart
        };
        self.effect = self.effect.max(effect);
        if setting.cuts == Some(own_line) || setting.cuts == Some(Line::Any) {
            self.cuts_link.get_or_insert(name);
        }
        let show = |bytes: &[u8]| {
            if setting.is_secret() {
                None
            } else {
                Some(setting.show(bytes))
            }
        };
        self.differences.push(Difference {
            name,
            from: from.as_deref().and_then(show),
            to: show(bytes),
        });
        Ok(())
    }

    fn check_target(&self, setting: &Setting, bytes: &[u8]) -> Result<(), Refusal> {
        let usual = Target::default();
        let target = Target {
            model: self.facts.model().unwrap_or(usual.model),
            version: self.facts.tcl_version().unwrap_or(usual.version),
            ..usual
        };
        setting
            .check_target(bytes, &target)
            .map_err(Refusal::ImpossibleSetup)
    }

    /// What the set-up alone makes of the restart (8.4.3.1).
    fn foresee_start(&mut self, current: &Cells) -> Result<(), Fault> {
        let usual = Target {
            memory: self.facts.memory,
            ..Target::default()
        };
        let (before, after) = (current.over(&usual), self.goal.over(&usual));
        after
            .check()
            .map_err(|cause| Refusal::ImpossibleSetup(cause.to_string()))?;
        let sizes = |target: &Target| (target.table, target.bookings, target.labels);
        let is_resized = sizes(&before) != sizes(&after) || self.facts.layout == Layout::Pending;
        let mode = self
            .goal
            .in_setup(cv::START_MODE)
            .map(|mode| mode & cv::START_MODE_BITS);
        if is_resized || mode != Some(cv::WARM) || self.facts.battery == Battery::Empty {
            self.effect = Effect::ColdStart;
        } else if self.facts.layout == Layout::Doubtful {
            self.effect = Effect::StartByLayout;
        }
        if is_resized || self.facts.layout == Layout::Doubtful {
            self.facts.table = after.table_bytes();
            self.facts.labels = after.labels;
            self.facts.program = after.program_bytes().unwrap_or_default();
        }
        Ok(())
    }

    /// What the terminal's program makes of the restart, if it is to stay. A warm start needs a label 0.
    pub(super) fn consider_program(&mut self, session: &mut Session) -> Result<(), Fault> {
        if !self.effect.restarts() {
            return Ok(());
        }
        if self.facts.program_used == 0 {
            self.effect = Effect::ColdStart;
        } else if self.effect == Effect::WarmStart
            && !session.shows_guard(self.facts.program_used)?
        {
            self.effect = Effect::StartByLabelZero;
        }
        Ok(())
    }

    /// The restart is still to come, and has to be treated as a cold start.
    pub(super) fn threatens_bookings(&self) -> bool {
        self.effect.is_cold() && !self.has_sent_reset
    }

    /// Between writing that setting and the restart, CV does not tell how MONOUT sends.
    pub(super) fn switches_record_numbers(&self) -> bool {
        (self.differences.iter()).any(|difference| difference.name == "record_numbers")
    }

    fn value(&self, name: &str) -> Option<String> {
        let setting = named(name)?;
        self.goal.get(setting).map(|bytes| setting.show(&bytes))
    }

    fn is_on(&self, name: &str) -> bool {
        self.with_secrets && self.value(name).is_some_and(|value| value != "off")
    }

    /// Why the change must not be made.
    pub fn check(&self, session: &Session, permissions: Permissions) -> Result<(), Refusal> {
        let Some(name) = self.cuts_link else {
            return Ok(());
        };
        if self.is_on("login") && self.value("admin_password").as_deref() == Some("") {
            return Err(Refusal::LoginWithoutPassword);
        }
        if self.is_on("encryption") && session.is_serial() {
            return Err(Refusal::EncryptionOnSerialLine);
        }
        if !permissions.change_link {
            return Err(Refusal::ChangesLink(name));
        }
        Ok(())
    }
}

/// Refuses while bookings wait.
pub fn require_empty(session: &mut Session, facts: &Facts, threat: Threat) -> Result<(), Fault> {
    match facts.waiting(session)? {
        0 => Ok(()),
        bytes => Err(Refusal::BookingsAtStake { threat, bytes }.into()),
    }
}
