//! Finds the build that a rollback goes back to.

use super::{Keeping, job::history_of};
use crate::{
    compile::program::Program,
    host::{
        Fault, Plan, Session, Unloadable,
        data::builds::{BuildId, Holding},
    },
};

#[derive(Debug, thiserror::Error)]
enum NoWayBack {
    #[error(
        "it cannot tell which build it holds, so the one before is unknown too; flash the image that you want"
    )]
    Unmarked,
    #[error("this project has loaded no build into it before {}; flash the image that you want", .0.short())]
    NoneBefore(BuildId),
    #[error("the image of the build before, {}, is not in this project's directory; flash that build \
         from its sources", .0.short())]
    NoImage(BuildId),
    #[error("the build before cannot be loaded: {0}")]
    Unloadable(String),
}

/// The build before the one that a terminal holds.
pub struct Earlier {
    pub build: BuildId,
    pub program: Program,
    pub plan: Plan,
    /// The load that is undone has carried over every variable.
    pub keeps_all: bool,
}

impl Earlier {
    pub fn find(
        session: &mut Session,
        keeping: &Keeping,
        terminal: &str,
        may_write_eeprom: bool,
    ) -> Result<Self, Fault> {
        let holding = Holding::read(session, None)?;
        let history = history_of(keeping, terminal, &holding)?;
        let Some((build, undone)) = history.way_back(holding.build) else {
            return Err(Fault::job(
                holding
                    .build
                    .map_or(NoWayBack::Unmarked, NoWayBack::NoneBefore),
            ));
        };
        let kept = keeping.store.map(|store| store.program(build));
        let program = match kept.transpose().map_err(Fault::job)?.flatten() {
            // The image of a program with a secret has only its layouts.
            Some(program) if !program.records.is_empty() => program,
            _ => return Err(Fault::job(NoWayBack::NoImage(build))),
        };
        let plan = Plan::new(&program, may_write_eeprom).map_err(|refusal| {
            Fault::job(NoWayBack::Unloadable(match refusal {
                Unloadable::Empty => "it is empty".into(),
                Unloadable::Faulty(found) | Unloadable::Unsafe(found) => match &found.help {
                    Some(help) => format!("{}; {help}", found.message),
                    None => found.message.clone(),
                },
            }))
        })?;
        Ok(Self {
            build,
            program,
            plan,
            keeps_all: undone.keeps_all,
        })
    }
}
