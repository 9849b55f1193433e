//! Takes the statements of a record file as a module. Their labels keep their numbers.

use super::Expander;
use crate::{
    compile::{
        link::{Control, Order},
        preprocess::symbols::{Scope, SourceSite},
        program::{Program, Record},
    },
    syntax::{Area, JumpTarget, Op},
    terminal::Address,
};

fn is_reset_or_start(op: &Op) -> bool {
    match op {
        Op::Jump(JumpTarget::Label(label)) => label.constant() == Some(0),
        _ => op.is_system_reset(),
    }
}

impl Expander<'_, '_, '_> {
    pub(super) fn record_file(&mut self, program: &Program, order: Order) {
        self.eval.site = SourceSite::start_of(Scope {
            module: self.object.modules.len() - 1,
            is_record_file: true,
            ..Scope::default()
        });
        let mut statements = program.statements().into_iter().peekable();
        let mut has_loaded = false;
        for (index, record) in program.records.iter().enumerate() {
            has_loaded |= record.address == Address::Download;
            self.eval.site.area = match record.address {
                Address::Download => Area::Program,
                Address::Eeprom => Area::Eeprom,
                _ if has_loaded => Area::After,
                _ => Area::Before,
            };
            let start = self.object.lines.len();
            self.eval.labels.line_start = start;
            if !record.address.holds_statements() {
                self.data_record(record);
            }
            let is_immediate = record.address == Address::Immediate;
            while let Some((compiled, span)) =
                statements.next_if(|(compiled, _)| compiled.range.start.record == index)
            {
                // A linked program gets one reset and one start, whatever its modules bring.
                if order == Order::ByArea && is_immediate && is_reset_or_start(&compiled.op) {
                    continue;
                }
                self.eval.site.span = span;
                let outcome = self.op(&compiled.op);
                self.eval.reported(outcome);
            }
            if is_immediate {
                self.keep_in_one_record(start);
            }
        }
    }

    fn data_record(&mut self, record: &Record) {
        self.eval.site.span = record.span;
        let mut line = self.line(Control::Data);
        self.object.printed.text.extend_from_slice(&record.text);
        line.address = record.address;
        line.text.end = self.object.printed.text.len() as u32;
        self.object.lines.push(line);
    }

    /// For the lines from `start` on.
    fn keep_in_one_record(&mut self, start: usize) {
        let lines = &mut self.object.lines[start..];
        let count = lines.len();
        for (nth, line) in lines.iter_mut().enumerate() {
            line.starts_record = nth == 0;
            line.keeps_record_open = nth + 1 < count;
        }
    }
}
