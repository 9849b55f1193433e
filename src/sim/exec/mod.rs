//! Carries out one statement (chapter 5).

mod arithmetic;
mod buffers;
mod checks;
mod control;
mod data;
mod devices;
mod durations;
mod operands;

pub(super) use operands::Text;

use super::{Terminal, Trap, interpreter::Flow};
use crate::syntax::{Bare, Op};

/// A statement's index in DL, and that of the first statement of its record. `None` for a statement from `$3`.
pub type Site = Option<(usize, usize)>;

impl Terminal {
    #[inline]
    pub(super) fn execute(&mut self, op: &Op, site: Site) -> Result<Flow, Trap> {
        self.interpreter.since_label = self.interpreter.since_label.wrapping_add(1);
        match op {
            Op::Label(_) => self.pass_label(op.label().unwrap_or_default()),
            Op::Jump(target) => return self.jump(target, site),
            Op::Call(label) => return self.call(label, site),
            Op::Return => return self.come_back(),
            Op::Bare(Bare::Stop) => return Ok(Flow::Stop),
            Op::Compare { condition, target } => {
                return self.jump_if(self.compare(condition)?, target, site);
            }
            Op::Count {
                kind,
                place,
                length,
                low,
                high,
                wrap,
            } => {
                let wrapped = self.count(*kind, place, length, low, high)?;
                return wrap
                    .as_ref()
                    .map_or(Ok(Flow::Next), |target| self.jump_if(wrapped, target, site));
            }
            Op::Copy { from, into, length } => self.copy(from, into, length)?,
            _ => return self.execute_rarer(op, site),
        }
        Ok(Flow::Next)
    }

    /// Kept apart, so that the statements of a typical loop share a small stack frame.
    #[inline(never)]
    fn execute_rarer(&mut self, op: &Op, site: Site) -> Result<Flow, Trap> {
        match op {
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
                return self.jump_if(self.check_digit(source, length)?, target, site);
            }
            Op::Checksum {
                place,
                length,
                method,
                escape,
            } => self.append_checksum(place, length, method, escape)?,
            Op::Convert {
                mode,
                from,
                into,
                count,
            } => self.convert(mode, from, into, count)?,
            Op::Fill { place, count, with } => self.fill(place, count, with)?,
            Op::Graphics {
                command,
                numbers,
                bitmap,
            } => self.draw(command.value, numbers, bitmap)?,
            Op::Input { choices, .. } => self.enable_inputs(choices, site)?,
            Op::Read {
                ring,
                into,
                length,
                timeout,
            } => return self.read_ring(ring, into, length, timeout, site),
            Op::Reset(reset) => self.reset_module(reset)?,
            Op::Search(search) => {
                let found = self.search(search)?;
                return self.jump_if(found, &search.target, site);
            }
            Op::Send {
                kind,
                pieces,
                failed,
                timeout,
            } => return self.send(*kind, pieces, failed, timeout, site),
            Op::Shift {
                kind,
                source,
                bits,
                into,
                width,
            } => self.shift(*kind, source, bits, into, width)?,
            Op::Timer { id, timeout } => self.start_timer(id, timeout, site)?,
            Op::Watch {
                ring,
                count,
                target,
            } => self.start_watch(ring, count, target, site)?,
            Op::Write {
                kind,
                ring,
                source,
                length,
            } => return self.write_ring(*kind, ring, source, length),
            // C2 and comments do nothing, and `execute` has dealt with the rest.
            _ => {}
        }
        Ok(Flow::Next)
    }
}
