//! Puts the body of a macro in the place of its call.

use super::Expander;
use crate::{
    base::diagnostic::{Code, Diagnostic, Via},
    compile::{
        link::LabelKind,
        preprocess::{
            Assertion, Checked,
            collect::defined_labels,
            evaluator::Evaluator,
            limit,
            symbols::{Declared, Scope, defined_twice},
            value::Value,
        },
    },
    syntax::*,
};
use foldhash::{HashMap, HashMapExt};
use std::{rc::Rc, sync::Arc};

type Locals = HashMap<Box<str>, Value>;

fn statements_of(node: &Node) -> &[Placed] {
    match &node.item {
        Item::Statements(all) => all,
        _ => &[],
    }
}

fn bind(eval: &mut Evaluator, called: &Macro, arguments: &[Argument]) -> Checked<Locals> {
    let mut locals = Locals::with_capacity(arguments.len());
    for (parameter, argument) in called.parameters.iter().zip(arguments) {
        let value = eval.argument(argument)?;
        if locals.insert(parameter.text.clone(), value).is_some() {
            return Err(defined_twice(parameter, called.name.span).into());
        }
    }
    Ok(locals)
}

impl Expander<'_, '_, '_> {
    pub(super) fn call(&mut self, name: &Name, arguments: &[Argument]) -> Checked {
        let id = self.eval.lookup(name)?;
        let declared = Rc::clone(&self.eval.symbols.entries[id].declared);
        let Declared::Macro(called) = &*declared else {
            let message = format!("`{}` is not a macro", name.text);
            let found = Diagnostic::error(Code::WrongKind, name.span, message);
            return Err(found.help("a subroutine is called with `%`").into());
        };
        let (takes, gets) = (called.parameters.len(), arguments.len());
        if takes != gets {
            let message = format!("`{}` takes {takes} arguments, but gets {gets}", name.text);
            let found = self
                .eval
                .error(Code::Arguments, message)
                .related(called.name.span, "it is defined here")
                .help(
                    "every comma outside brackets separates two arguments; give a length in a \
                       join, as `<T,3>`",
                );
            return Err(found.into());
        }
        if self.macro_depth == limit::MACRO_DEPTH {
            let message = format!("macro calls nest more than {} deep", limit::MACRO_DEPTH);
            let found = self.eval.error(Code::Limit, message);
            return Err(found
                .help("a macro that calls itself needs an `.if` that ends it")
                .into());
        }
        self.in_each_language(
            |eval| bind(eval, called, arguments),
            |this, locals| {
                this.enter(called, locals);
                Ok(())
            },
        )
    }

    fn enter(&mut self, called: &Macro, locals: Locals) {
        let caller = self.eval.site.clone();
        let via = Via {
            span: caller.span,
            macro_name: Some(called.name.text.clone()),
            outer: caller.scope.chain.clone(),
        };
        self.eval.site.scope = Rc::new(Scope {
            module: caller.scope.module,
            locals,
            chain: Some(Arc::new(via)),
            is_record_file: false,
        });
        let (frame, line_start) = (std::mem::take(&mut self.frame), self.eval.labels.line_start);
        self.macro_depth += 1;
        let outcome = self.expand_body(called);
        self.eval.reported(outcome);
        self.macro_depth -= 1;
        (self.frame, self.eval.labels.line_start) = (frame, line_start);
        self.eval.site = caller;
    }

    fn expand_body(&mut self, called: &Macro) -> Checked {
        let mut nodes = Vec::new();
        self.select(&called.body, &mut nodes)?;
        self.add_own_labels(&nodes, &called.parameters)?;
        for node in nodes {
            self.eval.site.span = node.span;
            match &node.item {
                Item::Statements(all) => {
                    for placed in all {
                        self.statement(placed);
                    }
                }
                Item::Assert(test, message) => self.assertions.push(self.eval.sited(Assertion {
                    test: test.clone(),
                    message: message.clone(),
                })),
                _ => {
                    let message = "a macro holds only statements, `.if` and `.assert`";
                    let found = self.eval.error(Code::Misplaced, message);
                    self.eval
                        .add_finding(found.help("move this out of the macro"));
                }
            }
        }
        self.close_frame();
        Ok(())
    }

    /// They are fresh at each call.
    fn add_own_labels(&mut self, nodes: &[&Node], parameters: &[Name]) -> Checked {
        let labels = nodes
            .iter()
            .flat_map(|node| defined_labels(statements_of(node)));
        let mut labels = labels.peekable();
        if labels.peek().is_none() {
            return Ok(());
        }
        let site = &self.eval.site;
        let mut locals = site.scope.locals.clone();
        let mut defined: HashMap<_, _> = parameters.iter().map(|it| (&it.text, it.span)).collect();
        for name in labels {
            if let Some(first) = defined.insert(&name.text, name.span) {
                return Err(defined_twice(name, first).into());
            }
            let label = self
                .eval
                .labels
                .add(LabelKind::Named(name.text.clone()), site, name.span);
            locals.insert(name.text.clone(), Value::Label(label));
        }
        self.eval.site.scope = Rc::new(Scope {
            locals,
            chain: site.scope.chain.clone(),
            ..*site.scope
        });
        Ok(())
    }

    /// The nodes of a macro's body, with the branches of its `.if` chosen for this call.
    fn select<'n>(&mut self, body: &'n [Node], nodes: &mut Vec<&'n Node>) -> Checked {
        let steps: usize = body
            .iter()
            .map(|node| statements_of(node).len().max(1))
            .sum();
        self.expanded += steps + 1;
        if self.expanded > limit::EXPANDED {
            let message = format!("macros expand to more than {} statements", limit::EXPANDED);
            let found = self.eval.error(Code::Limit, message);
            return Err(found
                .help("turn a macro that is used very often into a subroutine")
                .into());
        }
        for node in body {
            if let Item::Choose(branches) = &node.item {
                if let Some(chosen) = self.eval.choose(branches)? {
                    self.select(&branches[chosen].body, nodes)?;
                }
            } else {
                nodes.push(node);
            }
        }
        Ok(())
    }
}
