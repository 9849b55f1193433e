//! Turns a statement with names into plain TCL that behaves as if each name were a field of just its size.
//!
//! The statements that only pass their operands on are here. Those that need a length are in the modules below.

mod arithmetic;
mod data;
mod devices;

pub use data::condition;

use super::{Checked, evaluator::Evaluator};
use crate::syntax::*;

pub fn lower(eval: &mut Evaluator, op: &Op) -> Checked<Op> {
    Ok(match op {
        Op::Label(_) | Op::Comment(_) | Op::Return | Op::Bare(_) => op.clone(),
        Op::Jump(target) => Op::Jump(eval.target(target)?),
        Op::Call(label) => Op::Call(eval.label(label)?),
        Op::Compare { condition, target } => Op::Compare {
            condition: data::condition(eval, condition)?,
            target: eval.target(target)?,
        },
        Op::Copy { from, into, length } => data::copy(eval, from, into, length)?,
        Op::Fill { place, count, with } => data::fill(eval, place, count, with)?,
        Op::Convert {
            mode,
            from,
            into,
            count,
        } => data::convert(eval, mode, from, into, count)?,
        Op::CheckDigit {
            source,
            length,
            target,
        } => data::check_digit(eval, source, length, target)?,
        Op::Checksum {
            place,
            length,
            method,
            escape,
        } => data::checksum(eval, place, length, method, escape)?,
        Op::Search(search) => Op::Search(Box::new(data::search(eval, search)?)),
        Op::Arithmetic {
            kind,
            left,
            right,
            into,
            length,
        } => arithmetic::calculate(eval, *kind, left, right, into, length)?,
        Op::Binary {
            kind,
            left,
            right,
            into,
            length,
        } => arithmetic::binary(eval, *kind, left, right, into, length)?,
        Op::Shift {
            kind,
            source,
            bits,
            into,
            width,
        } => arithmetic::shift(eval, *kind, source, bits, into, width)?,
        Op::Count {
            kind,
            place,
            length,
            low,
            high,
            wrap,
        } => {
            let (low, high) = (eval.number(low)?, eval.upper_bound(high)?);
            let (place, length) = arithmetic::counter(eval, *kind, place, length, &high)?;
            let wrap = maybe_target(eval, wrap)?;
            Op::Count {
                kind: *kind,
                place,
                length,
                low,
                high,
                wrap,
            }
        }
        Op::Graphics {
            command,
            numbers,
            bitmap,
        } => devices::graphics(eval, command, numbers, bitmap)?,
        Op::Input { choices, bracketed } => Op::Input {
            choices: each(eval, choices, devices::choice)?,
            bracketed: *bracketed,
        },
        Op::Read {
            ring,
            into,
            length,
            timeout,
        } => devices::read(eval, ring, into, length, timeout)?,
        Op::Write {
            kind,
            ring,
            source,
            length,
        } => devices::write(eval, *kind, ring, source, length)?,
        Op::Send {
            kind,
            pieces,
            failed,
            timeout,
        } => Op::Send {
            kind: *kind,
            pieces: eval.pieces(pieces)?,
            failed: maybe_target(eval, failed)?,
            timeout: maybe_timeout(eval, timeout)?,
        },
        Op::Timer {
            id,
            timeout: written,
        } => Op::Timer {
            id: eval.optional(id)?,
            timeout: timeout(eval, written)?,
        },
        Op::Watch {
            ring,
            count,
            target,
        } => Op::Watch {
            ring: eval.ring(ring)?,
            count: eval.number(count)?,
            target: eval.target(target)?,
        },
        Op::Reset(what) => Op::Reset(reset(eval, what)?),
    })
}

fn each<'a, 'f, T>(
    eval: &mut Evaluator<'a, 'f>,
    all: &[T],
    lower: impl Fn(&mut Evaluator<'a, 'f>, &T) -> Checked<T>,
) -> Checked<Vec<T>> {
    all.iter().map(|one| lower(eval, one)).collect()
}

fn maybe_target(eval: &mut Evaluator, target: &Option<JumpTarget>) -> Checked<Option<JumpTarget>> {
    target.as_ref().map(|it| eval.target(it)).transpose()
}

fn timeout(eval: &mut Evaluator, timeout: &Timeout) -> Checked<Timeout> {
    Ok(Timeout {
        time: eval.number(&timeout.time)?,
        target: eval.target(&timeout.target)?,
    })
}

fn maybe_timeout(eval: &mut Evaluator, written: &Option<Timeout>) -> Checked<Option<Timeout>> {
    written.as_ref().map(|it| timeout(eval, it)).transpose()
}

fn reset(eval: &mut Evaluator, reset: &Reset) -> Checked<Reset> {
    Ok(match reset {
        Reset::Clear(_) | Reset::Program(None) => reset.clone(),
        Reset::Program(Some(label)) => Reset::Program(Some(eval.label(label)?)),
        Reset::Inputs(all) => Reset::Inputs(each(eval, all, |eval, it| Ok(eval.device(it)?.0))?),
        Reset::Rings(all) => Reset::Rings(each(eval, all, Evaluator::ring)?),
        Reset::RecordNumber(number) => Reset::RecordNumber(eval.optional(number)?),
        Reset::Watches(all) => Reset::Watches(each(eval, all, Evaluator::ring)?),
        Reset::Timers(all) => Reset::Timers(each(eval, all, Evaluator::interval)?),
    })
}
