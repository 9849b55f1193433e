//! `drain --follow`: collects bookings as they come, through any outage, until it is told to stop.

use crate::{
    host::{
        Cause, Clock, Event, Failure, Fault, Link, LinkError, LoginError, Session, Step,
        booking_log::Keeper,
        data::builds::Holding,
        drain::Drain,
        facts::Facts,
        fleet,
        reach::{Destination, Member, Trouble},
        set_clock,
        transport::Switchboard,
    },
    terminal::Target,
};
use std::{
    cell::Cell,
    collections::{BTreeMap, HashMap, HashSet},
    io,
    sync::{
        Mutex, MutexGuard, PoisonError,
        atomic::{AtomicBool, AtomicUsize, Ordering},
        mpsc,
    },
    thread::{self, Scope},
    time::{Duration, Instant},
};

/// The pause after an outage doubles from the first to the longest.
const FIRST_PAUSE: Duration = Duration::from_millis(500);
const LONGEST_PAUSE: Duration = Duration::from_secs(60);
/// A silent terminal is asked this often. That shows a dead line, and bookings that come only on request.
const LOOK_INTERVAL: Duration = Duration::from_secs(10);
const CLOCK_INTERVAL: Duration = Duration::from_secs(3600);
/// How soon a pause notices that it is to stop.
const TURN: Duration = Duration::from_millis(100);
/// The most terminals that are served at once at one `listen://`.
const MOST_CALLERS: usize = 4096;

/// What happens to one terminal, for the service's log.
pub enum Notice<'a> {
    Connected,
    /// It is called again after the pause. One that dials in has none.
    Outage(&'a Trouble, Option<Duration>),
    /// Another try could lock its login.
    GivenUp(&'a Trouble),
}

pub struct Service<'a> {
    pub keeper: &'a dyn Keeper,
    /// Each terminal's clock is set by it when it connects, and then every hour.
    pub clock: Option<Clock<'a>>,
    pub stop: &'a AtomicBool,
    pub link_for: &'a (dyn Fn(&Destination, &str) -> Link<'a> + Sync),
    /// Gets the terminal's name.
    pub tell: &'a (dyn Fn(&str, Notice) + Sync),
}

/// What is remembered between connections. It grows with the terminals, and not with their bookings.
#[derive(Default)]
struct Memory<'a> {
    /// By name and serial number, for the terminals that are away.
    drains: HashMap<(String, String), Drain<'a>>,
    drained: BTreeMap<String, usize>,
    /// The names of the terminals that have refused the password.
    refusing: HashSet<String>,
}

struct Running<'s, 'a> {
    service: &'s Service<'a>,
    memory: Mutex<Memory<'a>>,
}

fn refuses_password(trouble: &Trouble) -> bool {
    let Trouble::Failed(failure) = trouble else {
        return false;
    };
    matches!(
        failure.fault.cause,
        Cause::Link(LinkError::Login(
            LoginError::NoPassword | LoginError::WrongPassword | LoginError::DataAccess
        ))
    )
}

impl<'a> Service<'a> {
    /// Returns at the stop, or when all terminals are given up, with the bookings of each.
    ///
    /// A destination with `listen://` comes with its switchboard.
    pub fn run(
        &self,
        destinations: &[(&Destination, Option<io::Result<Switchboard>>)],
    ) -> io::Result<BTreeMap<String, usize>> {
        fleet::allow_many_files();
        let running = Running {
            service: self,
            memory: Mutex::default(),
        };
        let running = &running;
        thread::scope(|scope| {
            for (destination, switchboard) in destinations {
                let serve = move || match switchboard {
                    Some(switchboard) => running.answer_calls(scope, destination, switchboard),
                    None => running.keep_calling(destination),
                };
                if let Err(error) = thread::Builder::new().spawn_scoped(scope, serve) {
                    self.stop.store(true, Ordering::Relaxed);
                    return Err(error);
                }
            }
            Ok(())
        })?;
        Ok(std::mem::take(&mut running.memory().drained))
    }

    fn is_stopped(&self) -> bool {
        self.stop.load(Ordering::Relaxed)
    }

    fn pause(&self, time: Duration) {
        let end = Instant::now() + time;
        while !self.is_stopped() && Instant::now() < end {
            thread::sleep(TURN.min(end.saturating_duration_since(Instant::now())));
        }
    }
}

impl<'a> Running<'_, 'a> {
    fn memory(&self) -> MutexGuard<'_, Memory<'a>> {
        self.memory.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn keep_calling(&self, destination: &Destination) {
        let (service, name) = (self.service, &destination.name);
        self.memory().drained.insert(name.clone(), 0);
        let mut pause = FIRST_PAUSE;
        loop {
            let has_served = Cell::new(false);
            let trouble = self.serve(&mut Member::new(destination, None), &|| {}, &has_served);
            if service.is_stopped() {
                return;
            }
            if refuses_password(&trouble) {
                return (service.tell)(name, Notice::GivenUp(&trouble));
            }
            if has_served.get() {
                pause = FIRST_PAUSE;
            }
            (service.tell)(name, Notice::Outage(&trouble, Some(pause)));
            service.pause(pause);
            pause = LONGEST_PAUSE.min(2 * pause);
        }
    }

    /// One thread waits for a call. When it gets one, the next is started.
    fn answer_calls<'t>(
        &'t self,
        scope: &'t Scope<'t, '_>,
        destination: &'t Destination,
        switchboard: &'t io::Result<Switchboard>,
    ) {
        let callers = std::sync::Arc::new(AtomicUsize::new(0));
        while !self.service.is_stopped() {
            let (on_call, called) = mpsc::channel();
            let count = callers.clone();
            let answer = move || {
                count.fetch_add(1, Ordering::Relaxed);
                self.answer_call(destination, switchboard, &|| _ = on_call.send(()));
                count.fetch_sub(1, Ordering::Relaxed);
            };
            let has_room = callers.load(Ordering::Relaxed) < MOST_CALLERS;
            if has_room && thread::Builder::new().spawn_scoped(scope, answer).is_ok() {
                // The thread may also end without a call.
                let _ = called.recv();
            } else {
                self.service.pause(FIRST_PAUSE);
            }
        }
    }

    fn answer_call(
        &self,
        destination: &Destination,
        switchboard: &io::Result<Switchboard>,
        on_call: &dyn Fn(),
    ) {
        let mut member = Member::new(destination, Some(switchboard));
        let trouble = self.serve(&mut member, on_call, &Cell::new(false));
        if self.service.is_stopped() || !matches!(trouble, Trouble::Failed(_)) {
            return;
        }
        if !refuses_password(&trouble) {
            (self.service.tell)(&member.name, Notice::Outage(&trouble, None));
        } else if self.memory().refusing.insert(member.name.clone()) {
            (self.service.tell)(&member.name, Notice::GivenUp(&trouble));
        }
    }

    /// One connection. It ends only with a fault, or at the stop.
    fn serve(&self, member: &mut Member, on_call: &dyn Fn(), has_served: &Cell<bool>) -> Trouble {
        let (service, destination) = (self.service, member.destination);
        let link_for = |name: &str| {
            let mut link = (service.link_for)(destination, name);
            // Connecting again is this service's own work.
            link.retries = 0;
            link.interrupted = Some(service.stop);
            if self.memory().refusing.contains(name) {
                link.password = crate::host::Password::None;
            }
            link
        };
        let job = |session: &mut Session, name: &str| -> Result<(), Failure> {
            on_call();
            session.attempt(|session| self.follow(session, name, has_served))
        };
        match member.serve(&Target::default(), service.stop, &link_for, &job) {
            Ok(()) => Trouble::Interrupted,
            Err(trouble) => trouble,
        }
    }

    fn follow(
        &self,
        session: &mut Session,
        name: &str,
        has_served: &Cell<bool>,
    ) -> Result<(), Fault> {
        let facts = Facts::read(session)?;
        let build = Holding::read(session, None)?.build;
        (self.service.tell)(name, Notice::Connected);
        let terminal = (name.to_owned(), facts.serial.clone());
        let known = self.memory().drains.remove(&terminal);
        let mut drain = known.unwrap_or_else(|| Drain::new(self.service.keeper, name));
        drain.build = build.map(String::from);
        let result = self.collect(session, &facts, &mut drain, has_served);
        let mut memory = self.memory();
        *memory.drained.entry(name.into()).or_default() += std::mem::take(&mut drain.kept);
        memory.drains.insert(terminal, drain);
        result
    }

    fn collect(
        &self,
        session: &mut Session,
        facts: &Facts,
        drain: &mut Drain,
        has_served: &Cell<bool>,
    ) -> Result<(), Fault> {
        let kept = drain.kept;
        let drained = drain.run(session, facts);
        has_served.set(drained.is_ok() || drain.kept > kept);
        drained?;
        let mut clock_is_due = session.now();
        loop {
            if let Some(clock) = self.service.clock
                && session.now() >= clock_is_due
            {
                clock_is_due = session.now() + CLOCK_INTERVAL;
                // A clock that cannot be set must not keep the bookings from being collected.
                match set_clock(session, clock) {
                    Err(fault) if !matches!(fault.cause, Cause::Link(_)) => {
                        session.tell(Event::Warning(format!(
                            "its clock is not set: {}",
                            fault.cause
                        )));
                    }
                    result => result?,
                }
            }
            session.begin(Step::Listening);
            session.await_record(LOOK_INTERVAL)?;
            drain.resume(session, facts)?;
        }
    }
}
