//! What a run has still to do. It is data, and not the stack of a recursion, so that a debugger can halt a run after any
//! statement, and copy it.

use super::step::Step;
use crate::{
    base::source::Span,
    sim::{Key, Millis},
    tools::loaded::Loading,
};
use std::{collections::VecDeque, rc::Rc};

#[derive(Clone)]
pub enum Task {
    /// Sends again what a loader has sent, from this burst on.
    Load(Rc<Loading>, usize),
    Steps(Sequence),
    Step(Rc<[Step]>, usize),
    Settle(Settling),
    Keys(u32, VecDeque<Key>),
    /// With the number of acknowledgements so far.
    Collect(usize),
    /// Fails on an error that no step has expected.
    EndTest,
}

#[derive(Clone)]
pub struct Sequence {
    pub steps: Rc<[Step]>,
    pub next: usize,
    pub within: Within,
}

#[derive(Clone, Copy)]
pub enum Within {
    Test,
    Include(Span),
    Repeat { span: Span, round: u32, rounds: u32 },
}

/// Time passes, while the host reads all that comes and dials again after a reset.
#[derive(Clone, Copy)]
pub struct Settling {
    pub until: Millis,
    /// Both count from the last time that the terminal was at rest.
    pub statements: u64,
    pub turns: u32,
}

impl Task {
    pub fn steps(steps: &Rc<[Step]>, within: Within) -> Self {
        Self::Steps(Sequence {
            steps: Rc::clone(steps),
            next: 0,
            within,
        })
    }

    /// The `repeat` or `include` that it works through, with a note for a failure in there.
    pub fn enclosing_line(&self) -> Option<(Span, String)> {
        let Self::Steps(sequence) = self else {
            return None;
        };
        match sequence.within {
            Within::Test => None,
            Within::Include(span) => Some((span, "included here".into())),
            Within::Repeat {
                span,
                round,
                rounds,
            } => Some((span, format!("in round {round} of {rounds}"))),
        }
    }
}
