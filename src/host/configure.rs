//! Reads a terminal's set-up, and changes it without losing a booking (4.6, 8.4.3).

use super::{
    Event, Fault, LineSettings, Password, ProgramLeft, Session,
    drain::Drain,
    facts::{Battery, Facts},
    halt::Switches,
    read,
    transport::Medium,
};
use crate::terminal::{
    Field, Target, cv,
    setup::{Area, Cells, Line, Setting, Values, named, settings},
    time_control,
};
use std::ops::Range;

/// Cells of the rarest reader field. Every start clears them, which tells that a reset has taken place (8.4.3.1).
const MARK: &str = "I+70";

/// What the user has allowed.
#[derive(Clone, Copy, Default)]
pub struct Leave {
    pub lose_bookings: bool,
    pub change_link: bool,
    /// Reset even if nothing differs.
    pub reset: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effect {
    Nothing,
    /// Only the time control changes.
    AtOnce,
    WarmStart,
    ColdStart,
}

pub struct Difference {
    pub name: &'static str,
    /// Both are `None` for a secret, and the first also for what cannot be read.
    pub from: Option<String>,
    pub to: Option<String>,
}

/// Reads all that a terminal lets a host read, or that without its passwords and keys.
pub fn read_cells(
    session: &mut Session,
    facts: &Facts,
    with_secrets: bool,
) -> Result<Cells, Fault> {
    session.begin("reading its set-up");
    let is_wanted = |&offset: &usize| {
        let is_in = |ranges: &[Range<usize>]| cv::touches(ranges, &(offset..offset + 1));
        !is_in(&[cv::SERVICE_GROUP]) && (with_secrets || !is_in(cv::SECRET))
    };
    let setup = (0..facts.setup_length.min(cv::PIN_MODE.start))
        .filter(is_wanted)
        .map(|offset| (Area::Setup, offset));
    let interface = (0..Field::Interface.length(1).unwrap_or_default())
        .map(|offset| (Area::HostInterface, offset));
    let cells: Vec<_> = setup
        .chain(interface)
        .chain(time_control::CELLS.map(|offset| (Area::TimeControl, offset)))
        .collect();
    let runs = cells
        .chunk_by(|a, b| (a.0, a.1 + 1) == *b)
        .map(|run| (run[0].0.field(), run[0].1..run[0].1 + run.len()));
    let runs: Vec<_> = runs.collect();
    Ok(Cells(
        cells
            .into_iter()
            .zip(session.agreed(|session| session.read(runs.clone()))?)
            .collect(),
    ))
}

/// One terminal's change of set-up. It outlasts a broken connection.
pub struct Change {
    pub differences: Vec<Difference>,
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
}

impl Change {
    /// Compares, and changes nothing.
    pub fn plan(
        session: &mut Session,
        facts: &Facts,
        wanted: &Values,
        leave: Leave,
    ) -> Result<Self, Fault> {
        let with_secrets = wanted
            .iter()
            .any(|(setting, _)| setting.is_secret() || setting.cuts == Some(Line::Any));
        let current = read_cells(session, facts, with_secrets)?;
        let (mut goal, mut blind, mut differences) =
            (current.clone(), Cells::default(), Vec::new());
        let own_line = if let Medium::Serial { .. } = session.transport.medium() {
            Line::Serial
        } else {
            Line::Network
        };
        let (mut effect, mut cuts_link) = (
            if leave.reset {
                Effect::WarmStart
            } else {
                Effect::Nothing
            },
            None,
        );
        for &(setting, ref bytes) in wanted {
            let name = &*setting.name;
            if setting.area == Area::Setup
                && setting.cells.iter().any(|&cell| cell >= facts.setup_length)
            {
                return Err(Fault::refusal(format!(
                    "TCL {} has no setting `{name}`",
                    facts.version
                )));
            }
            let from = current.get(setting);
            if setting.is_write_only() {
                blind.set(setting, bytes);
            } else if from.as_ref() != Some(bytes) {
                goal.set(setting, bytes);
                effect = effect.max(if setting.area == Area::TimeControl {
                    Effect::AtOnce
                } else {
                    Effect::WarmStart
                });
                cuts_link = cuts_link.or(setting
                    .cuts
                    .filter(|line| [own_line, Line::Any].contains(line))
                    .map(|_| name));
                let show = |bytes: &Vec<u8>| (!setting.is_secret()).then(|| setting.show(bytes));
                differences.push(Difference {
                    name,
                    from: from.as_ref().and_then(show),
                    to: show(bytes),
                });
            }
        }
        if let Some((setting, _)) = wanted
            .iter()
            .find(|(setting, _)| !goal.has_use_for(setting))
        {
            return Err(Fault::refusal(format!(
                "`{}` has no meaning under this terminal's host protocol",
                setting.name
            )));
        }
        let usual = Target {
            memory: facts.memory,
            ..Target::default()
        };
        let (before, after) = (current.over(&usual), goal.over(&usual));
        let is_resized = (before.table, before.bookings, before.labels)
            != (after.table, after.bookings, after.labels);
        let mut facts = facts.clone();
        if effect >= Effect::WarmStart {
            after.check().map_err(|cause| {
                Fault::refusal(format!("this terminal cannot be set up so: {cause}"))
            })?;
            let starts_warm = goal
                .in_setup(cv::START_MODE)
                .map(|mode| mode & cv::START_MODE_BITS)
                == Some(cv::WARM);
            if is_resized
                || !starts_warm
                || facts.layout_is_pending
                || facts.battery == Battery::Empty
            {
                effect = Effect::ColdStart;
            }
            if is_resized || facts.layout_is_pending {
                (facts.table, facts.labels) = (after.table_bytes(), after.labels);
                facts.program = after.program_bytes().unwrap_or_default();
            }
        }
        Ok(Self {
            differences,
            effect,
            facts,
            found: Some(current),
            goal,
            blind,
            with_secrets,
            cuts_link,
            switches: None,
        })
    }

    fn value(&self, name: &str) -> Option<String> {
        let setting = named(name)?;
        self.goal.get(setting).map(|bytes| setting.show(&bytes))
    }

    /// Why the change must not be made.
    pub fn check(&self, session: &Session, leave: Leave) -> Result<(), Fault> {
        let is_on =
            |name| self.with_secrets && self.value(name).is_some_and(|value| value != "off");
        let cause = match self.cuts_link {
            None => return Ok(()),
            _ if is_on("login") && self.value("admin_password").as_deref() == Some("") => {
                "a login without `admin_password` would shut every host out".into()
            }
            _ if is_on("encryption")
                && matches!(session.transport.medium(), Medium::Serial { .. }) =>
            {
                "tclc can encrypt only over TCP, so `encryption` would shut it out".into()
            }
            Some(name) if !leave.change_link => {
                format!(
                    "a new `{name}` changes the link that this command uses; pass --change-link if that is meant"
                )
            }
            Some(_) => return Ok(()),
        };
        Err(Fault::refusal(cause))
    }

    /// `will_load` says that the terminal's program is about to be replaced anyway.
    pub fn apply(
        &mut self,
        session: &mut Session,
        leave: Leave,
        will_load: bool,
        drain: Option<&mut Drain>,
    ) -> Result<(), Fault> {
        if self.effect == Effect::WarmStart {
            session.begin("preparing a warm start");
            if will_load {
                session.park()?;
            } else if !session.has_label_zero()? {
                self.effect = Effect::ColdStart;
            }
        }
        if self.effect == Effect::ColdStart && !leave.lose_bookings {
            self.clear_way(session, drain)?;
        }
        if self.effect > Effect::Nothing {
            self.write(session)?;
        }
        if self.effect >= Effect::WarmStart {
            self.restart(session)?;
        }
        // From here on, a new attempt has nothing to do.
        self.effect = Effect::Nothing;
        Ok(())
    }

    /// Makes sure that `$4` is empty, and stays so until the cold start.
    fn clear_way(&mut self, session: &mut Session, drain: Option<&mut Drain>) -> Result<(), Fault> {
        let facts = Facts::read(session)?;
        if drain.is_none() {
            require_empty(session, &facts, "this takes a cold start")?;
        }
        if self.switches.is_none() {
            self.switches = Some(session.switches()?);
        }
        let result = session.halt().and_then(|()| match drain {
            Some(drain) => drain.run(session, &facts),
            None => require_empty(session, &facts, "this takes a cold start"),
        });
        if let (
            Err(Fault {
                has_link: true,
                is_transient: false,
                ..
            }),
            Some(switches),
        ) = (&result, &self.switches)
        {
            // The refusal is what matters, and the state tells whether this has worked.
            let _ = session.uninterrupted(|session| session.resume(switches));
        }
        result
    }

    /// The cells that a setting owns and that are not as they should be, even by a stray write of an earlier attempt.
    fn missing(&mut self, session: &mut Session) -> Result<Vec<&'static Setting>, Fault> {
        let current = self
            .found
            .take()
            .map_or_else(|| read_cells(session, &self.facts, self.with_secrets), Ok)?;
        let is_owned =
            |setting: &&Setting| !setting.is_read_only() && self.goal.has_use_for(setting);
        Ok(settings()
            .iter()
            .filter(is_owned)
            .filter(|setting| current.get(setting) != self.goal.get(setting))
            .collect())
    }

    fn write(&mut self, session: &mut Session) -> Result<(), Fault> {
        let missing = self.missing(session)?;
        session.begin("writing its set-up");
        let restarts = self.effect >= Effect::WarmStart;
        let mut cells = if restarts {
            self.blind.clone()
        } else {
            Cells::default()
        };
        let in_time_control = missing
            .iter()
            .any(|setting| setting.area == Area::TimeControl);
        cells
            .0
            .extend(self.goal.0.iter().filter(|&(&(area, offset), _)| {
                match area {
                    Area::TimeControl => in_time_control,
                    _ => missing
                        .iter()
                        .any(|setting| setting.area == area && setting.cells.contains(&offset)),
                }
            }));
        session.left.setup_pending |= restarts;
        let is_secret = self.with_secrets || !self.blind.0.is_empty();
        for statement in cells.statements() {
            session.send_as(format!("I{statement}\r").as_bytes(), is_secret)?;
            session.ask("")?;
        }
        self.read_back(session, Fault::garbled)
    }

    fn read_back(
        &mut self,
        session: &mut Session,
        fault: fn(String) -> Fault,
    ) -> Result<(), Fault> {
        let names: Vec<_> = self
            .missing(session)?
            .iter()
            .map(|setting| format!("`{}`", setting.name))
            .collect();
        if names.is_empty() {
            Ok(())
        } else {
            Err(fault(format!(
                "the terminal has not taken {}",
                names.join(", ")
            )))
        }
    }

    fn restart(&mut self, session: &mut Session) -> Result<(), Fault> {
        session.begin("restarting it");
        let is_marked = |session: &mut Session, statements: &str| -> Result<bool, Fault> {
            let look = [format!("{statements}{}", read::text(&format!("{MARK},4")))];
            session.agreed(|session| Ok(session.query::<1>(&look)? == [b"tclc"]))
        };
        is_marked(session, &format!("K,'tclc',{MARK}:"))?
            .then_some(())
            .ok_or_else(read::unreadable)?;
        if self.effect == Effect::ColdStart {
            session.left.program = ProgramLeft::Wiped;
        }
        session.restart(|session| self.follow(session))?;
        session.begin("checking that it has restarted");
        if is_marked(session, "")? {
            return Err(Fault::garbled("the reset did not take place"));
        }
        session.left.setup_pending = false;
        self.read_back(session, Fault::refusal)
    }

    /// Takes over the new password, key and line settings. A new network address has to be given by the user.
    fn follow(&self, session: &mut Session) {
        let Some(name) = self.cuts_link else { return };
        let bytes = |name| self.goal.get(named(name)?);
        if self.with_secrets {
            let password = bytes("admin_password")
                .filter(|_| self.value("login").is_some_and(|login| login != "off"));
            session.link.password = password.map_or(Password::None, |it| {
                Password::Given(it.trim_ascii_end().into())
            });
            let key = bytes("host_key")
                .filter(|_| self.value("encryption").is_some_and(|state| state == "on"));
            session.link.key = key.and_then(|key| key.try_into().ok());
        }
        let line = |old: LineSettings| LineSettings {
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
        session.transport.change_line(&line);
        session.tell(Event::Warning(format!(
            "`{name}` has changed, so other hosts need the new link settings too"
        )));
    }
}

/// `why` says what would lose the bookings.
pub fn require_empty(session: &mut Session, facts: &Facts, why: &str) -> Result<(), Fault> {
    match facts.waiting(session)? {
        0 => Ok(()),
        bytes => Err(Fault::refusal(format!(
            "{why}, which would lose the {bytes} bytes of bookings in the terminal; collect them with --drain FILE, \
             or give them up with --force"
        ))),
    }
}
