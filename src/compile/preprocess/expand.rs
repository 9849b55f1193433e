//! The third pass: goes through the statements, expands macros, and writes lines for the linker.

use super::{
    Done, Preprocessor, Scope, Sited,
    blocks::Block,
    collect::{defined_labels, defined_twice},
    limit,
    symbols::{Definition, Value, Want},
};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic, Via},
        source::Span,
    },
    compile::link::{Kind, LabelKind, Line},
    syntax::*,
    terminal::error,
};
use foldhash::{HashMap, HashMapExt};
use std::rc::Rc;

/// The state of the module or the macro body whose statements are being written.
#[derive(Default)]
pub struct Frame {
    pub blocks: Vec<Block>,
    previous: Option<Span>,
    /// The index of the first line from the current source line, which is what `@@` means.
    pub line_start: usize,
}

#[derive(Default)]
pub struct Expansion {
    pub frame: Frame,
    depth: usize,
    steps: usize,
}

fn statements_of(node: &Node) -> &[Placed] {
    if let Item::Statements(all) = &node.item {
        all
    } else {
        &[]
    }
}

impl Preprocessor<'_, '_> {
    pub fn expand_module(&mut self, statements: Vec<Sited<Vec<Placed>>>) {
        for Sited {
            item, area, scope, ..
        } in statements
        {
            if area != self.area {
                self.close_frame();
            }
            (self.scope, self.area) = (scope, area);
            item.into_iter()
                .for_each(|placed| self.statement(&placed.statement, placed.span));
        }
        self.close_frame();
    }

    fn close_frame(&mut self) {
        for block in std::mem::take(&mut self.expansion.frame).blocks {
            self.report(Some(
                Diagnostic::error(Code::Unclosed, block.span, "this block is never closed")
                    .help("add `end:`"),
            ));
        }
    }

    fn statement(&mut self, statement: &Statement, span: Span) {
        if self.halted {
            return;
        }
        let between = |previous: Span| {
            self.library.sources.text(Span {
                end: span.start,
                ..previous
            })
        };
        let same_line = |previous: Span| {
            previous.file == span.file
                && previous.start < span.start
                && !between(previous).contains('\n')
        };
        if !self.expansion.frame.previous.is_some_and(same_line) {
            self.expansion.frame.line_start = self.object.lines.len();
        }
        (self.expansion.frame.previous, self.span) = (Some(span), span);
        self.attempt(|this| match statement {
            Statement::Op(op) => this.emit(op),
            Statement::Expand(name, arguments) => this.call(name, arguments),
            block => this.block(block),
        });
    }

    pub fn emit(&mut self, op: &Op) -> Done {
        match op {
            Op::Comment(_) => Ok(()),
            Op::Label(_) if matches!(self.area, Area::Before | Area::After) => {
                let found = self.error(
                    Code::LabelInIRecord,
                    format!("the `{}` area takes no labels", self.area.text()),
                );
                Err(Some(
                    found
                        .numbered(error::LABEL_IN_IMMEDIATE)
                        .help("move this to `.area program`"),
                ))
            }
            Op::Label(label) => {
                let id = match label {
                    Number::Symbol(symbol) if let Symbol::Name(reference) = &**symbol => {
                        match self.named(&reference.name, Want::Layout)? {
                            Value::Label(id) => id,
                            _ => return Err(None),
                        }
                    }
                    _ => {
                        let number = self.number(label)?.constant().ok_or(None)?;
                        let id = self.new_label(LabelKind::Numbered(number), self.span);
                        self.object.labels[id.0 as usize].constant = self.sole_constant(label);
                        id
                    }
                };
                self.place_label(id);
                Ok(())
            }
            _ => {
                let op = self.lower(op)?;
                if let Op::Reset(Reset::Program(Some(label))) = &op
                    && self.area == Area::Before
                    && !self
                        .object
                        .lines
                        .iter()
                        .any(|line| line.area == Area::Before)
                    && !self.encoded
                {
                    self.object.overlay_from = label.constant();
                }
                self.write(&op)
            }
        }
    }

    /// The name in `{name}`, unless it is a macro's parameter.
    fn sole_constant(&self, number: &Number) -> Option<Box<str>> {
        if let Number::Symbol(symbol) = number
            && let Symbol::Computed(Expr::Name(reference)) = &**symbol
            && reference.path.is_empty()
            && !self.scope.locals.contains_key(&reference.name.text)
        {
            return Some(reference.name.text.clone());
        }
        None
    }

    pub fn place_label(&mut self, id: LabelId) {
        let line = self
            .object
            .line(Kind::Label(id), self.area, self.scope.module, self.span);
        self.object.lines.push(Line {
            chain: self.scope.chain.clone(),
            ..line
        });
    }

    /// Adds a statement that is plain TCL but for its labels.
    pub fn write(&mut self, op: &Op) -> Done {
        let line = self
            .object
            .statement(op, self.area, self.scope.module, self.span);
        let holes: usize = self
            .object
            .holes(&line)
            .iter()
            .map(|hole| hole.usage.digits.unwrap_or(4))
            .sum();
        self.check_text(&self.object.printed.text[line.text()], holes)?;
        if line.text().end > limit::PROGRAM_BYTES {
            return Err(Some(self.error(
                Code::Limit,
                format!(
                    "the program is larger than {} MiB",
                    limit::PROGRAM_BYTES >> 20
                ),
            )));
        }
        self.object.lines.push(Line {
            chain: self.scope.chain.clone(),
            ..line
        });
        Ok(())
    }

    /// Names can make text longer and deeper than any source may be.
    fn check_text(&self, text: &[u8], holes: usize) -> Done {
        let mut quoted = false;
        let mut depth = 0usize;
        let too_deep = text.len() >= NESTING
            && text.iter().any(|&byte| {
                quoted ^= byte == b'\'';
                depth = match byte {
                    b'(' | b'[' if !quoted => depth + 1,
                    b')' | b']' if !quoted => depth.saturating_sub(1),
                    _ => depth,
                };
                // `/.../` takes one more level at most, and is not counted.
                depth >= NESTING && !self.encoded
            });
        if too_deep || text.len() + holes > STATEMENT_BYTES {
            let message = format!(
                "with its names filled in, this is longer than {STATEMENT_BYTES} bytes or nests {NESTING} deep"
            );
            return Err(Some(
                self.error(Code::Limit, message)
                    .help("split it into several statements"),
            ));
        }
        Ok(())
    }

    pub fn check_length(&self, operand: &impl Print) -> Done {
        let mut printer = Printer::default();
        printer.put(operand);
        self.check_text(&printer.text, printer.holes.len())
    }

    /// The label that `@@` means here.
    pub fn anchor(&mut self) -> LabelId {
        let index = self.expansion.frame.line_start;
        let known = self.anchors.get(&index).copied();
        let id = known.unwrap_or_else(|| self.new_label(LabelKind::Anchor, self.span));
        *self.anchors.entry(index).or_insert(id)
    }

    pub fn insert_anchors(&mut self) {
        if self.anchors.is_empty() {
            return;
        }
        for (index, line) in std::mem::take(&mut self.object.lines)
            .into_iter()
            .enumerate()
        {
            let anchor = self.anchors.get(&index).map(|&id| Line {
                chain: line.chain.clone(),
                ..self
                    .object
                    .line(Kind::Label(id), line.area, line.module, line.span)
            });
            self.object.lines.extend(anchor.into_iter().chain([line]));
        }
    }

    fn call(&mut self, name: &Name, arguments: &[Argument]) -> Done {
        let id = self.lookup(name)?;
        let definition = Rc::clone(&self.symbols[id].definition);
        let Definition::Macro(Macro {
            name: defined,
            parameters,
            body,
            ..
        }) = &*definition
        else {
            return Err(Some(
                Diagnostic::error(
                    Code::WrongKind,
                    name.span,
                    format!("`{}` is no macro", name.text),
                )
                .help("a subroutine is called with `%`"),
            ));
        };
        if arguments.len() != parameters.len() {
            let message = format!(
                "`{}` takes {} arguments, but gets {}",
                name.text,
                parameters.len(),
                arguments.len()
            );
            let help =
                "every comma outside brackets separates two; give a length in a join, as `<T,3>`";
            return Err(Some(
                self.error(Code::Arguments, message)
                    .related(defined.span, "it is defined here")
                    .help(help),
            ));
        }
        if self.expansion.depth == limit::MACRO_DEPTH {
            let found = self.error(
                Code::Limit,
                format!("macro calls nest more than {} deep", limit::MACRO_DEPTH),
            );
            return Err(Some(
                found.help("a macro that calls itself needs an `.if` that ends it"),
            ));
        }
        let mut locals = HashMap::new();
        for (parameter, argument) in parameters.iter().zip(arguments) {
            if locals
                .insert(parameter.text.clone(), self.argument(argument)?)
                .is_some()
            {
                return Err(Some(defined_twice(parameter, defined.span)));
            }
        }
        let via = Via {
            span: self.span,
            macro_name: Some(name.text.clone()),
            outer: self.scope.chain.clone(),
        };
        let scope = Rc::new(Scope {
            module: self.scope.module,
            locals,
            chain: Some(Rc::new(via)),
        });
        let outer = std::mem::take(&mut self.expansion.frame);
        self.expansion.depth += 1;
        self.at(&scope, self.span, |this| {
            this.attempt(|this| this.expand_body(body, parameters))
        });
        self.expansion.depth -= 1;
        self.expansion.frame = outer;
        Ok(())
    }

    fn expand_body(&mut self, body: &[Node], parameters: &[Name]) -> Done {
        let mut nodes = Vec::new();
        self.select(body, &mut nodes)?;
        let mut locals = self.scope.locals.clone();
        let mut defined: HashMap<_, _> = parameters
            .iter()
            .map(|name| (&name.text, name.span))
            .collect();
        for node in &nodes {
            for name in defined_labels(statements_of(node)) {
                if let Some(first) = defined.insert(&name.text, name.span) {
                    return Err(Some(defined_twice(name, first)));
                }
                locals.insert(
                    name.text.clone(),
                    Value::Label(self.new_label(LabelKind::Named(name.text.clone()), name.span)),
                );
            }
        }
        self.scope = Rc::new(Scope {
            module: self.scope.module,
            locals,
            chain: self.scope.chain.clone(),
        });
        for node in nodes {
            self.span = node.span;
            match &node.item {
                Item::Statements(all) => all
                    .iter()
                    .for_each(|placed| self.statement(&placed.statement, placed.span)),
                Item::Assert(test, message) => self
                    .assertions
                    .push(self.sited((test.clone(), message.clone()))),
                _ => {
                    let found = self.error(
                        Code::Misplaced,
                        "a macro holds only statements, `.if` and `.assert`",
                    );
                    self.report(Some(found.help("move this out of the macro")));
                }
            }
        }
        self.close_frame();
        Ok(())
    }

    /// The nodes of a macro's body, with the branches of its `.if` chosen for this call.
    fn select<'n>(&mut self, body: &'n [Node], nodes: &mut Vec<&'n Node>) -> Done {
        self.expansion.steps += body
            .iter()
            .map(|node| statements_of(node).len().max(1))
            .sum::<usize>()
            + 1;
        if self.expansion.steps > limit::EXPANDED {
            let found = self.error(
                Code::Limit,
                format!("macros expand to more than {} statements", limit::EXPANDED),
            );
            return Err(Some(
                found.help("turn a macro that is used very often into a subroutine"),
            ));
        }
        for node in body {
            match &node.item {
                Item::Choose(branches) => {
                    if let Some(chosen) = self.choose(branches)? {
                        self.select(&branches[chosen].body, nodes)?;
                    }
                }
                _ => nodes.push(node),
            }
        }
        Ok(())
    }
}
