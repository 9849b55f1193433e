//! Reads a record file: every line is one record, exactly as a terminal takes it.

use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::{File, FileId, Span},
        text::{plain_form, typographic},
    },
    compile::program::{self, Program, Record},
    syntax::{Compiled, Loader, Mark, Op, Outcome, Refusal},
    terminal::{Charset, RECORD_BYTES, Target, error},
};
use std::ops::Range;

/// A rule of lint that every build reports.
pub const TRAILING_BLANK: Code = Code::Rule("trailing-blank");

struct RecordReader<'a> {
    id: FileId,
    file: &'a File,
    /// The line of each record so far.
    lines: Vec<Range<usize>>,
    origins: Vec<Span>,
    found: Vec<Diagnostic>,
    each: &'a mut dyn FnMut(Compiled, Span),
}

/// The program is complete only if there are no errors. `each` sees every statement, with its source.
pub fn read(
    id: FileId,
    file: &File,
    target: &Target,
    each: &mut dyn FnMut(Compiled, Span),
) -> (Program, Vec<Diagnostic>) {
    if let Some(found) = tcl_tk_script(id, file) {
        let nothing = Program::of_records(target, Vec::new(), Vec::new());
        return (nothing, vec![found]);
    }
    read_lines(id, file, 0..file.text.len(), target, each)
}

/// The same for the lines that start within `bytes`.
pub fn read_lines(
    id: FileId,
    file: &File,
    bytes: Range<usize>,
    target: &Target,
    each: &mut dyn FnMut(Compiled, Span),
) -> (Program, Vec<Diagnostic>) {
    let mut reader = RecordReader {
        id,
        file,
        lines: Vec::new(),
        origins: Vec::new(),
        found: Vec::new(),
        each,
    };
    let mut records = Vec::new();
    let mut loader = Loader::new(target.labels);
    for line in file
        .lines_in(bytes)
        .filter(|line| !file.text[line.clone()].trim_ascii().is_empty())
    {
        let mut bytes = reader.encode(
            line.clone(),
            target.charset.unwrap_or_default().upper_half(),
        );
        reader.lines.push(line.clone());
        if let Some(address) =
            program::load(&mut loader, &bytes, &mut |outcome| reader.note(outcome))
        {
            bytes.remove(0);
            records.push(Record {
                address,
                text: bytes,
                span: Span::new(id, line),
            });
        }
    }
    loader.finish(&mut |outcome| reader.note(outcome));
    reader.check_data_ends(&records);
    (
        Program::of_records(target, records, reader.origins),
        reader.found,
    )
}

/// The other language of the same name. One message says more than one for each of its lines.
fn tcl_tk_script(id: FileId, file: &File) -> Option<Diagnostic> {
    const STARTS: [&str; 10] = [
        "proc ",
        "set ",
        "puts ",
        "package ",
        "namespace ",
        "source ",
        "foreach ",
        "if {",
        "#!/",
        "pack ",
    ];
    let mut lines = file
        .lines()
        .map(|line| (file.text[line.clone()].trim_ascii(), line))
        .filter(|(text, _)| !text.is_empty());
    let (text, line) = lines.find(|(text, _)| !text.starts_with('#') || text.starts_with("#!/"))?;
    if !STARTS.iter().any(|start| text.starts_with(start)) {
        return None;
    }
    let shown = error::ErrorLine {
        process: error::Process::MONIN,
        number: error::BAD_ADDRESS_BYTE,
        detail: 0,
        position: Default::default(),
    };
    let help = "tclc is for TCL, the language of INTUS terminals, which shares only the name; run this with tclsh or wish";
    let found = Diagnostic::error(
        Code::TclTk,
        Span::new(id, line),
        "this looks like a Tcl/Tk script",
    );
    Some(found.help(help).numbered(shown.number).shown_as(shown))
}

/// The error for a letter that has no byte in the terminal's character set.
pub fn missing_letter(letter: char, charset: Charset, span: Span) -> Diagnostic {
    if ('\u{300}'..='\u{36F}').contains(&letter) {
        return Diagnostic::error(
            Code::Charset,
            span,
            "this accent is stored apart from its letter, as macOS and PDFs may do",
        )
        .help("type the letter again, or save the file in the Unicode form NFC");
    }
    let help = typographic(letter).unwrap_or(
        "replace it, or name another character set: `charset` in tclc.toml, or --charset",
    );
    Diagnostic::error(
        Code::Charset,
        span,
        format!("the character set {} has no `{letter}`", charset.name()),
    )
    .help(help)
}

impl RecordReader<'_> {
    /// One byte for each letter of a line.
    fn encode(&mut self, line: Range<usize>, charset: Charset) -> Vec<u8> {
        let text = &self.file.text[line.clone()];
        if text.is_ascii() {
            return text.into();
        }
        let mut reported = false;
        let byte = |(at, letter): (usize, char)| {
            charset.byte(letter).unwrap_or_else(|| {
                if !std::mem::replace(&mut reported, true) {
                    let start = line.start + at;
                    self.found.push(missing_letter(
                        letter,
                        charset,
                        Span::new(self.id, start..start + letter.len_utf8()),
                    ));
                }
                // Going on with what was meant keeps a second error from following.
                match plain_form(letter) {
                    None | Some(' ') => b'-',
                    Some(plain) => plain as u8,
                }
            })
        };
        text.char_indices().map(byte).collect()
    }

    fn offset(&self, mark: Mark) -> usize {
        let line = self.lines[mark.record].clone();
        if self.file.is_ascii() {
            return line.end.min(line.start + mark.offset + 1);
        }
        let text = &self.file.text[line.clone()];
        match text.as_bytes().get(..=mark.offset) {
            Some(before) if before.is_ascii() => line.start + before.len(),
            _ => text
                .char_indices()
                .nth(mark.offset + 1)
                .map_or(line.end, |(at, _)| line.start + at),
        }
    }

    fn span(&self, range: &Range<Mark>) -> Span {
        Span::new(self.id, self.offset(range.start)..self.offset(range.end))
    }

    fn note(&mut self, outcome: Outcome) {
        match outcome {
            Ok(compiled) => {
                let span = self.span(&compiled.range);
                if compiled.range.start.record < compiled.range.end.record {
                    self.check_continued(&compiled, span);
                }
                self.origins.push(span);
                (self.each)(compiled, span);
            }
            Err(refusal) => self.found.push(self.explain(*refusal)),
        }
    }

    fn warn_of_blanks(&mut self, line: Range<usize>, effect: &str) {
        let kept = self.file.text[line.clone()]
            .trim_end_matches([' ', '\t'])
            .len();
        if kept < line.len() {
            let span = Span::new(self.id, line.start + kept..line.end);
            let message = format!("the blanks at the end of this line {effect}");
            let help = "delete them; if they are intended, allow the rule with `I!tclc allow-file \
                 trailing-blank:`";
            self.found
                .push(Diagnostic::warning(TRAILING_BLANK, span, message).help(help));
        }
    }

    /// Outside a text, a blank inside a statement is an error already, or the character that `F` fills with.
    fn check_continued(&mut self, compiled: &Compiled, span: Span) {
        if matches!(compiled.op, Op::Comment(_) | Op::Fill { .. }) || compiled.op.writes_secret() {
            return;
        }
        for record in compiled.range.start.record..compiled.range.end.record {
            let line = self.lines[record].clone();
            let share = line.start.max(span.range().start)..line.end;
            // A tool that splits a long statement fills each record, and cuts wherever that falls.
            let is_full = self.file.text[line].chars().count() > RECORD_BYTES;
            if !is_full {
                self.warn_of_blanks(share, "become part of the text that continues in the next");
            }
        }
    }

    /// Data is often padded to one length on purpose, so only a record that sticks out is reported.
    fn check_data_ends(&mut self, records: &[Record]) {
        for (nth, record) in records.iter().enumerate() {
            let trimmed = record.text.trim_ascii_end().len();
            if record.address.holds_statements() || trimmed == record.text.len() {
                continue;
            }
            let around = &records[nth.saturating_sub(1)..records.len().min(nth + 2)];
            let with_length = |length: usize| {
                let is_alike =
                    |it: &&Record| it.address == record.address && it.text.len() == length;
                around.iter().filter(is_alike).count()
            };
            if with_length(trimmed) > 0 && with_length(record.text.len()) == 1 {
                self.warn_of_blanks(
                    record.span.range(),
                    "are sent as data, and make it longer than the next or the last",
                );
            }
        }
    }

    fn explain(&self, refusal: Refusal) -> Diagnostic {
        let (first_line, start) = (
            self.lines[refusal.start.record].clone(),
            self.offset(refusal.start),
        );
        let span = refusal
            .range
            .as_ref()
            .map_or(Span::new(self.id, first_line.start..start), |range| {
                self.span(range)
            });
        let at = |span| {
            Diagnostic::error(refusal.code, span, &refusal.message)
                .numbered(refusal.line.number)
                .shown_as(refusal.line)
        };
        let begun = Span::new(self.id, start..first_line.end);
        let quotes: Vec<_> = self.file.text[begun.range()].match_indices('\'').collect();
        // A statement that runs into the next record by mistake fails there, but has to be mended where it began.
        let runs_on = span.end as usize > first_line.end;
        match quotes.last() {
            Some((quote, _)) if runs_on && quotes.len() % 2 == 1 => at(span)
                .related(
                    Span::new(self.id, start + quote..first_line.end),
                    "this quote is open at the end of its line, so the next record counts as text",
                )
                .help("close the quote, unless the string should continue in the next record"),
            _ if runs_on => at(span)
                .related(
                    Span::new(self.id, first_line.end..first_line.end),
                    "this line ends without `:`, so the next record counts as part of its statement",
                )
                .help("add the `:`, unless the statement should continue in the next record"),
            _ => {
                let edits = refusal.edits.iter().map(|(range, text)| (self.span(range), text.clone()));
                at(span).maybe_help(refusal.help.clone()).mended(edits.collect())
            }
        }
    }
}
