//! `if`, `while` and their kin, as `P` statements and jumps.

use super::Expander;
use crate::{
    base::{diagnostic::Code, source::Span},
    compile::preprocess::{Checked, labels::jump_to, lower},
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

/// The PIN check has none.
fn opposite(test: Test) -> Option<Test> {
    match test {
        Test::Equal => Some(Test::NotEqual),
        Test::NotEqual => Some(Test::Equal),
        Test::Less => Some(Test::AtLeast),
        Test::AtLeast => Some(Test::Less),
        Test::Greater => Some(Test::AtMost),
        Test::AtMost => Some(Test::Greater),
        Test::Pin => None,
    }
}

impl Expander<'_, '_, '_> {
    pub(super) fn block(&mut self, statement: &Statement) -> Checked {
        if self.eval.site.is_immediate() {
            let area = self.eval.site.area.text();
            let message = format!("the `{area}` area takes no blocks, since they need labels");
            let found = self.eval.error(Code::Misplaced, message);
            return Err(found
                .help("move this into a subroutine of the program")
                .into());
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
            Statement::Break => self.leave_loop(),
            _ => self.close_block(),
        }
    }

    /// Goes on if the condition holds, and jumps otherwise.
    fn unless(&mut self, condition: &Condition, otherwise: LabelId) -> Checked {
        self.in_each_language(
            |eval| lower::condition(eval, condition),
            |this, condition| this.jump_unless(condition, otherwise),
        )
    }

    fn jump_unless(&mut self, condition: Condition, otherwise: LabelId) -> Checked {
        if let Some(test) = opposite(condition.test) {
            return self.write(&Op::Compare {
                condition: Condition { test, ..condition },
                target: jump_to(otherwise),
            });
        }
        let holds = self.fresh_label();
        self.write(&Op::Compare {
            condition,
            target: jump_to(holds),
        })?;
        self.write(&Op::Jump(jump_to(otherwise)))?;
        self.place_label(holds);
        Ok(())
    }

    fn open_block(&mut self, kind: BlockKind) -> Checked<LabelId> {
        if self.frame.blocks.len() == NESTING {
            let found = self
                .eval
                .error(Code::Limit, format!("blocks nest more than {NESTING} deep"));
            return Err(found.help("move the inner ones into a subroutine").into());
        }
        let (span, end) = (self.eval.site.span, self.fresh_label());
        self.frame.blocks.push(Block { span, end, kind });
        Ok(end)
    }

    fn leave_loop(&mut self) -> Checked {
        let is_loop = |block: &&Block| matches!(block.kind, BlockKind::Loop { .. });
        let Some(innermost) = self.frame.blocks.iter().rfind(is_loop) else {
            let message = "`break:` is not inside a `while` of the same module or macro";
            return Err(self.eval.error(Code::Misplaced, message).into());
        };
        self.write(&Op::Jump(jump_to(innermost.end)))
    }

    /// What these keywords write belongs to the code before them. So `@@` on their line means what follows.
    fn writing_backwards(&mut self, write: impl FnOnce(&mut Self) -> Checked) -> Checked {
        let starts_line = self.eval.labels.line_start == self.object.lines.len();
        write(self)?;
        if starts_line {
            self.eval.labels.line_start = self.object.lines.len();
        }
        Ok(())
    }

    fn next_branch(&mut self, next: Option<LabelId>) -> Checked {
        let Some(Block {
            end,
            kind: BlockKind::Choice { otherwise },
            ..
        }) = self.frame.blocks.last_mut()
        else {
            return Err(self
                .eval
                .error(Code::Misplaced, "this follows no `if`")
                .into());
        };
        let (end, Some(here)) = (*end, std::mem::replace(otherwise, next)) else {
            let message = "`else:` is the last branch of an `if`";
            return Err(self.eval.error(Code::Misplaced, message).into());
        };
        self.writing_backwards(|this| {
            this.leave_for(end)?;
            this.place_label(here);
            Ok(())
        })
    }

    fn close_block(&mut self) -> Checked {
        let Some(Block { end, kind, .. }) = self.frame.blocks.pop() else {
            let found = self
                .eval
                .error(Code::Misplaced, "there is no block to close");
            return Err(found.help("a directive ends with `.end`").into());
        };
        self.writing_backwards(|this| {
            match kind {
                BlockKind::Loop { top } => this.leave_for(top)?,
                BlockKind::Choice {
                    otherwise: Some(label),
                } => this.place_label(label),
                BlockKind::Choice { otherwise: None } => {}
            }
            this.place_label(end);
            Ok(())
        })
    }
}
