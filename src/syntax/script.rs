//! Reads a file of symbolic source into a tree. It always yields a tree, and every error that it met.

use super::{
    Branch, Expr, Item, Macro, NESTING, Name, Node, Outline, Place, Placed, STATEMENT_BYTES,
    TextSpec, TypeSpec,
    advice::advise,
    parser::{self, Dialect, Directive, OURS, ParseError, Resume, State},
};
use crate::base::{
    diagnostic::{Code, Diagnostic},
    source::{File, FileId, Span},
};
use bytes::Bytes;
use std::ops::Range;

/// The most statements in one node. A build frees each node once it is through with it.
const RUN: usize = 256;

/// The most source text of one statement, with its blanks, comments and names.
pub(super) const SOURCE_BYTES: usize = 4 * STATEMENT_BYTES;

/// A directive whose `.end` is still to come.
enum Open {
    Record(Name, Vec<(Name, TypeSpec)>),
    Text(Name, TextSpec),
    Macro(Name, Vec<Name>),
    /// The branches that are complete, and the condition of the one being read.
    Choice(Vec<Branch>, Option<Expr>),
    /// Its own line was faulty. It is kept so that its `.end` is no second error.
    Faulty,
}

struct Nesting {
    open: Open,
    span: Span,
    outer: Vec<Node>,
}

struct ScriptReader {
    file: FileId,
    text: Bytes,
    makes_outlines: bool,
    nodes: Vec<Node>,
    levels: Vec<Nesting>,
    errors: Vec<Diagnostic>,
    /// The end of the last directive.
    read: u32,
}

pub fn parse_script(id: FileId, file: &File) -> (Vec<Node>, Vec<Diagnostic>) {
    read_lines(ScriptReader::new(id, file.text.as_bytes()), file)
}

/// The same, and quicker for a long file. Whether a long run of statements becomes an [`Outline`] depends on the machine.
pub fn parse_script_with_outlines(id: FileId, file: &File) -> (Vec<Node>, Vec<Diagnostic>) {
    let mut reader = ScriptReader::new(id, file.text.as_bytes());
    reader.makes_outlines = true;
    read_lines(reader, file)
}

fn read_lines(mut reader: ScriptReader, file: &File) -> (Vec<Node>, Vec<Diagnostic>) {
    let mut statements_from = 0;
    for line in file.lines() {
        let content = file.text[line.clone()].trim_ascii_start();
        if !content.starts_with('.') && !reader.reads_entries() {
            continue;
        }
        reader.statements(statements_from..line.start);
        statements_from = line.end;
        let range = line.end - content.len()..line.end;
        if content.starts_with('.') {
            reader.directive(range);
        } else if !content.is_empty() && !content.starts_with(';') {
            reader.entry(range);
        }
        if reader.levels.len() > NESTING {
            let message = format!("directives nest more than {NESTING} deep");
            reader.errors.push(
                Diagnostic::error(Code::Limit, Span::new(reader.file, line), message)
                    .help("flatten them with `.elif` or `&&`"),
            );
            return (Vec::new(), reader.errors);
        }
    }
    reader.statements(statements_from..file.text.len());
    while let Some(level) = reader.levels.last() {
        reader.errors.push(
            Diagnostic::error(Code::Unclosed, level.span, "this is never closed")
                .help("add `.end` on a line of its own"),
        );
        reader.close();
    }
    (reader.nodes, reader.errors)
}

/// Reads a file that holds one expression, as the value of `-D` does.
pub fn parse_expression(id: FileId, file: &File) -> Result<Expr, Diagnostic> {
    let reader = ScriptReader::new(id, file.text.as_bytes());
    parser::expression(reader.text.clone(), reader.state(0))
        .map_err(|fault| reader.explain(0..file.text.len(), 0, &fault, false))
}

/// The field address with which `text` starts, whatever follows it.
pub fn parse_place(text: &str) -> Option<Place> {
    parser::place(Bytes::copy_from_slice(text.as_bytes()), State::default()).ok()
}

impl ScriptReader {
    fn new(id: FileId, text: &[u8]) -> Self {
        Self {
            file: id,
            text: Bytes::copy_from_slice(text),
            makes_outlines: false,
            nodes: Vec::new(),
            levels: Vec::new(),
            errors: Vec::new(),
            read: 0,
        }
    }

    fn state(&self, base: usize) -> State {
        State {
            file: self.file,
            base,
            ..State::default()
        }
    }

    /// `start` and the fault count from the start of `chunk`.
    fn explain(
        &self,
        chunk: Range<usize>,
        start: usize,
        fault: &ParseError,
        numbered: bool,
    ) -> Diagnostic {
        let advice = advise(Dialect::Symbolic, &self.text[chunk.clone()], start, fault);
        let span = Span::new(
            self.file,
            chunk.start + advice.range.start..chunk.start + advice.range.end,
        );
        let mut found =
            Diagnostic::error(advice.code, span, advice.message).maybe_help(advice.help);
        let at = |range: Range<usize>| {
            Span::new(
                self.file,
                chunk.start + range.start..chunk.start + range.end,
            )
        };
        found = found.mended(
            advice
                .edits
                .into_iter()
                .map(|(range, text)| (at(range), text))
                .collect(),
        );
        if self.text[chunk.start + start..chunk.start + fault.start.max(start)].contains(&b'\n') {
            found = found.related(
                Span::new(self.file, chunk.start + start..chunk.start + start + 1),
                "the statement starts here",
            );
        }
        if numbered && fault.want().0 != OURS {
            found.numbered(fault.want().0)
        } else {
            found
        }
    }

    fn statements(&mut self, chunk: Range<usize>) {
        let text = self.text.slice(chunk.clone());
        let is_macro = |level: &Nesting| matches!(level.open, Open::Macro(..));
        if self.makes_outlines
            && !self.levels.iter().any(is_macro)
            && let Some(outline) = Outline::of(text.clone(), self.file, chunk.start)
        {
            let (span, item) = (Span::new(self.file, chunk), Item::Outline(outline));
            return self.nodes.push(Node { span, item });
        }
        let mut all = Vec::new();
        parser::statements(
            Dialect::Symbolic,
            text.clone(),
            0,
            self.state(chunk.start),
            |range, parsed| {
                let span = Span::new(
                    self.file,
                    chunk.start + range.start..chunk.start + range.end,
                );
                if all.len() == RUN {
                    self.add_run(std::mem::replace(&mut all, Vec::with_capacity(RUN)));
                }
                match parsed {
                    Ok(_) if range.len() > SOURCE_BYTES => {
                        let message =
                            format!("the statement takes more than {SOURCE_BYTES} bytes of source");
                        self.errors.push(
                            Diagnostic::error(Code::Limit, span, message)
                                .help("split it into several"),
                        );
                    }
                    Ok(statement) => all.push(Placed { span, statement }),
                    Err(fault) => {
                        self.errors
                            .push(self.explain(chunk.clone(), range.start, &fault, true));
                        if !fault.is_about_a_value() {
                            return parser::recover(Dialect::Symbolic, &text, &fault)
                                .map_or(Resume::Stop, Resume::At);
                        }
                    }
                }
                Resume::At(range.end)
            },
        );
        self.add_run(all);
    }

    fn add_run(&mut self, mut all: Vec<Placed>) {
        all.shrink_to_fit();
        if let Some(&Placed { span, .. }) = all.first() {
            self.nodes.push(Node {
                span,
                item: Item::Statements(all),
            });
        }
    }

    /// Whether a `.record` or a `.text` is open, which holds one entry a line and no statements.
    fn reads_entries(&self) -> bool {
        let open = self.levels.last().map(|level| &level.open);
        matches!(open, Some(Open::Record(..) | Open::Text(..)))
    }

    fn entry(&mut self, line: Range<usize>) {
        let (text, state) = (self.text.slice(line.clone()), self.state(line.start));
        let (outcome, help) = match self.levels.last_mut().map(|level| &mut level.open) {
            Some(Open::Record(_, members)) => (
                parser::member(text, state).map(|member| members.push(member)),
                "a record has one `member TYPE [KIND] [= VALUE]` a line, up to its `.end`; \
                 the kinds are text, digits, hex, date and time",
            ),
            Some(Open::Text(_, spec)) => (
                parser::translation(text, state).map(|line| spec.translations.push(line)),
                "a text has one `language 'words'` a line, up to its `.end`",
            ),
            _ => return,
        };
        if let Err(fault) = outcome {
            let found = self.explain(line, 0, &fault, false);
            self.errors.push(found.help(help));
        }
    }

    /// Opens or closes what a faulty directive would have, so that the lines after it cause no further error.
    fn recover(&mut self, directive: &[u8], span: Span) {
        let word = directive[1..]
            .split(|byte| !byte.is_ascii_lowercase())
            .next();
        let nameless = Name {
            text: "".into(),
            span,
        };
        match word.unwrap_or_default() {
            b"if" => self.open(Open::Choice(Vec::new(), Some(Expr::Number(0))), span),
            b"record" => self.open(Open::Record(nameless, Vec::new()), span),
            b"text" => self.open_text(nameless, None, span),
            b"macro" => self.open(Open::Faulty, span),
            b"end" => self.close(),
            _ => {}
        }
    }

    fn open_text(&mut self, name: Name, size: Option<Expr>, span: Span) {
        let translations = Vec::new();
        self.open(Open::Text(name, TextSpec { size, translations }), span);
    }

    fn directive(&mut self, line: Range<usize>) {
        let span = Span::new(self.file, line.clone());
        self.read = span.end;
        let text = self.text.slice(line.clone());
        let directive = match parser::directive(text.clone(), self.state(line.start)) {
            Ok(directive) => directive,
            Err(fault) => {
                self.errors.push(self.explain(line, 0, &fault, false));
                return self.recover(&text, span);
            }
        };
        if self.reads_entries() && !matches!(directive, Directive::End) {
            let (message, help) = match self.levels.last().map(|level| &level.open) {
                Some(Open::Text(..)) => (
                    "a text holds only translations",
                    "close the text with `.end` first",
                ),
                _ => (
                    "a record holds only members",
                    "close the record with `.end` first",
                ),
            };
            self.errors
                .push(Diagnostic::error(Code::Misplaced, span, message).help(help));
            self.close();
        }
        match directive {
            Directive::Item(item) => self.nodes.push(Node { span, item: *item }),
            Directive::Record(name) => self.open(Open::Record(name, Vec::new()), span),
            Directive::Text(name, size) => self.open_text(name, size, span),
            Directive::Macro(name, parameters) => self.open(Open::Macro(name, parameters), span),
            Directive::If(condition) => self.open(Open::Choice(Vec::new(), Some(condition)), span),
            Directive::Elif(condition) => self.next_branch(Some(condition), span),
            Directive::Else => self.next_branch(None, span),
            Directive::End if self.levels.is_empty() => self.errors.push(
                Diagnostic::error(Code::Misplaced, span, "there is nothing to close")
                    .help("a block of statements ends with `end:`, without a dot"),
            ),
            Directive::End => self.close(),
        }
    }

    fn open(&mut self, open: Open, span: Span) {
        self.levels.push(Nesting {
            open,
            span,
            outer: std::mem::take(&mut self.nodes),
        });
    }

    fn next_branch(&mut self, next: Option<Expr>, next_span: Span) {
        match self.levels.last_mut() {
            Some(Nesting {
                open: Open::Choice(branches, condition @ Some(_)),
                span,
                ..
            }) => {
                let (span, condition) = (
                    std::mem::replace(span, next_span),
                    std::mem::replace(condition, next),
                );
                branches.push(Branch {
                    span,
                    condition,
                    body: std::mem::take(&mut self.nodes),
                });
            }
            _ => self.errors.push(
                Diagnostic::error(
                    Code::Misplaced,
                    next_span,
                    "this follows no `.if` or `.elif`",
                )
                .help("`.else` is the last branch of an `.if`"),
            ),
        }
    }

    fn close(&mut self) {
        let Some(Nesting { open, span, outer }) = self.levels.pop() else {
            return;
        };
        let body = std::mem::replace(&mut self.nodes, outer);
        let item = match open {
            Open::Record(name, members) => Item::Record(name, members),
            Open::Text(name, spec) => Item::Text(name, spec),
            Open::Macro(name, parameters) => Item::Macro(Macro {
                name,
                extent: Span {
                    end: self.read,
                    ..span
                },
                parameters,
                body,
            }),
            Open::Choice(mut branches, condition) => {
                branches.push(Branch {
                    span,
                    condition,
                    body,
                });
                Item::Choose(branches)
            }
            Open::Faulty => return,
        };
        self.nodes.push(Node { span, item });
    }
}
