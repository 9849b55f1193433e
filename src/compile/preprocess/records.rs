//! Takes the statements of a record file as a module. Their labels keep their numbers.

use super::{Preprocessor, Scope};
use crate::{
    compile::{
        link::{Kind, Line, Order},
        program::Program,
    },
    syntax::{Area, Op, Target},
    terminal::Address,
};

impl Preprocessor<'_, '_> {
    pub fn take_records(&mut self, module: usize, program: &Program, order: Order) {
        (self.scope, self.encoded) = (Scope::new(module, None), true);
        let first_loaded = program
            .records
            .iter()
            .position(|record| record.address == Address::Download)
            .unwrap_or(usize::MAX);
        let mut statements = program.statements().into_iter().peekable();
        for (index, record) in program.records.iter().enumerate() {
            self.area = match record.address {
                Address::Download => Area::Program,
                Address::Eeprom => Area::Eeprom,
                _ if index < first_loaded => Area::Before,
                _ => Area::After,
            };
            let start = self.object.lines.len();
            self.expansion.frame.line_start = start;
            if !record.address.holds_statements() {
                let mut line = Line {
                    address: record.address,
                    ..self.object.line(Kind::Data, self.area, module, record.span)
                };
                self.object.printed.text.extend_from_slice(&record.text);
                line.text.end = self.object.printed.text.len() as u32;
                self.object.lines.push(line);
            }
            while let Some((compiled, span)) =
                statements.next_if(|(compiled, _)| compiled.range.start.record == index)
            {
                let starts = matches!(&compiled.op, Op::Jump(Target::Label(label)) if label.constant() == Some(0));
                // A linked program gets one reset and one start, whatever its modules bring.
                if !(order == Order::ByArea
                    && record.address == Address::Immediate
                    && (starts || compiled.op.is_system_reset()))
                {
                    self.span = span;
                    self.attempt(|this| this.emit(&compiled.op));
                }
            }
            if let (Address::Immediate, [first, ..]) =
                (record.address, &mut self.object.lines[start..])
            {
                first.starts_record = true;
                self.object.lines[start..]
                    .iter_mut()
                    .rev()
                    .skip(1)
                    .for_each(|line| line.keeps_record_open = true);
            }
        }
        self.encoded = false;
    }
}
