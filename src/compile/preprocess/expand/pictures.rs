//! Writes a `GR,10` or a `K` that names a picture once for each of its escape sequences.

use super::Expander;
use crate::{
    base::diagnostic::Code,
    compile::{
        picture::Picture,
        preprocess::{Checked, evaluator::Aspect, symbols::Declared, value::Value},
    },
    syntax::*,
    terminal::Field,
};
use std::rc::Rc;

impl Expander<'_, '_, '_> {
    pub(super) fn picture_in(&mut self, op: &Op) -> Option<Rc<Picture>> {
        let (Op::Copy { from: source, .. }
        | Op::Graphics {
            bitmap: Some(source),
            ..
        }) = op
        else {
            return None;
        };
        let TextOperand::Place(Place {
            base: Base::Named(reference),
            offset: None,
        }) = source
        else {
            return None;
        };
        let (eval, name) = (&mut *self.eval, &reference.name.text);
        let is_picture = match eval.site.scope.locals.get(name) {
            Some(argument) => matches!(argument, Value::Picture(_)),
            None => matches!(
                eval.symbols.declared(eval.find(name)?),
                Declared::Picture(..)
            ),
        };
        if is_picture && let Ok(Value::Picture(picture)) = eval.follow(reference, Aspect::Place) {
            return Some(picture);
        }
        None
    }

    pub(super) fn draw(&mut self, op: &Op, picture: &Picture) -> Checked {
        let (mut plain, clears) = match op {
            Op::Graphics {
                command, numbers, ..
            } => {
                let numbers = self.eval.numbers(numbers)?;
                // Only mode 0 clears the light pixels.
                let mode = numbers.get(2).and_then(Number::constant);
                let graphics = Op::Graphics {
                    command: Literal::new(command.value),
                    numbers,
                    bitmap: Some(TextOperand::Join(Vec::new())),
                };
                (graphics, matches!(mode, None | Some(0)))
            }
            Op::Copy {
                into, length: None, ..
            } if let into = self.eval.spot(into)?.place
                && into.field() == Some(Field::Display) =>
            {
                let from = TextOperand::Join(Vec::new());
                (
                    Op::Copy {
                        from,
                        into,
                        length: None,
                    },
                    false,
                )
            }
            _ => {
                let message = "a picture can be copied only to the display, and without a length";
                let found = self.eval.error(Code::WrongKind, message);
                return Err(found
                    .help("write `K,name,D+1000:`, or `GR,10,x,y,name:`")
                    .into());
            }
        };
        for strip in &picture.strips {
            if strip.is_blank && !clears {
                continue;
            }
            let sequence = Value::Text(Constant {
                bytes: strip.sequence[..].into(),
                hex: false,
            });
            if let Op::Copy { from: source, .. }
            | Op::Graphics {
                bitmap: Some(source),
                ..
            } = &mut plain
            {
                *source = self.eval.long_text(sequence, None)?.source;
            }
            self.write(&plain)?;
        }
        Ok(())
    }
}
