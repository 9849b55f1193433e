//! The third pass: goes through the statements, expands macros and blocks, and writes lines for the linker.

mod blocks;
mod languages;
mod macros;
mod pictures;
mod records;

use super::{
    Assertion, BuildError, Checked,
    collect::{ModuleBody, Run},
    evaluator::{Aspect, Evaluator},
    labels::jump_to,
    limit,
    lower::lower,
    symbols::Sited,
    value::Value,
};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::Span,
    },
    compile::link::{Control, LabelKind, Module, Object, ObjectLine, Order},
    syntax::*,
    terminal::error,
};
use blocks::Block;

/// The state of the module or the macro body whose statements are being written.
#[derive(Default)]
struct OpenBody {
    blocks: Vec<Block>,
    previous: Option<Span>,
}

struct Expander<'e, 'a, 'f> {
    eval: &'e mut Evaluator<'a, 'f>,
    object: Object,
    frame: OpenBody,
    /// Those that macros have brought.
    assertions: Vec<Sited<Assertion>>,
    macro_depth: usize,
    /// The statements and calls that have come out of macros.
    expanded: usize,
    /// The current module has a statement in the `before` area.
    has_begun: bool,
}

/// `names` are those of the modules. Returns the assertions of macros too.
pub fn expand(
    eval: &mut Evaluator,
    bodies: Vec<ModuleBody>,
    names: Vec<String>,
    order: Order,
) -> (Object, Vec<Sited<Assertion>>) {
    let mut expander = Expander {
        eval,
        object: Object::default(),
        frame: OpenBody::default(),
        assertions: Vec::new(),
        macro_depth: 0,
        expanded: 0,
        has_begun: false,
    };
    for (body, name) in bodies.into_iter().zip(names) {
        expander.object.modules.push(Module {
            name,
            overlay_from: None,
        });
        expander.has_begun = false;
        match body {
            ModuleBody::Symbolic(statements) => expander.module(statements),
            ModuleBody::Records(program) => expander.record_file(&program, order),
        }
    }
    expander.finish()
}

impl Expander<'_, '_, '_> {
    fn finish(mut self) -> (Object, Vec<Sited<Assertion>>) {
        let labels = std::mem::take(&mut self.eval.labels);
        self.object.labels = labels.all;
        self.object.jump_tables = labels.jump_tables;
        self.object.mentioned = labels.mentioned;
        self.object.insert_labels(&labels.anchors);
        (self.object, self.assertions)
    }

    fn module(&mut self, statements: Vec<Sited<Run>>) {
        for Sited { item, site } in statements {
            if site.area != self.eval.site.area {
                self.close_frame();
            }
            self.eval.site = site;
            match item {
                Run::Parsed(all) => all.iter().for_each(|placed| self.statement(placed)),
                Run::Outline(outline) => outline.each_statement(|placed| self.statement(placed)),
            }
        }
        self.close_frame();
    }

    fn close_frame(&mut self) {
        for block in std::mem::take(&mut self.frame).blocks {
            let found = Diagnostic::error(Code::Unclosed, block.span, "this block is never closed");
            self.eval.add_finding(found.help("add `end:`"));
        }
    }

    /// Whether the statement before this one starts on the same source line.
    fn continues_line(&self, span: Span) -> bool {
        let Some(previous) = self.frame.previous else {
            return false;
        };
        let between = Span {
            end: span.start,
            ..previous
        };
        previous.file == span.file
            && previous.start < span.start
            && !self.eval.library.sources.text(between).contains('\n')
    }

    fn statement(&mut self, Placed { span, statement }: &Placed) {
        if self.eval.findings.is_halted {
            return;
        }
        if !self.continues_line(*span) {
            self.eval.labels.line_start = self.object.lines.len();
        }
        self.frame.previous = Some(*span);
        self.eval.site.span = *span;
        let outcome = match statement {
            Statement::Op(op) => self.op(op),
            Statement::Expand(name, arguments) => self.call(name, arguments),
            block => self.block(block),
        };
        self.eval.reported(outcome);
    }

    fn op(&mut self, op: &Op) -> Checked {
        if let Some(picture) = self.picture_in(op) {
            return self.draw(op, &picture);
        }
        match op {
            Op::Comment(_) => Ok(()),
            Op::Label(label) => self.label(label),
            _ => self.in_each_language(|eval| lower(eval, op), |this, op| this.write(&op)),
        }
    }

    fn label(&mut self, label: &Number) -> Checked {
        let eval = &mut *self.eval;
        if eval.site.is_immediate() {
            let message = format!("the `{}` area takes no labels", eval.site.area.text());
            let found = eval
                .error(Code::LabelInIRecord, message)
                .numbered(error::LABEL_IN_IMMEDIATE)
                .help("move this to `.area program`");
            return Err(found.into());
        }
        let id = if let Some(reference) = label.reference() {
            // If the name is anything else, it has been defined twice.
            let Value::Label(id) = eval.named(&reference.name, Aspect::Layout)? else {
                return Err(BuildError::Reported);
            };
            id
        } else {
            // The grammar takes only digits and `{ }` here.
            let number = eval.number(label)?.constant().ok_or(BuildError::Reported)?;
            let id = eval
                .labels
                .add(LabelKind::Numbered(number), &eval.site, eval.site.span);
            eval.labels.get(id).constant = sole_constant(eval, label);
            id
        };
        self.place_label(id);
        Ok(())
    }

    fn fresh_label(&mut self) -> LabelId {
        let site = &self.eval.site;
        self.eval.labels.add(LabelKind::Generated, site, site.span)
    }

    /// A line from the current place in the source, with no text yet.
    fn line(&self, control: Control) -> ObjectLine {
        let site = &self.eval.site;
        ObjectLine {
            chain: site.scope.chain.clone(),
            ..self
                .object
                .line(control, site.area, site.scope.module, site.span)
        }
    }

    fn place_label(&mut self, id: LabelId) {
        self.object.lines.push(self.line(Control::Label(id)));
    }

    /// Adds a statement that is plain TCL but for its labels.
    fn write(&mut self, op: &Op) -> Checked {
        self.note_overlay(op);
        let mut line = self.line(Control::of(op));
        self.object.print(op, &mut line);
        let holes = self.object.holes(&line).iter();
        let digits = holes.map(|hole| hole.usage.digits.unwrap_or(4)).sum();
        self.eval
            .check_text(&self.object.printed.text[line.text()], digits)?;
        if line.text().end > limit::PROGRAM_BYTES {
            let message = format!(
                "the program is larger than {} MiB",
                limit::PROGRAM_BYTES >> 20
            );
            return Err(self.eval.error(Code::Limit, message).into());
        }
        self.object.lines.push(line);
        Ok(())
    }

    /// The same for a statement that nobody wrote.
    fn generate(&mut self, op: &Op) -> Checked {
        self.write(op)?;
        if let Some(line) = self.object.lines.last_mut() {
            line.is_generated = true;
        }
        Ok(())
    }

    /// Jumps, unless the last statement has gone elsewhere.
    fn leave_for(&mut self, label: LabelId) -> Checked {
        match self.object.lines.last().map(|line| line.control) {
            Some(Control::Jump | Control::Stop) => Ok(()),
            _ => self.generate(&Op::Jump(jump_to(label))),
        }
    }

    /// A module is an overlay if its `before` area starts with `R,D` and a number.
    fn note_overlay(&mut self, op: &Op) {
        let site = &self.eval.site;
        if site.area != Area::Before || site.scope.is_record_file || self.has_begun {
            return;
        }
        self.has_begun = true;
        if let Op::Reset(Reset::Program(Some(label))) = op {
            self.object.modules[site.scope.module].overlay_from = label.constant();
        }
    }
}

/// The name in `{name}`, unless it is a macro's parameter.
fn sole_constant(eval: &Evaluator, number: &Number) -> Option<Box<str>> {
    if let Number::Symbol(symbol) = number
        && let Symbol::Computed(Expr::Name(reference)) = &**symbol
        && reference.path.is_empty()
        && !eval.site.scope.locals.contains_key(&reference.name.text)
    {
        return Some(reference.name.text.clone());
    }
    None
}
