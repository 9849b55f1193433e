//! The source in the page, with colours and links.

use super::{
    anchors::Anchors,
    markup::{escaped, push_line_id, push_text},
    output::{ReportWriter, push_number},
};
use crate::{
    analysis::xref::{report::Report, secrets::MASK, topic::ReportSite},
    base::source::{FileId, Span},
    syntax::{Class, Token, each_token},
};

/// The browser lays out only the groups of lines that are in view.
const GROUP: usize = 200;

struct Listing<'a, 'o, 'r> {
    out: &'a mut ReportWriter<'o>,
    report: &'a Report<'r>,
    anchors: &'a Anchors,
    file: FileId,
    text: &'a str,
    /// The line that is open, and how much of the text has been written.
    line: u32,
    done: usize,
}

impl Listing<'_, '_, '_> {
    fn open_topic_link(&mut self, class: &str, number: u32) {
        self.out.extend(["<a", class, " href=\"#e"]);
        push_number(self.out, number);
        self.out.push_str("\">");
    }

    /// A use leads to the definition, and the definition to its topic.
    fn open_name(&mut self, span: Span) -> bool {
        let index = &self.report.study.index;
        let Some(nth) = index.mentions_in(span).next() else {
            return false;
        };
        let (defined, all) = (index.definitions[nth].span, &self.anchors.defined);
        let is_outside = !self.report.shows(defined.file);
        let around = all
            [..all.partition_point(|(at, _)| (at.file, at.start) <= (span.file, span.start))]
            .last();
        if defined == span
            && let Some(&(at, number)) = around
            && at.file == span.file
            && span.end <= at.end
        {
            self.open_topic_link(" class=\"d\"", number);
        } else if is_outside {
            // A constant from outside has no line.
            let Some(&number) = self.anchors.written.get(&*index.definitions[nth].name) else {
                return false;
            };
            self.open_topic_link("", number);
        } else {
            self.out.push_str("<a href=\"#");
            push_line_id(self.out, &self.report.site(defined));
            self.out.push_str("\">");
        }
        true
    }

    fn open_field(&mut self, Token { range, .. }: &Token) -> bool {
        let offset = self.text[range.end..]
            .strip_prefix('+')
            .map(|rest| rest.bytes().take_while(u8::is_ascii_digit).count());
        let with_offset = offset.and_then(|digits| {
            self.anchors
                .written
                .get(&self.text[range.start..=range.end + digits])
        });
        let number = with_offset
            .or_else(|| self.anchors.written.get(&self.text[range.clone()]))
            .copied();
        number
            .inspect(|&number| self.open_topic_link(" class=\"f\"", number))
            .is_some()
    }

    /// Closes the open line, if there is one, and opens the next.
    fn next_line(&mut self) {
        let before = self.line as usize;
        self.out.push_str(if before > 0 { "</p>\n" } else { "" });
        if before.is_multiple_of(GROUP) {
            let is_full = self
                .report
                .study
                .sources
                .file(self.file)
                .line_range(before + GROUP)
                .start
                < self.text.len();
            self.out
                .push_str(if before > 0 { "</section>\n" } else { "" });
            self.out.push_str(if is_full {
                "<section class=\"lazy\">\n"
            } else {
                "<section>\n"
            });
        }
        self.line += 1;
        self.out.push_str("<p id=\"");
        push_line_id(
            self.out,
            &ReportSite {
                file: self.file,
                line: self.line,
                column: 1,
                within: None,
            },
        );
        // A CSS counter would not do, since it stops at the edge of a group that is laid out on its own.
        self.out.push_str("\" data-n=\"");
        push_number(self.out, self.line);
        self.out.push_str("\">");
    }

    /// Writes what has no colour, up to an offset.
    fn gap(&mut self, end: usize) {
        while let Some(at) = self.text.as_bytes()[self.done..end]
            .iter()
            .position(|&byte| byte == b'\n')
        {
            push_text(
                self.out,
                self.text[self.done..self.done + at].trim_ascii_end(),
            );
            self.next_line();
            self.done += at + 1;
        }
        push_text(self.out, &self.text[self.done..end]);
    }

    fn token(&mut self, token: &Token) {
        self.out.pass_on();
        self.gap(token.range.start);
        self.done = token.range.end;
        let span = Span::new(self.file, token.range.clone());
        let is_secret = token.class == Class::Text && self.report.study.secrets.covers(span);
        let mut tagged = |open: &str, close| {
            self.out.push_str(open);
            close
        };
        let close = match token.class {
            Class::Statement | Class::Keyword | Class::Directive => tagged("<b>", "</b>"),
            Class::Comment | Class::Remark | Class::Address => tagged("<i>", "</i>"),
            Class::Text | Class::Fill => tagged("<q>", "</q>"),
            Class::Name | Class::Label if self.open_name(span) => "</a>",
            Class::Field | Class::Ring if self.open_field(token) => "</a>",
            _ => "",
        };
        push_text(
            self.out,
            if is_secret {
                MASK
            } else {
                &self.text[token.range.clone()]
            },
        );
        self.out.push_str(close);
    }
}

pub fn push(out: &mut ReportWriter, report: &Report, anchors: &Anchors) {
    for (id, file) in report
        .study
        .sources
        .files()
        .filter(|(id, _)| report.shows(*id))
    {
        out.text += &format!("<h2>{}</h2>\n", escaped(&report.files[&id]));
        let mut writer = Listing {
            out,
            report,
            anchors,
            file: id,
            text: &file.text,
            line: 0,
            done: 0,
        };
        writer.next_line();
        each_token(&file.text, file.is_symbolic, |token| {
            if !matches!(token.class, Class::Mark | Class::Number) {
                writer.token(&token);
            }
        });
        writer.gap(
            file.text
                .strip_suffix('\n')
                .unwrap_or(&file.text)
                .len()
                .max(writer.done),
        );
        out.push_str("</p>\n</section>\n");
    }
}
