//! Someone's text, made safe to show.

/// Replaces each character that could steer a console by one that only shows, one for one.
pub fn printable(text: &str) -> String {
    if text.bytes().all(|byte| (b' '..0x7F).contains(&byte)) {
        return text.into();
    }
    text.chars().map(printable_letter).collect()
}

pub fn printable_letter(letter: char) -> char {
    match letter {
        '\0'..='\x1F' => {
            char::from_u32(0x2400 + u32::from(letter)).unwrap_or(char::REPLACEMENT_CHARACTER)
        }
        '\x7F' => '␡',
        '\u{80}'..='\u{9F}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => {
            char::REPLACEMENT_CHARACTER
        }
        _ => letter,
    }
}

/// Bytes from a terminal, read as Latin-1 and safe to print.
pub fn printable_bytes(bytes: &[u8]) -> String {
    bytes
        .iter()
        .map(|&byte| printable_letter(char::from(byte)))
        .collect()
}

/// Someone's text, such that Markdown shows it as it is, also in a table.
pub fn markdown_text(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for letter in text.chars().map(printable_letter) {
        if "\\`*_[]<>|~&#$!@:".contains(letter) {
            escaped.push('\\');
        }
        escaped.push(letter);
    }
    escaped
}
