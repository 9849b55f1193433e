//! `drain` without `--follow`.

use crate::host::{
    Clock, Failure, Session, booking_log::Keeper, data::builds::Holding, drain::Drain,
    facts::Facts, set_clock,
};

/// Empties `$4`, and then sets the clock if one is given. Returns how many entries the log has got.
pub fn drain_once(
    session: &mut Session,
    keeper: &dyn Keeper,
    name: &str,
    clock: Option<Clock>,
) -> Result<usize, Failure> {
    let mut drain = Drain::new(keeper, name);
    session.attempt(|session| {
        let facts = Facts::read(session)?;
        drain.build = Holding::read(session, None)?.build.map(String::from);
        drain.run(session, &facts)?;
        match clock {
            Some(clock) => set_clock(session, clock),
            None => Ok(()),
        }
    })?;
    Ok(drain.kept)
}
