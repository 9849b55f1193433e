//! `flash`, `config set`, `drain` and `info`, with what each promises.

use super::{
    Ending, Job, Log, Run,
    history::{History, pick},
    world::Mishap,
};
use crate::support::{Folder, build_one};
use fastrand::Rng;
use tclc::{
    compile::program::Program,
    host::{
        Clock, Failure, Now, Plan, ProgramState, Session,
        configure::Effect,
        drain::Drain,
        facts::Facts,
        flash::{Demands, Loading, Order, Verify, flash},
    },
    sim::{Happening, Terminal},
    syntax::Op,
    terminal::{Field, Quirk, setup::Setup},
};

/// The statements of the stub and the guard.
const ADDED_STATEMENTS: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Flash,
    ConfigSet,
    Drain,
    Info,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Setting {
    None,
    /// It takes a warm start.
    AcknowledgeTime,
    RecordNumbers,
    /// It takes a cold start.
    TableSize,
}

#[derive(Debug)]
struct Chosen {
    kind: Kind,
    setting: Setting,
    drains: bool,
    verifies: bool,
    keeps_table: bool,
    sets_clock: bool,
    is_dry_run: bool,
    /// How many records stand before label 0.
    label_zero_at: usize,
    facts: Option<(Facts, usize)>,
    effect: Effect,
}

pub fn plain_flash(_: &mut Rng, _: &History) -> Box<dyn Job> {
    Box::new(Chosen::plain(Kind::Flash))
}

pub fn plain_drain(_: &mut Rng, _: &History) -> Box<dyn Job> {
    Box::new(Chosen::plain(Kind::Drain))
}

pub fn any(rng: &mut Rng, _: &History) -> Box<dyn Job> {
    let kind = pick(
        rng,
        &[
            Kind::Flash,
            Kind::Flash,
            Kind::Flash,
            Kind::ConfigSet,
            Kind::Drain,
            Kind::Drain,
            Kind::Info,
        ],
    );
    let setting = pick(
        rng,
        &[
            Setting::AcknowledgeTime,
            Setting::RecordNumbers,
            Setting::TableSize,
        ],
    );
    let changes = matches!(kind, Kind::Flash | Kind::ConfigSet);
    Box::new(Chosen {
        setting: if kind == Kind::ConfigSet || (changes && rng.u8(..4) == 0) {
            setting
        } else {
            Setting::None
        },
        drains: kind == Kind::Drain || (changes && rng.u8(..3) == 0),
        verifies: rng.u8(..4) == 0,
        keeps_table: kind == Kind::Flash && rng.u8(..10) == 0,
        sets_clock: changes && rng.u8(..8) == 0,
        is_dry_run: changes && rng.u8(..12) == 0,
        label_zero_at: pick(rng, &[0, 0, 4, 9]),
        ..Chosen::plain(kind)
    })
}

fn require(holds: bool, rule: &str) -> Result<(), String> {
    if holds { Ok(()) } else { Err(rule.into()) }
}

fn copies(op: &Op, text: &str) -> bool {
    matches!(op, Op::Copy { from: tclc::syntax::TextOperand::Constant(constant), .. } if constant.bytes.starts_with(text.as_bytes()))
}

/// When a statement ran that copies a text, and how many statements were loaded then.
fn runs_of<'a>(run: &'a Run, text: &'a str) -> impl Iterator<Item = (u64, usize)> + 'a {
    run.world
        .journal
        .iter()
        .filter_map(move |(time, happening)| match happening {
            Happening::Ran { op, loaded, .. } if copies(op, text) => Some((*time, *loaded)),
            _ => None,
        })
}

fn has_cold_start(run: &Run) -> bool {
    let is_cold = |(time, happening): &(u64, Happening)| {
        *time <= run.ended_at && matches!(happening, Happening::ColdStart)
    };
    run.world.journal.iter().any(is_cold)
}

fn field(terminal: &Terminal, field: Field, index: u32) -> &[u8] {
    terminal.field_bytes(field, 0, index).unwrap()
}

impl Chosen {
    fn plain(kind: Kind) -> Self {
        Self {
            kind,
            setting: Setting::None,
            drains: kind == Kind::Drain,
            verifies: false,
            keeps_table: false,
            sets_clock: false,
            is_dry_run: false,
            label_zero_at: 0,
            facts: None,
            effect: Effect::Nothing,
        }
    }

    /// Its labels 1 to 9 are those of the old program's events, and nothing of its own leads there.
    fn program(&self) -> Program {
        let mut records: Vec<_> = (1..10)
            .map(|label| format!("D#{label}:K,'TRAP {:40}',T:S:\n", ""))
            .collect();
        records.insert(
            self.label_zero_at,
            "D#0:K,'NEW START',T:K,'1',P2:SE,'new':S:\n".into(),
        );
        build_one("a.tcl", &records.concat()).program.unwrap()
    }

    fn change(&mut self, session: &mut Session, drain: Option<&mut Drain>) -> Result<(), Failure> {
        let mut setup = Setup::default();
        match self.setting {
            Setting::None => Ok(()),
            Setting::AcknowledgeTime => setup.add("acknowledge_time", "20s"),
            Setting::RecordNumbers => setup.add("record_numbers", "true"),
            Setting::TableSize => setup.add("tf", "6k"),
        }
        .unwrap();
        let (values, program) = (setup.values(|_| None).unwrap(), self.program());
        let plan = Plan::new(&program, false).unwrap();
        let folder = if self.keeps_table {
            Some(Folder::with(&[]))
        } else {
            None
        };
        let keep_table = folder.as_ref().map(|folder| folder.path(""));
        let noon = jiff::civil::date(2027, 1, 4).at(12, 0, 0, 0);
        let now = move || Now {
            utc: noon,
            local: Some(noon),
        };
        let verify = if self.verifies {
            Verify::SecondLoad
        } else {
            Verify::Errors
        };
        let order = Order {
            program: Some((&program, &plan)).filter(|_| self.kind == Kind::Flash),
            setup: Some(&values).filter(|_| self.setting != Setting::None),
            demands: Some(Demands::default()),
            loading: Loading {
                verify,
                ..Loading::default()
            },
            keep_table: keep_table.as_deref(),
            clock: Some(Clock {
                now: &now,
                offset_is_stated: false,
            })
            .filter(|_| self.sets_clock),
            dry_run: self.is_dry_run,
            ..Order::default()
        };
        self.effect = flash(session, order, "a", drain)?.effect;
        Ok(())
    }

    fn only_looks(&self) -> bool {
        self.is_dry_run || matches!(self.kind, Kind::Info | Kind::Drain)
    }

    /// Without `--verify full`, a changed letter goes unnoticed.
    fn vouches_for_program(&self, run: &Run) -> bool {
        self.verifies || !run.is_corrupted()
    }

    fn no_wrong_code_has_run(&self, run: &Run) -> Result<(), String> {
        let whole = self.program().loaded_statements().len() + ADDED_STATEMENTS;
        let has_half_run = runs_of(run, "NEW").any(|(_, loaded)| loaded < whole);
        require(
            !has_half_run || run.is_corrupted(),
            "half a program has run",
        )?;
        require(
            runs_of(run, "TRAP").next().is_none() || run.is_corrupted(),
            "an old event has led into the new program",
        )
    }

    fn has_left_program_alone(&self, run: &Run) -> Result<(), String> {
        let disturbs =
            |mishap: Mishap| mishap.tears_record() || matches!(mishap, Mishap::PowerCut(_));
        if run.is_corrupted() || run.has(disturbs) {
            return Ok(());
        }
        let during_job = |text| {
            runs_of(run, text)
                .filter(|(time, _)| *time <= run.ended_at)
                .count()
        };
        if self.only_looks() {
            require(during_job("OLD START") == 0, "looking has run label 0")?;
            let is_calm = run.history.quirks.is_empty();
            require(
                during_job("OLD ERROR") == 0 || !is_calm,
                "looking has raised an error",
            )?;
            let [before, after] =
                [&run.before, &run.after].map(|terminal| field(terminal, Field::Trace, 0));
            require(before == after || !is_calm, "looking has changed TR")?;
        }
        Ok(())
    }

    fn is_all_done(&self, run: &Run) -> Result<(), String> {
        let after = &run.after;
        if self.drains && !self.is_dry_run {
            require(
                run.logged.len() >= run.before.bookings().count(),
                "bookings were left behind",
            )?;
            let [before, now] =
                [&run.before, after].map(|terminal| &field(terminal, Field::Parameter, 10)[12..]);
            require(
                before == now || has_cold_start(run) || run.is_corrupted(),
                "the block size is not put back",
            )?;
        }
        if let Some((facts, waiting)) = &self.facts {
            require(
                (facts.table, facts.labels) == (3072, 1024),
                "wrong sizes are reported",
            )?;
            require(
                *waiting > 0 || run.before.bookings().count() == 0,
                "waiting bookings are not reported",
            )?;
            let may_seem_to_wait =
                after.bookings().count() > 0 || run.history.has(Quirk::ReserveInBookings);
            require(
                *waiting == 0 || may_seem_to_wait,
                "bookings are reported that are not there",
            )?;
        }
        if self.only_looks() {
            return require(
                run.before.loaded_statements().eq(after.loaded_statements()),
                "looking has changed DL",
            );
        }
        let setup = field(after, Field::Setup, 0);
        let is_set_up = match self.setting {
            Setting::None => true,
            Setting::AcknowledgeTime => setup[7] == 10,
            Setting::RecordNumbers => setup[44] == 1,
            Setting::TableSize => field(after, Field::Table, 0).len() == 6 * 1024,
        };
        require(is_set_up, "the set-up is not in effect")?;
        require(
            !self.sets_clock || after.local_time().year() == 2027,
            "the clock is not set",
        )?;
        if run.strikes.is_empty() && self.effect.restarts() {
            require(
                has_cold_start(run) == (self.effect == Effect::ColdStart),
                "the wrong kind of start is reported",
            )?;
        }
        if self.kind == Kind::Flash && self.vouches_for_program(run) {
            self.holds_new_program(run)?;
        }
        Ok(())
    }

    fn holds_new_program(&self, run: &Run) -> Result<(), String> {
        let mut loaded = run.after.loaded_statements();
        let is_whole = self
            .program()
            .loaded_statements()
            .iter()
            .all(|(own, _)| loaded.any(|op| *op == own.op));
        require(is_whole, "a load is reported that did not happen")?;
        // The start's own record is not in DL, so no verification covers it.
        require(
            runs_of(run, "NEW").next().is_some() || run.is_corrupted(),
            "a start is reported that did not happen",
        )?;
        let table = field(&run.after, Field::Table, 0);
        let is_kept = &table[100..110] == b"kept table" && table[3000..3003] == [0x0D, 0x11, 0xFF];
        require(is_kept || !self.keeps_table, "TF is not kept")
    }

    fn names_the_true_state(&self, run: &Run, failure: &Failure) -> Result<(), String> {
        let (before, after, state) = (&run.before, &run.after, failure.state);
        let has_run = |text| runs_of(run, text).next().is_some();
        match state.program {
            ProgramState::Untouched => {
                let is_same = before.loaded_statements().eq(after.loaded_statements());
                // The rest of such a record may begin with any letter.
                let may_be_taken_for_d = run.world.has_lost_head_of_record;
                require(
                    is_same || state.setup_pending || run.is_corrupted() || may_be_taken_for_d,
                    "the program is not unchanged",
                )?;
                let has_events = field(after, Field::Parameter, 2) == b"1" || run.is_corrupted();
                let has_restarted =
                    run.has(|mishap| matches!(mishap, Mishap::PowerCut(_))) || state.setup_pending;
                require(
                    has_events || has_restarted,
                    "the unchanged program is stopped",
                )?;
            }
            ProgramState::Parked => {
                let has_started = runs_of(run, "NEW").any(|(time, _)| time > run.ended_at);
                require(
                    run.is_corrupted() || (after.label_index(0).is_some() && !has_started),
                    "it is not parked",
                )?;
            }
            ProgramState::Started => require(has_run("NEW"), "it was not started")?,
            _ => {}
        }
        if run.is_corrupted() || state.program == ProgramState::Wiped {
            return Ok(());
        }
        let [size_before, size] =
            [before, after].map(|terminal| &field(terminal, Field::Parameter, 10)[12..14]);

        require(
            state.single_blocks || size == size_before || has_cold_start(run),
            "the block size is changed, unsaid",
        )?;
        let is_pending = usize::from(field(after, Field::Setup, 0)[6]) * 3072
            != field(after, Field::Table, 0).len();
        require(
            state.setup_pending || !is_pending,
            "a new layout is pending, unsaid",
        )
    }
}

impl Job for Chosen {
    fn run(&mut self, session: &mut Session, log: &Log) -> Result<(), Failure> {
        let mut drain = Drain::new(log, "a");
        match self.kind {
            Kind::Flash | Kind::ConfigSet => {
                self.change(session, Some(&mut drain).filter(|_| self.drains))
            }
            Kind::Drain => session.attempt(|session| {
                Facts::read(session).and_then(|facts| drain.run(session, &facts))
            }),
            Kind::Info => session.attempt(|session| {
                let facts = Facts::read(session)?;
                self.facts = Some((facts.clone(), facts.waiting(session)?));
                Ok(())
            }),
        }
    }

    fn check(&self, run: &Run) -> Result<(), String> {
        self.no_wrong_code_has_run(run)?;
        self.has_left_program_alone(run)?;
        match &run.ending {
            Ending::Done => self.is_all_done(run),
            Ending::Failed(failure) => self.names_the_true_state(run, failure),
            Ending::HostDied => Ok(()),
        }
    }

    fn may_be_refused(&self, history: &History) -> bool {
        let is_cold = self.setting == Setting::TableSize
            || (self.kind == Kind::ConfigSet && !history.has_label_zero);
        is_cold && !self.drains
    }
}
