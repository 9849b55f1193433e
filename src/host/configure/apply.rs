//! Changes a terminal's set-up and restarts it, without losing a booking.

use super::{Change, Effect, Permissions, read_cells, require_empty};
use crate::{
    host::{
        Disturbance, Event, Fault, LineSettings, Password, ProgramState, Refusal, Session, Step,
        Threat, drain::Drain, facts::Facts, session::LineChange,
    },
    terminal::setup::{Area, Cells, Setting, named, settings},
};

impl Change {
    /// `will_load` says that the terminal's program is about to be replaced anyway.
    pub(in crate::host) fn apply(
        &mut self,
        session: &mut Session,
        permissions: Permissions,
        will_load: bool,
        drain: Option<&mut Drain>,
    ) -> Result<(), Fault> {
        if self.is_made || self.effect == Effect::Nothing {
            return Ok(());
        }
        // The line may have failed while the terminal was starting. It is not reset a second time.
        let has_restarted = self.has_sent_reset && !session.is_marked()?;
        if !has_restarted {
            self.has_sent_reset = false;
            if self.effect.restarts() {
                self.prepare_start(session, permissions, will_load, drain)?;
            }
            self.write(session)?;
            if self.effect.restarts() {
                self.restart(session, permissions)?;
            }
        }
        if self.effect.restarts() {
            self.review_start(session, will_load)?;
        }
        self.is_made = true;
        Ok(())
    }

    /// Sees to it that the start is warm, or else that no booking is there to lose.
    fn prepare_start(
        &mut self,
        session: &mut Session,
        permissions: Permissions,
        will_load: bool,
        drain: Option<&mut Drain>,
    ) -> Result<(), Fault> {
        session.begin(Step::PreparingWarmStart);
        if self.effect == Effect::StartByLabelZero && !permissions.lose_bookings {
            self.settle_label_zero(session)?;
        }
        if self.effect.is_cold() && !permissions.lose_bookings {
            self.clear_way(session, drain)?;
        }
        if will_load && self.effect != Effect::ColdStart {
            session.park()?;
        }
        if session.restart_mark.is_none() {
            session.watch_for_restart("")?;
        }
        // What the program takes of DL tells afterwards whether it has outlasted the start.
        self.facts.program_used = session.agreed(Session::program_bytes)?;
        Ok(())
    }

    /// Running label 0 for a test disturbs the program, so that is done only if bookings depend on it.
    fn settle_label_zero(&mut self, session: &mut Session) -> Result<(), Fault> {
        if self.facts.waiting(session)? == 0 {
            session.pause()?;
            if self.facts.waiting(session)? == 0 {
                return Ok(());
            }
        }
        session.begin(Step::PreparingWarmStart);
        self.effect = if session.resume()? {
            Effect::WarmStart
        } else {
            Effect::ColdStart
        };
        Ok(())
    }

    /// Makes sure that `$4` is empty, and stays so until the cold start.
    fn clear_way(&mut self, session: &mut Session, drain: Option<&mut Drain>) -> Result<(), Fault> {
        let facts = Facts::read(session)?;
        if drain.is_none() {
            require_empty(session, &facts, Threat::ColdStart)?;
        }
        if self.switches.is_none() {
            self.switches = Some(session.switches()?);
        }
        let result = session.halt().and_then(|()| match drain {
            Some(drain) => drain.run(session, &facts),
            None => require_empty(session, &facts, Threat::ColdStart),
        });
        let is_given_up = result
            .as_ref()
            .is_err_and(|fault| fault.has_link() && !fault.is_transient());
        // Under a layout that is written already, the program must not book again.
        if is_given_up
            && !session.state.setup_pending
            && let Some(switches) = &self.switches
        {
            // The refusal is what matters, and the state tells whether this has worked.
            let _ = session.uninterrupted(|session| {
                session.restore_switches(switches)?;
                session.resume()
            });
        }
        result
    }

    /// The settings that are not as they should be, even by a stray write of an earlier attempt.
    fn missing(&mut self, session: &mut Session) -> Result<Vec<&'static Setting>, Fault> {
        let current = match self.found.take() {
            Some(found) => found,
            None => read_cells(session, &self.facts, self.with_secrets)?,
        };
        let is_missing = |setting: &&Setting| {
            let is_ours = !setting.is_read_only() && self.goal.has_use_for(setting);
            is_ours && current.get(setting) != self.goal.get(setting)
        };
        Ok(settings().iter().filter(is_missing).collect())
    }

    /// The names of those, if there are any.
    fn not_taken(&mut self, session: &mut Session) -> Result<Option<String>, Fault> {
        let names: Vec<_> = self
            .missing(session)?
            .iter()
            .map(|setting| format!("`{}`", setting.name))
            .collect();
        Ok(if names.is_empty() {
            None
        } else {
            Some(names.join(", "))
        })
    }

    fn write(&mut self, session: &mut Session) -> Result<(), Fault> {
        let missing = self.missing(session)?;
        session.begin(Step::WritingSetup);
        let mut cells = if self.effect.restarts() {
            self.blind.clone()
        } else {
            Cells::default()
        };
        for (&(area, offset), &value) in &self.goal.0 {
            // The time control has to be written as a whole (6.6.1.1).
            let is_in = |setting: &&Setting| {
                setting.area == area
                    && (area == Area::TimeControl || setting.cells.contains(&offset))
            };
            if missing.iter().any(is_in) {
                cells.0.insert((area, offset), value);
            }
        }
        session.state.setup_pending |= self.effect.restarts();
        let is_secret = self.with_secrets || !self.blind.0.is_empty();
        // A power cut may have started the halted program again. It must then not get a new layout.
        let mut length = String::new();
        if self.effect.is_cold() {
            length = format!(",{}", session.scratch()?.unless_restarted());
        }
        for statement in cells.statements() {
            let record = format!("I{}{length}:\r", statement.trim_end_matches(':'));
            session.send_as(record.as_bytes(), is_secret)?;
            session.ask("")?;
        }
        match self.not_taken(session)? {
            Some(names) => Err(Disturbance::SettingsNotTaken(names).into()),
            None => Ok(()),
        }
    }

    fn restart(&mut self, session: &mut Session, permissions: Permissions) -> Result<(), Fault> {
        if self.effect != Effect::WarmStart {
            if !permissions.lose_bookings && self.facts.waiting(session)? > 0 {
                return Err(Disturbance::BookedMeanwhile.into());
            }
            session.state.program = ProgramState::Wiped;
        }
        session.begin(Step::Restarting);
        self.has_sent_reset = true;
        session.restart(|session| self.follow(session))?;
        session.begin(Step::CheckingRestart);
        if session.is_marked()? {
            return Err(Disturbance::NoReset.into());
        }
        Ok(())
    }

    /// Finds out which start it has been, and whether the settings have outlasted it.
    fn review_start(&mut self, session: &mut Session, is_parked: bool) -> Result<(), Fault> {
        session.begin(Step::CheckingRestart);
        session.state.setup_pending = false;
        if self.effect != Effect::ColdStart {
            let has_program = session.agreed(Session::program_bytes)? == self.facts.program_used;
            self.effect = if has_program {
                Effect::WarmStart
            } else {
                Effect::ColdStart
            };
        }
        if self.effect == Effect::ColdStart {
            session.state.program = ProgramState::Wiped;
        } else if is_parked {
            session.state.program = ProgramState::Parked;
        } else if session.state.program == ProgramState::Wiped {
            session.state.program = ProgramState::Halted;
            if let Some(switches) = &self.switches {
                session.restore_switches(switches)?;
            }
            session.state.program = ProgramState::Untouched;
        }
        match self.not_taken(session)? {
            Some(names) => Err(Refusal::SettingsNotKept(names).into()),
            None => Ok(()),
        }
    }

    /// Takes over the new password, key and line settings. A new network address has to be given by the user.
    fn follow(&self, session: &mut Session) -> LineChange {
        let Some(name) = self.cuts_link else {
            return LineChange::None;
        };
        let bytes = |name| self.goal.get(named(name)?);
        if self.with_secrets {
            session.expect_login(self.is_on("login"));
            session.link.password = match bytes("admin_password") {
                Some(password) if self.is_on("login") => {
                    Password::Given(password.trim_ascii_end().into())
                }
                _ => Password::None,
            };
            session.link.key = match bytes("host_key") {
                Some(key) if self.is_on("encryption") => key.try_into().ok(),
                _ => None,
            };
        }
        let warning =
            format!("`{name}` has changed, so other hosts need the new link settings too");
        session.tell(Event::Warning(warning));
        let change = |old: LineSettings| LineSettings {
            baud: self
                .value("host_baud")
                .and_then(|baud| baud.parse().ok())
                .unwrap_or(old.baud),
            frame: self
                .value("host_frame")
                .and_then(|frame| frame.parse().ok())
                .unwrap_or(old.frame),
            ..old
        };
        if session.transport.change_line(&change) {
            LineChange::Reopen
        } else {
            LineChange::None
        }
    }
}
