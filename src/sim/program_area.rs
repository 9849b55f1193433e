//! The program area DL: the bytecode, the label table and the load pointer (8.3.1).

use super::{Terminal, Trap, events::Goal, exec::Prepared};
use crate::{
    syntax::{
        Op,
        bytecode::{self, RECORD_START},
    },
    terminal::{
        Field, Quirk,
        error::{self, Position},
    },
};
use std::sync::Arc;

/// A statement of DL, decoded once when it is loaded.
#[derive(Clone)]
pub struct Instruction {
    pub op: Op,
    pub prepared: Option<Prepared>,
    pub position: Position,
    /// The first instruction of the same record.
    pub record_start: usize,
    /// Where its code starts in DL.
    offset: usize,
}

#[derive(Clone)]
pub struct ProgramArea {
    /// A reset only moves the load pointer back, so a running program goes on until it is overwritten.
    pub instructions: Arc<Vec<Instruction>>,
    /// How often each instruction has run.
    pub runs: Vec<u64>,
    labels: Vec<Option<u32>>,
    /// The load pointer, in instructions and in bytes.
    pub loaded: usize,
    used: usize,
    /// Once a record has not fitted, no later one is taken.
    overflowed: bool,
    /// Grows whenever the load pointer moves back.
    pub generation: u64,
}

impl ProgramArea {
    pub fn new(labels: u32) -> Self {
        Self {
            instructions: Arc::default(),
            runs: Vec::new(),
            labels: vec![None; labels as usize],
            loaded: 0,
            used: 0,
            overflowed: false,
            generation: 0,
        }
    }

    #[inline]
    pub fn label(&self, label: u32) -> Result<usize, Trap> {
        match self.labels.get(label as usize) {
            Some(Some(index)) => Ok(*index as usize),
            Some(None) => Err(Trap::with(error::UNDEFINED_LABEL, label)),
            None => Err(Trap::with(error::LABEL_TOO_LARGE, label)),
        }
    }

    #[inline]
    pub fn find(&self, goal: Goal) -> Result<usize, Trap> {
        match goal {
            Goal::Label(label) => self.label(label),
            Goal::Statement(index) => Ok(index),
        }
    }

    pub fn end_position(&self) -> Position {
        self.instructions[..self.loaded]
            .last()
            .map(|last| last.position)
            .unwrap_or_default()
    }

    fn append(
        &mut self,
        op: Op,
        prepared: Option<Prepared>,
        starts_record: bool,
        bytes: usize,
        first_label_counts: bool,
    ) {
        let position = self.end_position().next(op.label());
        let instructions = Arc::make_mut(&mut self.instructions);
        instructions.truncate(self.loaded);
        self.runs.truncate(self.loaded);
        let record_start = match instructions.last() {
            Some(last) if !starts_record => last.record_start,
            _ => self.loaded,
        };
        if let Some(entry) = op
            .label()
            .and_then(|label| self.labels.get_mut(label as usize))
            && !(first_label_counts && entry.is_some())
        {
            *entry = Some(self.loaded as u32);
        }
        instructions.push(Instruction {
            op,
            prepared,
            position,
            record_start,
            offset: self.used,
        });
        self.runs.push(0);
        self.loaded += 1;
        self.used += bytes;
    }
}

impl Terminal {
    /// `/@/`
    pub(super) fn free_program_bytes(&self) -> usize {
        self.memory.field(Field::Program).len() - self.program.used
    }

    /// The loaded statements as our bytecode. DL itself may hold them in another form.
    pub(super) fn loaded_code(&self) -> Vec<u8> {
        let mut code = Vec::new();
        for (index, instruction) in self.program.instructions[..self.program.loaded]
            .iter()
            .enumerate()
        {
            if instruction.record_start == index {
                code.push(RECORD_START);
            }
            code.extend(bytecode::encode(&instruction.op));
        }
        code
    }

    /// Appends bytecode at the load pointer: all of it, or none if it does not fit.
    pub(super) fn load_code(&mut self, code: &[u8]) -> Result<(), Trap> {
        let growth = if self.has(Quirk::LargerCode) { 2 } else { 1 };
        self.program.overflowed |= growth * code.len() > self.free_program_bytes();
        if self.program.overflowed {
            return Err(error::PROGRAM_TOO_LARGE.into());
        }
        let first_label_counts = self.has(Quirk::FirstLabelCounts);
        let mut rest = code;
        while !rest.is_empty() {
            let before = rest;
            let starts_record = rest[0] == RECORD_START;
            rest = &rest[usize::from(starts_record)..];
            let op = bytecode::decode(&mut rest).map_err(|_| error::BAD_CODE)?;
            let stored = self.stored_form(&before[..before.len() - rest.len()], growth);
            self.memory.put_code(self.program.used, &stored);
            let prepared = self.prepare(&op);
            self.program.append(
                op,
                prepared,
                starts_record,
                stored.len(),
                first_label_counts,
            );
        }
        Ok(())
    }

    /// What DL holds for the code of one statement.
    fn stored_form(&self, code: &[u8], growth: usize) -> Vec<u8> {
        let mut stored = code.to_vec();
        if self.has(Quirk::TextsScrambled) {
            for byte in &mut stored {
                *byte ^= 0x80;
            }
        }
        if self.has(Quirk::VaryingCode) {
            stored[0] ^= self.program.generation as u8;
        }
        stored.resize(growth * code.len(), 0);
        stored
    }

    /// `R,D`: moves the load pointer back to an instruction, and forgets the labels from there on.
    pub(super) fn rewind_program(&mut self, index: usize) {
        let program = &mut self.program;
        if let Some(instruction) = program.instructions[..program.loaded].get(index) {
            (program.loaded, program.used) = (index, instruction.offset);
        }
        for entry in &mut program.labels {
            if entry.is_some_and(|at| at as usize >= index) {
                *entry = None;
            }
        }
        program.overflowed = false;
        program.generation += 1;
        self.monin.loader.rewind(program.end_position());
        if index == 0 {
            self.interpreter.history = Default::default();
        }
    }

    /// The statements in DL.
    pub fn loaded_statements(&self) -> impl Iterator<Item = &Op> {
        self.program.instructions[..self.program.loaded]
            .iter()
            .map(|instruction| &instruction.op)
    }

    /// How often each loaded statement has run, in the order of loading. Comments are not loaded.
    pub fn statement_runs(&self) -> &[u64] {
        &self.program.runs
    }

    /// Changes whenever loaded statements are discarded, and so tells whether their indices still hold.
    pub fn program_generation(&self) -> u64 {
        self.program.generation
    }

    /// The index of the statement that defines a label.
    pub fn label_index(&self, label: u32) -> Option<usize> {
        self.program.label(label).ok()
    }
}
