//! What a terminal and its line offer, and so which trials can be run.

use super::Scope;
use crate::{
    host::{Fault, Session, configure::read_cells, facts::Facts},
    terminal::{
        Feature, Model, Panel, Target,
        assumptions::{Need, Report, Verdict},
        cv, interface, introduced,
        setup::Cells,
        wire::Login,
    },
};

/// The address of a reader on channel B (5.14.6).
const CHANNEL_B_READER: u32 = 12;

pub struct Equipment {
    pub facts: Facts,
    /// The usual model and the latest version stand in for unknown ones.
    pub target: Target,
    pub setup: Cells,
    /// How much of `$4` is free, which is all that can be if the terminal is taken over.
    pub booking_room: usize,
    is_network: bool,
    has_login: bool,
    /// This session has logged in, so it knows the password.
    can_log_in: bool,
    has_cipher: bool,
}

impl Equipment {
    pub fn read(session: &mut Session) -> Result<Self, Fault> {
        let facts = Facts::read(session)?;
        let setup = read_cells(session, &facts, false)?;
        let [booking_room] = session.numbers(["/$4/"])?;
        Ok(Self {
            target: Target {
                model: facts.model().unwrap_or(Model::usual()),
                version: facts.tcl_version().unwrap_or(introduced::LATEST),
                ..Target::default()
            },
            facts,
            setup,
            booking_room,
            is_network: !session.is_serial() && !session.transport.is_device_server(),
            has_login: session.has_login(),
            can_log_in: session.login_message() == Some(Login::Admin),
            has_cipher: session.link.key.is_some(),
        })
    }

    /// `report` has the trials so far.
    pub fn meets(&self, need: Need, scope: &Scope, report: &Report) -> bool {
        let is = |offset, value| self.setup.in_setup(offset) == Some(value);
        match need {
            Need::Network => self.is_network,
            Need::Login => self.can_log_in,
            Need::NoLogin => !self.has_login,
            Need::FormattedLogin => self.can_log_in && is(cv::LOGIN, b'1'),
            Need::Cipher => self.has_cipher,
            Need::Eeprom => scope.may_write_eeprom,
            Need::Version(version) => self.target.version >= version,
            Need::Feature(Feature::Display) => !is(cv::PANEL, Panel::Absent as u8),
            Need::Feature(feature) => self.facts.model().is_some() && self.target.has(feature),
            Need::ChannelB => {
                let lacks_line = |cell| is(cell, cv::NO_MODULE) || is(cell, cv::INPUT_MODULE);
                is(interface::PROTOCOL[1], cv::TTY)
                    && !cv::CHANNEL_MODULES[0].is_some_and(lacks_line)
                    && is(cv::station(CHANNEL_B_READER), cv::NO_STATION)
            }
            Need::FreeAddress(address) => is(cv::station(address), cv::NO_STATION),
            Need::Subterminal => is(cv::station(1), cv::STATION_MODE_C),
            Need::Holds(name) => report
                .findings
                .iter()
                .any(|finding| finding.name == name && finding.verdict == Verdict::Holds),
        }
    }
}
