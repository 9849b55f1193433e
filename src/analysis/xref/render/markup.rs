//! What each part of the page needs to write HTML.

use super::output::push_number;
use crate::{analysis::xref::topic::ReportSite, base::text::printable_letter};

/// Adds someone's text, for an element or a quoted attribute.
pub fn push_text(out: &mut String, text: &str) {
    if text
        .bytes()
        .all(|byte| (b' '..0x7F).contains(&byte) && !matches!(byte, b'<' | b'>' | b'&' | b'"'))
    {
        return out.push_str(text);
    }
    for letter in text.chars() {
        match letter {
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '&' => out.push_str("&amp;"),
            '"' => out.push_str("&quot;"),
            '\t' => out.push('\t'),
            _ => out.push(printable_letter(letter)),
        }
    }
}

pub fn escaped(text: &str) -> String {
    let mut out = String::new();
    push_text(&mut out, text);
    out
}

/// The anchor of a source line.
pub fn push_line_id(out: &mut String, site: &ReportSite) {
    out.push('s');
    push_number(out, site.file.number());
    out.push('-');
    push_number(out, site.line);
}
