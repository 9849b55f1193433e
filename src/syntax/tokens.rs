//! Cuts source into coloured pieces, for highlighting, layout and the cursor. It judges nothing, and takes any text.
//!
//! The parser cannot serve for this, since it gives up on a faulty statement. A property test holds the two together.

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

impl Token {
    /// Whether it is a part of a statement or a directive that does something. `text` is that of its file.
    pub fn is_code(&self, text: &str) -> bool {
        match self.class {
            Class::Comment | Class::Remark | Class::Address => false,
            // It also ends a remark.
            Class::Mark => &text[self.range.clone()] != ":",
            _ => true,
        }
    }
}

/// What is known of the statement or the directive that is open.
#[derive(Default)]
struct OpenStatement<'a> {
    /// That of a statement, a block or a macro; `.` for a directive, and `?` for anything else.
    name: Option<&'a str>,
    /// The last token but for comments.
    previous: &'a str,
    follows_operand: bool,
    /// Those outside brackets.
    commas: usize,
    brackets: usize,
    /// For each `/` that has opened a size, the brackets around it.
    sizes: Vec<usize>,
    /// The `<` of a directive that are open.
    joins: usize,
    /// It is `R,D`.
    rewinds: bool,
    /// It has a type or a file, after which a word is a keyword.
    has_options: bool,
    /// The name that it defines is still to come.
    awaits_name: bool,
    /// A quote that is open at the end of a record.
    quote: Option<u8>,
}

impl<'a> OpenStatement<'a> {
    fn take(&mut self, class: Class, text: &'a str) {
        let is_defined_name = std::mem::take(&mut self.awaits_name);
        self.follows_operand = match (class, text) {
            (Class::Mark, _) => self.take_mark(text),
            (Class::Keyword, "at" | "count" | "key" | "font") | (Class::Statement, _) => false,
            (Class::Keyword, _) => self.has_options,
            _ => !is_defined_name,
        };
        self.rewinds |= self.name == Some("R") && self.commas == 1 && text == "D";
        self.name.get_or_insert("?");
        self.previous = text;
    }

    /// Returns whether the mark ends an operand.
    fn take_mark(&mut self, mark: &str) -> bool {
        match mark {
            "," if self.brackets == 0 => self.commas += 1,
            "(" | "[" | "{" => self.brackets += 1,
            ")" | "]" | "}" => {
                self.brackets = self.brackets.saturating_sub(1);
                return true;
            }
            // `@@`, or `/@/`.
            "@" => return matches!(self.previous, "@" | "/"),
            "<" if self.has_options && !self.follows_operand => self.joins += 1,
            ">" if self.joins > 0 => {
                self.joins -= 1;
                return true;
            }
            "/" if !self.follows_operand => self.sizes.push(self.brackets),
            "/" => return self.sizes.pop_if(|depth| *depth == self.brackets).is_some(),
            _ => {}
        }
        false
    }

    fn is_at_label(&self) -> bool {
        match self.previous {
            "#" | "@" => true,
            "%" => self.name == Some("%") && self.brackets == 0,
            "," => self.rewinds && self.commas == 2 && self.brackets == 0,
            _ => false,
        }
    }

    /// Whether a word in lower case is one of ours.
    fn is_own_word(&self, word: &str) -> bool {
        RESERVED.contains(&word)
            || self.previous == ".area"
            || (self.has_options && self.follows_operand)
    }

    /// Whether capital letters are a field, and no key, character type or the like.
    fn is_field(&self, word: &str) -> bool {
        let starts_operand = self.brackets == 0 && self.previous == ",";
        let is_other = match (self.name, word.as_bytes()[0]) {
            _ if word == "PIN" => true,
            (_, b'F') => true,
            (Some("E"), _) => self.follows_operand,
            (Some("R"), _) => self.commas == 1,
            (Some("PT"), b'B' | b'S') => starts_operand && self.commas >= 5,
            (Some("RD"), b'T') => starts_operand && self.commas > 2,
            (Some("SE" | "SR"), b'T') => starts_operand && self.commas > 1,
            _ => false,
        };
        !is_other
    }

    /// The length of a constant up to its closing quote, after the `skipped` bytes that open it.
    fn quoted(&mut self, bytes: &[u8], quote: u8, skipped: usize) -> usize {
        let end = bytes[skipped..].iter().position(|&byte| byte == quote);
        self.quote = if end.is_none() { Some(quote) } else { None };
        end.map_or(bytes.len(), |end| skipped + end + 1)
    }

    fn remark(&mut self, bytes: &[u8]) -> usize {
        let mut length = match self.quote {
            Some(quote) => self.quoted(bytes, quote, 0),
            None => 0,
        };
        loop {
            length += match bytes.get(length) {
                None | Some(b':') => return length,
                Some(&quote @ (b'\'' | b'"')) => self.quoted(&bytes[length..], quote, 1),
                Some(_) => 1,
            };
        }
    }
}

struct Cutter<'a, F> {
    text: &'a str,
    is_symbolic: bool,
    each: F,
    open: OpenStatement<'a>,
    /// A `.record` or a `.text` is open, so each line is one of its entries.
    holds_entries: bool,
}

/// Everything but the blanks between them, in order. None spans a line end.
pub fn tokens(text: &str, is_symbolic: bool) -> Vec<Token> {
    let mut all = Vec::new();
    each_token(text, is_symbolic, |token| all.push(token));
    all
}

/// The same one by one, since all at once take many times the size of the text.
pub fn each_token(text: &str, is_symbolic: bool, each: impl FnMut(Token)) {
    let mut cutter = Cutter {
        text,
        is_symbolic,
        each,
        open: OpenStatement::default(),
        holds_entries: false,
    };
    let mut start = 0;
    for line in text.split('\n') {
        let range = start..start + line.len();
        start = range.end + 1;
        if line.trim_ascii().is_empty() {
            continue;
        }
        if is_symbolic {
            cutter.source_line(range);
        } else {
            cutter.record(range);
        }
    }
}

fn run(bytes: &[u8], wanted: impl Fn(u8) -> bool) -> usize {
    bytes.iter().take_while(|&&byte| wanted(byte)).count()
}

impl<'a, F: FnMut(Token)> Cutter<'a, F> {
    /// Returns its end.
    #[inline]
    fn push(&mut self, class: Class, start: usize, length: usize) -> usize {
        if length > 0 {
            (self.each)(Token {
                class,
                range: start..start + length,
            });
        }
        start + length
    }

    fn record(&mut self, line: Range<usize>) {
        let address = Address::of(self.text.as_bytes()[line.start]);
        let start = self.push(Class::Address, line.start, address.iter().len());
        if address.is_some_and(Address::holds_statements) {
            self.cut(start..line.end);
        } else {
            self.open = OpenStatement::default();
            self.push(Class::Text, start, line.end - start);
        }
    }

    fn source_line(&mut self, line: Range<usize>) {
        let content = self.text[line.clone()].trim_ascii_start();
        if !content.starts_with('.') && !self.holds_entries {
            self.cut(line);
            self.open.quote = None;
            return;
        }
        let (mut word, mut start) = ("", line.end - content.len());
        if let Some(rest) = content.strip_prefix('.') {
            word = &content[..1 + run(rest.as_bytes(), |byte| byte.is_ascii_alphabetic())];
            self.holds_entries = matches!(word, ".record" | ".text");
            start = self.push(Class::Directive, start, word.len());
        }
        self.open = OpenStatement {
            name: Some("."),
            previous: word,
            has_options: matches!(word, "" | ".var" | ".table" | ".picture"),
            awaits_name: true,
            ..OpenStatement::default()
        };
        self.cut(start..line.end);
        self.open = OpenStatement::default();
    }

    fn cut(&mut self, range: Range<usize>) {
        let mut at = range.start;
        while at < range.end {
            let rest = &self.text[at..range.end];
            let Some((class, length)) = self.next_token(rest) else {
                at += 1;
                continue;
            };
            match (class, &rest[..length]) {
                (Class::Comment, _) => {}
                (Class::Mark, ":") => self.open = OpenStatement::default(),
                (_, text) => self.open.take(class, text),
            }
            at = self.push(class, at, length);
        }
    }

    /// The length of the fill character with which `rest` starts, unless that is an operand.
    fn fill(&self, rest: &str) -> Option<usize> {
        let mut letters = rest.chars();
        let first = letters.next()?;
        if !self.is_symbolic {
            return Some(first.len_utf8());
        }
        let second = letters.next()?;
        if first == '\'' && letters.as_str().starts_with("':") {
            Some(second.len_utf8() + 2)
        } else if second == ':' {
            Some(first.len_utf8())
        } else {
            None
        }
    }

    /// The class and the length of the token with which `rest` starts. A blank is none.
    fn next_token(&mut self, rest: &'a str) -> Option<(Class, usize)> {
        let bytes = rest.as_bytes();
        let first = bytes[0];
        if self.open.name == Some("F") && self.open.commas == 3 {
            self.open.commas += 1;
            if let Some(length) = self.fill(rest) {
                return Some((Class::Fill, length));
            }
        }
        let open = &mut self.open;
        if open.name.is_none() && first == b'!' {
            open.name = Some("!");
        }
        if open.name == Some("!") && (first != b':' || open.quote.is_some()) {
            return Some((Class::Remark, open.remark(bytes)));
        }
        if let Some(quote) = open.quote {
            return Some((Class::Text, open.quoted(bytes, quote, 0)));
        }
        if open.name.is_none()
            && let Some(name) = Op::name_at_start(rest)
        {
            open.name = Some(name);
            return Some((Class::Statement, name.len()));
        }
        let digits = |from: usize| from + run(&bytes[from..], |byte| byte.is_ascii_digit());
        Some(match first {
            _ if first.is_ascii_whitespace() => return None,
            b';' if self.is_symbolic => (Class::Comment, rest.trim_ascii_end().len()),
            _ if self.is_symbolic && is_name_byte(first, true) => {
                let word = &rest[..run(bytes, |byte| is_name_byte(byte, false))];
                open.name.get_or_insert(word);
                let class = if open.is_own_word(word) {
                    Class::Keyword
                } else {
                    Class::Name
                };
                (class, word.len())
            }
            b'\'' | b'"' => (Class::Text, open.quoted(bytes, first, 1)),
            b'$' if bytes.get(1).is_some_and(u8::is_ascii_hexdigit) => (Class::Ring, 2),
            b'0'..=b'9' if open.is_at_label() => (Class::Label, digits(0)),
            b'0'..=b'9' => (Class::Number, digits(0)),
            b'A'..=b'Z' => {
                let length = digits(run(bytes, |byte| byte.is_ascii_uppercase()));
                let class = if open.is_field(&rest[..length]) {
                    Class::Field
                } else {
                    Class::Keyword
                };
                (class, length)
            }
            _ => (Class::Mark, rest.ceil_char_boundary(1)),
        })
    }
}
