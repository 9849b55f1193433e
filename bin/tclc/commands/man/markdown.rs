//! Turns our own docs into the macros of `man`.

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};

/// Text that is shown as it is, also at the start of a line.
pub fn escaped(text: &str) -> String {
    let mut out = String::new();
    for letter in text.chars() {
        match letter {
            '.' if out.is_empty() || out.ends_with('\n') => out += "\\&.",
            '\\' => out += "\\e",
            '-' => out += "\\-",
            '\'' => out += "\\(aq",
            '"' => out += "\\(dq",
            '\r' => {}
            _ if letter.is_ascii() => out.push(letter),
            _ => out += &format!("\\[u{:04X}]", u32::from(letter)),
        }
    }
    out
}

#[derive(Default)]
struct Writer {
    out: String,
    /// The headings of the open table, and how many cells of the current row there have been.
    columns: Vec<String>,
    cells: usize,
    /// Where the text of the open heading starts.
    mark: usize,
    is_table_head: bool,
}

impl Writer {
    fn end_line(&mut self) {
        if !self.out.is_empty() && !self.out.ends_with('\n') {
            self.out.push('\n');
        }
    }

    fn request(&mut self, lines: &str) {
        self.end_line();
        self.out.extend([lines, "\n"]);
        self.mark = self.out.len();
    }

    /// A heading has begun one already.
    fn paragraph(&mut self) {
        if !matches!(self.out.lines().nth_back(1), Some(".SH" | ".SS")) {
            self.request(".PP");
        }
        self.end_line();
    }

    /// A table becomes a list, since its cells are too long for columns.
    fn cell(&mut self) {
        match self.cells {
            _ if self.is_table_head => self.mark = self.out.len(),
            0 => self.request(".TP"),
            1 => self.end_line(),
            _ => self.request(".br"),
        }
        let heading = self
            .columns
            .get(self.cells)
            .filter(|_| self.cells > 0 && self.columns.len() > 2);
        self.out
            .extend(heading.map(|heading| format!("{heading}: ")));
        self.cells += 1;
    }

    fn event(&mut self, event: Event) {
        match event {
            Event::Start(Tag::Heading {
                level: HeadingLevel::H1 | HeadingLevel::H2,
                ..
            }) => self.request(".SH"),
            Event::Start(Tag::Heading { .. }) => self.request(".SS"),
            Event::End(TagEnd::Heading(HeadingLevel::H1 | HeadingLevel::H2)) => {
                let title = self.out.split_off(self.mark);
                self.out += &if title.contains('\\') {
                    title
                } else {
                    title.to_uppercase()
                };
            }
            Event::Start(Tag::Paragraph) => self.paragraph(),
            Event::Start(Tag::Item) => self.request(".IP \\(bu 2"),
            Event::Start(Tag::CodeBlock(_)) => {
                self.paragraph();
                self.request(".RS 4\n.nf");
            }
            Event::End(TagEnd::CodeBlock) => self.request(".fi\n.RE"),
            Event::Start(Tag::TableHead) => {
                (self.columns, self.cells, self.is_table_head) = (Vec::new(), 0, true)
            }
            Event::Start(Tag::TableRow) => (self.cells, self.is_table_head) = (0, false),
            Event::Start(Tag::TableCell) => self.cell(),
            Event::End(TagEnd::TableCell) if self.is_table_head => {
                self.columns.push(self.out.split_off(self.mark))
            }
            Event::Start(Tag::Strong) => self.out += "\\fB",
            Event::Start(Tag::Emphasis) => self.out += "\\fI",
            Event::End(TagEnd::Strong | TagEnd::Emphasis) => self.out += "\\fR",
            Event::Code(text) => self.out += &format!("\\fB{}\\fR", escaped(&text)),
            Event::Text(text) => self.out += &escaped(&text),
            Event::SoftBreak | Event::HardBreak => self.end_line(),
            _ => {}
        }
    }
}

pub fn roff(markdown: &str) -> String {
    let mut writer = Writer::default();
    Parser::new_ext(markdown, Options::ENABLE_TABLES).for_each(|event| writer.event(event));
    writer.end_line();
    writer.out
}
