//! Carries out one statement (chapter 5).

mod arithmetic;
mod buffers;
mod checks;
mod control;
mod counters;
mod data;
mod devices;
mod durations;
mod operands;
mod prepared;

pub(super) use operands::TextValue;
pub(super) use prepared::Prepared;

use super::{Terminal, Trap, interpreter::Flow};
use crate::syntax::{Bare, Op};

/// A statement's index in DL, and that of the first statement of its record. `None` for a statement from `$3`.
pub type InDl = Option<(usize, usize)>;

impl Terminal {
    pub(super) fn execute(&mut self, op: &Op, in_dl: InDl) -> Result<Flow, Trap> {
        self.interpreter.count_statement();
        match op {
            Op::Label(_) => self.pass_label(op.label().unwrap_or_default()),
            Op::Jump(target) => return self.jump(target, in_dl),
            Op::Call(label) => return self.call(label, in_dl),
            Op::Return => return self.come_back(),
            Op::Bare(Bare::Stop) => return Ok(Flow::Stop),
            Op::Bare(Bare::Refresh) => self.start_refresh()?,
            Op::Bare(Bare::Downtime) => self.add_downtime()?,
            Op::Bare(Bare::Duration) => self.job_duration()?,
            Op::Bare(Bare::Align) => self.align_result()?,
            Op::Bare(Bare::Trace) => self.show_trace(0),
            Op::Arithmetic {
                kind,
                left,
                right,
                into,
                length,
            } => self.calculate(*kind, left, right, into, length)?,
            Op::Binary {
                kind,
                left,
                right,
                into,
                length,
            } => self.combine(*kind, left, right, into, length)?,
            Op::CheckDigit {
                source,
                length,
                target,
            } => {
                return self.jump_if(self.check_digit(source, length)?, target, in_dl);
            }
            Op::Checksum {
                place,
                length,
                method,
                escape,
            } => self.append_checksum(place, length, method, escape)?,
            Op::Compare { condition, target } => {
                return self.jump_if(self.compare(condition)?, target, in_dl);
            }
            Op::Convert {
                mode,
                from,
                into,
                count,
            } => self.convert(mode, from, into, count)?,
            Op::Copy { from, into, length } => self.copy(from, into, length)?,
            Op::Count {
                kind,
                place,
                length,
                low,
                high,
                wrap,
            } => {
                let counter = self.counter(*kind, place, length, low, high)?;
                return self.count(&counter, wrap, in_dl);
            }
            Op::Fill { place, count, with } => self.fill(place, count, with)?,
            Op::Graphics {
                command,
                numbers,
                bitmap,
            } => self.draw(command.value, numbers, bitmap)?,
            Op::Input { choices, .. } => self.enable_inputs(choices, in_dl)?,
            Op::Read {
                ring,
                into,
                length,
                timeout,
            } => return self.read_ring(ring, into, length, timeout, in_dl),
            Op::Reset(reset) => self.reset_module(reset)?,
            Op::Search(search) => {
                let found = self.search(search)?;
                return self.jump_if(found, &search.target, in_dl);
            }
            Op::Send {
                kind,
                pieces,
                failed,
                timeout,
            } => return self.send(*kind, pieces, failed, timeout, in_dl),
            Op::Shift {
                kind,
                source,
                bits,
                into,
                width,
            } => self.shift(*kind, source, bits, into, width)?,
            Op::Timer { id, timeout } => self.start_timer(id, timeout, in_dl)?,
            Op::Watch {
                ring,
                count,
                target,
            } => self.start_watch(ring, count, target, in_dl)?,
            Op::Write {
                kind,
                ring,
                source,
                length,
            } => return self.write_ring(*kind, ring, source, length),
            Op::Bare(Bare::Nothing) | Op::Comment(_) => {}
        }
        Ok(Flow::Next)
    }
}
