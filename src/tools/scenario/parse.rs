//! Reads one scenario file, and reports every faulty line.

use super::{
    grammar,
    step::{Command, Scenario, Step, Test},
    words::{LineError, Words, plain_file_name},
};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::{File, FileId, Span},
    },
    syntax::NESTING,
};
use std::{path::Path, rc::Rc};

pub const MOST_REPEATS: u32 = 100_000;

/// Included files are named, but not read.
pub fn parse(id: FileId, file: &File) -> Result<Scenario, Vec<Diagnostic>> {
    let mut parser = Parser {
        directory: file
            .path
            .as_deref()
            .and_then(Path::parent)
            .unwrap_or(Path::new("")),
        scenario: Scenario::default(),
        steps: Vec::new(),
        repeats: Vec::new(),
        errors: Vec::new(),
    };
    for line in file.lines() {
        let text = file.text[line.clone()].trim_start();
        let start = line.end - text.len();
        if let Err(LineError { range, message }) = parser.line(text, Span::new(id, start..line.end))
        {
            let span = Span::new(id, start + range.start..start + range.end);
            parser
                .errors
                .push(Diagnostic::error(Code::Scenario, span, message));
        }
    }
    parser.close_section();
    if parser.errors.is_empty() {
        Ok(parser.scenario)
    } else {
        Err(parser.errors)
    }
}

pub fn too_many_repeats() -> String {
    format!("nested repeats may run {MOST_REPEATS} times in all")
}

struct OpenRepeat {
    span: Span,
    count: u32,
    steps: Vec<Step>,
}

struct Parser<'a> {
    directory: &'a Path,
    scenario: Scenario,
    /// Those of the current section, which is the prelude or a test.
    steps: Vec<Step>,
    repeats: Vec<OpenRepeat>,
    errors: Vec<Diagnostic>,
}

impl Parser<'_> {
    fn line(&mut self, text: &str, span: Span) -> Result<(), LineError> {
        grammar::check_length(text)?;
        let words = &mut Words::new(text);
        match words.take() {
            "" => {}
            "program" => match words.rest() {
                "" => return Err(words.expected("the name of a file after `program`")),
                name => self.scenario.program.push(plain_file_name(name)),
            },
            "include" => self.push(span, Command::Include(words.file_name()?, Rc::default())),
            "test" => self.open_test(words, span)?,
            "repeat" => self.open_repeat(words, span)?,
            "end" => match self.repeats.pop() {
                Some(repeat) => self.push(
                    repeat.span,
                    Command::Repeat(repeat.count, repeat.steps.into()),
                ),
                None => return Err(words.error("there is no `repeat` to close")),
            },
            verb => self.push(span, grammar::command(verb, words, self.directory)?),
        }
        words.end()
    }

    fn push(&mut self, span: Span, command: Command) {
        let step = Step { span, command };
        match self.repeats.last_mut() {
            Some(repeat) => repeat.steps.push(step),
            None => self.steps.push(step),
        }
    }

    fn close_section(&mut self) {
        for repeat in self.repeats.drain(..) {
            let found =
                Diagnostic::error(Code::Scenario, repeat.span, "this `repeat` is never closed");
            self.errors.push(found.help("add `end`"));
        }
        let steps = std::mem::take(&mut self.steps).into();
        match self.scenario.tests.last_mut() {
            Some(test) => test.steps = steps,
            None => self.scenario.prelude = steps,
        }
    }

    fn open_test(&mut self, words: &mut Words, span: Span) -> Result<(), LineError> {
        self.close_section();
        let name = words.rest();
        self.scenario.tests.push(Test {
            name: name.into(),
            span,
            steps: Rc::default(),
        });
        if name.is_empty() {
            return Err(words.error("a test needs a name"));
        }
        Ok(())
    }

    fn open_repeat(&mut self, words: &mut Words, span: Span) -> Result<(), LineError> {
        if self.repeats.len() == NESTING {
            return Err(words.error(format!("`repeat` may nest {NESTING} deep")));
        }
        let count = words.number_in("a count", 1..=MOST_REPEATS);
        // Even with a wrong count it is open, so that its `end` is no second error.
        self.repeats.push(OpenRepeat {
            span,
            count: *count.as_ref().unwrap_or(&1),
            steps: Vec::new(),
        });
        count?;
        let counts = self.repeats.iter().map(|repeat| repeat.count);
        if counts.fold(1, u32::saturating_mul) > MOST_REPEATS {
            return Err(words.error(too_many_repeats()));
        }
        Ok(())
    }
}
