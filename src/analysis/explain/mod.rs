//! The reference that `tclc explain`, an editor's hover and the generated docs all read.

mod codes;
mod directives;
mod errors;
mod examples;
mod fields;
mod guesses;
mod statements;
mod system;

pub use codes::CODES;
pub use directives::{WORDS, directive_page};
pub use errors::{Coverage, all_numbers, coverage, error_page};
pub use examples::{Example, examples_of};
pub use fields::{FieldSummary, all_fields, family_name, field_page, meaning_of};
pub use statements::{STATEMENTS, Summary, statement_page};

use crate::{
    analysis::lint::{RULES, Rule},
    base::{diagnostic::suggest, text::table},
    syntax::{Op, parse_place},
    terminal::{
        Field, Ring, decimal,
        error::{ErrorLine, Process},
    },
};

/// Words of our own, in which backticks mark code.
#[derive(Default)]
pub struct Page {
    pub title: String,
    blocks: Vec<Block>,
}

enum Block {
    Text(String),
    Code(String),
}

const WIDTH: usize = 100;

/// Breaks a text at blanks.
pub fn wrapped(text: &str, width: usize) -> String {
    let mut lines = vec![String::new()];
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.is_empty() => line.push_str(word),
            Some(line) if line.len() + word.len() < width => line.extend([" ", word]),
            _ => lines.push(word.into()),
        }
    }
    lines.join("\n")
}

impl Page {
    fn new(title: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            blocks: Vec::new(),
        }
    }

    fn text(mut self, text: impl Into<String>) -> Self {
        let text = text.into();
        if !text.is_empty() {
            self.blocks.push(Block::Text(text));
        }
        self
    }

    fn code(mut self, code: impl Into<String>) -> Self {
        let code = code.into();
        if !code.is_empty() {
            self.blocks.push(Block::Code(code));
        }
        self
    }

    fn rows(self, rows: impl IntoIterator<Item = Vec<String>>) -> Self {
        self.code(
            table(rows)
                .lines()
                .map(|line| line.trim_start_matches("  "))
                .collect::<Vec<_>>()
                .join("\n"),
        )
    }

    fn joined(&self, title: String, code: impl Fn(&str) -> String) -> String {
        let blocks = self.blocks.iter().map(|block| match block {
            Block::Text(text) => wrapped(text, WIDTH),
            Block::Code(text) => code(text),
        });
        [title]
            .into_iter()
            .chain(blocks)
            .collect::<Vec<_>>()
            .join("\n\n")
            + "\n"
    }

    pub fn plain(&self) -> String {
        self.joined(self.title.clone(), |code| {
            format!("    {}", code.replace('\n', "\n    "))
        })
    }

    /// `heading` goes before the title.
    pub fn markdown(&self, heading: &str) -> String {
        self.joined(format!("{heading}{}", self.title), |code| {
            format!("```\n{code}\n```")
        })
    }
}

pub fn rule_page(rule: &Rule) -> Page {
    let page = Page::new(rule.name).text(format!("{}. {}", rule.finds, rule.why));
    page.text("Reported:")
        .code(rule.bad)
        .text("Fixed:")
        .code(rule.good)
}

fn list(subject: &str) -> Option<Page> {
    let rows: Vec<Vec<String>> = match subject {
        "rules" => RULES
            .iter()
            .map(|rule| vec![rule.name.into(), rule.finds.into()])
            .collect(),
        "codes" => CODES
            .iter()
            .map(|it| vec![it.0.name().into(), it.1.into()])
            .collect(),
        "buffers" => Ring::all()
            .map(|it| vec![system::ring_name(it), it.purpose().into()])
            .collect(),
        "processes" => system::PROCESSES
            .iter()
            .map(|it| vec![it.0.into(), it.1.into()])
            .collect(),
        "directives" => WORDS
            .iter()
            .map(|it| vec![it.0.into(), it.2.into()])
            .collect(),
        "errors" => all_numbers()
            .map(|number| vec![number.to_string(), errors::meaning(number)])
            .collect(),
        "statements" => STATEMENTS
            .iter()
            .map(|it| vec![it.name.into(), it.title.into()])
            .collect(),
        "fields" => all_fields()
            .into_iter()
            .map(|it| vec![it.name, it.purpose.into()])
            .collect(),
        _ => return None,
    };
    Some(Page::new(format!("The {subject}")).rows(rows))
}

fn place_page(subject: &str) -> Option<Page> {
    // A family such as `Zx` is explained by one of its fields.
    let mut written = subject.to_owned();
    for &field in Field::ALL {
        let name = family_name(field);
        if name.ends_with('x') && subject.split('+').next() == Some(&name.to_uppercase()) {
            let first = fields::typical_index(field);
            written = subject.replacen('X', &first.to_string(), 1);
            break;
        }
    }
    let place = parse_place(&written)?;
    // The parser takes the start of a text, but here nothing may follow except a length.
    let is_all = written
        .split(',')
        .next()
        .is_some_and(|text| text == place.to_string())
        || written == place.to_string();
    if !is_all {
        return None;
    }
    field_page(&place)
}

/// Takes a code out of the brackets that a message has around it, as in `error[unknown-name]`. Also drops the quotes of
/// `'$4'`, which bash and PowerShell need and cmd passes on.
fn unwrapped(subject: &str) -> &str {
    let subject = subject.trim();
    for (start, end) in [("error[", ']'), ("warning[", ']'), ("[", ']'), ("'", '\'')] {
        if let Some(rest) = subject.strip_prefix(start) {
            return rest.split(end).next().unwrap_or(rest);
        }
    }
    subject
}

/// What there is to say about something. A letter such as `D` is both a statement and a field.
pub fn explain(subject: &str) -> Result<Vec<Page>, String> {
    let (subject, mut pages) = (unwrapped(subject), Vec::new());
    let capitals = subject.to_uppercase().replace(' ', "");
    let line = ErrorLine::find(capitals.as_bytes());
    if let Some(number) = line
        .map(|line| line.number.into())
        .or(decimal(capitals.as_bytes()))
    {
        let page = u16::try_from(number).ok().and_then(error_page);
        pages.push(page.ok_or(format!(
            "the manual has no error {number}; `tclc explain errors` lists them"
        ))?);
    }
    pages.extend(line.map(|line| errors::line_page(&line)));
    pages.extend(errors::word_page(&capitals));
    pages.extend(list(subject));
    pages.extend(
        RULES
            .iter()
            .filter(|rule| rule.name == subject)
            .map(rule_page),
    );
    pages.extend(codes::code_page(subject));
    pages.extend(directive_page(subject));
    pages.extend(guesses::assumption_page(subject));
    pages.extend(guesses::quirk_page(subject));
    pages.extend(system::ring_page(&capitals));
    match line {
        Some(line) if ![Process::MONIN, Process::INTERP].contains(&line.process) => {
            pages.extend(system::process_page(line.process.name()))
        }
        _ => pages.extend(system::process_page(&capitals)),
    }
    let is_statement =
        capitals.ends_with(':') || !capitals.contains([',', '+']) || capitals.starts_with("R,");
    if let Some(name) = Op::name_at_start(&capitals)
        && is_statement
        && line.is_none()
        && (capitals.len() == name.len() || capitals.contains([',', ':']))
    {
        pages.extend(statements::statement(name).map(Summary::page_with_examples));
    }
    pages.extend(place_page(&capitals));
    if pages.is_empty() {
        let names = RULES
            .iter()
            .map(|rule| rule.name)
            .chain(CODES.iter().map(|it| it.0.name()));
        let help = suggest(subject, names).unwrap_or(
            "try a number, a rule, the code of a message, a statement such as RD, or a field such as P20+24".into(),
        );
        return Err(format!("there is nothing called `{subject}`; {help}"));
    }
    Ok(pages)
}
