//! Lays out symbolic source. Every statement stays on its line, since `@@` depends on that.

use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::{File, FileId, Sources, Span},
    },
    syntax::{Class, Token, parse_script, tokens},
};

/// Where statements start, so that labels stand clear of them.
pub const MARGIN: usize = 12;
const STEP: usize = 4;
const COMMENT_COLUMN: usize = 32;

#[derive(Default)]
struct Row<'a> {
    code: String,
    /// For a definition: its kind, and where in `code` its name ends. What follows is aligned with its neighbours.
    definition: Option<(&'a str, usize)>,
    comment: Option<&'a str>,
    /// The comment goes into the column of those behind code.
    is_trailing: bool,
}

#[derive(Default)]
struct Formatter<'a> {
    text: &'a str,
    rows: Vec<Row<'a>>,
    /// The open directives, each with the depth of blocks at its start.
    directives: Vec<(&'a str, usize)>,
    blocks: usize,
    /// The first token of the statement that is open, and its open brackets.
    statement: Option<&'a Token>,
    brackets: Vec<&'a str>,
    /// The column at which the comment of the line before was written, if it follows code.
    trailing_at: Option<usize>,
}

/// The laid-out text, or why there is none.
pub fn format(id: FileId, file: &File) -> Result<String, Vec<Diagnostic>> {
    let (tree, errors) = parse_script(id, file);
    if !errors.is_empty() {
        return Err(errors);
    }
    let text = laid_out(&file.text);
    let mut sources = Sources::default();
    let result = sources.add("", text.clone());
    match parse_script(result, sources.file(result)) {
        (same, errors) if same == tree && errors.is_empty() => Ok(text),
        _ => Err(vec![
            Diagnostic::error(
                Code::Format,
                Span::new(id, 0..0),
                "formatting this file would change its meaning",
            )
            .help("it is left as it is; look for a fill character that is separated from its `F`"),
        ]),
    }
}

/// The same without the checks.
pub fn laid_out(text: &str) -> String {
    let tokens = tokens(text, true);
    let (mut formatter, mut rest, mut start) = (
        Formatter {
            text,
            ..Formatter::default()
        },
        &tokens[..],
        0,
    );
    for line in text.split('\n') {
        let here;
        (here, rest) = rest.split_at(
            rest.iter()
                .take_while(|token| token.range.start < start + line.len())
                .count(),
        );
        formatter.line(start, here);
        start += line.len() + 1;
    }
    let mut result = String::with_capacity(text.len());
    let is_blank = |row: &Row| row.code.is_empty() && row.comment.is_none();
    for paragraph in formatter
        .rows
        .split_mut(is_blank)
        .filter(|rows| !rows.is_empty())
    {
        align(paragraph);
        if !result.is_empty() {
            result.push('\n');
        }
        paragraph
            .iter()
            .for_each(|row| result.extend([&row.code, row.comment.unwrap_or_default(), "\n"]));
    }
    result
}

fn width(text: &str) -> usize {
    text.chars().count()
}

fn pad(text: &mut String, column: usize, least: usize) {
    text.extend(std::iter::repeat_n(
        ' ',
        column.saturating_sub(width(text)).max(least),
    ));
}

fn align(paragraph: &mut [Row]) {
    for run in
        paragraph.chunk_by_mut(|a, b| a.definition.map(|it| it.0) == b.definition.map(|it| it.0))
    {
        let column = run
            .iter()
            .filter_map(|row| Some(row.definition?.1))
            .max()
            .unwrap_or(0);
        for row in run {
            row.definition
                .iter()
                .for_each(|&(_, end)| row.code.insert_str(end, &" ".repeat(column - end)));
        }
    }
    let widest = paragraph
        .iter()
        .filter(|row| row.is_trailing)
        .map(|row| width(&row.code))
        .max()
        .unwrap_or(0);
    let column = (widest + 2).next_multiple_of(STEP).max(COMMENT_COLUMN);
    paragraph
        .iter_mut()
        .filter(|row| row.is_trailing)
        .for_each(|row| pad(&mut row.code, column, 0));
}

impl<'a> Formatter<'a> {
    fn of(&self, token: &Token) -> &'a str {
        &self.text[token.range.clone()]
    }

    fn is_inside(&self, directive: &str) -> bool {
        self.directives.iter().any(|open| open.0 == directive)
    }

    /// Whether each line is a member or a translation.
    fn holds_entries(&self) -> bool {
        self.is_inside(".record") || self.is_inside(".text")
    }

    fn margin(&self) -> usize {
        let is_nested = self.is_inside(".macro") || self.holds_entries();
        STEP * self.blocks
            + if is_nested {
                STEP * self.directives.len()
            } else {
                MARGIN
            }
    }

    fn line(&mut self, start: usize, tokens: &'a [Token]) {
        let (comment, code) = match tokens.split_last() {
            Some((last, code)) if last.class == Class::Comment => (Some(last), code),
            _ => (None, tokens),
        };
        let column = comment.map(|comment| width(&self.text[start..comment.range.start]));
        let is_trailing = column.is_some() && (!code.is_empty() || column == self.trailing_at);
        self.trailing_at = if is_trailing { column } else { None };
        let mut row = Row {
            comment: comment.map(|comment| self.of(comment)),
            is_trailing,
            ..Row::default()
        };
        match code.first() {
            None if is_trailing || column.is_none_or(|column| column == 0) => {}
            None => pad(&mut row.code, self.margin(), 0),
            Some(first) if first.class == Class::Directive || self.holds_entries() => {
                self.directive(code, &mut row)
            }
            Some(_) => self.statements(code, &mut row.code),
        }
        self.rows.push(row);
    }

    fn directive(&mut self, tokens: &'a [Token], row: &mut Row<'a>) {
        let word = if tokens[0].class == Class::Directive {
            self.of(&tokens[0])
        } else {
            "member"
        };
        if matches!(word, ".end" | ".elif" | ".else")
            && let Some((closed, blocks)) = self.directives.pop()
            // Each branch starts from the same blocks, and a macro has its own.
            && (word != ".end" || closed == ".macro")
        {
            self.blocks = blocks;
        }
        pad(&mut row.code, STEP * self.directives.len(), 0);
        // Which token is the name that is aligned with those of the neighbours.
        let name = match word {
            ".const" | ".var" | ".table" | ".picture" => Some(1),
            "member" => Some(0),
            _ => None,
        };
        let mut brackets = 0usize;
        for (nth, token) in tokens.iter().enumerate() {
            let follows_word_or_name = nth == 1 || name.is_some_and(|name| nth == name + 1);
            if follows_word_or_name || self.has_blank_in_directive(word, &tokens[..=nth], brackets)
            {
                row.code.push(' ');
            }
            let text = self.of(token);
            row.code.push_str(text);
            match text {
                "(" => brackets += 1,
                ")" => brackets = brackets.saturating_sub(1),
                _ => {}
            }
            if name == Some(nth) {
                row.definition = Some((word, row.code.len()));
            }
        }
        if matches!(
            word,
            ".if" | ".elif" | ".else" | ".record" | ".text" | ".macro"
        ) {
            self.directives.push((word, self.blocks));
        }
        if word == ".macro" {
            self.blocks = 0;
        }
    }

    /// Whether a blank goes before the last of `tokens`, in a directive that starts with `word`.
    fn has_blank_in_directive(&self, word: &str, tokens: &[Token], brackets: usize) -> bool {
        let [.., before, token] = tokens else {
            return false;
        };
        let defines = matches!(word, ".const" | ".jumptable" | ".picture" | ".languages");
        match (self.of(before), self.of(token)) {
            (_, "," | ")" | "]" | "}") | ("(" | "[" | "{", _) => false,
            (_, "(") if word == ".macro" => false,
            (",", _) => brackets == 0 || word == ".macro",
            ("=", _) | (_, "=") if defines && tokens.len() <= 4 => true,
            _ => before.range.end < token.range.start,
        }
    }

    fn statements(&mut self, tokens: &'a [Token], code: &mut String) {
        // Only a label stands before this on its line.
        let mut follows_label = false;
        for (nth, token) in tokens.iter().enumerate() {
            let text = self.of(token);
            match self.statement {
                None => {
                    self.statement = Some(token);
                    if matches!(text, "end" | "elif" | "else") {
                        self.blocks = self.blocks.saturating_sub(1);
                    }
                    let is_label = text == "#" && nth == 0 && !self.is_inside(".macro");
                    match nth {
                        _ if is_label => {}
                        0 => pad(code, self.margin(), 0),
                        _ if follows_label && width(code) < self.margin() => {
                            pad(code, self.margin(), 1)
                        }
                        _ => code.push_str("  "),
                    }
                    follows_label = is_label;
                    if matches!(text, "if" | "elif" | "else" | "while") {
                        self.blocks += 1;
                    }
                }
                // The lines of a `!` comment are its text.
                Some(first) if first.class == Class::Remark => {}
                Some(_) if nth == 0 => pad(code, self.margin() + STEP, 0),
                Some(first) => {
                    if self.has_blank(first, &tokens[..=nth], tokens.get(nth + 1)) {
                        code.push(' ');
                    }
                }
            }
            code.push_str(text);
            let is_in_call = self
                .statement
                .is_some_and(|first| first.class == Class::Name);
            match text {
                _ if token.class != Class::Mark => {}
                ":" => (self.statement, self.brackets) = (None, Vec::new()),
                "(" | "[" | "{" => self.brackets.push(text),
                "<" if is_in_call && self.brackets.len() == 1 => self.brackets.push(text),
                ")" | "]" | "}" => _ = self.brackets.pop(),
                ">" => _ = self.brackets.pop_if(|open| *open == "<"),
                _ => {}
            }
        }
    }

    /// Whether a blank goes before the last of `tokens`, in the statement that starts with `first`.
    fn has_blank(&self, first: &Token, tokens: &[Token], next: Option<&Token>) -> bool {
        let [.., before, token] = tokens else {
            return false;
        };
        let (left, right, had_blank) = (
            self.of(before),
            self.of(token),
            before.range.end < token.range.start,
        );
        let is_word = |letter: char| letter.is_ascii_alphanumeric() || letter == '_';
        // `F,D,4,x:` fills with the letter, and `F,D,4, x:` with the constant of that name.
        let is_fill = |operand: &str, after: Option<&str>| {
            self.of(first) == "F" && width(operand) == 1 && after == Some(":")
        };
        match (left, right) {
            _ if before.class == Class::Fill || token.class == Class::Fill => false,
            (",", _) if is_fill(right, next.map(|next| self.of(next))) => had_blank,
            _ if is_fill(left, Some(right)) => had_blank,
            ("if" | "elif" | "while", _) => true,
            ("(" | "[" | "{", _) | (_, ")" | "]" | "}" | ",") => false,
            (",", _) => first.class == Class::Name && self.brackets.len() == 1,
            _ if self.brackets.iter().any(|open| matches!(*open, "{" | "[")) => had_blank,
            _ => had_blank && left.ends_with(is_word) && right.starts_with(is_word),
        }
    }
}
