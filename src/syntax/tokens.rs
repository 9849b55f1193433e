//! Cuts source into coloured pieces, for highlighting, layout and the cursor. It judges nothing, and takes any text.

use super::{Op, RESERVED, is_name_byte};
use crate::terminal::Address;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// From `;` to the end of the line.
    Comment,
    /// A `!` statement without its colon, or one line of it.
    Remark,
    Address,
    Statement,
    /// A block's keyword, a key, a character type, and the like.
    Keyword,
    Directive,
    Name,
    Field,
    Ring,
    Number,
    /// Digits straight after `#`, `@` or `%`.
    Label,
    Text,
    /// All between the third comma of `F` and its colon, unless that is an operand.
    Fill,
    Mark,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    pub class: Class,
    pub range: Range<usize>,
}

/// How far a `.var`, a `.table` or a member has been read. A word after an operand is a keyword there.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Declaration {
    None,
    BeforeName,
    BeforeOperand,
    /// Between the two `/` of a size.
    InSize,
    AfterOperand,
}

impl Declaration {
    fn after(self, class: Class, text: &str) -> Self {
        match (self, class, text) {
            (Self::None, ..) => Self::None,
            (Self::BeforeName, ..) => Self::BeforeOperand,
            (Self::BeforeOperand, Class::Mark, "/") => Self::InSize,
            (Self::InSize, Class::Mark, "/") => Self::AfterOperand,
            (Self::InSize, ..) => Self::InSize,
            (_, Class::Keyword, "at" | "count" | "key" | "font") => Self::BeforeOperand,
            (_, Class::Mark, ")" | "]" | "}") => Self::AfterOperand,
            (_, Class::Mark, _) => Self::BeforeOperand,
            _ => Self::AfterOperand,
        }
    }
}

struct Cutter<'a, F> {
    text: &'a str,
    symbolic: bool,
    each: F,
    last: Option<Token>,
    /// The name of the statement that is open, and its commas outside brackets so far.
    statement: Option<&'a str>,
    commas: usize,
    depth: usize,
    /// A quote that is open at the end of a record.
    quote: Option<u8>,
    in_record: bool,
    declaration: Declaration,
}

/// Everything but the blanks between them, in order. None spans a line end.
pub fn tokens(text: &str, symbolic: bool) -> Vec<Token> {
    let mut all = Vec::new();
    each_token(text, symbolic, |token| all.push(token));
    all
}

/// The same one by one, since all at once take many times the size of the text.
pub fn each_token(text: &str, symbolic: bool, each: impl FnMut(Token)) {
    let mut cutter = Cutter {
        text,
        symbolic,
        each,
        last: None,
        statement: None,
        commas: 0,
        depth: 0,
        quote: None,
        in_record: false,
        declaration: Declaration::None,
    };
    let mut start = 0;
    for line in text.split('\n') {
        cutter.line(start..start + line.len());
        start += line.len() + 1;
    }
}

fn run(bytes: &[u8], wanted: impl Fn(u8) -> bool) -> usize {
    bytes.iter().take_while(|&&byte| wanted(byte)).count()
}

impl<'a, F: FnMut(Token)> Cutter<'a, F> {
    #[inline]
    fn push(&mut self, class: Class, start: usize, length: usize) -> usize {
        if length > 0 {
            self.last = Some(Token {
                class,
                range: start..start + length,
            });
            (self.each)(Token {
                class,
                range: start..start + length,
            });
        }
        start + length
    }

    fn line(&mut self, line: Range<usize>) {
        let bytes = &self.text.as_bytes()[line.clone()];
        let indent = run(bytes, |byte| byte.is_ascii_whitespace());
        let Some(&first) = bytes.get(if self.symbolic || indent == bytes.len() {
            indent
        } else {
            0
        }) else {
            return;
        };
        let mut at = line.start;
        let is_directive = self.symbolic && (first == b'.' || self.in_record);
        if is_directive {
            self.statement = Some(".");
            self.declaration = Declaration::BeforeName;
            if first == b'.' {
                let word = &bytes[indent..]
                    [..1 + run(&bytes[indent + 1..], |byte| byte.is_ascii_alphabetic())];
                self.in_record = matches!(word, b".record" | b".text");
                if !matches!(word, b".var" | b".table" | b".picture") {
                    self.declaration = Declaration::None;
                }
                at = self.push(Class::Directive, at + indent, word.len());
            }
        } else if !self.symbolic {
            let address = Address::of(first);
            at = self.push(Class::Address, at, address.iter().len());
            if !address.is_some_and(Address::holds_statements) {
                self.end_statement();
                self.push(Class::Text, at, line.end - at);
                return;
            }
        }
        while at < line.end {
            at = self.token(at, &self.text[at..line.end]);
        }
        if is_directive {
            self.end_statement();
            self.declaration = Declaration::None;
        }
        self.quote = self.quote.filter(|_| !self.symbolic);
    }

    fn end_statement(&mut self) {
        (self.statement, self.commas, self.depth, self.quote) = (None, 0, 0, None);
    }

    fn previous(&self) -> &'a [u8] {
        self.last
            .as_ref()
            .map_or(b"", |token| &self.text.as_bytes()[token.range.clone()])
    }

    /// The length of a constant up to its closing quote, after the `skipped` bytes that open it.
    fn quoted(&mut self, bytes: &[u8], quote: u8, skipped: usize) -> usize {
        let end = bytes[skipped..].iter().position(|&byte| byte == quote);
        self.quote = end.is_none().then_some(quote);
        end.map_or(bytes.len(), |end| skipped + end + 1)
    }

    fn remark(&mut self, bytes: &[u8]) -> usize {
        let mut length = self.quote.map_or(0, |quote| self.quoted(bytes, quote, 0));
        while let Some(&byte) = bytes.get(length).filter(|&&byte| byte != b':') {
            length += if matches!(byte, b'\'' | b'"') {
                self.quoted(&bytes[length..], byte, 1)
            } else {
                1
            };
        }
        length
    }

    fn fill(&self, rest: &str) -> Option<usize> {
        let mut letters = rest.chars();
        let first = letters.next()?.len_utf8();
        let is_quoted = || {
            let inner = rest.strip_prefix('\'')?.chars().next()?.len_utf8();
            rest[1 + inner..].starts_with("':").then_some(inner + 2)
        };
        is_quoted()
            .filter(|_| self.symbolic)
            .or((!self.symbolic || letters.next() == Some(':')).then_some(first))
    }

    fn token(&mut self, at: usize, rest: &'a str) -> usize {
        let bytes = rest.as_bytes();
        let first = bytes[0];
        if self.commas == 3 && self.statement == Some("F") {
            self.commas += 1;
            if let Some(length) = self.fill(rest) {
                return self.push(Class::Fill, at, length);
            }
        }
        let digits = |from: usize| from + run(&bytes[from..], |byte| byte.is_ascii_digit());
        let (class, length) = match first {
            _ if self.statement == Some("!") && (first != b':' || self.quote.is_some()) => {
                (Class::Remark, self.remark(bytes))
            }
            _ if let Some(quote) = self.quote => (Class::Text, self.quoted(bytes, quote, 0)),
            b',' => {
                self.commas += usize::from(self.depth == 0);
                (Class::Mark, 1)
            }
            _ if first.is_ascii_whitespace() => return at + 1,
            b';' if self.symbolic => (Class::Comment, rest.trim_ascii_end().len()),
            b':' => {
                self.end_statement();
                (Class::Mark, 1)
            }
            b'!' if self.statement.is_none() => {
                self.statement = Some("!");
                (Class::Remark, self.remark(bytes))
            }
            _ if self.symbolic && is_name_byte(first, true) => {
                let word = &rest[..run(bytes, |byte| is_name_byte(byte, false))];
                let in_directive = *self.statement.get_or_insert(word) == ".";
                let is_keyword = RESERVED.contains(&word)
                    || self.previous() == b".area"
                    || (in_directive && self.declaration == Declaration::AfterOperand);
                (
                    if is_keyword {
                        Class::Keyword
                    } else {
                        Class::Name
                    },
                    word.len(),
                )
            }
            _ if self.statement.is_none()
                && let Some(name) = Op::name_at_start(rest) =>
            {
                self.statement = Some(name);
                (Class::Statement, name.len())
            }
            b'\'' | b'"' => (Class::Text, self.quoted(bytes, first, 1)),
            b'$' if bytes.get(1).is_some_and(u8::is_ascii_hexdigit) => (Class::Ring, 2),
            b'0'..=b'9' => {
                let is_label = match self.previous() {
                    b"#" | b"@" => true,
                    b"%" => self.statement == Some("%") && self.depth == 0,
                    _ => self.statement == Some("R") && self.text[..at].ends_with("R,D,"),
                };
                (
                    if is_label {
                        Class::Label
                    } else {
                        Class::Number
                    },
                    digits(0),
                )
            }
            b'A'..=b'Z' => {
                let length = digits(run(bytes, |byte| byte.is_ascii_uppercase()));
                (
                    if self.is_keyword(&rest[..length], &rest[length..]) {
                        Class::Keyword
                    } else {
                        Class::Field
                    },
                    length,
                )
            }
            _ => {
                match first {
                    b'(' | b'[' | b'{' => self.depth += 1,
                    b')' | b']' | b'}' => self.depth = self.depth.saturating_sub(1),
                    _ => {}
                }
                (Class::Mark, rest.ceil_char_boundary(1))
            }
        };
        self.statement = self
            .statement
            .or(Some("?").filter(|_| first != b':' && class != Class::Comment));
        self.declaration = self.declaration.after(class, &rest[..length]);
        self.push(class, at, length)
    }

    /// Whether capital letters are something other than a field.
    fn is_keyword(&self, word: &str, after: &str) -> bool {
        let follows_number = self
            .last
            .as_ref()
            .is_some_and(|it| matches!(it.class, Class::Number | Class::Name));
        let is_outermost = self.depth == 0 && self.previous() == b",";
        match (self.statement, word.as_bytes()[0]) {
            _ if word == "PIN" => true,
            (_, b'F') => true,
            (Some("E"), _) => follows_number || self.previous() == b")",
            (Some("R"), _) => self.commas == 1,
            (Some("PT"), b'B' | b'S') => is_outermost && self.commas >= 5,
            (Some("RD"), b'T') => is_outermost && self.commas > 2,
            (Some("SE" | "SR"), b'T') => is_outermost && self.commas > 1 && !after.starts_with('F'),
            _ => false,
        }
    }
}
