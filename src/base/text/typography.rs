//! The letters that creep into source code which is pasted from a document.

/// The letter that a word processor or a PDF has put this one in the place of.
pub fn plain_form(letter: char) -> Option<char> {
    match letter {
        '‘' | '’' | '‚' | '´' | '`' | '′' => Some('\''),
        '“' | '”' | '„' | '″' => Some('"'),
        '\u{A0}' | '\u{202F}' => Some(' '),
        '–' | '−' => Some('-'),
        _ => None,
    }
}

/// The remedy for a letter that a word processor or a PDF puts in the place of a quote or a blank.
pub fn typographic(letter: char) -> Option<&'static str> {
    Some(match plain_form(letter)? {
        '\'' => "this is a typographic quote; replace it with a plain `'`",
        '"' => "this is a typographic quote; replace it with a plain `\"`",
        ' ' => "this is a no-break space, as pasted from a PDF; delete it, or type a plain blank",
        _ => "this is a typographic dash; replace it with a plain `-`",
    })
}
