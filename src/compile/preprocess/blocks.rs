//! `if`, `while` and their kin, as `P` statements and jumps.

use super::{Done, Preprocessor, operands::label_number};
use crate::{
    base::{diagnostic::Code, source::Span},
    compile::link::LabelKind,
    syntax::*,
};

pub struct Block {
    pub span: Span,
    end: LabelId,
    kind: BlockKind,
}

enum BlockKind {
    /// Where a failed test goes. There is none after `else`.
    Choice {
        otherwise: Option<LabelId>,
    },
    Loop {
        top: LabelId,
    },
}

fn jump_to(label: LabelId) -> Target {
    Target::Label(label_number(label))
}

impl Preprocessor<'_, '_> {
    fn fresh_label(&mut self) -> LabelId {
        self.new_label(LabelKind::Generated, self.span)
    }

    /// Goes on if the condition holds, and jumps otherwise.
    fn unless(&mut self, condition: &Condition, otherwise: LabelId) -> Done {
        let mut condition = self.condition(condition)?;
        condition.test = match condition.test {
            Test::Equal => Test::NotEqual,
            Test::NotEqual => Test::Equal,
            Test::Less => Test::AtLeast,
            Test::AtLeast => Test::Less,
            Test::Greater => Test::AtMost,
            Test::AtMost => Test::Greater,
            // The PIN check has no opposite.
            Test::Pin => {
                let holds = self.fresh_label();
                self.write(&Op::Compare {
                    condition,
                    target: jump_to(holds),
                })?;
                self.write(&Op::Jump(jump_to(otherwise)))?;
                self.place_label(holds);
                return Ok(());
            }
        };
        self.write(&Op::Compare {
            condition,
            target: jump_to(otherwise),
        })
    }

    pub fn block(&mut self, statement: &Statement) -> Done {
        if matches!(self.area, Area::Before | Area::After) {
            let found = self.error(
                Code::Misplaced,
                format!(
                    "the `{}` area takes no blocks, since they need labels",
                    self.area.text()
                ),
            );
            return Err(Some(
                found.help("move this into a subroutine of the program"),
            ));
        }
        match statement {
            Statement::If(condition) => {
                let otherwise = self.fresh_label();
                self.open_block(BlockKind::Choice {
                    otherwise: Some(otherwise),
                })?;
                self.unless(condition, otherwise)
            }
            Statement::While(condition) => {
                let top = self.fresh_label();
                self.place_label(top);
                let end = self.open_block(BlockKind::Loop { top })?;
                self.unless(condition, end)
            }
            Statement::Elif(condition) => {
                let otherwise = self.fresh_label();
                self.next_branch(Some(otherwise))?;
                self.unless(condition, otherwise)
            }
            Statement::Else => self.next_branch(None),
            Statement::Break => {
                let innermost = self
                    .expansion
                    .frame
                    .blocks
                    .iter()
                    .rfind(|block| matches!(block.kind, BlockKind::Loop { .. }));
                let end = innermost
                    .ok_or_else(|| {
                        self.error(
                            Code::Misplaced,
                            "`break:` is not inside a `while` of the same module or macro",
                        )
                    })?
                    .end;
                self.write(&Op::Jump(jump_to(end)))
            }
            _ => self.close_block(),
        }
    }

    fn open_block(&mut self, kind: BlockKind) -> Done<LabelId> {
        if self.expansion.frame.blocks.len() == NESTING {
            return Err(Some(
                self.error(Code::Limit, format!("blocks nest more than {NESTING} deep"))
                    .help("move the inner ones into a subroutine"),
            ));
        }
        let end = self.fresh_label();
        self.expansion.frame.blocks.push(Block {
            span: self.span,
            end,
            kind,
        });
        Ok(end)
    }

    /// What these keywords write belongs to the code before them. So `@@` on their line means what follows.
    fn writing_backwards(&mut self, write: impl FnOnce(&mut Self) -> Done) -> Done {
        let starts_line = self.expansion.frame.line_start == self.object.lines.len();
        write(self)?;
        if starts_line {
            self.expansion.frame.line_start = self.object.lines.len();
        }
        Ok(())
    }

    fn next_branch(&mut self, next: Option<LabelId>) -> Done {
        let Some(Block {
            end,
            kind: BlockKind::Choice { otherwise },
            ..
        }) = self.expansion.frame.blocks.last_mut()
        else {
            return Err(Some(self.error(Code::Misplaced, "this follows no `if`")));
        };
        let (end, Some(here)) = (*end, std::mem::replace(otherwise, next)) else {
            return Err(Some(
                self.error(Code::Misplaced, "`else:` is the last branch of an `if`"),
            ));
        };
        self.writing_backwards(|this| {
            this.leave_for(end)?;
            this.place_label(here);
            Ok(())
        })
    }

    /// Jumps, unless the last statement has gone elsewhere.
    fn leave_for(&mut self, label: LabelId) -> Done {
        use crate::compile::link::Kind;
        let gone = self
            .object
            .lines
            .last()
            .is_some_and(|line| matches!(line.kind, Kind::Jump | Kind::Stop));
        if !gone {
            self.write(&Op::Jump(jump_to(label)))?;
            self.object
                .lines
                .last_mut()
                .into_iter()
                .for_each(|line| line.is_generated = true);
        }
        Ok(())
    }

    fn close_block(&mut self) -> Done {
        let Some(Block { end, kind, .. }) = self.expansion.frame.blocks.pop() else {
            return Err(Some(
                self.error(Code::Misplaced, "there is no block to close")
                    .help("a directive ends with `.end`"),
            ));
        };
        self.writing_backwards(|this| {
            match kind {
                BlockKind::Loop { top } => this.leave_for(top)?,
                BlockKind::Choice { otherwise } => otherwise
                    .into_iter()
                    .for_each(|label| this.place_label(label)),
            }
            this.place_label(end);
            Ok(())
        })
    }
}
