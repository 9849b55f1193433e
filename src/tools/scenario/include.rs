//! Reads a scenario file together with those that it includes.

use super::{
    parse::{MOST_REPEATS, parse, too_many_repeats},
    step::{Command, Scenario, Step},
};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        paths::Unreadable,
        source::{Encoding, FileId, Files, Sources, Span},
    },
    compile::reading::Library,
    syntax::NESTING,
};
use std::{
    path::{Path, PathBuf},
    rc::Rc,
};

/// How many `include` lines one scenario may follow, with those in included files.
const MOST_INCLUDES: usize = 10_000;

/// A scenario with the steps of its includes. Its spans point into its own sources.
pub struct Read {
    pub scenario: Scenario,
    /// What the `program` lines of all its files name.
    pub program: Vec<PathBuf>,
    pub errors: Vec<Diagnostic>,
    pub sources: Sources,
    /// The file itself, and then the included ones.
    pub files: Vec<PathBuf>,
}

pub fn read(
    path: &Path,
    encoding: Option<Encoding>,
    files: &dyn Files,
) -> Result<Read, Unreadable> {
    let mut reader = Includer {
        library: Library::new(files, encoding, Default::default()),
        open: Vec::new(),
        followed: 0,
        program: Vec::new(),
        errors: Vec::new(),
    };
    let (file, doubt) = reader.library.open(path)?;
    let mut scenario = reader.enter(path, file, doubt);
    let own_program = std::mem::take(&mut reader.program);
    scenario.prelude = reader.resolve(&scenario.prelude, path, 1);
    for test in &mut scenario.tests {
        test.steps = reader.resolve(&test.steps, path, 1);
    }
    // What an included file names comes first: it is the base, and the including file may add an overlay.
    for file in own_program {
        if !reader.program.contains(&file) || reader.followed == 0 {
            reader.program.push(file);
        }
    }
    reader.errors.dedup();
    Ok(Read {
        scenario,
        program: reader.program,
        errors: reader.errors,
        sources: reader.library.sources,
        files: reader.library.paths,
    })
}

struct Includer<'a> {
    library: Library<'a>,
    /// The files that are being read, from the outermost.
    open: Vec<FileId>,
    followed: usize,
    program: Vec<PathBuf>,
    errors: Vec<Diagnostic>,
}

impl Includer<'_> {
    /// Parses a file. A faulty one counts as empty.
    fn enter(&mut self, path: &Path, file: FileId, doubt: Option<Diagnostic>) -> Scenario {
        self.open.push(file);
        let parsed = match doubt {
            Some(doubt) => Err(vec![doubt]),
            None => parse(file, self.library.sources.file(file)),
        };
        let scenario = parsed.unwrap_or_else(|errors| {
            self.errors.extend(errors);
            Scenario::default()
        });
        let known = self.program.len();
        for name in &scenario.program {
            let file = path.with_file_name(name);
            if !self.program[..known].contains(&file) {
                self.program.push(file);
            }
        }
        scenario
    }

    /// `rounds` is how often the repeats around the steps run them.
    fn resolve(&mut self, steps: &[Step], path: &Path, rounds: u32) -> Rc<[Step]> {
        let mut resolved = steps.to_vec();
        for step in &mut resolved {
            let result = match &mut step.command {
                Command::Repeat(count, _) if rounds.saturating_mul(*count) > MOST_REPEATS => {
                    Err(too_many_repeats())
                }
                Command::Repeat(count, inner) => {
                    *inner = self.resolve(inner, path, rounds * *count);
                    Ok(())
                }
                Command::Include(name, inner) => self
                    .include(&path.with_file_name(name), rounds)
                    .map(|steps| *inner = steps),
                _ => Ok(()),
            };
            if let Err(message) = result {
                self.errors
                    .push(Diagnostic::error(Code::Scenario, step.span, message));
            }
        }
        resolved.into()
    }

    fn include(&mut self, path: &Path, rounds: u32) -> Result<Rc<[Step]>, String> {
        self.followed += 1;
        if self.followed > MOST_INCLUDES + 1 {
            return Ok(Rc::default());
        }
        if self.followed > MOST_INCLUDES {
            return Err(format!(
                "a scenario may follow {MOST_INCLUDES} includes in all"
            ));
        }
        if self.open.len() > NESTING {
            return Err(format!("includes may nest {NESTING} deep"));
        }
        let (file, doubt) = self.library.open(path).map_err(|error| error.to_string())?;
        if self.open.contains(&file) {
            return Err(format!(
                "{} includes itself; take this line out",
                path.display()
            ));
        }
        let scenario = self.enter(path, file, doubt);
        let steps = self.resolve(&scenario.prelude, path, rounds);
        self.open.pop();
        Ok(steps)
    }
}

impl Read {
    /// Adds the files to a program's sources, so that one diagnostic can point into both.
    pub fn move_into(self, sources: &mut Sources) -> Scenario {
        let mut ids = Vec::new();
        for (_, file) in self.sources.files() {
            let id = sources.add(&file.name, file.text.clone());
            sources.file_mut(id).path = file.path.clone();
            ids.push(id);
        }
        let mut scenario = self.scenario;
        scenario.prelude = moved_steps(&scenario.prelude, &ids);
        for test in &mut scenario.tests {
            test.span = moved(test.span, &ids);
            test.steps = moved_steps(&test.steps, &ids);
        }
        scenario
    }
}

fn moved(span: Span, ids: &[FileId]) -> Span {
    Span {
        file: ids[span.file.number() as usize],
        ..span
    }
}

fn moved_steps(steps: &[Step], ids: &[FileId]) -> Rc<[Step]> {
    let mut steps = steps.to_vec();
    for step in &mut steps {
        step.span = moved(step.span, ids);
        if let Command::Repeat(_, inner) | Command::Include(_, inner) = &mut step.command {
            *inner = moved_steps(inner, ids);
        }
    }
    steps.into()
}
