//! INTERP: runs DL up to a stop, and then takes the next entry of `$3` (2.1.1).

use super::{
    Happening, Millis, Terminal, Trap,
    events::{Cause, Goal, Queued},
    program_area::Instruction,
};
use crate::{
    syntax::Op,
    terminal::{
        CALL_DEPTH, Quirk,
        error::{self, Position, Process},
    },
};
use std::sync::Arc;

/// Statements between two turns of the other processes.
const TURN: u64 = 2000;
/// How many labels and returns are remembered.
const REMEMBERED: usize = 128;

/// What follows a statement.
#[derive(Clone, Copy)]
pub enum Flow {
    Next,
    Jump(usize),
    Stop,
    /// It could not finish yet, and is tried again.
    Retry,
}

#[derive(Clone, Copy)]
pub enum Wait {
    /// The current statement waits for a ring buffer.
    Ring(Millis),
    /// A send statement waits for any byte from the host, and otherwise jumps.
    Host {
        deadline: Millis,
        received: u64,
        target: usize,
    },
    /// TR+5 slows the program down.
    Delay(Millis),
}

/// A label that was passed, or `None` for a return.
pub type Passed = Option<u32>;

/// The last labels and returns, as a ring.
#[derive(Clone)]
pub struct History {
    passed: [Passed; REMEMBERED],
    count: usize,
}

impl Default for History {
    fn default() -> Self {
        Self {
            passed: [None; REMEMBERED],
            count: 0,
        }
    }
}

impl History {
    /// At most `count` of them, the oldest first.
    fn last(&self, count: usize) -> impl Iterator<Item = Passed> {
        (self.count.saturating_sub(count)..self.count).map(|nth| self.passed[nth % REMEMBERED])
    }
}

#[derive(Clone, Default)]
pub struct Interpreter {
    /// The next instruction of DL. `None` while the interpreter works from `$3`.
    pub next: Option<usize>,
    /// The return addresses. `None` returns to `$3`.
    pub calls: Vec<Option<usize>>,
    pub wait: Option<Wait>,
    /// The statement from `$3` that has to wait.
    held: Option<Queued>,
    /// What the waiting `RD` has read so far.
    pub read: usize,
    /// How many more statements it may run before the other processes get their turn.
    pub turn: u64,
    pub history: History,
    /// Statements since the last label.
    pub since_label: u32,
    /// Whether TR asks for a trace.
    pub tracing: bool,
}

impl Interpreter {
    pub fn start_turn(&mut self) {
        self.turn = TURN;
    }

    pub fn deadline(&self) -> Option<Millis> {
        self.wait.map(
            |(Wait::Ring(deadline) | Wait::Host { deadline, .. } | Wait::Delay(deadline))| deadline,
        )
    }

    #[inline]
    pub fn count_statement(&mut self) {
        self.since_label = self.since_label.wrapping_add(1);
    }

    #[inline]
    pub fn pass(&mut self, passed: Passed) {
        self.history.passed[self.history.count % REMEMBERED] = passed;
        self.history.count += 1;
        self.since_label = 0;
    }

    pub fn call(&mut self, entry: usize, back: Option<usize>) -> Result<Flow, Trap> {
        super::require(self.calls.len() < CALL_DEPTH, error::CALLS_TOO_DEEP)?;
        self.calls.push(back);
        Ok(Flow::Jump(entry))
    }
}

impl Terminal {
    /// The last five labels and returns, the oldest first.
    pub fn last_labels(&self) -> Vec<Passed> {
        self.interpreter.history.last(5).collect()
    }

    /// The last 64 labels since DL was emptied, the oldest first.
    pub fn labels_passed(&self) -> Vec<u32> {
        let mut labels: Vec<u32> = self
            .interpreter
            .history
            .last(REMEMBERED)
            .flatten()
            .collect();
        labels.split_off(labels.len().saturating_sub(REMEMBERED / 2))
    }

    /// The statement of DL that runs next, unless the program has stopped.
    pub fn next_statement(&self) -> Option<usize> {
        self.interpreter.next
    }

    /// Whether the interpreter has stopped, and has nothing more in `$3`.
    pub(super) fn interpreter_is_idle(&self) -> bool {
        self.interpreter.wait.is_none()
            && self.interpreter.next.is_none()
            && self.events.queue.is_empty()
    }

    /// Whether the current statement should go on waiting for a ring buffer, given that it may wait `limit` in all.
    pub(super) fn keep_waiting(&mut self, limit: Millis) -> bool {
        let deadline = self.interpreter.deadline().unwrap_or(self.now + limit);
        self.interpreter.wait = Some(Wait::Ring(deadline));
        self.now < deadline
    }

    /// Runs statements until its turn or the budget ends. Returns whether anything happened.
    pub(super) fn interpret(&mut self, budget: &mut u64) -> bool {
        let mut moved = false;
        while self.interpreter.turn > 0 && *budget > 0 {
            if !self.wait_is_over() {
                self.interpreter.turn = 0;
                break;
            }
            let granted = self.interpreter.turn.min(*budget);
            let mut left = granted;
            let read_before = self.interpreter.read;
            let in_program = self.interpreter.next.is_some();
            let went_on = if in_program {
                self.run_program(&mut left)
            } else {
                self.run_queue(&mut left)
            };
            let used = granted - left;
            moved |= used > 0 || self.interpreter.read != read_before;
            *budget -= used;
            self.interpreter.turn = if went_on {
                self.interpreter.turn - used
            } else {
                0
            };
            let goes_straight_on =
                in_program && self.interpreter.next.is_some() && self.interpreter.wait.is_none();
            if went_on && !goes_straight_on {
                self.check_watches();
            }
        }
        moved
    }

    fn wait_is_over(&mut self) -> bool {
        match self.interpreter.wait {
            None | Some(Wait::Ring(_)) => return true,
            Some(Wait::Host { received, .. }) if received != self.link.received => {}
            Some(Wait::Host {
                deadline, target, ..
            }) if self.now >= deadline => self.interpreter.next = Some(target),
            Some(Wait::Delay(deadline)) if self.now >= deadline => {}
            Some(_) => return false,
        }
        self.interpreter.wait = None;
        true
    }

    /// Returns false if a statement has to be tried again later.
    fn run_program(&mut self, left: &mut u64) -> bool {
        let instructions = Arc::clone(&self.program.instructions);
        while let Some(mut index) = self.interpreter.next {
            let is_watched = self.interpreter.tracing || self.journal.is_some();
            if !is_watched && self.interpreter.wait.is_none() {
                index = self.run_prepared(&instructions, index, left);
                self.interpreter.next = Some(index);
            }
            let Some(instruction) = instructions.get(index) else {
                // Running off the end of the program is a stop.
                self.interpreter.next = None;
                break;
            };
            if *left == 0 {
                break;
            }
            let outcome = self.execute(&instruction.op, Some((index, instruction.record_start)));
            self.interpreter.next = match self.settle(outcome, instruction.position, Some(index)) {
                Flow::Next => Some(index + 1),
                Flow::Jump(target) => Some(target),
                Flow::Stop => None,
                Flow::Retry => return false,
            };
            self.program.runs[index] += 1;
            if self.journal.is_some() {
                self.note_run(index, &instruction.op);
            }
            *left -= 1;
            if self.interpreter.wait.is_some() {
                break;
            }
        }
        true
    }

    /// Runs prepared statements from `index` on, with none of the checks that others need. Returns where that ends.
    #[inline(never)]
    fn run_prepared(
        &mut self,
        instructions: &[Instruction],
        mut index: usize,
        left: &mut u64,
    ) -> usize {
        while *left > 0
            && let Some(instruction) = instructions.get(index)
            && let Some(prepared) = &instruction.prepared
            && let Some(next) = self.execute_prepared(prepared, index + 1)
        {
            self.program.runs[index] += 1;
            *left -= 1;
            index = next;
        }
        index
    }

    #[cold]
    fn note_run(&mut self, index: usize, op: &Op) {
        let loaded = self.program.loaded;
        self.note(Happening::Ran {
            index,
            op: op.clone(),
            loaded,
        });
    }

    /// Returns false if there is nothing to do, or a statement has to be tried again later.
    fn run_queue(&mut self, left: &mut u64) -> bool {
        let held = self.interpreter.held.take();
        let flow = match held.or_else(|| self.events.queue.pop_front()) {
            None => return false,
            Some(Queued::Event { goal, cause }) => {
                let outcome = self.take_event(goal, cause);
                self.settle(outcome, Position::default(), None)
            }
            Some(Queued::Statement {
                op,
                position,
                bytes,
                record,
            }) => {
                let outcome = self.execute(&op, None);
                let flow = self.settle(outcome, position, None);
                if let Flow::Retry = flow {
                    self.interpreter.held = Some(Queued::Statement {
                        op,
                        position,
                        bytes,
                        record,
                    });
                    return false;
                }
                let has_jumped = matches!(flow, Flow::Jump(_)) && !matches!(*op, Op::Call(_));
                if has_jumped && self.has(Quirk::JumpDropsRest) {
                    self.events.drop_record(record);
                }
                flow
            }
        };
        if let Flow::Jump(target) = flow {
            self.interpreter.next = Some(target);
        }
        *left -= 1;
        true
    }

    /// Fills in the cells that tell where an event came from, and jumps.
    fn take_event(&mut self, goal: Goal, cause: Cause) -> Result<Flow, Trap> {
        let p20 = self.memory.parameter(20);
        let entry = self.program.find(goal)?;
        match cause {
            Cause::Error => return self.interpreter.call(entry, None),
            Cause::Status | Cause::Watch(_) => {}
            Cause::Timer(id) => self.memory.put_number(p20, 24, 2, id),
            Cause::Digital { station, index } => {
                self.memory.put_number(p20, 20, 2, index);
                self.memory.put_number(p20, 24, 2, station);
            }
            Cause::Input(completed) => {
                self.memory.put_number(p20, 24, 2, completed.station);
                self.deliver(&completed);
            }
        }
        Ok(Flow::Jump(entry))
    }

    /// Reports an error, after which the program goes on, and ends the statement's wait.
    fn settle(
        &mut self,
        outcome: Result<Flow, Trap>,
        position: Position,
        statement: Option<usize>,
    ) -> Flow {
        let flow = outcome.unwrap_or_else(|trap| {
            self.report(Process::INTERP, trap, position, statement);
            Flow::Next
        });
        if matches!(flow, Flow::Retry) {
            return flow;
        }
        if let Some(Wait::Ring(_)) = self.interpreter.wait {
            self.interpreter.wait = None;
        }
        if self.interpreter.tracing {
            self.delay_for_trace();
        }
        flow
    }
}
