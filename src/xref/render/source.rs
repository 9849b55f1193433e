//! The source in the page, with colours and links.

use super::{
    html::{Anchors, escaped, push_line_id, push_text},
    push_number,
};
use crate::{
    source::{FileId, Span},
    syntax::{Class, Token},
    xref::{Report, Site, secrets::MASK},
};

/// The browser lays out only the groups of lines that are in view.
const GROUP: usize = 200;

struct Writer<'a> {
    out: &'a mut String,
    report: &'a Report<'a>,
    anchors: &'a Anchors,
    file: FileId,
    text: &'a str,
}

impl Writer<'_> {
    fn open_entry_link(&mut self, class: &str, number: u32) {
        self.out.extend(["<a", class, " href=\"#e"]);
        push_number(self.out, number);
        self.out.push_str("\">");
    }

    /// A use leads to the definition, and the definition to its entry.
    fn open_name(&mut self, span: Span) -> bool {
        let index = &self.report.context.index;
        let Some(nth) = index.mentions_in(span).next() else { return false };
        let (defined, all) = (index.definitions[nth].span, &self.anchors.defined);
        let is_outside = !self.report.shows(defined.file);
        let around = || all[..all.partition_point(|(at, _)| (at.file, at.start) <= (span.file, span.start))].last();
        match (defined == span).then(around).flatten().filter(|(at, _)| at.file == span.file && span.end <= at.end) {
            Some(&(_, number)) => self.open_entry_link(" class=\"d\"", number),
            // A constant from outside has no line.
            None if let Some(&number) =
                self.anchors.written.get(&*index.definitions[nth].name).filter(|_| is_outside) =>
            {
                self.open_entry_link("", number)
            }
            None if is_outside => return false,
            None => {
                self.out.push_str("<a href=\"#");
                push_line_id(self.out, &self.report.site(defined));
                self.out.push_str("\">");
            }
        }
        true
    }

    fn open_field(&mut self, tokens: &[Token]) -> bool {
        let name = &self.text[tokens[0].range.clone()];
        let with_offset = match tokens {
            [_, plus, offset, ..] if offset.class == Class::Number && &self.text[plus.range.clone()] == "+" => {
                self.anchors.written.get(&self.text[tokens[0].range.start..offset.range.end])
            }
            _ => None,
        };
        let number = with_offset.or_else(|| self.anchors.written.get(name)).copied();
        number.inspect(|&number| self.open_entry_link(" class=\"f\"", number)).is_some()
    }

    /// Writes the first of `tokens`.
    fn token(&mut self, tokens: &[Token]) {
        let (token, span) = (&tokens[0], Span::new(self.file, tokens[0].range.clone()));
        let is_secret = token.class == Class::Text && self.report.context.secrets.covers(span);
        let mut tagged = |open: &str, close| {
            self.out.push_str(open);
            close
        };
        let close = match token.class {
            Class::Statement | Class::Keyword | Class::Directive => tagged("<b>", "</b>"),
            Class::Comment | Class::Remark | Class::Address => tagged("<i>", "</i>"),
            Class::Text | Class::Fill => tagged("<q>", "</q>"),
            Class::Name | Class::Label if self.open_name(span) => "</a>",
            Class::Field | Class::Ring if self.open_field(tokens) => "</a>",
            _ => "",
        };
        push_text(self.out, if is_secret { MASK } else { &self.text[token.range.clone()] });
        self.out.push_str(close);
    }
}

pub fn push(out: &mut String, report: &Report, anchors: &Anchors) {
    for (id, file) in report.context.sources.files().filter(|(id, _)| report.shows(*id)) {
        *out += &format!("<h2>{}</h2>\n", escaped(&report.files[&id]));
        let mut writer = Writer { out, report, anchors, file: id, text: &file.text };
        let mut tokens = report.context.index.tokens(id);
        let lines: Vec<_> = file.lines().filter(|line| line.start < file.text.len()).collect();
        for (first, group) in (1..).step_by(GROUP).zip(lines.chunks(GROUP)) {
            let lazy = if group.len() == GROUP { " class=\"lazy\"" } else { "" };
            *writer.out += &format!("<section{lazy} style=\"counter-set:line {}\">\n", first - 1);
            for (line, range) in (first..).zip(group) {
                writer.out.push_str("<p id=\"");
                push_line_id(writer.out, &Site { file: id, line, column: 1, within: None });
                writer.out.push_str("\">");
                let mut done = range.start;
                while let Some(token) = tokens.first().filter(|token| token.range.start < range.end) {
                    push_text(writer.out, &file.text[done..token.range.start]);
                    writer.token(tokens);
                    (done, tokens) = (token.range.end, &tokens[1..]);
                }
                writer.out.push_str("</p>\n");
            }
            writer.out.push_str("</section>\n");
        }
    }
}
